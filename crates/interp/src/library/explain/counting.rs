//! The working of what the leading ideal tells: standard monomials, dimension, and the radical of finitely many points.

use gbs_kernel::{Watch, factor};

use super::Working;
use super::notation::names;
use crate::prelude::*;

/// A staircase is drawn if neither variable reaches a higher power than this.
const TALLEST_STAIRCASE: u32 = 12;
/// A degree is explained by listing the standard monomials, if there are at most this many.
const MOST_MONOMIALS: i64 = 10_000;

impl Working {
    /// Shows the basis of a nonzero ideal with its leading monomials.
    fn leading_monomials(&mut self, ideal: &Ideal, watch: &Watch) -> Result<()> {
        let ring = ideal.ring();
        self.mention_relations(ring);
        self.say(format!(
            "In {}, the leading monomials of a Gröbner basis generate those of the whole ideal.",
            self.order(ring)
        ));
        let row = |f: &Polynomial| {
            [f, &ring.monomial(f.monomial(0))].map(|f| format!("${}$", self.polynomial(ring, f))).to_vec()
        };
        self.table(&["basis element", "leading monomial"], ideal.kernel().basis(watch)?.iter().map(row).collect());
        Ok(())
    }
}

builtin! {
    fn "explain standardMonomials"(cx, I: &Ideal) -> Working {
        let (ring, watch, mut working) = (I.ring(), cx.watch(), Working::new(cx));
        working.leading_monomials(I, watch)?;
        let (staircase, monomials) = (I.kernel().staircase(watch)?, I.kernel().standard_monomials(watch)?);
        if monomials.is_empty() {
            working.say("Every monomial is a multiple of 1, so none is standard: the equations have no solution.");
            return Ok(working.into());
        }
        let powers: Vec<u32> =
            (0..staircase.variables()).filter_map(|variable| staircase.pure_power(variable)).collect();
        working.say(
            "The standard monomials are those that no leading monomial divides. A power of every variable \
             leads, so by the Finiteness Theorem they are finite in number.",
        );
        if powers.len() == 2 && powers.iter().all(|&power| power <= TALLEST_STAIRCASE) {
            let text = |across: u32, up: u32| format!("${}$", working.polynomial(ring, &ring.monomial(&[across, up])));
            let row = |up: u32| {
                let (standard, blocked): (Vec<u32>, Vec<u32>) =
                    (0..=powers[0]).partition(|&across| !staircase.contains(&[across, up]));
                vec![
                    text(0, up),
                    standard.iter().map(|&across| text(across, up)).collect::<Vec<_>>().join(", "),
                    text(blocked[0], up),
                ]
            };
            let rows = (0..powers[1]).map(row).collect();
            working
                .table(&["start from", &format!("multiply by ${}$ while standard", names(ring)[0]), "stop at"], rows);
        }
        working.say(format!("In ascending order they are {}.", working.list(ring, &monomials)));
        working.say(format!(
            "They are a basis of the quotient ring as a vector space, so its dimension, and the number of \
             solutions counted with multiplicity, is {}.",
            monomials.len()
        ));
        working
    }
    fn "explain degree"(cx, I: &Ideal) -> Value {
        let is_plain = I.ring().domain().is_field() && I.ring().kernel().degrees().iter().all(|&degree| degree == 1);
        let is_small = cx.explained().as_i64().is_some_and(|degree| degree <= MOST_MONOMIALS);
        if is_plain && is_small && I.kernel().dimension(cx.watch())? == Some(0) {
            cx.call_named("explain standardMonomials", &[I.clone().into()])?
        } else {
            Value::Null
        }
    }
    fn "explain dim"(cx, I: &Ideal) -> Option<Working> {
        let (ring, mut working) = (I.ring(), Working::new(cx));
        if !ring.domain().is_field() || I.kernel().is_zero() {
            return Ok(Value::Null);
        }
        working.leading_monomials(I, cx.watch())?;
        working.say(match I.kernel().independent_sets(1, cx.watch())?.first() {
            None => "The ideal holds 1, so its variety is empty, which counts as dimension -1.".to_owned(),
            Some(set) if set.is_empty() => "A power of every variable leads, so the variety is \
                 finite, and the dimension is 0.".to_owned(),
            Some(set) => format!(
                "The dimension is the size of a largest set of variables of which no leading monomial is made. \
                 One such is {}, so the dimension is {}.",
                working.series(set.iter().map(|&variable| names(ring)[variable].clone()).collect()), set.len()
            ),
        });
        Some(working)
    }
    fn "explain radical" | "explain isRadical"(cx, I: &Ideal) -> Working {
        let (ring, watch, mut working) = (I.ring(), cx.watch(), Working::new(cx));
        let (kernel, mut rows, mut parts) = (ring.kernel(), Vec::new(), Vec::new());
        if !ring.domain().is_field() {
            return Ok(Value::Null);
        }
        if I.kernel().dimension(watch)? != Some(0) {
            working.say(
                "The working of a radical is shown for ideals of dimension zero, and this one has another dimension.",
            );
            return Ok(working.into());
        }
        for (variable, name) in names(ring).iter().enumerate() {
            let eliminant = I.kernel().eliminant(variable, watch)?;
            let part = factor::squarefree_part(kernel, &eliminant, watch)?;
            if !factor::gcd(kernel, &part, &kernel.derivative(&part, variable), watch)?.is_constant() {
                working.say(format!(
                    "The polynomial in ${name}$ is inseparable, so the textbook's method for radicals does not apply."
                ));
                return Ok(working.into());
            }
            let repeated = kernel.exact_div(&eliminant, &part, watch)?.unwrap_or_default();
            let cells = [&eliminant, &repeated, &part].map(|f| format!("${}$", working.polynomial(ring, f)));
            rows.push([format!("${name}$")].into_iter().chain(cells).collect());
            parts.extend((!repeated.is_constant()).then_some(part));
        }
        working.mention_relations(ring);
        working.say(
            "The ideal has finitely many zeros, so for each variable it holds a polynomial in that one alone, \
             which elimination finds. Divide out its repeated factors, which in characteristic 0 are its gcd \
             with its derivative.",
        );
        working.table(&["variable", "eliminant", "repeated factors", "squarefree part"], rows);
        working.say(match parts.len() {
            0 => "Every eliminant is squarefree already, so by Seidenberg's lemma the ideal is its own radical.",
            _ => "The squarefree parts vanish at the same points. By Seidenberg's lemma, adding them to the \
                 ideal makes it radical.",
        });
        working.conclude(cx, "the radical", I.kernel().with(parts).basis(watch)?);
        working
    }
    fn "explain projectiveClosure"(cx, I: &Ideal, h: &Element) -> Option<Working> {
        let (ring, variable, mut working) = (I.ring(), I.ring().index_of(h)?, Working::new(cx));
        if I.kernel().involves(variable) || ring.kernel().degrees().iter().any(|&degree| degree != 1) {
            return Ok(Value::Null);
        }
        working.say(
            "Homogenising the generators may add points at infinity that the variety does not reach. \
             Homogenising a Gröbner basis in a graded order, here GRevLex, adds none.",
        );
        let (mut rows, mut found) = (Vec::new(), Vec::new());
        for f in I.kernel().in_grevlex().basis(cx.watch())? {
            let f = ring.kernel().reorder(f);
            let homogeneous = ring.kernel().homogenize(&f, variable, ring.kernel().degrees())?;
            rows.push([&f, &homogeneous].map(|f| format!("${}$", working.polynomial(ring, f))).to_vec());
            found.push(homogeneous);
        }
        working.table(&["basis element", "homogenised"], rows);
        working.conclude(cx, "the ideal of the projective closure", &found);
        Some(working)
    }
    fn "explain groebnerDegeneration"(cx, I: &Ideal, t: &Element) -> Working {
        let (ring, parameter, mut working) = (I.ring(), I.ring().index_of(t)?, Working::new(cx));
        let (names, weights) = (names(ring), I.kernel().separating_weights(cx.watch())?);
        working.leading_monomials(I, cx.watch())?;
        let weights = names.iter().zip(weights).filter(|(name, _)| **name != names[parameter]);
        let weights: Vec<_> = weights.map(|(name, weight)| format!("{weight} for ${name}$")).collect();
        working.say(format!(
            "With the weights {}, each leading term outweighs the other terms of its element. Multiply every \
             term by ${1}$ to the power of its shortfall. At ${1} = 1$ that changes nothing, and at ${1} = 0$ \
             only the leading terms remain. These still lead a Gröbner basis and are free of ${1}$, so the \
             family is flat.",
            weights.join(", "), names[parameter]
        ));
        working.conclude(cx, "the family", I.kernel().degeneration(parameter, cx.watch())?.generators());
        working
    }
}
