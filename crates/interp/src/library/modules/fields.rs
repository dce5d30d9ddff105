//! `M.generators` and the like, and the table `M.cache` in which a user may keep things.

use crate::prelude::*;

/// A value that has fields, and the names of the functions that give them.
struct Record<'a>(&'a Value, Vec<&'static str>);

parameter!(Record<'a>, "Module or Ideal or Matrix", breadth = 3.5, |value| {
    let names = if let Some(module) = value.as_object::<Module>() {
        let given = [(!module.is_whole()).then_some("generators"), module.has_relations().then_some("relations")];
        given.into_iter().flatten().chain(["ring", "numgens"]).collect()
    } else if value.as_object::<Ideal>().is_some() {
        vec!["generators", "ring"]
    } else {
        Map::accept(value).map(|_| vec!["ring", "source", "target"])?
    };
    Some(Record(value, names))
});

/// The cache, with what Macaulay2 would have put there for a user to read.
fn cache(cx: &mut Interpreter, owner: &Value) -> Result<Value> {
    let cache = owner.cache().cloned().unwrap_or(Value::Null);
    if let Some((module, MutableTable(entries))) = owner.as_object::<Module>().zip(cache.as_object()) {
        let map = module.pruning_map(cx.watch())?.map(|map| module.with(map).into());
        let parts = module.is_direct_sum().then(|| cx.call_named("components", from_ref(owner))).transpose()?;
        for (name, known) in [("pruningMap", map), ("components", parts)] {
            if let Some(known) = known {
                entries.borrow_mut().entry(cx.symbol(name).into()).or_insert(known);
            }
        }
    }
    Ok(cache)
}

builtin! {
    fn "#"(cx, x: Record, key: &Symbol) -> Value {
        match key.name() {
            "cache" => cache(cx, x.0)?,
            name if x.1.contains(&name) => cx.call_named(name, from_ref(x.0))?,
            name @ ("generators" | "relations") if x.0.as_object::<Module>().is_some() => {
                bail!("this module was made without {name}"; hint: "`{name} M` gives them for any module")
            }
            "free" | "graded" | "minimal" | "res" | "resolution" => {
                bail!("a function goes before its argument"; hint: "a free resolution is `res M`")
            }
            name => bail!("this {} has no field {name}", x.0.class_name();
                hint: "it has {} and cache; a function goes before its argument, as in `{name} M`", x.1.join(", ")),
        }
    }
    fn "#?"(_, x: Record, key: &Symbol) -> bool { key.name() == "cache" || x.1.contains(&key.name()) }
}
