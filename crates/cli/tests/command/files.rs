//! Files as people save them, the sandbox, and output that cannot be written.

use std::fs;
use std::process::{Command, Stdio};

use crate::{GBS, finish, gbs, gbs_in};

#[test]
fn every_form_of_a_file_gives_the_same_result() {
    let text = "-- Gröbner\nR = QQ[x]\nprint(x +\n 1)\n";
    let utf16 = |bytes: fn(u16) -> [u8; 2]| format!("\u{FEFF}{text}").encode_utf16().flat_map(bytes).collect();
    let mut forms: Vec<Vec<u8>> = vec![utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)];
    forms.push(text.chars().map(|latin| latin as u8).collect());
    forms.extend([("\n", "\r\n"), ("\n", "\r"), (" ", "\t"), (" ", "\u{A0}")].map(|(a, b)| text.replace(a, b).into()));
    forms.extend([format!("\u{FEFF}{text}"), format!("#!/usr/bin/env gbs\n{text}"), text.trim().into()].map(Vec::from));
    let folder = tempfile::tempdir().unwrap();
    for form in forms {
        fs::write(folder.path().join("devoir été.gbs"), &form).unwrap();
        gbs_in(&folder, &["--script", "devoir été.gbs"]).shows("x + 1\n");
        gbs_in(&folder, &["-e", "load \"devoir été.gbs\""]).shows("x + 1\n");
        assert!(finish(&mut Command::new(GBS), &form).out.ends_with("\nx + 1\n\n"));
    }
}

#[test]
fn the_marker_stays_under_the_fault() {
    for before in
        ["\t\t".into(), "\"é漢\u{301}\";\u{A0}\u{C}".into(), "α₁ = 2²;\u{200B}".into(), "1+".repeat(5000) + "1;"]
    {
        let run = gbs(&["-"], &format!("1\r\n{before} 2 – 3"));
        run.fails(1, &format!("stdin:2:{} ", before.chars().count() + 4));
        let column = |sign| {
            let start = run.err.lines().skip(1).find_map(|line| line.split_once(sign)).unwrap().0;
            console::measure_text_width(start)
        };
        assert_eq!(column('–'), column('┬'), "{}", run.err);
        assert!(run.err.len() < 1000);
    }
}

#[test]
fn the_sandbox_reads_only_its_folder_and_writes_nothing() {
    let top = tempfile::tempdir().unwrap();
    let student = top.path().join("student");
    fs::create_dir(&student).unwrap();
    fs::write(top.path().join("answers.gbs"), "print 42").unwrap();
    fs::write(student.join("part.gbs"), "print 1").unwrap();
    let run = |code: &str| {
        fs::write(student.join("main.gbs"), code).unwrap();
        gbs_in(&top, &["--sandbox", "--script", "student/main.gbs"])
    };
    run("load \"part.gbs\"").shows("1\n");
    run("print fileExists \"../answers.gbs\"").shows("false\n");
    for code in ["load \"../answers.gbs\"", "get \"../answers.gbs\"", "get \"../absent\"", "\"new\" << 1 << close"] {
        run(code).fails(1, "sandbox");
    }
    run(&format!("get ///{}///", top.path().join("answers.gbs").display())).fails(1, "sandbox");
    #[cfg(unix)]
    {
        std::os::unix::fs::symlink("../answers.gbs", student.join("link.gbs")).unwrap();
        run("load \"link.gbs\"").fails(1, "sandbox");
        gbs_in(&top, &["--sandbox", "student/link.gbs"]).fails(1, "leads out of the sandbox");
    }
    assert!(!top.path().join("new").exists() && !student.join("new").exists());
}

#[test]
fn a_closed_pipe_ends_the_run_quietly() {
    let mut command = Command::new(GBS);
    command.args(["-e", "while true do try print 1"]).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_an_error() {
    for argument in ["-e1", "--help"] {
        let output = Command::new(GBS).arg(argument).stdout(fs::File::create("/dev/full").unwrap()).output().unwrap();
        assert_eq!(output.status.code(), Some(1));
        assert!(String::from_utf8_lossy(&output.stderr).contains("No space"));
    }
    gbs(&["-e", "\"/dev/full\" << 1 << close"], "").fails(1, "No space");
    gbs(&["-e", "\"/dev/full\" << 1;"], "").fails(1, "No space");
}

#[test]
#[cfg(unix)]
fn an_endless_file_is_refused() {
    gbs(&["--max-memory", "60M", "/dev/zero"], "").fails(1, "longer than the limit");
    gbs(&["--max-memory", "60M", "-e", "get \"/dev/zero\""], "").fails(1, "longer than a string");
}

#[test]
fn a_file_left_open_is_written() {
    let folder = tempfile::tempdir().unwrap();
    gbs_in(&folder, &["-e", "f = \"out.txt\" << 12; exit 0"]).shows("");
    assert_eq!(fs::read_to_string(folder.path().join("out.txt")).unwrap(), "12");
    gbs_in(&folder, &["-e", "\"no/such/folder\" << 1"]).fails(1, "cannot write");
}
