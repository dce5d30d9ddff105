//! Arithmetic modulo p in eight lanes. Residues are signed and at most p/2, so four products fit beside a
//! running sum, and one conditional correction then keeps that sum within 2^62.

use super::PrimeField;
use super::simd::{LANES, Lanes, Task, Vector};

/// How many products may be added between two calls of [`Modulus::fold`].
pub(crate) const PRODUCTS_PER_FOLD: usize = 4;

#[derive(Clone, Copy)]
pub(crate) struct Modulus<V> {
    is_two: bool,
    zero: V,
    prime: V,
    /// p⁻¹ modulo 2^32, and 2^64 modulo p, for Montgomery's reduction.
    inverse: V,
    radix_squared: V,
    /// The largest multiple of p up to 2^62, and its negative.
    multiples: [V; 2],
    /// p, −p and ⌊p/2⌋ in the high halves.
    raised: [V; 3],
}

/// The numbers in a [`Modulus`].
const CONSTANTS: usize = 8;

#[inline(always)]
fn constants(field: PrimeField) -> [i64; CONSTANTS] {
    let (odd, prime) = (field.prime() | 1, i64::from(field.prime()));
    let inverse = (0..4).fold(odd, |x, _| x.wrapping_mul(2u32.wrapping_sub(odd.wrapping_mul(x))));
    let radix = field.reduce(1 << 32);
    let multiple = (1 << 62) - i64::from(field.reduce(1 << 62));
    let radix_squared = field.symmetric(field.mul(radix, radix));
    [prime, inverse.into(), radix_squared, multiple, -multiple, prime << 32, -prime << 32, (prime / 2) << 32]
}

/// A [`Modulus`] with an odd prime for each lane, ready to be loaded.
pub(crate) struct Moduli([Lanes; CONSTANTS]);

impl Moduli {
    pub fn new(fields: [PrimeField; LANES]) -> Self {
        let each = fields.map(constants);
        Self(std::array::from_fn(|place| Lanes(each.map(|lane| lane[place]))))
    }

    #[inline(always)]
    pub fn load<V: Vector>(&self) -> Modulus<V> {
        let [prime, inverse, radix_squared, above, below, raised, lowered, half] = &self.0;
        Modulus {
            is_two: false,
            zero: V::load(&Lanes::default()),
            prime: V::load(prime),
            inverse: V::load(inverse),
            radix_squared: V::load(radix_squared),
            multiples: [V::load(above), V::load(below)],
            raised: [V::load(raised), V::load(lowered), V::load(half)],
        }
    }
}

impl<V: Vector> Modulus<V> {
    #[inline(always)]
    pub fn new(field: PrimeField) -> Self {
        let moduli = Moduli(constants(field).map(|constant| Lanes([constant; LANES])));
        Self { is_two: field.prime() == 2, ..moduli.load() }
    }

    /// A congruent sum within 2^62.
    #[inline(always)]
    pub fn fold(&self, sum: V) -> V {
        sum.add(sum.pick_by_sign(self.multiples[0], self.multiples[1]))
    }

    /// The residues of least absolute value, in the low halves, of sums within 2^62.
    #[inline(always)]
    pub fn reduce(&self, sum: V) -> V {
        if self.is_two {
            return V::load(&Lanes(sum.store().0.map(|lane| lane & 1)));
        }
        let raised = self.clear_low(self.clear_low(sum).high().mul(self.radix_squared));
        let positive = raised.add(raised.pick_by_sign(self.raised[0], self.zero));
        positive.add(self.raised[2].sub(positive).pick_by_sign(self.raised[1], self.zero)).high()
    }

    /// Subtracts the multiple of p that clears the low half.
    #[inline(always)]
    fn clear_low(&self, sum: V) -> V {
        sum.sub(sum.mul(self.inverse).mul(self.prime))
    }
}

impl PrimeField {
    /// The residue in the signed form that lanes hold.
    #[inline]
    pub(crate) fn signed(&self, residue: u32) -> i32 {
        self.symmetric(residue) as i32
    }

    #[inline]
    pub(crate) fn unsigned(&self, signed: i32) -> u32 {
        (signed + ((signed >> 31) & self.prime() as i32)) as u32
    }

    #[inline]
    pub(crate) fn reduce_signed(&self, value: i64) -> u32 {
        let residue = self.reduce(value.unsigned_abs());
        if value < 0 { self.neg(residue) } else { residue }
    }
}

/// The dot product of each row with the vector, all in signed residues.
pub(super) struct Dots<'a, Rows> {
    pub field: PrimeField,
    pub rows: Rows,
    pub vector: &'a [i32],
}

impl<'a, Rows: Iterator<Item = &'a [i32]>> Task for Dots<'_, Rows> {
    type Output = Vec<i32>;

    #[inline(always)]
    fn run<V: Vector>(self) -> Vec<i32> {
        let modulus = Modulus::<V>::new(self.field);
        let mut dots = Vec::with_capacity(self.rows.size_hint().0);
        for row in self.rows {
            let ((left, left_rest), (right, right_rest)) = (row.as_chunks(), self.vector[..row.len()].as_chunks());
            let mut sum = modulus.zero;
            for (left, right) in left.chunks(PRODUCTS_PER_FOLD).zip(right.chunks(PRODUCTS_PER_FOLD)) {
                let mut products = modulus.zero;
                for (a, b) in left.iter().zip(right) {
                    products = products.add(V::widen(a).mul(V::widen(b)));
                }
                sum = modulus.fold(sum.add(products));
            }
            let whole: i64 = modulus.reduce(sum).store().0.iter().map(|&lane| i64::from(lane as i32)).sum();
            let rest: i64 = left_rest.iter().zip(right_rest).map(|(&a, &b)| i64::from(a) * i64::from(b)).sum();
            dots.push(self.field.signed(self.field.reduce_signed(whole + rest)));
        }
        dots
    }
}
