//! What matrices can do, for the maps that are no `Matrix`. Whatever is not here refuses them.

use crate::library::matrices::equality::differ_in_degrees;
use crate::library::matrices::linear_algebra::{inverse_of_map, rank_value};
use crate::prelude::*;

/// `c` as a map between the modules of `f`.
fn parallel(cx: &Interpreter, f: &Map, c: &Element) -> Result<Map> {
    if !c.is_zero() {
        f.matrix().square("adding a scalar")?;
    }
    let [target, source] = f.ends();
    Map::scalar(&target, &source, c, cx.watch())
}

/// `c` as a map from a module to itself.
fn on(cx: &Interpreter, module: &Module, c: &Element) -> Result<Map> {
    Map::identity(module, cx.watch())?.scaled(c, cx.watch())
}

fn equal(cx: &Interpreter, first: &Map, second: &Map) -> Result<bool> {
    let (f, g) = first.beside(second, cx.watch())?;
    let have_one_grading = f.ends().iter().zip(g.ends()).all(|(own, theirs)| own.ambient() == theirs.ambient());
    Ok(f.equals(&g, cx.watch())? && (have_one_grading || differ_in_degrees(cx, "matrices")))
}

/// The image of an element of the source.
fn applied(cx: &Interpreter, f: &Map, v: &Vector) -> Result<Vector> {
    let element = v.within(&f.ends()[1], cx.watch())?;
    let image = f.by(ModuleMap::after, &element.into(), cx.watch())?;
    Vector::of_column(&image.with(image.matrix().clone()), cx.watch())
}

fn quotient(cx: &Interpreter, f: &Map, g: &Map) -> Result<Map> {
    f.by(ModuleMap::quotient, g, cx.watch())
}

/// A function of the entries alone, or an operator on them.
fn of_entries(cx: &mut Interpreter, name: &str, f: &HeldMap) -> Result<Value> {
    cx.call_named(name, &[f.0.entries()?.into()])
}

/// The rows give a map to the free module on those generators of the target.
fn rows(cx: &Interpreter, f: &Map, chosen: &Selection) -> Result<Map> {
    let entries = f.entries()?.select(cx, chosen, &Selection::ALL)?;
    Map::new(&entries.with(entries.target()), &f.ends()[1], &entries, cx.watch())
}

fn columns(cx: &Interpreter, f: &Map, chosen: &Selection) -> Result<Map> {
    Ok(f.with(f.restricted(chosen.among(f.matrix().columns())?, cx.watch())?))
}

