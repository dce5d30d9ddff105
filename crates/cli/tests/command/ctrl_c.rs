//! Ctrl-C never costs the session. Each test waits for what it sees, and never for a time.

use rexpect::process::signal::SIGINT;
use rexpect::process::wait::WaitStatus;

use crate::CYCLIC9;
use crate::terminal::{Terminal, home};

const CTRL_C: &str = "\x03";
/// What it prints is not in what is typed.
const LOOP: &str = "print(1000 + 1); while true do 1\r";

#[test]
fn it_stops_a_loop_in_twenty_fresh_prompts() {
    let home = home();
    let one_prompt = |kind| {
        let mut terminal = Terminal::of_kind(kind, &home, "");
        terminal.types("a = 5; ").types(LOOP).sees("1001").types(CTRL_C).sees("interrupted").waits();
        terminal.asks("a + 1", "= 6");
    };
    // All at once, so that they are scheduled as on a busy machine.
    std::thread::scope(|scope| {
        for kind in ["xterm", "dumb"].repeat(20) {
            scope.spawn(move || one_prompt(kind));
        }
    });
}

#[test]
fn it_drops_all_the_lines_of_an_input() {
    for kind in ["xterm", "dumb", "emacs"] {
        let home = home();
        let mut terminal = Terminal::of_kind(kind, &home, "");
        terminal.types(CTRL_C).waits().asks("a = 5", "o1 = 5");
        // Nothing shows when the first line has been read, and a press at that very moment counts as before it.
        terminal.types("a = (1 +\r2 +").types(CTRL_C).waits().types(CTRL_C).waits().asks("a + 1", "o2 = 6");
    }
}

#[test]
fn it_drops_a_line_after_a_long_list_of_completions() {
    let home = home();
    let mut terminal = Terminal::open(&home, &["-i", "-e", "for i to 500 do value(\"name\" | i | \" = 1\")"]);
    terminal.types("nam\t").sees(" more)").types(CTRL_C).waits().asks("name7 + 1", "= 2");
}

#[test]
fn a_press_that_comes_too_late_does_not_stop_the_next_input() {
    for kind in ["xterm", "dumb"] {
        let home = home();
        let mut terminal = Terminal::of_kind(kind, &home, "");
        terminal.types(LOOP).sees("1001").types(&CTRL_C.repeat(2)).sees("interrupted").waits();
        terminal.asks("sum(300000, i -> 2)", "= 600000");
    }
    let home = home();
    let mut terminal = Terminal::of_kind("dumb", &home, "");
    terminal.session.process.signal(SIGINT).unwrap();
    terminal.asks("sum(300000, i -> 2)", "= 600000");
}

#[test]
fn it_stops_the_script_before_a_prompt() {
    let home = home();
    let mut terminal = Terminal::start("xterm", &home, &format!("-i -e 'a = 5; {LOOP}'"));
    terminal.sees("1001").types(CTRL_C).sees("interrupted").waits().asks("a + 1", "= 6");
}

#[test]
fn it_cuts_a_huge_output_short() {
    let home = home();
    let mut terminal = Terminal::open(&home, &[]);
    terminal.types("s = \"-\"; for i to 25 do s = s | s; print s\r").sees("--------").types(CTRL_C);
    terminal.sees("the rest is not shown").waits().asks("#s", "= 67108864");
}

#[test]
fn it_stops_cyclic9_and_keeps_the_variables() {
    let home = home();
    let mut terminal = Terminal::open(&home, &["-i", "-e", CYCLIC9]);
    terminal.types("G = gb C\r").sees("00:00:0").types(CTRL_C).sees("interrupted").waits();
    terminal.asks("(numgens C, class G, v_0^2 % ideal(v_0 - 3))", "= (9, Symbol, 9)");
}

#[test]
fn it_ends_a_script_with_status_130() {
    let home = home();
    let mut terminal = Terminal::start("xterm", &home, &format!("-e '{LOOP}'"));
    terminal.sees("1001").types(CTRL_C).sees("interrupted");
    assert!(matches!(terminal.session.process.wait(), Ok(WaitStatus::Exited(_, 130))));
}
