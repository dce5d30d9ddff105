//! Sentences with formulas in them. Only the template is read, and it is always our own literal.

use gbs_syntax::{Expr, ExprKind, Link, Operator};

use super::Markup;

/// Like `format!`, but it makes a tree of trees: `words!("so {0} divides $x^{1} - {0}$", f, n)`.
/// What stands between dollar signs is a formula in the syntax of gbs. A string as an argument is prose.
macro_rules! words {
    ($template:literal $(, $argument:expr)* $(,)?) => {{
        // The compiler counts the arguments.
        let _ = format_args!($template $(, stringify!($argument))*);
        $crate::markup::fill($template, &[$($crate::markup::Markup::from($argument.to_owned())),*])
    }};
}
pub(crate) use words;

pub(crate) fn fill(template: &'static str, arguments: &[Markup]) -> Markup {
    let (mut line, mut in_turn) = (Vec::new(), 0..);
    for (part, is_formula) in template.split('$').zip([false, true].into_iter().cycle()) {
        let mut code = String::new();
        for (piece, is_hole) in part.split(['{', '}']).zip([false, true].into_iter().cycle()) {
            let hole = is_hole.then(|| piece.parse().ok().or_else(|| in_turn.next())).flatten();
            match (hole, is_formula) {
                // In a formula, an argument goes by its number in quotes.
                (Some(number), true) => code += &format!("\"{number}\""),
                (None, true) => code += piece,
                (Some(number), false) => line.push(arguments[number].clone()),
                (None, false) => line.push(piece.into()),
            }
        }
        if is_formula {
            let program = gbs_syntax::parse(&code);
            debug_assert!(program.error.is_none(), "{template}");
            line.extend(program.statements.iter().map(|statement| formula(&statement.expr, arguments)));
        }
    }
    Markup::line(line)
}

fn formula(expr: &Expr, arguments: &[Markup]) -> Markup {
    let part = |expr: &Expr| formula(expr, arguments);
    let linked = |left: Markup, link: &Link| match (link.operator, part(&link.operand)) {
        (Operator::Plus, right) => Markup::sum([left, right], true),
        (Operator::Minus, right) => Markup::sum([left, right.negated_if(true)], true),
        (Operator::Times, right) => Markup::product([left, right]),
        (Operator::Divide, right) => left.over(right),
        (Operator::Power, right) => left.power(right),
        (operator, _) => unreachable!("templates have no {operator}"),
    };
    match &expr.kind {
        ExprKind::String(number) => number.parse().map(|number: usize| arguments[number].clone()).unwrap_or_default(),
        ExprKind::Integer(n) => Markup::number(*n),
        ExprKind::Name(name) => Markup::name(name.as_str()),
        ExprKind::Parenthesized(inner) => Markup::tuple([part(inner)]),
        ExprKind::Sequence(entries) => Markup::tuple(entries.iter().map(part)),
        ExprKind::Adjacent { left, right } => part(left).beside(part(right)),
        ExprKind::Chain { first, links } => links.iter().fold(part(first), linked),
        ExprKind::Assign { target, value, .. } => Markup::infix(" = ", [part(target), part(value)]),
        other => unreachable!("templates have no {other:?}"),
    }
}
