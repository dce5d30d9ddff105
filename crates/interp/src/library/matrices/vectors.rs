//! Column vectors.

use super::linear_algebra::solve_system;
use crate::prelude::*;

fn column(ring: &Ring, entries: Vec<Polynomial>) -> Matrix {
    Matrix::new(ring, poly::Matrix::new(entries.len(), 1, entries))
}

/// The element of a module with these coefficients of its generators.
fn combination(cx: &Interpreter, module: &Module, coefficients: &Matrix) -> Result<Vector> {
    let (rank, count) = (module.degrees().len(), coefficients.rows());
    ensure!(
        coefficients.columns() == 1,
        "a vector is a matrix of one column, and this one is {}",
        coefficients.shape()
    );
    let size = if module.is_free() { format!("rank {rank}") } else { counted(rank, "generator", "generators") };
    ensure!(count == rank, "this module has {size}, but {}", there_are(count, "entry", "entries"));
    Vector::of_column(&module.with(coefficients.promote(module.ring())?.in_module(module)), cx.watch())
}

fn generator(cx: &Interpreter, module: &Module, index: usize) -> Result<Vector> {
    let unit = |row, _| if row == index { module.ring().one().polynomial } else { Polynomial::ZERO };
    combination(cx, module, &Matrix::from_fn(module.ring(), module.degrees().len(), 1, unit)?)
}

/// The sum or the difference stays in a submodule that holds both.
fn combined(v: &Vector, w: &Vector, column: Matrix) -> Vector {
    if v.home == w.home { v.like(column) } else { column.into() }
}

fn applied(cx: &Interpreter, matrix: &Matrix, v: &Vector) -> Result<Vector> {
    Vector::of_column(&matrix.times(&v.column, cx.watch())?, cx.watch())
}

builtin! {
    /// A column vector. `M_j` is a column of a matrix, and `matrix {v, w}` has vectors as its columns.
    ///
    /// > matrix {{1, 2}, {3, 4}} * vector {1, -1}
    fn vector(_, entries: Vec<Element>) -> Vector { unify(&entries).map(|(ring, all)| column(&ring, all))?.into() }
    fn vector(_, R: &Ring, entries: Vec<Element>) -> Vector { column(R, R.promote_all(&entries)?).into() }
    fn vector(cx, M: &Module, entries: Vec<Element>) -> Vector {
        combination(cx, M, &column(M.ring(), M.ring().promote_all(&entries)?))?
    }
    fn vector(cx, M: &Module, entries: &Matrix) -> Vector { combination(cx, M, entries)? }
    fn vector(cx, M: Except<AsModule, &Ideal>, f: Element) -> Vector { combination(cx, &M.0, &f.into())? }
    fn vector(_, f: Element) -> Vector { Matrix::from(f).into() }
    fn vector(cx, M: &Matrix) -> Vector {
        ensure!(M.columns() == 1, "a vector is a matrix of one column, and this one is {}", M.shape());
        Vector::of_column(M, cx.watch())?
    }

    fn "_"(cx, M: &Matrix, j: i64) -> Vector {
        Vector::of_column(&M.with(M.with_columns([position(j, M.columns())?], cx.watch())?), cx.watch())?
    }
    fn "_"(cx, M: &Module, j: i64) -> Vector { generator(cx, M, position(j, M.degrees().len())?)? }
    fn "_*"(cx, M: &Module) -> List<Vector> {
        (0..M.degrees().len()).map(|index| generator(cx, M, index)).collect::<Result<_>>()?
    }
    fn "_"(cx, n: &Integer, M: &Module) -> Vector {
        ensure!(n.is_zero(), "the only number that is in a module is 0");
        combination(cx, M, &Matrix::zero(M.ring(), M.degrees().len(), 1)?)?
    }
    fn "||"(cx, v: &Vector, w: &Vector) -> Vector {
        Vector::of_column(&v.matrix(cx.watch())?.above(&w.matrix(cx.watch())?, cx.watch())?, cx.watch())?
    }
    fn degree(_, v: &Vector) -> Multidegree { v.column.onto(v.column.target_degrees()).source_degrees()[0].clone() }
    fn isHomogeneous(_, v: &Vector) -> bool { v.column.onto(v.column.target_degrees()).is_homogeneous() }
    fn "_"(_, v: &Vector, i: i64) -> Element { v.column.entry(Place((i, 0)))? }
    fn "+"(cx, v: &Vector, w: &Vector) -> Vector {
        combined(v, w, v.column.columnwise(GradedMatrix::plus, &w.column, cx.watch())?)
    }
    fn "-"(cx, v: &Vector, w: &Vector) -> Vector {
        combined(v, w, v.column.columnwise(GradedMatrix::minus, &w.column, cx.watch())?)
    }
    fn "-"(cx, v: &Vector) -> Vector { v.like(v.column.with(v.column.negated(cx.watch())?)) }
    fn "*"(cx, M: &Matrix, v: &Vector) -> Vector { applied(cx, M, v)? }
    fn " "(cx, M: &Matrix, v: &Vector) -> Vector { applied(cx, M, v)? }
    fn "*"(cx, c: Element, v: &Vector) -> Vector { v.like(v.column.scaled(&c, cx.watch())?) }
    fn "*"(cx, v: &Vector, c: Element) -> Vector { v.like(v.column.scaled(&c, cx.watch())?) }
    fn "/"(cx, v: &Vector, c: Element) -> Option<Vector> {
        cx.binary(Operator::Divide, &v.column.clone().into(), &c.into())?.as_object().cloned().map(|it| v.like(it))
    }
    fn entries(_, v: &Vector) -> List<Element> { v.entries().into() }
    fn ring(_, v: &Vector) -> Ring { v.column.ring().clone() }
    fn solve(cx, A: &Matrix, b: &Vector) -> Option<Vector> { solve_system(cx, A, &b.column)?.map(Vector::from) }
    fn matrix(cx, v: &Vector) -> Matrix { v.matrix(cx.watch())? }
}
