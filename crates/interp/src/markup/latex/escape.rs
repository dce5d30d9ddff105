//! Users' text in LaTeX. Whatever it holds, it stays text, and pdflatex can set it without extra packages.

use unicode_normalization::UnicodeNormalization;

use super::{LONGEST_PARAGRAPH, SHORT};
use crate::host::must_stop;

const GAP: &str = "\\allowbreak ";

const GREEK: &str = "α alpha β beta γ gamma δ delta ε varepsilon ϵ epsilon ζ zeta η eta θ theta ϑ vartheta ι iota \
    κ kappa λ lambda μ mu µ mu ν nu ξ xi π pi ρ rho σ sigma ς varsigma τ tau υ upsilon φ varphi ϕ phi χ chi ψ psi \
    ω omega Γ Gamma Δ Delta Θ Theta Λ Lambda Ξ Xi Π Pi Σ Sigma Υ Upsilon Φ Phi Ψ Psi Ω Omega";

const SIGNS: &str = "· cdot ⋅ cdot × times ÷ div ± pm ≤ leq ≥ geq ≠ neq ≈ approx → to ↦ mapsto ⇒ Rightarrow ∈ in \
    ∉ notin ⊂ subset ⊆ subseteq ∩ cap ∪ cup ∅ emptyset ∞ infty √ surd ∂ partial ⟨ langle ⟩ rangle … ldots • bullet \
    ● bullet ○ circ ° circ ■ blacksquare █ blacksquare □ square ∀ forall ∃ exists ′ prime ✓ checkmark";

const LETTERS: &str = "ß ss æ ae Æ AE œ oe Œ OE ø o Ø O ł l Ł L ı i § S";

const ACCENTS: &str = "\u{300} ` \u{301} ' \u{302} ^ \u{303} ~ \u{304} = \u{306} u \u{307} . \u{308} \" \u{30A} r \
    \u{30B} H \u{30C} v \u{327} c";

/// Each table alternates characters and the names of their commands.
fn command(table: &'static str, character: char) -> Option<&'static str> {
    let mut words = table.split(' ');
    std::iter::from_fn(|| words.next().zip(words.next()))
        .find(|(key, _)| key.starts_with(character))
        .map(|(_, name)| name)
}

pub(super) fn greek_command(letter: char) -> Option<&'static str> {
    command(GREEK, letter)
}

/// About how wide a character is in the fonts of prose and mathematics.
pub(super) fn width_of(character: char) -> f64 {
    match character {
        'M' | 'W' => 11.0,
        'm' | 'w' | 'A'..='Z' | '!'..='&' | '+' | '<'..='@' => 8.8,
        _ => 5.8,
    }
}

/// Prose in the current font, for lines of this width.
pub(crate) fn prose(prose: &str, room: f64) -> String {
    let special = |character| match character {
        '#' | '%' | '&' => Some(format!("\\{character}")),
        '<' | '>' | '|' => Some(format!("${character}$")),
        '\\' | '{' | '}' | '^' | '_' | '~' | '"' | '$' => Some(format!("\\texttt{{\\char{}}}", character as u32)),
        // These would join their neighbours in ligatures.
        '`' | '[' => Some(format!("{{{character}}}")),
        _ => None,
    };
    paragraphs(prose, room, width_of, special).join("\n\n")
}

/// Code in a typewriter font, with its spaces. A long line may break after a space, a comma or a sign.
pub(crate) fn typewritten(code: &str, room: f64) -> String {
    let special = |character| match character {
        '#' | '$' | '%' | '&' | '<' | '>' | '|' | '\\' | '{' | '}' | '^' | '_' | '~' | '`' => {
            Some(format!("\\char{} ", character as u32))
        }
        ' ' | '\n' => Some("\\ ".into()),
        ',' | '+' | '-' if code.len() > 70 => Some(format!("{character}{GAP}")),
        _ => None,
    };
    let paragraphs = paragraphs(&code.replace('\t', "    "), room, |_| 5.25, special);
    paragraphs.iter().map(|latex| format!("\\texttt{{{}}}", fold(latex, GAP))).collect::<Vec<_>>().join("\n\n")
}

