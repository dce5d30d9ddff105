//! Functions made from functions, optional arguments, and methods.

use crate::declare::{Generic, split_options};
use crate::eval::Native;
use crate::prelude::*;

/// A list of options as a table.
fn defaults(value: &Value) -> Result<Value> {
    match value.as_items() {
        Some(pairs) => Ok(Table::new(TableKind::Options, entries_of(pairs)?).into()),
        None if value.as_object::<Table>().is_some() || matches!(value, Value::Boolean(true)) => Ok(value.clone()),
        None => bail!("expected a list of options, but {} is {}", value.brief(), value.described()),
    }
}

fn with_options(defaults: Value, f: Function) -> Function {
    let own = defaults.clone();
    let run = move |cx: &mut Interpreter, arguments: &Value| {
        let (options, positional) = split_options(&own, arguments.as_arguments())?;
        let inner = cx.apply(&f, &options)?;
        cx.call_value(&inner, &positional)
    };
    Native { run: Box::new(run), defaults: Some(defaults) }.into()
}

/// What an option of the library is when it is not given. `declared` is the default in its declaration, if it has one.
fn library_default(cx: &mut Interpreter, option: &str, declared: &str) -> Value {
    match option {
        _ if declared == "true" || declared == "false" => (declared == "true").into(),
        _ if declared.parse::<i64>().is_ok() => declared.parse::<i64>().ok().into(),
        "Digits" | "Height" => 10.into(),
        "BaseRow" | "Verbosity" => 0.into(),
        "MinimalGenerators" => true.into(),
        "ChangeMatrix" | "Syzygies" | "Unmixed" => false.into(),
        "Limit" | "Order" | "SubringLimit" => Infinity::Positive.into(),
        "DegreeLimit" => Vec::<Value>::new().into(),
        "Alignment" => cx.symbol("Left").into(),
        "MonomialOrder" => cx.symbol("Ascending").into(),
        _ => Value::Null,
    }
}

fn library_defaults(cx: &mut Interpreter, function: &Generic) -> Option<Value> {
    let mut entries = Entries::default();
    for overload in &function.overloads {
        for (place, option) in overload.options.iter().enumerate() {
            let default = library_default(cx, option, overload.defaults.get(place).unwrap_or(&""));
            entries.entry(cx.symbol(option).into()).or_insert(default);
        }
    }
    (!entries.is_empty()).then(|| Table::new(TableKind::Options, entries).into())
}

fn memoize(f: Function, known: Entries) -> Function {
    let known = RefCell::new(known);
    Function::native(move |cx, arguments| {
        if let Some(value) = known.borrow().get(arguments) {
            return Ok(value.clone());
        }
        let value = cx.apply(&f, arguments)?;
        cx.watch().check()?;
        known.borrow_mut().insert(arguments.clone(), value.clone());
        Ok(value)
    })
}

/// `f and g` or `f or g`: the second test is made only if the first does not give `decisive`.
fn both(f: &Function, g: &Function, decisive: bool) -> Function {
    let (f, g) = (f.clone(), g.clone());
    Function::native(move |cx, x| {
        let is_decided = cx.test(&f, from_ref(x))? == decisive;
        if is_decided { Ok(decisive.into()) } else { cx.apply(&g, x) }
    })
}

builtin! {
    fn "@@"(_, f: &Function, g: &Function) -> Function {
        let (f, g) = (f.clone(), g.clone());
        Function::native(move |cx, x| cx.apply(&g, x).and_then(|inner| cx.apply(&f, &inner)))
    }
    fn "//"(cx, x: &Value, f: &Function) -> Value { cx.apply(f, x)? }
    fn "\\\\"(cx, f: &Function, x: &Value) -> Value { cx.apply(f, x)? }
    fn "_"(_, f: &Function, first: &Value) -> Function {
        let (f, first) = (f.clone(), first.clone());
        Function::native(move |cx, rest| cx.call(&f, &[first.as_arguments(), rest.as_arguments()].concat()))
    }
    fn "and"(_, f: &Function, g: &Function) -> Function { both(f, g, false) }
    fn "or"(_, f: &Function, g: &Function) -> Function { both(f, g, true) }
    fn "xor"(_, f: &Function, g: &Function) -> Function {
        let (f, g) = (f.clone(), g.clone());
        Function::native(move |cx, x| Ok((cx.test(&f, from_ref(x))? != cx.test(&g, from_ref(x))?).into()))
    }
    fn "not"(_, f: &Function) -> Function {
        let f = f.clone();
        Function::native(move |cx, x| Ok((!cx.test(&f, from_ref(x))?).into()))
    }
    fn ">>"(_, options: &Value, f: &Function) -> Function { with_options(defaults(options)?, f.clone()) }

    /// Its argument, unchanged.
    ///
    /// > apply({1, 2}, identity)
    fn identity(_, x: &Value) -> Value { x.clone() }

    /// A function that remembers the values of f, starting from those listed.
    ///
    /// > fib = memoize(n -> if n < 2 then n else fib(n - 1) + fib(n - 2)); fib 100
    fn memoize(_, f: &Function) -> Function { memoize(f.clone(), Entries::default()) }
    fn memoize(_, f: &Function, known: &[Value]) -> Function { memoize(f.clone(), entries_of(known)?) }

    /// A new function that chooses what to do by the types of its arguments.
    ///
    /// > size' = method(); size' ZZ := n -> abs n; size' List := L -> #L; {size'(-3), size' {1}}
    #[ignores(TypicalValue, Dispatch)]
    fn method(_; Options: Option<&Value> = None, Binary: bool = false) -> Function {
        let defaults = Options.map(defaults).transpose()?;
        Generic { defaults, is_binary: Binary, ..Generic::default() }.into()
    }

    fn options(cx, f: &Function) -> Option<Value> {
        match f.as_generic() {
            Some(generic) => generic.defaults.clone().or_else(|| library_defaults(cx, generic)),
            None => f.body::<Native>().and_then(|native| native.defaults.clone()),
        }
    }
}
