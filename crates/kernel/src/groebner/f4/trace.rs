//! What a run modulo one prime learnt: the matrices that gave new rows, and which of their rows did.
//! Replaying it for another prime is pure arithmetic, and needs nothing but the trace and the generators.

use super::coefficients::Coefficients;
use super::echelon::{Echelon, Pass};
use super::layout::{Layout, spread};
use super::matrix::Matrix;
use super::sampling::Repetition;
use super::store::Tails;
use super::workspace::Strip;
use crate::field::simd::LANES;
use crate::poly::Polynomial;
use crate::{Error, Result, Watch};

/// The bookkeeping of a pass takes about as long as so many products of vectors.
const PASS_OVERHEAD: u64 = 3000;
/// Abreast, each product reads eight times the memory, and takes about so many times as long.
const ABREAST_PENALTY: u64 = 2;
/// Beyond this, eight sets of coefficients would crowd the memory.
const MOST_ENTRIES_ABREAST: u64 = 2 << 20;

pub(super) struct Step {
    pub matrix: Matrix,
    pub fruitful: Pass,
    pub layout: Layout,
}

pub(in crate::groebner) struct Trace {
    pub(super) steps: Vec<Step>,
    /// The matrix that reduces the tails of the basis.
    pub(super) last: Matrix,
    pub basis: Vec<Polynomial>,
}

impl Trace {
    /// From the coefficients of the generators, those after the leading 1 of each basis element; `None` if they behave
    /// differently.
    pub fn replay<F: Coefficients>(
        &self,
        field: &F,
        mut tails: Tails<F::Element>,
        watch: &Watch,
    ) -> Result<Option<Tails<F::Element>>> {
        for step in &self.steps {
            let mut repetition = Repetition::new(&step.fruitful, F::LANES);
            let bands = Echelon::new(&step.matrix, &tails, field, watch).span(&mut repetition);
            let Some(bands) = if_invertible(bands, watch)?.filter(|_| repetition.is_faithful) else { return Ok(None) };
            let Some(new) = step.layout.tails(&bands) else { return Ok(None) };
            tails.extend(new);
        }
        let entries = |element: usize, strip: &Strip<F::Element>, row: usize| {
            let positions = self.basis[element].positions()?;
            let columns: Vec<u32> = positions[1..].iter().map(|place| place + self.last.free.start as u32).collect();
            spread(strip, row, &columns)
        };
        Ok(Echelon::new(&self.last, &tails, field, watch).remainders(entries)?.into_iter().collect())
    }

    pub fn effort(&self) -> Effort {
        let steps = self.steps.iter().map(|step| (&step.matrix, step.fruitful.len(), step.fruitful.len()));
        let mut effort = Effort::default();
        for (matrix, rows, new) in steps.chain([(&self.last, self.last.row_count(), 0)]) {
            let [rows, new, reducing, width, lanes] =
                [rows, new, matrix.entries(), matrix.free.len(), LANES].map(|n| n as u64);
            let echelon = new * width;
            effort.products += rows * (reducing + echelon);
            effort.alone += rows.div_ceil(lanes) * (PASS_OVERHEAD + reducing + echelon);
            effort.abreast += rows * (PASS_OVERHEAD + ABREAST_PENALTY * (reducing + 2 * echelon)) / lanes;
            effort.entries += rows * width;
        }
        effort
    }
}

/// `None` for work that met an element with no inverse, as it may in a product of fields.
pub(in crate::groebner) fn if_invertible<T>(work: Result<T>, watch: &Watch) -> Result<Option<T>> {
    match work {
        Err(Error::DivisionByZero) => watch.check().map(|()| None),
        other => other.map(Some),
    }
}

/// What a replay takes, roughly.
#[derive(Clone, Copy, Default)]
pub(crate) struct Effort {
    pub products: u64,
    /// The time for one image, in products of vectors: alone, and as one of eight [`Abreast`](crate::field::Abreast).
    pub alone: u64,
    pub abreast: u64,
    /// The coefficients that it keeps.
    pub entries: u64,
}

impl Effort {
    /// Eight images at once win if the matrices are small, or give too few rows to fill the lanes.
    pub fn suits_abreast(&self) -> bool {
        self.abreast < self.alone && self.entries <= MOST_ENTRIES_ABREAST
    }

    pub fn and(self, other: Self) -> Self {
        Self {
            products: self.products + other.products,
            alone: self.alone + other.alone,
            abreast: self.abreast + other.abreast,
            entries: self.entries + other.entries,
        }
    }
}
