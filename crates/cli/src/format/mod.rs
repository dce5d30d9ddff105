//! The ways of showing a run.

mod json;
mod latex;
mod text;

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use gbs_interp::{Markup, Value};
use gbs_kernel::Watch;

use crate::output::Output;
use crate::report::{Place, Problem, Severity};

#[derive(Clone, Copy, PartialEq)]
pub enum Format {
    /// Only what the script prints.
    Script,
    /// That, and the last value alone.
    LastValue,
    /// Each statement with its comments, then its value.
    Transcript,
    /// The values of a transcript, cut if they are huge.
    Prompt,
    Json,
    Latex,
}

/// One statement, in a form that the supervisor's thread can hold too.
#[derive(Clone)]
pub struct Entry {
    pub number: usize,
    pub place: Place,
    pub input: Arc<str>,
    pub is_last: bool,
}

/// What came of a statement.
struct Answer<'a> {
    /// `None` if the statement failed, or hid its value, or had none.
    value: Option<&'a Value>,
    problem: Option<&'a Problem>,
    /// What it printed, in the formats that hold that back.
    printed: String,
    notes: Notes,
}

/// What else belongs in the JSON object of the running statement.
#[derive(Clone, Default)]
struct Notes {
    comments: String,
    warnings: Vec<serde_json::Value>,
}

#[derive(Clone)]
pub struct Printer {
    pub format: Format,
    pub output: Output,
    pub colors_errors: bool,
    /// Where the session prints, if the format does not let that go straight out.
    held: Option<Output>,
    notes: Arc<Mutex<Notes>>,
    /// `None` follows the terminal.
    fixed_width: Option<usize>,
}

impl Printer {
    pub fn new(format: Format, output: Output, fixed_width: Option<usize>) -> Printer {
        let held = matches!(format, Format::Json | Format::Latex).then(Output::capturing);
        Printer { format, output, colors_errors: false, held, notes: Arc::default(), fixed_width }
    }

    fn notes(&self) -> MutexGuard<'_, Notes> {
        self.notes.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn width(&self) -> usize {
        let terminal = || console::Term::stdout().size_checked().map(|(_, columns)| usize::from(columns).max(20));
        self.fixed_width.or_else(terminal).unwrap_or(80)
    }

    pub fn open(&self) {
        if self.format == Format::Latex {
            self.output.print(latex::PREAMBLE);
            self.output.end_with(latex::END);
        }
    }

    pub fn comments(&self, comments: &str) {
        self.notes().comments = comments.into();
        match self.format {
            Format::Transcript => self.output.print(&format!("{comments}\n")),
            Format::Latex => self.output.print(&latex::comments(comments)),
            _ => self.output.log(|| format!("{comments}\n")),
        }
    }

    pub fn entry(&self, entry: &gbs_interp::Entry) -> Entry {
        let place = Place { file: entry.location.source.name.clone(), line: entry.line, column: entry.column };
        Entry { number: entry.number, place, input: entry.input().into(), is_last: entry.is_last }
    }

    pub fn before(&self, entry: &Entry) {
        match self.format {
            Format::Transcript => self.output.print(&text::input(entry)),
            Format::Latex => self.output.print(&latex::input(entry)),
            _ => self.output.log(|| text::input(entry)),
        }
    }

    pub fn text(&self, text: &str) {
        self.held.as_ref().unwrap_or(&self.output).print(text);
    }

    /// Drawing gives up if the watch stops, and then nothing is printed.
    pub fn working(&self, working: &Markup, watch: &Watch) {
        let drawn = if self.format == Format::Latex { working.latex() } else { working.text(self.width()) };
        match &self.held {
            _ if watch.check().is_err() => {}
            Some(held) if self.format == Format::Latex => self.output.print(&latex::working(&held.take(), &drawn)),
            _ => self.text(&(drawn + "\n\n")),
        }
    }

    pub fn warning(&self, warning: &Problem) {
        self.output.print_error(&warning.render(Severity::Warning, self.colors_errors));
        if self.format == Format::Json {
            self.notes().warnings.extend(warning.location.iter().map(|at| json::problem(warning, &Place::of(at))));
        }
    }

    pub fn error(&self, error: &Problem) {
        self.output.print_error(&error.render(Severity::Error, self.colors_errors));
    }

    /// Ends a statement with its value. Says whether it did, which it does not if the watch stops the drawing.
    pub fn value(&self, entry: &Entry, value: &Value, watch: &Watch) -> bool {
        let shown = self.ending(entry, Some(value), None);
        watch.check().map(|()| self.end_with(shown)).is_ok()
    }

    pub fn no_value(&self, entry: &Entry, error: Option<&Problem>) {
        error.inspect(|error| self.error(error));
        self.end_with(self.ending(entry, None, error));
    }

    /// A document still needs the entry of a statement that calls `exit`.
    pub fn after_exit(&self, entry: &Entry) {
        if self.held.is_some() {
            self.no_value(entry, None);
        }
    }

    /// What follows a statement, if anything does in this format.
    fn ending(&self, entry: &Entry, value: Option<&Value>, problem: Option<&Problem>) -> Option<String> {
        let printed = self.held.as_ref().map(Output::copy).unwrap_or_default();
        // A copy, since the supervisor may need the lock while a value is being drawn.
        let notes = self.notes().clone();
        let answer = Answer { value, problem, printed, notes };
        Some(match (self.format, value) {
            (Format::Json, _) => json::object(entry, &answer),
            (Format::Latex, _) => latex::answer(entry, &answer),
            (Format::LastValue, Some(value)) if entry.is_last => value.markup().text(self.width()) + "\n",
            (Format::Script | Format::LastValue, _) => return None,
            (_, Some(value)) => {
                let cuts = self.format == Format::Prompt && console::Term::stdout().is_term();
                text::value(entry.number, value, self.width(), cuts)
            }
            (_, None) => "\n".into(),
        })
    }

    fn end_with(&self, ending: Option<String>) {
        *self.notes() = Notes::default();
        let Some(ending) = ending else { return };
        self.held.as_ref().map(Output::take);
        self.output.end_line();
        self.output.print(&ending);
    }
}
