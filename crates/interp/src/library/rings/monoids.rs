//! What stands between the brackets of a polynomial ring: variables, a monomial order and degrees.

use gbs_kernel::poly::{Block, MonomialOrder};
use rustc_hash::FxHashSet;

use super::quotients::presentation;
use crate::declare::Parameter;
use crate::prelude::*;
use crate::value::{Monoid, Table, TableKind, default_weights, find_heft, spliced};

const ORDERS: [&str; 4] = ["Lex", "GLex", "GRevLex", "RevLex"];

/// The contents of the brackets, sorted by what they say.
#[derive(Default)]
struct Request {
    variables: Option<Vec<Variable>>,
    count: Option<usize>,
    stem: Option<Symbol>,
    weights: Vec<Value>,
    order: Option<Value>,
    degrees: Option<Vec<Vec<i64>>>,
    degree_rank: Option<usize>,
    heft: Option<Vec<i64>>,
}

fn integers(cx: &Interpreter, value: &Value) -> Result<Vec<i64>> {
    let items = spliced(value.as_items().unwrap_or(std::slice::from_ref(value)), false)?;
    let small = |item: &Value| item.as_i64().filter(|n| i32::try_from(*n).is_ok());
    items.iter().map(|item| small(item).ok_or_else(|| cx.wrong_type("an integer below 2^31", item))).collect()
}

fn natural(cx: &Interpreter, value: &Value) -> Result<usize> {
    usize::accept(value).ok_or_else(|| cx.wrong_type("a number of variables", value))
}

impl Request {
    fn read(&mut self, cx: &mut Interpreter, item: &Value) -> Result<()> {
        if let Some(items) = item.as_items() {
            return items.iter().try_for_each(|item| self.read(cx, item));
        }
        if let Some((key, value)) = item.as_option() {
            return self.option(cx, &key.text(), value);
        }
        if item.symbol_name().is_some_and(|name| ORDERS.contains(&name)) {
            self.order = Some(item.clone());
            return Ok(());
        }
        let misspelt = item
            .symbol_name()
            .and_then(|name| Some((name, ORDERS.iter().find(|order| order.eq_ignore_ascii_case(name))?)));
        if let Some((name, order)) = misspelt {
            cx.warn(Error::new(format!("{name} is taken as a variable; the monomial order is spelt {order}")));
        }
        let variable = match item {
            Value::String(name) => Variable::new(cx.symbol(name)),
            _ => Variable::named_by(item).ok_or_else(|| cx.wrong_type("the name of a variable", item))?,
        };
        self.variables.get_or_insert_default().push(variable);
        Ok(())
    }

    fn option(&mut self, cx: &mut Interpreter, key: &str, value: &Value) -> Result<()> {
        match key {
            "Variables" if value.as_i64().is_some() => self.count = Some(natural(cx, value)?),
            "Variables" => self.read(cx, value)?,
            "VariableBaseName" => {
                self.stem = Some(Variable::named_by(value).map_or_else(|| cx.symbol(&value.text()), |x| x.symbol))
            }
            "MonomialOrder" => self.order = Some(value.clone()),
            "Weights" => match Vec::<&[Value]>::accept(value)
                .filter(|_| !matches!(value.as_items(), Some([Value::Sequence(_), ..])))
            {
                Some(rows) => self.weights.extend(rows.into_iter().map(|row| Value::from(row.to_vec()))),
                None => self.weights.push(value.clone()),
            },
            "Degrees" => {
                let degrees =
                    spliced(value.as_items().ok_or_else(|| cx.wrong_type("a list of degrees", value))?, false)?;
                self.degrees = Some(degrees.iter().map(|degree| integers(cx, degree)).collect::<Result<_>>()?);
            }
            "DegreeRank" => self.degree_rank = Some(natural(cx, value)?),
            "Heft" => self.heft = Some(integers(cx, value)?),
            "MonomialSize" | "Global" | "Join" => {}
            "Inverses" | "Local" | "SkewCommutative" | "WeylAlgebra" => {
                if !matches!(value, Value::Boolean(false)) && value.as_items().is_none_or(|items| !items.is_empty()) {
                    bail!("gbs has only commutative polynomial rings, and so no option {key}");
                }
            }
            _ => {
                return Err(Error::new(format!("a ring has no option {key}"))
                    .hint("the usual ones are MonomialOrder, Degrees and Weights"));
            }
        }
        Ok(())
    }

