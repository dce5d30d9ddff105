//! Polynomials on known monomials, at the points of a geometric progression. There the values of each monomial are
//! a geometric progression too, so the coefficients solve a transposed Vandermonde system.

use crate::compact::Reorder;
use crate::factor::dense::Univariate;
use crate::field::{Arithmetic, PrimeField, Signed};
use crate::{Result, Watch};

/// Sharing a system may widen it by one part in so many, beyond its widest member.
const WIDENING: usize = 6;
/// A polynomial is tried against so many of the latest groups.
const CANDIDATES: usize = 8;
/// So many rows of the inverse matrix are made side by side, since each is one long chain of products.
const BLOCK: usize = 8;

/// Terms that ascend by the number of their monomial in some table.
pub(super) type Sparse = Vec<(usize, i32)>;

/// For each monomial of a table, its value at the first point, and the ratio of its values.
pub(super) struct Geometric {
    pub field: PrimeField,
    pub starts: Vec<u32>,
    pub ratios: Vec<u32>,
}

/// Polynomials with nearly the same monomials, which share one system.
pub(super) struct Group {
    pub members: Vec<usize>,
    pub support: Vec<usize>,
    widest: usize,
}

impl Group {
    pub fn alone(member: usize, f: &Sparse) -> Self {
        Self { members: vec![member], support: f.iter().map(|term| term.0).collect(), widest: f.len() }
    }

    pub fn all(mut members: Vec<usize>, polynomials: &[Sparse]) -> Vec<Self> {
        members.order_by_key(|&member| std::cmp::Reverse(polynomials[member].len()));
        let mut groups: Vec<Self> = Vec::new();
        for member in members {
            let own = Self::alone(member, &polynomials[member]);
            if !groups.iter_mut().rev().take(CANDIDATES).any(|group| group.takes(&own)) {
                groups.push(own);
            }
        }
        groups
    }

    fn takes(&mut self, other: &Self) -> bool {
        let new = Vec::from_iter(other.support.iter().filter(|m| self.support.binary_search(m).is_err()).copied());
        let fits =
            self.support.len() + new.len() <= self.widest + self.widest / WIDENING && 2 * other.widest >= self.widest;
        if fits {
            self.members.extend(&other.members);
            self.support.extend(new);
            self.support.sort();
        }
        fits
    }

    /// The coefficients of each member along the support.
    pub fn rows(&self, polynomials: &[Sparse]) -> Vec<Vec<i32>> {
        let row = |&member: &usize| {
            let mut terms = polynomials[member].iter().peekable();
            self.support
                .iter()
                .map(|&monomial| terms.next_if(|term| term.0 == monomial).map_or(0, |term| term.1))
                .collect()
        };
        self.members.iter().map(row).collect()
    }
}

impl Geometric {
    /// Whether the system of a support can be solved.
    pub fn separates(&self, support: &[usize]) -> bool {
        let mut ratios = Vec::from_iter(support.iter().map(|&monomial| self.ratios[monomial] as usize));
        ratios.sort();
        ratios.windows(2).all(|pair| pair[0] != pair[1])
    }

    /// At each of the first points, the value of each row of coefficients.
    pub fn evaluate(
        &self,
        support: &[usize],
        rows: &[Vec<i32>],
        points: usize,
        watch: &Watch,
    ) -> Result<Vec<Vec<i32>>> {
        let (field, signed) = (self.field, Signed::new(self.field, watch));
        let (mut powers, ratios): (Vec<u32>, Vec<u32>) =
            support.iter().map(|&m| (self.starts[m], self.ratios[m])).unzip();
        let (mut values, mut current) = (Vec::with_capacity(points), vec![0; support.len()]);
        for _ in 0..points {
            watch.check()?;
            for ((current, power), &ratio) in current.iter_mut().zip(&mut powers).zip(&ratios) {
                (*current, *power) = (field.signed(*power), field.mul(*power, ratio));
            }
            values.push(signed.dots(rows.iter().map(Vec::as_slice), &current));
        }
        Ok(values)
    }

    /// The inverse: from rows of values at as many points as there are monomials, the rows of coefficients.
    pub fn solve(&self, support: &[usize], rows: &[Vec<i32>], watch: &Watch) -> Result<Vec<Vec<i32>>> {
        let (field, signed, size) = (self.field, Signed::new(self.field, watch), support.len());
        let ratios = Vec::from_iter(support.iter().map(|&monomial| self.ratios[monomial]));
        let vanishing = Univariate::new(&field, watch).with_roots(&ratios);
        let mut solved = vec![Vec::with_capacity(size); rows.len()];
        let mut quotients = vec![vec![0; size]; BLOCK.min(size)];
        for (monomials, roots) in support.chunks(BLOCK).zip(ratios.chunks(BLOCK)) {
            watch.check()?;
            // Horner's rule divides by each root's linear factor, and evaluates the quotient at that root.
            let mut carried = [(0, 0); BLOCK];
            for power in (0..size).rev() {
                for ((quotient, (c, value)), &root) in quotients.iter_mut().zip(&mut carried).zip(roots) {
                    *c = field.reduce(u64::from(*c) * u64::from(root) + u64::from(vanishing[power + 1]));
                    *value = field.reduce(u64::from(*value) * u64::from(root) + u64::from(*c));
                    quotient[power] = field.signed(*c);
                }
            }
            for ((quotient, (_, value)), &monomial) in quotients.iter().zip(carried).zip(monomials) {
                let scale = field.signed(field.inverse(field.mul(value, self.starts[monomial])));
                let sums = signed.dots(rows.iter().map(Vec::as_slice), quotient);
                solved.iter_mut().zip(sums).for_each(|(row, sum)| row.push(signed.mul(&sum, &scale)));
            }
        }
        Ok(solved)
    }
}
