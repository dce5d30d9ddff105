//! Numbers, strings and block comments. Each function is given the text from the token's start.

use super::{Atom, Scanned, Token};
use crate::{Decimal, Name, Span, SyntaxError};

fn digits_at(text: &str, start: usize, radix: u32) -> &str {
    let rest = text.get(start..).unwrap_or_default();
    &rest[..rest.bytes().take_while(|&byte| char::from(byte).is_digit(radix)).count()]
}

fn integer(digits: &str, radix: u32) -> Token {
    Token::Atom(match u64::from_str_radix(digits, radix) {
        Ok(value) => Atom::Integer(value),
        Err(_) => Atom::LongInteger(Box::new((digits.into(), radix))),
    })
}

pub(super) fn number(text: &str) -> Scanned {
    if let Some(prefixed) = prefixed_integer(text) {
        return Ok(prefixed);
    }
    let whole = digits_at(text, 0, 10);
    let after = &text[whole.len()..];
    let fraction = (after.starts_with('.') && !after.starts_with("..")).then(|| digits_at(after, 1, 10));
    let length = whole.len() + fraction.map_or(0, |digits| digits.len() + 1);
    let exponent = exponent_part(&text[length..]);
    if fraction.is_none() && exponent.is_empty() {
        return Ok((integer(whole, 10), length));
    }
    let (fraction, length) = (fraction.unwrap_or_default(), length + exponent.len());
    let written: i32 = exponent
        .get(1..)
        .map_or(Ok(0), str::parse)
        .map_err(|_| SyntaxError::new("the exponent of this number is too large", Span::new(0..length)))?;
    let decimal = Decimal {
        digits: [whole, fraction].concat().into(),
        exponent: i64::from(written) - fraction.len() as i64,
        exponent_letter: exponent.get(..1).map(Name::new),
    };
    Ok((Token::Atom(Atom::Decimal(Box::new(decimal))), length))
}

/// `0x1F`, `0o17` and `0b101`.
fn prefixed_integer(text: &str) -> Option<(Token, usize)> {
    let radix = match text.as_bytes() {
        [b'0', b'x' | b'X', ..] => 16,
        [b'0', b'o' | b'O', ..] => 8,
        [b'0', b'b' | b'B', ..] => 2,
        _ => return None,
    };
    let digits = digits_at(text, 2, radix);
    (!digits.is_empty()).then(|| (integer(digits, radix), 2 + digits.len()))
}

/// The `e-3` that starts the text, or nothing.
fn exponent_part(text: &str) -> &str {
    let digits_start = match text.as_bytes() {
        [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] => 2,
        [b'e' | b'E', b'0'..=b'9', ..] => 1,
        _ => return "",
    };
    &text[..digits_start + digits_at(text, digits_start, 10).len()]
}

fn string_token(value: String, length: usize) -> Scanned {
    Ok((Token::Atom(Atom::String(Box::new(value.into()))), length))
}

fn never_closed(what: &str, opener_length: usize, closer: &str) -> SyntaxError {
    SyntaxError::new(format!("this {what} is never closed"), Span::new(0..opener_length))
        .hint(format!("end it with `{closer}`"))
        .incomplete()
}

/// A string in straight quotes, or in the curly ones that a word processor makes of them.
pub(super) fn string(text: &str) -> Scanned {
    let opener_length = text.chars().next().map_or(0, char::len_utf8);
    let closers: &[char] = if text.starts_with('"') { &['"'] } else { &['”', '“', '"'] };
    let (mut value, mut at) = (String::new(), opener_length);
    while let Some(character) = text[at..].chars().next() {
        at += character.len_utf8();
        if closers.contains(&character) {
            return string_token(value, at);
        }
        if character != '\\' {
            value.push(character);
        } else if let Some(next) = text[at..].chars().next() {
            let (escaped, length) = escape(&text[at..]).ok_or_else(|| {
                let span = Span::new(at - 1..at + next.len_utf8());
                SyntaxError::new(format!("`\\{}` has no meaning in a string", next.escape_debug()), span)
                    .hint("write `\\\\` for a backslash; in a file's path, `/` works on every system")
            })?;
            value.push(escaped);
            at += length;
        }
    }
    Err(never_closed("string", opener_length, "\""))
}

/// The character meant by what follows a backslash, and the length of its spelling.
fn escape(text: &str) -> Option<(char, usize)> {
    let code = |start: usize, length: usize, radix| {
        let digits = digits_at(text, start, radix).get(..length)?;
        Some((char::from_u32(u32::from_str_radix(digits, radix).ok()?)?, start + length))
    };
    let character = match text.chars().next()? {
        'u' => return code(1, 4, 16),
        'x' => return code(1, 2, 16),
        '0'..='7' => return code(0, digits_at(text, 0, 8).len().min(3), 8),
        'n' => '\n',
        'r' => '\r',
        't' => '\t',
        'a' => '\x07',
        'b' => '\x08',
        'v' => '\x0B',
        'f' => '\x0C',
        'e' | 'E' => '\x1B',
        itself @ ('"' | '\\') => itself,
        _ => return None,
    };
    Some((character, 1))
}

/// A string as it would be typed.
pub fn quoted(text: &str) -> String {
    let mut quoted = String::from('"');
    for character in text.chars() {
        match character {
            '"' | '\\' => quoted.extend(['\\', character]),
            '\n' => quoted.push_str("\\n"),
            '\t' => quoted.push_str("\\t"),
            '\x08' => quoted.push_str("\\b"),
            '\x0c' => quoted.push_str("\\f"),
            '\r' => quoted.push_str("\\r"),
            _ if character.is_control() => quoted.push_str(&format!("\\u{:04x}", u32::from(character))),
            _ => quoted.push(character),
        }
    }
    quoted + "\""
}

/// `///text///`, in which a slash is doubled wherever it would otherwise end the string.
pub(super) fn raw_string(text: &str) -> Scanned {
    let (mut value, mut at) = (String::new(), 3);
    while let Some(length) = text[at..].find("///") {
        value.push_str(&text[at..at + length]);
        at += length;
        if !text[at..].starts_with("////") {
            return string_token(value, at + 3);
        }
        value.push('/');
        at += 2;
    }
    Err(never_closed("string", 3, "///"))
}

pub(super) fn block_comment(text: &str) -> Scanned {
    let length = text[2..].find("*-").ok_or_else(|| never_closed("comment", 2, "*-"))?;
    Ok((Token::Comment, length + 4))
}
