//! Where the input after a prompt ends.

use std::ops::Range;

use super::first_code;
use super::line::{Prompt, after_margin, is_blank, is_error, is_result};
use crate::{Lexeme, lexemes, parse};

pub struct Input<'a> {
    pub prompt: Prompt<'a>,
    /// The line of the prompt.
    start: usize,
    pub lines: Vec<&'a str>,
    pub is_finished: bool,
}

impl<'a> Input<'a> {
    /// A copy of our own screen has no margins, and may have many lines at one prompt, or a line that Ctrl-C dropped.
    /// There the next prompt's number tells how many statements ran.
    pub fn read(transcript: &[&'a str], start: usize, is_our_screen: bool) -> Option<Input<'a>> {
        let prompt = Prompt::of(transcript.get(start)?)?;
        let unindented = |line: &&'a str| after_margin(line, prompt.margin);
        let is_labelled = |line: &str| Prompt::of(line).is_some() || is_result(line) || is_error(line);
        let later = &transcript[start + 1..];
        let within_reach = later.iter().take_while(|line| unindented(line).is_some() || !is_labelled(line));
        let mut lines = vec![prompt.code];
        lines.extend(within_reach.map(|line| unindented(line).unwrap_or(line)));
        let indented = 1 + later.iter().take_while(|line| unindented(line).is_some() || is_blank(line)).count();

        let next_prompt = later.iter().take_while(|_| is_our_screen).find_map(|line| Prompt::of(line));
        let statements_run = next_prompt.and_then(|next| next.number.checked_sub(prompt.number));
        let pasted = statements_run.filter(|&count| count > 0 && !may_print(prompt.code));
        let length = pasted.and_then(|count| lines_of_statements(&lines, count)).or_else(|| {
            let has_code = first_code(prompt.code).is_some();
            lines_of_statements(if has_code { &lines } else { &lines[..indented] }, 1)
        });
        lines.truncate(length.unwrap_or(indented));
        let error = parse(&lines.join("\n")).error;
        if statements_run == Some(0) && error.is_none() && length.is_some() {
            lines.fill("");
        }
        Some(Input { prompt, start, lines, is_finished: !error.is_some_and(|error| error.incomplete) })
    }

    pub fn place(&self) -> Range<usize> {
        self.start..self.start + self.lines.len()
    }
}

/// How many lines it takes to finish this many statements, or to come to an error.
fn lines_of_statements(lines: &[&str], count: usize) -> Option<usize> {
    // Doubling reads neither a long input once for each line, nor much of a long output.
    let mut taken = 1;
    loop {
        let text = lines[..taken].join("\n");
        let program = parse(&text);
        let mut enough = program.statements.iter().skip(count - 1);
        let end = enough.find_map(|statement| end_of_line(&text, statement.text.end as usize));
        let error = program.error.filter(|error| !error.incomplete).map(|error| error.span.end as usize);
        if let Some(end) = end.or(error).or(program.says_end.then_some(text.len())) {
            return Some(1 + text[..end].matches('\n').count());
        }
        if taken == lines.len() {
            return None;
        }
        taken = lines.len().min(2 * taken);
    }
}

/// Where the comments end that follow `start` on its line, if nothing else does.
fn end_of_line(text: &str, start: usize) -> Option<usize> {
    let (rest, mut reached) = (&text[start..], 0);
    for (lexeme, token) in lexemes(rest) {
        if rest[reached..token.start].contains('\n') {
            break;
        }
        let written = &rest[token.clone()];
        let is_closed_comment = lexeme == Lexeme::Comment && crate::is_complete(written);
        if !is_closed_comment && written != ";" {
            return None;
        }
        reached = token.end;
    }
    Some(start + reached)
}

pub fn mentions(code: &str, words: &[&str]) -> bool {
    lexemes(code).any(|(_, token)| words.contains(&&code[token]))
}

/// Whether the code prints in so many words. A function that it calls may print too.
pub fn may_print(code: &str) -> bool {
    mentions(code, &["print", "<<", "explain", "help", "?", "time", "elapsedTime", "load", "needs", "input"])
}
