//! One JSON object for each statement, on a line of its own.

use gbs_interp::Value;
use serde_json::json;

use super::{Answer, Entry};
use crate::report::Place;

pub(super) fn object(entry: &Entry, answer: &Answer) -> String {
    let error = answer.problem.map(|problem| {
        let place = problem.location.as_ref().map_or_else(|| entry.place.clone(), Place::of);
        json!({
            "message": problem.message,
            "hints": problem.hints,
            "file": place.file,
            "line": place.line,
            "column": place.column,
        })
    });
    let object = json!({
        "number": entry.number,
        "line": entry.place.line,
        "comments": entry.comments,
        "input": entry.input,
        "printed": answer.printed,
        "value": answer.value.map(Value::text),
        "class": answer.value.map(Value::class_name),
        "tex": answer.value.map(Value::tex_math),
        "error": error,
    });
    format!("{object}\n")
}
