//! Advice for habits that come from textbooks and from other languages.

use crate::value::Value;

/// What people call things, and what to write.
const NAMES: &[(&str, &str)] = &[
    (
        "groebner Groebner grobner gröbner groebner_basis GroebnerBasis std gbasis",
        "the Gröbner basis of I is `gens gb I`",
    ),
    ("Q Rationals", "the rational numbers are QQ, as in R = QQ[x,y]"),
    ("Z Integers", "the integers are ZZ, and the integers modulo 7 are ZZ/7"),
    ("len", "the length of a list is `#L`"),
    ("range", "count with `0..n-1`, or `for i from 1 to n`"),
    ("subs subst evaluate eval", "substitute with `sub(f, x => 1)`"),
    ("reduce normalForm NF rem", "the remainder of f modulo an ideal is `f % I`"),
    ("derivative", "the derivative of f with respect to x is `diff(x, f)`"),
    ("spoly Spoly", "the S-polynomial of f and g is `sPolynomial(f, g)`"),
    (
        "mres sres nres fres lres hres minres free_res graded_free_res minimal_free_res",
        "a free resolution is `C = res I`, which is minimal if I is homogeneous; `betti C` is its table",
    ),
    ("Betti bettiTable betti_table betti_numbers", "the Betti table of an ideal is `betti res I`"),
    ("reg", "the regularity of an ideal is `regularity I`"),
    ("projdim pd", "the projective dimension of the quotient by I is `pdim(R^1/I)`"),
    ("smith smith_form smithForm SmithForm snf", "the Smith form of a matrix is `first smithNormalForm M`"),
    ("fitting fitting_ideal", "the i-th Fitting ideal of a module is `fittingIdeal(i, M)`"),
    ("simplify", "polynomials are always expanded and collected"),
    ("def function lambda", "define a function as `f = x -> x^2`"),
    ("None nil", "the value that stands for nothing is `null`"),
    ("println printf", "write `print x`"),
];

pub(super) fn for_name(name: &str) -> Option<&'static str> {
    NAMES.iter().find(|(names, _)| names.split(' ').any(|known| known == name)).map(|(_, advice)| *advice)
}

pub(super) fn for_operator(operator: &str, classes: &[&str]) -> Option<&'static str> {
    Some(match (operator, classes) {
        ("+", ["String", _] | [_, "String"]) => "join strings with `|`, as in \"n = \" | toString n",
        ("|", ["String", _] | [_, "String"]) => "turn the other side into a string with toString",
        (_, ["Nothing", _]) => "a function takes only the value beside it: write `print(a + b)`, not `print a + b`",
        ("+" | "|", ["List", _]) => "`append(L, x)` adds an entry to a list",
        ("**", ["ZZ" | "QQ" | "RingElement", "ZZ"]) => "a power is written with `^`, as in x^2",
        ("^", ["RingElement", "QQ"]) => {
            "an exponent must be an integer; for a square root of x, add a variable r with r^2 - x"
        }
        ("^", ["Sequence" | "List", "ZZ"]) => "`^` binds tighter than a function: write `(ideal(x, y))^2`",
        ("^", [_, "QQ"]) => "an exponent must be an integer; `//` divides integers",
        ("^" | "_", ["RingElement" | "ZZ", "List"]) => {
            "group with round brackets, as in x^(n+1); curly ones make a list"
        }
        ("++" | "**", ["Ideal" | "Module", "Ideal" | "Module"]) => AS_MODULE,
        ("==", _) => "`===` compares any two values",
        ("||" | "|", ["Boolean" | "ZZ", "Boolean" | "ZZ" | "RingElement"]) => "to join two conditions, write `or`",
        ("&", _) => "to join two conditions, write `and`",
        ("_" | "#", [_, "QQ"]) => "an index must be an integer; `//` divides integers",
        ("#" | "_", ["GroebnerBasis", ..]) => "its polynomials are the list `flatten entries gens gb I`",
        ("#" | "_", ["Complex" | "ComplexMap", ..]) => COMPLEX_ENTRIES,
        ("+" | "*", ["Complex", "Complex"]) => "the direct sum is `C ++ D`, and the tensor product is `C ** D`",
        ("#", ["Ideal", ..]) => IDEAL_ENTRIES,
        ("#", ["Matrix", ..]) => MATRIX_ENTRIES,
        ("/", ["RingElement", "Ideal" | "GroebnerBasis"]) => "the remainder of f modulo I is `f % I`",
        ("%" | "//" | "/", ["RingElement", "List"]) => "to divide by a list of polynomials, write `divisionAlgo(f, L)`",
        (_, ["Matrix" | "GroebnerBasis", "Ideal"]) => "a function takes only the value beside it: write `gb(I + J)`",
        (_, ["MethodFunction" | "FunctionClosure", _]) => "put the function's argument in brackets",
        _ => return None,
    })
}

