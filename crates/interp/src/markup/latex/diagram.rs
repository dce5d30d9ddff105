//! Betti tables and complexes in LaTeX.

use super::{CHARACTER, Latex};
use crate::markup::Renderer;
use crate::markup::tree::{Diagram, Markup, Node};

/// The environment `matrix` has no more columns than this.
const WIDEST_MATRIX: usize = 10;
const TALLEST_TABLE: usize = 40;
/// In a document, a wider matrix is left off its arrow.
const WIDEST_LABEL: f64 = 200.0;
const ARROW: f64 = 25.0;

impl Latex {
    pub(super) fn diagram(&mut self, diagram: &Diagram, whole: &Markup) -> &mut Latex {
        match diagram {
            Diagram::Table(rows) => self.betti_table(rows, whole),
            Diagram::Chain { lowest, modules, maps } => self.each((0..).zip(modules), |latex, (index, module), _| {
                if index > 0 { latex.arrow(&maps.get(index - 1)) } else { latex }.placed(lowest + index as i64, module)
            }),
            Diagram::Arrows { ends, maps } => {
                self.each(ends.iter().zip(maps.iter()), |latex, (ends, map), is_first| {
                    let [(to, target), (from, source)] = ends;
                    let latex = if is_first {
                        latex
                    } else {
                        latex.sign(latex.choose(",\\qquad ", ",\\qquad\\allowbreak{}"), ARROW)
                    };
                    latex.placed(*to, target).arrow(&map).placed(*from, source)
                })
            }
        }
    }

    fn betti_table(&mut self, rows: &[Vec<String>], whole: &Markup) -> &mut Latex {
        let (columns, widest) = (rows[0].len(), |column: usize| rows.iter().map(|row| row[column].len()).max());
        let width = CHARACTER * (0..columns).filter_map(widest).map(|length| length + 2).sum::<usize>() as f64;
        if self.is_document() && (width > self.room || rows.len() > TALLEST_TABLE) {
            return self.lines(&whole.one_line());
        }
        let body =
            Vec::from_iter(rows.iter().map(|row| row.join(" & "))).join("\\\\\n").replace("total:", "\\text{total:}");
        let table = match columns {
            ..=WIDEST_MATRIX => format!("\\begin{{matrix}}\n{body}\n\\end{{matrix}}"),
            _ => format!("\\begin{{array}}{{{}}}\n{body}\n\\end{{array}}", "c".repeat(columns)),
        };
        self.atom(&table, width)
    }

    /// A module above its place, or beside it if it may have to break.
    fn placed(&mut self, place: i64, module: &Markup) -> &mut Latex {
        let Some(width) = self.piece(module) else { return self.atom(&format!("{place}:"), ARROW).write(module) };
        self.make_room(width)
            .math(&format!("\\underset{{\\vphantom{{\\Big|}}{place}}}"))
            .braced(|latex| latex.write(module))
    }

    fn arrow(&mut self, map: &Markup) -> &mut Latex {
        let array = if let Node::Apply(call) = &map.0 { self.array(&call.argument) } else { None };
        match array.filter(|(_, width)| *width <= self.choose(f64::INFINITY, WIDEST_LABEL)) {
            Some((array, width)) => self.atom(&format!("\\xleftarrow{{{array}}}"), width + ARROW).can_break(),
            None => self.sign("\\longleftarrow ", ARROW),
        }
    }
}
