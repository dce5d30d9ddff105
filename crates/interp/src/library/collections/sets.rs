//! Sets and tallies: tables whose values are counts.

use crate::prelude::*;

/// Combines the counts in two sets or tallies, and keeps those that are positive.
fn combine_counts(a: &Table, b: &Table, combine: fn(i64, i64) -> i64) -> Result<Table> {
    ensure!(a.has_counts() && b.has_counts(), "only sets and tallies have arithmetic";
        hint: "`merge` combines other tables");
    let kind = if a.kind == b.kind { a.kind } else { TableKind::Tally };
    let most = if kind == TableKind::Set { 1 } else { i64::MAX };
    let combined = a.entries.keys().chain(b.entries.keys()).filter_map(|key| {
        let count = combine(a.count(key), b.count(key)).min(most);
        (count > 0).then(|| (key.clone(), count.into()))
    });
    Ok(Table::new(kind, combined.collect()))
}

fn fold_sets(sets: &[&Table], combine: fn(i64, i64) -> i64) -> Result<Table> {
    let first = sets.first().map_or(Vec::new(), |first| first.keys());
    let is_union = combine(0, 1) == 1;
    sets.iter().try_fold(Table::set(first), |all, set| {
        is_union.then(|| all.quick_union(set)).flatten().map_or_else(|| combine_counts(&all, set, combine), Ok)
    })
}

/// The pairs of keys, with the products of their counts.
fn product(a: &Table, b: &Table) -> Result<Table> {
    let counted = |pair: Vec<Value>| {
        let count = a.count(&pair[0]).saturating_mul(b.count(&pair[1]));
        (Value::sequence(pair), count.into())
    };
    let pairs = cartesian_product(&[a.keys(), b.keys()])?;
    Ok(Table::new(if a.kind == b.kind { a.kind } else { TableKind::Tally }, pairs.into_iter().map(counted).collect()))
}

/// The values of a function on a set, or on a tally with their counts.
fn image(cx: &mut Interpreter, table: &Table, f: &Function) -> Result<Table> {
    let mut counts = Entries::default();
    for key in table.entries.keys() {
        let count = counts.entry(cx.apply(f, key)?).or_default();
        *count = count.as_i64().unwrap_or(0).saturating_add(table.count(key)).into();
    }
    Ok(if table.kind == TableKind::Tally { Table::new(table.kind, counts) } else { Table::set(counts.into_keys()) })
}

fn is_subset(part: &[Value], whole: &Table) -> bool {
    polled(part).all(|x| whole.entries.contains_key(x))
}

builtin! {
    fn "+"(_, A: &Table, B: &Table) -> Table {
        A.quick_union(B).map_or_else(|| combine_counts(A, B, i64::saturating_add), Ok)?
    }
    fn "-"(_, A: &Table, B: &Table) -> Table { combine_counts(A, B, i64::saturating_sub)? }
    fn "*"(_, A: &Table, B: &Table) -> Table { combine_counts(A, B, i64::min)? }
    fn "-"(_, L: &[Value], S: &Table) -> Value { polled(L).filter(|x| !S.entries.contains_key(x)).cloned().collect() }
    fn "-"(_, S: &Table, L: &[Value]) -> Table { combine_counts(S, &Table::set(L.to_vec()), i64::saturating_sub)? }
    fn "**"(_, A: &Table, B: &Table) -> Table { product(A, B)? }
    fn "^**"(_, S: &Table, n: u32) -> Table {
        ensure!(n <= 64, "a power of a set has at most 64 factors");
        let empty = Value::sequence(Vec::new());
        let first = if n == 0 { Table::set([empty]) } else { Table::new(S.kind, S.entries.clone()) };
        (1..n).try_fold(first, |power, _| product(&power, S))?
    }
    fn "?"(_, A: &Table, B: &Table) -> Ordering {
        ensure!(A.has_counts() && B.has_counts(), "tables have no order");
        A.inclusion(B).ok_or_else(|| Error::new("neither set contains the other"))?
    }
    fn "/"(cx, S: &Table, f: &Function) -> Table { image(cx, S, f)? }
    fn "\\"(cx, f: &Function, S: &Table) -> Table { image(cx, S, f)? }

    /// The set of the entries of a list. Sets have `+`, `*` and `-`.
    ///
    /// > set {1, 2, 3} * set {2, 3, 4}
    fn set(_, L: &Value) -> Table { Table::set(members(L)?.to_vec()) }

    /// How often each entry occurs.
    ///
    /// > tally {3, 1, 4, 1}
    fn tally(_, L: &Value) -> Table { tally(&members(L)?) }

    /// The entries that occur most often.
    ///
    /// > commonest {3, 1, 4, 1}
    fn commonest(_, L: &Value) -> Value {
        let counts = tally(&members(L)?).entries.into_listed();
        let most = counts.values().filter_map(Value::as_i64).max();
        counts.into_iter().filter(|(_, count)| count.as_i64() == most).map(|(item, _)| item).collect()
    }

    /// The members of a set, or of a tally with their repeats.
    ///
    /// > elements tally {1, 1, 2}
    fn elements(_, T: &Value) -> Value { Value::List(members(T)?) }

    /// The union of sets.
    ///
    /// > union(set {1}, set {2})
    fn union(_, sets: Vec<&Table>) -> Table {
        let quick = if let [A, B] = sets[..] { A.quick_union(B) } else { None };
        quick.map_or_else(|| fold_sets(&sets, i64::max), Ok)?
    }
    fn intersect(_, A: &Table, B: &Table) -> Table { fold_sets(&[A, B], i64::min)? }
    fn intersect(_, A: &Table, B: &Table, C: &Table) -> Table { fold_sets(&[A, B, C], i64::min)? }
    fn isMember(_, x: &Value, S: &Table) -> bool { S.entries.contains_key(x) }

    /// Whether every member of a set, list or ideal is in another.
    ///
    /// > isSubset(set {1}, set {1, 2})
    fn isSubset(_, A: &Table, B: &Table) -> bool { is_subset(&A.keys(), B) }
    fn isSubset(_, A: &[Value], B: &Table) -> bool { is_subset(A, B) }
    fn isSubset(_, A: &Table, B: &[Value]) -> bool { is_subset(&A.keys(), &Table::set(B.to_vec())) }
    fn isSubset(_, A: &[Value], B: &[Value]) -> bool { is_subset(A, &Table::set(B.to_vec())) }
}
