//! Functions made from functions, optional arguments, and methods.

use std::cell::RefCell;
use std::slice::from_ref;

use crate::declare::{Generic, split_options};
use crate::prelude::*;
use crate::value::{Entries, Table, TableKind, entries_of};

/// A list of options as a table.
fn defaults(value: &Value) -> Result<Value> {
    match value.as_items() {
        Some(pairs) => Ok(Table::new(TableKind::Options, entries_of(pairs)?).into()),
        None if value.as_object::<Table>().is_some() || matches!(value, Value::Boolean(true)) => Ok(value.clone()),
        None => bail!("expected a list of options, but {} is {}", value.brief(), value.described()),
    }
}

fn with_options(defaults: Value, f: Function) -> Function {
    Function::native(move |cx, arguments| {
        let (options, positional) = split_options(&defaults, arguments.as_arguments())?;
        let inner = cx.apply(&f, &options)?;
        cx.call_value(&inner, &positional)
    })
}

fn memoize(f: Function, known: Entries) -> Function {
    let known = RefCell::new(known);
    Function::native(move |cx, arguments| {
        if let Some(value) = known.borrow().get(arguments) {
            return Ok(value.clone());
        }
        let value = cx.apply(&f, arguments)?;
        known.borrow_mut().insert(arguments.clone(), value.clone());
        Ok(value)
    })
}

/// `f and g` or `f or g`: the second test is made only if the first does not give `decisive`.
fn both(f: &Function, g: &Function, decisive: bool) -> Function {
    let (f, g) = (f.clone(), g.clone());
    Function::native(
        move |cx, x| {
            if cx.test(&f, from_ref(x))? == decisive { Ok(decisive.into()) } else { cx.apply(&g, x) }
        },
    )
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

    fn options(_, f: &Function) -> Option<Value> { f.as_generic().and_then(|generic| generic.defaults.clone()) }
}
