//! Text over several lines. What does not fit the width breaks one entry to a line, and reads as it did on one.

use super::Text;
use crate::host::must_stop;
use crate::markup::Renderer;
use crate::markup::tree::{Bracket, Markup, Node, Parts};

/// Nesting narrows the width, but never below this.
const NARROWEST: usize = 20;
/// Everything fits a greater width, and need not be measured.
const WIDEST: usize = usize::MAX / 2;
/// Numbers and names of at most so many bytes fill their lines.
const LONGEST_FILLER: usize = 12;

impl Text {
    pub(in crate::markup) fn lay_out(&mut self, markup: &Markup, width: usize) -> &mut Text {
        match &markup.0 {
            Node::Code(code) => self.lay_out(code, width),
            Node::Diagram(diagram) => self.diagram(diagram, width),
            Node::Apply(call) if call.breaks => {
                let start = self.buffer.len();
                let head = self.write(&call.head).push(call.gap).columns_since(start);
                self.indented(head, |text| text.lay_out(&call.argument, width.saturating_sub(head)))
            }
            Node::Group { bracket: Bracket::Rows, entries, .. } if entries.count > 1 => {
                match column_widths(entries, width) {
                    Some(widths) => self.push("{").indented(1, |text| text.aligned(entries, &widths)).push("}"),
                    None => self.broken(Bracket::Rows, entries, width),
                }
            }
            Node::Group { bracket, entries, .. } if *bracket != Bracket::Round || entries.count > 1 => {
                let fits = width > WIDEST || markup.length_within(width).is_some();
                if fits { self.write(markup) } else { self.broken(*bracket, entries, width) }
            }
            _ => self.write(markup),
        }
    }

    pub(super) fn indented(&mut self, by: usize, write: impl FnOnce(&mut Text) -> &mut Text) -> &mut Text {
        self.indent += by;
        write(self).indent -= by;
        self
    }

    pub(super) fn new_line(&mut self) -> &mut Text {
        let indent = self.indent;
        self.push("\n").spaces(indent)
    }

    /// Short numbers and names fill their lines; anything else gets a line to itself.
    fn broken(&mut self, bracket: Bracket, entries: &Parts, width: usize) -> &mut Text {
        let (room, [opening, closing]) = (width.saturating_sub(2).max(NARROWEST), bracket.ends());
        let mut line = Text { enough: Some(LONGEST_FILLER), ..Text::default() };
        let filler = |entry: Markup| {
            line.buffer.clear();
            let text = &(!entry.is_far_longer_than(LONGEST_FILLER)).then(|| line.write(&entry))?.buffer;
            let is_word = text.len() <= LONGEST_FILLER && !text.iter().any(|byte| matches!(byte, b' ' | b'\n'));
            (is_word && !must_stop()).then_some(text.len() as u8)
        };
        let (fillers, mut used) = (entries.iter().map(filler).collect::<Option<Vec<u8>>>(), 0);
        self.push(opening).indent += 1;
        for (index, entry) in entries.iter().enumerate() {
            let length = fillers.as_ref().map_or(room, |lengths| lengths[index].into());
            if index > 0 && used + 2 + length <= room {
                self.push(", ");
                used += 2;
            } else if index > 0 {
                self.push(",").new_line();
                used = 0;
            }
            used += length;
            if self.lay_out(&entry, room).must_end() {
                break;
            }
        }
        self.indent -= 1;
        self.push(closing)
    }

    fn aligned(&mut self, rows: &Parts, widths: &[usize]) -> &mut Text {
        self.each(rows.iter(), |text, row, is_first| {
            if is_first { &mut *text } else { text.push(",").new_line() }.push("{");
            for (column, cell) in row.entries().iter().enumerate() {
                let start = text.buffer.len();
                let length = text.write(&cell).columns_since(start);
                if column + 1 < widths.len() {
                    text.push(",").spaces(1 + widths[column].saturating_sub(length));
                }
            }
            text.push("}")
        })
    }
}

/// `None` if the aligned rows would not fit the width.
fn column_widths(rows: &Parts, width: usize) -> Option<Vec<usize>> {
    let mut widths = vec![0; rows.get(0).entries().count];
    for row in rows.iter().take_while(|_| !must_stop()) {
        for (widest, cell) in widths.iter_mut().zip(row.entries().iter()) {
            *widest = cell.length_within(width)?.max(*widest);
        }
    }
    (widths.iter().sum::<usize>() + 2 * widths.len() + 2 <= width).then_some(widths)
}
