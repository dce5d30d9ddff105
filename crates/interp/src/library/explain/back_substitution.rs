//! Back-substitution over QQ, where the partial solutions are algebraic numbers.

use gbs_kernel::solve::{self, Algebraic, Wanted};
use gbs_kernel::{Watch, factor};

use super::Working;
use super::notation::{names, summand, with_commas};
use super::solving::Triangular;
use crate::library::solving::algebraic::Manner;
use crate::library::solving::solve::system_of;
use crate::prelude::*;

/// The values of the last variables, from the very last.
type Partial = Vec<Algebraic>;

impl Triangular<'_> {
    pub(super) fn over_rationals(
        &self,
        working: &mut Working,
        given: &Ideal,
        wanted: Wanted,
        digits: u32,
    ) -> Result<()> {
        let (watch, last) = (self.watch, self.ring.variables().len() - 1);
        let text = |number: &Algebraic| Manner { digits, ..Manner::plain(watch) }.value(number.clone()).markup();
        let system = system_of(given);
        let points: Vec<Partial> = solve::solve(&system, Wanted::Complex, false, watch)?
            .into_iter()
            .map(|point| point.coordinates.into_iter().rev().collect())
            .collect();
        // Each partial solution comes with the solutions that it leads to.
        let mut groups: Vec<Vec<&Partial>> = vec![points.iter().collect()];
        for depth in 0..=last {
            let (mut rows, mut next) = (Vec::new(), Vec::new());
            for group in groups {
                let partial = &group[0][..depth];
                let branches = self.branches(group, depth)?;
                if depth == 0 {
                    rows = self.roots_by_factor(working, &branches, wanted, &text)?;
                } else {
                    let (known, equations) =
                        (self.assignments(partial.iter().map(text)), self.specialised(partial, &text)?);
                    let values: Vec<&Algebraic> = branches.iter().map(|branch| &branch[0][depth]).collect();
                    rows.push(vec![
                        known,
                        equations,
                        self.verdict(working, &values, wanted, &text, "does not extend")?,
                    ]);
                }
                for branch in branches {
                    next.extend(is_wanted(&branch[0][depth], wanted, watch)?.then_some(branch));
                }
            }
            match depth {
                0 => working.table(["factor".into(), names(&self.ring).remove(last)], rows),
                _ => self.show_step(working, last - depth, rows)?,
            }
            groups = next;
        }
        Ok(())
    }

    /// Sorts points by one coordinate, and groups those that share it.
    fn branches<'p>(&self, points: Vec<&'p Partial>, depth: usize) -> Result<Vec<Vec<&'p Partial>>> {
        let mut branches: Vec<Vec<&Partial>> = Vec::new();
        for point in points {
            let order = |branch: &Vec<&Partial>| {
                branch[0][depth]
                    .compare(&point[depth], self.watch)
                    .map_or_else(crate::host::give_up, Some)
                    .unwrap_or(std::cmp::Ordering::Equal)
            };
            match branches.binary_search_by(order) {
                Ok(place) => branches[place].push(point),
                Err(place) => branches.insert(place, vec![point]),
            }
        }
        Ok(branches)
    }

    fn roots_by_factor(
        &self,
        working: &Working,
        branches: &[Vec<&Partial>],
        wanted: Wanted,
        text: Shown,
    ) -> Result<Vec<Vec<Markup>>> {
        let mut rows = Vec::new();
        for (f, _) in factor::factor(self.ring.kernel(), &self.ideal.basis(self.watch)?[0], self.watch)?.factors {
            let mut roots = Vec::new();
            for root in branches.iter().map(|branch| &branch[0][0]) {
                roots.extend(is_zero(&self.value(&f, std::slice::from_ref(root))?).then_some(root));
            }
            rows.push(vec![working.polynomial(&self.ring, &f), self.verdict(working, &roots, wanted, text, "none")?]);
        }
        Ok(rows)
    }

    /// The values that count, and why the others do not.
    fn verdict(
        &self,
        working: &Working,
        values: &[&Algebraic],
        wanted: Wanted,
        text: Shown,
        failure: &str,
    ) -> Result<Markup> {
        let (mut kept, mut dropped) = (Vec::new(), Vec::new());
        for value in values {
            if is_wanted(value, wanted, self.watch)? { &mut kept } else { &mut dropped }.push(text(value));
        }
        let kind = if wanted == Wanted::Real { "real" } else { "rational" };
        let reason = match dropped.len() {
            0 => return Ok(working.series(kept)),
            1 => words!("{} is not {}", working.series(dropped), kind),
            2 if dropped[0].size_within(24).is_some() => words!("{} are not {}", working.series(dropped), kind),
            count => format!("{count} roots are not {kind}").into(),
        };
        Ok(if kept.is_empty() {
            words!("{}: {}", failure, reason)
        } else {
            words!("{}; {}", working.series(kept), reason)
        })
    }

    fn value(&self, f: &Polynomial, partial: &[Algebraic]) -> Result<Algebraic> {
        let unset = vec![Rational::ZERO.into(); self.ring.variables().len() - partial.len()];
        Ok(Algebraic::evaluate(
            f,
            &unset.into_iter().chain(partial.iter().rev().cloned()).collect::<Vec<_>>(),
            self.watch,
        )?)
    }

    /// What the next elements of the basis become at a partial solution, leaving out those that vanish.
    fn specialised(&self, partial: &[Algebraic], text: Shown) -> Result<Markup> {
        let variable = self.ring.variables().len() - 1 - partial.len();
        let mut equations = Vec::new();
        for (f, _) in self.level(variable)? {
            let coefficients = self.ring.kernel().descending_coefficients(f, variable, self.watch)?;
            let mut terms = Vec::new();
            for (power, coefficient) in coefficients.iter().rev().enumerate().rev() {
                let value = self.value(coefficient, partial)?;
                terms
                    .extend((!is_zero(&value)).then(|| summand(text(&value), &self.ring.variables()[variable], power)));
            }
            equations.extend((!terms.is_empty()).then(|| words!("${} = 0$", Markup::sum(terms, true))));
        }
        Ok(with_commas(equations))
    }
}

type Shown<'a> = &'a dyn Fn(&Algebraic) -> Markup;

fn is_zero(number: &Algebraic) -> bool {
    number.as_rational().is_some_and(Rational::is_zero)
}

fn is_wanted(number: &Algebraic, wanted: Wanted, watch: &Watch) -> Result<bool> {
    Ok(match wanted {
        Wanted::Complex => true,
        Wanted::Real => number.is_real(watch)?,
        Wanted::Rational => number.as_rational().is_some(),
    })
}
