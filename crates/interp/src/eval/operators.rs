//! Operators. Small integers and ring arithmetic are done here; the rest are overloads in the library.

use std::cell::Cell;
use std::cmp::Ordering;

use gbs_syntax::Operator;

use super::shortcuts::on_small_integers;
use super::{Interpreter, shallow};
use crate::algebra::{Laurent, arithmetic, sum};
use crate::base::Result;
use crate::resolve::{Link, Node, NodeKind};
use crate::value::{Function, Ring, Table, Value};

/// From this many terms on, a sum is made in one pass and not term by term.
const LONG_SUM: usize = 4;

impl Interpreter {
    #[inline(never)]
    pub(super) fn chain(&mut self, first: &Node, links: &[Link]) -> Result<Value> {
        let mut left = self.left_operand(links[0].operator, |session| session.eval(first))?;
        for link in links {
            left =
                self.operate(link.operator, left, &link.operand).map_err(|e| e.at(first.span.to(link.operand.span)))?;
        }
        Ok(left)
    }

    /// To the left of `??`, an error counts as null, and so does what a user's method for `??` makes null.
    #[inline(always)]
    pub(super) fn left_operand(
        &mut self,
        operator: Operator,
        find: impl FnOnce(&mut Interpreter) -> Result<Value>,
    ) -> Result<Value> {
        if operator != Operator::Coalesce {
            return find(self);
        }
        let value =
            self.guarded(find).or_else(|error| if error.is_catchable() { Ok(Value::Null) } else { Err(error) })?;
        self.try_operator(operator.text(), std::slice::from_ref(&value)).unwrap_or(Ok(value))
    }

    #[inline]
    pub(super) fn sum(&mut self, first: &Node, links: &[Link], is_written_out: &Cell<bool>) -> Result<Value> {
        if is_written_out.get() {
            match self.written_polynomial(first, links) {
                Some(polynomial) => return Ok(polynomial.into()),
                None => is_written_out.set(false),
            }
        }
        if links.len() < LONG_SUM { self.chain(first, links) } else { self.long_sum(first, links) }
    }

    #[inline(never)]
    fn long_sum(&mut self, first: &Node, links: &[Link]) -> Result<Value> {
        let mut terms = Vec::with_capacity(links.len() + 1);
        terms.push(self.eval(first)?);
        for link in links {
            terms.push(self.eval(&link.operand)?);
        }
        let subtracted = |index: usize| index > 0 && links[index - 1].operator == Operator::Minus;
        if let Some(total) = sum(&terms, subtracted) {
            return Ok(total);
        }
        let add = |total: Value, (link, term): (&Link, &Value)| {
            self.binary(link.operator, &total, term).map_err(|error| error.at(link.operand.span))
        };
        links.iter().zip(&terms[1..]).try_fold(terms[0].clone(), add)
    }

    /// Applies an operator, evaluating the right operand only if it is needed.
    #[inline(always)]
    pub(super) fn operate(&mut self, operator: Operator, left: Value, right: &Node) -> Result<Value> {
        match (operator, &left) {
            (Operator::And, Value::Boolean(false)) | (Operator::Or, Value::Boolean(true)) => return Ok(left),
            (Operator::And | Operator::Or, Value::Boolean(_)) => return self.condition(right).map(Value::Boolean),
            (Operator::Coalesce, Value::Null) => return self.eval(right),
            (Operator::Coalesce, _) => return Ok(left),
            _ => {}
        }
        if matches!((&right.kind, &left), (NodeKind::Assign(_), Value::Ring(_) | Value::Element(_) | Value::Object(_)))
        {
            self.refuse_equals_sign(right)?;
        }
        let right = self.eval(right)?;
        self.binary(operator, &left, &right)
    }

    #[inline]
    pub(crate) fn binary(&mut self, operator: Operator, left: &Value, right: &Value) -> Result<Value> {
        if let (Some(a), Some(b)) = (left.as_i64(), right.as_i64())
            && let Some(value) = on_small_integers(operator, a, b)
        {
            return Ok(value);
        }
        self.general_binary(operator, left, right)
    }

