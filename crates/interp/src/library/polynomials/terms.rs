//! Leading terms, degrees and division of polynomials.

use gbs_kernel::Watch;
use gbs_kernel::field::Scalar;
use gbs_kernel::poly::monomial;
use indexmap::IndexSet;

use crate::library::rings::towers::is_graded;
use crate::prelude::*;
use crate::value::Infinity;

/// The numerator and the denominator of a fraction, or else the polynomial alone.
fn parts(f: Element) -> Vec<Element> {
    f.as_fraction().map_or_else(|| vec![f], |(numerator, denominator)| vec![numerator, denominator])
}

pub(crate) fn own_monomial(f: &Element) -> Result<&[u32]> {
    let lead =
        f.as_polynomial()?.polynomial.leading_monomial().ok_or_else(|| Error::new("zero has no leading monomial"))?;
    Ok(&lead[..f.ring.variable_count()])
}

/// Division by one polynomial. Over ZZ each coefficient is brought as near to zero as it can be.
fn divide(ring: &Ring, f: &Polynomial, g: &Polynomial, watch: &Watch) -> Result<(Polynomial, Polynomial)> {
    let kernel = ring.kernel();
    if f.is_zero() || g.is_zero() {
        return Ok((Polynomial::ZERO, f.clone()));
    }
    if ring.domain().is_field() {
        return Ok(gbs_kernel::factor::div_rem(kernel, f, g, watch)?);
    }
    if let Some(quotient) = kernel.exact_div(f, g, watch)? {
        return Ok((quotient, Polynomial::ZERO));
    }
    // Where T < 1, as in a Hilbert series, division would never end. It stops before it passes the degree of `f`.
    let is_ascending = !kernel.order().is_well_order();
    if is_ascending && (kernel.variables() > 1 || g.monomial(0) != [0]) {
        bail!("this division is not exact, and in an order where a variable is less than 1 it has no remainder");
    }
    let degrees = is_ascending.then(|| (f.total_degree(), g.total_degree()));
    let has_room = |exponents: &[u32]| degrees.is_none_or(|(top, step)| u64::from(exponents[0]) + step <= top);
    let integer = |scalar: Scalar| scalar.as_integer().cloned().unwrap_or_default();
    let (lead, mut rest, mut quotient, mut settled) = (integer(g.leading_coefficient()), f.clone(), Vec::new(), 0);
    while settled < rest.len() {
        watch.check()?;
        let (exponents, coefficient) = (rest.monomial(settled).to_vec(), integer(rest.coefficient(settled)));
        let multiple = (&coefficient - coefficient.symmetric_rem(&lead.abs())).div_exact(&lead);
        if multiple.is_zero() || !monomial::divides(g.monomial(0), &exponents) || !has_room(&exponents) {
            settled += 1;
            continue;
        }
        let term = (monomial::quotient(&exponents, g.monomial(0)), Scalar::from(multiple));
        rest = kernel.sub(&rest, &kernel.mul_term(g, &term.0, &term.1)?);
        quotient.push(term);
    }
    Ok((kernel.from_terms(quotient), rest))
}

fn quotient_and_remainder(cx: &mut Interpreter, f: &Element, g: &Element) -> Result<(Element, Element)> {
    let (ring, f, g) = f.beside(g)?;
    if ring.relations().is_none() {
        let (quotient, remainder) = divide(&ring, &f, &g, cx.watch())?;
        return Ok((ring.element(quotient), ring.element(remainder)));
    }
    // In a quotient ring the remainder is a normal form, and the quotient a cofactor.
    let remainder = Ideal::new(&ring, vec![g.clone()]).kernel().normal_form(&f, cx.watch())?;
    let [f, g] = [ring.kernel().sub(&f, &remainder), g].map(|entry| Value::from(Matrix::row(&ring, vec![entry])));
    let cofactors = cx.binary(Operator::Quotient, &f, &g)?;
    let quotient = cofactors.as_object::<Matrix>().and_then(|matrix| matrix.entries().first().cloned());
    Ok((ring.element(quotient.unwrap_or_default()), ring.element(remainder)))
}

fn support<'a>(ring: &Ring, polynomials: impl IntoIterator<Item = &'a Polynomial>) -> Vec<usize> {
    let mut variables: Vec<usize> = polynomials.into_iter().flat_map(|f| ring.kernel().support(f)).collect();
    variables.sort_unstable();
    variables.dedup();
    variables
}

fn variables(ring: &Ring, indices: Vec<usize>) -> Vec<Element> {
    indices.into_iter().map(|index| ring.variable(index)).collect()
}

