//! Functions that run over a collection: mapping, searching and folding.

use crate::eval::Jump;
use crate::prelude::*;
use crate::value::{Items, listed};

/// A list to run over, or a count n that stands for 0, …, n − 1.
enum Run<'a> {
    Count(usize),
    Items(Items, Option<&'a Value>),
}

parameter!(Run<'a>, "List", breadth = 450.0, |value| {
    match value {
        Value::Integer(count) => Some(Run::Count(count.to_i64()?.max(0) as usize)),
        _ if value.as_object::<Table>().is_some() => None,
        _ => Some(Run::Items(listed(value)?, Some(value))),
    }
});

impl Run<'_> {
    fn len(&self) -> usize {
        match self {
            Run::Count(count) => *count,
            Run::Items(items, _) => items.len(),
        }
    }

    fn get(&self, position: usize) -> Value {
        match self {
            Run::Count(_) => position.into(),
            Run::Items(items, _) => items[position].clone(),
        }
    }

    fn iter(&self) -> impl Iterator<Item = Value> {
        (0..self.len()).map(|position| self.get(position))
    }

    /// Other entries in the same kind of list.
    fn like(&self, items: Vec<Value>) -> Value {
        match self {
            Run::Items(_, Some(Value::String(_))) => Value::sequence(items),
            Run::Items(_, Some(list)) => list.with_items(items),
            _ => items.into(),
        }
    }

    fn map(&self, cx: &mut Interpreter, f: &Function) -> Result<Vec<Value>> {
        let mut results = Vec::with_capacity(check_length(self.len())?);
        for item in self.iter() {
            results.push(cx.apply(f, &item)?);
        }
        Ok(results)
    }

    /// The positions at which `f` gives `wanted`, up to `limit` of them.
    fn find(&self, cx: &mut Interpreter, f: &Function, wanted: bool, limit: usize) -> Result<Vec<usize>> {
        let mut found = Vec::new();
        for (position, item) in self.iter().enumerate() {
            if found.len() == limit {
                break;
            }
            if cx.test(f, &[item])? == wanted {
                check_length(found.len() + 1)?;
                found.push(position);
            }
        }
        Ok(found)
    }

    fn select(&self, cx: &mut Interpreter, f: &Function, limit: usize) -> Result<Value> {
        Ok(self.like(self.find(cx, f, true, limit)?.into_iter().map(|position| self.get(position)).collect()))
    }

    fn zip(&self, other: &Run) -> Result<Run<'static>> {
        ensure!(self.len() == other.len(), "the lists have different lengths, {} and {}", self.len(), other.len());
        check_length(self.len())?;
        Ok(Run::Items(self.iter().zip(other.iter()).map(Value::from).collect::<Vec<_>>().into(), None))
    }
}

/// A `break` inside the function ends `apply` and `scan`, which then have its value.
fn until_break(result: Result<Value>) -> Result<Value> {
    result.or_else(|error| match error.jump() {
        Some(Jump::Break(value)) => Ok(value.clone().into()),
        _ => Err(error),
    })
}

fn scan(cx: &mut Interpreter, run: &Run, f: &Function) -> Result<Value> {
    until_break(run.iter().try_for_each(|item| cx.apply(f, &item).map(drop)).map(Value::from))
}

/// The sum of the values of `f`, added in batches so that they are not all held at once.
fn sum_of(cx: &mut Interpreter, run: &Run, f: &Function) -> Result<Value> {
    const BATCH: usize = 1 << 14;
    let mut terms = Vec::new();
    for item in run.iter() {
        terms.push(cx.apply(f, &item)?);
        if terms.len() == BATCH {
            terms = vec![cx.add_all(&terms)?];
        }
    }
    cx.add_all(&terms)
}

fn product_of(cx: &mut Interpreter, run: &Run, f: &Function) -> Result<Value> {
    let factors = run.map(cx, f)?;
    cx.multiply_all(&factors)
}

