//! What lies between two integers, symbols or strings, or two tuples of them.

use gbs_kernel::number::Integer;
use gbs_kernel::number::combinatorics::tuples;

use super::{List, Symbol, Value, Variable};
use crate::base::Result;
use crate::host::check_length;

impl Value {
    /// `self..last`, or `self..<last`; `None` if they are not of a kind that has ranges.
    pub(crate) fn range(
        &self,
        last: &Value,
        inclusive: bool,
        symbol: &mut dyn FnMut(&str) -> Symbol,
    ) -> Option<Result<Vec<Value>>> {
        if let (Value::Integer(first), Value::Integer(last)) = (self, last) {
            let length = (last - first + Integer::from(i64::from(inclusive))).max(Integer::ZERO);
            let length = check_length(length.to_i64().map_or(usize::MAX, |length| length as usize));
            let integers = |length| (0..length).map(|i: usize| Value::from(first + Integer::from(i)));
            return Some(length.map(|length| List::from_iter(integers(length)).into()));
        }
        if let (Value::Symbol(first), Value::Symbol(last)) = (self, last) {
            let range = Variable::new(first.clone()).range(&Variable::new(last.clone()), inclusive, symbol).ok()?;
            return Some(Ok(range.into_iter().map(Variable::into_name).collect()));
        }
        if let (Value::String(first), Value::String(last)) = (self, last) {
            let letters = |(a, b)| (a..=b).filter(|&c| inclusive || c != b).map(|c| String::from(c).into()).collect();
            let axes: Vec<Vec<Value>> = first.chars().zip(last.chars()).map(letters).collect();
            let word = |letters: &Vec<Value>| letters.iter().map(Value::text).collect::<String>().into();
            return (first.len() == last.len()).then(|| Ok(cartesian_product(&axes)?.iter().map(word).collect()));
        }
        let (firsts, lasts) = self.as_items().zip(last.as_items()).filter(|(a, b)| a.len() == b.len())?;
        let axes: Result<Vec<_>> =
            firsts.iter().zip(lasts).map(|(a, b)| a.range(b, inclusive, symbol)).collect::<Option<_>>()?;
        let product = axes.and_then(|axes| cartesian_product(&axes));
        Some(product.map(|tuples| tuples.into_iter().map(|tuple| self.with_items(tuple)).collect()))
    }
}

/// Every choice of one value from each axis, with the last varying fastest.
pub(crate) fn cartesian_product(axes: &[Vec<Value>]) -> Result<Vec<Vec<Value>>> {
    check_length(axes.iter().fold(axes.len() + 4, |size, axis| size.saturating_mul(axis.len())))?;
    Ok(tuples(axes))
}
