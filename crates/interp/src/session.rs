//! A running interpreter: its variables, its output, and the running of statements.

use std::io::Write;
use std::path::PathBuf;
use std::rc::Rc;

use gbs_kernel::Watch;
use gbs_kernel::number::Random;
use gbs_syntax::{Expr, ExprKind, Name, Program, Statement, SyntaxError};

use crate::eval::Stack;
use crate::files::Files;
use crate::library::Alarm;
use crate::prelude::*;
use crate::resolve::{Globals, resolve};
use crate::source::Source;
use crate::value::disposal;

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

pub struct Session {
    pub(crate) globals: Globals,
    pub(crate) stack: Stack,
    pub(crate) files: Files,
    pub(crate) alarm: Option<Alarm>,
    pub(crate) random: Random,
    /// The texts that are being run, outermost first.
    pub(crate) running: Vec<Rc<Source>>,
    pub(crate) statements_run: usize,
    /// Whether the calls being made stand directly in the operand of `explain`.
    pub(crate) explaining: bool,
    pub(crate) explanation: crate::library::Explanation,
    /// The rings of Hilbert series and Hilbert polynomials, by the name of their variable.
    pub(crate) shared_rings: rustc_hash::FxHashMap<&'static str, crate::algebra::Ring>,
    /// The working so far, under `tex explain`.
    pub(crate) collected_latex: Option<String>,
    pub(crate) typesetter: Option<Typesetter>,
    pub(crate) errors: Box<dyn Write>,
    output: Box<dyn Write>,
    watch: Watch,
}

impl Session {
    pub fn new(settings: Settings) -> Session {
        disposal::mark_stack(settings.stack_bytes);
        crate::limits::follow(&settings.watch);
        Session {
            globals: Globals::new(),
            stack: Stack::new(settings.stack_bytes),
            files: Files::new(settings.sandbox),
            alarm: None,
            random: Random::new(0),
            running: Vec::new(),
            statements_run: 0,
            explaining: false,
            explanation: Default::default(),
            shared_rings: Default::default(),
            collected_latex: None,
            typesetter: settings.typesetter,
            errors: settings.errors,
            output: settings.output,
            watch: settings.watch,
        }
    }

    pub fn watch(&self) -> &Watch {
        &self.watch
    }

    pub fn output(&mut self) -> &mut dyn Write {
        &mut self.output
    }

    /// The number that the next statement will have.
    pub fn next_number(&self) -> usize {
        self.statements_run + 1
    }

    /// The global names to which the user has given values.
    pub fn user_names(&self) -> Vec<&'static str> {
        self.globals.assigned().map(Symbol::name).collect()
    }

    /// Runs a whole text as a script, and gives its last value.
    pub fn run(&mut self, source: &Rc<Source>) -> Result<Value> {
        self.run_to_last(source).map(|(value, is_hidden)| if is_hidden { Value::Null } else { value })
    }

    /// Runs a text whose `:=` names are its own, and gives its last value even after a `;`.
    pub(crate) fn run_apart(&mut self, source: &Rc<Source>) -> Result<Value> {
        let outer_scope = std::mem::take(&mut self.globals.file_scope);
        let result = self.run_to_last(source);
        self.globals.file_scope = outer_scope;
        result.map(|(value, _)| value)
    }

    /// The last value, and whether a `;` hides it.
    fn run_to_last(&mut self, source: &Rc<Source>) -> Result<(Value, bool)> {
        let program = self.parse(&source.text, 0);
        let mut last = (Value::Null, false);
        for statement in program.statements {
            last = (self.evaluate(source, statement.expr)?, statement.silent);
        }
        program.error.map_or(Ok(last), |error| Err(self.reading_error(&error, source)))
    }

    /// Reads the statements from the byte `start` on, for as long as the watch allows.
    pub fn parse(&self, text: &str, start: usize) -> Program {
        gbs_syntax::parse_unless(text, start, &|| self.watch.check().is_err())
    }

    /// Why [`parse`](Self::parse) did not reach the end.
    pub fn reading_error(&mut self, error: &SyntaxError, source: &Rc<Source>) -> Error {
        match self.watch.check() {
            Ok(()) => Error::from_syntax(error, source),
            Err(stop) => self.answer_alarm(stop.into()).at(error.span).leaving(source),
        }
    }

    /// Runs a statement of `source` as the prompt does: it is numbered, and its value becomes `oo`.
    pub fn run_statement(&mut self, source: &Rc<Source>, statement: &Statement) -> Result<Outcome> {
        self.run_expression(source, statement.expr.clone())
    }

    /// The same for the statement's expression, which is used up and so needs no room for a copy.
    pub fn run_expression(&mut self, source: &Rc<Source>, expression: Expr) -> Result<Outcome> {
        self.statements_run += 1;
        let number = self.statements_run;
        let value = self.evaluate(source, expression)?;
        if !value.is_null() {
            self.symbol(&format!("o{number}")).set(value.clone());
            let mut newer = Some(value.clone());
            for name in ["oo", "ooo", "oooo"] {
                let symbol = self.symbol(name);
                let older = symbol.has_value().then(|| symbol.value());
                symbol.reset(std::mem::replace(&mut newer, older));
            }
        }
        Ok(Outcome { number, value })
    }

    fn evaluate(&mut self, source: &Rc<Source>, statement: Expr) -> Result<Value> {
        let (span, is_name) = (statement.span, matches!(statement.kind, ExprKind::Name(_)));
        let outer = self.running.len();
        self.running.push(source.clone());
        let result = self.guarded(|session| {
            let lambda = resolve(statement, source, &mut session.globals)?;
            let value = session.run_frame(&lambda, &[], &[])?;
            if is_name { crate::library::run_if_command(session, value) } else { Ok(value) }
        });
        self.running.truncate(outer);
        if outer == 0 {
            disposal::free_the_rest();
        }
        let is_remark = source.text[span.range()].starts_with("# ");
        let advice = is_remark.then_some("`#` gives a length; a comment starts with `--`");
        result.map_err(|error| error.hint_if_any(advice).at(span).leaving(source))
    }

    /// Runs `work`, and leaves the stack as it was even if the kernel unwinds.
    pub(crate) fn guarded(&mut self, work: impl FnOnce(&mut Session) -> Result<Value>) -> Result<Value> {
        let (mark, explaining) = (self.stack.mark(), self.explaining);
        let result = gbs_kernel::catch_errors(|| work(self));
        self.stack.restore(mark);
        self.explaining = explaining;
        result.unwrap_or_else(|error| Err(error.into())).map_err(|error| self.answer_alarm(error))
    }

    /// Forgets the calls that were under way when a panic was caught.
    pub fn recover(&mut self) {
        self.stack.restore(Default::default());
        self.running.clear();
        self.collected_latex = None;
        self.explaining = false;
    }

    /// The global symbol of this name.
    pub(crate) fn symbol(&mut self, name: &str) -> Symbol {
        self.globals.symbol(Name::new(name))
    }

    pub(crate) fn write(&mut self, text: &str) -> Result<()> {
        self.output.write_all(text.as_bytes()).map_err(crate::files::output_error)
    }

    /// Writes a line of output.
    pub(crate) fn print(&mut self, line: &str) -> Result<()> {
        self.write(line)?;
        self.write("\n")
    }
}
