//! The quotient by a zero-dimensional ideal, with multiplication by one element.
//!
//! The *algebra* is the quotient as a vector space, whose basis is the standard monomials with 1 first. Multiplying
//! by the *element* is a matrix on it. The element's *minimal polynomial* is the first dependency among its powers;
//! its factors split the ideal, and if it is irreducible of the full degree, the algebra is a field.
//!
//! Over a finite field the dependency is found directly. Over QQ it is lifted from its images modulo primes, unless one
//! of them answers the caller's question by itself. An unlucky prime can only lower the degree, so the lifted
//! polynomial is the minimal one if it vanishes at the element.

use rustc_hash::FxHashMap;

use super::multiplication::{Matrix, SparseRow};
use crate::compact::TryVec;
use crate::factor::algebraic::with_field;
use crate::factor::dense::Univariate;
use crate::factor::univariate::{DegreeSums, factor_degrees};
use crate::factor::{factor, squarefree_part};
use crate::field::{Arithmetic, Domain, Integers, PrimeField, Scalar, Signed, minimal_polynomial};
use crate::groebner::lift::{Direct, Image, filled, lift_unless};
use crate::ideal::Ideal;
use crate::number::Integer;
use crate::poly::{MonomialOrder, Polynomial, Ring};
use crate::{Result, Watch, bytes};

/// Up to this dimension a lifted polynomial is proved, as exact evaluation still costs little beside the lift.
const PROVED_DIMENSION: usize = 48;
/// So many images are factored in the hope that their degrees prove irreducibility, which for some fields none do.
const IRREDUCIBILITY_TRIALS: usize = 12;

/// Whether an image of the minimal polynomial answers the caller's question.
type ImageTest<'a> = dyn FnMut(Univariate<PrimeField>, &[u32]) -> Result<bool> + 'a;

pub(super) struct Algebra<'a> {
    ring: &'a Ring,
    basis: &'a [Polynomial],
    /// The ring of the minimal polynomial.
    pub line: Ring,
    monomials: Vec<Polynomial>,
    /// The element times each standard monomial, times the `denominator`, which over QQ makes the entries integers.
    products: Vec<SparseRow<Scalar>>,
    denominator: Scalar,
    watch: &'a Watch,
}

impl<'a> Algebra<'a> {
    /// The ideal is proper, and over QQ or a finite field.
    pub fn new(ideal: &'a Ideal, element: &Polynomial, watch: &'a Watch) -> Result<Self> {
        let (ring, monomials) = (ideal.ring(), ideal.standard_monomials(watch)?);
        debug_assert!(monomials[0].is_one());
        watch.afford(bytes::SCALAR * (monomials.len() as f64).powi(2), "linear algebra on this many solutions")?;

        let products = monomials.iter().map(|monomial| ring.mul(monomial, element, watch));
        let products = ideal.normal_forms(&products.try_vec()?, watch)?;
        let cleared: Vec<(Integer, Polynomial)> = products.iter().map(|f| ring.clear_denominators(f)).collect();
        let denominator = cleared.iter().fold(Integer::ONE, |common, (own, _)| common.lcm(own));

        let columns: FxHashMap<&[u32], usize> = monomials.iter().map(|m| m.monomial(0)).zip(0..).collect();
        let row = |(own, f): &(Integer, Polynomial)| {
            let scaled = ring.scale(f, &denominator.div_exact(own).into());
            scaled.terms().map(|(monomial, c)| (columns[monomial], c)).collect()
        };
        let products = cleared.iter().map(row).collect();
        let line = Ring::new(ring.domain().clone(), MonomialOrder::lex(1));
        Ok(Self { ring, basis: ideal.basis(watch)?, line, monomials, products, denominator: denominator.into(), watch })
    }

    pub fn dimension(&self) -> usize {
        self.products.len()
    }

    /// The normal form of a primitive polynomial in the element, up to a constant.
    pub fn evaluate(&self, f: &Polynomial) -> Result<Polynomial> {
        let coordinates = match self.ring.domain() {
            Domain::Rationals => self.horner(&Integers, f)?,
            domain => with_field!(domain, |field| self.horner(field, f)?),
        };
        let terms = self.monomials.iter().map(|m| m.monomial(0)).zip(coordinates);
        self.ring.primitive(&self.ring.from_terms(terms.rev()))
    }

    /// Horner's rule without fractions: the value so far is held as its denominator followed by its numerators.
    fn horner<A: Arithmetic>(&self, ring: &A, f: &Polynomial) -> Result<Vec<Scalar>> {
        let (matrix, denominator) = (Matrix::new(ring, &self.products), ring.element(&self.denominator));
        let mut value = vec![ring.one()];
        value.resize(1 + self.dimension(), A::Element::default());
        for coefficient in Univariate::new(ring, self.watch).read(f, 0)?.iter().rev() {
            self.watch.check()?;
            let scale = ring.mul(&value[0], &denominator);
            value = matrix.applied_to(&value[1..]);
            ring.add_mul_reduced(&mut value[0], coefficient, &scale);
            value.insert(0, scale);
            ring.normalize(&mut value)?;
        }
        Ok(value[1..].iter().map(|c| ring.scalar(c)).collect())
    }

