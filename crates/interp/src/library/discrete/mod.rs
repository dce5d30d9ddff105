//! Graphs and integer programs.

pub(super) mod graphs;
pub(super) mod programs;

chapter!("Discrete", graphs, programs);
