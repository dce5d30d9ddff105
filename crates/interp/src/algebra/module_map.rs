//! Maps of modules as values. To a user each is a Matrix, but only one from a free module is held as a `Matrix`, so a
//! function that was written for entries never sees the others.

use gbs_kernel::Watch;
use gbs_kernel::module::ModuleMap;
use gbs_kernel::poly::Polynomial;

use super::{Matrix, Module, Named};
use crate::base::Result;
use crate::host::{check_length, longest_list};
use crate::markup::Markup;
use crate::value::{Element, Object, Ring, Style, Value};

/// As a parameter it takes any matrix, and as a result it becomes the right kind of value.
pub(crate) type Map = Named<ModuleMap>;

/// A map that is no `Matrix`: its source is not free, or it has too many entries to list.
pub(crate) struct HeldMap(pub Map);

/// A method of the kernel's maps, such as `ModuleMap::plus`.
type Operation = fn(&ModuleMap, &ModuleMap, &Watch) -> gbs_kernel::Result<ModuleMap>;

parameter!(Map, Matrix::CLASS, breadth = 1.5, |value| {
    value.as_object().map(|HeldMap(map)| map.clone()).or_else(|| value.as_object::<Matrix>().cloned().map(Map::from))
});

impl From<Matrix> for Map {
    fn from(matrix: Matrix) -> Map {
        Named { ring: matrix.ring, value: matrix.value.into() }
    }
}

impl From<Map> for Value {
    fn from(map: Map) -> Value {
        if map.source().is_free() && !map.is_vast() { map.columns().into() } else { HeldMap(map).into() }
    }
}

impl Map {
    /// The map with the entries and the degree of a matrix, over the ring that holds all three.
    pub(crate) fn new(target: &Module, source: &Module, entries: &Matrix, watch: &Watch) -> Result<Map> {
        let ring = Ring::common(&Ring::common(target.ring(), source.ring())?, entries.ring())?;
        let (target, source) = (target.promote(&ring)?, source.promote(&ring)?);
        Ok(target.with(ModuleMap::new(&target, &source, &*entries.promote(&ring)?, watch)?))
    }

    pub(crate) fn identity(module: &Module, watch: &Watch) -> Result<Map> {
        Ok(module.with(ModuleMap::identity(module, watch)?))
    }

    /// The map with `c` along its diagonal, between modules that have as many generators.
    pub(crate) fn scalar(target: &Module, source: &Module, c: &Element, watch: &Watch) -> Result<Map> {
        let (rows, columns) = (target.degrees().len(), source.degrees().len());
        let entries = if c.is_zero() { Matrix::zero(&c.ring, rows, columns)? } else { Matrix::scalar(c, rows)? };
        Map::new(target, source, &entries, watch)
    }

    /// The target and the source.
    pub(crate) fn ends(&self) -> [Module; 2] {
        [self.with(self.target()), self.with(self.source().clone())]
    }

    /// The images of the generators.
    fn columns(&self) -> Matrix {
        self.with(self.matrix().clone())
    }

    pub(crate) fn is_vast(&self) -> bool {
        self.matrix().rows().saturating_mul(self.matrix().columns()) > longest_list()
    }

    /// For whatever puts the entries where they may be listed.
    pub(crate) fn require_listable(&self) -> Result<()> {
        check_length(self.matrix().rows().saturating_mul(self.matrix().columns())).map(drop)
    }

    /// The matrix between the free modules on the generators.
    pub(crate) fn entries(&self) -> Result<Matrix> {
        self.require_listable().map(|()| self.with(self.cover()))
    }

    /// The map with a change, such as that of ring, made to its entries and its modules.
    pub(crate) fn changed(&self, change: &dyn Fn(&Matrix) -> Result<Matrix>, watch: &Watch) -> Result<Map> {
        let [target, source] = self.ends();
        Map::new(&target.map(change)?, &source.map(change)?, &change(&self.entries()?)?, watch)
    }

    pub(crate) fn promote(&self, ring: &Ring, watch: &Watch) -> Result<Map> {
        if self.ring == *ring { Ok(self.clone()) } else { self.changed(&|matrix| matrix.promote(ring), watch) }
    }

    /// The two maps over their common ring.
    pub(crate) fn beside(&self, other: &Map, watch: &Watch) -> Result<(Map, Map)> {
        let ring = Ring::common(&self.ring, &other.ring)?;
        Ok((self.promote(&ring, watch)?, other.promote(&ring, watch)?))
    }

    pub(crate) fn by(&self, operation: Operation, other: &Map, watch: &Watch) -> Result<Map> {
        let (a, b) = self.beside(other, watch)?;
        Ok(a.with(operation(&a, &b, watch)?))
    }

    pub(crate) fn scaled(&self, c: &Element, watch: &Watch) -> Result<Map> {
        let ring = Ring::common(&self.ring, &c.ring)?;
        Ok(ring.naming(self.promote(&ring, watch)?.value.scaled(&ring.promote(c)?, watch)?))
    }

    /// The map from the sum of the sources to the sum of the targets.
    pub(crate) fn sum_of(maps: &[Map], watch: &Watch) -> Result<Map> {
        let ring = maps.iter().try_fold(Ring::integers(), |ring, map| Ring::common(&ring, map.ring()))?;
        let maps = maps.iter().map(|map| Ok(map.promote(&ring, watch)?.value)).collect::<Result<Vec<_>>>()?;
        Ok(ring.naming(ModuleMap::sum_of(ring.graded(), &maps, watch)?))
    }

    /// `(0, 1) => x` for each entry that is not zero.
    fn show_sparsely(&self, style: Style) -> Markup {
        let entry = |((row, column), f): ((usize, usize), &Polynomial)| {
            Value::option(Value::from_arguments(&[row.into(), column.into()]), self.ring.normal(f.clone()))
        };
        let entries: Value = self.matrix().nonzero_entries().map(entry).collect();
        let parts = self.ends().map(|module| module.show(style));
        Markup::call("map", Markup::tuple(parts.into_iter().chain([entries.show(style)])))
    }
}

impl Object for HeldMap {
    const CLASS: &'static str = Matrix::CLASS;

    fn class_line(&self) -> String {
        self.0.columns().class_line_from(&self.0.ends()[1])
    }

    fn show(&self, style: Style) -> Markup {
        if self.0.is_vast() {
            self.0.show_sparsely(style)
        } else {
            self.0.columns().show_from(&self.0.ends()[1], style)
        }
    }

    fn same(&self, other: &HeldMap) -> bool {
        self.0 == other.0
    }
}
