//! Users' text in LaTeX. Whatever it holds, it stays text, and pdflatex can set it without extra packages.

use unicode_normalization::UnicodeNormalization;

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

/// Prose in the current font.
pub fn text(prose: &str) -> String {
    escape(prose, |character| match character {
        '#' | '%' | '&' => Some(format!("\\{character}")),
        '<' | '>' | '|' => Some(format!("${character}$")),
        '\\' | '{' | '}' | '^' | '_' | '~' | '"' | '$' => Some(format!("\\texttt{{\\char{}}}", character as u32)),
        // These would join their neighbours in ligatures.
        '`' | '[' => Some(format!("{{{character}}}")),
        _ => None,
    })
}

/// Code in a typewriter font, with its spaces. A long line may break after a space, a comma or a sign.
pub fn verbatim(code: &str) -> String {
    let escaped = escape(&code.replace('\t', "    "), |character| match character {
        '#' | '$' | '%' | '&' | '<' | '>' | '|' | '\\' | '{' | '}' | '^' | '_' | '~' | '`' => {
            Some(format!("\\char{} ", character as u32))
        }
        ' ' | '\n' => Some("\\ ".into()),
        ',' | '+' | '-' if code.len() > 70 => Some(format!("{character}\\allowbreak ")),
        _ => None,
    });
    format!("\\texttt{{{}}}", fold(&escaped, "\\allowbreak "))
}

/// TeX reads no line longer than 200,000 bytes, and people like them far shorter.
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

fn escape(plain: &str, special: impl Fn(char) -> Option<String>) -> String {
    let mut escaped = String::with_capacity(plain.len());
    for character in plain.nfc().take_while(|_| !crate::host::must_stop()) {
        push(&mut escaped, character, &special);
    }
    escaped
}

fn push(escaped: &mut String, character: char, special: &impl Fn(char) -> Option<String>) {
    if let Some(replacement) = special(character) {
        return escaped.push_str(&replacement);
    }
    if character.is_ascii_graphic() || character == ' ' || character == '\n' {
        return escaped.push(character);
    }
    let look_alike = match character {
        '−' | '–' | '—' | '‐' | '─' => Some('-'),
        '‘' | '’' => Some('\''),
        '“' | '”' | '„' | '«' | '»' => Some('"'),
        '│' => Some('|'),
        // The dots of a picture that was printed as text.
        '\u{2800}'..='\u{28FF}' => Some('*'),
        '\u{2500}'..='\u{257F}' => Some('+'),
        _ => character.is_whitespace().then_some(' '),
    };
    if let Some(plain) = look_alike {
        return push(escaped, plain, special);
    }
    *escaped += &foreign(character).unwrap_or_else(|| format!("{{[}}U+{:04X}]", character as u32));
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
