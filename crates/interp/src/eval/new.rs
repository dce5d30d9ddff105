//! `new`, which makes lists, tables and types.

use std::cell::Cell;

use crate::argument::Pairs;
use crate::base::{Result, bail, ensure};
use crate::declare::Parameter;
use crate::host::check_length;
use crate::value::{
    Instance, MutableList, MutableTable, Table, TableKind, UserType, Value, betti_tally, entries_of, members, tally,
};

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
    let built_in =
        class.ancestors().find_map(|ancestor| if let Value::Class(name) = ancestor { Some(name) } else { None });
    let made: Value = match built_in.map_or("", |name| name.as_str()) {
        "Type" | "SelfInitializingType" => {
            let parent = parent.filter(Value::is_type).unwrap_or(Value::class_named("Thing"));
            return Ok(UserType { name: Cell::new(None), parent }.into());
        }
        "List" | "VisibleList" | "BasicList" | "Partition" | "VerticalList" => items()?.into(),
        "Sequence" => Value::sequence(items()?),
        "Array" => Value::Array(items()?.into()),
        "MutableList" => MutableList(items()?.into()).into(),
        "HashTable" => Table::new(TableKind::Hash, entries()?).into(),
        "OptionTable" => Table::new(TableKind::Options, entries()?).into(),
        "Tally" => {
            entries().map(|it| Table::new(TableKind::Tally, it)).or_else(|_| items().map(|it| tally(&it)))?.into()
        }
        "BettiTally" => {
            let table = Table::new(TableKind::Betti, entries()?);
            ensure!(betti_tally(&table).is_some(),
                "an entry of a Betti table is a place, a degree, its weight and a count";
                hint: "write each as in (1, {{2}}, 2) => 3");
            table.into()
        }
        "Complex" => {
            bail!("a complex never changes, so `new` makes none"; hint: "list its maps, as in `complex {{d1, d2}}`")
        }
        "Set" => Table::set(items()?).into(),
        "MutableHashTable" => MutableTable(entries()?.into()).into(),
        name @ ("Ideal" | "Matrix") => bail!("{name} is a type, not a function";
            hint: "the function is `{}`, in small letters", name.to_lowercase()),
        _ => bail!("`new` makes lists, tables and types, but not {}", class.brief()),
    };
    Ok(if made.class() == *class { made } else { Instance { class: class.clone(), content: made }.into() })
}
