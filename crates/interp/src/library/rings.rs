//! Making rings, asking about them, and moving elements up and down a tower.

use gbs_kernel::factor::AlgebraicField;

use super::monoids::monoid;
use crate::algebra::{Construction, GroebnerBasis, Monoid};
use crate::declare::{Bracketed, Listed};
use crate::prelude::*;

pub(super) fn presentation(ring: &Ring) -> Result<(&Ring, &Monoid)> {
    ring.presentation().ok_or_else(|| Error::new(format!("{} is not a polynomial ring", ring.described())))
}

fn quotient(cx: &Session, ring: &Ring, ideal: &Ideal) -> Result<Ring> {
    let ideal = ideal.promote(ring)?;
    match ring.construction() {
        _ if ideal.generators().iter().all(Polynomial::is_zero) => Ok(ring.clone()),
        Construction::Integers => {
            let numbers = ideal.generators().iter().filter_map(|f| f.leading_coefficient().as_integer().cloned());
            Ring::modulo(&numbers.fold(Integer::ZERO, |gcd, n| gcd.gcd(&n)))
        }
        _ if ring.is_field() => {
            let error = Error::new(format!("{} is a field, so its quotient by this is zero", ring.described()));
            Err(error.hint("the field with p elements is ZZ/p"))
        }
        _ => Ring::quotient(&ideal, cx.watch()),
    }
}

fn by_generators(cx: &Session, ring: &Ring, generators: &[Element]) -> Result<Ring> {
    quotient(cx, ring, &Ideal::new(ring, ring.promote_all(generators)?))
}

/// The polynomial ring that this is a quotient of, and all the relations that have been put on it.
fn relations(ring: &Ring) -> Ideal {
    match ring.construction() {
        Construction::Quotient { base, generators } => {
            let earlier = relations(base);
            Ideal::new(earlier.ring(), [earlier.generators(), generators].concat())
        }
        Construction::Residues => {
            let integers = Ring::integers();
            Ideal::new(&integers, vec![integers.kernel().integer(ring.domain().characteristic())])
        }
        _ => Ideal::new(ring, Vec::new()),
    }
}

/// A ring like `old`, over another monoid with as many variables.
fn new_ring(cx: &mut Session, old: &Ring, options: &[Value]) -> Result<Ring> {
    let (base, old_monoid) = presentation(old)?;
    let ring = Ring::polynomials(base, monoid(cx, options, Some(old_monoid))?)?;
    let relations = relations(old);
    if !relations.generators().is_empty() && ring.variable_count() != old.variable_count() {
        bail!("a quotient ring must keep its number of variables");
    }
    quotient(cx, &ring, &Ideal::new(&ring, relations.generators().iter().map(|f| ring.kernel().reorder(f)).collect()))
}

/// The tower as one polynomial ring over its ground field, with its relations.
fn flattened(cx: &Session, tower: &Ring) -> Result<Ring> {
    let (variables, degrees) = (tower.variables().to_vec(), tower.degrees().to_vec());
    let ring = Ring::polynomials(tower.ground(), Monoid { variables, order: tower.kernel().order().clone(), degrees })?;
    quotient(cx, &ring, &Ideal::new(&ring, tower.relations().map_or(Vec::new(), |ideal| ideal.generators().to_vec())))
}

fn galois_field(cx: &mut Session, p: &Integer, degree: u32, name: Option<&Value>) -> Result<Ring> {
    let name = name.cloned().unwrap_or_else(|| cx.symbol("a").into());
    let ring = Ring::polynomials(&Ring::modulo(p)?, monoid(cx, &[name], None)?)?;
    if degree == 0 || ring.variable_count() != 1 {
        bail!("a finite field needs a positive degree and one generator");
    }
    let modulus = AlgebraicField::galois_modulus(ring.kernel(), degree, cx.watch())?;
    let field = Ring::algebraic(&quotient(cx, &ring, &Ideal::new(&ring, vec![modulus]))?, true, cx.watch())?;
    field.bind_variables();
    Ok(field)
}

fn lift(f: &Element, ring: &Ring) -> Result<Element> {
    f.lift(ring).ok_or_else(|| {
        Error::new(format!("{} does not come from {}", Value::from(f.clone()).brief(), ring.described()))
    })
}

fn lift_all(source: &Ring, polynomials: &[Polynomial], ring: &Ring) -> Result<Vec<Polynomial>> {
    source.elements(polynomials).iter().map(|f| Ok(lift(f, ring)?.polynomial)).collect()
}

fn fraction_parts(f: &Element) -> Result<(Element, Element)> {
    match f.ring.construction() {
        Construction::Fractions { .. } => f.ring.split(&f.polynomial.leading_coefficient()),
        _ => Some((f.clone(), f.ring.element(f.ring.kernel().one()))),
    }
    .ok_or_else(|| Error::new("this is not a fraction"))
}

