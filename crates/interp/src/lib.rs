//! The interpreter and library of gbs.
//!
//! A [`Interpreter`] resolves the names in each statement, evaluates it, and writes what it prints to the output that
//! it was handed.

#[macro_use]
mod declare;

mod algebra;
mod argument;
mod base;
mod eval;
mod host;
mod library;
mod markup;
mod mistakes;
mod prelude;
mod resolve;
mod session;
pub mod tex;
mod value;

pub use base::{Error, ErrorKind, Location, Result, Source};
pub use host::{Host, Job, Native, Sandbox};
pub use markup::{Markup, Role};
pub use session::{Outcome, STACK_BYTES, Session, Settings, Typesetter, help};
pub use value::Value;
