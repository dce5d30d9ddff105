//! Degrees as a user writes them.

use gbs_kernel::module::Multidegree;
use gbs_kernel::number::Integer;
use gbs_kernel::poly::Polynomial;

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
    const BREADTH: f32 = 1.5;

    fn describe() -> String {
        "ZZ or List".to_owned()
    }

    fn accept(value: &Value) -> Option<Multidegree> {
        Integer::accept(value).map(|degree| vec![degree]).or_else(|| Vec::accept(value)).map(Multidegree::from)
    }
}

impl Ring {
    /// A degree that a user wrote, as one of this ring. Entries that are left out are 0.
    pub(crate) fn fitted(&self, degree: &Multidegree) -> Result<Multidegree> {
        let mut entries = degree.entries().to_vec();
        if entries.iter().skip(self.degree_length()).any(|entry| !entry.is_zero()) {
            return Err(self.wrong_degree_length(entries.len()));
        }
        entries.resize(self.degree_length(), Integer::ZERO);
        Ok(entries.into())
    }

    /// Whether all terms have one multidegree.
    pub(crate) fn is_homogeneous(&self, f: &Polynomial) -> bool {
        self.graded().is_homogeneous(f)
    }

    pub(crate) fn wrong_degree_length(&self, given: usize) -> Error {
        Error::new(format!("a degree in {} has {} entries, not {given}", self.described(), self.degree_length()))
    }
}
