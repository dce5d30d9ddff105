//! Values as display trees.

use super::{Items, Value};
use crate::markup::{Bracket, Markup, Parts};

/// The wordings of a value. They differ in more than spaces: `ideal x`, `ideal(x)` and `ideal map(R^1,...)`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Style {
    /// `toString`: the same text as Macaulay2's.
    Compact,
    /// `toExternalString`: compact, with strings in quotes.
    External,
    /// The prompt: spaced, with strings in quotes.
    Display,
    /// `print`: spaced, with strings bare.
    Print,
}

impl Style {
    /// Whether `+`, `-` and commas get spaces.
    pub(crate) fn is_spaced(self) -> bool {
        matches!(self, Style::Display | Style::Print)
    }

    /// The values, each shown when its turn comes. Only the prompt shows a null among them.
    pub(crate) fn entries(self, values: impl Into<Items>) -> Parts {
        let values = values.into();
        Parts::lazy(values.len(), move |index| match &values[index] {
            Value::Null if self != Style::Display => Markup::default(),
            value => value.show(self),
        })
    }

    /// `{a, b}`
    pub(crate) fn list(self, values: impl Into<Items>) -> Markup {
        Markup::group(Bracket::Curly, self.entries(values), self != Style::External)
    }

    /// `(a, b)`
    pub(crate) fn arguments(self, values: impl Into<Items>) -> Markup {
        Markup::group(Bracket::Round, self.entries(values), self.is_spaced())
    }
}

impl Value {
    /// The value as a part of something, where a ring goes by its name.
    pub(crate) fn show(&self, style: Style) -> Markup {
        let is_external = style == Style::External;
        match self {
            Value::Null => Markup::keyword("null"),
            Value::Boolean(truth) => Markup::keyword(if *truth { "true" } else { "false" }),
            Value::Integer(n) => Markup::number(n.clone()),
            Value::Rational(q) if q.is_integer() && !is_external => Markup::number(q.numerator().clone()),
            Value::Rational(q) => Markup::number(q.numerator().clone()).over(Markup::number(q.denominator().clone())),
            Value::String(text) => Markup::string(text, is_external || style == Style::Display),
            Value::Symbol(symbol) if is_external && symbol.has_value() => {
                Markup::call("symbol", Markup::name(symbol.name()))
            }
            Value::Symbol(symbol) => Markup::name(symbol.name()),
            Value::List(items) => style.list(items.clone()),
            Value::Array(items) => Markup::group(Bracket::Square, style.entries(items.clone()), !is_external),
            Value::Sequence(items) if items.len() == 1 => Markup::infix(
                if is_external { ":" } else { " : " },
                [Markup::number(1), style.arguments(items.clone())],
            ),
            Value::Sequence(items) => style.arguments(items.clone()),
            Value::Option(pair) => {
                let (pair, is_nested) = (pair.clone(), matches!(pair[0], Value::Option(_)));
                let side = move |index: usize| pair[index].show(style).bracketed_if(is_nested && index == 0);
                Markup::infix(" => ", Parts::lazy(2, side))
            }
            Value::Function(function) => match function.name() {
                Some(name) => Markup::keyword(name),
                None => Markup::keyword("FunctionClosure").beside(Markup::group(Bracket::Square, [], true)),
            },
            Value::Class(name) => Markup::keyword(name.as_str()),
            Value::Ring(ring) => ring.show(style),
            Value::Element(element) => element.clone().show(style),
            Value::Object(object) => object.erased().show(style),
        }
    }

    /// The value as the prompt shows it, ready to be drawn.
    pub fn markup(&self) -> Markup {
        match self {
            Value::String(text) => Markup::string(text, false),
            Value::Ring(ring) => ring.definition(Style::Display),
            _ => self.show(Style::Display),
        }
    }

    /// The text that the prompt shows.
    pub fn display(&self, width: usize) -> String {
        self.markup().text(width)
    }

    /// The text that `print` shows.
    pub(crate) fn printed(&self) -> String {
        self.show(Style::Print).text(usize::MAX)
    }

    pub(crate) fn styled(&self, style: Style) -> String {
        self.show(style).one_line()
    }

    /// What `toString` gives.
    pub fn text(&self) -> String {
        self.styled(Style::Compact)
    }

    /// The value as a LaTeX formula, without dollar signs.
    pub fn tex_math(&self) -> String {
        self.show(Style::Display).tex_math()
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
        let start = |style| self.show(style).start(LONGEST);
        let is_drawn = |text: &String| text.contains('\n') && !matches!(self, Value::String(_));
        let text = Some(start(Style::Display)).filter(|text| !is_drawn(text)).unwrap_or_else(|| start(Style::Compact));
        match text.char_indices().nth(LONGEST) {
            Some((end, _)) => format!("{}…", &text[..end]),
            None => text,
        }
    }
}
