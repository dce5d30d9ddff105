//! What every layer needs: errors, the texts that they point into, and English for messages.

mod error;
pub(crate) mod prose;

use std::path::PathBuf;
use std::rc::Rc;

use gbs_syntax::Span;

pub use error::{Error, ErrorKind, Result};
pub(crate) use error::{bail, ensure, error};

/// A script or an input at the prompt. The functions that it defines keep it alive for their error reports.
#[derive(Debug)]
pub struct Source {
    pub name: String,
    pub text: String,
    /// Where the text was read from; `load` looks beside it.
    pub path: Option<PathBuf>,
}

impl Source {
    pub fn new(name: impl Into<String>, text: impl Into<String>) -> Rc<Source> {
        Rc::new(Source { name: name.into(), text: text.into(), path: None })
    }

    pub fn from_file(path: impl Into<PathBuf>, text: impl Into<String>) -> Rc<Source> {
        let path = path.into();
        Rc::new(Source { name: path.display().to_string(), text: text.into(), path: Some(path) })
    }
}

#[derive(Clone, Debug)]
pub struct Location {
    pub source: Rc<Source>,
    pub span: Span,
}

impl PartialEq for Location {
    fn eq(&self, other: &Location) -> bool {
        self.span == other.span && Rc::ptr_eq(&self.source, &other.source)
    }
}
