//! What stands between the brackets of a polynomial ring: variables, a monomial order and degrees.

use gbs_kernel::module::{default_weights, find_heft, standard_degrees};
use gbs_kernel::poly::Block;
use rustc_hash::FxHashSet;

use super::orders::{integers, natural, order_parts, read_block, reorders_rows, resembles_an_order, usual_order};
use super::quotients::presentation;
use crate::prelude::*;

fn is_order(item: &Value) -> bool {
    matches!(item.symbol_name(), Some("Lex" | "GLex" | "GRevLex" | "RevLex"))
}

fn taken_as_variable(name: &str) -> Error {
    error!("{name} is taken as a variable, and not as a monomial order";
        hint: "the order follows the variables, and is one of Lex, GLex and GRevLex, or lex, grlex and grevlex";
        hint: "in braces, as {{{name}}}, it is a variable without this warning")
}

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
    join: Option<bool>,
    global: Option<bool>,
}

fn truth(cx: &Interpreter, value: &Value) -> Result<Option<bool>> {
    Parameter::accept(value).ok_or_else(|| cx.wrong_type("true or false", value))
}

/// The variable that a string names, as "x" or "x_1" does.
fn variable_called(cx: &mut Interpreter, text: &str) -> Result<Variable> {
    match text.split_once('_').map(|(stem, index)| (stem, index.parse::<i64>())) {
        None if Variable::is_name(text) => Ok(Variable::new(cx.symbol(text))),
        Some((stem, Ok(index))) if Variable::is_name(stem) => Ok(Variable::indexed(cx.symbol(stem), index.into())),
        _ => Err(error!("{text:?} cannot be the name of a variable";
            hint: "give each variable its own name of letters and digits, as in QQ[\"x\", \"y1\"]")),
    }
}

/// The name that an item gives, whether it is a symbol, a string, or a variable of an older ring.
fn written_name(item: &Value) -> Option<String> {
    let variable = || Variable::named_by(item).filter(|x| x.index.is_none()).map(|x| x.name().to_owned());
    <&str>::accept(item).map(str::to_owned).or_else(variable)
}

impl Request {
    /// Reads the items in the brackets. The last that is no option may be an order by one of its usual names.
    fn read_all(&mut self, cx: &mut Interpreter, items: &[Value], has_old_variables: bool) -> Result<()> {
        let last = items.iter().rposition(|item| item.as_option().is_none());
        let mut held_back = None;
        for (place, item) in items.iter().enumerate() {
            let name = written_name(item).filter(|_| !is_order(item)).unwrap_or_default();
            if Some(place) == last && usual_order(&name).is_some() {
                held_back = Some((item, name));
                continue;
            }
            // Warnings are for names where they are first written, and not for the variables of older rings.
            let is_slip = usual_order(&name).is_some() || Some(place) == last && place > 0 && resembles_an_order(&name);
            if is_slip && !matches!(item, Value::Element(_)) {
                cx.warn(taken_as_variable(&name));
            }
            self.read(cx, item)?;
        }
        let Some((item, name)) = held_back else { return Ok(()) };
        let is_order = self.order.is_none() && (has_old_variables || self.variables.is_some() || self.count.is_some());
        match (is_order, matches!(item, Value::Element(_))) {
            (true, true) => cx
                .warn(error!("{name} is taken as the monomial order, though it is a variable of another ring";
                    hint: "in braces, as {{{name}}}, it is a variable")),
            (false, false) => cx.warn(taken_as_variable(&name)),
            _ => {}
        }
        if is_order {
            self.order = Some(name.into());
            return Ok(());
        }
        self.read(cx, item)
    }

