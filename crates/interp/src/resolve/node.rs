//! The tree that the evaluator walks: the syntax tree with its names resolved and its literals made.

use std::cell::Cell;
use std::rc::Rc;

use gbs_syntax::{Capture, Command, Jump, Local, Operator, Span};

use crate::base::Source;
use crate::value::{Symbol, Value};

pub(crate) struct Node {
    pub kind: NodeKind,
    pub span: Span,
}

/// Where a variable lives.
#[derive(Clone)]
pub(crate) enum Place {
    Global(Symbol),
    Local(Local),
}

impl Place {
    pub(crate) fn name(&self) -> &'static str {
        match self {
            Place::Global(symbol) => symbol.name(),
            Place::Local(local) => local.name.as_str(),
        }
    }
}

pub(crate) enum NodeKind {
    Constant(Value),
    /// `2e-1`, with the variable that its letter may have meant.
    Scientific(Box<(Value, Place)>),
    Variable(Place),
    Quote(Place),
    Sequence(Box<[Node]>),
    List(Box<[Node]>),
    Array(Box<[Node]>),
    Block(Box<[Node]>),
    Chain(Box<Node>, Box<[Link]>),
    /// A chain of `+` and `-`, and whether it has so far always been a polynomial written out term by term.
    Sum(Box<Node>, Box<[Link]>, Cell<bool>),
    Adjacent(Box<Adjacent>),
    Unary(Operator, Box<Node>),
    Assign(Box<(Target, Node)>),
    /// `x += 1`: the operands are the target read, and the value.
    Update(Box<(Target, Operator, [Node; 2])>),
    Lambda(Rc<Lambda>),
    If(Box<Branch>),
    Try(Box<Branch>),
    Loop(Box<Loop>),
    New(Box<New>),
    Jump(Jump, Option<Box<Node>>),
    Command(Command, Box<Node>),
}

pub(crate) struct Link {
    pub operator: Operator,
    pub operand: Node,
}

pub(crate) struct Adjacent {
    pub left: Node,
    pub right: Node,
    /// The right side is in round brackets.
    pub bracketed: bool,
    /// The whole stands bare after a `/`, as in `1/2x`.
    pub divisor: bool,
    pub has_warned: Cell<bool>,
    pub source: Rc<Source>,
}

pub(crate) enum Target {
    Variable(Place),
    /// `(q, r) = ...`
    Several(Box<[Target]>),
    /// `L#i = ...`, `H.key = ...`, `x_i = ...`
    Entry(Operator, Node, Node),
    /// `s <- ...`
    Indirect(Node),
    /// `f(ZZ, ZZ) := ...`: the function and the types.
    Method(Node, Node),
}

/// The parts of `if` and of `try`.
pub(crate) struct Branch {
    pub test: Node,
    pub then: Option<Node>,
    pub otherwise: Option<Node>,
}

pub(crate) struct Loop {
    pub counter: Counter,
    /// The slots of the loop's own variables; the first is the counter's.
    pub slots: Vec<usize>,
    pub condition: Option<Node>,
    pub collect: Option<Node>,
    pub body: Option<Node>,
}

pub(crate) enum Counter {
    None,
    In(Node),
    Count { from: Option<Node>, to: Option<Node> },
}

pub(crate) struct New {
    pub class: Node,
    pub parent: Option<Node>,
    pub source: Option<Node>,
}

/// A function's code. A statement is one too, with no parameters.
pub(crate) struct Lambda {
    /// How many arguments it takes; `None` if it takes any number, as one value.
    pub arity: Option<usize>,
    pub frame_size: usize,
    pub captures: Vec<Capture>,
    pub body: Node,
    pub source: Rc<Source>,
}
