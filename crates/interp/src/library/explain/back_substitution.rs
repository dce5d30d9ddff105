//! The working of a Lex basis and back-substitution: over QQ with algebraic numbers, or within any other field.

use gbs_kernel::solve::{AlgebraicTerms, Triangular};

use super::*;
use crate::library::solving::algebraic::Manner;

/// Makes the row of a table for one extension of a partial solution to a variable.
type Describe<'a, T> = dyn Fn(&Working, &Variable, &T) -> Result<Vec<Markup>> + 'a;

/// A Lex basis that has been shown, with its labels and the factors of its eliminant.
pub(super) struct Shown<'a> {
    ring: &'a Ring,
    system: Triangular<'a>,
    labels: Vec<Markup>,
    factors: Vec<(Polynomial, u32)>,
}

impl<'a> Shown<'a> {
    /// Shows the Lex basis and the factors of the eliminant; `None` if the basis settles the matter.
    pub fn new(working: &mut Working, ring: &'a Ring, lex: &'a ideal::Ideal, watch: &'a Watch) -> Result<Option<Self>> {
        let basis = lex.basis(watch)?;
        if ring.variables().is_empty() || basis[0].is_constant() {
            working.say(match basis.is_empty() {
                true => {
                    "There are no unknowns and no conditions, so the empty substitution is the one solution.".into()
                }
                false => {
                    words!("The reduced Gröbner basis is $1$. So the equations imply $1 = 0$, and have no solution.")
                }
            });
            return Ok(None);
        }
        let (order, what) = (working.order(ring), reduced_basis_in_words(basis));
        working.say(words!("In {}, {} has the same solutions as the equations:", order, what));
        let labels = working.labelled(ring, 'g', basis);
        let factors = factor::factor(ring.kernel(), &basis[0], watch)?.factors;
        let power = |(f, exponent): &(Polynomial, u32)| working.factor(ring, f).raised(*exponent);
        let shape = match &factors[..] {
            [(_, 1)] => "It is irreducible.".into(),
            _ => words!("It factors as {}.", Markup::product(factors.iter().map(power))),
        };
        let last = ring.variables().len() - 1;
        working.say(words!("The eliminant {} involves only {}. {}", labels[0], names(ring)[last], shape));
        Ok(Some(Shown { ring, system: Triangular::new(lex, watch)?, labels, factors }))
    }

    pub(super) fn within_field(&self, working: &mut Working) -> Result<()> {
        let steps = self.system.in_field()?;
        let roots = working.list(self.ring, &steps[0][0].roots);
        working.say(words!("Its linear factors give its roots in the field: {}.", roots));
        self.extend(working, &steps, &|working, _, extension| {
            let text = |f| working.polynomial(self.ring, f);
            let equations = extension.equations.iter().map(|f| words!("${} = 0$", text(f))).collect();
            let found = match &extension.roots[..] {
                [] => "does not extend: no root in the field".into(),
                roots => working.list(self.ring, roots),
            };
            Ok(vec![self.assignments(extension.known.iter().map(text)), working.series(equations), found])
        })
    }

    pub(super) fn over_rationals(&self, working: &mut Working, solutions: &[Solution], roots: &Roots) -> Result<()> {
        let (steps, mut rows) = (self.system.towards(solutions, roots.wanted)?, Vec::new());
        for (f, _) in &self.factors {
            let own = self.system.roots_among(f, &steps[0][0].roots)?;
            rows.push(vec![working.polynomial(self.ring, f), roots.verdict(working, &own, "none")?]);
        }
        working.table(["factor".into(), names(self.ring).remove(steps.len() - 1)], rows);
        self.extend(working, &steps, &|working, variable, extension| {
            let known = self.assignments(extension.known.iter().map(|value| roots.text(value)));
            let equations = with_commas(extension.equations.iter().map(|terms| roots.equation(terms, variable)));
            Ok(vec![known, equations, roots.verdict(working, &extension.roots, "does not extend")?])
        })
    }

    /// A table for each further variable. A row has the values so far, what the basis becomes, and the new values.
    fn extend<T>(&self, working: &mut Working, steps: &[Vec<T>], row: &Describe<T>) -> Result<()> {
        for (index, step) in (0..steps.len()).rev().zip(steps).skip(1).filter(|(_, step)| !step.is_empty()) {
            let (variable, name) = (&self.ring.variables()[index], self.ring.variables()[index].markup());
            let rows = watched(step.iter().map(|extension| row(working, variable, extension)))?;
            let labels = working.series(self.system.level(index).map(|place| self.labels[place].clone()).collect());
            working.say(words!("Substitute each partial solution into {}, and solve for {}.", labels, name));
            working.table(["partial solution".into(), "equations left".into(), name], rows);
        }
        Ok(())
    }

    /// The values are those of the last variables, from the very last.
    fn assignments(&self, values: impl Iterator<Item = Markup>) -> Markup {
        let rules: Vec<_> = names(self.ring).iter().rev().zip(values).map(|(x, a)| words!("${} = {}$", x, a)).collect();
        with_commas(rules.into_iter().rev())
    }
}

/// Which algebraic numbers count, and how they are written.
pub(super) struct Roots {
    pub wanted: Wanted,
    pub manner: Manner,
}

impl Roots {
    fn text(&self, number: &Algebraic) -> Markup {
        self.manner.value(number.clone()).markup()
    }

    fn equation(&self, terms: &AlgebraicTerms, variable: &Variable) -> Markup {
        let terms = terms.iter().map(|(power, coefficient)| summand(self.text(coefficient), variable, *power));
        words!("${} = 0$", Markup::sum(terms, true))
    }

    /// The values that count, and why the others do not.
    fn verdict(&self, working: &Working, values: &[Algebraic], failure: &str) -> Result<Markup> {
        let parts = self.wanted.sort_out(values, &working.watch)?;
        let [kept, dropped] = parts.map(|part| Vec::from_iter(part.into_iter().map(|value| self.text(value))));
        let kind = if self.wanted == Wanted::Real { "real" } else { "rational" };
        let reason = match dropped.len() {
            0 => return Ok(working.series(kept)),
            1 => words!("{} is not {}", working.series(dropped), kind),
            2 if dropped[0].size_within(24).is_some() => words!("{} are not {}", working.series(dropped), kind),
            count => format!("{count} roots are not {kind}").into(),
        };
        Ok(match kept.len() {
            0 => words!("{}: {}", failure, reason),
            _ => words!("{}; {}", working.series(kept), reason),
        })
    }
}
