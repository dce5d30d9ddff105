//! Rings and monoids as display trees.

use gbs_kernel::factor::AlgebraicField;
use gbs_kernel::module::default_weights;
use gbs_kernel::poly::{Block, MonomialOrder};
use gbs_syntax::Name;

use super::{Construction, Monoid, Ring, Style, Symbol, Value, Variable};
use crate::markup::{Bracket, Markup};

impl Ring {
    /// Its name, or else how it is made.
    pub(crate) fn show(&self, style: Style) -> Markup {
        self.name().map_or_else(|| self.made(style, false), Markup::name)
    }

    pub(crate) fn shown(&self) -> String {
        self.show(Style::Display).one_line()
    }

    /// `R^2`
    pub(crate) fn show_power(&self, rank: usize, style: Style) -> Markup {
        self.show(style).operand().power(Markup::number(rank))
    }

    /// Whether its text gives this very ring again, and not a new one like it.
    pub(crate) fn can_be_read_back(&self) -> bool {
        self.name().is_some() || self.base().is_none()
    }

    /// How it is made, whatever its name.
    pub(crate) fn definition(&self, style: Style) -> Markup {
        self.made(style, style == Style::External)
    }

    /// Its name and how it is made, for an error message.
    pub(crate) fn described(&self) -> String {
        let style = if self.variables().len() > 8 { Style::Compact } else { Style::Display };
        let definition = self.definition(style).one_line();
        self.name().map_or_else(|| definition.clone(), |name| format!("{name} = {definition}"))
    }

    /// Only a `full` definition gives the degrees and the order as Macaulay2 does.
    fn made(&self, style: Style, full: bool) -> Markup {
        match self.construction() {
            Construction::Integers => Markup::keyword("ZZ"),
            Construction::Rationals => Markup::keyword("QQ"),
            Construction::Residues => Markup::keyword("ZZ").over(Markup::number(self.domain().characteristic())),
            Construction::Polynomials { base, monoid } => match base.construction() {
                Construction::Polynomials { .. } | Construction::Residues if style.is_spaced() => base.show(style),
                _ => base.show(style).operand(),
            }
            .beside(monoid.contents(style, full)),
            Construction::Quotient { base, generators } => base
                .show(style)
                .over(style.generators(base.elements(generators).into_iter().map(Value::from).collect())),
            Construction::Fractions { base } => {
                Markup::call("frac", base.show(style).bracketed_if(base.name().is_none()))
            }
            Construction::Algebraic { is_galois: true, .. } => {
                let order = self.domain().downcast::<AlgebraicField>().and_then(AlgebraicField::order);
                Markup::call("GF", Markup::number(order.unwrap_or_default()))
            }
            Construction::Algebraic { base, .. } if style.is_spaced() => {
                Markup::call("toField", Markup::tuple([base.show(style)]))
            }
            Construction::Algebraic { base, .. } => {
                base.show(style).operand().beside(Markup::group(Bracket::Square, [], true))
            }
        }
    }
}

/// The names, with each run of at least `shortest` written as a range.
fn variable_runs(variables: &[Variable], shortest: usize) -> Vec<Markup> {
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
        [first, .., last] if run.len() >= shortest && spans(run) => {
            vec![Markup::infix("..", [first.markup(), last.markup()])]
        }
        _ => run.iter().map(Variable::markup).collect(),
    };
    variables.chunk_by(related).flat_map(written).collect()
}

fn option(key: &'static str, value: Markup) -> Markup {
    Markup::infix(" => ", [Markup::keyword(key), value])
}

fn listed(numbers: &[i64]) -> Markup {
    Markup::list(numbers.iter().copied().map(Markup::number))
}

