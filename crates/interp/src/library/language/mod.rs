//! Control, functions, types, help and files.

mod clocks;
mod control;
mod functions;
mod help;
pub(super) mod missing;
pub(super) mod output;
mod tex;
mod types;

chapter!("Language", control, clocks, functions, types, help, output, tex);