    fn variables(&mut self, cx: &mut Interpreter, old: Option<&Monoid>) -> Result<Vec<Variable>> {
        let count = self.count.or(self.variables.as_ref().map(Vec::len)).unwrap_or(0);
        cx.watch().afford(8.0 * (count as f64).powi(2), &format!("a ring with {count} variables"))?;
        let variables = match self.count {
            Some(count) => {
                let stem = self.stem.take().unwrap_or_else(|| cx.symbol("p"));
                (0..count).map(|i| Variable::indexed(stem.clone(), i.into())).collect()
            }
            None => self.variables.take().or(old.map(|old| old.variables.clone())).unwrap_or_default(),
        };
        let mut seen = FxHashSet::default();
        if let Some(repeated) = variables.iter().find(|variable| !seen.insert(variable.name())) {
            bail!("the variable {} is listed twice", repeated.name());
        }
        Ok(variables)
    }

    fn degrees(&mut self, count: usize, old: Option<&Monoid>) -> Result<Vec<Vec<i64>>> {
        let rank = self.degree_rank.unwrap_or(1);
        check_length(rank.saturating_mul(count))?;
        let standard = || (0..count).map(|i| (0..rank).map(|k| i64::from(k == i.min(rank - 1))).collect()).collect();
        let kept = old.filter(|_| self.degree_rank.is_none()).map(|old| old.degrees.clone());
        let degrees = self.degrees.take().or(kept).unwrap_or_else(standard);
        if degrees.len() != count {
            bail!("there are {count} variables, but {} degrees", degrees.len());
        }
        if degrees.iter().any(|degree| degree.len() != degrees[0].len()) {
            bail!("the degrees must all have the same length");
        }
        Ok(degrees)
    }
}

/// The parts of a monomial order, out of any nested lists. A mutable list may hold itself, so the walk is bounded.
fn order_parts(order: &Value) -> Result<Vec<Value>> {
    const MOST_PARTS: usize = 1_000_000;
    let (mut pending, mut parts, mut met) = (vec![order.clone()], Vec::new(), 0);
    while let Some(part) = pending.pop() {
        let Some(inner) = part.entries().filter(|_| part.as_option().is_none()) else {
            parts.push(part);
            continue;
        };
        met += inner.len();
        if met > MOST_PARTS {
            bail!("this monomial order holds itself, or has more than {MOST_PARTS} parts");
        }
        pending.extend(inner.iter().rev().cloned());
    }
    Ok(parts)
}

/// Reads one part of a monomial order. `grading` has the weights of the variables that are still free.
fn read_block(cx: &Interpreter, part: &Value, grading: &mut &[i64], blocks: &mut Vec<Block>) -> Result<()> {
    let (name, size) = match part.as_option() {
        Some((name, size)) => (name.text(), size.clone()),
        None if part.as_i64().is_some() => ("GRevLex".to_owned(), part.clone()),
        None => (part.text(), grading.len().into()),
    };
    let mut take = |count: usize| {
        grading.split_off(..count).ok_or_else(|| Error::new("the monomial order has more variables than the ring"))
    };
    match name.as_str() {
        "Weights" if part.as_option().is_some() => blocks.push(Block::Weights(integers(cx, &size)?)),
        "GRevLex" if size.as_items().is_some() => {
            let weights = integers(cx, &size)?;
            take(weights.len())?;
            blocks.push(Block::GRevLex(weights));
        }
        "GRevLex" => blocks.push(Block::GRevLex(take(natural(cx, &size)?)?.to_vec())),
        "Lex" => blocks.push(Block::Lex(take(natural(cx, &size)?)?.len())),
        "RevLex" => blocks.push(Block::RevLex(take(natural(cx, &size)?)?.len())),
        "GLex" => {
            let weights = take(natural(cx, &size)?)?;
            blocks.extend([Block::Weights(weights.to_vec()), Block::Lex(weights.len())]);
        }
        "MonomialSize" | "Position" => {}
        _ => {
            let error = Error::new(format!("{} is not a monomial order", part.brief()));
            return Err(
                error.hint("the orders are Lex, GLex, GRevLex, Eliminate n, {Weights => {...}}, and lists of blocks")
            );
        }
    }
    Ok(())
}

