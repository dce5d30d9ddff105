//! The working of what comes from homogenising a basis: the projective closure and the Gröbner degeneration.

use super::*;

explanations! {
    fn "explain projectiveClosure"(cx, working, I: &Ideal, h: &Element) {
        let (ring, variable) = (I.ring(), I.ring().index_of(h)?);
        if !ring.is_one_layer() || ring.kernel().degrees().iter().any(|&degree| degree != 1) {
            return Ok(());
        }
        working.say(
            "Homogenising the generators may add points at infinity that the variety does not reach. \
             Homogenising a Gröbner basis in a graded order, here GRevLex, adds none.",
        );
        let rows = homogenized_basis(I.kernel(), variable, cx.watch())?;
        working.tabulate(ring, ["basis element", "homogenised"], rows.clone());
        working.conclude("the ideal of the projective closure", &Vec::from_iter(rows.into_iter().map(|[_, f]| f)));
    }
    fn "explain groebnerDegeneration"(cx, working, I: &Ideal, t: &Element) {
        let (ring, parameter) = (I.ring(), I.ring().index_of(t)?);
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
        working.conclude("the family", I.kernel().degeneration(parameter, cx.watch())?.generators());
    }
}
