//! Errors and warnings as the user sees them, drawn by ariadne.

use std::ops::Range;

use ariadne::{Color, Config, IndexType, Label, Report, ReportKind};
use gbs_interp::Location;

use crate::supervisor::Stop;

/// How many characters are shown on either side of the place of an error, and of the place itself.
const CONTEXT: usize = 60;
const MOST_LINES: usize = 6;
const MOST_CALLS: usize = 5;
const LONGEST_MESSAGE: usize = 1000;

/// Anything that went wrong while a script was run.
pub struct Problem {
    pub message: String,
    pub hints: Vec<String>,
    pub location: Option<Location>,
    pub calls: Vec<Location>,
}

impl From<&gbs_interp::Error> for Problem {
    fn from(error: &gbs_interp::Error) -> Problem {
        let (hints, calls) = (error.hints().to_vec(), error.calls().to_vec());
        Problem { message: error.message().into(), hints, location: error.location().cloned(), calls }
    }
}

/// A file's name, and a line and column counted from 1.
#[derive(Clone)]
pub struct Place {
    pub file: String,
    pub line: usize,
    pub column: usize,
}

impl Place {
    pub fn of(location: &Location) -> Place {
        let before = &location.source.text[..location.span.start as usize];
        let column = 1 + before.rsplit('\n').next().unwrap_or_default().chars().count();
        Place { file: location.source.name.clone(), line: 1 + before.matches('\n').count(), column }
    }
}

#[derive(Clone, Copy)]
pub enum Severity {
    Error,
    Warning,
}

impl Problem {
    /// A statement that had to stop and did not.
    pub fn unstoppable(stop: Stop, place: &Place) -> Problem {
        let Place { file, line, .. } = place;
        let hint = format!("a step of the statement at {file}:{line} could not be interrupted, so gbs has ended");
        let hints = stop.hints().into_iter().chain([hint]).collect();
        Problem { message: stop.message(), hints, location: None, calls: Vec::new() }
    }

    pub fn render(&self, severity: Severity, color: bool) -> String {
        let (heading, style, marker) = match severity {
            Severity::Error => ("error:", console::Style::new().red(), Color::Red),
            Severity::Warning => ("warning:", console::Style::new().yellow(), Color::Yellow),
        };
        let paint = |label, style: console::Style| style.force_styling(color).apply_to(label);
        let message = console::truncate_str(&self.message, LONGEST_MESSAGE, "...");
        let mut text = format!("{} {message}\n", paint(heading, style.bold()));
        text.extend(self.location.iter().map(|location| draw(location, marker, color)));
        for call in self.calls.iter().take(MOST_CALLS) {
            let code = call.source.text[call.span.range()].lines().next().unwrap_or_default();
            let code = printable(&console::truncate_str(code, CONTEXT, "..."));
            text += &format!("  in `{code}` at {}:{}\n", call.source.name, Place::of(call).line);
        }
        for hint in &self.hints {
            text += &format!("{} {hint}\n", paint("hint:", console::Style::new().cyan().bold()));
        }
        text
    }
}

fn draw(location: &Location, marker: Color, color: bool) -> String {
    let (excerpt, marked) = excerpt(&location.source.text, location.span.range());
    let Place { line, column, .. } = Place::of(location);
    let shown_column = excerpt[..marked.start].chars().count() + 1;
    // Empty lines before the excerpt give it its true line numbers.
    let padded = "\n".repeat(line - 1) + &excerpt;
    let place = (location.source.name.as_str(), marked.start + line - 1..marked.end + line - 1);
    let report = Report::build(ReportKind::Error, place.clone())
        .with_config(Config::new().with_color(color).with_index_type(IndexType::Byte))
        .with_label(Label::new(place.clone()).with_color(marker).with_message("here"))
        .finish();
    let mut drawn = Vec::new();
    // Writing to memory cannot fail.
    let _ = report.write((place.0, ariadne::Source::from(padded)), &mut drawn);
    // The first line is ariadne's heading, and its column counts from the start of the excerpt.
    let drawn =
        String::from_utf8_lossy(&drawn).replacen(&format!(":{line}:{shown_column} "), &format!(":{line}:{column} "), 1);
    drawn.lines().skip(1).flat_map(|line| [line.trim_end(), "\n"]).collect()
}

/// The lines around `span`, shortened to fit a screen, and where the span lies in them.
fn excerpt(text: &str, span: Range<usize>) -> (String, Range<usize>) {
    let before = text[..span.start].rsplit('\n').next().unwrap_or_default();
    let mut marked = &text[span.clone()];
    if marked.lines().nth(MOST_LINES).is_some() || marked.lines().any(|line| line.chars().nth(2 * CONTEXT).is_some()) {
        marked = first(marked.lines().next().unwrap_or_default(), CONTEXT);
    }
    let after = text[span.start + marked.len()..].lines().next().unwrap_or_default();
    let before = match before.char_indices().nth_back(CONTEXT) {
        Some((cut, _)) => format!("...{}", &before[cut..]),
        None => before.into(),
    };
    let ellipsis = if first(after, CONTEXT).len() < after.len() { "..." } else { "" };
    let [before, marked, after] = [&before, marked, first(after, CONTEXT)].map(printable);
    (
        format!("{before}{marked}{after}{ellipsis} "),
        before.len()..before.len() + marked.len().max(usize::from(after.is_empty())),
    )
}

fn first(text: &str, count: usize) -> &str {
    text.char_indices().nth(count).map_or(text, |(end, _)| &text[..end])
}

/// Control characters would move the cursor, and with it the marker.
fn printable(text: &str) -> String {
    text.replace(|c: char| !matches!(c, '\n' | '\t') && (c.is_control() || c.is_whitespace()), " ")
}
