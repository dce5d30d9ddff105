//! LaTeX for homework.

use crate::markup::latex;
use crate::prelude::*;

builtin! {
    /// The value in LaTeX, between dollar signs. A string becomes LaTeX text, and `tex explain ...` gives the working.
    /// See also `texMath`.
    ///
    /// > R = QQ[x,y]; print tex (x^2/2 - y)
    fn tex(_, value: &Value) -> String {
        match value {
            Value::String(prose) => latex::prose(prose, latex::LINE),
            _ => format!("${}$", value.tex_math()),
        }
    }

    /// The value as a LaTeX formula, without dollar signs. See also `tex`.
    ///
    /// > R = QQ[x,y]; print texMath matrix {{x, 1/2}, {0, y^2}}
    fn texMath(_, value: &Value) -> String { value.tex_math() }
}
