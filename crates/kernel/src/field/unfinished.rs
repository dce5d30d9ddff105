//! Sums and products in an extension field, which can be stopped or overflow but return no `Result`.
//!
//! One that cannot finish records its error on the field's watch, and returns an *unfinished* element. Like a NaN,
//! that is not zero, so no polynomial loses its leading term; it has no inverse; and it spreads to whatever is computed
//! from it. [`Extension::check`] fails from then on, and every fallible operation asks it before it returns.

use std::cell::Cell;

use super::{Extension, Scalar};
use crate::{Error, Result, Watch};

thread_local! {
    /// Set only within the released `catch_errors`, whose callers rely on never seeing an unfinished element.
    pub(crate) static ESCAPE: Cell<Option<fn(Error) -> !>> = const { Cell::new(None) };
}

#[derive(Debug, PartialEq, Eq, Hash)]
struct Unfinished(Error);

/// Records the error, and gives the element that stands for the missing result.
pub(crate) fn unfinished(watch: &Watch, error: Error) -> Scalar {
    if let Some(escape) = ESCAPE.get() {
        escape(error);
    }
    watch.fail(error.clone());
    Scalar::other(Unfinished(error))
}

/// Does one operation of a field, unless an operand or any arithmetic below it is unfinished.
pub(crate) fn attempt(
    field: &dyn Extension,
    operands: &[&Scalar],
    operation: &dyn Fn() -> Result<Scalar>,
) -> Result<Scalar> {
    field.check()?;
    operands.iter().try_for_each(|operand| operand.require_finished())?;
    let result = operation()?;
    field.check().map(|()| result)
}

impl Scalar {
    /// An unfinished element keeps its error, even once the watch has forgotten it.
    pub(crate) fn require_finished(&self) -> Result<()> {
        self.downcast::<Unfinished>().map_or(Ok(()), |unfinished| Err(unfinished.0.clone()))
    }
}
