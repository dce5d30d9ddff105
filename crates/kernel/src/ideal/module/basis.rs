//! The Gröbner basis of a span, which is computed once, and the questions that it answers.

use super::Span;
use super::vectors::{Shifts, Vectors};
use crate::compact::TryVec;
use crate::groebner::{self, Goal, NormalForms, Strategy, strong_basis};
use crate::ideal::Ideal;
use crate::poly::{Matrix, Polynomial, Rows, Staircase};
use crate::{Result, Watch};

/// The reduced basis of some vectors together with the relations in every row.
#[derive(Debug)]
pub(super) struct Basis {
    pub vectors: Vectors,
    pub elements: Vec<Polynomial>,
    normal_forms: NormalForms,
}

impl Basis {
    pub fn new(vectors: Vectors, columns: Vec<Polynomial>, relations: &Ideal, watch: &Watch) -> Result<Self> {
        let (ring, inputs) = (&vectors.ring, [vectors.in_every_row(relations.basis(watch)?), columns].concat());
        let elements = match ring.domain().is_field() {
            true => groebner::reach(ring, &inputs, Goal::Basis, Strategy::Automatic, watch)?,
            false => strong_basis(ring, &inputs, watch)?,
        };
        ring.domain().check()?;
        Ok(Self { vectors, elements, normal_forms: NormalForms::default() })
    }

    pub fn reduce(&self, vectors: &[Polynomial], watch: &Watch) -> Result<Vec<Polynomial>> {
        self.normal_forms.many(&self.vectors.ring, &self.elements, vectors, watch)
    }
}

impl Span<'_> {
    /// The free module in which the columns lie.
    pub(super) fn ambient(&self, shifts: &Shifts) -> Vectors {
        Vectors::new(self.ring(), self.ring().order(), shifts.body(self.ring(), self.position), self.position)
    }

    fn module_basis(&self, watch: &Watch) -> Result<&Basis> {
        self.known.basis.get(watch, || {
            let mut shifts = Shifts::of(self.ring(), self.matrix);
            if !shifts.is_homogeneous {
                shifts.rows.fill(0);
            }
            let vectors = self.ambient(&shifts);
            let columns = vectors.columns(self.matrix);
            Basis::new(vectors, columns, self.relations, watch)
        })
    }

    /// One row is an ideal, for which there are more ways to a basis.
    pub(super) fn as_ideal(&self) -> Option<&Ideal> {
        let ideal = || self.relations.with(self.matrix.nonzero().cloned());
        (self.matrix.rows() == 1).then(|| self.known.ideal.get_or_init(ideal))
    }

    /// The reduced Gröbner basis, without the elements whose leading terms the relations give.
    pub fn basis(&self, watch: &Watch) -> Result<Matrix> {
        let relations = self.relations.basis(watch)?;
        let is_new = |f: &Polynomial, lead: &[u32]| {
            let has_lead = |relation: &Polynomial| {
                relation.monomial(0) == lead && (!self.is_integral() || relation.coefficient(0) == f.coefficient(0))
            };
            !relations.iter().any(has_lead)
        };
        if let Some(ideal) = self.as_ideal() {
            let elements = ideal.basis(watch)?.iter().filter(|f| is_new(f, f.monomial(0)));
            return Ok(Matrix::from_row(elements.cloned().collect()));
        }
        let Basis { vectors, elements, .. } = self.module_basis(watch)?;
        let elements = elements.iter().filter(|f| is_new(f, &vectors.monomial(f.monomial(0))));
        let basis = vectors.body(&elements.cloned().collect::<Vec<_>>());
        Matrix::afford(basis.rows(), basis.columns(), watch).map(|()| basis)
    }

    /// For each row, the ideal of the leading monomials that lie in it, those of the relations among them.
    pub fn staircases(&self, watch: &Watch) -> Result<Vec<Staircase>> {
        if let Some(ideal) = self.as_ideal().or(self.matrix.is_zero().then_some(self.relations)) {
            return Ok(vec![ideal.staircase(watch)?; self.matrix.rows()]);
        }
        self.ring().require_field()?;
        let Basis { vectors, elements, .. } = self.module_basis(watch)?;
        let (count, mut leads) = (self.ring().variables(), vec![Vec::new(); self.matrix.rows()]);
        for lead in elements.iter().map(|f| f.monomial(0)) {
            leads[vectors.mirrored(Rows::of(lead))].push(vectors.monomial(lead).into_owned());
        }
        leads.into_iter().map(|leads| Staircase::new(count, leads, watch)).try_vec()
    }

    /// The normal form of each column of `targets`.
    pub fn remainders(&self, targets: &Matrix, watch: &Watch) -> Result<Matrix> {
        if let Some(ideal) = self.as_ideal() {
            return Ok(Matrix::from_row(ideal.normal_forms(targets.entries(), watch)?));
        }
        let basis = self.module_basis(watch)?;
        Ok(basis.vectors.body(&basis.reduce(&basis.vectors.columns(targets), watch)?))
    }

    /// The row of a column's leading term; `None` if the column is zero.
    pub fn leading_row(&self, column: usize) -> Option<usize> {
        let any_rows = Rows::level(0);
        let order = self.ring().order().on_vectors(any_rows, self.position.blocks_before);
        let lead = |(row, entry): (usize, &Polynomial)| {
            let mut term = entry.monomial(0).to_vec();
            term.iter_mut().zip(self.position.totals.get(row).into_iter().flatten()).for_each(|(a, b)| *a += b);
            term.push(if self.position.is_down { self.matrix.rows() - row } else { row } as u32);
            (term, row)
        };
        self.matrix.nonzero_in(column).map(lead).max_by(|a, b| order.compare(&a.0, &b.0)).map(|(_, row)| row)
    }
}
