//! The ways of showing a run.

mod json;
mod latex;
mod text;

use gbs_interp::{Typesetter, Value};

use crate::output::Output;
use crate::report::{Place, Problem};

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

/// One statement.
pub struct Entry {
    pub number: usize,
    pub place: Place,
    pub comments: String,
    pub input: String,
    pub is_last: bool,
}

/// What came of a statement.
struct Answer<'a> {
    /// `None` if the statement failed, or hid its value, or had none.
    value: Option<&'a Value>,
    problem: Option<&'a Problem>,
    /// What it printed, in the formats that hold that back.
    printed: String,
}

#[derive(Clone)]
pub struct Printer {
    pub format: Format,
    pub output: Output,
    pub colors_errors: bool,
    /// Where the session prints, if the format does not let that go straight out.
    held: Option<Output>,
    /// `None` follows the terminal.
    fixed_width: Option<usize>,
}

impl Printer {
    pub fn new(format: Format, output: Output, fixed_width: Option<usize>) -> Printer {
        let held = matches!(format, Format::Json | Format::Latex).then(Output::capturing);
        Printer { format, output, colors_errors: false, held, fixed_width }
    }

    /// Where the session is to print.
    pub fn session_output(&self) -> Output {
        self.held.as_ref().unwrap_or(&self.output).clone()
    }

    pub fn width(&self) -> usize {
        let terminal = || console::Term::stdout().size_checked().map(|(_, columns)| usize::from(columns).max(20));
        self.fixed_width.or_else(terminal).unwrap_or(80)
    }

    pub fn typesetter(&self) -> Option<Typesetter> {
        (self.format == Format::Latex).then(|| latex::typesetter(self.session_output(), self.output.clone()))
    }

    pub fn open(&self) {
        if self.format == Format::Latex {
            self.output.print(latex::PREAMBLE);
            self.output.end_with(latex::END);
        }
    }

    pub fn comments(&self, comments: &str) {
        match self.format {
            _ if comments.is_empty() => {}
            Format::Transcript => self.output.print(&format!("{comments}\n")),
            Format::Latex => self.output.print(&latex::comments(comments)),
            _ => self.output.log(|| format!("{comments}\n")),
        }
    }

    pub fn before(&self, entry: &Entry) {
        self.comments(&entry.comments);
        match self.format {
            Format::Transcript => self.output.print(&text::input(entry)),
            Format::Latex => self.output.print(&latex::input(entry)),
            _ => self.output.log(|| text::input(entry)),
        }
    }

    /// A document still needs the entry of a statement that calls `exit`.
    pub fn after_exit(&self, entry: &Entry) {
        if self.held.is_some() {
            self.after(entry, None, None);
        }
    }

    pub fn after(&self, entry: &Entry, value: Option<&Value>, problem: Option<&Problem>) {
        if let Some(problem) = problem {
            self.output.print_error(&problem.render(self.colors_errors));
        }
        let answer = || Answer { value, problem, printed: self.held.as_ref().map(Output::copy).unwrap_or_default() };
        let shown = match (self.format, value) {
            (Format::Json, _) => json::object(entry, &answer()),
            (Format::Latex, _) => latex::answer(entry, &answer()),
            (Format::LastValue, Some(value)) if entry.is_last => value.display(self.width()) + "\n",
            (Format::Script | Format::LastValue, _) => return,
            (_, Some(value)) => {
                let cuts = self.format == Format::Prompt && console::Term::stdout().is_term();
                text::value(entry.number, value, self.width(), cuts)
            }
            (_, None) => "\n".into(),
        };
        // Only now, since writing out the value may have been stopped.
        self.held.as_ref().map(Output::take);
        self.output.end_line();
        self.output.print(&shown);
    }
}
