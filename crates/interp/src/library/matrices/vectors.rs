//! Column vectors.

use crate::algebra::Vector;
use crate::prelude::*;
use crate::value::position;

impl Vector {
    fn new(ring: &Ring, entries: Vec<Polynomial>) -> Vector {
        Vector(Matrix::new(ring, gbs_kernel::poly::Matrix::new(entries.len(), 1, entries)))
    }

    fn column_of(matrix: &Matrix, index: i64) -> Result<Vector> {
        Ok(Vector(matrix.with_columns([position(index, matrix.columns())?])?))
    }

    /// The generator of a module, as a normal form in the quotient of a free module that holds it.
    fn generator_of(cx: &Interpreter, module: &Module, index: i64) -> Result<Vector> {
        let Vector(column) = Vector::column_of(&module.generators()?, index)?;
        Ok(Vector(module.normal_forms(column, cx.watch())?))
    }
}

builtin! {
    /// A column vector. `M_j` is a column of a matrix, and `matrix {v, w}` has vectors as its columns.
    ///
    /// > matrix {{1, 2}, {3, 4}} * vector {1, -1}
    fn vector(_, entries: Vec<Element>) -> Vector {
        let (ring, entries) = unify(&entries)?;
        Vector::new(&ring, entries)
    }
    fn vector(_, R: &Ring, entries: Vec<Element>) -> Vector { Vector::new(R, R.promote_all(&entries)?) }
    fn vector(_, F: &Module, entries: Vec<Element>) -> Vector {
        if entries.len() != F.free_degrees()?.len() {
            bail!("this module has rank {}, but there are {} entries", F.degrees().len(), entries.len());
        }
        Vector(Vector::new(F.ring(), F.ring().promote_all(&entries)?).0.onto(&F.degrees()))
    }
    fn vector(_, f: Element) -> Vector { Vector::new(&f.ring, vec![f.polynomial]) }
    fn vector(_, M: &Matrix) -> Vector {
        if M.columns() != 1 {
            bail!("a vector is a matrix of one column, and this one is {}", M.shape());
        }
        Vector(M.clone())
    }

    fn "_"(cx, M: &Matrix, j: i64) -> Vector {
        let (Vector(column), target) = (Vector::column_of(M, j)?, M.target());
        Vector(target.normal_forms(target.combinations(&column, cx.watch())?, cx.watch())?)
    }
    fn "_"(cx, M: &Module, j: i64) -> Vector { Vector::generator_of(cx, M, j)? }
    fn "_*"(cx, M: &Module) -> List<Vector> {
        (0..M.degrees().len() as i64).map(|j| Vector::generator_of(cx, M, j)).collect::<Result<_>>()?
    }
    fn "_"(_, n: &Integer, M: &Module) -> Vector {
        if !n.is_zero() {
            bail!("the only number that is in a module is 0");
        }
        Vector(Matrix::zero(M.ring(), M.ambient().degrees().len(), 1)?.into_module(&M.whole()))
    }
    fn "||"(_, v: &Vector, w: &Vector) -> Vector { Vector(v.0.stack(&w.0)?) }
    fn degree(_, v: &Vector) -> Multidegree { v.0.clone().onto(&v.0.grading().target).grading().source[0].clone() }
    fn "_"(_, v: &Vector, i: i64) -> Element { v.0.entry((i, 0))? }
    fn "+"(_, v: &Vector, w: &Vector) -> Vector { Vector(v.0.plus(&w.0)?) }
    fn "-"(_, v: &Vector, w: &Vector) -> Vector { Vector(v.0.plus(&w.0.negated())?) }
    fn "-"(_, v: &Vector) -> Vector { Vector(v.0.negated()) }
    fn "*"(cx, M: &Matrix, v: &Vector) -> Vector { Vector(M.times(&v.0, cx.watch())?) }
    fn " "(cx, M: &Matrix, v: &Vector) -> Vector { Vector(M.times(&v.0, cx.watch())?) }
    fn "*"(cx, c: Element, v: &Vector) -> Vector { Vector(v.0.scaled(&c, cx.watch())?) }
    fn "*"(cx, v: &Vector, c: Element) -> Vector { Vector(v.0.scaled(&c, cx.watch())?) }
    fn "/"(cx, v: &Vector, c: Element) -> Option<Vector> {
        cx.binary(Operator::Divide, &v.0.clone().into(), &c.into())?.as_object().cloned().map(Vector)
    }
    fn "=="(cx, v: &Vector, w: &Vector) -> bool { cx.equal(&v.0.clone().into(), &w.0.clone().into())? }
    fn "=="(cx, v: &Vector, c: Element) -> bool { cx.equal(&v.0.clone().into(), &c.into())? }
    fn entries(_, v: &Vector) -> List<Element> { v.entries().into() }
    fn ring(_, v: &Vector) -> Ring { v.0.ring().clone() }
    fn solve(cx, A: &Matrix, b: &Vector) -> Option<Vector> {
        super::linear_algebra::solve_system(cx, A, &b.0)?.map(Vector)
    }
    fn matrix(_, v: &Vector) -> Matrix { v.0.clone() }
}
