//! Generators whose coefficients are polynomials, and their basis at any point.

use std::hash::BuildHasher;

use rustc_hash::{FxBuildHasher, FxHashMap};

use crate::compact::TryVec;
use crate::factor::fields::flatten;
use crate::field::simd::LANES;
use crate::field::{Abreast, Arithmetic, PrimeField, Scalar, Signed};
use crate::groebner::lift::align;
use crate::groebner::{Chain, ChainTrace, Coefficients};
use crate::number::Random;
use crate::poly::{Polynomial, Ring, Terms};
use crate::{Result, Watch};

/// A residue for each generator of the field.
#[derive(Clone)]
pub(super) struct Point {
    pub field: PrimeField,
    pub coordinates: Vec<u32>,
}

pub(super) struct Family {
    chain: Chain,
    /// The generators in the variables and then the field's generators, with integer coefficients.
    pub flat: Vec<Polynomial>,
    /// The monomials of each in the variables alone.
    outlines: Vec<Polynomial>,
    /// The distinct monomials in the field's generators.
    inner: Vec<Vec<u32>>,
    /// For each flat term, the place of its monomial in the outline, and in `inner`.
    places: Vec<Vec<(usize, usize)>>,
    seed: u64,
}

/// The family modulo a prime.
pub(super) struct Reduced<'a> {
    family: &'a Family,
    pub field: PrimeField,
    residues: Vec<Vec<u32>>,
}

/// The coefficients of the basis at a point, solved from nothing.
pub(super) struct Witness {
    pub point: Point,
    pub values: Vec<u32>,
}

impl Family {
    pub fn new(ring: &Ring, generators: &[Polynomial], eliminated: usize) -> Result<Self> {
        let chain = Chain::new(ring, generators, eliminated)?;
        let source = ring.with_order(chain.source.order().clone());
        let outlines = Vec::from_iter(generators.iter().filter(|f| !f.is_zero()).map(|f| source.reorder(f)));
        let (flat_ring, flat) = flatten(&source, &outlines)?.expect("the field is an extension");
        let flat = flat[..outlines.len()].iter().map(|f| flat_ring.primitive(f)).try_vec()?;

        let (mut inner, mut known) = (Vec::new(), FxHashMap::default());
        let mut places = Vec::new();
        for (f, outline) in flat.iter().zip(&outlines) {
            let mut place = 0;
            let of_term = |monomial| {
                let (outer, tail) = <[u32]>::split_at(monomial, ring.variables());
                place += usize::from(outer != outline.monomial(place));
                let index = *known.entry(tail).or_insert_with(|| {
                    inner.push(tail.to_vec());
                    inner.len() - 1
                });
                (place, index)
            };
            places.push(f.monomials().map(of_term).collect());
        }
        let seed = FxBuildHasher.hash_one(&flat);
        Ok(Self { chain, flat, outlines, inner, places, seed })
    }

    /// The choices modulo a prime, which depend on nothing else but the input and the attempt.
    pub fn random(&self, field: PrimeField, attempt: u64) -> Random {
        Random::new(self.seed ^ Random::new(attempt << 32 | u64::from(field.prime())).word())
    }

    pub fn modulo(&self, field: PrimeField) -> Reduced<'_> {
        let residues = self.flat.iter().map(|f| f.coefficients().map(|c| field.element(&c)).collect()).collect();
        Reduced { family: self, field, residues }
    }

    /// The generators at a point; `None` if a coefficient vanishes there.
    fn at(&self, point: &Point) -> Option<Vec<Polynomial>> {
        let generator = |(f, row): (&Polynomial, Vec<u32>)| {
            let scalars = row.iter().map(|&c| Scalar::from_residue(c));
            (!row.contains(&0)).then(|| f.with_coefficients(scalars.collect()))
        };
        self.outlines
            .iter()
            .zip(self.modulo(point.field).generators(&point.field, &point.coordinates))
            .map(generator)
            .collect()
    }

    /// `None` at a point that is seen to be unlucky.
    pub fn learn(&self, point: &Point, watch: &Watch) -> Result<Option<ChainTrace>> {
        self.at(point).map(|generators| self.chain.learn(&generators, point.field, watch)).transpose()
    }

    /// `None` if the basis at this point has another shape than the trace's, or is not what the trace gives there.
    pub fn witness(&self, trace: &ChainTrace, point: Point, watch: &Watch) -> Result<Option<Witness>> {
        let Some(values) = self.modulo(point.field).values(trace, &point.coordinates, watch)? else { return Ok(None) };
        let Some(generators) = self.at(&point) else { return Ok(None) };
        let solved = align(&trace.shape, &self.chain.solve(&generators, point.field, watch)?, true);
        Ok(solved.is_some_and(|solved| solved.concat() == values).then_some(Witness { point, values }))
    }
}

