//! Hilbert functions and series.

use std::collections::BTreeMap;

use gbs_kernel::ideal::ColumnSpan;
use gbs_kernel::poly::{Block, HilbertNumerator, MonomialOrder, monomial};

use super::Expression;
use super::counting::{Cyclic, Degree, monomials_between, staircase};
use super::modules::Module;
use crate::algebra::Monoid;
use crate::declare::Parameter;
use crate::prelude::*;

/// A numerator over a factor 1 − T^w for each degree w.
#[derive(Clone)]
struct HilbertSeries {
    numerator: HilbertNumerator,
    /// Descending.
    degrees: Vec<i64>,
    /// The numerator and the denominator as values.
    parts: [Value; 2],
}

impl Session {
    /// The one ring in this variable that all results of the session share. It binds no name.
    pub(super) fn shared_ring(&mut self, base: Ring, variable: &'static str, order: MonomialOrder) -> Result<Ring> {
        if !self.shared_rings.contains_key(variable) {
            let ring = Ring::polynomials(&base, Monoid::new(vec![Variable::new(self.symbol(variable))], order))?;
            self.shared_rings.insert(variable, ring);
        }
        Ok(self.shared_rings[variable].clone())
    }
}

/// A polynomial of ZZ[T], whose terms are written in ascending order.
fn in_t<'a>(cx: &mut Session, terms: impl IntoIterator<Item = (i128, &'a Integer)>) -> Result<Element> {
    let ring = cx.shared_ring(Ring::integers(), "T", MonomialOrder::new(1, vec![Block::Weights(vec![-1])])?)?;
    let term = |(degree, coefficient): (i128, &Integer)| {
        Ok(([monomial::exponent(degree.try_into().unwrap_or(u64::MAX))?], coefficient.clone().into()))
    };
    Ok(ring.element(ring.kernel().from_terms(terms.into_iter().map(term).collect::<Result<Vec<_>>>()?)))
}

impl HilbertSeries {
    fn new(cx: &mut Session, numerator: HilbertNumerator, mut degrees: Vec<i64>) -> Result<Self> {
        degrees.sort_unstable_by(|a, b| b.cmp(a));
        let mut counts = BTreeMap::<i64, u64>::new();
        degrees.iter().for_each(|&degree| *counts.entry(degree).or_default() += 1);
        let mut factors = Vec::new();
        for (degree, count) in counts.into_iter().rev() {
            factors.push((in_t(cx, [(0, &Integer::ONE), (degree.into(), &-Integer::ONE)])?.into(), count));
        }
        let parts = [in_t(cx, numerator.terms())?.into(), Expression::product(factors.into_iter()).into()];
        Ok(Self { numerator, degrees, parts })
    }

    /// Cancels whole factors of the denominator.
    fn reduced(&self, cx: &mut Session) -> Result<Self> {
        let (mut numerator, mut degrees) = (self.numerator.clone(), Vec::new());
        for &degree in &self.degrees {
            match numerator.over_one_minus_power(degree, cx.watch())? {
                Some(quotient) => numerator = quotient,
                None => degrees.push(degree),
            }
        }
        Self::new(cx, numerator, degrees)
    }
}

impl Object for HilbertSeries {
    const CLASS: &'static str = "Divide";

    fn class_line(&self) -> String {
        "Expression of class Divide".to_owned()
    }

    fn write(&self, out: &mut Text) {
        let is_one_factor = self.degrees.iter().all(|degree| *degree == self.degrees[0]);
        out.arguments(&self.parts[..1]).push("/");
        if out.is_spaced() && is_one_factor {
            out.value(&self.parts[1])
        } else {
            out.arguments(&self.parts[1..])
        };
    }

    fn members(&self) -> Option<Vec<Value>> {
        Some(self.parts.to_vec())
    }

    fn same(&self, other: &Self) -> bool {
        self.parts == other.parts
    }
}

