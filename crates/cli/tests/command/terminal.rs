//! The prompt, on a real pseudo-terminal.

use std::path::Path;
use std::process::Command;

use rexpect::session::{PtySession, spawn_command};

use crate::GBS;

/// Generous, since the machine may be busy; no test measures time.
const PATIENCE_MS: u64 = 30_000;
const UP: &str = "\x1b[A";

pub struct Terminal {
    pub session: PtySession,
    /// What shows that gbs waits for input. The editor turns on bracketed paste as it takes the keyboard.
    sign_of_waiting: &'static str,
}

impl Terminal {
    /// Runs a command line in `home`, where the history is kept too. `kind` is the value of TERM.
    pub fn shell(kind: &str, home: impl AsRef<Path>, line: &str) -> Terminal {
        let mut command = Command::new("sh");
        command.args(["-c", line]).current_dir(&home).env("XDG_DATA_HOME", home.as_ref());
        command.env("TERM", kind).env("NO_COLOR", "1");
        let session = spawn_command(command, Some(PATIENCE_MS)).unwrap();
        Terminal { session, sign_of_waiting: if kind == "xterm" { "\x1b[?2004h" } else { " : " } }
    }

    pub fn start(kind: &str, home: impl AsRef<Path>, rest_of_line: &str) -> Terminal {
        Terminal::shell(kind, home, &format!("exec '{GBS}' {rest_of_line}"))
    }

    pub fn of_kind(kind: &str, home: impl AsRef<Path>, rest_of_line: &str) -> Terminal {
        let mut terminal = Terminal::start(kind, &home, rest_of_line);
        terminal.sees("`exit` to leave").waits();
        terminal
    }

    pub fn open(home: impl AsRef<Path>, arguments: &[&str]) -> Terminal {
        Terminal::of_kind("xterm", home, &shlex::try_join(arguments.iter().copied()).unwrap())
    }

    pub fn types(&mut self, keys: &str) -> &mut Terminal {
        self.session.send(keys).unwrap();
        self.session.flush().unwrap();
        self
    }

    #[track_caller]
    pub fn sees(&mut self, text: &str) -> &mut Terminal {
        self.session.exp_string(text).unwrap();
        self
    }

    #[track_caller]
    pub fn waits(&mut self) -> &mut Terminal {
        self.sees(self.sign_of_waiting)
    }

    #[track_caller]
    pub fn asks(&mut self, keys: &str, answer: &str) -> &mut Terminal {
        self.types(keys).types("\r").sees(answer).waits()
    }

    pub fn leaves(&mut self) {
        self.types("exit\r").session.exp_eof().unwrap();
    }
}

pub fn home() -> tempfile::TempDir {
    tempfile::tempdir().unwrap()
}

#[test]
fn tab_completes_names_options_and_paths() {
    let home = home();
    std::fs::write(home.path().join("homework.gbs"), "print(6*7)").unwrap();
    Terminal::open(&home, &[])
        .asks("myLongName = 3", "o1 = 3")
        .asks("binomia\t(myLo\t, 2) + 100", "o2 = 103")
        .asks("QQ[x, MonomialOr\t => Lex]", "o3 = QQ[x, Lex]")
        .asks("load \"homew\t\"", "42");
}

#[test]
fn a_hint_shows_the_usage() {
    Terminal::open(home(), &[]).types("binomial(").sees("-- binomial(");
}

#[test]
fn unfinished_input_continues() {
    Terminal::open(home(), &[]).asks("(1 +\r2\r)*\r5", "o1 = 15").asks("(1\r\r", "never closed");
}

#[test]
fn a_pasted_transcript_is_run() {
    let paste = "\x1b[200~i7 : a = 20\ro7 = 20\r\ri8 : a + 1\x1b[201~";
    Terminal::open(home(), &[]).asks(paste, "o2 = 21");
}

#[test]
fn an_error_keeps_the_variables() {
    let home = home();
    let mut terminal = Terminal::open(&home, &["-i", "-e", "a = 5;"]);
    terminal.asks("a = 1/0", "division by zero").asks("a + 1", "= 6").leaves();
}

#[test]
fn history_survives_a_kill_and_a_second_prompt() {
    let home = home();
    let (mut first, mut second) = (Terminal::open(&home, &[]), Terminal::open(&home, &[]));
    first.asks("100 + 1", "= 101");
    second.asks("200 + 2", "= 202");
    first.asks("300 + 3", "= 303");
    for terminal in [&mut first, &mut second] {
        terminal.session.process.kill(rexpect::process::signal::SIGKILL).unwrap();
    }
    Terminal::open(&home, &[]).asks(&UP.repeat(2), "= 202").asks("\x12100 +", "= 101").asks("\x12300", "= 303");
}

#[test]
fn history_keeps_lines_and_backslashes_and_reads_past_damage() {
    let home = home();
    std::fs::create_dir(home.path().join("gbs")).unwrap();
    std::fs::write(home.path().join("gbs/history"), b"#V2\n40 + 2\n\xFF\n").unwrap();
    Terminal::open(&home, &[]).asks("#\"\\\\n\\n\" +\r100", "= 103");
    Terminal::open(&home, &[]).asks(UP, "= 103").asks("\x1240 +", "= 42");
}

#[test]
fn a_quotient_of_ideals_is_no_prompt() {
    Terminal::open(home(), &[]).asks("QQ[x,y]; i1 = ideal(x*y); i2 = ideal x; 7", "= 7").asks("i1 : i2", "ideal(y)");
}

#[test]
fn the_prompt_outlives_the_memory_limit() {
    Terminal::open(home(), &["--max-memory", "60M"])
        .asks("n = 7^100000; for i list n + i", "memory limit")
        .asks("L = {\"abcdefghijklmnopqrstuvwxyz\" | toString n}; for i to 100 do L = {L, L}; L", "memory limit")
        .asks("sum(100000, i -> 1) + n % 7", "= 100000");
}

#[test]
fn a_huge_value_is_cut() {
    Terminal::open(home(), &[]).asks("toList(1..100000)", "`print o1` shows it all");
}
