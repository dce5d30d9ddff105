//! The ways of running, and their exit statuses.

use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};

use crate::{GBS, gbs};

const SCRIPT: &str = "-- A ring.\nR = QQ[x];\nprint 1\n(x +\n 1)^2 -- a square\n";

#[test]
fn a_transcript_shows_statements_and_values() {
    let expected = "-- A ring.\ni1 : R = QQ[x];\n\ni2 : print 1\n1\n\ni3 : (x +\n      1)^2 -- a square\no3 = x^2 + 2*x + 1\no3 : R\n\n";
    gbs(&["-"], SCRIPT).shows(expected);
    gbs(&[], SCRIPT).shows(expected);
    gbs(&[], expected).shows(expected);
}

#[test]
fn a_script_shows_only_what_it_prints() {
    gbs(&["--script", "-"], SCRIPT).shows("1\n");
    gbs(&["--script"], "print 1\nend\nprint (").shows("1\n");
}

#[test]
fn code_shows_its_last_value() {
    gbs(&["-e", "1\n-2^3"], "").shows("-8\n");
    gbs(&["-e", "1;"], "").shows("");
    gbs(&["-", "-e", "n + 1"], "n = 4").shows("5\n");
}

#[test]
fn an_error_ends_a_file_but_not_a_pipe() {
    let text = "print 1\n1/0\nprint 2)\nprint 3\n";
    let file = gbs(&["--script", "-"], text);
    file.fails(1, "stdin:2:");
    assert_eq!(file.out, "1\n");
    let pipe = gbs(&[], text);
    pipe.fails(1, "stdin:3:8");
    assert!(pipe.out.ends_with("print 3\n3\n\n"));
}

#[test]
fn exit_statuses() {
    assert_eq!(gbs(&["-e", "exit 7"], "").status, Some(7));
    gbs(&["--threads", "0"], "").fails(2, "from 1 to");
    gbs(&["--simd", "neon"], "").fails(2, "avx2");
    gbs(&["--simd", "portable", "--threads", "2", "--certify", "-e", "QQ[x]; x % ideal(x - 1)"], "").shows("1\n");
    gbs(&["--script", "--json"], "").fails(2, "cannot be used with");
    gbs(&["nowhere.gbs"], "").fails(2, "there is no file");
    gbs(&["x^2+1"], "").fails(2, "put `-e` before it");
    gbs(&["--version"], "").shows(concat!("gbs ", env!("CARGO_PKG_VERSION"), "\n"));
}

#[test]
fn a_pipe_is_answered_before_it_closes() {
    let mut child = Command::new(GBS).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let (mut input, output) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
    let mut lines = BufReader::new(output).lines().map(Result::unwrap);
    for (question, answer) in [("6*7\n", "o1 = 42"), ("oo +\n1\n", "o2 = 43")] {
        input.write_all(question.as_bytes()).unwrap();
        assert!(lines.any(|line| line == answer));
    }
    drop(input);
    assert!(child.wait().unwrap().success());
}

#[test]
fn colour_is_off_in_a_pipe_unless_asked_for() {
    assert!(!gbs(&["-e", "1/0"], "").err.contains('\x1b'));
    assert!(gbs(&["--color", "always", "-e", "1/0"], "").err.contains('\x1b'));
}

#[test]
fn completions_name_the_flags() {
    for shell in ["bash", "zsh", "fish", "powershell"] {
        assert!(gbs(&["--completions", shell], "").out.contains("max-memory"));
    }
}
