//! Rough sizes in bytes, for [`Watch::afford`](crate::Watch::afford). They need only keep the hopeless from starting.

/// A coefficient that fits in a word.
pub const SCALAR: f64 = 16.0;
/// A coefficient with room for its digits, or for one copy.
pub const NUMBER: f64 = 2.0 * SCALAR;
/// A coefficient with the several copies that an algorithm makes of it.
pub const WORKING_NUMBER: f64 = 4.0 * SCALAR;
/// A short list, with its header and its allocation.
pub const LIST: f64 = 64.0;
/// A polynomial of one term without its exponents: two lists, and the shared header that holds them.
pub const TERM: f64 = 128.0;
/// A short polynomial with its exponents.
pub const POLYNOMIAL: f64 = 200.0;
pub const EXPONENT: f64 = 4.0;
pub const WORD: f64 = 8.0;
