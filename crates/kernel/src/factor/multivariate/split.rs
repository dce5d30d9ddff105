//! Irreducible factors. In characteristic 0 an image at a random integer point splits as the polynomial does, by
//! Hilbert's irreducibility theorem. A small finite field is enlarged first, and conjugate factors are joined after.

use super::outline::Outline;
use super::remainders::{SLACK_BITS, reconstruct};
use super::workspace::{Chart, Workspace};
use super::zippel::{FIRST_SPARE_BITS, ROUND_BITS, Zippel};
use crate::compact::TryVec;
use crate::factor::algebraic::{Enlargement, with_field};
use crate::factor::dense::Univariate;
use crate::factor::univariate::{self, Factorize};
use crate::field::{Arithmetic, Domain, Field, PrimeField, Scalar};
use crate::number::Random;
use crate::poly::{Polynomial, monomial};
use crate::{Result, bytes};

impl Workspace<'_> {
    /// The irreducible factors of a nonzero polynomial, with their multiplicities.
    pub fn factor(&self, f: &Polynomial, below: Factorize) -> Result<Vec<(Polynomial, u32)>> {
        if let Some(factors) = self.factor_form(f, below)? {
            return Ok(factors);
        }
        let mut factors = Vec::new();
        for piece in self.squarefree(&self.ring.primitive(f)?)? {
            let parts = self.split(&piece.polynomial, piece.variable, below)?;
            factors.extend(parts.into_iter().map(|part| (part, piece.multiplicity)));
        }
        Ok(factors)
    }

    /// A homogeneous polynomial is factored with one variable set to 1.
    fn factor_form(&self, f: &Polynomial, below: Factorize) -> Result<Option<Vec<(Polynomial, u32)>>> {
        let (degree, degrees) = (f.total_degree(), self.ring.exponent_bounds(f));
        let is_form = f.len() > 1 && f.monomials().all(|monomial| monomial::degree(monomial) == degree);
        let Some(spared) = (0..degrees.len()).filter(|&i| is_form && degrees[i] > 0).max_by_key(|&i| degrees[i]) else {
            return Ok(None);
        };
        let mut factors = self.factor(&self.map_exponents(f, |i, e| if i == spared { 0 } else { e }), below)?;
        for (g, _) in &mut factors {
            let degree = g.total_degree();
            *g = self.ring.from_terms(g.terms().map(|(monomial, coefficient)| {
                let mut padded = monomial.to_vec();
                padded[spared] = (degree - monomial::degree(monomial)) as u32;
                (padded, coefficient)
            }));
        }
        let power = f.monomials().map(|monomial| monomial[spared]).min().filter(|&power| power > 0);
        factors.extend(power.map(|power| (self.ring.variable(spared), power)));
        Ok(Some(factors))
    }

    /// `f` is coprime to its derivative by `main`.
    fn split(&self, f: &Polynomial, main: usize, below: Factorize) -> Result<Vec<Polynomial>> {
        let degrees = self.ring.exponent_bounds(f);
        if degrees[main] == 1 {
            return Ok(vec![f.clone()]);
        }
        if monomial::degree(&degrees) == u64::from(degrees[main]) {
            return univariate::split(self.ring, f, main, below, self.watch);
        }
        let chart = Chart::new(self.ring, main, &degrees);
        let (f, mut random, mut bits) =
            (chart.enter(f), Random::new(0), monomial::degree(&degrees).ilog2() + FIRST_SPARE_BITS);
        loop {
            let enlargement = Enlargement::new(self.ring.domain(), bits, self.watch)?;
            let ring = &chart.ring.with_domain(enlargement.domain().clone());
            let workspace = Workspace { ring, watch: self.watch };
            if let Some(factors) = workspace.try_split(&enlargement.up(&f), &mut random, bits, below)? {
                let joined = enlargement.join_conjugates(ring, &factors, self.watch)?;
                return Ok(joined.iter().map(|g| chart.leave(g, self.ring)).collect());
            }
            bits += ROUND_BITS;
        }
    }

    /// One round of random choices, in a ring with the Lex order and the main variable first.
    fn try_split(
        &self,
        f: &Polynomial,
        random: &mut Random,
        bits: u32,
        below: Factorize,
    ) -> Result<Option<Vec<Polynomial>>> {
        let (Workspace { ring, watch }, domain) = (*self, self.ring.domain());
        let point = domain.random_units(ring.variables(), random, bits);
        let Some(seeds) = self.image_factors(f, &point, random, below)? else { return Ok(None) };
        if seeds.len() == 1 {
            return Ok(Some(vec![f.clone()]));
        }
        let (outline, grouped) = (Outline { point, seeds, leads: Vec::new() }, domain.order().is_some());
        let image_field = if domain.is_field() { domain.clone() } else { Domain::Prime(PrimeField::drawn(random)) };
        let outline = with_field!(&image_field, |field| {
            Zippel { ring: Univariate::new(field, watch), random, bits }.outline(*self, f, outline, grouped, below)?
        });
        let Some(outline) = outline else { return Ok(None) };
        if outline.seeds.len() == 1 {
            return Ok(Some(vec![f.clone()]));
        }
        let constant = ring.content_and_primitive(&ring.leading_coefficient_in(f, 0))?.0;
        let first = with_field!(&image_field, |field| {
            Zippel { ring: Univariate::new(field, watch), random, bits }.factors(ring, f, &constant, &outline)?
        });
        let mut accept = |found: &[Polynomial]| {
            let factors = found.iter().map(|g| ring.primitive(g)).try_vec()?;
            Ok((ring.product(&factors, watch)? == ring.primitive(f)?).then_some(factors))
        };
        match (first, image_field, domain) {
            (None, ..) => Ok(None),
            (Some(first), Domain::Prime(field), Domain::Integers) => reconstruct(
                (field, first),
                2 * f.height() + monomial::degree(&ring.exponent_bounds(f)) + SLACK_BITS,
                random,
                &mut |field, random| {
                    Zippel { ring: Univariate::new(field, watch), random, bits }.factors(ring, f, &constant, &outline)
                },
                &mut accept,
            ),
            (Some(found), ..) => accept(&found),
        }
    }

    /// The factors of `f` at the point, unless it loses degree or gains a repeated root there.
    fn image_factors(
        &self,
        f: &Polynomial,
        point: &[Scalar],
        random: &mut Random,
        below: Factorize,
    ) -> Result<Option<Vec<Vec<Scalar>>>> {
        let (domain, watch) = (self.ring.domain(), self.watch);
        if domain.order().is_none() {
            watch.afford(bytes::WORD * (f.total_degree() as f64).powi(2), "factoring in this degree")?;
        }
        let zippel = Zippel { ring: Univariate::new(domain, watch), random, bits: 0 };
        let image = zippel.dense(&zippel.specialisations(std::slice::from_ref(f), point)?[0][0])?;
        let test_field = if domain.is_field() { domain.clone() } else { Domain::Prime(PrimeField::drawn(random)) };
        let is_faithful = image.len() > f.degree_in(0) as usize
            && with_field!(&test_field, |field| {
                let (line, image) = (Univariate::new(field, watch), image.iter().map(|c| field.element(c)));
                let image: Vec<_> = image.collect();
                image.last() != Some(&Default::default()) && line.is_separable(&image)?
            });
        is_faithful.then(|| univariate::scalar_factors(domain, &image, below, watch)).transpose()
    }
}
