//! Input at a terminal that cannot move its cursor, such as Emacs's. The terminal itself edits each line.

use std::io;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

use rustyline::error::ReadlineError;

use super::assistant::Assistant;
use crate::output::Output;

const TICK: Duration = Duration::from_millis(50);

pub fn read(prompt: &str, assistant: &Assistant, output: &Output) -> rustyline::Result<String> {
    assistant.ctrl_c.take();
    output.show(prompt);
    let mut input = String::new();
    loop {
        let line = read_line(|| {
            // The terminal has dropped the line that was being typed; those before it go too.
            if assistant.ctrl_c.take() {
                input.clear();
                output.show(&format!("\n{prompt}"));
            }
        })?;
        if line.is_empty() {
            output.show("\n");
            return Err(ReadlineError::Eof);
        }
        input += line.trim_end_matches(['\n', '\r']);
        if assistant.session.is_complete(&input) {
            return Ok(input);
        }
        input.push('\n');
    }
}

/// A signal does not end a read, so another thread reads. `meanwhile` is called often, and once after the line came.
fn read_line(mut meanwhile: impl FnMut()) -> io::Result<String> {
    let (sender, receiver) = mpsc::channel();
    std::thread::Builder::new().spawn(move || {
        let mut line = String::new();
        sender.send(io::stdin().read_line(&mut line).map(|_| line))
    })?;
    loop {
        let received = receiver.recv_timeout(TICK);
        meanwhile();
        if !matches!(received, Err(RecvTimeoutError::Timeout)) {
            return received.map_err(io::Error::other)?;
        }
    }
}
