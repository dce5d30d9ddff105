//! Text that is grammatical, but whose form shows it to be a slip.

use crate::{Assignment, Expr, ExprKind, Lexeme, Name, Span, Statement, SyntaxError, lexemes};

impl Expr {
    /// The name that this assigns to with `=`, and whether it gives it a number.
    fn plain_assignment(&self) -> Option<(&'static str, bool)> {
        let ExprKind::Assign { kind: Assignment::Plain, target, value } = &self.kind else { return None };
        let ExprKind::Name(name) = target.kind else { return None };
        Some((name.as_str(), matches!(value.kind, ExprKind::Integer(_))))
    }

    /// An `=` in this condition or among these arguments that can only be a slip for `==` or `=>`.
    pub fn stray_equals_sign(&self, is_option: &dyn Fn(&str) -> bool) -> Option<SyntaxError> {
        let slip = |at: &Expr, name: &str, fix: &str| {
            SyntaxError::new(format!("this `=` would give {name} a new value"), at.span).hint(fix)
        };
        match &self.kind {
            ExprKind::If { condition, .. } => {
                let (name, is_number) = condition.plain_assignment()?;
                is_number.then(|| slip(condition, name, "to compare, write `==`"))
            }
            ExprKind::Adjacent { left, right } => {
                let (ExprKind::Array(items) | ExprKind::Sequence(items)) = &right.kind else { return None };
                let substitutes =
                    matches!(left.kind, ExprKind::Name(name) if matches!(name.as_str(), "sub" | "substitute"));
                items.iter().skip(1).find_map(|item| match item.plain_assignment()? {
                    (name, true) if substitutes => Some(slip(
                        item,
                        name,
                        &format!("a substitution is written with `=>`, as in `sub(f, {name} => 1)`"),
                    )),
                    (name, _) => is_option(name)
                        .then(|| slip(item, name, &format!("an option is written with `=>`, as in `{name} => ...`"))),
                })
            }
            _ => None,
        }
    }
}

/// As much of a statement as tells whether the next line was meant to continue it: a sum that is wrapped before a `+`
/// or `-` ends early, and loses the terms on that line.
#[derive(Clone, Copy, Debug)]
pub struct Outline {
    text: Span,
    is_silent: bool,
    is_assignment: bool,
    assigned: Option<Name>,
}

impl Outline {
    /// It keeps no part of the tree.
    pub fn of(statement: &Statement) -> Outline {
        let target = if let ExprKind::Assign { target, .. } = &statement.expr.kind { Some(&target.kind) } else { None };
        let assigned = if let Some(ExprKind::Name(name)) = target { Some(*name) } else { None };
        Outline { text: statement.text, is_silent: statement.silent, is_assignment: target.is_some(), assigned }
    }

    /// Whether it is on a later line of the same text, with no empty line between.
    pub fn is_on_line_after(&self, earlier: &Outline, text: &str) -> bool {
        let between = text.get(earlier.text.end as usize..self.text.start as usize).unwrap_or_default();
        let mut whole_lines = between.split_inclusive('\n').skip(1).filter(|line| line.ends_with('\n'));
        between.contains('\n') && !whole_lines.any(|line| line.trim().is_empty())
    }

    /// The sign with which this statement of `text` seems to continue the earlier one. `is_written_out` says whether it
    /// is made of numbers and variables of a ring.
    pub fn continuing_sign(&self, earlier: &Outline, text: &str, is_written_out: &dyn Fn() -> bool) -> Option<char> {
        let code = &text[self.text.range()];
        let sign = code.chars().next().filter(|first| matches!(first, '+' | '-'))?;
        let mentions = |name: &str| lexemes(code).any(|(lexeme, place)| lexeme == Lexeme::Name && code[place] == *name);
        // The sign stands as it would in the middle of a sum, and not as in `-f`.
        let is_indented = text[..self.text.start as usize].ends_with([' ', '\t']);
        let looks_continued = is_indented || sign == '+' || code.starts_with("- ");
        let continues = (self.is_silent || !earlier.is_silent)
            && !mentions("oo")
            && earlier.assigned.is_none_or(|name| !mentions(name.as_str()))
            && (self.is_silent || looks_continued || (earlier.is_assignment && is_written_out()));
        continues.then_some(sign)
    }
}

/// `x*y^2` for `xy2`, if x and y are among the variables.
pub fn as_product(mut name: &str, variables: &[&str]) -> Option<String> {
    let mut factors = Vec::new();
    while !name.is_empty() {
        let beginnings = variables.iter().filter(|variable| !variable.is_empty() && name.starts_with(**variable));
        let variable = beginnings.max_by_key(|variable| variable.len())?;
        let rest = &name[variable.len()..];
        name = rest.trim_start_matches(|c: char| c.is_ascii_digit());
        let exponent = &rest[..rest.len() - name.len()];
        factors.push(if exponent.is_empty() { (*variable).to_owned() } else { format!("{variable}^{exponent}") });
    }
    Some(factors.join("*"))
}
