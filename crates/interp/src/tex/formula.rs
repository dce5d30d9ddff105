//! From the syntax of gbs to a LaTeX formula.

use gbs_syntax::{Assignment, Expr, ExprKind, Link, Operator};

use super::escape::{fold, greek_command, verbatim};
use crate::host::must_stop;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Fashion {
    /// As Macaulay2's `texMath` writes it.
    Macaulay2,
    /// As a textbook would, and free to break across lines, which `\left` and `\right` forbid.
    Document,
}

/// A matrix whose rows are written with more characters than this does not fit across a page.
const WIDEST_ROW: usize = 110;
const TALLEST_MATRIX: usize = 40;
const DIGITS_PER_LINE: usize = 60;

/// `None` if the code is not one expression.
pub(super) fn translate(code: &str, fashion: Fashion) -> Option<String> {
    let whole = |text: &str| {
        let program = gbs_syntax::parse_unless(text, 0, &must_stop);
        let [statement] = &program.statements[..] else { return None };
        let is_whole = program.error.is_none() && text[statement.expr.span.range()].len() == text.trim().len();
        is_whole.then(|| Translator { code, fashion }.expr(&statement.expr))
    };
    // The dots after the first digits of an algebraic number are no syntax, so they are read as more digits.
    let formula = whole(code).or_else(|| whole(&code.replace("...", "000")))?;
    Some(if fashion == Fashion::Document { fold(&formula, "}") } else { formula })
}

struct Translator<'a> {
    code: &'a str,
    fashion: Fashion,
}

