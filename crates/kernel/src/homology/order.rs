//! Schreyer's order along a resolution, and the arrangement of its maps that this gives.

use crate::Result;
use crate::compact::{Reorder, TryVec};
use crate::field::Scalar;
use crate::groebner::textbook::coefficient_words;
use crate::module::{GradedMatrix, GradedRing};
use crate::poly::{Matrix, Polynomial, Ring, monomial};

/// Nobody reads a resolution with more words of coefficients than this, so from there on it is not tidied.
const LONGEST_READ: u64 = 4000;

/// What a generator stands for: a monomial, and the rows that it came through, from the first map on.
#[derive(Clone)]
struct Label(Vec<u32>, Vec<usize>);

/// A term is compared as the leading term of its image is, and then the later row wins.
pub(super) struct SchreyerOrder<'a> {
    ring: &'a Ring,
    rows: Vec<Label>,
}

impl<'a> SchreyerOrder<'a> {
    /// On the first free module, where the larger monomial wins.
    pub fn new(ring: &'a Ring, rank: usize) -> Self {
        Self { ring, rows: (0..rank).map(|row| Label(vec![0; ring.variables()], vec![row])).collect() }
    }

    pub fn rank(&self) -> usize {
        self.rows.len()
    }

    /// The row of the leading term of a column, and the monomial that this stands for.
    fn lead(&self, column: &[Polynomial]) -> Result<Option<(usize, Vec<u32>)>> {
        let entries = column.iter().enumerate().filter(|(_, entry)| !entry.is_zero());
        let total =
            |(row, entry): (usize, &Polynomial)| Ok((row, monomial::product(entry.monomial(0), &self.rows[row].0)?));
        Ok(entries.map(total).try_vec()?.into_iter().max_by(|(i, a), (j, b)| {
            self.ring.order().compare(a, b).then_with(|| self.rows[*i].1.cmp(&self.rows[*j].1))
        }))
    }

    pub fn leading_row(&self, column: &[Polynomial]) -> Result<Option<usize>> {
        Ok(self.lead(column)?.map(|(row, _)| row))
    }

    /// The order on the source of the map with these columns.
    pub fn induced(&self, columns: &[Vec<Polynomial>]) -> Result<Self> {
        let label = |(index, column): (usize, &Vec<Polynomial>)| match self.lead(column)? {
            Some((row, total)) => Ok(Label(total, [&self.rows[row].1[..], &[index]].concat())),
            None => Ok(Label(vec![0; self.ring.variables()], vec![index])),
        };
        Ok(Self { ring: self.ring, rows: columns.iter().enumerate().map(label).try_vec()? })
    }
}

/// Changes the bases of a resolution over a field to those that a textbook or Macaulay2 would show: the columns are
/// monic, and come by degree and then by descending leading term. So the variables give their Koszul complex.
pub(super) fn tidy(maps: &mut [GradedMatrix], graded: &GradedRing) -> Result<()> {
    let (ring, heft) = (graded.polynomials(), graded.heft().unwrap_or_default());
    let (mut order, mut words) = (SchreyerOrder::new(ring, maps.first().map_or(0, GradedMatrix::rows)), 0);
    for index in 0..maps.len() {
        let map = &maps[index];
        words += map.plain().nonzero().map(coefficient_words).sum::<u64>();
        if words > LONGEST_READ {
            break;
        }
        let columns = Vec::from_iter((0..map.columns()).map(|column| map.plain().column(column)));
        let mut leads = Vec::new();
        for (column, entries) in columns.iter().enumerate() {
            let (row, total) = order.lead(entries)?.unwrap_or((0, vec![0; ring.variables()]));
            let scale =
                entries.get(row).filter(|entry| !entry.is_zero()).map_or(Scalar::ONE, Polynomial::leading_coefficient);
            leads.push((column, scale, (map.source_degrees()[column].weight(heft), total, row)));
        }
        leads.order_by(|(.., a), (.., b)| {
            a.0.cmp(&b.0).then_with(|| ring.order().compare(&b.1, &a.1)).then(a.2.cmp(&b.2))
        });
        let monic = |(column, scale, _): &(usize, Scalar, _)| {
            let inverse = ring.domain().inverse(scale)?;
            Ok(Vec::from_iter(columns[*column].iter().map(|entry| ring.scale(entry, &inverse))))
        };
        let columns = leads.iter().map(monic).try_vec()?;
        let degrees = Vec::from_iter(leads.iter().map(|lead| map.source_degrees()[lead.0].clone()));
        let target = map.target_degrees().to_vec();
        maps[index] =
            GradedMatrix::new(graded, Matrix::from_columns(target.len(), &columns)).between(target, degrees.clone());
        if let Some(next) = maps.get_mut(index + 1) {
            let entry = |row: usize, column| ring.scale(&next.plain()[(leads[row].0, column)], &leads[row].1);
            let entries = Matrix::from_fn(next.rows(), next.columns(), entry);
            *next = GradedMatrix::new(graded, entries).between(degrees, next.source_degrees().to_vec());
        }
        order = order.induced(&columns)?;
    }
    ring.domain().checked(())
}
