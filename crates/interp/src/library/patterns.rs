//! Regular expressions.

use regex_lite::{Regex, RegexBuilder};

use crate::prelude::*;

fn pattern(text: &str) -> Result<Regex> {
    let invalid = |error| Error::new(format!("{text:?} is not a regular expression: {error}"));
    RegexBuilder::new(text).multi_line(true).build().map_err(invalid)
}

/// In a replacement, `\1` and `$1` are the first group, and `$&` is the whole match.
fn template(replacement: &str) -> Result<String> {
    let escaped = replacement.replace("$&", "$0").replace('$', "$$");
    Ok(pattern(r"(?:\\|\$\$)(\d)")?.replace_all(&escaped, "$${$1}").into_owned())
}

builtin! {
    /// The lines of a string.
    ///
    /// > lines "a\nb"
    fn lines(_, s: &str) -> Vec<&str> { s.lines().collect() }
    fn lines(_, separator: &str, s: &str) -> Vec<String> {
        let mut pieces: Vec<String> = pattern(separator)?.split(s).map(str::to_owned).collect();
        pieces.pop_if(|last| last.is_empty());
        pieces
    }

    /// The pieces of a string between the matches of a regular expression.
    ///
    /// > separate(", *", "a, b,c")
    fn separate(_, separator: &str, s: &str) -> Vec<String> {
        let separator = if separator.chars().count() == 1 { &regex_lite::escape(separator) } else { separator };
        pattern(separator)?.split(s).map(str::to_owned).collect()
    }
    fn separate(_, s: &str) -> Vec<&str> { s.split('\n').map(|line| line.trim_end_matches('\r')).collect() }

    /// Whether a regular expression matches somewhere in a string.
    ///
    /// > match("^a.c", "abcd")
    fn "match"(_, regex: &str, s: &str) -> bool { pattern(regex)?.is_match(s) }
    fn replace(_, regex: &str, replacement: &str, s: &str) -> String {
        pattern(regex)?.replace_all(s, template(replacement)?).into_owned()
    }
    fn select(_, regex: &str, s: &str) -> Vec<String> {
        pattern(regex)?.find_iter(s).map(|found| found.as_str().to_owned()).collect()
    }

    /// The start and length of the first match of a regular expression and of each of its groups, or null.
    ///
    /// > regex("(b+)c", "abbc")
    fn regex(_, regex: &str, s: &str) -> Option<Vec<(usize, usize)>> {
        let place = |found: regex_lite::Match| (s[..found.start()].chars().count(), found.as_str().chars().count());
        pattern(regex)?.captures(s).map(|groups| groups.iter().map(|group| group.map_or((0, 0), place)).collect())
    }
    fn select(_, regex: &str, replacement: &str, s: &str) -> Vec<String> {
        let (regex, template) = (pattern(regex)?, template(replacement)?);
        regex.find_iter(s).map(|found| regex.replace(found.as_str(), &template).into_owned()).collect()
    }
}
