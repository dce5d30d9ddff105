//! In a sandbox, `exit` ends only the file that it is written in, so that no file can skip another's checks.

use std::path::Path;

use gbs_syntax::{Lexeme, lexemes};

use super::Session;
use crate::base::{Error, ErrorKind, Location, Result};
use crate::eval::Entry;

const EXITS: [&str; 2] = ["exit", "quit"];

impl Session {
    /// What becomes of the error that ended a statement. An `exit` stands only if it is the running file's own:
    /// written there by name, and reached through no other file's code.
    pub(super) fn confine(&self, error: Error, entry: &Entry) -> Result<()> {
        let is_redefined = || EXITS.iter().any(|name| self.interpreter.globals.is_assigned(name));
        let is_own = || !is_redefined() && error.location().is_some_and(|place| is_plain_exit(place, error.calls()));
        if ends_loaded_file(&error, entry.input()) {
            Ok(())
        } else if matches!(error.kind(), ErrorKind::Exit(_)) && !is_own() {
            Err(error
                .into_failure("under `--sandbox`, `exit` can end only the file that it is written in")
                .hint("to leave a function, use `return`; to end a file that is loaded, use `end`"))
        } else {
            Err(error)
        }
    }
}

/// Whether the statement does nothing but load a file, and that file ended itself with status 0.
fn ends_loaded_file(exit: &Error, statement: &str) -> bool {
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
