//! Free modules as the sources and targets of matrices, with the images and cokernels of those.

use gbs_kernel::ideal::ColumnSpan;

use super::linear_algebra::rank;
use super::matrix_arithmetic::{build, scalar};
use crate::declare::Parameter;
use crate::prelude::*;

#[derive(Clone)]
pub(super) enum Module {
    /// With the degree of each basis vector.
    Free(Ring, Vec<i64>),
    Image(Matrix),
    Cokernel(Matrix),
}

impl Module {
    fn free(ring: &Ring, rank: usize) -> Result<Module> {
        Ok(Module::Free(ring.clone(), vec![0; check_length(rank)?]))
    }

    fn graded(ring: &Ring, degrees: impl IntoIterator<Item = i128>) -> Result<Module> {
        let degrees =
            degrees.into_iter().map(|degree| degree.try_into().map_err(|_| gbs_kernel::Error::ExponentOverflow));
        Ok(Module::Free(ring.clone(), degrees.collect::<gbs_kernel::Result<_>>()?))
    }

    pub(super) fn ring(&self) -> &Ring {
        match self {
            Module::Free(ring, _) => ring,
            Module::Image(matrix) | Module::Cokernel(matrix) => matrix.ring(),
        }
    }

    fn degrees(&self) -> Result<&[i64]> {
        match self {
            Module::Free(_, degrees) => Ok(degrees),
            _ => bail!("this needs a free module, such as R^3"),
        }
    }

    pub(super) fn free_rank(&self) -> Result<usize> {
        Ok(self.degrees()?.len())
    }

    fn generator_count(&self) -> usize {
        match self {
            Module::Free(_, degrees) => degrees.len(),
            Module::Image(matrix) => matrix.columns(),
            Module::Cokernel(matrix) => matrix.rows(),
        }
    }

    pub(super) fn generators(&self) -> Result<Matrix> {
        match self {
            Module::Image(matrix) => Ok(matrix.clone()),
            _ => scalar(&self.ring().one(), self.generator_count()),
        }
    }

    /// The ideal I, if this is the ring modulo I.
    pub(super) fn annihilator_of_generator(&self) -> Option<Ideal> {
        match self {
            Module::Free(ring, degrees) if *degrees == [0] => Some(Ideal::new(ring, Vec::new())),
            Module::Cokernel(matrix) if matrix.rows() == 1 => {
                Some(Ideal::new(matrix.ring(), matrix.entries().to_vec()))
            }
            _ => None,
        }
    }

    fn is_zero(&self, cx: &Session) -> Result<bool> {
        match self {
            Module::Cokernel(matrix) => spans(cx, matrix, &self.generators()?),
            _ => Ok(self.generators()?.kernel().is_zero()),
        }
    }
}

impl Object for Module {
    const CLASS: &'static str = "Module";

    fn write(&self, out: &mut Text) {
        match self {
            Module::Free(ring, degrees) => out.operand(&ring.clone().into()).push(&format!("^{}", degrees.len())),
            Module::Image(matrix) => out.push("image ").value(&matrix.clone().into()),
            Module::Cokernel(matrix) => out.push("cokernel ").value(&matrix.clone().into()),
        };
    }

    fn same(&self, other: &Module) -> bool {
        match (self, other) {
            (Module::Free(ring, degrees), Module::Free(other, others)) => ring == other && degrees == others,
            (Module::Image(a), Module::Image(b)) | (Module::Cokernel(a), Module::Cokernel(b)) => a.same(b),
            _ => false,
        }
    }
}

/// Whether the columns of `part` are combinations of those of `whole`.
fn spans(cx: &Session, whole: &Matrix, part: &Matrix) -> Result<bool> {
    let (whole, part) = whole.beside(part)?;
    let span = ColumnSpan { matrix: whole.kernel(), relations: &whole.ring().relation_ideal() };
    Ok(whole.rows() == part.rows() && span.remainders(part.kernel(), cx.watch())?.is_zero())
}

fn submodule(module: &Module) -> Result<Matrix> {
    if matches!(module, Module::Cokernel(_)) {
        bail!("a cokernel is not a submodule of a free module")
    } else {
        module.generators()
    }
}

