//! The kinds of argument that functions of several chapters accept.

mod choice;
mod equation;
mod graded;
mod ideal;
mod pairs;

pub(crate) use choice::{Degree, Place, Selection, Variables};
pub(crate) use equation::Equation;
pub(crate) use graded::{Graded, LeadingTerms, Piece, require_heft};
pub(crate) use ideal::{Cyclic, Divisor, Generated};
pub(crate) use pairs::Pairs;
