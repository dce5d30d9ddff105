//! Mathematical equality and order. Other types join in by overloading `==` and `?`.

use std::cmp::Ordering;
use std::mem::discriminant;

use gbs_kernel::number::sorting_permutation;

use super::Interpreter;
use crate::base::{Result, bail};
use crate::value::{Element, Value, dictionary_order};

impl Interpreter {
    /// `left == right`
    pub(crate) fn equal(&mut self, left: &Value, right: &Value) -> Result<bool> {
        self.watch().check()?;
        if let Some((a, b)) = left.both_lists(right) {
            return a.iter().zip(b).try_fold(a.len() == b.len(), |same, (a, b)| Ok(same && self.equal(a, b)?));
        }
        let is_plain = matches!(left, Value::Integer(_) | Value::Boolean(_) | Value::String(_) | Value::Symbol(_));
        if (is_plain || left.is_null()) && discriminant(left) == discriminant(right) {
            return Ok(left == right);
        }
        if let (Some(a), Some(b)) = (Element::from_value(left), Element::from_value(right)) {
            let (_, f, g) = a.beside(&b)?;
            return Ok(f == g);
        }
        let operands = [left.clone(), right.clone()];
        let swapped = |cx: &mut Interpreter| cx.try_operator("==", &[right.clone(), left.clone()]);
        match self.try_operator("==", &operands).or_else(|| swapped(self)).transpose()? {
            Some(Value::Boolean(truth)) => Ok(truth),
            Some(other) => Err(self.globals.not_a_truth_value(&other)),
            None => Err(self.globals.no_operator("==", &operands)),
        }
    }

    /// The order of `<` and `sort`. An overload of `?` gives an `Ordering`.
    pub(crate) fn compare(&mut self, left: &Value, right: &Value) -> Result<Ordering> {
        self.watch().check()?;
        match (left, right) {
            (Value::Integer(a), Value::Integer(b)) => return Ok(a.cmp(b)),
            (Value::String(a), Value::String(b)) => return Ok(dictionary_order(a, b)),
            (Value::Boolean(a), Value::Boolean(b)) => return Ok(a.cmp(b)),
            (Value::Symbol(a), Value::Symbol(b)) => return Ok(dictionary_order(a.name(), b.name())),
            _ => {}
        }
        if let Some((a, b)) = left.both_lists(right) {
            let mut orderings = a.iter().zip(b).map(|(a, b)| self.compare(a, b));
            return orderings.find(|it| !matches!(it, Ok(Ordering::Equal))).unwrap_or(Ok(a.len().cmp(&b.len())));
        }
        if let (Some(a), Some(b)) = (Element::from_value(left), Element::from_value(right)) {
            let (ring, f, g) = a.beside(&b)?;
            return Ok(ring.compare(&f, &g));
        }
        let operands = [left.clone(), right.clone()];
        let Some(verdict) = self.try_operator("?", &operands).transpose()? else {
            return Err(self.globals.no_operator("<", &operands));
        };
        match (verdict.as_i64(), verdict.symbol_name()) {
            (Some(sign), _) => Ok(sign.cmp(&0)),
            (_, Some("<")) => Ok(Ordering::Less),
            (_, Some("==")) => Ok(Ordering::Equal),
            (_, Some(">")) => Ok(Ordering::Greater),
            _ => bail!("{} and {} are not comparable", left.brief(), right.brief()),
        }
    }

    /// Sorts by keys, keeping the order of equal ones.
    pub(crate) fn sorted_positions(&mut self, keys: &[Value]) -> Result<Vec<usize>> {
        sorting_permutation(keys.len(), |a, b| Ok(self.compare(&keys[a], &keys[b])?.is_le()))
    }
}
