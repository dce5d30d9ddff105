//! Leading terms of ideals and matrices, monomial ideals, and what the blocks of a monomial order select.

use gbs_kernel::ideal::PartialBasis;
use gbs_kernel::poly::{self, Staircase};

use crate::algebra::{GroebnerBasis, Vector};
use crate::library::polynomials::{gathering::generators, warnings::announced};
use crate::prelude::*;

/// The ideal of the leading monomials, by its minimal generators.
pub(super) fn monomial_ideal(cx: &Interpreter, ring: &Ring, polynomials: &[Polynomial]) -> Result<Ideal> {
    let staircase = Staircase::of_leads(ring.kernel(), polynomials, cx.watch())?;
    Ok(Ideal::new(ring, staircase.generators(ring.kernel())).into_monomial())
}

fn initial_matrix(cx: &Interpreter, matrix: &Matrix, blocks: usize) -> Result<Matrix> {
    matrix.require_usual_row_order()?;
    Ok(matrix.with(matrix.initial_forms(blocks, cx.watch())?))
}

fn initial_ideal(cx: &Interpreter, ideal: &Ideal, blocks: usize) -> Result<Ideal> {
    let basis = Matrix::row(ideal.ring(), ideal.basis(cx.watch())?);
    Ok(Ideal::new(ideal.ring(), initial_matrix(cx, &basis, blocks)?.entries().to_vec()))
}

fn is_monomial(cx: &Interpreter, ideal: &Ideal) -> Result<bool> {
    let (ring, is_unit) = (ideal.ring(), |c| ideal.ring().domain().inverse(&c).is_ok());
    let all = |polynomials: &[Polynomial]| polynomials.iter().all(|f| f.len() <= 1 && f.coefficients().all(is_unit));
    if all(ideal.generators()) || all(&ideal.basis(cx.watch())?) {
        return Ok(true);
    }
    // Modulo other relations, a monomial may have a normal form of several terms.
    if !all(ring.relation_basis()) {
        return Err(in_quotient(ring));
    }
    Ok(false)
}

fn in_quotient(ring: &Ring) -> Error {
    Error::new(format!("this needs a polynomial ring, and {} has relations", ring.described()))
        .hint("`lift(I, ambient ring I)` is the ideal together with the relations")
}

/// The minimal generators, if the ideal is monomial.
fn corners(cx: &Interpreter, ideal: &Ideal) -> Result<Option<Staircase>> {
    if ideal.ring().relations().is_some() {
        return Err(in_quotient(ideal.ring()));
    }
    Ok(if is_monomial(cx, ideal)? { Some(ideal.kernel().staircase(cx.watch())?) } else { None })
}

