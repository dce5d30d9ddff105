//! The working of what the leading ideal tells: standard monomials, degree and dimension.

use super::*;

/// A staircase is drawn if neither variable reaches a higher power than this.
const TALLEST_STAIRCASE: u32 = 12;
/// A degree is explained by listing the standard monomials, if there are at most this many.
const MOST_MONOMIALS: i64 = 10_000;

impl Working {
    /// Shows the basis of a nonzero ideal with its leading monomials.
    pub(super) fn leading_monomials(&mut self, ideal: &Ideal) -> Result<()> {
        let ring = ideal.ring();
        self.mention_relations(ring);
        self.say(words!(
            "In {}, the leading monomials of a Gröbner basis generate those of the whole ideal.",
            self.order(ring)
        ));
        let rows = ideal.kernel().basis(&self.watch)?.iter().map(|f| [f.clone(), ring.monomial(f.monomial(0))]);
        self.tabulate(ring, ["basis element", "leading monomial"], rows);
        Ok(())
    }
}

fn standard_monomials(working: &mut Working, ideal: &Ideal) -> Result<()> {
    let (ring, watch) = (ideal.ring(), &working.watch.clone());
    working.leading_monomials(ideal)?;
    let (staircase, monomials) = (ideal.kernel().staircase(watch)?, ideal.kernel().standard_monomials(watch)?);
    if monomials.is_empty() {
        return working.end("Every monomial is a multiple of 1, so none is standard: the equations have no solution.");
    }
    let powers: Vec<u32> = (0..staircase.variables()).filter_map(|variable| staircase.pure_power(variable)).collect();
    working.say(
        "The standard monomials are those that no leading monomial divides. A power of every variable \
         leads, so by the Finiteness Theorem they are finite in number.",
    );
    if powers.len() == 2 && powers.iter().all(|&power| power <= TALLEST_STAIRCASE) {
        let text = |across: u32, up: u32| working.polynomial(ring, &ring.monomial(&[across, up]));
        let row = |up: u32| {
            let length = (0..powers[0]).take_while(|&across| !staircase.contains(&[across, up])).count() as u32;
            vec![text(0, up), with_commas((0..length).map(|across| text(across, up))), text(length, up)]
        };
        let rows = (0..powers[1]).map(row).collect();
        let middle = words!("multiply by {} while standard", names(ring)[0]);
        working.table(["start from".into(), middle, "stop at".into()], rows);
    }
    working.say(words!("In ascending order they are {}.", working.list(ring, &monomials)));
    working.end(format!(
        "They are a basis of the quotient ring as a vector space, so its dimension, and the number of \
         solutions counted with multiplicity, is {}.",
        monomials.len()
    ))
}

explanations! {
    fn "explain standardMonomials"(_, working, I: &Ideal) { standard_monomials(working, I)? }
    fn "explain degree"(cx, working, I: &Ideal) {
        let is_plain = I.ring().kernel().degrees().iter().all(|&degree| degree == 1);
        let is_small = working.result.as_i64().is_some_and(|degree| degree <= MOST_MONOMIALS);
        if is_plain && is_small && I.kernel().dimension(cx.watch())? == Some(0) {
            standard_monomials(working, I)?;
        }
    }
    fn "explain dim"(cx, working, I: &Ideal) {
        let ring = I.ring();
        if I.kernel().is_zero() {
            return Ok(());
        }
        working.leading_monomials(I)?;
        working.say(match I.kernel().independent_sets(1, cx.watch())?.first() {
            None => "The ideal holds 1, so its variety is empty, which counts as dimension -1.".into(),
            Some(set) if set.is_empty() => "A power of every variable leads, so the variety is \
                 finite, and the dimension is 0.".into(),
            Some(set) => words!(
                "The dimension is the size of a largest set of variables of which no leading monomial is made. \
                 One such is {}, so the dimension is {}.",
                working.series(set.iter().map(|&variable| names(ring)[variable].clone()).collect()),
                set.len().to_string()
            ),
        });
    }
}