/// What has a Hilbert series: a ring modulo an ideal, or a module.
pub(super) enum Graded {
    Cyclic(Ideal),
    Module(Module),
}

impl Parameter<'_> for Graded {
    fn describe() -> String {
        Cyclic::describe()
    }

    fn accept(value: &Value) -> Option<Self> {
        Cyclic::accept(value).map(|it| Graded::Cyclic(it.0)).or_else(|| value.as_object().cloned().map(Graded::Module))
    }
}

impl Graded {
    fn ring(&self) -> &Ring {
        match self {
            Graded::Cyclic(ideal) => ideal.ring(),
            Graded::Module(module) => module.ring(),
        }
    }

    /// The numerator for the leading terms, and the degrees of the variables.
    pub(super) fn numerator(&self, cx: &Session) -> Result<(HilbertNumerator, Vec<i64>)> {
        let (ring, degrees) = (self.ring(), self.ring().kernel().degrees().to_vec());
        if ring.degree_length() > 1 || degrees.iter().any(|&degree| degree <= 0) {
            let error = Error::new(format!("this needs one positive degree for each variable of {}", ring.described()));
            return Err(error.hint("`newRing(R, Degrees => ...)` changes the grading"));
        }
        let numerator = match self {
            Graded::Cyclic(ideal) if ideal.kernel().is_zero() => HilbertNumerator::one(),
            Graded::Cyclic(ideal) => ideal.kernel().hilbert_numerator(cx.watch())?,
            Graded::Module(Module::Cokernel(matrix)) => cokernel_numerator(cx, matrix)?,
            Graded::Module(Module::Free(ring, shifts)) => {
                free_numerator(cx, ring, shifts.iter().map(|&shift| shift.into()))?
            }
            Graded::Module(Module::Image(matrix)) => {
                let mut numerator = free_numerator(cx, ring, (0..matrix.rows()).map(|row| matrix.row_degree(row)))?;
                numerator.add_multiple(&cokernel_numerator(cx, matrix)?, 0, &-Integer::ONE);
                numerator
            }
        };
        if numerator.terms().any(|(degree, _)| degree < 0) {
            bail!("gbs has no Hilbert series for a module with generators of negative degree");
        }
        Ok((numerator, degrees))
    }
}

fn free_numerator(cx: &Session, ring: &Ring, shifts: impl Iterator<Item = i128>) -> Result<HilbertNumerator> {
    let (one, mut sum) = (ring.relation_ideal().hilbert_numerator(cx.watch())?, HilbertNumerator::default());
    shifts.for_each(|shift| sum.add_multiple(&one, shift, &Integer::ONE));
    Ok(sum)
}

fn cokernel_numerator(cx: &Session, matrix: &Matrix) -> Result<HilbertNumerator> {
    let (ring, mut sum) = (matrix.ring(), HilbertNumerator::default());
    if !matrix.is_homogeneous() {
        bail!("the matrix of this module is not homogeneous");
    }
    let staircases =
        ColumnSpan { matrix: matrix.kernel(), relations: &ring.relation_ideal() }.staircases(cx.watch())?;
    for (row, staircase) in staircases.iter().enumerate() {
        let numerator = staircase.hilbert_numerator(ring.kernel().degrees(), cx.watch())?;
        sum.add_multiple(&numerator, matrix.row_degree(row), &Integer::ONE);
    }
    Ok(sum)
}

fn hilbert_function(cx: &Session, degree: &Value, graded: &Graded) -> Result<Integer> {
    let ring = graded.ring();
    let entries = Vec::<Integer>::accept(degree).or_else(|| Some(vec![Integer::accept(degree)?]));
    let entries = entries.ok_or_else(|| cx.wrong_type("a degree", degree))?;
    if entries.len() != ring.degree_length().max(1) {
        bail!("a degree in {} has {} entries, not {}", ring.described(), ring.degree_length(), entries.len());
    }
    let ideal = match graded {
        Graded::Cyclic(ideal) if entries.len() > 1 => ideal,
        _ => {
            let (numerator, degrees) = graded.numerator(cx)?;
            return Ok(numerator.hilbert_function(&degrees, &entries[0], cx.watch())?);
        }
    };
    let degree = Degree::accept(degree).ok_or_else(|| Error::new("this degree is too large"))?;
    let variables = Vec::from_iter(0..ring.variables().len());
    Ok(monomials_between(cx, (ring, &staircase(cx, ideal)?), &variables, (&degree, &degree), &[])?.len().into())
}

