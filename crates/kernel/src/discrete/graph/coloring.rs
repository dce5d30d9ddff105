//! Colourings as the points of the colouring ideal: its degree counts them, and its Lex basis yields them in turn.
//!
//! That basis grows exponentially, so beyond the size of a course's examples the ideal is split into pieces instead.

use super::simple::Graph;
use crate::field::Domain;
use crate::ideal::Ideal;
use crate::number::{Integer, Rational};
use crate::poly::{MonomialOrder, Polynomial, Ring};
use crate::{Result, Watch};

/// The most assignments of colours, proper or not, for which a basis is quick.
const QUICK_ASSIGNMENTS: f64 = 2e4;
/// The equations have the number of colours as their degree, so beyond this even a tiny graph is slow.
const QUICK_COLORS: usize = 6;

pub struct ColoringWorking {
    /// In Lex order, with the variables of the vertices from last to first.
    pub ideal: Ideal,
    /// The colours that the basis leaves to each vertex, once the earlier ones have taken the first left to them.
    /// `None` if the ideal is the whole ring.
    pub choices: Option<Vec<Vec<usize>>>,
}

impl ColoringWorking {
    pub fn coloring(&self) -> Option<Vec<usize>> {
        self.choices.as_ref().map(|choices| choices.iter().map(|colors| colors[0]).collect())
    }
}

impl Graph {
    pub fn count_colorings(&self, colors: usize, watch: &Watch) -> Result<Integer> {
        match self.quick_ideal(colors, watch)? {
            Some(ideal) => ideal.degree(watch),
            None => self.count_by_splitting(colors, watch),
        }
    }

    pub fn is_colorable(&self, colors: usize, watch: &Watch) -> Result<bool> {
        match self.quick_ideal(colors, watch)? {
            Some(ideal) => Ok(!ideal.is_unit(watch)?),
            None => Ok(self.extend_by_splitting(&[], colors, watch)?.is_some()),
        }
    }

    /// The lexicographically first colouring, with colours from 0.
    pub fn coloring(&self, colors: usize, watch: &Watch) -> Result<Option<Vec<usize>>> {
        if self.has_quick_basis(colors) {
            Ok(self.color_by_basis(colors, watch)?.coloring())
        } else {
            self.first_by_splitting(colors, watch)
        }
    }

    pub fn chromatic_number(&self, watch: &Watch) -> Result<usize> {
        let mut colors = self.large_clique().len();
        while !self.is_colorable(colors, watch)? {
            colors += 1;
        }
        Ok(colors)
    }

    fn has_quick_basis(&self, colors: usize) -> bool {
        (2..=QUICK_COLORS).contains(&colors) && (colors as f64).powf(self.vertices() as f64) <= QUICK_ASSIGNMENTS
    }

    fn quick_ideal(&self, colors: usize, watch: &Watch) -> Result<Option<Ideal>> {
        let ring = || Ring::new(Domain::Rationals, MonomialOrder::grevlex(self.vertices()));
        self.has_quick_basis(colors).then(|| self.coloring_ideal(colors, &ring(), watch)).transpose()
    }

    /// Back-substitution, with colour c as ωᶜ for ω = e^(2πi/k) and k > 0. In dimension zero no choice is a dead end.
    pub fn color_by_basis(&self, colors: usize, watch: &Watch) -> Result<ColoringWorking> {
        let count = self.vertices();
        let ring = Ring::new(Domain::Rationals, MonomialOrder::lex(count));
        let reversed = Self::new(count, self.edges.iter().map(|edge| edge.map(|vertex| count - 1 - vertex)))?;
        let ideal = reversed.coloring_ideal(colors, &ring, watch)?;
        if ideal.is_unit(watch)? {
            return Ok(ColoringWorking { ideal, choices: None });
        }
        let (mut chosen, mut choices) = (Vec::new(), Vec::new());
        for variable in (0..count).rev() {
            let conditions: Vec<_> = ideal.basis(watch)?.iter().filter(|f| ring.support(f)[0] == variable).collect();
            let allows = |&color: &usize| {
                let point = [&chosen[..], &[color]].concat();
                conditions.iter().all(|f| vanishes(f, &point, colors))
            };
            let allowed: Vec<usize> = (0..colors).filter(allows).collect();
            chosen.push(allowed[0]);
            choices.push(allowed);
        }
        Ok(ColoringWorking { ideal, choices: Some(choices) })
    }
}

/// Whether `f` is zero at these powers of ω, listed from the last variable.
fn vanishes(f: &Polynomial, powers: &[usize], k: usize) -> bool {
    let mut value = vec![Rational::ZERO; k];
    for (monomial, coefficient) in f.terms() {
        let power: usize = powers.iter().zip(monomial.iter().rev()).map(|(power, &e)| power * e as usize).sum();
        value[power % k] += coefficient.to_rational().expect("a rational coefficient");
    }
    // These factors vanish at every k-th root of unity but the primitive ones, and leave those to decide.
    for divisor in (1..k).filter(|&divisor| k.is_multiple_of(divisor)) {
        value = (0..k).map(|i| &value[(i + divisor) % k] - &value[i]).collect();
    }
    value.iter().all(Rational::is_zero)
}