/// `{3:1, 2..4}` for `{1, 1, 1, 2, 3, 4}`.
fn run_length_encoded(mut numbers: &[i64]) -> Markup {
    let mut runs = Vec::new();
    while let Some(&first) = numbers.first() {
        let run = |step: i64| numbers.iter().zip(0..).take_while(|(n, i)| **n == first + step * i).count();
        let (equal, rising) = (run(0), run(1));
        runs.push(match (equal, rising) {
            (1, 1) => Markup::number(first),
            (1, _) => Markup::infix("..", [first, numbers[rising - 1]].map(Markup::number)),
            _ => Markup::infix(":", [equal as i64, first].map(Markup::number)),
        });
        numbers = &numbers[equal.max(rising)..];
    }
    Markup::list(runs)
}

fn blocks(order: &MonomialOrder, list: fn(&[i64]) -> Markup) -> impl Iterator<Item = Markup> {
    order.blocks().iter().map(move |block| match block {
        Block::Weights(weights) => option("Weights", list(weights)),
        Block::Lex(count) => option("Lex", Markup::number(*count)),
        Block::RevLex(count) => option("RevLex", Markup::number(*count)),
        Block::GRevLex(degrees) => option("GRevLex", list(degrees)),
    })
}

impl Monoid {
    /// `[x, y, Lex]`
    pub(super) fn contents(&self, style: Style, full: bool) -> Markup {
        let mut parts = variable_runs(&self.variables, if style.is_spaced() { 7 } else { 2 });
        if full {
            parts.extend(self.full_options());
        } else if style.is_spaced() {
            parts.extend(self.short_options());
        }
        let switches = [
            ("Global", full && !self.order.is_well_order()),
            ("Join", (full || style.is_spaced()) && !self.joins_degrees),
        ];
        parts.extend(
            switches.iter().filter(|(_, is_off)| *is_off).map(|(key, _)| option(key, Markup::keyword("false"))),
        );
        Markup::group(Bracket::Square, parts, true)
    }

    fn has_default_order(&self) -> bool {
        self.variables.is_empty()
            || self.order.blocks() == [Block::GRevLex(default_weights(&self.degrees, self.heft.as_deref()))]
    }

    fn degrees_option(&self, list: fn(&[i64]) -> Markup) -> Markup {
        match self.degrees.iter().all(|degree| degree.len() == 1) {
            true => option("Degrees", list(&self.degrees.concat())),
            false => option("Degrees", Markup::list(self.degrees.iter().map(|degree| list(degree)))),
        }
    }

    /// What differs from the defaults, as a user would write it.
    fn short_options(&self) -> impl Iterator<Item = Markup> {
        let count = self.variables.len();
        let order = (!self.has_default_order()).then(|| match self.order.blocks() {
            [Block::Lex(_)] => Markup::keyword("Lex"),
            [Block::RevLex(_)] => Markup::keyword("RevLex"),
            [Block::Weights(weights), Block::Lex(_)] if *weights == vec![1; count] => Markup::keyword("GLex"),
            [Block::Weights(weights), Block::GRevLex(rest)]
                if weights.iter().chain(rest).all(|&weight| weight == 1) =>
            {
                option("MonomialOrder", Markup::call("Eliminate", Markup::number(weights.len())))
            }
            _ => option("MonomialOrder", Markup::list(blocks(&self.order, listed))),
        });
        let is_graded = self.degrees.iter().any(|degree| degree != &[1]);
        order.into_iter().chain(is_graded.then(|| self.degrees_option(listed)))
    }

    fn full_options(&self) -> Vec<Markup> {
        let mut options = vec![self.degrees_option(run_length_encoded)];
        options.extend(self.heft.as_ref().map(|heft| option("Heft", run_length_encoded(heft))));
        if self.order.blocks().iter().any(|block| *block != Block::GRevLex(vec![1; self.variables.len()])) {
            let (size, position) =
                (option("MonomialSize", Markup::number(32)), option("Position", Markup::keyword("Up")));
            let parts = [size].into_iter().chain(blocks(&self.order, run_length_encoded)).chain([position]);
            options.push(option("MonomialOrder", Markup::keyword("VerticalList").beside(Markup::list(parts))));
        }
        options
    }
}
