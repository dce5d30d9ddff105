//! The text of a ring.

use gbs_kernel::poly::{Block, MonomialOrder};
use gbs_syntax::Name;

use super::{Construction, Monoid, Ring, Style, Symbol, Text, Value, Variable, default_weights};

impl Ring {
    /// Its name, or else how it is made.
    pub(crate) fn shown(&self) -> String {
        Value::from(self.clone()).styled(Style::Display)
    }

    /// Whether its text gives this very ring again, and not a new one like it.
    pub(crate) fn can_be_read_back(&self) -> bool {
        self.name().is_some() || self.base().is_none()
    }

    pub(crate) fn shown_as_operand(&self) -> String {
        let mut text = Text::new(Style::Display);
        text.operand(&self.clone().into());
        text.finish()
    }

    /// How it is made, whatever its name.
    pub(crate) fn definition(&self, style: Style) -> String {
        let mut text = Text::new(style);
        text.ring_definition(self, true);
        text.finish()
    }

    /// Its name and how it is made, for an error message.
    pub(crate) fn described(&self) -> String {
        let definition = self.definition(if self.variables().len() > 8 { Style::Compact } else { Style::Display });
        self.name().map_or_else(|| definition.clone(), |name| format!("{name} = {definition}"))
    }
}

impl Text {
    pub(super) fn ring(&mut self, ring: &Ring) -> &mut Text {
        match ring.name() {
            Some(name) => self.push(name),
            None => self.ring_definition(ring, false),
        }
    }

    /// Only a `full` definition in an unspaced style gives the degrees and the order as Macaulay2 does.
    fn ring_definition(&mut self, ring: &Ring, full: bool) -> &mut Text {
        match ring.construction() {
            Construction::Integers => self.push("ZZ"),
            Construction::Rationals => self.push("QQ"),
            Construction::Residues => self.push("ZZ/").integer(&ring.domain().characteristic()),
            Construction::Polynomials { base, monoid } => {
                match base.construction() {
                    Construction::Polynomials { .. } | Construction::Residues if self.is_spaced() => self.ring(base),
                    _ => self.operand(&base.clone().into()),
                };
                self.monoid(monoid, full && self.style == Style::External)
            }
            Construction::Quotient { base, generators } => {
                let generators: Vec<Value> = base.elements(generators).into_iter().map(Value::from).collect();
                self.ring(base).push("/");
                match &generators[..] {
                    [only] if only.is_power() && !self.is_spaced() => self.value(only),
                    _ => self.arguments(&generators),
                }
            }
            Construction::Fractions { base } if base.name().is_some() => self.push("frac ").ring(base),
            Construction::Fractions { base } => self.push("frac(").ring(base).push(")"),
            Construction::Algebraic { base, is_galois: true } => {
                let degree = base.relations().map_or(1, |relations| relations.generators()[0].total_degree());
                self.push("GF ").integer(&ring.domain().characteristic().pow(degree as u32))
            }
            Construction::Algebraic { base, .. } if self.is_spaced() => self.push("toField(").ring(base).push(")"),
            Construction::Algebraic { base, .. } => self.operand(&base.clone().into()).push("[]"),
        }
    }

    pub(crate) fn monoid(&mut self, monoid: &Monoid, full: bool) -> &mut Text {
        let mut parts = variable_runs(&monoid.variables, if self.is_spaced() { 7 } else { 2 });
        if full {
            parts.extend(full_options(monoid));
        } else if self.is_spaced() {
            parts.extend(short_options(monoid));
        }
        self.push("[").push(&parts.join(", ")).push("]")
    }
}

/// The names, with each run of at least `shortest` written as a range.
fn variable_runs(variables: &[Variable], shortest: usize) -> Vec<String> {
    let spans = |run: &[Variable]| {
        let range = run[0].range(&run[run.len() - 1], true, &mut |name| Symbol::new(Name::new(name), None));
        range.is_ok_and(|range| range.iter().map(Variable::name).eq(run.iter().map(Variable::name)))
    };
    let related = |a: &Variable, b: &Variable| match (&a.index, &b.index) {
        (None, None) => (a.name().len() == 1 || a.name().starts_with('x')) && spans(&[a.clone(), b.clone()]),
        (Some(i), Some(j)) => a.symbol == b.symbol && i.as_i64().is_none_or(|i| j.as_i64() == i.checked_add(1)),
        _ => false,
    };
    let written = |run: &[Variable]| match run {
        [first, .., last] if run.len() >= shortest && spans(run) => format!("{}..{}", first.name(), last.name()),
        _ => run.iter().map(Variable::name).collect::<Vec<_>>().join(", "),
    };
    variables.chunk_by(related).map(written).collect()
}

