//! The minimal resolution, from Schreyer's by cancelling its constants.
//!
//! In each level, as many generators as possible are chosen whose images have independent constant parts. These are
//! *spent*, and are struck from the images one level up. Their own images, with rows ordered by degree, are a Gröbner
//! basis whose leads are constants, and the generators that those lie in are *solved*. A generator that is neither
//! spent nor solved is minimal, and its image is its normal form modulo that basis.

use super::betti::Table;
use super::f4::{Coefficients, Finite, Level, Setting};
use super::frame::{Frame, Grading};
use super::goal::Goal;
use super::lift::Direct;
use super::normal_form::NormalForms;
use super::route::{Request, Strategy};
use super::vectors::reach;
use crate::field::{Domain, PrimeField, Signed};
use crate::poly::{Packing, Polynomial, Ring, Rows, Terms, with_packing};
use crate::{Result, Watch};

/// The columns of each map, as vectors whose terms go by row. The arguments are those that gave the Betti numbers,
/// and no column of the first map may hold a constant. `None` if the result does not have these numbers.
pub(crate) fn minimal_maps(
    ring: &Ring,
    basis: &[Polynomial],
    grading: &Grading,
    betti: &Table,
    watch: &Watch,
) -> Result<Option<Vec<Vec<Polynomial>>>> {
    let ranks: Vec<usize> = betti.iter().map(|level| level.values().sum()).take_while(|&rank| rank > 0).collect();
    let frame = &Frame::new(ring, basis, grading, ranks.len(), watch)?;
    let columns = Request { ring, eliminated: 0, watch }.over_any_field(&Minimal { ring, frame, basis, betti })?;
    if columns.len() != ranks.iter().skip(1).sum::<usize>() {
        return Ok(None);
    }
    let mut columns = columns.into_iter();
    Ok(Some(ranks.iter().skip(1).map(|&rank| columns.by_ref().take(rank).collect()).collect()))
}

struct Minimal<'a> {
    ring: &'a Ring,
    frame: &'a Frame,
    basis: &'a [Polynomial],
    betti: &'a Table,
}

/// One map, while it is not yet known which of its columns are solved.
struct Map<'a, F: Coefficients> {
    level: Level<'a, F>,
    /// The row of each generator below that is not spent. Rows ascend in degree.
    rows: Vec<Option<u32>>,
    vectors: Ring,
    /// The basis of the spent generators' images.
    cancelling: Vec<Polynomial>,
    /// The generators that are not spent, by ascending degree, each with its weight.
    sources: Vec<(usize, i128)>,
    is_spent: Vec<bool>,
}

impl Direct for Minimal<'_> {
    const IS_MONIC: bool = false;

    fn inputs(&self) -> &[Polynomial] {
        self.basis
    }

    fn modulo(&self, field: PrimeField, watch: &Watch) -> Result<Vec<Polynomial>> {
        Minimal { ring: &self.ring.with_domain(Domain::Prime(field)), ..*self }.over(&Signed::new(field, watch), watch)
    }
}

/// The field is that of the ring.
impl Finite for Minimal<'_> {
    fn over<F: Coefficients>(&self, field: &F, watch: &Watch) -> Result<Vec<Polynomial>> {
        with_packing(&self.frame.terms, |packing| self.columns(field, packing, watch))
    }
}

