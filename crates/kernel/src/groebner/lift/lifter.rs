//! Recovers vectors of rational numbers from their residues. The entries of a vector are taken to share most of their
//! denominator, so after the first few each is an integer already, and a vector is retired as soon as it is complete.

use super::fraction::{SPARE_BITS, short_fraction};
use super::remainder_tree::RemainderTree;
use crate::field::PrimeField;
use crate::number::{Integer, content};
use crate::{Result, Watch};

/// Entries are recovered in runs of about this many residues, one run to a thread.
const RUN_RESIDUES: usize = 4096;

#[derive(Default)]
pub(crate) struct Lifter {
    fields: Vec<PrimeField>,
    /// The product of all the other primes, modulo each.
    cofactors: Vec<u32>,
    /// For each vector not yet retired, its residues modulo each prime.
    residues: Vec<Vec<Vec<u32>>>,
    done: Vec<Vec<Integer>>,
    /// What is known of the first unfinished vector: a divisor of its denominator, and an entry that would not come.
    denominator: Option<Integer>,
    witness: Option<usize>,
}

struct Moduli<'a> {
    fields: &'a [PrimeField],
    inverses: Vec<u32>,
    tree: RemainderTree,
}

impl Lifter {
    pub fn primes(&self) -> usize {
        self.fields.len()
    }

    /// Takes in the residues of every vector modulo a new prime.
    pub fn add(&mut self, field: PrimeField, vectors: Vec<Vec<u32>>) {
        let mut cofactor = 1;
        for (other, product) in self.fields.iter().zip(&mut self.cofactors) {
            *product = other.mul(*product, field.prime());
            cofactor = field.mul(cofactor, other.prime());
        }
        self.fields.push(field);
        self.cofactors.push(cofactor);
        self.residues.resize(vectors.len(), Vec::new());
        self.residues.iter_mut().zip(vectors).skip(self.done.len()).for_each(|(all, vector)| all.push(vector));
    }

    /// If the primes so far suffice: each vector as its least common denominator followed by its numerators.
    /// An entry is wrong with probability about 2^-24, so the caller checks the result at a fresh prime.
    pub fn finish(&mut self, watch: &Watch) -> Result<Option<Vec<Vec<Integer>>>> {
        let fields = self.fields.clone();
        let inverses = fields.iter().zip(&self.cofactors).map(|(field, &cofactor)| field.inverse(cofactor)).collect();
        let moduli = Moduli { fields: &fields, inverses, tree: RemainderTree::new(&fields) };
        while self.done.len() < self.residues.len() {
            let Some(vector) = self.next_vector(&moduli, watch)? else { return Ok(None) };
            self.residues[self.done.len()] = Vec::new();
            self.done.push(vector);
            (self.denominator, self.witness) = (None, None);
        }
        Ok(Some(std::mem::take(&mut self.done)))
    }

    fn next_vector(&mut self, moduli: &Moduli, watch: &Watch) -> Result<Option<Vec<Integer>>> {
        let residues = &self.residues[self.done.len()];
        let length = residues[0].len();
        let Some(last) = length.checked_sub(1) else { return Ok(Some(vec![Integer::ONE])) };
        let known = self.denominator.clone().unwrap_or(Integer::ONE);
        // Neighbouring vectors often have nearly the same denominator, which then costs no primes.
        let guess = self.done.last().map(|previous| previous[0].lcm(&known)).filter(|guess| *guess != known);
        let guesses: Vec<Integer> = guess.into_iter().collect();
        let widen = |known: &Integer, entry: usize| {
            let multiples = guesses.iter().map(|guess| guess.lcm(known)).filter(|guess| guess != known);
            let (cheap, dear): (Vec<Integer>, Vec<Integer>) =
                multiples.partition(|guess| 2 * known.bits() < guess.bits());
            for multiple in cheap.iter().chain([known]).chain(&dear) {
                if let Some(denominator) = moduli.denominator(residues, entry, multiple, watch)? {
                    return Ok(Some(known.lcm(&denominator)));
                }
            }
            Ok(None)
        };
        let Some(mut denominator) = widen(&known, self.witness.unwrap_or(last))? else { return Ok(None) };
        // The entries are taken from the last, which tend to be the longest.
        let mut numerators: Vec<Integer> = Vec::with_capacity(length + 1);
        let mut weights = moduli.weights(&denominator);
        while numerators.len() < length {
            watch.check()?;
            let (left, run) = (length - numerators.len(), RUN_RESIDUES.div_ceil(moduli.fields.len()));
            let wanted = left.min((8 * numerators.len()).max(8));
            let entries: Vec<usize> = (left - wanted..left).rev().collect();
            let runs =
                watch.threads().map(entries.chunks(run).collect(), |run| moduli.integers(residues, run, &weights));
            let is_whole = runs.into_iter().zip(entries.chunks(run)).all(|(found, run)| {
                let is_whole = found.len() == run.len();
                numerators.extend(found);
                is_whole
            });
            if !is_whole {
                let entry = length - 1 - numerators.len();
                let Some(wider) = widen(&denominator, entry)?.filter(|wider| *wider != denominator) else {
                    (self.denominator, self.witness) = (Some(denominator), Some(entry));
                    return Ok(None);
                };
                let factor = wider.div_exact(&denominator);
                numerators.iter_mut().for_each(|numerator| *numerator *= &factor);
                (weights, denominator) = (moduli.weights(&wider), wider);
            }
        }
        numerators.push(denominator);
        numerators.reverse();
        let content = content(numerators[..1].iter().chain(numerators.iter().rev()));
        numerators
            .iter_mut()
            .filter(|_| !content.is_one())
            .for_each(|numerator| *numerator = numerator.div_exact(&content));
        Ok(Some(numerators))
    }
}

impl Moduli<'_> {
    /// What to multiply residues by, to recover their number times `multiple`.
    fn weights(&self, multiple: &Integer) -> Vec<u32> {
        self.fields
            .iter()
            .zip(&self.inverses)
            .map(|(field, &inverse)| field.mul(field.residue(multiple), inverse))
            .collect()
    }

    fn solve(&self, residues: &[Vec<u32>], entry: usize, weights: &[u32], scaled: &mut Vec<u32>) -> Integer {
        scaled.clear();
        scaled.extend(self.fields.iter().zip(residues).zip(weights).map(|((field, all), &w)| field.mul(all[entry], w)));
        self.tree.solve(self.fields, scaled)
    }

    /// The weighted entries, up to the first that is not a short integer.
    fn integers(&self, residues: &[Vec<u32>], entries: &[usize], weights: &[u32]) -> Vec<Integer> {
        let mut scaled = Vec::new();
        let integers = entries.iter().map(|&entry| self.solve(residues, entry, weights, &mut scaled));
        integers.take_while(|integer| self.is_short(integer)).collect()
    }

    fn is_short(&self, integer: &Integer) -> bool {
        integer.bits() + SPARE_BITS < self.tree.modulus.bits()
    }

    /// The denominator of an entry, if `multiple` times the entry is a short fraction.
    fn denominator(
        &self,
        residues: &[Vec<u32>],
        entry: usize,
        multiple: &Integer,
        watch: &Watch,
    ) -> Result<Option<Integer>> {
        let value = self.solve(residues, entry, &self.weights(multiple), &mut Vec::new());
        let fraction = if self.is_short(&value) {
            Some((value, Integer::ONE))
        } else {
            short_fraction(&value, &self.tree.modulus, watch)?
        };
        Ok(fraction.map(|(numerator, denominator)| multiple.div_exact(&multiple.gcd(&numerator)) * denominator))
    }
}
