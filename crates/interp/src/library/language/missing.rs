//! The names of Macaulay2 that gbs lacks.

use crate::prelude::*;

/// What Macaulay2 has and gbs has not, by subject.
const MISSING: &[(&str, &str)] = &[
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

/// The error for a name that Macaulay2 defines and gbs does not.
pub(crate) fn missing(name: &str) -> Option<Error> {
    if matches!(name, "RR" | "CC") {
        let error = error!("gbs computes exactly, and has no floating-point field {name}");
        return Some(error.hint("work over QQ; `solve` and `realSolutions` give the complex and real solutions"));
    }
    let lacking = error!("{name} belongs to Macaulay2, but gbs does not have it");
    if let Some((subject, _)) = MISSING.iter().find(|(_, names)| names.split(' ').any(|missing| missing == name)) {
        return Some(lacking.hint(format!("gbs has no {subject}")));
    }
    include_str!("macaulay2_names.txt").split_whitespace().any(|missing| missing == name).then_some(lacking)
}
