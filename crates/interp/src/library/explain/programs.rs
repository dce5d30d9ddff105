//! The working of integer programs: Conti and Traverso's normal form, or the Lex basis of the 0-1 points.

use gbs_kernel::discrete::{Goal, IntegerProgram, Relation};

use super::*;
use crate::library::discrete::programs::{Coefficients, Numbers, Signs, goal, program};

/// Beyond these, the textbook's basis is computed only on request.
const MOST_BITS: usize = 16;
const MOST_VARIABLES: usize = 24;

fn linear(coefficients: &[Integer], unknowns: &[Variable]) -> Markup {
    let terms = coefficients.iter().zip(unknowns).filter(|(coefficient, _)| !coefficient.is_zero());
    Markup::sum(terms.map(|(coefficient, z)| summand(Markup::number(coefficient.clone()), z, 1)), true)
}

fn monomial(exponents: impl IntoIterator<Item = Integer>, names: &[Variable]) -> Markup {
    let powers = exponents.into_iter().zip(names).filter(|(exponent, _)| exponent.signum() > 0);
    Markup::product(powers.map(|(exponent, name)| name.markup().raised(exponent)))
}

fn binomial(vector: &[i64], names: &[Variable]) -> Markup {
    let side = |sign: i64| monomial(vector.iter().map(|entry| (sign * entry).into()), names).negated_if(sign < 0);
    Markup::sum([side(1), side(-1)], true)
}

fn tuple(point: &[Integer]) -> Markup {
    Markup::tuple(point.iter().cloned().map(Markup::number))
}

fn state(working: &mut Working, program: &IntegerProgram, goal: &Goal) {
    let unknowns = numbered("z", program.unknowns);
    let range = if program.binary { "that are 0 or 1" } else { "that are whole and not negative" };
    let verb = if matches!(goal, Goal::Maximize(_)) { "Maximise" } else { "Minimise" };
    working.say(match goal.objective() {
        Some(objective) => words!("{} {} over the numbers {}, subject to", verb, linear(objective, &unknowns), range),
        None => words!("Find numbers {}, subject to", range),
    });
    let constraint = |((row, relation), right): ((&Vec<Integer>, &Relation), &Integer)| {
        let sign = match relation {
            Relation::Equal => " = ",
            Relation::AtMost => " <= ",
            Relation::AtLeast => " >= ",
        };
        Markup::infix(sign, [linear(row, &unknowns), Markup::number(right.clone())])
    };
    working.formulas(program.rows.iter().zip(&program.relations).zip(&program.right).map(constraint));
}

fn conclude(working: &mut Working, goal: &Goal, point: &[Integer]) -> Result<()> {
    working.end(match goal.value_at(point) {
        Some(value) => words!("So the optimum is {}, where the objective is {}.", tuple(point), value.to_string()),
        None => words!("So the first feasible point is {}.", tuple(point)),
    })
}

fn conti_traverso(working: &mut Working, program: &IntegerProgram, goal: &Goal) -> Result<()> {
    let found = program.conti_traverso(goal, &working.watch)?;
    let (height, width) = (found.rows.len(), program.unknowns + program.slacks());
    if program.slacks() > 0 {
        working.say("Each inequality gains a slack unknown, which costs nothing:");
        let unknowns = numbered("z", width);
        let sides = found.rows.iter().zip(program.right.iter().cloned().map(Markup::number));
        working.formulas(sides.map(|(row, right)| words!("${} = {}$", linear(row, &unknowns), right)));
    }
    let names =
        [numbered("x", height), Vec::from_iter(found.has_inverse.then(|| unbound("w"))), numbered("y", width)].concat();
    let inverse = words!(" For negative exponents, $w$ is the inverse of the product of the x.");
    working.say(words!(
        "Take an x for each equation and a y for each unknown, and set each y equal to the monomial whose exponents \
         are its column.{}",
        if found.has_inverse { inverse } else { "".into() }
    ));
    working.formulas(found.generators.iter().map(|generator| binomial(generator, &names)));
    working.say(words!(
        "Order monomials by Lex in the x{}, so as to eliminate those; then {}by Lex in the y. The reduced Gröbner \
         basis is:",
        if found.has_inverse { words!(" and $w$") } else { "".into() },
        match goal {
            Goal::Minimize(_) if found.orders_by_cost => "by cost; then ",
            Goal::Maximize(_) if found.orders_by_cost => "by the negative of the objective; then ",
            _ => "",
        }
    ));
    let labels: Vec<Markup> = numbered("g", found.basis.len()).iter().map(Variable::markup).collect();
    working.formulas(labels.iter().zip(&found.basis).map(|(label, g)| words!("${} = {}$", label, binomial(g, &names))));
    let start = monomial(found.start.clone(), &names);
    working.say(words!("The right-hand side is the monomial {}. Reduce it by the basis.", start));
    let rows = found.reductions.iter().map(|step| {
        vec![labels[step.divisor].clone(), step.times.to_string().into(), monomial(step.exponents.clone(), &names)]
    });
    working.table(["divide by", "times", "to get"], rows.collect());
    let Some(point) = &found.optimum else {
        return working.end("The normal form is not a monomial in the y alone, so no point is feasible.");
    };
    working.say(
        "The normal form is a monomial in the y alone, so its exponents are a feasible point; and it is the \
         least such monomial.",
    );
    conclude(working, goal, point)
}

