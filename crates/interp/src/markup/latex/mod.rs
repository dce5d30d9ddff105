//! The tree as LaTeX. This file keeps track of the page: when mathematics is open, and where a line can break.
//!
//! TeX breaks lines only outside braces, and holds a whole paragraph in a memory of fixed size. So in a document, what
//! is too long for a line is set without braces, which also bounds their depth, and a huge paragraph is divided.

mod diagram;
mod escape;
mod formula;
mod picture;
mod working;

pub(crate) use escape::{prose, typewritten};

use super::Renderer;
use super::text::SHORT;
use super::tree::Markup;
use crate::host::must_stop;

/// The width of a line beside its label. Widths are estimates, in points.
pub(crate) const LINE: f64 = 440.0;
/// Of a digit, or a character of a typewriter, with a little to spare.
const CHARACTER: f64 = 5.5;
/// In bytes. TeX also reads no line longer than 200,000.
const LONGEST_PARAGRAPH: usize = 100_000;
const BREAK: &str = "\\allowbreak{}";

impl Markup {
    /// LaTeX for the body of a document, which needs the packages amsmath, amssymb, array and longtable.
    /// A value is one paragraph, unless it fills many pages. Empty lines separate paragraphs.
    pub fn latex(&self) -> String {
        // As a textbook would write it, and free to break across lines, which `\left` and `\right` forbid.
        Latex::new(LINE).write(self).finish()
    }

    /// A formula without dollar signs, as Macaulay2's `texMath` writes it.
    pub(crate) fn tex_math(&self) -> String {
        Latex { depth: 1, ..Latex::new(f64::INFINITY) }.write(self).finish()
    }
}

#[derive(Default)]
struct Latex {
    out: String,
    /// The width of a line, which in Macaulay2's fashion is infinite.
    room: f64,
    /// How many braces are open. Inside them mathematics is open too, and no line can break.
    depth: usize,
    /// Where in `out` the mathematics began, if it is open.
    math_start: Option<usize>,
    paragraph_start: usize,
    /// The width of all that has been written, and what it was at the last place where a line can break.
    width: f64,
    last_break: f64,
    /// How many steps of working are open.
    nesting: usize,
    has_fraction: bool,
}

impl Renderer for Latex {
    fn must_end(&self) -> bool {
        self.out.len() > SHORT && must_stop()
    }
}

impl Latex {
    fn new(room: f64) -> Latex {
        Latex { room, ..Latex::default() }
    }

    fn finish(&mut self) -> String {
        std::mem::take(&mut self.text("").out)
    }

    fn is_document(&self) -> bool {
        self.room.is_finite()
    }

    fn choose<T>(&self, macaulay2: T, document: T) -> T {
        if self.is_document() { document } else { macaulay2 }
    }

    /// Writes inside mathematics.
    fn math(&mut self, latex: &str) -> &mut Latex {
        if self.depth == 0 && self.math_start.is_none() && !latex.is_empty() {
            if self.width - self.last_break >= self.room {
                self.out += BREAK;
                self.last_break = self.width;
            }
            self.out.push('$');
            self.math_start = Some(self.out.len());
        }
        if self.out.ends_with("\\ldots") && latex.starts_with(char::is_alphabetic) {
            self.out.push(' ');
        }
        self.out += latex;
        self
    }

    /// Writes outside mathematics, unless braces are open.
    fn text(&mut self, latex: &str) -> &mut Latex {
        if let Some(start) = self.math_start.take_if(|_| self.depth == 0) {
            let formula = self.out.split_off(start);
            self.out += &(escape::fold(&formula, "}") + "$");
        }
        self.out += latex;
        self
    }

    /// Mathematics of this width, inside which no line can break.
    fn atom(&mut self, latex: &str, width: f64) -> &mut Latex {
        self.make_room(width).math(latex).width += width;
        self
    }

    /// Lets the line break here, if it could not otherwise hold so much more.
    fn make_room(&mut self, width: f64) -> &mut Latex {
        let unbroken = self.width - self.last_break;
        if self.depth == 0 && unbroken > 0.0 && unbroken + width > self.room {
            self.math(BREAK).can_break();
        }
        self
    }

    /// Notes that a line can break after what has just been written.
    fn can_break(&mut self) -> &mut Latex {
        if self.depth == 0 {
            self.last_break = self.width;
            if self.out.len() > self.paragraph_start + LONGEST_PARAGRAPH {
                self.paragraph_start = self.text("\n\n").out.len();
            }
        }
        self
    }

    fn braced(&mut self, write: impl FnOnce(&mut Latex) -> &mut Latex) -> &mut Latex {
        self.math("{").depth += 1;
        write(self).depth -= 1;
        self.math("}")
    }

    /// Code, which stays in its formula if it fits a line.
    fn code(&mut self, code: &str) -> &mut Latex {
        let (latex, width) = (typewritten(code, self.room), CHARACTER * escape::length(code) as f64);
        if width <= self.room { self.atom(&latex, width) } else { self.outside(&latex) }
    }

    /// Text that finds its own line breaks, and may fill a line before the first and after the last.
    fn outside(&mut self, latex: &str) -> &mut Latex {
        // TeX forgets the break after a sign that ends a formula.
        let before = if self.math_start.is_some() && !self.out.ends_with(BREAK) { BREAK } else { "" };
        self.text(before).text(latex).width += self.room;
        self
    }

    fn lines(&mut self, text: &str) -> &mut Latex {
        if !self.is_document() {
            return self.code(text);
        }
        self.each(text.lines(), |latex, line, is_first| {
            if !is_first {
                let is_full = latex.out.len() > latex.paragraph_start + LONGEST_PARAGRAPH;
                latex.text(if is_full { "" } else { "\\newline\n" }).can_break();
            }
            latex.outside(&typewritten(line, latex.room))
        })
    }
}
