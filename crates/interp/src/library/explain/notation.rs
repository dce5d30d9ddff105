//! How working writes polynomials, names them, and names new variables, without ever clashing with the user's.

use std::borrow::Borrow;

use gbs_kernel::poly::{Block, MonomialOrder};
use gbs_syntax::Name;

use super::Working;
use super::working::literal;
use crate::prelude::*;
use crate::value::Monoid;

/// A polynomial of more characters than this is cut to about half as many.
const LONGEST_POLYNOMIAL: usize = 200;

impl Working {
    /// The polynomial, to be put between dollar signs.
    pub(crate) fn polynomial(&self, ring: &Ring, f: &Polynomial) -> String {
        let start = |count: usize| {
            let mut text = Text::new(Style::Display);
            text.polynomial(ring, &ring.kernel().from_terms(f.terms().take(count)));
            literal(&text.finish())
        };
        if self.is_verbose() || f.len() <= 2 || start(LONGEST_POLYNOMIAL).len() <= LONGEST_POLYNOMIAL {
            return start(f.len());
        }
        let count = 1 + (2..f.len() - 1).take_while(|&count| start(count).len() <= LONGEST_POLYNOMIAL / 2).count();
        format!("{}$ + [{} more terms]$", start(count), f.len() - count)
    }

    /// The polynomial between dollar signs.
    pub(crate) fn math(&self, ring: &Ring, f: &Polynomial) -> String {
        format!("${}$", self.polynomial(ring, f))
    }

    /// A table of polynomials.
    pub(crate) fn tabulate<F: Borrow<Polynomial>, const COLUMNS: usize>(
        &mut self,
        ring: &Ring,
        headings: [&str; COLUMNS],
        rows: impl IntoIterator<Item = [F; COLUMNS]>,
    ) {
        let rows = rows.into_iter().map(|row| row.map(|f| self.math(ring, f.borrow())).to_vec()).collect();
        self.table(&headings, rows);
    }

    /// The polynomial as the base of a power.
    pub(crate) fn base(&self, ring: &Ring, f: &Polynomial) -> String {
        let text = self.polynomial(ring, f);
        if text.chars().all(char::is_alphanumeric) { text } else { format!("({text})") }
    }

    /// The polynomial as a factor of a product.
    pub(crate) fn factor(&self, ring: &Ring, f: &Polynomial) -> String {
        let text = self.polynomial(ring, f);
        if text.starts_with('-') || f.len() > 1 || text.contains(' ') { format!("({text})") } else { text }
    }

    /// Polynomials in running text, each between its own dollar signs.
    pub(crate) fn list(&self, ring: &Ring, polynomials: &[Polynomial]) -> String {
        self.series(polynomials.iter().map(|f| self.polynomial(ring, f)).collect())
    }

    /// Pieces of mathematics in running text.
    pub(crate) fn series(&self, items: Vec<String>) -> String {
        let shown = if self.is_verbose() || items.len() <= 40 { items.len() } else { 30 };
        let text = items[..shown].iter().map(|item| format!("${item}$")).collect::<Vec<_>>().join(", ");
        match items.len() - shown {
            0 if items.is_empty() => "none".to_owned(),
            0 => text,
            more => format!("{text} and {more} more"),
        }
    }

    /// Shows the polynomials, one to a line.
    pub(crate) fn displayed(&mut self, ring: &Ring, polynomials: &[Polynomial]) {
        let lines: Vec<_> = polynomials.iter().map(|f| self.math(ring, f)).collect();
        self.formulas(lines);
    }

    /// Shows the polynomials under names such as g1 and g2, and gives those.
    pub(crate) fn labelled(&mut self, ring: &Ring, letter: char, polynomials: &[Polynomial]) -> Vec<String> {
        let labels = labels(ring, letter, polynomials.len());
        let lines: Vec<_> =
            labels.iter().zip(polynomials).map(|(l, f)| format!("${l} = {}$", self.polynomial(ring, f))).collect();
        self.formulas(lines);
        labels
    }

