//! The sweep: every law of `tests/sweep/*.laws` in every awkward ring. `tests/sweep/rings.txt` gives the format.

use std::collections::HashSet;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::Path;

use gbs_interp::help::{self, Topic};
use gbs_interp::{ErrorKind, Session, Source};

use crate::{Verdict, files, quiet_session, read, root};

/// A line `[WORDS] CODE`: a ring with the traits that it lacks, or a law with those that it asks for.
struct Row<'a> {
    line: usize,
    words: Vec<&'a str>,
    code: &'a str,
}

enum Answer {
    True,
    Refusal(String),
    Fault(String),
}

pub fn check(path: &Path) -> Verdict {
    let (table, text) = (read(&root().join("tests/sweep/rings.txt")), read(path));
    let traits: Vec<&str> = after("trait ", &table).filter_map(|line| line.split(' ').next()).collect();
    let (rings, laws) = (rows(&table, &traits)?, rows(&text, &traits)?);
    let definitions = after("let ", &text).collect::<Vec<_>>().join("\n");
    let (mut failures, mut has_held) = (Vec::new(), vec![false; laws.len()]);
    for ring in &rings {
        let mut session = quiet_session();
        run(&mut session, &format!("has = name -> not member(name, {{{}}})\n{definitions}", quoted(&ring.words)))?;
        for (law, has_held) in laws.iter().zip(&mut has_held).filter(|(law, _)| law.is_tried_in(ring)) {
            run(&mut session, ring.code)?;
            let fault = match answer(&mut session, law.code) {
                Answer::True => {
                    *has_held = true;
                    continue;
                }
                Answer::Refusal(_) if law.words.iter().any(|needed| ring.words.contains(needed)) => continue,
                Answer::Refusal(message) => format!("refused: {message}"),
                Answer::Fault(fault) => fault,
            };
            failures.push(format!("{}:{}: {}\n  in {}\n  {fault}", path.display(), law.line, law.code, ring.code));
        }
    }
    let idle = laws.iter().zip(has_held).filter(|(_, has_held)| !has_held);
    failures.extend(idle.map(|(law, _)| format!("{}:{}: this law is true in no ring", path.display(), law.line)));
    if failures.is_empty() { Ok(()) } else { Err(failures.join("\n")) }
}

/// Every function of the chapters on algebra is named by some law.
pub fn check_coverage() -> Verdict {
    const CHAPTERS: [&str; 9] =
        ["Rings", "Polynomials", "Matrices", "Ideals", "Modules", "Hilbert", "Homology", "Solving", "Discrete"];
    let text: String = files("tests/sweep", "laws").iter().map(|path| read(path)).collect();
    let code = text
        .lines()
        .filter(|line| !line.starts_with("--"))
        .map(|line| line.split_once("] ").filter(|_| line.starts_with('[')).map_or(line, |law| law.1));
    let named: HashSet<&str> = code.flat_map(|line| line.split(|c: char| !c.is_alphanumeric() && c != '\'')).collect();
    let (subjects, mut missing) = (help::subjects(), Vec::new());
    for chapter in CHAPTERS {
        let (_, topics) = subjects.iter().find(|(title, _)| title == chapter).ok_or(format!("no chapter {chapter}"))?;
        let is_named = |topic: &&Topic| topic.aliases().iter().chain([&topic.name()]).any(|name| named.contains(name));
        missing.extend(topics.iter().filter(|topic| !is_named(topic)).map(|topic| topic.name()));
    }
    if missing.is_empty() { Ok(()) } else { Err(format!("no law in tests/sweep names {}", missing.join(", "))) }
}

impl Row<'_> {
    fn is_tried_in(&self, ring: &Row) -> bool {
        self.words.iter().all(|word| match word.split_once(':') {
            Some((condition, name)) => ring.words.contains(&name) == (condition == "unless"),
            None => true,
        })
    }
}

fn after<'a>(keyword: &'a str, text: &'a str) -> impl Iterator<Item = &'a str> {
    text.lines().filter_map(move |line| line.strip_prefix(keyword))
}

fn rows<'a>(text: &'a str, traits: &[&str]) -> Result<Vec<Row<'a>>, String> {
    let is_row = |text: &str| !text.is_empty() && !["--", "let ", "trait "].iter().any(|start| text.starts_with(start));
    let row = |(text, line): (&'a str, usize)| {
        let parts = text.strip_prefix('[').and_then(|rest| rest.split_once(']'));
        let (words, code) = parts.ok_or(format!("line {line} does not start with traits in brackets"))?;
        let words: Vec<&str> = words.split_whitespace().collect();
        match words.iter().find(|word| !traits.contains(&word.trim_start_matches("if:").trim_start_matches("unless:")))
        {
            Some(unknown) => Err(format!("line {line}: there is no trait {unknown}")),
            None => Ok(Row { line, words, code: code.trim() }),
        }
    };
    text.lines().zip(1..).filter(|(text, _)| is_row(text)).map(row).collect()
}

fn quoted(words: &[&str]) -> String {
    words.iter().map(|word| format!("{word:?}")).collect::<Vec<_>>().join(", ")
}

fn run(session: &mut Session, code: &str) -> Verdict {
    session.run(&Source::new("setup", code)).map(drop).map_err(|error| format!("{code}\nerror: {error}"))
}

fn answer(session: &mut Session, law: &str) -> Answer {
    match catch_unwind(AssertUnwindSafe(|| session.run(&Source::new("law", law)).map(|value| value.text()))) {
        Ok(Ok(text)) if text == "true" => Answer::True,
        Ok(Ok(text)) => Answer::Fault(format!("gave {text}")),
        Ok(Err(error)) if error.kind() == ErrorKind::Failure => Answer::Refusal(error.to_string()),
        Ok(Err(error)) => Answer::Fault(format!("stopped: {error}")),
        Err(_) => Answer::Fault("panicked".into()),
    }
}
