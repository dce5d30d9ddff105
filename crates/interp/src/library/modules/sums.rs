//! Direct sums, their summands, and the maps to and from those.

use gbs_kernel::module::Subquotient;

use crate::prelude::*;

fn direct_sum(cx: &Interpreter, summands: &[&Module], ring: &Ring) -> Result<Module> {
    let ring = summands.iter().try_fold(ring.clone(), |ring, summand| Ring::common(&ring, summand.ring()))?;
    let summands = watched(summands.iter().map(|summand| Ok((*summand.promote(&ring)?).clone())))?;
    Ok(ring.naming(Subquotient::sum_of(ring.graded(), &summands, cx.watch())?))
}

/// A matrix, or a polynomial as one of size 1.
struct Block(Map);

parameter!(Block, "Matrix", breadth = 4.5, |value| {
    Map::accept(value).or_else(|| Element::from_value(value).map(|c| Matrix::from(c).into())).map(Block)
});

/// `name => summand`
struct Labelled<'a>(&'a Value, &'a Value);

parameter!(Labelled<'a>, "Option", breadth = 1.0, |value| {
    value.as_option().map(|(name, summand)| Labelled(name, summand))
});

fn labelled_sum(cx: &mut Interpreter, summands: &[Labelled]) -> Result<Value> {
    let sum = cx.call_named("directSum", &[summands.iter().map(|summand| summand.1.clone()).collect()])?;
    if let Some(cache) = sum.cache().and_then(Value::as_object::<MutableTable>) {
        cache.0.borrow_mut().insert(cx.symbol("indices").into(), summands.iter().map(|it| it.0.clone()).collect());
    }
    Ok(sum)
}

/// The names that the summands of a direct sum were given, if they were.
fn labels(cx: &mut Interpreter, sum: &Value) -> Option<Value> {
    let key = Value::from(cx.symbol("indices"));
    sum.cache()?.as_object::<MutableTable>()?.0.borrow().get(&key).cloned()
}

/// The numbers of the summands that go by these names, or by these numbers if they have no names.
pub(crate) fn summands(cx: &mut Interpreter, sum: &Value, Bracketed(names): Bracketed) -> Result<Vec<usize>> {
    let labels = labels(cx, sum);
    let number = |name: &Value| match &labels {
        Some(labels) => labels.as_list().iter().position(|label| label == name),
        None => usize::accept(name),
    };
    let hint = "`components` lists the summands, which count from 0; M_{0, 1} chooses columns or generators";
    names
        .iter()
        .map(|name| number(name).ok_or_else(|| error!("there is no summand {}", name.brief()).hint(hint)))
        .collect()
}

/// A module or a map, with the value that knows the names of its summands.
struct Sum<'a> {
    value: &'a Value,
    map: Option<Map>,
    /// The target and the source of a map, or a module twice.
    ends: [Module; 2],
}

parameter!(Sum<'a>, "Module or Matrix", breadth = 2.5, |value| {
    let map = Map::accept(value);
    let ends =
        map.as_ref().map(Map::ends).or_else(|| value.as_object::<Module>().map(|it| [it.clone(), it.clone()]))?;
    Some(Sum { value, map, ends })
});

builtin! {
    fn "++"(cx, M: &Module, N: &Module) -> Module { direct_sum(cx, &[M, N], M.ring())? }
    fn "++"(cx, A: Map, B: Block) -> Map { Map::sum_of(&[A, B.0], cx.watch())? }
    fn "++"(cx, c: Element, A: Map) -> Map { Map::sum_of(&[Matrix::from(c).into(), A], cx.watch())? }
    fn "++"(cx, f: &Element, g: Element) -> Map {
        Map::sum_of(&[f.clone(), g].map(|entry| Matrix::from(entry).into()), cx.watch())?
    }
    fn "++"(cx, first: Labelled, second: Labelled) -> Value { labelled_sum(cx, &[first, second])? }
    fn "^"(cx, M: &Module, n: usize) -> Module {
        check_length(n.saturating_mul(2 * M.degrees().len() + 8))?;
        direct_sum(cx, &vec![M; n], M.ring())?
    }
    fn "_"(cx, M: Sum, chosen: Bracketed) -> Map {
        let injection = M.ends[1].with(M.ends[1].injection(&summands(cx, M.value, chosen)?, cx.watch())?);
        M.map.map_or(Ok(injection.clone()), |f| f.by(ModuleMap::after, &injection, cx.watch()))?
    }
    fn "^"(cx, M: Sum, chosen: Bracketed) -> Map {
        let projection = M.ends[0].with(M.ends[0].projection(&summands(cx, M.value, chosen)?, cx.watch())?);
        M.map.map_or(Ok(projection.clone()), |f| projection.by(ModuleMap::after, &f, cx.watch()))?
    }
    fn indices(cx, M: Except<Sum, Map>) -> Value {
        labels(cx, M.value.value).unwrap_or_else(|| (0..M.ends[0].components().len()).map(Value::from).collect())
    }

    /// The direct sum of modules, or the matrix with the given ones as blocks along its diagonal, as `++` gives for
    /// two. `M_[i]` maps a summand into the sum, and `M^[i]` the sum onto it. A summand may be named, as in `a => M`.
    ///
    /// > directSum(matrix {{1, 2}}, matrix {{3}})
    fn directSum(cx, blocks: Vec<Map>) -> Map { Map::sum_of(&blocks, cx.watch())? }
    fn directSum(cx, summands: Vec<&Module>) -> Module { direct_sum(cx, &summands, &Ring::integers())? }
    fn directSum(cx, summands: Vec<Labelled>) -> Value { labelled_sum(cx, &summands)? }

    /// The summands that a module or a matrix was made from by `++` or `directSum`, or else itself alone.
    ///
    /// > R = QQ[x]; components(R^2 ++ R^1/x)
    fn components(_, M: &Module) -> List<Module> { M.components().iter().map(|part| M.with(part.clone())).collect() }
    fn components(cx, f: Map) -> List<Map> { f.components(cx.watch())?.into_iter().map(|part| f.with(part)).collect() }

    /// Whether a module was made by `++` or `directSum`.
    ///
    /// > isDirectSum(ZZ^2 ++ ZZ^3)
    fn isDirectSum(_, M: &Module) -> bool { M.is_direct_sum() }
}
