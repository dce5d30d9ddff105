//! Gröbner bases, normal forms, and the equality of ideals.

use gbs_kernel::groebner::Strategy;

use crate::algebra::GroebnerBasis;
use crate::argument::{Degree, Generated};
use crate::prelude::*;

/// Macaulay2's own strategies all give the same basis, so they leave the choice to the engine.
fn strategy(name: Option<&Value>) -> Result<Strategy> {
    Ok(match name.map(Value::text).as_deref() {
        None | Some("Automatic" | "LongPolynomial" | "Sort" | "UseSyzygies" | "MGB") => Strategy::Automatic,
        Some("Buchberger") => Strategy::Buchberger,
        Some("F4") => Strategy::F4,
        Some("FGLM") => Strategy::Fglm,
        Some("Hilbert") => Strategy::Hilbert,
        Some(other) => {
            return Err(
                Error::new(format!("there is no strategy {other}")).hint("there are Buchberger, F4, FGLM and Hilbert")
            );
        }
    })
}

fn compute(cx: &Interpreter, ideal: Ideal, name: Option<&Value>, certify: bool) -> Result<GroebnerBasis> {
    // A cached basis may not have been proved.
    let ideal =
        if certify && !cx.watch().certifies() { Ideal::new(ideal.ring(), ideal.generators().to_vec()) } else { ideal };
    let watch = if certify { cx.watch().certifying() } else { cx.watch().clone() };
    ideal.kernel().basis_by(strategy(name)?, &watch)?;
    Ok(GroebnerBasis { ideal })
}

fn truncated(cx: &Interpreter, ideal: Ideal, degree: i64, certify: bool) -> Result<GroebnerBasis> {
    let ring = ideal.ring();
    if ring.relations().is_some() || ring.degree_length() != 1 || !ideal.kernel().is_positively_graded() {
        let error = Error::new("DegreeLimit needs a homogeneous ideal of a polynomial ring with one degree");
        return Err(error.hint("otherwise elements of low degree can still arise after those of high degree"));
    }
    let watch = if certify { cx.watch().certifying() } else { cx.watch().clone() };
    let part = gbs_kernel::ideal::Ideal::from_reduced_basis(ring.kernel(), ideal.kernel().basis_up_to(degree, &watch)?);
    Ok(GroebnerBasis { ideal: ideal.with_kernel(part.with_generators(ideal.generators().to_vec())) })
}

fn basis_matrix(cx: &Interpreter, basis: &GroebnerBasis) -> Result<Matrix> {
    Ok(Matrix::row(basis.ideal.ring(), basis.ideal.basis(cx.watch())?))
}

/// The normal forms of polynomials of `source`, in the ring that holds both them and the ideal.
fn normal_forms(
    cx: &Interpreter,
    source: &Ring,
    polynomials: &[Polynomial],
    ideal: &Ideal,
) -> Result<(Ring, Vec<Polynomial>)> {
    let ring = Ring::common(source, ideal.ring())?;
    let (polynomials, ideal) = (ring.promote_from(source, polynomials)?, ideal.promote(&ring)?);
    Ok((ring, ideal.kernel().normal_forms(&polynomials, cx.watch())?))
}

fn equal(cx: &Interpreter, a: &Ideal, b: &Ideal) -> Result<bool> {
    let (a, b) = a.beside(b)?;
    let is_zero = |ideal: &Ideal| ideal.generators().iter().all(Polynomial::is_zero);
    Ok(if is_zero(&a) || is_zero(&b) {
        is_zero(&a) == is_zero(&b)
    } else {
        a.kernel().equals(b.kernel(), cx.watch())?
    })
}

builtin! {
    fn "%"(cx, f: Element, I: Generated) -> Element {
        let (ring, mut reduced) = normal_forms(cx, &f.ring, &[f.polynomial], &I.0)?;
        ring.element(reduced.swap_remove(0))
    }
    fn "%"(cx, M: &Matrix, I: Generated) -> Matrix {
        let (ring, reduced) = normal_forms(cx, M.ring(), M.entries(), &I.0)?;
        M.with_entries(&ring, reduced)
    }
    fn "=="(cx, I: &Ideal, J: &Ideal) -> bool { equal(cx, I, J)? }
    fn "=="(cx, I: &Ideal, n: Element) -> bool {
        if !n.polynomial.is_constant() {
            return Err(Error::new("an ideal cannot equal a polynomial")
                .hint("compare it with `ideal f`, or ask `isMember(f, I)`"));
        }
        equal(cx, I, &Ideal::new(&n.ring, vec![n.polynomial]))?
    }
    fn "=="(cx, I: &Ideal, R: &Ring) -> bool { equal(cx, I, &Ideal::new(R, vec![R.kernel().one()]))? }
    fn "=="(cx, G: &GroebnerBasis, H: &GroebnerBasis) -> bool { equal(cx, &G.ideal, &H.ideal)? }
    fn "=="(_, A: &Matrix, B: &Matrix) -> bool {
        let (A, B) = A.beside(B)?;
        A.kernel() == B.kernel()
    }
    fn "=="(_, M: &Matrix, c: Element) -> bool {
        let ring = Ring::common(M.ring(), &c.ring)?;
        let (c, entries) = (ring.promote(&c)?, ring.promote_from(M.ring(), M.entries())?);
        let fits =
            |(k, f): (usize, &Polynomial)| if k / M.columns() == k % M.columns() { *f == c } else { f.is_zero() };
        (c.is_zero() || M.rows() == M.columns()) && entries.iter().enumerate().all(fits)
    }

    /// The reduced Gröbner basis of an ideal; `gens` gives its elements, ascending by leading monomial.
    /// `Strategy` may be Buchberger, F4, FGLM or Hilbert. `Certify => true` gives a proof at any size.
    /// For a homogeneous ideal, `DegreeLimit => d` stops after the elements of degree d.
    ///
    /// > R = QQ[x,y, Lex]; gens gb ideal(x^2 + y^2 - 1, x - y)
    #[ignores(ChangeMatrix, Syzygies, Algorithm, Hilbert)]
    fn gb(
        cx, I: Generated; Strategy: Option<&Value> = None, Certify: bool = false, DegreeLimit: Degree = Degree(None)
    ) -> GroebnerBasis {
        match DegreeLimit.0.map(|limit| limit.to_words()).transpose()?.as_deref() {
            Some([limit, ..]) => truncated(cx, I.0, *limit, Certify)?,
            _ => compute(cx, I.0, Strategy, Certify)?,
        }
    }
    fn gens(cx, G: &GroebnerBasis) -> Matrix { basis_matrix(cx, G)? }

    /// The elements of the reduced Gröbner basis, as `gens gb` gives them.
    ///
    /// > R = QQ[x,y]; groebnerBasis ideal(x^2 - y, x*y - 1)
    fn groebnerBasis(cx, I: Generated; Strategy: Option<&Value> = None, Certify: bool = false) -> Matrix {
        basis_matrix(cx, &compute(cx, I.0, Strategy, Certify)?)?
    }
}
