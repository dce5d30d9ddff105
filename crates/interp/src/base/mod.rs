//! What every layer needs: errors, the texts that they point into, and English for messages.

mod error;
pub(crate) mod prose;
mod source;

pub(crate) use error::bail;
pub use error::{Error, ErrorKind, Result};
pub use source::{Location, Source};
