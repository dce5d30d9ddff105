//! Arguments for library calls. Each text lists expressions without spaces, in the rings that [`rings`] makes.

use crate::mutate::{EDGE_NUMBERS, Mutator};

const COEFFICIENTS: &str =
    "QQ QQ QQ QQ QQ ZZ ZZ/2 ZZ/3 ZZ/32003 (ZZ/(2^61-1)) (frac(QQ[t])) (QQ[t]) (GF(4)) (toField(QQ[t]/(t^2-2)))";
const ORDERS: &str = "[x,y,z] [x,y,z] [x,y,z] [x,y,z,Lex] [x,y,z,GLex] [x,y,z,RevLex] [x,y,z,Degrees=>{1,2,3}] \
    [x,y,z,Degrees=>{0,-1,2^30}] [x,y,z,Degrees=>{{1,0},{0,1},{1,1}}] [x,y,z,MonomialOrder=>Eliminate(1)] \
    [x,y,z,Weights=>{2^30,0,1}] [x,y,z]/(x^2-y) [x,y,z]/(x*y) [x][y,z] [x,y,z]/ideal(1)";

/// The values that suit a parameter whose type has one of `words` in it.
struct Kind {
    words: &'static str,
    plain: &'static str,
    /// Huge, deep, circular or at the edge of a machine word.
    hostile: &'static str,
}

const fn kind(words: &'static str, plain: &'static str, hostile: &'static str) -> Kind {
    Kind { words, plain, hostile }
}

