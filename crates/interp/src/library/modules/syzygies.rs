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

/// Columns, given as a matrix, as the image of one, or as the generators that a Gröbner basis was computed from.
struct Columns(Matrix);

parameter!(Columns, "Matrix", breadth = 3.0, |value| {
    if let Some(module) = value.as_object::<Module>().filter(|module| !module.has_relations()) {
        let identity = || Matrix::scalar(&module.ring().one(), module.degrees().len()).ok();
        let whole = || Some(identity()?.onto(module.degrees()));
        return Some(Columns(module.with(module.given_generators().cloned().or_else(whole)?)));
    }
    let columns = value.as_object().or(value.as_object::<ModuleBasis>().map(|basis| &basis.columns));
    columns.cloned().or_else(|| value.as_object::<GroebnerBasis>().map(|basis| basis.ideal.row())).map(Columns)
});

fn basis(cx: &Interpreter, matrix: &Matrix) -> Result<Matrix> {
    matrix.require_free_target()?.require_usual_row_order()?;
    Ok(matrix.with(matrix.basis(cx.watch())?))
}

fn divide(cx: &Interpreter, dividend: &Matrix, divisor: &Matrix) -> Result<(Matrix, Matrix)> {
    let (dividend, divisor) = dividend.beside_divisor(divisor)?;
    let (quotient, remainder) = divisor.divide(&dividend, cx.watch())?;
    Ok((divisor.with(quotient), divisor.with(remainder)))
}

builtin! {
    fn "//"(cx, A: &Matrix, B: Columns) -> Matrix { divide(cx, A, &B.0)?.0 }
    fn "//"(cx, f: Element, B: Columns) -> Matrix { divide(cx, &Matrix::scalar(&f, B.0.rows())?, &B.0)?.0 }
    fn "//"(_, _f: &Value, _I: &Ideal) -> () {
        bail!("`//` divides by a matrix, not by an ideal"; hint: "`f // gens I` gives the cofactors of the generators")
    }
    fn "%"(cx, A: &Matrix, B: Except<Columns, Generated>) -> Matrix {
        let (dividend, divisor) = A.beside_divisor(&B.0)?;
        divisor.require_usual_row_order()?;
        divisor.with(divisor.remainders(&dividend, cx.watch())?)
    }
    fn quotient(cx, A: &Matrix, B: Columns) -> Matrix { divide(cx, A, &B.0)?.0 }
    fn quotientRemainder(cx, A: &Matrix, B: Columns) -> (Matrix, Matrix) {
        B.0.require_usual_row_order()?;
        divide(cx, A, &B.0)?
    }
    #[ignores(ChangeMatrix, Syzygies)]
    fn gb(cx, M: Except<Columns, Generated>) -> ModuleBasis {
        ModuleBasis { elements: basis(cx, &M.0)?, columns: M.value.0 }
    }
    fn groebnerBasis(cx, M: Except<Columns, Generated>) -> Matrix { basis(cx, &M.0)? }
    fn gens(_, G: &ModuleBasis) -> Matrix { G.elements.clone() }
    fn mingens(cx, G: &ModuleBasis) -> Matrix { G.columns.with(G.columns.fewest_columns(cx.watch())?) }
    fn leadTerm(cx, G: &ModuleBasis) -> Value { cx.call_named("leadTerm", &[G.elements.clone().into()])? }
    fn ring(_, G: &ModuleBasis) -> Ring { G.columns.ring().clone() }
    fn "=="(_, G: &ModuleBasis, H: &ModuleBasis) -> bool { G.elements == H.elements }

    /// A matrix whose columns generate all relations among the columns of `M`; as few as possible
    /// if `M` is homogeneous, and its coefficients are in a field.
    ///
    /// > R = QQ[x,y,z]; syz matrix {{x*y, y*z, x*z}}
    fn syz(cx, M: Columns) -> Matrix { M.0.with(M.0.require_free_target()?.syzygies(cx.watch())?) }

    /// The matrix that takes the generators of an ideal or a module to its Gröbner basis.
    ///
    /// > R = QQ[x,y]; I = ideal(x^2 - y, x*y - 1); getChangeMatrix gb(I, ChangeMatrix => true)
    fn getChangeMatrix(cx, G: &GroebnerBasis) -> Matrix { divide(cx, &G.listed(cx.watch())?.row(), &G.ideal.row())?.0 }
    fn getChangeMatrix(cx, G: &ModuleBasis) -> Matrix { divide(cx, &G.elements, &G.columns)?.0 }
}
