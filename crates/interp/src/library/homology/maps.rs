//! Maps of complexes: making them, their arithmetic, and the complexes that they give.

use gbs_kernel::homology::ComplexMap;
use gbs_kernel::module::ModuleMap;

use super::complexes::{are_equal, equal};
use super::values::{ChainMap, Complex, Own, keeping, kept, one_ring};
use crate::argument::Pairs;
use crate::library::matrices::linear_algebra::inverse_of_map;
use crate::library::modules::free::Identity;
use crate::prelude::*;

/// The map whose entries at each place of the source are those that `entries` gives, or else zero.
pub(super) fn from_fn(
    [target, source]: [&Complex; 2],
    degree: i64,
    watch: &Watch,
    entries: &mut dyn FnMut(i64) -> Result<Option<Map>>,
) -> Result<ChainMap> {
    let ring = one_ring(target.ring(), source.ring())?;
    let mut promoted = |place| entries(place)?.map(|map| map.promote(ring, watch)).transpose();
    let maps = source.places().map(&mut promoted).collect::<Result<Vec<_>>>()?;
    Ok(ring.naming(ComplexMap::from_fn(target, source, degree, watch, &mut |place| {
        let given = maps[(place - source.places().start()) as usize].as_deref().cloned();
        given.map_or_else(|| ModuleMap::zero(&target.module(place + degree), &source.module(place), watch), Ok)
    })?))
}

/// The map that a number, a function, a table, a list or another map stands for.
fn map_of(cx: &mut Interpreter, ends: [&Complex; 2], maps: &Value, degree: Option<i64>) -> Result<ChainMap> {
    let (watch, old) = (cx.watch().clone(), maps.as_object::<ChainMap>());
    let (degree, lowest) = (degree.or(old.map(|old| old.degree())).unwrap_or(0), *ends[1].places().start());
    let table = Pairs::accept(maps);
    from_fn(ends, degree, &watch, &mut |place| {
        let modules = [ends[0].module_at(place.saturating_add(degree)), ends[1].module_at(place)];
        let given = match (maps, old, &table) {
            _ if modules.iter().any(|module| module.degrees().is_empty()) => return Ok(None),
            (_, Some(old), _) => return Ok(Some(old.with(old.map(place, &watch)?))),
            (_, _, Some(table)) => table.entries.get(&Value::from(place)).cloned().into(),
            (Value::Function(function), ..) => cx.call(function, &[place.into()])?,
            (Value::List(items), ..) => items.get((place - lowest) as usize).cloned().into(),
            _ => maps.clone(),
        };
        let [target, source] = modules.map(Value::from);
        let map = if given.is_null() { given } else { cx.call_named("map", &[target, source, given])? };
        Ok(Map::accept(&map))
    })
}

fn scaled(cx: &Interpreter, f: &ChainMap, c: &Element) -> Result<ChainMap> {
    let (c, watch) = (f.ring().promote(c)?, cx.watch());
    Ok(f.with(f.termwise(watch, &|_, map| map.scaled(&c, watch))?))
}

/// A map of complexes, or a scalar that stands for a multiple of the identity.
enum Summand<'a> {
    Map(&'a ChainMap),
    Scalar(Element),
}

parameter!(Summand<'a>, "ComplexMap", breadth = 4.0, |value| {
    value.as_object().map(Summand::Map).or_else(|| Element::from_value(value).map(Summand::Scalar))
});

impl Summand<'_> {
    /// As a map between the complexes of `f`.
    fn beside(&self, cx: &Interpreter, f: &ChainMap) -> Result<ChainMap> {
        match self {
            Summand::Map(g) => one_ring(f.ring(), g.ring()).map(|_| (*g).clone()),
            Summand::Scalar(c) if c.is_zero() => {
                Ok(f.with(ComplexMap::zero(f.target(), f.source(), f.degree(), cx.watch())?))
            }
            Summand::Scalar(c) => scaled(cx, &f.with(ComplexMap::identity(f.source(), cx.watch())?), c),
        }
    }
}

