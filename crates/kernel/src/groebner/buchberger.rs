//! Buchberger's algorithm in exact arithmetic, over any field. Its answers are proofs, it is the quickest way for
//! small or very sparse input, and the tests take it as the reference.

use super::arithmetic::{Arithmetic, with_arithmetic};
use super::pairs::{Pairs, Source, sugar_degrees};
use super::reduce::{Division, Divisors, Row};
use crate::poly::{Packing, Polynomial, Ring, with_packing};
use crate::{Result, Watch};

pub(super) const UNLIMITED: u64 = u64::MAX;

/// The reduced basis, or `None` if it takes more than about `budget` products of machine words.
pub(crate) fn basis_within(
    ring: &Ring,
    generators: &[Polynomial],
    budget: u64,
    watch: &Watch,
) -> Result<Option<Vec<Polynomial>>> {
    with_packing(ring, |packing| {
        with_arithmetic!(ring.domain(), |arithmetic| Run::new(ring, packing, arithmetic, budget, watch)
            .basis(generators))
    })
}

pub(super) fn basis(ring: &Ring, generators: &[Polynomial], watch: &Watch) -> Result<Vec<Polynomial>> {
    Ok(basis_within(ring, generators, UNLIMITED, watch)?.expect("the budget is unlimited"))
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

    fn basis(mut self, generators: &[Polynomial]) -> Result<Option<Vec<Polynomial>>> {
        let degrees = sugar_degrees(self.ring);
        let mut pairs = Pairs::new(self.packing, &degrees, generators)?;
        while let Some(pair) = pairs.pop() {
            self.watch.check()?;
            let Divisors { arithmetic, rows, .. } = &self.divisors;
            match pair.source {
                Source::Generator(index) => {
                    let integral = self.ring.clear_denominators(&generators[index as usize]).1;
                    self.division.load(&Row::import(arithmetic, self.packing, &integral)?, 0);
                }
                Source::Elements(f, g) => {
                    self.division.load_pair(arithmetic, &rows[f as usize], &rows[g as usize], &pair.lcm)?
                }
            }
            let Some(mut row) = self.division.finish(&self.divisors, Row::default(), None)? else { return Ok(None) };
            if row.coefficients.is_empty() {
                continue;
            }
            arithmetic.normalize(&mut row.coefficients)?;
            let monomials = row.monomials.chunks(self.packing.words());
            let sugar = monomials.map(|monomial| self.packing.degree(monomial, &degrees)).fold(pair.sugar, u64::max);
            pairs.update(&self.divisors.leads, &row.monomials[..self.packing.words()], sugar)?;
            self.division.spend((rows.len() + pairs.waiting().len()) / 2);
            if rows.len() % 16 == 15 {
                self.watch.report(format!(
                    "degree {}, {} elements, {} pairs left",
                    pair.sugar,
                    rows.len(),
                    pairs.waiting().len()
                ));
            }
            self.divisors.push(self.packing, row);
        }
        self.interreduce()
    }

    fn interreduce(mut self) -> Result<Option<Vec<Polynomial>>> {
        let minimal = self.divisors.leads.minimal_ascending(self.packing);
        let words = self.packing.words();
        for &element in &minimal {
            let row = &self.divisors.rows[element];
            if row.monomials[words..]
                .chunks(words)
                .all(|term| self.divisors.leads.divisor(self.packing, term).is_none())
            {
                continue;
            }
            self.division.load(row, 1);
            let lead = row.head(self.packing);
            let Some(mut reduced) = self.division.finish(&self.divisors, lead, None)? else { return Ok(None) };
            self.divisors.arithmetic.normalize(&mut reduced.coefficients)?;
            self.divisors.rows[element] = reduced;
        }
        let mut rows = std::mem::take(&mut self.divisors.rows);
        let export =
            |&element: &usize| std::mem::take(&mut rows[element]).export(&self.divisors.arithmetic, self.packing);
        Ok(Some(minimal.iter().map(export).collect()))
    }
}
