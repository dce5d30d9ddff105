//! Properties that hold across the whole kernel.

mod finite_fields;
mod unfinished;
