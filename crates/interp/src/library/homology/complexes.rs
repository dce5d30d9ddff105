//! Making complexes, and taking them apart.

use gbs_kernel::homology::{self, ComplexMap};
use gbs_kernel::module::ModuleMap;

use super::values::{Chain, ChainMap, Complex, End, Own, between, keeping, one_ring};
use crate::argument::{AsModule, Pairs};
use crate::library::matrices::linear_algebra::rank_value;
use crate::prelude::*;

fn of_maps(cx: &Interpreter, maps: &[Map], lowest: i64) -> Result<Complex> {
    let ring = maps.iter().try_fold(Ring::integers(), |ring, map| Ring::common(&ring, map.ring()))?;
    let maps = watched(maps.iter().map(|map| Ok((*map.promote(&ring, cx.watch())?).clone())))?;
    let hint = "list the maps from left to right, as in complex {d1, d2} where d1*d2 == 0";
    Ok(ring.naming(homology::Complex::new(&maps, lowest, cx.watch()).map_err(|error| Error::from(error).hint(hint))?))
}

/// Of maps, or of modules with zero maps between them.
fn of_list(cx: &Interpreter, parts: &[Value], lowest: i64) -> Result<Complex> {
    let Some(first) = parts.first().and_then(Value::as_object::<Module>) else {
        return of_maps(cx, &watched(parts.iter().map(|part| cx.read_as("a matrix", part)))?, lowest);
    };
    let module = |part| {
        let module: &Module = cx.read_as("a module", part)?;
        one_ring(first.ring(), module.ring()).map(|_| (**module).clone())
    };
    let modules = watched(parts.iter().map(module))?;
    Ok(first.with(homology::Complex::of_modules(first.ring().graded(), &modules, lowest, cx.watch())?))
}

/// Of the maps that leave these places. Where one is left out, it is zero.
fn of_table(cx: &Interpreter, entries: &Entries) -> Result<Complex> {
    let piece =
        |(place, map): (&Value, &Value)| Ok((cx.read_as::<i64>("a place", place)?, cx.read_as("a matrix", map)?));
    let mut pieces: Vec<(i64, Map)> = watched(entries.iter().map(piece))?;
    pieces.sort_by_key(|(place, _)| *place);
    let (mut maps, mut last) = (Vec::<Map>::new(), None);
    for (place, map) in &pieces {
        let gap = check_length(last.replace(*place).map_or(0, |last| place.abs_diff(last) - 1) as usize)?;
        for left in (0..gap).rev() {
            let source = if left == 0 { map.ends()[0].clone() } else { Module::of_rank(map.ring(), 0)? };
            maps.push(map.with(ModuleMap::zero(maps[maps.len() - 1].source(), &source, cx.watch())?));
        }
        maps.push(map.clone());
    }
    of_maps(cx, &maps, pieces.first().map_or(0, |(place, _)| place.saturating_sub(1)))
}

fn koszul(cx: &Interpreter, row: &Matrix, places: (End, End)) -> Result<Complex> {
    row.with(homology::Complex::koszul(row.require_free_target()?, cx.watch())?).cut_to(between(places), cx.watch())
}

fn differential(cx: &Interpreter, complex: &Complex) -> Result<ChainMap> {
    Ok(complex.with(ComplexMap::differential(complex, cx.watch())?))
}

/// Whether two maps have equal ends, degrees included, and agree.
pub(super) fn are_equal(f: &ModuleMap, g: &ModuleMap, watch: &Watch) -> Result<bool> {
    let ends = |map: &ModuleMap| [map.target(), map.source().clone()];
    for (own, theirs) in ends(f).iter().zip(ends(g)) {
        if own.ambient() != theirs.ambient() || !own.equals(&theirs, watch)? {
            return Ok(false);
        }
    }
    Ok(f.is_zero() && g.is_zero() || f.equals(g, watch)?)
}

pub(super) fn equal(first: &Complex, second: &Complex, watch: &Watch) -> Result<bool> {
    for place in first.places().chain(second.places().filter(|place| !first.places().contains(place))) {
        if first.ring() != second.ring() || !are_equal(&first.map(place, watch)?, &second.map(place, watch)?, watch)? {
            return Ok(false);
        }
    }
    Ok(true)
}

