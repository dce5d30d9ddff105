//! Making polynomial and quotient rings, and asking about them.

use super::monoids::monoid;
use super::quotients::{defining_ideal, presentation, quotient};
use super::towers::lift;
use crate::prelude::*;

/// A ring like `old`, over another monoid with as many variables.
fn new_ring(cx: &mut Interpreter, old: &Ring, options: &[Value]) -> Result<Ring> {
    let (base, old_monoid) = presentation(old)?;
    let ring = Ring::polynomials(base, monoid(cx, options, Some(old_monoid))?)?;
    let relations = defining_ideal(old);
    let fits = relations.generators().is_empty() || ring.variable_count() == old.variable_count();
    ensure!(fits, "a quotient ring must keep its number of variables");
    quotient(cx, &ring, &Ideal::new(&ring, relations.generators().iter().map(|f| ring.kernel().reorder(f)).collect()))
}

/// What `toField` gives is a polynomial ring with no variables.
fn own_generators(ring: &Ring) -> Vec<(Variable, Element)> {
    let is_declared = matches!(ring.construction(), Construction::Algebraic { is_galois: false, .. });
    if is_declared { Vec::new() } else { ring.generators() }
}

builtin! {
    fn " "(_, _K: &Ring, _contents: Listed) -> () {
        bail!("gbs has no local rings"; hint: "the variables of a polynomial ring go in square brackets");
    }
    fn " "(cx, K: &Ring, contents: Bracketed) -> Ring {
        let ring = Ring::polynomials(K, monoid(cx, contents.0, None)?)?;
        ring.bind_variables();
        ring
    }
    fn " "(_, K: &Ring, M: &Monoid) -> Ring { Ring::polynomials(K, M.clone())? }
    fn "/"(cx, R: &Ring, I: &Ideal) -> Ring { quotient(cx, R, I)? }
    fn "/"(cx, R: &Ring, f: Element) -> Ring { quotient(cx, R, &Ideal::of_elements(R, &[f])?)? }
    fn "/"(cx, R: &Ring, generators: Vec<Element>) -> Ring { quotient(cx, R, &Ideal::of_elements(R, &generators)?)? }
    fn "**"(cx, R: &Ring, S: &Ring) -> Ring {
        let ((base, first), (other, second)) = (presentation(R)?, presentation(S)?);
        if base != other {
            return Err(crate::algebra::different_rings(base, other));
        }
        let first = Monoid { joins_degrees: true, ..first.clone() };
        let inner = Ring::polynomials(&Ring::polynomials(&Ring::integers(), second.clone())?, first)?;
        let (ring, mut generators) = (Ring::polynomials(base, inner.flat_monoid())?, Vec::new());
        for (factor, start) in [(R, 0), (S, R.variable_count())] {
            let images = (0..factor.variable_count()).map(|i| ring.kernel().variable(start + i)).collect();
            let old = defining_ideal(factor);
            generators.extend(RingMap::new(old.ring(), &ring, images)?.apply_all(old.generators(), cx.watch())?);
        }
        quotient(cx, &ring, &Ideal::new(&ring, generators))?
    }
    fn "_"(_, R: &Ring, i: i64) -> Element {
        let generators = if R.presentation().is_some() { R.variables().len() } else { R.generators().len() };
        let i = position(i, generators).map_err(|_| error!("{} has no variable {i}", R.described()))?;
        if R.presentation().is_some() { R.variable(i) } else { R.generators().swap_remove(i).1 }
    }
    fn "_"(_, R: &Ring, exponents: Vec<u32>) -> Element {
        let (given, most) = (there_are(exponents.len(), "exponent", "exponents"), R.variables().len());
        ensure!(exponents.len() <= most, "{given} for {}", variables_counted(most));
        poly::monomial::exponent(exponents.iter().copied().max().unwrap_or(0).into())?;
        R.element(R.monomial(&exponents))
    }
    fn "_"(_, R: &Ring, name: &str) -> Element { R.generator_named(name)? }
    fn "=="(_, R: &Ring, n: &Integer) -> bool {
        if n.is_zero() { R.one().is_zero() } else { bail!("the only number that a ring can equal is 0") }
    }
    fn "_*"(_, R: &Ring) -> List<Element> { R.generators().into_iter().map(|(_, x)| x).collect() }
    fn "_"(_, f: Element, R: &Ring) -> Element {
        match f.as_variable().filter(|_| !R.contains(&f.ring)) {
            Some(variable) => R.generator_named(variable.name())?,
            None if f.ring.is_numbers() && !R.contains(&f.ring) => lift(&f, R)?,
            None => f.promote(R)?,
        }
    }
    fn "_"(cx, f: &Element, m: &Element) -> Value {
        cx.call_named("coefficient", &[m.clone().into(), f.clone().into()])?
    }
    fn "_"(cx, x: &Element, i: Except<&Value, &Ring>) -> Variable {
        match x.as_variable() {
            Some(Variable { symbol, index: None, .. }) => Variable::indexed(symbol, i.value.clone()),
            _ => return Err(cx.globals.no_operator("_", &[x.clone().into(), i.value.clone()])),
        }
    }

    /// The ring that a number, polynomial, ideal or matrix belongs to.
    ///
    /// > R = QQ[x]; ring(x + 1)
    fn ring(_, f: Element) -> Ring { f.ring }
    fn ring(_, I: &Ideal) -> Ring { I.ring().clone() }
    fn ring(_, M: &Matrix) -> Ring { M.ring().clone() }
    fn ring(_, G: &GroebnerBasis) -> Ring { G.ideal.ring().clone() }

    /// Makes the names of a ring's variables refer to that ring again.
    ///
    /// > R = QQ[x]; S = ZZ/7[x]; use R; 10*x
    fn "use"(_, R: &Ring) -> Ring {
        R.bind_variables();
        R.clone()
    }

    /// The variables of a ring, or the generators of an ideal or Gröbner basis as a matrix.
    ///
    /// > R = QQ[x,y]; gens R
    fn gens | generators(_, R: &Ring; CoefficientRing: Option<&Ring> = None) -> List<Element> {
        if let Some(other) = CoefficientRing.filter(|K| !R.tower().any(|ring| ring == *K) && **K != Ring::integers()) {
            bail!("{} is not built on {}", R.described(), other.described());
        }
        let generators = if CoefficientRing.is_some() { R.all_generators() } else { own_generators(R) };
        let lower = CoefficientRing.map_or(0, |ring| ring.all_generators().len());
        generators[..generators.len().saturating_sub(lower)].iter().map(|(_, x)| x.clone()).collect()
    }

    /// The number of variables of a ring, or of generators of an ideal.
    ///
    /// > numgens(QQ[x,y,z])
    fn numgens(_, R: &Ring) -> usize {
        if R.presentation().is_some() { R.variable_count() } else { own_generators(R).len() }
    }

    /// The ring of the coefficients.
    ///
    /// > coefficientRing(ZZ/7[x])
    fn coefficientRing(_, R: &Ring) -> Ring {
        let none = || error!("{} has no coefficient ring", R.described());
        R.coefficient_ring().ok_or_else(none)?.clone()
    }

    /// The characteristic of a ring.
    ///
    /// > char(ZZ/101[x])
    fn char(_, R: &Ring) -> Integer { R.characteristic() }

    /// The ring that a quotient ring is a quotient of.
    ///
    /// > R = QQ[x]; ambient(R/x^2)
    fn ambient(_, R: &Ring) -> Ring {
        match R.construction() {
            Construction::Quotient { base, .. } | Construction::Algebraic { base, .. } => base.clone(),
            Construction::Residues => Ring::integers(),
            _ => R.clone(),
        }
    }
    fn ideal(_, R: &Ring) -> Ideal {
        match R.construction() {
            Construction::Quotient { base, generators } => Ideal::new(base, generators.clone()),
            _ => defining_ideal(R),
        }
    }

    /// The relations of a quotient ring, as a matrix over its polynomial ring.
    ///
    /// > presentation(QQ[x]/(x^2 + 1))
    fn presentation(_, R: &Ring) -> Matrix { defining_ideal(R).row() }
    fn presentation(_, R: &Ring, Q: &Ring) -> Matrix { super::towers::lift_ideal(&Ideal::zero(Q), R)?.row() }

    /// A ring like a given one, but for the options that are named.
    ///
    /// > R = QQ[x,y]; S = newRing(R, MonomialOrder => Lex); x + y^2
    fn newRing(cx, R: &Ring) -> Ring { new_ring(cx, R, &[])? }
    fn newRing(cx, arguments: &[Value]) -> Ring {
        let [Value::Ring(R), options @ ..] = arguments else { bail!("newRing takes a ring and then options") };
        new_ring(cx, R, options)?
    }

    /// The degrees of the variables of a ring, or of the generators of an ideal.
    ///
    /// > degrees(QQ[x,y, Degrees => {2, 3}])
    fn degrees(_, R: &Ring) -> List<Vec<i64>> {
        let R = R.without_fractions();
        R.degrees()[..R.variable_count()].to_vec().into()
    }

    /// The number of entries in a degree.
    ///
    /// > degreeLength(QQ[a][x])
    fn degreeLength(_, R: &Ring) -> usize { R.without_fractions().degree_length() }

    /// Weights on the entries of a degree that make every variable positive, or null if there are none.
    ///
    /// > heft(QQ[x,y, Degrees => {{1, -2}, {0, 1}}])
    fn heft(_, R: &Ring) -> Option<Vec<i64>> { R.heft() }

    /// Whether a ring was made as a field.
    ///
    /// > isField(ZZ/7)
    fn isField(_, R: &Ring) -> bool { R.is_field() }

    /// Whether a value is a polynomial ring.
    ///
    /// > isPolynomialRing(QQ[x])
    fn isPolynomialRing(_, R: &Value) -> bool { R.class_name() == "PolynomialRing" }

    /// Whether a value is a quotient ring.
    ///
    /// > isQuotientRing(QQ[x]/x^2)
    fn isQuotientRing(_, R: &Value) -> bool { R.class_name() == "QuotientRing" }

    /// Whether a ring is commutative, as all of those of gbs are; or whether a map of complexes commutes with their
    /// maps, which for an odd degree means up to sign.
    ///
    /// > isCommutative(QQ[x])
    fn isCommutative(_, _R: &Ring) -> bool { true }
}
