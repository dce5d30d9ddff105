//! Exact reduction of one polynomial at a time, on packed monomials.

use smallvec::smallvec;

use super::leads::Leads;
use crate::field::Arithmetic;
use crate::poly::{Accumulator, Packed, Packing, Polynomial, Ring, Terms};
use crate::{Result, Watch};

/// A budget that never runs out.
pub(super) const UNLIMITED: u64 = u64::MAX;

/// Evaluates `$body` with `$arithmetic` bound to the arithmetic of exact reduction in a field: machine words for ZZ/p,
/// integers without fractions for QQ, and plain scalars for any other.
macro_rules! with_arithmetic {
    ($domain:expr, |$arithmetic:ident| $body:expr) => {
        match $domain {
            $crate::field::Domain::Rationals => {
                let $arithmetic = $crate::field::Integers;
                $body
            }
            $crate::field::Domain::Prime(field) => {
                let $arithmetic = *field;
                $body
            }
            domain => {
                let $arithmetic = domain.clone();
                $body
            }
        }
    };
}
pub(super) use with_arithmetic;

/// A basis in the form that division wants.
pub(super) trait Reduce: Send + Sync {
    fn reduce(&self, ring: &Ring, packing: &Packing, f: &Polynomial, watch: &Watch) -> Result<Polynomial>;
}

/// A polynomial with packed monomials.
#[derive(Default)]
pub(super) struct PackedPolynomial<C> {
    pub monomials: Vec<u64>,
    pub coefficients: Vec<C>,
}

/// Normalised polynomials to divide by.
pub(super) struct Divisors<A: Arithmetic> {
    pub arithmetic: A,
    pub leads: Leads,
    pub elements: Vec<PackedPolynomial<A::Element>>,
}

/// A division in progress.
pub(super) struct Division<'a, C> {
    packing: &'a Packing,
    watch: &'a Watch,
    pub rest: Accumulator<'a, C>,
    /// The work left, in products of machine words.
    budget: u64,
    /// Room for a monomial and its product with another.
    scratch: Vec<u64>,
}

impl<C> PackedPolynomial<C> {
    /// Over QQ, `f` has integer coefficients.
    pub fn import(arithmetic: &impl Arithmetic<Element = C>, packing: &Packing, f: &Polynomial) -> Result<Self> {
        let coefficients = f.coefficients().map(|c| arithmetic.element(&c)).collect();
        Ok(Self { monomials: packing.pack_all(f.monomials())?, coefficients })
    }

    pub fn export(self, arithmetic: &impl Arithmetic<Element = C>, packing: &Packing) -> Polynomial {
        let mut terms = Terms::with_capacity(packing.variables(), self.coefficients.len());
        self.monomials.chunks(packing.words()).for_each(|monomial| terms.exponents.extend(packing.unpack(monomial)));
        terms.coefficients.extend(self.coefficients.iter().map(|c| arithmetic.scalar(c)));
        terms.finish()
    }

    /// The polynomial of the leading term alone.
    pub fn head(&self, packing: &Packing) -> Self
    where
        C: Clone,
    {
        Self { monomials: self.monomials[..packing.words()].to_vec(), coefficients: self.coefficients[..1].to_vec() }
    }
}

impl<A: Arithmetic> Divisors<A> {
    pub fn new(arithmetic: A) -> Self {
        Self { arithmetic, leads: Leads::default(), elements: Vec::new() }
    }

    /// Adds a normalised polynomial whose lead no earlier one divides.
    pub fn push(&mut self, packing: &Packing, packed: PackedPolynomial<A::Element>) {
        let cost = packed.coefficients.len() as u64 * self.arithmetic.cost(&packed.coefficients[0]);
        self.leads.push(packing, &packed.monomials[..packing.words()], cost);
        self.elements.push(packed);
    }
}

impl<'a, C: Clone + Default + PartialEq> Division<'a, C> {
    pub fn new(packing: &'a Packing, budget: u64, watch: &'a Watch) -> Self {
        Self { packing, watch, rest: Accumulator::new(packing), budget, scratch: vec![0; 2 * packing.words()] }
    }