builtin! {
    fn "_"(_, C: &Complex, i: i64) -> Module { C.module_at(i) }
    fn "^"(_, C: &Complex, i: i64) -> Module { C.module_at(i.saturating_neg()) }
    fn "^"(cx, dd: &Symbol, C: &Complex) -> ChainMap {
        ensure!(dd.name() == "dd", "the maps of a complex are `dd^C` or `C.dd`, and not {}^C", dd.name());
        differential(cx, C)?
    }
    fn "#"(cx, C: Own<Chain>, key: &Symbol) -> Value {
        match (&*C, key.name()) {
            (_, "cache") => C.value.cache().cloned().into(),
            (Chain::Complex(complex), "dd") => differential(cx, complex)?.into(),
            (Chain::Complex(_), name @ ("ring" | "concentration"))
            | (Chain::Map(_), name @ ("source" | "target" | "degree")) => cx.call_named(name, from_ref(C.value))?,
            (_, name) => bail!("this {} has no field {name}", C.value.class_name();
                hint: "a complex has the modules `C_i` and the maps `C.dd_i`, and a map of complexes has `f_i`"),
        }
    }
    fn "=="(cx, C: &Complex, D: &Complex) -> bool { equal(C, D, cx.watch())? }
    fn "=="(cx, C: &Complex, n: &Integer) -> bool {
        ensure!(n.is_zero(), "the only number that a complex can equal is 0");
        C.support(cx.watch())?.is_empty()
    }
    fn ring(_, C: Chain) -> Ring { C.ring().clone() }
    fn length(cx, C: &Complex) -> usize { C.support(cx.watch())?.count().saturating_sub(1) }
    fn rank(cx, C: &Complex) -> Value {
        let signed = |i: i64| Ok(C.module(i).rank(cx.watch())? * Rational::from(1 - 2 * (i & 1)));
        rank_value(watched(C.places().map(signed))?.iter().fold(Rational::ZERO, |sum, rank| sum + rank))
    }
    fn min(_, C: &Complex) -> i64 { *C.places().start() }
    fn max(_, C: &Complex) -> i64 { *C.places().end() }
    fn isHomogeneous(_, C: &Complex) -> bool { C.is_homogeneous() }
    fn isWellDefined(cx, C: &Complex) -> bool { C.is_well_defined(cx.watch())? }
    fn prune(cx, C: &Complex) -> Value {
        let (pruned, watch) = (C.minimal_presentation(cx.watch())?, cx.watch());
        let back = C.with(ComplexMap::from_fn(C, &pruned, 0, watch, &mut |i| {
            let map = pruned.module(i).pruning_map(watch)?;
            map.map_or_else(|| ModuleMap::zero(&C.module(i), &pruned.module(i), watch), Ok)
        })?);
        keeping(cx, C.with(pruned), "pruningMap", back)
    }

    /// The complex of some maps, the first of which goes to the place `Base`, or of modules with zero maps. It is not
    /// checked that two maps in a row compose to 0, but `isWellDefined` tells. Complexes have `++`, `**`, `Hom`,
    /// `dual`, `prune` and the shift `C[n]`, and a ring map applies to them.
    ///
    /// > R = QQ[x,y]; complex {matrix {{x, y}}, matrix {{-y}, {x}}}
    fn complex | chainComplex(cx, maps: &[Value]; Base: i64 = 0) -> Complex { of_list(cx, maps, Base)? }
    fn complex(cx, f: Map; Base: i64 = 0) -> Complex { of_maps(cx, &[f], Base)? }
    fn complex(_, M: AsModule; Base: i64 = 0) -> Complex { M.0.with(homology::Complex::of_module(&M.0, Base)?) }
    fn complex(_, C: &Complex; Base: Option<i64> = None) -> Complex {
        C.with(C.starting_at(Base.unwrap_or(*C.places().start()))?)
    }
    fn complex(cx, maps: Pairs) -> Complex { of_table(cx, &maps.entries)? }
    fn complex(cx, d: &ChainMap) -> Complex {
        ensure!(d.degree() == -1 && d.source().equals(d.target(), cx.watch())?,
            "only a map of degree -1 from a complex to itself makes another");
        let (C, watch) = (d.source(), cx.watch());
        let module = |i| Ok(C.module(i));
        d.with(homology::Complex::from_fn(d.ring().graded(), C.places(), watch, &module, &|i, _, _| d.map(i, watch))?)
    }

    /// The Koszul complex of a matrix of one row, or of a list. `koszul(i, f)` is its map from the place i.
    ///
    /// > R = QQ[x,y,z]; koszul(2, vars R)
    fn koszul | koszulComplex(cx, f: &Matrix; Concentration: (End, End) = End::ALL) -> Complex {
        koszul(cx, f, Concentration)?
    }
    fn koszul(cx, L: Vec<Element>; Concentration: (End, End) = End::ALL) -> Complex {
        koszul(cx, &unify(&L).map(|(ring, entries)| Matrix::row(&ring, entries))?, Concentration)?
    }
    fn koszul(cx, i: i64, f: &Matrix) -> Matrix {
        let size = usize::try_from(i).unwrap_or(usize::MAX).min(f.columns() + 2);
        f.with(f.require_free_target()?.koszul_map(size, cx.watch())?)
    }

    /// The first and the last place of a complex, or of a map of complexes. Outside them it is zero.
    ///
    /// > R = QQ[x,y]; concentration dual res ideal(x, y)
    fn concentration(_, C: &Complex) -> (i64, i64) { C.places().into_inner() }
    fn concentration(_, f: &ChainMap) -> (i64, i64) {
        if f.places().is_empty() { (0, 0) } else { f.places().into_inner() }
    }

    /// Whether every module of a complex is free.
    ///
    /// > R = QQ[x]; isFree complex(R^1/x)
    fn isFree(_, C: &Complex) -> bool { C.is_free() }

    /// A complex of free modules with its unit entries cancelled. It has the same homology.
    ///
    /// > R = QQ[x,y]; minimize complex {matrix {{x, y, x + y}}, matrix {{1, -y}, {1, x}, {-1, 0}}}
    fn minimize(cx, C: &Complex) -> Complex { C.with(C.minimized(cx.watch())?.0) }

    /// A complex as it is. Macaulay2's older complexes were computed on demand, and this forced them.
    ///
    /// > R = QQ[x]; complete res ideal x
    fn complete(_, C: Chain) -> Chain { C }
}
