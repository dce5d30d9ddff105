//! Zippel's sparse interpolation. Results known in x and some further variables gain one more variable y:
//! their monomials are assumed to stay, so images in x and y at the powers of one point determine them
//! through transposed Vandermonde systems.

use rustc_hash::FxHashSet;

use super::bivariate::Bivariate;
use crate::compact::TryVec;
use crate::factor::dense::{Dense, Univariate, trimmed};
use crate::field::Field;
use crate::number::Random;
use crate::poly::{Polynomial, Ring};
use crate::{Result, bytes};

/// If so many points fail to separate the monomials, the field is too small for them.
const POINTS_TRIED: usize = 8;
const IMAGES_PER_REPORT: usize = 64;
/// Points first come from 2 to this power times as many values as the degree, so that few of them are roots.
pub(super) const FIRST_SPARE_BITS: u32 = 4;
/// Each failed round adds this many bits.
pub(super) const ROUND_BITS: u32 = 2;

/// Terms in descending Lex order. The first variable is x.
#[derive(Clone)]
pub(super) struct Sparse<E> {
    variables: usize,
    exponents: Vec<u32>,
    coefficients: Vec<E>,
}

impl<E> Sparse<E> {
    fn monomials(&self) -> std::slice::Chunks<'_, u32> {
        self.exponents.chunks(self.variables)
    }

    fn degree_in(&self, variable: usize) -> usize {
        self.monomials().filter_map(|monomial| monomial.get(variable)).max().map_or(0, |&degree| degree as usize)
    }
}

/// From the images of the inputs, and of the known results, the images of the results. `None` at a bad point.
pub(super) type Images<'a, F> = dyn FnMut(&[Bivariate<F>], &[Dense<F>]) -> Result<Option<Vec<Bivariate<F>>>> + 'a;

/// The state of one attempt, any step of which may meet an unlucky choice and return `None`.
pub(super) struct Zippel<'a, F> {
    pub ring: Univariate<'a, F>,
    pub random: &'a mut Random,
    /// The size of random integers in an infinite field.
    pub bits: u32,
}

/// A polynomial at successive powers of a point.
struct Progression<'a, E> {
    f: &'a Sparse<E>,
    values: Vec<E>,
    ratios: Vec<E>,
    cells: Vec<usize>,
    width: usize,
    height: usize,
}

