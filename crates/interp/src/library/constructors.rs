//! Making ideals and matrices, and getting their entries back.

use super::lists::spliced;
use crate::algebra::GroebnerBasis;
use crate::declare::Bracketed;
use crate::prelude::*;

/// Gathers the polynomials in nested lists, ideals and matrices.
fn gather(cx: &Session, value: &Value, ring: &mut Ring, found: &mut Vec<Element>) -> Result<()> {
    let (own_ring, polynomials) = match (value.as_object::<Ideal>(), value.as_object::<Matrix>()) {
        (Some(ideal), _) => (ideal.ring(), ideal.generators().to_vec()),
        (_, Some(matrix)) => (matrix.ring(), matrix.kernel().transpose().entries().to_vec()),
        _ => {
            if let Some(items) = value.as_items() {
                cx.watch().check()?;
                return items.iter().try_for_each(|item| gather(cx, item, ring, found));
            }
            let element = Element::from_value(value).ok_or_else(|| cx.wrong_type("a polynomial", value))?;
            *ring = Ring::common(ring, &element.ring)?;
            found.push(element);
            return check_length(4 * found.len()).map(drop);
        }
    };
    *ring = Ring::common(ring, own_ring)?;
    found.extend(polynomials.into_iter().map(|polynomial| Element { ring: own_ring.clone(), polynomial }));
    check_length(found.len()).map(drop)
}

/// The polynomials in nested lists, ideals and matrices, in their common ring.
pub(super) fn generators(cx: &Session, value: &Value) -> Result<(Ring, Vec<Polynomial>)> {
    let (mut ring, mut found) = (Ring::integers(), Vec::new());
    gather(cx, value, &mut ring, &mut found)?;
    let polynomials = ring.promote_all(&found)?;
    Ok((ring, polynomials))
}

/// Polynomials in the short form `x2y-3z`, where each variable is one letter and `x[1,2]` is `x_(1,2)`.
fn classic(cx: &mut Session, text: &str) -> Result<Value> {
    let (mut code, mut after_factor, mut in_subscript) = (String::from("{{"), false, false);
    let mut characters = text.chars().filter(|c| !c.is_whitespace()).peekable();
    while let Some(character) = characters.next() {
        match character {
            '[' => code.push_str("_("),
            ']' => code.push(')'),
            '0'..='9' => {
                code.extend((after_factor && !in_subscript).then_some('^').into_iter().chain([character]));
                code.extend(std::iter::from_fn(|| characters.next_if(char::is_ascii_digit)));
            }
            ';' => code.push_str("},{"),
            '+' | '-' | ',' | '/' | ')' | '*' | '^' => code.push(character),
            _ if character == '(' || character.is_alphabetic() => {
                code.extend(after_factor.then_some('*').into_iter().chain([character]))
            }
            _ => bail!("{character:?} has no meaning in a polynomial written as a string"),
        }
        in_subscript = (in_subscript || character == '[') && character != ']';
        after_factor = character.is_alphanumeric() || matches!(character, ')' | ']');
    }
    cx.run(&crate::source::Source::new("string", code + "}}"))
}

/// A matrix from rows of numbers, polynomials and blocks, or from vectors as its columns.
fn matrix(cx: &Session, ring: Option<&Ring>, rows: &[Value]) -> Result<Matrix> {
    let vectors: Option<Vec<&super::vectors::Vector>> = rows.iter().map(Value::as_object).collect();
    let columns: Vec<Matrix> = vectors.into_iter().flatten().map(|vector| vector.0.clone()).collect();
    if let Some(joined) = in_halves(&columns, Matrix::join).transpose()? {
        return joined.promote(ring.unwrap_or(joined.ring()));
    }
    let row = |row: &Value| match row.as_items() {
        Some(items) => spliced(items, false),
        None => Err(cx
            .wrong_type("a row of the matrix", row)
            .hint("a matrix is a list of rows, as in matrix {{1, 2}, {3, 4}}")),
    };
    let rows = spliced(rows, false)?.iter().map(row).collect::<Result<Vec<_>>>()?;
    let common = generators(cx, &rows.clone().into())?.0;
    let ring = ring.unwrap_or(&common);
    let block = |cell: &Value| cell.as_object::<Matrix>().cloned();
    let mut bands = Vec::new();
    for row in &rows {
        let height = row.iter().find_map(block).map_or(1, |block| block.rows());
        let part = |(j, cell): (usize, &Value)| {
            let width = rows.iter().find_map(|row| block(row.get(j)?)).map_or(height, |block| block.columns());
            match (block(cell), Element::from_value(cell)) {
                (Some(block), _) => block.promote(ring),
                (_, Some(f)) if f.is_zero() => Matrix::zero(ring, height, width),
                (_, Some(f)) if width == height => Matrix::scalar(&f.lift(ring).unwrap_or(f), height)?.promote(ring),
                _ => Err(cx.wrong_type("a polynomial or a block that fits", cell)),
            }
        };
        let parts = row.iter().enumerate().map(part).collect::<Result<Vec<_>>>()?;
        bands.push(in_halves(&parts, Matrix::join).unwrap_or_else(|| Matrix::zero(ring, 1, 0))?);
    }
    let whole = in_halves(&bands, Matrix::stack).unwrap_or_else(|| Matrix::zero(ring, 0, 0))?;
    let has_blocks = rows.iter().flatten().any(|cell| block(cell).is_some());
    Ok(if has_blocks { whole } else { whole.with_kernel(whole.kernel().clone()) })
}

