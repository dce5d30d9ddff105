//! An argument of a solving function, as it was written.

use crate::markup::Markup;
use crate::value::{Element, Object, Style, Value};

/// `f == g` there, or an expression with denominators, which its value alone may no longer show.
pub(crate) struct Equation {
    /// What must vanish.
    pub value: Value,
    /// What must not.
    pub denominators: Vec<Element>,
    /// It was written with `==`.
    pub has_sign: bool,
}

impl Object for Equation {
    const CLASS: &'static str = "Equation";

    fn show(&self, style: Style) -> Markup {
        self.value.show(style)
    }
}
