//! The working of solving: a Lex basis, the factors of its eliminant, and back-substitution.

use gbs_kernel::field::Domain;
use gbs_kernel::poly::MonomialOrder;
use gbs_kernel::solve::{self, Algebraic, Wanted};
use gbs_kernel::{Watch, factor, ideal};

use super::Working;
use super::notation::{auxiliary_ring, names};
use crate::library::algebraic::{DEFAULT_DIGITS, Manner};
use crate::library::solve::{Equations, system_of};
use crate::prelude::*;

const MOST_SOLUTIONS: u32 = 100;

/// The values of the last variables, from the very last.
type Partial = Vec<Algebraic>;

/// A system in Lex order over a field.
struct Triangular<'a> {
    ring: Ring,
    ideal: ideal::Ideal,
    labels: Vec<String>,
    watch: &'a Watch,
}

impl<'a> Triangular<'a> {
    /// Shows the basis and the factors of the eliminant; `None` if that settles the matter.
    fn open(working: &mut Working, given: &Ideal, watch: &'a Watch) -> Result<Option<Self>> {
        let count = given.ring().variables().len();
        let ring = auxiliary_ring(given.ring(), &names(given.ring()), MonomialOrder::lex(count))?;
        let ideal = given.kernel().reordered(ring.kernel());
        let basis = ideal.basis(watch)?;
        working.mention_relations(given.ring());
        if count == 0 || basis[0].is_constant() {
            working.say(match basis.is_empty() {
                true => "There are no unknowns and no conditions, so the empty substitution is the one solution.",
                false => "The reduced Gröbner basis is $1$. So the equations imply $1 = 0$, and have no solution.",
            });
            return Ok(None);
        }
        working.say(format!(
            "In {}, the reduced Gröbner basis has the same solutions as the equations:",
            working.order(&ring)
        ));
        let labels = working.labelled(&ring, 'g', basis);
        let factors = factor::factor(ring.kernel(), &basis[0], watch)?.factors;
        let power = |(f, exponent): &(Polynomial, u32)| match exponent {
            1 => working.factor(&ring, f),
            _ => format!("{}^{exponent}", working.factor(&ring, f)),
        };
        let shape = match &factors[..] {
            [(_, 1)] => "It is irreducible.".to_owned(),
            _ => format!("It factors as ${}$.", factors.iter().map(power).collect::<Vec<_>>().join("*")),
        };
        working.say(format!("The eliminant ${}$ involves only ${}$. {shape}", labels[0], names(&ring)[count - 1]));
        Ok(Some(Triangular { ring, ideal, labels, watch }))
    }

    /// The elements of the basis whose first variable is this one, with their labels.
    fn level(&self, variable: usize) -> Result<Vec<(&Polynomial, &String)>> {
        let elements = self.ideal.basis(self.watch)?.iter().zip(&self.labels);
        Ok(elements.filter(|(f, _)| self.ring.kernel().support(f)[0] == variable).collect())
    }

    /// Shows one step. A row has the values so far, what the basis becomes, and the values of `variable`.
    fn show_step(&self, working: &mut Working, variable: usize, rows: Vec<Vec<String>>) -> Result<()> {
        let (name, labels) = (&names(&self.ring)[variable], self.level(variable)?);
        let labels = working.series(labels.into_iter().map(|(_, label)| label.clone()).collect());
        if !rows.is_empty() {
            working.say(format!("Substitute each partial solution into {labels}, and solve for ${name}$."));
            working.table(&["partial solution", "equations left", &format!("${name}$")], rows);
        }
        Ok(())
    }

    fn assignments(&self, values: impl Iterator<Item = String>) -> String {
        let mut rules: Vec<String> =
            names(&self.ring).iter().rev().zip(values).map(|(x, a)| format!("${x} = {a}$")).collect();
        rules.reverse();
        rules.join(", ")
    }

    fn over_rationals(&self, working: &mut Working, given: &Ideal, wanted: Wanted, digits: u32) -> Result<()> {
        let (watch, last) = (self.watch, self.ring.variables().len() - 1);
        let text =
            |number: &Algebraic| Manner { digits, ..Manner::plain(watch) }.value(number.clone()).styled(Style::Display);
        let system = system_of(given);
        let points: Vec<Partial> = solve::solve(&system, Wanted::Complex, false, watch)?
            .into_iter()
            .map(|point| point.coordinates.into_iter().rev().collect())
            .collect();
        // Each partial solution comes with the solutions that it leads to.
        let mut groups: Vec<Vec<&Partial>> = vec![points.iter().collect()];
        for depth in 0..=last {
            let (mut rows, mut next) = (Vec::new(), Vec::new());
            for group in groups {
                let partial = &group[0][..depth];
                let branches = self.branches(group, depth)?;
                if depth == 0 {
                    rows = self.roots_by_factor(working, &branches, wanted, &text)?;
                } else {
                    let (known, equations) =
                        (self.assignments(partial.iter().map(text)), self.specialised(partial, &text)?);
                    let values: Vec<&Algebraic> = branches.iter().map(|branch| &branch[0][depth]).collect();
                    rows.push(vec![
                        known,
                        equations,
                        self.verdict(working, &values, wanted, &text, "does not extend")?,
                    ]);
                }
                for branch in branches {
                    next.extend(is_wanted(&branch[0][depth], wanted, watch)?.then_some(branch));
                }
            }
            match depth {
                0 => working.table(&["factor", &format!("${}$", names(&self.ring)[last])], rows),
                _ => self.show_step(working, last - depth, rows)?,
            }
            groups = next;
        }
        Ok(())
    }

