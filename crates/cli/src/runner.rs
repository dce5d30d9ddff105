//! Runs texts statement by statement, and shows what comes of each.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::rc::Rc;
use std::sync::Arc;

use gbs_interp::{Error, ErrorKind, Location, STACK_BYTES, Session, Settings, Source};
use gbs_kernel::catch_errors;
use gbs_syntax::{Span, Statement};

use crate::format::{Entry, Printer};
use crate::output::Errors;
use crate::report::{Place, Problem};
use crate::sandbox;
use crate::supervisor::{Stop, Supervisor};

/// Why a text did not run to its end. It has been reported already.
pub enum Halt {
    Failed,
    Stopped(Stop),
    Exit(i32),
}

impl Halt {
    pub fn status(&self) -> i32 {
        match *self {
            Halt::Failed => crate::FAILURE,
            Halt::Stopped(stop) => stop.status(),
            Halt::Exit(status) => status,
        }
    }
}

pub struct Runner {
    pub printer: Printer,
    pub supervisor: Supervisor,
    pub session: Session,
    is_sandboxed: bool,
}

impl Runner {
    pub fn new(printer: Printer, supervisor: Supervisor, settings: Settings) -> Runner {
        let (output, errors) = (Box::new(printer.session_output()), Box::new(Errors(printer.output.clone())));
        let (typesetter, is_sandboxed) = (printer.typesetter(), settings.sandbox.is_some());
        let session = Session::new(Settings { output, errors, typesetter, stack_bytes: STACK_BYTES, ..settings });
        Runner { printer, supervisor, session, is_sandboxed }
    }

    /// Prepares to wait for input.
    pub fn rest(&mut self) {
        self.supervisor.finish_job();
        self.printer.output.end_line();
        self.printer.output.send();
    }

    /// Runs a text up to its first error.
    pub fn run(&mut self, source: &Rc<Source>) -> Result<(), Halt> {
        self.run_with(source, Err).map(drop)
    }

    /// Goes on after errors and the memory limit, which it notes in `status`. Says whether the text said `end`.
    pub fn run_past_errors(&mut self, source: &Rc<Source>, status: &mut i32) -> Result<bool, Halt> {
        let supervisor = self.supervisor.clone();
        self.run_with(source, |halt| {
            *status = halt.status();
            match halt {
                Halt::Failed => {}
                Halt::Stopped(Stop::Memory(_)) => supervisor.resume(),
                _ => return Err(halt),
            }
            Ok(())
        })
    }

    fn run_with(
        &mut self,
        source: &Rc<Source>,
        mut on_halt: impl FnMut(Halt) -> Result<(), Halt>,
    ) -> Result<bool, Halt> {
        let text = source.text.as_str();
        let (mut start, mut place, mut counted) = (0, Place::start_of(&source.name), 0);
        let mut entry = |number, comments: Span, span: Span, is_last| {
            let reached = (span.start as usize).max(counted);
            place.advance(&text[std::mem::replace(&mut counted, reached)..reached]);
            let [comments, input] = [comments, span].map(|part| text[part.range()].to_owned());
            Entry { number, place: place.clone(), comments, input, is_last }
        };
        loop {
            let program = self.session.parse(text, start);
            let count = program.statements.len();
            for (index, statement) in program.statements.into_iter().enumerate() {
                let is_last = index + 1 == count && program.error.is_none();
                let entry = entry(self.session.next_number(), statement.comments, statement.text, is_last);
                start = statement.text.end as usize;
                self.run_statement(source, statement, Arc::new(entry)).or_else(&mut on_halt)?;
            }
            let Some(error) = program.error else {
                self.printer.comments(&text[program.closing_comments.range()]);
                return Ok(program.says_end);
            };
            let (from, to) = (error.span.start as usize, error.span.end as usize);
            let line_start = text[..from].rfind('\n').map_or(0, |at| at + 1).max(start).min(from);
            start = text[to..].find('\n').map_or(text.len(), |length| to + length);
            let span = Span { start: line_start as u32, end: start as u32 };
            let entry = entry(self.session.next_number(), Span::default(), span, false);
            self.printer.before(&entry);
            let failure = self.session.reading_error(&error, source);
            match self.report(&entry, failure) {
                Halt::Failed => on_halt(Halt::Failed)?,
                // The middle of a statement that is too long to read is no place to go on from.
                halt => return Err(halt),
            }
            if error.incomplete {
                return Ok(false);
            }
        }
    }

    fn run_statement(&mut self, source: &Rc<Source>, statement: Statement, entry: Arc<Entry>) -> Result<(), Halt> {
        self.printer.before(&entry);
        let (printer, its_entry) = (self.printer.clone(), entry.clone());
        self.supervisor.start_statement(Box::new(move |stop| {
            printer.after(&its_entry, None, Some(&Problem::unstoppable(stop, &its_entry.place)));
        }));
        let location = Location { source: source.clone(), span: statement.text };
        let attempt = catch_unwind(AssertUnwindSafe(|| {
            let value = self.session.run_expression(source, statement.expr)?.value;
            // Writing out a value can take long too, and unwinds if it must stop.
            let shown = Some(&value).filter(|value| !statement.silent && !value.is_null());
            catch_errors(|| self.printer.after(&entry, shown, None))
                .map_err(|error| self.session.answer_alarm(error.into()))
        }));
        self.supervisor.finish_statement();
        self.printer.output.clear_progress();
        match attempt {
            Ok(Err(exit)) if self.is_sandboxed && sandbox::ends_loaded_file(&exit, &entry.input) => {
                self.printer.after(&entry, None, None);
                Ok(())
            }
            Ok(outcome) => outcome.map_err(|error| self.report(&entry, error)),
            Err(panic) => {
                self.session.recover();
                self.printer.after(&entry, None, Some(&Problem::internal(&*panic, location)));
                Err(Halt::Failed)
            }
        }
    }

    fn report(&self, entry: &Entry, error: Error) -> Halt {
        let (problem, halt) = match (error.kind(), self.supervisor.reason_to_stop()) {
            (ErrorKind::Exit(_), _) if self.is_sandboxed && !sandbox::is_own(&error, &self.session) => {
                (sandbox::refusal(error), Halt::Failed)
            }
            (ErrorKind::Exit(status), _) => {
                self.printer.after_exit(entry);
                return Halt::Exit(status);
            }
            (ErrorKind::Interrupted, Some(stop)) => {
                (Problem { message: stop.message(), hints: stop.hints(), ..error.into() }, Halt::Stopped(stop))
            }
            _ => (error.into(), Halt::Failed),
        };
        self.printer.after(entry, None, Some(&problem));
        halt
    }
}
