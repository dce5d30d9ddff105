//! The working of solving: a Lex basis, the factors of its eliminant, and back-substitution.

use gbs_kernel::field::Domain;
use gbs_kernel::poly::MonomialOrder;
use gbs_kernel::solve::{self, Wanted};
use gbs_kernel::{Watch, factor, ideal};

use super::Working;
use super::notation::{auxiliary_ring, names, reduced_basis_in_words, with_commas};
use crate::library::solving::algebraic::DEFAULT_DIGITS;
use crate::library::solving::equations::{Equations, System};
use crate::library::solving::solve::system_of;
use crate::prelude::*;

const MOST_SOLUTIONS: u32 = 100;

/// A system in Lex order over a field.
pub(super) struct Triangular<'a> {
    pub ring: Ring,
    pub ideal: ideal::Ideal,
    labels: Vec<Markup>,
    pub watch: &'a Watch,
}

impl<'a> Triangular<'a> {
    /// Shows the basis and the factors of the eliminant; `None` if that settles the matter.
    fn open(working: &mut Working, given: &Ideal, watch: &'a Watch) -> Result<Option<Self>> {
        let count = given.ring().variables().len();
        let ring = auxiliary_ring(given.ring(), given.ring().variables().to_vec(), MonomialOrder::lex)?;
        let ideal = given.kernel().reordered(ring.kernel());
        let basis = ideal.basis(watch)?;
        working.mention_relations(given.ring());
        if count == 0 || basis[0].is_constant() {
            working.say(match basis.is_empty() {
                true => {
                    "There are no unknowns and no conditions, so the empty substitution is the one solution.".into()
                }
                false => {
                    words!("The reduced Gröbner basis is $1$. So the equations imply $1 = 0$, and have no solution.")
                }
            });
            return Ok(None);
        }
        working.say(words!(
            "In {}, {} has the same solutions as the equations:",
            working.order(&ring),
            reduced_basis_in_words(basis)
        ));
        let labels = working.labelled(&ring, 'g', basis);
        let factors = factor::factor(ring.kernel(), &basis[0], watch)?.factors;
        let power = |(f, exponent): &(Polynomial, u32)| working.factor(&ring, f).raised(*exponent);
        let shape = match &factors[..] {
            [(_, 1)] => "It is irreducible.".into(),
            _ => words!("It factors as {}.", Markup::product(factors.iter().map(power))),
        };
        working.say(words!("The eliminant {} involves only {}. {}", labels[0], names(&ring)[count - 1], shape));
        Ok(Some(Triangular { ring, ideal, labels, watch }))
    }

    /// The elements of the basis whose first variable is this one, with their labels.
    pub(super) fn level(&self, variable: usize) -> Result<Vec<(&Polynomial, &Markup)>> {
        let elements = self.ideal.basis(self.watch)?.iter().zip(&self.labels);
        Ok(elements.filter(|(f, _)| self.ring.kernel().support(f)[0] == variable).collect())
    }

    /// Shows one step. A row has the values so far, what the basis becomes, and the values of `variable`.
    pub(super) fn show_step(&self, working: &mut Working, variable: usize, rows: Vec<Vec<Markup>>) -> Result<()> {
        let (name, labels) = (&names(&self.ring)[variable], self.level(variable)?);
        let labels = working.series(labels.into_iter().map(|(_, label)| label.clone()).collect());
        if !rows.is_empty() {
            working.say(words!("Substitute each partial solution into {}, and solve for {}.", labels, name));
            working.table(["partial solution".into(), "equations left".into(), name.clone()], rows);
        }
        Ok(())
    }

    pub(super) fn assignments(&self, values: impl Iterator<Item = Markup>) -> Markup {
        let rules: Vec<_> =
            names(&self.ring).iter().rev().zip(values).map(|(x, a)| words!("${} = {}$", x, a)).collect();
        with_commas(rules.into_iter().rev())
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
                    equations.extend((!f.is_zero()).then(|| words!("${} = 0$", working.polynomial(&self.ring, &f))));
                }
                let roots: Vec<_> = solve::roots_in_field(kernel, &common, self.watch)?
                    .into_iter()
                    .map(|root| kernel.constant(root))
                    .collect();
                let known = self.assignments(partial.iter().map(|value| working.polynomial(&self.ring, value)));
                if partial.is_empty() {
                    working.say(words!(
                        "Its linear factors give its roots in the field: {}.",
                        working.list(&self.ring, &roots)
                    ));
                } else {
                    let found = if roots.is_empty() {
                        "does not extend: no root in the field".into()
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

fn explain(cx: &Interpreter, equations: &Equations, wanted: Wanted, digits: u32) -> Result<Working> {
    let (System { ideal: given, denominators, .. }, mut working) =
        (equations.system(cx.watch(), &drop)?, Working::new(cx));
    if !denominators.is_empty() {
        working.say("The denominators are cleared, and saturating by them takes away the points where they vanish.");
    }
    if system_of(&given).dimension(cx.watch())? > Some(0) {
        working.say("Some variables are free. The field is finite, so each of its elements is tried for them in turn.");
        return Ok(working);
    }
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
