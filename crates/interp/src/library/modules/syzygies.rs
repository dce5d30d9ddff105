//! Relations among the columns of a matrix, and writing other columns in terms of them.

use crate::prelude::*;

/// What `gb` gives for some columns.
pub(super) struct ModuleBasis {
    columns: Matrix,
    pub elements: Matrix,
}

impl Object for ModuleBasis {
    const CLASS: &'static str = GroebnerBasis::CLASS;

    fn show(&self, style: Style) -> Markup {
        Markup::keyword("gb").applied(self.elements.show(style), true)
    }

    fn same(&self, other: &ModuleBasis) -> bool {
        self.columns == other.columns
    }
}

/// Columns, given as a matrix, as the generators of a module, or as those that a Gröbner basis was computed from.
pub(crate) struct Columns(pub Matrix);

parameter!(Columns, "Matrix", breadth = 3.0, |value| {
    if let Some(module) = value.as_object::<Module>() {
        let identity = || Matrix::scalar(&module.ring().one(), module.degrees().len()).ok();
        let generators = module.given_generators().cloned().or_else(|| Some(identity()?.onto(module.degrees())))?;
        let in_whole = generators.in_module(&module.whole());
        return Some(Columns(module.with(generators.with_target_of(&in_whole))));
    }
    let columns = value.as_object().or(value.as_object::<ModuleBasis>().map(|basis| &basis.columns));
    columns.cloned().or_else(|| value.as_object::<GroebnerBasis>().map(|basis| basis.row_of(&basis.ideal))).map(Columns)
});

fn basis(cx: &Interpreter, matrix: &Matrix) -> Result<Matrix> {
    Ok(matrix.with(matrix.require_own_entries()?.image(cx.watch())?.basis(cx.watch())?))
}

/// The two over one ring. Coefficients of the generators of a submodule can be divided only by others of those.
fn alongside(cx: &Interpreter, dividend: &Matrix, divisor: &Matrix) -> Result<(Matrix, Matrix)> {
    let (dividend, divisor) = dividend.beside_divisor(divisor)?;
    let targets = [dividend.target(), divisor.target()];
    ensure!(targets.iter().all(|it| it.is_whole()) || targets[0].has_generators_of(&targets[1], cx.watch())?,
        "these matrices have different targets"; hint: "`super` multiplies out the generators of a submodule");
    Ok((dividend, divisor))
}

fn remainders(cx: &Interpreter, dividend: &Matrix, divisor: &Matrix) -> Result<Matrix> {
    let (dividend, divisor) = alongside(cx, dividend, divisor)?;
    Ok(divisor.with(divisor.remainders(&dividend, cx.watch())?))
}

fn divide(cx: &Interpreter, dividend: &Matrix, divisor: &Matrix) -> Result<(Matrix, Matrix)> {
    let (dividend, divisor) = alongside(cx, dividend, divisor)?;
    let (quotient, remainder) = divisor.divide(&dividend, cx.watch())?;
    Ok((divisor.with(quotient), divisor.with(remainder)))
}

fn leading_row(matrix: &Matrix, column: usize) -> i64 {
    matrix.leading_row(column).map_or(-1, |row| row as i64)
}

builtin! {
    fn "//"(cx, A: &Matrix, B: Columns) -> Matrix { divide(cx, A, &B.0)?.0 }
    fn "//"(cx, f: Element, B: Columns) -> Matrix { divide(cx, &Matrix::scalar(&f, B.0.rows())?, &B.0)?.0 }
    fn "//"(_, _f: &Value, _I: &Ideal) -> () {
        bail!("`//` divides by a matrix, not by an ideal"; hint: "`f // gens I` gives the cofactors of the generators")
    }
    fn "%"(cx, A: &Matrix, B: Except<Columns, Generated>) -> Matrix { remainders(cx, A, &B.0)? }
    fn "%"(cx, A: &HeldMap, B: Columns) -> Map {
        let ([target, source], entries) = (A.0.ends(), A.0.entries()?);
        let columns = entries.with(entries.in_module(&target).with_degree(entries.degree().clone()));
        Map::new(&target, &source, &remainders(cx, &columns, &B.0)?, cx.watch())?
    }
    fn "%"(cx, v: &Vector, B: Columns) -> Vector { remainders(cx, &v.column, &B.0)?.into() }
    fn quotient(cx, A: &Matrix, B: Columns) -> Matrix { divide(cx, A, &B.0)?.0 }
    fn quotientRemainder(cx, A: &Matrix, B: Columns) -> (Matrix, Matrix) { divide(cx, A, &B.0)? }
    #[ignores(ChangeMatrix, Syzygies)]
    fn gb(cx, M: Except<Columns, Generated>) -> ModuleBasis {
        ModuleBasis { elements: basis(cx, &M.0)?, columns: M.value.0 }
    }
    fn groebnerBasis(cx, M: Except<Columns, Generated>) -> Matrix { basis(cx, &M.0)? }
    fn gens(_, G: &ModuleBasis) -> Matrix { G.elements.clone() }
    fn mingens(cx, G: &ModuleBasis) -> Matrix {
        let span = G.columns.image(cx.watch())?;
        G.columns.with(span.with_fewest_generators(cx.watch())?.generators(cx.watch())?)
    }
    fn leadTerm(cx, G: &ModuleBasis) -> Value { cx.call_named("leadTerm", &[G.elements.clone().into()])? }
    fn ring(_, G: &ModuleBasis) -> Ring { G.columns.ring().clone() }
    fn "=="(_, G: &ModuleBasis, H: &ModuleBasis) -> bool { G.elements == H.elements }

    /// A matrix whose columns generate all relations among the columns of `M`; as few as possible
    /// if `M` is homogeneous, and its coefficients are in a field.
    ///
    /// > R = QQ[x,y,z]; syz matrix {{x*y, y*z, x*z}}
    fn syz(cx, M: Columns) -> Matrix { M.0.with(M.0.require_own_entries()?.relations_among_columns(cx.watch())?) }

    /// The row of the leading term of a vector, or of each column of a matrix; -1 for zero.
    ///
    /// > R = QQ[x,y]; leadComponent vector {x^2, y}
    fn leadComponent(_, v: &Vector) -> i64 { leading_row(&v.column, 0) }
    fn leadComponent(_, M: &Matrix) -> List<i64> { (0..M.columns()).map(|column| leading_row(M, column)).collect() }

    /// The same matrix, from a source in Schreyer's order: a term there compares as the leading term of its image does.
    /// For a free module in such an order, the diagonal matrix of the monomials that its generators stand for.
    ///
    /// > R = QQ[x,y,z]; leadTerm syz schreyerOrder matrix {{x, y, z}}
    fn schreyerOrder(_, M: &Matrix) -> Matrix { M.with(M.require_free_target()?.with_schreyer_source()?) }
    fn schreyerOrder(_, F: &Module) -> Matrix {
        F.free_degrees()?;
        F.with(F.schreyer_order())
    }

    /// The matrix that takes the generators of an ideal or a module to its Gröbner basis.
    ///
    /// > R = QQ[x,y]; I = ideal(x^2 - y, x*y - 1); getChangeMatrix gb(I, ChangeMatrix => true)
    fn getChangeMatrix(cx, G: &GroebnerBasis) -> Matrix { divide(cx, &G.row(cx.watch())?, &G.row_of(&G.ideal))?.0 }
    fn getChangeMatrix(cx, G: &ModuleBasis) -> Matrix { divide(cx, &G.elements, &G.columns)?.0 }
}
