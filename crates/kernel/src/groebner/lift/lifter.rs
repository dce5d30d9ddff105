//! Recovers vectors of rational numbers from their residues modulo ever more primes.
//!
//! The entries of a vector, such as the coefficients of a monic polynomial, share most of their denominator. Times that
//! denominator, an entry is an integer, which the Chinese remainder theorem alone recovers. A number is believed if it
//! is *short*: if it leaves [`SPARE_BITS`] of the product of the primes unused. So for each vector in turn:
//!
//! 1. Rational reconstruction of one entry gives a first denominator.
//! 2. The entries times the denominator are recovered as integers, from the last, which tend to be the longest.
//! 3. An entry that is not short is reconstructed as a fraction, which widens the denominator, and step 2 goes on.
//! 4. If that fails, the entry is the *obstacle*, and more primes are needed. The next try starts with it, so that a
//!    try which is bound to fail costs one entry.
//!
//! A complete vector is *retired*: its residues are dropped, and no more are kept for it.

use super::fraction::{SPARE_BITS, TINY, short_fraction, tiny_denominator};
use super::remainder_tree::RemainderTree;
use crate::field::PrimeField;
use crate::number::{Integer, content};
use crate::{Result, Watch};

/// A thread recovers entries with about this many residues in all at a time, so that the job outweighs handing it over.
const JOB_RESIDUES: usize = 4096;
/// Work past an entry that is not short is wasted, so batches start at this size and grow by this factor.
const BATCH_GROWTH: usize = 8;

#[derive(Default)]
pub(crate) struct Lifter {
    fields: Vec<PrimeField>,
    /// The product of all the other primes, modulo each.
    cofactors: Vec<u32>,
    /// For each vector not yet retired, its residues modulo each prime.
    residues: Vec<Vec<Vec<u32>>>,
    retired: Vec<Vec<Integer>>,
    /// Where the first vector that is not retired got stuck.
    obstacle: Option<Obstacle>,
}

struct Obstacle {
    entry: usize,
    /// A divisor of the vector's denominator.
    denominator: Integer,
}

impl Lifter {
    pub fn primes(&self) -> usize {
        self.fields.len()
    }

    /// Takes in the residues of every vector modulo a new prime.
    pub fn add(&mut self, field: PrimeField, vectors: Vec<Vec<u32>>) {
        debug_assert!(self.fields.is_empty() || vectors.len() == self.residues.len());
        let mut cofactor = 1;
        for (other, product) in self.fields.iter().zip(&mut self.cofactors) {
            *product = other.mul(*product, field.prime());
            cofactor = field.mul(cofactor, other.prime());
        }
        debug_assert_ne!(cofactor, 0, "the primes are distinct");
        self.fields.push(field);
        self.cofactors.push(cofactor);
        self.residues.resize(vectors.len(), Vec::new());
        for (known, vector) in self.residues.iter_mut().zip(vectors).skip(self.retired.len()) {
            debug_assert!(known.first().is_none_or(|first| first.len() == vector.len()));
            known.push(vector);
        }
    }

    /// What [`finish`](Self::finish) would give if every number were tiny, read from the first prime with little to spare.
    pub fn guess(&self) -> Option<Vec<Vec<Integer>>> {
        let field = *self.fields.first()?;
        let vector = |residues: &Vec<Vec<u32>>| {
            let mut denominator = 1;
            for &residue in &residues[0] {
                denominator *= tiny_denominator(field, field.mul(residue, denominator), TINY / denominator)?;
            }
            let numerators = residues[0].iter().map(|&residue| field.symmetric(field.mul(residue, denominator)));
            Some(in_lowest_terms([denominator.into()].into_iter().chain(numerators).map(Integer::from).collect()))
        };
        self.residues.iter().map(vector).collect()
    }

    /// If the primes so far suffice: each vector as its least common denominator followed by its numerators.
    /// An entry is wrong with probability about 2^-24, so the caller checks the result at a fresh prime.
    pub fn finish(&mut self, watch: &Watch) -> Result<Option<Vec<Vec<Integer>>>> {
        let inverses = self.fields.iter().zip(&self.cofactors).map(|(field, &cofactor)| field.inverse(cofactor));
        let (inverses, tree) = (Vec::from_iter(inverses), RemainderTree::new(&self.fields));
        while let Some(residues) = self.residues.get_mut(self.retired.len()) {
            let neighbour = self.retired.last().map(|previous| &previous[0]);
            let recovery =
                Recovery { fields: &self.fields, inverses: &inverses, tree: &tree, residues, neighbour, watch };
            let Some(vector) = recovery.vector(&mut self.obstacle)? else { return Ok(None) };
            (*residues, self.obstacle) = (Vec::new(), None);
            self.retired.push(vector);
        }
        Ok(Some(std::mem::take(&mut self.retired)))
    }
}

/// One try at one vector.
struct Recovery<'a> {
    fields: &'a [PrimeField],
    /// The inverses of the cofactors.
    inverses: &'a [u32],
    tree: &'a RemainderTree,
    /// For each prime, the residue of each entry.
    residues: &'a [Vec<u32>],
    /// The denominator of the vector before.
    neighbour: Option<&'a Integer>,
    watch: &'a Watch,
}

