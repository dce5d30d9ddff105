//! The part of a graded module from some degree on.

use std::collections::BTreeSet;

use super::{GradedMatrix, GradedRing, Multidegree, Subquotient};
use crate::field::Scalar;
use crate::poly::Polynomial;
use crate::{Error, Result, Watch, bytes};

impl GradedRing {
    /// Monomials that generate all those whose degree is at least `least` in every entry.
    fn monomials_from(&self, least: &Multidegree, watch: &Watch) -> Result<BTreeSet<Vec<u32>>> {
        let count = self.degrees().len();
        let (mut found, mut short) = (BTreeSet::new(), BTreeSet::from([vec![0; count]]));
        while let Some(monomial) = short.pop_first() {
            watch.check()?;
            let held = (found.len() + short.len()) as f64;
            watch.afford(held * (bytes::LIST + bytes::WORD * count as f64), "the truncation")?;
            let degree = self.monomial_degree(&monomial);
            let Some(entry) = degree.0.iter().zip(&least.0).position(|(own, wanted)| own < wanted) else {
                found.insert(monomial);
                continue;
            };
            for variable in (0..count).filter(|&variable| self.degrees()[variable][entry] > 0) {
                let mut multiple = monomial.clone();
                multiple[variable] += 1;
                short.insert(multiple);
            }
        }
        Ok(found)
    }
}

impl Subquotient {
    /// The submodule of all whose degree is at least this one in every entry, on few generators.
    pub fn truncated(&self, degree: &Multidegree, watch: &Watch) -> Result<Self> {
        if !self.is_homogeneous() {
            return Err(Error::invalid("only what is homogeneous can be truncated"));
        }
        if self.ring.degrees().iter().flatten().any(|&entry| entry < 0) {
            return Err(Error::invalid("a truncation needs a ring in which no degree has a negative entry"));
        }
        let mut multiples = Vec::new();
        for (row, own) in self.degrees().iter().enumerate() {
            multiples.extend(self.ring.monomials_from(&(degree - own), watch)?.into_iter().map(|powers| (row, powers)));
        }
        let (count, ring) = (self.degrees().len(), self.ring.polynomials());
        if multiples.len() == count && multiples.iter().all(|(_, powers)| powers.iter().all(|&power| power == 0)) {
            return self.trimmed(watch);
        }
        let entry = |row: usize, column: usize| match &multiples[column] {
            (own, powers) if *own == row => Ok::<_, Error>(ring.term(powers, Scalar::ONE)),
            _ => Ok(Polynomial::ZERO),
        };
        let coefficients = GradedMatrix::from_fn(&self.ring, (count, multiples.len()), watch, entry)?;
        self.generated_by(&self.combinations(&coefficients.onto(self.degrees()), watch)?).trimmed(watch)
    }
}