/// Each partial result of combining the items in turn. From the right, `f` takes the item first.
fn accumulate(cx: &mut Interpreter, f: &Function, items: &[Value], from_right: bool, keep: bool) -> Result<Vec<Value>> {
    let item = |i: usize| items[if from_right { items.len() - 1 - i } else { i }].clone();
    ensure!(!items.is_empty(), "there is nothing to combine in an empty list");
    let (mut partials, mut total) = (Vec::new(), item(0));
    for i in 1..items.len() {
        total = cx.call(f, &if from_right { [item(i), total] } else { [total, item(i)] })?;
        partials.extend(keep.then(|| total.clone()));
    }
    if from_right {
        partials.reverse();
    }
    Ok(if keep { partials } else { vec![total] })
}

fn fold(cx: &mut Interpreter, f: &Function, parts: &[&[Value]], from_right: bool) -> Result<Value> {
    Ok(accumulate(cx, f, &parts.concat(), from_right, false)?.pop().into())
}

builtin! {
    fn "/"(cx, L: Run, f: &Function) -> Value { L.like(L.map(cx, f)?) }
    fn "\\"(cx, f: &Function, L: Run) -> Value { L.like(L.map(cx, f)?) }

    /// The values of a function on a list, on two lists in step, or on 0, ..., n-1.
    ///
    /// > apply({1, 2, 3}, n -> n^2)
    fn apply(cx, L: Run, f: &Function) -> Value { until_break(L.map(cx, f).map(|results| L.like(results)))? }
    fn apply(cx, A: Run, B: Run, f: &Function) -> Value {
        until_break(A.zip(&B)?.map(cx, f).map(|results| A.like(results)))?
    }

    /// Calls a function on each entry, for its effect.
    ///
    /// > scan(3, print)
    fn scan(cx, L: Run, f: &Function) -> Value { scan(cx, &L, f)? }
    fn scan(cx, A: Run, B: Run, f: &Function) -> Value { scan(cx, &A.zip(&B)?, f)? }

    /// The table of the values of f on each pair from two lists.
    ///
    /// > table({1, 2}, {10, 20}, plus)
    fn table(cx, rows: Run, columns: Run, f: &Function) -> Value {
        check_length(rows.len().saturating_mul(columns.len().max(1)))?;
        let row = |a: Value| {
            let entries = columns.iter().map(|b| cx.call(f, &[a.clone(), b])).collect::<Result<_>>();
            until_break(entries.map(|entries| columns.like(entries)))
        };
        rows.like(rows.iter().map(row).collect::<Result<_>>()?)
    }

    /// The values of a function on each entry of a list of lists.
    ///
    /// > applyTable({{1, 2}, {3, 4}}, n -> -n)
    fn applyTable(cx, rows: Vec<Run>, f: &Function) -> Value {
        rows.iter().map(|row| Ok(row.like(row.map(cx, f)?))).collect::<Result<_>>()?
    }

    /// The entries that pass a test, or the first n of them.
    ///
    /// > select({3, 1, 4, 1, 5}, odd)
    fn select(cx, L: Run, f: &Function) -> Value { L.select(cx, f, usize::MAX)? }
    fn select(cx, n: usize, L: Run, f: &Function) -> Value { L.select(cx, f, n)? }

    /// The position of the first entry that passes a test, or null.
    ///
    /// > position({3, 1, 4}, even)
    fn position(cx, L: Run, f: &Function; Reverse: bool = false) -> Option<usize> {
        L.find(cx, f, true, if Reverse { usize::MAX } else { 1 })?.pop()
    }
    fn position(cx, A: Run, B: Run, f: &Function; Reverse: bool = false) -> Option<usize> {
        A.zip(&B)?.find(cx, f, true, if Reverse { usize::MAX } else { 1 })?.pop()
    }

    /// The positions of the entries that pass a test.
    ///
    /// > positions({3, 1, 4}, odd)
    fn positions(cx, L: Run, f: &Function) -> List<usize> { L.find(cx, f, true, usize::MAX)?.into() }

    /// How many entries pass a test.
    ///
    /// > number({3, 1, 4}, odd)
    fn number(cx, L: Run, f: &Function) -> usize { L.find(cx, f, true, usize::MAX)?.len() }

    /// Whether every entry passes a test.
    ///
    /// > all({3, 1, 4}, odd)
    fn all(cx, L: Run, f: &Function) -> bool { L.find(cx, f, false, 1)?.is_empty() }
    fn all(cx, A: Run, B: Run, f: &Function) -> bool { A.zip(&B)?.find(cx, f, false, 1)?.is_empty() }
    fn all(_, truths: Vec<bool>) -> bool { !truths.contains(&false) }

    /// Whether some entry passes a test.
    ///
    /// > any({3, 1, 4}, even)
    fn any(cx, L: Run, f: &Function) -> bool { !L.find(cx, f, true, 1)?.is_empty() }
    fn any(cx, A: Run, B: Run, f: &Function) -> bool { !A.zip(&B)?.find(cx, f, true, 1)?.is_empty() }
    fn any(_, truths: Vec<bool>) -> bool { truths.contains(&true) }

    /// The sum of a list, or of the values of a function on it.
    ///
    /// > sum(1..4, i -> i^2)
    fn sum(cx, L: Run, f: &Function) -> Value { sum_of(cx, &L, f)? }
    fn sum(cx, A: Run, B: Run, f: &Function) -> Value { sum_of(cx, &A.zip(&B)?, f)? }
    fn sum(cx, S: &Table, f: &Function) -> Value { sum_of(cx, &Run::Items(S.keys().into(), None), f)? }
    fn sum(cx, L: &Value) -> Value { cx.add_all(&members(L)?)? }

    /// The product of a list, or of the values of a function on it.
    ///
    /// > product(4, i -> i + 1)
    fn product(cx, L: Run, f: &Function) -> Value { product_of(cx, &L, f)? }
    fn product(cx, A: Run, B: Run, f: &Function) -> Value { product_of(cx, &A.zip(&B)?, f)? }
    fn product(cx, L: &Value) -> Value { cx.multiply_all(&members(L)?)? }

    /// Combines the entries with f: from the left if f comes first, and from the right if it comes last.
    ///
    /// > fold((a, b) -> 10*a + b, 0, {3, 1, 4})
    fn fold(cx, f: &Function, L: &Value) -> Value { fold(cx, f, &[&members(L)?], false)? }
    fn fold(cx, f: &Function, start: &Value, L: &Value) -> Value {
        fold(cx, f, &[from_ref(start), &members(L)?], false)?
    }
    fn fold(cx, L: &[Value], f: &Function) -> Value { fold(cx, f, &[L], true)? }
    fn fold(cx, L: &[Value], start: &Value, f: &Function) -> Value { fold(cx, f, &[L, from_ref(start)], true)? }

    /// The partial results of `fold`.
    ///
    /// > accumulate(plus, 0, {3, 1, 4})
    fn accumulate(cx, f: &Function, L: Visible) -> Value { L.like(accumulate(cx, f, &L, false, true)?) }
    fn accumulate(cx, f: &Function, start: &Value, L: Visible) -> Value {
        L.like(accumulate(cx, f, &[from_ref(start), &L].concat(), false, true)?)
    }
    fn accumulate(cx, L: Visible, f: &Function) -> Value { L.like(accumulate(cx, f, &L, true, true)?) }
    fn accumulate(cx, L: Visible, start: &Value, f: &Function) -> Value {
        L.like(accumulate(cx, f, &[&L, from_ref(start)].concat(), true, true)?)
    }

    /// Applies f again and again, until nothing changes or it fails.
    ///
    /// > ultimate(flatten, {1, {2, {3, {4}}}})
    fn ultimate(cx, f: &Function, x: &Value) -> Value {
        let mut x = x.clone();
        loop {
            match cx.guarded(|cx| cx.apply(f, &x)) {
                Ok(next) if next != x => x = next,
                Err(error) if !error.is_catchable() => return Err(error),
                _ => break x,
            }
        }
    }
}
