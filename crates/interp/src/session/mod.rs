//! A session as programs use it.

pub mod help;

use std::io::Write;
use std::path::PathBuf;
use std::rc::Rc;

use gbs_kernel::Watch;
use gbs_syntax::{Expr, Program, Statement, SyntaxError};

use crate::base::{Error, Result, Source};
use crate::eval::Interpreter;
use crate::host::{Entered, Host, Native, Sandbox, enter};
use crate::library::{EXPLAINER, VOCABULARY};
use crate::value::{Symbol, Value};

/// The stack that a thread needs for a session to reach the limit on recursion.
pub const STACK_BYTES: usize = 256 << 20;

/// Takes the working of `explain` as LaTeX, in place of its being printed.
pub type Typesetter = Box<dyn FnMut(&str)>;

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
pub struct Outcome {
    pub number: usize,
    pub value: Value,
}

pub struct Session(Interpreter);

impl Session {
    pub fn new(settings: Settings) -> Session {
        let native = Native::default().with_stack(settings.stack_bytes);
        let host: Rc<dyn Host> = match settings.sandbox {
            Some(folder) => Rc::new(Sandbox::new(native, folder)),
            None => Rc::new(native),
        };
        let mut interpreter = Interpreter::new(host, settings.watch, &VOCABULARY, EXPLAINER);
        (interpreter.output, interpreter.errors) = (settings.output, settings.errors);
        interpreter.typesetter = settings.typesetter;
        Session(interpreter)
    }

    fn enter(&self) -> Entered {
        enter(&self.0.host, self.0.watch())
    }

    pub fn watch(&self) -> &Watch {
        self.0.watch()
    }

    pub fn output(&mut self) -> &mut dyn Write {
        &mut self.0.output
    }

    /// The number that the next statement will have.
    pub fn next_number(&self) -> usize {
        self.0.statements_run + 1
    }

    /// The global names to which the user has given values.
    pub fn user_names(&self) -> Vec<&'static str> {
        self.0.globals.assigned().map(Symbol::name).collect()
    }

    /// Runs a whole text as a script, and gives its last value.
    pub fn run(&mut self, source: &Rc<Source>) -> Result<Value> {
        let _entered = self.enter();
        self.0.run(source)
    }

    pub fn parse(&self, text: &str, start: usize) -> Program {
        self.0.parse(text, start)
    }

    pub fn reading_error(&mut self, error: &SyntaxError, source: &Rc<Source>) -> Error {
        self.0.reading_error(error, source)
    }

    pub fn run_statement(&mut self, source: &Rc<Source>, statement: &Statement) -> Result<Outcome> {
        self.run_expression(source, statement.expr.clone())
    }

    pub fn run_expression(&mut self, source: &Rc<Source>, expression: Expr) -> Result<Outcome> {
        let _entered = self.enter();
        self.0.run_expression(source, expression).map(|(number, value)| Outcome { number, value })
    }

    pub fn recover(&mut self) {
        self.0.recover();
    }

    pub fn answer_alarm(&mut self, error: Error) -> Error {
        self.0.answer_alarm(error)
    }

    pub fn cancel_alarm(&mut self) {
        self.0.alarm = None;
    }
}
