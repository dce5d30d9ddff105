//! Classes, `new`, and the values of symbols and strings.

use crate::eval::construct;
use crate::prelude::*;

struct Type<'a>(&'a Value);

parameter!(Type<'a>, "Type", breadth = 3.0, |value| { value.is_type().then_some(Type(value)) });

fn is_instance(x: &Value, class: &Value) -> bool {
    x.class().ancestors().any(|ancestor| ancestor == *class)
}

builtin! {
    fn " "(_, T: Type, L: &[Value]) -> Value { construct(T.0, None, Some(L.to_vec().into()))? }

    /// The type of a value. A ring is the type of its elements.
    ///
    /// > apply({1, 1/2, "a", {1}}, class)
    fn class(_, x: &Value) -> Value { x.class() }

    /// Whether a value is of a type, or of one that descends from it.
    ///
    /// > instance(3, ZZ)
    fn instance(_, x: &Value, T: Type) -> bool { is_instance(x, T.0) }
    fn select(_, L: Visible, T: Type) -> Value { L.like(L.iter().filter(|x| is_instance(x, T.0)).cloned()) }

    /// The type that a type descends from.
    ///
    /// > parent List
    fn parent(_, T: &Value) -> Value {
        T.ancestors().nth(1).unwrap_or_else(|| Value::class_named(if T.is_type() { "Thing" } else { "Nothing" }))
    }

    /// A type and all those that it descends from.
    ///
    /// > ancestors List
    fn ancestors(_, T: &Value) -> Value {
        let of_plain_value = (!T.is_type()).then(|| Value::class_named("Nothing").ancestors());
        T.ancestors().chain(of_plain_value.into_iter().flatten()).collect()
    }

    /// Whether a value is a ring.
    ///
    /// > isRing QQ
    fn isRing(_, x: &Value) -> bool { matches!(x, Value::Ring(_)) }

    /// Whether a value can be changed in place.
    ///
    /// > isMutable new MutableList
    fn isMutable | mutable(_, x: &Value) -> bool {
        x.class().ancestors().any(|class| matches!(class, Value::Class(name) if name.as_str().starts_with("Mutable")))
    }

    /// The value of a symbol, of code in a string, or of an unevaluated product.
    ///
    /// > value "2 + 3"
    fn value(cx, code: &str) -> Value { cx.run_apart(&Source::new("string", code))? }
    fn value(_, x: &Symbol) -> Value { x.value() }
    fn value(_, x: &Variable) -> Value { x.value() }
    fn value(_, x: Element) -> Element { x }

    /// Whether the first type is the second or one that the second descends from.
    ///
    /// > ancestor(BasicList, List)
    fn ancestor(_, T: Type, U: Type) -> bool { U.0.ancestors().any(|ancestor| ancestor == *T.0) }

    /// Installs a method, as `f(ZZ, ZZ) := g` does.
    ///
    /// > f = method(); installMethod(f, ZZ, n -> n + 1); f 1
    fn installMethod(cx, arguments: &[Value]) -> () {
        let [function, types @ .., method] = arguments else {
            bail!("installMethod takes a function, types and a method")
        };
        cx.install(function, types, method.clone())?
    }

    /// Accepted so that scripts can reserve the name of an option. In gbs any name may still be assigned to.
    ///
    /// > protect Tolerance
    fn protect(_, _x: &Symbol) -> () {}

    /// An integer that is the same for values that are `===`.
    ///
    /// > hash {1, 2} == hash {1, 2}
    fn hash(_, x: &Value) -> u64 { x.fingerprint() }
}
