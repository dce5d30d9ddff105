//! The working of solving: a Lex basis, the factors of its eliminant, and back-substitution.

use gbs_kernel::solve::{Triangular, Wanted};

use super::Working;
use super::back_substitution::{Roots, Shown};
use super::notation::{auxiliary_ring, names, reduced_basis_in_words};
use crate::library::solving::algebraic::{DEFAULT_DIGITS, Manner};
use crate::library::solving::equations::{Equations, System};
use crate::library::solving::solve::system_of;
use crate::prelude::*;

const MOST_SOLUTIONS: u32 = 100;

/// Shows the Lex basis and the factors of the eliminant; `None` if the basis settles the matter.
fn show_basis<'a>(
    cx: &'a Interpreter,
    working: &mut Working,
    ring: &'a Ring,
    ideal: &'a ideal::Ideal,
) -> Result<Option<Shown<'a>>> {
    let basis = ideal.basis(cx.watch())?;
    if ring.variables().is_empty() || basis[0].is_constant() {
        working.say(match basis.is_empty() {
            true => "There are no unknowns and no conditions, so the empty substitution is the one solution.".into(),
            false => words!("The reduced Gröbner basis is $1$. So the equations imply $1 = 0$, and have no solution."),
        });
        return Ok(None);
    }
    let (order, what) = (working.order(ring), reduced_basis_in_words(basis));
    working.say(words!("In {}, {} has the same solutions as the equations:", order, what));
    let labels = working.labelled(ring, 'g', basis);
    let factors = factor::factor(ring.kernel(), &basis[0], cx.watch())?.factors;
    let power = |(f, exponent): &(Polynomial, u32)| working.factor(ring, f).raised(*exponent);
    let shape = match &factors[..] {
        [(_, 1)] => "It is irreducible.".into(),
        _ => words!("It factors as {}.", Markup::product(factors.iter().map(power))),
    };
    let last = ring.variables().len() - 1;
    working.say(words!("The eliminant {} involves only {}. {}", labels[0], names(ring)[last], shape));
    Ok(Some(Shown { ring, system: Triangular::new(ideal, cx.watch())?, labels, factors }))
}

fn explain(cx: &Interpreter, equations: &Equations, wanted: Wanted, digits: u32) -> Result<Working> {
    let (System { ideal: given, denominators, .. }, mut working) =
        (equations.system(cx.watch(), &drop)?, Working::new(cx));
    if !denominators.is_empty() {
        working.say("The denominators are cleared, and saturating by them takes away the points where they vanish.");
    }
    let system = system_of(&given);
    if system.dimension(cx.watch())? > Some(0) {
        working.say("Some variables are free. The field is finite, so each of its elements is tried for them in turn.");
        return Ok(working);
    }
    if !working.is_verbose() && system.degree(cx.watch())? > MOST_SOLUTIONS.into() {
        working.say(format!(
            "With more than {MOST_SOLUTIONS} solutions, counting multiplicities, a Lex basis is too long to read, \
             and none was needed. Verbose => true shows it, and the back-substitution, all the same."
        ));
        return Ok(working);
    }
    let ring = auxiliary_ring(given.ring(), given.ring().variables().to_vec(), MonomialOrder::lex)?;
    let lex = given.kernel().reordered(ring.kernel());
    working.mention_relations(given.ring());
    let Some(shown) = show_basis(cx, &mut working, &ring, &lex)? else { return Ok(working) };
    if *ring.domain() == Domain::Rationals {
        let roots = Roots { wanted, manner: Manner { digits, ..Manner::plain(cx.watch()) } };
        shown.over_rationals(&mut working, &solve::solve(&system, Wanted::Complex, false, cx.watch())?, &roots)?;
    } else {
        shown.within_field(&mut working)?;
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
    working.say(match cx.explained().as_items().map_or(0, <[Value]>::len) {
        0 => format!("So there is no {kind}solution."),
        1 => format!("So there is one {kind}solution."),
        count => format!("So there are {count} {kind}solutions."),
    });
    Ok(working)
}

builtin! {
    fn "explain solve"(cx, equations: Equations; Digits: u32 = DEFAULT_DIGITS) -> Working {
        explain(cx, &equations, Wanted::Complex, Digits)?
    }
    fn "explain realSolutions"(cx, equations: Equations; Digits: u32 = DEFAULT_DIGITS) -> Working {
        explain(cx, &equations, Wanted::Real, Digits)?
    }
    fn "explain rationalSolutions"(cx, equations: Equations) -> Working {
        explain(cx, &equations, Wanted::Rational, DEFAULT_DIGITS)?
    }
}
