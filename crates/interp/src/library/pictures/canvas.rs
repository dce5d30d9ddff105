//! Drawing in the terminal with Braille patterns, which give each character two by four dots.

use crate::markup::picture::Point;

const DOT_BITS: [[u8; 2]; 4] = [[0x01, 0x08], [0x02, 0x10], [0x04, 0x20], [0x40, 0x80]];
const BLANK_PATTERN: u32 = 0x2800;

/// A cell shows its label if it has one, else its dots, else its background.
#[derive(Clone, Default)]
pub(super) struct Cell {
    pub label: Option<char>,
    dots: u8,
    pub background: Option<char>,
}

pub(super) struct Canvas {
    pub cells: Vec<Vec<Cell>>,
}

impl Canvas {
    pub fn new(columns: usize, rows: usize) -> Canvas {
        Canvas { cells: vec![vec![Cell::default(); columns]; rows] }
    }

    /// The column and row of the dot at a point, if it is in the picture.
    fn dot_at(&self, [x, y]: Point) -> Option<[usize; 2]> {
        let scaled = |place: f64, dots: usize| {
            (-1e-9..=1.0 + 1e-9).contains(&place).then(|| ((place * dots as f64 + 1e-6) as usize).min(dots - 1))
        };
        Some([scaled(x, 2 * self.cells[0].len())?, scaled(1.0 - y, 4 * self.cells.len())?])
    }

    pub fn cell_at(&self, point: Point) -> Option<[usize; 2]> {
        self.dot_at(point).map(|[x, y]| [x / 2, y / 4])
    }

    pub fn line(&mut self, from: Point, to: Point) {
        let (across, up) = (to[0] - from[0], to[1] - from[1]);
        let (wide, high) = (2.0 * self.cells[0].len() as f64, 4.0 * self.cells.len() as f64);
        let steps = (across.abs() * wide).max(up.abs() * high).ceil().max(1.0);
        for part in (0..=steps as usize).map(|step| step as f64 / steps) {
            if let Some([x, y]) = self.dot_at([from[0] + part * across, from[1] + part * up]) {
                self.cells[y / 4][x / 2].dots |= DOT_BITS[y % 4][x % 2];
            }
        }
    }

    /// Centres text on a point, as far as the edges allow.
    pub fn label(&mut self, point: Point, text: &str) {
        let Some([column, row]) = self.cell_at(point) else { return };
        let (row, length) = (&mut self.cells[row], text.chars().count());
        let start = column.saturating_sub(length / 2).min(row.len().saturating_sub(length));
        row[start..].iter_mut().zip(text.chars()).for_each(|(cell, character)| cell.label = Some(character));
    }

    pub fn rows(&self) -> Vec<String> {
        let shown = |cell: &Cell| {
            let dots = char::from_u32(BLANK_PATTERN + u32::from(cell.dots)).filter(|_| cell.dots != 0);
            cell.label.or(dots).or(cell.background).unwrap_or(' ')
        };
        self.cells.iter().map(|row| row.iter().map(shown).collect()).collect()
    }
}