    fn read(&mut self, cx: &mut Interpreter, item: &Value) -> Result<()> {
        if let Some(items) = item.as_items() {
            return items.iter().try_for_each(|item| self.read(cx, item));
        }
        if let Some((key, value)) = item.as_option() {
            return self.option(cx, &key.text(), value);
        }
        if is_order(item) {
            self.order = Some(item.clone());
            return Ok(());
        }
        let variable = match item {
            Value::String(name) => variable_called(cx, name)?,
            _ => Variable::named_by(item).ok_or_else(|| cx.wrong_type("the name of a variable", item))?,
        };
        self.variables.get_or_insert_default().push(variable);
        Ok(())
    }

    fn option(&mut self, cx: &mut Interpreter, key: &str, value: &Value) -> Result<()> {
        match key {
            "Variables" if self.variables.is_some() => bail!("the variables are both listed and given by an option"),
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
            "Join" => self.join = truth(cx, value)?,
            "Global" => self.global = truth(cx, value)?,
            // It only says how tightly to pack exponents, which gbs decides for each computation.
            "MonomialSize" => _ = u32::accept(value).ok_or_else(|| cx.wrong_type("a number of bits", value))?,
            "Inverses" | "Local" | "SkewCommutative" | "WeylAlgebra" => {
                if !matches!(value, Value::Boolean(false)) && value.as_items().is_none_or(|items| !items.is_empty()) {
                    bail!("gbs has only commutative polynomial rings, and so no option {key}");
                }
            }
            _ => {
                bail!("a ring has no option {key}"; hint: "the usual ones are MonomialOrder, Degrees and Weights");
            }
        }
        Ok(())
    }

    fn variables(&mut self, cx: &mut Interpreter, old: Option<&Monoid>) -> Result<Vec<Variable>> {
        let count = self.count.or(self.variables.as_ref().map(Vec::len)).unwrap_or(0);
        cx.watch().afford(8.0 * (count as f64).powi(2), &format!("a ring with {count} variables"))?;
        let variables = match self.count {
            Some(_) if self.variables.is_some() => bail!("the variables are both listed and given by an option"),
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
        let kept = old.filter(|_| self.degree_rank.is_none()).map(|old| old.degrees.clone());
        let degrees = self.degrees.take().or(kept).unwrap_or_else(|| standard_degrees(count, rank));
        ensure!(degrees.len() == count, "there are {count} variables, but {} degrees", degrees.len());
        if degrees.iter().any(|degree| degree.len() != degrees[0].len()) {
            bail!("the degrees must all have the same length");
        }
        for (option, length) in [("DegreeRank", self.degree_rank), ("Heft", self.heft.as_ref().map(Vec::len))] {
            if let Some((length, degree)) =
                length.zip(degrees.first()).filter(|(length, degree)| *length != degree.len())
            {
                bail!("{option} is for degrees of {length} entries, but these have {}", degree.len());
            }
        }
        Ok(degrees)
    }
}

/// The monoid that these contents ask for. What they do not mention is kept from `old`.
pub(super) fn monoid(cx: &mut Interpreter, items: &[Value], old: Option<&Monoid>) -> Result<Monoid> {
    let mut request = Request::default();
    request.read_all(cx, items, old.is_some())?;
    let joins_degrees = request.join.unwrap_or(old.is_none_or(|old| old.joins_degrees));
    let variables = request.variables(cx, old)?;
    let old = old.filter(|old| old.variables.len() == variables.len());
    let degrees = request.degrees(variables.len(), old)?;
    let heft = find_heft(&degrees, request.heft.clone().or_else(|| old?.heft.clone()));
    if request.heft.is_some() && request.heft != heft {
        cx.warn(Error::new("this Heft does not give every variable a positive weight, so it is not used"));
    }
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
    let order = MonomialOrder::new(variables.len(), blocks)?;
    if request.global == Some(true) && !order.is_well_order() {
        bail!("in this order some variable is less than 1, so it is not global";
            hint: "`Global => false` allows it, for arithmetic and leading terms");
    }
    Ok(Monoid { order, variables, degrees, heft, reorders_rows, joins_degrees })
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
        let entries = options.into_iter().map(|(name, value)| (cx.symbol(name).into(), value));
        Table::new(TableKind::Options, entries.collect())
    }
}
