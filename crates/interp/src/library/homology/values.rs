//! Complexes and their maps as values, and the arguments that may stand for them.

use std::ops::RangeInclusive;

use gbs_kernel::homology::{self, ComplexMap};

use crate::algebra::Named;
use crate::argument::AsModule;
pub(super) use crate::library::modules::functors::one_ring;
use crate::markup::{Diagram, Parts};
use crate::prelude::*;

pub(crate) type Complex = Named<homology::Complex>;
pub(crate) type ChainMap = Named<ComplexMap>;

/// A complex or a map of complexes. A functor takes either.
pub(super) enum Chain {
    Complex(Complex),
    Map(ChainMap),
}

parameter!(Chain, "Complex or ComplexMap", breadth = 2.0, |value| {
    value.as_object().cloned().map(Chain::Complex).or_else(|| value.as_object().cloned().map(Chain::Map))
});

/// The same, or a module, a ring or a matrix at the place 0.
pub(super) struct Operand(pub Chain);

parameter!(Operand, "Complex or Module or Matrix", breadth = 7.0, |value| {
    let alone = |AsModule(module)| Some(Chain::Complex(module.with(homology::Complex::of_module(&module, 0).ok()?)));
    let of_map = |f: Map| Some(Chain::Map(f.with(ComplexMap::of_modules(&f).ok()?)));
    Chain::accept(value)
        .or_else(|| alone(AsModule::accept(value)?))
        .or_else(|| of_map(Map::accept(value)?))
        .map(Operand)
});

impl Chain {
    pub(super) fn ring(&self) -> &Ring {
        match self {
            Chain::Complex(complex) => complex.ring(),
            Chain::Map(map) => map.ring(),
        }
    }

    /// A complex stands for its identity.
    pub(super) fn as_map(&self, watch: &Watch) -> Result<ChainMap> {
        match self {
            Chain::Complex(complex) => Ok(complex.with(ComplexMap::identity(complex, watch)?)),
            Chain::Map(map) => Ok(map.clone()),
        }
    }
}

impl From<Chain> for Value {
    fn from(chain: Chain) -> Value {
        match chain {
            Chain::Complex(complex) => complex.into(),
            Chain::Map(map) => map.into(),
        }
    }
}

/// One end of a range of places: a number, or an infinity or nothing for no bound.
pub(super) struct End(Option<i64>);

parameter!(End, "ZZ", breadth = 3.0, |value| {
    let infinite = |end: &Infinity| if *end == Infinity::Positive { i64::MAX } else { i64::MIN };
    let end = value.as_i64().or(value.as_object().map(infinite));
    (end.is_some() || value.is_null()).then_some(End(end))
});

impl End {
    pub(super) const ALL: (End, End) = (End(None), End(None));
}

pub(super) fn between((low, high): (End, End)) -> RangeInclusive<i64> {
    low.0.unwrap_or(i64::MIN)..=high.0.unwrap_or(i64::MAX)
}

/// The value, with something kept under a name in its cache.
pub(super) fn keeping(cx: &mut Interpreter, value: impl Into<Value>, name: &str, kept: impl Into<Value>) -> Value {
    let value = value.into();
    if let Some(MutableTable(entries)) = value.cache().and_then(Value::as_object) {
        entries.borrow_mut().insert(cx.symbol(name).into(), kept.into());
    }
    value
}

pub(super) fn kept(cx: &mut Interpreter, value: &Value, name: &str) -> Option<Value> {
    let key = Value::from(cx.symbol(name));
    value.cache()?.as_object::<MutableTable>()?.0.borrow().get(&key).cloned()
}

impl Complex {
    pub(super) fn module_at(&self, place: i64) -> Module {
        self.with(self.module(place))
    }

    pub(super) fn map_at(&self, place: i64, watch: &Watch) -> Result<Map> {
        Ok(self.with(self.map(place, watch)?))
    }

