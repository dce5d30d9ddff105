//! Runs texts statement by statement, and shows what comes of each.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::rc::Rc;

use gbs_interp::{Error, ErrorKind, Location, STACK_BYTES, Session, Settings, Source, Value};
use gbs_kernel::catch_errors;
use gbs_syntax::{Span, Statement};

use crate::format::{Answer, Entry, Printer};
use crate::output::{Errors, Output};
use crate::report::Problem;
use crate::supervisor::Supervisor;

/// Why a text did not run to its end.
pub enum Halt {
    /// An error, already reported.
    Failed,
    /// Ctrl-C or a limit, already reported, with the exit status that it calls for.
    Stopped(i32),
    Exit(i32),
}

impl Halt {
    pub fn status(&self) -> i32 {
        match *self {
            Halt::Failed => crate::FAILURE,
            Halt::Stopped(status) | Halt::Exit(status) => status,
        }
    }
}

pub struct Runner {
    pub printer: Printer,
    pub supervisor: Supervisor,
    pub session: Session,
    /// Where the session prints, if the format does not let that go straight out.
    held: Option<Output>,
    pub colors_errors: bool,
}

/// How far the lines of a text have been counted.
#[derive(Default)]
struct LineCounter {
    offset: usize,
    newlines: usize,
}

impl LineCounter {
    fn line_at(&mut self, text: &str, offset: usize) -> usize {
        let offset = offset.max(self.offset);
        self.newlines += text[std::mem::replace(&mut self.offset, offset)..offset].matches('\n').count();
        self.newlines + 1
    }
}

impl Runner {
    pub fn new(printer: Printer, supervisor: Supervisor, settings: Settings) -> Runner {
        let held = printer.format.holds_printed_text().then(Output::capturing);
        let output = Box::new(held.clone().unwrap_or_else(|| printer.output.clone()));
        let errors = Box::new(Errors(printer.output.clone()));
        let typesetter = held.as_ref().and_then(|held| printer.typesetter(held));
        let session = Session::new(Settings { output, errors, typesetter, stack_bytes: STACK_BYTES, ..settings });
        Runner { printer, supervisor, session, held, colors_errors: false }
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

    /// Goes on after errors, which it notes in `status`. Says whether the text said `end`.
    pub fn run_past_errors(&mut self, source: &Rc<Source>, status: &mut i32) -> Result<bool, Halt> {
        self.run_with(source, |halt| {
            *status = halt.status();
            if matches!(halt, Halt::Failed) { Ok(()) } else { Err(halt) }
        })
    }

    fn run_with(
        &mut self,
        source: &Rc<Source>,
        mut on_halt: impl FnMut(Halt) -> Result<(), Halt>,
    ) -> Result<bool, Halt> {
        let text = source.text.as_str();
        let (mut start, mut lines) = (0, LineCounter::default());
        let mut entry = |number, comments: Span, span: Span, is_last| Entry {
            number,
            line: lines.line_at(text, span.start as usize),
            comments: &text[comments.range()],
            location: Location { source: source.clone(), span },
            is_last,
        };
        loop {
            let program = gbs_syntax::parse_from(text, start);
            let count = program.statements.len();
            // Taking the statements frees each tree once it has run.
            for (index, statement) in program.statements.into_iter().enumerate() {
                let is_last = index + 1 == count && program.error.is_none();
                let entry = entry(self.session.next_number(), statement.comments, statement.text, is_last);
                self.run_statement(&statement, &entry).or_else(&mut on_halt)?;
                start = statement.text.end as usize;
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
            self.conclude(&entry, None, Some(Error::from_syntax(&error, source).into()));
            on_halt(Halt::Failed)?;
            if error.incomplete {
                return Ok(false);
            }
        }
    }

    fn run_statement(&mut self, statement: &Statement, entry: &Entry) -> Result<(), Halt> {
        self.printer.before(entry);
        let (supervisor, output) = (self.supervisor.clone(), self.printer.output.clone());
        let attempt = catch_unwind(AssertUnwindSafe(|| {
            let run = || {
                let value = self.session.run_statement(&entry.location.source, statement)?.value;
                // Writing out a value can take long too, and unwinds if it must stop.
                let shown = Some(&value).filter(|value| !statement.silent && !value.is_null());
                catch_errors(|| self.conclude(entry, shown, None))
                    .map_err(|error| self.session.answer_alarm(error.into()))
            };
            supervisor.supervise(&output, run)
        }));
        let (problem, halt) = match attempt {
            Ok(Ok(())) => return Ok(()),
            Ok(Err(error)) => match (error.kind(), self.supervisor.reason_to_stop()) {
                (ErrorKind::Exit(status), _) => {
                    if self.held.is_some() {
                        self.conclude(entry, None, None);
                    }
                    return Err(Halt::Exit(status));
                }
                (ErrorKind::Interrupted, Some(stop)) => {
                    let hints = stop.hint().into_iter().map(String::from).collect();
                    (Problem { message: stop.message(), hints, ..error.into() }, Halt::Stopped(stop.status()))
                }
                _ => (error.into(), Halt::Failed),
            },
            Err(panic) => {
                self.session.recover();
                (Problem::internal(&*panic, &entry.location), Halt::Failed)
            }
        };
        self.conclude(entry, None, Some(problem));
        Err(halt)
    }

    fn conclude(&self, entry: &Entry, value: Option<&Value>, problem: Option<Problem>) {
        if let Some(problem) = &problem {
            self.printer.output.print_error(&problem.render(self.colors_errors));
        }
        let printed = self.held.as_ref().map(Output::take).unwrap_or_default();
        self.printer.after(entry, &Answer { value, problem: problem.as_ref(), printed });
    }
}