builtin! {
    /// The dimension of the part of degree `d` of a ring, of the ring modulo an ideal, or of a module.
    /// An ideal that is not homogeneous is replaced by its leading ideal; see also `affineHilbertFunction`.
    ///
    /// > R = QQ[x,y,z]; hilbertFunction(3, ideal(x*z - y^2))
    fn hilbertFunction(cx, d: &Value, I: Graded) -> Integer { hilbert_function(cx, d, &I)? }
    fn hilbertFunction(_, I: Graded) -> Function {
        Function::native(move |cx, d| Ok(hilbert_function(cx, d, &I)?.into()))
    }

    /// The dimension of the polynomials of degree at most `s` modulo an ideal, whatever the ring's order.
    ///
    /// > R = QQ[x,y,z]; affineHilbertFunction(2, ideal(y - x^2, z - x^3))
    fn affineHilbertFunction(cx, s: &Integer, I: Cyclic) -> Integer {
        let degrees = vec![1; I.0.ring().variables().len() + 1];
        I.0.kernel().affine_hilbert_numerator(cx.watch())?.hilbert_function(&degrees, s, cx.watch())?
    }

    /// The generating function of `hilbertFunction`, as a fraction with a factor 1 - T^w for each variable's degree w.
    /// `Reduce => true` cancels factors, and `Order => n` gives the terms below T^n.
    ///
    /// > R = QQ[x,y,z]; hilbertSeries ideal(x*z - y^2)
    fn hilbertSeries(cx, I: Graded; Reduce: bool = false, Order: Degree = Degree(None)) -> Value {
        let (numerator, degrees) = I.numerator(cx)?;
        if let Some(order) = Order.0.and_then(|order| order.first().copied()) {
            let coefficients = numerator.series(&degrees, order.max(0) as usize, cx.watch())?;
            return Ok(in_t(cx, (0..).zip(&coefficients))?.into());
        }
        let series = HilbertSeries::new(cx, numerator, degrees)?;
        if Reduce { series.reduced(cx)? } else { series }.into()
    }

    /// A Hilbert series with common factors cancelled.
    ///
    /// > R = QQ[x,y,z]; reduceHilbert hilbertSeries ideal(x*z - y^2)
    fn reduceHilbert(cx, series: &HilbertSeries) -> HilbertSeries { series.reduced(cx)? }

    /// The numerator of the Hilbert series, before anything is cancelled.
    ///
    /// > R = QQ[x,y,z]; poincare ideal(x*y, x*z)
    fn poincare(cx, I: Graded) -> Element {
        let (numerator, _) = I.numerator(cx)?;
        in_t(cx, numerator.terms())?
    }

    fn numerator(_, series: &HilbertSeries) -> Value { series.parts[0].clone() }
    fn denominator(_, series: &HilbertSeries) -> Value { series.parts[1].clone() }
    fn value(cx, series: &HilbertSeries) -> Value {
        let denominator = cx.call_named("value", &series.parts[1..])?;
        cx.binary(Operator::Divide, &series.parts[0], &denominator)?
    }
    fn "=="(cx, a: &HilbertSeries, b: &HilbertSeries) -> bool {
        let mut crossed = |a: &HilbertSeries, b: &HilbertSeries| {
            let denominator = cx.call_named("value", &b.parts[1..])?;
            cx.binary(Operator::Times, &a.parts[0], &denominator)
        };
        crossed(a, b)? == crossed(b, a)?
    }
}
