//! The working of the division algorithm and of S-polynomials.

use super::*;
use crate::library::ideals::textbook::{Polynomials, with_divisors};

/// Unless all working is asked for, a division that is longer than this is finished in one go.
const MOST_STEPS: usize = 2000;

impl Working {
    /// Shows each step of a division and the identity that it ends in, and gives the remainder.
    pub fn division(&mut self, ring: &Ring, f: &Polynomial, by: &[Polynomial], names: &[Markup]) -> Result<Polynomial> {
        let (mut division, mut rows) = (Division::new(ring.kernel(), f, by)?, Vec::new());
        let most = if self.is_verbose { usize::MAX } else { MOST_STEPS };
        while rows.len() < most
            && let Some(step) = division.step(&self.watch)?
        {
            let action = match &step.subtracted {
                Some((index, factor)) => words!("subtract ${}*{}$", self.factor(ring, factor), names[*index]),
                None => "to the remainder".into(),
            };
            let [dividend, lead] = [&step.dividend, &step.leading_term].map(|f| self.polynomial(ring, f));
            rows.push(vec![dividend, lead, action]);
        }
        let is_cut = rows.len() == most;
        self.table(["dividend", "leading term", "step"], rows);
        let (quotients, remainder) = if is_cut {
            self.say("It goes on in this way; explain(..., Verbose => true) shows every step.");
            ring.kernel().divide(f, by, &self.watch)?
        } else {
            division.result()
        };
        self.say(words!("${} = {}$", self.polynomial(ring, f), self.combination(ring, &quotients, names, &remainder)));
        Ok(remainder)
    }

    /// Shows how the S-polynomial of two named polynomials is formed, and gives it.
    pub(super) fn s_polynomial(&mut self, ring: &Ring, pair: [(&Polynomial, &Markup); 2]) -> Result<Polynomial> {
        let [(f, first), (g, second)] = pair;
        let SPolynomial { lcm, multipliers: [a, b], value } = SPolynomial::new(ring.kernel(), f, g, &self.watch)?;
        let lead = |f: &Polynomial| self.polynomial(ring, &ring.kernel().from_terms(f.terms().take(1)));
        self.say(words!(
            "The leading terms of {} and {} are {} and {}. Bring both to the least common multiple \
             {} of their monomials, and subtract, so that they cancel:",
            first,
            second,
            lead(f),
            lead(g),
            self.polynomial(ring, &lcm)
        ));
        let (left, right) = (ring.kernel().mul(&a, f, &self.watch)?, ring.kernel().mul(&b, g, &self.watch)?);
        let (name, a, b) = (words!("$S({}, {})$", first, second), self.factor(ring, &a), self.factor(ring, &b));
        self.formulas([
            words!("${} = {}*{} - {}*{}$", name, a, first, b, second),
            words!("${} = ({}) - ({})$", name, self.polynomial(ring, &left), self.polynomial(ring, &right)),
            words!("${} = {}$", name, self.polynomial(ring, &value)),
        ]);
        Ok(value)
    }
}

fn divide(working: &mut Working, f: &Element, divisors: &Polynomials) -> Result<()> {
    let (ring, f, divisors) = with_divisors(f, divisors)?;
    if ring.variables().is_empty() || ring.relations().is_some() {
        return Ok(());
    }
    let labels = labels(&ring, 'f', divisors.len());
    let named = labels.iter().zip(&divisors).map(|(label, g)| words!("${} = {}$", label, working.polynomial(&ring, g)));
    working.say(words!("Divide by {} in {}.", working.series(named.collect()), working.order(&ring)));
    working.division(&ring, &f, &divisors, &labels).map(drop)
}

explanations! {
    fn "explain divisionAlgo"(_, working, f: Element, L: Polynomials) { divide(working, &f, &L)? }
    fn "explain quotientRemainder"(_, working, f: &Element, g: &Element) { divide(working, f, &g.into())? }
    fn "explain //"(_, working, f: &Element, g: &Element) { divide(working, f, &g.into())? }
    fn "explain %"(_, working, f: &Element, g: &Element) { divide(working, f, &g.into())? }
    fn "explain sPolynomial"(_, working, f: Element, g: Element) {
        let (ring, f, g) = f.lowered()?.beside(&g.lowered()?)?;
        working.say(words!("Work in {}.", working.order(&ring)));
        let labels = working.labelled(&ring, 'f', &[f.clone(), g.clone()]);
        working.s_polynomial(&ring, [(&f, &labels[0]), (&g, &labels[1])])?;
    }
}
