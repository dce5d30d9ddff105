//! Limits of size, time and memory.

use gbs_interp::{Session, Settings, Source};

use crate::{CYCLIC9, gbs};

#[test]
#[cfg(target_os = "linux")]
fn what_is_too_large_is_refused_in_two_gigabytes() {
    let brackets = "(".repeat(100_000);
    let refusals = [
        ("2^(10^12)", "too large"),
        ("toList(1..10^12)", "entries"),
        ("QQ[x_1..x_(10^9)]", "at most"),
        ("QQ[x,y,z]; (x+y+z)^(10^6)", "too large"),
        ("subsets 100", "entries"),
        (&brackets, "nested"),
        ("f = n -> f(n + 1); f 0", "recursion"),
        ("n = 1 << 10^8; M = new MutableHashTable; for i do M#i = n + i", "memory limit"),
    ];
    for (code, words) in refusals {
        let mut shell = std::process::Command::new("sh");
        shell.args(["-c", "ulimit -v 2000000; exec \"$0\" --script", crate::GBS]);
        crate::finish(&mut shell, code.as_bytes()).fails(1, words);
    }
}

#[test]
fn a_long_sum_is_ordinary_input() {
    gbs(&["--script"], &format!("print({}0)", "1+".repeat(50_000))).shows("50000\n");
}

#[test]
fn a_timeout_stops_a_loop_or_a_basis_even_inside_try() {
    gbs(&["--timeout", "0.1", "-e", "while true do try while true do 1"], "").fails(1, "time limit");
    gbs(&["--timeout", "0.3", "-e", &format!("{CYCLIC9} gb C")], "").fails(1, "time limit");
}

#[test]
fn an_alarm_can_be_caught() {
    gbs(&["-e", &format!("{CYCLIC9} print try (alarm 0.2; gb C) else \"late\"; 1 + 1")], "").shows("late\n2\n");
    gbs(&["-e", "alarm 0.1; while true do 1"], "").fails(1, "alarm");
    gbs(&["-e", "alarm 100; alarm 0"], "").shows("100\n");
}

#[test]
fn runaway_memory_is_an_error() {
    gbs(&["--max-memory", "60M", "-e", "n = 7^100000; for i list n + i"], "").fails(1, "memory limit");
}

#[test]
fn a_long_chain_is_freed_on_a_small_stack() {
    let mut session = Session::new(Settings { stack_bytes: 1 << 20, ..Settings::default() });
    for link in ["new MutableList from {M}", "new MutableHashTable from {1 => M}", "(m -> () -> m) M"] {
        let code = format!("M = null; for i to 20000 do M = {link}; M = 7; M");
        assert_eq!(session.run(&Source::new("test", code)).unwrap().text(), "7");
    }
}
