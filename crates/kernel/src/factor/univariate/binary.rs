//! Berlekamp's algorithm over ZZ/2, with 64 coefficients to a word. The g with g² ≡ g modulo f are the null space
//! of a linear map, and each is 0 or 1 modulo every factor, so gcds with them separate the factors.

use crate::factor::dense::trimmed;
use crate::number::Random;
use crate::{Result, Watch};

/// The elimination takes cubic time, so above this degree the general method is quicker.
pub(super) const HIGHEST_DEGREE: usize = 60_000;

/// Coefficients, lowest first.
#[derive(Clone)]
struct Bits(Vec<u64>);

/// The irreducible factors of a square-free polynomial.
pub(super) fn factors(f: &[u32], watch: &Watch) -> Result<Vec<Vec<u32>>> {
    let mut packed = Bits::zero(f.len());
    (0..f.len()).filter(|&power| f[power] == 1).for_each(|power| packed.flip(power));
    let (null_space, mut random) = (idempotents(&packed, f.len() - 1, watch)?, Random::new(0));
    let (mut tree, mut count) = (Splitting { piece: packed, halves: Vec::new() }, 1);
    while count < null_space.len() {
        let mut idempotent = Bits::zero(f.len());
        null_space.iter().filter(|_| random.below(2) == 1).for_each(|g| idempotent.add(g));
        count = tree.refine(&idempotent, watch)?;
    }
    Ok(tree.leaves())
}

/// A divisor, and how it has been split. Remainders pass down this tree, so that a short piece divides a short one.
struct Splitting {
    piece: Bits,
    halves: Vec<Splitting>,
}

impl Splitting {
    /// Splits each leaf on which the idempotent is not constant, and counts the leaves.
    fn refine(&mut self, idempotent: &Bits, watch: &Watch) -> Result<usize> {
        watch.check()?;
        let mut residue = idempotent.rem(&self.piece);
        if self.halves.is_empty() && residue.degree() > Some(0) {
            let vanishing = self.piece.gcd(&residue);
            residue.flip(0);
            self.halves.extend([vanishing, self.piece.gcd(&residue)].map(|piece| Self { piece, halves: Vec::new() }));
            return Ok(2);
        }
        Ok(self.halves.iter_mut().map(|half| half.refine(&residue, watch)).sum::<Result<usize>>()?.max(1))
    }

    fn leaves(&self) -> Vec<Vec<u32>> {
        if self.halves.is_empty() {
            vec![self.piece.unpack()]
        } else {
            self.halves.iter().flat_map(Self::leaves).collect()
        }
    }
}

/// A basis of the relations among the x²ⁱ − xⁱ modulo `f`. It has one member for each factor.
fn idempotents(f: &Bits, degree: usize, watch: &Watch) -> Result<Vec<Bits>> {
    // Two square matrices of bits.
    watch.afford((degree as f64).powi(2) / 4.0, "factoring in this degree")?;
    // Each value is filed under its degree, with the polynomial that it is the value of.
    let mut pivots: Vec<Option<[Bits; 2]>> = vec![None; degree];
    let (mut square, mut null_space) = (Bits::zero(1), Vec::new());
    square.flip(0);
    for power in 0..degree {
        watch.check()?;
        if power == 0 || 2 * power >= degree {
            let (mut value, mut source) = (Bits::zero(degree), Bits::zero(power + 1));
            value.add(&square);
            value.flip(power);
            source.flip(power);
            reduce(&mut value, &mut source, &pivots);
            match value.degree() {
                Some(lead) => pivots[lead] = Some([value, source]),
                None => null_space.push(source),
            }
        }
        let mut raised = Bits::zero(degree + 2);
        raised.add_shifted(&square, 2);
        square = raised.rem(f);
    }
    Ok(null_space)
}

/// Cancels leading terms while that is possible. The value x²ⁱ − xⁱ of a low power is not filed: it is just two bits.
fn reduce(value: &mut Bits, source: &mut Bits, pivots: &[Option<[Bits; 2]>]) {
    while let Some(lead) = value.trim() {
        if lead > 0 && lead % 2 == 0 {
            value.flip(lead);
            value.flip(lead / 2);
            source.flip(lead / 2);
        } else {
            let Some([known, its_source]) = &pivots[lead] else { return };
            value.add(known);
            source.add(its_source);
        }
    }
}

impl Bits {
    /// With room for so many coefficients.
    fn zero(length: usize) -> Self {
        Self(vec![0; length.div_ceil(64)])
    }

    fn unpack(&self) -> Vec<u32> {
        trimmed(self.0.iter().flat_map(|word| (0..64).map(move |bit| (word >> bit & 1) as u32)).collect())
    }

    fn degree(&self) -> Option<usize> {
        self.0.iter().rposition(|&word| word != 0).map(|top| 64 * top + self.0[top].ilog2() as usize)
    }

    /// Gives up the room above the degree, and returns that. Zero keeps room for a constant.
    fn trim(&mut self) -> Option<usize> {
        let degree = self.degree();
        self.0.truncate(degree.unwrap_or(0) / 64 + 1);
        degree
    }

    fn flip(&mut self, power: usize) {
        self.0[power / 64] ^= 1 << (power % 64);
    }

    /// There is room for the sum.
    fn add(&mut self, other: &Self) {
        self.0.iter_mut().zip(&other.0).for_each(|(a, b)| *a ^= b);
    }

    /// Adds x^`shift` times the other. There is room for the sum.
    fn add_shifted(&mut self, other: &Self, shift: usize) {
        let (words, bits) = (&mut self.0[shift / 64..], shift % 64);
        words.iter_mut().zip(&other.0).for_each(|(a, b)| *a ^= b << bits);
        words[1..].iter_mut().zip(&other.0).for_each(|(a, b)| *a ^= b >> 1 >> (63 - bits));
    }

    fn rem(&self, divisor: &Self) -> Self {
        let (mut rest, degree) = (self.clone(), divisor.degree().expect("a nonzero divisor"));
        while let Some(shift) = rest.trim().and_then(|top| top.checked_sub(degree)) {
            rest.add_shifted(divisor, shift);
        }
        rest
    }

    fn gcd(&self, other: &Self) -> Self {
        let (mut above, mut below) = (self.clone(), other.clone());
        while below.degree().is_some() {
            let remainder = above.rem(&below);
            (above, below) = (below, remainder);
        }
        above
    }
}
