//! Every expensive function, crossed with every kind of coefficients, and with orders and quotient rings.

mod fields;
mod functions;

use fields::{FIELDS, Field, Inputs};
use functions::{FUNCTIONS, Problem};

use crate::Job;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    GRevLex,
    Lex,
    /// GRevLex modulo a quadric.
    Quotient,
}

pub fn jobs() -> Vec<Job> {
    let mut jobs = Vec::new();
    for (seed, (function, pose)) in (0..).zip(FUNCTIONS) {
        for field in &FIELDS {
            for (kind, word) in [(Kind::GRevLex, "grevlex"), (Kind::Lex, "lex"), (Kind::Quotient, "quotient")] {
                // Lex is harder, so it gets the next size down.
                let mut inputs = Inputs::new(field, field.ease.saturating_sub(usize::from(kind == Kind::Lex)), seed);
                let problem = pose(&mut inputs);
                if kind != Kind::Quotient || problem.allows_quotients {
                    let relation = (kind == Kind::Quotient).then(|| inputs.form(problem.variables, 2));
                    jobs.push(job(format!("{function} {} {word}", field.name), field, kind, &problem, relation));
                }
            }
        }
    }
    jobs
}

fn job(name: String, field: &Field, kind: Kind, problem: &Problem, relation: Option<String>) -> Job {
    let variables = (1..=problem.variables).map(|i| format!("x{i}")).collect::<Vec<String>>().join(",");
    let (order, singular_order) = if kind == Kind::Lex { ("Lex", "lp") } else { ("GRevLex", "dp") };
    let mut script = format!("K = {};\nR = K[{variables}, MonomialOrder => {order}];\n", field.script);
    let mut singular = format!(
        "LIB \"primdec.lib\"; option(redSB);\nring S = {}, ({variables}), {singular_order}; {}\n",
        field.singular.unwrap_or_default(),
        field.minimal_polynomial,
    );
    if let Some(relation) = relation {
        script += &format!("R = R/ideal({relation});\n");
        singular += &format!("qring R = std({relation});\n");
    }
    for (list, polynomials) in ["I", "J"].into_iter().zip(&problem.ideals) {
        script += &format!("{list} = ideal({});\n", polynomials.join(",\n"));
        singular += &format!("ideal {list} = {};\n", polynomials.join(",\n"));
    }
    let twin = field.singular.and(problem.singular.as_ref()).map(|work| format!("{singular}{work}\nquit;\n"));
    Job { name, script: format!("{script}{}\n", problem.script), singular: twin }
}
