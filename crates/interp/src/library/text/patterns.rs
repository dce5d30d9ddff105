//! Regular expressions.

use std::sync::{Arc, LazyLock, Mutex, PoisonError};

use fancy_regex::{Captures, CompileError, Regex, RegexBuilder, RegexInput};
use rustc_hash::FxHashMap;

use super::perl::{expand, translate};
use crate::prelude::*;

/// One search cannot be stopped, and so gives up after this many steps back, which take a fraction of a second.
const BACKTRACK_LIMIT: usize = 10_000_000;
const MOST_COMPILED: usize = 64;

/// `None` if it can match nothing but the empty string, and that is not allowed.
fn compile(pattern: &str, allows_empty: bool) -> Result<Option<Arc<Regex>>> {
    // Compiling takes far longer than a short search, and a loop repeats few patterns.
    type Compiled = FxHashMap<(String, bool), Option<Arc<Regex>>>;
    static COMPILED: LazyLock<Mutex<Compiled>> = LazyLock::new(Mutex::default);
    let (compiled, key) =
        (|| COMPILED.lock().unwrap_or_else(PoisonError::into_inner), (pattern.to_owned(), allows_empty));
    if let Some(known) = compiled().get(&key) {
        return Ok(known.clone());
    }
    let invalid = |reason: &str| error!("{pattern:?} is not a regular expression: {reason}");
    let mut builder = RegexBuilder::new(&translate(pattern).map_err(invalid)?);
    builder.multi_line(true).crlf(true).find_not_empty(!allows_empty).backtrack_limit(BACKTRACK_LIMIT);
    let regex = match builder.build() {
        Ok(regex) => Some(Arc::new(regex)),
        Err(fancy_regex::Error::CompileError(error)) if matches!(*error, CompileError::PatternCanNeverMatch) => None,
        Err(fancy_regex::Error::ParseError(_, error)) => return Err(invalid(&error.to_string())),
        Err(error) => return Err(invalid(&error.to_string())),
    };
    let mut compiled = compiled();
    if compiled.len() >= MOST_COMPILED {
        compiled.clear();
    }
    Ok(compiled.entry(key).or_insert(regex).clone())
}

type Groups<'a> = Captures<'a, str>;
/// The start and length of each group.
type Places = Vec<(usize, usize)>;

struct Search<'a> {
    pattern: &'a str,
    regex: Option<Arc<Regex>>,
    text: &'a str,
}

impl<'a> Search<'a> {
    fn new(pattern: &'a str, text: &'a str) -> Result<Search<'a>> {
        Ok(Search { pattern, regex: compile(pattern, true)?, text })
    }

    /// The first match that starts at this byte, or else later unless it is anchored.
    fn first(&self, start: usize, is_anchored: bool) -> Result<Option<Groups<'a>>> {
        check_bytes(0)?;
        let Some(regex) = &self.regex else { return Ok(None) };
        regex.captures_input(RegexInput::new(self.text).from_pos(start).anchored(is_anchored)).map_err(|_| {
            error!("the search for {:?} has too many ways to try", self.pattern;
                hint: "avoid a repetition of something that itself repeats, as in (a*)*, or search a shorter text")
        })
    }

    /// Each match, with the text since the one before. As in Perl, an empty match is followed by a longer one at
    /// the same place, if there is such.
    fn all(&self) -> impl Iterator<Item = Result<(&'a str, Groups<'a>)>> {
        let (mut longer, mut last) = (None::<Search>, None::<Range<usize>>);
        let mut advance = move || {
            let end = last.as_ref().map_or(0, |last| last.end);
            let found = if last.as_ref().is_some_and(Range::is_empty) {
                let longer = match &longer {
                    Some(longer) => longer,
                    None => longer.insert(Search { regex: compile(self.pattern, false)?, ..*self }),
                };
                match (longer.first(end, true)?, self.text[end..].chars().next()) {
                    (None, Some(skipped)) => self.first(end + skipped.len_utf8(), false)?,
                    (found, _) => found,
                }
            } else {
                self.first(end, false)?
            };
            last = found.as_ref().map(span);
            Ok(found.map(|groups| (&self.text[end..span(&groups).start.max(end)], groups)))
        };
        std::iter::from_fn(move || advance().transpose())
    }

    fn replacement(&self, template: &str, before: &str, groups: &Groups) -> Result<String> {
        expand(template, groups, [before, &self.text[span(groups).end..]])
    }

    /// The texts between what one group of each match picks out. An empty match cuts off no empty piece.
    fn pieces(&self, group: usize) -> impl Iterator<Item = Result<Value>> {
        let mut rest = Some(0);
        let next_cut = move |start: usize| {
            let cut = |from: usize| Ok(self.first(from, false)?.and_then(|groups| Some(groups.get(group)?.range())));
            match (cut(start)?, self.text[start..].chars().next()) {
                (Some(found), Some(first)) if found.end <= start => cut(start + first.len_utf8()),
                (found, _) => Result::Ok(found),
            }
        };
        std::iter::from_fn(move || {
            let start = rest.take()?;
            Some(next_cut(start).map(|cut| {
                let cut = cut.filter(|cut| cut.start >= start && cut.end > start && cut.start < self.text.len());
                rest = cut.as_ref().map(|cut| cut.end);
                self.text[start..cut.map_or(self.text.len(), |cut| cut.start)].into()
            }))
        })
    }

    /// The start and length in characters of each group of the first match that starts within `range` characters of
    /// `start`. A negative range is searched backwards. A group that took no part is at the end of the text.
    fn places(&self, start: usize, range: i64) -> Result<Option<Places>> {
        let offsets = || self.text.char_indices().map(|(offset, _)| offset).chain([self.text.len()]);
        let count = |bytes: Range<usize>| self.text[bytes].chars().count();
        let found = if range < 0 {
            let behind = start.saturating_sub(range.unsigned_abs().try_into().unwrap_or(usize::MAX));
            let nearby = Vec::from_iter(offsets().take(start.saturating_add(1)).skip(behind));
            nearby.iter().rev().find_map(|&offset| self.first(offset, true).transpose()).transpose()?
        } else {
            let found = offsets().nth(start).map_or(Ok(None), |offset| self.first(offset, false))?;
            found.filter(|groups| count(0..span(groups).start).saturating_sub(start) as u64 <= range as u64)
        };
        let end = self.text.len()..self.text.len();
        let place = |bytes: Range<usize>| (count(0..bytes.start), count(bytes));
        Ok(found.map(|groups| groups.iter().map(|group| place(group.map_or(end.clone(), |it| it.range()))).collect()))
    }
}

