//! Graphs and integer programs as questions about ideals.

mod graph;
mod program;

pub use graph::{ColoringWorking, CoverStep, Graph};
pub use program::{
    Goal, IntegerProgram, Reduction, Relation, ToricWorking, ZeroOneWorking, integer_kernel, toric_ideal,
};
