//! Buchberger's algorithm in exact arithmetic, over any field. Its answers are proofs, it is the quickest way for
//! small or very sparse input, and the tests take it as the reference.

use super::pairs::{Pairs, Source, sugar_degrees};
use super::reduce::{Division, Divisors, PackedPolynomial, UNLIMITED, with_arithmetic};
use crate::field::Arithmetic;
use crate::poly::{Packing, Polynomial, Ring, with_packing};
use crate::{Result, Watch};

const ELEMENTS_PER_REPORT: usize = 16;

/// The reduced basis, or `None` if it takes more than about `budget` products of machine words.
pub(super) fn basis_within(
    ring: &Ring,
    generators: &[Polynomial],
    budget: u64,
    watch: &Watch,
) -> Result<Option<Vec<Polynomial>>> {
    run(ring, generators, &Limits { budget, degrees: sugar_degrees(ring), sugar: u64::MAX }, watch)
}

/// The elements of at most this degree, for generators over a field that are homogeneous in the ring's positive grading.
pub(crate) fn basis_up_to(
    ring: &Ring,
    generators: &[Polynomial],
    degree: u64,
    watch: &Watch,
) -> Result<Vec<Polynomial>> {
    ring.require_well_order()?;
    let degrees = ring.degrees().iter().map(|degree| degree.unsigned_abs()).collect();
    Ok(run(ring, generators, &Limits { budget: UNLIMITED, degrees, sugar: degree }, watch)?
        .expect("the budget is unlimited"))
}

pub(super) fn basis(ring: &Ring, generators: &[Polynomial], watch: &Watch) -> Result<Vec<Polynomial>> {
    Ok(basis_within(ring, generators, UNLIMITED, watch)?.expect("the budget is unlimited"))
}

struct Limits {
    budget: u64,
    /// The degrees of the variables, and the highest sugar of a pair that is taken.
    degrees: Vec<u64>,
    sugar: u64,
}

fn run(ring: &Ring, generators: &[Polynomial], limits: &Limits, watch: &Watch) -> Result<Option<Vec<Polynomial>>> {
    with_packing(ring, |packing| {
        with_arithmetic!(ring.domain(), |arithmetic| {
            Run::new(ring, packing, arithmetic, limits.budget, watch).basis(generators, limits)
        })
    })
}

struct Run<'a, A: Arithmetic> {
    ring: &'a Ring,
    packing: &'a Packing,
    watch: &'a Watch,
    divisors: Divisors<A>,
    division: Division<'a, A::Element>,
}

impl<'a, A: Arithmetic> Run<'a, A> {
    fn new(ring: &'a Ring, packing: &'a Packing, arithmetic: A, budget: u64, watch: &'a Watch) -> Self {
        Self {
            ring,
            packing,
            watch,
            divisors: Divisors::new(arithmetic),
            division: Division::new(packing, budget, watch),
        }
    }

    fn basis(mut self, generators: &[Polynomial], limits: &Limits) -> Result<Option<Vec<Polynomial>>> {
        let degrees = &limits.degrees;
        let mut pairs = Pairs::new(self.packing, degrees, generators)?;
        while let Some(pair) = pairs.pop().filter(|pair| pair.sugar <= limits.sugar) {
            self.watch.check()?;
            let Divisors { arithmetic, elements, .. } = &self.divisors;
            match pair.source {
                Source::Generator(index) => {
                    let integral = self.ring.clear_denominators(&generators[index as usize]).1;
                    self.division.load(&PackedPolynomial::import(arithmetic, self.packing, &integral)?, 0);
                }
                Source::Elements(f, g) => {
                    self.division.load_pair(arithmetic, &elements[f as usize], &elements[g as usize], &pair.lcm)?
                }
            }
            let Some(mut packed) = self.division.finish(&self.divisors, PackedPolynomial::default(), None)? else {
                return Ok(None);
            };
            if packed.coefficients.is_empty() {
                continue;
            }
            arithmetic.normalize(&mut packed.coefficients)?;
            let monomials = packed.monomials.chunks(self.packing.words());
            let sugar = monomials.map(|monomial| self.packing.degree(monomial, degrees)).fold(pair.sugar, u64::max);
            pairs.update(&self.divisors.leads, &packed.monomials[..self.packing.words()], sugar)?;
            self.division.spend((elements.len() + pairs.waiting().len()) / 2);
            if (elements.len() + 1).is_multiple_of(ELEMENTS_PER_REPORT) {
                self.watch.report(format!(
                    "degree {}, {} elements, {} pairs left",
                    pair.sugar,
                    elements.len(),
                    pairs.waiting().len()
                ));
            }
            self.divisors.push(self.packing, packed);
        }
        self.interreduce()
    }

    fn interreduce(mut self) -> Result<Option<Vec<Polynomial>>> {
        let minimal = self.divisors.leads.minimal_ascending(self.packing);
        let words = self.packing.words();
        for &element in &minimal {
            let packed = &self.divisors.elements[element];
            if packed.monomials[words..]
                .chunks(words)
                .all(|term| self.divisors.leads.divisor(self.packing, term).is_none())
            {
                continue;
            }
            self.division.load(packed, 1);
            let lead = packed.head(self.packing);
            let Some(mut reduced) = self.division.finish(&self.divisors, lead, None)? else { return Ok(None) };
            self.divisors.arithmetic.normalize(&mut reduced.coefficients)?;
            self.divisors.elements[element] = reduced;
        }
        let mut elements = std::mem::take(&mut self.divisors.elements);
        let export =
            |&element: &usize| std::mem::take(&mut elements[element]).export(&self.divisors.arithmetic, self.packing);
        self.ring.domain().checked(Some(minimal.iter().map(export).collect()))
    }
}
