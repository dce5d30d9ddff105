//! Standard output and error, shared by the session and its supervisor.
//!
//! Output is buffered, and the supervisor flushes it many times a second, so it is both fast and prompt.

use std::io::{self, ErrorKind, Write};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use indicatif::ProgressBar;

const BUFFER_BYTES: usize = 1 << 16;

#[derive(Clone, Default)]
pub struct Output(Arc<Mutex<State>>);

#[derive(Default)]
struct State {
    buffer: Vec<u8>,
    /// Everything stays in the buffer, errors too, until it is taken.
    capturing: bool,
    is_mid_line: bool,
    progress: Option<ProgressBar>,
    /// What is printed last, however gbs comes to exit.
    ending: &'static str,
}

impl Output {
    pub fn capturing() -> Output {
        Output(Arc::new(Mutex::new(State { capturing: true, ..State::default() })))
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn copy(&self) -> String {
        String::from_utf8_lossy(&self.state().buffer).into_owned()
    }

    pub fn take(&self) -> String {
        String::from_utf8_lossy(&std::mem::take(&mut self.state().buffer)).into_owned()
    }

    pub fn print(&self, text: &str) {
        self.state().push(text.as_bytes());
    }

    /// Ends a line that the script left open.
    pub fn end_line(&self) {
        let mut state = self.state();
        if state.is_mid_line {
            state.push(b"\n");
        }
    }

    pub fn print_error(&self, text: &str) {
        let mut state = self.state();
        if state.capturing {
            return state.push(text.as_bytes());
        }
        state.send(&[]);
        state.clear_progress();
        // There is nowhere left to report a failure of standard error.
        let _ = io::stderr().write_all(text.as_bytes());
    }

    pub fn send(&self) {
        self.state().send(&[]);
    }

    /// Sends what is waiting, unless the session is in the middle of a write.
    pub fn send_if_free(&self) {
        if let Ok(mut state) = self.0.try_lock() {
            state.send(&[]);
        }
    }

    pub fn show_progress(&self, message: String) {
        let mut state = self.state();
        // Redrawing would wipe out an unfinished line.
        if !state.is_mid_line {
            let bar = state.progress.get_or_insert_with(ProgressBar::new_spinner);
            bar.set_message(message);
            bar.tick();
        }
    }

    pub fn clear_progress(&self) {
        self.state().clear_progress();
    }

    pub fn end_with(&self, ending: &'static str) {
        self.state().ending = ending;
    }

    pub fn exit(&self, status: i32) -> ! {
        let mut state = self.state();
        let ending = state.ending;
        state.clear_progress();
        state.send(ending.as_bytes());
        std::process::exit(status)
    }
}

impl State {
    fn push(&mut self, bytes: &[u8]) {
        self.is_mid_line = bytes.last().map_or(self.is_mid_line, |&last| last != b'\n');
        if self.capturing || self.buffer.len() + bytes.len() <= BUFFER_BYTES {
            self.buffer.extend_from_slice(bytes);
        } else {
            self.send(bytes);
        }
    }

    /// Writes the buffer and then `more`.
    fn send(&mut self, more: &[u8]) {
        if self.capturing || self.buffer.len() + more.len() == 0 {
            return;
        }
        self.clear_progress();
        let mut stdout = io::stdout().lock();
        match stdout.write_all(&self.buffer).and_then(|()| stdout.write_all(more)).and_then(|()| stdout.flush()) {
            Ok(()) => self.buffer.clear(),
            Err(error) => exit_unwritten(&error),
        }
    }

    fn clear_progress(&mut self) {
        if let Some(bar) = self.progress.take() {
            bar.finish_and_clear();
        }
    }
}

/// A reader that has left ends gbs quietly; any other failure to write is an error.
pub fn exit_unwritten(error: &io::Error) -> ! {
    if error.kind() == ErrorKind::BrokenPipe {
        std::process::exit(0);
    }
    let _ = writeln!(io::stderr(), "error: cannot write the output: {error}");
    std::process::exit(crate::FAILURE)
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.state().push(bytes);
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.send();
        Ok(())
    }
}

/// Standard error, kept in order with the output.
pub struct Errors(pub Output);

impl Write for Errors {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.print_error(&String::from_utf8_lossy(bytes));
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
