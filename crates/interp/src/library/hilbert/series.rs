//! Hilbert functions and series.

use gbs_kernel::poly::HilbertNumerator;

use super::degree_rings::DegreeRing;
use crate::algebra::monomials_of_degree;
use crate::argument::{Cyclic, Degree, Graded, Piece, require_heft};
use crate::declare::Parameter;
use crate::library::polynomials::coefficients::weight;
use crate::prelude::*;
use crate::value::Expression;

/// A numerator over a factor 1 − T^w for each degree w. Degrees are held as the codes that `powers` gives them.
#[derive(Clone)]
struct HilbertSeries {
    powers: DegreeRing,
    numerator: HilbertNumerator,
    degrees: Vec<i64>,
    /// The numerator and the denominator as values.
    parts: [Value; 2],
}

impl HilbertSeries {
    fn of(cx: &mut Interpreter, graded: &Graded) -> Result<Self> {
        let leading = graded.leading_terms(cx.watch())?;
        let powers = DegreeRing::new(cx, &leading)?;
        let (numerator, degrees) =
            (leading.numerator(cx.watch(), &powers.places)?, graded.ring().variable_weights(&powers.places)?);
        Self::new(powers, numerator, degrees)
    }

    fn new(powers: DegreeRing, numerator: HilbertNumerator, degrees: Vec<i64>) -> Result<Self> {
        let factor =
            |&degree: &i64| Ok((powers.polynomial([(0, &Integer::ONE), (degree.into(), &-Integer::ONE)])?, degree));
        let mut factors = degrees.iter().map(factor).collect::<Result<Vec<_>>>()?;
        factors.sort_by(|(f, _), (g, _)| f.ring.compare(&f.polynomial, &g.polynomial));
        let runs = factors.chunk_by(|a, b| a.1 == b.1).map(|run| (run[0].0.clone().into(), run.len() as u64));
        let parts = [powers.polynomial(numerator.terms())?.into(), Expression::product(runs).into()];
        Ok(Self { powers, numerator, degrees: factors.into_iter().map(|(_, degree)| degree).collect(), parts })
    }

    /// Cancels whole factors of the denominator.
    fn reduced(&self, cx: &Interpreter) -> Result<Self> {
        let (mut numerator, mut degrees) = (self.numerator.clone(), Vec::new());
        for &degree in &self.degrees {
            let divides = self.powers.is_multiple(&numerator, degree);
            match divides.then(|| numerator.over_one_minus_power(degree, cx.watch())).transpose()?.flatten() {
                Some(quotient) => numerator = quotient,
                None => degrees.push(degree),
            }
        }
        Self::new(self.powers.clone(), numerator, degrees)
    }

    /// The terms whose weight is below `order`.
    fn expanded(&self, cx: &Interpreter, order: i64) -> Result<Element> {
        let DegreeRing { ring, heft, .. } = &self.powers;
        if let [weight] = heft[..] {
            let count = (order.max(0) as usize).div_ceil(weight as usize);
            return self.powers.polynomial((0..).zip(&self.numerator.series(&self.degrees, count, cx.watch())?));
        }

        let is_low = |monomial: &[u32]| weight(monomial, heft) < i128::from(order);
        let (kernel, mut series) =
            (ring.kernel(), self.powers.polynomial(self.numerator.terms())?.polynomial.filter(is_low));
        for &degree in &self.degrees {
            // 1/(1 − t) = (1 + t)(1 + t²)(1 + t⁴)⋯
            let mut power = self.powers.polynomial([(degree.into(), &Integer::ONE)])?.polynomial;
            while is_low(power.monomial(0)) {
                series = kernel.add(&series, &kernel.mul(&series, &power, cx.watch())?.filter(is_low));
                power = kernel.mul(&power, &power, cx.watch())?;
            }
        }
        Ok(ring.element(series))
    }
}

impl Object for HilbertSeries {
    const CLASS: &'static str = "Divide";

