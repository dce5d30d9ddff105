//! Programs that call the library on awkward values, mostly of the types that it declares.

use gbs_interp::help;

use crate::mutate::{EDGE_NUMBERS, Mutator};

const COEFFICIENTS: &str =
    "QQ QQ QQ ZZ ZZ/2 ZZ/3 ZZ/32003 (ZZ/(2^61-1)) (frac(QQ[t])) (QQ[t]) (GF(4)) (toField(QQ[t]/(t^2-2)))";
const ORDERS: &str = "[x,y,z] [x,y,z] [x,y,z,Lex] [x,y,z,GLex] [x,y,z,RevLex] [x,y,z,Degrees=>{1,2,3}] \
    [x,y,z,MonomialOrder=>Eliminate(1)] [x,y,z]/(x^2-y) [x,y,z]/(x*y) [x][y,z] [x,y,z]/ideal(1)";

/// Values without spaces, by a word of the type that they suit.
const VALUES: &[(&str, &str)] = &[
    (
        "List",
        "{} {0} {1,2} {2,-1,0} {x} {x,y} {x,y,z} {y,x,x} {0_R,x} {x^2-y,x*y-1} {u,x} {{}} {{1,2},{3,4}} {{1},{2,3}} \
        {{1,2},{2,3},{1,3}} {{x,y},{z,0}} {x=>1} {x=>y,y=>u} {\"a\",null} {2^62,2^31} (1,2) (0..3) ()",
    ),
    (
        "Ideal",
        "ideal(0_R) ideal(1_R) ideal(x) ideal(x,y,z) ideal(x^2,x*y) ideal(x^2-y,y^2-z,z^2-x) ideal(x*y-1,0) ideal(4,6) \
        ideal(x^2+y^2-1,x-y,z^2) ideal(y-x^2,z-x^3) ideal(x*y-z^2,y*z) ideal(x^2147483647,y) ideal(u^2-v^3) ideal(u^2-2,v^2) \
        ideal(0_E) ideal(1_E) monomialIdeal(x^2,y)",
    ),
    (
        "Matrix",
        "matrix{{1,2},{3,4}} matrix{{0}} matrix{{1,2,3}} matrix{{1/2},{-1}} matrix{{x,y},{z,1}} vars(R) gens(ideal(0_R)) \
        matrix{{u,v}} matrix{{}} matrix{{2^40,-3}} gens(gb(ideal(0_R))) id_(R^2)",
    ),
    (
        "RingElement",
        "x y z 0_R 1_R 2_R (x*y) (x^2-y) (x+y+z+1)^2 (x^2-1) x^2147483647 (x^65536-y) u v (u^2-v^3) (u^4-1) 1_E (u/v) 0 3",
    ),
    ("RingMap", "map(R,R) map(R,S,{x^2,x*y}) map(S,R,{u,v,0}) map(QQ,S,{0,1}) map(R,E)"),
    ("Ring", "R R S E QQ ZZ (ZZ/5) frac(S) (S/(u^2,v))"),
    ("Graph", "graph{} graph{{1,2}} graph{{1,2},{2,3},{1,3}} graph{{\"a\",x},{x,1}} graph{{1,1}}"),
    ("GroebnerBasis", "gb(ideal(x^2-y,x*y)) gb(ideal(0_R)) gb(ideal(u,v))"),
    ("String", "\"\" \"a\" \"é漢\" \"x2y-z\" \"(\" \"a\\nb\" \"1/0\" \"[a-\" \"$1\\\\9\""),
    ("Function", "identity (a->a) ((a,b)->b) (a->true) (a->null) (()->1) (a->1/0) plus toString"),
    ("ZZ", "0 1 1 2 2 3 5 (-1)"),
    ("QQ", EDGE_NUMBERS),
    ("Table", "hashTable{} hashTable{1=>2} (new(MutableHashTable)) set{} set{1,x} tally{1,1} (new(MutableList))"),
    ("Other", "null true false w w_1 infinity (-infinity) Lex (x=>1) R^2 R^0 [1] factor(12) factor(u^2-1) List (1:x)"),
];

const OPERATORS: &str = "+ - * / // % ^ _ # #? == != === < <= ? : .. ..< | || & ** ++ \\ << >> @@ => . SPACE";

pub fn program(mutator: &mut Mutator) -> String {
    let topics: Vec<_> =
        help::topics().filter(|topic| !["exit", "sleep", "clearAll", "restart"].contains(&topic.name())).collect();
    let mut lines = vec![format!("E = QQ[]; S = QQ[u,v]; R = {}{};", mutator.word(COEFFICIENTS), mutator.word(ORDERS))];
    for _ in 0..60 {
        let topic = mutator.pick(&topics);
        lines.push(match mutator.below(10) {
            0 | 1 => {
                let operator = mutator.word(OPERATORS).replace("SPACE", "");
                format!("({}) {operator} ({})", value(mutator, ""), value(mutator, ""))
            }
            2 => format!("explain {}", call(mutator, topic)),
            _ => call(mutator, topic),
        });
    }
    lines.join("\n") + "\n"
}

fn call(mutator: &mut Mutator, topic: help::Topic) -> String {
    let usage = mutator.pick(&topic.usages());
    let mut arguments: Vec<String> = usage.split(": ").skip(1).map(|kind| value(mutator, kind)).collect();
    if !topic.options().is_empty() && mutator.below(3) == 0 {
        let kind = mutator.word("List ZZ Other Any");
        arguments.push(format!("{} => {}", mutator.pick(&topic.options()), value(mutator, kind)));
    }
    format!("{}({})", topic.name(), arguments.join(", "))
}

fn value(mutator: &mut Mutator, kind: &str) -> String {
    let suited = VALUES.iter().find(|(word, _)| kind.contains(word)).map(|(_, values)| *values);
    let values = match (mutator.below(20), suited) {
        (0, _) => "oo",
        (1..4, _) if kind.starts_with("ZZ") => EDGE_NUMBERS,
        (2.., Some(values)) => values,
        _ => mutator.pick(VALUES).1,
    };
    mutator.word(values).into()
}
