//! What can go wrong in the kernel, in a mathematician's words.

pub type Result<T> = std::result::Result<T, Error>;

#[derive(Clone, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The [`Watch`](crate::Watch) asked the work to stop.
    #[error("interrupted")]
    Interrupted,
    #[error("division by zero")]
    DivisionByZero,
    #[error("an exponent would be larger than 2^31 - 1")]
    ExponentOverflow,
    /// The named result is beyond a limit of size.
    #[error("{0} would be too large to hold in memory")]
    TooLarge(String),
    #[error("this needs coefficients in a field")]
    NotAField,
    #[error("this needs a monomial order in which every variable is greater than 1")]
    NotAWellOrder,
    /// The request has no mathematical answer, for the reason given.
    #[error("{0}")]
    Invalid(String),
}

impl Error {
    pub fn invalid(reason: impl Into<String>) -> Self {
        Self::Invalid(reason.into())
    }
}
