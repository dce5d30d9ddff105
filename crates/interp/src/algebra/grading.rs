//! Degrees as a user writes them.

use gbs_kernel::module::Multidegree;
use gbs_kernel::number::Integer;

use crate::base::{Error, Result};
use crate::declare::Parameter;
use crate::value::{Ring, Value};

impl From<Multidegree> for Value {
    fn from(degree: Multidegree) -> Value {
        degree.entries().iter().cloned().map(Value::from).collect()
    }
}

/// An integer, or a list of them.
impl Parameter<'_> for Multidegree {
    const NAME: &'static str = "ZZ or List";
    const BREADTH: f32 = 1.5;

    fn accept(value: &Value) -> Option<Multidegree> {
        Integer::accept(value).map(|degree| vec![degree]).or_else(|| Vec::accept(value)).map(Multidegree::from)
    }
}

impl Ring {
    /// A degree that a user wrote, as one of this ring. Entries that are left out are 0.
    pub(crate) fn fitted(&self, degree: &Multidegree) -> Result<Multidegree> {
        degree.resized(self.degree_length()).ok_or_else(|| self.wrong_degree_length(degree.entries().len()))
    }

    pub(crate) fn wrong_degree_length(&self, given: usize) -> Error {
        Error::new(format!("a degree in {} has {} entries, not {given}", self.described(), self.degree_length()))
    }
}
