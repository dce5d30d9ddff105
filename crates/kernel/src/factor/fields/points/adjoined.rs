//! ZZ/p[T]/(f): the image of a number field modulo any prime. It is a product of fields, in which a trace is replayed
//! at all the roots of f at once, wherever they lie.

use crate::factor::dense::{Univariate, trimmed};
use crate::field::{Arithmetic, PrimeField, Scalar};
use crate::groebner::Summed;
use crate::number::{Integer, Random};
use crate::{Error, Result, Watch};

pub(super) struct Adjoined<'a> {
    line: Univariate<'a, PrimeField>,
    modulus: &'a [u32],
    /// The remainders of the powers of T from the degree on.
    table: Vec<Vec<u32>>,
    /// 2^64 modulo p.
    radix: u64,
}

impl<'a> Adjoined<'a> {
    /// The modulus is monic, and not constant.
    pub fn new(field: &'a PrimeField, modulus: &'a [u32], watch: &'a Watch) -> Result<Self> {
        let (line, degree) = (Univariate::new(field, watch), modulus.len() - 1);
        let power = |exponent: usize| line.rem(&[vec![0; exponent], vec![1]].concat(), modulus);
        let table = (degree..2 * degree - 1).map(power).collect::<Result<_>>()?;
        Ok(Self { line, modulus, table, radix: field.pow(2, 64).into() })
    }

    fn residue(&self, sum: u128) -> u32 {
        let field = self.line.base;
        PrimeField::reduce(field, (sum >> 64) as u64 * self.radix + u64::from(PrimeField::reduce(field, sum as u64)))
    }
}

fn add_multiple(sums: &mut [u128], factor: u32, f: &[u32]) {
    sums.iter_mut().zip(f).for_each(|(sum, &c)| *sum += u128::from(u64::from(factor) * u64::from(c)));
}

impl Arithmetic for Adjoined<'_> {
    type Element = Vec<u32>;
    type Sum = Vec<u128>;

    fn element(&self, scalar: &Scalar) -> Vec<u32> {
        scalar.downcast().cloned().unwrap_or_else(|| trimmed(vec![self.line.base.element(scalar)]))
    }

    fn scalar(&self, element: &Vec<u32>) -> Scalar {
        Scalar::other(element.clone())
    }

    fn integer(&self, value: u64) -> Vec<u32> {
        trimmed(vec![self.line.base.integer(value)])
    }

    fn is_zero(&self, a: &Vec<u32>) -> bool {
        a.is_empty()
    }

    fn add(&self, a: &Vec<u32>, b: &Vec<u32>) -> Vec<u32> {
        self.line.add(a, b)
    }

    fn neg(&self, a: &Vec<u32>) -> Vec<u32> {
        self.line.sub(&[], a)
    }

    fn mul(&self, a: &Vec<u32>, b: &Vec<u32>) -> Vec<u32> {
        self.dot(std::slice::from_ref(a), std::slice::from_ref(b))
    }

    fn inverse(&self, a: &Vec<u32>) -> Result<Vec<u32>> {
        self.line.inverse_mod(a, self.modulus)?.ok_or(Error::DivisionByZero)
    }

    fn widen(&self, a: &Vec<u32>) -> Vec<u128> {
        a.iter().map(|&c| c.into()).collect()
    }

    fn add_mul(&self, sum: &mut Vec<u128>, a: &Vec<u32>, b: &Vec<u32>) {
        sum.resize(2 * self.modulus.len() - 3, 0);
        a.iter().enumerate().for_each(|(shift, &factor)| add_multiple(&mut sum[shift..], factor, b));
    }

    fn reduce(&self, sum: &Vec<u128>) -> Vec<u32> {
        let (low, high) = sum.split_at(sum.len().min(self.modulus.len() - 1));
        let mut low = low.to_vec();
        for (&sum, row) in high.iter().zip(&self.table).filter(|(sum, _)| **sum != 0) {
            add_multiple(&mut low, self.residue(sum), row);
        }
        trimmed(low.into_iter().map(|sum| self.residue(sum)).collect())
    }
}

impl Summed for Adjoined<'_> {
    /// Multipliers from the prime field are random enough.
    fn size(&self) -> Integer {
        self.line.base.prime().into()
    }

    fn any(&self, random: &mut Random) -> Vec<u32> {
        self.integer(random.word())
    }
}
