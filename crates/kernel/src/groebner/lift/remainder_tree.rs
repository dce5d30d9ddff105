//! The Chinese remainder theorem for many numbers and one set of primes: x = Σ yᵢ·M/pᵢ − q·M, where
//! yᵢ = xᵢ·(M/pᵢ)⁻¹ mod pᵢ and q is the integer nearest Σ yᵢ/pᵢ. A product tree forms the sum, without any division.

use crate::field::PrimeField;
use crate::number::Integer;

/// Up to this many primes, multiplying words directly beats big-number products.
const LEAF_PRIMES: usize = 64;
/// Two primes fit in a word, and the sum carries into one more.
const LEAF_WORDS: usize = LEAF_PRIMES / 2 + 1;

pub(super) struct RemainderTree {
    pub modulus: Integer,
    node: Node,
}

enum Node {
    /// For each word of M, that word of every M/pᵢ.
    Leaf(Vec<Vec<u64>>),
    Branch(usize, Box<[RemainderTree; 2]>),
}

impl RemainderTree {
    pub fn new(fields: &[PrimeField]) -> Self {
        if fields.len() > LEAF_PRIMES {
            let middle = fields.len() / 2;
            let halves = [Self::new(&fields[..middle]), Self::new(&fields[middle..])];
            return Self {
                modulus: &halves[0].modulus * &halves[1].modulus,
                node: Node::Branch(middle, Box::new(halves)),
            };
        }
        let modulus: Integer = fields.iter().map(|field| Integer::from(field.prime())).product();
        let cofactors: Vec<Vec<u64>> =
            fields.iter().map(|field| modulus.div_exact(&field.prime().into()).to_words()).collect();
        let word = |place: usize| cofactors.iter().map(|words| words.get(place).copied().unwrap_or(0)).collect();
        Self { node: Node::Leaf((0..modulus.bits().div_ceil(64) as usize).map(word).collect()), modulus }
    }

    /// The solution of least absolute value, given the yᵢ. Near ±M/2 it may be the other of the two.
    pub fn solve(&self, fields: &[PrimeField], scaled: &[u32]) -> Integer {
        debug_assert_eq!(fields.len(), scaled.len());
        let multiple: f64 = fields.iter().zip(scaled).map(|(field, &y)| f64::from(y) / f64::from(field.prime())).sum();
        let mut sum = self.sum(scaled);
        sum.sub_mul(&((multiple + 0.5) as i64).into(), &self.modulus);
        sum
    }

    fn sum(&self, scaled: &[u32]) -> Integer {
        match &self.node {
            Node::Leaf(cofactors) => {
                let (mut words, mut carry) = ([0; LEAF_WORDS], 0u128);
                for (word, parts) in words.iter_mut().zip(cofactors) {
                    carry += parts.iter().zip(scaled).map(|(&part, &y)| u128::from(part) * u128::from(y)).sum::<u128>();
                    (*word, carry) = (carry as u64, carry >> 64);
                }
                words[cofactors.len()] = carry as u64;
                Integer::from_words(&words[..=cofactors.len()])
            }
            Node::Branch(middle, halves) => {
                let mut sum = halves[0].sum(&scaled[..*middle]) * &halves[1].modulus;
                sum.add_mul(&halves[1].sum(&scaled[*middle..]), &halves[0].modulus);
                sum
            }
        }
    }
}
