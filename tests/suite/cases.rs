//! Cases are scripts with the right value beside each expression.
//!
//! - `EXPRESSION --> TEXT`: `toString` of the value is TEXT.
//! - `EXPRESSION --~> A ; B`: the value is a list of A and B, in either order.
//! - `EXPRESSION --> error: WORDS`: it fails, with WORDS in the message or a hint.
//! - `EXPRESSION --> warning: WORDS`, or `--> TEXT; warning: WORDS`: it warns so. No other line may warn.

use std::cell::RefCell;
use std::path::Path;
use std::rc::Rc;

use gbs_interp::{Error, Event, Session, Source};

use crate::{Verdict, read, session_with};

pub fn check(path: &Path) -> Verdict {
    let warnings = Rc::new(RefCell::new(Vec::new()));
    let heard = warnings.clone();
    let mut session = session_with(move |event| {
        if let Event::Warning(warning) = event {
            heard.borrow_mut().push(words(warning));
        }
    });
    let (mut setup, mut failures, mut count) = (String::new(), Vec::new(), 0);
    let run_setup = |session: &mut Session, code: String, line: usize| {
        session.run(&Source::from_file(path, code)).map_err(|error| format!("before line {line}: {error}"))?;
        warnings.take().pop().map_or(Ok(()), |warning| Err(format!("before line {line}: warning: {warning}")))
    };
    let text = read(path);
    for (line, number) in text.lines().zip(1..) {
        let arrow = [" -->", " --~>"].into_iter().find_map(|arrow| Some((arrow, line.split_once(arrow)?)));
        let Some((arrow, (expression, expected))) = arrow.filter(|_| !line.trim_start().starts_with("--")) else {
            setup.extend([line, "\n"]);
            continue;
        };
        run_setup(&mut session, std::mem::take(&mut setup), number)?;
        count += 1;
        let expected = expected.trim();
        let actual = answer(&mut session, expression, arrow == " --~>");
        let warned = warnings.take();
        if !agrees(expected, &actual, &warned) {
            let mut actual = actual.unwrap_or_else(|message| format!("error: {message}"));
            actual.extend(warned.iter().map(|warning| format!("; warning: {warning}")));
            failures
                .push(format!("{}:{number}: {expression}\n  expected {expected}\n  got      {actual}", path.display()));
        }
    }
    run_setup(&mut session, setup, text.lines().count() + 1)?;
    if count == 0 {
        failures.push("the file checks nothing".into());
    }
    if failures.is_empty() { Ok(()) } else { Err(failures.join("\n")) }
}

fn agrees(expected: &str, actual: &Result<String, String>, warnings: &[String]) -> bool {
    // A bare `error` would accept any error, even one from a slip in the case itself.
    let has = |message: &String, words: &str| !words.trim().is_empty() && message.contains(words.trim());
    let (outcome, is_warned_so) = match expected.split_once("warning:") {
        Some((outcome, words)) => {
            (outcome.trim_end_matches([';', ' ']), matches!(warnings, [only] if has(only, words)))
        }
        None => (expected, warnings.is_empty()),
    };
    is_warned_so
        && match actual {
            Ok(text) => text == outcome || (outcome.is_empty() && !warnings.is_empty()),
            Err(message) => outcome.strip_prefix("error:").is_some_and(|words| has(message, words)),
        }
}

fn words(error: &Error) -> String {
    format!("{error}; {}", error.hints().join("; "))
}

fn answer(session: &mut Session, expression: &str, is_unordered: bool) -> Result<String, String> {
    let code = match is_unordered {
        true => format!("demark(\" ; \", apply({expression}, toString))"),
        false => format!("toString({expression})"),
    };
    let value = session.run(&Source::new("case", code)).map_err(|error| words(&error))?;
    let text = value.text();
    let mut entries: Vec<&str> = text.trim().split(" ; ").collect();
    if is_unordered {
        entries.sort_unstable();
    }
    Ok(entries.join(" ; "))
}