    /// The irreducible factors of the minimal polynomial; `None` if the element is seen to generate a field.
    pub fn factors(&self) -> Result<Option<Vec<(Polynomial, u32)>>> {
        let (mut sums, mut trials) = (DegreeSums::new(self.dimension()), 0..IRREDUCIBILITY_TRIALS);
        let minimal = self.minimal_polynomial(&mut |line, image| {
            if image.len() > self.dimension() && trials.next().is_some() && line.is_separable(image)? {
                sums.restrict(factor_degrees(&line.distinct_degrees(image)?));
            }
            Ok(sums.proves_irreducible())
        })?;
        minimal.map(|minimal| Ok(factor(&self.line, &minimal, self.watch)?.factors)).transpose()
    }

    /// Over QQ, `None` as soon as an image modulo a prime `suffices`.
    pub fn minimal_polynomial(&self, suffices: &mut ImageTest) -> Result<Option<Polynomial>> {
        match (self.ring.domain(), self.ring.domain().words()) {
            (Domain::Rationals, _) => self.lifted(suffices),
            (Domain::Prime(field), _) => self.directly(&Signed::new(*field, self.watch)),
            (_, Some(words)) => self.directly(words),
            (domain, None) => self.directly(domain),
        }
    }

    fn directly<A: Arithmetic>(&self, field: &A) -> Result<Option<Polynomial>> {
        Ok(self.image(field)?.map(|minimal| Univariate::new(field, self.watch).write(&minimal, &self.line, 0)))
    }

    /// The monic minimal polynomial over a finite field; `None` if the denominator vanishes there.
    fn image<A: Arithmetic>(&self, field: &A) -> Result<Option<Vec<A::Element>>> {
        let denominator = field.element(&self.denominator);
        if field.is_zero(&denominator) {
            return Ok(None);
        }
        let matrix = Matrix::new(field, &self.products).scaled(&field.inverse(&denominator)?);
        let times_element = |power: &[A::Element]| Ok(matrix.applied_to(power));
        minimal_polynomial(field, self.dimension(), self.dimension(), &times_element, self.watch)
    }

    fn lifted(&self, suffices: &mut ImageTest) -> Result<Option<Polynomial>> {
        let mut suffices = |field: PrimeField, shape: &[Polynomial], image: &Image| {
            let line = Univariate::new(&field, self.watch);
            let [minimal] = &filled(shape, image)[..] else { return Ok(false) };
            suffices(line, &line.read(minimal, 0)?)
        };
        Ok(lift_unless(self, &mut suffices, self.watch)?.and_then(|mut lifted| lifted.pop()))
    }
}

impl Direct for Algebra<'_> {
    fn inputs(&self) -> &[Polynomial] {
        self.basis
    }

    fn modulo(&self, field: PrimeField, watch: &Watch) -> Result<Vec<Polynomial>> {
        Ok(Vec::from_iter(self.directly(&Signed::new(field, watch))?))
    }

    fn accepts(&self, lifted: &[Polynomial], watch: &Watch) -> Result<bool> {
        let [minimal] = lifted else { return Ok(false) };
        Ok(self.dimension() > PROVED_DIMENSION && !watch.certifies() || self.evaluate(minimal)?.is_zero())
    }
}

/// Seidenberg's lemma: an ideal with a square-free polynomial in each variable is radical.
pub(super) fn radical(ideal: &Ideal, watch: &Watch) -> Result<Ideal> {
    let (ring, mut current) = (ideal.ring(), ideal.clone());
    for variable in (0..ring.variables()).rev() {
        let is_univariate = |f: &&Polynomial| ring.support(f) == [variable];
        let missing = match current.basis(watch)?.iter().chain(ideal.generators()).find(is_univariate) {
            Some(f) => Some(current.normal_form(&squarefree_part(ring, f, watch)?, watch)?),
            None => Algebra::new(&current, &ring.variable(variable), watch)?.squarefree_relation()?,
        };
        match missing {
            None => break,
            Some(f) if f.is_zero() => {}
            Some(f) => current = current.by_basis(watch)?.with([f]),
        }
    }
    Ok(current)
}

impl Algebra<'_> {
    /// The value at the element of the square-free part of its minimal polynomial.
    /// `None` if that part has the full degree, which shows that the ideal is radical.
    fn squarefree_relation(&self) -> Result<Option<Polynomial>> {
        let is_full = |degree: usize| degree == self.dimension();
        let minimal = self.minimal_polynomial(&mut |line, f| Ok(is_full(f.len() - 1) && line.is_separable(f)?))?;
        let Some(minimal) = minimal else { return Ok(None) };
        let part = squarefree_part(&self.line, &minimal, self.watch)?;
        match part.total_degree() {
            degree if is_full(degree as usize) => Ok(None),
            degree if degree == minimal.total_degree() => Ok(Some(Polynomial::ZERO)),
            _ => self.evaluate(&part).map(Some),
        }
    }
}
