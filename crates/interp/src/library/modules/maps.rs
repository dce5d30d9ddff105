//! Making maps between modules, and asking what they do.

use crate::prelude::*;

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
    Map::accept(&matrix).ok_or_else(|| cx.wrong_type("a matrix", entries))?.entries()
}

/// The map to the free module on the generators of `target` with these entries, so many `columns` if that is given,
/// and a source that suits them.
fn map_onto(cx: &mut Interpreter, target: &Module, columns: Option<usize>, entries: &Value) -> Result<Matrix> {
    let (ring, degrees) = (target.ring(), target.degrees());
    let matrix = entries_of_map(cx, ring, degrees.len(), columns.unwrap_or(0), entries)?;
    let (rows, columns) = (degrees.len(), columns.unwrap_or(matrix.columns()));
    let fits = (matrix.rows(), matrix.columns()) == (rows, columns);
    let hint = "it has a row for each generator of the target, which comes first, and a column for each of the source";
    ensure!(fits, "these modules need a {rows} by {columns} matrix, and this one is {}", matrix.shape();
        hint: "{hint}");
    Ok(ring.naming(matrix.promote(ring)?.onto(degrees)))
}

/// The same map with another degree. A free source is twisted to make up for it.
fn of_degree(map: Map, degree: Option<Multidegree>) -> Result<Map> {
    let Some(degree) = degree.map(|degree| map.ring().fitted(&degree)).transpose()? else { return Ok(map) };
    let twisted = || map.matrix().twisted_to(degree.clone()).with_target_of(map.matrix()).into();
    Ok(map.with(if map.source().is_free() { twisted() } else { map.with_degree(degree.clone()) }))
}

/// A missing `f` is the identity.
fn induced(cx: &Interpreter, target: &Module, source: &Module, f: Option<&Map>) -> Result<Map> {
    let ((target, source), watch) = (target.beside(source)?, cx.watch());
    let Some(f) = f else { return Ok(target.with(ModuleMap::natural(&target, &source, watch)?)) };
    let ring = Ring::common(target.ring(), f.ring())?;
    Ok(ring.naming(f.promote(&ring, watch)?.induced(&*target.promote(&ring)?, &*source.promote(&ring)?, watch)?))
}

fn verified(cx: &Interpreter, map: Map, verify: bool, degree: Option<Multidegree>) -> Result<Map> {
    ensure!(!verify || map.is_well_defined(cx.watch())?,
        "no map is induced, since the relations of the source do not hold in the target";
        hint: "the target comes first, as in inducedMap(M/N, M)");
    degree.map_or(Ok(map.clone()), |degree| Ok(map.with(map.with_degree(map.ring().fitted(&degree)?))))
}

