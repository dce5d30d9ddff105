//! Vectors as values.

use gbs_kernel::Watch;

use super::{Matrix, Module};
use crate::base::{Result, error};
use crate::markup::{Bracket, Markup};
use crate::value::{Element, Object, Ring, Style, Value};

/// An element of a module.
pub(crate) struct Vector {
    /// As a normal form in the quotient of a free module that holds it.
    pub column: Matrix,
    /// The submodule that it was taken from, if it was.
    pub home: Option<Module>,
}

/// For one column whose target is no submodule.
impl From<Matrix> for Vector {
    fn from(column: Matrix) -> Vector {
        Vector { column, home: None }
    }
}

impl Vector {
    /// The element of its target that a matrix of one column stands for.
    pub(crate) fn of_column(column: &Matrix, watch: &Watch) -> Result<Vector> {
        if column.has_free_target() {
            return Ok(column.clone().into());
        }
        let home = Some(column.with(column.target())).filter(|target| !target.is_whole());
        Ok(Vector { column: column.with(column.in_whole(watch)?), home })
    }

    /// Another element of the same module, unless it is over another ring.
    pub(crate) fn like(&self, column: Matrix) -> Vector {
        Vector { home: self.home.clone().filter(|home| home.ring() == column.ring()), column }
    }

    pub(crate) fn module(&self) -> Module {
        self.home.clone().unwrap_or_else(|| self.column.with(self.column.target()))
    }

    /// The one column of its coefficients in the generators of a module.
    pub(crate) fn within(&self, module: &Module, watch: &Watch) -> Result<Matrix> {
        let ring = Ring::common(module.ring(), self.column.ring())?;
        let (module, column) = (module.promote(&ring)?, self.column.promote(&ring)?);
        let fits = column.rows() == module.ambient().degrees().len();
        let coefficients = if fits { module.coordinates(&column, watch)? } else { None };
        let coefficients = coefficients.ok_or_else(|| error!("this vector does not lie in the source of the map"))?;
        Ok(ring.naming(coefficients.in_module(&module).in_normal_form(watch)?))
    }

    /// The map to its own module that has it as its column.
    pub(crate) fn matrix(&self, watch: &Watch) -> Result<Matrix> {
        self.home.as_ref().map_or(Ok(self.column.clone()), |home| self.within(home, watch))
    }

    pub(crate) fn entries(&self) -> Vec<Element> {
        self.column.ring().elements(self.column.entries())
    }
}

impl Object for Vector {
    const CLASS: &'static str = "Vector";

    fn class_line(&self) -> String {
        self.module().in_brief()
    }

    fn show(&self, style: Style) -> Markup {
        let entries = Value::from(self.entries());
        if style != Style::External || !self.column.ring().can_be_read_back() {
            return Markup::call("vector", entries.show(style));
        }
        let parts = [self.column.with(self.column.target()).show(style), entries.show(Style::Compact)];
        Markup::call("vector", Markup::group(Bracket::Round, parts, false))
    }

    fn same(&self, other: &Vector) -> bool {
        let (own, theirs) = (&self.column, &other.column);
        own.ring() == theirs.ring() && own.plain() == theirs.plain() && own.target() == theirs.target()
    }

    fn fingerprint(&self) -> u64 {
        self.column.fingerprint()
    }
}