fn braced<T: ToString>(items: impl IntoIterator<Item = T>) -> String {
    format!("{{{}}}", items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(", "))
}

/// `{3:1, 2..4}` for `{1, 1, 1, 2, 3, 4}`.
fn run_length_encoded(mut numbers: &[i64]) -> String {
    let mut runs = Vec::new();
    while let Some(&first) = numbers.first() {
        let run = |step: i64| numbers.iter().zip(0..).take_while(|(n, i)| **n == first + step * i).count();
        let (equal, rising) = (run(0), run(1));
        runs.push(match (equal, rising) {
            (1, 1) => first.to_string(),
            (1, _) => format!("{first}..{}", numbers[rising - 1]),
            _ => format!("{equal}:{first}"),
        });
        numbers = &numbers[equal.max(rising)..];
    }
    braced(runs)
}

fn blocks(order: &MonomialOrder, list: impl Fn(&[i64]) -> String) -> impl Iterator<Item = String> {
    order.blocks().iter().map(move |block| match block {
        Block::Weights(weights) => format!("Weights => {}", list(weights)),
        Block::Lex(count) => format!("Lex => {count}"),
        Block::RevLex(count) => format!("RevLex => {count}"),
        Block::GRevLex(degrees) => format!("GRevLex => {}", list(degrees)),
    })
}

impl Monoid {
    fn total_degrees(&self) -> Vec<i64> {
        self.degrees.iter().map(|degree| degree.iter().sum()).collect()
    }

    fn has_default_order(&self) -> bool {
        self.variables.is_empty()
            || self.order.blocks() == [Block::GRevLex(default_weights(&self.degrees, self.heft.as_deref()))]
    }

    fn degrees_option(&self, list: impl Fn(&[i64]) -> String) -> String {
        let is_single = self.degrees.iter().all(|degree| degree.len() == 1);
        format!(
            "Degrees => {}",
            if is_single { list(&self.total_degrees()) } else { braced(self.degrees.iter().map(|d| list(d))) }
        )
    }
}

/// What differs from the defaults, as a user would write it.
fn short_options(monoid: &Monoid) -> Vec<String> {
    let count = monoid.variables.len();
    let order = match monoid.order.blocks() {
        _ if monoid.has_default_order() => None,
        [Block::Lex(_)] => Some("Lex".to_owned()),
        [Block::RevLex(_)] => Some("RevLex".to_owned()),
        [Block::Weights(weights), Block::Lex(_)] if *weights == vec![1; count] => Some("GLex".to_owned()),
        [Block::Weights(weights), Block::GRevLex(rest)] if weights.iter().chain(rest).all(|&weight| weight == 1) => {
            Some(format!("MonomialOrder => Eliminate {}", weights.len()))
        }
        _ => Some(format!("MonomialOrder => {}", braced(blocks(&monoid.order, |list| braced(list))))),
    };
    let is_graded = monoid.degrees.iter().any(|degree| degree != &[1]);
    order.into_iter().chain(is_graded.then(|| monoid.degrees_option(|list| braced(list)))).collect()
}

fn full_options(monoid: &Monoid) -> Vec<String> {
    let mut options = vec![monoid.degrees_option(run_length_encoded)];
    options.extend(monoid.heft.as_ref().map(|heft| format!("Heft => {}", run_length_encoded(heft))));
    if monoid.order.blocks().iter().any(|block| *block != Block::GRevLex(vec![1; monoid.variables.len()])) {
        let blocks: Vec<String> = blocks(&monoid.order, run_length_encoded).collect();
        options.push(format!(
            "MonomialOrder => VerticalList{{MonomialSize => 32, {}, Position => Up}}",
            blocks.join(", ")
        ));
    }
    options
}
