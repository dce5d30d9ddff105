//! Rules that every declaration must keep.

use super::{EXPLAINER, VOCABULARY};
use crate::declare::Overload;
use crate::host::Native;
use crate::prelude::*;

/// Values of every class, and of every shape that some parameter tells apart. The empty list is left out, since it is
/// a list of anything.
const SPECIMENS: &str = r#"
R = QQ[x,y]; F = ZZ/7; I = ideal(x, y); M = matrix {{x, y}, {1, 0}}; T = new Type of List; U = new Type of HashTable;
simple = {null, true, 2, -2, 2^40, 2^70, 1/2, sqrt 2, infinity, "a", symbol s, Ascending, u_1, x, 1_R, 1_F, R, I, gb I,
    M, gens I, matrix {{1, 2}}, matrix {{1, 2}, {3, 4}}, mutableMatrix M, M_0,
    gb M, R^2, R^1/I, image gens I, id_(R^1/I), a => R^1, map(R, R), monoid R,
    print, List, T, new T from {1}, new U from {1 => 2}, set {1}, hashTable {1 => 2}, new MutableList from {1},
    new MutableHashTable, "a" || "b", factor 6, stdio, id, hilbertSeries I, poincare R^{1}, hilbertPolynomial ideal x,
    res I, (res I).dd, betti I, Ext, graph {{1, 2}}, staircase I, (v_1 = 1; v), x => 1, x => sqrt 2, 1 => 2, (0, 0) => x};
lists = apply(simple, a -> {a}) | apply(simple, a -> {a, a}) | apply(simple, a -> {{a}});
simple | lists | {{1, x}, {I, x}, {1, 2, 3}, (1, 2), (1, 2, 3), (x, y), (x, y, x), (I, I), [1], [1, 2], [x], {(1, 2)}}
"#;

/// For each parameter, whether it accepts each specimen.
type Reach = Vec<Vec<bool>>;

fn reach(overload: &Overload, specimens: &[Value]) -> Reach {
    overload.parameters.iter().map(|parameter| specimens.iter().map(parameter.accepts).collect()).collect()
}

fn is_within(a: &Reach, b: &Reach) -> bool {
    a.len() == b.len() && a.iter().flatten().zip(b.iter().flatten()).all(|(&a, &b)| !a || b)
}

/// The calls that both accept, if there are any.
fn overlap(a: &Reach, b: &Reach) -> Option<Reach> {
    let both: Reach = a.iter().zip(b).map(|(a, b)| a.iter().zip(b).map(|(&a, &b)| a && b).collect()).collect();
    (a.len() == b.len() && both.iter().all(|accepted| accepted.contains(&true))).then_some(both)
}

/// What is wrong with the overloads of one function, which are in the order of dispatch.
fn faults(overloads: &[&Overload], specimens: &[Value]) -> Vec<String> {
    let reaches: Vec<Reach> = overloads.iter().map(|overload| reach(overload, specimens)).collect();
    let usage = |i: usize| format!("{}({})", overloads[i].names[0], overloads[i].parameter_types().join(", "));
    let mut faults = Vec::new();
    for (later, own) in reaches.iter().enumerate() {
        if overlap(own, own).is_none() {
            faults.push(format!("no specimens fit {}", usage(later)));
        }
        for (earlier, other) in reaches[..later].iter().enumerate() {
            let Some(shared) = overlap(own, other) else { continue };
            // The calls that both accept must go to one that is narrower than either, whatever the order of the files.
            let settles = |i: usize| is_within(&shared, &reaches[i]) && overloads[i].breadth < overloads[later].breadth;
            if is_within(own, other) {
                faults.push(format!("{} is hidden by {}", usage(later), usage(earlier)));
            } else if !(0..=earlier).any(|i| settles(i) && is_within(&reaches[i], own) && is_within(&reaches[i], other))
            {
                faults.push(format!("a call could mean {} or {}", usage(earlier), usage(later)));
            }
        }
    }
    faults
}

fn specimens_and_functions() -> (Value, Vec<Function>) {
    let front_end = Rc::new(std::cell::RefCell::new(|_: crate::eval::Event| Ok(())));
    let mut cx = Interpreter::new(Rc::new(Native::default()), Watch::default(), &VOCABULARY, EXPLAINER, front_end);
    let specimens = cx.run(&Source::new("specimens", SPECIMENS)).unwrap();
    let functions = cx.globals.functions.iter().filter(|(name, function)| function.name() == Some(name));
    (specimens, functions.map(|(_, function)| function.clone()).collect())
}

#[test]
fn no_overload_is_hidden_or_ambiguous() {
    let (specimens, functions) = specimens_and_functions();
    let of_function = |f: &Function| faults(&f.as_generic().unwrap().overloads, specimens.as_items().unwrap());
    let faults: Vec<String> = functions.iter().flat_map(of_function).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

mod faulty {
    use crate::prelude::*;

    builtin! {
        fn f(_, _a: &Value, _b: &Integer) -> () {}
        fn f(_, _a: &Integer, _b: &Value) -> () {}
        fn f(_, _a: &Integer, _b: &Value) -> () {}
    }
}

#[test]
fn hidden_and_ambiguous_overloads_are_found() {
    let found = faults(&Vec::from_iter(faulty::OVERLOADS), &[1.into(), "a".into()]);
    assert_eq!(found[0], "a call could mean f(Thing, ZZ) or f(ZZ, Thing)");
    assert_eq!(found[2], "f(ZZ, Thing) is hidden by f(ZZ, Thing)");
}

/// Collecting into a `Vec` would pass the limits by.
#[test]
fn lists_are_returned_as_lists() {
    for overload in VOCABULARY.overloads() {
        assert!(!overload.result.starts_with("Vec<"), "{} must return a List", overload.names[0]);
    }
}
