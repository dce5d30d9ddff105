//! The library: a folder for each chapter of the reference, and one declaration for each function.

mod collections;
mod discrete;
mod explain;
mod hilbert;
mod homology;
mod ideals;
mod language;
mod matrices;
mod modules;
mod numbers;
mod pictures;
mod polynomials;
mod rings;
mod solving;
#[cfg(test)]
mod tests;
mod text;

use std::sync::OnceLock;

pub(crate) use explain::EXPLAINER;
use language::output::File;

use crate::declare::{Constant, Vocabulary};
use crate::prelude::*;

pub(crate) static VOCABULARY: Vocabulary = Vocabulary {
    // Each chapter uses only those before it.
    chapters: &[
        language::CHAPTER,
        numbers::CHAPTER,
        collections::CHAPTER,
        text::CHAPTER,
        rings::CHAPTER,
        polynomials::CHAPTER,
        matrices::CHAPTER,
        ideals::CHAPTER,
        modules::CHAPTER,
        hilbert::CHAPTER,
        homology::CHAPTER,
        solving::CHAPTER,
        discrete::CHAPTER,
        pictures::CHAPTER,
        explain::CHAPTER,
    ],
    constants: CONSTANTS,
    keywords: KEYWORDS,
    missing: language::missing::missing,
    index: OnceLock::new(),
};

impl Interpreter {
    /// A part of an argument, as a parameter of type `T` would take it. The error says that `what` was expected.
    fn read_as<'a, T: Parameter<'a>>(&self, what: &str, value: &'a Value) -> Result<T> {
        T::accept(value).ok_or_else(|| self.wrong_type(what, value))
    }
}

const CONSTANTS: &[Constant] = &[
    ("true", || true.into()),
    ("false", || false.into()),
    ("null", || Value::Null),
    ("ZZ", || Ring::integers().into()),
    ("QQ", || Ring::rationals().into()),
    ("id", || modules::free::Identity.into()),
    ("ChainComplex", || Value::class_named("Complex")),
    ("ChainComplexMap", || Value::class_named("ComplexMap")),
    ("infinity", || Infinity::Positive.into()),
    ("ii", solving::algebraic::imaginary_unit),
    ("newline", || "\n".into()),
    ("stdio", || File::Output.into()),
    ("stderr", || File::Errors.into()),
];

const KEYWORDS: &[&str] = &["Lex", "GLex", "GRevLex", "RevLex", "MonomialOrder", "Weights", "Degrees", "Verbose", "dd"];
