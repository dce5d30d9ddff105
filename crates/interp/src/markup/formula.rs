//! Building trees. A minus sign always stands outside its product or quotient, and sums and products are flat.

use std::rc::Rc;

use gbs_kernel::number::Integer;
use smallvec::SmallVec;

use super::picture::Picture;
use super::tree::{Application, Block, Bracket, Diagram, Markup, Node, Parts, Role, Terms};

/// The loosest operator at the top of a formula, loosest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Shape {
    Sum,
    Quotient,
    Product,
    Power,
}

impl Markup {
    pub(crate) fn number(n: impl Into<Integer>) -> Markup {
        Markup(Node::Integer(n.into()))
    }

    pub(crate) fn decimal(digits: &str) -> Markup {
        Markup(Node::Decimal(digits.into()))
    }

    pub(crate) fn name(name: &'static str) -> Markup {
        Markup(Node::Name(Role::Variable, name))
    }

    pub(crate) fn keyword(word: &'static str) -> Markup {
        Markup(Node::Name(Role::Keyword, word))
    }

    pub(crate) fn string(text: &Rc<String>, is_quoted: bool) -> Markup {
        Markup(if is_quoted { Node::Literal(text.clone()) } else { Node::Verbatim(Role::String, text.clone()) })
    }

    pub(crate) fn verbatim(text: String) -> Markup {
        Markup(Node::Verbatim(Role::Plain, text.into()))
    }

    pub(crate) fn polynomial(terms: Rc<dyn Terms>, is_spaced: bool) -> Markup {
        Markup(Node::Polynomial { terms, is_spaced })
    }

    pub(crate) fn picture(picture: Picture) -> Markup {
        Markup(Node::Picture(picture))
    }

    pub(crate) fn diagram(diagram: Diagram) -> Markup {
        Markup(Node::Diagram(diagram.into()))
    }

    pub(crate) fn block(block: Block) -> Markup {
        Markup(Node::Block(block.into()))
    }

    pub(crate) fn line(pieces: impl IntoIterator<Item = Markup>) -> Markup {
        Markup(Node::Line(pieces.into_iter().collect()))
    }

    pub(crate) fn infix(sign: &'static str, operands: impl Into<Parts>) -> Markup {
        Markup(Node::Infix(sign, operands.into()))
    }

    /// `Key => value`
    pub(crate) fn option(key: &'static str, value: Markup) -> Markup {
        Markup::infix(" => ", [Markup::keyword(key), value])
    }

    pub(crate) fn group(bracket: Bracket, entries: impl Into<Parts>, is_spaced: bool) -> Markup {
        Markup(Node::Group { bracket, entries: entries.into(), is_spaced })
    }

    /// `{a, b}`
    pub(crate) fn list(entries: impl Into<Parts>) -> Markup {
        Markup::group(Bracket::Curly, entries, true)
    }

    /// `(a, b)`
    pub(crate) fn tuple(entries: impl Into<Parts>) -> Markup {
        Markup::group(Bracket::Round, entries, true)
    }

    pub(crate) fn bracketed_if(self, is_needed: bool) -> Markup {
        if is_needed { Markup::tuple(Parts::lazy(1, move |_| self.clone())) } else { self }
    }

    /// In brackets, unless it could stand beside `^` or `_` without them.
    pub(crate) fn operand(self) -> Markup {
        let is_word = self.is_word(|c| c.is_alphanumeric() || c == '\'');
        self.bracketed_if(!is_word)
    }

    /// `self` and its argument with nothing between them, as in `R[x]`.
    pub(crate) fn beside(self, argument: Markup) -> Markup {
        Markup(Node::Apply(Application { head: self, gap: "", argument, breaks: false }.into()))
    }

    /// `f(x, y)` or `f x`. If it `breaks`, the argument may take several lines.
    pub(crate) fn applied(self, argument: Markup, breaks: bool) -> Markup {
        let gap = if matches!(argument.0, Node::Group { bracket: Bracket::Round, .. }) { "" } else { " " };
        Markup(Node::Apply(Application { head: self, gap, argument, breaks }.into()))
    }

    /// A function of the library applied, on one line.
    pub(crate) fn call(function: &'static str, argument: Markup) -> Markup {
        Markup::keyword(function).applied(argument, false)
    }

    /// `new Class from {...}`
    pub(crate) fn new_from(class: Markup, entries: Markup, breaks: bool) -> Markup {
        let head = Markup::line([Markup::keyword("new "), class, Markup::keyword(" from")]);
        Markup(Node::Code(head.applied(entries, breaks).into()))
    }

    pub(crate) fn power(self, exponent: Markup) -> Markup {
        Markup(Node::Script('^', [self, exponent].into()))
    }

    /// A power, in which an exponent 1 is left out.
    pub(crate) fn raised(self, exponent: impl Into<Integer>) -> Markup {
        let exponent = exponent.into();
        match (&self.0, exponent.to_i64().map(u32::try_from)) {
            (_, Some(Ok(1))) => self,
            (Node::Name(Role::Variable, name), Some(Ok(small))) => Markup(Node::Power(name, small)),
            _ => self.power(Markup::number(exponent)),
        }
    }

    pub(crate) fn subscript(self, index: Markup) -> Markup {
        Markup(Node::Script('_', [self, index].into()))
    }

    pub(crate) fn negated_if(self, is_negative: bool) -> Markup {
        if is_negative { Markup(Node::Negative(self.into())) } else { self }
    }

