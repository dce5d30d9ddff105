//! The working of back-substitution: over QQ with algebraic numbers, and over any other field within it.

use gbs_kernel::solve::{Algebraic, AlgebraicTerms, Solution, Triangular, Wanted};

use super::Working;
use super::notation::{names, summand, with_commas};
use crate::library::solving::algebraic::Manner;
use crate::prelude::*;

/// A Lex basis that has been shown, with its labels and the factors of its eliminant.
pub(super) struct Shown<'a> {
    pub ring: &'a Ring,
    pub system: Triangular<'a>,
    pub labels: Vec<Markup>,
    pub factors: Vec<(Polynomial, u32)>,
}

impl Shown<'_> {
    pub(super) fn within_field(&self, working: &mut Working) -> Result<()> {
        let steps = self.system.in_field()?;
        let roots = working.list(self.ring, &steps[0][0].roots);
        working.say(words!("Its linear factors give its roots in the field: {}.", roots));
        for (variable, step) in (0..steps.len()).rev().zip(&steps).skip(1) {
            let (mut rows, text) = (Vec::new(), |f| working.polynomial(self.ring, f));
            for extension in step {
                let equations = extension.equations.iter().map(|f| words!("${} = 0$", text(f))).collect();
                let found = match &extension.roots[..] {
                    [] => "does not extend: no root in the field".into(),
                    roots => working.list(self.ring, roots),
                };
                rows.push(vec![self.assignments(extension.known.iter().map(text)), working.series(equations), found]);
            }
            self.show_step(working, variable, rows);
        }
        Ok(())
    }

    pub(super) fn over_rationals(&self, working: &mut Working, solutions: &[Solution], roots: &Roots) -> Result<()> {
        let (steps, mut rows) = (self.system.towards(solutions, roots.wanted)?, Vec::new());
        for (f, _) in &self.factors {
            let own = self.system.roots_among(f, &steps[0][0].roots)?;
            rows.push(vec![working.polynomial(self.ring, f), roots.verdict(working, &own, "none")?]);
        }
        working.table(["factor".into(), names(self.ring).remove(steps.len() - 1)], rows);
        for (variable, step) in (0..steps.len()).rev().zip(&steps).skip(1) {
            let mut rows = Vec::new();
            for extension in step {
                let equation = |terms| roots.equation(terms, &self.ring.variables()[variable]);
                rows.push(vec![
                    self.assignments(extension.known.iter().map(|value| roots.text(value))),
                    with_commas(extension.equations.iter().map(equation)),
                    roots.verdict(working, &extension.roots, "does not extend")?,
                ]);
            }
            self.show_step(working, variable, rows);
        }
        Ok(())
    }

    /// A row has the values so far, what the basis becomes, and the values of `variable`.
    fn show_step(&self, working: &mut Working, variable: usize, rows: Vec<Vec<Markup>>) {
        if !rows.is_empty() {
            let labels = working.series(self.system.level(variable).map(|place| self.labels[place].clone()).collect());
            let name = self.ring.variables()[variable].markup();
            working.say(words!("Substitute each partial solution into {}, and solve for {}.", labels, name));
            working.table(["partial solution".into(), "equations left".into(), name], rows);
        }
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
        let (mut kept, mut dropped) = (Vec::new(), Vec::new());
        for value in values {
            if self.wanted.admits(value, &working.watch)? { &mut kept } else { &mut dropped }.push(self.text(value));
        }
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
