//! Lists, tables and sets.

mod combinatorics;
mod iteration;
mod lists;
mod ranges;
mod sets;
mod shuffles;
mod sorting;
mod tables;

chapter!("Collections", lists, ranges, iteration, sorting, tables, sets, combinatorics, shuffles);
