//! Properties that hold across the whole kernel.

mod unfinished;
