//! The terminal of someone at the prompt, who must see what happens wherever the output and the errors were sent.

use std::fs::OpenOptions;
use std::io::{self, IsTerminal, Write};
use std::time::Duration;

const TERMINAL: &str = if cfg!(windows) { "CONOUT$" } else { "/dev/tty" };
/// How long the reader of a pipe gets to show what it was sent, before we write to the terminal past it.
const HEAD_START: Duration = Duration::from_millis(30);

/// Where a standard stream leads.
#[derive(Clone, Copy, PartialEq)]
pub enum Route {
    Terminal,
    /// To a program such as `tee`, which is trusted to show it.
    Pipe,
    File,
    /// A pipe whose reader has left.
    Closed,
}

impl Route {
    #[cfg(unix)]
    fn of(stream: impl IsTerminal + std::os::fd::AsFd) -> Route {
        use std::os::unix::fs::FileTypeExt;
        let kind = stream.as_fd().try_clone_to_owned().and_then(|copy| std::fs::File::from(copy).metadata());
        match kind.map(|metadata| metadata.file_type()) {
            _ if stream.is_terminal() => Route::Terminal,
            Ok(kind) if kind.is_fifo() || kind.is_socket() => Route::Pipe,
            _ => Route::File,
        }
    }

    #[cfg(not(unix))]
    fn of(stream: impl IsTerminal) -> Route {
        if stream.is_terminal() { Route::Terminal } else { Route::File }
    }

    pub fn is_unseen(self) -> bool {
        matches!(self, Route::File | Route::Closed)
    }
}

pub struct Screen {
    terminal: Box<dyn Write + Send>,
    pub output: Route,
    pub errors: Route,
    /// A pipe's reader may not yet have shown all that it was sent.
    is_behind: bool,
}

impl Screen {
    pub fn open() -> Screen {
        let (output, errors) = (Route::of(io::stdout()), Route::of(io::stderr()));
        let terminal: Box<dyn Write + Send> = match (output, errors) {
            (Route::Terminal, _) => Box::new(io::stdout()),
            (_, Route::Terminal) => Box::new(io::stderr()),
            _ => match open(TERMINAL).or_else(|_| open("/dev/stdin")) {
                Ok(terminal) => Box::new(terminal),
                Err(_) => Box::new(io::stderr()),
            },
        };
        Screen { terminal, output, errors, is_behind: false }
    }

    pub fn show(&mut self, bytes: &[u8]) {
        self.catch_up();
        // If the terminal is gone, reading from it will say so.
        let _ = self.terminal.write_all(bytes).and_then(|()| self.terminal.flush());
    }

    pub fn note_sent(&mut self, route: Route) {
        self.is_behind |= route == Route::Pipe;
    }

    fn catch_up(&mut self) {
        if std::mem::take(&mut self.is_behind) {
            std::thread::sleep(HEAD_START);
        }
    }

    /// Ctrl-C reaches every program in a pipeline, and must not cost the session.
    pub fn outlive_pipe(&mut self) {
        self.output = Route::Closed;
        if self.errors == Route::Pipe {
            self.errors = Route::Closed;
        }
        self.show(b"\nwarning: the program that read the output has ended, so the rest is shown only here\n");
        self.show(b"hint: `tee -i` outlasts Ctrl-C, and `gbs > FILE` needs no `tee`\n");
    }
}

fn open(device: &str) -> io::Result<std::fs::File> {
    OpenOptions::new().write(true).open(device)
}

/// Whether the editor can draw without writing into a log.
pub fn can_be_drawn_on() -> bool {
    io::stdout().is_terminal() || open(TERMINAL).is_ok()
}

/// Rows and columns.
pub fn size() -> (usize, usize) {
    let size = console::Term::stdout().size_checked().or_else(|| console::Term::stderr().size_checked());
    size.map_or((24, 80), |(rows, columns)| (rows.into(), columns.into()))
}

/// A terminal that cannot move its cursor. rustyline does not edit on these, and reads them in a way that misses Ctrl-C.
pub fn is_dumb() -> bool {
    std::env::var("TERM").is_ok_and(|name| ["dumb", "emacs", "cons25"].contains(&name.to_lowercase().as_str()))
}
