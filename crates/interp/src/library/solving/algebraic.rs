//! Algebraic numbers as values: their display, arithmetic and order.

use gbs_kernel::solve::{Part, Surd};

use crate::host::give_up;
use crate::prelude::*;

pub(crate) const DEFAULT_DIGITS: u32 = 10;

/// An irrational number. Rational results are always ordinary values.
pub(crate) struct AlgebraicNumber {
    pub value: Algebraic,
    pub manner: Manner,
}

/// How a number is written. What is computed from it is written likewise.
#[derive(Clone)]
pub(crate) struct Manner {
    pub digits: u32,
    /// The variable that it is a value of, in which its minimal polynomial is written.
    pub variable: Option<Element>,
    /// Digits are found when they are shown, and that can be interrupted.
    pub watch: Watch,
}

impl Manner {
    pub(crate) fn plain(watch: &Watch) -> Manner {
        Manner { digits: DEFAULT_DIGITS, variable: None, watch: watch.clone() }
    }

    pub(crate) fn value(&self, value: Algebraic) -> Value {
        match value.as_rational() {
            Some(rational) => rational.clone().into(),
            None => AlgebraicNumber { value, manner: self.clone() }.into(),
        }
    }
}

/// A rational or an algebraic number, or a constant polynomial that is one.
pub(crate) struct Operand<'a> {
    pub value: Algebraic,
    pub manner: Option<&'a Manner>,
}

parameter!(Operand<'a>, "Number", breadth = 3.5, |value| {
    if let Some(number) = value.as_object::<AlgebraicNumber>() {
        return Some(Operand { value: number.value.clone(), manner: Some(&number.manner) });
    }
    let element = Element::from_value(value).filter(|element| element.ring.domain().characteristic().is_zero())?;
    Some(Operand { value: element.polynomial.as_constant()?.to_rational()?.into(), manner: None })
});

/// The manner of the operand that shows the most digits.
pub(crate) fn common_manner<'a>(operands: impl IntoIterator<Item = &'a Operand<'a>>, watch: &Watch) -> Manner {
    let manners = operands.into_iter().filter_map(|operand| operand.manner);
    let finest = manners.min_by_key(|manner| std::cmp::Reverse(manner.digits));
    Manner { watch: watch.clone(), ..finest.cloned().unwrap_or_else(|| Manner::plain(watch)) }
}

impl Object for AlgebraicNumber {
    const CLASS: &'static str = "AlgebraicNumber";

    fn show(&self, style: Style) -> Markup {
        Markup::sum(self.terms().unwrap_or_else(give_up), style.is_spaced())
    }

    fn same(&self, other: &AlgebraicNumber) -> bool {
        self.value.equals(&other.value, &self.manner.watch).unwrap_or_else(give_up)
    }

    fn fingerprint(&self) -> u64 {
        self.value.fingerprint(&self.manner.watch).unwrap_or_else(give_up)
    }
}

impl AlgebraicNumber {
    /// The nonzero summands.
    fn terms(&self) -> gbs_kernel::Result<Vec<Markup>> {
        let (Manner { digits, watch, .. }, ii) = (&self.manner, Markup::keyword("ii"));
        if let Some(Surd { rational, multiple: times, radicand }) = self.value.as_surd(watch)? {
            let root = Markup::call("sqrt", Markup::tuple([Markup::number(radicand.abs())]));
            let (root, unit) = ((!radicand.abs().is_one()).then_some(root), radicand.is_negative().then_some(ii));
            let irrational = multiple(&times, root.into_iter().chain(unit).collect());
            return Ok(multiple(&rational, Vec::new()).into_iter().chain(irrational).collect());
        }
        let [real, imaginary] = self.value.decimals(*digits, watch)?;
        let term = |part: Part, unit: Vec<Markup>| match part {
            Part::Exact(rational) => multiple(&rational, unit),
            Part::Truncated { digits, exponent } => Some(decimal(&digits, exponent).times(unit, Shape::Sum)),
        };
        Ok(term(real, Vec::new()).into_iter().chain(term(imaginary, vec![ii])).collect())
    }
}

