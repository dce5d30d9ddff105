//! New complexes and maps from old: shifts, sums, tensor products, Hom, truncations, and changes of ring.

use gbs_kernel::homology::{self, ComplexMap};

use super::maps::from_fn;
use super::values::{Chain, ChainMap, Complex, End, Operand, Own, between, keeping, kept, one_ring};
use crate::library::modules::sums::summands;
use crate::prelude::*;

type Product<T> = fn(&T, &T, &Watch) -> gbs_kernel::Result<T>;
type Functor = (Product<homology::Complex>, Product<ComplexMap>);

const TENSOR: Functor = (homology::Complex::tensor, ComplexMap::tensor);
const HOM: Functor = (homology::Complex::hom, ComplexMap::hom);

fn product(cx: &Interpreter, (of_complexes, of_maps): Functor, first: &Chain, second: &Chain) -> Result<Chain> {
    let (ring, watch) = (one_ring(first.ring(), second.ring())?, cx.watch());
    Ok(match (first, second) {
        (Chain::Complex(left), Chain::Complex(right)) => Chain::Complex(ring.naming(of_complexes(left, right, watch)?)),
        _ => Chain::Map(ring.naming(of_maps(&*first.as_map(watch)?, &*second.as_map(watch)?, watch)?)),
    })
}

/// What is done to each matrix.
type Change<'a> = &'a dyn Fn(&mut Interpreter, Value) -> Result<Value>;

fn changed_map(cx: &mut Interpreter, map: Map, change: Change) -> Result<Map> {
    let changed = change(cx, map.into())?;
    cx.read_as("a matrix", &changed)
}

fn changed_complex(cx: &mut Interpreter, complex: &Complex, change: Change) -> Result<Complex> {
    let (watch, (lowest, highest)) = (&cx.watch().clone(), complex.places().into_inner());
    let first = changed_map(cx, Map::identity(&complex.module_at(lowest), watch)?, change)?;
    let map = |place| Ok((*changed_map(cx, complex.map_at(place, watch)?, change)?).clone());
    Ok(first.with(match &(lowest + 1..=highest).map(map).collect::<Result<Vec<_>>>()?[..] {
        [] => homology::Complex::of_module(first.source(), lowest)?,
        maps => homology::Complex::new(maps, lowest, watch)?,
    }))
}

/// A complex or a map with a functor of modules applied at each place.
fn changed(cx: &mut Interpreter, chain: &Chain, change: Change) -> Result<Chain> {
    let f = match chain {
        Chain::Complex(complex) => return changed_complex(cx, complex, change).map(Chain::Complex),
        Chain::Map(f) => f,
    };
    let ([target, source], watch) = (f.ends(), &cx.watch().clone());
    let ends = [&changed_complex(cx, &target, change)?, &changed_complex(cx, &source, change)?];
    let mut map = |i| f.places().contains(&i).then(|| changed_map(cx, f.with(f.map(i, watch)?), change)).transpose();
    from_fn(ends, f.degree(), watch, &mut map).map(Chain::Map)
}

fn extended(cx: &mut Interpreter, chain: &Chain, ring: &Ring) -> Result<Chain> {
    changed(cx, chain, &|cx, f| cx.binary(Operator::StarStar, &f, &ring.clone().into()))
}

/// With each module presented as a cokernel first, so that this is the tensor product.
fn extended_along(cx: &mut Interpreter, chain: &Chain, phi: &RingMap) -> Result<Chain> {
    changed(cx, chain, &|cx, f| {
        let (f, watch) = (cx.read_as::<Map>("a matrix", &f)?, cx.watch());
        let presented = |module: &Module| Ok::<_, Error>(module.with(module.presentation(watch)?.cokernel(watch)?));
        let [target, source] = f.ends();
        let f = Map::new(&presented(&target)?, &presented(&source)?, &f.entries()?, watch)?;
        Ok(f.changed(&|matrix| phi.image_of_matrix(matrix, watch), watch)?.into())
    })
}

