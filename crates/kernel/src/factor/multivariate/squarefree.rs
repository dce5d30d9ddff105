//! Musser's square-free decomposition, one variable at a time, with p-th roots in characteristic p.

use super::Workspace;
use crate::Result;
use crate::compact::Reorder;
use crate::factor::algebraic::unsupported_field;
use crate::field::{Arithmetic, Field, Scalar};
use crate::poly::Polynomial;

/// A polynomial that is coprime to its derivative by `variable`, so that every factor involves that variable.
pub(in crate::factor) struct Piece {
    pub polynomial: Polynomial,
    pub multiplicity: u32,
    pub variable: usize,
}

impl Workspace<'_> {
    /// Coprime pieces whose powers multiply to the nonzero, primitive `f`.
    pub fn squarefree(&self, f: &Polynomial) -> Result<Vec<Piece>> {
        let (monomial, mut rest) = self.strip_monomial(f);
        let powers = monomial.into_iter().enumerate().filter(|&(_, power)| power > 0);
        let mut pieces: Vec<Piece> = powers
            .map(|(variable, multiplicity)| Piece { polynomial: self.ring.variable(variable), multiplicity, variable })
            .collect();
        let mut scale = 1;
        while !rest.is_constant() {
            let Some((variable, derivative)) = self.main_variable(&rest) else {
                let prime = self.ring.domain().characteristic().to_i64().expect("it divides an exponent") as u32;
                (rest, scale) = (self.characteristic_root(&rest, prime)?, scale * prime);
                continue;
            };
            let repeated = self.gcd(&rest, &derivative)?;
            let (mut distinct, mut multiplicity) = (self.quotient(&rest, &repeated)?, scale);
            rest = repeated;
            while !distinct.is_constant() {
                let staying = self.gcd(&distinct, &rest)?;
                let polynomial = self.quotient(&distinct, &staying)?;
                if !polynomial.is_constant() {
                    pieces.push(Piece { polynomial, multiplicity, variable });
                }
                rest = self.quotient(&rest, &staying)?;
                (distinct, multiplicity) = (staying, multiplicity + scale);
            }
        }
        Ok(pieces)
    }

    /// The variable in which factoring is easiest, among those with a nonzero derivative.
    fn main_variable(&self, f: &Polynomial) -> Option<(usize, Polynomial)> {
        let degrees = self.ring.exponent_bounds(f);
        let (lengths, mut variables) = (self.leading_lengths(f, &degrees), self.ring.support(f));
        variables.order_by_key(|&i| (degrees[i] > 1, lengths[i] > 1, degrees[i], lengths[i]));
        variables.into_iter().map(|i| (i, self.ring.derivative(f, i))).find(|(_, derivative)| !derivative.is_zero())
    }

    /// The p-th root of a polynomial in the p-th powers of the variables.
    fn characteristic_root(&self, f: &Polynomial, prime: u32) -> Result<Polynomial> {
        let domain = self.ring.domain();
        let order = domain.order().ok_or_else(unsupported_field)?;
        // In a field of p^k elements, k − 1 further p-th powers undo one.
        let degree = (order.log2() / f64::from(prime).log2()).round() as u32;
        let root = |c: Scalar| (1..degree).fold(c, |c, _| Arithmetic::pow(domain, &c, prime.into()));
        Ok(self.map_exponents(f, |_, exponent| exponent / prime).map_coefficients(|_, c| root(c)))
    }
}