    /// The same modules and maps, at those of these places that it has.
    pub(super) fn cut_to(&self, places: RangeInclusive<i64>, watch: &Watch) -> Result<Complex> {
        let ((low, high), (first, last)) = (places.into_inner(), self.places().into_inner());
        Ok(self.with(self.within(low.max(first)..=high.min(last), watch)?))
    }
}

impl ChainMap {
    /// The target and the source.
    pub(super) fn ends(&self) -> [Complex; 2] {
        [self.with(self.target().clone()), self.with(self.source().clone())]
    }

    /// The places of the source at which the map has a target.
    pub(super) fn places(&self) -> RangeInclusive<i64> {
        let ((low, high), target) = (self.source().places().into_inner(), self.target().places());
        low.max(target.start() - self.degree())..=high.min(target.end() - self.degree())
    }
}

fn show_module(module: &Module, style: Style) -> Markup {
    if module.degrees().is_empty() { Markup::number(0) } else { module.show(style) }
}

/// The maps from some places, each shown when its turn comes.
fn show_maps(places: RangeInclusive<i64>, style: Style, map: impl Fn(i64) -> Result<Map> + 'static) -> Parts {
    let (first, count) = (*places.start(), places.count());
    Parts::lazy(count, move |index| map(first + index as i64).map_or(Markup::default(), |f| Value::from(f).show(style)))
}

impl Object for Complex {
    const CLASS: &'static str = "Complex";

    fn show(&self, style: Style) -> Markup {
        let ((lowest, highest), complex) = (self.places().into_inner(), self.clone());
        let maps = show_maps(lowest + 1..=highest, style, move |place| complex.map_at(place, &Watch::default()));
        match style {
            Style::Compact => Markup::verbatim("Complex{...5...}".into()),
            Style::External => {
                let parts = if maps.count == 0 { self.module_at(lowest).show(style) } else { Markup::list(maps) };
                Markup::call("complex", Markup::tuple([parts, Markup::option("Base", Markup::number(lowest))]))
            }
            _ => {
                let modules = self.places().map(|place| show_module(&self.module_at(place), style)).collect();
                Markup::diagram(Diagram::Chain { lowest, modules, maps })
            }
        }
    }

    fn same(&self, other: &Complex) -> bool {
        self == other
    }
}

impl Object for ChainMap {
    const CLASS: &'static str = "ComplexMap";

    fn show(&self, style: Style) -> Markup {
        let ([target, source], degree, map) = (self.ends(), self.degree(), self.clone());
        let maps = show_maps(self.places(), style, move |place| Ok(map.with(map.map(place, &Watch::default())?)));
        if style.is_spaced() {
            let end = |complex: &Complex, place| (place, show_module(&complex.module_at(place), style));
            let ends = self.places().map(|place| [end(&target, place + degree), end(&source, place)]).collect();
            return if maps.count == 0 { Markup::number(0) } else { Markup::diagram(Diagram::Arrows { ends, maps }) };
        }
        let pair = |(index, place)| Markup::infix(" => ", [Markup::number(place), maps.get(index)]);
        let table = Markup::call("hashTable", Markup::list((0..).zip(self.places()).map(pair)));
        let parts = [target.show(style), source.show(style), table, Markup::option("Degree", Markup::number(degree))];
        Markup::call("map", Markup::tuple(parts))
    }

    fn same(&self, other: &ChainMap) -> bool {
        self == other
    }
}

/// An argument together with its value, which has the cache.
pub(super) struct Own<'a, T> {
    pub value: &'a Value,
    read: T,
}

impl<'a, T: Parameter<'a>> Parameter<'a> for Own<'a, T> {
    const NAME: &'static str = T::NAME;
    const BREADTH: f32 = T::BREADTH;

    fn accept(value: &'a Value) -> Option<Self> {
        T::accept(value).map(|read| Own { value, read })
    }
}

impl<T> std::ops::Deref for Own<'_, T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.read
    }
}
