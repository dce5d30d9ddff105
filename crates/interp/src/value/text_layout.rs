//! Values over several lines. What does not fit the width breaks one entry to a line, and is still valid input.

use super::{Style, Value};

/// Nesting narrows the width, but never below this.
const NARROWEST: usize = 20;

fn columns(text: &str) -> usize {
    text.chars().count()
}

impl Value {
    /// The value as the prompt shows it.
    pub fn display(&self, width: usize) -> String {
        match self {
            Value::String(text) => text.to_string(),
            Value::Ring(ring) => ring.definition(Style::Display),
            _ => self.laid_out(width),
        }
    }

    /// The value as `print` shows it.
    pub(crate) fn printed(&self) -> String {
        let lines = if let Value::Object(object) = self { object.erased().layout(true, usize::MAX) } else { None };
        lines.unwrap_or_else(|| self.styled(Style::Print))
    }

    fn laid_out(&self, width: usize) -> String {
        let line = self.styled(Style::Display);
        let fits = columns(&line) <= width;
        match self {
            Value::Object(object) => object.erased().layout(fits, width).unwrap_or(line),
            _ if fits => line,
            Value::List(items) => one_to_a_line("{", items, "}", width),
            Value::Array(items) => one_to_a_line("[", items, "]", width),
            Value::Sequence(items) if items.len() > 1 => one_to_a_line("(", items, ")", width),
            _ => line,
        }
    }
}

/// `block` after `prefix`, with its later lines indented to match.
pub(crate) fn beside(prefix: &str, block: &str) -> String {
    prefix.to_owned() + &block.replace('\n', &format!("\n{}", " ".repeat(columns(prefix))))
}

/// Short numbers and names fill their lines; anything else gets a line to itself.
pub(crate) fn one_to_a_line(opening: &str, items: &[Value], closing: &str, width: usize) -> String {
    let room = width.saturating_sub(columns(opening) + 1).max(NARROWEST);
    let entries: Vec<String> = items.iter().map(|item| item.laid_out(room)).collect();
    let fills = entries.iter().all(|entry| entry.len() <= 12 && !entry.contains([' ', '\n']));
    let (mut block, mut used) = (String::new(), 0);
    for (index, entry) in entries.iter().enumerate() {
        if index > 0 {
            let stays = fills && used + 2 + entry.len() <= room;
            block.push_str(if stays { ", " } else { ",\n" });
            used = if stays { used + 2 } else { 0 };
        }
        block.push_str(entry);
        used += entry.len();
    }
    beside(opening, &block) + closing
}

/// A list of rows with the columns aligned, if they fit the width.
pub(crate) fn aligned(rows: &[Vec<Value>], width: usize) -> String {
    let cells: Vec<Vec<String>> =
        rows.iter().map(|row| row.iter().map(|cell| cell.styled(Style::Display)).collect()).collect();
    let count = rows.first().map_or(0, Vec::len);
    let widths: Vec<usize> = (0..count).map(|j| cells.iter().map(|row| columns(&row[j])).max().unwrap_or(0)).collect();
    if widths.iter().sum::<usize>() + 2 * count + 2 > width {
        return one_to_a_line("{", &rows.iter().map(|row| row.clone().into()).collect::<Vec<Value>>(), "}", width);
    }
    let line = |row: &Vec<String>| {
        let padded =
            row.iter().zip(&widths).map(|(cell, width)| format!("{cell},{}", " ".repeat(1 + width - columns(cell))));
        format!("{{{}}}", padded.collect::<String>().trim_end().trim_end_matches(','))
    };
    beside("{", &cells.iter().map(line).collect::<Vec<_>>().join(",\n")) + "}"
}
