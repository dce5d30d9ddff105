//! The product of eight prime fields, which may be the same. Work that follows one pattern at many primes, or at many
//! points, shares all its bookkeeping in this ring, and fills every lane however little there is to do at once.

use std::array::from_fn;

use super::lanes::{Moduli, PRODUCTS_PER_FOLD};
use super::simd::{LANES, Lanes, Task, Vector, dispatch};
use super::{Arithmetic, PrimeField, Scalar, Signed};
use crate::instructions::Supported;
use crate::{Error, Result, Watch};

/// A signed residue for each field.
pub(crate) type Octet = [i32; LANES];

pub(crate) struct Abreast {
    pub fields: [PrimeField; LANES],
    pub moduli: Moduli,
    pub simd: Supported,
    lanes: [Signed; LANES],
}

impl Abreast {
    /// The primes are odd.
    pub fn new(fields: [PrimeField; LANES], watch: &Watch) -> Self {
        Self { fields, moduli: Moduli::new(fields), simd: watch.simd(), lanes: fields.map(|f| Signed::new(f, watch)) }
    }

    /// The residues of some elements in one of the fields.
    pub fn lane<'a>(&self, lane: usize, elements: impl IntoIterator<Item = &'a Octet>) -> Vec<u32> {
        elements.into_iter().map(|element| self.fields[lane].unsigned(element[lane])).collect()
    }
}

impl Arithmetic for Abreast {
    type Element = Octet;
    type Sum = [i64; LANES];

    fn element(&self, scalar: &Scalar) -> Octet {
        scalar.downcast().copied().unwrap_or_else(|| self.lanes.map(|lane| lane.element(scalar)))
    }

    fn scalar(&self, &element: &Octet) -> Scalar {
        Scalar::other(element)
    }

    fn integer(&self, value: u64) -> Octet {
        self.lanes.map(|lane| lane.integer(value))
    }

    fn one(&self) -> Octet {
        [1; LANES]
    }

    fn add(&self, a: &Octet, b: &Octet) -> Octet {
        from_fn(|i| self.lanes[i].add(&a[i], &b[i]))
    }

    fn neg(&self, a: &Octet) -> Octet {
        a.map(|a| -a)
    }

    fn mul(&self, a: &Octet, b: &Octet) -> Octet {
        self.dot(std::slice::from_ref(a), std::slice::from_ref(b))
    }

    /// In one field, the inverse of the product gives all eight.
    fn inverse(&self, a: &Octet) -> Result<Octet> {
        if a.contains(&0) {
            return Err(Error::DivisionByZero);
        }
        let (field, units): (_, [u32; LANES]) = (self.fields[0], from_fn(|i| self.fields[i].unsigned(a[i])));
        if self.fields != [field; LANES] {
            return Ok(from_fn(|i| self.fields[i].signed(self.fields[i].inverse(units[i]))));
        }
        let mut product = 1;
        let before = units.map(|unit| {
            let longer = field.mul(product, unit);
            std::mem::replace(&mut product, longer)
        });
        let (mut inverse, mut inverses) = (field.inverse(product), [0; LANES]);
        for i in (0..LANES).rev() {
            (inverses[i], inverse) = (field.signed(field.mul(inverse, before[i])), field.mul(inverse, units[i]));
        }
        Ok(inverses)
    }

    fn widen(&self, a: &Octet) -> Self::Sum {
        a.map(i64::from)
    }

    fn add_mul(&self, sum: &mut Self::Sum, a: &Octet, b: &Octet) {
        (0..LANES).for_each(|i| self.lanes[i].add_mul(&mut sum[i], &a[i], &b[i]));
    }

    fn reduce(&self, sum: &Self::Sum) -> Octet {
        from_fn(|i| self.lanes[i].reduce(&sum[i]))
    }

    fn dot(&self, a: &[Octet], b: &[Octet]) -> Octet {
        dispatch(self.simd, Dot { moduli: &self.moduli, a, b })
    }
}

struct Dot<'a> {
    moduli: &'a Moduli,
    a: &'a [Octet],
    b: &'a [Octet],
}

impl Task for Dot<'_> {
    type Output = Octet;

    #[inline(always)]
    fn run<V: Vector>(self) -> Octet {
        let (modulus, mut sum) = (self.moduli.load::<V>(), V::load(&Lanes::default()));
        for (left, right) in self.a.chunks(PRODUCTS_PER_FOLD).zip(self.b.chunks(PRODUCTS_PER_FOLD)) {
            for (a, b) in left.iter().zip(right) {
                sum = sum.add(V::widen(a).mul(V::widen(b)));
            }
            sum = modulus.fold(sum);
        }
        modulus.reduce(sum).store().0.map(|lane| lane as i32)
    }
}
