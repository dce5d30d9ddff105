//! Runs the real program, as a shell or a person at a terminal would.

#[cfg(target_os = "linux")]
mod ctrl_c;
mod documents;
mod files;
mod limits;
#[cfg(target_os = "linux")]
mod logs;
mod running;
mod sandbox;
#[cfg(target_os = "linux")]
mod terminal;
mod transcripts;

use std::io::Write;
use std::path::Path;
use std::process::{Command, Stdio};

const GBS: &str = env!("CARGO_BIN_EXE_gbs");

/// A basis that takes many seconds on any machine.
const CYCLIC9: &str = "S = QQ[v_0..v_8]; C = ideal append(for d from 1 to 8 list \
    sum(9, i -> product(d, j -> v_((i + j) % 9))), product gens S - 1);";

struct Run {
    status: Option<i32>,
    out: String,
    err: String,
}

fn finish(command: &mut Command, input: &[u8]) -> Run {
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    child.stdin.take().unwrap().write_all(input).unwrap();
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Run { status: output.status.code(), out: text(output.stdout), err: text(output.stderr) }
}

fn gbs(arguments: &[&str], input: &str) -> Run {
    finish(Command::new(GBS).args(arguments), input.as_bytes())
}

fn gbs_in(folder: impl AsRef<Path>, arguments: &[&str]) -> Run {
    finish(Command::new(GBS).current_dir(folder).args(arguments), b"")
}

impl Run {
    #[track_caller]
    fn shows(&self, expected: &str) {
        assert_eq!((self.out.as_str(), self.err.as_str(), self.status), (expected, "", Some(0)));
    }

    #[track_caller]
    fn fails(&self, status: i32, words: &str) {
        assert!(self.status == Some(status) && self.err.contains(words), "{:?}: {}", self.status, self.err);
    }
}
