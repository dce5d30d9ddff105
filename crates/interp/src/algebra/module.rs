//! Modules as values, and degrees as a user writes them.

use gbs_kernel::Watch;
use gbs_kernel::module::{Multidegree, Subquotient};
use gbs_kernel::number::Integer;

use super::{Ideal, Matrix, Named};
use crate::base::prose::counted;
use crate::base::{Error, Result, error};
use crate::host::check_length;
use crate::markup::Markup;
use crate::value::{Object, Ring, Style, Value};

pub(crate) type Module = Named<Subquotient>;

impl Module {
    pub(crate) fn free(ring: &Ring, degrees: Vec<Multidegree>) -> Module {
        ring.naming(Subquotient::free(ring.graded(), degrees))
    }

    pub(crate) fn of_rank(ring: &Ring, rank: usize) -> Result<Module> {
        check_length(rank.saturating_mul(ring.degree_length() + 1))?;
        Ok(Module::free(ring, vec![ring.graded().zero_degree(); rank]))
    }

    pub(crate) fn of_ideal(ideal: &Ideal) -> Module {
        let image = |row: Matrix| row.with(row.target().generated_by(&row));
        ideal.modules[0].get_or_init(|| image(ideal.row())).clone()
    }

    /// The ring modulo an ideal.
    pub(crate) fn of_quotient(ideal: &Ideal, watch: &Watch) -> Result<Module> {
        if let Some(known) = ideal.modules[1].get() {
            return Ok(known.clone());
        }
        let quotient = ideal.ring().naming(ideal.row().cokernel(watch)?);
        Ok(ideal.modules[1].get_or_init(|| quotient).clone())
    }

    /// The module with a change, such as that of ring, made to its generators and relations.
    pub(crate) fn map(&self, mut change: impl FnMut(&Matrix) -> Result<Matrix>) -> Result<Module> {
        let mut ring = self.ring.clone();
        let value = self.value.map(|matrix| {
            let changed = change(&self.with(matrix.clone()))?;
            ring = changed.ring;
            Ok::<_, Error>(changed.value)
        })?;
        Ok(ring.naming(value))
    }

    pub(crate) fn promote(&self, ring: &Ring) -> Result<Module> {
        if self.ring == *ring { Ok(self.clone()) } else { self.map(|matrix| matrix.promote(ring)) }
    }

    /// The two modules over their common ring.
    pub(crate) fn beside(&self, other: &Module) -> Result<(Module, Module)> {
        let ring = Ring::common(&self.ring, &other.ring)?;
        Ok((self.promote(&ring)?, other.promote(&ring)?))
    }

    /// For the line that gives a value's class: `R^2`, or `(quotient of R^2)`.
    pub(super) fn in_brief(&self) -> String {
        let ambient = self.show_ambient(Style::Display).one_line();
        match (self.is_whole(), self.has_relations()) {
            (true, false) => ambient,
            (true, true) => format!("(quotient of {ambient})"),
            (false, false) => format!("(submodule of {ambient})"),
            (false, true) => format!("(subquotient of {ambient})"),
        }
    }

    /// `R^2`, or to be read back, `R^{2:{-1}, {0}}`.
    fn show_ambient(&self, style: Style) -> Markup {
        let ambient = self.ambient();
        if style != Style::External || ambient.degrees().iter().all(Multidegree::is_zero) {
            return self.ring().show_power(ambient.degrees().len(), style);
        }
        let twists = |run: &[Multidegree]| {
            let count = (run.len() > 1).then(|| Markup::number(run.len()));
            Markup::infix(":", count.into_iter().chain([Value::from(-&run[0]).show(Style::Compact)]))
        };
        self.ring().show(style).operand().power(Markup::list(ambient.degrees().chunk_by(|a, b| a == b).map(twists)))
    }
}

/// The matrix as a map of degree 0 between free modules of the right ranks.
pub(crate) fn between(matrix: Matrix, target: &Module, source: &Module) -> Result<Matrix> {
    let ring = Ring::common(matrix.ring(), target.ring())?;
    let (matrix, target) = (matrix.promote(&ring)?, target.promote(&ring)?);
    Ok(ring.naming(match source.promote(&ring) {
        Ok(source) => matrix.between(target.degrees().to_vec(), source.degrees().to_vec()),
        // A source over another ring gives only its rank.
        Err(_) => matrix.onto(target.degrees()),
    }))
}

impl Object for Module {
    const CLASS: &'static str = "Module";

    fn show(&self, style: Style) -> Markup {
        let relations = self.has_relations().then(|| self.relations());
        let name = match (self.given_generators(), &relations) {
            (None, None) => return self.show_ambient(style),
            (Some(_), None) => "image",
            (None, Some(_)) => "cokernel",
            (Some(_), Some(_)) => "subquotient",
        };
        let parts: Vec<Value> =
            self.given_generators().into_iter().chain(&relations).map(|part| self.with(part.clone()).into()).collect();
        match &parts[..] {
            [only] if style != Style::External => Markup::call(name, only.show(style)),
            _ => Markup::call(name, style.arguments(parts)),
        }
    }

    fn same(&self, other: &Module) -> bool {
        self == other
    }
}

impl From<Multidegree> for Value {
    fn from(degree: Multidegree) -> Value {
        degree.entries().iter().cloned().map(Value::from).collect()
    }
}

parameter!(Multidegree, "ZZ or List", breadth = 1.5, |value| {
    Integer::accept(value).map(|degree| vec![degree]).or_else(|| Vec::accept(value)).map(Multidegree::from)
});

impl Ring {
    /// A degree that a user wrote, as one of this ring. Entries that are left out are 0.
    pub(crate) fn fitted(&self, degree: &Multidegree) -> Result<Multidegree> {
        degree.resized(self.degree_length()).ok_or_else(|| self.wrong_degree_length(degree.entries().len()))
    }

    pub(crate) fn wrong_degree_length(&self, given: usize) -> Error {
        error!(
            "a degree in {} has {}, not {given}",
            self.described(),
            counted(self.degree_length(), "entry", "entries")
        )
    }
}
