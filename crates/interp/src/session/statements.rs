//! The statement loop: reading, running and showing each statement, and going on after a failure.

use std::path::Path;
use std::rc::Rc;

use gbs_syntax::{Lexeme, Span, Statement, lexemes, transcript};

use super::Session;
use crate::base::{Error, ErrorKind, Location, Result, Source};
use crate::eval::{Entry, Event};

const EXITS: [&str; 2] = ["exit", "quit"];

/// Why the running of an input ended. Any error has been told in an event.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Ending {
    /// There was no more of it.
    Completed,
    /// It said `end`.
    SaidEnd,
    /// A statement failed, was interrupted or called `exit`.
    Stopped(ErrorKind),
}

impl Entry {
    /// Becomes a later statement of the same text. No line is counted twice.
    fn advance(&mut self, number: usize, span: Span, is_last: bool) {
        let passed = self.location.span.start as usize..span.start as usize;
        for character in self.location.source.text.get(passed).unwrap_or_default().chars() {
            (self.line, self.column) =
                if character == '\n' { (self.line + 1, 1) } else { (self.line, self.column + 1) };
        }
        (self.number, self.location.span, self.is_last) = (number, span, is_last);
    }
}

impl Session {
    /// Runs an input, and tells the front end of each statement. Code stops at its first error. A saved or pasted
    /// transcript goes on, as the session that it records did.
    pub fn submit(&mut self, source: &Rc<Source>) -> Ending {
        if !transcript::is_transcript(&source.text, |name| self.interpreter.globals.is_assigned(name)) {
            return self.run_statements(source, false);
        }
        self.submit_parts(source, &transcript::inputs(&source.text), 0)
    }

    /// Runs pieces of code that follow `lines_before` lines of `file`. It goes on after a failure, and after an
    /// interruption too if the front end resets the watch on being told of it.
    pub fn submit_parts(&mut self, file: &Source, parts: &[String], mut lines_before: usize) -> Ending {
        for part in parts {
            // Empty lines stand for what came before, so that errors give the right line.
            let text = "\n".repeat(lines_before) + part;
            let source = Rc::new(Source { name: file.name.clone(), text, path: file.path.clone() });
            match self.run_statements(&source, true) {
                Ending::Completed => lines_before += part.lines().count(),
                ending => return ending,
            }
        }
        Ending::Completed
    }

    fn run_statements(&mut self, source: &Rc<Source>, goes_on: bool) -> Ending {
        let _entered = self.enter();
        let location = Location { source: source.clone(), span: Span::default() };
        let (mut entry, mut start) = (Entry { number: 0, location, line: 1, column: 1, is_last: false }, 0);
        loop {
            let program = self.interpreter.parse(&source.text, start);
            let last = program.statements.len().checked_sub(1).filter(|_| program.error.is_none());
            for (index, statement) in program.statements.into_iter().enumerate() {
                start = statement.text.end as usize;
                self.tell_comments(source, statement.comments);
                entry.advance(self.next_number(), statement.text, Some(index) == last);
                match self.attend(&entry, |session| session.run_and_show(&entry, statement)) {
                    Some(kind @ ErrorKind::Exit(_)) => return Ending::Stopped(kind),
                    Some(kind) if !goes_on || self.watch().check().is_err() => return Ending::Stopped(kind),
                    _ => {}
                }
            }
            let Some(error) = program.error else {
                self.tell_comments(source, program.closing_comments);
                return if program.says_end { Ending::SaidEnd } else { Ending::Completed };
            };
            entry.advance(self.next_number(), error.lines(&source.text, start), false);
            start = entry.location.span.end as usize;
            match self.attend(&entry, |session| Err(session.interpreter.reading_error(&error, source))) {
                // The middle of a statement that is too long to read is no place to go on from.
                Some(kind) if !goes_on || kind != ErrorKind::Failure => return Ending::Stopped(kind),
                _ if error.incomplete => return Ending::Completed,
                _ => {}
            }
        }
    }

    /// There is no statement to fail if these cannot be drawn.
    fn tell_comments(&self, source: &Source, comments: Span) {
        if !comments.range().is_empty() {
            let _ = self.interpreter.emit(Event::Comments(&source.text[comments.range()]));
        }
    }

    /// Does the work of one statement between its first event and its last, and gives the kind of any error.
    fn attend(&mut self, entry: &Entry, work: impl FnOnce(&mut Session) -> Result<()>) -> Option<ErrorKind> {
        let (mut work, mut outcome) = (Some(work), self.interpreter.emit(Event::Started(entry)));
        let panic = self.interpreter.host.clone().contain(&mut || {
            if let Some(work) = work.take_if(|_| outcome.is_ok()) {
                outcome = work(self);
            }
        });
        if let Some(detail) = panic {
            self.interpreter.recover();
            let error = Error::new("gbs failed here through a bug of its own, and no fault of yours")
                .hint(format!("your variables are still there; please report this input, with \"{detail}\""));
            outcome = Err(error.at(entry.location.span).leaving(&entry.location.source));
        }
        let told = outcome.as_ref().err().map_or(Ok(()), |error| self.interpreter.emit(Event::Error(error)));
        let finished = self.interpreter.emit(Event::Finished);
        outcome.and(told).and(finished).err().map(|error| error.kind())
    }

    fn run_and_show(&mut self, entry: &Entry, statement: Statement) -> Result<()> {
        let is_silent = statement.silent;
        let value = match self.interpreter.run_statement(&entry.location.source, statement) {
            Err(exit) if self.interpreter.host.confines_exit() => return self.confine(exit, entry),
            result => result?,
        };
        if is_silent || value.is_null() {
            return Ok(());
        }
        let event = if value.class_name() == "Picture" { Event::Picture(&value) } else { Event::Value(&value) };
        // Drawing a value can take long too, and be stopped.
        self.interpreter.guarded(|cx| cx.emit(event).map(Into::into)).map(drop)
    }

    /// What a sandbox makes of the error that ended a statement. So that no file can skip another's checks, an `exit`
    /// stands only if it is the running file's own: written there by name, and reached through no other file's code.
    fn confine(&self, error: Error, entry: &Entry) -> Result<()> {
        let is_redefined = || EXITS.iter().any(|name| self.interpreter.globals.is_assigned(name));
        let is_own = || !is_redefined() && error.location().is_some_and(|place| is_plain_exit(place, error.calls()));
        if ends_loaded_file(&error, entry.input()) {
            Ok(())
        } else if matches!(error.kind(), ErrorKind::Exit(_)) && !is_own() {
            let error = error.into_failure("under `--sandbox`, `exit` can end only the file that it is written in");
            Err(error.hint("to leave a function, use `return`; to end a file that is loaded, use `end`"))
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
