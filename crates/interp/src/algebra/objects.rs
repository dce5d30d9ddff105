//! Ideals, matrices, modules and maps as values: how each shows itself, and when two are the same.

use gbs_kernel::Watch;
use gbs_kernel::poly::Polynomial;

use super::{GroebnerBasis, Ideal, Matrix, Module, Multidegree, RingMap, Vector};
use crate::value::{Element, Object, Style, Text, Value, aligned, beside, one_to_a_line};

impl Ideal {
    fn generator_values(&self) -> Vec<Value> {
        self.generators().iter().map(|f| Element { ring: self.ring().clone(), polynomial: f.clone() }.into()).collect()
    }

    fn constructor(&self) -> &'static str {
        if self.is_monomial { "monomialIdeal" } else { "ideal" }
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

    fn write(&self, out: &mut Text) {
        let generators = self.generator_values();
        out.push(self.constructor());
        match &generators[..] {
            _ if out.style() == Style::External && self.ring().can_be_read_back() => {
                out.push(" ").value(&self.row().into())
            }
            [only] if !out.is_spaced() && only.is_power() => out.push(" ").value(only),
            _ => out.arguments(&generators),
        };
    }

    fn layout(&self, fits: bool, width: usize) -> Option<String> {
        let opening = format!("{}(", self.constructor());
        (!fits && self.generators().len() > 1).then(|| one_to_a_line(&opening, &self.generator_values(), ")", width))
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

    fn write(&self, out: &mut Text) {
        let basis = self.ideal.basis(&Watch::default()).unwrap_or_default();
        out.push("gb ");
        Ideal::new(self.ideal.ring(), basis).write(out);
    }

    fn layout(&self, fits: bool, width: usize) -> Option<String> {
        let basis = Ideal::new(self.ideal.ring(), self.ideal.basis(&Watch::default()).ok()?);
        Some(beside("gb ", &basis.layout(fits, width.saturating_sub(3))?))
    }

    fn same(&self, other: &GroebnerBasis) -> bool {
        self.ideal.same(&other.ideal)
    }
}

impl Object for Matrix {
    const CLASS: &'static str = "Matrix";

    fn class_line(&self) -> String {
        let ring = self.ring().shown_as_operand();
        format!("Matrix {ring}^{} <-- {ring}^{}", self.rows(), self.columns())
    }

    fn write(&self, out: &mut Text) {
        if out.style() == Style::External && self.ring().can_be_read_back() {
            let entries = if self.kernel().is_zero() { "0".to_owned() } else { Value::from(self.table()).text() };
            out.push("map(").values(&[self.target().into(), self.source().into()], ",").push(",").push(&entries);
            if !self.grading().degree.is_zero() {
                out.push(",Degree => ").push(&Value::from(self.grading().degree.clone()).text());
            }
            out.push(")");
        } else if self.entries().is_empty() || (!out.is_spaced() && self.entries().iter().all(Polynomial::is_zero)) {
            let ring = Value::from(self.ring().clone());
            out.push("map(").operand(&ring).push(&format!("^{}, ", self.rows()));
            out.operand(&ring).push(&format!("^{}, 0)", self.columns()));
        } else {
            out.push("matrix ").value(&self.table().into());
        }
    }

    fn layout(&self, fits: bool, width: usize) -> Option<String> {
        let is_plain = self.entries().is_empty() || (fits && self.rows() == 1);
        (!is_plain).then(|| beside("matrix ", &aligned(&self.table(), width.saturating_sub(7))))
    }

    fn same(&self, other: &Matrix) -> bool {
        self.ring() == other.ring() && self.kernel() == other.kernel()
    }

    fn fingerprint(&self) -> u64 {
        Value::from(self.table()).fingerprint()
    }
}

impl Object for Vector {
    const CLASS: &'static str = "Vector";

    fn class_line(&self) -> String {
        format!("{}^{}", self.0.ring().shown_as_operand(), self.0.rows())
    }

    fn write(&self, out: &mut Text) {
        let entries = Value::from(self.entries());
        match out.style() == Style::External && self.0.ring().can_be_read_back() {
            true => out.push("vector(").value(&self.0.target().into()).push(",").push(&entries.text()).push(")"),
            false => out.push("vector ").value(&entries),
        };
    }

    fn same(&self, other: &Vector) -> bool {
        self.0.same(&other.0)
    }

    fn fingerprint(&self) -> u64 {
        self.0.fingerprint()
    }
}

impl Module {
    /// `R^2`, or to be read back, `R^{2:{-1}, {0}}`.
    fn write_ambient(&self, out: &mut Text) {
        out.operand(&self.ring().clone().into()).push("^");
        if out.style() != Style::External || self.ambient.iter().all(Multidegree::is_zero) {
            out.push(&self.ambient.len().to_string());
            return;
        }
        let twists = |run: &[Multidegree]| {
            let count = if run.len() > 1 { format!("{}:", run.len()) } else { String::new() };
            count + &Value::from(-&run[0]).text()
        };
        out.push("{").push(&self.ambient.chunk_by(|a, b| a == b).map(twists).collect::<Vec<_>>().join(", ")).push("}");
    }
}

impl Object for Module {
    const CLASS: &'static str = "Module";

    fn write(&self, out: &mut Text) {
        let name = match (&self.generators, &self.relations) {
            (None, None) => return self.write_ambient(out),
            (Some(_), None) => "image",
            (None, Some(_)) => "cokernel",
            (Some(_), Some(_)) => "subquotient",
        };
        let parts: Vec<Value> = self.generators.iter().chain(&self.relations).cloned().map(Value::from).collect();
        match &parts[..] {
            [only] if out.style() != Style::External => out.push(name).push(" ").value(only),
            _ => out.push(name).arguments(&parts),
        };
    }

    fn same(&self, other: &Module) -> bool {
        let parts = |module: &Module| [module.generators.clone(), module.relations.clone()].map(Value::from);
        self.ring() == other.ring() && self.ambient == other.ambient && parts(self) == parts(other)
    }
}

impl Object for RingMap {
    const CLASS: &'static str = "RingMap";

    fn class_line(&self) -> String {
        format!("RingMap {} <-- {}", self.target.shown(), self.source.shown())
    }

    fn write(&self, out: &mut Text) {
        let (source, target) = (self.source.clone().into(), self.target.clone().into());
        out.push("map").arguments(&[target, source, self.target.elements(&self.images).into()]);
    }

    fn same(&self, other: &RingMap) -> bool {
        self.source == other.source && self.target == other.target && self.images == other.images
    }
}
