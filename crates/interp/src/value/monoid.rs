//! Monoids, and how they are written between the brackets of a ring.

use gbs_kernel::module::default_weights;
use gbs_kernel::poly::{Block, MonomialOrder};
use gbs_syntax::Name;

use super::{Object, Style, Symbol, Variable};
use crate::markup::{Bracket, Markup};

/// The variables of a polynomial ring, with their order and degrees.
#[derive(Clone)]
pub(crate) struct Monoid {
    pub variables: Vec<Variable>,
    pub order: MonomialOrder,
    /// A multidegree for each variable.
    pub degrees: Vec<Vec<i64>>,
    pub heft: Option<Vec<i64>>,
    /// After how many blocks of the order the rows of a vector are compared, and whether the earlier row wins.
    /// Otherwise they are compared last, and the later one does.
    pub position: Option<(usize, bool)>,
    /// The degrees of the coefficients follow these as further entries. Otherwise they are added to the last ones.
    pub joins_degrees: bool,
}

impl Monoid {
    /// Every variable has degree 1.
    pub(crate) fn new(variables: Vec<Variable>, order: MonomialOrder) -> Monoid {
        let degrees = vec![vec![1]; variables.len()];
        Monoid { degrees, variables, order, heft: Some(vec![1]), position: None, joins_degrees: true }
    }

    pub(crate) fn grevlex(variables: Vec<Variable>) -> Monoid {
        let order = MonomialOrder::grevlex(variables.len());
        Monoid::new(variables, order)
    }

    /// `[x, y, Lex]`
    pub(super) fn contents(&self, style: Style, full: bool) -> Markup {
        let mut parts = variable_runs(&self.variables, if style.is_spaced() { 7 } else { 2 });
        if full {
            parts.extend(self.full_options());
        } else if style.is_spaced() {
            parts.extend(self.short_options());
        }
        let switch = |key, is_off: bool| is_off.then(|| Markup::option(key, Markup::keyword("false")));
        parts.extend(switch("Global", full && !self.order.is_well_order()));
        parts.extend(switch("Join", (full || style.is_spaced()) && !self.joins_degrees));
        Markup::group(Bracket::Square, parts, true)
    }

    fn has_default_order(&self) -> bool {
        self.variables.is_empty()
            || self.position.is_none()
                && self.order.blocks() == [Block::GRevLex(default_weights(&self.degrees, self.heft.as_deref()))]
    }

    fn degrees_option(&self, list: fn(&[i64]) -> Markup) -> Markup {
        match self.degrees.iter().all(|degree| degree.len() == 1) {
            true => Markup::option("Degrees", list(&self.degrees.concat())),
            false => Markup::option("Degrees", Markup::list(self.degrees.iter().map(|degree| list(degree)))),
        }
    }

    /// What differs from the defaults, as a user would write it.
    fn short_options(&self) -> impl Iterator<Item = Markup> {
        let count = self.variables.len();
        let order = (!self.has_default_order()).then(|| match self.order.blocks() {
            _ if self.position.is_some() => Markup::option("MonomialOrder", Markup::list(self.parts_of_order(listed))),
            [Block::Lex(_)] => Markup::keyword("Lex"),
            [Block::RevLex(_)] => Markup::keyword("RevLex"),
            [Block::Weights(weights), Block::Lex(_)] if *weights == vec![1; count] => Markup::keyword("GLex"),
            [Block::Weights(weights), Block::GRevLex(rest)]
                if weights.iter().chain(rest).all(|&weight| weight == 1) =>
            {
                Markup::option("MonomialOrder", Markup::call("Eliminate", Markup::number(weights.len())))
            }
            _ => Markup::option("MonomialOrder", Markup::list(blocks(&self.order, listed))),
        });
        let is_graded = self.degrees.iter().any(|degree| degree != &[1]);
        order.into_iter().chain(is_graded.then(|| self.degrees_option(listed)))
    }

    fn parts_of_order(&self, list: fn(&[i64]) -> Markup) -> Vec<Markup> {
        let mut parts = Vec::from_iter(blocks(&self.order, list));
        let (place, is_down) = self.position.unwrap_or((parts.len(), false));
        let direction = Markup::keyword(if is_down { "Down" } else { "Up" });
        parts.insert(place.min(parts.len()), Markup::option("Position", direction));
        parts
    }

    fn full_options(&self) -> Vec<Markup> {
        let mut options = vec![self.degrees_option(run_length_encoded)];
        options.extend(self.heft.as_ref().map(|heft| Markup::option("Heft", run_length_encoded(heft))));
        let usual = Block::GRevLex(vec![1; self.variables.len()]);
        if self.position.is_some() || self.order.blocks().iter().any(|block| *block != usual) {
            let size = Markup::option("MonomialSize", Markup::number(32));
            let parts = [size].into_iter().chain(self.parts_of_order(run_length_encoded));
            options.push(Markup::option("MonomialOrder", Markup::keyword("VerticalList").beside(Markup::list(parts))));
        }
        options
    }
}

impl Object for Monoid {
    const CLASS: &'static str = "Monoid";

    fn show(&self, style: Style) -> Markup {
        Markup::keyword("monoid").beside(self.contents(style, !style.is_spaced()))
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
        Block::Weights(weights) => Markup::option("Weights", list(weights)),
        Block::Lex(count) => Markup::option("Lex", Markup::number(*count)),
        Block::RevLex(count) => Markup::option("RevLex", Markup::number(*count)),
        Block::GRevLex(degrees) => Markup::option("GRevLex", list(degrees)),
    })
}
