//! Resolves names before a statement runs, so that a local variable is a slot and a global one a pointer.

mod globals;
mod node;
mod scope;

use std::rc::Rc;

use gbs_syntax::{self as syntax, Assignment, Expr, ExprKind, Iteration, Name, Parameters, Quote};

pub(crate) use globals::Globals;
pub(crate) use node::*;
use scope::Frame;

use crate::library::from_digits;
use crate::prelude::*;
use crate::source::Source;

struct Resolver<'a> {
    globals: &'a mut Globals,
    source: &'a Rc<Source>,
    frames: Vec<Frame>,
}

pub(crate) fn resolve(statement: &Expr, source: &Rc<Source>, globals: &mut Globals) -> Result<Lambda> {
    let mut resolver = Resolver { globals, source, frames: Vec::new() };
    resolver.lambda(&Parameters::Exactly(Vec::new()), statement).map_err(|error| error.leaving(source))
}

impl Resolver<'_> {
    fn lambda(&mut self, parameters: &Parameters, body: &Expr) -> Result<Lambda> {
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

    fn node(&mut self, expr: &Expr) -> Result<Node> {
        if let ExprKind::Parenthesized(inner) = &expr.kind {
            return Ok(Node { span: expr.span, ..self.node(inner)? });
        }
        let kind = self.kind(expr).map_err(|error| error.at(expr.span))?;
        Ok(Node { kind, span: expr.span })
    }

    fn nodes(&mut self, exprs: &[Expr]) -> Result<Box<[Node]>> {
        let mut nodes = Vec::with_capacity(exprs.len());
        for expr in exprs {
            nodes.push(self.node(expr)?);
        }
        Ok(nodes.into())
    }

    fn optional(&mut self, expr: Option<&Expr>) -> Result<Option<Node>> {
        expr.map(|expr| self.node(expr)).transpose()
    }

    fn kind(&mut self, expr: &Expr) -> Result<NodeKind> {
        crate::mistakes::check_equals_signs(expr)?;
        Ok(match &expr.kind {
            ExprKind::Integer(n) => NodeKind::Constant((*n).into()),
            ExprKind::LongInteger { digits, radix } => NodeKind::Constant(from_digits(digits, *radix)?.into()),
            ExprKind::Decimal(decimal) => self.decimal(decimal)?,
            ExprKind::String(text) => NodeKind::Constant((**text).into()),
            ExprKind::Omitted => NodeKind::Constant(Value::Null),
            ExprKind::Name(name) => NodeKind::Variable(self.place(*name)),
            ExprKind::Quote(Quote::Symbol, name) => NodeKind::Quote(self.place(*name)),
            ExprKind::Quote(Quote::Global, name) => NodeKind::Constant(self.globals.symbol(*name).into()),
            ExprKind::Quote(Quote::Local, name) => NodeKind::Quote(self.local(*name)),
            ExprKind::Parenthesized(inner) => self.kind(inner)?,
            ExprKind::Sequence(items) => NodeKind::Sequence(self.nodes(items)?),
            ExprKind::List(items) => NodeKind::List(self.nodes(items)?),
            ExprKind::Array(items) => NodeKind::Array(self.nodes(items)?),
            ExprKind::Block(items) => NodeKind::Block(self.nodes(items)?),
            ExprKind::Chain { first, links } => self.chain(first, links)?,
            ExprKind::Adjacent { left, right } => {
                let bracketed = self.source.text.get(right.span.range()).is_some_and(|text| text.starts_with('('))
                    && !matches!(right.kind, ExprKind::Chain { .. } | ExprKind::Adjacent { .. });
                let (left, right) = (self.node(left)?, self.node(right)?);
                NodeKind::Adjacent(Box::new(Adjacent {
                    left,
                    right,
                    bracketed,
                    divisor: false,
                    source: self.source.clone(),
                }))
            }
            ExprKind::Prefix { operator, operand } | ExprKind::Postfix { operator, operand } => {
                NodeKind::Unary(*operator, Box::new(self.node(operand)?))
            }
            ExprKind::Assign { kind, target, value } => self.assignment(*kind, target, value)?,
            ExprKind::Function(function) => {
                NodeKind::Lambda(Rc::new(self.lambda(&function.parameters, &function.body)?))
            }
            ExprKind::If { condition, then, otherwise } => {
                NodeKind::If(self.branch(condition, Some(then), otherwise)?)
            }
            ExprKind::Try { body, then, otherwise } => NodeKind::Try(self.branch(body, then.as_deref(), otherwise)?),
            ExprKind::Loop(repeat) => NodeKind::Loop(Box::new(self.repeat(repeat)?)),
            ExprKind::New { class, parent, source } => NodeKind::New(Box::new(New {
                class: self.node(class)?,
                parent: self.optional(parent.as_deref())?,
                source: self.optional(source.as_deref())?,
            })),
            ExprKind::Jump(jump, value) => NodeKind::Jump(*jump, self.optional(value.as_deref())?.map(Box::new)),
            ExprKind::Command(command, operand) => NodeKind::Command(*command, Box::new(self.node(operand)?)),
        })
    }

    fn decimal(&mut self, decimal: &syntax::Decimal) -> Result<NodeKind> {
        let scale = Rational::from(10).pow(decimal.exponent)?;
        let value = (&Rational::from(from_digits(&decimal.digits, 10)?) * &scale).into();
        Ok(match decimal.exponent_letter {
            Some(letter) => NodeKind::Scientific(Box::new((value, self.place(letter)))),
            None => NodeKind::Constant(value),
        })
    }

    fn chain(&mut self, first: &Expr, links: &[syntax::Link]) -> Result<NodeKind> {
        let first = self.node(first)?;
        let mut resolved = Vec::with_capacity(links.len());
        for link in links {
            resolved.push(self.link(link)?);
        }
        Ok(match resolved.iter().all(|link| matches!(link.operator, Operator::Plus | Operator::Minus)) {
            true => NodeKind::Sum(Box::new(first), resolved.into(), true.into()),
            false => NodeKind::Chain(Box::new(first), resolved.into()),
        })
    }

    /// `H.key` becomes `H#(global key)`.
    fn link(&mut self, link: &syntax::Link) -> Result<Link> {
        let (operator, span) = (link.operator, link.operand.span);
        if let Operator::Dot | Operator::DotQuestion = operator {
            let ExprKind::Name(key) = link.operand.kind else {
                return Err(Error::new("a name must follow the dot").hint("to multiply, write `*`").at(span));
            };
            let operator = if operator == Operator::Dot { Operator::Hash } else { Operator::HashQuestion };
            return Ok(Link {
                operator,
                operand: Node { kind: NodeKind::Constant(self.globals.symbol(key).into()), span },
            });
        }
        let mut operand = self.node(&link.operand)?;
        if let (ExprKind::Adjacent { .. }, NodeKind::Adjacent(adjacent)) = (&link.operand.kind, &mut operand.kind) {
            adjacent.divisor = operator == Operator::Divide;
        }
        Ok(Link { operator, operand })
    }

    fn branch(&mut self, test: &Expr, then: Option<&Expr>, otherwise: &Option<Box<Expr>>) -> Result<Box<Branch>> {
        let test = self.node(test)?;
        Ok(Box::new(Branch { test, then: self.optional(then)?, otherwise: self.optional(otherwise.as_deref())? }))
    }

    fn repeat(&mut self, repeat: &syntax::Loop) -> Result<Loop> {
        let counter = match &repeat.counter {
            None => Counter::None,
            Some((_, Iteration::In(items))) => Counter::In(self.node(items)?),
            Some((_, Iteration::Count { from, to })) => {
                Counter::Count { from: self.optional(from.as_ref())?, to: self.optional(to.as_ref())? }
            }
        };
        let outside = self.frame().visible.len();
        if let Some((name, _)) = repeat.counter {
            self.frame().loops += 1;
            self.frame().declare(name);
        }
        let condition = self.optional(repeat.condition.as_ref())?;
        let (collect, body) = (self.optional(repeat.collect.as_ref())?, self.optional(repeat.body.as_ref())?);
        let mut slots = Vec::new();
        if repeat.counter.is_some() {
            self.frame().loops -= 1;
            slots.extend(self.frame().visible.drain(outside..).map(|local| local.slot));
        }
        Ok(Loop { counter, slots, condition, collect, body })
    }

    fn assignment(&mut self, kind: Assignment, target: &Expr, value: &Expr) -> Result<NodeKind> {
        let resolved = self.target(kind, target).map_err(|error| error.at(target.span))?;
        Ok(match kind {
            Assignment::Augmented(operator) => {
                NodeKind::Update(Box::new((resolved, operator, [self.node(target)?, self.node(value)?])))
            }
            _ => NodeKind::Assign(Box::new((resolved, self.node(value)?))),
        })
    }

    fn target(&mut self, kind: Assignment, target: &Expr) -> Result<Target> {
        let declares = kind == Assignment::Local;
        Ok(match &target.kind {
            _ if kind == Assignment::Indirect => Target::Indirect(self.node(target)?),
            ExprKind::Name(name) if matches!(name.as_str(), "true" | "false" | "null") => {
                bail!("`{name}` cannot be changed")
            }
            ExprKind::Name(name) => Target::Variable(if declares { self.declare(*name) } else { self.place(*name) }),
            ExprKind::Parenthesized(inner) => self.target(kind, inner)?,
            ExprKind::Sequence(parts) | ExprKind::List(parts) | ExprKind::Array(parts) => {
                Target::Several(parts.iter().map(|part| self.target(kind, part)).collect::<Result<_>>()?)
            }
            ExprKind::Adjacent { left, right } if declares => Target::Method(self.node(left)?, self.node(right)?),
            ExprKind::Adjacent { .. } => {
                return Err(Error::new("a call cannot be assigned to").hint("define a function as `f = x -> x^2`"));
            }
            ExprKind::Prefix { operator, operand } | ExprKind::Postfix { operator, operand } if declares => {
                Target::Method(self.operator(*operator, target), self.node(operand)?)
            }
            ExprKind::Chain { first, links } => self.entry(declares, target, first, links)?,
            _ => return Err(unassignable()),
        })
    }

    fn entry(&mut self, declares: bool, whole: &Expr, first: &Expr, links: &[syntax::Link]) -> Result<Target> {
        let (last, before) = links.split_last().ok_or_else(unassignable)?;
        let container = match before.last() {
            None => self.node(first)?,
            Some(end) => Node { kind: self.chain(first, before)?, span: first.span.to(end.operand.span) },
        };
        let Link { operator, operand } = self.link(last)?;
        match operator {
            _ if declares && operator != Operator::Hash => {
                let types = Node { kind: NodeKind::Sequence(Box::new([container, operand])), span: whole.span };
                Ok(Target::Method(self.operator(operator, whole), types))
            }
            Operator::Hash | Operator::Underscore => Ok(Target::Entry(operator, container, operand)),
            _ => Err(unassignable()),
        }
    }

    fn operator(&mut self, operator: Operator, at: &Expr) -> Node {
        Node { kind: NodeKind::Constant(self.globals.symbol(Name::new(operator.text())).into()), span: at.span }
    }
}

fn unassignable() -> Error {
    Error::new("the left side of `=` must be a name or an entry")
        .hint("to compare, write `==`; in an ideal, write the equation `f = g` as `f - g`")
}
