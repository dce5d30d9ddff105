//! What stands between the brackets of a polynomial ring: variables, a monomial order and degrees.

use gbs_kernel::module::{default_weights, find_heft, standard_degrees};
use gbs_kernel::poly::{Block, OrderBuilder};
use rustc_hash::FxHashSet;

use super::orders::{integers, is_down, natural, order_parts, read_block, resembles_an_order, usual_order};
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
        if is_order { self.option(cx, "MonomialOrder", &name.into()) } else { self.read(cx, item) }
    }

    fn read(&mut self, cx: &mut Interpreter, item: &Value) -> Result<()> {
        let variable = match (item, item.as_items(), item.as_option()) {
            (_, Some(items), _) => return items.iter().try_for_each(|item| self.read(cx, item)),
            (.., Some((key, value))) => return self.option(cx, &key.text(), value),
            _ if is_order(item) => return self.option(cx, "MonomialOrder", item),
            (Value::String(name), ..) => variable_called(cx, name)?,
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
            "Weights" => {
                let is_spliced = matches!(value.as_items(), Some([Value::Sequence(_), ..]));
                let are_rows = !is_spliced && Vec::<&[Value]>::accept(value).is_some();
                self.weights.extend_from_slice(if are_rows { value.as_list() } else { from_ref(value) });
            }
            "Degrees" => {
                let degrees = spliced(cx.read_as("a list of degrees", value)?, false)?;
                self.degrees = Some(degrees.iter().map(|degree| integers(cx, degree)).collect::<Result<_>>()?);
            }
            "DegreeRank" => self.degree_rank = Some(natural(cx, value)?),
            "Heft" => self.heft = Some(integers(cx, value)?),
            "Join" => self.join = cx.read_as("true or false", value)?,
            "Global" => self.global = cx.read_as("true or false", value)?,
            // It only says how tightly to pack exponents, which gbs decides for each computation.
            "MonomialSize" => _ = cx.read_as::<u32>("a number of bits", value)?,
            "Inverses" | "Local" | "SkewCommutative" | "WeylAlgebra" => {
                let is_off = matches!(value, Value::Boolean(false)) || value.as_items().is_some_and(<[_]>::is_empty);
                ensure!(is_off, "gbs has only commutative polynomial rings, and so no option {key}");
            }
            _ => bail!("a ring has no option {key}"; hint: "the usual ones are MonomialOrder, Degrees and Weights"),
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
        let given = counted(degrees.len(), "degree", "degrees");
        ensure!(degrees.len() == count, "{}, but {given}", there_are(count, "variable", "variables"));
        let Some(length) = degrees.first().map(Vec::len) else { return Ok(degrees) };
        ensure!(degrees.iter().all(|degree| degree.len() == length), "the degrees must all have the same length");
        for (option, asked) in [("DegreeRank", self.degree_rank), ("Heft", self.heft.as_ref().map(Vec::len))] {
            let entries = counted(asked.unwrap_or(length), "entry", "entries");
            ensure!(asked.unwrap_or(length) == length, "{option} is for degrees of {entries}, but these have {length}");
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
    let mut order = OrderBuilder::new(&grading);
    request.weights.iter().try_for_each(|row| integers(cx, row).map(|weights| order.weights(weights)))?;
    let parts = request.order.as_ref().map(order_parts).transpose()?;
    let mut position = None;
    if let (None, Some(old)) = (&parts, old) {
        position = old.position.map(|(place, is_down)| (order.blocks() + place, is_down));
        order.all_of(&old.order);
    }
    for part in parts.iter().flatten() {
        position = position.or(is_down(part).map(|is_down| (order.blocks(), is_down)));
        read_block(cx, part, &mut order)?;
    }
    let order = order.finish()?;
    let position = position.filter(|&position| position != (order.blocks().len(), false));
    let is_as_asked = request.global != Some(true) || order.is_well_order();
    ensure!(is_as_asked, "in this order some variable is less than 1, so it is not global";
        hint: "`Global => false` allows it, for arithmetic and leading terms");
    Ok(Monoid { order, variables, degrees, heft, position, joins_degrees })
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
            Block::Weights(weights) => Value::option(cx.symbol("Weights"), weights.clone()),
            Block::GRevLex(weights) => Value::option(cx.symbol("GRevLex"), weights.clone()),
            Block::Lex(count) => Value::option(cx.symbol("Lex"), *count),
            Block::RevLex(count) => Value::option(cx.symbol("RevLex"), *count),
        };
        let mut order = Vec::from_iter(monoid.order.blocks().iter().map(block));
        if let Some((place, is_down)) = monoid.position {
            order.insert(place, Value::option(cx.symbol("Position"), cx.symbol(if is_down { "Down" } else { "Up" })));
        }
        let order = order.into();
        let variables = monoid.variables.iter().cloned().map(Variable::into_name).collect();
        let (degrees, heft) = (monoid.degrees.clone().into(), monoid.heft.clone().into());
        let options = [("Variables", variables), ("Degrees", degrees), ("Heft", heft), ("MonomialOrder", order)];
        let entries = options.into_iter().map(|(name, value)| (cx.symbol(name).into(), value));
        Table::new(TableKind::Options, entries.collect())
    }
}
