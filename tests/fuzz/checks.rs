//! What must hold of any input.

use std::fs::File;
use std::process::Command;

use crate::calls::SUCCESS;

/// Set when this program is to be `gbs`, so that a crash or a hang in the evaluator is seen from outside.
pub const AS_GBS: &str = "GBS_FUZZ_CHILD";

#[derive(Default)]
pub struct Findings {
    pub faults: Vec<String>,
    /// The library functions that gave a value.
    pub reached: Vec<String>,
}

pub fn read(bytes: &[u8]) -> Findings {
    let panic = std::panic::catch_unwind(|| check_spans(bytes)).err();
    let message = panic.map(|panic| panic.downcast::<String>().map_or("panic".into(), |message| *message));
    Findings { faults: Vec::from_iter(message), reached: Vec::new() }
}

/// Lexes and parses, and checks that every span lies on characters of the text.
fn check_spans(bytes: &[u8]) {
    let Ok(text) = gbs_syntax::decode(bytes) else { return };
    let mut reached = 0;
    for (_, range) in gbs_syntax::lexemes(&text) {
        assert!(std::mem::replace(&mut reached, range.end) <= range.start && !text[range].is_empty());
    }
    let program = gbs_syntax::parse(&text);
    let spans =
        program.statements.iter().flat_map(|statement| [statement.comments, statement.text, statement.expr.span]);
    for span in spans.chain(program.error.as_ref().map(|error| error.span)).chain([program.closing_comments]) {
        assert!(text.get(span.range()).is_some());
    }
    for statement in &program.statements {
        let alone = gbs_syntax::parse(&format!(" {}", &text[statement.text.range()]));
        assert!(alone.error.is_none() && alone.statements.len() == 1, "a statement must read the same alone");
    }
}

/// Runs the input as a piped session, which goes on after errors. It must not panic, die, or ignore a limit.
pub fn evaluate(input: &[u8]) -> Findings {
    let folder = tempfile::tempdir().expect("a temporary folder");
    let [script, transcript] = ["input", "output"].map(|name| folder.path().join(name));
    std::fs::write(&script, input).expect("room for the input");
    let gbs = std::env::var_os("GBS").map_or_else(|| std::env::current_exe().expect("this program"), Into::into);
    let output = Command::new(gbs)
        .args(["--sandbox", "--timeout", "0.3", "--max-memory", "300M", "--threads", "1"])
        .envs([(AS_GBS, "1"), ("GBS_SHOW_PANICS", "1"), ("RUST_BACKTRACE", "0")])
        .current_dir(&folder)
        .stdin(File::open(script).expect("the input"))
        .stdout(File::create(&transcript).expect("room for the output"))
        .output()
        .expect("a child process");
    let errors = String::from_utf8_lossy(&output.stderr);
    let after = |words| errors.lines().filter_map(move |line| Some(line.split_once(words)?.1));
    let mut faults: Vec<String> = after("panicked at ").map(|place| format!("panic at {place}")).collect();
    let was_forced = errors.contains("could not be interrupted");
    if was_forced || output.status.code().is_none() {
        let shown = String::from_utf8_lossy(&std::fs::read(transcript).unwrap_or_default()).into_owned();
        let last = shown.lines().rfind(|line| line.starts_with('i')).and_then(|line| line.split_once(" : "));
        let statement = last.unwrap_or_default().1.split(", printerr").next().unwrap_or_default();
        let what = if was_forced { "slow to stop".into() } else { output.status.to_string() };
        faults.push(format!("{what} near `{statement:.150}`"));
    }
    Findings { faults, reached: after(SUCCESS).map(String::from).collect() }
}