/// Combines blocks in a balanced tree, so that no entry is copied often; `None` if there are none.
fn in_halves(blocks: &[Matrix], combine: fn(&Matrix, &Matrix) -> Result<Matrix>) -> Option<Result<Matrix>> {
    if blocks.len() < 2 {
        return blocks.first().cloned().map(Ok);
    }
    let (left, right) = blocks.split_at(blocks.len() / 2);
    let (left, right) = (in_halves(left, combine)?, in_halves(right, combine)?);
    Some(left.and_then(|left| combine(&left, &right?)))
}

/// The common case, without blocks, in time linear in the entries.
fn plain_matrix(ring: Option<&Ring>, rows: &[Vec<Element>]) -> Result<Matrix> {
    let common = rows.iter().flatten().try_fold(Ring::integers(), |ring, f| Ring::common(&ring, &f.ring));
    let ring = ring.cloned().map_or(common, Ok)?;
    let entry = |f: &Element| ring.promote(f).or_else(|error| f.lift(&ring).map(|f| f.polynomial).ok_or(error));
    Matrix::from_rows(&ring, rows.iter().map(|row| row.iter().map(entry).collect()).collect::<Result<_>>()?)
}

builtin! {
    fn "_"(_, I: &Ideal, i: i64) -> Element {
        I.ring().element(I.generators()[super::lists::position(i, I.generators().len())?].clone())
    }
    fn "_*"(_, I: &Ideal) -> Vec<Element> { I.ring().elements(I.generators()) }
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
    fn ideal(cx, G: &GroebnerBasis) -> Ideal { Ideal::new(G.ideal.ring(), G.ideal.basis(cx.watch())?) }
    fn ideal(cx, text: &str) -> Ideal {
        let rows = classic(cx, text)?;
        let (ring, generators) = generators(cx, &rows)?;
        Ideal::new(&ring, generators)
    }
    fn ideal(cx, generators: &Value) -> Ideal {
        let (ring, generators) = self::generators(cx, generators)?;
        Ideal::new(&ring, generators)
    }

    /// A polynomial written in short form, with one letter for each variable and no `*` or `^`.
    ///
    /// > R = QQ[x,y]; poly "x2y-3y+1"
    fn poly(cx, text: &str) -> Element {
        let rows = classic(cx, text)?;
        let (ring, mut polynomials) = generators(cx, &rows)?;
        if polynomials.len() != 1 {
            bail!("expected one polynomial, but there are {}", polynomials.len());
        }
        ring.element(polynomials.swap_remove(0))
    }

    /// The matrix with the given rows, whose entries may be blocks. A ring may be given first.
    ///
    /// > matrix(QQ, {{1, 2}, {3, 4}})
    fn matrix(_, rows: Vec<Vec<Element>>) -> Matrix { plain_matrix(None, &rows)? }
    fn matrix(_, R: &Ring, rows: Vec<Vec<Element>>) -> Matrix { plain_matrix(Some(R), &rows)? }
    fn matrix(cx, R: &Ring, rows: &[Value]) -> Matrix { matrix(cx, Some(R), rows)? }
    fn matrix(cx, rows: &[Value]) -> Matrix { matrix(cx, None, rows)? }
    fn matrix(_, R: &Ring, f: Element) -> Matrix { Matrix::row(R, vec![R.promote(&f)?]) }
    fn matrix(_, M: &Matrix) -> Matrix { M.clone() }
    fn matrix(_, f: Element) -> Matrix { Matrix::row(&f.ring, vec![f.polynomial]) }
    fn matrix(cx, text: &str) -> Matrix {
        let rows = classic(cx, text)?;
        matrix(cx, None, rows.as_items().unwrap_or_default())?
    }

    /// The entries of a matrix, as a list of rows.
    ///
    /// > entries matrix {{1, 2}, {3, 4}}
    fn entries(_, M: &Matrix) -> Vec<Vec<Value>> { M.table() }

    /// The number of rows of a matrix.
    ///
    /// > numRows matrix {{1, 2, 3}}
    fn numRows | numrows(_, M: &Matrix) -> usize { M.rows() }

    /// The number of columns of a matrix.
    ///
    /// > numColumns matrix {{1, 2, 3}}
    fn numColumns | numcols(_, M: &Matrix) -> usize { M.columns() }
}
