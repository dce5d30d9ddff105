//! Monomial orders as a user writes them.

use gbs_kernel::poly::OrderBuilder;

use crate::prelude::*;

/// The names that textbooks and other systems give to orders, in lower case, with Macaulay2's.
/// `revlex` is not among them, since some mean GRevLex by it, and others the local order RevLex.
const USUAL_NAMES: [(&str, &str); 8] = [
    ("lex", "Lex"),
    ("grlex", "GLex"),
    ("glex", "GLex"),
    ("deglex", "GLex"),
    ("gradedlex", "GLex"),
    ("grevlex", "GRevLex"),
    ("degrevlex", "GRevLex"),
    ("gradedrevlex", "GRevLex"),
];

/// Macaulay2's name for the order that goes by this one, in any letter case.
pub(super) fn usual_order(name: &str) -> Option<&'static str> {
    USUAL_NAMES.iter().find(|(usual, _)| usual.eq_ignore_ascii_case(name)).map(|(_, order)| *order)
}

/// Whether a name was surely meant for an order. Many words are one letter from `lex`, as `flex` and `hex` are, so a
/// short name counts only with its own letters doubled or swapped.
pub(super) fn resembles_an_order(name: &str) -> bool {
    let name = name.to_ascii_lowercase();
    let is_near = |usual: &str| match usual.len() {
        0..=4 => name.chars().all(|c| usual.contains(c)) && usual.chars().all(|c| name.contains(c)),
        length => strsim::osa_distance(&name, usual) <= if length > 8 { 2 } else { 1 },
    };
    let is_compound = |part: &&str| name.contains("lex") && name.contains(part);
    ["plex", "tdeg", "grev", "degrev"].contains(&name.as_str())
        || ["lexico", "rev", "deg", "grad", "inv", "neglex", "ord"].iter().any(is_compound)
        || USUAL_NAMES.iter().any(|(usual, _)| is_near(usual))
}

pub(super) fn integers(cx: &Interpreter, value: &Value) -> Result<Vec<i64>> {
    let items = spliced(value.as_list(), false)?;
    let small = |item: &Value| item.as_i64().filter(|n| i32::try_from(*n).is_ok());
    items.iter().map(|item| small(item).ok_or_else(|| cx.wrong_type("an integer below 2^31", item))).collect()
}

pub(super) fn natural(cx: &Interpreter, value: &Value) -> Result<usize> {
    cx.read_as("a number of variables", value)
}

/// The parts of a monomial order, out of any nested lists. A mutable list may hold itself, so the walk is bounded.
pub(super) fn order_parts(order: &Value) -> Result<Vec<Value>> {
    const MOST_PARTS: usize = 1_000_000;
    let (mut pending, mut parts, mut met) = (vec![order.clone()], Vec::new(), 0);
    while let Some(part) = pending.pop() {
        let Some(inner) = part.entries().filter(|_| part.as_option().is_none()) else {
            parts.push(part);
            continue;
        };
        met += inner.len();
        ensure!(met <= MOST_PARTS, "this monomial order holds itself, or has more than {MOST_PARTS} parts");
        pending.extend(inner.iter().rev().cloned());
    }
    Ok(parts)
}

/// Reads one part of a monomial order.
pub(super) fn read_block(cx: &Interpreter, part: &Value, order: &mut OrderBuilder) -> Result<()> {
    let (name, size) = match part.as_option() {
        Some((name, size)) => (name.text(), size.clone()),
        None if part.as_i64().is_some() => ("GRevLex".to_owned(), part.clone()),
        None => (part.text(), order.free().into()),
    };
    match usual_order(&name).unwrap_or(&name) {
        "Weights" if part.as_option().is_some() => order.weights(integers(cx, &size)?),
        "GRevLex" if size.as_items().is_some() => order.weighted_grevlex(integers(cx, &size)?)?,
        "GRevLex" => order.grevlex(natural(cx, &size)?)?,
        "Lex" => order.lex(natural(cx, &size)?)?,
        "RevLex" => order.revlex(natural(cx, &size)?)?,
        "GLex" => order.glex(natural(cx, &size)?)?,
        "MonomialSize" if size.as_i64().is_some() && part.as_option().is_some() => {}
        "Position" if matches!(size.symbol_name(), Some("Up" | "Down")) => {}
        _ => bail!("{} is not a monomial order", part.brief();
            hint: "the orders are Lex, GLex, GRevLex, Eliminate n, {{Weights => {{...}}}}, and lists of blocks"),
    }
    Ok(())
}

/// If this part of an order is its `Position`, whether that is `Down`.
pub(super) fn is_down(part: &Value) -> Option<bool> {
    part.as_option().filter(|(key, _)| key.text() == "Position").map(|(_, direction)| direction.text() == "Down")
}
