//! Where the output after an input ends.
//!
//! A script can print what looks like a prompt or a comment, but only out of its strings or a file. So a line is taken
//! at its face unless those could spell it, and then the prompts' numbers and the empty lines decide.

use std::collections::BTreeSet;
use std::ops::Range;

use super::input::{Input, may_print, mentions};
use super::line::{Lines, Prompt, after_margin, is_blank, is_result, starts_comment};
use crate::{Lexeme, is_complete, lexemes, parse};

pub struct Outputs<'a> {
    lines: &'a Lines<'a>,
    /// The number and line of each prompt that stands apart from what is above it, as real ones do.
    spaced_prompts: BTreeSet<(usize, usize)>,
    quoted: Quoted,
}

/// What is known of one output before it is read.
#[derive(Default)]
struct Expected {
    start: usize,
    next_number: usize,
    /// What is indented this far is part of a value.
    margin: Option<usize>,
    may_print: bool,
    may_hold_prompts: bool,
}

impl<'a> Outputs<'a> {
    pub fn new(lines: &'a Lines<'a>) -> Outputs<'a> {
        let sets_apart = |above: &str| is_blank(above) || starts_comment(above) || above.ends_with("*-");
        let spaced = |at: usize| Some((Prompt::of(lines[at]).filter(|_| sets_apart(lines[at - 1]))?.number, at));
        Outputs { lines, spaced_prompts: (1..lines.len()).filter_map(spaced).collect(), quoted: Quoted::default() }
    }

    /// Gives the lines of comments before the first prompt.
    pub fn skip_banner(&self) -> Range<usize> {
        self.skip(&Expected::default())
    }

    /// Gives the lines of comments before the next prompt, or before the end.
    pub fn skip_after(&mut self, input: &Input) -> Range<usize> {
        let code = input.lines.join("\n");
        self.quoted.note_strings(&code);
        let next_number = input.prompt.number + parse(&code).statements.len();
        let may_hold_prompts = self.quoted.may_spell_prompts() || mentions(&code, &["get"]);
        self.skip(&Expected {
            start: input.place().end,
            next_number: if mentions(&code, &["restart"]) { 1 } else { next_number },
            // Copying an indented transcript often loses the indent of its first line.
            margin: (input.place().start > 0 || may_hold_prompts).then_some(input.prompt.margin),
            may_print: may_print(&code),
            may_hold_prompts,
        })
    }

    fn skip(&self, expected: &Expected) -> Range<usize> {
        let (mut has_printed, mut has_result) = (expected.may_print, false);
        for (at, line) in self.lines.iter().enumerate().skip(expected.start) {
            if self.is_next_prompt(at, expected) {
                return at..at;
            }
            let is_in_value = expected.margin.is_some_and(|margin| after_margin(line, margin).is_some());
            if starts_comment(line) && at > 0 && is_blank(self.lines[at - 1]) && !is_in_value {
                let comments = at..self.lines.code_from(at);
                let lines = &self.lines[comments.clone()];
                let lead_on = comments.end == self.lines.len() || self.is_next_prompt(comments.end, expected);
                if lead_on && is_complete(&lines.join("\n")) && (has_result || !self.were_printed(lines, has_printed)) {
                    return comments;
                }
            }
            has_printed |= !is_blank(line);
            has_result |= is_result(line);
        }
        self.lines.len()..self.lines.len()
    }

    /// Output ends with an empty line, whereas a comment stands right above its prompt.
    fn were_printed(&self, comments: &[&str], has_printed: bool) -> bool {
        let is_spelt = |quoted: &String| comments[0] == quoted || (has_printed && comments[0].starts_with(quoted));
        let ends_apart = comments.last().is_some_and(|line| is_blank(line));
        comments.iter().any(|line| is_blank(line))
            && ((has_printed && ends_apart) || self.quoted.comments.iter().any(is_spelt))
    }

    fn is_next_prompt(&self, at: usize, expected: &Expected) -> bool {
        let line = self.lines[at];
        let is_in_value = || expected.margin.is_some_and(|margin| after_margin(line, margin).is_some());
        let Some(prompt) = Prompt::of(line).filter(|_| !is_in_value()) else { return false };
        if !expected.may_hold_prompts {
            return true;
        }
        let is_quoted = self.quoted.prompts.contains(line) && !self.lines[expected.start..at].contains(&line);
        let is_as_saved = self.lines.last().is_some_and(|last| is_blank(last) || starts_comment(last));
        let is_crowded = is_as_saved && !self.spaced_prompts.contains(&(prompt.number, at));
        !is_quoted && !is_crowded && !self.has_prompt_after(at, expected.next_number)
    }

    /// Whether the prompt that is due is still to come.
    fn has_prompt_after(&self, at: usize, number: usize) -> bool {
        let mut later = self.spaced_prompts.range((number, at + 1)..(number + 1, 0)).map(|&(_, later)| later);
        let is_typed = |line: &str| line == self.lines[at] || !self.quoted.prompts.contains(line);
        let restarts = |line: &&str| Prompt::of(line).is_some_and(|prompt| mentions(prompt.code, &["restart"]));
        later
            .find(|&later| is_typed(self.lines[later]))
            .is_some_and(|later| !self.lines[at..later].iter().any(restarts))
    }
}

/// The lines of the strings so far that could be mistaken if they were printed.
#[derive(Default)]
struct Quoted {
    prompts: BTreeSet<String>,
    comments: BTreeSet<String>,
    /// The two ends of a prompt, which a loop could put a number between.
    has_letter: bool,
    has_colon: bool,
}

impl Quoted {
    fn note_strings(&mut self, code: &str) {
        for (_, token) in lexemes(code).filter(|(lexeme, _)| *lexeme == Lexeme::String) {
            let written = &code[token];
            let inside = |quote| written.strip_prefix(quote)?.strip_suffix(quote);
            let escaped = || inside("\"").unwrap_or(written).replace("\\n", "\n").replace("\\\"", "\"");
            for line in inside("///").map_or_else(escaped, String::from).lines() {
                self.has_letter |= line.trim_end_matches(|c: char| c.is_ascii_digit()) == "i";
                self.has_colon |= line.contains(" :");
                if Prompt::of(line).is_some() {
                    self.prompts.insert(line.into());
                } else if starts_comment(line) {
                    self.comments.insert(line.into());
                }
            }
        }
    }

    fn may_spell_prompts(&self) -> bool {
        !self.prompts.is_empty() || (self.has_letter && self.has_colon)
    }
}
