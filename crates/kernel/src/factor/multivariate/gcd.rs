//! The modular gcd. Images in one variable bound its degrees, which often settles it; otherwise it is interpolated,
//! or a cofactor is if that is smaller, and confirmed by division.

use super::gcd_images::Plan;
use super::remainders::{SLACK_BITS, reconstruct};
use super::workspace::{Chart, Workspace};
use super::zippel::{FIRST_SPARE_BITS, ROUND_BITS, Zippel};
use crate::Result;
use crate::compact::Reorder;
use crate::factor::algebraic::{Enlargement, with_field};
use crate::factor::dense::Univariate;
use crate::field::{Domain, PrimeField, Scalar};
use crate::number::Random;
use crate::poly::{Polynomial, monomial};

/// A cofactor needs one more division, so it is sought only if its box of exponents is smaller by this many bits.
const COFACTOR_HANDICAP: f64 = 2.0;

impl Workspace<'_> {
    /// Over a field the gcd is primitive; over ZZ it takes in the gcd of the contents.
    pub fn gcd_with_content(&self, f: &Polynomial, g: &Polynomial) -> Result<Polynomial> {
        let Self { ring, watch } = *self;
        let ((a, f), (b, g)) = (ring.content_and_primitive(f)?, ring.content_and_primitive(g)?);
        match (ring.domain(), a.as_integer(), b.as_integer()) {
            (Domain::Rationals, ..) => Workspace { ring: &ring.with_domain(Domain::Integers), watch }.gcd(&f, &g),
            (Domain::Integers, Some(a), Some(b)) => Ok(ring.scale(&self.gcd(&f, &g)?, &a.gcd(b).into())),
            _ => self.gcd(&f, &g),
        }
    }

    /// The gcd, as [`Ring::primitive`](crate::poly::Ring::primitive) gives it.
    pub fn gcd(&self, f: &Polynomial, g: &Polynomial) -> Result<Polynomial> {
        if f.is_zero() || g.is_zero() || f == g {
            return self.ring.primitive(if f.is_zero() { g } else { f });
        }
        if f.is_constant() || g.is_constant() {
            return Ok(self.ring.one());
        }
        let ((a, f), (b, g)) = (self.strip_monomial(f), self.strip_monomial(g));
        let common = if f.len() == 1 || g.len() == 1 { self.ring.one() } else { self.deflated_gcd(&f, &g)? };
        self.ring.mul_term(&self.ring.primitive(&common)?, &monomial::gcd(&a, &b), &Scalar::ONE)
    }

    pub(super) fn gcd_of_all(&self, mut polynomials: Vec<Polynomial>) -> Result<Polynomial> {
        polynomials.order_by_key(Polynomial::len);
        let mut common = Polynomial::ZERO;
        for f in &polynomials {
            if common.is_one() {
                break;
            }
            if self.ring.exact_div(f, &common, self.watch)?.is_none() {
                common = self.gcd(&common, f)?;
            }
        }
        Ok(common)
    }

    /// A variable that only occurs as x^k is replaced by x.
    fn deflated_gcd(&self, f: &Polynomial, g: &Polynomial) -> Result<Polynomial> {
        let mut strides = vec![0; self.ring.variables()];
        for monomial in f.monomials().chain(g.monomials()) {
            let open = strides.iter_mut().zip(monomial).filter(|(stride, _)| **stride != 1);
            open.for_each(|(stride, &exponent)| *stride = num_integer::gcd(*stride, exponent));
        }
        if strides.iter().all(|&stride| stride <= 1) {
            return self.modular_gcd(f, g);
        }
        let [f, g] = [f, g].map(|f| self.map_exponents(f, |i, e| e / strides[i].max(1)));
        Ok(self.map_exponents(&self.modular_gcd(&f, &g)?, |i, e| e * strides[i]))
    }

    fn modular_gcd(&self, f: &Polynomial, g: &Polynomial) -> Result<Polynomial> {
        let degrees = [f, g].map(|f| self.ring.exponent_bounds(f));
        let (shared, highest) = (monomial::gcd(&degrees[0], &degrees[1]), monomial::lcm(&degrees[0], &degrees[1]));
        if shared.iter().zip(&highest).any(|(&low, &high)| low == 0 && high > 0) {
            return self.gcd_within(f, g, &shared);
        }
        if let [variable] = self.ring.support(f)[..]
            && self.ring.domain().is_field()
        {
            return with_field!(self.ring.domain(), |field| {
                let line = Univariate::new(field, self.watch);
                Ok(line.write(&line.gcd(&line.read(f, variable)?, &line.read(g, variable)?)?, self.ring, variable))
            });
        }
        let (mut random, mut bits) = (Random::new(0), monomial::degree(&highest).ilog2() + FIRST_SPARE_BITS);
        loop {
            let enlargement = Enlargement::new(self.ring.domain(), bits, self.watch)?;
            let mut attempt = Attempt { workspace: *self, enlargement, random: &mut random, bits };
            if let Some(common) = attempt.run([f, g], &degrees)? {
                return Ok(common);
            }
            bits += ROUND_BITS;
        }
    }

    /// The gcd, given that it lacks the variables whose bound is zero.
    fn gcd_within(&self, f: &Polynomial, g: &Polynomial, bounds: &[u32]) -> Result<Polynomial> {
        if monomial::degree(bounds) == 0 {
            return Ok(self.ring.one());
        }
        self.gcd_of_all([f, g].map(|f| self.coefficients_in(f, |variable| bounds[variable] == 0)).concat())
    }
}

