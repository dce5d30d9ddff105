//! When matrices and vectors are equal. As in Macaulay2, that is as maps: with their rings, sources and targets.

use crate::prelude::*;

/// The answer for two things that differ in nothing else, which is seldom what was meant.
pub(crate) fn differ_in_degrees(cx: &Interpreter, things: &str) -> bool {
    cx.warn(error!("this is false only because these {things} have different degrees";
        hint: "`A - B == 0` compares the entries alone, and `matrix entries A` forgets the degrees"));
    false
}

/// The source of a vector is no part of it.
fn equal(cx: &Interpreter, first: &Matrix, second: &Matrix, are_vectors: bool) -> Result<bool> {
    let ((a, b), watch) = (first.beside(second)?, cx.watch());
    if a.in_whole(watch)?.plain() != b.in_whole(watch)?.plain() || !a.target().equals(&b.target(), watch)? {
        return Ok(false);
    }
    let (own, theirs) = (first.ring(), second.ring());
    if own.numerators_beside(theirs).or(theirs.numerators_beside(own)).is_some() {
        return Ok(true);
    }
    if own != theirs {
        let (own, theirs) = (own.shown(), theirs.shown());
        cx.warn(error!("this is false only because these are over different rings, {own} and {theirs}";
            hint: "`A - B == 0` compares the entries alone"));
        return Ok(false);
    }
    let is_alike = a.target().ambient() == b.target().ambient() && (are_vectors || a.source() == b.source());
    Ok(is_alike || differ_in_degrees(cx, if are_vectors { "vectors" } else { "matrices" }))
}

fn is_scalar(matrix: &Matrix, c: &Element) -> Result<bool> {
    let ring = matrix.ring().holding([c])?;
    Ok(matrix.promote(&ring)?.is_scalar(&ring.promote(c)?))
}

builtin! {
    fn "=="(cx, A: &Matrix, B: &Matrix) -> bool { equal(cx, A, B, false)? }
    fn "=="(_, M: &Matrix, c: Element) -> bool { is_scalar(M, &c)? }
    fn "=="(cx, v: &Vector, w: &Vector) -> bool { equal(cx, &v.column, &w.column, true)? }
    fn "=="(_, v: &Vector, c: Element) -> bool { is_scalar(&v.column, &c)? }
}
