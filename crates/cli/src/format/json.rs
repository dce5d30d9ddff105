//! One JSON object for each statement, on a line of its own.

use gbs_interp::Value;
use serde_json::json;

use super::{Answer, Entry};
use crate::report::position;

pub fn object(entry: &Entry, answer: &Answer) -> String {
    let error = answer.problem.map(|problem| {
        let location = problem.location.as_ref().unwrap_or(&entry.location);
        let (line, column) = position(location);
        json!({
            "message": problem.message,
            "hints": problem.hints,
            "file": location.source.name,
            "line": line,
            "column": column,
        })
    });
    let object = json!({
        "number": entry.number,
        "line": entry.line,
        "comments": entry.comments,
        "input": entry.input(),
        "printed": answer.printed,
        "value": answer.value.map(Value::text),
        "class": answer.value.map(Value::class_name),
        "tex": answer.value.map(Value::tex_math),
        "error": error,
    });
    format!("{object}\n")
}
