//! Runs gbs or a peer on a script, as a whole process, with a limit on its time.

use std::error::Error;
use std::fs::{self, File};
use std::io::ErrorKind;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

pub type Result<T> = std::result::Result<T, Box<dyn Error>>;

const POLL: Duration = Duration::from_micros(500);

pub struct Program {
    command: Vec<String>,
    /// Taken off every time.
    start_up: f64,
}

pub enum Outcome {
    /// The seconds, and the words that it printed.
    Answered(f64, Vec<String>),
    /// Stopped after so many seconds.
    Stopped(f64),
    Refused,
}

impl Program {
    /// `None` if it is not installed.
    pub fn find(command: &[&str], folder: &Path) -> Result<Option<Self>> {
        let program = Self { command: command.iter().map(|&word| word.to_owned()).collect(), start_up: 0.0 };
        match program.run("", f64::INFINITY, folder) {
            Ok(Outcome::Answered(..)) => Ok(Some(program)),
            Err(error) if error.downcast_ref().is_some_and(|e: &std::io::Error| e.kind() == ErrorKind::NotFound) => {
                Ok(None)
            }
            _ => Err(format!("{} fails on an empty script", command[0]).into()),
        }
    }

    pub fn without_start_up(self, folder: &Path) -> Result<Self> {
        let start_up = self.run("", f64::INFINITY, folder)?.seconds().unwrap_or(0.0);
        Ok(Self { start_up, ..self })
    }

    pub fn run(&self, script: &str, limit: f64, folder: &Path) -> Result<Outcome> {
        let (input, output) = (folder.join("script"), folder.join("output"));
        fs::write(&input, script)?;
        let mut command = Command::new(&self.command[0]);
        command.args(&self.command[1..]).arg(input).stdin(Stdio::null()).stderr(Stdio::null());
        let start = Instant::now();
        let mut child = command.stdout(File::create(&output)?).spawn()?;
        let seconds = || (start.elapsed().as_secs_f64() - self.start_up).max(POLL.as_secs_f64());
        let status = loop {
            match child.try_wait()? {
                Some(status) => break status,
                None if seconds() > limit => {
                    child.kill()?;
                    return Ok(child.wait().map(|_| Outcome::Stopped(limit))?);
                }
                None => std::thread::sleep(POLL),
            }
        };
        let (seconds, text) = (seconds(), fs::read_to_string(output)?);
        // Singular reports an error with a question mark, and goes on. Its remarks start with two slashes.
        let words = text.lines().filter(|line| !line.starts_with("//")).flat_map(str::split_whitespace);
        let has_failed = !status.success() || text.contains('?');
        Ok(if has_failed { Outcome::Refused } else { Outcome::Answered(seconds, words.map(str::to_owned).collect()) })
    }
}

impl Outcome {
    /// A lower bound, if it was stopped.
    pub fn seconds(&self) -> Option<f64> {
        match *self {
            Self::Answered(seconds, _) | Self::Stopped(seconds) => Some(seconds),
            Self::Refused => None,
        }
    }

    pub fn contradicts(&self, other: &Self) -> bool {
        matches!((self, other), (Self::Answered(_, ours), Self::Answered(_, theirs)) if ours != theirs)
    }

    pub fn text(&self) -> String {
        match self {
            Self::Answered(seconds, _) => format!("{seconds:.3}"),
            Self::Stopped(seconds) => format!(">{seconds:.3}"),
            Self::Refused => "refused".to_owned(),
        }
    }
}
