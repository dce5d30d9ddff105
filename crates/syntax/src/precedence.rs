//! Groups a run of operands and operators by operator-precedence parsing.
//!
//! Macaulay2 lets a loose prefix operator follow a tight binary one, as in `x^-1`. A layered grammar cannot say that
//! without a copy of itself for each level, so the precedences stay a table and an explicit stack applies it.

use std::sync::Arc;

use crate::lexer::Sign;
use crate::node::{Built, Node, Parent, too_deep};
use crate::{Command, Expr, ExprKind, Function, Link, MAX_DEPTH, Name, Operator, Parameters, Span, SyntaxError};

/// The precedences of what is not an [`Operator`].
const STATEMENT_WORD: u8 = 12;
const ASSIGNMENT: u8 = 14;
const NEW: u8 = 16;
const SQUARE_BRACKET: u8 = 56;
const ADJACENT: u8 = 62;

#[derive(Default)]
pub(crate) struct Run {
    waiting: Vec<Waiting>,
    /// The operand just read; `None` after an operator.
    current: Option<Node>,
}

/// An operator whose right operand is still being read.
struct Waiting {
    form: Form,
    span: Span,
    strength: u8,
}

enum Form {
    Prefix(Sign),
    Infix(Node, Sign),
    Adjacent(Node),
}

impl Run {
    pub fn operand(mut self, operand: Node) -> Result<Run, SyntaxError> {
        let precedence = if matches!(operand.expr.kind, ExprKind::Array(_)) { SQUARE_BRACKET } else { ADJACENT };
        self.set_beside(precedence, operand.expr.span)?;
        self.current = Some(operand);
        Ok(self)
    }

    pub fn sign(mut self, sign: Sign, span: Span) -> Result<Run, SyntaxError> {
        let (precedence, binary, prefix) = match sign {
            Sign::Operator(operator) => {
                let binding = operator.binding();
                (binding.precedence, binding.binary, binding.prefix)
            }
            Sign::Assign(_) | Sign::Arrow => (ASSIGNMENT, Some(ASSIGNMENT - 1), None),
            Sign::Jump(_) | Sign::Command(_) => (ADJACENT, None, Some(STATEMENT_WORD)),
            Sign::New => (ADJACENT, None, Some(NEW)),
            Sign::Of | Sign::From => return self.clause_of_new(sign, span),
        };
        if self.current.is_none() && matches!(sign, Sign::Operator(Operator::Less | Operator::Greater)) {
            return Err(self.nothing_before(sign, span));
        }
        if let Some(strength) = prefix.filter(|_| binary.is_none() || self.current.is_none()) {
            self.set_beside(ADJACENT, span)?;
            let takes_all = matches!(sign, Sign::New | Sign::Command(Command::Explain));
            let outer = self.waiting.last().filter(|_| !takes_all).map_or(0, |outer| outer.strength);
            self.wait(Form::Prefix(sign), span, strength.max(outer))?;
            return Ok(self);
        }
        let left = self.current.take().ok_or_else(|| self.nothing_before(sign, span))?;
        let left = self.reduce(left, precedence)?;
        match (binary, sign) {
            (None, Sign::Operator(operator)) => {
                let mut parent = Parent::over(span);
                let operand = parent.boxed(left);
                self.current = Some(parent.finish(ExprKind::Postfix { operator, operand })?);
            }
            _ => self.wait(Form::Infix(left, sign), span, binary.unwrap_or(precedence))?,
        }
        Ok(self)
    }

    pub fn finish(mut self) -> Built {
        let last = self.current.take().map_or_else(|| self.without_operand(), Ok)?;
        self.reduce(last, 0)
    }

    fn wait(&mut self, form: Form, span: Span, strength: u8) -> Result<(), SyntaxError> {
        if self.waiting.len() >= MAX_DEPTH {
            return Err(too_deep(span));
        }
        self.waiting.push(Waiting { form, span, strength });
        Ok(())
    }

    /// If an operand has just been read, what comes next is adjacent to it.
    fn set_beside(&mut self, precedence: u8, span: Span) -> Result<(), SyntaxError> {
        let Some(left) = self.current.take() else { return Ok(()) };
        let left = self.reduce(left, precedence)?;
        self.wait(Form::Adjacent(left), span, ADJACENT - 1)
    }

    /// Gives `operand` to the waiting operators that hold it at least as strongly as `precedence` pulls.
    fn reduce(&mut self, mut operand: Node, precedence: u8) -> Built {
        while let Some(waiting) = self.waiting.pop_if(|waiting| waiting.strength >= precedence) {
            operand = waiting.apply(operand)?;
        }
        Ok(operand)
    }

    /// `of` and `from` belong to the nearest `new`.
    fn clause_of_new(mut self, sign: Sign, span: Span) -> Result<Run, SyntaxError> {
        let misplaced = || reserved_word(if sign == Sign::Of { "of" } else { "from" }, span);
        let mut left = self.current.take().ok_or_else(misplaced)?;
        while !matches!(left.expr.kind, ExprKind::New { source: None, .. }) {
            left = self.waiting.pop().ok_or_else(misplaced)?.apply(left)?;
        }
        self.wait(Form::Infix(left, sign), span, NEW)?;
        Ok(self)
    }

