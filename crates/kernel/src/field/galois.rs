//! Finite fields of fewer than 2^63 elements. An element is a word whose digits in base p are its coefficients;
//! in a small field, tables of logarithms and Zech logarithms do the arithmetic.

use std::sync::OnceLock;

use super::{Arithmetic, Field, PrimeField, Scalar};
use crate::number::{Integer, Random};
use crate::{Error, Result};

/// Up to this order, an element and its logarithm each fit in 16 bits, and the tables in the cache.
const TABLE_LIMIT: u64 = 1 << 16;

type Digits = [u32; 64];

#[derive(Debug)]
pub struct Galois {
    prime: PrimeField,
    order: u64,
    /// The generator to the power of the degree, in lower powers.
    wrap: Vec<u32>,
    /// In characteristic 2, the bits of the polynomial that the generator is a root of.
    modulus: u64,
    tables: Option<Tables>,
}

#[derive(Debug)]
struct Tables {
    logarithms: Vec<u16>,
    /// Two periods long, so that logarithms can be added without reducing.
    powers: Vec<u16>,
    /// 1 + g^k for each k, likewise.
    successors: Vec<u16>,
    /// The powers again, as sums.
    spread_powers: Vec<u32>,
    spread: Spread,
    /// Each element as a scalar, once it has been needed: sharing one is far cheaper than boxing another.
    scalars: Vec<OnceLock<Scalar>>,
}

/// In odd characteristic a *sum* has a bit field for each digit, with one bit to spare, so all digits add at once.
#[derive(Debug)]
struct Spread {
    bits: u32,
    prime: u64,
    /// The lowest bit of each field.
    ones: u64,
}

impl Spread {
    fn new(prime: PrimeField, degree: usize) -> Self {
        let bits = prime.prime().ilog2() + 2;
        Self { bits, prime: prime.prime().into(), ones: (0..degree).fold(0, |ones, _| ones << bits | 1) }
    }

    fn of(&self, digits: impl Iterator<Item = u32>) -> u64 {
        digits.zip(0..).fold(0, |sum, (digit, place)| sum | u64::from(digit) << (place * self.bits))
    }

    #[inline]
    fn add(&self, a: u64, b: u64) -> u64 {
        let top = self.bits - 1;
        let too_large = (a + b + self.ones * ((1 << top) - self.prime)) >> top & self.ones;
        a + b - too_large * self.prime
    }

    fn word(&self, sum: u64) -> u64 {
        let digit = |place: u32| sum >> (place * self.bits) & ((1 << self.bits) - 1);
        (0..self.ones.count_ones()).rev().fold(0, |word, place| word * self.prime + digit(place))
    }
}

impl Galois {
    /// The residues modulo a monic irreducible polynomial, if they fit.
    pub(crate) fn new(prime: PrimeField, modulus: &[u32]) -> Option<Self> {
        let degree = modulus.len() - 1;
        let order = u64::from(prime.prime()).checked_pow(degree.try_into().ok()?).filter(|&order| order < 1 << 63)?;
        let wrap = modulus[..degree].iter().map(|&c| prime.neg(c)).collect();
        let mut field = Self { prime, order, wrap, modulus: 0, tables: None };
        field.modulus = field.word(&field.wrap) | order;
        field.tables = (order <= TABLE_LIMIT).then(|| field.tabulate());
        Some(field)
    }

    fn tabulate(&self) -> Tables {
        let period = self.order - 1;
        let shorter: Vec<u64> = (2..=period).filter(|&d| period.is_multiple_of(d)).map(|d| period / d).collect();
        let generator = (1..self.order).find(|a| shorter.iter().all(|&exponent| self.pow(a, exponent) != 1));
        let generator = generator.expect("the units of a finite field are cyclic");
        let cycle = std::iter::successors(Some(1), |power| Some(self.mul(&generator, power))).take(period as usize);
        let powers: Vec<u16> = cycle.map(|power| power as u16).collect();
        let mut logarithms = vec![0; self.order as usize];
        powers.iter().enumerate().for_each(|(logarithm, &power)| logarithms[usize::from(power)] = logarithm as u16);
        let successors: Vec<u16> = powers.iter().map(|&power| self.add(&power.into(), &1) as u16).collect();
        let spread = Spread::new(self.prime, self.degree());
        let as_sum = |&power: &u16| if self.is_binary() { 0 } else { spread.of(self.digits(power.into())) as u32 };
        let spread_powers = powers.iter().map(as_sum).collect::<Vec<u32>>().repeat(2);
        let scalars = vec![OnceLock::new(); self.order as usize];
        Tables {
            logarithms,
            powers: powers.repeat(2),
            successors: successors.repeat(2),
            spread_powers,
            spread,
            scalars,
        }
    }

    /// The tables, if sums are [spread](Spread).
    #[inline]
    fn spreading(&self) -> Option<&Tables> {
        self.tables.as_ref().filter(|_| !self.is_binary())
    }

    pub(crate) fn degree(&self) -> usize {
        self.wrap.len()
    }

    /// Whether the characteristic is 2.
    pub(crate) fn is_binary(&self) -> bool {
        self.prime.prime() == 2
    }

    /// Whether a product takes only a few instructions.
    pub(crate) fn is_quick(&self) -> bool {
        self.is_binary() || self.tables.is_some()
    }

