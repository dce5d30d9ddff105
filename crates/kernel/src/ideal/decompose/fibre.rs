//! The reduction to dimension zero of Gianni, Trager and Zacharias: over the field of fractions of a largest
//! independent set of variables an ideal has finitely many solutions, and minimal polynomials tell them apart.

use super::algebra::Algebra;
use crate::compact::{Reorder, TryVec};
use crate::factor::algebraic::Enlargement;
use crate::factor::factor;
use crate::factor::univariate::DegreeSums;
use crate::field::{Domain, Field, Scalar};
use crate::ideal::Ideal;
use crate::number::Random;
use crate::poly::{MonomialOrder, Polynomial, Renumbering, Ring, Staircase, monomial};
use crate::{Result, Watch, bytes};

/// Points are cheap beside an elimination, so this many are tried for a proof of primality.
const SPECIALISATIONS: u32 = 16;
/// Points are split into at most this many groups at once, since each group costs a basis of the whole ideal's size.
const GROUPS: usize = 6;
/// Over QQ nearly every point keeps a prime ideal prime, so this many that do not are enough to give up.
const RATIONAL_FAILURES: usize = 2;
/// The bits of the first field that points come from, of their coordinates over QQ, and of the coefficients of the
/// first random element. Small ones keep the arithmetic cheap, and each grows from round to round.
const FIRST_FIELD_BITS: u32 = 6;
const FIRST_POINT_BITS: u32 = 4;
const FIRST_ELEMENT_BITS: u32 = 2;

/// An ideal over the rational functions in its independent variables.
pub(super) struct Fibre<'a> {
    ring: Ring,
    dependent: Vec<usize>,
    independent: Vec<usize>,
    /// Generators that keep the number of solutions wherever no denominator vanishes.
    pub basis: Vec<Polynomial>,
    /// The irreducible factors of the leading coefficients of a basis over the fractions.
    /// Saturating by them contracts the ideal.
    pub denominators: Vec<Polynomial>,
    /// The number of solutions with multiplicity.
    degree: usize,
    watch: &'a Watch,
}

/// What is learnt about a contracted ideal.
pub(super) enum Verdict {
    Prime,
    /// None of these is in the ideal, but their product is in its radical.
    Splits(Vec<Polynomial>),
    /// The minimal primes.
    Primes(Vec<Ideal>),
}

impl<'a> Fibre<'a> {
    /// The ideal is proper and in GRevLex.
    pub fn new(ideal: &Ideal, watch: &'a Watch) -> Result<Self> {
        Self::over(ideal, ideal.independent_sets(1, watch)?.swap_remove(0), watch)
    }

    pub fn over(ideal: &Ideal, independent: Vec<usize>, watch: &'a Watch) -> Result<Self> {
        let ring = ideal.ring().clone();
        let dependent: Vec<usize> = (0..ring.variables()).filter(|variable| !independent.contains(variable)).collect();
        let (count, sequence) = (dependent.len(), [&dependent[..], &independent].concat());
        let order = MonomialOrder::grevlex(count).then(&MonomialOrder::grevlex(independent.len()));
        let product_ring =
            Ring::graded(ring.domain().clone(), order, sequence.iter().map(|&i| ring.degrees()[i]).collect());
        let Renumbering { inward, outward } = Renumbering::new(&ring, &sequence);
        // If no lead has an independent variable, the quotient is free over them and has no denominators.
        let own = ideal.basis(watch)?;
        if own.iter().all(|f| independent.iter().all(|&i| f.monomial(0)[i] == 0)) {
            let (basis, degree) = (own.to_vec(), ideal.degree(watch)?.to_f64() as usize);
            return Ok(Self { ring, dependent, independent, basis, denominators: Vec::new(), degree, watch });
        }
        let shuffled = Ideal::new(&product_ring, own.iter().map(|f| product_ring.rename(f, &inward)).collect());
        let (mut leads, mut basis, mut denominators) = (Vec::<&[u32]>::new(), Vec::new(), Vec::new());
        let only_independent: Vec<_> =
            outward.iter().enumerate().map(|(place, &i)| i.filter(|_| place >= count)).collect();
        for f in shuffled.basis(watch)? {
            let lead = &f.monomial(0)[..count];
            if leads.iter().any(|earlier| monomial::divides(earlier, lead)) {
                continue;
            }
            let coefficient = ring.rename(&f.filter(|monomial| monomial[..count] == *lead), &only_independent);
            for (part, _) in factor(&ring, &coefficient, watch)?.factors {
                if !denominators.contains(&part) {
                    denominators.push(part);
                }
            }
            leads.push(lead);
            basis.push(ring.rename(f, &outward));
        }
        denominators.order_by_key(|f: &Polynomial| (f.total_degree(), f.len()));
        let staircase = Staircase::new(count, leads.iter().map(|lead| lead.to_vec()).collect(), watch)?;
        let degree = staircase.degree(watch)?.to_f64() as usize;
        Ok(Self { ring, dependent, independent, basis, denominators, degree, watch })
    }

