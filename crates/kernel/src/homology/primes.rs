//! The associated primes and a primary decomposition of a module, after Eisenbud, Huneke and Vasconcelos: over a
//! polynomial ring S, the associated primes of codimension c are those of that codimension in the support of Extᶜ(M, S).

use crate::compact::TryVec;
use crate::ideal::Ideal;
use crate::module::{GradedMatrix, Subquotient};
use crate::poly::{Matrix, Polynomial};
use crate::{Result, Watch};

impl Subquotient {
    /// The primes that annihilate some element and no more, by descending dimension. They hold the ring's relations.
    pub fn associated_primes(&self, watch: &Watch) -> Result<Vec<Ideal>> {
        let ring = self.ring.polynomials();
        ring.require_field()?;
        let (module, mut primes) = (self.over_polynomials(watch)?.minimal_presentation(watch)?, Vec::new());
        if module.degrees().len() == 1 {
            let ideal = Ideal::new(ring, module.relations().plain().entries().to_vec());
            return Ok(ideal.primary_decomposition(watch)?.into_iter().map(|component| component.prime).collect());
        }
        for (codimension, support) in module.ext_annihilators(0, watch)?.into_iter().enumerate() {
            let dimension = ring.variables().checked_sub(codimension);
            if dimension.is_some() && support.dimension(watch)? == dimension {
                for prime in support.minimal_primes(watch)? {
                    primes.extend((prime.dimension(watch)? == dimension).then_some(prime));
                }
            }
        }
        Ok(primes)
    }

    /// The annihilator of Extᶜ(M, S) for each c from `least` on, until all are zero.
    fn ext_annihilators(&self, least: usize, watch: &Watch) -> Result<Vec<Ideal>> {
        let dual = self.resolution(None, watch)?.dual(watch)?;
        let annihilator =
            |c: i64| Ok(Ideal::new(self.ring.polynomials(), dual.homology(-c, watch)?.annihilator(watch)?));
        (least as i64..=-dual.places().start()).map(annihilator).try_vec()
    }

    /// Submodules that meet in zero, one for each of the [associated primes](Self::associated_primes), which is the
    /// only one of the quotient by it. Only those of embedded primes depend on the algorithm.
    pub fn primary_decomposition(&self, watch: &Watch) -> Result<Vec<Self>> {
        self.ring.polynomials().require_field()?;
        let above = self.over_polynomials(watch)?.presentation(watch)?;
        let (ring, cover) = (self.ring.polynomials(), above.cokernel(watch)?);
        let coefficients = if above.rows() == 1 {
            let components = Ideal::new(ring, above.plain().entries().to_vec()).primary_decomposition(watch)?;
            components.iter().map(|component| Matrix::from_row(component.primary.generators().to_vec())).collect()
        } else {
            let primes = self.associated_primes(watch)?;
            let generators = |prime| Ok(cover.component(prime, &primes, watch)?.generators(watch)?.plain().clone());
            primes.iter().map(generators).try_vec()?
        };
        let submodule = |entries: &Matrix| {
            let here = GradedMatrix::new(&self.ring, self.ring.relations().reduce_entries(entries, watch)?);
            here.in_module(self).image(watch)?.trimmed(watch)
        };
        coefficients.iter().map(submodule).try_vec()
    }

    /// For a cokernel over a polynomial ring. An embedded component is the isolated one of a high power of its prime
    /// times the module: high enough for it to cut the components of smaller primes down to what it should.
    fn component(&self, prime: &Ideal, all: &[Ideal], watch: &Watch) -> Result<Self> {
        let local = self.generated_by(&self.relations()).without_primes_over(all, prime, watch)?;
        if all.iter().map(|other| other.is_subset(prime, watch)).try_vec()?.iter().filter(|&&is| is).count() == 1 {
            return Ok(local);
        }
        let smaller = local.saturate(prime.generators(), watch)?;
        let (ring, mut powers) = (self.ring.polynomials(), prime.generators().to_vec());
        let codimension = ring.variables() - prime.dimension(watch)?.unwrap_or(0);
        loop {
            let row = GradedMatrix::new(&self.ring, Matrix::from_row(powers.clone()));
            let multiples = self.identity(watch)?.tensor(&row, watch)?.join(&local.generators(watch)?, watch)?;
            let quotient = self.modulo(&multiples, watch)?.minimal_presentation(watch)?;
            let mut candidate = self.generated_by(&multiples);
            if codimension < ring.variables() {
                candidate =
                    candidate.without_primes_over(&quotient.ext_annihilators(codimension + 1, watch)?, prime, watch)?;
            }
            if local.contains(&candidate.intersect(&smaller, watch)?, watch)? {
                return Ok(candidate);
            }
            powers = powers.iter().zip(prime.generators()).map(|(power, f)| ring.mul(power, f, watch)).try_vec()?;
        }
    }

    /// This submodule without the components whose primes hold one of the ideals that do not lie in `kept`.
    fn without_primes_over(&self, ideals: &[Ideal], kept: &Ideal, watch: &Watch) -> Result<Self> {
        let mut result = self.clone();
        for ideal in ideals {
            let remainders = kept.normal_forms(ideal.generators(), watch)?;
            let outside = ideal.generators().iter().zip(remainders).filter(|(_, rest)| !rest.is_zero()).map(|(f, _)| f);
            let simplest: Option<&Polynomial> = outside.min_by_key(|f| (f.total_degree(), f.len()));
            if let Some(f) = simplest.filter(|f| !f.is_constant()) {
                result = result.saturate(std::slice::from_ref(f), watch)?;
            }
        }
        Ok(result)
    }
}
