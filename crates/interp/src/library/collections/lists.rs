//! Lists and sequences: their entries, their pieces, and vector arithmetic.

use rustc_hash::FxBuildHasher;

use crate::prelude::*;

/// The positions from `first` to `last` that a list of this length has.
fn span((first, last): (i64, i64), length: usize) -> Range<usize> {
    let start = first.clamp(0, length as i64);
    start as usize..last.saturating_add(1).clamp(start, length as i64) as usize
}

/// The first `count` positions, or for a negative count the last.
fn end(count: i64, length: usize) -> (i64, i64) {
    if count < 0 { (length as i64 + count, length as i64) } else { (0, count - 1) }
}

fn without(list: &Visible, range: (i64, i64)) -> Value {
    let gap = span(range, list.len());
    list.like(list[..gap.start].iter().chain(&list[gap.end..]).cloned())
}

/// A list that has the arithmetic of a vector. Other values with entries have their own.
struct Coordinates<'a>(Visible<'a>);

parameter!(Coordinates<'a>, "List", breadth = 350.0, |value| {
    let is_list = value.as_items().is_some() || value.as_object::<Instance>().is_some();
    is_list.then(|| Visible::accept(value).map(Coordinates))?
});

impl Coordinates<'_> {
    fn entrywise(&self, cx: &mut Interpreter, operator: Operator, other: &[Value]) -> Result<Value> {
        ensure!(self.0.len() == other.len(), "the lists have different lengths, {} and {}", self.0.len(), other.len());
        Ok(self.0.like(self.0.iter().zip(other).map(|(a, b)| cx.binary(operator, a, b)).collect::<Result<Vec<_>>>()?))
    }

    fn scaled(&self, cx: &mut Interpreter, operator: Operator, scalar: Element) -> Result<Value> {
        self.entrywise(cx, operator, &vec![scalar.into(); self.0.len()])
    }
}

