//! The kinds of argument that functions of several chapters accept.

mod choice;
mod equation;
mod graded;
mod ideal;
mod pairs;

pub(crate) use choice::{Degree, Limit, Place, Selection, Variables};
pub(crate) use equation::Equation;
pub(crate) use graded::Graded;
pub(crate) use ideal::{Cyclic, Divisor, Generated};
pub(crate) use pairs::Pairs;