const KINDS: &[Kind] = &[
    kind(
        "List",
        "{} {0} {1,2} {2,-1,0} {1,0,2} {1,1,1} {x} {x,y} {x,y,z} {y,x,x} {0_R,x} {x^2-y,x*y-1} {u,x} {u^2,u*v,1/u} \
        {u^2-2,v^3-u} {{}} {{1,2},{3,4}} {{1},{2,3}} {{1,2},{2,3},{1,3}} {{x,y},{z,0}} {x=>1} {x=>y,y=>u} {true,false} \
        {\"a\",null} {\"a\",\"b\"} {\"<=\",\"=\"} (1,2) (0..3) () {(1,2)} {(x,y)} {ideal(x),ideal(y,z)} {vars(R),vars(R)} \
        {set{1},set{2}} first(solve{u^2-2,v^3-u})",
        "{2^62,2^31} {2^31-1,2^31-1,1} {-2^63,2^63-1} {{2^63-1,-2^63},{2^31,1}} toList(1..30000) toList(30000:x) \
        toList(3000:toList(1..3000)) doubled({1},60) {doubled({1},60),doubled({1},60)} wrapped({},2490) circle()",
    ),
    kind(
        "Ideal",
        "ideal(0_R) ideal(1_R) ideal(x) ideal(x,y,z) ideal(x^2,x*y) ideal(x^2-y,y^2-z,z^2-x) ideal(x*y-1,0) ideal(4,6) \
        ideal(x^2+y^2-1,x-y,z^2) ideal(y-x^2,z-x^3) ideal(x*y-z^2,y*z) ideal(u^2-v^3) ideal(u^2-2,v^2) ideal(x^2-y^3) \
        ideal(0_E) ideal(1_E) monomialIdeal(x^2,y) monomialIdeal(x*y,y*z)",
        "ideal(x^2147483647,y) ideal(x^2147483647-y,y^2147483647-z) ideal(u^30000-v,v^30000-1) ideal(u^999999-2,v) \
        ideal(u^2-10^9999,v^3-u/7^9999) ideal(vars(QQ[q_1..q_300])) ideal(apply(3000,i->x^i*y^(3000-i)))",
    ),
    kind(
        "MutableMatrix",
        "mutableMatrix{{1,2},{3,4}} mutableMatrix{{x,y},{z,1}} mutableMatrix(QQ,0,2)",
        "mutableIdentity(QQ,300)",
    ),
    kind(
        "Matrix",
        "matrix{{1,2},{3,4}} matrix{{0}} matrix{{1,2,3}} matrix{{1/2},{-1}} matrix{{x,y},{z,1}} vars(R) matrix{{u,v}} \
        gens(ideal(0_R)) matrix{{}} matrix(QQ,{{1,2},{2,5}}) gens(gb(ideal(0_R))) id_(R^2)",
        "matrix{{2^40,-3}} matrix{{2^63-1,-2^63,1}} matrix{{x^2147483647,y},{1,x}} random(ZZ^100,ZZ^100) \
        matrix{toList(1..30000)} map(R^0,R^(10^6),0) map(R^(10^6),R^0,0)",
    ),
    kind(
        "RingElement",
        "x x y z 0_R 1_R 2_R (x*y) (x^2-y) (x+y+z+1)^2 (x^2-1) u v (u^2-v^3) (u^4-1) 1_E (u/v) 0 3",
        "x^2147483647 (x*y*z)^2147483647 (x^2147483647-y) (x^65536-y) (u^999999-u-1) (u+v+1)^100 (7^99999*u^2-1)",
    ),
    kind(
        "RingMap",
        "map(R,R) map(R,S,{x^2,x*y}) map(S,R,{u,v,0}) map(QQ,S,{0,1}) map(R,E)",
        "map(S,S,{u^2147483647,v+2}) map(QQ,S,{7^99999,2})",
    ),
    kind("Ring", "R R S E QQ ZZ (ZZ/5) frac(S) (S/(u^2,v))", "(QQ[q_1..q_300]) (S/(u^2147483647,v^2147483647))"),
    kind("Module", "R^2 R^0 ZZ^2 QQ^3 R^{1,-2} image(vars(R)) coker(vars(S)) R^1/ideal(x)", "R^(10^6) R^{2^62,-2^31}"),
    kind("Vector", "vector{1,2} vector{x,y} vector{1/2}", "vector(toList(1..30000))"),
    kind(
        "Graph",
        "graph{} graph{{1,2}} graph{{1,2},{2,3},{1,3}} graph{{\"a\",x},{x,1}} graph({1,2,3},{})",
        "graph(subsets(40,2)) graph(apply(5001,i->{i,(i+1)%5001})) graph(apply(200,i->{2*i,2*i+1}))",
    ),
    kind("GroebnerBasis", "gb(ideal(x^2-y,x*y)) gb(ideal(0_R)) gb(ideal(u,v))", "gb(ideal(x^2147483647-y))"),
    kind("Hilbert", "hilbertPolynomial(S) hilbertPolynomial(ideal(u,v))", "projectiveHilbertPolynomial(300)"),
    kind("Divide Expression", "hilbertSeries(S) factor(12) factor(u^2-1)", "hilbertSeries(ideal(u^2147483647))"),
    kind(
        "String Net",
        "\"\" \"a\" \"é漢\" \"x2y-z\" \"(\" \"a\\nb\" \"1/0\" \"[a-\" \"$1\\\\9\" \"101\" \"Core\" \"input\" (\"a\"||\"bc\")",
        "concatenate(10^6:\"a\") concatenate(30000:\"(\") concatenate(30000:\"a\\n\") \"(a{999}){999}\" \"\\u0000\"",
    ),
    kind(
        "Function",
        "identity (a->a) ((a,b)->b) ((a,b)->(b,a)) (a->true) ((a,b)->false) (a->null) (()->1) (a->1/0) plus toString",
        "(a->{a,a}) ((a,b)->{a,b}) (a->break) (a->throw(1)) (a->(clearAll();1)) (again=a->again(a)) method()",
    ),
    kind("ZZ", "0 1 1 2 2 3 5 (-1)", EDGE_NUMBERS),
    kind("Infinite", "infinity (-infinity)", "infinity"),
    kind("Number", "sqrt(2) ii (1+sqrt(-3)) 2^(1/3) (1/2) 3", "2^(1/200) sqrt(10^999+7) 7^999999"),
    kind("QQ", "0 2 (1/2) (-7/3) 0.25", EDGE_NUMBERS),
    kind(
        "Table",
        "hashTable{} hashTable{1=>2} (new(MutableHashTable)) set{} set{1,x} tally{1,1} options(gb)",
        "set(1..30000) (new(Tally)from{1=>10^18}) fold((t,i)->hashTable{1=>t,2=>t},0,1..60)",
    ),
    kind("Type", "List ZZ Thing HashTable Ideal (new(Type)of(List))", "Type"),
    kind("Symbol Variable", "w w_1 Lex baseName(x)", "w_(doubled({1},60))"),
    kind("File", "stdio", "stderr"),
    kind("Option Boolean", "null true true false (x=>1) [1] (1:x) (new(MutableList)from{1})", "null"),
];

/// The first line of a program, which makes what the values use.
pub fn rings(mutator: &mut Mutator) -> String {
    format!(
        "doubled = (L, n) -> fold((M, i) -> {{M, M}}, L, 1..n); wrapped = (L, n) -> fold((M, i) -> {{M}}, L, 1..n); \
         circle = () -> (M := new MutableList; M#0 = M; M); E = QQ[]; S = QQ[u,v]; R = {}{};",
        mutator.word(COEFFICIENTS),
        mutator.word(ORDERS)
    )
}

/// A value, mostly one that suits the type. One in `rarity` is hostile.
pub fn value(mutator: &mut Mutator, wanted: &str, rarity: usize) -> &'static str {
    let suited: Vec<&Kind> =
        KINDS.iter().filter(|kind| kind.words.split(' ').any(|word| wanted.contains(word))).collect();
    let kind = match mutator.below(20) {
        0 => return "oo",
        2..14 if !suited.is_empty() => suited[0],
        2.. if !suited.is_empty() => mutator.pick(&suited),
        _ => &KINDS[mutator.below(KINDS.len())],
    };
    let values = if mutator.below(rarity) == 0 { kind.hostile } else { kind.plain };
    mutator.word(values)
}