impl Recovery<'_> {
    /// The denominator and the numerators; or `None`, with the obstacle brought up to date.
    fn vector(&self, obstacle: &mut Option<Obstacle>) -> Result<Option<Vec<Integer>>> {
        let length = self.residues[0].len();
        let first = match obstacle {
            _ if length == 0 => Some(Integer::ONE),
            Some(Obstacle { entry, denominator }) => self.widened(denominator, *entry)?,
            None => self.widened(&Integer::ONE, length - 1)?,
        };
        let Some(mut denominator) = first else { return Ok(None) };

        // The numerators of the last entries, in reverse.
        let mut numerators: Vec<Integer> = Vec::with_capacity(length + 1);
        while let Some(entry) = self.extend(&mut numerators, &denominator)? {
            let Some(wider) = self.widened(&denominator, entry)?.filter(|wider| *wider != denominator) else {
                *obstacle = Some(Obstacle { entry, denominator });
                return Ok(None);
            };
            let factor = wider.div_exact(&denominator);
            numerators.iter_mut().for_each(|numerator| *numerator *= &factor);
            denominator = wider;
        }
        numerators.push(denominator);
        numerators.reverse();
        Ok(Some(in_lowest_terms(numerators)))
    }

    /// Appends the entries times `denominator` for as long as they are short, and returns the first that is not.
    fn extend(&self, numerators: &mut Vec<Integer>, denominator: &Integer) -> Result<Option<usize>> {
        let (length, weights) = (self.residues[0].len(), self.weights(denominator));
        let job_size = JOB_RESIDUES.div_ceil(self.fields.len());
        while let left @ 1.. = length - numerators.len() {
            self.watch.check()?;
            let batch_size = left.min(BATCH_GROWTH * numerators.len().max(1));
            let batch: Vec<usize> = (left - batch_size..left).rev().collect();
            let found =
                self.watch.threads().map(batch.chunks(job_size).collect(), |job| self.short_prefix(job, &weights));
            for (integers, job) in found.into_iter().zip(batch.chunks(job_size)) {
                let missed = job.get(integers.len()).copied();
                numerators.extend(integers);
                if missed.is_some() {
                    return Ok(missed);
                }
            }
        }
        Ok(None)
    }

    /// The least multiple of `known` that makes an entry an integer, if the primes suffice to tell.
    fn widened(&self, known: &Integer, entry: usize) -> Result<Option<Integer>> {
        // Neighbouring vectors often have nearly the same denominator, which then costs no primes.
        // It is tried first if most of it is still unknown.
        let guess = self.neighbour.map(|neighbour| neighbour.lcm(known)).filter(|guess| guess != known);
        let mut multiples = [Some(known), guess.as_ref()];
        if guess.as_ref().is_some_and(|guess| 2 * known.bits() < guess.bits()) {
            multiples.reverse();
        }
        for multiple in multiples.into_iter().flatten() {
            if let Some(denominator) = self.denominator(entry, multiple)? {
                return Ok(Some(known.lcm(&denominator)));
            }
        }
        Ok(None)
    }

    /// The denominator of an entry, if `multiple` times the entry is a short fraction.
    fn denominator(&self, entry: usize, multiple: &Integer) -> Result<Option<Integer>> {
        let value = self.weighted(entry, &self.weights(multiple), &mut Vec::new());
        let fraction = match self.is_short(&value) {
            true => Some((value, Integer::ONE)),
            false => short_fraction(&value, &self.tree.modulus, self.watch)?,
        };
        Ok(fraction.map(|(numerator, denominator)| multiple.div_exact(&multiple.gcd(&numerator)) * denominator))
    }

    /// What to multiply residues by, to recover their number times `multiple`.
    fn weights(&self, multiple: &Integer) -> Vec<u32> {
        let weight = |(field, &inverse): (&PrimeField, &u32)| field.mul(field.residue(multiple), inverse);
        self.fields.iter().zip(self.inverses).map(weight).collect()
    }

    /// The least integer that is congruent to an entry times the multiple of these weights. `scaled` is room to reuse.
    fn weighted(&self, entry: usize, weights: &[u32], scaled: &mut Vec<u32>) -> Integer {
        let per_prime = self.fields.iter().zip(self.residues).zip(weights);
        scaled.clear();
        scaled.extend(per_prime.map(|((field, residues), &weight)| field.mul(residues[entry], weight)));
        self.tree.solve(self.fields, scaled)
    }

    /// The weighted entries, up to the first that is not short.
    fn short_prefix(&self, entries: &[usize], weights: &[u32]) -> Vec<Integer> {
        let mut scaled = Vec::new();
        let integers = entries.iter().map(|&entry| self.weighted(entry, weights, &mut scaled));
        integers.take_while(|integer| self.is_short(integer)).collect()
    }

    fn is_short(&self, integer: &Integer) -> bool {
        integer.bits() + SPARE_BITS < self.tree.modulus.bits()
    }
}

/// A denominator and its numerators without their common factor, which the last numerators soon show to be 1.
fn in_lowest_terms(mut vector: Vec<Integer>) -> Vec<Integer> {
    debug_assert!(vector[0] > Integer::ZERO);
    let common = content(vector[..1].iter().chain(vector.iter().rev()));
    if !common.is_one() {
        vector.iter_mut().for_each(|entry| *entry = entry.div_exact(&common));
    }
    vector
}
