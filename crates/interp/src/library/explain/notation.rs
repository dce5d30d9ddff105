//! How working writes polynomials, names them, and names new variables, without ever clashing with the user's.

use std::borrow::Borrow;

use gbs_kernel::poly::Block;

use super::Working;
use crate::prelude::*;

/// A polynomial of more characters than this is cut to about half as many.
const LONGEST_POLYNOMIAL: usize = 200;

impl Working {
    pub(crate) fn polynomial(&self, ring: &Ring, f: &Polynomial) -> Markup {
        let start = |count: usize| ring.markup_of(&ring.kernel().from_terms(f.terms().take(count)));
        let fits = |count: usize, length: usize| start(count).size_within(length).is_some();
        if self.is_verbose || f.len() <= 2 || must_stop() || fits(LONGEST_POLYNOMIAL, LONGEST_POLYNOMIAL) {
            return ring.markup_of(f);
        }
        let count = 1 + (2..f.len() - 1).take_while(|&count| fits(count, LONGEST_POLYNOMIAL / 2)).count();
        words!("{} + [{} more terms]", start(count), (f.len() - count).to_string())
    }

    /// A table of polynomials.
    pub(crate) fn tabulate<F: Borrow<Polynomial>, const COLUMNS: usize>(
        &mut self,
        ring: &Ring,
        headings: [&str; COLUMNS],
        rows: impl IntoIterator<Item = [F; COLUMNS]>,
    ) {
        let rows = rows.into_iter().map(|row| row.map(|f| self.polynomial(ring, f.borrow())).to_vec()).collect();
        self.table(headings, rows);
    }

    /// The polynomial as a factor of a product.
    pub(crate) fn factor(&self, ring: &Ring, f: &Polynomial) -> Markup {
        self.polynomial(ring, f).bracketed_if(f.len() > 1 || ring.markup_of(f).is_loose())
    }

    /// Polynomials in running text.
    pub(crate) fn list(&self, ring: &Ring, polynomials: &[Polynomial]) -> Markup {
        self.series(polynomials.iter().map(|f| self.polynomial(ring, f)).collect())
    }

    /// Formulas in running text.
    pub(crate) fn series(&self, items: Vec<Markup>) -> Markup {
        let shown = if self.is_verbose || items.len() <= 40 { items.len() } else { 30 };
        match items.len() - shown {
            0 if items.is_empty() => "none".into(),
            0 => with_commas(items),
            more => words!("{} and {} more", with_commas(items.into_iter().take(shown)), more.to_string()),
        }
    }

    /// Shows the polynomials, one to a line.
    pub(crate) fn displayed(&mut self, ring: &Ring, polynomials: &[Polynomial]) {
        self.formulas(Vec::from_iter(polynomials.iter().map(|f| self.polynomial(ring, f))));
    }

    /// Shows the polynomials under names such as g1 and g2, and gives those.
    pub(crate) fn labelled(&mut self, ring: &Ring, letter: char, polynomials: &[Polynomial]) -> Vec<Markup> {
        let labels = labels(ring, letter, polynomials.len());
        let line = |(label, f): (&Markup, _)| words!("${} = {}$", label, self.polynomial(ring, f));
        self.formulas(labels.iter().zip(polynomials).map(line).collect::<Vec<_>>());
        labels
    }

    /// `a*f1 + b*f2 + r`. A long sum leaves out its zeros.
    pub fn combination(&self, ring: &Ring, factors: &[Polynomial], labels: &[Markup], rest: &Polynomial) -> Markup {
        let products = factors.iter().zip(labels).filter(|(factor, _)| labels.len() <= 3 || !factor.is_zero());
        let products = products.map(|(factor, label)| Markup::product([self.factor(ring, factor), label.clone()]));
        Markup::sum(products.chain((!rest.is_zero()).then(|| self.factor(ring, rest))), true)
    }