fn in_degree(cx: &mut Interpreter, function: &str, degree: &Multidegree, chain: &Chain) -> Result<Chain> {
    changed(cx, chain, &|cx, f| cx.call_named(function, &[degree.clone().into(), f]))
}

fn direct_sum(cx: &mut Interpreter, parts: &[Own<Chain>]) -> Result<Value> {
    let Some(first) = parts.first() else { bail!("a direct sum of complexes needs at least one") };
    let (mut complexes, mut maps, ring) = (Vec::new(), Vec::new(), first.ring());
    for part in parts {
        one_ring(ring, part.ring())?;
        match &**part {
            Chain::Complex(complex) => complexes.push((**complex).clone()),
            Chain::Map(map) => maps.push((**map).clone()),
        }
    }
    let sum = match (&complexes[..], &maps[..]) {
        (_, []) => Chain::Complex(ring.naming(homology::Complex::sum_of(ring.graded(), &complexes, cx.watch())?)),
        ([], _) => Chain::Map(ring.naming(ComplexMap::sum_of(ring.graded(), &maps, cx.watch())?)),
        _ => bail!("a direct sum is of complexes or of maps, and not of both"),
    };
    Ok(keeping(cx, sum, "components", parts.iter().map(|part| part.value.clone()).collect::<Value>()))
}

fn components(cx: &mut Interpreter, sum: &Own<Chain>) -> Value {
    kept(cx, sum.value, "components").unwrap_or_else(|| match &**sum {
        Chain::Complex(complex) => complex.components().iter().map(|part| complex.with(part.clone()).into()).collect(),
        Chain::Map(_) => vec![sum.value.clone()].into(),
    })
}

/// A complex cut down by `cut`, or the map that is induced between two.
fn truncated(chain: &Chain, watch: &Watch, cut: &dyn Fn(&Complex) -> Result<Complex>) -> Result<Chain> {
    Ok(match chain {
        Chain::Complex(complex) => Chain::Complex(cut(complex)?),
        Chain::Map(f) => Chain::Map(f.with(f.induced(&*cut(&f.ends()[0])?, &*cut(&f.ends()[1])?, watch)?)),
    })
}

fn naive(chain: &Chain, places: (End, End), watch: &Watch) -> Result<Chain> {
    let places = between(places);
    truncated(chain, watch, &|complex| complex.cut_to(places.clone(), watch))
}

fn canonical(chain: &Chain, places: (End, End), watch: &Watch) -> Result<Chain> {
    let places = between(places);
    truncated(chain, watch, &|complex| Ok(complex.with(complex.truncated(places.clone(), watch)?)))
}

fn dual(cx: &Interpreter, chain: &Chain) -> Result<Chain> {
    Ok(match chain {
        Chain::Complex(complex) => Chain::Complex(complex.with(complex.dual(cx.watch())?)),
        Chain::Map(f) => Chain::Map(f.with(f.dual(cx.watch())?)),
    })
}

