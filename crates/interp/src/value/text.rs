//! Values as text.

use super::Value;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Style {
    /// `toString`: the same text as Macaulay2's.
    Compact,
    /// `toExternalString`: compact, with strings in quotes.
    External,
    /// The prompt: spaced, and valid input.
    Display,
    /// `print`: spaced, with strings bare.
    Print,
}

/// One line of text under construction.
pub(crate) struct Text {
    /// Always UTF-8, but checked only once, at the end.
    pub(super) buffer: Vec<u8>,
    pub(super) style: Style,
    /// Values that would begin after this many bytes are left out.
    enough: usize,
}

impl Text {
    pub(crate) fn new(style: Style) -> Text {
        Text { buffer: Vec::new(), style, enough: usize::MAX }
    }

    pub(crate) fn finish(self) -> String {
        String::from_utf8(self.buffer).expect("only whole characters are written")
    }

    pub(crate) fn style(&self) -> Style {
        self.style
    }

    /// Whether `+`, `-` and commas get spaces.
    pub(crate) fn is_spaced(&self) -> bool {
        matches!(self.style, Style::Display | Style::Print)
    }

    #[inline]
    pub(crate) fn push(&mut self, text: &str) -> &mut Text {
        self.buffer.extend_from_slice(text.as_bytes());
        self
    }

    pub(crate) fn value(&mut self, value: &Value) -> &mut Text {
        let comma = if self.style == Style::External { "," } else { ", " };
        match value {
            _ if self.buffer.len() > self.enough || crate::host::must_stop() => self,
            Value::Null => self.push("null"),
            Value::Boolean(truth) => self.push(if *truth { "true" } else { "false" }),
            Value::Integer(n) => self.integer(n),
            Value::Rational(q) if q.is_integer() && self.style != Style::External => self.integer(q.numerator()),
            Value::Rational(q) => self.integer(q.numerator()).push("/").integer(q.denominator()),
            Value::String(text) if matches!(self.style, Style::Compact | Style::Print) => self.push(text),
            Value::String(text) => self.push(&quoted(text)),
            Value::Symbol(symbol) if symbol.has_value() && self.style == Style::External => {
                self.push("symbol ").push(symbol.name())
            }
            Value::Symbol(symbol) => self.push(symbol.name()),
            Value::List(items) => self.push("{").values(items, comma).push("}"),
            Value::Array(items) => self.push("[").values(items, comma).push("]"),
            Value::Sequence(items) if items.len() == 1 => {
                self.push(if self.style == Style::External { "1:" } else { "1 : " }).arguments(items)
            }
            Value::Sequence(items) => self.arguments(items),
            Value::Option(pair) if matches!(pair[0], Value::Option(_)) => {
                self.arguments(&pair[..1]).push(" => ").value(&pair[1])
            }
            Value::Option(pair) => self.value(&pair[0]).push(" => ").value(&pair[1]),
            Value::Function(function) => self.push(function.name().unwrap_or("FunctionClosure[]")),
            Value::Class(name) => self.push(name.as_str()),
            Value::Ring(ring) => self.ring(ring),
            Value::Element(element) => self.polynomial(&element.ring, &element.polynomial),
            Value::Object(object) => {
                object.erased().write(self);
                self
            }
        }
    }

    pub(crate) fn values(&mut self, values: &[Value], separator: &str) -> &mut Text {
        for (index, value) in values.iter().enumerate() {
            self.push(if index == 0 { "" } else { separator });
            if !value.is_null() || self.style == Style::Display {
                self.value(value);
            }
        }
        self
    }

    /// `(a, b)`
    pub(crate) fn arguments(&mut self, values: &[Value]) -> &mut Text {
        let comma = if self.is_spaced() { ", " } else { "," };
        self.push("(").values(values, comma).push(")")
    }

    /// The value, in brackets unless it could stand beside `^` or `_` without them.
    pub(crate) fn operand(&mut self, value: &Value) -> &mut Text {
        let text = value.styled(self.style);
        let is_word = text.chars().all(|c| c.is_alphanumeric() || c == '\'');
        if is_word || value.as_items().is_some() || matches!(value, Value::String(_)) {
            self.push(&text)
        } else {
            self.push("(").push(&text).push(")")
        }
    }
}

/// A string as it would be typed.
pub(crate) fn quoted(text: &str) -> String {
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

impl Value {
    pub(crate) fn styled(&self, style: Style) -> String {
        let mut text = Text::new(style);
        text.value(self);
        text.finish()
    }

    /// What `toString` gives.
    pub fn text(&self) -> String {
        self.styled(Style::Compact)
    }

    /// What the prompt says of the value's type.
    pub fn class_line(&self) -> String {
        match self {
            Value::Element(element) => element.ring.shown(),
            Value::Object(object) => object.erased().class_line(),
            _ => self.class_name().to_owned(),
        }
    }

    /// The value in a few words, for an error message.
    pub(crate) fn brief(&self) -> String {
        const LONGEST: usize = 48;
        let mut text = Text { enough: LONGEST * size_of::<char>(), ..Text::new(Style::Display) };
        text.value(self);
        let text = text.finish();
        match text.char_indices().nth(LONGEST) {
            Some((end, _)) => format!("{}…", &text[..end]),
            None => text,
        }
    }

    /// Whether it is written as a natural number, a variable, or a power of one.
    pub(crate) fn is_power(&self) -> bool {
        super::text_polynomial::shape(&self.text()) == super::text_polynomial::Shape::Power
    }
}