    /// Sorts points by one coordinate, and groups those that share it.
    fn branches<'p>(&self, points: Vec<&'p Partial>, depth: usize) -> Result<Vec<Vec<&'p Partial>>> {
        let mut branches: Vec<Vec<&Partial>> = Vec::new();
        for point in points {
            let order = |branch: &Vec<&Partial>| {
                branch[0][depth].compare(&point[depth], self.watch).unwrap_or_else(|error| error.unwind())
            };
            match branches.binary_search_by(order) {
                Ok(place) => branches[place].push(point),
                Err(place) => branches.insert(place, vec![point]),
            }
        }
        Ok(branches)
    }

    fn roots_by_factor(
        &self,
        working: &Working,
        branches: &[Vec<&Partial>],
        wanted: Wanted,
        text: Shown,
    ) -> Result<Vec<Vec<String>>> {
        let mut rows = Vec::new();
        for (f, _) in factor::factor(self.ring.kernel(), &self.ideal.basis(self.watch)?[0], self.watch)?.factors {
            let mut roots = Vec::new();
            for root in branches.iter().map(|branch| &branch[0][0]) {
                roots.extend(is_zero(&self.value(&f, std::slice::from_ref(root))?).then_some(root));
            }
            rows.push(vec![
                format!("${}$", working.polynomial(&self.ring, &f)),
                self.verdict(working, &roots, wanted, text, "none")?,
            ]);
        }
        Ok(rows)
    }

    /// The values that count, and why the others do not.
    fn verdict(
        &self,
        working: &Working,
        values: &[&Algebraic],
        wanted: Wanted,
        text: Shown,
        failure: &str,
    ) -> Result<String> {
        let (mut kept, mut dropped) = (Vec::new(), Vec::new());
        for value in values {
            if is_wanted(value, wanted, self.watch)? { &mut kept } else { &mut dropped }.push(text(value));
        }
        let kind = if wanted == Wanted::Real { "real" } else { "rational" };
        let reason = match dropped.len() {
            0 => return Ok(working.series(kept)),
            1 => format!("{} is not {kind}", working.series(dropped)),
            2 if dropped[0].len() <= 24 => format!("{} are not {kind}", working.series(dropped)),
            count => format!("{count} roots are not {kind}"),
        };
        Ok(if kept.is_empty() { format!("{failure}: {reason}") } else { format!("{}; {reason}", working.series(kept)) })
    }

    fn value(&self, f: &Polynomial, partial: &[Algebraic]) -> Result<Algebraic> {
        let unset = vec![Rational::ZERO.into(); self.ring.variables().len() - partial.len()];
        Ok(Algebraic::evaluate(
            f,
            &unset.into_iter().chain(partial.iter().rev().cloned()).collect::<Vec<_>>(),
            self.watch,
        )?)
    }

    /// What the next elements of the basis become at a partial solution, leaving out those that vanish.
    fn specialised(&self, partial: &[Algebraic], text: Shown) -> Result<String> {
        let variable = self.ring.variables().len() - 1 - partial.len();
        let mut equations = Vec::new();
        for (f, _) in self.level(variable)? {
            let coefficients = self.ring.kernel().descending_coefficients(f, variable, self.watch)?;
            let mut side = String::new();
            for (power, coefficient) in coefficients.iter().rev().enumerate().rev() {
                side += &summand(
                    &text(&self.value(coefficient, partial)?),
                    &names(&self.ring)[variable],
                    power,
                    side.is_empty(),
                );
            }
            equations.extend((!side.is_empty()).then(|| format!("${side} = 0$")));
        }
        Ok(equations.join(", "))
    }

    fn within_field(&self, working: &mut Working) -> Result<()> {
        let (kernel, count) = (self.ring.kernel(), self.ring.variables().len());
        let mut partials: Vec<Vec<Polynomial>> = vec![Vec::new()];
        for variable in (0..count).rev() {
            let (mut rows, mut next) = (Vec::new(), Vec::new());
            for partial in partials {
                let images: Vec<_> =
                    (0..=variable).map(|v| kernel.variable(v)).chain(partial.iter().rev().cloned()).collect();
                let (mut equations, mut common) = (Vec::new(), Polynomial::ZERO);
                for (f, _) in self.level(variable)? {
                    let f = kernel.substitute(f, &images, self.watch)?;
                    common = factor::gcd(kernel, &common, &f, self.watch)?;
                    equations.extend((!f.is_zero()).then(|| format!("{} = 0", working.polynomial(&self.ring, &f))));
                }
                let roots: Vec<_> = solve::roots_in_field(kernel, &common, self.watch)?
                    .into_iter()
                    .map(|root| kernel.constant(root))
                    .collect();
                let known = self.assignments(partial.iter().map(|value| working.polynomial(&self.ring, value)));
                if partial.is_empty() {
                    working.say(format!(
                        "Its linear factors give its roots in the field: {}.",
                        working.list(&self.ring, &roots)
                    ));
                } else {
                    let found = if roots.is_empty() {
                        "does not extend: no root in the field".to_owned()
                    } else {
                        working.list(&self.ring, &roots)
                    };
                    rows.push(vec![known, working.series(equations), found]);
                }
                next.extend(roots.into_iter().map(|root| [&partial[..], &[root]].concat()));
            }
            self.show_step(working, variable, rows)?;
            partials = next;
        }
        Ok(())
    }
}

