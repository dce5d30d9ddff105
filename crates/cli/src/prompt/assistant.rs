//! What helps while a line is typed: colours, completion, usage hints, and waiting for the rest of a statement.

use std::borrow::Cow;
use std::cell::Cell;
use std::ops::Range;

use console::Style;
use gbs_interp::help;
use gbs_syntax::{Lexeme, lexemes};
use rustyline::completion::{Completer, FilenameCompleter, Pair};
use rustyline::highlight::{CmdKind, Highlighter};
use rustyline::hint::{Hint, Hinter};
use rustyline::validate::{ValidationContext, ValidationResult, Validator};
use rustyline::{Context, Helper};

use crate::ctrl_c::CtrlC;
use crate::screen;

/// Longer input is left plain, since it is redrawn at each key.
const LONGEST_DECORATED: usize = 20_000;

#[derive(Default)]
pub struct Assistant {
    pub session: gbs_interp::Assistant,
    /// The columns that the prompt leaves for input.
    pub room: usize,
    pub ctrl_c: CtrlC,
    /// The line is being drawn for the last time, so no bracket is marked.
    is_final: Cell<bool>,
}

impl Assistant {
    pub fn new(ctrl_c: CtrlC) -> Assistant {
        Assistant { ctrl_c, ..Assistant::default() }
    }
}

impl Helper for Assistant {}

impl Validator for Assistant {
    fn validate(&self, context: &mut ValidationContext) -> rustyline::Result<ValidationResult> {
        // Ctrl-C is still a mere key here. So a signal before now was for the last input, and one after is for this.
        self.ctrl_c.take();
        let is_complete = self.session.is_complete(context.input());
        Ok(if is_complete { ValidationResult::Valid(None) } else { ValidationResult::Incomplete })
    }
}

impl Completer for Assistant {
    type Candidate = Pair;

    fn complete(&self, line: &str, cursor: usize, _: &Context) -> rustyline::Result<(usize, Vec<Pair>)> {
        let pair = |text: &str| Pair { display: text.into(), replacement: text.into() };
        let typed = &line[..cursor];
        let (start, candidates) = match lexemes(typed).last() {
            Some((Lexeme::String, range)) if range.end == cursor => {
                FilenameCompleter::new().complete_path(line, cursor)?
            }
            _ if typed.rsplit('\n').next().is_some_and(|text| text.trim().is_empty()) => (cursor, vec![pair("    ")]),
            _ => {
                let (start, names) = self.session.completions(typed);
                (start, names.into_iter().map(pair).collect())
            }
        };
        Ok((start, one_screenful(candidates)))
    }
}

/// Cuts a sorted list that rustyline would page through, since Ctrl-C cannot leave its pager.
fn one_screenful(mut candidates: Vec<Pair>) -> Vec<Pair> {
    const NOTE_WIDTH: usize = "(1000 more)".len();
    let (rows, columns) = screen::size();
    let widths = candidates.iter().map(|candidate| console::measure_text_width(&candidate.display));
    let column_width = widths.fold(NOTE_WIDTH, usize::max) + 2;
    let room = (rows.saturating_sub(2) * (columns / column_width).max(1)).max(2);
    if candidates.len() > room {
        let hidden = candidates.len() - room + 1;
        // The last one stays, under another name, so that the common start of them all is the same.
        candidates.drain(room - 1..candidates.len() - 1);
        candidates[room - 1].display = format!("({hidden} more)");
    }
    candidates
}

/// A function's usage, which is shown but never inserted.
pub struct Usage(String);

impl Hint for Usage {
    fn display(&self) -> &str {
        &self.0
    }

    fn completion(&self) -> Option<&str> {
        None
    }
}

impl Hinter for Assistant {
    type Hint = Usage;

    fn hint(&self, line: &str, cursor: usize, _: &Context) -> Option<Usage> {
        if cursor < line.len() || line.len() > LONGEST_DECORATED {
            return None;
        }
        let topic = self.session.topic(line)?;
        let room = self.room.checked_sub(console::measure_text_width(line.rsplit('\n').next()?) + 1)?;
        let usage = format!("   -- {}", topic.usages().join("  or  "));
        (room >= 20 && !topic.usages().is_empty()).then(|| Usage(console::truncate_str(&usage, room, "...").into()))
    }
}

impl Highlighter for Assistant {
    fn highlight<'l>(&self, line: &'l str, cursor: usize) -> Cow<'l, str> {
        if line.len() > LONGEST_DECORATED {
            return line.into();
        }
        let marked = matching_brackets(line, cursor).filter(|_| !self.is_final.get());
        let (mut painted, mut done) = (String::new(), 0);
        for (lexeme, range) in lexemes(line) {
            let style = match lexeme {
                _ if marked.as_ref().is_some_and(|pair| pair.contains(&range)) => Style::new().bold().underlined(),
                Lexeme::Number => Style::new().yellow(),
                Lexeme::String => Style::new().green(),
                Lexeme::Keyword => Style::new().magenta(),
                Lexeme::Comment => Style::new().dim(),
                Lexeme::Invalid => Style::new().red().underlined(),
                Lexeme::Name if help::topic(&line[range.clone()]).is_some() => Style::new().cyan(),
                _ => continue,
            };
            painted += &format!("{}{}", &line[done..range.start], style.apply_to(&line[range.clone()]));
            done = range.end;
        }
        (painted + &line[done..]).into()
    }

    fn highlight_prompt<'b, 's: 'b, 'p: 'b>(&'s self, prompt: &'p str, _: bool) -> Cow<'b, str> {
        console::style(prompt).bold().to_string().into()
    }

    fn highlight_hint<'h>(&self, hint: &'h str) -> Cow<'h, str> {
        console::style(hint).dim().to_string().into()
    }

    fn highlight_char(&self, line: &str, _: usize, kind: CmdKind) -> bool {
        self.is_final.set(kind == CmdKind::ForcedRefresh);
        line.len() <= LONGEST_DECORATED
    }
}

/// The pair of brackets of which one touches the cursor.
fn matching_brackets(line: &str, cursor: usize) -> Option<[Range<usize>; 2]> {
    let mut open = Vec::new();
    lexemes(line).find_map(|(lexeme, range)| {
        if lexeme == Lexeme::Open {
            open.push(range.clone());
        }
        let pair = [open.pop_if(|_| lexeme == Lexeme::Close)?, range];
        pair.iter().any(|bracket| bracket.start == cursor || bracket.end == cursor).then_some(pair)
    })
}
