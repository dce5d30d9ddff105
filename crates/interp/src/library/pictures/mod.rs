//! Pictures of curves, staircases and graphs.

mod canvas;
mod curves;
mod graph;
mod plots;
mod staircase;

chapter!("Pictures", plots);