impl Minimal<'_> {
    fn columns<F: Coefficients>(&self, field: &F, packing: &Packing, watch: &Watch) -> Result<Vec<Polynomial>> {
        let setting = &Setting::new(self.frame, field, packing, true, watch)?;
        let (mut columns, mut below) = (Vec::new(), None::<Map<F>>);
        for number in 1..=self.frame.levels.len() {
            let map = self.map(number, below.as_ref(), setting, watch)?;
            if let Some(below) = below {
                let is_solved = map.as_ref().map_or(Vec::new(), Map::solved_rows);
                let sources =
                    below.sources.iter().enumerate().take_while(|(_, own)| Some(own.1) <= self.heaviest(number - 1));
                let minimal = sources.filter(|(row, _)| is_solved.get(*row) != Some(&true)).map(|(_, own)| own.0);
                columns.extend(below.minimal_columns(minimal, watch)?);
            }
            let Some(map) = map else { break };
            below = Some(map);
        }
        Ok(columns)
    }

    /// The greatest weight of a minimal generator in this level or a later one.
    fn heaviest(&self, level: usize) -> Option<i128> {
        self.betti.iter().skip(level).flatten().filter(|(_, count)| **count > 0).map(|(degree, _)| degree[0]).max()
    }

    /// `None` if the level is not needed.
    fn map<'a, F: Coefficients>(
        &self,
        number: usize,
        below: Option<&Map<'a, F>>,
        setting: &'a Setting<F>,
        watch: &Watch,
    ) -> Result<Option<Map<'a, F>>> {
        let frame = self.frame;
        let Some(heaviest) = self.heaviest(number - 1).filter(|_| number < frame.levels.len()) else { return Ok(None) };
        watch.report(format!("resolution: step {number}, of rank {}", frame.levels[number].len()));
        let generators: Vec<usize> = frame.up_to(number, heaviest).flat_map(|(_, own)| own).copied().collect();
        let (level, targets) = match below {
            Some(below) => (below.level.next(&generators)?, below.sources.clone()),
            None => {
                (Level::first(setting, &generators, self.basis)?, frame.levels[0].clone().map(|row| (row, 0)).collect())
            }
        };
        let mut map = Map::new(level, &targets, self.ring, frame.generators.len());
        let mut spent = Vec::new();
        for (degree, generators) in frame.up_to(number, heaviest) {
            let chosen = below.map_or(Ok(Vec::new()), |below| map.level.independent(generators, &below.is_spent))?;
            chosen.iter().for_each(|&own| map.is_spent[own] = true);
            map.sources.extend(generators.iter().filter(|&&own| !map.is_spent[own]).map(|&own| (own, degree[0])));
            spent.extend(chosen.into_iter().map(|own| map.vector(own)));
        }
        map.cancelling = reach(&map.vectors, &spent, Goal::Basis, Strategy::Automatic, watch)?;
        Ok(Some(map))
    }
}

impl<'a, F: Coefficients> Map<'a, F> {
    fn new(level: Level<'a, F>, targets: &[(usize, i128)], ring: &Ring, generators: usize) -> Self {
        let mut rows = vec![None; generators];
        targets.iter().zip(0..).for_each(|((own, _), row)| rows[*own] = Some(row));
        let shift = |(_, weight): &(usize, i128)| u64::try_from(weight - targets[0].1).unwrap_or(u64::MAX);
        let order =
            ring.order().on_vectors(Rows { body: 0..targets.len(), shifts: targets.iter().map(shift).collect() }, 0);
        let vectors = Ring::graded(ring.domain().clone(), order, [ring.degrees(), &[0]].concat());
        Self { level, rows, vectors, cancelling: Vec::new(), sources: Vec::new(), is_spent: vec![false; generators] }
    }

    fn vector(&self, generator: usize) -> Polynomial {
        let mut terms = Terms::with_capacity(self.vectors.variables(), 0);
        for (monomial, below, coefficient) in self.level.image(generator) {
            if let Some(row) = self.rows[below] {
                terms.exponents.extend(monomial.chain([row]));
                terms.coefficients.push(coefficient);
            }
        }
        self.vectors.collect(terms)
    }

    fn solved_rows(&self) -> Vec<bool> {
        let mut is_solved = vec![false; self.vectors.order().rows().map_or(0, Rows::count)];
        self.cancelling.iter().for_each(|vector| is_solved[Rows::of(vector.monomial(0))] = true);
        is_solved
    }

    /// The normal forms of some images, with the solved rows taken out.
    fn minimal_columns(&self, generators: impl Iterator<Item = usize>, watch: &Watch) -> Result<Vec<Polynomial>> {
        let mut columns: Vec<Polynomial> = generators.map(|own| self.vector(own)).collect();
        if self.cancelling.is_empty() {
            return Ok(columns);
        }
        let count_before = |count: &mut u32, is_solved: bool| {
            *count += u32::from(!is_solved);
            Some(*count - u32::from(!is_solved))
        };
        let places: Vec<u32> = self.solved_rows().into_iter().scan(0, count_before).collect();
        columns = NormalForms::default().many(&self.vectors, &self.cancelling, &columns, watch)?;
        let renumbered = |column: Polynomial| {
            let mut terms = Terms::with_capacity(self.vectors.variables(), column.len());
            for (term, coefficient) in column.terms() {
                terms.push(term, coefficient);
                *terms.exponents.last_mut().expect("a term has a row") = places[Rows::of(term)];
            }
            terms.finish()
        };
        Ok(columns.into_iter().map(renumbered).collect())
    }
}
