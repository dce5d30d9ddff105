//! Faugère's F4 over a finite field: all S-pairs of the lowest degree are reduced at once, as the rows of a matrix.
//!
//! | File | Its part in a step | Its terms |
//! | --- | --- | --- |
//! | `run` | takes the pairs, and adds the new elements to the basis | step |
//! | `store` | keeps the polynomials | support, tail |
//! | `symbolic`, `table`, `matrix` | find the reducers, and draw up the matrix | row, reducer, pivot, slot, panel |
//! | `sampling` | chooses random combinations of the rows | pass, window |
//! | `workspace`, `reducers`, `coefficients` | reduce several combinations at once | lane, strip |
//! | `echelon` | brings the remainders to echelon form | band |
//! | `layout` | gives the new elements their supports | cluster |
//!
//! `trace` repeats the steps modulo another prime, and `remainders` uses one matrix for many normal forms.
//! `schreyer` finds the maps of a resolution with the same matrices.

mod coefficients;
mod echelon;
mod layout;
mod matrix;
mod reducers;
mod remainders;
mod run;
mod sampling;
mod schreyer;
mod store;
mod symbolic;
mod table;
mod trace;
mod workspace;

pub(crate) use coefficients::{Coefficients, Summed};
pub(super) use coefficients::{Finite, is_wide};
pub(super) use remainders::{Remainders, normal_forms};
pub(super) use run::Problem;
pub(super) use schreyer::{Level, Setting};
pub(super) use store::{Tails, input_tails, monic_tails};
pub(crate) use trace::Effort;
pub(super) use trace::{Trace, if_invertible};
