//! Gröbner bases, normal forms, and the equality of ideals.

use gbs_kernel::groebner::Strategy;
use gbs_kernel::ideal::PartialBasis;

use crate::argument::Degree;
use crate::library::polynomials::warnings::announced;
use crate::prelude::*;

/// Macaulay2's own strategies all give the same basis, so they leave the choice to the engine.
fn strategy(name: Option<&Value>) -> Result<Strategy> {
    Ok(match name.map(Value::text).as_deref() {
        None | Some("Automatic" | "LongPolynomial" | "Sort" | "UseSyzygies" | "MGB") => Strategy::Automatic,
        Some("Buchberger") => Strategy::Buchberger,
        Some("F4") => Strategy::F4,
        Some("FGLM") => Strategy::Fglm,
        Some("Hilbert") => Strategy::Hilbert,
        Some(other) => bail!("there is no strategy {other}"; hint: "there are Buchberger, F4, FGLM and Hilbert"),
    })
}

fn compute(cx: &Interpreter, given: Given, by: Option<&Value>, certify: bool, limit: Degree) -> Result<GroebnerBasis> {
    let ideal = if given.value.as_object::<Matrix>().is_some() { announced(cx, given.ideal) } else { given.ideal };
    let (strategy, degree_limit) = (strategy(by)?, limit.single()?);
    let watch = if certify { &cx.watch().certifying() } else { cx.watch() };
    let Some(degree) = degree_limit else {
        ideal.kernel().basis_by(strategy, watch)?;
        return Ok(GroebnerBasis::new(ideal, given.value));
    };
    let ring = ideal.ring();
    let is_graded = ring.relations().is_none() && ring.degree_length() == 1 && ideal.kernel().is_positively_graded();
    ensure!(is_graded, "DegreeLimit needs a homogeneous ideal of a polynomial ring with one degree";
        hint: "otherwise elements of low degree can still arise after those of high degree");
    let partial = PartialBasis::up_to(ideal.kernel(), degree, watch)?;
    Ok(GroebnerBasis::new(ideal, given.value).cut_off(Some(partial), degree_limit))
}

/// An ideal, and the value that stood for it.
struct Given<'a> {
    ideal: Ideal,
    value: &'a Value,
}

parameter!(Given<'a>, Generated::NAME, breadth = Generated::BREADTH, |value| {
    Some(Given { ideal: Generated::accept(value)?.0, value })
});

/// The normal forms of polynomials of the ideal's ring, or their remainders if a partial basis was given.
fn remainders(cx: &Interpreter, polynomials: &[Polynomial], ideal: &Ideal, given: &Value) -> Result<Vec<Polynomial>> {
    let basis = given.as_object::<GroebnerBasis>().filter(|basis| basis.ideal.ring() == ideal.ring());
    let Some(GroebnerBasis { partial: Some(partial), degree_limit, .. }) = basis else {
        return Ok(ideal.kernel().normal_forms(polynomials, cx.watch())?);
    };
    let remainders = partial.remainders(polynomials, cx.watch())?;
    let highest = remainders.iter().filter_map(|f| ideal.ring().kernel().degree(f)).max();
    if let Some(limit) = degree_limit.filter(|&limit| highest > Some(limit.into())) {
        cx.warn(error!("this basis stops at degree {limit}, so the remainder may be no normal form";
            hint: "divide by the ideal itself, or raise `DegreeLimit`"));
    }
    Ok(remainders)
}

fn equal(cx: &Interpreter, a: &Ideal, b: &Ideal) -> Result<bool> {
    let (a, b) = a.beside(b)?;
    let has_zero = a.is_zero() || b.is_zero();
    Ok(if has_zero { a.is_zero() == b.is_zero() } else { a.kernel().equals(b.kernel(), cx.watch())? })
}

builtin! {
    fn "%"(cx, f: Element, I: Given) -> Element {
        let (f, ideal) = Ideal::principal(f).beside(&I.ideal)?;
        ideal.ring().element(remainders(cx, f.generators(), &ideal, I.value)?.swap_remove(0))
    }
    fn "%"(cx, M: &Matrix, I: Given) -> Matrix {
        let (M, ideal) = (M.against(I.ideal.ring())?, I.ideal.against_elements(M.ring())?);
        let ring = Ring::common(M.ring(), ideal.ring())?;
        let entries = ring.promote_from(M.ring(), M.entries())?;
        M.with_entries(&ring, remainders(cx, &entries, &ideal.promote(&ring)?, I.value)?)
    }
    fn "=="(cx, I: &Ideal, J: &Ideal) -> bool { equal(cx, I, J)? }
    fn "=="(cx, I: &Ideal, n: Element) -> bool {
        let n = n.against(I.ring())?;
        ensure!(n.polynomial.is_constant(), "an ideal cannot equal a polynomial";
            hint: "compare it with `ideal f`, or ask `isMember(f, I)`");
        equal(cx, I, &Ideal::principal(n))?
    }
    fn "=="(cx, I: &Ideal, R: &Ring) -> bool { equal(cx, I, &Ideal::new(R, vec![R.kernel().one()]))? }
    fn "=="(cx, G: &GroebnerBasis, H: &GroebnerBasis) -> bool { equal(cx, &G.ideal, &H.ideal)? }

    /// The reduced Gröbner basis of an ideal; `gens` gives its elements, ascending by leading monomial.
    /// `Strategy` may be Buchberger, F4, FGLM or Hilbert. `Certify => true` gives a proof at any size.
    /// For a homogeneous ideal, `DegreeLimit => d` stops after the elements of degree d.
    ///
    /// > R = QQ[x,y, Lex]; gens gb ideal(x^2 + y^2 - 1, x - y)
    #[ignores(ChangeMatrix, Syzygies, Algorithm, Hilbert)]
    fn gb(
        cx, I: Given; Strategy: Option<&Value> = None, Certify: bool = false, DegreeLimit: Degree = Degree(None)
    ) -> GroebnerBasis {
        compute(cx, I, Strategy, Certify, DegreeLimit)?
    }
    fn gens(cx, G: &GroebnerBasis) -> Matrix { G.row(cx.watch())? }

    /// The elements of the reduced Gröbner basis, as `gens gb` gives them.
    ///
    /// > R = QQ[x,y]; groebnerBasis ideal(x^2 - y, x*y - 1)
    fn groebnerBasis(cx, I: Given; Strategy: Option<&Value> = None, Certify: bool = false) -> Matrix {
        compute(cx, I, Strategy, Certify, Degree(None))?.row(cx.watch())?
    }
}