/// Gives the best points.
fn zero_one(working: &mut Working, program: &IntegerProgram, goal: &Goal) -> Result<Vec<Vec<Integer>>> {
    let found = program.zero_one(goal, &working.watch)?;
    let digits = numbered("s", found.slack_digits.iter().sum());
    let unknowns = numbered("z", program.unknowns).into_iter().rev();
    let names = digits.iter().cloned().chain(unknowns).chain(goal.objective().map(|_| unbound("v"))).collect();
    let ring = auxiliary_ring(&Ring::rationals(), names, MonomialOrder::lex)?;
    working.say(words!(
        "{}{}These must vanish, and so must $z^2 - z$ for each variable that is 0 or 1:",
        if digits.is_empty() { "" } else { "Each inequality gains a slack, written in binary with digits s. " },
        if goal.objective().is_some() { words!("Call the objective $v$. ") } else { "".into() }
    ));
    working.displayed(&ring, &found.equations);
    if found.points.is_empty() {
        working.say(words!("The reduced Gröbner basis is $1$, so no point is feasible."));
        return Ok(found.points);
    }
    working.say(words!("In {}, {} is:", working.order(&ring), reduced_basis_in_words(&found.basis)));
    let labels = working.labelled(&ring, 'g', &found.basis);
    if let Some(best) = found.values.first() {
        let values = working.series(found.values.iter().cloned().map(Markup::number).collect());
        working.say(words!(
            "The roots of {} are the values that $v$ takes: {}. The best is $v = {}$.",
            labels[0],
            values,
            Markup::number(best.clone())
        ));
    }
    working.say(words!("Substituting back, from $z1$ on, gives:"));
    working.formulas(found.points.iter().map(|point| tuple(point)));
    Ok(found.points)
}

/// States the program and works it, if the textbook's basis is within reach; if not, says how the answer was found.
/// Of several 0-1 points, it names the first if it is to `pick` one.
fn work(working: &mut Working, program: &IntegerProgram, goal: &Goal, pick: bool) -> Result<bool> {
    state(working, program, goal);
    let variables = program.unknowns + program.rows.len();
    let is_near = if program.binary { program.bits() <= MOST_BITS } else { variables <= MOST_VARIABLES };
    if !is_near && !working.is_verbose {
        working.say(
            "The textbook's basis for a program of this size may be far too large. The answer came from the lattice \
             of its equations, or from branch and bound. Verbose => true computes the basis all the same.",
        );
        return Ok(false);
    }
    if !program.binary {
        conti_traverso(working, program, goal)?;
    } else if let Some(first) = zero_one(working, program, goal)?.first().filter(|_| pick) {
        conclude(working, goal, first)?;
    }
    Ok(true)
}

explanations! {
    fn "explain integerProgram"(
        _, working, A: Coefficients, b: Numbers;
        Minimize: Option<Numbers> = None, Maximize: Option<Numbers> = None,
        Relations: Signs = None, Binary: bool = false
    ) {
        let program = program(&A, &b, Relations, Binary)?;
        if Minimize.iter().chain(&Maximize).any(Numbers::has_fractions) {
            working.say(
                "The objective is scaled here to clear its fractions, which changes its values but not the best \
                 point.",
            );
        }
        work(working, &program, &goal(Minimize, Maximize, program.unknowns)?, true)?;
    }
    fn "explain integerPoints"(_, working, A: Coefficients, b: Numbers; Relations: Signs = None, Binary: bool = false) {
        let is_worked = work(working, &program(&A, &b, Relations, Binary)?, &Goal::Feasible, false)?;
        if is_worked && !Binary && matches!(working.result.as_items(), Some([_, ..])) {
            working.say(
                "Every other point reduces to that one by the binomials in the y alone, so their steps taken \
                 backwards reach them all.",
            );
        }
    }
}
