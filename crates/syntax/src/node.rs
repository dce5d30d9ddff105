//! Builds the tree from the bottom up, refusing to let it grow deeper than [`MAX_DEPTH`].

use crate::lexer::{Atom, Bracket};
use crate::{Expr, ExprKind, Iteration, Loop, MAX_DEPTH, Name, Span, SyntaxError};

pub(crate) type Built = Result<Node, SyntaxError>;

pub(crate) struct Node {
    pub expr: Expr,
    pub depth: usize,
}

pub(crate) fn too_deep(span: Span) -> SyntaxError {
    SyntaxError::new(format!("this expression is nested more than {MAX_DEPTH} deep, which is the limit"), span)
        .hint("give names to some of its parts")
}

/// A node in the making, which stretches over the children that it adopts.
#[derive(Clone, Copy)]
pub(crate) struct Parent {
    span: Span,
    depth: usize,
}

impl Parent {
    pub fn over(span: Span) -> Parent {
        Parent { span, depth: 1 }
    }

    fn starting(start: u32) -> Parent {
        Parent::over(Span { start, end: start })
    }

    /// Reopens a node to add to it.
    pub fn extending(node: &Node) -> Parent {
        Parent { span: node.expr.span, depth: node.depth }
    }

    pub fn adopt(&mut self, mut child: Node) -> Expr {
        let span = child.expr.span;
        self.span = Span { start: self.span.start.min(span.start), end: self.span.end.max(span.end) };
        self.depth = self.depth.max(child.depth + 1);
        // A long polynomial is mostly short chains, whose spare room would add up.
        if let ExprKind::Chain { links, .. } = &mut child.expr.kind {
            links.shrink_to_fit();
        }
        child.expr
    }

    pub fn boxed(&mut self, child: Node) -> Box<Expr> {
        Box::new(self.adopt(child))
    }

    pub fn span(&self) -> Span {
        self.span
    }

    pub fn finish(self, kind: ExprKind) -> Built {
        if self.depth > MAX_DEPTH {
            return Err(too_deep(self.span));
        }
        Ok(Node { expr: Expr { kind, span: self.span }, depth: self.depth })
    }
}

impl Node {
    pub fn atom(atom: Atom, span: Span) -> Node {
        let kind = match atom {
            Atom::Integer(value) => ExprKind::Integer(value),
            Atom::LongInteger(long) => ExprKind::LongInteger { digits: long.0, radix: long.1 },
            Atom::Decimal(decimal) => ExprKind::Decimal(decimal),
            Atom::String(text) => ExprKind::String(*text),
            Atom::Name(name) => ExprKind::Name(name),
            Atom::Quoted(quote, name) => ExprKind::Quote(quote, name),
        };
        Node { expr: Expr { kind, span }, depth: 1 }
    }

    pub fn omitted(at: u32) -> Node {
        Node { expr: Expr { kind: ExprKind::Omitted, span: Span { start: at, end: at } }, depth: 1 }
    }

    pub fn conditional(start: u32, condition: Node, then: Node, otherwise: Option<Node>) -> Built {
        let mut parent = Parent::starting(start);
        let (condition, then) = (parent.boxed(condition), parent.boxed(then));
        let otherwise = otherwise.map(|node| parent.boxed(node));
        parent.finish(ExprKind::If { condition, then, otherwise })
    }

    pub fn attempt(start: u32, body: Node, then: Option<Node>, otherwise: Option<Node>) -> Built {
        let mut parent = Parent::starting(start);
        let body = parent.boxed(body);
        let [then, otherwise] = [then, otherwise].map(|part| part.map(|node| parent.boxed(node)));
        parent.finish(ExprKind::Try { body, then, otherwise })
    }
}

/// One or more expressions between commas or semicolons.
pub(crate) struct Items {
    exprs: Vec<Expr>,
    parent: Parent,
}

impl Items {
    pub fn new(first: Node) -> Items {
        Items { exprs: Vec::with_capacity(1), parent: Parent::over(first.expr.span) }.with(first)
    }

    pub fn with(mut self, item: Node) -> Items {
        self.exprs.push(self.parent.adopt(item));
        self
    }

    /// A lone expression is itself.
    pub fn into_sequence(self) -> Built {
        match <[Expr; 1]>::try_from(self.exprs) {
            Ok([expr]) => Ok(Node { expr, depth: self.parent.depth - 1 }),
            Err(exprs) => self.parent.finish(ExprKind::Sequence(exprs)),
        }
    }

    pub fn into_block(self) -> Built {
        self.parent.finish(ExprKind::Block(self.exprs))
    }

    pub fn enclose(mut self, bracket: Bracket, span: Span) -> Built {
        if let [Expr { kind: ExprKind::Omitted, .. }] = self.exprs[..] {
            self.exprs.clear();
        }
        let kind = match bracket {
            Bracket::Curly => ExprKind::List(self.exprs),
            Bracket::Square => ExprKind::Array(self.exprs),
            Bracket::Round => match <[Expr; 1]>::try_from(self.exprs) {
                Ok([expr]) => ExprKind::Parenthesized(Box::new(expr)),
                Err(exprs) => ExprKind::Sequence(exprs),
            },
        };
        Parent { span, ..self.parent }.finish(kind)
    }
}

/// A loop up to its `list` or `do`.
pub(crate) struct LoopHead {
    parent: Parent,
    counter: Option<(Name, Iteration)>,
    condition: Option<Node>,
}

impl LoopHead {
    pub fn repeat(start: u32, condition: Node) -> Box<LoopHead> {
        Box::new(LoopHead { parent: Parent::starting(start), counter: None, condition: Some(condition) })
    }

    pub fn over(start: u32, name: Name, values: Node, condition: Option<Node>) -> Box<LoopHead> {
        let mut parent = Parent::starting(start);
        let counter = Some((name, Iteration::In(parent.adopt(values))));
        Box::new(LoopHead { parent, counter, condition })
    }

    pub fn count(
        start: u32,
        name: Name,
        from: Option<Node>,
        to: Option<Node>,
        condition: Option<Node>,
    ) -> Box<LoopHead> {
        let mut parent = Parent::starting(start);
        let [from, to] = [from, to].map(|bound| bound.map(|node| parent.adopt(node)));
        Box::new(LoopHead { parent, counter: Some((name, Iteration::Count { from, to })), condition })
    }

    pub fn finish(self, collect: Option<Node>, body: Option<Node>) -> Built {
        let LoopHead { mut parent, counter, condition } = self;
        let [condition, collect, body] = [condition, collect, body].map(|part| part.map(|node| parent.adopt(node)));
        parent.finish(ExprKind::Loop(Box::new(Loop { counter, condition, collect, body })))
    }
}
