//! The tree as text, with the role of each piece if that is wanted. This file writes it on one line.

mod diagram;
mod layout;
mod working;

use std::ops::Range;

use gbs_kernel::number::Integer;
use gbs_syntax::quoted;

use super::Renderer;
use super::tree::{Markup, Node, Parts, Role};
use crate::host::{abandonable, give_up, must_stop};

/// A text of fewer bytes is always finished, so names and messages are whole even while work is being stopped.
pub(super) const SHORT: usize = 4096;

/// Text under construction.
#[derive(Default)]
pub(super) struct Text {
    /// Always UTF-8, but checked only once, at the end.
    buffer: Vec<u8>,
    /// Where the pieces that are not plain lie.
    roles: Option<Vec<(Range<usize>, Role)>>,
    /// What would begin after this many bytes is left out.
    enough: Option<usize>,
    /// How many spaces begin a new line.
    indent: usize,
    /// How many diagrams have been drawn.
    diagrams: usize,
    /// In a paragraph of working.
    wrapping: Option<working::Wrapping>,
}

impl Markup {
    /// Its text on one line, but for the line breaks of strings and nets.
    pub(crate) fn one_line(&self) -> String {
        Text::default().write(self).finish()
    }

    /// The start of that line: all of it, or more than so many characters.
    pub(crate) fn start(&self, characters: usize) -> String {
        Text { enough: Some(characters.saturating_mul(size_of::<char>())), ..Text::default() }.write(self).finish()
    }

    /// That line, if it has at most so many characters.
    fn line_within(&self, most: usize) -> Option<String> {
        (!self.is_far_longer_than(most)).then(|| self.start(most)).filter(|line| line.chars().count() <= most)
    }

    /// Whether it is a number whose digits are not worth finding.
    fn is_far_longer_than(&self, most: usize) -> bool {
        matches!(&self.0, Node::Integer(n) if n.bits() / 4 > most as u64)
    }

    /// How many bytes it has, if they are at most `most`.
    pub(crate) fn size_within(&self, most: usize) -> Option<usize> {
        self.line_within(most).map(|line| line.len()).filter(|&size| size <= most)
    }

    fn length_within(&self, most: usize) -> Option<usize> {
        self.line_within(most).map(|line| line.chars().count())
    }
}

impl Renderer for Text {
    #[inline]
    fn must_end(&self) -> bool {
        must_end(self.buffer.len(), self.enough)
    }
}

impl Text {
    pub(super) fn with_roles() -> Text {
        Text { roles: Some(Vec::new()), ..Text::default() }
    }

    pub(super) fn finish(&mut self) -> String {
        String::from_utf8(std::mem::take(&mut self.buffer)).expect("only whole characters are written")
    }

    pub(super) fn pieces(&mut self) -> Vec<(Role, String)> {
        let (text, mut pieces, mut done) = (self.finish(), Vec::new(), 0);
        for (place, role) in self.roles.take().unwrap_or_default() {
            pieces.extend([(Role::Plain, &text[done..place.start]), (role, &text[place.clone()])]);
            done = place.end;
        }
        pieces.push((Role::Plain, &text[done..]));
        pieces.into_iter().filter(|(_, piece)| !piece.is_empty()).map(|(role, piece)| (role, piece.into())).collect()
    }

    #[inline]
    fn push(&mut self, text: &str) -> &mut Text {
        self.buffer.extend_from_slice(text.as_bytes());
        self
    }

    #[inline]
    fn push_as(&mut self, role: Role, text: &str) -> &mut Text {
        if let Some(roles) = self.roles.as_mut().filter(|_| role != Role::Plain) {
            roles.push((self.buffer.len()..self.buffer.len() + text.len(), role));
        }
        self.push(text)
    }

    fn spaces(&mut self, count: usize) -> &mut Text {
        self.buffer.resize(self.buffer.len() + count, b' ');
        self
    }

    fn columns_since(&self, start: usize) -> usize {
        String::from_utf8_lossy(&self.buffer[start..]).chars().count()
    }