/// One round of random choices.
struct Attempt<'a> {
    workspace: Workspace<'a>,
    enlargement: Enlargement,
    random: &'a mut Random,
    bits: u32,
}

impl Attempt<'_> {
    fn run(&mut self, mut pair: [&Polynomial; 2], degrees: &[Vec<u32>; 2]) -> Result<Option<Polynomial>> {
        let (workspace, Workspace { ring, watch }) = (self.workspace, self.workspace);
        let Some(bounds) = self.degree_bounds(pair, degrees)? else { return Ok(None) };
        if bounds.iter().zip(&degrees[0]).any(|(&bound, &degree)| bound == 0 && degree > 0) {
            return workspace.gcd_within(pair[0], pair[1], &bounds).map(Some);
        }
        let smaller = usize::from(monomial::degree(&degrees[1]) < monomial::degree(&degrees[0]));
        pair.swap(0, smaller);
        let ([f, g], degrees) = (pair, &degrees[smaller]);
        if *degrees == bounds {
            let f = ring.primitive(f)?;
            return Ok(ring.exact_div(g, &f, watch)?.map(|_| f));
        }
        let lengths = [f, g].map(|f| workspace.leading_lengths(f, &ring.exponent_bounds(f)));
        let cost = |&variable: &usize| (lengths[0][variable].min(lengths[1][variable]), !bounds[variable]);
        let main = ring.support(f).into_iter().min_by_key(cost).expect("f is not constant");
        let leads = [f, g].map(|f| ring.leading_coefficient_in(f, main));
        let lead = workspace.gcd_with_content(&leads[0], &leads[1])?;

        // The images give the gcd times lead/lc(gcd), or the cofactor times lc(gcd).
        let lead_degrees = ring.exponent_bounds(&lead);
        let padded = |degrees: &[u32]| degrees.iter().zip(&lead_degrees).map(|(a, b)| a + b).collect::<Vec<u32>>();
        let choices = [padded(&bounds), padded(&monomial::quotient(degrees, &bounds))];
        let volume = |bounds: &[u32]| bounds.iter().map(|&bound| (f64::from(bound) + 1.0).log2()).sum::<f64>();
        let of_cofactor = volume(&choices[1]) + COFACTOR_HANDICAP < volume(&choices[0]);
        let chart = Chart::new(ring, main, degrees);
        let plan = Plan {
            ring: chart.ring.with_domain(self.enlargement.domain().clone()),
            inputs: [f, g, &lead].map(|f| self.enlargement.up(&chart.enter(f))),
            degree: bounds[main] as usize,
            bounds: chart.variables().map(|i| choices[usize::from(of_cofactor)][i].min(degrees[i]) as usize).collect(),
            of_cofactor,
        };
        let most_bits = f.height() + lead.height() + monomial::degree(degrees) + SLACK_BITS;
        self.interpolate(&plan, most_bits, &mut |found| {
            let mut common = workspace.primitive_in(&chart.leave(found, ring), main)?;
            if of_cofactor {
                let Some(quotient) = ring.exact_div(f, &common, watch)? else { return Ok(None) };
                common = workspace.primitive_in(&quotient, main)?;
            }
            let common_degrees = ring.exponent_bounds(&common);
            if common_degrees[main] != bounds[main] {
                return Ok(None);
            }
            let Some(first) = ring.exact_div(f, &common, watch)? else { return Ok(None) };
            let Some(second) = ring.exact_div(g, &common, watch)? else { return Ok(None) };
            let content = workspace.gcd_within(&first, &second, &monomial::quotient(&bounds, &common_degrees))?;
            ring.mul(&common, &content, watch).map(Some)
        })
    }

    fn image_field(&mut self) -> Domain {
        match self.enlargement.domain() {
            Domain::Integers => Domain::Prime(PrimeField::drawn(self.random)),
            field => field.clone(),
        }
    }

    /// The degree of the gcd in each variable, or more.
    fn degree_bounds(&mut self, pair: [&Polynomial; 2], degrees: &[Vec<u32>; 2]) -> Result<Option<Vec<u32>>> {
        let pair = pair.map(|f| self.enlargement.up(f));
        with_field!(&self.image_field(), |field| {
            let ring = Univariate::new(field, self.workspace.watch);
            Zippel { ring, random: self.random, bits: self.bits }.gcd_degrees(&pair, degrees)
        })
    }

    fn interpolate(
        &mut self,
        plan: &Plan,
        most_bits: u64,
        accept: &mut dyn FnMut(&Polynomial) -> Result<Option<Polynomial>>,
    ) -> Result<Option<Polynomial>> {
        let (domain, watch, bits) = (self.image_field(), self.workspace.watch, self.bits);
        let first = with_field!(&domain, |field| {
            Zippel { ring: Univariate::new(field, watch), random: self.random, bits }.gcd_image(plan, None)?
        });
        match (first, domain, plan.ring.domain()) {
            (None, ..) => Ok(None),
            (Some(first), Domain::Prime(field), Domain::Integers) => reconstruct(
                (field, vec![first.clone()]),
                most_bits,
                self.random,
                &mut |field, random| {
                    let mut zippel = Zippel { ring: Univariate::new(field, watch), random, bits };
                    Ok(zippel.gcd_image(plan, Some(&first))?.map(|image| vec![image]))
                },
                &mut |found| accept(&found[0]),
            ),
            (Some(found), ..) => self.enlargement.down(&found).map_or(Ok(None), |found| accept(&found)),
        }
    }
}
