//! Chooses the lines of a stage of Zippel's interpolation, and gathers the values on them.

use super::family::value_at;
use super::line::{Line, Newton, Progression};
use super::parameters::random_units;
use super::support::{Geometric, Group};
use super::zippel::Zippel;
use crate::Result;
use crate::compact::{Reorder, TryVec};
use crate::field::simd::LANES;
use crate::number::Random;

/// A progression that fails to separate the monomials costs little, so more of them are tried.
const PROGRESSIONS: usize = 64;
/// So many lines fill the lanes, whatever their nodes.
const LINES_PER_JOB: usize = LANES;

/// The lines of a stage.
pub(super) struct Samples {
    pub variable: usize,
    pub geometric: Geometric,
    pub lines: Vec<Line>,
    /// For each coefficient, its place among the values that a line keeps.
    pub columns: Vec<usize>,
    regular: Newton,
    /// For each line that passed over a node.
    irregular: Vec<Option<Newton>>,
}

impl Zippel<'_> {
    /// A first point and the ratios of a progression that tells apart the monomials of each group.
    fn progression(
        &self,
        stage: usize,
        groups: &[&Group],
        random: &mut Random,
    ) -> Option<(Vec<u32>, Vec<u32>, Geometric)> {
        let (field, free) = (self.field, &self.survey.sequence[..stage]);
        let radix = |variable: usize| self.monomials.iter().map(|m| u64::from(m[variable]) + 1).max().unwrap_or(1);
        let values = |point: &[u32]| self.monomials.iter().map(|monomial| value_at(&field, monomial, point)).collect();
        (0..PROGRESSIONS).find_map(|attempt| {
            let (mut start, mut ratios) = (self.anchor.clone(), vec![1; self.anchor.len()]);
            let mut power = random_units(field, 1, random)[0];
            for &variable in free {
                let units = random_units(field, 2, random);
                // Kronecker's substitution fills a small field with no collisions at all, if the degrees fit.
                (start[variable], ratios[variable]) = (units[0], if attempt % 2 == 0 { units[1] } else { power });
                power = field.pow(power, radix(variable));
            }
            let geometric = Geometric { field, starts: values(&start), ratios: values(&ratios) };
            groups.iter().all(|group| geometric.separates(&group.support)).then_some((start, ratios, geometric))
        })
    }

    /// Each need is a coefficient, the lines on which it is wanted, and the nodes on each. `None` at a bad line.
    pub fn sample(
        &self,
        stage: usize,
        groups: &[&Group],
        needs: &[(usize, usize, usize)],
        random: &mut Random,
    ) -> Result<Option<Samples>> {
        let Self { field, watch, .. } = *self;
        let Some((mut point, ratios, geometric)) = self.progression(stage, groups, random) else { return Ok(None) };
        let variable = self.survey.sequence[stage];
        let progression = Progression { field, anchor: self.anchor[variable], step: random_units(field, 1, random)[0] };

        // The coefficients that need the most lines come first, so that each line keeps a prefix.
        let mut lengths = vec![0; self.survey.denominators.len()];
        needs.iter().for_each(|&(j, lines, _)| lengths[j] = lengths[j].max(lines));
        let mut sequence = Vec::from_iter(0..lengths.len());
        sequence.order_by_key(|&j| std::cmp::Reverse(lengths[j]));
        let mut columns = vec![0; sequence.len()];
        sequence.iter().enumerate().for_each(|(column, &j)| columns[j] = column);
        let mut nodes = vec![0; lengths[sequence[0]]];
        needs.iter().for_each(|&(_, lines, count)| nodes[..lines].iter_mut().for_each(|most| *most = count.max(*most)));
        let entries = lengths.iter().sum::<usize>() as f64 * nodes[0] as f64;
        watch.afford(2.0 * size_of::<u32>() as f64 * entries, "a basis with such long coefficients")?;

        let mut lines = Vec::new();
        for &wanted in &nodes {
            lines.push(Line::new(point.clone(), variable, wanted));
            point.iter_mut().zip(&ratios).for_each(|(coordinate, &ratio)| *coordinate = field.mul(*coordinate, ratio));
        }
        let jobs = (0..).step_by(LINES_PER_JOB).zip(lines.chunks_mut(LINES_PER_JOB)).collect();
        let verdicts = watch.threads().map(jobs, |(first, lines): (usize, &mut [Line])| {
            let (stages, left) = (self.survey.sequence.len(), nodes.len() - first);
            watch.report(format!("interpolating parameter {} of {stages}, {left} lines left", stage + 1));
            let keep = |index: usize, values: Vec<u32>| {
                sequence.iter().take_while(|&&j| lengths[j] > first + index).map(|&j| values[j]).collect()
            };
            Line::sample(lines, (self.family, self.trace), progression, &keep, watch)
        });
        if verdicts.into_iter().try_vec()?.contains(&false) {
            return Ok(None);
        }
        let own = |line: &Line| (!line.is_regular()).then(|| Newton::new(progression, &line.places, watch)).transpose();
        let irregular = lines.iter().map(own).try_vec()?;
        let regular = Newton::new(progression, &Vec::from_iter(0..=nodes[0] as u32), watch)?;
        Ok(Some(Samples { variable, geometric, lines, columns, regular, irregular }))
    }
}

impl Samples {
    pub fn newton(&self, line: usize) -> &Newton {
        self.irregular[line].as_ref().unwrap_or(&self.regular)
    }
}