/// The map with a row of blocks for each summand of the target, and a column for each one of the source.
fn of_blocks(cx: &Interpreter, ends: [&Complex; 2], blocks: &[Vec<Summand>], degree: Option<i64>) -> Result<ChainMap> {
    let ([rows, columns], watch) = (ends.map(|end| end.components()), cx.watch());
    ensure!(
        blocks.len() == rows.len() && blocks.iter().all(|row| row.len() == columns.len()),
        "these complexes need {} by {} blocks, one for each pair of their summands",
        rows.len(),
        columns.len()
    );
    let own =
        blocks.iter().flatten().find_map(|block| if let Summand::Map(f) = block { Some(f.degree()) } else { None });
    let mut sum = ends[0].with(ComplexMap::zero(ends[0], ends[1], degree.or(own).unwrap_or(0), watch)?);
    for (i, j) in (0..rows.len()).flat_map(|i| (0..columns.len()).map(move |j| (i, j))) {
        let block =
            blocks[i][j].beside(cx, &sum.with(ComplexMap::zero(&rows[i], &columns[j], sum.degree(), watch)?))?;
        let placed =
            ends[0].injection(&[i], watch)?.after(&block, watch)?.after(&ends[1].projection(&[j], watch)?, watch)?;
        sum = plus(cx, &sum, &sum.with(placed))?;
    }
    Ok(sum)
}

fn negated(cx: &Interpreter, f: &ChainMap) -> Result<ChainMap> {
    Ok(f.with(f.termwise(cx.watch(), &|_, map| map.negated(cx.watch()))?))
}

fn plus(cx: &Interpreter, f: &ChainMap, g: &ChainMap) -> Result<ChainMap> {
    Ok(f.with(f.plus(g, cx.watch())?))
}

fn agree(f: &ChainMap, g: &ChainMap, watch: &Watch) -> Result<bool> {
    let ([to, from], [other_to, other_from]) = (f.ends(), g.ends());
    let mut agree = f.degree() == g.degree() && equal(&to, &other_to, watch)? && equal(&from, &other_from, watch)?;
    for place in from.places() {
        agree = agree && are_equal(&f.map(place, watch)?, &g.map(place, watch)?, watch)?;
    }
    Ok(agree)
}

fn inverse(cx: &Interpreter, f: &ChainMap) -> Result<ChainMap> {
    let ([target, source], watch) = (f.ends(), cx.watch());
    let inverse_at = |place| inverse_of_map(cx, &f.with(f.map(place, watch)?));
    source.places().try_for_each(|place| inverse_at(place).map(drop))?;
    from_fn([&source, &target], -f.degree(), watch, &mut |place| inverse_at(place - f.degree()).map(Some))
}

/// The map that commutes, and is `f` from the place `from` of the source to the place `to` of the target.
fn extended([target, source]: [&Complex; 2], f: &Map, (to, from): (i64, i64), watch: &Watch) -> Result<ChainMap> {
    let first = f.promote(one_ring(target.ring(), source.ring())?, watch)?;
    let map = ComplexMap::extending(&target.shifted(to, watch)?, &source.shifted(from, watch)?, &first, watch)?;
    Ok(target.with(ComplexMap::from_fn(target, source, to - from, watch, &mut |i| map.map(i - from, watch))?))
}

fn natural(cx: &Interpreter, target: &Complex, source: &Complex, f: Option<&ChainMap>) -> Result<ChainMap> {
    let (ring, watch) = (one_ring(target.ring(), source.ring())?, cx.watch());
    let map = match f {
        Some(f) => one_ring(ring, f.ring()).and_then(|_| Ok(f.induced(target, source, watch)?))?,
        None => ComplexMap::natural(target, source, watch)?,
    };
    for place in source.places() {
        ensure!(map.map(place, watch)?.is_well_defined(watch)?, "no map is induced at the place {place}";
            hint: "the target comes first");
    }
    Ok(ring.naming(map))
}

/// The map into a cone from the target of the map that it was made from, or from the cone onto the source, shifted.
fn of_cone(cx: &mut Interpreter, ends: [&Own<&Complex>; 2]) -> Result<Option<ChainMap>> {
    let ([into, onto], watch) = (ends.map(|end| kept(cx, end.value, "cone")), cx.watch());
    let [target, source] = ends.map(|end| **end);
    let zero = |place| ModuleMap::zero(&target.module(place), &source.module(place), watch);
    let map = match [&into, &onto].map(|f| f.as_ref().and_then(Value::as_object::<ChainMap>)) {
        [Some(f), _] if f.target().equals(source, watch)? => ComplexMap::from_fn(target, source, 0, watch, &mut |i| {
            if target.places().contains(&i) { target.module(i).injection(&[1], watch) } else { zero(i) }
        }),
        [_, Some(f)] if f.source().shifted(-1, watch)?.equals(target, watch)? => {
            ComplexMap::from_fn(target, source, 0, watch, &mut |i| source.module(i).projection(&[0], watch))
        }
        _ => return Ok(None),
    };
    Ok(Some(target.with(map?)))
}

