//! Text pasted from a PDF or a word processor. What has one reading gets it, and the rest is named in an error.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::{Scanned, Token, literal, punctuation, punctuation_token, word};
use crate::{Operator, Span, SyntaxError};

/// Spaces of every width, including none.
pub(super) fn is_blank(character: char) -> bool {
    let is_invisible = matches!(character, '\u{AD}' | '\u{200B}'..='\u{200F}' | '\u{2060}' | '\u{FEFF}');
    is_invisible || (!character.is_ascii() && character.is_whitespace() && !is_line_break(character))
}

fn is_line_break(character: char) -> bool {
    matches!(character, '\u{85}' | '\u{2028}' | '\u{2029}')
}

/// Raised and lowered letters are not letters here: `xⁿ` must not become a new name.
fn is_letter(character: char) -> bool {
    let is_modifier = matches!(character, 'ª' | 'º' | '\u{2B0}'..='\u{2FF}' | '\u{1D2C}'..='\u{1DBF}' | '\u{2070}'..='\u{209F}' | 'ⱼ');
    character.is_alphabetic() && !is_modifier
}

pub(super) fn as_punctuation(character: char) -> Option<u8> {
    let plain = match character {
        '−' | '‐' | '‑' => '-',
        '·' | '×' | '⋅' | '∗' | '∙' => '*',
        '÷' | '∕' | '⁄' => '/',
        'ˆ' => '^',
        '∣' => '|',
        // The full-width forms of East Asian keyboards.
        '！'..='～' => char::from_u32(character as u32 - '！' as u32 + '!' as u32)?,
        _ => character,
    };
    plain.is_ascii_punctuation().then_some(plain as u8)
}

/// A token that starts with something other than plain ASCII.
pub(super) fn token(text: &str) -> Scanned {
    let first = text.chars().next().unwrap_or_default();
    let spelling = match first {
        '→' | '↦' => "->",
        '⇒' => "=>",
        '≤' | '⩽' => "<=",
        '≥' | '⩾' => ">=",
        '≠' => "!=",
        '≔' => ":=",
        '“' | '”' | '„' => return literal::string(text),
        _ if is_line_break(first) => return Ok((Token::Newline, first.len_utf8())),
        _ if is_letter(first) => return Ok(name(text)),
        _ => return punctuation(text),
    };
    punctuation_token(spelling).map(|token| (token, first.len_utf8())).ok_or_else(|| stray(text))
}

/// A name in any alphabet. Ligatures and mathematical italics, as in `diﬀ` and `𝑥`, become plain letters.
pub(super) fn name(text: &str) -> (Token, usize) {
    let continues = |c: char| is_letter(c) || c.is_ascii_digit() || is_combining_mark(c) || "'$’′″\u{AD}".contains(c);
    let written = &text[..text.find(|c| !continues(c)).unwrap_or(text.len())];
    let mut plain = String::new();
    for character in written.nfc() {
        match character {
            '’' | '′' => plain.push('\''),
            '″' => plain.push_str("''"),
            '\u{AD}' => {}
            'ℚ' | 'ℤ' | 'ℝ' | 'ℂ' => plain.extend([character; 2].into_iter().nfkc()),
            // `ϕ` and `φ` may be two variables.
            '\u{370}'..='\u{3FF}' => plain.push(character),
            _ => plain.extend(character.nfkc()),
        }
    }
    (word(&plain), written.len())
}

/// A raised or lowered number.
pub(super) struct Script {
    /// The operator that its position implies.
    pub joint: Operator,
    pub is_negative: bool,
    pub digits: String,
    /// In bytes, as written.
    pub length: usize,
}

pub(super) fn script(text: &str) -> Option<Script> {
    let alphabets = [(Operator::Power, '⁻', "⁰¹²³⁴⁵⁶⁷⁸⁹"), (Operator::Underscore, '₋', "₀₁₂₃₄₅₆₇₈₉")];
    alphabets.into_iter().find_map(|(joint, minus, alphabet)| {
        let unsigned = text.strip_prefix(minus).unwrap_or(text);
        let rest = unsigned.trim_start_matches(|c| alphabet.contains(c));
        let digits: String = unsigned[..unsigned.len() - rest.len()].nfkc().collect();
        let (is_negative, length) = (unsigned.len() < text.len(), text.len() - rest.len());
        (!digits.is_empty()).then_some(Script { joint, is_negative, digits, length })
    })
}

const DASH_HINT: &str = "type `-` to subtract, or `--` to start a comment";

pub(super) fn doubtful_dashes(dashes: &str) -> SyntaxError {
    let typeset = dashes.chars().find(|c| !c.is_ascii()).unwrap_or('-');
    let message =
        format!("`{dashes}`, with a typeset minus sign ({}), may be a comment or two minus signs", code(typeset));
    SyntaxError::new(message, Span::new(0..dashes.len())).hint(DASH_HINT)
}

fn code(character: char) -> String {
    format!("U+{:04X}", character as u32)
}

/// The error for a first character that starts no token.
pub(super) fn stray(text: &str) -> SyntaxError {
    let character = text.chars().next().unwrap_or_default();
    let (what, hint) = match character {
        '–' => ("en dash", DASH_HINT),
        '—' => ("em dash", DASH_HINT),
        '‒' | '―' => ("dash", DASH_HINT),
        '\'' | '‘' | '’' | '`' | '´' => ("quote", "strings go in double quotes, as in \"text\""),
        '…' | '⋯' => ("ellipsis", "a range has two dots, as in `x_1..x_5`"),
        '⟨' | '⟩' | '〈' | '〉' => ("angle bracket", "the ideal that f and g generate is `ideal(f, g)`"),
        '√' => ("root sign", "give the root a variable and an equation, as in `ideal(r^2 - 2)`"),
        '∩' => ("intersection sign", "write `intersect(I, J)`"),
        '∈' => ("element sign", "f is in the ideal I when `f % I == 0`"),
        '⊂' | '⊆' => ("subset sign", "write `isSubset(I, J)`"),
        '∂' => ("derivative sign", "write `diff(x, f)`"),
        '∞' => ("infinity sign", "write `infinity`"),
        '±' => ("plus-or-minus sign", "write the two cases apart"),
        '¼'..='¾' | '⅐'..='⅞' => ("fraction", "write a fraction in brackets, as in `(1/2)*x`"),
        '\x1B' => ("escape character", "delete the colour codes that were copied from a terminal"),
        '$' => ("dollar sign", "leave out the dollar signs of LaTeX"),
        '\u{FFFD}' => ("replacement character", "a character was lost when the text was copied; type it again"),
        _ if character.is_alphabetic() => {
            ("raised or lowered letter", "write `x^n` for a power, and `x_i` for an index")
        }
        _ => ("character", "delete it, or type what it stands for in plain characters"),
    };
    let shown = if character.is_control() { String::new() } else { format!("`{character}` ") };
    let problem =
        if hint == DASH_HINT { "may be a minus sign or the start of a comment" } else { "has no meaning here" };
    SyntaxError::new(format!("the {what} {shown}({}) {problem}", code(character)), Span::new(0..character.len_utf8()))
        .hint(hint)
}
