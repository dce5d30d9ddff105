//! Choices of variables, rows, columns and degrees.

use crate::algebra::Multidegree;
use crate::base::Result;
use crate::declare::Parameter;
use crate::value::{Element, Infinity, Ring, Value, position, spliced};

/// One variable, or a list of them.
pub(crate) struct Variables(Vec<Element>);

impl Parameter<'_> for Variables {
    const BREADTH: f32 = 5.0;

    fn describe() -> String {
        "RingElement or List".to_owned()
    }

    fn accept(value: &Value) -> Option<Self> {
        let items = spliced(value.as_items().unwrap_or(std::slice::from_ref(value)), true).ok()?;
        items.iter().map(Element::from_value).collect::<Option<_>>().map(Variables)
    }
}

impl Variables {
    pub(crate) fn indices(&self, ring: &Ring) -> Result<Vec<usize>> {
        self.0.iter().map(|variable| ring.index_of(variable)).collect()
    }
}

/// Some rows or columns by number; null means all, or for `submatrix'` none.
pub(crate) struct Selection(Option<Vec<i64>>);

impl Parameter<'_> for Selection {
    const BREADTH: f32 = 2.0;

    fn describe() -> String {
        "List".to_owned()
    }

    fn accept(value: &Value) -> Option<Self> {
        let numbers = || spliced(value.as_items()?, true).ok()?.iter().map(Value::as_i64).collect::<Option<_>>();
        if value.is_null() { Some(Selection(None)) } else { numbers().map(|numbers| Selection(Some(numbers))) }
    }
}

impl Selection {
    pub(crate) const ALL: Self = Self(None);

    pub(crate) fn among(&self, count: usize) -> Result<Vec<usize>> {
        self.0
            .as_ref()
            .map_or_else(|| Ok((0..count).collect()), |numbers| numbers.iter().map(|&i| position(i, count)).collect())
    }

    pub(crate) fn others(&self, count: usize) -> Vec<usize> {
        (0..count).filter(|&index| self.0.as_ref().is_none_or(|numbers| !numbers.contains(&(index as i64)))).collect()
    }
}

/// `M_(i,j)` is an entry, whereas `M_{i,j}` is two columns.
pub(crate) struct Place(pub (i64, i64));

impl Parameter<'_> for Place {
    const BREADTH: f32 = 0.2;

    fn describe() -> String {
        "(ZZ, ZZ)".to_owned()
    }

    fn accept(value: &Value) -> Option<Self> {
        matches!(value, Value::Sequence(_)).then(|| Parameter::accept(value).map(Place))?
    }
}

/// A degree, a multidegree or its first entries, or no bound at all.
pub(crate) struct Degree(pub Option<Multidegree>);

impl Parameter<'_> for Degree {
    const BREADTH: f32 = 2.5;

    fn describe() -> String {
        "ZZ".to_owned()
    }

    fn accept(value: &Value) -> Option<Self> {
        let finite = Multidegree::accept(value);
        (finite.is_some() || value.as_object::<Infinity>().is_some()).then_some(Degree(finite))
    }
}
