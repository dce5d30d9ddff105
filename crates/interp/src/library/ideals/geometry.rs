//! Homogenising, projective closures, envelopes, singular points and degenerations.

use super::arithmetic::computed;
use super::elimination::eliminate;
use crate::library::rings::quotients::defining_ideal;
use crate::prelude::*;

fn homogenize(ring: &Ring, all: &[Polynomial], h: &Element, weights: Option<Vec<i64>>) -> Result<Vec<Polynomial>> {
    let (variable, is_by_degree) = (ring.index_of(h)?, weights.is_none());
    let weights = ring.homogenizing_weights(variable, weights)?;
    let homogenized = watched(all.iter().map(|f| Ok(ring.kernel().homogenize(f, variable, &weights)?)))?;
    require_multihomogeneous(ring, if is_by_degree { &homogenized } else { &[] })?;
    Ok(homogenized)
}

/// With several gradings, only their sum has been evened out.
fn require_multihomogeneous(ring: &Ring, results: &[Polynomial]) -> Result<()> {
    let is_multigraded = ring.presentation().is_some_and(|(_, own)| own.degrees.iter().any(|degree| degree.len() > 1));
    let is_even = !is_multigraded || ring.are_homogeneous(results);
    ensure!(is_even, "one variable cannot even out all the gradings of {}", ring.described();
        hint: "give one weight for each variable, as in `homogenize(f, h, {{1, 1, 1}})`");
    Ok(())
}

/// Why a variable is no good as a new coordinate, if it is not.
fn occurrence(ideal: &Ideal, variable: &Element, role: &str) -> Result<Option<Error>> {
    let problem = error!("the {role} {} occurs in the ideal", variable.brief());
    let is_used = ideal.kernel().involves(ideal.ring().index_of(variable)?);
    Ok(is_used.then(|| problem.hint("make the ring with one more variable, and use that")))
}

/// Refuses a ring whose relations the construction would have to change, as `stays` tells.
fn require_relations(ring: &Ring, stays: impl Fn(&Polynomial) -> bool) -> Result<()> {
    let all_stay = ring.relation_basis().iter().all(stays);
    ensure!(all_stay, "this would have to change the relations of {} too", ring.described();
        hint: "work in the `ambient` ring, with `lift(I, ambient ring I)`");
    Ok(())
}

fn homogenize_one(f: &Element, h: &Element, weights: Option<Vec<i64>>) -> Result<Element> {
    let (ring, f, _) = f.against(&h.ring)?.beside(h)?;
    Ok(ring.element(homogenize(&ring, &[f], h, weights)?.swap_remove(0)))
}

fn homogenize_row(matrix: &Matrix, h: &Element, weights: Option<Vec<i64>>) -> Result<Matrix> {
    ensure!(matrix.rows() == 1, "only a matrix of one row can be homogenised, and this one has {}", matrix.rows());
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
        let basis = I.basis(cx.watch())?;
        let homogenized = homogenize(I.ring(), &basis, h, None)?;
        if let Some(warning) = occurrence(I, h, "variable")?.filter(|_| homogenized != basis) {
            cx.warn(warning);
        }
        Ideal::new(I.ring(), homogenized)
    }

    /// The ideal of the projective closure of an affine variety, where `h` = 0 is the hyperplane at infinity.
    /// The variable `h` must not occur in `I`.
    ///
    /// > R = QQ[x,y,z,h]; projectiveClosure(ideal(y - x^2, z - x^3), h)
    fn projectiveClosure(cx, I: &Ideal, h: &Element) -> Ideal {
        occurrence(I, h, "variable")?.map_or(Ok(()), Err)?;
        let (ring, variable) = (I.ring().kernel(), I.ring().index_of(h)?);
        let weights = I.ring().homogenizing_weights(variable, None)?;
        let is_graded = weights[variable] > 0 && weights.iter().all(|&weight| weight >= 0);
        ensure!(is_graded, "a projective closure needs a new variable of positive degree, and none of negative degree");
        let weighted = poly::Ring::graded(ring.domain().clone(), ring.order().clone(), weights);
        require_relations(I.ring(), |f| weighted.is_homogeneous(f))?;
        let closure = I.kernel().reordered(&weighted).projective_closure(variable, cx.watch())?;
        require_multihomogeneous(I.ring(), closure.generators())?;
        computed(cx, I.ring(), closure.reordered(ring))?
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
        let F = F.against(&t.ring)?;
        let (ring, parameter) = (&F.ring, F.ring.index_of(t)?);
        require_relations(ring, |f| f.degree_in(parameter) == 0)?;
        let equations = vec![F.polynomial.clone(), ring.kernel().derivative(&F.polynomial, parameter)];
        eliminate(cx, &Ideal::new(ring, equations), &[parameter])?
    }

    /// The coordinate ring of the singular points, by the Jacobian criterion; `ideal` gives their ideal.
    /// It is taken on trust that the ideal is radical, and that all its components have the same dimension.
    ///
    /// > R = QQ[x,y]; ideal singularLocus ideal(y^2 - x^3)
    fn singularLocus(cx, I: Cyclic) -> Value {
        let ambient = defining_ideal(I.0.ring()).ring().clone();
        let generators = Ideal::from_kernel(&ambient, I.0.kernel().clone()).generators().to_vec();
        let minors = ambient.jacobian_minors(&generators, I.0.kernel(), cx.watch())?;
        let singular = Ideal::new(&ambient, [generators, minors].concat());
        cx.binary(Operator::Divide, &ambient.into(), &singular.into())?
    }

    /// A flat family that is `I` at `t` = 1 and its leading ideal at `t` = 0, through a weight vector that picks out
    /// the leading terms. The variable `t` must not occur in `I`.
    ///
    /// > R = QQ[x,y,t]; groebnerDegeneration(ideal(x^2 - y, y^2 - 1), t)
    fn groebnerDegeneration(cx, I: &Ideal, t: &Element) -> Ideal {
        occurrence(I, t, "parameter")?.map_or(Ok(()), Err)?;
        require_relations(I.ring(), |f| f.len() == 1)?;
        I.with_kernel(I.kernel().degeneration(I.ring().index_of(t)?, cx.watch())?)
    }
}
