//! The syntax tree. It is never deeper than [`MAX_DEPTH`], so it may be walked and dropped recursively.

use std::ops::Range;
use std::sync::Arc;

use crate::{Name, Operator, SyntaxError};

/// How deeply expressions may nest. Long sums, products, lists and blocks are flat, and count once.
pub const MAX_DEPTH: usize = 5000;

/// A range of bytes in the text that was parsed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    pub(crate) fn new(range: Range<usize>) -> Span {
        Span { start: range.start as u32, end: range.end as u32 }
    }

    /// From the start of this span to the end of `last`.
    pub fn to(self, last: Span) -> Span {
        Span { start: self.start, end: last.end }
    }

    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}

/// The statements of a text, up to its end, to the word `end`, or to the first syntax error.
#[derive(Debug, Default)]
pub struct Program {
    pub statements: Vec<Statement>,
    /// To be reported once the statements before it have run.
    pub error: Option<SyntaxError>,
    /// The comments after the last statement.
    pub closing_comments: Span,
    /// Reading stopped at the word `end`.
    pub says_end: bool,
}

#[derive(Clone, Debug)]
pub struct Statement {
    pub expr: Expr,
    /// It ends in `;`, which hides its value.
    pub silent: bool,
    /// The lines of comment above it; empty if there are none.
    pub comments: Span,
    /// The statement as written, with its `;` and any comment that ends its line.
    pub text: Span,
}

#[derive(Clone, Debug)]
pub struct Expr {
    pub kind: ExprKind,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum ExprKind {
    Integer(u64),
    /// An integer too long for `Integer`.
    LongInteger {
        digits: Box<str>,
        radix: u32,
    },
    Decimal(Box<Decimal>),
    String(Arc<str>),
    Name(Name),
    /// `symbol x`, `global x` or `local x`. The name may be an operator's, as in `symbol +`.
    Quote(Quote, Name),
    /// What is left out beside a comma or after a last semicolon, as in `(1,,2)` and `(x;)`. Its value is null.
    Omitted,
    /// `(a)`: one expression in round brackets. Brackets are never dropped from the tree.
    Parenthesized(Box<Expr>),
    /// `()`, `(a, b)`, and `a, b` without brackets.
    Sequence(Vec<Expr>),
    /// `{a, b}`
    List(Vec<Expr>),
    /// `[a, b]`
    Array(Vec<Expr>),
    /// `a; b` inside brackets, which has the value of its last expression.
    Block(Vec<Expr>),
    /// Binary operators of one precedence, applied from left to right: `a + b - c`, `x^2`, `L#0`, `o.Key`,
    /// `p and q`. An operator that groups to the right, like `=>` or `==`, makes a chain of one link.
    Chain {
        first: Box<Expr>,
        links: Vec<Link>,
    },
    /// One expression beside another: `f x`, `f(x, y)`, `2x`, `QQ[x]`. `a b c` is `a (b c)`.
    Adjacent {
        left: Box<Expr>,
        right: Box<Expr>,
    },
    /// `-a`, `#L`, `not p`, `<< x`
    Prefix {
        operator: Operator,
        operand: Box<Expr>,
    },
    /// `n!`, `I_*`
    Postfix {
        operator: Operator,
        operand: Box<Expr>,
    },
    /// The target is any expression: `x`, `(q, r)`, `L#0`, `x_1`, `f(ZZ, ZZ)`.
    Assign {
        kind: Assignment,
        target: Box<Expr>,
        value: Box<Expr>,
    },
    Function(Arc<Function>),
    If {
        condition: Box<Expr>,
        then: Box<Expr>,
        otherwise: Option<Box<Expr>>,
    },
    /// `try body then a else b`
    Try {
        body: Box<Expr>,
        then: Option<Box<Expr>>,
        otherwise: Option<Box<Expr>>,
    },
    Loop(Box<Loop>),
    /// `new class of parent from source`
    New {
        class: Box<Expr>,
        parent: Option<Box<Expr>>,
        source: Option<Box<Expr>>,
    },
    /// `return`, `break` or `continue`, with or without a value.
    Jump(Jump, Option<Box<Expr>>),
    /// A word that takes all that follows it, unevaluated: `time gb I`, `explain f % I`.
    Command(Command, Box<Expr>),
}

/// A number written with a point or an exponent: `digits` times ten to the `exponent`.
#[derive(Clone, Debug)]
pub struct Decimal {
    pub digits: Box<str>,
    pub exponent: i64,
    /// The `e` or `E` of `2e-1`, which might have been meant as a variable.
    pub exponent_letter: Option<Name>,
}

#[derive(Clone, Debug)]
pub struct Link {
    pub operator: Operator,
    pub operator_span: Span,
    pub operand: Expr,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Quote {
    Symbol,
    Global,
    Local,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Assignment {
    /// `=`
    Plain,
    /// `:=`
    Local,
    /// `<-`, which evaluates its left side to a symbol.
    Indirect,
    /// `+=` and its like.
    Augmented(Operator),
}

#[derive(Clone, Debug)]
pub struct Function {
    pub parameters: Parameters,
    pub body: Expr,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum Parameters {
    /// `x -> ...` takes any number of arguments, as one value.
    Any(Name),
    /// `() -> ...`, `(x) -> ...` and `(x, y) -> ...` take exactly that many.
    Exactly(Vec<Name>),
}

/// A `for` or `while` loop; it has `list`, `do` or both.
#[derive(Clone, Debug)]
pub struct Loop {
    /// `None` in a `while` loop.
    pub counter: Option<(Name, Iteration)>,
    /// What follows `while` or `when`.
    pub condition: Option<Expr>,
    /// What follows `list`.
    pub collect: Option<Expr>,
    /// What follows `do`.
    pub body: Option<Expr>,
}

#[derive(Clone, Debug)]
pub enum Iteration {
    In(Expr),
    Count { from: Option<Expr>, to: Option<Expr> },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Jump {
    Return,
    Break,
    Continue,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Command {
    Explain,
    Time,
    Timing,
    ElapsedTime,
    ElapsedTiming,
    Throw,
    Catch,
    Shield,
}
