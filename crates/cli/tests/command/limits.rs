//! Limits of size, time and memory.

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
        under_ulimit("-v 2000000", "", code).fails(1, words);
    }
}

#[cfg(target_os = "linux")]
fn under_ulimit(limit: &str, flags: &str, code: &str) -> crate::Run {
    let mut shell = std::process::Command::new("sh");
    shell.args(["-c", &format!("ulimit {limit}; exec \"$0\" --script {flags}"), crate::GBS]);
    crate::finish(&mut shell, code.as_bytes())
}

#[cfg(target_os = "linux")]
const RUNAWAY: &str = "n = 7^100000; for i list n + i";

/// The basis starts the workers, and the power and the alarm have threads of their own.
#[test]
#[cfg(target_os = "linux")]
fn no_number_of_threads_uses_up_the_addresses() {
    let cyclic7 = CYCLIC9.replace("QQ", "ZZ/32003").replace('8', "6").replace('9', "7");
    let code = format!("alarm 1000; {cyclic7} print degree C; 3^(10^6) * 5; {RUNAWAY}");
    for (limit, threads) in [("-v 1000000", 16), ("-v 1000000", 32), ("-v 400000", 1024), ("-d 500000", 64)] {
        let run = under_ulimit(limit, &format!("--threads {threads}"), &code);
        run.fails(1, "memory limit");
        assert_eq!(run.out, "924\n");
    }
}

#[test]
#[cfg(target_os = "linux")]
fn no_flag_gets_more_memory_than_the_system_allows() {
    for limit in ["-v 500000", "-d 500000"] {
        under_ulimit(limit, "--max-memory 8G", RUNAWAY).fails(1, "allows no more");
        under_ulimit(limit, "--max-memory 40M", RUNAWAY).fails(1, "limit of 40.00 MiB");
    }
    under_ulimit("-v 200000", "", "").fails(1, "too little memory");
}

#[test]
fn a_long_sum_is_ordinary_input() {
    gbs(&["--script"], &format!("print({}0)", "1+".repeat(50_000))).shows("50000\n");
}

#[test]
fn a_long_polynomial_is_held_only_once() {
    let terms: String = (0..100_000).map(|i| format!("{}*x^{}*y^{} + ", i + 1, i % 300, i / 300)).collect();
    gbs(&["--script", "--max-memory", "90M"], &format!("QQ[x,y]; print size({terms}0)")).shows("100000\n");
}

#[test]
fn a_timeout_stops_a_loop_or_a_basis_even_inside_try() {
    gbs(&["--timeout", "0.1", "-e", "while true do try while true do 1"], "").fails(1, "time limit");
    gbs(&["--timeout", "0.3", "-e", &format!("{CYCLIC9} gb C")], "").fails(1, "time limit");
}

/// None of these would end, and a stop that had to be forced could not be caught.
#[test]
fn walks_of_shared_lists_and_steps_on_huge_numbers_can_be_stopped() {
    let setup = "shared = f -> fold((L, i) -> f L, 1, 1..80); A = shared(L -> {L, L}); B = shared(L -> {L, L});
        tables = () -> shared(H -> hashTable {1 => H, 2 => H}); n = 2^(2^28) - 1;";
    let slow = ["A == B", "A === B", "A ? B", "hash A", "set {A}", "tables() === tables()", "toString n", "n * n"];
    let tries = slow.map(|code| format!("print try (alarm 0.02; {code}; 0) else 1;")).concat();
    gbs(&["--timeout", "60", "-e", &format!("{setup} {tries}")], "").shows(&"1\n".repeat(slow.len()));
    gbs(&["-e", &format!("{setup} A + 1")], "").fails(1, "does not apply");
    gbs(&["-e", &format!("{setup} if A then 1")], "").fails(1, "{{{…");
}

/// Opening a pipe that nobody writes to is a step that cannot be interrupted.
#[test]
#[cfg(target_os = "linux")]
fn a_forced_stop_still_ends_the_document() {
    let folder = tempfile::tempdir().unwrap();
    assert!(std::process::Command::new("mkfifo").arg(folder.path().join("pipe")).status().unwrap().success());
    let run = |format| crate::gbs_in(&folder, &[format, "--timeout", "0.5", "-e", "1\n (print 2; get \"pipe\")"]);
    let json = run("--json");
    json.fails(1, "-e:2 could not be interrupted");
    let last: serde_json::Value = serde_json::from_str(json.out.lines().last().unwrap()).unwrap();
    assert_eq!([&last["number"], &last["error"]["line"], &last["error"]["column"]], [2, 2, 2]);
    assert_eq!(last["printed"], "2\n");
    assert!(run("--latex").out.ends_with("\\end{document}\n"));
}

#[test]
fn a_piped_session_outlives_the_memory_limit() {
    let run = gbs(&["--max-memory", "60M"], "n = 7^100000;\nfor i list n + i\nn % 10\n");
    run.fails(1, "memory limit");
    assert!(run.out.ends_with("o3 = 1\n\n"), "{}", run.out);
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
fn large_entries_and_generators_meet_the_memory_limit() {
    let start = "a = 2^(10^7); R = QQ[x]; f = a*x + 1; M = map(R^100, R^100, (i, j) -> f);";
    for code in ["-M", "M + M", "M ** 3", "M / 3", "sub(M, x => 3)", "3 * ideal M"] {
        gbs(&["--max-memory", "100M", "-e", &format!("{start} {code};")], "").fails(1, "memory limit");
    }
}

#[test]
fn a_proof_leaves_a_partial_basis_as_it_is() {
    let code =
        "QQ[x,y,z]; I = ideal(x^2 - y*z, x*y - z^2); (gens gb(I, DegreeLimit => 2), gens forceGB gens I) / numcols";
    gbs(&["--certify", "-e", code], "").shows("(2, 2)\n");
}

#[test]
fn every_growing_collection_meets_the_memory_limit() {
    let setup = "s = pad(\"a\", 10^7); a = 2^(10^7); L = toList(10^4 : toList(1..10^5));";
    let calls = ["characters s", "separate(\" \", s)", "ascii s", "pack(1, s)", "toList s", "transpose L", "mingle L"];
    for call in calls.iter().chain(&[
        "a..a+10000",
        "a * toList(1..10000)",
        "a * random(ZZ^100, ZZ^100)",
        "QQ[x,y]; a * (x + y + 1)^100",
    ]) {
        let run = gbs(&["--max-memory", "100M", "-e", &format!("{setup} {call};")], "");
        assert_eq!(run.status, Some(1), "{call}");
        assert!(run.err.contains("memory") && !run.err.contains("could not be interrupted"), "{call}: {}", run.err);
    }
}

#[test]
fn a_long_fold_can_be_stopped() {
    for call in [
        "lcm toList(1..10^6)",
        "max toList(10^6 : 2^(10^7))",
        "tally toList(10^6 : 2^(10^7))",
        "sum toList(10^6 : 2^(10^7))",
        "product toList(10^6 : x + 1)",
    ] {
        gbs(&["-e", &format!("QQ[x]; try (alarm 0.2; {call}) else \"stopped\"")], "").shows("stopped\n");
    }
}
