//! The ways of showing a run.

mod json;
mod latex;
mod text;

use gbs_interp::{Location, Typesetter, Value};

use crate::output::Output;
use crate::report::Problem;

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
pub struct Entry<'a> {
    pub number: usize,
    pub line: usize,
    pub comments: &'a str,
    pub location: Location,
    pub is_last: bool,
}

impl Entry<'_> {
    fn input(&self) -> &str {
        &self.location.source.text[self.location.span.range()]
    }
}

/// What came of a statement.
pub struct Answer<'a> {
    /// `None` if the statement failed, or hid its value, or had none.
    pub value: Option<&'a Value>,
    pub problem: Option<&'a Problem>,
    /// What it printed, in the formats that hold that back.
    pub printed: String,
}

pub struct Printer {
    pub format: Format,
    pub output: Output,
    /// `None` follows the terminal.
    pub fixed_width: Option<usize>,
}

impl Format {
    pub fn holds_printed_text(self) -> bool {
        matches!(self, Format::Json | Format::Latex)
    }
}

impl Printer {
    pub fn width(&self) -> usize {
        let terminal = || console::Term::stdout().size_checked().map(|(_, columns)| usize::from(columns).max(20));
        self.fixed_width.or_else(terminal).unwrap_or(80)
    }

    pub fn typesetter(&self, held: &Output) -> Option<Typesetter> {
        (self.format == Format::Latex).then(|| latex::typesetter(held.clone(), self.output.clone()))
    }

    pub fn open(&self) {
        if self.format == Format::Latex {
            self.output.print(latex::PREAMBLE);
        }
    }

    pub fn close(&self) {
        if self.format == Format::Latex {
            self.output.print(latex::END);
        }
    }

    pub fn comments(&self, comments: &str) {
        match self.format {
            _ if comments.is_empty() => {}
            Format::Transcript => self.output.print(&format!("{comments}\n")),
            Format::Latex => self.output.print(&latex::comments(comments)),
            _ => {}
        }
    }

    pub fn before(&self, entry: &Entry) {
        self.comments(entry.comments);
        match self.format {
            Format::Transcript => self.output.print(&text::input(entry)),
            Format::Latex => self.output.print(&latex::input(entry)),
            _ => {}
        }
    }

    pub fn after(&self, entry: &Entry, answer: &Answer) {
        let shown = match (self.format, answer.value) {
            (Format::Json, _) => json::object(entry, answer),
            (Format::Latex, _) => latex::answer(entry, answer),
            (Format::LastValue, Some(value)) if entry.is_last => value.display(self.width()) + "\n",
            (Format::Script | Format::LastValue, _) => return,
            (_, Some(value)) => {
                let cuts = self.format == Format::Prompt && console::Term::stdout().is_term();
                text::value(entry.number, value, self.width(), cuts)
            }
            (_, None) => "\n".into(),
        };
        self.output.end_line();
        self.output.print(&shown);
    }
}
