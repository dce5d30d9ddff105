//! What a front end can ask while an input is typed: whether it is complete, how it might go on, and what it calls.

use gbs_syntax::{KEYWORDS, Lexeme, lexemes, open_calls, transcript};

use super::help::{self, Topic};

/// It knows the session's names as they were when it was made, and so can be kept while the session runs.
#[derive(Clone, Default)]
pub struct Assistant {
    pub(super) user_names: Vec<&'static str>,
}

impl Assistant {
    /// Whether the text is a saved or pasted session, with prompts, and not plain code.
    pub fn is_transcript(&self, text: &str) -> bool {
        transcript::is_transcript(text, |name| self.user_names.contains(&name))
    }

    /// Whether to run this input, rather than wait for another line.
    /// Two empty lines give up on an unfinished statement, to show what it lacks.
    pub fn is_complete(&self, input: &str) -> bool {
        let last_part = self.is_transcript(input).then(|| transcript::inputs(input).pop()).flatten();
        input.ends_with("\n\n") || gbs_syntax::is_complete(last_part.as_deref().unwrap_or(input))
    }

    /// The byte at which the last word of `typed` starts, and the names that could replace it, in order.
    pub fn completions(&self, typed: &str) -> (usize, Vec<&'static str>) {
        let start = match lexemes(typed).last() {
            Some((Lexeme::Name | Lexeme::Keyword, word)) if word.end == typed.len() => word.start,
            _ => typed.len(),
        };
        // Inside a call, that function's options come before the many other capitalised names.
        let mut names = open_calls(&typed[..start]).find_map(help::topic).map(Topic::options).unwrap_or_default();
        if start < typed.len() {
            names.extend(self.user_names.iter().chain(&help::names()).chain(KEYWORDS));
        }
        names.retain(|name| name.starts_with(&typed[start..]));
        names.sort_unstable();
        names.dedup();
        (start, names)
    }

    /// The library function that `typed` ends with, or in whose brackets it ends.
    pub fn topic(&self, typed: &str) -> Option<Topic> {
        let last_word = lexemes(typed).last().map(|(_, word)| &typed[word]);
        let library_word = last_word.filter(|name| !self.user_names.contains(name));
        library_word.into_iter().chain(open_calls(typed)).find_map(help::topic)
    }
}
