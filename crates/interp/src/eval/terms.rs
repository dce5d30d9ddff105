//! A short cut for polynomials that are written out term by term, as in `3*x^2*y - z/2 + 1`.
//!
//! It reads the terms straight into exponent vectors, where the general evaluator would make a polynomial for each
//! factor. It only reads constants and variables, so it may give up at any point and leave the work to the general way.

use gbs_kernel::field::Scalar;
use gbs_kernel::number::Integer;
use gbs_kernel::poly::monomial::MAX_EXPONENT;
use gbs_syntax::Operator;

use super::Interpreter;
use crate::resolve::{Link, Node, NodeKind};
use crate::value::{Element, Ring, Value, VariableTable};

/// The terms read so far; the last is still being multiplied out.
#[derive(Default)]
struct Sum {
    /// Unknown until the first variable is met.
    ring: Option<Ring>,
    exponents: Vec<u32>,
    /// Numerators and denominators.
    coefficients: Vec<(Integer, Integer)>,
}

impl Sum {
    fn width(&self) -> usize {
        self.ring.as_ref().map_or(0, |ring| ring.kernel().variables())
    }

    fn start_term(&mut self, sign: i64) {
        self.coefficients.push((sign.into(), Integer::ONE));
        self.exponents.resize(self.coefficients.len() * self.width(), 0);
    }

    /// Multiplies the last term by a power of a number or of a monomial, or divides it by a number.
    fn multiply(&mut self, factor: &Value, power: u32, divides: bool) -> Option<()> {
        match factor {
            Value::Integer(n) if power == 1 => {
                let (numerator, denominator) = self.coefficients.last_mut()?;
                *if divides { denominator } else { numerator } *= n;
            }
            Value::Element(element) if !divides => {
                let f = &element.polynomial;
                if self.ring.is_none() {
                    self.ring = Some(element.ring.clone());
                    self.exponents.resize(self.coefficients.len() * self.width(), 0);
                }
                if self.ring.as_ref() != Some(&element.ring) || f.len() != 1 || !f.coefficient(0).is_one() {
                    return None;
                }
                let start = self.exponents.len() - f.monomial(0).len();
                for (total, &exponent) in self.exponents[start..].iter_mut().zip(f.monomial(0)) {
                    *total = exponent.checked_mul(power)?.checked_add(*total).filter(|&sum| sum <= MAX_EXPONENT)?;
                }
            }
            _ => return None,
        }
        Some(())
    }

    fn finish(self) -> Option<Element> {
        let (width, ring) = (self.width(), self.ring?);
        let domain = ring.domain();
        let scalar = |(numerator, denominator): (Integer, Integer)| match denominator.is_one() {
            true => Some(domain.integer(numerator)),
            false => {
                domain.div(&domain.integer(numerator), &domain.integer(denominator)).ok().filter(|_| domain.is_field())
            }
        };
        let coefficients: Vec<Scalar> = self.coefficients.into_iter().map(scalar).collect::<Option<_>>()?;
        let terms = coefficients.into_iter().enumerate().map(|(i, c)| (&self.exponents[i * width..][..width], c));
        Some(ring.element(ring.kernel().from_terms(terms)))
    }
}

impl Interpreter {
    /// The value of a sum, if each of its terms is a product of numbers and powers of one ring's variables.
    #[inline(never)]
    pub(super) fn written_polynomial(&self, first: &Node, links: &[Link]) -> Option<Element> {
        let mut sum = Sum::default();
        sum.start_term(1);
        self.read_factor(first, false, &mut sum)?;
        for link in links {
            sum.start_term(if link.operator == Operator::Minus { -1 } else { 1 });
            self.read_factor(&link.operand, false, &mut sum)?;
        }
        sum.finish()
    }

    fn read_factor(&self, node: &Node, divides: bool, sum: &mut Sum) -> Option<()> {
        match &node.kind {
            NodeKind::Unary(Operator::Minus, operand) => {
                sum.multiply(&(-1).into(), 1, false)?;
                self.read_factor(operand, divides, sum)
            }
            NodeKind::Chain(first, links)
                if !divides && matches!(links[0].operator, Operator::Times | Operator::Divide) =>
            {
                self.read_factor(first, false, sum)?;
                links.iter().try_for_each(|link| match link.operator {
                    Operator::Times | Operator::Divide => {
                        self.read_factor(&link.operand, link.operator == Operator::Divide, sum)
                    }
                    _ => None,
                })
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
