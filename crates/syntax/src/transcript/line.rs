//! The kinds of line in a transcript.

use std::borrow::Cow;
use std::ops::Deref;

use crate::lexemes;

/// A banner may follow the command that started the program, and a few notices.
const LINES_BEFORE_BANNER: usize = 5;

pub struct Lines<'a> {
    text: &'a str,
    lines: Vec<&'a str>,
    starts: Vec<usize>,
}

impl<'a> Lines<'a> {
    pub fn new(text: &'a str) -> Lines<'a> {
        Lines { text, lines: text.lines().collect(), starts: line_starts(text).collect() }
    }

    /// The first line from this one on that has more than comments, or else the number of lines.
    pub fn code_from(&self, first: usize) -> usize {
        let start = self.starts.get(first).copied().unwrap_or(self.text.len());
        let line_of = |offset| self.starts.partition_point(|&line_start| line_start <= start + offset) - 1;
        super::first_code(&self.text[start..]).map_or(self.len(), line_of)
    }
}

impl<'a> Deref for Lines<'a> {
    type Target = [&'a str];

    fn deref(&self) -> &[&'a str] {
        &self.lines
    }
}

fn line_starts(text: &str) -> impl Iterator<Item = usize> {
    text.split_inclusive('\n').scan(0, |start, line| Some(std::mem::replace(start, *start + line.len())))
}

/// A terminal's codes at the start of a line would hide its prompt, so such a line loses them all.
pub fn without_colors(text: &str) -> Cow<'_, str> {
    const CODE_START: &str = "\x1b[";
    if !text.contains(CODE_START) {
        return text.into();
    }
    let mut plain = String::new();
    for line in text.split_inclusive('\n') {
        match line.strip_prefix(CODE_START) {
            Some(coded) => plain.extend(coded.split(CODE_START).map(after_code)),
            None => plain += line,
        }
    }
    plain.into()
}

/// A code is numbers, and then a letter.
fn after_code(text: &str) -> &str {
    let rest = text.trim_start_matches(|c: char| c.is_ascii_digit() || c == ';' || c == '?');
    rest.strip_prefix(|c: char| c.is_ascii_alphabetic()).unwrap_or(rest)
}

#[derive(Clone, Copy, PartialEq)]
pub enum Banner {
    Ours,
    Macaulay2,
}

impl Banner {
    /// Neither is valid code, so outside a string or comment it cannot belong to a script.
    pub fn of(text: &str) -> Option<Banner> {
        text.lines().zip(line_starts(text)).take(LINES_BEFORE_BANNER + 1).find_map(|(line, start)| {
            let banner = match line.trim_start() {
                words if words.starts_with("Macaulay2, version ") => Banner::Macaulay2,
                words if words.starts_with("gbs ") && words.contains(". Type `help`") => Banner::Ours,
                _ => return None,
            };
            let (_, token) = lexemes(text).find(|(_, token)| token.end > start)?;
            (token.start >= start).then_some(banner)
        })
    }
}

/// A line that starts like `i3 : `.
#[derive(Clone, Copy)]
pub struct Prompt<'a> {
    pub number: usize,
    /// The column where the code starts, and so the indent of its later lines.
    pub margin: usize,
    pub code: &'a str,
}

impl<'a> Prompt<'a> {
    pub fn of(line: &'a str) -> Option<Prompt<'a>> {
        let (number, code) = after_label(line, 'i', ':')?;
        let margin = line[..line.len() - code.len()].trim_end().chars().count() + 1;
        Some(Prompt { number, margin, code })
    }
}

/// The number in a label such as `o3 = `, and what follows it. Web pages have other spaces than the plain one.
fn after_label(line: &str, letter: char, sign: char) -> Option<(usize, &str)> {
    let (digits, rest) = line.trim_start().strip_prefix(letter)?.split_once(char::is_whitespace)?;
    let number: u32 = digits.parse().ok().filter(|_| !digits.starts_with('+'))?;
    let rest = rest.strip_prefix(sign)?;
    Some((number as usize, if rest.is_empty() { rest } else { rest.strip_prefix(char::is_whitespace)? }))
}

/// Whether the line starts like `o3 = ` or `o3 : `.
pub fn is_result(line: &str) -> bool {
    ['=', ':'].into_iter().any(|sign| after_label(line, 'o', sign).is_some())
}

/// A warning starts a report just as an error does.
pub fn is_error(line: &str) -> bool {
    ["error: ", "warning: ", "stdio:"].iter().any(|start| line.trim_start().starts_with(start))
}

pub fn is_blank(line: &str) -> bool {
    line.trim().is_empty()
}

pub fn starts_comment(line: &str) -> bool {
    ["--", "-*"].iter().any(|start| line.trim_start().starts_with(start))
}

/// The rest of a line that is indented at least this far.
pub fn after_margin(line: &str, margin: usize) -> Option<&str> {
    (0..margin).try_fold(line, |rest, _| rest.strip_prefix(char::is_whitespace))
}
