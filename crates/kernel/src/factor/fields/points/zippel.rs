//! Zippel's sparse interpolation, for rational functions that share their denominators.
//!
//! The parts are first known at one point, the anchor, where each denominator is taken to be 1. Each *stage* frees one
//! more parameter. It assumes that the monomials in the earlier ones stay the same, and so needs as many lines as a
//! part has monomials. On a line a fraction is found only up to a common factor, which the last stage's denominator
//! settles. Once the denominators are known, the numerators are mere polynomials.

use super::family::{Point, Reduced, Witness, push_term};
use super::parameters::random_units;
use super::persist;
use super::samples::Samples;
use super::support::{Group, Sparse};
use super::survey::Survey;
use crate::compact::TryVec;
use crate::factor::dense::Univariate;
use crate::field::{Arithmetic, PrimeField, Signed};
use crate::groebner::ChainTrace;
use crate::number::Random;
use crate::poly::{Polynomial, Terms};
use crate::{Result, Watch};

pub(super) struct Zippel<'a> {
    pub family: &'a Reduced<'a>,
    pub trace: &'a ChainTrace,
    pub survey: &'a Survey,
    pub watch: &'a Watch,
    pub field: PrimeField,
    pub anchor: Vec<u32>,
    /// In the parameters that are free so far, in descending Lex order by the survey's sequence.
    pub monomials: Vec<Vec<u32>>,
    parts: Vec<Sparse>,
}

/// For each power of the new parameter, the coefficients along a group's support.
type Grown = Vec<Vec<i32>>;

/// The bundles modulo one prime, checked at one more point; `None` after too much bad luck.
pub(super) fn interpolate(
    family: &Reduced,
    trace: &ChainTrace,
    survey: &Survey,
    parameters: usize,
    random: &mut Random,
    watch: &Watch,
) -> Result<Option<Vec<Polynomial>>> {
    let field = family.field;
    let mut at_random = || {
        let coordinates = random_units(field, parameters, random);
        let values = family.values(trace, &coordinates, watch)?;
        Ok(values.map(|values| Witness { point: Point { field, coordinates }, values }))
    };
    let (Some(Witness { point, values }), Some(check)) = (persist(&mut at_random)?, persist(&mut at_random)?) else {
        return Ok(None);
    };
    let constants = values.iter().map(|&value| field.signed(value)).chain(std::iter::repeat(1));
    let parts = constants.take(survey.degrees.len()).map(|constant| vec![(0, constant)]).collect();
    let monomials = vec![vec![0; parameters]];
    let mut zippel = Zippel { family, trace, survey, watch, field, anchor: point.coordinates, monomials, parts };
    for stage in 0..survey.sequence.len() {
        if persist(|| zippel.free(stage, random))?.is_none() {
            return Ok(None);
        }
    }
    Ok(zippel.bundles().filter(|bundles| check.bears_out(bundles)))
}

