//! Homogenising, projective closures, envelopes, singular points and degenerations.

use super::arithmetic::computed;
use super::elimination::eliminate;
use crate::argument::Cyclic;
use crate::library::rings::quotients::defining_ideal;
use crate::prelude::*;

/// The polynomials made homogeneous by a variable, for given weights of the ring's own variables or else its degrees.
fn homogenize(
    ring: &Ring,
    polynomials: &[Polynomial],
    h: &Element,
    weights: Option<Vec<i64>>,
) -> Result<Vec<Polynomial>> {
    let (variable, count) = (ring.index_of(h)?, ring.variable_count());
    let own_degrees =
        || if variable < count { ring.kernel().degrees()[..count].to_vec() } else { ring.kernel().degrees().to_vec() };
    if weights.as_ref().is_some_and(|weights| weights.len() != count) {
        bail!("there must be one weight for each of the {count} variables");
    }
    let mut weights = weights.unwrap_or_else(own_degrees);
    weights.resize(ring.variables().len(), 0);
    polynomials.iter().map(|f| Ok(ring.kernel().homogenize(f, variable, &weights)?)).collect()
}

fn homogenize_one(f: &Element, h: &Element, weights: Option<Vec<i64>>) -> Result<Element> {
    let (ring, f, _) = f.beside(h)?;
    Ok(ring.element(homogenize(&ring, &[f], h, weights)?.swap_remove(0)))
}

fn homogenize_row(matrix: &Matrix, h: &Element, weights: Option<Vec<i64>>) -> Result<Matrix> {
    if matrix.rows() != 1 {
        bail!("only a matrix of one row can be homogenised, and this one has {}", matrix.rows());
    }
    Ok(Matrix::row(matrix.ring(), homogenize(matrix.ring(), matrix.entries(), h, weights)?))
}

builtin! {
    /// Multiplies terms by powers of `h` until all have the same degree, or the same weight.
    /// For an ideal this is done to its Gröbner basis; in an order that is not graded, see `projectiveClosure`.
    ///
    /// > R = QQ[x,y,h]; homogenize(x^3 - y + 1, h)
    fn homogenize(_, f: Element, h: &Element) -> Element { homogenize_one(&f, h, None)? }
    fn homogenize(_, f: Element, h: &Element, weights: Vec<i64>) -> Element { homogenize_one(&f, h, Some(weights))? }
    fn homogenize(_, M: &Matrix, h: &Element) -> Matrix { homogenize_row(M, h, None)? }
    fn homogenize(_, M: &Matrix, h: &Element, weights: Vec<i64>) -> Matrix { homogenize_row(M, h, Some(weights))? }
    fn homogenize(cx, I: &Ideal, h: &Element) -> Ideal {
        Ideal::new(I.ring(), homogenize(I.ring(), &I.basis(cx.watch())?, h, None)?)
    }

    /// The ideal of the projective closure of an affine variety, where `h` = 0 is the hyperplane at infinity.
    ///
    /// > R = QQ[x,y,z,h]; projectiveClosure(ideal(y - x^2, z - x^3), h)
    fn projectiveClosure(cx, I: &Ideal, h: &Element) -> Ideal {
        computed(cx, I.ring(), I.kernel().projective_closure(I.ring().index_of(h)?, cx.watch())?)?
    }

    /// The ideal of the partial solutions that the Extension Theorem cannot promise to extend to `x`:
    /// the elimination ideal, with the generators' leading coefficients in `x`.
    ///
    /// > R = QQ[x,y,z]; extensionLocus(x, ideal(x*y - 1, x*z - 1))
    fn extensionLocus(cx, x: &Element, I: &Ideal) -> Ideal {
        I.with_kernel(I.kernel().extension_locus(I.ring().index_of(x)?, cx.watch())?)
    }

    /// The ideal of the envelope of the family F = 0 with parameter `t`: what `F` and its derivative by `t` leave
    /// when `t` is eliminated.
    ///
    /// > R = QQ[t,x,y]; envelope((x - t)^2 - y + t, t)
    fn envelope(cx, F: &Element, t: &Element) -> Ideal {
        let (ring, parameter) = (&F.ring, F.ring.index_of(t)?);
        let equations = vec![F.polynomial.clone(), ring.kernel().derivative(&F.polynomial, parameter)];
        eliminate(cx, &Ideal::new(ring, equations), &[parameter])?
    }

    /// The coordinate ring of the singular points, by the Jacobian criterion; `ideal` gives their ideal.
    /// All components of the variety should have the same dimension.
    ///
    /// > R = QQ[x,y]; ideal singularLocus ideal(y^2 - x^3)
    fn singularLocus(cx, I: Cyclic) -> Value {
        let ambient = defining_ideal(I.0.ring()).ring().clone();
        let singular = Ideal::from_kernel(&ambient, I.0.kernel().singular_locus(cx.watch())?);
        cx.binary(Operator::Divide, &ambient.into(), &singular.into())?
    }

    /// A flat family that is `I` at `t` = 1 and its leading ideal at `t` = 0, through a weight vector that picks out
    /// the leading terms. The variable `t` must not occur in `I`.
    ///
    /// > R = QQ[x,y,t]; groebnerDegeneration(ideal(x^2 - y, y^2 - 1), t)
    fn groebnerDegeneration(cx, I: &Ideal, t: &Element) -> Ideal {
        let parameter = I.ring().index_of(t)?;
        if I.kernel().involves(parameter) {
            let error = Error::new(format!("the parameter {} occurs in the ideal", Value::from(t.clone()).brief()));
            return Err(error.hint("make the ring with one more variable, and use that"));
        }
        I.with_kernel(I.kernel().degeneration(parameter, cx.watch())?)
    }
}
