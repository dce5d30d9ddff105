//! Cases are scripts with the right value beside each expression.
//!
//! - `EXPRESSION --> TEXT`: `toString` of the value is TEXT.
//! - `EXPRESSION --~> A ; B`: the value is a list of A and B, in either order.
//! - `EXPRESSION --> error`, or `--> error: WORDS`: it fails, with WORDS in the message or a hint.

use std::path::Path;

use gbs_interp::{Session, Source};

use crate::{Verdict, quiet_session, read};

pub fn check(path: &Path) -> Verdict {
    let mut session = quiet_session();
    let (mut setup, mut failures, mut count) = (String::new(), Vec::new(), 0);
    let run_setup = |session: &mut Session, code: String, line: usize| {
        session.run(&Source::from_file(path, code)).map(drop).map_err(|error| format!("before line {line}: {error}"))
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
        let agrees = match (&actual, expected.strip_prefix("error")) {
            (Ok(text), _) => text == expected,
            (Err(message), Some(words)) => message.contains(words.trim_start_matches(':').trim()),
            (Err(_), None) => false,
        };
        if !agrees {
            let actual = actual.unwrap_or_else(|message| format!("error: {message}"));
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

fn answer(session: &mut Session, expression: &str, is_unordered: bool) -> Result<String, String> {
    let code = match is_unordered {
        true => format!("demark(\" ; \", apply({expression}, toString))"),
        false => format!("toString({expression})"),
    };
    let value =
        session.run(&Source::new("case", code)).map_err(|error| format!("{error}; {}", error.hints().join("; ")))?;
    let text = value.text();
    let mut entries: Vec<&str> = text.trim().split(" ; ").collect();
    if is_unordered {
        entries.sort_unstable();
    }
    Ok(entries.join(" ; "))
}
