//! Standard output and error, shared by the session and its supervisor.
//!
//! Output is buffered, and the supervisor flushes it many times a second, so it is both fast and prompt.
//! At the prompt, what goes to a file is shown on the screen as well.

use std::io::{self, ErrorKind, Write};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use gbs_kernel::Watch;
use indicatif::ProgressBar;

use crate::screen::{Route, Screen};

const BUFFER_BYTES: usize = 1 << 16;
const CUT: &str = "\n-- interrupted: the rest is not shown\n";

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
    screen: Option<Screen>,
    /// At the prompt, a long text is cut short once this says to stop.
    watch: Option<Watch>,
    must_be_read: bool,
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

    /// Says that there is a person at the prompt.
    pub fn attend(&self, watch: Watch) {
        let mut state = self.state();
        (state.screen, state.watch) = (Some(Screen::open()), Some(watch));
    }

    /// Makes a closed pipe a failure, for a run whose success must mean that it reached its end.
    pub fn insist_on_reader(&self) {
        self.state().must_be_read = true;
    }

    /// Where the output leads, if there is a person at the prompt.
    pub fn route(&self) -> Option<Route> {
        self.state().screen.as_ref().map(|screen| screen.output)
    }

    pub fn print(&self, text: &str) {
        self.push(text.as_bytes());
    }

    /// Lets go of the lock between pieces, so that a slow terminal does not hold up the supervisor.
    fn push(&self, bytes: &[u8]) {
        for (index, piece) in bytes.chunks(BUFFER_BYTES).enumerate() {
            let mut state = self.state();
            if index > 0 && state.watch.as_ref().is_some_and(|watch| watch.check().is_err()) {
                return state.push(CUT.as_bytes());
            }
            state.push(piece);
        }
    }

    /// Writes to the screen, and not to a log of the prompt.
    pub fn show(&self, text: &str) {
        let mut state = self.state();
        state.send(&[]);
        if let Some(screen) = &mut state.screen {
            screen.show(text.as_bytes());
        }
    }

    /// Writes to a log of the prompt, if there is one, what the screen already has.
    pub fn log(&self, text: impl FnOnce() -> String) {
        let mut state = self.state();
        if state.screen.as_ref().is_some_and(|screen| screen.output != Route::Terminal) {
            state.send(&[]);
            state.write_out(text().as_bytes());
        }
    }

    /// Gives what was sent the time to reach the screen.
    pub fn catch_up(&self) {
        self.show("");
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
        if let Some(screen) = &mut state.screen {
            screen.show(if screen.errors.is_unseen() { text.as_bytes() } else { &[] });
            screen.note_sent(screen.errors);
        }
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
        // Redrawing would wipe out an unfinished line.
        if let Some(mut state) = self.0.try_lock().ok().filter(|state| !state.is_mid_line) {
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
        let mut buffer = std::mem::take(&mut self.buffer);
        for bytes in [&buffer, more].into_iter().filter(|bytes| !bytes.is_empty()) {
            self.write_out(bytes);
            if let Some(screen) = self.screen.as_mut().filter(|screen| screen.output.is_unseen()) {
                screen.show(bytes);
            }
        }
        buffer.clear();
        self.buffer = buffer;
    }

    fn write_out(&mut self, bytes: &[u8]) {
        if self.screen.as_ref().is_some_and(|screen| screen.output == Route::Closed) {
            return;
        }
        let mut stdout = io::stdout().lock();
        match (stdout.write_all(bytes).and_then(|()| stdout.flush()), &mut self.screen) {
            (Ok(()), Some(screen)) => screen.note_sent(screen.output),
            (Ok(()), None) => {}
            (Err(error), Some(screen)) if error.kind() == ErrorKind::BrokenPipe => screen.outlive_pipe(),
            (Err(error), _) if self.must_be_read => fail_unwritten(&error),
            (Err(error), _) => exit_unwritten(&error),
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
    fail_unwritten(error)
}

fn fail_unwritten(error: &io::Error) -> ! {
    let _ = writeln!(io::stderr(), "error: cannot write the output: {error}");
    std::process::exit(crate::FAILURE)
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.push(bytes);
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.send();
        Ok(())
    }
}
