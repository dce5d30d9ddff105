//! Arithmetic modulo a fixed polynomial: remainders by a stored series inverse, and Brent-Kung composition.

use super::{Dense, Univariate, trimmed};
use crate::field::Arithmetic;
use crate::number::Integer;
use crate::{Result, bytes};

pub(crate) struct Modulus<'a, R: Arithmetic> {
    ring: Univariate<'a, R>,
    divisor: Dense<R>,
    /// The series inverse of the reversed divisor, if that is long enough to gain by it.
    reciprocal: Option<Dense<R>>,
}

/// The map g ↦ g(h), for one h and many g.
pub(crate) struct Composition<'a, R: Arithmetic> {
    modulus: &'a Modulus<'a, R>,
    baby_steps: Vec<Dense<R>>,
    giant_step: Dense<R>,
}

impl<'a, R: Arithmetic> Modulus<'a, R> {
    /// The divisor's leading coefficient is a unit.
    pub fn new(ring: Univariate<'a, R>, divisor: &[R::Element]) -> Result<Self> {
        let reciprocal = (divisor.len() >= ring.base.newton_threshold())
            .then(|| ring.series_inverse(&divisor.iter().rev().cloned().collect::<Vec<_>>(), divisor.len()));
        Ok(Self { ring, divisor: divisor.to_vec(), reciprocal: reciprocal.transpose()? })
    }

    pub fn div_rem(&self, f: &[R::Element]) -> Result<(Dense<R>, Dense<R>)> {
        let (ring, degree) = (self.ring, self.divisor.len() - 1);
        let Some(reciprocal) = self.reciprocal.as_ref().filter(|_| f.len() > degree) else {
            return ring.long_division(f, &self.divisor);
        };
        let (mut rest, mut quotient) = (f.to_vec(), vec![R::Element::default(); f.len() - degree]);
        while rest.len() > degree {
            ring.watch.check()?;
            let length = (rest.len() - degree).min(degree + 1);
            let shift = rest.len() - degree - length;
            let top: Dense<R> = rest.iter().rev().take(length).cloned().collect();
            let mut piece = ring.mul_truncated(&top, reciprocal, length);
            piece.resize(length, R::Element::default());
            piece.reverse();
            rest.truncate(shift + degree);
            let product = ring.mul_truncated(&piece, &self.divisor, degree);
            rest[shift..].iter_mut().zip(&product).for_each(|(a, b)| *a = ring.base.sub(a, b));
            quotient[shift..shift + length].clone_from_slice(&piece);
        }
        Ok((trimmed(quotient), trimmed(rest)))
    }

    pub fn reduce(&self, f: &[R::Element]) -> Result<Dense<R>> {
        Ok(self.div_rem(f)?.1)
    }

    pub fn mul(&self, f: &[R::Element], g: &[R::Element]) -> Result<Dense<R>> {
        self.reduce(&self.ring.mul(f, g))
    }

    pub fn pow(&self, base: &[R::Element], exponent: &Integer) -> Result<Dense<R>> {
        let (words, mut power) = (exponent.to_words(), self.ring.one());
        for bit in (0..exponent.bits() as usize).rev() {
            power = self.mul(&power, &power)?;
            if words[bit / 64] >> (bit % 64) & 1 == 1 {
                power = self.mul(&power, base)?;
            }
        }
        Ok(power)
    }

    /// Prepares to substitute `inner` into about `uses` polynomials.
    pub fn composition(&self, inner: &[R::Element], uses: usize) -> Result<Composition<'_, R>> {
        let count = (self.divisor.len() * uses).isqrt().clamp(1, self.divisor.len());
        self.ring.watch.afford(bytes::SCALAR * count as f64 * self.divisor.len() as f64, "factoring in this degree")?;
        let (mut baby_steps, mut giant_step) = (Vec::with_capacity(count), self.ring.one());
        for _ in 0..count {
            let next = self.mul(&giant_step, inner)?;
            baby_steps.push(std::mem::replace(&mut giant_step, next));
        }
        Ok(Composition { modulus: self, baby_steps, giant_step })
    }
}

impl<R: Arithmetic> Composition<'_, R> {
    pub fn apply(&self, outer: &[R::Element]) -> Result<Dense<R>> {
        let ring = self.modulus.ring;
        outer.chunks(self.baby_steps.len()).rev().try_fold(Vec::new(), |value, piece| {
            Ok(ring.add(&self.modulus.mul(&value, &self.giant_step)?, &ring.combine(piece, &self.baby_steps)))
        })
    }
}
