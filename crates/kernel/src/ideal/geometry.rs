//! Constructions with a geometric meaning: closures in projective space, singular points, and flat degenerations.

use super::Ideal;
use crate::poly::{Block, MonomialOrder, Polynomial, Ring, monomial};
use crate::{Error, Result, Watch};

impl Ring {
    /// Multiplies terms by powers of a variable until all have the same weight.
    pub fn homogenize(&self, f: &Polynomial, variable: usize, weights: &[i64]) -> Result<Polynomial> {
        let step = i128::from(weights[variable]);
        let weight = |monomial: &[u32]| -> i128 {
            weights.iter().zip(monomial).map(|(&weight, &power)| i128::from(weight) * i128::from(power)).sum()
        };
        if step == 0 {
            return Err(Error::invalid("a variable of weight 0 cannot make a polynomial homogeneous"));
        }
        let top = f.monomials().map(|monomial| weight(monomial) * step.signum()).max().unwrap_or(0);
        let terms = f.terms().map(|(monomial, coefficient)| {
            let gap = top - weight(monomial) * step.signum();
            if gap % step != 0 {
                return Err(Error::invalid(format!("a variable of weight {step} cannot fill a gap of {gap}")));
            }
            let power = u64::try_from(gap / step.abs() + i128::from(monomial[variable])).unwrap_or(u64::MAX);
            let mut padded = monomial.to_vec();
            padded[variable] = monomial::exponent(power)?;
            Ok((padded, coefficient))
        });
        Ok(self.from_terms(terms.collect::<Result<Vec<_>>>()?))
    }

    /// The coefficient of the highest power of one variable.
    pub fn leading_coefficient_in(&self, f: &Polynomial, variable: usize) -> Polynomial {
        let (degree, mut places) = (f.degree_in(variable), (0..self.variables()).map(Some).collect::<Vec<_>>());
        places[variable] = None;
        self.rename(&f.filter(|monomial| monomial[variable] == degree), &places)
    }
}

impl Ideal {
    /// The ideal of the homogenised elements of the basis.
    pub fn homogenize(&self, variable: usize, watch: &Watch) -> Result<Self> {
        let ring = self.ring();
        let homogenized = self.basis(watch)?.iter().map(|f| ring.homogenize(f, variable, ring.degrees()));
        Ok(Self::new(ring, homogenized.collect::<Result<_>>()?))
    }

    /// The ideal of all homogenised elements. A basis in a graded order is enough to give it.
    pub fn projective_closure(&self, variable: usize, watch: &Watch) -> Result<Self> {
        let ring = self.ring();
        if ring.degrees().iter().all(|&degree| degree == 1) && !self.involves(variable) {
            return Ok(self.in_grevlex().homogenize(variable, watch)?.reordered(ring));
        }
        self.homogenize(variable, watch)?.saturate_by(&ring.variable(variable), watch)
    }

    pub fn involves(&self, variable: usize) -> bool {
        self.generators().iter().any(|f| f.degree_in(variable) > 0)
    }

    /// The partial solutions at which the leading coefficients of all generators in the variable vanish.
    pub fn extension_locus(&self, variable: usize, watch: &Watch) -> Result<Self> {
        let coefficients = self.generators().iter().map(|f| self.ring().leading_coefficient_in(f, variable));
        Ok(self.eliminate(&[variable], watch)?.with(coefficients))
    }

    /// The ideal with the minors of its Jacobian matrix whose size is its codimension.
    pub fn singular_locus(&self, watch: &Watch) -> Result<Self> {
        let ring = self.ring();
        let Some(dimension) = self.dimension(watch)? else { return Ok(self.clone()) };
        let jacobian = ring.jacobian(self.generators(), ring.variables());
        let minors = ring.exterior_power(&jacobian, ring.variables() - dimension, watch)?;
        Ok(self.with(minors.transpose().entries().iter().filter(|minor| !minor.is_zero()).cloned()))
    }

    /// Positive weights under which each element of the basis has its leading term as its only heaviest term.
    pub fn separating_weights(&self, watch: &Watch) -> Result<Vec<i64>> {
        self.ring().require_field()?;
        let count = self.ring().variables();
        let mut gaps: Vec<Vec<i128>> = (0..count).map(|variable| unit_row(count, variable, 1)).collect();
        for f in self.basis(watch)? {
            let gap =
                |tail: &[u32]| f.monomial(0).iter().zip(tail).map(|(&a, &b)| i128::from(a) - i128::from(b)).collect();
            gaps.extend(f.monomials().skip(1).map(gap));
        }
        // From the order's last comparison to its first, add as much of each as the gaps that it decides need.
        let rows = comparisons(self.ring().order());
        let dot = |a: &[i128], b: &[i128]| a.iter().zip(b).map(|(a, b)| a * b).sum::<i128>();
        let deciders: Vec<_> = gaps.iter().map(|gap| rows.iter().position(|row| dot(row, gap) != 0)).collect();
        let mut weights = vec![0; count];
        for (index, row) in rows.iter().enumerate().rev() {
            let decided = gaps.iter().zip(&deciders).filter(|(_, decider)| **decider == Some(index));
            let needs = decided.map(|(gap, _)| (-dot(&weights, gap)).div_euclid(dot(row, gap)) + 1);
            let multiple = needs.fold(0, i128::max);
            weights.iter_mut().zip(row).for_each(|(weight, entry)| *weight += multiple * entry);
            if weights.iter().any(|weight| weight.unsigned_abs() > 1 << 48) {
                return Err(Error::ExponentOverflow);
            }
        }
        Ok(weights.into_iter().map(|weight| weight as i64).collect())
    }

    /// A family, flat over the line of a variable that the ideal does not involve, which is the ideal at 1 and its
    /// leading ideal at 0: the basis made homogeneous for separating weights.
    pub fn degeneration(&self, variable: usize, watch: &Watch) -> Result<Self> {
        let (ring, mut weights) = (self.ring(), self.separating_weights(watch)?);
        weights[variable] = 1;
        let family = self.basis(watch)?.iter().map(|f| ring.homogenize(f, variable, &weights));
        Ok(Self::new(ring, family.collect::<Result<_>>()?))
    }
}

fn unit_row(count: usize, variable: usize, sign: i128) -> Vec<i128> {
    (0..count).map(|other| if other == variable { sign } else { 0 }).collect()
}

/// The order as a matrix: monomials compare as their products with the rows do, lexicographically.
fn comparisons(order: &MonomialOrder) -> Vec<Vec<i128>> {
    let (count, mut rows, mut from) = (order.variables(), Vec::new(), 0);
    for block in order.blocks() {
        if let Block::Weights(weights) | Block::GRevLex(weights) = block {
            let weight = |variable: usize| weights.get(variable.checked_sub(from)?).copied();
            rows.push((0..count).map(|variable| weight(variable).unwrap_or(0).into()).collect());
        }
        let (taken, sign, is_backwards) = match block {
            Block::Weights(_) => (0, 0, false),
            Block::Lex(taken) => (*taken, 1, false),
            Block::RevLex(taken) => (*taken, -1, false),
            Block::GRevLex(degrees) => (degrees.len(), -1, true),
        };
        rows.extend((0..taken).map(|k| unit_row(count, from + if is_backwards { taken - 1 - k } else { k }, sign)));
        from += taken;
    }
    rows
}
