//! The standard monomials, which lie under a staircase, by a depth-first walk.

use super::{Staircase, binomial, monomial};
use crate::number::Integer;
use crate::{Error, Result, Watch};

impl Staircase {
    /// The number of standard monomials if that is finite, and in general the degree of the variety.
    pub(crate) fn degree(&self, watch: &Watch) -> Result<Integer> {
        Ok(self.hilbert_numerator(&vec![1; self.variables()], watch)?.multiplicity())
    }

    /// All of them, with 1 first; an error if there are infinitely many.
    pub(crate) fn standard_monomials(&self, watch: &Watch) -> Result<Vec<Vec<u32>>> {
        let variables: Vec<_> = (0..self.variables()).map(|variable| (variable, 1)).collect();
        self.monomials_outside(&variables, (None, None), watch)
    }

    /// The monomials outside the ideal in the given variables, whose degree lies in `low..=high`. A monomial comes
    /// before its multiples by later variables, and earlier variables are tried first.
    pub fn monomials_outside(
        &self,
        graded_variables: &[(usize, i64)],
        (low, high): (Option<i128>, Option<i128>),
        watch: &Watch,
    ) -> Result<Vec<Vec<u32>>> {
        let high = high.unwrap_or(i128::MAX);
        let bounded_by_degree = high < i128::MAX && graded_variables.iter().all(|&(_, weight)| weight >= 0);
        let is_bounded = |&(v, weight): &(usize, i64)| self.pure_power(v).is_some() || bounded_by_degree && weight > 0;
        if !graded_variables.iter().all(is_bounded) {
            return Err(Error::invalid("infinitely many monomials lie outside the leading ideal"));
        }
        let is_plain =
            graded_variables.len() == self.variables() && graded_variables.iter().all(|&(_, weight)| weight == 1);
        if is_plain && (low.unwrap_or(0).max(0)..i128::MAX).contains(&high) {
            self.afford_degree(high, watch)?;
        }
        let (mut found, mut current, mut degree) = (Vec::new(), vec![0; self.variables()], 0);
        if self.contains(&current) {
            return Ok(found);
        }
        let involving = |v: usize| self.corners().iter().filter(|corner| corner[v] > 0).collect::<Vec<_>>();
        let obstacles: Vec<_> = graded_variables.iter().map(|&(variable, _)| involving(variable)).collect();
        // The path holds the position of each variable that occurs in the current monomial.
        let (mut path, mut next, mut is_new) = (Vec::<usize>::new(), 0, true);
        loop {
            watch.check()?;
            if std::mem::take(&mut is_new) && low.is_none_or(|low| low <= degree) && degree <= high {
                self.afford_monomials(found.len() as f64, watch)?;
                found.push(current.clone());
            }
            if let Some(&(variable, weight)) = graded_variables.get(next) {
                // Nothing lies beyond the last variable, so it can go straight to the lowest degree wanted.
                let gap = low.filter(|_| next + 1 == graded_variables.len() && weight > 0).map(|low| low - degree);
                let step =
                    gap.map_or(1, |gap| (gap / i128::from(weight)).clamp(1, monomial::MAX_EXPONENT.into())) as u32;
                let raised = degree + i128::from(weight) * i128::from(step);
                current[variable] = monomial::exponent(u64::from(current[variable]) + u64::from(step))?;
                let is_too_high = bounded_by_degree && raised > high;
                if is_too_high || obstacles[next].iter().any(|corner| monomial::divides(corner, &current)) {
                    current[variable] -= step;
                    next += 1;
                } else {
                    path.extend((current[variable] == step).then_some(next));
                    (degree, is_new) = (raised, true);
                }
            } else if let Some(&last) = path.last() {
                let (variable, weight) = graded_variables[last];
                let step = if last + 1 == graded_variables.len() { current[variable] } else { 1 };
                current[variable] -= step;
                path.pop_if(|_| current[variable] == 0);
                (degree, next) = (degree - i128::from(weight) * i128::from(step), last + 1);
            } else {
                return Ok(found);
            }
        }
    }

    fn afford_monomials(&self, count: f64, watch: &Watch) -> Result<()> {
        watch.afford(count * (self.monomial_bytes() + 160.0), "the list of monomials")
    }

    /// Refuses a list before any of it is made, if the Hilbert function shows that one degree alone is too long.
    fn afford_degree(&self, degree: i128, watch: &Watch) -> Result<()> {
        let free = self.variables().saturating_sub(1);
        if self.afford_monomials(binomial(&(degree + free as i128).into(), free).to_f64(), watch).is_ok() {
            return Ok(());
        }
        let ones = vec![1; self.variables()];
        let count = self.hilbert_numerator(&ones, watch)?.hilbert_function(&ones, &degree.into(), watch)?;
        self.afford_monomials(count.to_f64(), watch)
    }
}