/// The matrix from one free module to another that a scalar, a matrix, a list or a function of (i, j) stands for.
fn map(cx: &mut Session, target: &Module, source: Option<&Module>, entries: &Value) -> Result<Matrix> {
    let (ring, rows, columns) = (target.ring(), target.free_rank()?, source.map(Module::free_rank).transpose()?);
    let zero = || build(ring, rows, columns.unwrap_or(0), |_, _| Polynomial::ZERO);
    let matrix = if let Some(c) = Element::from_value(entries) {
        if c.is_zero() { zero()? } else { scalar(&c, rows)? }
    } else if let Value::Function(function) = entries {
        let mut matrix = zero()?;
        for (row, column) in (0..rows).flat_map(|row| (0..columns.unwrap_or(0)).map(move |column| (row, column))) {
            let entry = cx.call(function, &[row.into(), column.into()])?;
            matrix.set(
                (row, column),
                ring.promote(&Element::from_value(&entry).ok_or_else(|| cx.wrong_type("a polynomial", &entry))?)?,
            );
        }
        matrix
    } else if let Some(sparse) = Vec::<(super::matrix_parts::Place, Element)>::accept(entries) {
        let mut matrix = zero()?;
        for (place, entry) in sparse {
            let place =
                (super::lists::position(place.0.0, rows)?, super::lists::position(place.0.1, matrix.columns())?);
            matrix.set(place, ring.promote(&entry)?);
        }
        matrix
    } else {
        let matrix = cx.call_named("matrix", std::slice::from_ref(entries))?;
        matrix.as_object::<Matrix>().cloned().ok_or_else(|| cx.wrong_type("a matrix", entries))?
    };
    if matrix.rows() != rows || columns.is_some_and(|columns| columns != matrix.columns()) {
        bail!(
            "these modules need a {rows} by {} matrix, and this one is {}",
            columns.unwrap_or(matrix.columns()),
            matrix.shape()
        );
    }
    matrix.promote(ring)
}

/// What `id` is; `id_F` is the identity matrix of F.
pub(super) struct Identity;

impl Object for Identity {
    const CLASS: &'static str = "ScriptedFunctor";

    fn write(&self, out: &mut Text) {
        out.push("id");
    }
}

