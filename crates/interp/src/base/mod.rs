//! What every layer needs: errors, the texts that they point into, and English for messages.

mod error;
pub(crate) mod prose;
mod source;

pub use error::{Error, ErrorKind, Result};
pub(crate) use error::{bail, ensure, error};
pub use source::{Location, Source};
