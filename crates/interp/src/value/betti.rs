//! A hash table of Betti numbers, read as the kernel's tally and drawn as the usual table.

use std::collections::{BTreeMap, BTreeSet};

use gbs_kernel::homology::BettiTally;
use gbs_kernel::number::{Integer, Rational};

use super::{Table, Value};
use crate::markup::{Diagram, Markup};

/// Rows or columns that are empty are left out if there would be more than this.
const MOST_LINES: i64 = 1000;

/// `None` unless each key is `(place, degree, weight)` and each value is a number.
pub(crate) fn betti_tally(table: &Table) -> Option<BettiTally> {
    let integer = |value: &Value| if let Value::Integer(n) = value { Some(n.clone()) } else { None };
    let entry = |(key, count): (&Value, &Value)| {
        let [place, Value::List(degree), weight] = key.as_arguments() else { return None };
        let degree = degree.iter().map(integer).collect::<Option<Vec<_>>>()?;
        let count = if let Value::Rational(q) = count { Rational::clone(q) } else { integer(count)?.into() };
        Some(((integer(place)?, degree.into(), integer(weight)?), count))
    };
    table.entries.iter().map(entry).collect()
}

/// The labels from the least of these to the greatest.
fn lines(used: BTreeSet<&Integer>) -> Vec<Integer> {
    let span = |(&first, &last): (&&Integer, &&Integer)| Some((first.clone(), (last - first).to_i64()?));
    match used.first().zip(used.last()).and_then(span).filter(|(_, span)| *span < MOST_LINES) {
        Some((first, span)) => (0..=span).map(|step| &first + Integer::from(step)).collect(),
        None => used.into_iter().cloned().collect(),
    }
}

/// Column i has, in row j, the entries of the place i and the weight i + j.
pub(super) fn show_betti(tally: &BettiTally) -> Markup {
    let (mut cells, mut totals) = (BTreeMap::new(), BTreeMap::new());
    for ((place, _, weight), count) in tally.entries() {
        *cells.entry((weight - place, place.clone())).or_insert(Rational::ZERO) += count;
        *totals.entry(place).or_insert(Rational::ZERO) += count;
    }
    let (rows, columns) = (lines(cells.keys().map(|key| &key.0).collect()), lines(totals.keys().copied().collect()));
    let text = |count: Option<&Rational>| count.filter(|it| !it.is_zero()).map_or(".".into(), Rational::to_string);
    let line = |label: String, cell: &dyn Fn(&Integer) -> String| {
        [label].into_iter().chain(columns.iter().map(cell)).collect()
    };
    let heads = [line(String::new(), &Integer::to_string), line("total:".into(), &|place| text(totals.get(place)))];
    let row = |row: &Integer| line(format!("{row}:"), &|place| text(cells.get(&(row.clone(), place.clone()))));
    Markup::diagram(Diagram::Table(heads.into_iter().chain(crate::host::polled(&rows).map(row)).collect()))
}