    /// Starts on the terms of `packed` from the given one on.
    pub fn load(&mut self, packed: &PackedPolynomial<C>, first: usize) {
        self.rest.clear();
        for (monomial, coefficient) in
            packed.monomials.chunks(self.packing.words()).zip(&packed.coefficients).skip(first)
        {
            *self.rest.entry(monomial) = coefficient.clone();
        }
    }

    /// Starts on the S-polynomial of two polynomials.
    pub fn load_pair<A: Arithmetic<Element = C>>(
        &mut self,
        arithmetic: &A,
        f: &PackedPolynomial<C>,
        g: &PackedPolynomial<C>,
        lcm: &[u64],
    ) -> Result<()> {
        self.rest.clear();
        let (scale, factor) = arithmetic.cancel(f.coefficients[0].clone(), &g.coefficients[0]);
        let scale = scale.unwrap_or_else(|| arithmetic.one());
        self.add_tail(arithmetic, f, lcm, &scale)?;
        self.add_tail(arithmetic, g, lcm, &factor)
    }

    /// Adds all but the lead of the multiple of `packed` that `lead` leads.
    #[inline]
    pub fn add_tail<A: Arithmetic<Element = C>>(
        &mut self,
        arithmetic: &A,
        packed: &PackedPolynomial<C>,
        lead: &[u64],
        factor: &C,
    ) -> Result<()> {
        let words = self.packing.words();
        let (shift, product) = self.scratch.split_at_mut(words);
        self.packing.divide(lead, &packed.monomials, shift);
        for (monomial, coefficient) in packed.monomials[words..].chunks_exact(words).zip(&packed.coefficients[1..]) {
            self.packing.multiply(monomial, shift, product)?;
            arithmetic.add_mul_reduced(self.rest.entry(product), factor, coefficient);
        }
        Ok(())
    }

    /// Reduces every loaded term, and appends the remainder to `done`. Over QQ both may be scaled by an integer,
    /// by which `scale` is then multiplied. `None` means that the budget ran out.
    pub fn finish<A: Arithmetic<Element = C>>(
        &mut self,
        divisors: &Divisors<A>,
        mut done: PackedPolynomial<C>,
        mut scale: Option<&mut C>,
    ) -> Result<Option<PackedPolynomial<C>>> {
        let arithmetic = &divisors.arithmetic;
        let mut lead: Packed = smallvec![0; self.packing.words()];
        let (lead, mut binomial) = (&mut lead[..], None);
        while let Some(coefficient) = self.rest.pop(lead) {
            if coefficient == C::default() {
                continue;
            }
            // A binomial tends to divide many times running, and no reducer is cheaper.
            let again = binomial.filter(|&element| self.packing.divides(divisors.leads.get(element), lead));
            let Some(divisor) = again.or_else(|| divisors.leads.divisor(self.packing, lead)) else {
                if done.coefficients.is_empty() {
                    done.coefficients.reserve(self.rest.len() + 4);
                    done.monomials.reserve((self.rest.len() + 4) * lead.len());
                }
                done.monomials.extend(lead.iter().copied());
                done.coefficients.push(coefficient);
                continue;
            };
            self.watch.check()?;
            arithmetic.check()?;
            let packed = &divisors.elements[divisor];
            binomial = (packed.coefficients.len() == 2).then_some(divisor);
            let (cost, mut products) = (arithmetic.cost(&coefficient), packed.coefficients.len() + 2);
            let (multiple, factor) = arithmetic.cancel(coefficient, &packed.coefficients[0]);
            if let Some(multiple) = multiple {
                let enlarge = |c: &mut C| *c = arithmetic.mul(c, &multiple);
                self.rest.for_each(enlarge);
                done.coefficients.iter_mut().chain(scale.as_deref_mut()).for_each(enlarge);
                products += self.rest.len() + done.coefficients.len();
            }
            let Some(left) = self.budget.checked_sub(cost * products as u64) else { return Ok(None) };
            self.budget = left;
            self.add_tail(arithmetic, packed, lead, &factor)?;
        }
        arithmetic.check().map(|()| Some(done))
    }

    /// Charges other work to the budget.
    pub fn spend(&mut self, work: usize) {
        self.budget = self.budget.saturating_sub(work as u64);
    }
}
