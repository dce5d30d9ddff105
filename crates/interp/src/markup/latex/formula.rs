//! Formulas in LaTeX.

use super::escape::{greek_command, prose, typewritten, width_of};
use super::{BREAK, CHARACTER, Latex, picture};
use crate::markup::Renderer;
use crate::markup::tree::{Application, Bracket, Markup, Node, Parts};

/// A matrix with longer rows, or more of them, is set as a list of lists.
const LONGEST_ROW: usize = 110;
const TALLEST_MATRIX: usize = 40;
const TALLEST_WITH_FRACTIONS: usize = 32;
/// The most characters in a number, a script or one side of a fraction that stays in one piece.
const LONGEST_PIECE: f64 = 60.0;
const DIGITS_BETWEEN_BREAKS: usize = 10;
/// The widths of a sign with its spaces, and of the space between columns.
const SIGN: f64 = 13.0;
const COLUMN_GAP: f64 = 10.0;

/// Whether it is a ring that is written starting from ZZ or QQ.
fn is_over_numbers(markup: &Markup) -> bool {
    match &markup.0 {
        Node::Quotient(parts) => is_over_numbers(&parts[0]),
        Node::Apply(call) => is_over_numbers(&call.head),
        other => matches!(other, Node::Name(_, "ZZ" | "QQ")),
    }
}

impl Latex {
    pub(super) fn write(&mut self, markup: &Markup) -> &mut Latex {
        match &markup.opened().0 {
            Node::Integer(_) | Node::Polynomial { .. } => self.digits(&markup.one_line()),
            Node::Decimal(digits) => self.digits(digits).atom("\\ldots", SIGN),
            Node::Name(_, name) => self.name(name),
            Node::Literal(text) => self.code(text),
            Node::Code(code) => self.code(&code.one_line()),
            Node::Verbatim(_, text) => self.lines(text),
            Node::Picture(drawn) => self.outside(&picture::render(&drawn.drawing)),
            Node::Prose(text) => self.prose(text),
            Node::Negative(size) => self.atom("-", SIGN).term(size),
            Node::Sum { terms, .. } => self.sum(terms),
            Node::Product(factors) => self.product(factors),
            Node::Quotient(parts) => self.quotient(parts),
            Node::Script(sign, parts) => self.script(*sign, parts),
            Node::Power(name, exponent) => self.script('^', &[Markup::name(name), Markup::number(*exponent)]),
            Node::Infix(sign, operands) => self.infix(sign, operands),
            Node::Group { bracket, entries, .. } => self.group(*bracket, entries),
            Node::Apply(call) => self.application(call),
            Node::Line(pieces) => pieces.iter().fold(self, Latex::write),
            Node::Diagram(diagram) => self.diagram(diagram, markup),
            Node::Block(block) => self.block(block),
        }
    }

    fn prose(&mut self, text: &str) -> &mut Latex {
        if text.is_empty() {
            return self;
        }
        self.text(&prose(text, self.room));
        if text.contains(' ') { self.can_break() } else { self }
    }

    fn longest_piece(&self) -> usize {
        self.choose(f64::INFINITY, LONGEST_PIECE.min(self.room / CHARACTER)) as usize
    }

    /// Its width, if it can stand inside braces.
    pub(super) fn piece(&self, markup: &Markup) -> Option<f64> {
        let length = if self.is_document() { markup.size_within(self.longest_piece())? } else { 0 };
        Some(CHARACTER * length as f64)
    }

    fn digits(&mut self, digits: &str) -> &mut Latex {
        let longest = self.longest_piece().max(1);
        let size = if digits.len() <= longest { longest } else { DIGITS_BETWEEN_BREAKS.min(longest) };
        let chunks = (0..digits.len()).step_by(size).map(|at| &digits[at..digits.len().min(at.saturating_add(size))]);
        self.each(chunks, |latex, chunk, is_first| {
            if is_first { latex } else { latex.math(BREAK).can_break() }.atom(chunk, 5.0 * chunk.len() as f64)
        })
    }

