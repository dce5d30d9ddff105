//! The table of global names. A name gets its library value when it is first mentioned.

use gbs_syntax::{Name, Operator};
use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap};

use crate::declare::Vocabulary;
use crate::value::{Function, Symbol, Value};

pub(crate) struct Globals {
    pub vocabulary: &'static Vocabulary,
    /// By the index of the name, and in the order of their first mention.
    symbols: IndexMap<usize, Symbol, FxBuildHasher>,
    /// What `:=` has declared at the top level of the running file.
    pub file_scope: FxHashMap<Name, Symbol>,
    /// The library's functions and operators, whatever users have done with their names.
    pub functions: FxHashMap<&'static str, Function>,
    /// The operators among them that have been used, which are quicker to find here.
    operators: FxHashMap<Operator, Function>,
}

impl Globals {
    pub(crate) fn new(vocabulary: &'static Vocabulary) -> Globals {
        let (symbols, operators, file_scope) = Default::default();
        Globals { vocabulary, symbols, operators, file_scope, functions: vocabulary.functions() }
    }

    pub(crate) fn symbol(&mut self, name: Name) -> Symbol {
        if let Some(symbol) = self.symbols.get(&name.index()) {
            return symbol.clone();
        }
        let symbol = Symbol::new(name, self.library_value(name.as_str()));
        self.symbols.entry(name.index()).or_insert(symbol).clone()
    }

    pub(crate) fn operator(&mut self, operator: Operator) -> Option<Function> {
        let known = self.operators.get(&operator).cloned();
        let find = || self.functions.get(operator.text()).cloned();
        known.or_else(|| find().inspect(|function| drop(self.operators.insert(operator, function.clone()))))
    }

    /// The symbol that a name means at the top level.
    pub(crate) fn visible(&mut self, name: Name) -> Symbol {
        let local = if self.file_scope.is_empty() { None } else { self.file_scope.get(&name).cloned() };
        local.unwrap_or_else(|| self.symbol(name))
    }

    pub(crate) fn library_value(&self, name: &str) -> Option<Value> {
        self.functions.get(name).cloned().map(Value::Function).or_else(|| self.vocabulary.constant(name))
    }

    /// The symbols to which the user has given a value.
    pub(crate) fn assigned(&self) -> impl Iterator<Item = &Symbol> {
        let changed =
            |symbol: &&Symbol| symbol.has_value() && self.library_value(symbol.name()) != Some(symbol.value());
        self.symbols.values().chain(self.file_scope.values()).filter(changed)
    }

    pub(crate) fn is_assigned(&self, name: &str) -> bool {
        self.assigned().any(|symbol| symbol.name() == name)
    }

    /// Gives every name back the value that it began with.
    pub(crate) fn clear(&mut self) {
        self.symbols.values().for_each(|symbol| symbol.reset(self.library_value(symbol.name())));
        self.file_scope.drain().for_each(|(_, symbol)| symbol.reset(None));
    }
}

impl Drop for Globals {
    /// Rings and functions hold the symbols that hold them, so the cycles must be cut.
    fn drop(&mut self) {
        self.symbols.values().chain(self.file_scope.values()).for_each(|symbol| symbol.reset(None));
    }
}
