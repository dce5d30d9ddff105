//! The working of solving: a Lex basis, the factors of its eliminant, and back-substitution.

use super::back_substitution::{Roots, Shown};
use super::*;
use crate::library::solving::algebraic::{DEFAULT_DIGITS, Manner};
use crate::library::solving::equations::{Equations, System};

const MOST_SOLUTIONS: u32 = 100;

fn explain(working: &mut Working, equations: &Equations, wanted: Wanted, digits: u32) -> Result<()> {
    let watch = &working.watch.clone();
    let System { ideal: given, denominators, .. } = equations.system(watch, &drop)?;
    if !denominators.is_empty() {
        working.say("The denominators are cleared, and saturating by them takes away the points where they vanish.");
    }
    let system = given.kernel().over_rationals();
    if system.dimension(watch)? > Some(0) {
        return working
            .end("Some variables are free. The field is finite, so each of its elements is tried for them in turn.");
    }
    if !working.is_verbose && system.degree(watch)? > MOST_SOLUTIONS.into() {
        return working.end(format!(
            "With more than {MOST_SOLUTIONS} solutions, counting multiplicities, a Lex basis is too long to read, \
             and none was needed. Verbose => true shows it, and the back-substitution, all the same."
        ));
    }
    let ring = auxiliary_ring(given.ring(), given.ring().variables().to_vec(), MonomialOrder::lex)?;
    let lex = given.kernel().reordered(ring.kernel());
    working.mention_relations(given.ring());
    let Some(shown) = Shown::new(working, &ring, &lex, watch)? else { return Ok(()) };
    if *ring.domain() == Domain::Rationals {
        let roots = Roots { wanted, manner: Manner { digits, ..Manner::plain(watch) } };
        shown.over_rationals(working, &solve::solve(&system, Wanted::Complex, false, watch)?, &roots)?;
    } else {
        shown.within_field(working)?;
    }
    if wanted == Wanted::Complex && ring.variables().len() > 1 {
        working.say(
            "Every partial solution extends, as the Extension Theorem promises: a power of each variable leads an \
             element of the basis.",
        );
    }
    let kind = match wanted {
        Wanted::Complex => "",
        Wanted::Real => "real ",
        Wanted::Rational => "rational ",
    };
    working.end(match working.result.as_items().map_or(0, <[Value]>::len) {
        0 => format!("So there is no {kind}solution."),
        1 => format!("So there is one {kind}solution."),
        count => format!("So there are {count} {kind}solutions."),
    })
}

explanations! {
    fn "explain solve"(_, working, equations: Equations; Digits: u32 = DEFAULT_DIGITS) {
        explain(working, &equations, Wanted::Complex, Digits)?
    }
    fn "explain realSolutions"(_, working, equations: Equations; Digits: u32 = DEFAULT_DIGITS) {
        explain(working, &equations, Wanted::Real, Digits)?
    }
    fn "explain rationalSolutions"(_, working, equations: Equations) {
        explain(working, &equations, Wanted::Rational, DEFAULT_DIGITS)?
    }
}
