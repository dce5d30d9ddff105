//! What may stand for an ideal.

use crate::algebra::{GroebnerBasis, Ideal, Matrix, Module};
use crate::declare::Parameter;
use crate::value::{Element, Value};

/// An ideal, given as such, by its Gröbner basis, or by a matrix of one row.
pub(crate) struct Generated(pub Ideal);

impl Parameter<'_> for Generated {
    const NAME: &'static str = "Ideal";
    const BREADTH: f32 = 3.0;

    fn accept(value: &Value) -> Option<Self> {
        let row = || value.as_object::<Matrix>().filter(|matrix| matrix.rows() == 1 && matrix.target().is_free());
        let ideal = value.as_object::<Ideal>().or(value.as_object::<GroebnerBasis>().map(|basis| &basis.ideal));
        ideal.cloned().or_else(|| row().map(|row| Ideal::new(row.ring(), row.entries().to_vec()))).map(Generated)
    }
}

/// An ideal, or a polynomial that stands for the ideal of its multiples.
pub(crate) struct Divisor(pub Ideal);

impl Parameter<'_> for Divisor {
    const NAME: &'static str = "Ideal or RingElement";
    const BREADTH: f32 = 4.0;

    fn accept(value: &Value) -> Option<Self> {
        let principal = || Element::from_value(value).map(Ideal::principal);
        value.as_object::<Ideal>().cloned().or_else(principal).map(Divisor)
    }
}

/// A ring modulo an ideal, given as the ideal, as a ring, or as a module with one generator.
pub(crate) struct Cyclic(pub Ideal);

impl Parameter<'_> for Cyclic {
    const NAME: &'static str = "Ideal or Ring";
    const BREADTH: f32 = 3.0;

    fn accept(value: &Value) -> Option<Self> {
        let ideal = match value {
            Value::Ring(ring) => Some(Ideal::zero(ring)),
            _ => value.as_object::<Ideal>().cloned().or_else(|| {
                let module = value.as_object::<Module>().filter(|it| it.is_whole() && it.degrees().len() == 1)?;
                Some(Ideal::new(module.ring(), module.relations().plain().entries().to_vec()))
            }),
        };
        ideal.map(Cyclic)
    }
}