    fn class_line(&self) -> String {
        "Expression of class Divide".to_owned()
    }

    fn show(&self, style: Style) -> Markup {
        let is_one_factor = self.degrees.iter().all(|degree| *degree == self.degrees[0]);
        let [above, below] = self.parts.each_ref().map(|part| part.show(style));
        Markup::tuple([above]).over(below.bracketed_if(!(style.is_spaced() && is_one_factor)))
    }

    fn members(&self) -> Option<Vec<Value>> {
        Some(self.parts.to_vec())
    }

    fn same(&self, other: &Self) -> bool {
        self.parts == other.parts
    }
}

fn hilbert_function(cx: &Interpreter, degree: &Multidegree, graded: &Graded) -> Result<Integer> {
    let (ring, heft) = (graded.ring(), require_heft(graded.ring())?);
    if degree.0.len() != ring.degree_length().max(1) {
        return Err(ring.wrong_degree_length(degree.0.len()));
    }
    let leading = graded.leading_terms(cx.watch())?;
    if degree.0.len() > 1 {
        let count = |piece: &Piece| {
            Ok(&piece.sign
                * Integer::from(
                    monomials_of_degree(cx.watch(), ring, &piece.staircase, &(degree - &piece.shift))?.len(),
                ))
        };
        return leading.pieces.iter().map(count).sum();
    }
    // The kernel counts upwards from degree 0.
    let direction = [heft.first().map_or(1, |weight| weight.signum())];
    let (numerator, mut raised) = (leading.numerator(cx.watch(), &direction)?, HilbertNumerator::default());
    let lowest = numerator.terms().next().map_or(0, |(degree, _)| degree);
    raised.add_multiple(&numerator, -lowest, &Integer::ONE);
    let degree = degree.weight(&direction) - Integer::from(lowest);
    Ok(raised.hilbert_function(&ring.variable_weights(&direction)?, &degree, cx.watch())?)
}

builtin! {
    /// The dimension of the part of degree `d` of a ring, of the ring modulo an ideal, or of a module.
    /// An ideal that is not homogeneous is replaced by its leading ideal; see also `affineHilbertFunction`.
    ///
    /// > R = QQ[x,y,z]; hilbertFunction(3, ideal(x*z - y^2))
    fn hilbertFunction(cx, d: Multidegree, I: Graded) -> Integer { hilbert_function(cx, &d, &I)? }
    fn hilbertFunction(_, I: Graded) -> Function {
        Function::native(move |cx, d| {
            let degree = Multidegree::accept(d).ok_or_else(|| cx.wrong_type("a degree", d))?;
            Ok(hilbert_function(cx, &degree, &I)?.into())
        })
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
    /// A ring with multidegrees has T_0, T_1 and so on.
    ///
    /// > R = QQ[x,y,z]; hilbertSeries ideal(x*z - y^2)
    fn hilbertSeries(cx, I: Graded; Reduce: bool = false, Order: Degree = Degree(None)) -> Value {
        let series = HilbertSeries::of(cx, &I)?;
        match Order.0.map(|order| order.to_words()).transpose()?.as_deref() {
            Some([order, ..]) => series.expanded(cx, *order)?.into(),
            _ if Reduce => series.reduced(cx)?.into(),
            _ => series.into(),
        }
    }

    /// A Hilbert series with common factors cancelled.
    ///
    /// > R = QQ[x,y,z]; reduceHilbert hilbertSeries ideal(x*z - y^2)
    fn reduceHilbert(cx, series: &HilbertSeries) -> HilbertSeries { series.reduced(cx)? }

    /// The numerator of the Hilbert series, before anything is cancelled.
    ///
    /// > R = QQ[x,y,z]; poincare ideal(x*y, x*z)
    fn poincare(cx, I: Graded) -> Value { HilbertSeries::of(cx, &I)?.parts[0].clone() }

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
