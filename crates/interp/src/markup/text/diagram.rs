//! Betti tables and complexes as text. Their later lines begin in the column where their first did.

use super::Text;
use crate::markup::Renderer;
use crate::markup::tree::{Diagram, Markup};

const ARROW: &str = " <-- ";
/// A complex with a module of a longer name has a line for each place.
const LONGEST_MODULE: usize = 16;

impl Text {
    /// How many characters stand on its line before this place.
    pub(super) fn column_at(&self, place: usize) -> usize {
        let start = self.buffer[..place].iter().rposition(|&byte| byte == b'\n').map_or(0, |newline| newline + 1);
        String::from_utf8_lossy(&self.buffer[start..place]).chars().count()
    }

    pub(super) fn diagram(&mut self, diagram: &Diagram, width: usize) -> &mut Text {
        let outer = self.indent;
        self.indent = self.column_at(self.buffer.len());
        match diagram {
            Diagram::Table(rows) => self.right_aligned(rows),
            Diagram::Chain { lowest, modules, .. } => self.chain(*lowest, modules, width),
            Diagram::Arrows { ends, maps } => self.each(ends.iter().zip(maps.iter()), |text, (ends, map), is_first| {
                let [(to, target), (from, source)] = ends;
                let (label, text) = (format!("{to} : "), if is_first { text } else { text.push("\n").new_line() });
                text.push(&label).write(target).push(ARROW).write(source).push(&format!(" : {from}"));
                text.indented(label.len(), |text| text.new_line().lay_out(&map, width.saturating_sub(label.len())))
            }),
        };
        (self.indent, self.diagrams) = (outer, self.diagrams + 1);
        self
    }

    fn right_aligned(&mut self, rows: &[Vec<String>]) -> &mut Text {
        let widest = |column: usize| rows.iter().map(|row| row[column].len()).max().unwrap_or(0);
        let widths = Vec::from_iter((0..rows[0].len()).map(widest));
        self.each(rows, |text, row, is_first| {
            let cells = Vec::from_iter(row.iter().zip(&widths).map(|(cell, &width)| format!("{cell:>width$}")));
            if is_first { text } else { text.new_line() }.push(&cells.join(" "))
        })
    }

    /// The modules in a row, above their places.
    fn chain(&mut self, lowest: i64, modules: &[Markup], width: usize) -> &mut Text {
        let labels = Vec::from_iter((lowest..).take(modules.len()).map(|place| place.to_string()));
        let room = |(module, label): (&Markup, &String)| Some(module.length_within(LONGEST_MODULE)?.max(label.len()));
        let rooms = modules.iter().zip(&labels).map(room).collect::<Option<Vec<usize>>>();
        let Some(rooms) = rooms.filter(|rooms| rooms.iter().sum::<usize>() + ARROW.len() * (rooms.len() - 1) <= width)
        else {
            let digits = labels.iter().map(String::len).max().unwrap_or(0);
            return self.each(modules.iter().zip(&labels), |text, (module, label), is_first| {
                if is_first { text } else { text.new_line() }.push(&format!("{label:>digits$} : ")).write(module)
            });
        };
        self.each(modules.iter().zip(&rooms), |text, (module, &room), is_first| {
            text.push(if is_first { "" } else { ARROW }).padded(module, room)
        });
        let padded = labels.iter().zip(&rooms).map(|(label, room)| format!("{label:0$}", room + ARROW.len()));
        self.trim().new_line().push(padded.collect::<String>().trim_end())
    }
}
