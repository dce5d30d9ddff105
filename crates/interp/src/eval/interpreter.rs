//! A running interpreter: its variables, its output, and the running of statements.

use std::cell::RefCell;
use std::path::PathBuf;
use std::rc::Rc;

use gbs_kernel::Watch;
use gbs_kernel::number::{Integer, Random};
use gbs_syntax::{ExprKind, Name, Outline, Program, Span, Statement, SyntaxError};
use rustc_hash::FxHashMap;

use super::equations::Denominators;
use super::stack::Stack;
use super::system::Alarm;
use super::{Event, Explainer, Explanation, FrontEnd, output_error};
use crate::base::{Error, Result, Source, error};
use crate::declare::Vocabulary;
use crate::host::Host;
use crate::resolve::{Globals, Node, resolve};
use crate::value::{Function, LongStrings, Ring, Symbol, Value};

/// The functions that need no brackets when they make up a whole statement.
const COMMANDS: [&str; 7] = ["exit", "restart", "clearAll", "clearOutput", "listUserSymbols", "help", "viewHelp"];

pub(crate) struct Interpreter {
    pub host: Rc<dyn Host>,
    pub globals: Globals,
    pub(super) stack: Stack,
    /// What `load` and `needs` have read.
    pub loaded: Vec<PathBuf>,
    /// The packages that have been asked for, the latest last.
    pub packages: Vec<&'static str>,
    pub alarm: Option<Alarm>,
    pub random: Random,
    /// The texts that are being run, outermost first.
    pub running: Vec<Rc<Source>>,
    pub statements_run: usize,
    pub(super) explainer: Explainer,
    /// Whether the calls being made stand directly in the operand of `explain`.
    pub explaining: bool,
    pub explanation: Explanation,
    /// The rings of Hilbert series and Hilbert polynomials, by the name of their variable.
    pub shared_rings: FxHashMap<&'static str, Ring>,
    /// The prime fields that have been given names, which a later `ZZ/p` takes too.
    pub(super) prime_fields: FxHashMap<Integer, Ring>,
    /// The working so far, under `tex explain`.
    pub collected_latex: Option<String>,
    pub(super) denominators: Option<Denominators>,
    /// The statement before, if its value was a number or, as the flag says, a polynomial.
    last_sum: Option<(Outline, Rc<Source>, bool)>,
    pub long_strings: LongStrings,
    pub front_end: FrontEnd,
    /// The warnings of the call that is under way, which has yet to give them its place.
    pub(super) warnings: RefCell<Vec<Error>>,
    watch: Watch,
}

impl Interpreter {
    pub(crate) fn new(
        host: Rc<dyn Host>,
        watch: Watch,
        vocabulary: &'static Vocabulary,
        explainer: Explainer,
        front_end: FrontEnd,
    ) -> Self {
        Interpreter {
            globals: Globals::new(vocabulary),
            stack: Stack::new(host.stack_bytes()),
            loaded: Vec::new(),
            packages: Vec::new(),
            alarm: None,
            random: Random::new(0),
            running: Vec::new(),
            statements_run: 0,
            explainer,
            explaining: false,
            explanation: Default::default(),
            shared_rings: Default::default(),
            prime_fields: Default::default(),
            collected_latex: None,
            denominators: None,
            last_sum: None,
            long_strings: Default::default(),
            front_end,
            warnings: Default::default(),
            host,
            watch,
        }
    }

    pub(crate) fn wrong_type(&self, expected: &str, found: &Value) -> Error {
        self.globals.wrong_type(expected, found)
    }

    /// Tells the user of a likely slip, at the place of the running call. It changes no value.
    pub(crate) fn warn(&self, warning: Error) {
        self.warnings.borrow_mut().push(warning);
    }

    /// ZZ/p, under its name if it has one.
    pub(crate) fn prime_field(&self, prime: &Integer) -> Result<Ring> {
        self.prime_fields.get(prime).cloned().map_or_else(|| Ring::modulo(prime), Ok)
    }

    pub(crate) fn watch(&self) -> &Watch {
        &self.watch
    }

    /// Runs a whole text as a script, and gives its last value.
    pub(crate) fn run(&mut self, source: &Rc<Source>) -> Result<Value> {
        self.run_to_last(source).map(|(is_hidden, value)| if is_hidden { Value::Null } else { value })
    }

    /// Runs a text whose `:=` names are its own, and gives its last value even after a `;`.
    pub(crate) fn run_apart(&mut self, source: &Rc<Source>) -> Result<Value> {
        let outer_scope = std::mem::take(&mut self.globals.file_scope);
        let result = self.run_to_last(source);
        self.globals.file_scope = outer_scope;
        result.map(|(_, value)| value)
    }

    /// Whether a `;` hides the last value, and that value.
    fn run_to_last(&mut self, source: &Rc<Source>) -> Result<(bool, Value)> {
        let program = self.parse(&source.text, 0);
        let mut last = (false, Value::Null);
        for statement in program.statements {
            last = (statement.silent, self.evaluate(source, statement)?);
        }
        program.error.map_or(Ok(last), |error| Err(self.reading_error(&error, source)))
    }

    /// Reads the statements from the byte `start` on, for as long as the watch allows.
    pub(crate) fn parse(&self, text: &str, start: usize) -> Program {
        gbs_syntax::parse_unless(text, start, &|| self.watch.check().is_err())
    }

