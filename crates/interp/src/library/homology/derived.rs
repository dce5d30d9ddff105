//! Homology, exactness, Ext and Tor.

use std::ops::RangeInclusive;

use gbs_kernel::homology::{self, ComplexMap};
use gbs_kernel::module::{ModuleMap, Subquotient};

use super::values::{Chain, ChainMap, Complex, End, between, one_ring};
use crate::argument::AsModule;
use crate::prelude::*;

/// Refuses a complex in which two maps that meet at one of these places do not compose to zero.
fn require_complex(complex: &homology::Complex, places: RangeInclusive<i64>, watch: &Watch) -> Result<()> {
    for place in complex.places().filter(|place| places.contains(place)) {
        ensure!(
            complex.map(place, watch)?.after(&complex.map(place + 1, watch)?, watch)?.is_zero(),
            "there is no homology at the place {place}, since the maps to it and from it do not compose to 0"
        );
    }
    Ok(())
}

fn require_chain_map(f: &ChainMap, watch: &Watch) -> Result<()> {
    f.ends().iter().try_for_each(|end| require_complex(end, end.places(), watch))?;
    ensure!(f.commutes(watch)?, "this needs a map that commutes with the differentials");
    Ok(())
}

fn homology_at(place: i64, chain: &Chain, watch: &Watch) -> Result<Value> {
    Ok(match chain {
        Chain::Complex(complex) => {
            require_complex(complex, place..=place, watch)?;
            complex.with(complex.homology(place, watch)?).into()
        }
        Chain::Map(f) => require_chain_map(f, watch).and_then(|()| Ok(f.with(f.homology(place, watch)?).into()))?,
    })
}

fn is_exact(complex: &homology::Complex, places: RangeInclusive<i64>, watch: &Watch) -> Result<bool> {
    require_complex(complex, places.clone(), watch)?;
    Ok(complex.is_exact(places, watch)?)
}

fn is_short_exact(g: &ModuleMap, f: &ModuleMap, watch: &Watch) -> Result<bool> {
    let sequence = homology::Complex::new(&[g.clone(), f.clone()], 0, watch)?;
    Ok(sequence.is_well_defined(watch)? && sequence.is_exact(0..=2, watch)?)
}

/// An argument of Ext or Tor. An ideal or a ring counts as a module.
enum Argument {
    Module(Module),
    Map(Map),
}

parameter!(Argument, "Module or Matrix", breadth = 4.5, |value| {
    AsModule::accept(value).map(|it| Argument::Module(it.0)).or_else(|| Map::accept(value).map(Argument::Map))
});

impl Argument {
    fn as_map(&self, watch: &Watch) -> Result<Map> {
        let map = match self {
            Argument::Module(module) => return Map::identity(module, watch),
            Argument::Map(map) => map,
        };
        ensure!(map.is_well_defined(watch)?, "this map is not well defined");
        Ok(map.clone())
    }
}

type Derived<T> = fn(&T, usize, &T, &Watch) -> gbs_kernel::Result<T>;

fn derived(
    (of_modules, of_maps): (Derived<Subquotient>, Derived<ModuleMap>),
    index: i64,
    arguments: [Argument; 2],
    watch: &Watch,
) -> Result<Value> {
    let index = usize::try_from(index).ok();
    if let [Argument::Module(first), Argument::Module(second)] = &arguments {
        let zero = Module::of_rank(one_ring(first.ring(), second.ring())?, 0)?;
        return Ok(index
            .map(|i| of_modules(first, i, second, watch))
            .transpose()?
            .map_or(zero, |it| first.with(it))
            .into());
    }
    let (f, g) = (arguments[0].as_map(watch)?, arguments[1].as_map(watch)?);
    let zero = Map::identity(&Module::of_rank(one_ring(f.ring(), g.ring())?, 0)?, watch)?;
    Ok(index.map(|i| of_maps(&f, i, &g, watch)).transpose()?.map_or(zero, |it| f.with(it)).into())
}

