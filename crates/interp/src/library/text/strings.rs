//! Strings, and the text of values.

use crate::prelude::*;

/// Joins the strings in nested lists. A number stands for that many spaces.
pub(super) fn concatenate(cx: &Interpreter, value: &Value, out: &mut String) -> Result<()> {
    match (value, value.as_items(), value.as_i64()) {
        (Value::String(text), ..) => out.push_str(text),
        (Value::Symbol(symbol), ..) => out.push_str(symbol.name()),
        (Value::Null, ..) => {}
        (_, Some(items), _) => items.iter().try_for_each(|item| concatenate(cx, item, out))?,
        (_, _, Some(spaces)) => out.push_str(&" ".repeat(check_bytes(spaces.max(0) as usize)?)),
        _ => return Err(cx.wrong_type("a string", value).hint("toString gives the text of any value")),
    }
    check_bytes(out.len()).map(drop)
}

fn substring(cx: &mut Interpreter, text: &Rc<String>, start: i64, length: i64) -> String {
    let start = if start < 0 { start + cx.long_strings.count(text) as i64 } else { start };
    let length = length.saturating_add(start.min(0)).max(0) as usize;
    cx.long_strings.rest(text, start.max(0) as usize).take(length).collect()
}

fn padding(text: &str, width: usize) -> Result<String> {
    Ok(" ".repeat(check_bytes(width)?.saturating_sub(text.chars().count())))
}

fn character(cx: &mut Interpreter, text: &Rc<String>, index: i64) -> Result<String> {
    let position = position(index, cx.long_strings.count(text))?;
    Ok(substring(cx, text, position as i64, 1))
}

fn with_codes(codes: &[u32]) -> Result<String> {
    codes.iter().map(|&code| char::from_u32(code).ok_or_else(|| Error::new("no character has this code"))).collect()
}

builtin! {
    fn "|"(_, s: &str, t: &str) -> String {
        check_bytes(s.len() + t.len())?;
        [s, t].concat()
    }
    fn "|"(_, s: &str, n: &Integer) -> String { format!("{s}{n}") }
    fn "|"(_, n: &Integer, s: &str) -> String { format!("{n}{s}") }
    fn "#"(cx, s: &Rc<String>) -> usize { cx.long_strings.count(s) }
    fn "#"(cx, s: &Rc<String>, i: i64) -> String { character(cx, s, i)? }
    fn "#?"(cx, s: &Rc<String>, i: i64) -> bool { character(cx, s, i).is_ok() }
    fn "_"(cx, s: &Rc<String>, i: i64) -> String { character(cx, s, i)? }
    fn "_"(cx, s: &Rc<String>, indices: Listed) -> String {
        let letter = |i: &Value| character(cx, s, i.as_i64().ok_or_else(|| Error::new("an index must be an integer"))?);
        spliced(indices.0, false)?.iter().map(letter).collect::<Result<_>>()?
    }
    fn "_"(cx, s: &Rc<String>, range: Except<(i64, i64), Listed>) -> String { substring(cx, s, range.0, range.1) }
    fn take(cx, s: &str, part: &Value) -> Value {
        cx.call_named("take", &[Value::List(members(&s.into())?), part.clone()])?
    }
    fn length(cx, s: &Rc<String>) -> usize { cx.long_strings.count(s) }
    fn reverse(_, s: &str) -> String { s.chars().rev().collect() }

    /// The text of a value on one line, the same as in Macaulay2.
    ///
    /// > R = QQ[x,y]; toString (x + y)^2
    fn toString(_, x: &Value) -> String { x.text() }

    /// Text that gives the value back when it is run.
    ///
    /// > toExternalString {"a", 1/2}
    fn toExternalString(_, R: &Ring) -> String { R.definition(Style::External).one_line() }
    fn toExternalString(_, x: &Value) -> String { x.styled(Style::External) }

    /// A string in quotes, as it would be typed.
    ///
    /// > format "two\nlines"
    fn format(_, x: &Value) -> String { x.styled(Style::External) }

    /// Strings joined into one. They may be in nested lists, and a number gives that many spaces.
    ///
    /// > concatenate("a", {"b", "c"}, 2, "d")
    fn concatenate(cx, parts: &Value) -> String {
        let mut text = String::new();
        concatenate(cx, parts, &mut text)?;
        text
    }

    /// Strings joined with a separator.
    ///
    /// > demark(", ", {"a", "b"})
    fn demark(cx, separator: &str, parts: &[Value]) -> String {
        let mut text = String::new();
        for (index, part) in parts.iter().enumerate() {
            text.push_str(if index == 0 { "" } else { separator });
            concatenate(cx, part, &mut text)?;
        }
        text
    }

    /// The part of a string from position i on, of n characters if that is given.
    ///
    /// > substring(1, 3, "abcdef")
    fn substring(cx, i: i64, n: i64, s: &Rc<String>) -> String { substring(cx, s, i, n) }
    fn substring(cx, s: &Rc<String>, i: i64, n: i64) -> String { substring(cx, s, i, n) }
    fn substring(cx, range: (i64, i64), s: &Rc<String>) -> String { substring(cx, s, range.0, range.1) }
    fn substring(cx, i: i64, s: &Rc<String>) -> String { substring(cx, s, i, i64::MAX) }
    fn substring(cx, s: &Rc<String>, i: i64) -> String { substring(cx, s, i, i64::MAX) }

    /// The characters of a string, as a list.
    ///
    /// > characters "abc"
    fn characters(_, s: &str) -> List<String> { s.chars().map(String::from).collect() }

    /// The codes of the characters of a string, or the string with given codes.
    ///
    /// > ascii "abc"
    fn ascii | utf8(_, s: &str) -> List<u32> { s.chars().map(u32::from).collect() }
    fn ascii(_, code: u32) -> String { with_codes(&[code])? }
    fn ascii(_, codes: Vec<u32>) -> String { with_codes(&codes)? }

    /// A string in capitals.
    ///
    /// > toUpper "abc"
    fn toUpper(_, s: &str) -> String { s.to_uppercase() }

    /// A string in small letters.
    ///
    /// > toLower "ABC"
    fn toLower(_, s: &str) -> String { s.to_lowercase() }

    /// A string with spaces added to make up a width, on the side where the width is given.
    ///
    /// > pad(5, "ab") | "."
    fn pad(_, s: &str, width: usize) -> String { s.to_owned() + &padding(s, width)? }
    fn pad(_, width: usize, s: &str) -> String { padding(s, width)? + s }

    fn pack(_, n: usize, s: &str) -> List<String> {
        let mut rest = s.chars().peekable();
        std::iter::from_fn(|| rest.peek().is_some().then(|| rest.by_ref().take(n.max(1)).collect())).collect()
    }
}
