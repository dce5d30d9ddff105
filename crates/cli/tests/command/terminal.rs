//! The prompt, on a real pseudo-terminal.

use std::path::Path;
use std::process::Command;

use rexpect::session::{PtySession, spawn_command};

use crate::{CYCLIC9, GBS};

/// Generous, since the machine may be busy; no test measures time.
const PATIENCE_MS: u64 = 30_000;
const UP: &str = "\x1b[A";

struct Terminal(PtySession);

impl Terminal {
    /// History is kept under `home`.
    fn open(home: impl AsRef<Path>, arguments: &[&str]) -> Terminal {
        let mut command = Command::new(GBS);
        command.args(arguments).current_dir(&home).env("XDG_DATA_HOME", home.as_ref());
        command.env("TERM", "xterm").env("NO_COLOR", "1");
        let mut terminal = Terminal(spawn_command(command, Some(PATIENCE_MS)).unwrap());
        terminal.sees("`exit` to leave").waits();
        terminal
    }

    fn types(&mut self, keys: &str) -> &mut Terminal {
        self.0.send(keys).unwrap();
        self.0.flush().unwrap();
        self
    }

    #[track_caller]
    fn sees(&mut self, text: &str) -> &mut Terminal {
        self.0.exp_string(text).unwrap();
        self
    }

    /// Until the editor takes the keyboard, which it shows by turning on bracketed paste.
    #[track_caller]
    fn waits(&mut self) -> &mut Terminal {
        self.sees("\x1b[?2004h")
    }

    #[track_caller]
    fn asks(&mut self, keys: &str, answer: &str) -> &mut Terminal {
        self.types(keys).types("\r").sees(answer).waits()
    }
}

fn home() -> tempfile::TempDir {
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
    terminal.asks("a = 1/0", "division by zero").asks("a + 1", "= 6").types("exit\r");
    terminal.0.exp_eof().unwrap();
}

#[test]
fn history_survives_a_kill_and_a_second_prompt() {
    let home = home();
    let (mut first, mut second) = (Terminal::open(&home, &[]), Terminal::open(&home, &[]));
    first.asks("100 + 1", "= 101");
    second.asks("200 + 2", "= 202");
    first.asks("300 + 3", "= 303");
    for terminal in [&mut first, &mut second] {
        terminal.0.process.kill(rexpect::process::signal::SIGKILL).unwrap();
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
fn ctrl_c_stops_cyclic9_and_keeps_the_variables() {
    let home = home();
    let mut terminal = Terminal::open(&home, &["-i", "-e", CYCLIC9]);
    terminal.types("G = gb C\r").sees("00:00:01").types("\x03").sees("interrupted").waits();
    terminal.asks("(numgens C, class G, v_0^2 % ideal(v_0 - 3))", "= (9, Symbol, 9)");
}

#[test]
fn ctrl_c_ends_a_script_with_status_130() {
    let mut command = Command::new(GBS);
    command.args(["-e", "print \"begun\"; while true do 1"]);
    let mut terminal = Terminal(spawn_command(command, Some(PATIENCE_MS)).unwrap());
    terminal.sees("begun").types("\x03").sees("interrupted");
    assert!(matches!(terminal.0.process.wait(), Ok(rexpect::process::wait::WaitStatus::Exited(_, 130))));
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