    /// Why [`parse`](Self::parse) did not reach the end.
    pub(crate) fn reading_error(&mut self, error: &SyntaxError, source: &Rc<Source>) -> Error {
        match self.watch.check() {
            Ok(()) => Error::from_syntax(error, source),
            Err(stop) => self.answer_alarm(stop.into()).at(error.span).leaving(source),
        }
    }

    /// Runs a statement as the prompt does: it gets a number, and its value becomes `oo`.
    pub(crate) fn run_statement(&mut self, source: &Rc<Source>, statement: Statement) -> Result<Value> {
        self.statements_run += 1;
        let number = self.statements_run;
        let value = self.evaluate(source, statement)?;
        if !value.is_null() {
            self.symbol(&format!("o{number}")).set(value.clone());
            let mut newer = Some(value.clone());
            for name in ["oo", "ooo", "oooo"] {
                let symbol = self.symbol(name);
                let older = symbol.has_value().then(|| symbol.value());
                symbol.reset(std::mem::replace(&mut newer, older));
            }
        }
        Ok(value)
    }

    fn evaluate(&mut self, source: &Rc<Source>, statement: Statement) -> Result<Value> {
        let (span, is_name) = (statement.expr.span, matches!(statement.expr.kind, ExprKind::Name(_)));
        let outline = Outline::of(&statement);
        let outer = self.running.len();
        self.running.push(source.clone());
        let result = self.guarded(|session| {
            let lambda = resolve(statement.expr, source, &mut session.globals)?;
            let value = session.run_frame(&lambda, &[], &[])?;
            session.doubt_wrapping(outline, source, &lambda.body, &value);
            let is_command = |it: &Function| it.library_name().is_some_and(|name| COMMANDS.contains(&name));
            match &value {
                Value::Function(function) if is_name && is_command(function) => session.call(function, &[]),
                _ => Ok(value),
            }
        });
        self.running.truncate(outer);
        let result = self.give_warnings(source, span).and(result);
        let is_remark = source.text[span.range()].starts_with("# ");
        let advice = is_remark.then_some("`#` gives a length; a comment starts with `--`");
        result.map_err(|error| error.hint_if_any(advice).at(span).leaving(source))
    }

    /// Warns of a polynomial that is wrapped before a `+` or `-`. It is told of each statement that has run.
    fn doubt_wrapping(&mut self, own: Outline, source: &Rc<Source>, body: &Node, value: &Value) {
        let (is_term, is_polynomial) = (value.is_ring_element(), matches!(value, Value::Element(_)));
        let this = is_term.then(|| (own, source.clone(), is_polynomial));
        let Some((earlier, its_source, was_polynomial)) = std::mem::replace(&mut self.last_sum, this) else { return };
        let Some(sign) = own.continuing_sign(&earlier, &source.text, &|| self.is_written_out(body)) else { return };
        // At the prompt, each line is a text of its own.
        let is_next = match Rc::ptr_eq(source, &its_source) {
            true => own.is_on_line_after(&earlier, &source.text),
            false => source.path.is_none() && its_source.path.is_none(),
        };
        if is_next && is_term && (is_polynomial || was_polynomial) {
            self.warn(error!("this line is a statement of its own, so the polynomial above ends without it";
                hint: "end the line above with the `{sign}`, or put the whole in brackets"));
        }
    }

    /// Runs `work` for a caller that may go on after it fails, so the watch must not stay failed.
    pub(crate) fn guarded(&mut self, work: impl FnOnce(&mut Interpreter) -> Result<Value>) -> Result<Value> {
        let (mark, explaining) = (self.stack.mark(), self.explaining);
        let result = work(self);
        self.stack.restore(mark);
        self.explaining = explaining;
        let result = match (result, self.watch.take_failure()) {
            // A stand-in for what could not be computed may have led to an error of its own.
            (Err(error), Some(failure)) => Err(error.caused_by(failure.into())),
            (Ok(_), Some(failure)) => Err(failure.into()),
            (result, None) => result.and_then(|value| Ok(self.watch.check().map(|()| value)?)),
        };
        result.map_err(|error| self.answer_alarm(error))
    }

    /// Forgets the calls that were under way when a panic was caught.
    pub(crate) fn recover(&mut self) {
        self.stack.restore(Default::default());
        self.running.clear();
        self.denominators = None;
        self.watch.take_failure();
        self.collected_latex = None;
        self.explaining = false;
    }

    /// The global symbol of this name.
    pub(crate) fn symbol(&mut self, name: &str) -> Symbol {
        self.globals.symbol(Name::new(name))
    }

    pub(crate) fn emit(&self, event: Event) -> Result<()> {
        (self.front_end.borrow_mut())(event).map_err(output_error)
    }

    pub(super) fn give_warnings(&mut self, source: &Rc<Source>, span: Span) -> Result<()> {
        let mut warnings = self.warnings.take().into_iter().map(|warning| warning.at(span).leaving(source));
        warnings.try_for_each(|warning| self.emit(Event::Warning(&warning)))
    }

    /// Text that was made while work had to stop may be cut short, so it is not written.
    pub(crate) fn write(&self, text: &str) -> Result<()> {
        self.watch.check()?;
        self.emit(Event::Text(text))
    }

    /// Writes a line of output.
    pub(crate) fn print(&mut self, line: &str) -> Result<()> {
        self.write(line)?;
        self.write("\n")
    }
}
