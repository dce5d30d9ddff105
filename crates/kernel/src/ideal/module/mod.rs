//! The span of the columns of a matrix: cofactors, syzygies and minimal generators.

mod columns;
mod engine;
mod integral;
mod vectors;

pub use self::columns::ColumnSpan;
use self::engine::{Engine, Record};
use self::integral::StrongSpan;
use self::vectors::Vectors;
use super::Ideal;
use super::eliminate::graded_order;
use crate::groebner::textbook::{self, require_division};
use crate::poly::{Matrix, Polynomial, Ring, Staircase};
use crate::{Result, Watch};

/// The module that the columns of a matrix generate, over a ring modulo an ideal of relations.
pub(crate) struct Span<'a> {
    pub matrix: &'a Matrix,
    pub relations: &'a Ideal,
    /// How many of the last variables are compared only after the row.
    pub parameters: usize,
}

impl Span<'_> {
    fn ring(&self) -> &Ring {
        self.relations.ring()
    }

    fn is_integral(&self) -> bool {
        !self.ring().domain().is_field()
    }

    /// The same variables in a graded order, for results that hold in every order.
    fn quick_ring(&self) -> Ring {
        let ring = self.ring();
        if ring.order().grading().is_some() { ring.clone() } else { ring.with_order(graded_order(ring.degrees())) }
    }

    fn start<'w>(&self, ring: &Ring, record: Record, watch: &'w Watch) -> Result<Engine<'w>> {
        require_division(ring)?;
        let relations: Vec<_> = self.relations.basis(watch)?.iter().map(|f| ring.reorder(f)).collect();
        let matrix = self.matrix.map(|f| ring.reorder(f));
        let parameters = if ring == self.ring() { self.parameters } else { 0 };
        Ok(Engine::new(Vectors::new(ring, &matrix, parameters)?, &matrix, &relations, record, watch))
    }

    /// Brings a matrix home from another order, and reduces it by the relations.
    fn normalize(&self, matrix: &Matrix, watch: &Watch) -> Result<Matrix> {
        let entries = self.relations.normal_forms(matrix.map(|f| self.ring().reorder(f)).entries(), watch)?;
        Ok(Matrix::new(matrix.rows(), matrix.columns(), entries))
    }

    /// The reduced Gröbner basis.
    pub fn basis(&self, watch: &Watch) -> Result<Matrix> {
        if self.is_integral() {
            return self.integral_basis(watch);
        }
        let mut engine = self.start(self.ring(), Record::Nothing, watch)?;
        engine.finish()?;
        let ring = &engine.vectors.ring;
        let mut basis = textbook::reduce_tails(ring, &textbook::minimal_basis(ring, &engine.basis)?, watch)?;
        basis.sort_by(|f, g| ring.compare_leads(f, g));
        let relations = self.relations.staircase(watch)?;
        let basis = basis.iter().filter(|f| !relations.contains(f.monomial(0))).map(|f| ring.primitive(f));
        Ok(engine.vectors.decode_all(&basis.collect::<Result<Vec<_>>>()?))
    }

    /// For each row, the ideal of the leading monomials that lie in it, those of the relations among them.
    pub fn staircases(&self, watch: &Watch) -> Result<Vec<Staircase>> {
        let mut engine = self.start(self.ring(), Record::Nothing, watch)?;
        engine.finish()?;
        let (count, mut leads) = (self.ring().variables(), vec![Vec::new(); self.matrix.rows()]);
        for lead in engine.basis.iter().map(|f| f.monomial(0)) {
            leads[engine.vectors.row(lead)].push(lead[..count].to_vec());
        }
        leads.into_iter().map(|leads| Staircase::new(count, leads, watch)).collect()
    }

    /// The normal form of each column of `targets`.
    pub fn remainders(&self, targets: &Matrix, watch: &Watch) -> Result<Matrix> {
        if self.matrix.rows() == 1 {
            let ideal = self.relations.with(self.matrix.entries().iter().cloned());
            return Ok(Matrix::from_row(ideal.normal_forms(targets.entries(), watch)?));
        }
        if self.is_integral() {
            return StrongSpan::new(self, watch)?.remainders(targets, watch);
        }
        let mut engine = self.start(self.ring(), Record::Nothing, watch)?;
        engine.finish()?;
        let vectors = &engine.vectors;
        let remainder = |j| Ok(engine.reduce(&vectors.encode(&targets.column(j)))?.1);
        Ok(vectors.decode_all(&(0..targets.columns()).map(remainder).collect::<Result<Vec<_>>>()?))
    }

    /// Q and R with `targets` = matrix·Q + R, where R holds the normal forms.
    pub fn divide(&self, targets: &Matrix, watch: &Watch) -> Result<(Matrix, Matrix)> {
        Matrix::afford(self.matrix.columns(), targets.columns(), watch)?;
        let remainders = self.remainders(targets, watch)?;
        if self.is_integral() {
            return Ok((self.integral_cofactors(targets, &remainders, watch)?, remainders));
        }
        let mut engine = self.start(&self.quick_ring(), Record::Cofactors, watch)?;
        let mut cofactors = Vec::new();
        for column in 0..targets.columns() {
            watch.check()?;
            let encode = |matrix: &Matrix| engine.vectors.encode(&matrix.column(column));
            let member = engine.vectors.ring.sub(&encode(targets), &encode(&remainders));
            // The basis grows only until it reduces the member to zero.
            cofactors.push(loop {
                let (multiples, rest) = engine.reduce(&member)?;
                if rest.is_zero() {
                    break engine.combine(&multiples)?;
                }
                assert!(engine.advance()?, "a complete basis reduces every member to zero");
            });
        }
        Ok((self.normalize(&Matrix::from_columns(self.matrix.columns(), &cofactors), watch)?, remainders))
    }

    /// Generators of all relations among the columns; over a field, as few as possible if the matrix is homogeneous.
    pub fn syzygies(&self, watch: &Watch) -> Result<Matrix> {
        if self.is_integral() {
            return self.integral_syzygies(watch);
        }
        let ring = self.quick_ring();
        let all = if self.is_regular_sequence(watch)? {
            self.koszul_relations()
        } else {
            let mut engine = self.start(&ring, Record::Syzygies, watch)?;
            engine.finish()?;
            self.normalize(&Matrix::from_columns(self.matrix.columns(), &engine.syzygies), watch)?
        };
        let few = Span { matrix: &all, ..*self }.trim_in(&ring, watch)?;
        // Relations that involve only early columns come first.
        let mut columns: Vec<_> = (0..few.columns()).map(|column| few.column(column)).collect();
        columns.sort_by_key(|column| column.iter().rposition(|entry| !entry.is_zero()));
        Ok(Matrix::from_columns(few.rows(), &columns))
    }

    /// Whether this is one row of polynomials that each cut the dimension by one, which the quick engine can tell.
    fn is_regular_sequence(&self, watch: &Watch) -> Result<bool> {
        let Some(expected) = self.ring().variables().checked_sub(self.matrix.columns()) else { return Ok(false) };
        let ideal = Ideal::new(self.ring(), self.matrix.entries().to_vec());
        Ok(self.matrix.rows() == 1 && self.relations.is_zero() && ideal.dimension(watch)? == Some(expected))
    }

    /// The relations f·g − g·f = 0, which for a regular sequence generate all.
    fn koszul_relations(&self) -> Matrix {
        let row = self.matrix.entries();
        let relation = |(first, second): (usize, usize)| {
            let mut column = vec![Polynomial::ZERO; row.len()];
            (column[first], column[second]) = (self.ring().neg(&row[second]), row[first].clone());
            column
        };
        let pairs = (0..row.len()).flat_map(|second| (0..second).map(move |first| (first, second)));
        Matrix::from_columns(row.len(), &pairs.map(relation).collect::<Vec<_>>())
    }

    /// Columns with the same span; over a field, as few as possible if the matrix is homogeneous.
    pub fn minimal_generators(&self, watch: &Watch) -> Result<Matrix> {
        if self.is_integral() { self.integral_generators(watch) } else { self.trim_in(self.ring(), watch) }
    }

    fn trim_in(&self, ring: &Ring, watch: &Watch) -> Result<Matrix> {
        let mut engine = self.start(ring, Record::Nothing, watch)?;
        while engine.columns_left > 0 && engine.advance()? {}
        let (vectors, basis) = (&engine.vectors, &engine.basis);
        let is_homogeneous = basis.iter().all(|f| vectors.is_homogeneous(f));
        let mut generators: Vec<Polynomial> = Vec::new();
        for &index in &engine.generators {
            // Later generators of the same degree tidy this one's tail, and the span stays the same.
            let (f, ring) = (&basis[index], &vectors.ring);
            let tail = ring.from_terms(f.terms().skip(1).filter(|_| is_homogeneous));
            generators.push(ring.primitive(&ring.add(&ring.sub(f, &tail), &engine.reduce(&tail)?.1))?);
        }
        if self.matrix.rows() == 1 && generators.iter().any(Polynomial::is_constant) {
            generators.retain(Polynomial::is_constant);
        }
        generators.sort_by(|f, g| vectors.degree(f).cmp(&vectors.degree(g)).then(vectors.ring.compare_leads(f, g)));
        self.normalize(&vectors.decode_all(&generators), watch)
    }

    /// The rank over the field of fractions, when the relations form a prime ideal.
    pub fn rank(&self, watch: &Watch) -> Result<usize> {
        if self.relations.is_zero() {
            return self.ring().rank(self.matrix, watch);
        }
        Ok(self.ring().bareiss(self.matrix, &|entry| self.relations.contains(entry, watch), watch)?.0)
    }
}