    /// In characteristic 2, the product with the generator.
    #[inline]
    pub(crate) fn doubled(&self, word: u64) -> u64 {
        (word << 1) ^ ((word >> (self.degree() - 1)) * self.modulus)
    }

    /// The coefficients, lowest first.
    pub(crate) fn digits(&self, mut word: u64) -> impl Iterator<Item = u32> {
        let prime = u64::from(self.prime.prime());
        (0..self.wrap.len()).map(move |_| {
            let digit = word % prime;
            word /= prime;
            digit as u32
        })
    }

    pub(crate) fn word(&self, digits: &[u32]) -> u64 {
        digits.iter().rev().fold(0, |word, &digit| word * u64::from(self.prime.prime()) + u64::from(digit))
    }

    fn gather(&self, digits: impl Iterator<Item = u32>) -> Digits {
        let mut gathered = [0; 64];
        gathered.iter_mut().zip(digits).for_each(|(slot, digit)| *slot = digit);
        gathered
    }

    fn long_sum(&self, a: u64, b: u64) -> u64 {
        let sums = self.digits(a).zip(self.digits(b)).map(|(a, b)| self.prime.add(a, b));
        self.word(&self.gather(sums)[..self.wrap.len()])
    }

    fn long_product(&self, a: u64, b: u64) -> u64 {
        let degree = self.wrap.len();
        if self.is_binary() {
            return (0..64 - a.leading_zeros())
                .rev()
                .fold(0, |product, bit| self.doubled(product) ^ ((a >> bit & 1) * b));
        }
        // Since p^degree fits in 63 bits, so do 2·degree products of digits.
        let (b, mut sums) = (self.gather(self.digits(b)), [0u64; 80]);
        let add = |sums: &mut [u64], factor: u32, digits: &[u32]| {
            sums.iter_mut().zip(digits).for_each(|(sum, &digit)| *sum += u64::from(factor) * u64::from(digit));
        };
        self.digits(a).enumerate().filter(|term| term.1 > 0).for_each(|(i, a)| add(&mut sums[i..], a, &b[..degree]));
        for shift in (0..degree - 1).rev() {
            let top = self.prime.reduce(sums[shift + degree]);
            add(&mut sums[shift..], top, &self.wrap);
        }
        self.word(&self.gather(sums[..degree].iter().map(|&sum| self.prime.reduce(sum)))[..degree])
    }
}

impl Arithmetic for Galois {
    type Element = u64;
    type Sum = u64;

    fn element(&self, scalar: &Scalar) -> u64 {
        scalar.downcast().copied().unwrap_or_else(|| scalar.residue().into())
    }

    fn scalar(&self, &word: &u64) -> Scalar {
        match &self.tables {
            _ if word < u64::from(self.prime.prime()) => Scalar::from_residue(word as u32),
            Some(tables) => tables.scalars[word as usize].get_or_init(|| Scalar::other(word)).clone(),
            None => Scalar::other(word),
        }
    }

    fn integer(&self, value: u64) -> u64 {
        self.prime.reduce(value).into()
    }

    #[inline]
    fn add(&self, &a: &u64, &b: &u64) -> u64 {
        match &self.tables {
            _ if self.is_binary() || a == 0 || b == 0 => a ^ b,
            Some(tables) => {
                let [low, high] = [a, b].map(|word| usize::from(tables.logarithms[word as usize]));
                self.mul(&a, &tables.successors[high + self.order as usize - 1 - low].into())
            }
            None => self.long_sum(a, b),
        }
    }

    fn neg(&self, a: &u64) -> u64 {
        if self.is_binary() { *a } else { self.mul(&(self.prime.prime() - 1).into(), a) }
    }

    #[inline]
    fn mul(&self, &a: &u64, &b: &u64) -> u64 {
        match &self.tables {
            _ if a == 0 || b == 0 => 0,
            Some(Tables { logarithms, powers, .. }) => {
                powers[usize::from(logarithms[a as usize]) + usize::from(logarithms[b as usize])].into()
            }
            None => self.long_product(a, b),
        }
    }

    fn inverse(&self, &a: &u64) -> Result<u64> {
        match &self.tables {
            _ if a == 0 => Err(Error::DivisionByZero),
            Some(tables) => {
                Ok(tables.powers[self.order as usize - 1 - usize::from(tables.logarithms[a as usize])].into())
            }
            None => Ok(self.pow(&a, self.order - 2)),
        }
    }

    fn widen(&self, &a: &u64) -> u64 {
        self.spreading().map_or(a, |tables| tables.spread.of(self.digits(a)))
    }

    #[inline]
    fn add_mul(&self, sum: &mut u64, &a: &u64, &b: &u64) {
        *sum = match self.spreading() {
            _ if a == 0 || b == 0 => return,
            Some(Tables { logarithms, spread_powers, spread, .. }) => {
                let logarithm = usize::from(logarithms[a as usize]) + usize::from(logarithms[b as usize]);
                spread.add(*sum, spread_powers[logarithm].into())
            }
            None => self.add(sum, &self.mul(&a, &b)),
        }
    }

    #[inline]
    fn reduce(&self, &sum: &u64) -> u64 {
        self.spreading().map_or(sum, |tables| tables.spread.word(sum))
    }
}

impl Field for Galois {
    fn order(&self) -> Option<Integer> {
        Some(self.order.into())
    }

    fn random(&self, random: &mut Random, _: u32) -> u64 {
        random.below(self.order)
    }
}
