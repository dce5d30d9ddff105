//! The names of ring variables: `x`, and `x_1` with the table that gives it a value.

use std::cell::RefCell;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::{Entries, Object, Style, Symbol, Value};
use crate::base::{Result, error};
use crate::markup::Markup;

/// The order of the letters in a range.
pub(crate) const LETTERS: &str = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

const MAX_RANGE: usize = 1_000_000;

/// `("x", 12)` for `x12`.
fn numbered(name: &str) -> Option<(&str, i64)> {
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
    Some((stem, name[stem.len()..].parse().ok()?))
}

/// As a value, one that has an index.
#[derive(Clone)]
pub(crate) struct Variable {
    pub symbol: Symbol,
    pub index: Option<Value>,
    name: Rc<str>,
}

/// What `x` holds once some `x_i` has a value.
pub(crate) struct VariableTable {
    pub symbol: Symbol,
    values: RefCell<Entries>,
}

impl Variable {
    pub(crate) fn new(symbol: Symbol) -> Variable {
        Variable { name: symbol.name().into(), symbol, index: None }
    }

    pub(crate) fn indexed(symbol: Symbol, index: Value) -> Variable {
        let unnamed = Variable { name: Rc::default(), symbol, index: Some(index) };
        Variable { name: unnamed.markup().one_line().into(), ..unnamed }
    }

    /// Whether a text could be typed as the name of a variable.
    pub(crate) fn is_name(text: &str) -> bool {
        text.starts_with(char::is_alphabetic) && text.chars().all(|c| c.is_alphanumeric() || c == '\'')
    }

    /// The variable that a symbol, an indexed variable or a ring's generator stands for.
    pub(crate) fn named_by(value: &Value) -> Option<Variable> {
        match value {
            Value::Symbol(symbol) => Some(Variable::new(symbol.clone())),
            Value::Element(element) => element.as_variable(),
            _ if value.as_object::<Variable>().is_some() => value.as_object().cloned(),
            _ => value.as_object::<VariableTable>().map(|table| Variable::new(table.symbol.clone())),
        }
    }

    /// `self..last` or `self..<last`: letters, names that end in numbers, or names with a range of indices.
    pub(crate) fn range(
        &self,
        last: &Variable,
        inclusive: bool,
        symbol: &mut dyn FnMut(&str) -> Symbol,
    ) -> Result<Vec<Variable>> {
        let (a, b) = (self.symbol.name(), last.symbol.name());
        let none = || {
            error!("there is no range from {} to {}", self.name, last.name;
            hint: "ranges look like 1..5, a..f and x_1..x_5")
        };
        let too_long = || error!("a range of variables has at most {MAX_RANGE} members");
        let letter = |name: &str| LETTERS.find(name).filter(|_| name.len() == 1);
        let mut symbols: Vec<Symbol> = match (letter(a).zip(letter(b)), numbered(a).zip(numbered(b))) {
            _ if a == b => vec![self.symbol.clone()],
            (Some((from, to)), _) => (from..=to).map(|k| symbol(&LETTERS[k..=k])).collect(),
            (_, Some(((_, from), (_, to)))) if to - from >= MAX_RANGE as i64 => return Err(too_long()),
            (_, Some(((stem, from), (other, to)))) if stem == other => {
                (from..=to).map(|k| symbol(&format!("{stem}{k}"))).collect()
            }
            _ => return Err(none()),
        };
        if !inclusive && (a != b || self.index.is_none()) {
            symbols.pop();
        }
        let indices = match (&self.index, &last.index) {
            (None, None) => return Ok(symbols.into_iter().map(Variable::new).collect()),
            (Some(i), Some(j)) => i.range(j, inclusive, symbol).ok_or_else(none)?.map_err(|_| too_long())?,
            _ => return Err(none()),
        };
        if symbols.len().saturating_mul(indices.len()) > MAX_RANGE {
            return Err(too_long());
        }
        let all = |symbol: Symbol| indices.iter().map(move |index| Variable::indexed(symbol.clone(), index.clone()));
        Ok(symbols.into_iter().flat_map(all).collect())
    }

    /// The variables, with those that share a name numbered from 0 by a new first subscript.
    pub(crate) fn told_apart(variables: &[Variable]) -> Vec<Variable> {
        let mut counts = FxHashMap::<&str, usize>::default();
        variables.iter().for_each(|variable| *counts.entry(variable.name()).or_default() += 1);
        counts.retain(|_, count| std::mem::take(count) > 1);
        let mut renamed = |variable: &Variable| {
            let count = counts.get_mut(variable.name())?;
            let number = Value::from(std::mem::replace(count, *count + 1));
            let indices = [&[number][..], variable.index.as_ref().map_or(&[][..], Value::as_arguments)].concat();
            Some(Variable::indexed(variable.symbol.clone(), Value::from_arguments(&indices)))
        };
        variables.iter().map(|variable| renamed(variable).unwrap_or_else(|| variable.clone())).collect()
    }

    pub(crate) fn name(&self) -> &str {
        &self.name
    }

    /// The symbol or the indexed variable.
    pub(crate) fn into_name(self) -> Value {
        if self.index.is_some() { self.into() } else { self.symbol.into() }
    }

    /// What it holds, or else itself.
    pub(crate) fn value(&self) -> Value {
        let held = self.symbol.value();
        let Some(index) = &self.index else { return held };
        held.as_object::<VariableTable>().and_then(|table| table.get(index)).unwrap_or_else(|| self.clone().into())
    }

    pub(crate) fn set(&self, value: Value) {
        let Some(index) = &self.index else { return self.symbol.set(value) };
        if self.symbol.value().as_object::<VariableTable>().is_none() {
            self.symbol.set(VariableTable { symbol: self.symbol.clone(), values: RefCell::default() }.into());
        }
        if let Some(table) = self.symbol.value().as_object::<VariableTable>() {
            table.values.borrow_mut().insert(index.clone(), value);
        }
    }
}

impl VariableTable {
    pub(crate) fn get(&self, index: &Value) -> Option<Value> {
        self.values.borrow().get(index).cloned()
    }
}

impl Object for Variable {
    const CLASS: &'static str = "IndexedVariable";

    fn show(&self, _: Style) -> Markup {
        self.markup()
    }

    fn same(&self, other: &Variable) -> bool {
        self.symbol == other.symbol && self.index == other.index
    }

    fn fingerprint(&self) -> u64 {
        self.index.as_ref().map_or(0, Value::fingerprint)
    }

    fn depth(&self) -> u32 {
        1 + self.index.as_ref().map_or(0, Value::depth)
    }
}

impl Object for VariableTable {
    const CLASS: &'static str = "IndexedVariableTable";

    fn show(&self, _: Style) -> Markup {
        Markup::name(self.symbol.name())
    }
}
