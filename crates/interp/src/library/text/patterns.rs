//! Regular expressions.

use regex_lite::{Captures, Regex, RegexBuilder};

use crate::host::check_bytes;
use crate::prelude::*;

fn pattern(text: &str) -> Result<Regex> {
    let invalid = |error| Error::new(format!("{text:?} is not a regular expression: {error}"));
    RegexBuilder::new(text).multi_line(true).crlf(true).build().map_err(invalid)
}

/// What replaces one match. `\1`, `$1` and `${1}` are the first group, and `$&` is the whole match.
/// `\U` and `\L` change the case of what follows, up to `\E`; `\u` and `\l` change that of one letter.
fn expand(mut template: &str, groups: &Captures) -> String {
    let (mut text, mut lasting, mut once) = (String::new(), 'E', None);
    while let Some(first) = template.chars().next() {
        let group = |digits: &str| digits.parse().ok().and_then(|i| groups.get(i)).map_or("", |found| found.as_str());
        let braced = template.strip_prefix("${").and_then(|rest| rest.split_once('}')).map(|(digits, _)| digits);
        let (piece, length) = match (first, template[first.len_utf8()..].chars().next(), braced) {
            (.., Some(digits)) => (group(digits), digits.len() + 3),
            ('\\' | '$', Some('0'..='9'), _) => (group(&template[1..2]), 2),
            ('$', Some('&'), _) => (group("0"), 2),
            ('$', Some('$'), _) => ("$", 2),
            ('\\', Some('n'), _) => ("\n", 2),
            ('\\', Some('t'), _) => ("\t", 2),
            ('\\', Some(case @ ('U' | 'L' | 'E')), _) => {
                lasting = case;
                ("", 2)
            }
            ('\\', Some(case @ ('u' | 'l')), _) => {
                once = Some(case);
                ("", 2)
            }
            ('\\', Some(other), _) => (&template[1..=other.len_utf8()], 1 + other.len_utf8()),
            _ => (&template[..first.len_utf8()], first.len_utf8()),
        };
        for letter in piece.chars() {
            match once.take().unwrap_or(lasting) {
                'U' | 'u' => text.extend(letter.to_uppercase()),
                'L' | 'l' => text.extend(letter.to_lowercase()),
                _ => text.push(letter),
            }
        }
        template = &template[length..];
    }
    text
}

/// The start and length in characters of each group of the first match that starts within these characters.
fn find(regex: &str, starts: std::ops::RangeInclusive<usize>, text: &str) -> Result<Option<Vec<(usize, usize)>>> {
    let place = |found: regex_lite::Match| (text[..found.start()].chars().count(), found.as_str().chars().count());
    let start = text.char_indices().nth(*starts.start()).map_or(text.len(), |(offset, _)| offset);
    let groups = pattern(regex)?.captures_at(text, start);
    let places = groups.map(|groups| groups.iter().map(|group| group.map_or((0, 0), place)).collect::<Vec<_>>());
    Ok(places.filter(|places| starts.contains(&places[0].0)))
}

/// The texts between the parts of the matches that one group picks out.
fn between(regex: &Regex, group: usize, text: &str) -> Vec<String> {
    let (mut pieces, mut start) = (Vec::new(), 0);
    for found in regex.captures_iter(text).filter_map(|groups| groups.get(group)) {
        pieces.push(text[std::mem::replace(&mut start, found.end())..found.start()].to_owned());
    }
    pieces.push(text[start..].to_owned());
    pieces
}

builtin! {
    /// The lines of a string.
    ///
    /// > lines "a\nb"
    fn lines(_, s: &str) -> List<&str> { s.lines().collect() }
    fn lines(_, separator: &str, s: &str) -> List<String> {
        let mut pieces: Vec<String> = pattern(separator)?.split(s).map(str::to_owned).collect();
        pieces.pop_if(|last| last.is_empty());
        pieces.into()
    }

    /// The pieces of a string between the matches of a regular expression.
    ///
    /// > separate(", *", "a, b,c")
    fn separate(_, separator: &str, s: &str) -> List<String> {
        let separator = if separator.chars().count() == 1 { &regex_lite::escape(separator) } else { separator };
        pattern(separator)?.split(s).map(str::to_owned).collect()
    }
    fn separate(_, separator: &str, group: usize, s: &str) -> List<String> { between(&pattern(separator)?, group, s).into() }
    fn separate(_, s: &str) -> List<&str> { s.split('\n').map(|line| line.trim_end_matches('\r')).collect() }

    /// Whether a regular expression matches somewhere in a string.
    ///
    /// > match("^a.c", "abcd")
    fn "match"(_, regex: &str, s: &str) -> bool { pattern(regex)?.is_match(s) }
    fn "match"(_, regexes: Vec<&str>, s: &str) -> bool {
        regexes.into_iter().map(pattern).collect::<Result<Vec<_>>>()?.iter().any(|regex| regex.is_match(s))
    }
    fn replace(_, regex: &str, replacement: &str, s: &str) -> String {
        let (mut text, mut start) = (String::new(), 0);
        for groups in pattern(regex)?.captures_iter(s) {
            let whole = groups.get(0).map_or(0..0, |whole| whole.range());
            text += &s[std::mem::replace(&mut start, whole.end)..whole.start];
            text += &expand(replacement, &groups);
            check_bytes(text.len())?;
        }
        text + &s[start..]
    }
    fn select(_, regex: &str, s: &str) -> List<String> {
        pattern(regex)?.find_iter(s).map(|found| found.as_str().to_owned()).collect()
    }

    /// The start and length of the first match of a regular expression and of each of its groups, or null.
    ///
    /// > regex("(b+)c", "abbc")
    fn regex(_, regex: &str, s: &str) -> Option<Vec<(usize, usize)>> { find(regex, 0..=usize::MAX, s)? }
    fn regex(_, regex: &str, start: usize, s: &str) -> Option<Vec<(usize, usize)>> {
        find(regex, start..=usize::MAX, s)?
    }
    fn regex(_, regex: &str, start: usize, range: usize, s: &str) -> Option<Vec<(usize, usize)>> {
        find(regex, start..=start + range, s)?
    }
    fn select(_, regex: &str, replacement: &str, s: &str) -> List<String> {
        pattern(regex)?.captures_iter(s).map(|groups| expand(replacement, &groups)).collect()
    }
}
