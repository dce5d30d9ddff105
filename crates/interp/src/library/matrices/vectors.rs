//! Column vectors.

use super::linear_algebra::solve_system;
use crate::prelude::*;

impl Vector {
    fn new(ring: &Ring, entries: Vec<Polynomial>) -> Vector {
        Vector(Matrix::new(ring, poly::Matrix::new(entries.len(), 1, entries)))
    }

    /// A column, multiplied out as a normal form in the quotient of a free module that holds it.
    fn column_of(cx: &Interpreter, matrix: &Matrix, index: i64) -> Result<Vector> {
        let column = matrix.with_columns([position(index, matrix.columns())?], cx.watch())?;
        Ok(Vector(matrix.with(column.in_whole(cx.watch())?)))
    }
}

fn generators(cx: &Interpreter, module: &Module) -> Result<Matrix> {
    Ok(module.with(module.generators(cx.watch())?.in_module(&module.whole())))
}

builtin! {
    /// A column vector. `M_j` is a column of a matrix, and `matrix {v, w}` has vectors as its columns.
    ///
    /// > matrix {{1, 2}, {3, 4}} * vector {1, -1}
    fn vector(_, entries: Vec<Element>) -> Vector { unify(&entries).map(|(ring, all)| Vector::new(&ring, all))? }
    fn vector(_, R: &Ring, entries: Vec<Element>) -> Vector { Vector::new(R, R.promote_all(&entries)?) }
    fn vector(_, F: &Module, entries: Vec<Element>) -> Vector {
        let (rank, count) = (F.free_degrees()?.len(), entries.len());
        ensure!(count == rank, "this module has rank {rank}, but {}", there_are(count, "entry", "entries"));
        Vector(F.with(Vector::new(F.ring(), F.ring().promote_all(&entries)?).0.onto(F.degrees())))
    }
    fn vector(_, f: Element) -> Vector { Vector::new(&f.ring, vec![f.polynomial]) }
    fn vector(_, M: &Matrix) -> Vector {
        ensure!(M.columns() == 1, "a vector is a matrix of one column, and this one is {}", M.shape());
        Vector(M.clone())
    }

    fn "_"(cx, M: &Matrix, j: i64) -> Vector { Vector::column_of(cx, M, j)? }
    fn "_"(cx, M: &Module, j: i64) -> Vector { Vector::column_of(cx, &generators(cx, M)?, j)? }
    fn "_*"(cx, M: &Module) -> List<Vector> {
        let generators = generators(cx, M)?;
        (0..generators.columns() as i64).map(|j| Vector::column_of(cx, &generators, j)).collect::<Result<_>>()?
    }
    fn "_"(_, n: &Integer, M: &Module) -> Vector {
        ensure!(n.is_zero(), "the only number that is in a module is 0");
        Vector(M.with(Matrix::zero(M.ring(), M.ambient().degrees().len(), 1)?.in_module(&M.whole())))
    }
    fn "||"(cx, v: &Vector, w: &Vector) -> Vector { Vector(v.0.by(GradedMatrix::stack, &w.0, cx.watch())?) }
    fn degree(_, v: &Vector) -> Multidegree { v.0.onto(v.0.target_degrees()).source_degrees()[0].clone() }
    fn "_"(_, v: &Vector, i: i64) -> Element { v.0.entry(Place((i, 0)))? }
    fn "+"(cx, v: &Vector, w: &Vector) -> Vector { Vector(v.0.by(GradedMatrix::plus, &w.0, cx.watch())?) }
    fn "-"(cx, v: &Vector, w: &Vector) -> Vector { Vector(v.0.by(GradedMatrix::minus, &w.0, cx.watch())?) }
    fn "-"(cx, v: &Vector) -> Vector { Vector(v.0.with(v.0.negated(cx.watch())?)) }
    fn "*"(cx, M: &Matrix, v: &Vector) -> Vector { Vector(M.times(&v.0, cx.watch())?) }
    fn " "(cx, M: &Matrix, v: &Vector) -> Vector { Vector(M.times(&v.0, cx.watch())?) }
    fn "*"(cx, c: Element, v: &Vector) -> Vector { Vector(v.0.scaled(&c, cx.watch())?) }
    fn "*"(cx, v: &Vector, c: Element) -> Vector { Vector(v.0.scaled(&c, cx.watch())?) }
    fn "/"(cx, v: &Vector, c: Element) -> Option<Vector> {
        cx.binary(Operator::Divide, &v.0.clone().into(), &c.into())?.as_object().cloned().map(Vector)
    }
    fn entries(_, v: &Vector) -> List<Element> { v.entries().into() }
    fn ring(_, v: &Vector) -> Ring { v.0.ring().clone() }
    fn solve(cx, A: &Matrix, b: &Vector) -> Option<Vector> { solve_system(cx, A, &b.0)?.map(Vector) }
    fn matrix(_, v: &Vector) -> Matrix { v.0.clone() }
}