builtin! {
    fn " "(_, _K: &Ring, _contents: Listed) -> () {
        return Err(
            Error::new("gbs has no local rings").hint("the variables of a polynomial ring go in square brackets")
        );
    }
    fn " "(cx, K: &Ring, contents: Bracketed) -> Ring {
        let ring = Ring::polynomials(K, monoid(cx, contents.0, None)?)?;
        ring.bind_variables();
        ring
    }
    fn " "(_, K: &Ring, M: &Monoid) -> Ring { Ring::polynomials(K, M.clone())? }
    fn "/"(cx, R: &Ring, I: &Ideal) -> Ring { quotient(cx, R, I)? }
    fn "/"(cx, R: &Ring, f: Element) -> Ring { by_generators(cx, R, &[f])? }
    fn "/"(cx, R: &Ring, generators: Vec<Element>) -> Ring { by_generators(cx, R, &generators)? }
    fn "**"(cx, R: &Ring, S: &Ring) -> Ring {
        let ((base, _), (other, second)) = (presentation(R)?, presentation(S)?);
        if base != other {
            return Err(crate::mistakes::different_rings(base, other));
        }
        let first = presentation(R)?.1;
        let inner = Ring::polynomials(&Ring::polynomials(&Ring::integers(), second.clone())?, first.clone())?;
        let (variables, degrees) = (inner.variables().to_vec(), inner.degrees().to_vec());
        let ring = Ring::polynomials(base, Monoid { variables, order: first.order.then(&second.order), degrees })?;
        let mut generators = Vec::new();
        for (factor, start) in [(R, 0), (S, R.variable_count())] {
            let (old, images) =
                (relations(factor), (0..factor.variable_count()).map(|i| ring.kernel().variable(start + i)));
            generators
                .extend(RingMap::new(old.ring(), &ring, images.collect())?.apply_all(old.generators(), cx.watch())?);
        }
        quotient(cx, &ring, &Ideal::new(&ring, generators))?
    }
    fn "_"(_, R: &Ring, i: i64) -> Element {
        let generators = if R.presentation().is_some() { R.variables().len() } else { R.generators().len() };
        let i = super::lists::position(i, generators)
            .map_err(|_| Error::new(format!("{} has no variable {i}", R.described())))?;
        if R.presentation().is_some() { R.variable(i) } else { R.generators().swap_remove(i).1 }
    }
    fn "_"(_, R: &Ring, exponents: Vec<u32>) -> Element {
        if exponents.len() > R.variables().len() {
            bail!("there are {} exponents for {} variables", exponents.len(), R.variables().len());
        }
        gbs_kernel::poly::monomial::exponent(exponents.iter().copied().max().unwrap_or(0).into())?;
        R.element(R.monomial(&exponents))
    }
    fn "_"(_, R: &Ring, name: &str) -> Element { R.generator_named(name)? }
    fn "_*"(_, R: &Ring) -> Vec<Element> { R.generators().into_iter().map(|(_, x)| x).collect() }
    fn "_"(_, f: Element, R: &Ring) -> Element {
        match f.as_variable().filter(|_| !R.contains(&f.ring)) {
            Some(variable) => R.generator_named(variable.name())?,
            None if f.ring.is_numbers() && !R.contains(&f.ring) => lift(&f, R)?,
            None => R.element(R.promote(&f)?),
        }
    }
    fn "_"(cx, f: &Element, m: &Element) -> Value {
        cx.call_named("coefficient", &[m.clone().into(), f.clone().into()])?
    }
    fn "_"(cx, x: &Element, i: &Value) -> Variable {
        match x.as_variable() {
            Some(Variable { symbol, index: None, .. }) => Variable::indexed(symbol, i.clone()),
            _ => return Err(cx.no_operator("_", &[x.clone().into(), i.clone()])),
        }
    }
    fn "^"(_, f: Element, R: &Ring) -> Element { lift(&f, R)? }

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
    fn gens | generators(_, R: &Ring; CoefficientRing: Option<&Ring> = None) -> Vec<Element> {
        let generators = if CoefficientRing.is_some() { R.all_generators() } else { R.generators() };
        let lower = CoefficientRing.map_or(0, |ring| ring.all_generators().len());
        generators[..generators.len().saturating_sub(lower)].iter().map(|(_, x)| x.clone()).collect()
    }

    /// The number of variables of a ring, or of generators of an ideal.
    ///
    /// > numgens(QQ[x,y,z])
    fn numgens(_, R: &Ring) -> usize {
        if R.presentation().is_some() { R.variable_count() } else { R.generators().len() }
    }

    /// The ring of the coefficients.
    ///
    /// > coefficientRing(ZZ/7[x])
    fn coefficientRing(_, R: &Ring) -> Ring {
        let none = || Error::new(format!("{} has no coefficient ring", R.described()));
        R.coefficient_ring().ok_or_else(none)?.clone()
    }

    /// The characteristic of a ring.
    ///
    /// > char(ZZ/101[x])
    fn char(_, R: &Ring) -> Integer { R.domain().characteristic() }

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
            _ => relations(R),
        }
    }

    /// The relations of a quotient ring, as a matrix over its polynomial ring.
    ///
    /// > presentation(QQ[x]/(x^2 + 1))
    fn presentation(_, R: &Ring) -> Matrix {
        let relations = relations(R);
        Matrix::row(relations.ring(), relations.generators().to_vec())
    }

    /// The field of fractions of a ring.
    ///
    /// > K = frac(QQ[t]); 1/t + 1/(t + 1)
    fn frac(cx, R: &Ring) -> Ring { Ring::fractions(R, cx.watch())? }
    fn numerator(_, f: &Element) -> Element { fraction_parts(f)?.0 }
    fn denominator(_, f: &Element) -> Element { fraction_parts(f)?.1 }

    /// A quotient ring that is a field, marked as one so that it can be a ring of coefficients.
    ///
    /// > K = toField(QQ[w]/(w^2 + w + 1)); 1/(w + 1)
    fn toField(cx, R: &Ring) -> Ring { if R.is_field() { R.clone() } else { Ring::algebraic(R, false, cx.watch())? } }

    /// The finite field with q = p^n elements. Its generator is `a`, unless `Variable` names another.
    ///
    /// > K = GF 9; a^2
    fn GF(cx, q: &Integer; Variable: Option<&Value> = None) -> Ring {
        let power = |n: u32| Some((q.root(n), n)).filter(|(p, n)| p.pow(*n) == *q && p.is_prime());
        let Some((p, n)) = (1..q.bits() as u32).filter(|_| !q.is_negative()).find_map(power) else {
            bail!("{q} is not a power of a prime, so no field has that many elements");
        };
        galois_field(cx, &p, n, Variable)?
    }
    fn GF(cx, p: &Integer, n: u32; Variable: Option<&Value> = None) -> Ring { galois_field(cx, p, n, Variable)? }
    fn GF(cx, R: &Ring) -> Ring { if R.is_field() { R.clone() } else { Ring::algebraic(R, true, cx.watch())? } }

    /// A ring like a given one, but for the options that are named.
    ///
    /// > R = QQ[x,y]; S = newRing(R, MonomialOrder => Lex); x + y^2
    fn newRing(cx, R: &Ring) -> Ring { new_ring(cx, R, &[])? }
    fn newRing(cx, arguments: &[Value]) -> Ring {
        let [Value::Ring(R), options @ ..] = arguments else { bail!("newRing takes a ring and then options") };
        new_ring(cx, R, options)?
    }

    /// A tower of polynomial rings as one ring, with the map to it.
    ///
    /// > first flattenRing(QQ[a,b][x,y])
    fn flattenRing(cx, R: &Ring) -> (Ring, RingMap) {
        let ring = if R.variables().len() == R.variable_count() { R.clone() } else { flattened(cx, R)? };
        let images = (0..R.variables().len()).map(|i| ring.variable(i).polynomial).collect();
        (ring.clone(), RingMap::new(R, &ring, images)?)
    }

    /// The degrees of the variables of a ring, or of the generators of an ideal.
    ///
    /// > degrees(QQ[x,y, Degrees => {2, 3}])
    fn degrees(_, R: &Ring) -> Vec<Vec<i64>> { R.degrees()[..R.variable_count()].to_vec() }

    /// The number of entries in a degree.
    ///
    /// > degreeLength(QQ[a][x])
    fn degreeLength(_, R: &Ring) -> usize { R.degree_length() }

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

    /// Whether a ring is commutative, as all of those of gbs are.
    ///
    /// > isCommutative(QQ[x])
    fn isCommutative(_, _R: &Ring) -> bool { true }

    /// The same thing in a ring that was built on its own.
    ///
    /// > R = QQ[x]; ring promote(2, R)
    fn promote(_, f: Element, R: &Ring) -> Element { R.element(R.promote(&f)?) }
    fn promote(_, I: &Ideal, R: &Ring) -> Ideal { I.promote(R)? }
    fn promote(_, M: &Matrix, R: &Ring) -> Matrix { M.with_entries(R, R.promote_from(M.ring(), M.entries())?) }

    /// The same thing in a ring that its own was built on. An ideal of a quotient ring takes the relations along.
    ///
    /// > R = QQ[x]; class lift(2_R, QQ)
    fn lift(_, f: Element, R: &Ring; Verify: bool = true) -> Option<Element> {
        if Verify { Some(lift(&f, R)?) } else { f.lift(R) }
    }
    fn lift(_, M: &Matrix, R: &Ring) -> Matrix { M.with_entries(R, lift_all(M.ring(), M.entries(), R)?) }
    fn lift(_, I: &Ideal, R: &Ring) -> Ideal {
        let mut generators = lift_all(I.ring(), I.generators(), R)?;
        for ring in I.ring().tower().take_while(|ring| *ring != R) {
            if let Construction::Quotient { base, generators: relations } = ring.construction() {
                generators.extend(lift_all(base, relations, R)?);
            }
        }
        Ideal::new(R, generators)
    }

    /// Whether `lift` would succeed.
    ///
    /// > R = QQ[x]; liftable(x, QQ)
    fn liftable | isLiftable(_, f: Element, R: &Ring) -> bool { f.lift(R).is_some() }
}
