//! Solving systems of equations, and substituting their solutions.

use gbs_kernel::Watch;
use gbs_kernel::factor::FractionField;
use gbs_kernel::field::Domain;
use gbs_kernel::ideal;
use gbs_kernel::solve::{self, Algebraic, Solution, Wanted};

use super::algebraic::{AlgebraicNumber, DEFAULT_DIGITS, Manner, Operand, common_manner};
use crate::argument::Generated;
use crate::declare::Parameter;
use crate::mistakes::not_a_coefficient;
use crate::prelude::*;

const MOST_DIGITS: u32 = 100_000;

/// An ideal, or what generates one.
pub(crate) struct Equations<'a>(&'a Value);

impl<'a> Parameter<'a> for Equations<'a> {
    const BREADTH: f32 = 10.0;

    fn describe() -> String {
        "Ideal or List of RingElement".to_owned()
    }

    fn accept(value: &'a Value) -> Option<Self> {
        let is_side = |item: &Value| matches!(item, Value::Boolean(_)) || Element::from_value(item).is_some();
        let fits = Generated::accept(value).is_some()
            || value.as_items().unwrap_or(std::slice::from_ref(value)).iter().all(is_side);
        fits.then_some(Equations(value))
    }
}

impl Equations<'_> {
    pub(crate) fn ideal(&self) -> Result<Ideal> {
        if let Some(Generated(ideal)) = Generated::accept(self.0) {
            return Ok(ideal);
        }
        let items = self.0.as_items().unwrap_or(std::slice::from_ref(self.0));
        let Some(elements) = items.iter().map(Element::from_value).collect::<Option<Vec<_>>>() else {
            let error =
                Error::new("an equation is given as a polynomial that must vanish, and `==` only tests equality");
            return Err(error.hint("write f - g in place of f == g"));
        };
        let (ring, generators) = unify(&elements)?;
        Ok(Ideal::new(&ring, generators))
    }
}

/// The kernel's ideal, over QQ in place of ZZ.
pub(crate) fn system_of(ideal: &Ideal) -> ideal::Ideal {
    let kernel = ideal.kernel();
    match ideal.ring().domain() {
        Domain::Integers => {
            ideal::Ideal::new(&kernel.ring().with_domain(Domain::Rationals), kernel.generators().to_vec())
        }
        _ => kernel.clone(),
    }
}

fn check_finite(ring: &Ring, system: &ideal::Ideal, watch: &Watch) -> Result<()> {
    let Some(dimension @ 1..) = system.dimension(watch)? else { return Ok(()) };
    let error = Error::new(format!("there are infinitely many solutions: they form a set of dimension {dimension}"))
        .hint("`decompose` splits that set into components, and `eliminate` gives the equations of its projections");
    let is_absent = |&variable: &usize| system.generators().iter().all(|f| f.degree_in(variable) == 0);
    Err(match (0..system.ring().variables()).find(is_absent) {
        Some(absent) => error.hint(format!(
            "no equation involves {}; use a ring without it",
            Value::from(ring.variable(absent)).brief()
        )),
        None => error,
    })
}

fn substitution(ring: &Ring, coordinates: impl Iterator<Item = Value>, multiplicity: Option<usize>) -> Value {
    let rules: Value =
        coordinates.enumerate().map(|(index, value)| Value::option(ring.variable(index), value)).collect();
    multiplicity.map_or(rules.clone(), |multiplicity| (rules, multiplicity).into())
}

fn substitutions(ring: &Ring, solutions: &[Solution], digits: u32, watch: &Watch) -> Value {
    let coordinate = |(index, value): (usize, &Algebraic)| {
        Manner { digits, variable: Some(ring.variable(index)), watch: watch.clone() }.value(value.clone())
    };
    let written = |solution: &Solution| {
        substitution(ring, solution.coordinates.iter().enumerate().map(coordinate), solution.multiplicity)
    };
    solutions.iter().map(written).collect()
}

fn solutions(
    cx: &mut Interpreter,
    equations: &Equations,
    wanted: Wanted,
    multiplicities: bool,
    digits: u32,
) -> Result<Value> {
    if !(1..=MOST_DIGITS).contains(&digits) {
        bail!("Digits must be between 1 and {MOST_DIGITS}");
    }
    let (ideal, watch) = (equations.ideal()?, cx.watch().clone());
    let (ring, system) = (ideal.ring(), system_of(&ideal));
    let is_over_rationals = *system.ring().domain() == Domain::Rationals;
    if !is_over_rationals && wanted != Wanted::Rational {
        let field = Value::Ring(ring.ground().clone()).brief();
        let error = Error::new(format!("real and complex solutions need coefficients in QQ, not in {field}"));
        return Err(error.hint(format!("rationalSolutions gives the points with coordinates in {field}")));
    }
    check_finite(ring, &system, &watch)?;
    if !is_over_rationals {
        let points = solve::points_in_field(ideal.kernel(), multiplicities, &watch)?.into_iter();
        let coordinate = |scalar| Value::from(ring.ground().constant(scalar));
        return Ok(points
            .map(|(point, multiplicity)| substitution(ring, point.into_iter().map(coordinate), multiplicity))
            .collect());
    }
    let found = solve::solve(&system, wanted, multiplicities, &watch)?;
    Ok(substitutions(ring, &found, digits, &watch))
}

/// Rules `x => a`, or one such rule, in which some value is irrational.
struct Assignment<'a>(Vec<(&'a Element, Operand<'a>)>);

