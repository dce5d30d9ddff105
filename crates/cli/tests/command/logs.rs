//! A prompt whose output or errors are sent elsewhere.

use std::fs;

use crate::terminal::{Terminal, home};
use crate::{GBS, gbs_in};

const LOG: &str = "i1 : a = 6;\n\ni2 : print a -- six\n6\n\ni3 : 1/0\n\ni4 : (a +\n     1)\no4 = 7\n\ni5 : exit\n";

#[test]
fn the_screen_has_everything_and_the_log_runs_again() {
    for kind in ["xterm", "dumb"] {
        for redirection in ["> log", "> log 2> err", "| tee log"] {
            let home = home();
            let mut terminal = Terminal::of_kind(kind, &home, redirection);
            terminal.asks("a = 6; print a -- six", "6\r\n").asks("1/0", "division by zero").asks("(a +\r1)", "o4 = 7");
            terminal.leaves();
            assert_eq!(fs::read_to_string(home.path().join("log")).unwrap(), LOG, "{kind} {redirection}");
            assert_eq!(gbs_in(&home, &["log"]).out, LOG);
        }
    }
}

#[test]
fn errors_that_go_to_a_file_are_seen_too() {
    let home = home();
    Terminal::of_kind("xterm", &home, "2> err").asks("1/0", "division by zero").leaves();
    let errors = fs::read_to_string(home.path().join("err")).unwrap();
    assert!(errors.starts_with("error: division by zero") && !errors.contains('\x1b'), "{errors}");
}

#[test]
fn the_log_has_the_script_that_came_first() {
    let home = home();
    fs::write(home.path().join("first.gbs"), "-- Six.\na = 6").unwrap();
    Terminal::start("xterm", &home, "-i first.gbs > log").sees("o1 = 6").waits().asks("a + 1", "o2 = 7").leaves();
    gbs_in(&home, &["log"]).shows("-- Six.\ni1 : a = 6\no1 = 6\n\ni2 : a + 1\no2 = 7\n\ni3 : exit\n");
}

#[test]
fn the_session_outlives_the_reader_of_its_output() {
    let home = home();
    let mut terminal = Terminal::shell("dumb", &home, &format!("'{GBS}' | (exec <&-; echo gone)"));
    terminal.sees("gone").types("a = 6; a + 1\r").sees("shown only here").sees("o2 = 7");
}
