//! Making matrices, and getting their entries back.

use crate::library::polynomials::gathering::{classic, generators};
use crate::prelude::*;

/// A matrix from rows of numbers, polynomials and blocks, or from vectors as its columns.
fn matrix(cx: &Interpreter, ring: Option<&Ring>, rows: &[Value]) -> Result<Matrix> {
    let join = |a: &Matrix, b: &Matrix| a.columnwise(GradedMatrix::join, b, cx.watch());
    let stack = |a: &Matrix, b: &Matrix| a.above(b, cx.watch());
    let vectors: Vec<&Vector> = rows.iter().map(Value::as_object).collect::<Option<_>>().unwrap_or_default();
    let have_one_home = vectors.windows(2).all(|pair| pair[0].home == pair[1].home);
    let column = |vector: &&Vector| if have_one_home { vector.matrix(cx.watch()) } else { Ok(vector.column.clone()) };
    let columns = vectors.iter().map(column).collect::<Result<Vec<_>>>()?;
    if let Some(joined) = in_halves(&columns, &join).transpose()? {
        return joined.promote(ring.unwrap_or(joined.ring()));
    }
    let hint = "a matrix is a list of rows, as in matrix {{1, 2}, {3, 4}}";
    let no_row = |given: &Value| cx.wrong_type("a row of the matrix", given).hint(hint);
    let row = |row: &Value| spliced(row.as_items().ok_or_else(|| no_row(row))?, false);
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
        bands.push(in_halves(&parts, &join).unwrap_or_else(|| Matrix::zero(ring, 1, 0))?);
    }
    let whole = in_halves(&bands, &stack).unwrap_or_else(|| Matrix::zero(ring, 0, 0))?;
    let has_blocks = rows.iter().flatten().any(|cell| block(cell).is_some());
    Ok(if has_blocks { whole } else { Matrix::new(ring, whole.plain().clone()) })
}

/// The map with these blocks, where a scalar goes between the modules of the maps in its row and its column.
fn of_maps(cx: &Interpreter, rows: &[Value]) -> Result<Map> {
    let block = |row: &[Value], column: usize| {
        let target = row.iter().find_map(Map::accept);
        let source = rows.iter().find_map(|row| Map::accept(row.as_list().get(column)?));
        match (Map::accept(&row[column]), Element::from_value(&row[column]), target.zip(source)) {
            (Some(map), ..) => Ok(map),
            (_, Some(c), Some((to, from))) => Map::scalar(&to.ends()[0], &from.ends()[1], &c, cx.watch()),
            _ => Err(cx.wrong_type("a map, or a scalar with a map in its row and its column", &row[column])),
        }
    };
    let combined = |maps: Vec<Map>, operation| {
        in_halves(&maps, &|a, b| a.by(operation, b, cx.watch())).unwrap_or_else(|| bail!("a row of blocks is empty"))
    };
    let band = |row: &[Value]| combined(watched((0..row.len()).map(|j| block(row, j)))?, ModuleMap::join as _);
    combined(watched(rows.iter().map(Value::as_list).map(band))?, ModuleMap::stack as _)
}

/// The common case, without blocks, in time linear in the entries.
fn plain_matrix(ring: Option<&Ring>, rows: &[Vec<Element>]) -> Result<Matrix> {
    let ring = ring.cloned().map_or_else(|| Ring::integers().holding(rows.iter().flatten()), Ok)?;
    let entries = watched(rows.iter().flatten().map(|f| ring.promote_or_lift(f)))?;
    let columns = rows.first().map_or(0, Vec::len);
    if let Some(other) = rows.iter().map(Vec::len).find(|&length| length != columns) {
        bail!("the rows of a matrix must have the same length, but these have {columns} and {other} entries");
    }
    Ok(Matrix::new(&ring, poly::Matrix::new(rows.len(), columns, entries)))
}

builtin! {
    /// The matrix with the given rows, whose entries may be blocks. A ring may be given first.
    ///
    /// > matrix(QQ, {{1, 2}, {3, 4}})
    fn matrix(_, rows: Vec<Vec<Element>>) -> Matrix { plain_matrix(None, &rows)? }
    fn matrix(_, R: &Ring, rows: Vec<Vec<Element>>) -> Matrix { plain_matrix(Some(R), &rows)? }
    fn matrix(cx, R: &Ring, rows: &[Value]) -> Matrix { matrix(cx, Some(R), rows)? }
    fn matrix(cx, rows: &[Value]) -> Value {
        let has_maps = rows.iter().filter_map(Value::as_items).flatten().any(|it| <&HeldMap>::accept(it).is_some());
        if has_maps { of_maps(cx, rows)?.into() } else { matrix(cx, None, rows)?.into() }
    }
    fn matrix(_, R: &Ring, f: Element) -> Matrix { Matrix::row(R, vec![R.promote(&f)?]) }
    fn matrix(_, M: &Matrix) -> Matrix { if M.has_free_target() { M.clone() } else { M.with(M.graded_like(M)) } }
    fn matrix(_, f: Element) -> Matrix { f.into() }
    fn matrix(cx, text: &str) -> Matrix { classic(cx, text).and_then(|rows| matrix(cx, None, rows.as_list()))? }

    /// The entries of a matrix, as a list of rows.
    ///
    /// > entries matrix {{1, 2}, {3, 4}}
    fn entries(_, M: &Matrix) -> List<Vec<Value>> { M.table().into() }

    /// The number of rows of a matrix.
    ///
    /// > numRows matrix {{1, 2, 3}}
    fn numRows | numrows(_, M: &Matrix) -> usize { M.rows() }

    /// The number of columns of a matrix.
    ///
    /// > numColumns matrix {{1, 2, 3}}
    fn numColumns | numcols(_, M: &Matrix) -> usize { M.columns() }
}