    #[inline(never)]
    fn general_binary(&mut self, operator: Operator, left: &Value, right: &Value) -> Result<Value> {
        if self.denominators.is_some() {
            self.note_denominator(operator, left, right);
        }
        if let (Operator::Power, Value::Element(base), Value::Integer(exponent)) = (operator, left, right)
            && exponent.is_negative()
            && self.is_series_ring(&base.ring)
        {
            return Laurent::of_element(base).power(exponent, self.watch());
        }
        Ok(match operator {
            Operator::Identical => (left == right).into(),
            Operator::NotIdentical => (left != right).into(),
            Operator::Equal => self.equal(left, right)?.into(),
            Operator::NotEqual => (!self.equal(left, right)?).into(),
            Operator::Less => self.order(left, right)?.is_some_and(Ordering::is_lt).into(),
            Operator::LessEqual => self.order(left, right)?.is_some_and(Ordering::is_le).into(),
            Operator::Greater => self.order(left, right)?.is_some_and(Ordering::is_gt).into(),
            Operator::GreaterEqual => self.order(left, right)?.is_some_and(Ordering::is_ge).into(),
            Operator::Compare => {
                let sign = |ordering| ["<", "==", ">"][(ordering as isize + 1) as usize];
                let name = self.order(left, right)?.map_or("incomparable", sign);
                self.symbol(name).into()
            }
            Operator::Option => shallow(Value::option(left.clone(), right.clone()))?,
            _ => match arithmetic(operator, left, right, self.watch()) {
                Some(result) => result?,
                None => self.overloaded(operator, left, right)?,
            },
        })
    }

    /// Whether it is the ZZ[T] of Hilbert series, whose variables have inverses.
    fn is_series_ring(&self, ring: &Ring) -> bool {
        self.shared_rings.values().any(|shared| shared == ring) && *ring.ground() == Ring::integers()
    }

    /// `None` for two sets or tallies of which neither contains the other.
    fn order(&mut self, left: &Value, right: &Value) -> Result<Option<Ordering>> {
        match left.as_object::<Table>().zip(right.as_object::<Table>()) {
            Some((a, b)) if a.has_counts() && b.has_counts() => Ok(a.inclusion(b)),
            _ => self.compare(left, right).map(Some),
        }
    }

    fn overloaded(&mut self, operator: Operator, left: &Value, right: &Value) -> Result<Value> {
        let operands = [left.clone(), right.clone()];
        let value = shallow(self.run_operator(operator, &operands)?)?;
        if self.explaining {
            (self.explainer.call)(self, operator.text(), &operands, &value)?;
        }
        Ok(value)
    }

    pub(crate) fn unary(&mut self, operator: Operator, operand: &Value) -> Result<Value> {
        self.run_operator(operator, std::slice::from_ref(operand))
    }

    fn run_operator(&mut self, operator: Operator, operands: &[Value]) -> Result<Value> {
        self.watch().check()?;
        let function = self.globals.operator(operator);
        let result = function.as_ref().and_then(Function::as_generic).and_then(|it| self.dispatch(it, operands));
        result.unwrap_or_else(|| Err(self.globals.no_operator(operator.text(), operands)))
    }

    /// `None` if the operator has no overload for these operands.
    pub(crate) fn try_operator(&mut self, text: &str, operands: &[Value]) -> Option<Result<Value>> {
        let function = self.globals.functions.get(text)?.clone();
        self.dispatch(function.as_generic()?, operands)
    }

    pub(crate) fn multiply_all(&mut self, factors: &[Value]) -> Result<Value> {
        let Some((first, rest)) = factors.split_first() else { return Ok(1.into()) };
        if factors.len() > 64 && factors.iter().all(|factor| matches!(factor, Value::Integer(_) | Value::Rational(_))) {
            let (left, right) = factors.split_at(factors.len() / 2);
            let (left, right) = (self.multiply_all(left)?, self.multiply_all(right)?);
            self.watch().check()?;
            return self.binary(Operator::Times, &left, &right);
        }
        rest.iter().try_fold(first.clone(), |product, factor| self.binary(Operator::Times, &product, factor))
    }

    /// The sum of any values that can be added.
    pub(crate) fn add_all(&mut self, terms: &[Value]) -> Result<Value> {
        let Some((first, rest)) = terms.split_first() else { return Ok(0.into()) };
        let add = |total: Value, term| self.binary(Operator::Plus, &total, term);
        sum(terms, |_| false).map_or_else(|| rest.iter().try_fold(first.clone(), add), Ok)
    }
}