    /// The intersection of the components in which the independent variables stay independent.
    pub fn contract(&self, ideal: &Ideal) -> Result<Ideal> {
        self.denominators.iter().try_fold(ideal.clone(), |ideal, f| saturate(&ideal, f, self.watch))
    }

    /// Tries the variables, and then random elements, until a minimal polynomial splits or has the full degree.
    pub fn examine(&self, contracted: &Ideal, random: &mut Random) -> Result<Verdict> {
        if self.degree == 1 || !self.independent.is_empty() && self.specialises_to_fields(random)? {
            return Ok(Verdict::Prime);
        }
        let occurs = |&&i: &&usize| self.basis.iter().any(|f| f.degree_in(i) > 0 && f.total_degree() > 1);
        let variables: Vec<usize> = self.dependent.iter().rev().filter(occurs).copied().collect();
        for round in 0.. {
            let element = match variables.get(round) {
                Some(&variable) => self.ring.variable(variable),
                None => self.random_element(&variables, round - variables.len(), random),
            };
            let verdict = match self.independent.is_empty() {
                true => self.by_linear_algebra(contracted, &element)?,
                false => self.by_elimination(contracted, &element, variables.get(round).copied(), random)?,
            };
            if let Some(verdict) = verdict {
                return Ok(verdict);
            }
        }
        unreachable!("the rounds have no end")
    }

    /// A linear form with growing coefficients. A small field may have no good one, so later rounds add other terms.
    fn random_element(&self, variables: &[usize], round: usize, random: &mut Random) -> Polynomial {
        let (ring, domain) = (&self.ring, self.ring.domain());
        let extra = if domain.order().is_some() { 2 * round.saturating_sub(1) } else { 0 };
        let all = [variables, &self.independent].concat();
        let mut terms = Vec::new();
        for (index, &variable) in variables.iter().cycle().take(variables.len() + extra).enumerate() {
            let mut monomial = vec![0; ring.variables()];
            monomial[variable] = 1;
            let further = if index < variables.len() { 0 } else { random.below(round as u64) + 1 };
            (0..further).for_each(|_| monomial[all[random.below(all.len() as u64) as usize]] += 1);
            terms.push((monomial, domain.random(random, FIRST_ELEMENT_BITS + round as u32)));
        }
        ring.from_terms(terms)
    }

    /// Whether an element whose minimal polynomial has these factors generates the whole algebra.
    fn is_generated(&self, factors: &[(Polynomial, u32)]) -> bool {
        factors.iter().map(|(f, power)| (f.degree_in(0) * power) as usize).sum::<usize>() == self.degree
    }

    fn by_linear_algebra(&self, ideal: &Ideal, element: &Polynomial) -> Result<Option<Verdict>> {
        let algebra = Algebra::new(ideal, element, self.watch)?;
        let Some(factors) = algebra.factors()? else { return Ok(Some(Verdict::Prime)) };
        if let [(_, 1)] = factors[..] {
            return Ok(self.is_generated(&factors).then_some(Verdict::Prime));
        }
        let group_size = if *self.ring.domain() == Domain::Rationals { 1 } else { factors.len().div_ceil(GROUPS) };
        let product = |group: &[(Polynomial, u32)]| algebra.line.product(group.iter().map(|(f, _)| f), self.watch);
        let parts = factors.chunks(group_size).map(|group| algebra.evaluate(&product(group)?)).try_vec()?;
        Ok(Some(match group_size == 1 && self.is_generated(&factors) {
            true => Verdict::Primes(parts.into_iter().map(|part| ideal.with([part])).collect()),
            false => Verdict::Splits(parts),
        }))
    }

    /// The components of a radical ideal, each of which holds just one of the parts.
    fn separate(&self, ideal: &Ideal, parts: &[Polynomial]) -> Result<Vec<Ideal>> {
        if parts.len() == 1 {
            return Ok(vec![ideal.clone()]);
        }
        let (left, right) = parts.split_at(parts.len() / 2);
        let side = |kept: &[Polynomial], dropped: &[Polynomial]| {
            let start = if let [only] = kept { ideal.with([only.clone()]) } else { ideal.clone() };
            self.separate(&dropped.iter().try_fold(start, |ideal, f| ideal.saturate_by(f, self.watch))?, kept)
        };
        Ok([side(left, right)?, side(right, left)?].concat())
    }