/// A function that takes an upper index, by the name of the one that takes it as its first argument.
struct Indexed(&'static str);

parameter!(Indexed, "Ext or HH", breadth = 0.5, |value| {
    let name = <&Function>::accept(value)?.library_name()?;
    [("Ext", "Ext"), ("HH", "cohomology"), ("Tor", "")].iter().find(|it| it.0 == name).map(|it| Indexed(it.1))
});

builtin! {
    fn "^"(_, F: Indexed, i: &Integer) -> Function {
        ensure!(!F.0.is_empty(), "the index of Tor is a lower one"; hint: "write Tor_{i}(M, N)");
        let index = [Value::from(i.clone())];
        Function::native(move |cx, rest| cx.call_named(F.0, &[&index, rest.as_arguments()].concat()))
    }

    /// `HH_i C` is the homology of a complex at a place: the kernel of the map from there modulo the image of the map
    /// to there. `HH C` is the complex of all these, and a map of complexes gives the map between them. `homology(g,
    /// f)` is the kernel of `g` modulo the image of `f`.
    ///
    /// > R = QQ[x,y]; prune HH_1 koszul {x^2, x*y}
    fn HH | homology(cx, i: i64, C: Chain) -> Value { homology_at(i, &C, cx.watch())? }
    fn HH(cx, C: &Complex) -> Complex {
        require_complex(C, C.places(), cx.watch())?;
        C.with(C.all_homology(cx.watch())?)
    }
    fn HH(cx, f: &ChainMap) -> ChainMap {
        let watch = cx.watch();
        require_chain_map(f, watch)?;
        f.with(ComplexMap::induced(f, &f.target().all_homology(watch)?, &f.source().all_homology(watch)?, watch)?)
    }
    fn HH(cx, g: Map, f: Map) -> Module {
        let ((g, f), watch) = (g.beside(&f, cx.watch())?, cx.watch());
        ensure!(g.after(&f, watch)?.is_zero(), "these maps have no homology, since they do not compose to 0";
            hint: "in homology(g, f), the map f is applied first");
        let pair = homology::Complex::new(&[(*g).clone(), (*f).clone()], 0, watch)?;
        g.with(pair.homology(1, watch)?)
    }

    /// `HH^i C`, which is `HH_(-i) C`.
    ///
    /// > R = QQ[x,y]; HH^2 dual res ideal(x, y)
    fn cohomology(cx, i: i64, C: Chain) -> Value { homology_at(i.saturating_neg(), &C, cx.watch())? }
    fn cohomology(_, _i: i64, _M: &Module) -> () {
        bail!("gbs has no local cohomology";
            hint: "over n variables, HH^i(M) is the graded dual of Ext^(n-i)(M, R^{{-n}})")
    }

    /// Whether a complex has no homology, at all or at the places from `low` to `high`.
    ///
    /// > R = QQ[x,y]; isExact(res ideal(x, y), 1, infinity)
    fn isExact(cx, C: &Complex) -> bool { is_exact(C, C.places(), cx.watch())? }
    fn isExact(cx, C: &Complex, low: End, high: End) -> bool { is_exact(C, between((low, high)), cx.watch())? }

    /// Whether `f` is injective, `g` is surjective, and the image of `f` is the kernel of `g`.
    ///
    /// > R = QQ[x]; isShortExactSequence(map(R^1/x, R^1, 1), matrix {{x}})
    fn isShortExactSequence(cx, g: Map, f: Map) -> bool {
        let (g, f) = g.beside(&f, cx.watch())?;
        is_short_exact(&g, &f, cx.watch())?
    }
    fn isShortExactSequence(cx, g: &ChainMap, f: &ChainMap) -> bool {
        let watch = one_ring(g.ring(), f.ring()).map(|_| cx.watch())?;
        let middle = f.source().places().map(|i| i + f.degree()).chain(g.source().places());
        let places = middle.chain(g.target().places().map(|i| i - g.degree()));
        let is_exact = |i: i64| is_short_exact(&g.map(i, watch)?, &f.map(i - f.degree(), watch)?, watch);
        let is_sequence = g.after(f, watch)?.is_zero() && g.commutes(watch)? && f.commutes(watch)?;
        is_sequence && !watched(places.map(is_exact))?.contains(&false)
    }
    fn isShortExactSequence(cx, C: &Complex) -> bool {
        let watch = cx.watch();
        C.support(watch)?.count() <= 3 && C.is_well_defined(watch)? && C.is_exact(C.places(), watch)?
    }

    /// Whether a map of complexes gives an isomorphism on all homology.
    ///
    /// > R = QQ[x,y]; isQuasiIsomorphism id_(koszul {x, y})
    fn isQuasiIsomorphism(cx, f: &ChainMap; Concentration: (End, End) = End::ALL) -> bool {
        let (watch, places) = (cx.watch(), between(Concentration));
        f.degree() == 0 && f.commutes(watch)? && is_exact(&f.cone(watch)?, places, watch)?
    }

    /// `Ext^i(M, N)` is the homology at the place i of `Hom(res M, N)`. An ideal or a ring counts as a module, and with
    /// a matrix in either place it is the map between two such modules. `prune` makes the result easier to read.
    ///
    /// > R = QQ[x,y]; Ext^2(R^1/(x^2, y), R^1)
    #[ignores(MinimalGenerators)]
    fn Ext(cx, i: i64, M: Argument, N: Argument) -> Value {
        derived((Subquotient::ext, ModuleMap::ext), i, [M, N], cx.watch())?
    }

    /// `Tor_i(M, N)` is the homology at the place i of `res M ** N`. Its arguments are as those of `Ext`.
    ///
    /// > R = QQ[x,y]; prune Tor_1(R^1/x, R^1/(x*y))
    #[ignores(MinimalGenerators)]
    fn Tor(cx, i: i64, M: Argument, N: Argument) -> Value {
        derived((Subquotient::tor, ModuleMap::tor), i, [M, N], cx.watch())?
    }
}
