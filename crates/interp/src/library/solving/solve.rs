//! Solving systems of equations.

use super::algebraic::{DEFAULT_DIGITS, Manner};
use super::equations::{Equations, System};
use crate::prelude::*;

const MOST_DIGITS: u32 = 100_000;

/// Refuses a system of positive dimension, and says what that does and does not mean for the solutions wanted.
fn check_finite(system: &System, kernel: &ideal::Ideal, wanted: Wanted, watch: &Watch) -> Result<()> {
    let Some(dimension @ 1..) = kernel.dimension(watch)? else { return Ok(()) };
    let set = format!("they form a set of dimension {dimension}");
    let all =
        if *kernel.ring().domain() == Domain::Rationals { "complex solutions" } else { "solutions in larger fields" };
    let error = match wanted {
        Wanted::Complex => error!("there are infinitely many solutions: {set}"),
        Wanted::Real => error!("gbs finds the real solutions only among finitely many {all}, and {set}";
            hint: "the real ones may be none, a few or infinitely many"),
        Wanted::Rational => error!("gbs can pick from only finitely many {all}, and {set}"),
    };
    let error = error
        .hint("`decompose` splits that set into components, and `eliminate` gives the equations of its projections");
    let Some(absent) = (0..kernel.ring().variables()).find(|&x| !kernel.involves(x)) else { return Err(error) };
    let name = system.unknowns[absent].brief();
    Err(error
        .hint(format!("no equation involves {name}; name the unknowns after the equations, or use a ring without it")))
}

impl System {
    fn rules(&self, coordinates: impl Iterator<Item = Value>, multiplicity: Option<usize>) -> Value {
        let rules: Value = self.unknowns.iter().zip(coordinates).map(|(x, a)| Value::option(x.clone(), a)).collect();
        multiplicity.map_or(rules.clone(), |multiplicity| (rules, multiplicity).into())
    }

    fn exact_rules(&self, solution: &Solution, digits: u32, watch: &Watch) -> Value {
        let manner = |x: &Element| Manner { digits, variable: Some(x.clone()), watch: watch.clone() };
        let coordinate = |(x, a): (&Element, &Algebraic)| manner(x).value(a.clone());
        self.rules(self.unknowns.iter().zip(&solution.coordinates).map(coordinate), solution.multiplicity)
    }
}

fn solutions(cx: &Interpreter, given: &Equations, wanted: Wanted, multiplicities: bool, digits: u32) -> Result<Value> {
    ensure!((1..=MOST_DIGITS).contains(&digits), "Digits must be between 1 and {MOST_DIGITS}");
    let (system, watch) = (given.system(cx.watch(), &|warning| cx.warn(warning))?, cx.watch());
    let (ring, kernel) = (system.ideal.ring(), system.ideal.kernel().over_rationals());
    if *kernel.ring().domain() == Domain::Rationals {
        check_finite(&system, &kernel, wanted, watch)?;
        let found = solve::solve(&kernel, wanted, multiplicities, watch)?;
        return Ok(found.iter().map(|solution| system.exact_rules(solution, digits, watch)).collect());
    }
    let field = || Value::Ring(ring.ground().clone()).brief();
    ensure!(wanted == Wanted::Rational, "real and complex solutions need coefficients in QQ, not in {}", field();
        hint: "rationalSolutions gives the points with coordinates in {}", field());
    if multiplicities || !ring.domain().is_finite() {
        let advice = ring.domain().is_finite().then_some("without Multiplicities, the points can be listed");
        check_finite(&system, &kernel, wanted, watch).map_err(|error| error.hint_if_any(advice))?;
    }
    let coordinate = |scalar| Value::from(ring.ground().constant(scalar));
    let points = solve::points_off(&kernel, &system.denominators, multiplicities, watch)?.into_iter();
    Ok(points.map(|(point, multiplicity)| system.rules(point.into_iter().map(coordinate), multiplicity)).collect())
}

builtin! {
    /// The distinct complex solutions of a system over QQ that has finitely many, as substitutions, sorted by
    /// coordinates with the real part first. Coordinates are exact. One that ends in `...` is shown by its first
    /// `Digits` digits, all correct. `Multiplicities => true` gives pairs of a solution and its multiplicity.
    ///
    /// An equation is `f == g`, or a polynomial that must vanish. Denominators must not. The unknowns may follow the
    /// equations, and are otherwise all the variables of the ring.
    ///
    /// > R = QQ[x,y]; solve {x^2 + y^2 == 3, x*y == y}
    fn solve(cx, equations: Equations; Multiplicities: bool = false, Digits: u32 = DEFAULT_DIGITS) -> Value {
        solutions(cx, &equations, Wanted::Complex, Multiplicities, Digits)?
    }

    /// The solutions whose coordinates are all real. It takes the options of `solve`.
    ///
    /// > R = QQ[x,y]; realSolutions({x^5 - x - 1, y^2 - x}, Digits => 20)
    fn realSolutions(cx, equations: Equations; Multiplicities: bool = false, Digits: u32 = DEFAULT_DIGITS) -> Value {
        solutions(cx, &equations, Wanted::Real, Multiplicities, Digits)?
    }

    /// The solutions whose coordinates all lie in the coefficient field, which may be QQ, ZZ/p or any other.
    /// Over a finite field the system may have any dimension.
    ///
    /// > R = ZZ/7[x,y]; rationalSolutions {x^3 - 1, y^2 - x}
    fn rationalSolutions(cx, equations: Equations; Multiplicities: bool = false) -> Value {
        solutions(cx, &equations, Wanted::Rational, Multiplicities, DEFAULT_DIGITS)?
    }
}
