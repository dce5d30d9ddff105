//! Leading terms of ideals and matrices, monomial ideals, and what the blocks of a monomial order select.

use gbs_kernel::groebner::textbook;
use gbs_kernel::ideal;
use gbs_kernel::poly::{self, Block, Staircase};

use crate::algebra::{GroebnerBasis, Vector, leading_row};
use crate::library::polynomials::gathering::generators;
use crate::prelude::*;

/// The ideal of the leading monomials, by its minimal generators.
pub(super) fn monomial_ideal(cx: &Interpreter, ring: &Ring, polynomials: &[Polynomial]) -> Result<Ideal> {
    let staircase = Staircase::of_leads(ring.kernel(), polynomials, cx.watch())?;
    Ok(Ideal::new(ring, staircase.generators(ring.kernel())).into_monomial())
}

/// All that the first `count` blocks of the order see of a monomial.
fn outline(ring: &Ring, monomial: &[u32], count: usize) -> Vec<i64> {
    let (mut seen, mut rest) = (Vec::new(), monomial);
    for block in ring.kernel().order().blocks().iter().take(count) {
        let taken = match block {
            Block::Weights(weights) => {
                seen.push(weights.iter().zip(rest).map(|(weight, &exponent)| weight * i64::from(exponent)).sum());
                0
            }
            Block::Lex(taken) | Block::RevLex(taken) => *taken,
            Block::GRevLex(degrees) => degrees.len(),
        };
        seen.extend(rest[..taken].iter().map(|&exponent| i64::from(exponent)));
        rest = &rest[taken..];
    }
    seen
}

/// The terms that the first `count` blocks cannot tell from the leading one.
fn initial_form(ring: &Ring, f: &Polynomial, count: usize) -> Polynomial {
    let lead = f.leading_monomial().map(|lead| outline(ring, lead, count));
    ring.kernel().from_terms(f.terms().take_while(|(monomial, _)| Some(outline(ring, monomial, count)) == lead))
}

fn initial_matrix(matrix: &Matrix, count: usize) -> Result<Matrix> {
    matrix.require_usual_row_order()?;
    let rows: Vec<_> = (0..matrix.columns()).map(|column| leading_row(matrix, column)).collect();
    let entry = |row: usize, column: usize| match rows[column] == Some(row) {
        true => initial_form(matrix.ring(), &matrix.kernel()[(row, column)], count),
        false => Polynomial::ZERO,
    };
    Ok(matrix
        .with_kernel(poly::Matrix::from_fn(matrix.rows(), matrix.columns(), entry))
        .graded(matrix.grading().clone()))
}

fn initial_forms(cx: &Interpreter, ideal: &Ideal, count: usize) -> Result<Vec<Polynomial>> {
    Ok(ideal.basis(cx.watch())?.iter().map(|f| initial_form(ideal.ring(), f, count)).collect())
}

fn is_monomial(cx: &Interpreter, ideal: &Ideal) -> Result<bool> {
    let all = |polynomials: &[Polynomial]| polynomials.iter().all(|f| f.len() <= 1);
    Ok(all(ideal.generators()) || all(&ideal.basis(cx.watch())?))
}

builtin! {
    fn leadTerm(cx, I: &Ideal) -> Ideal { Ideal::new(I.ring(), initial_forms(cx, I, usize::MAX)?) }
    fn leadTerm(cx, G: &GroebnerBasis) -> Matrix {
        Matrix::row(G.ideal.ring(), initial_forms(cx, &G.ideal, usize::MAX)?)
    }
    fn leadTerm(_, M: &Matrix) -> Matrix { initial_matrix(M, usize::MAX)? }
    fn leadTerm(_, v: &Vector) -> Vector { Vector(initial_matrix(&v.0, usize::MAX)?) }
    fn leadTerm(_, blocks: usize, f: &Element) -> Element {
        f.ring.element(initial_form(&f.ring, &f.polynomial, blocks))
    }
    fn leadTerm(cx, blocks: usize, I: &Ideal) -> Ideal { Ideal::new(I.ring(), initial_forms(cx, I, blocks)?) }
    fn leadTerm(cx, blocks: usize, G: &GroebnerBasis) -> Matrix {
        Matrix::row(G.ideal.ring(), initial_forms(cx, &G.ideal, blocks)?)
    }
    fn leadTerm(_, blocks: usize, M: &Matrix) -> Matrix { initial_matrix(M, blocks)? }

    /// The columns that lie in the subring which the first so many blocks of the monomial order leave.
    /// `Lex` is a single block; use `Eliminate k` or a product order, or just `eliminate`.
    ///
    /// > R = QQ[t,x,y, MonomialOrder => Eliminate 1]; selectInSubring(1, gens gb ideal(x - t^2, y - t^3))
    fn selectInSubring(_, blocks: usize, M: &Matrix) -> Matrix {
        let is_free = |f: &Polynomial| {
            f.monomials().all(|monomial| outline(M.ring(), monomial, blocks).iter().all(|&seen| seen == 0))
        };
        M.with_columns((0..M.columns()).filter(|&column| M.kernel().column(column).iter().all(is_free)))?
    }

    /// Declares the entries of a matrix to be a Gröbner basis. Nothing is checked; `isGroebner` does that.
    ///
    /// > R = QQ[x,y]; x^2*y % forceGB matrix {{x*y - y^2}}
    fn forceGB(cx, M: &Matrix) -> GroebnerBasis {
        if M.rows() != 1 {
            bail!("forceGB takes a matrix of one row, and this one has {}", M.rows());
        }
        let (ring, given) = (M.ring().kernel(), Ideal::new(M.ring(), M.entries().to_vec()));
        if !ring.domain().is_field() {
            return Ok(given.basis(cx.watch()).map(|_| GroebnerBasis { ideal: given })?.into());
        }
        let reduced =
            textbook::reduce_tails(ring, &textbook::minimal_basis(ring, given.kernel().generators())?, cx.watch())?;
        let mut basis = reduced.iter().map(|f| Ok(ring.primitive(f)?)).collect::<Result<Vec<_>>>()?;
        basis.sort_by(|f, g| ring.compare_leads(f, g));
        GroebnerBasis { ideal: given.with_kernel(ideal::Ideal::from_reduced_basis(ring, basis)) }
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
        is_monomial(cx, I)?
            && I.kernel().staircase(cx.watch())?.corners().iter().flatten().all(|&exponent| exponent <= 1)
    }

    /// The Alexander dual of a monomial ideal. That of an edge ideal is the cover ideal.
    ///
    /// > R = QQ[x,y,z]; dual monomialIdeal(x*y, y*z)
    fn dual(cx, I: &Ideal) -> Ideal {
        if !is_monomial(cx, I)? {
            bail!("only a monomial ideal has an Alexander dual");
        }
        let dual = I.kernel().staircase(cx.watch())?.alexander_dual(cx.watch())?;
        monomial_ideal(cx, I.ring(), &dual.generators(I.ring().kernel()))?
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