fn span(groups: &Groups) -> Range<usize> {
    groups.get(0).map_or(0..0, |whole| whole.range())
}

/// A separator of one character stands for itself.
fn separate(separator: &str, text: &str) -> Result<List<Value>> {
    let separator = if separator.chars().count() == 1 { fancy_regex::escape(separator) } else { separator.into() };
    Search::new(&separator, text)?.pieces(0).collect()
}

fn select(pattern: &str, template: &str, text: &str) -> Result<List<Value>> {
    let search = Search::new(pattern, text)?;
    let matches = search.all().filter(|found| !found.as_ref().is_ok_and(|(_, groups)| span(groups).is_empty()));
    let replaced = |(before, groups)| Ok(search.replacement(template, before, &groups)?.into());
    matches.map(|found| found.and_then(replaced)).collect()
}

builtin! {
    /// The lines of a string, or its pieces as `separate` gives them, less an empty last one.
    ///
    /// > lines "a\nb"
    fn lines(_, s: &str) -> List<&str> { s.lines().collect() }
    fn lines(_, separator: &str, s: &str) -> List<Value> {
        let mut pieces = Vec::from(separate(separator, s)?);
        pieces.pop_if(|last| last.text().is_empty());
        pieces.into()
    }

    /// The pieces of a string between the matches of a regular expression, or of one of its groups.
    /// A separator of one character stands for itself.
    ///
    /// > separate(", *", "a, b,c")
    fn separate(_, separator: &str, s: &str) -> List<Value> { separate(separator, s)? }
    fn separate(_, separator: &str, group: usize, s: &str) -> List<Value> {
        Search::new(separator, s)?.pieces(group).collect::<Result<_>>()?
    }
    fn separate(_, s: &str) -> List<&str> { s.lines().chain((s.is_empty() || s.ends_with('\n')).then_some("")).collect() }

    /// Whether a regular expression, in Perl's syntax, matches somewhere in a string.
    ///
    /// > match("^a.c", "abcd")
    fn "match"(_, regex: &str, s: &str) -> bool { Search::new(regex, s)?.first(0, false)?.is_some() }
    fn "match"(_, regexes: Vec<&str>, s: &str) -> bool {
        let matches = |regex| Ok(Search::new(regex, s)?.first(0, false)?.is_some());
        watched(regexes.into_iter().map(matches))?.contains(&true)
    }
    fn replace(_, regex: &str, replacement: &str, s: &str) -> String {
        let (search, mut text, mut end) = (Search::new(regex, s)?, String::new(), 0);
        for found in search.all() {
            let (before, groups) = found?;
            text.extend([before, &search.replacement(replacement, before, &groups)?]);
            end = span(&groups).end;
            check_bytes(text.len())?;
        }
        text + &s[end..]
    }
    fn select(_, regex: &str, s: &str) -> List<Value> { select(regex, "$&", s)? }
    fn select(_, regex: &str, replacement: &str, s: &str) -> List<Value> { select(regex, replacement, s)? }

    /// The start and length of the first match of a regular expression and of each of its groups, or null.
    /// The search may begin at `start`, and go for `range` characters, backwards if that is negative.
    ///
    /// > regex("(b+)c", "abbc")
    fn regex(_, regex: &str, s: &str) -> Option<Places> { Search::new(regex, s)?.places(0, i64::MAX)? }
    fn regex(_, regex: &str, start: usize, s: &str) -> Option<Places> {
        Search::new(regex, s)?.places(start, i64::MAX)?
    }
    fn regex(_, regex: &str, start: usize, range: i64, s: &str) -> Option<Places> {
        Search::new(regex, s)?.places(start, range)?
    }
}
