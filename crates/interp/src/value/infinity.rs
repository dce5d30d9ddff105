//! `infinity` and `-infinity`.

use super::{Object, Text};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Infinity {
    Negative,
    Positive,
}

impl Object for Infinity {
    const CLASS: &'static str = "InfiniteNumber";

    fn write(&self, out: &mut Text) {
        out.push(if *self == Infinity::Positive { "infinity" } else { "-infinity" });
    }

    fn same(&self, other: &Infinity) -> bool {
        self == other
    }
}
