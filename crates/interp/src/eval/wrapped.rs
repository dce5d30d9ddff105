//! A polynomial that is wrapped before a `+` or `-`, and so ends early and loses the terms on the next line.

use std::rc::Rc;

use gbs_syntax::{ExprKind, Lexeme, Name, Span, Statement, lexemes};

use super::Interpreter;
use crate::base::{Error, Source};
use crate::resolve::Node;
use crate::value::Value;

/// How a statement was written, as far as that matters here.
pub(crate) struct Outline {
    source: Rc<Source>,
    text: Span,
    is_silent: bool,
    is_assignment: bool,
    assigned: Option<Name>,
}

impl Outline {
    pub(super) fn of(statement: &Statement, source: &Rc<Source>) -> Outline {
        let target = if let ExprKind::Assign { target, .. } = &statement.expr.kind { Some(&target.kind) } else { None };
        let assigned = if let Some(ExprKind::Name(name)) = target { Some(*name) } else { None };
        let (text, is_silent) = (statement.text, statement.silent);
        Outline { source: source.clone(), text, is_silent, is_assignment: target.is_some(), assigned }
    }

    fn code(&self) -> &str {
        &self.source.text[self.text.range()]
    }

    /// At the prompt, each line is a text of its own.
    fn is_on_line_after(&self, earlier: &Outline) -> bool {
        if !Rc::ptr_eq(&self.source, &earlier.source) {
            return self.source.path.is_none() && earlier.source.path.is_none();
        }
        let between = self.source.text.get(earlier.text.end as usize..self.text.start as usize).unwrap_or_default();
        let mut whole_lines = between.split_inclusive('\n').skip(1).filter(|line| line.ends_with('\n'));
        between.contains('\n') && !whole_lines.any(|line| line.trim().is_empty())
    }

    fn mentions(&self, name: &str) -> bool {
        lexemes(self.code()).any(|(lexeme, place)| lexeme == Lexeme::Name && self.code()[place] == *name)
    }

    /// Whether the sign stands as it would in the middle of a sum, and not as in `-f`.
    fn looks_continued(&self) -> bool {
        let is_indented = self.source.text[..self.text.start as usize].ends_with([' ', '\t']);
        is_indented || self.code().starts_with('+') || self.code().starts_with("- ")
    }
}

impl Interpreter {
    /// Called with each statement that has run, its resolved tree, and its value.
    pub(super) fn doubt_wrapping(&mut self, own: Outline, body: &Node, value: &Value) {
        let is_polynomial = matches!(value, Value::Element(_));
        let is_term = is_polynomial || matches!(value, Value::Integer(_) | Value::Rational(_));
        if let Some((earlier, was_polynomial)) = self.last_sum.take()
            && own.code().starts_with(['+', '-'])
            && is_term
            && (is_polynomial || was_polynomial)
            && own.is_on_line_after(&earlier)
            && (own.is_silent || !earlier.is_silent)
            && !own.mentions("oo")
            && earlier.assigned.is_none_or(|name| !own.mentions(name.as_str()))
            && (own.is_silent || own.looks_continued() || (earlier.is_assignment && self.is_written_out(body)))
        {
            let sign = &own.code()[..1];
            let warning = Error::new("this line is a statement of its own, so the polynomial above ends without it");
            self.warn(warning.hint(format!("end the line above with the `{sign}`, or put the whole in brackets")));
        }
        self.last_sum = is_term.then_some((own, is_polynomial));
    }
}