/// As in `-2*sqrt(3)/5`; nothing for zero.
fn multiple(rational: &Rational, factors: Vec<Markup>) -> Option<Markup> {
    let above =
        (!rational.is_zero()).then(|| Markup::number(rational.numerator().clone()).times(factors, Shape::Sum))?;
    Some(if rational.is_integer() { above } else { above.over(Markup::number(rational.denominator().clone())) })
}

/// The dots say that more digits follow, and keep it from being read back as a rational number.
fn decimal(digits: &Integer, exponent: i64) -> Markup {
    let text = digits.abs().to_string();
    let pointed =
        |whole: usize| Markup::decimal(format!("{}.{}", &text[..whole], &text[whole..]).trim_end_matches('.'));
    match text.len() as i64 + exponent {
        whole @ -4..=0 => Markup::decimal(&format!("0.{}{text}", "0".repeat(whole.unsigned_abs() as usize))),
        whole @ 1.. if exponent < 0 || whole == 1 => pointed(whole as usize),
        whole => Markup::product([pointed(1), Markup::number(10).power(Markup::number(whole - 1).operand())]),
    }
    .negated_if(digits.is_negative())
}

pub(crate) fn imaginary_unit() -> Value {
    let watch = Watch::default();
    Manner::plain(&watch).value(Algebraic::imaginary_unit(&watch).expect("nothing stops a new watch"))
}

fn real<'a>(number: &'a Algebraic, purpose: &str, watch: &Watch) -> Result<&'a Algebraic> {
    let shown = || Manner::plain(watch).value(number.clone()).brief();
    ensure!(number.is_real(watch)?, "{} is not real, so it cannot be {purpose}", shown();
        hint: "use realPart, imaginaryPart or abs first");
    Ok(number)
}

type Operation = fn(&Algebraic, &Algebraic, &Watch) -> gbs_kernel::Result<Algebraic>;

fn operate(cx: &Interpreter, a: &Operand, b: &Operand, operation: Operation) -> Result<Value> {
    Ok(common_manner([a, b], cx.watch()).value(operation(&a.value, &b.value, cx.watch())?))
}

fn minimal_polynomial(a: &Operand, x: &Element, watch: &Watch) -> Result<Element> {
    Ok(x.ring.element(a.value.minimal_polynomial_in(x.ring.kernel(), x.ring.index_of(x)?, watch)?))
}

