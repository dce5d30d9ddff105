//! The class of a value, and the tree of types that `instance` and methods go by.

use std::cell::Cell;

use gbs_syntax::Name;

use super::table::show_size;
use super::{MutableList, MutableTable, Object, Ring, Style, Table, Value};
use crate::base::prose::with_article;
use crate::markup::Markup;

/// The types that users can name, under their parents.
const CLASSES: &[(&str, &[&str])] = &[
    ("Thing", &["Thing", "Nothing", "Boolean", "Symbol", "File", "Picture"]),
    ("Thing", &["Number", "Net", "Function", "Type", "BasicList", "HashTable"]),
    ("Thing", &["Monoid", "IndexedVariable", "IndexedVariableTable", "RingElement", "RingMap"]),
    ("Thing", &["Ideal", "GroebnerBasis", "Matrix", "MutableMatrix", "Vector", "Module"]),
    ("Thing", &["ProjectiveHilbertPolynomial", "Complex", "ComplexMap"]),
    ("Number", &["AlgebraicNumber", "InfiniteNumber"]),
    ("RingElement", &["LaurentPolynomial"]),
    ("Net", &["String"]),
    ("Function", &["FunctionClosure", "MethodFunction"]),
    ("Type", &["Ring", "SelfInitializingType"]),
    ("Ring", &["FractionField", "GaloisField", "PolynomialRing", "QuotientRing"]),
    ("BasicList", &["Expression", "MutableList", "Option", "Partition", "VisibleList"]),
    ("Expression", &["Divide", "Minus", "Power", "Product"]),
    ("VisibleList", &["Array", "List", "Sequence"]),
    ("List", &["VerticalList"]),
    ("HashTable", &["BettiTally", "Graph", "MutableHashTable", "OptionTable", "Tally"]),
    ("Tally", &["Set"]),
    ("Ideal", &["MonomialIdeal"]),
];

pub(crate) fn class_names() -> impl Iterator<Item = &'static str> {
    CLASSES.iter().flat_map(|(_, children)| *children).copied()
}

/// What `new Type of Parent` makes.
pub(crate) struct UserType {
    pub name: Cell<Option<&'static str>>,
    pub parent: Value,
}

impl Object for UserType {
    const CLASS: &'static str = "Type";

    fn show(&self, _: Style) -> Markup {
        self.name.get().map_or_else(|| Markup::verbatim("Type{...}".into()), Markup::name)
    }
}

/// A list or table of a user's type. Where that type has no method, the library sees the content.
pub(crate) struct Instance {
    pub class: Value,
    pub content: Value,
}

impl Object for Instance {
    const CLASS: &'static str = "Thing";

    fn show(&self, style: Style) -> Markup {
        let class = self.class.show(style);
        match (self.content.as_object::<Table>(), self.content.as_items()) {
            (Some(table), _) => Markup::new_from(class, style.list(table.options(style.is_spaced())), false),
            (_, Some(items)) => class.beside(style.list(items.to_vec())),
            _ => {
                let list = self.content.as_object::<MutableList>().map(|list| list.0.borrow().len());
                let size = list.or_else(|| Some(self.content.as_object::<MutableTable>()?.0.borrow().len()));
                size.map_or_else(|| self.content.show(style), |size| show_size(&class.one_line(), size))
            }
        }
    }

    fn class_line(&self) -> String {
        self.class.text()
    }

    fn members(&self) -> Option<Vec<Value>> {
        self.content.entries().map(|items| items.to_vec())
    }

    fn same(&self, other: &Instance) -> bool {
        self.class == other.class && self.content == other.content
    }

    fn fingerprint(&self) -> u64 {
        self.content.fingerprint()
    }

    fn depth(&self) -> u32 {
        self.content.depth() + self.class.depth() + 1
    }
}

impl Value {
    pub(crate) fn class_named(name: &str) -> Value {
        Value::Class(Name::new(name))
    }

    /// The class; a ring is the class of its elements.
    pub(crate) fn class(&self) -> Value {
        if let Some(instance) = self.as_object::<Instance>() {
            return instance.class.clone();
        }
        Ring::of(self).map_or_else(|| Value::class_named(self.class_name()), Value::Ring)
    }

    /// The class as a signature would name it.
    pub fn class_name(&self) -> &'static str {
        match self {
            Value::Null => "Nothing",
            Value::Boolean(_) => "Boolean",
            Value::Integer(_) => "ZZ",
            Value::Rational(_) => "QQ",
            Value::String(_) => "String",
            Value::Symbol(_) => "Symbol",
            Value::List(_) => "List",
            Value::Sequence(_) => "Sequence",
            Value::Array(_) => "Array",
            Value::Option(_) => "Option",
            Value::Function(function) => function.class(),
            Value::Class(_) => "Type",
            Value::Ring(ring) => ring.class_name(),
            Value::Element(_) => "RingElement",
            Value::Object(object) => match self.as_object::<Instance>().and_then(|it| it.class.as_object()) {
                Some(UserType { name, .. }) => name.get().unwrap_or("Thing"),
                None => object.erased().class(),
            },
        }
    }

    /// Its kind in words, such as "an ideal".
    pub(crate) fn described(&self) -> String {
        with_article(self.class_name())
    }

    pub(crate) fn is_type(&self) -> bool {
        matches!(self, Value::Class(_) | Value::Ring(_)) || self.as_object::<UserType>().is_some()
    }

    /// This type, its parent, and so on up to `Thing`.
    pub(crate) fn ancestors(&self) -> impl Iterator<Item = Value> + use<> {
        std::iter::successors(Some(self.clone()), |class| match class {
            Value::Class(name) if name.as_str() == "Thing" => None,
            Value::Class(name) => {
                let listed = CLASSES.iter().find(|(_, children)| children.contains(&name.as_str()));
                Some(Value::class_named(listed.map_or("Thing", |(parent, _)| parent)))
            }
            Value::Ring(ring) => Some(Value::class_named(if ring.is_numbers() { "Number" } else { "RingElement" })),
            _ => class.as_object::<UserType>().map(|user| user.parent.clone()),
        })
    }
}
