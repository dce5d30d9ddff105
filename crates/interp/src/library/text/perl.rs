//! Perl's syntax for patterns and replacements, as Macaulay2 reads it. A pattern is rewritten where fancy-regex would
//! read it otherwise: its classes know only ASCII, and nothing nests in square brackets.

use fancy_regex::Captures;

const CLASSES: &str = "alnum alpha blank cntrl digit graph lower print punct space upper word xdigit";
/// The classes that are written with a backslash. The capital letter is the complement.
const LETTERS: [(char, &str); 7] = [
    ('d', "0-9"),
    ('w', "0-9A-Za-z_"),
    ('s', r"\t-\r\x20"),
    ('h', r"\t\x20"),
    ('v', r"\n-\r"),
    ('l', "a-z"),
    ('u', "A-Z"),
];
const CONTROLS: [(u8, char); 7] =
    [(b'a', '\x07'), (b'e', '\x1B'), (b'f', '\x0C'), (b'n', '\n'), (b'r', '\r'), (b't', '\t'), (b'v', '\x0B')];
const WORD_START: &str = "(?<![[:word:]])(?=[[:word:]])";
const WORD_END: &str = "(?<=[[:word:]])(?![[:word:]])";

/// Some text, and how many bytes it stands for; or else what is wrong there.
type Piece = Result<(String, usize), &'static str>;

/// The same pattern for fancy-regex.
pub(super) fn translate(mut rest: &str) -> Result<String, &'static str> {
    let mut pattern = String::new();
    while let Some(first) = rest.chars().next() {
        let (piece, length) = match first {
            '\\' => escape(rest)?,
            '[' if rest.starts_with("[[:<:]]") => (WORD_START.into(), 7),
            '[' if rest.starts_with("[[:>:]]") => (WORD_END.into(), 7),
            '[' => class(rest)?,
            '{' => count(rest).unwrap_or((r"\{".into(), 1)),
            // fancy-regex would follow these to a fixed depth, and then find no match.
            '(' if is_recursion(rest) => return Err("gbs has no recursion in patterns"),
            _ => (first.into(), first.len_utf8()),
        };
        rest = &rest[length..];
        if (matches!(first, '*' | '+' | '?') || piece.starts_with('{')) && count(rest).is_some() {
            return Err("a repetition cannot be repeated without brackets");
        }
        pattern += &piece;
    }
    Ok(pattern)
}

fn is_recursion(group: &str) -> bool {
    let Some(rest) = group.strip_prefix("(?") else { return false };
    rest.starts_with("P>") || rest.trim_start_matches(['+', '-']).starts_with(|c| matches!(c, 'R' | '&' | '0'..='9'))
}

/// `{2}`, `{2,}` or `{2,5}`. Any other brace stands for itself.
fn count(text: &str) -> Option<(String, usize)> {
    let inside = between(text, '{', '}')?;
    let (least, most) = inside.split_once(',').unwrap_or((inside, ""));
    let is_number = |digits: &str| digits.trim().parse::<u64>().is_ok();
    (is_number(least) && (is_number(most) || most.trim().is_empty()))
        .then(|| (format!("{{{}}}", inside.replace(' ', "")), inside.len() + 2))
}

fn between(text: &str, open: char, close: char) -> Option<&str> {
    Some(text.strip_prefix(open)?.split_once(close)?.0)
}

fn digits(text: &str, radix: u32, most: usize) -> &str {
    &text[..text.chars().take(most).take_while(|c| c.is_digit(radix)).count()]
}

/// What follows a backslash, outside square brackets.
fn escape(text: &str) -> Piece {
    let (letter, after) = (text[1..].chars().next().unwrap_or_default(), text.get(2..).unwrap_or_default());
    Ok(match letter {
        '<' => (WORD_START.into(), 2),
        '>' => (WORD_END.into(), 2),
        'b' => (format!("(?:{WORD_START}|{WORD_END})"), 2),
        'B' => (format!("(?!{WORD_START}|{WORD_END})"), 2),
        '`' => (r"\A".into(), 2),
        '\'' => (r"\z".into(), 2),
        '1'..='9' => (format!(r"\k<{letter}>"), 2),
        'g' | 'k' => {
            let bracketed = [('{', '}'), ('<', '>'), ('\'', '\'')].iter().find_map(|&(a, b)| between(after, a, b));
            let group = bracketed.unwrap_or(digits(after, 10, 9));
            (format!(r"\k<{group}>"), 2 + group.len() + bracketed.map_or(0, |_| 2))
        }
        'Q' => {
            let (quoted, end) = after.split_once(r"\E").map_or((after, 0), |(quoted, _)| (quoted, 2));
            (fancy_regex::escape(quoted).into(), 2 + quoted.len() + end)
        }
        _ => return characters(text),
    })
}

/// An escape that stands for a character or a class, in square brackets or outside them.
fn characters(text: &str) -> Piece {
    let letter = text[1..].chars().next().ok_or("it ends in a backslash")?;
    if let Some((_, class)) = LETTERS.iter().find(|(name, _)| *name == letter.to_ascii_lowercase()) {
        return Ok((format!("[{}{class}]", if letter.is_uppercase() { "^" } else { "" }), 2));
    }
    if let Some((character, length)) = coded(text) {
        return Ok((format!(r"\x{{{:X}}}", u32::from(character)), length));
    }
    let name = matches!(letter, 'p' | 'P').then(|| between(&text[2..], '{', '}')).flatten();
    let length = 1 + letter.len_utf8() + name.map_or(0, |name| name.len() + 2);
    Ok((text[..length].into(), length))
}

