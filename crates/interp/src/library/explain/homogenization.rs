//! The working of what comes from homogenising a basis: the projective closure and the Gröbner degeneration.

use super::Working;
use super::notation::{names, with_commas};
use crate::prelude::*;

builtin! {
    fn "explain projectiveClosure"(cx, I: &Ideal, h: &Element) -> Option<Working> {
        let (ring, variable, mut working) = (I.ring(), I.ring().index_of(h)?, Working::new(cx));
        if ring.variables().len() > ring.variable_count() || ring.kernel().degrees().iter().any(|&degree| degree != 1) {
            return Ok(Value::Null);
        }
        working.say(
            "Homogenising the generators may add points at infinity that the variety does not reach. \
             Homogenising a Gröbner basis in a graded order, here GRevLex, adds none.",
        );
        let kernel = ring.kernel();
        let basis: Vec<_> = I.kernel().in_grevlex().basis(cx.watch())?.iter().map(|f| kernel.reorder(f)).collect();
        let found = basis.iter().map(|f| kernel.homogenize(f, variable, kernel.degrees()));
        let found = found.collect::<Result<Vec<_>, _>>()?;
        working.tabulate(ring, ["basis element", "homogenised"], basis.iter().zip(&found).map(|(f, g)| [f, g]));
        working.conclude(cx, "the ideal of the projective closure", &found);
        Some(working)
    }
    fn "explain groebnerDegeneration"(cx, I: &Ideal, t: &Element) -> Working {
        let (ring, parameter, mut working) = (I.ring(), I.ring().index_of(t)?, Working::new(cx));
        let (names, weights) = (names(ring), I.kernel().separating_weights(cx.watch())?);
        working.leading_monomials(I)?;
        let others = weights.iter().enumerate().filter(|(variable, _)| *variable != parameter);
        let weights = others.map(|(variable, weight)| words!("{} for {}", weight.to_string(), names[variable]));
        working.say(words!(
            "With the weights {}, each leading term outweighs the other terms of its element. Multiply every \
             term by {1} to the power of its shortfall. At ${1} = 1$ that changes nothing, and at ${1} = 0$ \
             only the leading terms remain. These still lead a Gröbner basis and are free of {1}, so the \
             family is flat.",
            with_commas(weights), names[parameter]
        ));
        working.conclude(cx, "the family", I.kernel().degeneration(parameter, cx.watch())?.generators());
        working
    }
}
