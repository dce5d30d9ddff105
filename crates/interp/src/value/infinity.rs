//! `infinity` and `-infinity`.

use super::{Object, Style};
use crate::markup::Markup;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Infinity {
    Negative,
    Positive,
}

impl Object for Infinity {
    const CLASS: &'static str = "InfiniteNumber";

    fn show(&self, _: Style) -> Markup {
        Markup::keyword("infinity").negated_if(*self != Infinity::Positive)
    }

    fn same(&self, other: &Infinity) -> bool {
        self == other
    }
}