    /// `a*f1 + b*f2 + r`. A long sum leaves out its zeros.
    pub(crate) fn combination(
        &self,
        ring: &Ring,
        factors: &[Polynomial],
        labels: &[String],
        rest: &Polynomial,
    ) -> String {
        let products = factors.iter().zip(labels).filter(|(factor, _)| labels.len() <= 3 || !factor.is_zero());
        let mut terms: Vec<_> =
            products.map(|(factor, label)| format!("{}*{label}", self.factor(ring, factor))).collect();
        terms.extend((!rest.is_zero() || terms.is_empty()).then(|| self.factor(ring, rest)));
        terms.join(" + ")
    }

    /// Such as "Lex order, x > y".
    pub(crate) fn order(&self, ring: &Ring) -> String {
        let is_plain = |weights: &[i64]| weights.len() == ring.variables().len() && weights.iter().all(|&w| w == 1);
        let name = match ring.kernel().order().blocks() {
            [Block::Lex(_)] => "Lex",
            [Block::GRevLex(degrees)] if is_plain(degrees) => "GRevLex",
            [Block::Weights(weights), Block::Lex(_)] if is_plain(weights) => "GLex",
            _ => return format!("the order of {}", literal(&ring.definition(Style::Display))),
        };
        match &names(ring)[..] {
            [] | [_] => format!("{name} order"),
            [first, second, .., last] if ring.variables().len() > 10 => {
                format!("{name} order, ${first} > {second}$ > ... > ${last}$")
            }
            all => format!("{name} order, ${}$", all.join(" > ")),
        }
    }

    /// Says that the relations of a quotient ring count among the generators, if there are any.
    pub(crate) fn mention_relations(&mut self, ring: &Ring) {
        if let Some(relations) = ring.relations().and_then(|relations| relations.known_basis()) {
            self.say(format!(
                "This is a quotient ring, so its relations join the generators: {}.",
                self.list(ring, relations)
            ));
        }
    }
}

/// The names of the kernel's variables.
pub(crate) fn names(ring: &Ring) -> Vec<String> {
    ring.variables().iter().map(|variable| literal(variable.name())).collect()
}

/// The names of all generators, the parameters of the coefficients among them.
pub(crate) fn taken_names(ring: &Ring) -> Vec<String> {
    ring.all_generators().iter().map(|(variable, _)| literal(variable.name())).collect()
}

/// The letter with the numbers from 1, and with as many primes as keep it apart from the ring's variables.
pub(crate) fn labels(ring: &Ring, letter: char, count: usize) -> Vec<String> {
    let (taken, mut stem) = (taken_names(ring), letter.to_string());
    while taken.iter().any(|name| name.strip_prefix(&stem).is_some_and(|number| number.parse::<u64>().is_ok())) {
        stem.push('\'');
    }
    (1..=count).map(|number| format!("{stem}{number}")).collect()
}

/// "the reduced Gröbner basis", which in the textbook is monic.
pub(crate) fn reduced_basis_in_words(basis: &[Polynomial]) -> &'static str {
    match basis.iter().all(|f| f.leading_coefficient().is_one()) {
        true => "the reduced Gröbner basis",
        false => "the reduced Gröbner basis, with denominators cleared,",
    }
}

/// The first of these letters that is not taken, or else the first with primes.
pub(crate) fn fresh_name(taken: &[String], letters: &str) -> String {
    let candidates =
        (0..).flat_map(|primes| letters.chars().map(move |letter| format!("{letter}{}", "'".repeat(primes))));
    candidates.into_iter().find(|name| !taken.contains(name)).unwrap_or_default()
}

/// A ring to show working in, over the coefficient field of `like`, or QQ in place of ZZ. It binds no names.
pub(crate) fn auxiliary_ring(like: &Ring, names: &[String], order: MonomialOrder) -> Result<Ring> {
    let variables = names.iter().map(|name| Variable::new(Symbol::new(Name::new(name), None))).collect();
    let field = if like.domain().is_field() { like.ground().clone() } else { Ring::rationals() };
    Ring::polynomials(&field, Monoid::new(variables, order))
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