impl Reduced<'_> {
    fn generators<A: Arithmetic>(&self, ring: &A, coordinates: &[A::Element]) -> Vec<Vec<A::Element>> {
        let Family { outlines, inner, places, .. } = self.family;
        let values = Vec::from_iter(inner.iter().map(|monomial| value_at(ring, monomial, coordinates)));
        let generator = |number: usize| {
            let mut sums = vec![A::Sum::default(); outlines[number].len()];
            for (&(place, index), &residue) in places[number].iter().zip(&self.residues[number]) {
                ring.add_mul(&mut sums[place], &ring.integer(residue.into()), &values[index]);
            }
            sums.iter().map(|sum| ring.reduce(sum)).collect()
        };
        (0..outlines.len()).map(generator).collect()
    }

    /// The coefficients of the basis at a point in a ring over the prime field; `None` if it does not follow the trace.
    pub fn values_in<F: Coefficients>(
        &self,
        ring: &F,
        trace: &ChainTrace,
        coordinates: &[F::Element],
        watch: &Watch,
    ) -> Result<Option<Vec<F::Element>>> {
        watch.check()?;
        let tails = trace.replay(ring, self.generators(ring, coordinates), watch)?;
        Ok(tails.map(|tails| tails.into_iter().flatten().collect()))
    }

    pub fn values(&self, trace: &ChainTrace, coordinates: &[u32], watch: &Watch) -> Result<Option<Vec<u32>>> {
        let signed = Signed::new(self.field, watch);
        let coordinates = Vec::from_iter(coordinates.iter().map(|&coordinate| self.field.signed(coordinate)));
        Ok(self.values_in(&signed, trace, &coordinates, watch)?.map(|values| signed.unsigned(&values)))
    }

    /// The values at many points, eight at a time where that is quicker.
    pub fn all_values(&self, trace: &ChainTrace, points: &[Vec<u32>], watch: &Watch) -> Result<Vec<Option<Vec<u32>>>> {
        let (ring, effort) = (Abreast::new([self.field; LANES], watch), trace.effort);
        let mut all = Vec::with_capacity(points.len());
        for points in points.chunks(LANES) {
            let abreast =
                |place: usize| std::array::from_fn(|lane| self.field.signed(points[lane % points.len()][place]));
            if effort.suits_abreast()
                && effort.abreast * (LANES as u64) < effort.alone * points.len() as u64
                && let Some(values) =
                    self.values_in(&ring, trace, &Vec::from_iter((0..points[0].len()).map(abreast)), watch)?
            {
                all.extend((0..points.len()).map(|lane| Some(ring.lane(lane, &values))));
            } else {
                all.extend(points.iter().map(|point| self.values(trace, point, watch)).try_vec()?);
            }
        }
        Ok(all)
    }
}

impl Witness {
    /// Whether the bundles give every coefficient its value.
    pub fn bears_out(&self, bundles: &[Polynomial]) -> bool {
        let Point { field, coordinates } = &self.point;
        // For each coefficient, its numerator and denominator.
        let mut fractions = vec![(0, 0); self.values.len()];
        for bundle in bundles {
            let mut denominator = 0;
            for (label, c) in bundle.terms() {
                let term = field.mul(field.element(&c), value_at(field, &label[1..], coordinates));
                match (label[0] as usize).checked_sub(1) {
                    None => denominator = field.add(denominator, term),
                    Some(index) => fractions[index] = (field.add(fractions[index].0, term), denominator),
                }
            }
        }
        let agrees = |(&(above, below), &value)| below != 0 && above == field.mul(value, below);
        fractions.iter().zip(&self.values).all(agrees)
    }
}

pub(super) fn value_at<A: Arithmetic>(ring: &A, monomial: &[u32], coordinates: &[A::Element]) -> A::Element {
    let factors = monomial.iter().zip(coordinates).filter(|(exponent, _)| **exponent > 0);
    let powers = factors.map(|(&exponent, coordinate)| ring.pow(coordinate, exponent.into()));
    powers.reduce(|a, b| ring.mul(&a, &b)).unwrap_or_else(|| ring.one())
}

/// Appends a term to a bundle.
pub(super) fn push_term(bundle: &mut Terms, number: usize, monomial: &[u32], residue: u32) {
    if residue != 0 {
        bundle.exponents.push(number as u32);
        bundle.push(monomial, Scalar::from_residue(residue));
    }
}

/// The basis with this shape, whose coefficients `quotient` makes from a numerator and a denominator in `ring`.
pub(super) fn assemble(
    shape: &[Polynomial],
    bundles: &[Polynomial],
    ring: &Ring,
    quotient: &dyn Fn(Polynomial, &Polynomial) -> Result<Scalar>,
) -> Result<Vec<Polynomial>> {
    let mut coefficients = vec![Scalar::ZERO; shape.iter().map(|f| f.len() - 1).sum()];
    for bundle in bundles {
        let (terms, mut denominator) = (Vec::from_iter(bundle.terms()), Polynomial::ZERO);
        for part in terms.chunk_by(|a, b| a.0[0] == b.0[0]) {
            let f = ring.from_terms(part.iter().map(|(label, c)| (&label[1..], c.clone())));
            match (part[0].0[0] as usize).checked_sub(1) {
                None => denominator = f,
                Some(index) => coefficients[index] = quotient(f, &denominator)?,
            }
        }
    }
    let mut coefficients = coefficients.into_iter();
    let element = |f: &Polynomial| {
        f.with_coefficients([Scalar::ONE].into_iter().chain(coefficients.by_ref().take(f.len() - 1)).collect())
    };
    Ok(shape.iter().map(element).collect())
}
