//! Transcripts in plain text.

use gbs_interp::Value;
use indicatif::{HumanBytes, HumanCount};

use super::Entry;

/// How many screen lines of a value the prompt shows.
const MOST_LINES: usize = 60;

/// `text` after `label`, with its later lines under its first.
fn hanging(label: &str, text: &str) -> String {
    let indent = " ".repeat(label.len());
    let mut block = String::with_capacity(text.len() + label.len() + 1);
    for (index, line) in text.split('\n').enumerate() {
        let margin = if index == 0 { label } else { &indent };
        block.extend([if line.is_empty() { margin.trim_end() } else { margin }, line, "\n"]);
    }
    block
}

pub fn input(entry: &Entry) -> String {
    hanging(&format!("i{} : ", entry.number), &entry.input)
}

pub fn value(number: usize, value: &Value, width: usize, cuts: bool) -> String {
    let label = format!("o{number} = ");
    let shown = value.markup().text(width - label.len());
    let mut block = match cuts.then(|| cut(&shown, width)).flatten() {
        None => hanging(&label, &shown),
        Some(start) => {
            let (lines, size) = (HumanCount(shown.lines().count() as u64), HumanBytes(shown.len() as u64));
            let advice =
                format!("`print o{number}` shows it all, and `\"file.txt\" << toString o{number} << close` saves it");
            hanging(&label, &format!("{start} ...\n-- cut: the whole has {size} in {lines} line(s)\n-- {advice}"))
        }
    };
    // As in Macaulay2, the plainest values go without their class.
    if !matches!(value, Value::Integer(_) | Value::Boolean(_) | Value::String(_)) {
        block += &format!("o{number} : {}\n", value.class_line());
    }
    block + "\n"
}

/// The start of a text that would fill many screens.
fn cut(text: &str, width: usize) -> Option<&str> {
    let mut filled = 0;
    let mut place_after = |limit| {
        filled = 0;
        text.char_indices().find_map(|(at, character)| {
            filled = if character == '\n' { (filled / width + 1) * width } else { filled + 1 };
            (filled >= limit * width).then_some(at)
        })
    };
    place_after(MOST_LINES)?;
    place_after(MOST_LINES / 3).map(|end| &text[..end])
}