/// Ends a long line of the source at the next `after`, for those who read it.
pub(super) fn fold(latex: &str, after: &str) -> String {
    let (mut folded, mut line_start) = (String::with_capacity(latex.len()), 0);
    for piece in latex.split_inclusive(after) {
        if folded.len() > line_start + 2000 {
            folded += "%\n";
            line_start = folded.len();
        }
        folded += piece;
    }
    folded
}

/// The text in LaTeX, with a place to break in each word that is wider than `room`.
fn paragraphs(plain: &str, room: f64, width: fn(char) -> f64, special: impl Fn(char) -> Option<String>) -> Vec<String> {
    let (mut paragraphs, mut latex, mut word) = (Vec::new(), String::new(), 0.0);
    for character in plain.nfc().map(look_alike) {
        if room.is_finite() && latex.len() > LONGEST_PARAGRAPH {
            paragraphs.push(std::mem::take(&mut latex));
        }
        if plain.len() > SHORT && must_stop() {
            break;
        }
        let width = width(character) * glyphs(character) as f64;
        if word + width > room && !character.is_whitespace() {
            latex += GAP;
            word = 0.0;
        }
        match special(character) {
            Some(replacement) => latex += &replacement,
            None if is_plain(character) => latex.push(character),
            None => latex += &foreign(character).unwrap_or_else(|| format!("{{[}}U+{:04X}]", character as u32)),
        }
        word = if character.is_whitespace() || latex.ends_with(GAP) { 0.0 } else { word + width };
    }
    paragraphs.push(latex);
    paragraphs
}

fn is_plain(character: char) -> bool {
    character.is_ascii_graphic() || character == ' ' || character == '\n'
}

/// The room that it takes, in letters. What has no glyph is shown by its number.
fn glyphs(character: char) -> usize {
    if is_plain(character) { 1 } else { foreign(character).map_or("[U+10000]".len(), |_| 2) }
}

pub(super) fn length(text: &str) -> usize {
    text.chars().map(|character| if character == '\t' { 4 } else { glyphs(look_alike(character)) }).sum()
}

fn look_alike(character: char) -> char {
    match character {
        '−' | '–' | '—' | '‐' | '─' => '-',
        '‘' | '’' => '\'',
        '“' | '”' | '„' | '«' | '»' => '"',
        '│' => '|',
        // The dots of a picture that was printed as text.
        '\u{2800}'..='\u{28FF}' => '*',
        '\u{2500}'..='\u{257F}' => '+',
        _ if character.is_whitespace() && character != '\n' => ' ',
        _ => character,
    }
}

fn foreign(character: char) -> Option<String> {
    if let Some(name) = command(GREEK, character).or_else(|| command(SIGNS, character)) {
        return Some(format!("\\ensuremath{{\\{name}}}"));
    }
    if let Some(name) = command(LETTERS, character) {
        return Some(format!("\\textrm{{\\{name}}}"));
    }
    let parts: Vec<char> = character.nfkd().collect();
    match (character, &parts[..]) {
        ('ℕ' | 'ℤ' | 'ℚ' | 'ℝ' | 'ℂ', [letter]) => Some(format!("\\ensuremath{{\\mathbb{{{letter}}}}}")),
        ('₀'..='₉', [digit]) => Some(format!("\\ensuremath{{{{}}_{digit}}}")),
        ('¹' | '²' | '³' | '⁰'..='⁹', [digit @ '0'..='9']) => Some(format!("\\ensuremath{{{{}}^{digit}}}")),
        (_, [letter, accent]) if letter.is_ascii_alphabetic() && !accent.is_ascii() => {
            Some(format!("\\{}{{{letter}}}", command(ACCENTS, *accent)?))
        }
        _ => parts.iter().all(char::is_ascii_alphanumeric).then(|| parts.iter().collect()),
    }
}