builtin! {
    fn "+"(cx, f: Map, g: Map) -> Map { f.by(ModuleMap::plus, &g, cx.watch())? }
    fn "+"(cx, f: &HeldMap, c: Element) -> Map { f.0.by(ModuleMap::plus, &parallel(cx, &f.0, &c)?, cx.watch())? }
    fn "+"(cx, c: Element, f: &HeldMap) -> Map { f.0.by(ModuleMap::plus, &parallel(cx, &f.0, &c)?, cx.watch())? }
    fn "+"(_, f: &HeldMap) -> Map { f.0.clone() }
    fn "-"(cx, f: Map, g: Map) -> Map { f.by(ModuleMap::minus, &g, cx.watch())? }
    fn "-"(cx, f: &HeldMap, c: Element) -> Map { f.0.by(ModuleMap::minus, &parallel(cx, &f.0, &c)?, cx.watch())? }
    fn "-"(cx, c: Element, f: &HeldMap) -> Map { parallel(cx, &f.0, &c)?.by(ModuleMap::minus, &f.0, cx.watch())? }
    fn "-"(cx, f: &HeldMap) -> Map { f.0.with(f.0.negated(cx.watch())?) }
    fn "*"(cx, f: Map, g: Map) -> Map { f.by(ModuleMap::after, &g, cx.watch())? }
    fn "*"(cx, f: &HeldMap, c: Element) -> Map { f.0.scaled(&c, cx.watch())? }
    fn "*"(cx, c: Element, f: &HeldMap) -> Map { f.0.scaled(&c, cx.watch())? }
    fn "*"(cx, f: &HeldMap, v: &Vector) -> Vector { applied(cx, &f.0, v)? }
    fn " "(cx, f: &HeldMap, v: &Vector) -> Vector { applied(cx, &f.0, v)? }
    fn "^"(cx, f: &HeldMap, n: &Integer) -> Map {
        let base = if n.is_negative() { inverse_of_map(cx, &f.0)? } else { f.0.clone() };
        base.with(base.power(n, cx.watch())?)
    }
    fn "//"(cx, f: &HeldMap, g: Map) -> Map { quotient(cx, &f.0, &g)? }
    fn "//"(cx, f: &Matrix, g: &HeldMap) -> Map { quotient(cx, &f.clone().into(), &g.0)? }
    fn "//"(cx, c: Element, g: &HeldMap) -> Map { quotient(cx, &on(cx, &g.0.ends()[0], &c)?, &g.0)? }
    fn "|"(cx, f: Map, g: Map) -> Map { f.by(ModuleMap::join, &g, cx.watch())? }
    fn "|"(cx, f: &HeldMap, c: Element) -> Map { f.0.by(ModuleMap::join, &on(cx, &f.0.ends()[0], &c)?, cx.watch())? }
    fn "|"(cx, c: Element, f: &HeldMap) -> Map { on(cx, &f.0.ends()[0], &c)?.by(ModuleMap::join, &f.0, cx.watch())? }
    fn "||"(cx, f: Map, g: Map) -> Map { f.by(ModuleMap::stack, &g, cx.watch())? }
    fn "||"(cx, f: &HeldMap, c: Element) -> Map { f.0.by(ModuleMap::stack, &on(cx, &f.0.ends()[1], &c)?, cx.watch())? }
    fn "||"(cx, c: Element, f: &HeldMap) -> Map { on(cx, &f.0.ends()[1], &c)?.by(ModuleMap::stack, &f.0, cx.watch())? }
    fn "**"(cx, f: &HeldMap, c: Element) -> Map { f.0.by(ModuleMap::tensor, &Matrix::from(c).into(), cx.watch())? }
    fn "**"(cx, c: Element, f: &HeldMap) -> Map { Map::from(Matrix::from(c)).by(ModuleMap::tensor, &f.0, cx.watch())? }
    fn "=="(cx, f: Map, g: Map) -> bool { equal(cx, &f, &g)? }
    fn "=="(cx, f: &HeldMap, c: Element) -> bool {
        let (f, watch) = (&f.0, cx.watch());
        if c.is_zero() {
            return Ok(f.is_zero().into());
        }
        let (f, multiplication) = f.beside(&on(cx, &f.ends()[1], &c)?, watch)?;
        f.equals(&multiplication, watch)?
    }
    fn "_"(_, f: &HeldMap, place: Place) -> Element { f.0.with(f.0.cover()).entry(place)? }
    fn "_"(cx, f: &HeldMap, j: i64) -> Vector {
        let column = f.0.matrix().with_columns([position(j, f.0.matrix().columns())?], cx.watch())?;
        Vector::of_column(&f.0.with(column), cx.watch())?
    }
    fn "_"(cx, f: &HeldMap, chosen: Except<Selection, Bracketed>) -> Map { columns(cx, &f.0, &chosen)? }
    fn "^"(cx, f: &HeldMap, chosen: Except<Selection, Bracketed>) -> Map { rows(cx, &f.0, &chosen)? }
    fn "^"(cx, M: &Module, chosen: Except<Selection, Bracketed>) -> Map {
        let entries = M.with(M.identity(cx.watch())?).select(cx, &chosen, &Selection::ALL)?;
        Map::new(&entries.with(entries.target()), M, &entries, cx.watch())?
    }
    fn " "(cx, phi: &RingMap, M: &HeldMap) -> Map {
        M.0.changed(&|matrix| phi.image_of_matrix(matrix, cx.watch()), cx.watch())?
    }
    fn sub(cx, M: &HeldMap, R: &Ring) -> Map {
        let phi = RingMap::new(M.0.ring(), R, Vec::new())?;
        M.0.changed(&|matrix| phi.image_of_matrix(matrix, cx.watch()), cx.watch())?
    }
    fn quotient(cx, A: &HeldMap, B: Map) -> Map { quotient(cx, &A.0, &B)? }
    fn quotient(cx, A: &Matrix, B: &HeldMap) -> Map { quotient(cx, &A.clone().into(), &B.0)? }
    fn inverse(cx, M: &HeldMap) -> Map { inverse_of_map(cx, &M.0)? }
    fn rank(cx, M: &HeldMap) -> Value { rank_value(M.0.matrix().rank(cx.watch())?) }
    fn ring(_, M: &HeldMap) -> Ring { M.0.ring().clone() }
    fn matrix(_, M: &HeldMap) -> Matrix { M.0.entries()? }
    fn entries(cx, M: &HeldMap) -> Value { of_entries(cx, "entries", M)? }
    fn degrees(cx, A: &HeldMap) -> Value { of_entries(cx, "degrees", A)? }
    fn degree(_, A: &HeldMap) -> Multidegree { A.0.degree().clone() }
    fn numRows(_, M: &HeldMap) -> usize { M.0.matrix().rows() }
    fn numColumns(_, M: &HeldMap) -> usize { M.0.matrix().columns() }
}