    fn name(&mut self, name: &str) -> &mut Latex {
        let (stem, width) = (name.trim_end_matches('\''), name.chars().map(width_of).sum());
        let letters = stem.trim_end_matches(|c: char| c.is_ascii_digit());
        let greek = stem.parse().ok().and_then(greek_command);
        let formula = match stem {
            _ if width > self.room || CHARACTER * super::escape::length(name) as f64 > self.room => {
                return self.outside(&typewritten(name, self.room));
            }
            "" => String::new(),
            "ZZ" | "QQ" | "RR" | "CC" => format!("{{\\mathbb {}}}", &stem[..1]),
            "infinity" => "\\infty".into(),
            "ii" => "\\mathbf{i}".into(),
            "true" | "false" | "null" => typewritten(stem, self.room),
            _ if greek.is_some() => format!("\\{} ", greek.unwrap_or_default()),
            _ if !stem.bytes().all(|byte| byte.is_ascii_alphanumeric()) => typewritten(stem, self.room),
            _ if stem.len() == 1 => stem.into(),
            _ if self.is_document() && letters.len() == 1 => format!("{{{letters}_{{{}}}}}", &stem[1..]),
            _ => format!("\\mathit{{{stem}}}"),
        };
        self.atom(&(formula + &name[stem.len()..]), width)
    }

    fn group(&mut self, bracket: Bracket, entries: &Parts) -> &mut Latex {
        let (escape, space) =
            if matches!(bracket, Bracket::Round | Bracket::Square) { ("", "\\,") } else { ("\\", "\\:") };
        let ([opening, closing], [left, right]) = (bracket.ends(), self.choose(["\\left", "\\right"], ["", ""]));
        self.atom(&[left, escape, opening].concat(), 5.0).entries(entries, space);
        self.math(if entries.count == 0 { "\\," } else { "" }).atom(&[right, escape, closing].concat(), 5.0)
    }

    fn entries(&mut self, entries: &Parts, space: &str) -> &mut Latex {
        let comma = [",", space, self.choose("", BREAK)].concat();
        self.each(entries.iter(), |latex, it, is_first| {
            if is_first { latex } else { latex.sign(&comma, 6.0) }.write(&it)
        })
    }

    /// A sign after which a line can break.
    pub(super) fn sign(&mut self, latex: &str, width: f64) -> &mut Latex {
        self.math(latex).width += width;
        self.can_break()
    }

    /// Without the brackets that a fraction bar or a raised position makes needless.
    fn bare(&mut self, markup: &Markup) -> &mut Latex {
        match &markup.0 {
            Node::Group { bracket: Bracket::Round, entries, .. } => self.entries(entries, ""),
            _ => self.write(markup),
        }
    }

    /// A factor or a term, where a fraction needs no brackets.
    fn term(&mut self, markup: &Markup) -> &mut Latex {
        if self.is_bracketed_fraction(markup) { self.bare(markup) } else { self.write(markup) }
    }

    fn is_bracketed_fraction(&self, markup: &Markup) -> bool {
        matches!(&markup.0, Node::Group { bracket: Bracket::Round, entries, .. } if entries.count == 1
            && matches!(&entries.get(0).opened().0, Node::Quotient(parts)
                if !matches!(parts[0].0, Node::Product(_) | Node::Quotient(_)) && self.bar(parts).is_some()))
    }

    /// The width of a quotient's bar, if it is drawn with one. In a document, `ZZ/7` is not.
    fn bar(&self, [above, below]: &[Markup; 2]) -> Option<f64> {
        Some(self.piece(above)?.max(self.piece(below)?)).filter(|_| !(self.is_document() && is_over_numbers(above)))
    }

    /// The part that is drawn first: a leaf, a minus sign, a bracket, or a fraction.
    fn leftmost(&self, markup: &Markup) -> Markup {
        match markup.opened().0 {
            Node::Product(parts) => self.leftmost(&parts[0]),
            Node::Script(_, parts) => self.leftmost(&parts[0]),
            Node::Quotient(parts) if self.bar(&parts).is_none() => self.leftmost(&parts[0]),
            other => Markup(other),
        }
    }

    fn quotient(&mut self, parts: &[Markup; 2]) -> &mut Latex {
        let [above, below] = parts;
        let Some(bar) = self.bar(parts) else { return self.term(above).atom("/", 5.0).term(below) };
        let start = self.make_room(bar).width;
        let middle = self.math("\\frac").braced(|latex| latex.bare(above)).width;
        let end = self.braced(|latex| latex.bare(below)).width;
        (self.width, self.has_fraction) = (start + (middle - start).max(end - middle), true);
        self
    }

    fn script(&mut self, sign: char, [base, script]: &[Markup; 2]) -> &mut Latex {
        let Some(width) = self.piece(script) else {
            return self.write(base).code(&sign.to_string()).write(script);
        };
        self.make_room(width + self.piece(base).unwrap_or(0.0));
        // A prime is a superscript too, and TeX allows a letter only one of each kind.
        let is_taken = match &base.opened().0 {
            Node::Script(inner, parts) => {
                *inner == sign || matches!(parts[0].0, Node::Name(_, name) if name.ends_with('\''))
            }
            other => matches!(other, Node::Power(..)),
        };
        match is_taken {
            true if self.piece(base).is_some() => self.braced(|latex| latex.write(base)),
            true => self.write(base).math("{}"),
            false => self.write(base),
        };
        self.math(&sign.to_string()).braced(|latex| latex.bare(script))
    }

