//! A seeded mutation fuzzer, run on request:
//!
//!     cargo run -p gbs-tests --example fuzz -- lexer|parser|evaluator MINUTES [SEED]
//!
//! It starts from the project's own cases and scripts, and saves one input for each kind of fault in `target/fuzz`.
//! Without `--release`, arithmetic that wraps around is a fault too. `GBS` may name another build to evaluate with.

mod calls;
mod mutate;

use std::collections::HashSet;
use std::path::Path;
use std::process::{Command, ExitCode};
use std::time::{Duration, Instant};

use mutate::Mutator;

/// Set when this program is to be `gbs`, so that a crash or a hang in the evaluator is seen from outside.
const AS_GBS: &str = "GBS_FUZZ_CHILD";

fn main() -> ExitCode {
    if std::env::var_os(AS_GBS).is_some() {
        gbs::main();
    }
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let number = |index: usize| arguments.get(index).and_then(|text| text.parse::<u64>().ok());
    let (Some(target @ ("lexer" | "parser" | "evaluator")), Some(minutes)) =
        (arguments.first().map(String::as_str), number(1))
    else {
        eprintln!("usage: fuzz lexer|parser|evaluator MINUTES [SEED]");
        return ExitCode::from(2);
    };
    let work = || fuzz(target, Duration::from_secs(60 * minutes), number(2).unwrap_or(0));
    let faults = std::thread::scope(|scope| {
        let thread = std::thread::Builder::new().stack_size(gbs_interp::STACK_BYTES).spawn_scoped(scope, work);
        thread.expect("a thread").join().expect("a fuzzer without faults of its own")
    });
    if faults == 0 { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}

fn fuzz(target: &str, duration: Duration, seed: u64) -> usize {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let finds = root.join("target/fuzz");
    std::fs::create_dir_all(&finds).expect("a folder for the finds");
    let mut mutator = Mutator::new(&root, seed);
    let (start, mut count, mut kinds) = (Instant::now(), 0u64, HashSet::new());
    while start.elapsed() < duration {
        count += 1;
        let input = match target {
            "lexer" => mutator.bytes(),
            "evaluator" if count % 3 > 0 => calls::program(&mut mutator).into_bytes(),
            _ => mutator.tokens().into_bytes(),
        };
        let faults = match target {
            "evaluator" => evaluate(&input),
            _ => std::panic::catch_unwind(|| read(&input))
                .err()
                .map(|_| format!("panic {}", kinds.len()))
                .into_iter()
                .collect(),
        };
        for fault in faults.into_iter().filter(|fault| kinds.insert(fault.clone())) {
            let path = finds.join(format!("{target}-{seed}-{count}.gbs"));
            std::fs::write(&path, &input).expect("room for the find");
            println!("{}: {fault}", path.display());
        }
    }
    println!("{target}: {count} inputs in {} s, {} kinds of fault", start.elapsed().as_secs(), kinds.len());
    kinds.len()
}

/// Lexes and parses, and checks that every span lies on characters of the text.
fn read(bytes: &[u8]) {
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

/// Runs the input as a piped session, which goes on after errors, and describes what should never happen.
fn evaluate(input: &[u8]) -> Vec<String> {
    let folder = tempfile::tempdir().expect("a temporary folder");
    let [script, transcript] = ["input", "output"].map(|name| folder.path().join(name));
    std::fs::write(&script, input).expect("room for the input");
    let output = Command::new(
        std::env::var_os("GBS").map_or_else(|| std::env::current_exe().expect("this program"), Into::into),
    )
    .args(["--sandbox", "--timeout", "1", "--max-memory", "300M", "--threads", "1"])
    .envs([(AS_GBS, "1"), ("GBS_SHOW_PANICS", "1"), ("RUST_BACKTRACE", "0")])
    .current_dir(&folder)
    .stdin(std::fs::File::open(script).expect("the input"))
    .stdout(std::fs::File::create(&transcript).expect("room for the output"))
    .output()
    .expect("a child process");
    let errors = String::from_utf8_lossy(&output.stderr);
    let panics = errors.lines().filter_map(|line| line.split_once("panicked at "));
    let mut faults: Vec<String> = panics.map(|(_, place)| format!("panic at {place}")).collect();
    // An orderly stop is reported with its place and a hint; a forced one is not.
    let was_forced = errors.lines().last().is_some_and(|line| line.starts_with("error: stopped at"));
    if was_forced || output.status.code().is_none() {
        let shown = String::from_utf8_lossy(&std::fs::read(transcript).unwrap_or_default()).into_owned();
        let last = shown.lines().rfind(|line| line.starts_with('i')).and_then(|line| line.split_once(" : "));
        let what = if was_forced { "slow to stop".into() } else { output.status.to_string() };
        faults.push(format!("{what} near `{:.100}`", last.unwrap_or_default().1));
    }
    faults
}
