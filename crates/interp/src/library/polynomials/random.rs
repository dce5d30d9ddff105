//! Random coefficients, forms and matrices.

use gbs_kernel::tower::Dice;

use crate::prelude::*;

const DEFAULT_HEIGHT: u32 = 10;

fn rolled<T>(cx: &mut Interpreter, height: u32, roll: impl FnOnce(&mut Dice) -> gbs_kernel::Result<T>) -> Result<T> {
    let watch = cx.watch().clone();
    Ok(roll(&mut Dice::new(&mut cx.random, height, &watch))?)
}

builtin! {
    fn random(cx, R: &Ring; Height: u32 = DEFAULT_HEIGHT) -> Element {
        R.constant(rolled(cx, Height, |dice| dice.scalar(R))?)
    }
    fn random(cx, d: Multidegree, R: &Ring; Height: u32 = DEFAULT_HEIGHT) -> Element {
        let d = if R.variables().is_empty() { d } else { R.fitted(&d)? };
        R.element(rolled(cx, Height, |dice| dice.form(R, &d))?)
    }
    fn random(cx, d: Multidegree, I: &Ideal) -> Element {
        let (ring, row) = (I.ring(), I.row());
        let degrees = watched(row.source_degrees().iter().map(|degree| Ok(&ring.fitted(&d)? - degree)))?;
        ring.element(rolled(cx, DEFAULT_HEIGHT, |dice| dice.combination(ring, I.generators().iter().zip(degrees)))?)
    }
    fn random(cx, target: &Module, source: &Module; Height: u32 = DEFAULT_HEIGHT) -> Matrix {
        let (target, source) = target.beside(source)?;
        let (ring, rows, columns) = (target.ring(), target.free_degrees()?, source.free_degrees()?);
        check_length(rows.len().max(1).saturating_mul(columns.len().max(1)))?;
        let degrees = rows.iter().flat_map(|low| columns.iter().map(move |high| high - low));
        let entries = rolled(cx, Height, |dice| degrees.map(|degree| dice.form(ring, &degree)).collect())?;
        between(Matrix::new(ring, poly::Matrix::new(rows.len(), columns.len(), entries)), &target, &source)?
    }
}
