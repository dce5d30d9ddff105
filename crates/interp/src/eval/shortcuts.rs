//! Short cuts for arithmetic on machine integers, which is most of what loops and conditions do, and for polynomials
//! that are written out term by term, where the general evaluator would make a polynomial for each factor.
//!
//! They only read constants and variables, so they may give up at any point and leave the work to the general way.

use gbs_kernel::poly::TermReader;
use gbs_syntax::Operator;

use super::Interpreter;
use crate::resolve::{Link, Node, NodeKind, Place};
use crate::value::{Element, Ring, Value, VariableTable};

/// The terms read so far, and their ring once a variable has been met.
struct Sum(TermReader, Option<Ring>);

impl Sum {
    /// Multiplies the last term by a power of a number or of a monomial, or divides it by a number.
    fn multiply(&mut self, factor: &Value, power: u32, divides: bool) -> Option<()> {
        let Sum(terms, ring) = self;
        match factor {
            Value::Integer(n) if power == 1 => terms.scale(n, divides),
            Value::Element(x) if !divides && *ring.get_or_insert_with(|| x.ring.clone()) == x.ring => {
                terms.multiply(&x.polynomial, power)
            }
            _ => None,
        }
    }
}

/// `a operator b`, if that is a machine integer or a comparison.
#[inline(always)]
pub(super) fn on_small_integers(operator: Operator, a: i64, b: i64) -> Option<Value> {
    Some(Value::Boolean(match operator {
        Operator::Equal => a == b,
        Operator::NotEqual => a != b,
        Operator::Less => a < b,
        Operator::LessEqual => a <= b,
        Operator::Greater => a > b,
        Operator::GreaterEqual => a >= b,
        _ => return arithmetic(operator, a, b).map(Value::from),
    }))
}

#[inline(always)]
fn arithmetic(operator: Operator, a: i64, b: i64) -> Option<i64> {
    match operator {
        Operator::Plus => a.checked_add(b),
        Operator::Minus => a.checked_sub(b),
        Operator::Times => a.checked_mul(b),
        Operator::Quotient => a.checked_div_euclid(b),
        Operator::Remainder => a.checked_rem_euclid(b),
        Operator::Power => a.checked_pow(b.try_into().ok()?),
        _ => None,
    }
}

impl Interpreter {
    /// The value of one operator between two operands, each a machine integer or one operator between two such.
    #[inline(always)]
    pub(super) fn small_chain(&self, first: &Node, links: &[Link]) -> Option<Value> {
        let [link] = links else { return None };
        on_small_integers(link.operator, self.small_operand(first)?, self.small_operand(&link.operand)?)
    }

    #[inline(always)]
    fn small_operand(&self, node: &Node) -> Option<i64> {
        match &node.kind {
            NodeKind::Chain(first, links) | NodeKind::Sum(first, links, _) => {
                let [link] = &links[..] else { return None };
                arithmetic(link.operator, self.small_leaf(first)?, self.small_leaf(&link.operand)?)
            }
            _ => self.small_leaf(node),
        }
    }

    #[inline(always)]
    fn small_leaf(&self, node: &Node) -> Option<i64> {
        match &node.kind {
            NodeKind::Constant(value) => value.as_i64(),
            NodeKind::Variable(Place::Local(local)) => self.stack.small(local.slot),
            NodeKind::Variable(Place::Global(symbol)) => symbol.small(),
            _ => None,
        }
    }

    /// The value of a sum, if each of its terms is a product of numbers and powers of one ring's variables.
    #[inline(never)]
    pub(super) fn written_polynomial(&self, first: &Node, links: &[Link]) -> Option<Element> {
        let mut sum = Sum(TermReader::with_capacity(links.len() + 1), None);
        let others = links.iter().map(|link| (link.operator == Operator::Minus, &link.operand));
        for (is_negative, term) in [(false, first)].into_iter().chain(others) {
            sum.0.start_term(is_negative);
            self.read_factor(term, false, &mut sum)?;
        }
        let Sum(terms, Some(ring)) = sum else { return None };
        Some(ring.element(terms.finish(ring.kernel())?))
    }

    fn read_factor(&self, node: &Node, divides: bool, sum: &mut Sum) -> Option<()> {
        let is_factor = |link: &Link| matches!(link.operator, Operator::Times | Operator::Divide);
        match &node.kind {
            NodeKind::Unary(Operator::Minus, operand) => {
                sum.multiply(&(-1).into(), 1, false)?;
                self.read_factor(operand, divides, sum)
            }
            NodeKind::Chain(first, links) if !divides && is_factor(&links[0]) => {
                self.read_factor(first, false, sum)?;
                links.iter().all(is_factor).then_some(())?;
                links
                    .iter()
                    .try_for_each(|link| self.read_factor(&link.operand, link.operator == Operator::Divide, sum))
            }
            NodeKind::Chain(first, links) => {
                let (mut base, mut power) = (self.leaf(first)?, None);
                for link in links {
                    let operand = self.leaf(&link.operand).filter(|_| power.is_none())?;
                    match link.operator {
                        Operator::Underscore => base = base.as_object::<VariableTable>()?.get(&operand)?,
                        Operator::Power => power = Some(operand.as_i64()?.try_into().ok()?),
                        _ => return None,
                    }
                }
                sum.multiply(&base, power.unwrap_or(1), divides)
            }
            _ => sum.multiply(&self.leaf(node)?, 1, divides),
        }
    }

    pub(super) fn leaf(&self, node: &Node) -> Option<Value> {
        match &node.kind {
            NodeKind::Constant(value) => Some(value.clone()),
            NodeKind::Variable(place) => Some(self.read(place)),
            _ => None,
        }
    }
}