builtin! {
    fn map(cx, target: &Module, source: &Module, entries: &Value; Degree: Option<Multidegree> = None) -> Map {
        let (ring, matrix) = (target.ring(), map_onto(cx, target, Some(source.degrees().len()), entries)?);
        let are_free = target.is_free() && source.is_free();
        let own = match Element::from_value(entries) {
            Some(c) => ring.graded().degree(&ring.promote(&c)?),
            None => Map::accept(entries).and_then(|f| Some(f.entries().ok()?.promote(ring).ok()?.degree().clone())),
        };
        let degree = ring.fitted(Degree.or(own.filter(|_| are_free)).as_ref().unwrap_or(matrix.degree()))?;
        // A free source over another ring gives only its rank.
        let is_foreign = source.is_free() && source.promote(ring).is_err();
        let source = if is_foreign { &matrix.with(matrix.source()) } else { source };
        Map::new(target, source, &matrix.with(matrix.with_degree(degree)), cx.watch())?
    }
    fn map(cx, target: &Module, columns: Option<usize>, entries: &Value; Degree: Option<Multidegree> = None) -> Map {
        let matrix = map_onto(cx, target, columns, entries)?;
        of_degree(Map::new(target, &matrix.with(matrix.source()), &matrix, cx.watch())?, Degree)?
    }
    fn map(_, M: Map; Degree: Option<Multidegree> = None) -> Map { of_degree(M, Degree)? }
    fn map(cx, F: &Module) -> Map { Map::identity(F, cx.watch())? }
    fn map(_, _target: &Module, _source: &Module) -> () {
        bail!("a map of modules needs its entries too";
            hint: "write map(M, N, 0) for the zero map, or inducedMap(M, N) for an inclusion or a projection")
    }
    fn target(_, M: Map) -> Module { M.with(M.target()) }
    fn source(_, M: Map) -> Module { M.with(M.source().clone()) }
    fn kernel(cx, M: Map) -> Module { M.with(M.kernel(cx.watch())?) }
    fn coimage(cx, M: Map) -> Module { M.with(M.coimage(cx.watch())?) }
    fn isInjective(cx, M: Map) -> bool { M.is_injective(cx.watch())? }
    fn isWellDefined(cx, f: Map) -> bool { f.is_well_defined(cx.watch())? }
    fn preimage(cx, f: Map, N: &Module) -> Module {
        let ring = Ring::common(f.ring(), N.ring())?;
        ring.naming(f.promote(&ring, cx.watch())?.preimage(&*N.promote(&ring)?, cx.watch())?)
    }
    fn ambient(cx, f: Map) -> Matrix {
        ensure!(f.source().is_whole(), "a map from a submodule need not extend to the free module that holds it");
        let (entries, [target, source]) = (f.entries()?, f.ends());
        let columns = match target.given_generators() {
            Some(generators) => generators.times(&entries, cx.watch())?,
            None => (*entries).clone(),
        };
        let matrix = between(f.with(columns), &target.with(target.ambient()), &source.with(source.ambient()))?;
        matrix.with(matrix.with_degree(f.degree().clone()))
    }

    /// The module that the columns of a matrix generate.
    ///
    /// > R = QQ[x,y]; mingens image matrix {{x, y, x + y}}
    fn image(cx, M: Map) -> Module {
        M.require_listable()?;
        M.with(M.image(cx.watch())?)
    }

    /// The target of a matrix modulo its image.
    ///
    /// > R = QQ[x,y]; degree coker matrix {{x^2, y^3}}
    fn cokernel | coker(cx, M: Map) -> Module { M.with(M.cokernel(cx.watch())?) }

    /// Whether a map of modules reaches all of its target.
    ///
    /// > R = QQ[x,y]; isSurjective matrix {{x, 1 - x*y}}
    fn isSurjective(cx, f: Map) -> bool { f.is_surjective(cx.watch())? }

    /// Whether a map of modules is injective and surjective. It is taken on trust that it `isWellDefined`.
    ///
    /// > R = QQ[x,y]; isIsomorphism map(module ideal(x*y), R^1, {{1}})
    fn isIsomorphism(cx, f: Map) -> bool { f.is_surjective(cx.watch())? && f.is_injective(cx.watch())? }

    /// The inclusion or projection to `M` from `N`, or the map between them that `f` gives. Both lie in the free
    /// modules that hold the target and the source of `f`. `Verify => false` allows one that is not well defined.
    ///
    /// > R = QQ[x,y]; ker inducedMap(R^1/x, R^1/(x^2, x*y))
    fn inducedMap(cx, M: &Module, N: &Module; Verify: bool = true, Degree: Option<Multidegree> = None) -> Map {
        verified(cx, induced(cx, M, N, None)?, Verify, Degree)?
    }
    fn inducedMap(
        cx, M: Option<&Module>, N: Option<&Module>, f: Map; Verify: bool = true, Degree: Option<Multidegree> = None
    ) -> Map {
        let [target, source] = f.ends();
        verified(cx, induced(cx, M.unwrap_or(&target), N.unwrap_or(&source), Some(&f))?, Verify, Degree)?
    }

    /// The free module on the generators of a module, or the matrix between those that a map gives.
    ///
    /// > R = QQ[x,y]; degrees cover module ideal(x, y^2)
    fn cover(_, M: &Module) -> Module { M.with(M.cover()) }
    fn cover(_, f: Map) -> Matrix { f.entries()? }

    /// The map onto a module from its `cover`.
    ///
    /// > R = QQ[x,y]; ker coverMap module ideal(x, y)
    fn coverMap(cx, M: &Module) -> Map {
        Map::new(M, &M.with(M.cover()), &M.with(M.identity(cx.watch())?), cx.watch())?
    }

    /// The polynomials that the columns of `basis(d, I)` stand for, or the module of which one is a submodule.
    ///
    /// > R = QQ[x,y]; super basis(3, ideal(x^2))
    fn "super"(cx, M: Map) -> Map {
        M.with(if M.source().is_free() { M.matrix().in_whole(cx.watch())?.into() } else { M.in_whole(cx.watch())? })
    }
    fn "super"(_, M: &Module) -> Module { M.with(M.whole()) }
}
