//! Calls that are good Macaulay2, but almost surely not what was meant.

use crate::algebra::Matrix;
use crate::base::{Error, error};
use crate::host::{must_stop, polled};
use crate::resolve::{Node, NodeKind, Place};
use crate::value::{Element, Items, Table, Value};

/// The warning, if any, for a call of a library function that has given `value`. `written` is its argument.
#[inline]
pub(crate) fn doubt(function: &str, written: &Node, arguments: &[Value], value: &Value) -> Option<Error> {
    match (function, arguments, value) {
        ("diff", [f, Value::Element(x)], _) => reversed_derivative(f, x),
        ("isMember", [Value::Element(_), Value::List(list)], Value::Boolean(false)) if list.is_basis().get() => {
            let warning = Error::new("this asks whether the polynomial is an entry of the list, and not of its ideal");
            Some(warning.hint("for the ideal, write `isMember(f, ideal G)` or `f % I == 0`"))
        }
        ("isMember", [x, collection], Value::Boolean(false)) => other_ring(x, collection),
        ("isSubset", [Value::List(part), whole], Value::Boolean(false)) => {
            part.iter().take(MOST_LOOKED_AT).filter(|x| is_solution(x)).find_map(|x| other_ring(x, whole))
        }
        ("reducedBasis" | "minimalBasis" | "buchberger", _, Value::List(list)) => mark_as_basis(list),
        ("flatten" | "first", _, Value::List(list)) if lists_a_basis(written) => mark_as_basis(list),
        _ => None,
    }
}

/// Each entry that is looked at costs a pass over the other list.
const MOST_LOOKED_AT: usize = 8;

fn mark_as_basis(list: &Items) -> Option<Error> {
    list.is_basis().set(true);
    None
}

/// Whether this is like `entries gens gb I`.
fn lists_a_basis(node: &Node) -> bool {
    let NodeKind::Adjacent(call) = &node.kind else { return false };
    let NodeKind::Variable(Place::Global(function)) = &call.left.kind else { return false };
    match function.name() {
        "gb" | "groebnerBasis" => true,
        "entries" | "gens" | "generators" => lists_a_basis(&call.right),
        _ => false,
    }
}

fn reversed_derivative(first: &Value, x: &Element) -> Option<Error> {
    let x = x.as_variable()?;
    let entries = first.as_object::<Matrix>().map(|matrix| matrix.ring().elements(matrix.entries()));
    let is_compound =
        |f: Element| f.as_variable().is_none() && (!f.polynomial.is_constant() || f.as_fraction().is_some());
    entries.into_iter().flatten().chain(Element::from_value(first)).any(is_compound).then_some(())?;
    let x = x.name();
    let warning = Error::new(format!("this differentiates {x}, since diff takes the variable first"));
    Some(warning.hint(format!("the derivative of f with respect to {x} is `diff({x}, f)`")))
}

fn is_solution(value: &Value) -> bool {
    value.as_items().and_then(<[Value]>::first).is_some_and(|rule| rule.as_option().is_some())
}

/// For something that was not found in a list, though an entry differs from it only in the rings of its numbers.
fn other_ring(x: &Value, collection: &Value) -> Option<Error> {
    // Looking through a set for anything else would spoil its speed.
    let members = collection.as_object::<Table>().filter(|_| is_solution(x)).map(|set| set.entries.keys());
    let differing = |entry| only_rings_differ(x, entry)?;
    let (own, other) = members
        .map_or_else(|| polled(collection.as_items()?).find_map(differing), |mut keys| keys.find_map(differing))?;
    let [ring, other_ring] = [own, other].map(Value::class_line);
    let number = own.brief();
    Some(error!("this is false only because {number} in {ring} is not {number} in {other_ring}";
        hint: "entries are compared by `===`: write {number}_{other_ring}, or `any(L, s -> s == ...)`"))
}

/// `None` if the two are not equal. Otherwise the first parts of them that are in different rings, if there are such.
fn only_rings_differ<'a>(a: &'a Value, b: &'a Value) -> Option<Option<(&'a Value, &'a Value)>> {
    match (a, b) {
        (Value::Integer(a), Value::Integer(b)) => (a == b).then_some(None),
        (Value::List(left), Value::List(right))
        | (Value::Sequence(left), Value::Sequence(right))
        | (Value::Option(left), Value::Option(right)) => {
            (left.len() == right.len() && !must_stop()).then_some(())?;
            left.iter().zip(right.iter()).try_fold(None, |first, (a, b)| Some(first.or(only_rings_differ(a, b)?)))
        }
        (Value::Integer(_), Value::Rational(_) | Value::Element(_)) | (Value::Rational(_), Value::Element(_)) => {
            let is_constant = !matches!(b, Value::Element(f) if !f.polynomial.is_constant());
            let (_, f, g) = is_constant.then(|| Element::from_value(a)?.beside(&Element::from_value(b)?).ok())??;
            (f == g).then_some(Some((a, b)))
        }
        _ => (a == b).then_some(None),
    }
}
