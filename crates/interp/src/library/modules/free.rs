//! Free modules, and matrices as the maps between them.

use crate::prelude::*;

/// What `id` is; `id_F` is the identity matrix of F.
pub(crate) struct Identity;

impl Object for Identity {
    const CLASS: &'static str = "ScriptedFunctor";

    fn show(&self, _: Style) -> Markup {
        Markup::keyword("id")
    }
}

/// The matrix that a scalar, a matrix, a list or a function of (i, j) stands for.
fn entries_of_map(cx: &mut Interpreter, ring: &Ring, rows: usize, columns: usize, entries: &Value) -> Result<Matrix> {
    if let Some(c) = Element::from_value(entries) {
        return if c.is_zero() { Matrix::zero(ring, rows, columns) } else { Matrix::scalar(&c, rows) };
    }
    if let Value::Function(function) = entries {
        let mut matrix = Matrix::zero(ring, rows, columns)?;
        for (row, column) in (0..rows).flat_map(|row| (0..columns).map(move |column| (row, column))) {
            let entry = cx.call(function, &[row.into(), column.into()])?;
            matrix.set((row, column), ring.promote(&cx.read_as("a polynomial", &entry)?)?);
        }
        return Ok(matrix);
    }
    if let Some(sparse) = Vec::<(Place, Element)>::accept(entries) {
        let mut matrix = Matrix::zero(ring, rows, columns)?;
        sparse.into_iter().try_for_each(|(place, entry)| matrix.set_entry(place, ring.promote(&entry)?))?;
        return Ok(matrix);
    }
    let matrix = cx.call_named("matrix", from_ref(entries))?;
    matrix.as_object::<Matrix>().cloned().ok_or_else(|| cx.wrong_type("a matrix", entries))
}

/// The map to `target` with these entries, so many `columns` if that is given, and a source that suits them.
fn map_onto(cx: &mut Interpreter, target: &Module, columns: Option<usize>, entries: &Value) -> Result<Matrix> {
    let (ring, degrees) = (target.ring(), target.free_degrees()?);
    let matrix = entries_of_map(cx, ring, degrees.len(), columns.unwrap_or(0), entries)?;
    let (rows, columns) = (degrees.len(), columns.unwrap_or(matrix.columns()));
    let fits = (matrix.rows(), matrix.columns()) == (rows, columns);
    ensure!(fits, "these modules need a {rows} by {columns} matrix, and this one is {}", matrix.shape());
    Ok(ring.naming(matrix.promote(ring)?.onto(degrees)))
}

/// The same map with another degree, and a source that is twisted to make up for it.
fn of_degree(matrix: Matrix, degree: Option<Multidegree>) -> Result<Matrix> {
    let Some(degree) = degree else { return Ok(matrix) };
    Ok(matrix.with(matrix.twisted_to(matrix.ring().fitted(&degree)?)))
}

fn identity(cx: &Interpreter, module: &Module) -> Result<Matrix> {
    check_length(module.free_degrees()?.len().saturating_pow(2))?;
    Ok(module.with(module.identity(cx.watch())?))
}

/// The map from a free module onto some of the generators.
fn inclusion(cx: &Interpreter, module: &Module, generators: &Selection) -> Result<Matrix> {
    Ok(module.with(module.inclusion(generators.among(module.degrees().len())?, cx.watch())?))
}

builtin! {
    fn "^"(_, R: &Ring, n: usize) -> Module { Module::of_rank(R, n)? }
    fn "^"(_, R: &Ring, twists: &[Value]) -> Module {
        let twists: Option<Vec<_>> = spliced(twists, true)?.iter().map(Multidegree::accept).collect();
        let Some(twists) = twists else { bail!("the twists of a free module are integers") };
        Module::free(R, twists.iter().map(|twist| R.fitted(&-twist)).collect::<Result<_>>()?)
    }
    fn "_"(cx, _id: &Identity, F: &Module) -> Matrix { identity(cx, F)? }
    fn "_"(_, _id: &Identity, R: &Ring) -> RingMap { RingMap::new(R, R, Vec::new())? }
    fn "_"(cx, M: &Module, generators: Except<Selection, Bracketed>) -> Matrix { inclusion(cx, M, &generators)? }
    fn "_"(cx, I: &Ideal, generators: Except<Selection, Bracketed>) -> Matrix {
        inclusion(cx, &Module::of_ideal(I), &generators)?
    }
    fn "^"(cx, F: &Module, generators: Except<Selection, Bracketed>) -> Matrix {
        identity(cx, F)?.select(cx, &generators, &Selection::ALL)?
    }
    fn "**"(cx, A: &Matrix, F: &Module) -> Matrix { A.by(GradedMatrix::tensor, &identity(cx, F)?, cx.watch())? }
    fn "**"(cx, F: &Module, A: &Matrix) -> Matrix { identity(cx, F)?.by(GradedMatrix::tensor, A, cx.watch())? }
    fn dual(_, F: &Module) -> Module { F.with(F.dual()?) }
    fn map(cx, target: &Module, source: &Module, entries: &Value; Degree: Option<Multidegree> = None) -> Matrix {
        let matrix = between(map_onto(cx, target, Some(source.free_degrees()?.len()), entries)?, target, source)?;
        let ring = target.ring();
        let of_scalar = Element::from_value(entries).and_then(|c| ring.graded().degree(&ring.promote(&c).ok()?));
        matrix.with(matrix.with_degree(ring.fitted(Degree.or(of_scalar).as_ref().unwrap_or(matrix.degree()))?))
    }
    fn map(cx, target: &Module, columns: Option<usize>, entries: &Value; Degree: Option<Multidegree> = None) -> Matrix {
        of_degree(map_onto(cx, target, columns, entries)?, Degree)?
    }
    fn map(_, M: &Matrix; Degree: Option<Multidegree> = None) -> Matrix { of_degree(M.clone(), Degree)? }
    fn map(cx, F: &Module) -> Matrix { identity(cx, F)? }
    fn target(_, M: &Matrix) -> Module { M.with(M.target()) }
    fn source(_, M: &Matrix) -> Module { M.with(M.source()) }

    /// Whether a value is a free module.
    ///
    /// > isFreeModule(QQ^2)
    fn isFreeModule(_, M: &Value) -> bool { M.as_object::<Module>().is_some_and(|M| M.is_free()) }
}
