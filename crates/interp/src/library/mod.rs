//! The library: a file for each topic, and one declaration for each function.

mod explain;
mod vocabulary;

pub(crate) use alarm::Alarm;
pub(crate) use control::run_if_command;
pub(crate) use explain::explain;
pub(crate) use functions::split_options;
pub(crate) use iteration::members;
pub(crate) use numbers::from_digits;
pub(crate) use products::Expression;
pub(crate) use types::construct;
pub(crate) use vocabulary::{constant, is_keyword, missing, names};

macro_rules! topics {
    ($($topic:ident,)+) => {
        $(mod $topic;)+

        /// The overloads of a name are tried in this order.
        pub(crate) static TOPICS: &[(&str, &[crate::declare::Overload])] = &[$((stringify!($topic), $topic::OVERLOADS)),+];
    };
}

topics! {
    numbers,
    ranges,
    lists,
    iteration,
    combinatorics,
    tables,
    strings,
    nets,
    functions,
    control,
    alarm,
    help,
    tex,
    output,
    monoids,
    rings,
    polynomials,
    coefficients,
    substitution,
    constructors,
    bases,
    random,
    types,
    factor,
    products,
    decompose,
}
