//! Hash tables.

use crate::argument::Pairs;
use crate::eval::{Jump, construct};
use crate::prelude::*;

impl Pairs<'_> {
    fn iter(&self) -> impl Iterator<Item = [Value; 2]> {
        self.entries.iter().map(|(key, value)| [key.clone(), value.clone()])
    }

    /// The table as one of the user's type, if this is of one.
    fn like(&self, table: Table) -> Result<Value> {
        match self.class {
            Some(class) => construct(class, None, Some(table.into())),
            None => Ok(table.into()),
        }
    }

    /// A table of the same kind, from the pairs for which `f` gives one.
    fn map(&self, mut f: impl FnMut([Value; 2]) -> Result<Option<(Value, Value)>>) -> Result<Table> {
        let pairs = self.iter().filter_map(|pair| f(pair).transpose());
        Ok(Table::new(self.kind, pairs.collect::<Result<_>>()?))
    }

    /// At most `most` pairs whose `part` passes a test.
    fn select(&self, cx: &mut Interpreter, f: &Function, part: Range<usize>, most: usize) -> Result<Table> {
        let mut taken = 0;
        self.map(|pair| {
            let passes = taken < most && cx.test(f, &pair[part.clone()])?;
            taken += usize::from(passes);
            Ok(passes.then(|| pair.into()))
        })
    }

    /// A set shows a test only its members; any other table shows it this part of each pair.
    fn shown(&self, part: Range<usize>) -> Range<usize> {
        if self.kind == TableKind::Set { 0..1 } else { part }
    }
}

/// `H.depth` finds what was stored as `depth => 3`, although that name was read as the library's.
fn find<'a>(cx: &Interpreter, entries: &'a Entries, key: &Value) -> Option<&'a Value> {
    entries.get(key).or_else(|| entries.get(&cx.globals.library_value(key.symbol_name()?)?))
}

fn look_up(cx: &Interpreter, entries: &Entries, key: &Value) -> Result<Value> {
    let absent = || error!("the table has no key {}", key.brief(); hint: "`H#?key` says whether a key is there");
    find(cx, entries, key).cloned().ok_or_else(absent)
}

/// Calls a function of lists, after the `first` arguments, on each position of this one with its entry.
fn numbered(cx: &mut Interpreter, name: &str, first: &[Value], list: &Visible, f: &Function) -> Result<Value> {
    let pairs = list.like(list.iter().cloned().enumerate().map(Value::from));
    cx.call_named(name, &[first, &[pairs, f.clone().into()]].concat())
}

fn extended(table: &Table, more: Entries) -> Table {
    Table::new(table.kind, table.entries.clone().into_iter().chain(more).collect())
}

fn partition(cx: &mut Interpreter, f: &Function, whole: &Value, keys: &[Value]) -> Result<Table> {
    let mut groups: indexmap::IndexMap<Value, Vec<Value>> = keys.iter().map(|key| (key.clone(), Vec::new())).collect();
    for item in members(whole)?.iter() {
        groups.entry(cx.apply(f, item)?).or_default().push(item.clone());
    }
    let group = |items: Vec<Value>| match whole.as_object::<Table>().map(|table| table.kind) {
        Some(TableKind::Tally) => tally(&items).into(),
        Some(_) => Table::set(items).into(),
        None => whole.with_items(items),
    };
    Ok(Table::new(TableKind::Hash, groups.into_iter().map(|(key, items)| (key, group(items))).collect()))
}

