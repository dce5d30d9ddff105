//! Making ideals, and getting their generators back.

use crate::library::polynomials::gathering::{classic, generators};
use crate::library::polynomials::warnings::announced;
use crate::prelude::*;

fn ideal(cx: &Interpreter, given: &Value) -> Result<Ideal> {
    let matrix = given.as_object::<Matrix>().map(Matrix::require_own_entries).transpose()?;
    if let Some(row) = matrix.filter(|matrix| matrix.rows() == 1) {
        return Ok(announced(cx, Ideal::of_row(row)));
    }
    let (ring, generators) = generators(cx, given)?;
    Ok(announced(cx, Ideal::new(&ring, generators)))
}

builtin! {
    fn "_"(_, I: &Ideal, i: i64) -> Element {
        I.ring().element(I.generators()[position(i, I.generators().len())?].clone())
    }
    fn "_*"(_, I: &Ideal) -> List<Element> { I.ring().elements(I.generators()).into() }
    fn "/"(cx, I: &Ideal, f: &Function) -> Value {
        I.ring().elements(I.generators()).into_iter().map(|g| cx.apply(f, &g.into())).collect::<Result<_>>()?
    }
    fn "\\"(cx, f: &Function, I: &Ideal) -> Value { cx.binary(Operator::Divide, &I.clone().into(), &f.clone().into())? }
    fn "^"(cx, I: &Ideal, powers: Bracketed) -> Ideal {
        let (ring, count) = (I.ring(), I.ring().variable_count());
        let exponents = if let [n] = powers.0 { &vec![n.clone(); count] } else { powers.0 };
        let power = |(i, n): (usize, &Value)| match n {
            Value::Integer(n) if exponents.len() == count => Ok(ring.variable(i).power(n, cx.watch())?.polynomial),
            _ => bail!("I^[n] raises the variables to the power n, and I^[n1, n2, ...] each to its own"),
        };
        let map = RingMap::new(ring, ring, exponents.iter().enumerate().map(power).collect::<Result<_>>()?)?;
        Ideal::new(ring, map.apply_all(I.generators(), cx.watch())?)
    }
    fn gens(_, I: &Ideal) -> Matrix { I.row() }
    fn numgens(_, I: &Ideal) -> usize { I.generators().len() }

    /// The ideal of some polynomials, of the entries of a matrix, or of the relations of a quotient ring.
    ///
    /// > R = QQ[x,y]; ideal(x^2 - y, x*y - 1)
    fn ideal(cx, G: &GroebnerBasis) -> Ideal { G.listed(cx.watch())? }
    fn ideal(cx, text: &str) -> Ideal { classic(cx, text).and_then(|rows| ideal(cx, &rows))? }
    fn ideal(cx, generators: &Value) -> Ideal { ideal(cx, generators)? }

    /// A polynomial written in short form, with one letter for each variable and no `*` or `^`.
    ///
    /// > R = QQ[x,y]; poly "x2y-3y+1"
    fn poly(cx, text: &str) -> Element {
        let rows = classic(cx, text)?;
        let (ring, mut polynomials) = generators(cx, &rows)?;
        ensure!(polynomials.len() == 1, "expected one polynomial, but there are {}", polynomials.len());
        ring.element(polynomials.swap_remove(0))
    }
}