/// A character by its code, as in `\x41`, `\x{41}`, `\0101` and `\cA`, or a control character by its letter.
fn coded(text: &str) -> Option<(char, usize)> {
    let after = text.get(2..)?;
    let number = |digits: &str, radix, frame: usize| {
        Some((char::from_u32(u32::from_str_radix(digits, radix).ok()?)?, frame + digits.len()))
    };
    match text.as_bytes()[1] {
        b'x' => between(after, '{', '}').map_or_else(|| number(digits(after, 16, 2), 16, 2), |hex| number(hex, 16, 4)),
        b'0' => number(digits(&text[1..], 8, 4), 8, 1),
        b'c' => after.bytes().next().filter(u8::is_ascii).map(|letter| (char::from(letter % 32), 3)),
        letter => CONTROLS.iter().find(|(name, _)| *name == letter).map(|&(_, control)| (control, 2)),
    }
}

/// From a square bracket to its partner.
fn class(text: &str) -> Piece {
    let start = if text.starts_with("[^") { 2 } else { 1 };
    let (mut class, mut length) = (text[..start].to_owned(), start);
    loop {
        let rest = &text[length..];
        let (piece, step) = match rest.chars().next().ok_or("a [ has no partner")? {
            ']' if length > start => return Ok((class + "]", length + 1)),
            '\\' => characters(rest)?,
            '[' if rest[1..].starts_with([':', '.', '=']) && rest[2..].contains(&format!("{}]", &rest[1..2])) => {
                let name = rest[2..].split(":]").next().filter(|_| rest.starts_with("[:")).unwrap_or_default();
                if !CLASSES.split(' ').any(|known| known == name.trim_start_matches('^')) {
                    return Err("the classes with names are those like [:alpha:], [:digit:] and [:space:]");
                }
                (format!("[:{name}:]"), name.len() + 4)
            }
            bracket @ ('[' | ']') => (format!("\\{bracket}"), 1),
            '-' if rest.starts_with("--") => return Err("a range cannot start or end in a hyphen"),
            // Doubled, these would be operations on sets.
            sign @ ('&' | '~') if rest[1..].starts_with(sign) => (String::new(), 1),
            other => (other.into(), other.len_utf8()),
        };
        class += &piece;
        length += step;
    }
}

/// What replaces one match, given the texts around it. `\1`, `$1` and `${1}` are the first
/// group, and `$&` is the whole match. `\U` and `\L` change the case of what follows, up to `\E`; `\u` and `\l` change
/// that of one letter.
pub(super) fn expand(mut template: &str, groups: &Captures<str>, around: [&str; 2]) -> crate::base::Result<String> {
    let (mut text, mut lasting, mut once) = (String::new(), 'E', None);
    while let Some(first) = template.chars().next() {
        let mut buffer = [0; 4];
        let (piece, length) = match (first, template[first.len_utf8()..].chars().next()) {
            ('$', _) => {
                variable(&template[1..], groups, around).map_or(("$", 1), |(piece, length)| (piece, length + 1))
            }
            ('\\', Some(digit @ '1'..='9')) => (group(groups, digit.encode_utf8(&mut buffer)), 2),
            ('\\', Some(case @ ('U' | 'L' | 'E'))) => {
                lasting = case;
                ("", 2)
            }
            ('\\', Some(case @ ('u' | 'l'))) => {
                once = Some(case);
                ("", 2)
            }
            ('\\', Some(other)) => {
                let (character, length) = coded(template).unwrap_or((other, 1 + other.len_utf8()));
                (&*character.encode_utf8(&mut buffer), length)
            }
            _ => (&template[..first.len_utf8()], first.len_utf8()),
        };
        for letter in piece.chars() {
            match once.take().unwrap_or(lasting) {
                'U' | 'u' => text.extend(letter.to_uppercase()),
                'L' | 'l' => text.extend(letter.to_lowercase()),
                _ => text.push(letter),
            }
        }
        crate::host::check_bytes(text.len())?;
        template = &template[length..];
    }
    Ok(text)
}

fn group<'a>(groups: &Captures<'a, str>, key: &str) -> &'a str {
    key.parse().map_or_else(|_| groups.name(key), |number| groups.get(number)).map_or("", |found| found.as_str())
}

/// What follows a dollar sign in a replacement, if it has a meaning.
fn variable<'a>(text: &str, groups: &Captures<'a, str>, [before, after]: [&'a str; 2]) -> Option<(&'a str, usize)> {
    let (whole, last) = (group(groups, "0"), group(groups, &(groups.len() - 1).to_string()));
    let signs = [("&", whole), ("`", before), ("'", after), ("+", last), ("$", "$")];
    let words = [("MATCH", whole), ("PREMATCH", before), ("POSTMATCH", after)];
    let carets = [("{^MATCH}", whole), ("{^PREMATCH}", before), ("{^POSTMATCH}", after)];
    let mut fixed = signs.iter().chain(&words).chain(&carets);
    let named = text.strip_prefix('+').and_then(|rest| between(rest, '{', '}')).map(|name| (name, 3));
    let braced = between(text, '{', '}').filter(|number| number.parse::<usize>().is_ok()).map(|number| (number, 2));
    match named.or(braced).or(Some((digits(text, 10, 9), 0))).filter(|(key, _)| !key.is_empty()) {
        Some((key, frame)) => Some((group(groups, key), key.len() + frame)),
        None => fixed.find(|(key, _)| text.starts_with(key)).map(|(key, value)| (*value, key.len())),
    }
}