builtin! {
    fn "_"(cx, _id: &Identity, C: &Complex) -> ChainMap { C.with(ComplexMap::identity(C, cx.watch())?) }
    fn "_"(cx, f: &ChainMap, i: i64) -> Map { f.with(f.map(i, cx.watch())?) }
    fn "+"(cx, f: &ChainMap, g: Summand) -> ChainMap { plus(cx, f, &g.beside(cx, f)?)? }
    fn "+"(cx, c: Element, f: &ChainMap) -> ChainMap { plus(cx, f, &Summand::Scalar(c).beside(cx, f)?)? }
    fn "-"(cx, f: &ChainMap, g: Summand) -> ChainMap { plus(cx, f, &negated(cx, &g.beside(cx, f)?)?)? }
    fn "-"(cx, c: Element, f: &ChainMap) -> ChainMap { plus(cx, &negated(cx, f)?, &Summand::Scalar(c).beside(cx, f)?)? }
    fn "-"(cx, f: &ChainMap) -> ChainMap { negated(cx, f)? }
    fn "*"(cx, f: &ChainMap, g: &ChainMap) -> ChainMap { one_ring(f.ring(), g.ring())?.naming(f.after(g, cx.watch())?) }
    fn "*"(cx, f: &ChainMap, c: Element) -> ChainMap { scaled(cx, f, &c)? }
    fn "*"(cx, c: Element, f: &ChainMap) -> ChainMap { scaled(cx, f, &c)? }
    fn "^"(cx, f: &ChainMap, n: i64) -> ChainMap {
        let base = if n < 0 { inverse(cx, f)? } else { f.clone() };
        let mut power = ComplexMap::identity(base.source(), cx.watch())?;
        for bit in (0..u64::BITS - n.unsigned_abs().leading_zeros()).rev() {
            power = power.after(&power, cx.watch())?;
            if n.unsigned_abs() >> bit & 1 == 1 {
                power = base.after(&power, cx.watch())?;
            }
        }
        f.with(power)
    }
    fn "=="(cx, f: &ChainMap, g: Summand) -> bool {
        match &g {
            Summand::Scalar(c) if c.is_zero() => f.is_zero(),
            _ => agree(f, &g.beside(cx, f)?, cx.watch())?,
        }
    }
    fn "|"(cx, f: &ChainMap, g: &ChainMap) -> ChainMap { one_ring(f.ring(), g.ring())?.naming(f.join(g, cx.watch())?) }
    fn "||"(cx, f: &ChainMap, g: &ChainMap) -> ChainMap {
        one_ring(f.ring(), g.ring())?.naming(f.stack(g, cx.watch())?)
    }
    fn map(cx, target: &Complex, source: &Complex, maps: &Value; Degree: Option<i64> = None) -> ChainMap {
        map_of(cx, [target, source], maps, Degree)?
    }
    fn map(cx, target: &Complex, source: &Complex, blocks: Vec<Vec<Summand>>; Degree: Option<i64> = None) -> ChainMap {
        one_ring(target.ring(), source.ring())?;
        of_blocks(cx, [target, source], &blocks, Degree)?
    }
    fn inducedMap(cx, D: &Complex, C: &Complex) -> ChainMap { natural(cx, D, C, None)? }
    fn inducedMap(cx, D: &Complex, C: &Complex, f: &ChainMap) -> ChainMap { natural(cx, D, C, Some(f))? }
    fn target(_, f: &ChainMap) -> Complex { f.with(f.target().clone()) }
    fn source(_, f: &ChainMap) -> Complex { f.with(f.source().clone()) }
    fn degree(_, f: &ChainMap) -> i64 { f.degree() }
    fn isHomogeneous(_, f: &ChainMap) -> bool { f.is_homogeneous() }
    fn isWellDefined(cx, f: &ChainMap) -> bool {
        let is_defined = |place| Ok(f.map(place, cx.watch())?.is_well_defined(cx.watch())?);
        !watched(f.places().map(is_defined))?.contains(&false)
    }
    fn isCommutative(cx, f: &ChainMap) -> bool { f.commutes(cx.watch())? }
    fn kernel(cx, f: &ChainMap) -> Complex { f.with(f.kernel(cx.watch())?) }
    fn image(cx, f: &ChainMap) -> Complex { f.with(f.image(cx.watch())?) }
    fn cokernel(cx, f: &ChainMap) -> Complex { f.with(f.cokernel(cx.watch())?) }
    fn coimage(cx, f: &ChainMap) -> Complex { f.with(f.coimage(cx.watch())?) }
    fn prune(cx, f: &ChainMap) -> ChainMap {
        let watch = cx.watch();
        let (target, source) = (f.target().minimal_presentation(watch)?, f.source().minimal_presentation(watch)?);
        let mut map = |i| f.map(i, watch)?.minimal_presentation(watch);
        f.with(ComplexMap::from_fn(&target, &source, f.degree(), watch, &mut map)?)
    }

    /// The map from a complex of free modules `C` to an exact one `D` that commutes with their maps and has `f` at the
    /// place 0, or at the `places` of `D` and `C`. A map of complexes has `f_i`, `+`, `*` and `==`, and `map(D, C, i ->
    /// ...)` makes any.
    ///
    /// > R = QQ[x,y]; extend(res ideal(x, y), res ideal(x^2, y^2), id_(R^1))
    #[ignores(Verify)]
    fn extend(cx, D: &Complex, C: &Complex, f: Map) -> ChainMap {
        extended([D, C], &f, (0, 0), cx.watch())?
    }
    #[ignores(Verify)]
    fn extend(cx, D: &Complex, C: &Complex, f: Map, places: (i64, i64)) -> ChainMap {
        extended([D, C], &f, places, cx.watch())?
    }

    /// The mapping cone of a map from B to C. It has `B_(i-1) ++ C_i` at the place i.
    ///
    /// > R = QQ[x,y]; cone(y * id_(koszul {x}))
    fn cone(cx, f: &ChainMap) -> Value {
        let cone = f.cone(cx.watch())?;
        keeping(cx, f.with(cone), "cone", f.clone())
    }

    /// The natural map to `D` from `C`, where one of them is the kernel, image, cokernel, coimage or cone of a map, and
    /// the other is its source or its target.
    ///
    /// > R = QQ[x]; C = koszul {x}; canonicalMap(cone id_C, C)
    fn canonicalMap(cx, D: Own<&Complex>, C: Own<&Complex>) -> ChainMap {
        one_ring(D.ring(), C.ring())?;
        of_cone(cx, [&D, &C])?.map_or_else(|| natural(cx, &D, &C, None), Ok)?
    }

    /// Whether a map of complexes has degree 0 and commutes with their maps.
    ///
    /// > R = QQ[x,y]; isComplexMorphism id_(res ideal(x, y))
    fn isComplexMorphism(cx, f: &ChainMap) -> bool { f.degree() == 0 && f.commutes(cx.watch())? }

    /// A random map to `D` from `C`. With `Cycle` it commutes with their maps, and with `Boundary` it is homotopic to
    /// 0.
    ///
    /// > R = QQ[x,y]; C = res ideal(x, y); isCommutative randomComplexMap(C, C, Cycle => true)
    fn randomComplexMap(
        cx, D: &Complex, C: &Complex;
        Degree: i64 = 0, InternalDegree: Option<Multidegree> = None, Cycle: bool = false, Boundary: bool = false
    ) -> ChainMap {
        let (ring, watch) = (one_ring(D.ring(), C.ring())?, &cx.watch().clone());
        let internal = InternalDegree.map_or(Ok(ring.graded().zero_degree()), |degree| ring.fitted(&degree))?;
        let all = C.hom(D, watch)?;
        let maps = match (Boundary, Cycle) {
            (true, _) => all.map(Degree.saturating_add(1), watch)?.image(watch)?,
            (_, true) => all.map(Degree, watch)?.kernel(watch)?,
            _ => all.module(Degree),
        };
        let ends = [ring.naming(maps.cover()), Module::free(ring, vec![internal.clone()])].map(Value::from);
        let coefficients = cx.call_named("random", &ends)?;
        let column = maps.generators(watch)?.times(cx.read_as::<&Matrix>("a matrix", &coefficients)?, watch)?;
        let f = ComplexMap::from_element([D, C], Degree, &column, watch)?;
        ring.naming(f.termwise(watch, &|_, map| Ok(map.with_degree(internal.clone())))?)
    }
}
