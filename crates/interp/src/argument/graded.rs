//! What has a Hilbert function.

use gbs_kernel::Watch;
use gbs_kernel::module::LeadingTerms;

use super::Cyclic;
use crate::algebra::{Ideal, Module};
use crate::base::{Error, Result};
use crate::declare::Parameter;
use crate::value::{Ring, Value};

/// A ring modulo an ideal, or a module.
pub(crate) enum Graded {
    Cyclic(Ideal),
    Module(Module),
}

impl Parameter<'_> for Graded {
    const NAME: &'static str = "Ideal or Ring or Module";
    const BREADTH: f32 = 4.0;

    fn accept(value: &Value) -> Option<Self> {
        let module = value.as_object::<Module>();
        let cyclic = Cyclic::accept(value).filter(|_| module.is_none_or(|module| module.degrees()[0].is_zero()));
        cyclic.map(|it| Graded::Cyclic(it.0)).or_else(|| module.cloned().map(Graded::Module))
    }
}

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
        if ring.heft().is_none() {
            return Err(Error::new(format!("this needs a positive degree for each variable of {}", ring.described()))
                .hint("`newRing(R, Degrees => ...)` changes the grading"));
        }
        Ok(match self {
            Graded::Cyclic(ideal) => LeadingTerms::of_quotient(ring.graded(), ideal.kernel(), watch)?,
            Graded::Module(module) => LeadingTerms::of_module(module, watch)?,
        })
    }
}
