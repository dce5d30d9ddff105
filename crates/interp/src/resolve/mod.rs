//! Resolves names before a statement runs, so that a local variable is a slot and a global one a pointer.
//!
//! The syntax tree is used up on the way, so that a huge polynomial is never held twice.

mod assignment;
mod globals;
mod node;

use std::rc::Rc;
use std::sync::Arc;

use gbs_kernel::number::Rational;
use gbs_syntax::{self as syntax, Expr, ExprKind, Iteration, Name, Operator, Parameters, Quote, Scopes};

pub(crate) use assignment::{is_generator_named, overwriting};
pub(crate) use globals::Globals;
pub(crate) use node::*;

use crate::algebra::{from_digits, rational_power};
use crate::base::{Error, Result, Source};
use crate::value::Value;

struct Resolver<'a> {
    globals: &'a mut Globals,
    source: &'a Rc<Source>,
    scopes: Scopes,
}

pub(crate) fn resolve(statement: Expr, source: &Rc<Source>, globals: &mut Globals) -> Result<Lambda> {
    Resolver { globals, source, scopes: Scopes::default() }.lambda(&Parameters::Exactly(Vec::new()), statement)
}

impl Resolver<'_> {
    fn lambda(&mut self, parameters: &Parameters, body: Expr) -> Result<Lambda> {
        let (names, arity) = match parameters {
            Parameters::Any(name) => (std::slice::from_ref(name), None),
            Parameters::Exactly(names) => (&names[..], Some(names.len())),
        };
        self.scopes.enter_function(names);
        let body = self.node(body)?;
        let (frame_size, captures) = self.scopes.leave_function();
        Ok(Lambda { arity, frame_size, captures, body, source: self.source.clone() })
    }

    fn place(&mut self, name: Name) -> Place {
        self.scopes.find(name).map_or_else(|| Place::Global(self.globals.visible(name)), Place::Local)
    }

    fn node(&mut self, expr: Expr) -> Result<Node> {
        // It is refused before it can overwrite a variable.
        if let Some(slip) = expr.stray_equals_sign(&|name| self.globals.vocabulary.is_keyword(name)) {
            return Err(Error::new(slip.message).hint_if_any(slip.hint.as_deref()).at(slip.span));
        }
        if let ExprKind::List(entries) | ExprKind::Sequence(entries) = &expr.kind {
            self.check_declarations(entries)?;
        }
        let kind = self.kind(expr.kind).map_err(|error| error.at(expr.span))?;
        Ok(Node { kind, span: expr.span })
    }

    /// Unlike `collect`, this takes no more memory than the result needs.
    fn all<T, U>(&mut self, parts: Vec<T>, resolve: fn(&mut Self, T) -> Result<U>) -> Result<Box<[U]>> {
        let mut resolved = Vec::with_capacity(parts.len());
        for part in parts {
            resolved.push(resolve(self, part)?);
        }
        Ok(resolved.into())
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
            ExprKind::Sequence(items) => NodeKind::Sequence(self.all(items, Self::node)?),
            ExprKind::List(items) => NodeKind::List(self.all(items, Self::node)?),
            ExprKind::Array(items) => NodeKind::Array(self.all(items, Self::node)?),
            ExprKind::Block(items) => NodeKind::Block(self.all(items, Self::node)?),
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
        let (left, right, source) = (self.node(left)?, self.node(right)?, self.source.clone());
        Ok(Box::new(Adjacent { left, right, bracketed, divisor: false, has_warned: false.into(), source }))
    }

    fn chain(&mut self, first: Expr, links: Vec<syntax::Link>) -> Result<NodeKind> {
        let (first, resolved) = (Box::new(self.node(first)?), self.all(links, Self::link)?);
        Ok(match resolved.iter().all(|link| matches!(link.operator, Operator::Plus | Operator::Minus)) {
            true => NodeKind::Sum(first, resolved, true.into()),
            false => NodeKind::Chain(first, resolved),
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
        name.into_iter().for_each(|name| self.scopes.enter_loop(name));
        let condition = self.optional(repeat.condition)?;
        let (collect, body) = (self.optional(repeat.collect)?, self.optional(repeat.body)?);
        let slots = if name.is_some() { self.scopes.leave_loop() } else { Vec::new() };
        Ok(Loop { counter, slots, condition, collect, body })
    }
}
