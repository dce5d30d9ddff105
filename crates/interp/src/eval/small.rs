//! A short cut for arithmetic on machine integers, which is most of what loops and conditions do.
//!
//! It only reads constants and variables, so on meeting anything else it leaves the work to the general way.

use gbs_syntax::Operator;

use super::Interpreter;
use crate::resolve::{Link, Node, NodeKind, Place};
use crate::value::Value;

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
}
