//! Choices of variables, rows, columns and degrees.

use crate::algebra::Multidegree;
use crate::base::{Error, Result};
use crate::declare::Parameter;
use crate::value::{Element, Infinity, Ring, Value, position, spliced};

/// One variable, or a list of them.
pub(crate) struct Variables(Vec<Element>);

parameter!(Variables, "RingElement or List", breadth = 5.0, |value| {
    let items = spliced(value.as_list(), true).ok()?;
    items.iter().map(Element::from_value).collect::<Option<_>>().map(Variables)
});

impl Variables {
    pub(crate) fn indices(&self, ring: &Ring) -> Result<Vec<usize>> {
        self.0.iter().map(|variable| ring.index_of(variable)).collect()
    }
}

/// Some rows or columns by number; null means all, or for `submatrix'` none.
pub(crate) struct Selection(Option<Vec<i64>>);

parameter!(Selection, "List", breadth = 2.0, |value| {
    let numbers = || spliced(value.as_items()?, true).ok()?.iter().map(Value::as_i64).collect::<Option<_>>();
    if value.is_null() { Some(Selection(None)) } else { numbers().map(|numbers| Selection(Some(numbers))) }
});

impl Selection {
    pub(crate) const ALL: Self = Self(None);

    pub(crate) fn among(&self, count: usize) -> Result<Vec<usize>> {
        let Some(numbers) = &self.0 else { return Ok((0..count).collect()) };
        numbers.iter().map(|&i| position(i, count)).collect()
    }

    pub(crate) fn others(&self, count: usize) -> Vec<usize> {
        (0..count).filter(|&index| self.0.as_ref().is_none_or(|numbers| !numbers.contains(&(index as i64)))).collect()
    }
}

/// `M_(i,j)` is an entry, whereas `M_{i,j}` is two columns.
pub(crate) struct Place(pub (i64, i64));

parameter!(Place, "(ZZ, ZZ)", breadth = 0.2, |value| {
    matches!(value, Value::Sequence(_)).then(|| Parameter::accept(value).map(Place))?
});

/// A bound on degrees: a degree, a multidegree or its first entries, or the infinity on its own side.
pub(crate) struct Degree<const IS_UPPER: bool = true>(pub Option<Multidegree>);

impl<const IS_UPPER: bool> Parameter<'_> for Degree<IS_UPPER> {
    const NAME: &'static str = "ZZ";
    const BREADTH: f32 = 2.5;

    fn accept(value: &Value) -> Option<Self> {
        let finite = Multidegree::accept(value);
        let none = if IS_UPPER { Infinity::Positive } else { Infinity::Negative };
        (finite.is_some() || value.as_object() == Some(&none)).then_some(Degree(finite))
    }
}

impl Degree {
    /// For an option that is one number.
    pub(crate) fn single(&self) -> Result<Option<i64>> {
        match self.0.as_ref().map(Multidegree::entries) {
            None | Some([]) => Ok(None),
            Some([only]) => only.to_i64().map(Some).ok_or_else(|| Error::new("this degree is too large")),
            Some(_) => Err(Error::new("this option takes one number, and not a multidegree")),
        }
    }
}

/// The most that is wanted of something: a number, or infinity.
pub(crate) struct Limit {
    pub most: usize,
}

impl Limit {
    pub(crate) const NONE: Self = Self { most: usize::MAX };
}

parameter!(Limit, "ZZ or infinity", breadth = 1.0, |value| {
    let is_none = value.is_null() || value.as_object() == Some(&Infinity::Positive);
    if is_none { Some(Limit::NONE) } else { usize::accept(value).map(|most| Limit { most }) }
});