    fn sum(&mut self, terms: &Parts) -> &mut Latex {
        let others = (1..terms.count).map(|index| terms.get(index).sign_and_size());
        self.term(&terms.get(0));
        self.each(others, |latex, (is_negative, size), _| {
            latex.sign(if is_negative { "-" } else { "+" }, SIGN).term(&size)
        })
    }

    fn product(&mut self, factors: &[Markup]) -> &mut Latex {
        self.term(&factors[0]);
        for (left, factor) in factors.iter().zip(&factors[1..]) {
            let needs_sign = matches!(&left.0, Node::Integer(n) if n.is_zero() || n.is_one())
                || self.is_bracketed_fraction(factor)
                || matches!(
                    self.leftmost(factor).0,
                    Node::Integer(_) | Node::Decimal(_) | Node::Negative(_) | Node::Quotient(_)
                );
            match left.0 {
                _ if needs_sign => self.sign(self.choose("\\times ", "\\cdot "), SIGN),
                Node::Script(..) | Node::Power(..) | Node::Quotient(_) | Node::Group { .. } => self,
                _ => self.math(self.choose("\\,", "")),
            }
            .term(factor);
        }
        self
    }

    fn infix(&mut self, sign: &str, operands: &Parts) -> &mut Latex {
        self.each(operands.iter(), |latex, operand, is_first| {
            match sign.trim() {
                _ if is_first => latex,
                ".." => latex.atom("\\,{.}{.}\\,", SIGN),
                "<=" => latex.sign("\\leq ", SIGN),
                ">=" => latex.sign("\\geq ", SIGN),
                "=>" => latex.sign(latex.choose("\\ \\Rightarrow \\ ", "\\Rightarrow "), SIGN),
                other => latex.sign(other, SIGN),
            }
            .term(&operand)
        })
    }

    fn application(&mut self, Application { head, argument, .. }: &Application) -> &mut Latex {
        let function = if let Node::Name(_, name) = head.0 { name } else { "" };
        let bracket = if let Node::Group { bracket, .. } = argument.0 { Some(bracket) } else { None };
        if let Some((array, width)) = (function == "matrix").then(|| self.array(argument)).flatten() {
            return self.atom(&array, width);
        }
        match (function, bracket, self.piece(argument)) {
            (_, Some(Bracket::Square), _) => return self.write(head).math("\\mathopen{}").write(argument),
            ("sqrt", _, Some(width)) => {
                return self.make_room(width).atom("\\sqrt", SIGN).braced(|latex| latex.bare(argument));
            }
            ("ideal", ..) if self.is_document() => {
                return self.atom("\\langle ", 5.0).bare(argument).atom("\\rangle ", 5.0);
            }
            _ if function.len() > 2 || function == "gb" => self.code(function),
            _ => self.write(head),
        };
        self.atom(if bracket == Some(Bracket::Round) { "{}" } else { "\\ " }, 3.5).write(argument)
    }

    /// A matrix and its width, if it fits the page.
    pub(super) fn array(&self, rows: &Markup) -> Option<(String, f64)> {
        let Node::Group { bracket: Bracket::Rows, entries: rows, .. } = &rows.0 else { return None };
        let is_short = |row: Markup| row.size_within(LONGEST_ROW).is_some();
        if self.is_document() && !(rows.count <= TALLEST_MATRIX && rows.iter().all(is_short)) {
            return None;
        }
        let (mut body, mut widths) =
            (Latex { depth: 1, ..Latex::new(self.room) }, vec![0.0; rows.get(0).entries().count]);
        body.each(rows.iter(), |body, row, is_first| {
            body.math(if is_first { "" } else { "\\\\\n" });
            body.each(row.entries().iter().zip(&mut widths), |body, (entry, widest), is_first| {
                body.math(if is_first { "" } else { "&" }).width = COLUMN_GAP;
                *widest = body.write(&entry).width.max(*widest);
                body
            })
        });
        let is_too_tall = self.is_document() && body.has_fraction && rows.count > TALLEST_WITH_FRACTIONS;
        let (alignment, body, width) = ("c".repeat(widths.len()), body.finish(), widths.iter().sum());
        let array = format!("\\left(\\!\\begin{{array}}{{{alignment}}}\n{body}\n\\end{{array}}\\!\\right)");
        (width <= self.room && !is_too_tall).then_some((array, width))
    }
}
