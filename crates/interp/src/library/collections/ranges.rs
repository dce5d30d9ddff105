//! Ranges of numbers, tuples and variables, and subscripted names.

use crate::prelude::*;
use crate::value::{LETTERS, VariableTable};

fn range(cx: &mut Interpreter, first: &Value, last: &Value, inclusive: bool) -> Result<Value> {
    if let Some(range) = first.range(last, inclusive, &mut |name| cx.symbol(name)) {
        return Ok(Value::sequence(range?));
    }
    match (Variable::named_by(first), Variable::named_by(last)) {
        (Some(a), Some(b)) => variables_between(cx, (first, &a), (last, &b), inclusive).map(Value::sequence),
        (Some(_), None) => Err(cx.wrong_type("a variable", last)),
        (None, _) => Err(cx.wrong_type("an integer", if first.class_name() == "ZZ" { last } else { first })),
    }
}

/// An end of a range, and the name that it gives.
type End<'a> = (&'a Value, &'a Variable);

/// Between two variables of a ring lie variables of that ring; between other names, names.
fn variables_between(cx: &mut Interpreter, first: End, last: End, inclusive: bool) -> Result<Vec<Value>> {
    let names = first.1.range(last.1, inclusive, &mut |name| cx.symbol(name));
    if let (Value::Element(x), Value::Element(y)) = (first.0, last.0)
        && x.ring == y.ring
    {
        let generators = x.ring.all_generators();
        let position = |name: &Variable| generators.iter().position(|(other, _)| other.name() == name.name());
        let by_name = names.as_ref().ok().and_then(|names| names.iter().map(position).collect());
        let by_place = || Some(Vec::from_iter(position(first.1)?..position(last.1)? + usize::from(inclusive)));
        if let Some(positions) = by_name.or_else(by_place) {
            return Ok(positions.into_iter().map(|i| generators[i].1.clone().into()).collect());
        }
    }
    Ok(names?.into_iter().map(Variable::into_name).collect())
}

fn numbered_symbol(cx: &mut Interpreter, n: i64) -> Symbol {
    match n {
        ..0 => cx.symbol(&format!("X{}", n.unsigned_abs())),
        0..52 => cx.symbol(&LETTERS[n as usize..=n as usize]),
        _ => cx.symbol(&format!("x{}", n - 52)),
    }
}

builtin! {
    fn ".."(cx, first: &Value, last: &Value) -> Value { range(cx, first, last, true)? }
    fn "..<"(cx, first: &Value, last: &Value) -> Value { range(cx, first, last, false)? }
    fn ":"(_, count: i64, x: &Value) -> Value { Value::sequence(vec![x.clone(); check_length(count.max(0) as usize)?]) }

    fn "_"(_, x: &VariableTable, R: &Ring) -> Element { R.generator_named(x.symbol.name())? }
    fn "_"(_, x: &VariableTable, i: &Value) -> Value {
        x.get(i).unwrap_or_else(|| Variable::indexed(x.symbol.clone(), i.clone()).into())
    }
    fn "_"(_, x: &Symbol, R: &Ring) -> Element { R.generator_named(x.name())? }
    fn "_"(_, x: &Variable, R: &Ring) -> Element { R.generator_named(x.name())? }
    fn "_"(_, x: &str, R: &Ring) -> Element { R.generator_named(x)? }
    fn "_"(_, x: &Symbol, i: &Value) -> Variable { Variable::indexed(x.clone(), i.clone()) }
    fn "_="(_, x: &Symbol, i: &Value, value: &Value) -> () {
        Variable::indexed(x.clone(), i.clone()).set(value.clone())
    }

    /// The variables of a ring as a matrix of one row, or the letters with the given numbers.
    ///
    /// > R = QQ[vars(0..2)]; vars R
    fn vars(_, R: &Ring) -> Matrix { Matrix::row(R, R.generators().into_iter().map(|(_, x)| x.polynomial).collect()) }
    fn vars(cx, n: i64) -> Symbol { numbered_symbol(cx, n) }
    fn vars(cx, L: Visible) -> Value {
        let symbol = |n: &Value| Some(numbered_symbol(cx, n.as_i64()?).into());
        let symbols = spliced(&L, false)?.iter().map(symbol).collect::<Option<Vec<Value>>>();
        L.like(symbols.ok_or_else(|| Error::new("vars takes a ring or integers"))?)
    }

    /// The symbol or subscripted name of a ring's variable.
    ///
    /// > R = QQ[x]; class baseName x
    fn baseName(cx, x: &Value) -> Value {
        Variable::named_by(x).ok_or_else(|| cx.wrong_type("a variable", x))?.into_name()
    }

    /// The global symbol with a given name.
    ///
    /// > QQ[getSymbol "t"]
    fn getSymbol | getGlobalSymbol(cx, name: &str) -> Symbol { cx.symbol(name) }
}