impl<F: Field> Zippel<'_, F> {
    pub fn random_units(&mut self, count: usize) -> Vec<F::Element> {
        self.ring.base.random_units(count, self.random, self.bits)
    }

    /// `f` comes from a ring with the Lex order.
    pub fn read(&self, f: &Polynomial) -> Sparse<F::Element> {
        let mut exponents = Vec::with_capacity(f.len() * f.monomial(0).len());
        f.monomials().for_each(|monomial| exponents.extend_from_slice(monomial));
        let coefficients = f.coefficients().map(|coefficient| self.ring.base.element(&coefficient)).collect();
        Sparse { variables: f.monomial(0).len(), exponents, coefficients }
    }

    /// Drops any variables that the ring lacks.
    pub fn write(&self, f: &Sparse<F::Element>, ring: &Ring) -> Polynomial {
        let monomials = f.monomials().map(|monomial| &monomial[..ring.variables()]);
        ring.from_terms(monomials.zip(f.coefficients.iter().map(|element| self.ring.base.scalar(element))))
    }

    pub fn sparse(&self, f: &[F::Element]) -> Sparse<F::Element> {
        let terms = (0..f.len()).rev().filter(|&power| !self.ring.base.is_zero(&f[power]));
        let (exponents, coefficients) = terms.map(|power| (power as u32, f[power].clone())).unzip();
        Sparse { variables: 1, exponents, coefficients }
    }

    /// The dense form of a polynomial in x alone.
    pub fn dense(&self, f: &Sparse<F::Element>) -> Result<Dense<F>> {
        let mut dense = self.ring.zeros(f.degree_in(0))?;
        f.exponents.iter().zip(&f.coefficients).for_each(|(&power, c)| dense[power as usize] = c.clone());
        Ok(trimmed(dense))
    }

    /// Entry j holds the inputs with every variable after the j-th replaced by its coordinate.
    pub fn specialisations(&self, inputs: &[Polynomial], point: &[F::Element]) -> Result<Vec<Vec<Sparse<F::Element>>>> {
        let mut levels = vec![inputs.iter().map(|f| self.read(f)).collect::<Vec<_>>()];
        for value in point[1..].iter().rev() {
            let next = levels[levels.len() - 1].iter().map(|f| self.substitute_last(f, value)).try_vec()?;
            levels.push(next);
        }
        levels.reverse();
        Ok(levels)
    }

    fn substitute_last(&self, f: &Sparse<F::Element>, value: &F::Element) -> Result<Sparse<F::Element>> {
        let (field, variables) = (self.ring.base, f.variables - 1);
        let powers = self.power_table(value, f.degree_in(variables))?;
        let (mut exponents, mut sums) = (Vec::new(), Vec::new());
        for (monomial, coefficient) in f.monomials().zip(&f.coefficients) {
            if !exponents.ends_with(&monomial[..variables]) {
                exponents.extend_from_slice(&monomial[..variables]);
                sums.push(F::Sum::default());
            }
            let last = sums.len() - 1;
            field.add_mul(&mut sums[last], coefficient, &powers[monomial[variables] as usize]);
        }
        Ok(Sparse { variables, exponents, coefficients: sums.iter().map(|sum| field.reduce(sum)).collect() })
    }

    fn power_table(&self, value: &F::Element, degree: usize) -> Result<Dense<F>> {
        self.ring.watch.check()?;
        Ok(self.ring.powers(value, self.ring.zeros(degree)?.len()))
    }

    /// The value of each monomial, where `point` gives the variables from `first` on and the others are 1.
    pub fn monomial_values(&self, f: &Sparse<F::Element>, first: usize, point: &[F::Element]) -> Result<Dense<F>> {
        let mut values = vec![self.ring.base.one(); f.coefficients.len()];
        for (variable, coordinate) in (first..).zip(point) {
            let powers = self.power_table(coordinate, f.degree_in(variable))?;
            for (value, monomial) in values.iter_mut().zip(f.monomials()).filter(|term| term.1[variable] > 0) {
                *value = self.ring.base.mul(value, &powers[monomial[variable] as usize]);
            }
        }
        Ok(values)
    }

    /// Σ coefficient·value·x^e, where e is the exponent of `variable` in each term.
    pub fn collect(&self, f: &Sparse<F::Element>, values: &[F::Element], variable: usize) -> Dense<F> {
        let (field, mut sums) = (self.ring.base, vec![F::Sum::default(); f.degree_in(variable) + 1]);
        for ((monomial, coefficient), value) in f.monomials().zip(&f.coefficients).zip(values) {
            field.add_mul(&mut sums[monomial[variable] as usize], coefficient, value);
        }
        trimmed(sums.iter().map(|sum| field.reduce(sum)).collect())
    }

    fn progression<'f>(&self, f: &'f Sparse<F::Element>, point: &[F::Element]) -> Result<Progression<'f, F::Element>> {
        let (y, width) = (point.len() + 1, f.degree_in(0) + 1);
        let height = f.degree_in(y) + 1;
        self.ring
            .watch
            .afford(bytes::WORKING_NUMBER * width as f64 * height as f64, "a dense polynomial of this degree")?;
        let cell = |monomial: &[u32]| monomial.get(y).map_or(0, |&layer| layer as usize * width) + monomial[0] as usize;
        let (ratios, cells) = (self.monomial_values(f, 1, point)?, f.monomials().map(cell).collect());
        Ok(Progression { f, values: f.coefficients.clone(), ratios, cells, width, height })
    }

    fn advance(&self, progression: &mut Progression<F::Element>) -> Bivariate<F> {
        let (field, Progression { values, ratios, cells, width, height, .. }) = (self.ring.base, progression);
        let mut table = vec![F::Element::default(); *width * *height];
        for ((value, ratio), &cell) in values.iter_mut().zip(&*ratios).zip(&*cells) {
            *value = field.mul(value, ratio);
            table[cell] = field.add(&table[cell], value);
        }
        trimmed(table.chunks(*width).map(|layer| trimmed(layer.to_vec())).collect())
    }

    /// The results in one more variable than `known`. Inputs that lack that variable do not depend on it.
    pub fn extend(
        &mut self,
        inputs: &[Sparse<F::Element>],
        known: &[Sparse<F::Element>],
        images: &mut Images<F>,
    ) -> Result<Option<Vec<Sparse<F::Element>>>> {
        let Some((point, mut seeds)) = self.separating_point(known)? else { return Ok(None) };
        let mut inputs = inputs.iter().map(|f| self.progression(f, &point)).try_vec()?;
        let unknowns = seeds.iter().flat_map(|seed| seed.cells.chunk_by(PartialEq::eq)).map(<[_]>::len).max();
        // One image more than needed shows whether the monomials did stay.
        let count = unknowns.unwrap_or(0) + usize::from(!point.is_empty());
        let mut samples: Vec<Vec<Bivariate<F>>> = vec![Vec::new(); known.len()];
        for index in 0..count {
            self.ring.watch.check()?;
            if (index + 1).is_multiple_of(IMAGES_PER_REPORT) {
                self.ring.watch.report(format!("interpolating variable {}, image {index} of {count}", point.len() + 2));
            }
            let inputs: Vec<Bivariate<F>> = inputs.iter_mut().map(|f| self.advance(f)).collect();
            let seeds: Vec<Dense<F>> = seeds.iter_mut().map(|f| self.advance(f).pop().unwrap_or_default()).collect();
            let Some(results) = images(&inputs, &seeds)? else { return Ok(None) };
            samples.iter_mut().zip(results).for_each(|(samples, result)| samples.push(result));
        }
        seeds.iter().zip(&samples).map(|(seed, samples)| self.solve(seed, samples)).collect()
    }

    /// A point at which the monomials that share a power of x take distinct values.
    #[expect(clippy::type_complexity, reason = "a pair that is taken apart at once")]
    fn separating_point<'f>(
        &mut self,
        known: &'f [Sparse<F::Element>],
    ) -> Result<Option<(Vec<F::Element>, Vec<Progression<'f, F::Element>>)>> {
        for _ in 0..POINTS_TRIED {
            let point = self.random_units(known[0].variables - 1);
            let seeds = known.iter().map(|f| self.progression(f, &point)).try_vec()?;
            let is_separated = |seed: &Progression<F::Element>| {
                seed.cells.iter().zip(&seed.ratios).collect::<FxHashSet<_>>().len() == seed.cells.len()
            };
            if seeds.iter().all(is_separated) {
                return Ok(Some((point, seeds)));
            }
        }
        Ok(None)
    }

    fn solve(&self, seed: &Progression<F::Element>, samples: &[Bivariate<F>]) -> Result<Option<Sparse<F::Element>>> {
        let (ring, field) = (self.ring, self.ring.base);
        let mut result = Sparse { variables: seed.f.variables + 1, exponents: Vec::new(), coefficients: Vec::new() };
        let mut terms = seed.f.monomials().zip(&seed.ratios);
        let mut start = 0;
        for group in seed.cells.chunk_by(PartialEq::eq) {
            let values: Vec<Dense<F>> =
                samples.iter().take(group.len() + 1).map(|f| ring.column(f, group[0])).collect();
            let vanishing = ring.with_roots(&seed.ratios[start..][..group.len()]);
            start += group.len();
            if values.len() > group.len() && !ring.combine(&vanishing, &values).is_empty() {
                return Ok(None);
            }
            for (monomial, node) in terms.by_ref().take(group.len()) {
                ring.watch.check()?;
                let in_y = ring.scale(&ring.combine(&ring.lagrange(&vanishing, node)?, &values), &field.inverse(node)?);
                for (power, coefficient) in in_y.into_iter().enumerate().rev().filter(|(_, c)| !field.is_zero(c)) {
                    result.exponents.extend(monomial.iter().chain(&[power as u32]));
                    result.coefficients.push(coefficient);
                }
            }
        }
        Ok((!result.coefficients.is_empty()).then_some(result))
    }
}
