//! Leading terms, degrees and division of polynomials.

use super::warnings::warn_of_fractions;
use crate::prelude::*;

/// The numerator and the denominator of a fraction, or else the polynomial alone.
fn parts(f: Element) -> Vec<Element> {
    f.as_fraction().map_or_else(|| vec![f], |(numerator, denominator)| vec![numerator, denominator])
}

pub(crate) fn own_monomial(f: &Element) -> Result<&[u32]> {
    ensure!(!f.as_polynomial()?.is_zero(), "zero has no leading monomial");
    Ok(&f.polynomial.monomial(0)[..f.ring.variable_count()])
}

fn quotient_and_remainder(cx: &Interpreter, f: &Element, g: &Element) -> Result<(Element, Element)> {
    let (ring, f, g) = f.beside(g)?;
    let [quotient, remainder] = ring.relation_ideal().div_rem(&f, &g, cx.watch())?;
    // In a local order only a Hilbert series has a remainder, which is what a truncated expansion leaves.
    let is_series = || cx.shared_rings.values().any(|shared| *shared == ring);
    if !remainder.is_zero() && !g.is_zero() && !ring.kernel().order().is_well_order() && !is_series() {
        return Err(gbs_kernel::Error::NotAWellOrder.into());
    }
    Ok((ring.element(quotient), ring.element(remainder)))
}

/// The same where the remainder is wanted.
fn with_remainder(cx: &Interpreter, f: &Element, g: &Element) -> Result<(Element, Element)> {
    quotient_and_remainder(cx, f, g).inspect(|(_, remainder)| warn_of_fractions(cx, &remainder.ring))
}

/// The variables that occur.
fn support(ring: &Ring, polynomials: &[Polynomial]) -> Vec<Element> {
    ring.kernel().joint_support(polynomials).into_iter().map(|index| ring.variable(index)).collect()
}

builtin! {
    fn "-"(_, f: &Element) -> Element { f.negated() }
    fn "//"(cx, f: Element, g: Element) -> Element { quotient_and_remainder(cx, &f, &g)?.0 }
    fn "%"(cx, f: Element, g: Element) -> Element { with_remainder(cx, &f, &g)?.1 }
    fn quotientRemainder(cx, f: Element, g: Element) -> (Element, Element) { with_remainder(cx, &f, &g)? }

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
    /// In a quotient ring, a polynomial is its normal form.
    ///
    /// > R = QQ[x,y]; (degree(x*y^2 + x), degree(y, x*y^2 + x))
    fn degree(_, f: Element) -> Value {
        let degree = |f: &Element| f.ring.graded().degree(&f.polynomial);
        let of_fraction = |(above, below)| Some(&degree(&above)? - &degree(&below)?);
        f.as_fraction().map_or_else(|| degree(&f), of_fraction).map_or(Infinity::Negative.into(), Value::from)
    }
    fn degree(_, x: &Element, f: Element) -> Value {
        let (ring, _, f) = x.beside(&f)?;
        let index = ring.index_of(x)?;
        if f.is_zero() { Infinity::Negative.into() } else { f.degree_in(index).into() }
    }
    fn degrees(_, I: &Ideal) -> List<Multidegree> { I.row().source_degrees().to_vec().into() }

    /// Whether all the terms have one degree.
    ///
    /// > R = QQ[x,y]; isHomogeneous(x^2 + x*y)
    fn isHomogeneous(_, f: Element) -> bool {
        parts(f).iter().all(|f| f.ring.is_graded() && f.ring.graded().is_homogeneous(&f.polynomial))
    }

    /// Whether a polynomial is a constant.
    ///
    /// > R = QQ[x]; isConstant 2_R
    fn isConstant(_, f: Element) -> bool {
        parts(f).iter().all(|f| f.polynomial.is_constant_in_first(f.ring.variable_count()))
    }

    /// Whether an element has an inverse in its ring.
    ///
    /// > R = QQ[x]/(x^2 + 1); isUnit(x + 1)
    fn isUnit(cx, f: Element) -> bool { f.ring.relation_ideal().inverse_of(&f.polynomial, cx.watch())?.is_some() }

    /// The variables that occur in a polynomial, ideal or matrix.
    ///
    /// > R = QQ[x,y,z]; support(x*z + 1)
    fn support(_, f: Element) -> List<Element> {
        let (home, parts) = (f.ring.clone(), parts(f));
        let ring = &parts[0].ring;
        let indices: IndexSet<usize> = parts.iter().flat_map(|part| ring.kernel().support(&part.polynomial)).collect();
        indices.into_iter().map(|index| ring.variable(index).promote(&home)).collect::<Result<_>>()?
    }
    fn support(_, I: &Ideal) -> List<Element> { support(I.ring(), I.generators()).into() }
    fn support(_, M: &Matrix) -> List<Element> { support(M.ring(), M.entries()).into() }

    /// The positions in their ring of the variables that occur in a polynomial.
    ///
    /// > R = QQ[x,y,z]; indices(x*z + 1)
    fn indices(_, f: Element) -> List<usize> {
        let (ring, parts) = unify(&parts(f))?;
        ring.kernel().joint_support(&parts).into()
    }
    fn indices(_, M: &Matrix) -> List<usize> { M.ring().kernel().joint_support(M.entries()).into() }

    /// The position of a variable in its ring, or null for anything else.
    ///
    /// > R = QQ[x,y,z]; index y
    fn index(_, x: &Element) -> Option<usize> {
        let parts = parts(x.clone());
        parts[0].variable_index().filter(|_| parts[1..].iter().all(|denominator| denominator.polynomial.is_one()))
    }
}
