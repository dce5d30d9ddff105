//! Under `--sandbox`, `exit` ends only the file that it is written in, so that no file can skip another's checks.

use std::path::Path;

use gbs_interp::{Error, ErrorKind, Location, Session};
use gbs_syntax::{Lexeme, lexemes};

use crate::report::Problem;

const EXITS: [&str; 2] = ["exit", "quit"];

/// Whether an `exit` is the running file's own: written there by name, and reached through no other file's code.
pub fn is_own(exit: &Error, session: &Session) -> bool {
    let is_redefined = session.user_names().iter().any(|name| EXITS.contains(name));
    !is_redefined && exit.location().is_some_and(|place| is_plain_exit(place, exit.calls()))
}

/// Whether the statement does nothing but load a file, and that file ended itself with status 0.
pub fn ends_loaded_file(exit: &Error, statement: &str) -> bool {
    if exit.kind() != ErrorKind::Exit(0) {
        return false;
    }
    let is_padding = |lexeme, text| lexeme == Lexeme::Comment || ["(", ")", ";"].contains(&text);
    let tokens = lexemes(statement).map(|(lexeme, range)| (lexeme, &statement[range]));
    let tokens: Vec<_> = tokens.filter(|&(lexeme, text)| !is_padding(lexeme, text)).collect();
    let [(_, "load" | "needs" | "input"), (Lexeme::String, name)] = tokens[..] else { return false };
    let (Some(place), Some((_, inner_calls))) = (exit.location(), exit.calls().split_last()) else { return false };
    let loaded = Path::new(name.trim_matches(['"', '/'])).file_name();
    let is_in_loaded = place.source.path.as_ref().is_some_and(|path| path.file_name() == loaded);
    is_in_loaded && is_plain_exit(place, inner_calls)
}

fn is_plain_exit(place: &Location, calls: &[Location]) -> bool {
    let code = &place.source.text[place.span.range()];
    let is_in_same_file =
        |call: &Location| call.source.name == place.source.name && call.source.path == place.source.path;
    lexemes(code).next().is_some_and(|(_, word)| EXITS.contains(&&code[word])) && calls.iter().all(is_in_same_file)
}

pub fn refusal(exit: Error) -> Problem {
    Problem {
        message: "under `--sandbox`, `exit` can end only the file that it is written in".into(),
        hints: vec!["to leave a function, use `return`; to end a file that is loaded, use `end`".into()],
        ..exit.into()
    }
}
