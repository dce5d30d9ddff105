//! What the lines through one random point tell of the coefficients of the basis, which are rational functions.
//!
//! Their numerators and denominators are the *parts*: first each coefficient's numerator, and then the distinct
//! denominators.

use rustc_hash::{FxHashMap, FxHashSet};

use super::family::Reduced;
use super::line::{Line, Newton, Progression};
use crate::compact::{Reorder, TryVec};
use crate::field::simd::LANES;
use crate::groebner::ChainTrace;
use crate::{Result, Watch};

/// A line's matrices are quadratic in its nodes, so it gets no more than this.
const MOST_NODES: usize = 8000;
/// A fraction is believed if it fits more nodes than it must, which a wrong one does with about this many bits of luck.
const SPARE_BITS: u32 = 28;
/// While a fraction is not found, the nodes grow by one part in so many.
const GROWTH: usize = 4;

pub(super) struct Survey {
    /// For each coefficient, the part that is its denominator.
    pub denominators: Vec<usize>,
    /// For each part, its degree in each parameter.
    pub degrees: Vec<Vec<usize>>,
    /// The parameters that occur, by ascending degree.
    pub sequence: Vec<usize>,
    /// If every part is a form, the last of them, which then needs no interpolation.
    pub homogenizer: Option<usize>,
}

/// On one line, the degree of a coefficient's numerator, and its monic denominator.
type Trait = (usize, Vec<u32>);

impl Survey {
    /// `units` holds the point, and then a step and a scale. `None` if they are unlucky.
    pub fn new(family: &Reduced, trace: &ChainTrace, units: &[u32], watch: &Watch) -> Result<Option<Self>> {
        let (field, [point @ .., step, scale]) = (family.field, units) else { return Ok(None) };
        let scaled = Vec::from_iter(point.iter().map(|&coordinate| field.mul(coordinate, *scale)));
        let (Some(values), Some(scaled)) = (family.values(trace, point, watch)?, family.values(trace, &scaled, watch)?)
        else {
            return Ok(None);
        };
        let along = |variable: usize| {
            let progression = Progression { field, anchor: point[variable], step: *step };
            traits((family, trace), Line::new(point.to_vec(), variable, 0), progression, &values, watch)
        };
        let lines = watch.threads().map((0..point.len()).collect(), along).into_iter().try_vec()?;
        let Some(lines) = lines.into_iter().collect::<Option<Vec<Vec<Trait>>>>() else { return Ok(None) };

        let mut degrees = Vec::from_iter((0..values.len()).map(|j| Vec::from_iter(lines.iter().map(|line| line[j].0))));
        let mut known = FxHashMap::default();
        let denominator = |j: usize| {
            *known.entry(Vec::from_iter(lines.iter().map(|line| &line[j].1))).or_insert_with_key(|on_lines| {
                degrees.push(on_lines.iter().map(|f| f.len() - 1).collect());
                degrees.len() - 1
            })
        };
        let denominators = (0..values.len()).map(denominator).collect();

        let highest = |variable: usize| degrees.iter().map(|part| part[variable]).max().unwrap_or(0);
        let highest = Vec::from_iter((0..point.len()).map(highest));
        let mut sequence = Vec::from_iter((0..point.len()).filter(|&variable| highest[variable] > 0));
        sequence.order_by_key(|&variable| highest[variable]);
        let mut survey = Self { denominators, degrees, sequence, homogenizer: None };

        let powers = (0..=survey.degree() as u64).map(|power| field.pow(*scale, power));
        let powers: FxHashSet<u32> = powers.flat_map(|power| [power, field.inverse(power)]).collect();
        let is_form = |(&before, &after)| powers.contains(&field.mul(after, field.inverse(before)));
        if values.iter().zip(&scaled).all(is_form) {
            survey.homogenizer = survey.sequence.pop();
        }
        Ok(Some(survey))
    }

    /// A bound on the total degree of every part.
    pub fn degree(&self) -> usize {
        self.degrees.iter().map(|part| part.iter().sum()).max().unwrap_or(0)
    }
}

/// Samples a line until every coefficient shows itself. These are its values at the anchor.
fn traits(
    family: (&Reduced, &ChainTrace),
    mut line: Line,
    progression: Progression,
    anchored: &[u32],
    watch: &Watch,
) -> Result<Option<Vec<Trait>>> {
    let field = progression.field;
    let spare = SPARE_BITS.div_ceil(field.prime().ilog2()) as usize;
    let mut traits = Vec::new();
    while traits.len() < anchored.len() {
        line.wanted += (1 + line.wanted / GROWTH).next_multiple_of(LANES);
        let count = line.wanted + 1;
        watch.report(format!("finding the degrees in the parameters, {count} points"));
        if count > MOST_NODES
            || !Line::sample(std::slice::from_mut(&mut line), family, progression, &|_, values| values, watch)?
        {
            return Ok(None);
        }
        let newton = Newton::new(progression, &line.places, watch)?;
        for (j, &first) in anchored.iter().enumerate().skip(traits.len()) {
            watch.check()?;
            let values = [first].into_iter().chain(line.values.iter().map(|values| values[j]));
            let values = Vec::from_iter(values.map(|value| field.signed(value)));
            let is_short = |above: usize, below: usize| above.max(1) + below - 1 + spare <= count;
            let Some([above, below]) = newton.fraction(&values, is_short) else { break };
            let inverse = if below.len() == 1 { 0 } else { field.inverse(below[below.len() - 1]) };
            traits.push((above.len().max(1) - 1, below.iter().map(|&c| field.mul(c, inverse)).collect()));
        }
    }
    Ok(Some(traits))
}