impl<'a> Parameter<'a> for Assignment<'a> {
    fn describe() -> String {
        "solution".to_owned()
    }

    fn accept(value: &'a Value) -> Option<Self> {
        let rules = value.as_items().unwrap_or(std::slice::from_ref(value));
        rules.iter().filter_map(Value::as_option).find_map(|(_, value)| value.as_object::<AlgebraicNumber>())?;
        rules.iter().map(Parameter::accept).collect::<Option<_>>().map(Assignment)
    }
}

impl Assignment<'_> {
    fn evaluate(&self, ring: &Ring, f: &Polynomial, watch: &Watch) -> Result<Algebraic> {
        let mut point = vec![None; ring.kernel().variables()];
        for (variable, operand) in &self.0 {
            point[ring.index_of(variable)?] = Some(operand.value.clone());
        }
        if let Some(missing) = ring.kernel().support(f).into_iter().find(|&index| point[index].is_none()) {
            let name = Value::from(ring.variable(missing)).brief();
            return Err(not_a_coefficient().hint(format!("or give {name} a value too")));
        }
        if !ring.domain().characteristic().is_zero() {
            bail!("an irrational number cannot be substituted in characteristic {}", ring.domain().characteristic());
        }
        let point: Vec<Algebraic> =
            point.into_iter().map(|value| value.unwrap_or_else(|| Rational::ZERO.into())).collect();
        Ok(Algebraic::evaluate(f, &point, watch)?)
    }

    fn apply(&self, f: &Element, watch: &Watch) -> Result<Value> {
        if f.ring.is_numbers() {
            return Ok(f.clone().into());
        }
        let fraction = f.ring.domain().downcast::<FractionField>().zip(f.ring.base()).zip(f.polynomial.as_constant());
        let value = match fraction {
            Some(((field, base), scalar)) => {
                let (top, bottom) = field.parts(&scalar);
                self.evaluate(base, &top, watch)?.div(&self.evaluate(base, &bottom, watch)?, watch)?
            }
            None => self.evaluate(&f.ring, &f.polynomial, watch)?,
        };
        let mut manner = common_manner(self.0.iter().map(|(_, operand)| operand), watch);
        if let Some(&first) = f.ring.kernel().support(&f.polynomial).first() {
            manner.variable = Some(f.ring.variable(first));
        }
        Ok(manner.value(value))
    }
}

/// `f(a, b)`: the first variables get the values.
fn at_point(f: &Element, values: Vec<Operand>, watch: &Watch) -> Result<Value> {
    let variables: Vec<Element> = (0..f.ring.kernel().variables()).map(|index| f.ring.variable(index)).collect();
    if values.len() > variables.len() {
        bail!("there are {} values for the {} variables of {}", values.len(), variables.len(), f.ring.described());
    }
    Assignment(variables.iter().zip(values).collect()).apply(f, watch)
}

fn one_at_a_time(polynomials: &str) -> Error {
    Error::new("an ideal or a matrix cannot hold irrational numbers")
        .hint(format!("substitute in each polynomial: apply({polynomials}, f -> sub(f, s))"))
}

builtin! {
    /// The distinct complex solutions of a system over QQ that has finitely many, as substitutions, sorted by
    /// coordinates with the real part first. Coordinates are exact. One that ends in `...` is shown by its first
    /// `Digits` digits, all correct. `Multiplicities => true` gives pairs of a solution and its multiplicity.
    ///
    /// > R = QQ[x,y]; solve {x^2 + y^2 - 3, x*y - y}
    fn solve(cx, equations: Equations; Multiplicities: bool = false, Digits: u32 = DEFAULT_DIGITS) -> Value {
        solutions(cx, &equations, Wanted::Complex, Multiplicities, Digits)?
    }

    /// The solutions whose coordinates are all real. It takes the options of `solve`.
    ///
    /// > R = QQ[x,y]; realSolutions({x^5 - x - 1, y^2 - x}, Digits => 20)
    fn realSolutions(cx, equations: Equations; Multiplicities: bool = false, Digits: u32 = DEFAULT_DIGITS) -> Value {
        solutions(cx, &equations, Wanted::Real, Multiplicities, Digits)?
    }

    /// The solutions whose coordinates all lie in the coefficient field, which may be QQ, ZZ/p or any other.
    ///
    /// > R = ZZ/7[x,y]; rationalSolutions {x^3 - 1, y^2 - x}
    fn rationalSolutions(cx, equations: Equations; Multiplicities: bool = false) -> Value {
        solutions(cx, &equations, Wanted::Rational, Multiplicities, DEFAULT_DIGITS)?
    }

    fn sub(cx, f: Element, solution: Assignment) -> Value { solution.apply(&f, cx.watch())? }
    fn sub(_, _I: &Ideal, _solution: Assignment) -> () { return Err(one_at_a_time("I_*")) }
    fn sub(_, _M: &Matrix, _solution: Assignment) -> () { return Err(one_at_a_time("flatten entries M")) }
    fn " "(cx, f: &Element, a: &AlgebraicNumber) -> Value {
        at_point(f, vec![Operand { value: a.value.clone(), manner: Some(&a.manner) }], cx.watch())?
    }
    fn " "(cx, f: &Element, point: Except<Vec<Operand>, Vec<Element>>) -> Value { at_point(f, point.value, cx.watch())? }
}
