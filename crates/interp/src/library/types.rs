//! Classes, `new`, and the values of symbols and strings.

use std::cell::Cell;

use super::members;
use super::tables::{Pairs, entries_of, tally};
use crate::declare::Parameter;
use crate::prelude::*;
use crate::source::Source;
use crate::value::{Instance, MutableList, MutableTable, Table, TableKind, UserType};

/// `new class of parent from source`
pub(crate) fn construct(class: &Value, parent: Option<Value>, source: Option<Value>) -> Result<Value> {
    let source = source.unwrap_or_else(|| Vec::<Value>::new().into());
    let content = source.as_object::<Instance>().map_or(&source, |instance| &instance.content);
    let items = || match content.as_i64() {
        Some(length) => Ok(vec![Value::Null; check_length(length.max(0) as usize)?]),
        None => members(content).map(|items| items.to_vec()),
    };
    let entries = || match Pairs::accept(content) {
        Some(pairs) => Ok(pairs.entries.into_owned()),
        None => entries_of(&members(content)?),
    };
    let built_in = class.ancestors().find_map(|ancestor| if let Value::Class(name) = ancestor { Some(name) } else { None });
    let made: Value = match built_in.map_or("", |name| name.as_str()) {
        "Type" => UserType { name: Cell::new(None), parent: parent.filter(Value::is_type).unwrap_or(Value::class_named("Thing")) }.into(),
        "List" | "VisibleList" | "BasicList" => items()?.into(),
        "Sequence" => Value::sequence(items()?),
        "Array" => Value::Array(items()?.into()),
        "MutableList" => MutableList(items()?.into()).into(),
        "HashTable" => Table::new(TableKind::Hash, entries()?).into(),
        "OptionTable" => Table::new(TableKind::Options, entries()?).into(),
        "Tally" => entries().map_or_else(|_| items().map(|items| tally(&items)), |entries| Ok(Table::new(TableKind::Tally, entries)))?.into(),
        "Set" => Table::set(items()?).into(),
        "MutableHashTable" => MutableTable(entries()?.into()).into(),
        _ => bail!("`new` makes lists, tables and types, but not {}", class.brief()),
    };
    Ok(if class.as_object::<UserType>().is_some() { Instance { class: class.clone(), content: made }.into() } else { made })
}

fn is_instance(x: &Value, class: &Value) -> bool {
    x.class().ancestors().any(|ancestor| ancestor == *class)
}

builtin! {
    /// The type of a value. A ring is the type of its elements.
    ///
    /// > apply({1, 1/2, "a", {1}}, class)
    fn class(_, x: &Value) -> Value { x.class() }

    /// Whether a value is of a type, or of one that descends from it.
    ///
    /// > instance(3, ZZ)
    fn instance(cx, x: &Value, T: &Value) -> bool { if T.is_type() { is_instance(x, T) } else { return Err(cx.wrong_type("a type", T)) } }
    fn select(_, L: crate::declare::Visible, T: &Ring) -> Value { L.like(L.iter().filter(|x| is_instance(x, &T.clone().into())).cloned()) }

    /// The type that a type descends from.
    ///
    /// > parent List
    fn parent(_, T: &Value) -> Value { T.ancestors().nth(1).unwrap_or_else(|| Value::class_named(if T.is_type() { "Thing" } else { "Nothing" })) }

    /// A type and all those that it descends from.
    ///
    /// > ancestors List
    fn ancestors(_, T: &Value) -> Value { T.ancestors().collect() }

    /// Whether a value is a ring.
    ///
    /// > isRing QQ
    fn isRing(_, x: &Value) -> bool { matches!(x, Value::Ring(_)) }

    /// Whether a value is an ideal.
    ///
    /// > isIdeal ideal 2
    fn isIdeal(_, x: &Value) -> bool { x.as_object::<Ideal>().is_some() }

    /// Whether a value can be changed in place.
    ///
    /// > isMutable new MutableList
    fn isMutable(_, x: &Value) -> bool { x.class().ancestors().any(|class| class.text().starts_with("Mutable")) }

    /// The value of a symbol, of code in a string, or of an unevaluated product.
    ///
    /// > value "2 + 3"
    fn value(cx, code: &str) -> Value { cx.run(&Source::new("string", code))? }
    fn value(_, x: &Symbol) -> Value { x.value() }
    fn value(_, x: &Variable) -> Value { x.value() }
    fn value(_, x: Element) -> Element { x }
}