builtin! {
    fn " "(cx, C: Chain, shift: Bracketed) -> Chain {
        let steps = cx.read_as("one integer in the brackets", &Value::from_arguments(shift.0))?;
        match C {
            Chain::Complex(complex) => Chain::Complex(complex.with(complex.shifted(steps, cx.watch())?)),
            Chain::Map(f) => Chain::Map(f.with(f.shifted(steps, cx.watch())?)),
        }
    }
    fn "++"(cx, C: Own<Chain>, D: Own<Chain>) -> Value { direct_sum(cx, &[C, D])? }
    fn "_"(cx, C: Own<Chain>, chosen: Bracketed) -> ChainMap {
        let (chosen, f) = (summands(cx, C.value, chosen)?, C.as_map(cx.watch())?);
        f.with(f.after(&f.source().injection(&chosen, cx.watch())?, cx.watch())?)
    }
    fn "^"(cx, C: Own<Chain>, chosen: Bracketed) -> ChainMap {
        let (chosen, f) = (summands(cx, C.value, chosen)?, C.as_map(cx.watch())?);
        f.with(f.target().projection(&chosen, cx.watch())?.after(&f, cx.watch())?)
    }
    fn directSum(cx, summands: Vec<Own<Chain>>) -> Value { direct_sum(cx, &summands)? }
    fn directSum(cx, C: Own<Chain>) -> Value { direct_sum(cx, &[C])? }
    fn components(cx, C: Own<Chain>) -> Value { components(cx, &C) }
    fn indices(cx, C: Own<Chain>) -> Value {
        let count = components(cx, &C).as_list().len();
        kept(cx, C.value, "indices").unwrap_or_else(|| (0..count).map(Value::from).collect())
    }
    fn "**"(cx, C: Chain, D: Except<Operand, &Ring>) -> Chain { product(cx, TENSOR, &C, &D.0)? }
    fn "**"(cx, M: Except<Except<Operand, Chain>, &Ring>, C: Chain) -> Chain { product(cx, TENSOR, &M.0, &C)? }
    fn "**"(cx, C: Chain, R: &Ring) -> Chain { extended(cx, &C, R)? }
    fn "**"(cx, R: &Ring, C: Chain) -> Chain { extended(cx, &C, R)? }
    fn "**"(cx, phi: &RingMap, C: Chain) -> Chain { extended_along(cx, &C, phi)? }
    fn "**"(cx, C: Chain, phi: &RingMap) -> Chain { extended_along(cx, &C, phi)? }
    fn " "(cx, phi: &RingMap, C: Chain) -> Chain {
        changed(cx, &C, &|cx, f| {
            let (f, watch) = (cx.read_as::<Map>("a matrix", &f)?, cx.watch());
            Ok(f.changed(&|matrix| phi.image_of_matrix(matrix, watch), watch)?.into())
        })?
    }
    fn Hom(cx, C: Chain, D: Operand) -> Chain { product(cx, HOM, &C, &D.0)? }
    fn Hom(cx, M: Except<Operand, Chain>, C: Chain) -> Chain { product(cx, HOM, &M.0, &C)? }
    fn dual(cx, C: Chain) -> Chain { dual(cx, &C)? }
    fn transpose(cx, f: &ChainMap) -> Chain { dual(cx, &Chain::Map(f.clone()))? }
    fn truncate(cx, d: Multidegree, C: Chain) -> Chain { in_degree(cx, "truncate", &d, &C)? }
    fn sub(cx, C: Chain, R: &Ring) -> Chain { changed(cx, &C, &|cx, f| cx.call_named("sub", &[f, R.clone().into()]))? }
    fn part(cx, d: Multidegree, C: Chain) -> Chain {
        let coefficients = cx.call_named("coefficientRing", &[C.ring().clone().into()])?;
        changed(cx, &C, &|cx, f| {
            let part = cx.call_named("basis", &[d.clone().into(), f]).and_then(|f| cx.call_named("cover", &[f]))?;
            cx.call_named("lift", &[part, coefficients.clone()])
        })?
    }

    /// The modules of a complex at the places from `low` to `high`, and zero elsewhere.
    ///
    /// > R = QQ[x,y,z]; naiveTruncation(res ideal vars R, 1, infinity)
    fn naiveTruncation(cx, C: Chain, low: End, high: End) -> Chain { naive(&C, (low, high), cx.watch())? }
    fn naiveTruncation(cx, C: Chain, places: (End, End)) -> Chain { naive(&C, places, cx.watch())? }

    /// The complex that has the homology of `C` at the places from `low` to `high`, and is zero elsewhere.
    ///
    /// > R = QQ[x,y]; canonicalTruncation(koszul {x, x*y}, 1, infinity)
    fn canonicalTruncation(cx, C: Chain, low: End, high: End) -> Chain { canonical(&C, (low, high), cx.watch())? }
    fn canonicalTruncation(cx, C: Chain, places: (End, End)) -> Chain { canonical(&C, places, cx.watch())? }
}
