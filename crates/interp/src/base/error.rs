//! Errors, which also carry the jumps that leave the evaluator by the same road.
//!
//! Library code gives only a message and hints. The evaluator adds the place, and each call on the way out.

use std::any::Any;
use std::borrow::Cow;
use std::fmt;
use std::rc::Rc;

use gbs_syntax::{Span, SyntaxError};

use super::{Location, Source};

pub type Result<T, E = Error> = std::result::Result<T, E>;

/// An error with a formatted message, and any hints: `error!("{x} is odd"; hint: "try {}", x + 1)`.
macro_rules! error {
    ($message:literal $(, $argument:expr)* $(; hint: $hint:literal $(, $detail:expr)*)* $(,)?) => {
        $crate::base::Error::new(format!($message $(, $argument)*))$(.hint(format!($hint $(, $detail)*)))*
    };
}

/// Returns such an error.
macro_rules! bail {
    ($($error:tt)+) => { return Err($crate::base::error!($($error)+)) };
}

/// Returns such an error unless a condition holds.
macro_rules! ensure {
    ($condition:expr, $($error:tt)+) => { if !$condition { $crate::base::bail!($($error)+) } };
}
pub(crate) use {bail, ensure, error};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ErrorKind {
    /// A mistake in the program or a limit reached; `try` catches it.
    Failure,
    /// The watch said to stop.
    Interrupted,
    /// The program called `exit`.
    Exit(i32),
}

#[derive(thiserror::Error)]
#[error("{}", self.message())]
pub struct Error(Box<Report>);

struct Report {
    kind: ErrorKind,
    /// What a `return` or its like takes with it. Only the evaluator knows its type.
    cargo: Option<Box<dyn Any>>,
    message: Cow<'static, str>,
    hints: Vec<String>,
    /// The innermost failing expression of the function that is being left.
    span: Option<Span>,
    /// The failing expression, then the distinct calls that led to it.
    trace: Vec<Location>,
}

impl Error {
    pub fn new(message: impl Into<String>) -> Error {
        Error::of_kind(ErrorKind::Failure, message.into())
    }

    pub(crate) fn of_kind(kind: ErrorKind, message: impl Into<Cow<'static, str>>) -> Error {
        let message = message.into();
        Error(Box::new(Report { kind, cargo: None, message, hints: Vec::new(), span: None, trace: Vec::new() }))
    }

    pub fn from_syntax(error: &SyntaxError, source: &Rc<Source>) -> Error {
        Error::new(&error.message).hint_if_any(error.hint.as_deref()).at(error.span).leaving(source)
    }

    /// Adds a likely fix.
    pub fn hint(mut self, hint: impl Into<String>) -> Error {
        self.0.hints.push(hint.into());
        self
    }

    pub(crate) fn hint_if_any(mut self, hint: Option<&str>) -> Error {
        self.0.hints.extend(hint.map(String::from));
        self
    }

    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    pub fn message(&self) -> &str {
        &self.0.message
    }

    pub fn hints(&self) -> &[String] {
        &self.0.hints
    }

    /// The expression that failed.
    pub fn location(&self) -> Option<&Location> {
        self.0.trace.first()
    }

    /// The calls that led to the failure, innermost first, each listed once.
    pub fn calls(&self) -> &[Location] {
        self.0.trace.get(1..).unwrap_or_default()
    }

    /// Blames an expression, unless one inside it is blamed already.
    #[cold]
    pub(crate) fn at(mut self, span: Span) -> Error {
        self.0.span.get_or_insert(span);
        self
    }

    /// Records that the blamed expression is in `source`, on the way out of a function or file.
    #[cold]
    pub(crate) fn leaving(mut self, source: &Rc<Source>) -> Error {
        if let Some(span) = self.0.span.take() {
            let location = Location { source: source.clone(), span };
            if !self.0.trace.contains(&location) {
                self.0.trace.push(location);
            }
        }
        self
    }

    /// A transfer of control, with what to say if nothing catches it.
    pub(crate) fn carrying(cargo: impl Any, if_uncaught: &'static str) -> Error {
        let mut error = Error::of_kind(ErrorKind::Failure, if_uncaught);
        error.0.cargo = Some(Box::new(cargo));
        error
    }

    pub(crate) fn cargo<T: Any>(&self) -> Option<&T> {
        self.0.cargo.as_ref()?.downcast_ref()
    }

    /// An ordinary error in the same place.
    pub(crate) fn into_failure(mut self, message: &'static str) -> Error {
        (self.0.kind, self.0.message) = (ErrorKind::Failure, message.into());
        self
    }

    /// The error `cause`, in the place of this one.
    pub(crate) fn caused_by(self, mut cause: Error) -> Error {
        (cause.0.span, cause.0.trace) = (self.0.span, self.0.trace);
        cause
    }

    pub(crate) fn is_catchable(&self) -> bool {
        self.0.kind == ErrorKind::Failure && self.0.cargo.is_none()
    }
}

impl From<gbs_kernel::Error> for Error {
    fn from(error: gbs_kernel::Error) -> Error {
        match error {
            gbs_kernel::Error::Interrupted => Error::of_kind(ErrorKind::Interrupted, error.to_string()),
            gbs_kernel::Error::NotAWellOrder => Error::new(error.to_string())
                .hint("gbs has no local rings; for the answer in the polynomial ring, take Lex, GLex or GRevLex"),
            gbs_kernel::Error::NotAField => Error::new(error.to_string()).hint("make the ring over QQ in place of ZZ"),
            _ => Error::new(error.to_string()),
        }
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
