//! `explain EXPRESSION`.

use crate::prelude::*;

/// Evaluates the operand of `explain`. A library function called directly in it finds `explaining` set.
pub(crate) fn explain(cx: &mut Session, operand: impl FnOnce(&mut Session) -> Result<Value>) -> Result<Value> {
    cx.guarded(|cx| {
        cx.explaining = true;
        operand(cx)
    })
}
