//! One JSON object for each statement, on a line of its own.

use gbs_interp::Value;
use serde_json::json;

use super::{Answer, Entry};
use crate::report::{Place, Problem};

/// An error or a warning.
pub(super) fn problem(problem: &Problem, place: &Place) -> serde_json::Value {
    json!({
        "message": problem.message,
        "hints": problem.hints,
        "file": place.file,
        "line": place.line,
        "column": place.column,
    })
}

pub(super) fn object(entry: &Entry, answer: &Answer) -> String {
    let place = |error: &Problem| error.location.as_ref().map_or_else(|| entry.place.clone(), Place::of);
    let error = answer.problem.map(|error| problem(error, &place(error)));
    let mut object = json!({
        "number": entry.number,
        "line": entry.place.line,
        "comments": answer.notes.comments,
        "input": *entry.input,
        "printed": answer.printed,
        "value": answer.value.map(Value::text),
        "class": answer.value.map(Value::class_name),
        "tex": answer.value.map(Value::tex_math),
        "error": error,
    });
    if !answer.notes.warnings.is_empty() {
        object["warnings"] = answer.notes.warnings.clone().into();
    }
    format!("{object}\n")
}