builtin! {
    fn "#"(_, H: &Table) -> usize { H.entries.len() }
    fn "#"(_, H: &MutableTable) -> usize { H.0.borrow().len() }
    fn "#"(cx, H: &Table, key: &Value) -> Value { look_up(cx, &H.entries, key)? }
    fn "#"(cx, H: &MutableTable, key: &Value) -> Value { look_up(cx, &H.0.borrow(), key)? }
    fn "#?"(cx, H: &Table, key: &Value) -> bool { find(cx, &H.entries, key).is_some() }
    fn "#?"(cx, H: &MutableTable, key: &Value) -> bool { find(cx, &H.0.borrow(), key).is_some() }
    fn "#="(cx, H: &MutableTable, key: &Value, value: &Value) -> () {
        let mut entries = H.0.borrow_mut();
        let entry = entries.entry(key.clone());
        // A search that was stopped may have missed the key.
        cx.watch().check()?;
        entry.insert_entry(value.clone());
    }
    fn "_"(cx, T: &Table, key: &Value) -> Value {
        match T.kind {
            TableKind::Betti if key.as_arguments().len() != 3 => {
                bail!("a key of a Betti table is a place, a degree and its weight"; hint: "write B_(i, {{d}}, d)")
            }
            TableKind::Tally | TableKind::Betti => T.entries.get(key).cloned().unwrap_or(0.into()),
            _ => look_up(cx, &T.entries, key)?,
        }
    }
    fn "=="(_, A: &Table, B: &Table) -> bool { A.same(B) }
    fn "++"(_, A: &Table, B: Pairs) -> Table { extended(A, B.entries.into_owned()) }
    fn "++"(_, A: &Table, L: &[Value]) -> Table { extended(A, entries_of(L)?) }
    /// The table of a list of pairs. A function given first settles repeated keys.
    ///
    /// > H = hashTable {"a" => 1, "b" => 2}; H#"b"
    fn hashTable(cx, f: &Function, pairs: Vec<(&Value, &Value)>) -> Table {
        let mut entries = Entries::default();
        for (key, value) in pairs {
            let value = entries.get(key).map_or(Ok(value.clone()), |old| cx.call(f, &[old.clone(), value.clone()]))?;
            entries.insert(key.clone(), value);
        }
        Table::new(TableKind::Hash, entries)
    }
    fn hashTable(_, pairs: &[Value]) -> Table { Table::new(TableKind::Hash, entries_of(pairs)?) }

    /// The entries of a list, grouped by the value of f on them. Keys that are listed are there even with no entry.
    ///
    /// > partition(even, {3, 1, 4, 1, 6})
    fn partition(cx, f: &Function, L: &Value) -> Table { partition(cx, f, L, &[])? }
    fn partition(cx, f: &Function, L: &Value, keys: &[Value]) -> Table { partition(cx, f, L, keys)? }

    /// The keys of a table.
    ///
    /// > keys hashTable {1 => "a", 2 => "b"}
    fn keys(_, H: Pairs) -> Value { H.entries.keys().cloned().collect() }

    /// The values of a table.
    ///
    /// > values hashTable {1 => "a", 2 => "b"}
    fn values(_, H: Pairs) -> Value { H.entries.values().cloned().collect() }

    /// The keys of a table with their values, or the positions of a list with their entries.
    ///
    /// > pairs {"a", "b"}
    fn pairs(_, H: Pairs) -> Value { H.iter().map(|pair| Value::sequence(pair.into())).collect() }
    fn pairs(_, L: &Value) -> Value { L.with_items(members(L)?.iter().cloned().enumerate().map(Value::from).collect()) }

    /// Takes a key out of a mutable table, or a position out of a mutable list, and gives its value.
    ///
    /// > H = new MutableHashTable from {1 => 2}; remove(H, 1); #H
    fn remove(_, H: &MutableTable, key: &Value) -> Option<Value> { H.0.borrow_mut().swap_remove(key) }
    fn remove(_, L: &MutableList, i: i64) -> Value {
        let position = position(i, L.0.borrow().len())?;
        L.0.borrow_mut().remove(position)
    }

    /// A mutable list or table that is equal to this one but changes apart from it.
    ///
    /// > toList copy new MutableList from {1, 2}
    fn copy(_, H: &MutableTable) -> MutableTable { MutableTable(H.0.clone()) }
    fn copy(_, L: Visible) -> Value { L.like(L.to_vec()) }
    fn copy(_, H: Pairs) -> Value { H.like(Table::new(H.kind, Entries::clone(&H.entries)))? }

    /// A table with f applied to each value.
    ///
    /// > applyValues(hashTable {1 => 2}, n -> n^2)
    fn applyValues(cx, H: Pairs, f: &Function) -> Value {
        H.like(H.map(|[key, value]| Ok(Some((key, cx.apply(f, &value)?))))?)?
    }

    /// A table with f applied to each key.
    ///
    /// > applyKeys(hashTable {1 => 2}, n -> -n)
    fn applyKeys(cx, H: Pairs, f: &Function) -> Value {
        let table = H.map(|[key, value]| Ok(Some((cx.apply(f, &key)?, value))))?;
        ensure!(table.entries.len() >= H.entries.len(), "two keys have the same image");
        H.like(table)?
    }
    fn applyKeys(cx, H: Pairs, f: &Function, settle: &Function) -> Value {
        let pairs = H.iter().map(|[key, value]| Ok((cx.apply(f, &key)?, value).into())).collect::<Result<_>>()?;
        cx.call_named("hashTable", &[settle.clone().into(), pairs])?
    }

    /// A table with each key and value replaced by the pair that f gives for them, or dropped if that is null.
    ///
    /// > applyPairs(hashTable {1 => 2}, (k, v) -> (v, k))
    fn applyPairs(cx, H: Pairs, f: &Function) -> Value {
        H.like(H.map(|pair| Ok(entries_of(&[cx.call(f, &pair)?])?.pop()))?)?
    }
    fn applyPairs(cx, L: Visible, f: &Function) -> Value { numbered(cx, "apply", &[], &L, f)? }

    /// Calls f on each key.
    ///
    /// > scanKeys(hashTable {1 => 2}, print)
    fn scanKeys(cx, H: Pairs, f: &Function) -> () { H.entries.keys().try_for_each(|key| cx.apply(f, key).map(drop))? }

    /// Calls f on each value.
    ///
    /// > scanValues(hashTable {1 => 2}, print)
    fn scanValues(cx, H: Pairs, f: &Function) -> () {
        H.entries.values().try_for_each(|value| cx.apply(f, value).map(drop))?
    }

    /// Calls f on each key and its value.
    ///
    /// > scanPairs(hashTable {1 => 2}, (k, v) -> print(k + v))
    fn scanPairs(cx, H: Pairs, f: &Function) -> () { H.iter().try_for_each(|pair| cx.call(f, &pair).map(drop))? }
    fn scanPairs(cx, L: Visible, f: &Function) -> Value { numbered(cx, "scan", &[], &L, f)? }

    /// The part of a table whose keys pass a test.
    ///
    /// > selectKeys(hashTable {1 => 2, 2 => 3}, even)
    fn selectKeys(cx, H: Pairs, f: &Function) -> Value { H.like(H.select(cx, f, 0..1, usize::MAX)?)? }
    fn selectKeys(cx, n: usize, H: Pairs, f: &Function) -> Value { H.like(H.select(cx, f, 0..1, n)?)? }

    /// The part of a table whose values pass a test.
    ///
    /// > selectValues(hashTable {1 => 2, 2 => 3}, even)
    fn selectValues(cx, H: Pairs, f: &Function) -> Value { H.like(H.select(cx, f, 1..2, usize::MAX)?)? }
    fn selectValues(cx, n: usize, H: Pairs, f: &Function) -> Value { H.like(H.select(cx, f, 1..2, n)?)? }

    /// The part of a table whose keys and values together pass a test.
    ///
    /// > selectPairs(hashTable {1 => 2, 3 => 3}, (k, v) -> k < v)
    fn selectPairs(cx, H: Pairs, f: &Function) -> Value { H.like(H.select(cx, f, 0..2, usize::MAX)?)? }
    fn selectPairs(cx, n: usize, H: Pairs, f: &Function) -> Value { H.like(H.select(cx, f, 0..2, n)?)? }
    fn selectPairs(cx, L: Visible, f: &Function) -> Value { numbered(cx, "select", &[], &L, f)? }
    fn selectPairs(cx, n: usize, L: Visible, f: &Function) -> Value { numbered(cx, "select", &[n.into()], &L, f)? }
    fn select(cx, n: usize, H: Pairs, f: &Function) -> Value { H.like(H.select(cx, f, H.shown(1..2), n)?)? }
    fn select(cx, H: Pairs, f: &Function) -> Value { H.like(H.select(cx, f, H.shown(1..2), usize::MAX)?)? }
    fn all(cx, H: Pairs, f: &Function) -> bool {
        H.select(cx, f, H.shown(0..2), usize::MAX)?.entries.len() == H.entries.len()
    }
    fn any(cx, H: Pairs, f: &Function) -> bool { !H.select(cx, f, H.shown(0..2), usize::MAX)?.entries.is_empty() }

    /// Two tables as one; where both have a key, f combines the values, or drops the key by `continue`.
    ///
    /// > merge(hashTable {1 => 2}, hashTable {1 => 3, 2 => 4}, plus)
    fn merge(cx, A: Pairs, B: Pairs, f: &Function) -> Value {
        let mut entries = Entries::clone(&A.entries);
        for [key, value] in B.iter() {
            match entries.get(&key).map_or(Ok(value.clone()), |old| cx.call(f, &[old.clone(), value])) {
                Err(error) if matches!(error.jump(), Some(Jump::Continue(None))) => entries.shift_remove(&key),
                merged => entries.insert(key, merged?),
            };
        }
        let table = Table::new(if A.kind == B.kind { A.kind } else { TableKind::Hash }, entries);
        match (A.class == B.class, A.class) {
            (true, None) if A.is_mutable && B.is_mutable => MutableTable(table.entries.into_listed().into()).into(),
            (true, _) => A.like(table)?,
            (false, _) => table.into(),
        }
    }
}