type Shown<'a> = &'a dyn Fn(&Algebraic) -> String;

fn is_zero(number: &Algebraic) -> bool {
    number.as_rational().is_some_and(Rational::is_zero)
}

fn is_wanted(number: &Algebraic, wanted: Wanted, watch: &Watch) -> Result<bool> {
    Ok(match wanted {
        Wanted::Complex => true,
        Wanted::Real => number.is_real(watch)?,
        Wanted::Rational => number.as_rational().is_some(),
    })
}

/// A term with the sign that joins it to those before; nothing for zero.
pub(super) fn summand(coefficient: &str, variable: &str, power: usize, is_first: bool) -> String {
    let is_sum = coefficient.contains(' ') && power > 0;
    let (is_negative, size) =
        coefficient.strip_prefix('-').filter(|_| !is_sum).map_or((false, coefficient), |size| (true, size));
    let monomial = if power == 1 { variable.to_owned() } else { format!("{variable}^{power}") };
    let term = match size {
        "0" => return String::new(),
        _ if power == 0 => size.to_owned(),
        "1" => monomial,
        _ if is_sum => format!("({size})*{monomial}"),
        _ => format!("{size}*{monomial}"),
    };
    [[" + ", " - "], ["", "-"]][usize::from(is_first)][usize::from(is_negative)].to_owned() + &term
}

fn explain(cx: &Session, equations: &Equations, wanted: Wanted, digits: u32) -> Result<Working> {
    let (given, mut working) = (equations.ideal()?, Working::new(cx));
    if !working.is_verbose() && system_of(&given).degree(cx.watch())? > MOST_SOLUTIONS.into() {
        working.say(format!(
            "With more than {MOST_SOLUTIONS} solutions, counting multiplicities, a Lex basis is too long to read, \
             and none was needed. Verbose => true shows it, and the back-substitution, all the same."
        ));
        return Ok(working);
    }
    let Some(system) = Triangular::open(&mut working, &given, cx.watch())? else { return Ok(working) };
    if *system.ring.domain() == Domain::Rationals {
        system.over_rationals(&mut working, &given, wanted, digits)?;
    } else {
        system.within_field(&mut working)?;
    }
    if wanted == Wanted::Complex && system.ring.variables().len() > 1 {
        working.say(
            "Every partial solution extends, as the Extension Theorem promises: a power of each variable leads an \
             element of the basis.",
        );
    }
    let kind = match wanted {
        Wanted::Complex => "",
        Wanted::Real => "real ",
        Wanted::Rational => "rational ",
    };
    working.say(match cx.explained().as_items().map_or(0, <[Value]>::len) {
        0 => format!("So there is no {kind}solution."),
        1 => format!("So there is one {kind}solution."),
        count => format!("So there are {count} {kind}solutions."),
    });
    Ok(working)
}

builtin! {
    fn "explain solve"(cx, equations: Equations; Digits: u32 = DEFAULT_DIGITS) -> Working {
        explain(cx, &equations, Wanted::Complex, Digits)?
    }
    fn "explain realSolutions"(cx, equations: Equations; Digits: u32 = DEFAULT_DIGITS) -> Working {
        explain(cx, &equations, Wanted::Real, Digits)?
    }
    fn "explain rationalSolutions"(cx, equations: Equations) -> Working {
        explain(cx, &equations, Wanted::Rational, DEFAULT_DIGITS)?
    }
}
