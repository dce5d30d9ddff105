//! Hilbert functions and series.

use gbs_kernel::module;

use super::shared::shared_ring;
use crate::argument::Degree;
use crate::prelude::*;

#[derive(Clone)]
pub(crate) struct HilbertSeries {
    /// ZZ[T] or ZZ[T_0, T_1, …].
    ring: Ring,
    kernel: module::HilbertSeries,
    /// The numerator and the denominator as values.
    parts: [Value; 2],
    distinct_factors: usize,
}

impl HilbertSeries {
    fn of(cx: &mut Interpreter, graded: &Graded) -> Result<Self> {
        Self::of_terms(cx, &graded.leading_terms(cx.watch())?)
    }

    pub(crate) fn numerator(&self) -> Value {
        self.parts[0].clone()
    }

    pub(crate) fn of_terms(cx: &mut Interpreter, terms: &module::LeadingTerms) -> Result<Self> {
        let series = module::HilbertSeries::of(terms, cx.watch())?;
        let (letter, order) = (cx.symbol("T"), series.ring().order().clone());
        let variables = match order.variables() {
            1 => vec![Variable::new(letter)],
            count => (0..count).map(|index| Variable::indexed(letter.clone(), index.into())).collect(),
        };
        let key = format!("T{:?}", order.blocks());
        Self::new(shared_ring(cx, &key, Ring::integers(), Monoid::new(variables, order))?, series)
    }

    fn new(ring: Ring, kernel: module::HilbertSeries) -> Result<Self> {
        let factors = kernel.laurent_denominator()?;
        let powers = factors.iter().map(|(factor, power)| (ring.laurent(factor.clone()), *power));
        let parts = [ring.laurent(kernel.laurent_numerator()?), Expression::product(powers).into()];
        Ok(Self { ring, kernel, parts, distinct_factors: factors.len() })
    }

    /// The numerator of this series with the denominator of another, multiplied out.
    fn crossed(&self, cx: &mut Interpreter, operator: Operator, other: &Self) -> Result<Value> {
        let denominator = cx.call_named("value", &other.parts[1..])?;
        cx.binary(operator, &self.parts[0], &denominator)
    }

    fn reduced(&self, cx: &Interpreter) -> Result<Self> {
        Self::new(self.ring.clone(), self.kernel.reduced(cx.watch())?)
    }
}

impl Object for HilbertSeries {
    const CLASS: &'static str = "Divide";

    fn class_line(&self) -> String {
        "Expression of class Divide".to_owned()
    }

    fn show(&self, style: Style) -> Markup {
        let is_one_factor = self.distinct_factors <= 1;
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
    if degree.entries().len() != graded.ring().degree_length().max(1) {
        return Err(graded.ring().wrong_degree_length(degree.entries().len()));
    }
    Ok(graded.leading_terms(cx.watch())?.hilbert_function(degree, cx.watch())?)
}

builtin! {
    /// The dimension of the part of degree `d` of a ring, of the ring modulo an ideal, or of a module.
    /// An ideal that is not homogeneous is replaced by its leading ideal; see also `affineHilbertFunction`.
    ///
    /// > R = QQ[x,y,z]; hilbertFunction(3, ideal(x*z - y^2))
    fn hilbertFunction(cx, d: Multidegree, I: Graded) -> Integer { hilbert_function(cx, &d, &I)? }
    fn hilbertFunction(_, I: Graded) -> Function {
        Function::native(move |cx, d| Ok(hilbert_function(cx, &cx.read_as("a degree", d)?, &I)?.into()))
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
    /// A ring with multidegrees has T_0, T_1 and so on. Negative degrees give negative powers.
    ///
    /// > R = QQ[x,y,z]; hilbertSeries ideal(x*z - y^2)
    fn hilbertSeries(cx, I: Graded; Reduce: bool = false, Order: Degree = Degree(None)) -> Value {
        let series = HilbertSeries::of(cx, &I)?;
        match Order.single()? {
            Some(order) => series.ring.laurent(series.kernel.laurent_expansion(order, cx.watch())?),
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
    fn poincare(cx, I: Graded) -> Value { HilbertSeries::of(cx, &I)?.numerator() }

    fn numerator(_, series: &HilbertSeries) -> Value { series.numerator() }
    fn denominator(_, series: &HilbertSeries) -> Value { series.parts[1].clone() }
    fn value(cx, series: &HilbertSeries) -> Value { series.crossed(cx, Operator::Divide, series)? }
    fn "=="(cx, a: &HilbertSeries, b: &HilbertSeries) -> bool {
        a.crossed(cx, Operator::Times, b)? == b.crossed(cx, Operator::Times, a)?
    }
}
