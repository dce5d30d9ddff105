//! Betti tables. To a user each is a hash table, from a place, a degree and its weight to a number.

use gbs_kernel::homology::BettiTally;
use gbs_kernel::module::{BettiTable, HilbertPolynomial};

use super::values::Complex;
use crate::library::hilbert::series::HilbertSeries;
use crate::library::matrices::linear_algebra::rank_value;
use crate::prelude::*;
use crate::value::betti_tally;

struct Betti(BettiTally);

parameter!(Betti, "BettiTally", breadth = 0.5, |value| {
    betti_tally(value.as_object::<Table>().filter(|table| table.kind == TableKind::Betti)?).map(Betti)
});

/// A table, or the one of a complex.
struct Tallied(BettiTally);

parameter!(Tallied, "BettiTally or Complex", breadth = 1.5, |value| {
    value.as_object::<Complex>().map(|it| it.tally()).or_else(|| Some(Betti::accept(value)?.0)).map(Tallied)
});

/// What has a matrix of generators.
struct Generators<'a>(&'a Value);

parameter!(Generators<'a>, "Ideal or GroebnerBasis", breadth = 2.5, |value| {
    (value.as_object::<Ideal>().is_some() || value.class_name() == GroebnerBasis::CLASS).then_some(Generators(value))
});

pub(crate) fn table(tally: &BettiTally) -> Table {
    let entries = tally.entries().map(|(key, count)| (key.clone().into(), rank_value(count.clone())));
    Table::new(TableKind::Betti, entries.collect())
}

pub(super) fn regularity_value(regularity: Option<Integer>) -> Value {
    regularity.map_or(Infinity::Negative.into(), Value::from)
}

pub(super) fn weighed(tally: BettiTally, weights: Option<Vec<i64>>) -> BettiTally {
    weights.map(|weights| tally.weighed(&weights)).unwrap_or(tally)
}

fn of_matrix(ring: &Ring, matrix: &GradedMatrix, weights: Option<Vec<i64>>) -> Table {
    let betti = BettiTable::of_degrees([(0, matrix.target_degrees()), (1, matrix.source_degrees())]);
    table(&BettiTally::new(&betti, &weights.or(ring.heft()).unwrap_or_default()))
}

fn multiple(factor: &Rational, tally: &BettiTally) -> Table {
    table(&BettiTally::default().plus_multiple(factor, tally))
}

builtin! {
    fn "+"(_, A: Betti, B: Betti) -> Table { table(&A.0.plus_multiple(&Rational::ONE, &B.0)) }
    fn "++"(_, A: Betti, B: Betti) -> Table { table(&A.0.plus_multiple(&Rational::ONE, &B.0)) }
    fn "-"(_, A: Betti, B: Betti) -> Table { table(&A.0.plus_multiple(&-Rational::ONE, &B.0)) }
    fn "-"(_, B: Betti) -> Table { multiple(&-Rational::ONE, &B.0) }
    fn "*"(_, c: Rational, B: Betti) -> Table { multiple(&c, &B.0) }
    fn "**"(cx, A: Betti, B: Betti) -> Table { table(&A.0.tensor(&B.0, cx.watch())?) }
    fn "=="(_, A: Betti, B: Betti) -> bool { A.0 == B.0 }
    fn " "(_, B: Betti, n: &Integer) -> Table { table(&B.0.moved(&|(i, d, w)| Some((i, d, w - n)))) }
    fn " "(cx, B: Betti, shift: Bracketed) -> Table {
        let n: Integer = cx.read_as("one integer in the brackets", &Value::from_arguments(shift.0))?;
        table(&B.0.moved(&|(i, d, w)| Some((i - &n, d, w))))
    }
    fn dual(_, B: Betti) -> Table { table(&B.0.moved(&|(i, d, w)| Some((-i, -&d, -w)))) }
    fn lift(_, B: Betti, R: &Ring) -> Table {
        let is_integral = B.0.entries().all(|(_, count)| count.is_integer());
        ensure!(*R == Ring::integers() && is_integral, "only a table of integers lifts, and only to ZZ");
        table(&B.0)
    }
    fn regularity(_, B: Tallied; Weights: Option<Vec<i64>> = None) -> Value {
        regularity_value(weighed(B.0, Weights).regularity())
    }
    fn pdim(_, B: Betti) -> Integer { B.0.length() }
    fn codim(cx, B: Betti) -> Value {
        B.0.codimension_and_degree(cx.watch())?.map_or(Infinity::Positive.into(), |(codimension, _)| codimension.into())
    }
    fn degree(cx, B: Betti) -> Value {
        B.0.codimension_and_degree(cx.watch())?.map_or(0.into(), |(_, degree)| rank_value(degree))
    }
    fn poincare(cx, B: Betti) -> Value { HilbertSeries::of_terms(cx, &B.0.leading_terms(0, cx.watch())?)?.numerator() }
    fn poincare(cx, C: &Complex) -> Value {
        HilbertSeries::of_terms(cx, &C.tally().leading_terms_over(C.ring().graded(), cx.watch())?)?.numerator()
    }
    fn hilbertSeries(cx, variables: usize, B: Betti) -> HilbertSeries {
        HilbertSeries::of_terms(cx, &B.0.leading_terms(variables, cx.watch())?)?
    }
    fn hilbertPolynomial(cx, variables: usize, B: Betti) -> HilbertPolynomial {
        HilbertPolynomial::of(&B.0.leading_terms(variables, cx.watch())?, cx.watch())?
    }

    /// The table of the degrees of the generators in a complex: column i counts, in row j, those of degree i + j at the
    /// place i. For a matrix, an ideal or a module, it is that of the one matrix that gives it. A table `B` has the
    /// keys `(i, {d}, d)`, and `+`, `-`, `**`, `dual`, multiples, the shift `B[n]` and the twist `B(n)`.
    ///
    /// > R = QQ[x,y,z]; betti res ideal(x*y, y*z, x^3)
    fn betti(cx, C: &Complex; Weights: Option<Vec<i64>> = None, Minimize: bool = false) -> Table {
        let tally = if Minimize { C.minimized(cx.watch())?.0.tally() } else { C.tally() };
        table(&weighed(tally, Weights))
    }
    fn betti(_, f: Map; Weights: Option<Vec<i64>> = None) -> Table { of_matrix(f.ring(), f.matrix(), Weights) }
    fn betti(cx, M: &Module; Weights: Option<Vec<i64>> = None) -> Table {
        of_matrix(M.ring(), &M.presentation(cx.watch())?, Weights)
    }
    fn betti(cx, I: Generators; Weights: Option<Vec<i64>> = None) -> Table {
        let generators = cx.call_named("gens", from_ref(I.0))?;
        let f: Map = cx.read_as("a matrix", &generators)?;
        of_matrix(f.ring(), f.matrix(), Weights)
    }
    fn betti(_, B: Betti; Weights: Option<Vec<i64>> = None) -> Table { table(&weighed(B.0, Weights)) }
}
