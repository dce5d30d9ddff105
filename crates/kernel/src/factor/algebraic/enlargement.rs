//! Extensions of a finite field that has too few points to evaluate at.

use std::collections::HashMap;
use std::sync::{LazyLock, Mutex, PoisonError};

use super::field::{AlgebraicField, with_field};
use crate::compact::TryVec;
use crate::factor::dense::Univariate;
use crate::field::{Arithmetic, Domain, Field, Galois, PrimeField, Scalar};
use crate::number::Random;
use crate::poly::{MonomialOrder, Polynomial, Ring};
use crate::{Error, Result, Watch};

/// Extensions of prime fields by their prime and degree, because tabulating one costs more than a small gcd.
static KNOWN: LazyLock<Mutex<HashMap<(u32, u32), Domain>>> = LazyLock::new(Mutex::default);

/// Up to about 2^12 elements, a larger field costs nothing more and is less often unlucky.
const FREE_BITS: f64 = 12.5;

/// A Galois field of at most so many bits is embedded by a table in one whose elements are words too.
const EMBEDDED_BITS: u64 = 11;

pub(crate) struct Enlargement {
    domain: Domain,
    base: Domain,
    /// The dimension over the base.
    degree: u32,
    /// If the two fields are both made from ZZ/p, rather than one from the other.
    embedding: Option<Embedding>,
}

/// The image of each element of a Galois field, by its word, and the way back.
struct Embedding {
    images: Vec<Scalar>,
    sources: HashMap<Scalar, Scalar>,
}

impl Embedding {
    /// Sends the generator to a root of its minimal polynomial.
    fn new(from: &AlgebraicField, words: &Galois, to: &Galois, watch: &Watch) -> Result<Self> {
        let line = Univariate::new(to, watch);
        let root = to.neg(&line.finite_factors(&line.read(&from.relations()[0], 0)?)?[0][0]);
        let all = 0..words.order().and_then(|order| order.to_i64()).expect("a small field") as u64;
        let image = |word| to.scalar(&line.evaluate(&Vec::from_iter(words.digits(word).map(u64::from)), &root));
        let images = Vec::from_iter(all.clone().map(image));
        Ok(Self { sources: images.iter().cloned().zip(all.map(|word| words.scalar(&word))).collect(), images })
    }
}

impl Enlargement {
    /// A field of at least 2^`bits` elements: the domain itself, if that is infinite or large enough.
    pub fn new(base: &Domain, bits: u32, watch: &Watch) -> Result<Self> {
        watch.check()?;
        base.check()?;
        let Some(order) = base.order().filter(|order| order.bits() <= u64::from(bits)) else {
            if base.order().is_none() && !base.characteristic().is_zero() {
                return Err(unsupported_field());
            }
            return Ok(Self { domain: base.clone(), base: base.clone(), degree: 1, embedding: None });
        };
        let degree = (f64::from(bits) / order.log2()).ceil().max((FREE_BITS / order.log2()).floor()).max(2.0) as u32;
        let (fits_a_word, mut embedding) = (order.pow(degree).bits() < 63, None);
        let domain = match (base, base.downcast::<AlgebraicField>().zip(base.words())) {
            (Domain::Prime(prime), _) if fits_a_word => known_extension(*prime, degree)?,
            (_, Some((field, words))) if fits_a_word && order.bits() <= EMBEDDED_BITS => {
                let Domain::Prime(prime) = field.ring().domain() else {
                    unreachable!("words are digits modulo a prime")
                };
                let domain = known_extension(*prime, degree * field.degree() as u32)?;
                embedding = Some(Embedding::new(field, words, domain.words().expect("it fits a word"), watch)?);
                domain
            }
            _ => extension(base, degree, watch)?,
        };
        Ok(Self { domain, base: base.clone(), degree, embedding })
    }

    pub fn domain(&self) -> &Domain {
        &self.domain
    }

    fn field(&self) -> Option<&AlgebraicField> {
        self.domain.downcast().filter(|_| self.degree > 1)
    }

    pub fn up(&self, f: &Polynomial) -> Polynomial {
        if let Some((embedding, words)) = self.embedding.as_ref().zip(self.base.words()) {
            return f.map_coefficients(|_, c| embedding.images[words.element(&c) as usize].clone());
        }
        self.field().map_or_else(|| f.clone(), |field| f.map_coefficients(|_, c| field.constant(c)))
    }

    /// `None` if a coefficient lies outside the base field.
    pub fn down(&self, f: &Polynomial) -> Option<Polynomial> {
        let Some(field) = self.field() else { return Some(f.clone()) };
        let lowered = f.map_coefficients(|_, c| match &self.embedding {
            Some(embedding) => embedding.sources.get(&c).cloned().unwrap_or_default(),
            None => field.polynomial(&c).as_constant().unwrap_or_default(),
        });
        (lowered.len() == f.len()).then_some(lowered)
    }

    /// From the irreducible factors over the extension, those over the base: the products of Frobenius orbits.
    pub fn join_conjugates(&self, ring: &Ring, factors: &[Polynomial], watch: &Watch) -> Result<Vec<Polynomial>> {
        if self.degree == 1 {
            return Ok(factors.to_vec());
        }
        let order = self.base.order().and_then(|order| order.to_i64()).expect("a small field") as u64;
        let frobenius = |c: Scalar| Arithmetic::pow(&self.domain, &c, order);
        let mut pending = factors.iter().map(|f| ring.monic(f)).try_vec()?;
        let mut joined = Vec::new();
        while let Some(first) = pending.pop() {
            let conjugate =
                |f: &Polynomial| Some(f.map_coefficients(|_, c| frobenius(c))).filter(|next| *next != first);
            // An unfinished power would never close the orbit.
            let orbit =
                Vec::from_iter(std::iter::successors(Some(first.clone()), conjugate).take(self.degree as usize));
            pending.retain(|f| !orbit.contains(f));
            joined.push(self.down(&ring.product(&orbit, watch)?).expect("Frobenius fixes the product of an orbit"));
        }
        Ok(joined)
    }
}

fn known_extension(prime: PrimeField, degree: u32) -> Result<Domain> {
    let mut known = KNOWN.lock().unwrap_or_else(PoisonError::into_inner);
    if let std::collections::hash_map::Entry::Vacant(slot) = known.entry((prime.prime(), degree)) {
        slot.insert(extension(&Domain::Prime(prime), degree, &Watch::default())?);
    }
    Ok(known[&(prime.prime(), degree)].clone())
}

fn extension(base: &Domain, degree: u32, watch: &Watch) -> Result<Domain> {
    let ring = Ring::new(base.clone(), MonomialOrder::lex(1));
    AlgebraicField::domain(&ring, &[random_irreducible(&ring, degree, watch)?], watch)
}

/// A monic irreducible polynomial in the one variable of a ring over a finite field.
pub fn random_irreducible(ring: &Ring, degree: u32, watch: &Watch) -> Result<Polynomial> {
    with_field!(ring.domain(), |field| {
        let (line, mut random) = (Univariate::new(field, watch), Random::new(0));
        loop {
            let candidate: Vec<_> = (0..degree).map(|_| field.random(&mut random, 0)).chain(line.one()).collect();
            if line.is_irreducible(&candidate)? {
                return Ok(line.write(&candidate, ring, 0));
            }
        }
    })
}

pub fn unsupported_field() -> Error {
    Error::invalid(
        "gbs cannot factor over the fractions of a quotient ring, or an infinite extension field in characteristic p",
    )
}
