//! S-polynomials and Buchberger's algorithm, one pair at a time.

use super::division::require_division;
use crate::poly::{Polynomial, Ring, monomial};
use crate::{Error, Result, Watch};

/// S(f, g) = a·f − b·g, where the terms a and b bring both leading terms to their least common multiple.
pub struct SPolynomial {
    pub lcm: Polynomial,
    pub multipliers: [Polynomial; 2],
    pub value: Polynomial,
}

impl SPolynomial {
    pub fn new(ring: &Ring, f: &Polynomial, g: &Polynomial, watch: &Watch) -> Result<Self> {
        if f.is_zero() || g.is_zero() {
            return Err(Error::invalid("zero has no leading term, and so no S-polynomial"));
        }
        ring.require_field()?;
        let lcm = monomial::lcm(f.monomial(0), g.monomial(0));
        let multiplier = |f: &Polynomial| -> Result<Polynomial> {
            Ok(ring.term(&monomial::quotient(&lcm, f.monomial(0)), ring.domain().inverse(&f.leading_coefficient())?))
        };
        let multipliers = [multiplier(f)?, multiplier(g)?];
        let value = ring.sub(&ring.mul(&multipliers[0], f, watch)?, &ring.mul(&multipliers[1], g, watch)?);
        ring.domain().checked(Self { lcm: ring.term(&lcm, ring.domain().integer(1)), multipliers, value })
    }
}

pub struct PairStep {
    pub pair: (usize, usize),
    pub outcome: Outcome,
}

impl PairStep {
    /// Whether an element joined the list.
    pub fn adds(&self) -> bool {
        matches!(&self.outcome, Outcome::Divided { remainder, .. } if !remainder.is_zero())
    }
}

pub enum Outcome {
    /// The S-polynomial was divided by the list. A nonzero remainder has joined the list.
    Divided { s_polynomial: Polynomial, remainder: Polynomial },
    /// The leading monomials have no common factor, so the pair is skipped.
    Coprime,
    /// This element's leading monomial divides the pair's lcm and its pairs with both are done, so the pair is skipped.
    Chain(usize),
}

pub struct Buchberger<'a> {
    ring: &'a Ring,
    basis: Vec<Polynomial>,
    /// The pairs still to do, in the order (0,1), (0,2), (1,2), (0,3) and so on.
    pairs: std::collections::VecDeque<(usize, usize)>,
    /// So many elements have had their pairs listed. There are quadratically many, so each waits until it is needed.
    paired: usize,
    is_refined: bool,
}

impl<'a> Buchberger<'a> {
    /// Takes every pair in turn, and keeps remainders as they come.
    pub fn plain(ring: &'a Ring, generators: &[Polynomial]) -> Result<Self> {
        require_division(ring)?;
        Ok(Self { ring, basis: generators.to_vec(), pairs: Default::default(), paired: 0, is_refined: false })
    }

    /// Takes the pair of least lcm first, skips pairs by Buchberger's two criteria, and makes remainders primitive.
    pub fn refined(ring: &'a Ring, generators: &[Polynomial]) -> Result<Self> {
        Ok(Self { is_refined: true, ..Self::plain(ring, generators)? })
    }

    /// The list as it stands, which is a Gröbner basis once there is no further step.
    pub fn basis(&self) -> &[Polynomial] {
        &self.basis
    }

    pub fn step(&mut self, watch: &Watch) -> Result<Option<PairStep>> {
        watch.check()?;
        let Some(pair) = self.next_pair(watch)? else { return Ok(None) };
        if let Some(outcome) = self.is_refined.then(|| self.criterion(pair)).flatten() {
            return Ok(Some(PairStep { pair, outcome }));
        }
        let s_polynomial = SPolynomial::new(self.ring, &self.basis[pair.0], &self.basis[pair.1], watch)?.value;
        let remainder = self.ring.divide(&s_polynomial, &self.basis, watch)?.1;
        if !remainder.is_zero() {
            self.basis.push(if self.is_refined { self.ring.primitive(&remainder)? } else { remainder.clone() });
        }
        Ok(Some(PairStep { pair, outcome: Outcome::Divided { s_polynomial, remainder } }))
    }

    /// The steps until `stop` says so of the list or no pair is left; and whether none is left.
    pub fn run(&mut self, stop: impl Fn(&[Polynomial]) -> bool, watch: &Watch) -> Result<(Vec<PairStep>, bool)> {
        let mut steps = Vec::new();
        while !stop(&self.basis) {
            let Some(step) = self.step(watch)? else { return Ok((steps, true)) };
            steps.push(step);
        }
        Ok((steps, false))
    }

    fn list_pairs(&mut self, watch: &Watch) -> Result<()> {
        while let Some(f) = self.basis.get(self.paired).filter(|_| self.is_refined || self.pairs.is_empty()) {
            watch.check()?;
            let pairs = self.pairs.len() + self.paired;
            watch.afford(2.0 * (pairs * size_of::<(usize, usize)>()) as f64, "the list of S-pairs")?;
            let partners = (0..self.paired).filter(|&index| !f.is_zero() && !self.basis[index].is_zero());
            self.pairs.extend(partners.map(|index| (index, self.paired)));
            self.paired += 1;
        }
        Ok(())
    }

    fn lcm(&self, (first, second): (usize, usize)) -> Vec<u32> {
        monomial::lcm(self.basis[first].monomial(0), self.basis[second].monomial(0))
    }

    fn next_pair(&mut self, watch: &Watch) -> Result<Option<(usize, usize)>> {
        self.list_pairs(watch)?;
        if !self.is_refined {
            return Ok(self.pairs.pop_front());
        }
        let lcms = self.pairs.iter().take_while(|_| watch.check().is_ok()).map(|&pair| self.lcm(pair)).enumerate();
        let least = lcms.min_by(|a, b| self.ring.order().compare(&a.1, &b.1));
        watch.check()?;
        Ok(least.and_then(|(place, _)| self.pairs.remove(place)))
    }

    fn criterion(&self, (first, second): (usize, usize)) -> Option<Outcome> {
        if monomial::are_coprime(self.basis[first].monomial(0), self.basis[second].monomial(0)) {
            return Some(Outcome::Coprime);
        }
        let lcm = self.lcm((first, second));
        let is_done = |a: usize, b: usize| a != b && !self.pairs.contains(&(a.min(b), a.max(b)));
        let links = |&third: &usize| {
            self.basis[third].leading_monomial().is_some_and(|lead| monomial::divides(lead, &lcm))
                && is_done(first, third)
                && is_done(second, third)
        };
        (0..self.basis.len()).find(links).map(Outcome::Chain)
    }
}
