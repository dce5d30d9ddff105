//! A seeded mutation fuzzer, run on request:
//!
//!     cargo run --profile checked -p gbs-tests --example fuzz -- lexer|parser|evaluator MINUTES [SEED]
//!
//! It starts from the project's own cases, scripts and examples, and saves one input for each kind of fault in
//! `target/fuzz`. `GBS` may name another build to evaluate with.

mod calls;
mod checks;
mod mutate;
mod values;

use std::collections::HashSet;
use std::path::Path;
use std::process::ExitCode;
use std::time::Instant;

use calls::Calls;
use mutate::Mutator;

fn main() -> ExitCode {
    if std::env::var_os(checks::AS_GBS).is_some() {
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
    let work = || fuzz(target, minutes, number(2).unwrap_or(0));
    let faults = std::thread::scope(|scope| {
        let thread = std::thread::Builder::new().stack_size(gbs_interp::STACK_BYTES).spawn_scoped(scope, work);
        thread.expect("a thread").join().expect("a fuzzer without faults of its own")
    });
    if faults == 0 { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}

/// Gives the number of kinds of fault.
fn fuzz(target: &str, minutes: u64, seed: u64) -> usize {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let finds = root.join("target/fuzz");
    std::fs::create_dir_all(&finds).expect("a folder for the finds");
    let (mut mutator, calls) = (Mutator::new(&root, seed), Calls::new());
    let (mut kinds, mut reached) = (HashSet::new(), HashSet::new());
    let (start, mut count) = (Instant::now(), 0u64);
    for minute in 1..=minutes {
        while start.elapsed().as_secs() < 60 * minute {
            count += 1;
            let input = match (target, count % 4) {
                ("lexer", _) => mutator.bytes(),
                ("parser", _) | (_, 0) => mutator.tokens().into_bytes(),
                (_, 1) => calls.examples(&mut mutator).into_bytes(),
                _ => calls.declared(&mut mutator).into_bytes(),
            };
            let findings = if target == "evaluator" { checks::evaluate(&input) } else { checks::read(&input) };
            reached.extend(findings.reached);
            for fault in findings.faults.into_iter().filter(|fault| kinds.insert(fault.clone())) {
                let path = finds.join(format!("{target}-{seed}-{count}.gbs"));
                std::fs::write(&path, &input).expect("room for the find");
                println!("{}: {fault}", path.display());
            }
        }
        println!("{target}: {count} inputs in {minute} min, {} kinds of fault", kinds.len());
    }
    if target == "evaluator" {
        let names = calls.topics.iter().map(|topic| topic.name());
        let missed: Vec<&str> = names.filter(|name| !reached.contains(*name)).collect();
        println!("{} functions gave a value, and these did not: {}", reached.len(), missed.join(", "));
    }
    kinds.len()
}
