//! The interpreter and library of gbs.
//!
//! A [`Session`] takes input by one call, [`submit`](Session::submit), and tells its front end what to draw in
//! [`Event`]s. It reaches the system only through its [`Host`]. This is a whole front end:
//!
//! ```no_run
#![doc = include_str!("../examples/front_end.rs")]
//! ```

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
mod released;
mod resolve;
mod session;
pub mod tex;
mod value;

pub use base::{Error, ErrorKind, Location, Result, Source};
pub use eval::{Entry, Event};
pub use host::{Host, Job, Native, Sandbox};
pub use markup::{Markup, Role};
#[allow(deprecated)]
pub use released::{Outcome, Settings, Typesetter};
pub use session::{Assistant, Ending, STACK_BYTES, Session, help};
pub use value::Value;
