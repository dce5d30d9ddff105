//! Ideals and their Gröbner bases as values.

use std::cell::OnceCell;
use std::rc::Rc;

use gbs_kernel::module::Multidegree;
use gbs_kernel::poly::Polynomial;
use gbs_kernel::{Watch, ideal};

use super::{Matrix, Module};
use crate::base::Result;
use crate::markup::Markup;
use crate::value::{Element, Object, Ring, Style, Value};

#[derive(Clone)]
pub(crate) struct Ideal {
    ring: Ring,
    generators: Rc<[Polynomial]>,
    /// In a quotient ring this holds the relations too.
    kernel: ideal::Ideal,
    /// It was made by `monomialIdeal`.
    pub is_monomial: bool,
    /// The user wrote only its one generator.
    pub(super) stands_for_element: bool,
    /// Itself and the quotient by it, kept for the sake of the resolutions that they keep.
    pub(super) modules: Rc<[OnceCell<Module>; 2]>,
    views: Rc<Views>,
}

/// What a loop may ask of an ideal again and again, as `(gens gb I)_(0,i)` does.
#[derive(Default)]
struct Views {
    row: OnceCell<Matrix>,
    /// The ideal by its basis, and the address of that basis, which changes when it is proved.
    by_basis: OnceCell<(*const Polynomial, Ideal)>,
}

impl Ideal {
    pub(crate) fn new(ring: &Ring, generators: Vec<Polynomial>) -> Ideal {
        let generators: Rc<[Polynomial]> = generators.into_iter().map(|f| ring.reduce(f)).collect();
        let kernel = ideal::Ideal::new(ring.kernel(), [&generators, ring.relation_basis()].concat());
        Ideal::unmarked(ring, generators, kernel)
    }

    fn unmarked(ring: &Ring, generators: Rc<[Polynomial]>, kernel: ideal::Ideal) -> Ideal {
        Ideal {
            ring: ring.clone(),
            generators,
            kernel,
            is_monomial: false,
            stands_for_element: false,
            modules: Rc::default(),
            views: Rc::default(),
        }
    }

    /// The ideal of a matrix of one row, with which it shares its basis.
    pub(crate) fn of_row(row: &Matrix) -> Ideal {
        let ideal = Ideal::new(row.ring(), row.entries().to_vec());
        let (kept, own) = (row.row_ideal(&ideal.kernel), ideal.kernel.generators());
        let kernel = if kept.generators() == own { kept.clone() } else { kept.with_generators(own.to_vec()) };
        Ideal { kernel, ..ideal }
    }

    pub(crate) fn zero(ring: &Ring) -> Ideal {
        Ideal::new(ring, Vec::new())
    }

    /// The ideal that an element stands for beside another.
    pub(crate) fn principal(f: Element) -> Ideal {
        Ideal { stands_for_element: true, ..Ideal::new(&f.ring, vec![f.polynomial]) }
    }

    /// The ideal of the ring's own variables.
    pub(crate) fn of_variables(ring: &Ring) -> Ideal {
        Ideal::new(ring, (0..ring.variable_count()).map(|index| ring.kernel().variable(index)).collect())
    }

    /// The image in `ring` of an ideal of its kernel ring.
    pub(crate) fn from_kernel(ring: &Ring, kernel: ideal::Ideal) -> Ideal {
        if ring.relations().is_some() {
            let reduced = kernel.generators().iter().map(|f| ring.reduce(f.clone()));
            return Ideal::new(ring, reduced.filter(|f| !f.is_zero()).collect());
        }
        Ideal::unmarked(ring, kernel.generators().into(), kernel)
    }

    /// Another ideal of the same ring.
    pub(crate) fn with_kernel(&self, kernel: ideal::Ideal) -> Ideal {
        Ideal::from_kernel(&self.ring, kernel)
    }

    /// The same ideal by other generators. A basis that is known stays known.
    pub(crate) fn with_generators(&self, generators: Vec<Polynomial>) -> Ideal {
        let ideal = Ideal::new(&self.ring, generators);
        Ideal { kernel: self.kernel.with_generators(ideal.kernel.generators().to_vec()), ..ideal }
    }

    /// Marks an ideal of minimal monomials as such, and puts them in Macaulay2's order: by the last variable first.
    /// In a quotient ring there is no mark, as intersections and quotients need not be monomial there.
    pub(crate) fn into_monomial(self) -> Ideal {
        let mut generators = self.generators.to_vec();
        generators.sort_by_cached_key(|f| f.monomials().flatten().rev().copied().collect::<Vec<_>>());
        Ideal {
            is_monomial: self.ring.relations().is_none(),
            generators: generators.into(),
            modules: Rc::default(),
            views: Rc::default(),
            ..self
        }
    }

    pub(crate) fn ring(&self) -> &Ring {
        &self.ring
    }

