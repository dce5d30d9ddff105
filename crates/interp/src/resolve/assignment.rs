//! What the left side of an assignment means.

use gbs_syntax::Operator;
use gbs_syntax::{self as syntax, Assignment, Expr, ExprKind, Name, Span};

use super::{Link, Node, NodeKind, Resolver, Target};
use crate::base::{Error, Result};

impl Resolver<'_> {
    pub(super) fn assignment(&mut self, kind: Assignment, target: Expr, value: Expr) -> Result<NodeKind> {
        Ok(match kind {
            Assignment::Augmented(operator) => {
                let written = self.target(kind, target.clone())?;
                NodeKind::Update(Box::new((written, operator, [self.node(target)?, self.node(value)?])))
            }
            _ => NodeKind::Assign(Box::new((self.target(kind, target)?, self.node(value)?))),
        })
    }

    fn target(&mut self, kind: Assignment, target: Expr) -> Result<Target> {
        let (declares, span) = (kind == Assignment::Local, target.span);
        Ok(match target.kind {
            _ if kind == Assignment::Indirect => Target::Indirect(self.node(target)?),
            ExprKind::Name(name) if matches!(name.as_str(), "true" | "false" | "null") => {
                return Err(Error::new(format!("`{name}` cannot be changed")).at(span));
            }
            ExprKind::Name(name) => Target::Variable(if declares { self.declare(name) } else { self.place(name) }),
            ExprKind::Parenthesized(inner) => self.target(kind, *inner)?,
            ExprKind::Sequence(parts) | ExprKind::List(parts) | ExprKind::Array(parts) => {
                Target::Several(parts.into_iter().map(|part| self.target(kind, part)).collect::<Result<_>>()?)
            }
            ExprKind::Adjacent { left, right } if declares => Target::Method(self.node(*left)?, self.node(*right)?),
            ExprKind::Adjacent { .. } => {
                let error = Error::new("a call cannot be assigned to");
                return Err(error.hint("define a function as `f = x -> x^2`").at(span));
            }
            ExprKind::Prefix { operator, operand } | ExprKind::Postfix { operator, operand } if declares => {
                Target::Method(self.operator(operator, span), self.node(*operand)?)
            }
            ExprKind::Chain { first, links } => self.entry(declares, span, *first, links)?,
            _ => return Err(unassignable(span)),
        })
    }

    fn entry(&mut self, declares: bool, whole: Span, first: Expr, mut links: Vec<syntax::Link>) -> Result<Target> {
        let last = links.pop().ok_or_else(|| unassignable(whole))?;
        let container = match links.last() {
            None => self.node(first)?,
            Some(end) => Node { span: first.span.to(end.operand.span), kind: self.chain(first, links)? },
        };
        let Link { operator, operand } = self.link(last)?;
        match operator {
            _ if declares && operator != Operator::Hash => {
                let types = Node { kind: NodeKind::Sequence(Box::new([container, operand])), span: whole };
                Ok(Target::Method(self.operator(operator, whole), types))
            }
            Operator::Hash | Operator::Underscore => Ok(Target::Entry(operator, container, operand)),
            _ => Err(unassignable(whole)),
        }
    }

    fn operator(&mut self, operator: Operator, span: Span) -> Node {
        Node { kind: NodeKind::Constant(self.globals.symbol(Name::new(operator.text())).into()), span }
    }
}

fn unassignable(span: Span) -> Error {
    Error::new("the left side of `=` must be a name or an entry")
        .hint("to compare, write `==`; in an ideal, write the equation `f = g` as `f - g`")
        .at(span)
}