builtin! {
    fn "#"(_, L: &[Value]) -> usize { L.len() }
    fn "#"(_, L: &[Value], i: i64) -> Value { L[position(i, L.len())?].clone() }
    fn "#"(_, pair: Except<(&Value, &Value), &[Value]>, i: i64) -> Value { [pair.0, pair.1][position(i, 2)?].clone() }
    fn "#?"(_, L: &[Value], i: i64) -> bool { (-(L.len() as i64)..L.len() as i64).contains(&i) }
    fn "_"(_, L: &[Value], i: i64) -> Value { L[position(i, L.len())?].clone() }
    fn "_"(cx, L: Visible, indices: &[Value]) -> Value {
        let entry = |i: &Value| Ok(L[position(cx.read_as("an index", i)?, L.len())?].clone());
        L.like(spliced(indices, false)?.iter().map(entry).collect::<Result<Vec<_>>>()?)
    }
    fn "|"(_, A: Visible, B: &[Value]) -> Value { A.like(joined(&[&A, B])?) }
    fn "+"(cx, A: Coordinates, B: Coordinates) -> Value { A.entrywise(cx, Operator::Plus, &B.0)? }
    fn "-"(cx, A: Coordinates, B: Coordinates) -> Value { A.entrywise(cx, Operator::Minus, &B.0)? }
    fn "-"(cx, L: &[Value]) -> Value { L.iter().map(|x| cx.unary(Operator::Minus, x)).collect::<Result<_>>()? }
    fn "*"(cx, c: Element, L: Coordinates) -> Value {
        let c = c.into();
        L.0.like(watched(L.0.iter().map(|x| cx.binary(Operator::Times, &c, x)))?)
    }
    fn "*"(cx, L: Coordinates, c: Element) -> Value { L.scaled(cx, Operator::Times, c)? }
    fn "/"(cx, L: Coordinates, c: Element) -> Value { L.scaled(cx, Operator::Divide, c)? }

    fn "#"(_, L: &MutableList) -> usize { L.0.borrow().len() }
    fn "#"(_, L: &MutableList, i: i64) -> Value {
        let items = L.0.borrow();
        items[position(i, items.len())?].clone()
    }
    fn "#?"(_, L: &MutableList, i: i64) -> bool { position(i, L.0.borrow().len()).is_ok() }
    fn "#="(_, L: &MutableList, i: i64, x: &Value) -> () {
        let mut items = L.0.borrow_mut();
        if i >= items.len() as i64 {
            items.resize(check_length(i as usize + 1)?, Value::Null);
        }
        let position = position(i, items.len())?;
        items[position] = x.clone();
    }

    /// The number of entries of a list, as `#` gives it, or of characters of a string.
    ///
    /// > length {3, 1, 4}
    fn length(_, L: &[Value]) -> usize { L.len() }

    /// The first entry.
    ///
    /// > first {3, 1, 4}
    fn first(cx, L: &Value) -> Value { cx.binary(Operator::Hash, L, &0.into())? }

    /// The last entry.
    ///
    /// > last {3, 1, 4}
    fn last(cx, L: &Value) -> Value { cx.binary(Operator::Hash, L, &(-1).into())? }

    /// A list with one more entry at the end.
    ///
    /// > append({1, 2}, 3)
    fn append(_, L: Visible, x: &Value) -> Value { L.like(joined(&[&L, from_ref(x)])?) }

    /// A list with one more entry at the start.
    ///
    /// > prepend(0, {1, 2})
    fn prepend(_, x: &Value, L: Visible) -> Value { L.like(joined(&[from_ref(x), &L])?) }

    /// Lists one after another.
    ///
    /// > join({1}, {2, 3}, {4})
    fn join(_, lists: Vec<Visible>) -> Value {
        let all = joined(&lists.iter().map(|list| &**list).collect::<Vec<_>>())?;
        if let Some(first) = lists.first() { first.like(all) } else { Value::sequence(all) }
    }

    /// The first n entries, the last -n, or those from position i to position j.
    ///
    /// > take({3, 1, 4, 1, 5}, {1, 3})
    fn take(_, L: Visible, n: i64) -> Value { L.like(L[span(end(n, L.len()), L.len())].to_vec()) }
    fn take(_, L: Visible, range: (i64, i64)) -> Value { L.like(L[span(range, L.len())].to_vec()) }

    /// A list without its first n entries, its last -n, or those from position i to position j.
    ///
    /// > drop({3, 1, 4, 1, 5}, 2)
    fn drop(_, L: Visible, n: i64) -> Value { without(&L, end(n, L.len())) }
    fn drop(_, L: Visible, range: (i64, i64)) -> Value { without(&L, range) }

    /// A list without the entries that are x, in the sense of `===`.
    ///
    /// > delete(1, {3, 1, 4, 1, 5})
    fn delete(_, x: &Value, L: Visible) -> Value { L.like(polled(&L).filter(|item| *item != x).cloned()) }

    /// A list with another entry at position i, or a string with a pattern replaced.
    ///
    /// > replace(0, 7, {3, 1, 4})
    fn replace(_, i: i64, x: &Value, L: Visible) -> Value {
        let mut items = L.to_vec();
        items[position(i, L.len())?] = x.clone();
        L.like(items)
    }

    /// A list with one more entry, at position i.
    ///
    /// > insert(1, 7, {3, 1, 4})
    fn insert(_, i: i64, x: &Value, L: Visible) -> Value {
        let (before, after) = L.split_at(position(i, L.len() + 1)?);
        L.like(joined(&[before, from_ref(x), after])?)
    }

    /// A list with two entries exchanged.
    ///
    /// > switch(0, 2, {3, 1, 4})
    fn switch(_, i: i64, j: i64, L: Visible) -> Value {
        let mut items = L.to_vec();
        items.swap(position(i, L.len())?, position(j, L.len())?);
        L.like(items)
    }

    /// A list with its first n entries moved to the end.
    ///
    /// > rotate(1, {3, 1, 4})
    fn rotate(_, n: i64, L: Visible) -> Value {
        let (before, after) = L.split_at(n.rem_euclid(L.len().max(1) as i64) as usize);
        L.like([after, before].concat())
    }

    /// A list or string backwards.
    ///
    /// > reverse {3, 1, 4}
    fn reverse(_, L: Visible) -> Value { L.like(L.iter().rev().cloned()) }

    /// A list without repeats.
    ///
    /// > unique {3, 1, 4, 1, 5}
    fn unique(_, L: Visible) -> Value { L.like(polled(&L).cloned().collect::<IndexSet<Value, FxBuildHasher>>()) }

    /// A list with each list in it replaced by its entries.
    ///
    /// > flatten {{1, 2}, {3}, 4}
    fn flatten(_, L: Visible) -> Value {
        let parts = L.iter().map(|item| if let Value::List(items) = item { &**items } else { from_ref(item) });
        L.like(joined(&parts.collect::<Vec<&[Value]>>())?)
    }

    /// A list with each sequence in it replaced by its entries.
    ///
    /// > splice {1..3, 2:0}
    fn splice(_, L: Visible) -> Value { L.like(spliced(&L, false)?) }

    /// Like `splice`, for sequences within sequences too.
    ///
    /// > deepSplice {1, (2, (3, 4))}
    fn deepSplice(_, L: Visible) -> Value { L.like(spliced(&L, true)?) }

    /// The entries of a sequence, mutable list or string, or the members of a set, as a list.
    ///
    /// > toList(1..4)
    fn toList(_, L: &Value) -> Value { Value::List(members(L)?) }

    /// The entries of a list as a sequence.
    ///
    /// > toSequence {1, 2}
    fn toSequence(_, L: &Value) -> Value { Value::Sequence(members(L)?) }

    /// A sequence as it is, and anything else as a sequence of one entry.
    ///
    /// > #sequence 5
    fn sequence(_, x: &Value) -> Value { Value::sequence(x.as_arguments().to_vec()) }

    /// The entry of a sequence that has only one, and anything else as it is.
    ///
    /// > unsequence(1:5)
    fn unsequence(_, x: &Value) -> Value { Value::from_arguments(x.as_arguments()) }

    /// The columns of a list of rows, or of a matrix.
    ///
    /// > transpose {{1, 2}, {3, 4}}
    fn transpose(_, rows: Vec<&[Value]>) -> Value {
        let columns = rows.first().map_or(0, |row| row.len());
        ensure!(rows.iter().all(|row| row.len() == columns), "the rows have different lengths");
        (0..columns).map(|j| rows.iter().map(|row| row[j].clone()).collect()).collect()
    }

    /// A list cut into lists of n entries.
    ///
    /// > pack(2, {1, 2, 3, 4, 5})
    fn pack(_, n: usize, L: &[Value]) -> Value {
        ensure!(n != 0 || L.is_empty(), "a list cannot be cut into empty pieces");
        L.chunks(n.max(1)).map(|piece| piece.to_vec().into()).collect()
    }
    fn pack(cx, L: &Value, n: usize) -> Value { cx.call_named("pack", &[n.into(), L.clone()])? }

    /// The entries of several lists, taken from each in turn.
    ///
    /// > mingle {{1, 2, 3}, {10, 20}}
    fn mingle(_, lists: Vec<&[Value]>) -> Value {
        let longest = lists.iter().map(|list| list.len()).max().unwrap_or(0);
        (0..longest).flat_map(|i| lists.iter().filter_map(move |list| list.get(i).cloned())).collect()
    }

    /// A list with x put between its entries.
    ///
    /// > between(0, {1, 2, 3})
    fn between(_, x: &Value, L: &[Value]) -> Value { L.iter().flat_map(|item| [x, item]).skip(1).cloned().collect() }

    /// Whether x is in a list or set, in the sense of `===`, or in an ideal.
    ///
    /// > isMember(4, {3, 1, 4})
    fn isMember | member(_, x: &Value, L: Visible) -> bool { polled(&L).any(|item| item == x) }

    /// Whether all the entries are the same.
    ///
    /// > same {2, 2, 2}
    fn same(_, L: &[Value]) -> bool { polled(L).all(|item| *item == L[0]) }

    /// Whether all the entries have one class.
    ///
    /// > uniform {1, 1/2}
    fn uniform(_, L: &[Value]) -> bool { L.iter().all(|item| item.class() == L[0].class()) }

    /// Whether a list, set, table or string has nothing in it.
    ///
    /// > isEmpty {}
    fn isEmpty(cx, L: &Value) -> bool { cx.unary(Operator::Hash, L)?.as_i64() == Some(0) }

    /// Whether a value is a list of lists of one length.
    ///
    /// > isTable {{1, 2}, {3, 4}}
    fn isTable(_, rows: Vec<&[Value]>) -> bool { !rows.is_empty() && rows.iter().all(|row| row.len() == rows[0].len()) }
    fn isTable(_, _x: &Value) -> bool { false }
}
