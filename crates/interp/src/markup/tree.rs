//! The nodes of the tree. A formula's nodes follow the way that it would be typed, brackets included.

use std::rc::Rc;

use gbs_kernel::number::Integer;

use super::picture::Picture;

/// A value, a picture or working, as a tree that can be drawn in several ways. Cloning is cheap.
///
/// The entries of a list are looked at only when they are drawn, so draw it before running more input. During a call
/// into a session, drawing ends early if its watch stops, so check that before showing the result.
#[derive(Clone)]
pub struct Markup(pub(super) Node);

/// What a piece of text is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Role {
    /// Signs, brackets, spaces and prose.
    Plain,
    /// The digits of a number.
    Number,
    /// A symbol, a ring's variable, or a name that the user gave.
    Variable,
    /// A string, with its quotes if it has them.
    String,
    /// A word of the language, such as `true`, `ideal` or `QQ`.
    Keyword,
}

#[derive(Clone)]
pub(super) enum Node {
    Integer(Integer),
    /// The first digits of a number that has more.
    Decimal(Rc<str>),
    Name(Role, &'static str),
    /// A string in quotes.
    Literal(Rc<String>),
    /// Lines that are shown as they are.
    Verbatim(Role, Rc<String>),
    Prose(Rc<str>),
    Polynomial {
        terms: Rc<dyn Terms>,
        is_spaced: bool,
    },
    Negative(Rc<Markup>),
    /// A `Negative` term is subtracted.
    Sum {
        terms: Parts,
        is_spaced: bool,
    },
    Product(Rc<[Markup]>),
    Quotient(Rc<[Markup; 2]>),
    /// A base, `^` or `_`, and what is raised or lowered.
    Script(char, Rc<[Markup; 2]>),
    /// The commonest script, a power of a variable, which needs no memory of its own.
    Power(&'static str, u32),
    /// Operands with a sign such as ` => ` between them.
    Infix(&'static str, Parts),
    Group {
        bracket: Bracket,
        entries: Parts,
        is_spaced: bool,
    },
    Apply(Rc<Application>),
    /// Code that has no mathematical notation, and so is always shown as typed.
    Code(Rc<Markup>),
    /// Prose and formulas, one after another.
    Line(Rc<[Markup]>),
    Picture(Picture),
    Diagram(Rc<Diagram>),
    Block(Rc<Block>),
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Bracket {
    Round,
    Square,
    Curly,
    /// Curly ones, around the equally long rows of a matrix.
    Rows,
}

impl Bracket {
    pub(super) fn ends(self) -> [&'static str; 2] {
        match self {
            Bracket::Round => ["(", ")"],
            Bracket::Square => ["[", "]"],
            Bracket::Curly | Bracket::Rows => ["{", "}"],
        }
    }
}

/// A nonzero polynomial over numbers. It is a leaf, whose terms become trees one at a time, if at all.
pub(crate) trait Terms {
    /// Whether it has several terms.
    fn is_sum(&self) -> bool;
    fn opened(self: Rc<Self>, is_spaced: bool) -> Markup;
    /// Appends its text, until `must_end` says so of the length.
    fn write(&self, text: &mut Vec<u8>, is_spaced: bool, must_end: &dyn Fn(usize) -> bool);
}

/// `f(x)`, `matrix {...}` or `R[x]`.
pub(super) struct Application {
    pub head: Markup,
    pub gap: &'static str,
    pub argument: Markup,
    /// Whether the argument may take several lines.
    pub breaks: bool,
}

/// A value that is drawn in two dimensions.
pub(crate) enum Diagram {
    /// A Betti table, as equally long rows of ASCII.
    Table(Vec<Vec<String>>),
    /// A complex: its modules from the lowest place on, and the map from each but the first.
    Chain { lowest: i64, modules: Vec<Markup>, maps: Parts },
    /// Maps, each with the place and the module of its target and of its source.
    Arrows { ends: Vec<[(i64, Markup); 2]>, maps: Parts },
}

/// A part of working that takes whole lines.
pub(crate) enum Block {
    /// Lines set apart from the text, each a row of one cell.
    Formulas(Vec<Row>),
    Table {
        headings: Vec<Markup>,
        rows: Vec<Row>,
    },
    /// Paragraphs and blocks, which may be steps in turn. Under a heading they are indented.
    Step {
        heading: Option<Markup>,
        steps: Vec<Markup>,
    },
}

pub(crate) enum Row {
    /// The row's number, from 1, and its cells.
    Cells(usize, Vec<Markup>),
    /// So many rows were left out.
    Gap(usize),
}

/// Draws a row from its number and its cells.
pub(super) type WriteRow<'a, R> = &'a dyn for<'r> Fn(&'r mut R, usize, &[Markup]) -> &'r mut R;

/// The cells of one column of a table, and its heading.
pub(super) fn column<'a>(headings: &'a [Markup], rows: &'a [Row], index: usize) -> impl Iterator<Item = &'a Markup> {
    let cell = move |row: &'a Row| if let Row::Cells(_, cells) = row { cells.get(index) } else { None };
    rows.iter().filter_map(cell).chain([&headings[index]])
}

/// Children that are made when they are asked for, so that a long or deeply shared list costs only what is drawn.
#[derive(Clone)]
pub(crate) struct Parts {
    pub count: usize,
    part: Rc<dyn Fn(usize) -> Markup>,
}

impl Parts {
    pub(crate) fn lazy(count: usize, part: impl Fn(usize) -> Markup + 'static) -> Parts {
        Parts { count, part: Rc::new(part) }
    }

    pub(crate) fn get(&self, index: usize) -> Markup {
        (self.part)(index)
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = Markup> {
        (0..self.count).map(&*self.part)
    }
}

impl<T: IntoIterator<Item = Markup>> From<T> for Parts {
    fn from(parts: T) -> Parts {
        let parts = Vec::from_iter(parts);
        Parts::lazy(parts.len(), move |index| parts[index].clone())
    }
}

impl Default for Markup {
    /// Nothing.
    fn default() -> Markup {
        Markup(Node::Name(Role::Plain, ""))
    }
}

impl From<&str> for Markup {
    /// Prose. No character in it has a special meaning.
    fn from(prose: &str) -> Markup {
        Markup(Node::Prose(prose.into()))
    }
}

impl From<String> for Markup {
    fn from(prose: String) -> Markup {
        prose.as_str().into()
    }
}
