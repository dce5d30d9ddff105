//! The interpreter and library of gbs.
//!
//! A [`Session`] resolves the names in each statement, evaluates it, and writes what it prints to the output that
//! it was handed.

#[macro_use]
mod declare;

mod algebra;
mod display;
mod error;
mod eval;
mod files;
pub mod help;
mod library;
mod limits;
mod mistakes;
mod picture;
mod prelude;
mod prose;
mod resolve;
mod session;
mod source;
pub mod tex;
mod value;

pub use error::{Error, ErrorKind, Result};
pub use session::{Outcome, STACK_BYTES, Session, Settings, Typesetter};
pub use source::{Location, Source};
pub use value::Value;
