//! What earlier releases offered, in terms of what has taken its place.
#![allow(deprecated)]

use std::cell::RefCell;
use std::io::{self, Write};
use std::path::PathBuf;
use std::rc::Rc;

use gbs_kernel::Watch;
use gbs_syntax::{Expr, Program, Statement, SyntaxError};

use crate::base::{Error, Result, Source};
use crate::eval::Event;
use crate::host::{Native, Sandbox, between_calls};
use crate::session::Session;
use crate::value::Value;

/// Takes the working of `explain` as LaTeX, in place of its being printed.
#[deprecated(note = "give `Session::with_front_end` a host, and draw its events")]
pub type Typesetter = Box<dyn FnMut(&str)>;

#[deprecated(note = "give `Session::with_front_end` a host, and draw its events")]
pub struct Settings {
    /// Where `print` writes.
    pub output: Box<dyn Write>,
    /// Where `stderr` writes.
    pub errors: Box<dyn Write>,
    pub watch: Watch,
    /// The size of the stack of the thread that runs the session.
    pub stack_bytes: usize,
    /// With this, no file is written, and none is read outside this folder. It must be a canonical path.
    pub sandbox: Option<PathBuf>,
    pub typesetter: Option<Typesetter>,
}

impl Default for Settings {
    /// No output, and the stack that Rust gives a new thread.
    fn default() -> Settings {
        Settings {
            output: Box::new(std::io::sink()),
            errors: Box::new(std::io::sink()),
            watch: Watch::default(),
            stack_bytes: 2 << 20,
            sandbox: None,
            typesetter: None,
        }
    }
}

/// The value of a statement, and the number that it is known by, as in `o5`.
#[deprecated(note = "`Session::submit` tells of each statement in events")]
pub struct Outcome {
    pub number: usize,
    pub value: Value,
}

/// Both the events and `Session::output` write to it.
#[derive(Clone)]
struct Shared(Rc<RefCell<Box<dyn Write>>>);

impl Write for Shared {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.borrow_mut().write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.borrow_mut().flush()
    }
}

impl Session {
    #[deprecated(note = "use `Session::with_front_end`")]
    pub fn new(settings: Settings) -> Session {
        let Settings { output, mut errors, watch, stack_bytes, sandbox, mut typesetter } = settings;
        let output = Shared(Rc::new(RefCell::new(output)));
        let (mut out, its_watch) = (output.clone(), watch.clone());
        let draw = move |event: Event| match event {
            Event::Text(text) => out.write_all(text.as_bytes()),
            Event::Flush => out.flush(),
            Event::Remark(text) => out.flush().and_then(|()| errors.write_all(text.as_bytes())),
            Event::Warning(warning) => out.flush().and_then(|()| writeln!(errors, "warning: {warning}")),
            Event::Working(working) => {
                let drawn =
                    if typesetter.is_some() { working.latex() + "\n" } else { working.text(usize::MAX) + "\n\n" };
                match &mut typesetter {
                    _ if its_watch.check().is_err() => {}
                    Some(typeset) => typeset(&drawn),
                    None => out.write_all(drawn.as_bytes())?,
                }
                Ok(())
            }
            _ => Ok(()),
        };
        let native = Native::default().with_stack(stack_bytes);
        let mut session = match sandbox {
            Some(folder) => Session::with_front_end(Sandbox::new(native, folder), watch, draw),
            None => Session::with_front_end(native, watch, draw),
        };
        session.released_output = Box::new(output);
        session
    }

    /// Where `print` writes, in a session made by [`new`](Self::new).
    #[deprecated(note = "what is printed comes as `Event::Text`")]
    pub fn output(&mut self) -> &mut dyn Write {
        &mut self.released_output
    }

    /// Reads the statements from the byte `start` on, for as long as the watch allows.
    #[deprecated(note = "`Session::submit` runs the statements of a text")]
    pub fn parse(&self, text: &str, start: usize) -> Program {
        self.interpreter.parse(text, start)
    }

    /// Why [`parse`](Self::parse) did not reach the end.
    #[deprecated(note = "`Session::submit` runs the statements of a text")]
    pub fn reading_error(&mut self, error: &SyntaxError, source: &Rc<Source>) -> Error {
        self.interpreter.reading_error(error, source)
    }

    /// Runs a statement of `source` as the prompt does: it is numbered, and its value becomes `oo`.
    #[deprecated(note = "`Session::submit` runs the statements of a text")]
    pub fn run_statement(&mut self, source: &Rc<Source>, statement: &Statement) -> Result<Outcome> {
        self.run_expression(source, statement.expr.clone())
    }

    /// The same for the statement's expression. If the watch stops while the value is then being written out, that
    /// unwinds to the caller's `catch_errors`.
    #[deprecated(note = "`Session::submit` runs the statements of a text")]
    pub fn run_expression(&mut self, source: &Rc<Source>, expression: Expr) -> Result<Outcome> {
        let (_entered, number, watch) = (self.enter(), self.next_number(), self.watch().clone());
        let silent =
            source.text.get(expression.span.end as usize..).is_some_and(|rest| rest.trim_start().starts_with(';'));
        let statement = Statement { text: expression.span, expr: expression, silent, comments: Default::default() };
        let value = self.interpreter.run_statement(source, statement)?;
        between_calls(move || watch.check().unwrap_or_else(|error| error.unwind()));
        Ok(Outcome { number, value })
    }

    /// Forgets the calls that were under way when a panic was caught.
    #[deprecated(note = "`Session::submit` runs the statements of a text")]
    pub fn recover(&mut self) {
        self.interpreter.recover();
    }

    /// Turns the interruption that an alarm caused into an error that `try` can catch.
    #[deprecated(note = "`Session::submit` runs the statements of a text")]
    pub fn answer_alarm(&mut self, error: Error) -> Error {
        self.interpreter.answer_alarm(error)
    }
}