    /// `variable` is the element, if that is a variable.
    fn by_elimination(
        &self,
        ideal: &Ideal,
        element: &Polynomial,
        variable: Option<usize>,
        random: &mut Random,
    ) -> Result<Option<Verdict>> {
        let (ring, watch) = (&self.ring, self.watch);
        let images: Vec<_> =
            [element.clone()].into_iter().chain(self.independent.iter().map(|&i| ring.variable(i))).collect();
        let source = Ring::new(ring.domain().clone(), MonomialOrder::grevlex(images.len()));
        // The components all have the same dimension, so their image is a hypersurface.
        let minimal = match variable {
            Some(variable) => {
                let others: Vec<usize> = self.dependent.iter().copied().filter(|&other| other != variable).collect();
                let mut places = vec![None; ring.variables()];
                [variable].iter().chain(&self.independent).enumerate().for_each(|(place, &i)| places[i] = Some(place));
                source.rename(&ideal.eliminate(&others, watch)?.basis(watch)?[0], &places)
            }
            None => ideal.preimage(&source, &images, watch)?.basis(watch)?[0].clone(),
        };
        let factors = factor(&source, &minimal, watch)?.factors;
        let parts = factors.iter().map(|(f, _)| ring.substitute(f, &images, watch)).try_vec()?;
        let verdict = match (self.is_generated(&factors), factors.iter().all(|(_, power)| *power == 1), parts.len()) {
            (true, true, _) => Some(Verdict::Primes(self.separate(ideal, &parts)?)),
            (false, true, 1) => None,
            _ => Some(Verdict::Splits(parts)),
        };
        let is_separable_in = |place: &usize| !source.derivative(&minimal, *place).is_zero();
        match variable.filter(|_| verdict.is_none() && !is_separable_in(&0)) {
            // An inseparable extension may have no generator. Exchanging the variable for an independent one lowers
            // the inseparable degree, and one exists because the irreducible polynomial is not a p-th power.
            Some(variable) => {
                let mut independent = self.independent.clone();
                independent[(1..images.len()).find(is_separable_in).expect("not a p-th power") - 1] = variable;
                Self::over(ideal, independent, watch)?.examine(ideal, random).map(Some)
            }
            None => Ok(verdict),
        }
    }

    /// Whether values of the independent variables prove the ideal prime. Away from the denominators the basis stays
    /// a basis, so factors of a characteristic polynomial would show, with their degrees, at every such point.
    fn specialises_to_fields(&self, random: &mut Random) -> Result<bool> {
        let watch = self.watch;
        watch.afford(self.degree as f64 * bytes::WORKING_NUMBER, "the quotient ring of a component")?;
        let (mut sums, mut failures) = (DegreeSums::new(self.degree), 0);
        for round in 0..SPECIALISATIONS {
            // A tiny field has too few points, and what stays prime over an extension is prime.
            let domain = &Enlargement::new(self.ring.domain(), FIRST_FIELD_BITS + round / 2, watch)?.domain().clone();
            let target = Ring::new(domain.clone(), MonomialOrder::grevlex(self.dependent.len()));
            let mut images = vec![Polynomial::ZERO; self.ring.variables()];
            self.dependent.iter().enumerate().for_each(|(place, &i)| images[i] = target.variable(place));
            self.independent
                .iter()
                .for_each(|&i| images[i] = target.constant(domain.random(random, FIRST_POINT_BITS + round)));
            let at_point = |f: &[Polynomial]| f.iter().map(|f| target.substitute(f, &images, watch)).try_vec();
            if at_point(&self.denominators)?.iter().any(Polynomial::is_zero) {
                continue;
            }
            let ideal = Ideal::new(&target, at_point(&self.basis)?);
            let weight = |random: &mut Random| -> Scalar { domain.random(random, FIRST_POINT_BITS + round) };
            let form = target.sum((0..target.variables()).map(|i| target.scale(&target.variable(i), &weight(random))));
            let algebra = Algebra::new(&ideal, &form, watch)?;
            let Some(factors) = algebra.factors()? else { return Ok(true) };
            let degrees =
                factors.iter().flat_map(|(f, power)| std::iter::repeat_n(f.degree_in(0) as usize, *power as usize));
            if degrees.clone().sum::<usize>() == self.degree {
                sums.restrict(degrees);
            }
            failures += 1;
            if sums.proves_irreducible() || failures == RATIONAL_FAILURES && *domain == Domain::Rationals {
                break;
            }
        }
        Ok(sums.proves_irreducible())
    }
}

/// I : f^∞. An element whose lead shares no variable with those of the basis is no zero divisor.
pub(super) fn saturate(ideal: &Ideal, f: &Polynomial, watch: &Watch) -> Result<Ideal> {
    if ideal.basis(watch)?.iter().all(|g| monomial::are_coprime(g.monomial(0), f.monomial(0))) {
        return Ok(ideal.clone());
    }
    let saturated = ideal.saturate_by(f, watch)?;
    if saturated.is_subset(ideal, watch)? { Ok(ideal.clone()) } else { saturated.by_basis(watch) }
}
