//! Resolves names before a statement runs, so that a local variable is a slot and a global one a pointer.
//!
//! The syntax tree is used up on the way, so that a huge polynomial is never held twice.

mod assignment;
mod equals_signs;
mod globals;
mod node;
mod scope;

use std::rc::Rc;
use std::sync::Arc;

use gbs_kernel::number::Rational;
use gbs_syntax::Operator;
use gbs_syntax::{self as syntax, Expr, ExprKind, Iteration, Parameters, Quote};

pub(crate) use equals_signs::{is_generator_named, overwriting};
pub(crate) use globals::Globals;
pub(crate) use node::*;
use scope::Frame;

use crate::algebra::{from_digits, rational_power};
use crate::base::{Error, Result, Source};
use crate::value::Value;

struct Resolver<'a> {
    globals: &'a mut Globals,
    source: &'a Rc<Source>,
    frames: Vec<Frame>,
}

pub(crate) fn resolve(statement: Expr, source: &Rc<Source>, globals: &mut Globals) -> Result<Lambda> {
    let mut resolver = Resolver { globals, source, frames: Vec::new() };
    resolver.lambda(&Parameters::Exactly(Vec::new()), statement)
}

impl Resolver<'_> {
    fn lambda(&mut self, parameters: &Parameters, body: Expr) -> Result<Lambda> {
        let (names, arity) = match parameters {
            Parameters::Any(name) => (std::slice::from_ref(name), None),
            Parameters::Exactly(names) => (&names[..], Some(names.len())),
        };
        self.frames.push(Frame::default());
        for name in names {
            self.frame().declare(*name);
        }
        let body = self.node(body)?;
        let Frame { size, captures, .. } = self.frames.pop().unwrap_or_default();
        Ok(Lambda { arity, frame_size: size, captures, body, source: self.source.clone() })
    }

    fn node(&mut self, expr: Expr) -> Result<Node> {
        equals_signs::check_equals_signs(&expr, self.globals.vocabulary)?;
        if let ExprKind::List(entries) | ExprKind::Sequence(entries) = &expr.kind {
            self.check_declarations(entries)?;
        }
        let kind = self.kind(expr.kind).map_err(|error| error.at(expr.span))?;
        Ok(Node { kind, span: expr.span })
    }

    fn nodes(&mut self, exprs: Vec<Expr>) -> Result<Box<[Node]>> {
        let mut nodes = Vec::with_capacity(exprs.len());
        for expr in exprs {
            nodes.push(self.node(expr)?);
        }
        Ok(nodes.into())
    }

    fn optional(&mut self, expr: Option<Expr>) -> Result<Option<Node>> {
        expr.map(|expr| self.node(expr)).transpose()
    }

    fn part(&mut self, expr: Option<Box<Expr>>) -> Result<Option<Node>> {
        self.optional(expr.map(|expr| *expr))
    }

    fn kind(&mut self, kind: ExprKind) -> Result<NodeKind> {
        Ok(match kind {
            ExprKind::Integer(n) => NodeKind::Constant(n.into()),
            ExprKind::LongInteger { digits, radix } => NodeKind::Constant(from_digits(&digits, radix)?.into()),
            ExprKind::Decimal(decimal) => self.decimal(&decimal)?,
            ExprKind::String(text) => NodeKind::Constant((*text).into()),
            ExprKind::Omitted => NodeKind::Constant(Value::Null),
            ExprKind::Name(name) => NodeKind::Variable(self.place(name)),
            ExprKind::Quote(Quote::Symbol, name) => NodeKind::Quote(self.place(name)),
            ExprKind::Quote(Quote::Global, name) => NodeKind::Constant(self.globals.symbol(name).into()),
            ExprKind::Quote(Quote::Local, name) => NodeKind::Quote(self.local(name)),
            ExprKind::Parenthesized(inner) => self.node(*inner)?.kind,
            ExprKind::Sequence(items) => NodeKind::Sequence(self.nodes(items)?),
            ExprKind::List(items) => NodeKind::List(self.nodes(items)?),
            ExprKind::Array(items) => NodeKind::Array(self.nodes(items)?),
            ExprKind::Block(items) => NodeKind::Block(self.nodes(items)?),
            ExprKind::Chain { first, links } => self.chain(*first, links)?,
            ExprKind::Adjacent { left, right } => NodeKind::Adjacent(self.adjacent(*left, *right)?),
            ExprKind::Prefix { operator, operand } | ExprKind::Postfix { operator, operand } => {
                NodeKind::Unary(operator, Box::new(self.node(*operand)?))
            }
            ExprKind::Assign { kind, target, value } => self.assignment(kind, *target, *value)?,
            ExprKind::Function(function) => {
                let function = Arc::unwrap_or_clone(function);
                NodeKind::Lambda(Rc::new(self.lambda(&function.parameters, function.body)?))
            }
            ExprKind::If { condition, then, otherwise } => {
                NodeKind::If(self.branch(*condition, Some(then), otherwise)?)
            }
            ExprKind::Try { body, then, otherwise } => NodeKind::Try(self.branch(*body, then, otherwise)?),
            ExprKind::Loop(repeat) => NodeKind::Loop(Box::new(self.repeat(*repeat)?)),
            ExprKind::New { class, parent, source } => NodeKind::New(Box::new(New {
                class: self.node(*class)?,
                parent: self.part(parent)?,
                source: self.part(source)?,
            })),
            ExprKind::Jump(jump, value) => NodeKind::Jump(jump, self.part(value)?.map(Box::new)),
            ExprKind::Command(command, operand) => NodeKind::Command(command, Box::new(self.node(*operand)?)),
        })
    }

    fn decimal(&mut self, decimal: &syntax::Decimal) -> Result<NodeKind> {
        let scale = rational_power(&10.into(), decimal.exponent)?;
        let value = (&Rational::from(from_digits(&decimal.digits, 10)?) * &scale).into();
        Ok(match decimal.exponent_letter {
            Some(letter) => NodeKind::Scientific(Box::new((value, self.place(letter)))),
            None => NodeKind::Constant(value),
        })
    }

    fn adjacent(&mut self, left: Expr, right: Expr) -> Result<Box<Adjacent>> {
        let bracketed = self.source.text.get(right.span.range()).is_some_and(|text| text.starts_with('('))
            && !matches!(right.kind, ExprKind::Chain { .. } | ExprKind::Adjacent { .. });
        let (left, right) = (self.node(left)?, self.node(right)?);
        Ok(Box::new(Adjacent {
            left,
            right,
            bracketed,
            divisor: false,
            has_warned: false.into(),
            source: self.source.clone(),
        }))
    }

    fn chain(&mut self, first: Expr, links: Vec<syntax::Link>) -> Result<NodeKind> {
        let first = Box::new(self.node(first)?);
        let mut resolved = Vec::with_capacity(links.len());
        for link in links {
            resolved.push(self.link(link)?);
        }
        Ok(match resolved.iter().all(|link| matches!(link.operator, Operator::Plus | Operator::Minus)) {
            true => NodeKind::Sum(first, resolved.into(), true.into()),
            false => NodeKind::Chain(first, resolved.into()),
        })
    }

    /// `H.key` becomes `H#(global key)`.
    fn link(&mut self, link: syntax::Link) -> Result<Link> {
        let (operator, span) = (link.operator, link.operand.span);
        if let Operator::Dot | Operator::DotQuestion = operator {
            let ExprKind::Name(key) = link.operand.kind else {
                return Err(Error::new("a name must follow the dot").hint("to multiply, write `*`").at(span));
            };
            let operator = if operator == Operator::Dot { Operator::Hash } else { Operator::HashQuestion };
            let kind = NodeKind::Constant(self.globals.symbol(key).into());
            return Ok(Link { operator, operand: Node { kind, span } });
        }
        let is_bare = matches!(link.operand.kind, ExprKind::Adjacent { .. });
        let mut operand = self.node(link.operand)?;
        if let NodeKind::Adjacent(adjacent) = &mut operand.kind {
            adjacent.divisor = is_bare && operator == Operator::Divide;
        }
        Ok(Link { operator, operand })
    }

    fn branch(&mut self, test: Expr, then: Option<Box<Expr>>, otherwise: Option<Box<Expr>>) -> Result<Box<Branch>> {
        Ok(Box::new(Branch { test: self.node(test)?, then: self.part(then)?, otherwise: self.part(otherwise)? }))
    }

    fn repeat(&mut self, repeat: syntax::Loop) -> Result<Loop> {
        let (name, iteration) = repeat.counter.unzip();
        let counter = match iteration {
            None => Counter::None,
            Some(Iteration::In(items)) => Counter::In(self.node(items)?),
            Some(Iteration::Count { from, to }) => {
                Counter::Count { from: self.optional(from)?, to: self.optional(to)? }
            }
        };
        let outside = self.frame().visible.len();
        if let Some(name) = name {
            self.frame().loops += 1;
            self.frame().declare(name);
        }
        let condition = self.optional(repeat.condition)?;
        let (collect, body) = (self.optional(repeat.collect)?, self.optional(repeat.body)?);
        let mut slots = Vec::new();
        if name.is_some() {
            self.frame().loops -= 1;
            slots.extend(self.frame().visible.drain(outside..).map(|local| local.slot));
        }
        Ok(Loop { counter, slots, condition, collect, body })
    }
}
