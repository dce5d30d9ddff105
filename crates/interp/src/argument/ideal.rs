//! What may stand for an ideal, and what has a Hilbert function.

use gbs_kernel::Watch;
use gbs_kernel::module::LeadingTerms;

use crate::algebra::{GroebnerBasis, Ideal, Matrix, Module};
use crate::base::{Result, ensure};
use crate::value::{Element, Ring};

/// An ideal, given as such, by its Gröbner basis, or by a matrix of one row.
pub(crate) struct Generated(pub Ideal);

parameter!(Generated, "Ideal", breadth = 3.0, |value| {
    let row = || value.as_object::<Matrix>().filter(|matrix| matrix.rows() == 1 && matrix.target().is_free());
    let ideal = value.as_object::<Ideal>().or(value.as_object::<GroebnerBasis>().map(|basis| &basis.ideal));
    ideal.cloned().or_else(|| row().map(Ideal::of_row)).map(Generated)
});

/// An ideal, or a polynomial that stands for the ideal of its multiples.
pub(crate) struct Divisor(pub Ideal);

parameter!(Divisor, "Ideal or RingElement", breadth = 4.0, |value| {
    let principal = || Element::from_value(value).map(Ideal::principal);
    value.as_object::<Ideal>().cloned().or_else(principal).map(Divisor)
});

/// A ring modulo an ideal, given as the ideal, as a ring, or as a module with one generator.
pub(crate) struct Cyclic(pub Ideal);

parameter!(Cyclic, "Ideal or Ring", breadth = 3.0, |value| {
    if let Some(module) = value.as_object::<Module>().filter(|it| it.is_whole() && it.degrees().len() == 1) {
        return Some(Cyclic(Ideal::new(module.ring(), module.relations().plain().entries().to_vec())));
    }
    value.as_object::<Ideal>().cloned().or_else(|| <&Ring>::accept(value).map(Ideal::zero)).map(Cyclic)
});

/// A module, or an ideal or a ring as one.
pub(crate) struct AsModule(pub Module);

parameter!(AsModule, "Module", breadth = 3.0, |value| {
    let of_ring = || Module::of_rank(<&Ring>::accept(value)?, 1).ok();
    value.as_object().cloned().or_else(|| value.as_object().map(Module::of_ideal)).or_else(of_ring).map(AsModule)
});

/// A ring modulo an ideal, or a module.
pub(crate) enum Graded {
    Cyclic(Ideal),
    Module(Module),
}

parameter!(Graded, "Ideal or Ring or Module", breadth = 4.0, |value| {
    let module = value.as_object::<Module>();
    let cyclic = Cyclic::accept(value).filter(|_| module.is_none_or(|module| module.degrees()[0].is_zero()));
    cyclic.map(|it| Graded::Cyclic(it.0)).or_else(|| module.cloned().map(Graded::Module))
});

impl Graded {
    pub(crate) fn ring(&self) -> &Ring {
        match self {
            Graded::Cyclic(ideal) => ideal.ring(),
            Graded::Module(module) => module.ring(),
        }
    }

    /// An error unless the ring has a heft.
    pub(crate) fn leading_terms(&self, watch: &Watch) -> Result<LeadingTerms> {
        let ring = self.ring();
        ensure!(ring.heft().is_some(), "this needs a positive degree for each variable of {}", ring.described();
            hint: "`newRing(R, Degrees => ...)` changes the grading");
        Ok(match self {
            Graded::Cyclic(ideal) => LeadingTerms::of_quotient(ring.graded(), ideal.kernel(), watch)?,
            Graded::Module(module) => LeadingTerms::of_module(module, watch)?,
        })
    }
}
