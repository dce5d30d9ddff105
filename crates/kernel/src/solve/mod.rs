//! Exact solutions of systems with finitely many, and the algebraic numbers that are their coordinates.

mod algebraic;
mod arithmetic;
mod ball;
mod compare;
mod curve;
mod dense;
mod digits;
mod float;
mod formula;
mod in_field;
mod isolate;
mod minimal;
mod modular;
mod plane;
mod roots;
mod solutions;
mod split;
#[cfg(test)]
mod tests;
mod triangular;
mod univariate_representation;
mod window;

pub use algebraic::Algebraic;
pub use curve::{Window, landmarks, plane_point, real_points, trace_curve};
pub use digits::{Part, Surd};
pub use in_field::{points_in_field, points_off, roots_in_field};
pub use plane::Plane;
pub use solutions::{Solution, Wanted, solve};
pub use triangular::{AlgebraicTerms, Extension, Steps, Triangular};
pub use window::{place_in, round_values, window_around};
