//! Random coefficients, forms and matrices.

use gbs_kernel::factor::AlgebraicField;

use crate::algebra::between;
use crate::prelude::*;

const DEFAULT_HEIGHT: u32 = 10;

/// An element of a ring's ground field, or of ZZ.
fn scalar(cx: &mut Interpreter, ring: &Ring, height: u32) -> Result<Scalar> {
    let (ground, height) = (ring.ground(), u64::from(height.max(1)));
    let characteristic = ring.domain().characteristic();
    if let Some(base) = ground.base() {
        // Forms of low degree reach every element only of a simple extension.
        if let Some(field) = ring.domain().downcast::<AlgebraicField>().filter(|_| base.degrees() != [[1]]) {
            return Ok(field.random(&mut cx.random));
        }
        let degree = base.relation_basis().first().map_or(2, Polynomial::total_degree);
        let mut parts = Vec::new();
        for degree in 0..degree {
            parts.push(form(cx, base, &vec![degree.into()].into(), height as u32)?.polynomial);
        }
        return Ok(ground.scalar(&base.reduce(base.kernel().sum(parts))));
    }
    Ok(match ring.domain().is_field() {
        _ if !characteristic.is_zero() => cx.random.integer_below(&characteristic).into(),
        true => Rational::new((1 + cx.random.below(height)).into(), (1 + cx.random.below(height)).into())?.into(),
        false => Integer::from(cx.random.below(height)).into(),
    })
}

/// A homogeneous polynomial with a random coefficient on every monomial.
fn form(cx: &mut Interpreter, ring: &Ring, degree: &Multidegree, height: u32) -> Result<Element> {
    if ring.variables().is_empty() {
        return Ok(ring.constant(if degree.is_zero() { scalar(cx, ring, height)? } else { Scalar::ZERO }));
    }
    ensure!(ring.heft().is_some(), "a random form needs variables of positive degree");
    let mut monomials = ring.graded().monomials_of_degree(ring.fitted(degree)?, cx.watch())?;
    // The order decides which coefficient a seed gives to each monomial.
    monomials.sort_unstable();
    let terms = monomials.into_iter().map(|monomial| Ok((monomial, scalar(cx, ring, height)?)));
    Ok(ring.element(ring.kernel().from_terms(terms.collect::<Result<Vec<_>>>()?)))
}

builtin! {
    fn random(cx, R: &Ring; Height: u32 = DEFAULT_HEIGHT) -> Element { R.constant(scalar(cx, R, Height)?) }
    fn random(cx, d: Multidegree, R: &Ring; Height: u32 = DEFAULT_HEIGHT) -> Element { form(cx, R, &d, Height)? }
    fn random(cx, d: Multidegree, I: &Ideal) -> Element {
        let (ring, mut multiples) = (I.ring(), Vec::new());
        for (f, degree) in I.generators().iter().zip(I.row().source_degrees()) {
            let factor = form(cx, ring, &(&ring.fitted(&d)? - degree), DEFAULT_HEIGHT)?;
            multiples.push(ring.kernel().mul(f, &factor.polynomial, cx.watch())?);
        }
        ring.element(ring.kernel().sum(multiples))
    }
    fn random(cx, target: &Module, source: &Module; Height: u32 = DEFAULT_HEIGHT) -> Matrix {
        let (target, source) = target.beside(source)?;
        let (ring, rows, columns) = (target.ring(), target.free_degrees()?, source.free_degrees()?);
        let mut matrix = Matrix::zero(ring, rows.len(), columns.len())?;
        for (row, low) in rows.iter().enumerate() {
            for (column, high) in columns.iter().enumerate() {
                cx.watch().check()?;
                matrix.set((row, column), form(cx, ring, &(high - low), Height)?.polynomial);
            }
        }
        between(matrix, &target, &source)?
    }
}
