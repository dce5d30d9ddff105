//! Simple graphs and their ideals, in which the i-th variable stands for the i-th vertex.

mod coloring;
mod covers;
mod layout;
mod search;
mod simple;
mod splitting;
#[cfg(test)]
mod tests;

pub use coloring::ColoringWorking;
pub use covers::CoverStep;
pub use simple::Graph;
