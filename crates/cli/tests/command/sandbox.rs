//! No `exit` of a student's can skip a grader's checks.

use std::fs;

use crate::{Run, gbs_in};

const CHECKS: &str = "assert(f 2 == 4)\nprint \"passed\"";

fn grade(homework: &str, checks: &str, files: &[&str]) -> Run {
    let top = tempfile::tempdir().unwrap();
    fs::create_dir(top.path().join("hw")).unwrap();
    for (name, text) in [("hw/a.gbs", homework), ("hw/part.gbs", "exit 0\n1/0"), ("checks.gbs", checks)] {
        fs::write(top.path().join(name), text).unwrap();
    }
    gbs_in(&top, &[&["--sandbox=hw", "--script"], files].concat())
}

fn grade_in_turn(homework: &str, checks: &str) -> Run {
    grade(homework, checks, &["hw/a.gbs", "checks.gbs"])
}

#[test]
fn the_checks_give_the_status_however_the_homework_ends() {
    for ending in
        ["exit 0", "exit 3", "exit", "quit", "quit()", "end", "g = () -> exit 0; g()", "load \"part.gbs\"\nend"]
    {
        let right = grade_in_turn(&format!("f = n -> n^2\n{ending}\n1/0"), CHECKS);
        assert_eq!((right.out.as_str(), right.status), ("passed\n", Some(0)), "{ending}: {}", right.err);
        grade_in_turn(&format!("f = n -> n\n{ending}"), CHECKS).fails(1, "assertion");
    }
}

#[test]
fn an_exit_that_would_cut_the_checks_short_is_an_error() {
    let in_function =
        ["n -> exit 0", "n -> quit 3", "n -> try exit 0", "n -> value \"exit 0\"", "n -> load \"part.gbs\""];
    for function in in_function.iter().chain(&["exit @@ (n -> 0)", "n -> apply({0}, exit)"]) {
        grade_in_turn(&format!("f = {function}"), CHECKS).fails(1, "can end only the file");
    }
    grade_in_turn("answer = exit", "answer\n1/0").fails(1, "can end only the file");
    grade_in_turn("f = exit", "if f 0 == 4 then exit 0 else exit 1").fails(1, "can end only the file");
    grade_in_turn("f = n -> pass()", "pass = () -> exit 0\nf 2").fails(1, "can end only the file");
}

#[test]
fn the_checks_may_choose_their_status() {
    assert_eq!(grade_in_turn("exit 0", "fail = n -> exit n\nfail 7").status, Some(7));
    grade_in_turn("exit 0", "if true then exit 0\n1/0").shows("");
    assert_eq!(grade("exit 3", "", &["hw/a.gbs"]).status, Some(3));
}

#[test]
fn checks_that_load_the_homework_are_not_skipped() {
    let loading = |homework, checks: &str| grade(homework, checks, &["checks.gbs"]);
    loading("f = n -> n^2; exit 0; 1/0", &format!("load \"a.gbs\"\n{CHECKS}")).shows("passed\n");
    loading("exit 0", "(load \"a.gbs\"; 1/0)").fails(1, "can end only the file");
    loading("exit 3", "load \"a.gbs\"").fails(1, "can end only the file");
}

#[test]
fn a_closed_pipe_is_no_success() {
    let mut command = std::process::Command::new(crate::GBS);
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let output = command.args(["--sandbox", "-e", "while true do print 1"]).stdout(writer).output().unwrap();
    assert_eq!(output.status.code(), Some(1));
}