    /// Such as "Lex order, x > y".
    pub(crate) fn order(&self, ring: &Ring) -> Markup {
        let is_plain = |weights: &[i64]| weights.len() == ring.variables().len() && weights.iter().all(|&w| w == 1);
        let name = match ring.kernel().order().blocks() {
            [Block::Lex(_)] => "Lex",
            [Block::GRevLex(degrees)] if is_plain(degrees) => "GRevLex",
            [Block::Weights(weights), Block::Lex(_)] if is_plain(weights) => "GLex",
            _ => return words!("the order of {}", ring.definition(Style::Display).one_line()),
        };
        let descending = |names: &[Markup]| Markup::infix(" > ", names.to_vec());
        match &names(ring)[..] {
            [] | [_] => words!("{} order", name),
            all @ [.., last] if all.len() > 10 => words!("{} order, {} > ... > {}", name, descending(&all[..2]), last),
            all => words!("{} order, {}", name, descending(all)),
        }
    }

    /// Says that the relations of a quotient ring count among the generators, if there are any.
    pub(crate) fn mention_relations(&mut self, ring: &Ring) {
        if let Some(relations) = ring.relations().and_then(|relations| relations.known_basis()) {
            let relations = self.list(ring, relations);
            self.say(words!("This is a quotient ring, so its relations join the generators: {}.", relations));
        }
    }
}

pub(super) fn with_commas(items: impl IntoIterator<Item = Markup>) -> Markup {
    Markup::line(items.into_iter().flat_map(|item| [", ".into(), item]).skip(1))
}

/// The names of the kernel's variables.
pub(crate) fn names(ring: &Ring) -> Vec<Markup> {
    ring.variables().iter().map(Variable::markup).collect()
}

/// The names of all generators, the parameters of the coefficients among them.
pub(crate) fn taken_names(ring: &Ring) -> Vec<String> {
    ring.all_generators().iter().map(|(variable, _)| variable.name().to_owned()).collect()
}

/// A variable that is none of the user's, whatever its name.
pub(super) fn unbound(name: &str) -> Variable {
    Variable::new(Symbol::new(Name::new(name), None))
}

pub(super) fn numbered(stem: &str, count: usize) -> Vec<Variable> {
    (1..=count).map(|number| unbound(&format!("{stem}{number}"))).collect()
}

/// The letter with the numbers from 1, and with as many primes as keep it apart from the ring's variables.
pub(crate) fn labels(ring: &Ring, letter: char, count: usize) -> Vec<Markup> {
    let (taken, mut stem) = (taken_names(ring), letter.to_string());
    while taken.iter().any(|name| name.strip_prefix(&stem).is_some_and(|number| number.parse::<u64>().is_ok())) {
        stem.push('\'');
    }
    numbered(&stem, count).iter().map(Variable::markup).collect()
}

/// "the reduced Gröbner basis", which in the textbook is monic.
pub(crate) fn reduced_basis_in_words(basis: &[Polynomial]) -> &'static str {
    let is_monic = basis.iter().all(|f| f.leading_coefficient().is_one());
    if is_monic { "the reduced Gröbner basis" } else { "the reduced Gröbner basis, with denominators cleared," }
}

/// The first of these letters that is not taken, or else the first with primes.
pub(crate) fn fresh_variable(taken: &[String], letters: &str) -> Variable {
    let mut candidates =
        (0..).flat_map(|primes| letters.chars().map(move |letter| format!("{letter}{}", "'".repeat(primes))));
    unbound(&candidates.find(|name| !taken.contains(name)).unwrap_or_default())
}

/// A ring to show working in, over the coefficient field of `like`, or QQ in place of ZZ. It binds no names.
pub(crate) fn auxiliary_ring(like: &Ring, variables: Vec<Variable>, order: fn(usize) -> MonomialOrder) -> Result<Ring> {
    let field = if like.domain().is_field() { like.ground().clone() } else { Ring::rationals() };
    let order = order(variables.len());
    Ring::polynomials(&field, Monoid::new(variables, order))
}

/// A number times a power of a variable, as a term of a sum.
pub(super) fn summand(coefficient: Markup, variable: &Variable, power: usize) -> Markup {
    coefficient.times((power > 0).then(|| variable.markup().raised(power)), Shape::Sum)
}