    fn write(&mut self, markup: &Markup) -> &mut Text {
        match &markup.0 {
            Node::Integer(n) => self.sign(true, n.is_negative(), false).magnitude(n),
            Node::Decimal(digits) => self.push_as(Role::Number, &format!("{digits}...")),
            Node::Name(role, name) => self.push_as(*role, name),
            Node::Literal(text) => self.push_as(Role::String, &quoted(text)),
            Node::Verbatim(role, text) => self.lines(*role, text),
            Node::Picture(picture) => self.lines(Role::Plain, &picture.text),
            Node::Prose(prose) => self.prose(prose),
            Node::Polynomial { terms, is_spaced } if self.roles.is_none() => {
                terms.write(&mut self.buffer, *is_spaced, &|length| must_end(length, self.enough));
                self
            }
            Node::Polynomial { .. } => self.write(&markup.opened()),
            Node::Negative(size) => self.push("-").write(size),
            Node::Sum { terms, is_spaced } => self.sum(terms, *is_spaced),
            Node::Product(factors) => self.joined(factors.iter().cloned(), "*"),
            Node::Quotient(parts) => self.write(&parts[0]).push("/").write(&parts[1]),
            Node::Script(sign, parts) => self.write(&parts[0]).push(sign.encode_utf8(&mut [0; 4])).write(&parts[1]),
            Node::Power(name, exponent) => self.push_as(Role::Variable, name).push("^").magnitude(&(*exponent).into()),
            Node::Infix(sign, operands) => self.joined(operands.iter(), sign),
            Node::Group { bracket, entries, is_spaced } => {
                let [opening, closing] = bracket.ends();
                self.push(opening).entries(entries, if *is_spaced { ", " } else { "," }).push(closing)
            }
            Node::Apply(call) => self.write(&call.head).push(call.gap).write(&call.argument),
            Node::Code(code) => self.write(code),
            Node::Line(pieces) => self.joined(pieces.iter().cloned(), ""),
            Node::Diagram(diagram) => self.diagram(diagram, usize::MAX),
            Node::Block(block) => self.block(block),
        }
    }

    fn joined(&mut self, parts: impl Iterator<Item = Markup>, separator: &str) -> &mut Text {
        self.each(parts, |text, part, is_first| text.push(if is_first { "" } else { separator }).write(&part))
    }

    /// An entry that follows a diagram begins a line.
    fn entries(&mut self, entries: &Parts, comma: &str) -> &mut Text {
        let (start, mut diagrams) = (self.buffer.len(), self.diagrams);
        self.each(entries.iter(), |text, entry, is_first| {
            if std::mem::replace(&mut diagrams, text.diagrams) < diagrams {
                let column = text.column_at(start);
                return text.push(",\n").spaces(column).write(&entry);
            }
            text.push(if is_first { "" } else { comma }).write(&entry)
        })
    }

    fn sum(&mut self, terms: &Parts, is_spaced: bool) -> &mut Text {
        let terms = terms.iter().map(|term| term.sign_and_size());
        self.each(terms, |text, (is_negative, size), is_first| text.sign(is_first, is_negative, is_spaced).write(&size))
    }

    fn lines(&mut self, role: Role, text: &str) -> &mut Text {
        match self.indent {
            0 => self.push_as(role, text),
            indent => self.push_as(role, &text.replace('\n', &("\n".to_owned() + &" ".repeat(indent)))),
        }
    }

    #[inline]
    fn sign(&mut self, is_first: bool, is_negative: bool, is_spaced: bool) -> &mut Text {
        match (is_spaced && !is_first, is_negative) {
            (true, _) => self.push(if is_negative { " - " } else { " + " }),
            (_, false) if is_first => self,
            _ => self.push(if is_negative { "-" } else { "+" }),
        }
    }

    #[inline]
    fn magnitude(&mut self, integer: &Integer) -> &mut Text {
        match integer.to_i64() {
            Some(small) => self.push_as(Role::Number, itoa::Buffer::new().format(small.unsigned_abs())),
            None => self.push_as(Role::Number, long_digits(integer).trim_start_matches('-')),
        }
    }
}

fn must_end(length: usize, enough: Option<usize>) -> bool {
    enough.is_some_and(|enough| length > enough) || (length > SHORT && must_stop())
}

pub(crate) fn long_digits(integer: &Integer) -> String {
    abandonable(integer.bits(), [integer], |[n]| n.to_string()).unwrap_or_else(give_up)
}
