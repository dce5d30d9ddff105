//! The library: a file for each topic, and one declaration for each function.

mod alarm;
mod algebraic;
mod bases;
mod coefficients;
mod combinatorics;
mod constructors;
mod control;
mod counting;
mod decompose;
mod degree_rings;
mod derivatives;
mod elimination;
mod explain;
mod factor;
mod fields;
mod free_modules;
mod functions;
mod geometry;
mod graded;
mod graded_bases;
mod graphs;
mod help;
mod hilbert_polynomial;
mod hilbert_series;
mod ideals;
mod infinity;
mod iteration;
mod leading;
mod linear_algebra;
mod lists;
mod matrix_arithmetic;
mod matrix_parts;
mod modules;
mod monoids;
mod mutable_matrices;
mod nets;
mod numbers;
mod output;
mod patterns;
mod pictures;
mod polynomials;
mod products;
mod programs;
mod random;
mod ranges;
mod rings;
mod sets;
mod solve;
mod sorting;
mod special_matrices;
mod strings;
mod substitution;
mod syzygies;
mod tables;
mod tex;
mod textbook;
mod towers;
mod types;
mod vectors;
mod vocabulary;

pub(crate) use alarm::Alarm;
pub(crate) use control::run_if_command;
pub(crate) use explain::Explanation;
pub(crate) use functions::split_options;
pub(crate) use iteration::members;
pub(crate) use numbers::from_digits;
pub(crate) use products::Expression;
pub(crate) use types::construct;
pub(crate) use vocabulary::{constant, is_keyword, missing, names};

macro_rules! topics {
    ($($topic:ident,)+ [$($explained:ident),+]) => {
        /// The overloads of a name are tried in this order.
        pub(crate) static TOPICS: &[(&str, &[crate::declare::Overload])] = &[
            $((stringify!($topic), $topic::OVERLOADS),)+
            $(("explain", explain::$explained::OVERLOADS),)+
        ];
    };
}

topics! {
    numbers,
    infinity,
    ranges,
    lists,
    iteration,
    sorting,
    combinatorics,
    tables,
    sets,
    strings,
    patterns,
    nets,
    functions,
    control,
    alarm,
    help,
    tex,
    output,
    monoids,
    rings,
    fields,
    towers,
    polynomials,
    derivatives,
    coefficients,
    substitution,
    constructors,
    bases,
    ideals,
    leading,
    textbook,
    elimination,
    geometry,
    counting,
    graded_bases,
    hilbert_series,
    hilbert_polynomial,
    matrix_arithmetic,
    matrix_parts,
    special_matrices,
    linear_algebra,
    mutable_matrices,
    vectors,
    free_modules,
    modules,
    syzygies,
    random,
    types,
    algebraic,
    solve,
    graphs,
    programs,
    pictures,
    factor,
    products,
    decompose,
    [
        division, buchberger, membership, radical, elimination, intersection, divisors, counting, homogenization,
        solving, graphs, programs
    ]
}
