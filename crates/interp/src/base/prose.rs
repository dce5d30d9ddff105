//! English for messages, help and working.

/// A class in words, such as "an ideal".
pub(crate) fn with_article(class: &str) -> String {
    let noun = match class {
        "ZZ" => "integer",
        "QQ" => "rational number",
        "RingElement" => "polynomial",
        "Boolean" => "truth value",
        "MethodFunction" | "FunctionClosure" => "function",
        "PolynomialRing" | "QuotientRing" | "FractionField" | "GaloisField" => "ring",
        "GroebnerBasis" => "Gröbner basis",
        "LaurentPolynomial" => "Laurent polynomial",
        "Nothing" => return "null".to_owned(),
        _ => &class
            .chars()
            .flat_map(|c| c.is_uppercase().then_some(' ').into_iter().chain(c.to_lowercase()))
            .collect::<String>(),
    };
    let noun = noun.trim_start();
    format!("{} {noun}", if noun.starts_with(['a', 'e', 'i', 'o', 'u']) { "an" } else { "a" })
}

/// Such as "1 entry" or "2 entries".
pub(crate) fn counted(count: impl std::fmt::Display, one: &str, several: &str) -> String {
    let count = count.to_string();
    format!("{count} {}", if count == "1" { one } else { several })
}

/// Such as "2 variables".
pub(crate) fn variables_counted(count: usize) -> String {
    counted(count, "variable", "variables")
}

/// Such as "there is 1 entry" or "there are 2 entries".
pub(crate) fn there_are(count: usize, one: &str, several: &str) -> String {
    format!("there {} {}", if count == 1 { "is" } else { "are" }, counted(count, one, several))
}

/// Such as "a, b and c".
pub(crate) fn listed(parts: &[String], conjunction: &str) -> String {
    match parts {
        [] => "nothing".to_owned(),
        [only] => only.clone(),
        [before @ .., last] => format!("{} {conjunction} {last}", before.join(", ")),
    }
}

/// The words on lines of at most `width` characters, but for a word that is longer.
pub(crate) fn filled<W: AsRef<str>>(words: impl IntoIterator<Item = W>, width: usize) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in words {
        let word = word.as_ref();
        match lines.last_mut() {
            Some(line) if line.chars().count() + 1 + word.chars().count() <= width => line.extend([" ", word]),
            _ => lines.push(word.into()),
        }
    }
    lines
}

/// How many slips of the keyboard turn one word into the other, if they are at most `most`.
pub(crate) fn slips(typed: &str, meant: &str, most: usize) -> Option<usize> {
    // The distance takes quadratic time, and the lengths settle nearly every case.
    let may_be_near = typed.chars().count().abs_diff(meant.chars().count()) <= most && typed.len() <= 1000;
    may_be_near.then(|| strsim::osa_distance(typed, meant)).filter(|&distance| distance <= most)
}
