//! A saved transcript runs again.

use std::fs;
use std::io::{BufRead, BufReader, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use crate::{GBS, gbs, gbs_in};

#[track_caller]
fn check_round_trip(script: &str) {
    let first = gbs(&["-"], script);
    let saved = &first.out;
    for (arguments, text) in [(&["-"][..], saved.clone()), (&[], saved.replace('\n', "\r\n"))] {
        let again = gbs(arguments, &text);
        assert_eq!((&again.out, again.status), (saved, first.status), "{}", again.err);
    }
}

fn scripts_in(folder: &Path) -> Vec<PathBuf> {
    let paths = folder.read_dir().unwrap().map(|entry| entry.unwrap().path());
    paths.flat_map(|path| if path.is_dir() { scripts_in(&path) } else { vec![path] }).collect()
}

#[test]
fn the_transcript_of_every_script_prints_itself() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let scripts = scripts_in(&root.join("scripts"));
    assert!(scripts.len() > 20);
    for script in scripts {
        // What a script loads lies beside it.
        let run = |text: &[u8]| crate::finish(Command::new(GBS).arg("-").current_dir(script.parent().unwrap()), text);
        let first = run(&fs::read(&script).unwrap());
        assert_eq!(first.status, Some(0), "{}: {}", script.display(), first.err);
        run(first.out.as_bytes()).shows(&first.out);
    }
}

#[test]
fn every_shape_of_input_comes_back() {
    let scripts = [
        "#!/usr/bin/env gbs\n-- one\n\n-- two\na = 1; b = 2; a + b -- sum\n\n-- three\n\n  -- four\nnull\n-- last",
        "f = n -> (\n  -- inner\n\n  n +\n1);\nf 2\ns = \"a\n\n  b\ni9 : 1\"\ns",
        "1 -* a\nb *-\n-*\ni7 : 1/0\n\ni8 : 2\no8 = 2\n*-\n2",
        "i1 = 2; i2 = 3;\ni1 : i2\nrestart\n5\nexit 4",
        "print 1\nprint 2",
        "1\n2 +* )",
        "1\n(2,\n3",
        "-- nothing else",
    ];
    scripts.into_iter().for_each(check_round_trip);
}

#[test]
fn what_was_printed_is_never_run() {
    let printing = [
        r#"print "x = 1/0""#,
        r#"print "     + 1""#,
        r#"print "(""#,
        r#"print "-- a remark""#,
        r#"print "\n-- a remark""#,
        r#"print "\n-*""#,
        r#"for i to 2 do print("\n-- case " | i)"#,
        r#"print "i2 : 1/0""#,
        r#"print "\ni2 : 1/0\no2 = 7\n""#,
        r#"for i to 3 do print("i" | i | " : 1/0")"#,
        r#"print "o1 = 5\nerror: no""#,
        r#"<< "no end of line";"#,
        r#""a\n\n-- b\n\ni2 : 1/0""#,
    ];
    for code in printing {
        for rest in ["", "\n3", "\n-- next\n3;\n-- last"] {
            check_round_trip(&format!("{code}{rest}"));
        }
    }
}

#[test]
fn a_session_goes_on_past_its_errors_which_have_the_lines_of_the_file() {
    let saved = "i1 : a = 1\no1 = 1\n\ni2 : (a +\n\n-- again\ni2 : (a,\n     1/0)\n\ni3 : a + 1\no3 = 2\n\n";
    let run = gbs(&["-"], saved);
    assert_eq!(run.out, saved);
    run.fails(1, "stdin:4:");
    run.fails(1, "stdin:8:");
    let json = gbs(&["--json"], saved).out;
    let lines = json.lines().map(|line| serde_json::from_str::<serde_json::Value>(line).unwrap()["line"].clone());
    assert_eq!(lines.collect::<Vec<_>>(), [1, 4, 7, 10]);
}

#[test]
fn every_format_reads_a_transcript() {
    let script = "-- A ring.\nR = QQ[x];\nprint(x +\n 1)\nexplain divisionAlgo(x^2, {x - 1})";
    let saved = gbs(&["-"], script).out;
    for format in ["--script", "--latex"] {
        gbs(&[format], &saved).shows(&gbs(&[format], script).out);
    }
}

#[test]
fn a_session_of_macaulay2_runs() {
    let saved = r#"+ M2 --no-readline
Macaulay2, version 1.26.06
with packages: ConwayPolynomials, Elimination,
               PrimaryDecomposition

i1 : -- a comment
     R = QQ[x,y]; I = ideal(x^2,
        y^3+x)

             2   3
o2 = ideal (x , y  + x)

o2 : Ideal of R

i3 :
     -- second
     print(x^2)
      2
     x

i4 : x/y

     x
o4 = -
     y

o4 : frac R

i5 : print(I_1, o4)
  3      x
(y  + x, -)
         y

i6 :
Process M2 finished
"#;
    gbs(&["--script"], saved).shows("x^2\n(y^3 + x, x/y)\n");
}

#[test]
fn a_copy_of_our_screen_runs() {
    let saved = "$ gbs\ngbs 0.1.0. Type `help` to begin, and `exit` to leave.\n\ni1 : a = (1 +\n2)\no1 = 3\n\n\
        i2 : a = 100\ni2 : b = 4;\nc = 5;\n\n\ni4 : print(a + b + c)\n12\n\ni5 : \n$ ls\n";
    gbs(&["--script"], saved).shows("12\n");
}

#[test]
fn a_quotient_of_ideals_is_no_prompt() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("ideals.gbs"), "QQ[x,y]; i1 = ideal(x*y); i2 = ideal x;").unwrap();
    fs::write(folder.path().join("quotient.gbs"), "i1 : i2\nprint oo_0").unwrap();
    gbs_in(&folder, &["--script", "ideals.gbs", "quotient.gbs"]).shows("y\n");
}

#[test]
fn a_transcript_may_arrive_in_pieces() {
    let mut child = Command::new(GBS).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let (mut input, output) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
    let mut lines = BufReader::new(output).lines().map(Result::unwrap);
    for (piece, answer) in
        [("i1 : print 5\n", "5"), ("5\n\ni2 : 6*7\n", "o2 = 42"), ("o2 = 42\n\ni3 : oo\n", "o3 = 42")]
    {
        input.write_all(piece.as_bytes()).unwrap();
        assert!(lines.any(|line| line == answer));
    }
    drop(input);
    assert!(child.wait().unwrap().success());
}