const COMPLEX_ENTRIES: &str = "a complex has the modules `C_i`, the maps `C.dd_i`, and a `length`";
pub(super) const AS_MODULE: &str = "as a module, an ideal is `module I`, and the ring modulo it is `R^1/I`";
const IDEAL_ENTRIES: &str = "the generators of an ideal are I_0, I_1, and so on, and `I_*` lists them";
const MATRIX_ENTRIES: &str = "an entry of a matrix is `M_(0,0)`, and `flatten entries M` lists them all";

/// For a value that stands before another as if it were a function.
pub(super) fn for_adjacent(left: &Value, right: &Value) -> Option<&'static str> {
    Some(match left.class_name() {
        "List" | "Sequence" => "the entries of a list are L#0, L#1, and so on",
        "RingElement" if right.as_arguments().first()?.as_option().is_some() => "substitute with `sub(f, x => 1)`",
        "Complex" | "ComplexMap" => COMPLEX_ENTRIES,
        "Ideal" => IDEAL_ENTRIES,
        "Matrix" => MATRIX_ENTRIES,
        _ if matches!(left, Value::Ring(_)) => "the variables of a ring go in square brackets, as in QQ[x, y]",
        _ => return None,
    })
}

const EQUATIONS: &str = "write the equation f = g as the polynomial `f - g`";

pub(super) fn for_value(expected: &str, found: &Value) -> Option<&'static str> {
    Some(match (expected, found.class_name()) {
        ("a polynomial", "Boolean") => EQUATIONS,
        ("the name of a variable", "FunctionClosure") => "an option is written with `=>`, as in MonomialOrder => Lex",
        ("the name of a variable", "RingElement") => "put commas between the variables, as in QQ[x, y]",
        _ => return None,
    })
}

/// For a call that fits none of the function's signatures.
pub(super) fn for_call(name: &str, arguments: &[Value], takes_ideal: bool) -> Option<String> {
    let is_polynomial = |value: &Value| matches!(value, Value::Element(_));
    Some(match arguments {
        [Value::Boolean(_), ..] if takes_ideal => format!("{EQUATIONS}, in an ideal: `{name} ideal(f - g)`"),
        [_, Value::Function(_)] if name.starts_with("sub") => {
            "a substitution is written with `=>`: `sub(f, x => 1)`".into()
        }
        [_, Value::Integer(_)] if name == "res" => {
            "`res I` is the whole resolution, and `res(I, LengthLimit => 3)` its first three maps".into()
        }
        [Value::Ring(_)] if matches!(name, "res" | "minimalBetti" | "pdim" | "regularity") => {
            format!("`R/I` is a ring; write `{name}(R^1/I)` for the module")
        }
        [Value::Ring(_)] if name == "betti" => "the Betti table of `R/I` is `betti res I`".into(),
        [_, _] if name == "Ext" => "give an index and two modules, as in Ext^1(M, N)".into(),
        [_, _] if name == "Tor" => "give an index and two modules, as in Tor_1(M, N)".into(),
        [_] if name == "homomorphism" => "it takes one element of H = Hom(M, N), as in `homomorphism H_0`".into(),
        [_, _, _, ..] if name == "diff" => "the second derivative of f with respect to x is `diff(x^2, f)`".into(),
        [ideal] if name == "mod" && ideal.class_name() == "Ideal" => "the remainder of f modulo I is `f % I`".into(),
        [_, ..] if takes_ideal && Value::from_arguments(arguments).as_list().iter().all(is_polynomial) => {
            format!("make an ideal of the polynomials first, as in `{name} ideal(f, g)`")
        }
        _ => return None,
    })
}
