//! Numbers, polynomials, ideals, matrices and lists are displayed as input that gives them back, at any width.

use gbs_interp::Source;

use crate::{Verdict, quiet_session};

const RINGS: [&str; 8] = [
    "QQ[x, y]",
    "ZZ[x, y, Lex]",
    "ZZ/101[x_1, x_2, y']",
    "QQ[a, b][x, y]",
    "(frac(QQ[t]))[x, y]",
    "(GF 9)[x, y]",
    "(toField(QQ[w]/(w^2 + 2)))[x, y]",
    "QQ[x, y]/(x^3 - y)",
];

/// `f()` is a random polynomial.
const VALUES: [&str; 7] = [
    "f()",
    "(2*random(2^80) - 2^80 + 1)/(2 + 2*random 99)",
    "ideal(f(), f(), f())",
    "ideal f()",
    "matrix table(1 + random 3, 1 + random 3, (i, j) -> f())",
    "{f(), {random 9, \"a \\\"b\\\"\\n\"}, (f(), -1/2), [f()], true}",
    "apply(30, i -> random 1000 - 500)",
];

pub fn check() -> Verdict {
    let mut session = quiet_session();
    let mut run =
        |code: &str| session.run(&Source::new("case", code)).map_err(|error| format!("{code}\nerror: {error}"));
    for ring in RINGS {
        run(&format!("R = {ring}; f = () -> R_0^2 * R_1 + random(2, R) - random(1, R) - random(0, R)"))?;
        for (value, width) in VALUES.iter().flat_map(|value| [20, 60, 1000].map(|width| (value, width))) {
            let shown = run(&format!("v = {value}"))?.display(width);
            if run(&format!("v === {shown}"))?.text() != "true" {
                return Err(format!("in {ring}, this does not read back as itself:\n{shown}"));
            }
        }
    }
    Ok(())
}