/// Whether an order has a `Position` other than `Up` at its end.
fn reorders_rows(parts: &[Value]) -> bool {
    let is_usual = |place: usize, direction: &Value| direction.text() == "Up" && place > 0 && place + 1 == parts.len();
    let options = parts.iter().enumerate().filter_map(|(place, part)| Some((place, part.as_option()?)));
    options.filter(|(_, (key, _))| key.text() == "Position").any(|(place, (_, direction))| !is_usual(place, direction))
}

/// The monoid that these contents ask for. What they do not mention is kept from `old`.
pub(super) fn monoid(cx: &mut Interpreter, items: &[Value], old: Option<&Monoid>) -> Result<Monoid> {
    let mut request = Request::default();
    items.iter().try_for_each(|item| request.read(cx, item))?;
    let variables = request.variables(cx, old)?;
    let old = old.filter(|old| old.variables.len() == variables.len());
    let degrees = request.degrees(variables.len(), old)?;
    let heft = find_heft(&degrees, request.heft.take().or_else(|| old?.heft.clone()));
    let grading = default_weights(&degrees, heft.as_deref());
    let mut blocks =
        request.weights.iter().map(|row| integers(cx, row).map(Block::Weights)).collect::<Result<Vec<_>>>()?;
    let mut free = &grading[..];
    let parts = request.order.as_ref().map(order_parts).transpose()?;
    match (&parts, old) {
        (Some(parts), _) => parts.iter().try_for_each(|part| read_block(cx, part, &mut free, &mut blocks))?,
        (None, Some(old)) => {
            blocks.extend_from_slice(old.order.blocks());
            free = &[];
        }
        (None, None) => {}
    }
    blocks.extend((!free.is_empty()).then(|| Block::GRevLex(free.to_vec())));
    let reorders_rows = parts.as_deref().map_or(old.is_some_and(|old| old.reorders_rows), reorders_rows);
    Ok(Monoid { order: MonomialOrder::new(variables.len(), blocks)?, variables, degrees, heft, reorders_rows })
}

builtin! {
    /// Variables with an order and degrees. `QQ(monoid [x,y])` is a ring that binds no names.
    ///
    /// > R = QQ(monoid [Variables => 3]); gens R
    fn monoid(_, R: &Ring) -> Monoid { presentation(R)?.1.clone() }
    fn monoid(cx, contents: &[Value]) -> Monoid { monoid(cx, contents, None)? }

    /// The monomial order that eliminates the first n variables.
    ///
    /// > R = QQ[t,x,y, MonomialOrder => Eliminate 1]; t + x^5
    fn Eliminate(cx, n: usize) -> Value { Value::option(cx.symbol("Weights"), vec![1; check_length(n)?]) }

    /// The monomial order with GRevLex blocks of the given sizes.
    ///
    /// > R = QQ[a,b,x,y, MonomialOrder => ProductOrder {2, 2}]; b + x^5
    fn ProductOrder(_, sizes: Vec<usize>) -> List<usize> { sizes.into() }
    fn gens(_, M: &Monoid) -> Value { M.variables.iter().cloned().map(Variable::into_name).collect() }
    fn numgens(_, M: &Monoid) -> usize { M.variables.len() }
    fn degrees(_, M: &Monoid) -> List<Vec<i64>> { M.degrees.clone().into() }

    /// The options of a ring, or the default options of a method.
    ///
    /// > R = QQ[x,y, Degrees => {2, 3}]; (options R).Degrees
    fn options(cx, R: &Ring) -> Table {
        let monoid = presentation(R)?.1;
        let block = |block: &Block| match block {
            Block::Weights(weights) => ("Weights", weights.clone().into()),
            Block::GRevLex(weights) => ("GRevLex", weights.clone().into()),
            Block::Lex(count) => ("Lex", Value::from(*count)),
            Block::RevLex(count) => ("RevLex", Value::from(*count)),
        };
        let order =
            monoid.order.blocks().iter().map(block).map(|(name, size)| Value::option(cx.symbol(name), size)).collect();
        let variables = monoid.variables.iter().cloned().map(Variable::into_name).collect();
        let (degrees, heft) = (monoid.degrees.clone().into(), monoid.heft.clone().into());
        let options = [("Variables", variables), ("Degrees", degrees), ("Heft", heft), ("MonomialOrder", order)];
        Table::new(
            TableKind::Options,
            options.into_iter().map(|(name, value)| (cx.symbol(name).into(), value)).collect(),
        )
    }
}