builtin! {
    fn "^"(_, R: &Ring, n: usize) -> Module { Module::free(R, n)? }
    fn "^"(_, R: &Ring, twists: &[Value]) -> Module {
        let twist =
            |twist: &Value| twist.as_i64().or_else(|| Some(*Vec::<i64>::accept(twist)?.first()?))?.checked_neg();
        let degrees = super::lists::spliced(twists, true)?.iter().map(twist).collect::<Option<_>>();
        Module::Free(R.clone(), degrees.ok_or_else(|| Error::new("the twists of a free module are integers"))?)
    }
    fn "^"(_, F: &Module, n: usize) -> Module {
        check_length(n.saturating_mul(F.free_rank()?.max(1)))?;
        Module::Free(F.ring().clone(), F.degrees()?.repeat(n))
    }
    fn "++"(_, F: &Module, G: &Module) -> Module {
        Module::Free(Ring::common(F.ring(), G.ring())?, [F.degrees()?, G.degrees()?].concat())
    }
    fn "/"(_, F: &Module, I: &Ideal) -> Module {
        if F.degrees()? != [0] {
            bail!("gbs divides only R^1 by an ideal");
        }
        Module::Cokernel(Matrix::row(I.ring(), I.generators().to_vec()).promote(F.ring())?)
    }
    fn "_"(_, _id: &Identity, F: &Module) -> Matrix {
        scalar(&F.ring().one(), F.generator_count())?
    }
    fn "_"(_, _id: &Identity, R: &Ring) -> RingMap { RingMap::new(R, R, Vec::new())? }
    fn "=="(cx, M: &Module, N: &Module) -> bool {
        match (M, N) {
            (Module::Free(..), Module::Free(..)) => M.same(N),
            (Module::Cokernel(a), Module::Cokernel(b)) => spans(cx, a, b)? && spans(cx, b, a)?,
            _ => spans(cx, &submodule(M)?, &submodule(N)?)? && spans(cx, &submodule(N)?, &submodule(M)?)?,
        }
    }
    fn "=="(cx, M: &Module, n: &Integer) -> bool {
        if n.is_zero() { M.is_zero(cx)? } else { bail!("the only number that a module can equal is 0") }
    }
    fn isSubset(cx, M: &Module, N: &Module) -> bool { spans(cx, &submodule(N)?, &submodule(M)?)? }
    fn map(cx, target: &Module, source: Option<&Module>, entries: &Value) -> Matrix {
        map(cx, target, source, entries)?
    }
    fn map(cx, target: &Module, columns: usize, entries: &Value) -> Matrix {
        map(cx, target, Some(&Module::free(target.ring(), columns)?), entries)?
    }
    fn random(cx, target: &Module, source: &Module; Height: u32 = 10) -> Matrix {
        let ring = Ring::common(target.ring(), source.ring())?;
        let mut matrix = build(&ring, target.free_rank()?, source.free_rank()?, |_, _| Polynomial::ZERO)?;
        for (row, low) in target.degrees()?.iter().enumerate() {
            for (column, high) in source.degrees()?.iter().enumerate() {
                cx.watch().check()?;
                matrix.set(
                    (row, column),
                    super::random::form(cx, &ring, &[high.saturating_sub(*low)], Height)?.polynomial,
                );
            }
        }
        matrix
    }
    fn target(_, M: &Matrix) -> Module { Module::graded(M.ring(), (0..M.rows()).map(|row| M.row_degree(row)))? }
    fn source(_, M: &Matrix) -> Module { Module::graded(M.ring(), M.column_degrees())? }
    fn ring(_, M: &Module) -> Ring { M.ring().clone() }
    fn gens(_, M: &Module) -> Matrix { M.generators()? }
    fn numgens(_, M: &Module) -> usize { M.generator_count() }
    fn degrees(_, F: &Module) -> Vec<Vec<i64>> {
        F.degrees()?.iter().map(|&degree| vec![degree; F.ring().degree_length().min(1)]).collect()
    }
    fn ideal(_, M: &Module) -> Ideal {
        let generators = submodule(M)?;
        if generators.rows() != 1 {
            bail!("only a submodule of R^1 is an ideal");
        }
        Ideal::new(M.ring(), generators.entries().to_vec())
    }
    fn presentation(cx, M: &Module) -> Matrix {
        if let Module::Cokernel(matrix) = M { matrix.clone() } else { super::syzygies::syzygies(cx, &M.generators()?)? }
    }
    fn rank(cx, M: &Module) -> usize {
        match M {
            Module::Free(_, degrees) => degrees.len(),
            Module::Image(matrix) => rank(cx, matrix)?,
            Module::Cokernel(matrix) => matrix.rows() - rank(cx, matrix)?,
        }
    }
    fn mingens(cx, M: &Module) -> Matrix { super::syzygies::fewest_columns(cx, &submodule(M)?)? }
    fn trim(cx, M: &Module) -> Module { Module::Image(super::syzygies::fewest_columns(cx, &submodule(M)?)?) }

    /// The module that the columns of a matrix generate. It has `gens`, `mingens`, `rank`, `==` and `isSubset`.
    ///
    /// > R = QQ[x,y]; mingens image matrix {{x, y, x + y}}
    fn image(cx, M: &Matrix) -> Module { Module::Image(M.multiplied_out(cx.watch())?) }

    /// The target of a matrix modulo its image. With one row, it stands for the ring modulo an ideal in `dim`,
    /// `degree` and `basis`.
    ///
    /// > R = QQ[x,y]; degree coker matrix {{x^2, y^3}}
    fn cokernel | coker(_, M: &Matrix) -> Module { Module::Cokernel(M.clone()) }

    /// An ideal as a module, or a ring as the free module of rank 1.
    ///
    /// > R = QQ[x,y]; hilbertFunction(3, module ideal(x^2))
    fn module(_, I: &Ideal) -> Module { Module::Image(Matrix::row(I.ring(), I.generators().to_vec())) }
    fn module(_, R: &Ring) -> Module { Module::free(R, 1)? }

    /// The ring modulo an ideal, as a module: the same as `R^1/I`.
    ///
    /// > R = QQ[x,y]; hilbertFunction(2, comodule ideal(x^2))
    fn comodule(_, I: &Ideal) -> Module { Module::Cokernel(Matrix::row(I.ring(), I.generators().to_vec())) }

    /// The polynomials that the columns of `basis(d, I)` stand for.
    ///
    /// > R = QQ[x,y]; super basis(3, ideal(x^2))
    fn "super"(cx, M: &Matrix) -> Matrix { M.multiplied_out(cx.watch())? }
}