impl Zippel<'_> {
    /// One stage. `None` at unlucky points, and then nothing has changed.
    fn free(&mut self, stage: usize, random: &mut Random) -> Result<Option<()>> {
        let (survey, count) = (self.survey, self.survey.denominators.len());
        let variable = survey.sequence[stage];
        let degree = |part: usize| survey.degrees[part][variable];
        let numerators = Group::all((0..count).filter(|&part| degree(part) > 0).collect(), &self.parts);
        let denominators =
            Group::all((count..self.parts.len()).filter(|&part| degree(part) > 0).collect(), &self.parts);

        // A denominator is read from the coefficient whose numerator has the least degree.
        let mut readers: Vec<Option<usize>> = vec![None; self.parts.len()];
        for (j, &part) in survey.denominators.iter().enumerate() {
            readers[part] = readers[part].filter(|&other| degree(other) <= degree(j)).or(Some(j));
        }
        // For a coefficient, the lines and the nodes on each that it needs.
        let mut needs = Vec::new();
        for group in numerators.iter().chain(&denominators) {
            let need = |&part: &usize| match readers[part] {
                Some(reader) => (reader, group.support.len(), degree(part) + degree(reader)),
                None => (part, group.support.len(), degree(part)),
            };
            needs.extend(group.members.iter().map(need));
        }
        let groups = Vec::from_iter(numerators.iter().chain(&denominators));
        let Some(samples) = self.sample(stage, &groups, &needs, random)? else { return Ok(None) };

        let threads = self.watch.threads();
        let below = threads.map(denominators.iter().collect(), |group| self.denominators(group, &readers, &samples));
        let Some(below) = below.into_iter().try_vec()?.into_iter().collect::<Option<Vec<_>>>() else { return Ok(None) };
        let on_lines = self.denominators_on_lines(&numerators, denominators.iter().zip(&below), &samples)?;
        let above = threads.map(numerators.iter().collect(), |group| self.numerators(group, &on_lines, &samples));
        let grown = above.into_iter().try_vec()?.into_iter().chain(below);
        self.adopt(variable, groups.into_iter().zip(grown).collect());
        Ok(Some(()))
    }

    /// The values of a part, as the last stage left it, at the anchors of the first lines.
    fn anchored(&self, part: usize, lines: usize, samples: &Samples) -> Result<Vec<Vec<i32>>> {
        let group = Group::alone(part, &self.parts[part]);
        samples.geometric.evaluate(&group.support, &group.rows(&self.parts), lines, self.watch)
    }

    /// `None` if a fraction cancels on some line, or has a pole at its anchor.
    fn denominators(&self, group: &Group, readers: &[Option<usize>], samples: &Samples) -> Result<Option<Vec<Grown>>> {
        let (field, size) = (self.field, group.support.len());
        let (signed, degree) =
            (Signed::new(field, self.watch), |part: usize| self.survey.degrees[part][samples.variable]);
        let anchored = samples.geometric.evaluate(&group.support, &group.rows(&self.parts), size, self.watch)?;
        let mut rows = Vec::new();
        for (member, &part) in group.members.iter().enumerate() {
            let reader = readers[part].expect("some coefficient has this denominator");
            let (above, first) = (self.anchored(reader, size, samples)?, rows.len());
            rows.resize(first + degree(part) + 1, vec![0; size]);
            for (index, line) in samples.lines[..size].iter().enumerate() {
                self.watch.check()?;
                // Times the denominator at the anchor, the function has the numerator's value there.
                let (newton, below) = (samples.newton(index), anchored[index][member]);
                let later = line.values[..degree(part) + degree(reader)].iter();
                let later = later.map(|values| signed.mul(&field.signed(values[samples.columns[reader]]), &below));
                let values = Vec::from_iter([above[index][0]].into_iter().chain(later));
                let Some([top, found]) = newton.fraction(&values, |length, _| length <= degree(reader) + 1) else {
                    return Ok(None);
                };
                let at_anchor = Univariate::new(&field, self.watch).evaluate(&found, &newton.nodes[0]);
                if below == 0 || at_anchor == 0 || top.len() <= degree(reader) && found.len() <= degree(part) {
                    return Ok(None);
                }
                let scale = field.mul(field.unsigned(below), field.inverse(at_anchor));
                rows[first..].iter_mut().zip(found).for_each(|(row, c)| row[index] = field.signed(field.mul(c, scale)));
            }
        }
        self.solve(group, &rows, samples).map(Some)
    }

    /// For each denominator, the polynomial that it is on each line that a numerator needs.
    fn denominators_on_lines<'g>(
        &self,
        numerators: &[Group],
        grown: impl Iterator<Item = (&'g Group, &'g Vec<Grown>)>,
        samples: &Samples,
    ) -> Result<Vec<Vec<Vec<i32>>>> {
        // The lines that each denominator needs, and the nodes on each.
        let mut needs = vec![(0, 0); self.parts.len()];
        for (j, lines) in numerators.iter().flat_map(|group| group.members.iter().map(|&j| (j, group.support.len()))) {
            let need = &mut needs[self.survey.denominators[j]];
            *need = (need.0.max(lines), need.1.max(self.survey.degrees[j][samples.variable]));
        }
        let mut on_lines = vec![Vec::new(); self.parts.len()];
        for (group, grown) in grown {
            for (&part, rows) in group.members.iter().zip(grown) {
                on_lines[part] = samples.geometric.evaluate(&group.support, rows, needs[part].0, self.watch)?;
            }
        }
        let signed = Signed::new(self.field, self.watch);
        let line = Univariate::new(&signed, self.watch);
        for (part, &(lines, nodes)) in needs.iter().enumerate().filter(|(_, need)| need.0 > 0) {
            if on_lines[part].is_empty() {
                on_lines[part] = self.anchored(part, lines, samples)?;
            }
            for (index, f) in on_lines[part].iter_mut().enumerate() {
                let nodes = samples.newton(index).nodes[1..].iter().take(nodes);
                *f = nodes.map(|&node| line.evaluate(f, &self.field.signed(node))).collect();
            }
        }
        Ok(on_lines)
    }

    fn numerators(&self, group: &Group, denominators: &[Vec<Vec<i32>>], samples: &Samples) -> Result<Vec<Grown>> {
        let (field, size) = (self.field, group.support.len());
        let anchored = samples.geometric.evaluate(&group.support, &group.rows(&self.parts), size, self.watch)?;
        let (mut rows, mut values) = (Vec::new(), Vec::new());
        for (member, &j) in group.members.iter().enumerate() {
            let (degree, first) = (self.survey.degrees[j][samples.variable], rows.len());
            rows.resize(first + degree + 1, vec![0; size]);
            for (index, line) in samples.lines[..size].iter().enumerate() {
                self.watch.check()?;
                let later = line.values[..degree].iter().zip(&denominators[self.survey.denominators[j]][index]);
                values.clear();
                values.push(anchored[index][member]);
                values.extend(
                    later.map(|(all, &below)| field.signed(field.mul(all[samples.columns[j]], field.unsigned(below)))),
                );
                rows[first..]
                    .iter_mut()
                    .zip(samples.newton(index).polynomial(&values))
                    .for_each(|(row, c)| row[index] = c);
            }
        }
        self.solve(group, &rows, samples)
    }

    /// From each member's coefficients of each power on the lines, the members.
    fn solve(&self, group: &Group, rows: &[Vec<i32>], samples: &Samples) -> Result<Vec<Grown>> {
        let mut solved = samples.geometric.solve(&group.support, rows, self.watch)?.into_iter();
        let member = |&part: &usize| solved.by_ref().take(self.survey.degrees[part][samples.variable] + 1).collect();
        Ok(group.members.iter().map(member).collect())
    }

    /// Takes over the parts that have grown, and numbers the monomials anew.
    fn adopt(&mut self, variable: usize, grown: Vec<(&Group, Vec<Grown>)>) {
        let width = self.survey.degrees.iter().map(|part| part[variable] + 1).max().unwrap_or(1);
        let key = |monomial: usize, power: usize| monomial * width + width - 1 - power;
        self.parts.iter_mut().flatten().for_each(|term| term.0 = key(term.0, 0));
        for (group, members) in grown {
            for (&part, rows) in group.members.iter().zip(members) {
                self.parts[part].clear();
                for (place, &monomial) in group.support.iter().enumerate() {
                    let terms = rows.iter().enumerate().rev().map(|(power, row)| (key(monomial, power), row[place]));
                    self.parts[part].extend(terms.filter(|term| term.1 != 0));
                }
            }
        }
        let mut numbers = vec![None; self.monomials.len() * width];
        self.parts.iter().flatten().for_each(|term| numbers[term.0] = Some(0));
        let mut monomials = Vec::new();
        for (key, number) in numbers.iter_mut().enumerate().filter(|(_, number)| number.is_some()) {
            *number = Some(monomials.len());
            let mut monomial = self.monomials[key / width].clone();
            monomial[variable] = (width - 1 - key % width) as u32;
            monomials.push(monomial);
        }
        self.parts.iter_mut().flatten().for_each(|term| term.0 = numbers[term.0].unwrap_or(0));
        self.monomials = monomials;
    }

    /// The terms of a part. The homogenizer stood at its anchor, and its exponents follow from the others.
    fn terms(&self, part: usize) -> Vec<(Vec<u32>, u32)> {
        let field = self.field;
        let terms = self.parts[part].iter().map(|&(monomial, c)| (self.monomials[monomial].clone(), field.unsigned(c)));
        let mut terms = Vec::from_iter(terms);
        if let Some(variable) = self.survey.homogenizer {
            let lowest = terms.iter().map(|(monomial, _)| monomial.iter().sum::<u32>()).min().unwrap_or(0);
            let (degree, inverse) =
                (lowest + self.survey.degrees[part][variable] as u32, field.inverse(self.anchor[variable]));
            for (monomial, c) in &mut terms {
                monomial[variable] = degree.saturating_sub(monomial.iter().sum());
                *c = field.mul(*c, field.pow(inverse, monomial[variable].into()));
            }
        }
        terms
    }

    /// `None` if a denominator came out as zero.
    fn bundles(&self) -> Option<Vec<Polynomial>> {
        let (field, count) = (self.field, self.survey.denominators.len());
        let mut bundles = Vec::new();
        for part in count..self.parts.len() {
            let (terms, mut bundle) = (self.terms(part), Terms::with_capacity(1 + self.anchor.len(), 0));
            let scale = field.inverse(terms.first()?.1);
            terms.iter().for_each(|(monomial, c)| push_term(&mut bundle, 0, monomial, field.mul(*c, scale)));
            bundles.push((bundle, scale));
        }
        for (j, &part) in self.survey.denominators.iter().enumerate() {
            let (bundle, scale) = &mut bundles[part - count];
            self.terms(j).iter().for_each(|(monomial, c)| push_term(bundle, j + 1, monomial, field.mul(*c, *scale)));
        }
        Some(bundles.into_iter().map(|(bundle, _)| bundle.finish()).collect())
    }
}