builtin! {
    fn leadTerm(cx, I: &Ideal) -> Ideal { initial_ideal(cx, I, usize::MAX)? }
    fn leadTerm(cx, G: &GroebnerBasis) -> Matrix { initial_matrix(cx, &G.listed(cx.watch())?.row(), usize::MAX)? }
    fn leadTerm(cx, M: &Matrix) -> Matrix { initial_matrix(cx, M, usize::MAX)? }
    fn leadTerm(cx, v: &Vector) -> Vector { Vector(initial_matrix(cx, &v.0, usize::MAX)?) }
    fn leadTerm(cx, blocks: usize, f: &Element) -> Element {
        f.ring.element(initial_matrix(cx, &f.clone().into(), blocks)?.entries()[0].clone())
    }
    fn leadTerm(cx, blocks: usize, I: &Ideal) -> Ideal { initial_ideal(cx, I, blocks)? }
    fn leadTerm(cx, blocks: usize, G: &GroebnerBasis) -> Matrix {
        initial_matrix(cx, &G.listed(cx.watch())?.row(), blocks)?
    }
    fn leadTerm(cx, blocks: usize, M: &Matrix) -> Matrix { initial_matrix(cx, M, blocks)? }

    /// The columns that lie in the subring which the first so many blocks of the monomial order leave.
    /// `Lex` is a single block; use `Eliminate k` or a product order, or just `eliminate`.
    ///
    /// > R = QQ[t,x,y, MonomialOrder => Eliminate 1]; selectInSubring(1, gens gb ideal(x - t^2, y - t^3))
    fn selectInSubring(cx, blocks: usize, M: &Matrix) -> Matrix { M.with(M.columns_in_subring(blocks, cx.watch())?) }

    /// Declares the entries of a matrix to be a Gröbner basis. That is taken on trust; `isGroebner` checks it.
    /// Over ZZ and in a quotient ring, the basis is computed.
    ///
    /// > R = QQ[x,y]; x^2*y % forceGB matrix {{x*y - y^2}}
    fn forceGB(cx, M: &Matrix) -> GroebnerBasis {
        if M.rows() != 1 {
            bail!("forceGB takes a matrix of one row, and this one has {}", M.rows());
        }
        let ideal = announced(cx, Ideal::new(M.ring(), M.require_free_target()?.entries().to_vec()));
        let is_plain = M.ring().domain().is_field() && M.ring().relations().is_none();
        let partial = is_plain.then(|| PartialBasis::forced(ideal.kernel(), cx.watch())).transpose()?;
        let basis = GroebnerBasis { ideal, partial, degree_limit: None };
        basis.listed(cx.watch()).map(|_| basis)?
    }

    /// The ideal of the leading monomials of some polynomials, or of all elements of an ideal, by
    /// its minimal generators.
    ///
    /// > R = QQ[x,y,z]; monomialIdeal(x^2*y, x*y, z^3, x*z^4)
    fn monomialIdeal(cx, I: &Ideal) -> Ideal {
        let is_plain = I.generators().iter().all(|f| f.len() <= 1);
        monomial_ideal(cx, I.ring(), &if is_plain { I.generators().to_vec() } else { I.basis(cx.watch())? })?
    }
    fn monomialIdeal(cx, monomials: &Value) -> Ideal {
        let ideal = cx.call_named("ideal", std::slice::from_ref(monomials))?;
        let (ring, polynomials) = generators(cx, &ideal)?;
        monomial_ideal(cx, &ring, &polynomials)?
    }

    /// Whether an ideal is generated by monomials.
    ///
    /// > R = QQ[x,y]; isMonomialIdeal ideal(x^2, x*y)
    fn isMonomialIdeal(cx, I: &Ideal) -> bool { is_monomial(cx, I)? }

    /// Whether no generator of a monomial ideal has a repeated variable.
    ///
    /// > R = QQ[x,y,z]; isSquareFree monomialIdeal(x*y, y*z)
    fn isSquareFree(cx, I: &Ideal) -> bool {
        corners(cx, I)?.is_some_and(|ideal| ideal.corners().iter().flatten().all(|&exponent| exponent <= 1))
    }

    /// The Alexander dual of a monomial ideal. That of an edge ideal is the cover ideal.
    ///
    /// > R = QQ[x,y,z]; dual monomialIdeal(x*y, y*z)
    fn dual(cx, I: &Ideal) -> Ideal {
        let Some(ideal) = corners(cx, I)? else { bail!("only a monomial ideal has an Alexander dual") };
        monomial_ideal(cx, I.ring(), &ideal.alexander_dual(cx.watch())?.generators(I.ring().kernel()))?
    }
    fn "-"(_, I: &Ideal, J: &Ideal) -> Ideal {
        if !I.is_monomial || !J.is_monomial {
            return Err(Error::new("ideals cannot be subtracted")
                .hint("`I : J` and `saturate(I, J)` take one variety from another"));
        }
        let (I, J) = I.beside(J)?;
        let is_outside =
            |f: &&Polynomial| !J.generators().iter().any(|g| poly::monomial::divides(g.monomial(0), f.monomial(0)));
        Ideal::new(I.ring(), I.generators().iter().filter(is_outside).cloned().collect()).into_monomial()
    }
}