builtin! {
    fn "-"(_, f: &Element) -> Element { f.negated() }
    fn "//"(cx, f: Element, g: Element) -> Element { quotient_and_remainder(cx, &f, &g)?.0 }
    fn "%"(cx, f: Element, g: Element) -> Element { quotient_and_remainder(cx, &f, &g)?.1 }
    fn quotientRemainder(cx, f: Element, g: Element) -> (Element, Element) { quotient_and_remainder(cx, &f, &g)? }

    /// The leading term of a polynomial, or the leading terms of an ideal or matrix.
    ///
    /// > R = QQ[x,y]; leadTerm(3*x*y^2 + x^2)
    fn leadTerm(_, f: Element) -> Element { f.as_polynomial()?.leading_term() }

    /// The leading term without its coefficient.
    ///
    /// > R = QQ[x,y]; leadMonomial(3*x*y^2 + x^2)
    fn leadMonomial(_, f: Element) -> Element { f.ring.element(f.ring.monomial(own_monomial(&f)?)) }

    /// The coefficient of the leading term.
    ///
    /// > R = QQ[x,y]; leadCoefficient(3*x*y^2 + x^2)
    fn leadCoefficient(_, f: Element) -> Element { f.as_polynomial()?.leading_coefficient() }

    /// The degree of a polynomial, as a list; its degree in one variable; or the degree of an ideal.
    ///
    /// > R = QQ[x,y]; (degree(x*y^2 + x), degree(y, x*y^2 + x))
    fn degree(_, f: Element) -> Value {
        let degree = |f: &Element| Multidegree::of(&f.ring, &f.polynomial);
        let of_fraction = |(above, below)| Some(&degree(&above)? - &degree(&below)?);
        f.as_fraction().map_or_else(|| degree(&f), of_fraction).map_or(Infinity::Negative.into(), Value::from)
    }
    fn degree(_, x: &Element, f: Element) -> Value {
        let (ring, _, f) = x.beside(&f)?;
        let index = ring.index_of(x)?;
        if f.is_zero() { Infinity::Negative.into() } else { f.degree_in(index).into() }
    }
    fn degrees(_, I: &Ideal) -> List<Multidegree> { I.row().source().degrees().into() }

    /// Whether all the terms have one degree.
    ///
    /// > R = QQ[x,y]; isHomogeneous(x^2 + x*y)
    fn isHomogeneous(_, f: Element) -> bool {
        parts(f).iter().all(|f| is_graded(&f.ring) && f.ring.is_homogeneous(&f.polynomial))
    }

    /// Whether a polynomial is a constant.
    ///
    /// > R = QQ[x]; isConstant 2_R
    fn isConstant(_, f: Element) -> bool {
        parts(f).iter().all(|f| f.polynomial.monomials().flat_map(|m| &m[..f.ring.variable_count()]).all(|&e| e == 0))
    }

    /// Whether an element has an inverse in its ring.
    ///
    /// > R = QQ[x]/(x^2 + 1); isUnit(x + 1)
    fn isUnit(cx, f: Element) -> bool {
        match f.inverse(cx.watch()) {
            Err(error) if !error.is_catchable() => return Err(error),
            inverse => inverse.is_ok(),
        }
    }

    /// The variables that occur in a polynomial, ideal or matrix.
    ///
    /// > R = QQ[x,y,z]; support(x*z + 1)
    fn support(_, f: Element) -> List<Element> {
        let (home, parts) = (f.ring.clone(), parts(f));
        let indices: IndexSet<usize> = parts.iter().flat_map(|part| support(&part.ring, [&part.polynomial])).collect();
        let occurring = variables(&parts[0].ring, indices.into_iter().collect());
        home.elements(&home.promote_all(&occurring)?).into()
    }
    fn support(_, I: &Ideal) -> List<Element> { variables(I.ring(), support(I.ring(), I.generators())).into() }
    fn support(_, M: &Matrix) -> List<Element> { variables(M.ring(), support(M.ring(), M.entries())).into() }

    /// The positions in their ring of the variables that occur in a polynomial.
    ///
    /// > R = QQ[x,y,z]; indices(x*z + 1)
    fn indices(_, f: Element) -> List<usize> { support(&f.ring, [&f.polynomial]).into() }
    fn indices(_, M: &Matrix) -> List<usize> { support(M.ring(), M.entries()).into() }

    /// The position of a variable in its ring, or null for anything else.
    ///
    /// > R = QQ[x,y,z]; index y
    fn index(_, x: &Element) -> Option<usize> { x.variable_index() }
}
