//! What the left side of an assignment means.

use gbs_syntax::{self as syntax, Assignment, Expr, ExprKind, Name, Operator, Span};

use super::{Link, Node, NodeKind, Place, Resolver, Target};
use crate::base::{Error, Result};
use crate::value::{Symbol, Value};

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

    /// Makes the variable of `name := ...`. Outside functions and loops it lasts to the end of the file.
    fn declare(&mut self, name: Name) -> Place {
        if !self.scopes.is_at_top_level() {
            return Place::Local(self.scopes.declare(name));
        }
        let symbol = Symbol::new(name, Some(Value::Null));
        self.globals.file_scope.insert(name, symbol.clone());
        Place::Global(symbol)
    }

    /// The variable of `local name`: the one already declared here, or a new one.
    pub(super) fn local(&mut self, name: Name) -> Place {
        let is_of_file = self.scopes.is_outside_functions() && self.globals.file_scope.contains_key(&name);
        if is_of_file || self.scopes.declared(name).is_some() { self.place(name) } else { self.declare(name) }
    }

    /// Outside functions and loops, `:=` takes the name as soon as it is resolved, so this cannot wait until it runs.
    pub(super) fn check_declarations(&mut self, entries: &[Expr]) -> Result<()> {
        for entry in entries {
            if let ExprKind::Assign { kind: Assignment::Local, target, .. } = &entry.kind
                && let ExprKind::Name(name) = target.kind
                && self.scopes.is_at_top_level()
                && is_generator_named(&self.globals.visible(name).value(), name.as_str())
            {
                return Err(overwriting(":=", name.as_str()).at(entry.span));
            }
        }
        Ok(())
    }
}

pub(crate) fn is_generator_named(value: &Value, name: &str) -> bool {
    let Value::Element(held) = value else { return false };
    held.ring.all_generators().iter().any(|(x, generator)| x.name() == name && *generator == **held)
}

/// The error for an assignment to the ring's variable `x`, where an equation or a substitution belongs.
pub(crate) fn overwriting(sign: &str, x: &str) -> Error {
    Error::new(format!("this `{sign}` would give {x} a new value, and {x} is a variable of the ring"))
        .hint(format!("for an equation, write `{x} == ...` in solve, and `{x} - (...)` in an ideal"))
        .hint(format!("to substitute, write `{x} => ...`, as in `sub(f, {x} => 1)`"))
}

fn unassignable(span: Span) -> Error {
    Error::new("the left side of `=` must be a name or an entry")
        .hint("to compare, write `==`; in an ideal, write the equation `f = g` as `f - g`")
        .at(span)
}
