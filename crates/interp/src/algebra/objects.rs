//! Ideals, matrices, modules and maps as values: how each shows itself, and when two are the same.

use gbs_kernel::Watch;
use gbs_kernel::poly::Polynomial;

use super::{GroebnerBasis, Ideal, Matrix, Module, Multidegree, RingMap, Vector};
use crate::markup::{Bracket, Markup};
use crate::value::{Element, Object, Style, Value};

impl Ideal {
    fn generator_values(&self) -> Vec<Value> {
        self.generators().iter().map(|f| Element { ring: self.ring().clone(), polynomial: f.clone() }.into()).collect()
    }
}

impl Object for Ideal {
    const CLASS: &'static str = "Ideal";

    fn class(&self) -> &'static str {
        if self.is_monomial { "MonomialIdeal" } else { "Ideal" }
    }

    fn class_line(&self) -> String {
        format!("{} of {}", self.class(), self.ring().shown())
    }

    fn show(&self, style: Style) -> Markup {
        let generators = match style == Style::External && self.ring().can_be_read_back() {
            true => self.row().show(style),
            false => style.generators(self.generator_values()),
        };
        Markup::keyword(if self.is_monomial { "monomialIdeal" } else { "ideal" }).applied(generators, true)
    }

    fn same(&self, other: &Ideal) -> bool {
        self.ring() == other.ring() && self.generators() == other.generators()
    }

    fn fingerprint(&self) -> u64 {
        Value::from(self.generator_values()).fingerprint()
    }
}

impl Object for GroebnerBasis {
    const CLASS: &'static str = "GroebnerBasis";

    fn show(&self, style: Style) -> Markup {
        let listed = self.listed(&Watch::default()).unwrap_or_else(|_| self.ideal.clone());
        Markup::keyword("gb").applied(listed.show(style), true)
    }

    fn same(&self, other: &GroebnerBasis) -> bool {
        self.ideal.same(&other.ideal) && self.degree_limit == other.degree_limit
    }
}

impl Matrix {
    pub(crate) fn show_rows(&self, style: Style) -> Markup {
        let rows: Vec<Value> = self.table().into_iter().map(Value::from).collect();
        let bracket = if self.entries().is_empty() { Bracket::Curly } else { Bracket::Rows };
        Markup::group(bracket, style.entries(rows), style != Style::External)
    }
}

impl Object for Matrix {
    const CLASS: &'static str = "Matrix";

    fn class_line(&self) -> String {
        let module = |rank| self.ring().show_power(rank, Style::Display).one_line();
        format!("Matrix {} <-- {}", module(self.rows()), module(self.columns()))
    }

    fn show(&self, style: Style) -> Markup {
        if style != Style::External || !self.ring().can_be_read_back() {
            if self.entries().is_empty() || (!style.is_spaced() && self.entries().iter().all(Polynomial::is_zero)) {
                let [target, source] = [self.rows(), self.columns()].map(|rank| self.ring().show_power(rank, style));
                return Markup::call("map", Markup::tuple([target, source, Markup::number(0)]));
            }
            return Markup::keyword("matrix").applied(self.show_rows(style), true);
        }
        let entries = if self.plain().is_zero() { Markup::number(0) } else { self.show_rows(Style::Compact) };
        let degree = Some(self.degree()).filter(|degree| !degree.is_zero()).map(|degree| {
            Markup::infix(" => ", [Markup::keyword("Degree"), Value::from(degree.clone()).show(Style::Compact)])
        });
        let parts = [self.target(), self.source()].map(|module| self.with(module).show(style));
        let parts = parts.into_iter().chain([entries]).chain(degree);
        Markup::call("map", Markup::group(Bracket::Round, parts, false))
    }

    fn same(&self, other: &Matrix) -> bool {
        self == other
    }

    fn fingerprint(&self) -> u64 {
        Value::from(self.table()).fingerprint()
    }
}

impl Object for Vector {
    const CLASS: &'static str = "Vector";

    fn class_line(&self) -> String {
        self.0.ring().show_power(self.0.rows(), Style::Display).one_line()
    }

    fn show(&self, style: Style) -> Markup {
        let entries = Value::from(self.entries());
        let argument = match style == Style::External && self.0.ring().can_be_read_back() {
            true => Markup::group(
                Bracket::Round,
                [self.0.with(self.0.target()).show(style), entries.show(Style::Compact)],
                false,
            ),
            false => entries.show(style),
        };
        Markup::call("vector", argument)
    }

    fn same(&self, other: &Vector) -> bool {
        self.0.ring() == other.0.ring() && self.0.plain() == other.0.plain() && self.0.target() == other.0.target()
    }

    fn fingerprint(&self) -> u64 {
        self.0.fingerprint()
    }
}

impl Module {
    /// `R^2`, or to be read back, `R^{2:{-1}, {0}}`.
    fn show_ambient(&self, style: Style) -> Markup {
        let ambient = self.ambient();
        if style != Style::External || ambient.degrees().iter().all(Multidegree::is_zero) {
            return self.ring().show_power(ambient.degrees().len(), style);
        }
        let twists = |run: &[Multidegree]| {
            let count = (run.len() > 1).then(|| Markup::number(run.len()));
            Markup::infix(":", count.into_iter().chain([Value::from(-&run[0]).show(Style::Compact)]))
        };
        self.ring().show(style).operand().power(Markup::list(ambient.degrees().chunk_by(|a, b| a == b).map(twists)))
    }
}

impl Object for Module {
    const CLASS: &'static str = "Module";

    fn show(&self, style: Style) -> Markup {
        let relations = self.has_relations().then(|| self.relations());
        let name = match (self.given_generators(), &relations) {
            (None, None) => return self.show_ambient(style),
            (Some(_), None) => "image",
            (None, Some(_)) => "cokernel",
            (Some(_), Some(_)) => "subquotient",
        };
        let parts: Vec<Value> =
            self.given_generators().into_iter().chain(&relations).map(|part| self.with(part.clone()).into()).collect();
        match &parts[..] {
            [only] if style != Style::External => Markup::call(name, only.show(style)),
            _ => Markup::call(name, style.arguments(parts)),
        }
    }

    fn same(&self, other: &Module) -> bool {
        self == other
    }
}

impl Object for RingMap {
    const CLASS: &'static str = "RingMap";

    fn class_line(&self) -> String {
        format!("RingMap {} <-- {}", self.target.shown(), self.source.shown())
    }

    fn show(&self, style: Style) -> Markup {
        let (source, target) = (self.source.clone().into(), self.target.clone().into());
        Markup::call("map", style.arguments(vec![target, source, self.target.elements(&self.images).into()]))
    }

    fn same(&self, other: &RingMap) -> bool {
        self.source == other.source && self.target == other.target && self.images == other.images
    }
}