    pub(crate) fn generators(&self) -> &[Polynomial] {
        &self.generators
    }

    fn generator_values(&self) -> Vec<Value> {
        self.generators.iter().map(|f| self.ring.normal(f.clone()).into()).collect()
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.generators.iter().all(Polynomial::is_zero)
    }

    /// The generators as a matrix, which shares the basis.
    pub(crate) fn row(&self) -> Matrix {
        let row = self.views.row.get_or_init(|| Matrix::row(&self.ring, self.generators.to_vec()));
        row.row_ideal(&self.kernel);
        row.clone()
    }

    pub(crate) fn kernel(&self) -> &ideal::Ideal {
        &self.kernel
    }

    /// The extension to a ring that contains this one's.
    pub(crate) fn promote(&self, ring: &Ring) -> Result<Ideal> {
        if self.ring == *ring {
            return Ok(self.clone());
        }
        Ok(Ideal::new(ring, ring.promote_from(&self.ring, &self.generators)?))
    }

    /// The reduced basis, less what the relations of a quotient ring account for.
    pub(crate) fn basis(&self, watch: &Watch) -> Result<Vec<Polynomial>> {
        Ok(self.kernel.basis_modulo(self.ring.relation_basis(), watch)?)
    }
}

/// What `gb` and `forceGB` give for an ideal.
#[derive(Clone)]
pub(crate) struct GroebnerBasis {
    pub ideal: Ideal,
    /// What is listed and divided by in place of the ideal's own basis, which is otherwise known.
    pub partial: Option<ideal::PartialBasis>,
    /// The degree at which a partial basis was cut off.
    pub degree_limit: Option<i64>,
    /// The degree of the row, if it was given as a matrix that has one.
    twist: Option<Multidegree>,
}

impl GroebnerBasis {
    /// The whole basis of an ideal, for which this value stood.
    pub(crate) fn new(ideal: Ideal, given: &Value) -> Self {
        let twist = given.as_object::<Matrix>().map(|row| row.target_degrees()[0].clone());
        Self { ideal, partial: None, degree_limit: None, twist: twist.filter(|degree| !degree.is_zero()) }
    }

    pub(crate) fn cut_off(self, partial: Option<ideal::PartialBasis>, degree_limit: Option<i64>) -> Self {
        Self { partial, degree_limit, ..self }
    }

    /// The generators of an ideal, as a map to the module that the basis lies in.
    pub(crate) fn row_of(&self, ideal: &Ideal) -> Matrix {
        let row = ideal.row();
        self.twist.clone().map_or(row.clone(), |degree| row.with(row.onto(&[degree])))
    }

    pub(crate) fn row(&self, watch: &Watch) -> Result<Matrix> {
        Ok(self.row_of(&self.listed(watch)?))
    }

    /// The ideal that has the elements as its generators.
    pub(crate) fn listed(&self, watch: &Watch) -> Result<Ideal> {
        let Self { ideal, partial, .. } = self;
        if let Some(partial) = partial {
            return Ok(Ideal::new(ideal.ring(), partial.elements().to_vec()));
        }
        let address = ideal.kernel.basis(watch)?.as_ptr();
        if let Some((_, known)) = ideal.views.by_basis.get().filter(|(known, _)| *known == address) {
            return Ok(known.clone());
        }
        let listed = Ideal::new(ideal.ring(), ideal.basis(watch)?);
        ideal.views.by_basis.get_or_init(|| (address, listed.clone()));
        Ok(listed)
    }
}

impl Object for Ideal {
    const CLASS: &'static str = "Ideal";

    fn class(&self) -> &'static str {
        if self.is_monomial { "MonomialIdeal" } else { "Ideal" }
    }

    fn class_line(&self) -> String {
        format!("{} of {}", self.class(), self.ring().shown())
    }

    fn show(&self, style: Style) -> Markup {
        let generators = match style == Style::External && self.ring().can_be_read_back() {
            true => self.row().show(style),
            false => style.generators(self.generator_values()),
        };
        Markup::keyword(if self.is_monomial { "monomialIdeal" } else { "ideal" }).applied(generators, true)
    }

    fn same(&self, other: &Ideal) -> bool {
        self.ring() == other.ring() && self.generators() == other.generators()
    }

    fn fingerprint(&self) -> u64 {
        Value::from(self.generator_values()).fingerprint()
    }
}

impl Object for GroebnerBasis {
    const CLASS: &'static str = "GroebnerBasis";

    fn show(&self, style: Style) -> Markup {
        let listed = self.listed(&Watch::default()).unwrap_or_else(|_| self.ideal.clone());
        Markup::keyword("gb").applied(listed.show(style), true)
    }

    fn same(&self, other: &GroebnerBasis) -> bool {
        self.ideal.same(&other.ideal) && self.degree_limit == other.degree_limit
    }
}