    /// The run ends in an operator, as only `return`, `break` and `continue` may.
    fn without_operand(&mut self) -> Built {
        let last = self.waiting.pop();
        let span = last.as_ref().map_or(Span::default(), |last| last.span);
        let (message, hint) = match last.map(|last| last.form) {
            Some(Form::Prefix(Sign::Jump(jump))) => return Parent::over(span).finish(ExprKind::Jump(jump, None)),
            Some(Form::Prefix(Sign::Operator(Operator::Compare))) => {
                ("`?` needs a name after it", "try `?gb` or `help`")
            }
            Some(Form::Prefix(Sign::Command(_) | Sign::New)) => {
                ("this word needs an expression after it", "it is a keyword, so a variable needs another name")
            }
            Some(Form::Infix(_, Sign::Operator(Operator::PlusPlus))) => ("`++` does not count up", "write `i += 1`"),
            _ => ("this operator has nothing on its right", "add what is missing, or delete the operator"),
        };
        Err(SyntaxError::new(message, span).hint(hint))
    }

    fn nothing_before(&self, sign: Sign, span: Span) -> SyntaxError {
        let hint = match (self.waiting.last().map(|last| &last.form), sign) {
            (Some(Form::Prefix(Sign::Command(_) | Sign::Jump(_) | Sign::New)), _) => {
                "the word before it is a keyword, so a variable needs another name"
            }
            (Some(Form::Infix(_, Sign::Operator(Operator::Range))), Sign::Operator(Operator::Dot)) => {
                "a range has two dots, as in `x_1..x_5`"
            }
            (_, Sign::Operator(Operator::Factorial)) => "to negate a condition, write `not`",
            (None, Sign::Operator(Operator::Quotient | Operator::Remainder)) => "a comment starts with `--`",
            (_, Sign::Operator(Operator::Less)) => "the ideal that f and g generate is `ideal(f, g)`",
            (None, Sign::Operator(Operator::ShiftRight | Operator::Greater)) => {
                "leave out the prompt when you copy an example"
            }
            (Some(Form::Infix(_, Sign::Operator(Operator::Ampersand))), Sign::Operator(Operator::Ampersand)) => {
                "to join two conditions, write `and`"
            }
            (Some(_), _) => "two operators stand side by side; delete one, or put a term between them",
            (None, Sign::Operator(Operator::Divide)) => "a comment starts with `--`, or stands between `-*` and `*-`",
            (None, _) => "to go on with the line above, end that line with the operator",
        };
        SyntaxError::new("this operator has nothing on its left", span).hint(hint)
    }
}

pub(crate) fn reserved_word(word: &str, span: Span) -> SyntaxError {
    SyntaxError::new(format!("the keyword `{word}` is out of place here"), span)
        .hint("a loop reads `for i from 1 to n do ...` or `for x in L list ...`; a variable needs another name")
}

impl Waiting {
    fn apply(self, right: Node) -> Built {
        let mut parent = Parent::over(self.span);
        let kind = match self.form {
            Form::Adjacent(left) => ExprKind::Adjacent { left: parent.boxed(left), right: parent.boxed(right) },
            Form::Prefix(Sign::Operator(operator)) => ExprKind::Prefix { operator, operand: parent.boxed(right) },
            Form::Prefix(Sign::Jump(jump)) => ExprKind::Jump(jump, Some(parent.boxed(right))),
            Form::Prefix(Sign::Command(command)) => ExprKind::Command(command, parent.boxed(right)),
            Form::Prefix(_) => ExprKind::New { class: parent.boxed(right), parent: None, source: None },
            Form::Infix(left, Sign::Operator(operator)) => return chain(left, operator, self.span, right),
            Form::Infix(left, Sign::Assign(kind)) => {
                ExprKind::Assign { kind, target: parent.boxed(left), value: parent.boxed(right) }
            }
            Form::Infix(left, Sign::Arrow) => {
                let parameters = parameters(&parent.adopt(left))?;
                let body = parent.adopt(right);
                ExprKind::Function(Arc::new(Function { parameters, body, span: parent.span() }))
            }
            Form::Infix(mut new, clause) => {
                parent = Parent::extending(&new);
                if let ExprKind::New { parent: of, source, .. } = &mut new.expr.kind {
                    *(if clause == Sign::Of { of } else { source }) = Some(parent.boxed(right));
                }
                new.expr.kind
            }
        };
        parent.finish(kind)
    }
}

/// Lengthens the chain on the left where it can, so that a long sum stays flat.
fn chain(mut left: Node, operator: Operator, operator_span: Span, right: Node) -> Built {
    let binding = operator.binding();
    let mut parent = Parent::extending(&left);
    if let ExprKind::Chain { links, .. } = &mut left.expr.kind
        && binding.binary == Some(binding.precedence)
        && links[0].operator.binding().precedence == binding.precedence
    {
        links.push(Link { operator, operator_span, operand: parent.adopt(right) });
        return parent.finish(left.expr.kind);
    }
    let first = parent.boxed(left);
    let links = vec![Link { operator, operator_span, operand: parent.adopt(right) }];
    parent.finish(ExprKind::Chain { first, links })
}

fn parameters(written: &Expr) -> Result<Parameters, SyntaxError> {
    let exprs = match &written.kind {
        ExprKind::Name(name) => return Ok(Parameters::Any(*name)),
        ExprKind::Parenthesized(only) => std::slice::from_ref(&**only),
        ExprKind::Sequence(exprs) | ExprKind::List(exprs) | ExprKind::Array(exprs) => exprs,
        _ => std::slice::from_ref(written),
    };
    let mut names: Vec<Name> = Vec::new();
    for expr in exprs {
        let ExprKind::Name(name) = expr.kind else {
            return Err(SyntaxError::new("only the names of parameters can stand before `->`", expr.span)
                .hint("a function reads `f = (a, b) -> a + b`; an option or a substitution uses `=>`"));
        };
        if names.contains(&name) {
            return Err(SyntaxError::new(format!("two parameters are named `{name}`"), expr.span).hint("rename one"));
        }
        names.push(name);
    }
    Ok(Parameters::Exactly(names))
}