    pub(crate) fn over(self, below: Markup) -> Markup {
        let (is_negative, above) = self.sign_and_size();
        Markup(Node::Quotient([above, below].into())).negated_if(is_negative)
    }

    /// The product of the factors, which have their brackets already.
    pub(crate) fn product(factors: impl IntoIterator<Item = Markup>) -> Markup {
        let mut factors = factors.into_iter();
        let (is_negative, first) = factors.next().unwrap_or(Markup::number(1)).sign_and_size();
        // Every term of a polynomial has some, so the usual few stay off the heap.
        let mut flat = SmallVec::<[Markup; 8]>::new();
        for factor in std::iter::once(first).chain(factors) {
            match factor.opened().0 {
                Node::Product(inner) => flat.extend(inner.iter().cloned()),
                other => flat.push(Markup(other)),
            }
        }
        if flat.len() == 1 { flat.remove(0) } else { Markup(Node::Product(flat[..].into())) }.negated_if(is_negative)
    }

    /// A coefficient times some powers. It gets brackets if it is as loose as `loose`, and is left out if it is 1.
    pub(crate) fn times(self, powers: impl IntoIterator<Item = Markup>, loose: Shape) -> Markup {
        let mut powers = powers.into_iter().peekable();
        if powers.peek().is_none() {
            return self;
        }
        let (is_negative, size) = self.sign_and_size();
        let (is_one, is_loose) = (matches!(&size.0, Node::Integer(n) if n.is_one()), size.shape() <= loose);
        let coefficient = (!is_one).then(|| size.bracketed_if(is_loose));
        Markup::product(coefficient.into_iter().chain(powers)).negated_if(is_negative)
    }

    pub(crate) fn sum(terms: impl IntoIterator<Item = Markup>, is_spaced: bool) -> Markup {
        let mut flat = Vec::new();
        for term in terms {
            match term.opened().0 {
                Node::Sum { terms, .. } => flat.extend(terms.iter()),
                other => flat.push(Markup(other)),
            }
        }
        match flat.len() {
            0 => Markup::number(0),
            1 => flat.remove(0),
            _ => Markup(Node::Sum { terms: flat.into(), is_spaced }),
        }
    }

    /// A sum of terms that are no sums themselves, each made when it is drawn.
    pub(crate) fn lazy_sum(count: usize, term: impl Fn(usize) -> Markup + 'static, is_spaced: bool) -> Markup {
        if count == 1 { term(0) } else { Markup(Node::Sum { terms: Parts::lazy(count, term), is_spaced }) }
    }

    /// The same formula, but no polynomial or negative integer at its top is a leaf.
    pub(crate) fn opened(&self) -> Markup {
        match &self.0 {
            Node::Integer(n) if n.is_negative() => Markup::number(n.abs()).negated_if(true),
            Node::Polynomial { terms, is_spaced } => terms.clone().opened(*is_spaced),
            _ => self.clone(),
        }
    }

    /// What is between its brackets, or else itself.
    pub(super) fn entries(&self) -> Parts {
        if let Node::Group { entries, .. } = &self.0 { entries.clone() } else { [self.clone()].into() }
    }

    /// Whether it is a polynomial of several terms. That is far quicker to write if it stays a leaf.
    fn is_long_leaf(&self) -> bool {
        matches!(&self.0, Node::Polynomial { terms, .. } if terms.is_sum())
    }

    /// Whether the whole is negated, and what is.
    pub(super) fn sign_and_size(&self) -> (bool, Markup) {
        if self.is_long_leaf() {
            return (false, self.clone());
        }
        match self.opened().0 {
            Node::Negative(size) => (true, size.opened()),
            other => (false, Markup(other)),
        }
    }

    /// For a number or an element of a ring.
    pub(crate) fn shape(&self) -> Shape {
        if self.is_long_leaf() {
            return Shape::Sum;
        }
        match self.opened().0 {
            Node::Sum { .. } => Shape::Sum,
            Node::Quotient(_) => Shape::Quotient,
            Node::Product(_) => Shape::Product,
            Node::Negative(size) => size.shape().min(Shape::Product),
            // A string as a subscript has no quotes, so `x_"a-b"` looks like a sum.
            Node::Script(_, parts) if matches!(&parts[1].0, Node::Verbatim(_, index) if index.contains(['+', '-', '/'])) => {
                Shape::Sum
            }
            _ => Shape::Power,
        }
    }

    /// Whether it is a natural number, or a name made of such characters.
    pub(crate) fn is_word(&self, allowed: fn(char) -> bool) -> bool {
        match self.opened().0 {
            Node::Name(_, name) => name.chars().all(allowed),
            other => matches!(other, Node::Integer(_)),
        }
    }

    /// Whether an element of a ring is negated, or has a sum or a list with spaces anywhere in it.
    pub(crate) fn is_loose(&self) -> bool {
        match self.opened().0 {
            Node::Negative(_) => true,
            Node::Sum { is_spaced, .. } => is_spaced,
            Node::Group { entries, is_spaced, .. } if entries.count > 1 => is_spaced,
            Node::Product(factors) => factors.iter().any(Markup::is_loose),
            Node::Quotient(parts) | Node::Script(_, parts) => parts.iter().any(Markup::is_loose),
            Node::Group { entries, .. } => entries.iter().any(|entry| entry.sign_and_size().1.is_loose()),
            _ => false,
        }
    }
}