builtin! {
    /// The exact square root. Of the two, it is the one with a positive real part, or else a positive imaginary part.
    ///
    /// > {sqrt 12, sqrt(-1/4), sqrt 2 * sqrt 3, sqrt(1 + sqrt 2)}
    fn sqrt(cx, a: Operand) -> Value {
        let root = a.value.sqrt(cx.watch())?;
        match root.as_rational().filter(|root| root.is_integer()) {
            Some(whole) => whole.numerator().clone().into(),
            None => common_manner([&a], cx.watch()).value(root),
        }
    }

    /// The irreducible polynomial with coprime integer coefficients that vanishes at a number, in the variable `x`.
    /// Without `x`, a coordinate of a solution uses its own variable, and any other number a new one.
    ///
    /// > R = QQ[t]; minimalPolynomial(sqrt 2 + sqrt 3, t)
    fn minimalPolynomial(cx, a: Operand, x: &Element) -> Element { minimal_polynomial(&a, x, cx.watch())? }
    fn minimalPolynomial(cx, a: Operand) -> Element {
        let own = a.manner.and_then(|manner| manner.variable.clone()).filter(|x| x.ring.relations().is_none());
        let new = Monoid::grevlex(vec![Variable::new(cx.symbol("x"))]);
        let x = own.map_or_else(|| Ring::polynomials(&Ring::rationals(), new).map(|ring| ring.variable(0)), Ok)?;
        minimal_polynomial(&a, &x, cx.watch())?
    }

    /// The real part of a number, exactly.
    ///
    /// > realPart(1/(1 + ii))
    fn realPart(cx, a: Operand) -> Value { common_manner([&a], cx.watch()).value(a.value.real_part(cx.watch())?) }

    /// The imaginary part of a number, exactly.
    ///
    /// > imaginaryPart sqrt(-12)
    fn imaginaryPart(cx, a: Operand) -> Value {
        common_manner([&a], cx.watch()).value(a.value.imaginary_part(cx.watch())?)
    }

    /// The complex conjugate.
    ///
    /// > conjugate(2 + 3*ii)
    fn conjugate(cx, a: Operand) -> Value { common_manner([&a], cx.watch()).value(a.value.conjugate()) }

    /// Whether a number is real. The answer is exact, however small the imaginary part.
    ///
    /// > isReal sqrt(-1/10^100)
    fn isReal(cx, a: Operand) -> bool { a.value.is_real(cx.watch())? }

    fn floor(cx, a: &AlgebraicNumber) -> Integer { real(&a.value, "rounded", cx.watch())?.floor(cx.watch())? }
    fn ceiling(cx, a: &AlgebraicNumber) -> Integer {
        real(&a.value, "rounded", cx.watch())?.floor(cx.watch())? + Integer::ONE
    }
    fn round(cx, a: &AlgebraicNumber) -> Integer { real(&a.value, "rounded", cx.watch())?.round(cx.watch())? }
    fn abs(cx, a: &AlgebraicNumber) -> Value { a.manner.value(a.value.abs(cx.watch())?) }

    fn "+"(cx, a: Operand, b: Operand) -> Value { operate(cx, &a, &b, Algebraic::add)? }
    fn "-"(cx, a: Operand, b: Operand) -> Value { operate(cx, &a, &b, Algebraic::sub)? }
    fn "*"(cx, a: Operand, b: Operand) -> Value { operate(cx, &a, &b, Algebraic::mul)? }
    fn "/"(cx, a: Operand, b: Operand) -> Value { operate(cx, &a, &b, Algebraic::div)? }
    fn " "(_, factor: Rational, a: &AlgebraicNumber) -> Value { a.manner.value(a.value.scale(&factor)) }
    fn "+"(_, a: &AlgebraicNumber) -> Value { a.manner.value(a.value.clone()) }
    fn "-"(_, a: &AlgebraicNumber) -> Value { a.manner.value(a.value.scale(&(-1).into())) }
    fn "^"(cx, a: &AlgebraicNumber, exponent: &Integer) -> Value {
        a.manner.value(a.value.pow(exponent.to_i64().unwrap_or(i64::MAX), cx.watch())?)
    }
    fn "=="(_, _a: &AlgebraicNumber, _b: &Infinity) -> bool { false }
    fn "?"(cx, a: &AlgebraicNumber, b: &Infinity) -> Ordering {
        real(&a.value, "ordered", cx.watch()).map(|_| b.against_numbers().reverse())?
    }
    fn "?"(cx, a: &Infinity, b: &AlgebraicNumber) -> Ordering {
        real(&b.value, "ordered", cx.watch()).map(|_| a.against_numbers())?
    }
    fn "^"(cx, a: Operand, exponent: &Rational) -> Value {
        let small = exponent.numerator().to_i64().zip(exponent.denominator().to_i64());
        let Some((power, index)) = small else { bail!("the exponent {exponent} has too many digits") };
        common_manner([&a], cx.watch()).value(a.value.root(index as usize, cx.watch())?.pow(power, cx.watch())?)
    }
    fn "=="(cx, a: &AlgebraicNumber, b: Operand) -> bool { a.value.equals(&b.value, cx.watch())? }
    fn "?"(cx, a: Operand, b: Operand) -> Ordering {
        let watch = cx.watch();
        real(&a.value, "ordered", watch)?.compare(real(&b.value, "ordered", watch)?, watch)?
    }
}
