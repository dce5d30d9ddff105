//! Assignment to variables and entries, and the installing of methods.

use gbs_syntax::Operator;

use super::Interpreter;
use crate::base::{Error, Result, bail, ensure};
use crate::declare::{Generic, Method};
use crate::resolve::{Node, Place, Target};
use crate::value::{Construction, Function, Symbol, UserType, Value, Variable};

impl Interpreter {
    #[inline]
    pub(super) fn assign(&mut self, target: &Target, node: &Node) -> Result<Value> {
        let value = self.eval(node)?;
        self.store(target, value.clone())?;
        Ok(value)
    }

    pub(super) fn update(&mut self, target: &Target, operator: Operator, [old, operand]: &[Node; 2]) -> Result<Value> {
        // The container and the key are evaluated once only.
        if let Target::Entry(access, container, key) = target {
            let (container, key) = (self.eval(container)?, self.eval(key)?);
            let old = self.left_operand(operator, |session| session.binary(*access, &container, &key))?;
            let value = self.operate(operator, old, operand)?;
            self.store_entry(*access, container, key, value.clone())?;
            return Ok(value);
        }
        let old = self.eval(old)?;
        let value = self.operate(operator, old, operand)?;
        self.store(target, value.clone())?;
        Ok(value)
    }

    fn store(&mut self, target: &Target, value: Value) -> Result<()> {
        // Arithmetic that had to give up leaves a stand-in, which must not be kept.
        self.watch().check()?;
        match target {
            Target::Variable(Place::Local(local)) => self.stack.set(local.slot, value),
            Target::Variable(Place::Global(symbol)) => self.set_global(symbol, value),
            Target::Several(targets) => {
                let (values, needed) = (value.as_list(), targets.len());
                ensure!(values.len() == needed, "{needed} values are needed here, but there are {}", values.len());
                targets.iter().zip(values).try_for_each(|(target, value)| self.store(target, value.clone()))?;
            }
            Target::Entry(access, container, key) => {
                let container = match access {
                    Operator::Underscore => self.subscripted(container)?,
                    _ => self.eval(container)?,
                };
                let key = self.eval(key)?;
                self.store_entry(*access, container, key, value)?;
            }
            Target::Indirect(node) => {
                let names = self.eval(node)?;
                self.store_by_name(&names, value).map_err(|error| error.at(node.span))?;
            }
            Target::Method(function, types) => {
                let (function, types) = (self.eval(function)?, self.eval(types)?);
                self.install(&function, types.as_arguments(), value)?;
            }
        }
        Ok(())
    }

    /// A function, ring or type takes the name of the first global variable to hold it, and a ring comes into use.
    #[inline]
    fn set_global(&mut self, symbol: &Symbol, value: Value) {
        match &value {
            Value::Function(function) => function.suggest_name(symbol.name()),
            Value::Ring(ring) => {
                if let (Construction::Residues, None) = (ring.construction(), ring.name()) {
                    self.prime_fields.insert(ring.domain().characteristic(), ring.clone());
                }
                ring.suggest_name(symbol);
                ring.bind_variables();
            }
            _ => {}
        }
        if let Some(UserType { name, .. }) = value.as_object() {
            name.set(name.get().or(Some(symbol.name())));
        }
        symbol.set(value);
    }

    /// `names <- value`
    fn store_by_name(&mut self, names: &Value, value: Value) -> Result<()> {
        match (names, names.as_items().zip(value.as_items()), names.as_object::<Variable>()) {
            (Value::Symbol(symbol), ..) => self.set_global(symbol, value),
            (_, _, Some(variable)) => variable.set(value),
            (_, Some((names, values)), _) if names.len() == values.len() => {
                names.iter().zip(values).try_for_each(|(name, value)| self.store_by_name(name, value.clone()))?;
            }
            _ => return Err(self.wrong_type("a symbol, or one for each value", names)),
        }
        Ok(())
    }

    fn store_entry(&mut self, access: Operator, container: Value, key: Value, value: Value) -> Result<()> {
        self.watch().check()?;
        let arguments = [container, key, value];
        if self.try_operator(if access == Operator::Hash { "#=" } else { "_=" }, &arguments).transpose()?.is_some() {
            return Ok(());
        }
        let error = Error::new(format!("an entry of {} cannot be set this way", arguments[0].described()));
        Err(error.hint(match arguments[0].class_name() {
            "List" | "Sequence" => "lists never change: use `M = new MutableList from L`, or `replace(i, x, L)`",
            "Matrix" => "matrices never change: use `N = mutableMatrix M`",
            "HashTable" => "use `new MutableHashTable from H`",
            _ => "write `L#i = x` for a mutable list or table, and `M_(i,j) = x` for a mutable matrix",
        }))
    }

    /// `function(types) := method`. A type in place of the function stands for juxtaposition.
    pub(crate) fn install(&mut self, function: &Value, types: &[Value], method: Value) -> Result<()> {
        if function.is_type() {
            return self.install(&" ".into(), &[std::slice::from_ref(function), types].concat(), method);
        }
        let function = match function {
            Value::Function(function) if function.as_generic().is_some() => function.clone(),
            Value::String(_) => self.operator_function(" "),
            Value::Symbol(symbol) if Operator::from_text(symbol.name()).is_some() => {
                self.operator_function(symbol.name())
            }
            _ => bail!("{} cannot be given methods", function.described();
                hint: "define a function as `f = x -> x^2`, or first write `f = method()`"),
        };
        if let Some(other) = types.iter().find(|class| !class.is_type()) {
            return Err(self.wrong_type("a type", other));
        }
        // `f ZZ := QQ => x -> ...` also declares the type of the result.
        let method = method.as_option().map_or(&method, |(_, function)| function);
        let (Value::Function(method), Some(generic)) = (method, function.as_generic()) else {
            return Err(self.wrong_type("a function", method));
        };
        let mut methods = generic.methods.borrow_mut();
        methods.retain(|installed| installed.types != types);
        methods.push(Method { types: types.to_vec(), function: method.clone() });
        Ok(())
    }

    fn operator_function(&mut self, text: &'static str) -> Function {
        self.globals.functions.entry(text).or_insert_with(|| Generic::default().into()).clone()
    }
}