impl Translator<'_> {
    fn choose(&self, macaulay2: &'static str, document: &'static str) -> &'static str {
        if self.fashion == Fashion::Macaulay2 { macaulay2 } else { document }
    }

    fn expr(&self, expr: &Expr) -> String {
        let written = &self.code[expr.span.range()];
        match &expr.kind {
            ExprKind::Integer(_) | ExprKind::LongInteger { .. } | ExprKind::Decimal(_) if written.ends_with("...") => {
                self.digits(written.trim_end_matches('.')) + "\\ldots"
            }
            ExprKind::Integer(_) | ExprKind::LongInteger { .. } => self.digits(written),
            ExprKind::Decimal(_) => match written.split_once(['e', 'E']) {
                Some((mantissa, exponent)) => format!("{mantissa}\\cdot 10^{{{exponent}}}"),
                None => self.digits(written),
            },
            ExprKind::String(text) => verbatim(text),
            ExprKind::Name(name) | ExprKind::Quote(_, name) => self.name(name.as_str()),
            ExprKind::Omitted => String::new(),
            ExprKind::Parenthesized(inner) => self.enclose("(", &self.expr(inner), ")"),
            ExprKind::Sequence(items) if items.first().is_some_and(|first| first.span.start == expr.span.start) => {
                self.items(items, "\\,")
            }
            ExprKind::Sequence(items) => self.enclose("(", &self.items(items, "\\,"), ")"),
            ExprKind::List(items) => self.enclose("\\{", &self.items(items, "\\:"), "\\}"),
            ExprKind::Array(items) => self.enclose("[", &self.items(items, "\\,"), "]"),
            ExprKind::Chain { first, links } => self.chain(first, links),
            ExprKind::Adjacent { left, right } => self.adjacent(left, right),
            ExprKind::Prefix { operator: Operator::Minus, operand } => format!("-{}", self.signed(operand)),
            ExprKind::Assign { kind: Assignment::Plain, target, value } => {
                format!("{}={}", self.expr(target), self.expr(value))
            }
            _ => verbatim(written),
        }
    }

    fn digits(&self, digits: &str) -> String {
        if self.fashion == Fashion::Macaulay2 || digits.len() <= DIGITS_PER_LINE || !digits.is_ascii() {
            return digits.into();
        }
        digits.as_bytes().chunks(10).map(String::from_utf8_lossy).collect::<Vec<_>>().join("\\allowbreak{}")
    }

    fn name(&self, name: &str) -> String {
        let stem = name.trim_end_matches('\'');
        let letters = stem.trim_end_matches(|c: char| c.is_ascii_digit());
        let greek = stem.parse().ok().and_then(greek_command);
        let formula = match stem {
            "ZZ" | "QQ" | "RR" | "CC" => format!("{{\\mathbb {}}}", &stem[..1]),
            "infinity" => "\\infty".into(),
            "ii" => "\\mathbf{i}".into(),
            "true" | "false" | "null" => verbatim(stem),
            _ if greek.is_some() => format!("\\{} ", greek.unwrap_or_default()),
            _ if !stem.bytes().all(|byte| byte.is_ascii_alphanumeric()) => verbatim(stem),
            _ if stem.len() == 1 => stem.into(),
            _ if self.fashion == Fashion::Document && letters.len() == 1 => {
                format!("{{{letters}_{{{}}}}}", &stem[1..])
            }
            _ => format!("\\mathit{{{stem}}}"),
        };
        formula + &name[stem.len()..]
    }

    fn enclose(&self, open: &str, inside: &str, close: &str) -> String {
        let inside = if inside.is_empty() { "\\," } else { inside };
        match self.fashion {
            Fashion::Macaulay2 => format!("\\left{open}{inside}\\right{close}"),
            Fashion::Document => format!("{open}{inside}{close}"),
        }
    }

    fn items(&self, items: &[Expr], space: &str) -> String {
        let separator = format!(",{space}{}", self.choose("", "\\allowbreak{}"));
        items.iter().map(|item| self.expr(item)).collect::<Vec<_>>().join(&separator)
    }

    /// Without the brackets that a fraction bar or a raised position makes needless.
    fn bare(&self, expr: &Expr) -> String {
        match &expr.kind {
            ExprKind::Parenthesized(inner) => self.expr(inner),
            ExprKind::Sequence(items) => self.items(items, ""),
            _ => self.expr(expr),
        }
    }

    /// A factor or a term, where a fraction needs no brackets.
    fn signed(&self, expr: &Expr) -> String {
        match &expr.kind {
            ExprKind::Parenthesized(inner) if self.is_stacked(inner) => self.expr(inner),
            _ => self.expr(expr),
        }
    }

    /// Whether this is a quotient that is drawn with a bar.
    fn is_stacked(&self, expr: &Expr) -> bool {
        matches!(&expr.kind, ExprKind::Chain { first, links }
            if matches!(&links[..], [only] if only.operator == Operator::Divide && self.stacks(first, &only.operand)))
    }

    fn stacks(&self, above: &Expr, below: &Expr) -> bool {
        let [above, below] = [above, below].map(|part| &self.code[part.span.range()]);
        let is_ring = above.starts_with("ZZ") || above.starts_with("QQ") || below.contains("ideal");
        self.fashion == Fashion::Macaulay2 || (!is_ring && above.len().max(below.len()) <= DIGITS_PER_LINE)
    }

    fn chain(&self, first: &Expr, links: &[Link]) -> String {
        let scripted = matches!(links[0].operator, Operator::Power | Operator::Underscore);
        let mut formula = if scripted { self.expr(first) } else { self.signed(first) };
        for (index, Link { operator, operand, .. }) in links.iter().enumerate() {
            match operator {
                Operator::Power | Operator::Underscore => {
                    if links[..index].iter().any(|earlier| earlier.operator == *operator) {
                        formula = format!("{{{formula}}}");
                    }
                    formula += &format!("{operator}{{{}}}", self.bare(operand));
                }
                Operator::Divide if self.stacks(first, operand) => {
                    let above = if index == 0 { self.bare(first) } else { formula };
                    formula = format!("\\frac{{{above}}}{{{}}}", self.bare(operand));
                }
                Operator::Times => {
                    let left = links[..index].last().map_or(first, |link| &link.operand);
                    let factor = self.signed(operand);
                    formula += self.times(left, &factor);
                    formula += &factor;
                }
                _ => formula.extend([self.infix(*operator), self.signed(operand)]),
            }
        }
        formula
    }

    fn times(&self, left: &Expr, factor: &str) -> &'static str {
        if matches!(left.kind, ExprKind::Integer(0 | 1))
            || factor.starts_with(|c: char| c.is_ascii_digit() || c == '-')
            || factor.starts_with("\\frac")
        {
            self.choose("\\times ", "\\cdot ")
        } else if matches!(left.kind, ExprKind::Chain { .. } | ExprKind::Parenthesized(_)) {
            ""
        } else {
            self.choose("\\,", "")
        }
    }

    fn infix(&self, operator: Operator) -> String {
        let sign = match operator {
            Operator::Plus | Operator::Minus | Operator::Divide | Operator::Less | Operator::Greater => operator.text(),
            Operator::Equal => "=",
            Operator::NotEqual => "\\neq ",
            Operator::LessEqual => "\\leq ",
            Operator::GreaterEqual => "\\geq ",
            Operator::Option => self.choose("\\ \\Rightarrow \\ ", "\\Rightarrow "),
            Operator::Range => "\\,{.}{.}\\,",
            Operator::Colon => ":",
            _ => return format!("\\mathbin{{{}}}", verbatim(operator.text())),
        };
        sign.into()
    }

    fn adjacent(&self, left: &Expr, right: &Expr) -> String {
        let head = match &left.kind {
            ExprKind::Name(name) => name.as_str(),
            _ => "",
        };
        if let Some(array) = self.matrix(right).filter(|_| head == "matrix") {
            return array;
        }
        let function = if head.len() > 2 || head == "gb" { verbatim(head) } else { self.expr(left) };
        match (head, &right.kind) {
            (_, ExprKind::Array(_)) => format!("{}\\mathopen{{}}{}", self.expr(left), self.expr(right)),
            ("sqrt", _) => format!("\\sqrt{{{}}}", self.bare(right)),
            ("ideal", _) if self.fashion == Fashion::Document => format!("\\langle {}\\rangle ", self.bare(right)),
            (_, ExprKind::Sequence(_) | ExprKind::Parenthesized(_)) => format!("{function}{{}}{}", self.expr(right)),
            _ => format!("{function}\\ {}", self.expr(right)),
        }
    }

    fn matrix(&self, rows: &Expr) -> Option<String> {
        let ExprKind::List(rows) = &rows.kind else { return None };
        let fits = rows.len() <= TALLEST_MATRIX && rows.iter().all(|row| row.span.range().len() <= WIDEST_ROW);
        if self.fashion == Fashion::Document && !fits {
            return None;
        }
        let (mut lines, mut columns) = (Vec::new(), 0);
        for row in rows {
            let ExprKind::List(entries) = &row.kind else { return None };
            columns = columns.max(entries.len());
            lines.push(entries.iter().map(|entry| self.expr(entry)).collect::<Vec<_>>().join("&"));
        }
        let (alignment, body) = ("c".repeat(columns), lines.join("\\\\\n"));
        (columns > 0).then(|| format!("\\left(\\!\\begin{{array}}{{{alignment}}}\n{body}\n\\end{{array}}\\!\\right)"))
    }
}
