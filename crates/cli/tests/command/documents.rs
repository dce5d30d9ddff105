//! JSON, LaTeX, and the commands that the manual shows.

use std::path::Path;

use serde_json::{Value, json};

use crate::{gbs, gbs_in};

#[test]
fn json_has_one_object_for_each_statement() {
    let run = gbs(&["--json"], "-- \"a\"\nR = QQ[x];\nprint \"\\\\\\n\"; x/2\n1/0\n2");
    let objects: Vec<Value> = run.out.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    let column = |key: &str| objects.iter().map(|object| object[key].clone()).collect::<Value>();
    assert_eq!(column("line"), json!([2, 3, 3, 4]));
    assert_eq!(column("comments"), json!(["-- \"a\"", "", "", ""]));
    assert_eq!(column("printed"), json!(["", "\\\n\n", "", ""]));
    assert_eq!(column("value"), json!([null, null, "(1/2)*x", null]));
    assert_eq!(objects[2]["tex"], "\\frac{1}{2}x");
    assert_eq!(objects[3]["error"]["message"], "division by zero");
    assert_eq!(run.status, Some(1));
}

#[test]
fn latex_keeps_users_text_as_text() {
    let run =
        gbs(&["--latex"], "-- 50% \\input{a} é 漢\nprint \"\\\\input{b}\"\n\"\\\\end{document}\"\nQQ[x]; x^2/3\n1/0");
    assert!(run.out.is_ascii() && !run.out.contains("\\input") && run.out.contains("50\\%"));
    assert!(run.out.contains("$\\frac{1}{3}x^{2}$") && run.out.contains("zero"));
    assert_eq!(run.out.find("\\end{document}"), Some(run.out.len() - "\\end{document}\n".len()));
}

#[test]
fn latex_sets_working_as_mathematics_in_its_place() {
    let out = gbs(&["--latex"], "QQ[x]; (print 111; explain divisionAlgo(x^2, {x - 1}); print 222)").out;
    let places = ["{111}", "\\begin{longtable}", "$x^{2}$", "{222}"].map(|piece| out.rfind(piece).unwrap());
    assert!(places.is_sorted(), "{out}");
}

#[test]
fn latex_draws_a_picture() {
    let out = gbs(&["--latex"], "QQ[x,y]; staircase ideal(x^2, y)").out;
    assert!(out.is_ascii() && out.contains("\\begin{picture}") && out.contains("2 standard monomials"), "{out}");
}

/// In a block marked `console`, a line `$ gbs ...` is followed by what it shows.
#[test]
fn the_commands_in_the_manual_show_what_it_says() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let pages = root.join("book/src").read_dir().unwrap().map(|entry| entry.unwrap().path());
    let mut count = 0;
    for page in pages.filter(|path| path.is_file()).chain([root.join("README.md")]) {
        let text = String::from_utf8_lossy(&std::fs::read(page).unwrap()).replace("\r\n", "\n");
        let blocks = text.split("```console").skip(1).filter_map(|rest| rest.split("\n```").next());
        for example in blocks.flat_map(|block| block.split("\n$ gbs").skip(1)) {
            let (line, expected) = example.split_once('\n').unwrap_or((example, ""));
            let words = shlex::split(line).unwrap();
            let run = gbs_in(&root, &words.iter().map(String::as_str).collect::<Vec<_>>());
            assert_eq!((run.out + &run.err).trim_end(), expected.trim_end(), "gbs{line}");
            count += 1;
        }
    }
    assert!(count > 0);
}

#[test]
fn a_warning_is_placed_and_changes_nothing() {
    let code = "R = QQ[x];\nprint diff(x^2, x)";
    let run = gbs(&["-e", code], "");
    assert_eq!((run.out.as_str(), run.status), ("0\n", Some(0)));
    assert!(run.err.starts_with("warning: this differentiates x") && run.err.contains("-e:2:7"), "{}", run.err);
    let json = gbs(&["--json", "-e", code], "").out;
    let objects: Vec<serde_json::Value> = json.lines().map(|line| line.parse().unwrap()).collect();
    assert!(objects[0].get("warnings").is_none());
    assert_eq!([&objects[1]["warnings"][0]["line"], &objects[1]["warnings"][0]["column"]], [2, 7]);
}
