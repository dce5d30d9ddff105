//! Compares gbs with Macaulay2 on seeded random programs, on request:
//!
//!     cargo build --release
//!     cargo run --release -p gbs-tests --example differential -- PROGRAMS [SEED [TOPIC]]
//!
//! `$M2` and `$GBS` name other programs than `M2` and the release build. Each program is the set-up of one topic of
//! `programs.txt` and then many of its checks. `reference.m2` defines for Macaulay2 the functions that only gbs has.
//! With `$LENIENT` set, it also shows what gbs answers and Macaulay2 refuses.

mod grammar;

use std::collections::{BTreeMap, HashMap};
use std::ffi::OsString;
use std::fs::File;
use std::process::{Command, ExitCode, Stdio};
use std::time::Duration;

use grammar::Grammar;

const CHECKS_PER_PROGRAM: usize = 25;
const PROGRAMS_PER_PROCESS: usize = 100;
const POLL: Duration = Duration::from_millis(50);
/// A process that prints nothing for this many polls is stopped, and the rest of its program goes unanswered.
const PATIENCE: usize = 1200;
const REFUSED: &str = "error";
const LENIENT: &str = "refused by Macaulay2 only";

struct Program {
    setup: String,
    /// Each expression, with the template that it came from.
    checks: Vec<(String, &'static str)>,
}

/// By the numbers of the program and the check.
type Answers = HashMap<(usize, usize), String>;

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let number = |index: usize| arguments.get(index).and_then(|text| text.parse::<u64>().ok());
    let text = std::fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/differential/programs.txt"));
    let mut grammar = Grammar::new(text.expect("the grammar").leak(), number(1).unwrap_or(0));
    let topic = arguments.get(2).map(String::as_str);
    let Some(count) = number(0).filter(|_| topic.is_none_or(|topic| grammar.has(&format!("{topic}Setup")))) else {
        eprintln!("usage: differential PROGRAMS [SEED [TOPIC]]");
        return ExitCode::from(2);
    };
    let programs: Vec<Program> = (0..count).map(|_| draw(&mut grammar, topic)).collect();
    let macaulay2 = std::env::var_os("M2").unwrap_or("M2".into());
    let theirs = answers(&macaulay2, include_str!("reference.m2"), &programs);
    let ours = answers(&std::env::var_os("GBS").unwrap_or("target/release/gbs".into()), "", &programs);
    report(&programs, &ours, &theirs)
}

fn draw(grammar: &mut Grammar<'static>, topic: Option<&str>) -> Program {
    let topic = topic.unwrap_or_else(|| grammar.choose("topic"));
    let setup = grammar.expand(&format!("${topic}Setup"), 0);
    let check = |_| {
        let template = grammar.choose(topic);
        (grammar.expand(template, 1), template)
    };
    Program { setup, checks: (0..CHECKS_PER_PROGRAM).map(check).collect() }
}

fn script(prelude: &str, programs: &[Program], first: usize) -> String {
    let mut script = format!("{prelude}\n");
    for (number, program) in programs.iter().enumerate().skip(first).take(PROGRAMS_PER_PROCESS) {
        // A prime field is written as `K` for as long as that holds it, which must not outlast a program.
        script += &format!("<< \"@{number}\" << endl << flush;\nK = null;\n{}\n", program.setup);
        for (index, (check, _)) in program.checks.iter().enumerate() {
            // In a function, so that its local names do not hide the variables of later programs.
            let answer = format!("try toString((() -> ({check}))()) else \"{REFUSED}\"");
            script += &format!("<< \"@{number} {index} \" | ({answer}) << endl << flush;\n");
        }
    }
    script
}

/// Runs the programs in batches, starting again after any program that ends its process.
fn answers(system: &OsString, prelude: &str, programs: &[Program]) -> Answers {
    let (mut answers, mut next) = (Answers::new(), 0);
    while next < programs.len() {
        let (output, first) = (run(system, &script(prelude, programs, next)), next);
        for line in output.lines().filter_map(|line| line.strip_prefix('@')) {
            let mut fields = line.splitn(3, ' ');
            let mut number = || fields.next().and_then(|field| field.parse::<usize>().ok());
            let (Some(program), check) = (number(), number()) else { continue };
            next = program + 1;
            answers.extend(check.map(|check| ((program, check), fields.next().unwrap_or_default().to_owned())));
        }
        assert!(next > first, "{} ran nothing; is there a syntax error in the grammar?", system.display());
    }
    answers
}

fn run(system: &OsString, script: &str) -> String {
    let folder = tempfile::tempdir().expect("a temporary folder");
    let (input, output) = (folder.path().join("programs.m2"), folder.path().join("answers.txt"));
    std::fs::write(&input, script).expect("a temporary file");
    let mut command = Command::new(system);
    command.arg("--script").arg(&input).stdin(Stdio::null()).stderr(Stdio::null());
    let started = command.stdout(File::create(&output).expect("a temporary file")).spawn();
    let mut child = started.unwrap_or_else(|error| panic!("cannot start {}: {error}", system.display()));
    let (mut length, mut silence) = (0, 0);
    while child.try_wait().expect("a child process").is_none() {
        std::thread::sleep(POLL);
        let now = std::fs::metadata(&output).map_or(0, |metadata| metadata.len());
        (length, silence) = (now, if now > length { 0 } else { silence + 1 });
        if silence > PATIENCE {
            child.kill().expect("a child process");
        }
    }
    String::from_utf8_lossy(&std::fs::read(&output).expect("a temporary file")).into_owned()
}

/// Shows the shortest example of each verdict on each template, other than agreement.
fn report(programs: &[Program], ours: &Answers, theirs: &Answers) -> ExitCode {
    let (mut counts, mut examples) = (BTreeMap::<&str, usize>::new(), BTreeMap::<(&str, &str), String>::new());
    for (number, program) in programs.iter().enumerate() {
        for (index, (check, template)) in program.checks.iter().enumerate() {
            let [ours, theirs] = [ours, theirs].map(|answers| answers.get(&(number, index)).map(String::as_str));
            let verdict = match (ours, theirs) {
                (_, None) => "unanswered by Macaulay2",
                (None, _) => "DISAGREE: unanswered by gbs",
                (Some(REFUSED), Some(REFUSED)) => "refused by both",
                _ if ours == theirs => "agree",
                (_, Some(REFUSED)) => LENIENT,
                (Some(REFUSED), _) => "DISAGREE: refused by gbs only",
                _ => "DISAGREE",
            };
            *counts.entry(verdict).or_default() += 1;
            let [ours, theirs] = [ours, theirs].map(|answer| answer.unwrap_or_default());
            let example = format!("{}\n  {check}\n  gbs: {ours:.300}\n  M2:  {theirs:.300}", program.setup);
            let shortest = examples.entry((verdict, template)).or_insert_with(|| example.clone());
            if example.len() < shortest.len() {
                *shortest = example;
            }
        }
    }
    let is_shown = |verdict: &str| {
        verdict.starts_with("DISAGREE") || (verdict == LENIENT && std::env::var_os("LENIENT").is_some())
    };
    for ((verdict, _), example) in examples.iter().filter(|((verdict, _), _)| is_shown(verdict)) {
        println!("{verdict}\n  {example}");
    }
    counts.iter().for_each(|(verdict, count)| println!("{count:>7} {verdict}"));
    if counts.keys().any(|verdict| verdict.starts_with("DISAGREE")) { ExitCode::FAILURE } else { ExitCode::SUCCESS }
}
