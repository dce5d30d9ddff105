//! The library's names that are not functions, and the names of Macaulay2 that gbs lacks.

use super::infinity::Infinity;
use super::output::File;
use crate::prelude::*;
use crate::value::CLASSES;

type Constant = (&'static str, fn() -> Value);

const CONSTANTS: &[Constant] = &[
    ("true", || true.into()),
    ("false", || false.into()),
    ("null", || Value::Null),
    ("ZZ", || Ring::integers().into()),
    ("QQ", || Ring::rationals().into()),
    ("id", || super::free_modules::Identity.into()),
    ("infinity", || Infinity::Positive.into()),
    ("ii", super::algebraic::imaginary_unit),
    ("newline", || "\n".into()),
    ("stdio", || File::Output.into()),
    ("stderr", || File::Errors.into()),
];

/// Symbols that mean something as they are, besides the names of options.
const KEYWORDS: &[&str] = &["Lex", "GLex", "GRevLex", "RevLex", "MonomialOrder", "Weights", "Degrees", "Verbose"];

/// What Macaulay2 has and gbs has not, by subject.
const MISSING: &[(&str, &str)] = &[
    (
        "free resolutions or homological algebra",
        "res resolution freeResolution betti minimalBetti regularity pdim Hom Ext Tor HH homology cohomology koszul \
         koszulComplex chainComplex complex depth eagonNorthcott",
    ),
    (
        "maps between modules that are not free",
        "prune minimalPresentation inducedMap fittingIdeal pushForward symmetricAlgebra symmetricPower",
    ),
    ("varieties or sheaves as values", "Proj Spec sheaf variety OO tangentSheaf cotangentSheaf Grassmannian Schubert"),
    (
        "integral closure or Rees algebras",
        "integralClosure icFractions icMap isNormal reesIdeal reesAlgebra tangentCone",
    ),
    (
        "floating-point numbers",
        "numeric toRR toCC pi exp log sin cos tan asin acos atan eigenvalues eigenvectors SVD roots solveSystem",
    ),
    ("packages of its own", "newPackage installPackage export exportMutable beginDocumentation document TEST check"),
    ("way to start programs or open connections", "run runProgram getWWW openInOut openListener fork exec getenv"),
];

/// The first value of a name that is not a function's.
pub(crate) fn constant(name: &str) -> Option<Value> {
    match CONSTANTS.iter().find(|(constant, _)| *constant == name) {
        Some((_, value)) => Some(value()),
        None => CLASSES.iter().any(|(class, _)| *class == name).then(|| Value::class_named(name)),
    }
}

fn overloads() -> impl Iterator<Item = &'static crate::declare::Overload> {
    super::TOPICS.iter().flat_map(|(_, overloads)| *overloads)
}

pub(crate) fn is_keyword(name: &str) -> bool {
    KEYWORDS.contains(&name) || overloads().any(|overload| overload.options.contains(&name))
}

/// Every word that the library gives a meaning to, some of them more than once.
pub(crate) fn names() -> impl Iterator<Item = &'static str> {
    let declared = overloads().flat_map(|overload| overload.names().chain(overload.options.iter().copied()));
    let others = CONSTANTS.iter().map(|(name, _)| *name).chain(CLASSES.iter().map(|(name, _)| *name));
    declared.filter(|name| name.starts_with(char::is_alphabetic)).chain(others).chain(KEYWORDS.iter().copied())
}

/// The error for a name that Macaulay2 defines and gbs does not.
pub(crate) fn missing(name: &str) -> Option<Error> {
    if matches!(name, "RR" | "CC") {
        let error = Error::new(format!("gbs computes exactly, and has no floating-point field {name}"));
        return Some(error.hint("work over QQ; `solve` and `realSolutions` give the complex and real solutions"));
    }
    let lacking = Error::new(format!("{name} belongs to Macaulay2, but gbs does not have it"));
    if let Some((subject, _)) = MISSING.iter().find(|(_, names)| names.split(' ').any(|missing| missing == name)) {
        return Some(lacking.hint(format!("gbs has no {subject}")));
    }
    include_str!("macaulay2_names.txt").split_whitespace().any(|missing| missing == name).then_some(lacking)
}
