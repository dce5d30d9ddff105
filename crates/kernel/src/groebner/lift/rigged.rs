//! Lets a test choose the first primes of every lift on its thread, which no input can do.

use std::cell::Cell;

use crate::field::PrimeField;
use crate::number::Integer;

/// The places of unlucky primes. The first prime learns, the next one or two are witnesses, and the rest replay.
const ROLES: [&[usize]; 7] = [&[0], &[1], &[2], &[0, 1], &[1, 2], &[3, 4, 5, 6], &[0, 1, 3, 4, 6, 7]];
const COUNT: usize = 8;

thread_local! {
    static IS_RIGGED: Cell<bool> = const { Cell::new(false) };
}

pub(super) fn first_primes() -> impl Iterator<Item = PrimeField> {
    PrimeField::below(1 << 31).take(if IS_RIGGED.get() { COUNT } else { 0 })
}

/// Hands `check` the product of the primes that every lift will meet at these places.
pub(crate) fn with_primes_at(places: &[usize], check: impl FnOnce(Integer)) {
    IS_RIGGED.set(true);
    let primes: Vec<PrimeField> = first_primes().collect();
    check(places.iter().map(|&place| Integer::from(primes[place].prime())).product());
    IS_RIGGED.set(false);
}

/// The same for each way to place some, such that at least one of the first learner and its witnesses is spared.
pub(crate) fn in_every_role(check: impl Fn(Integer)) {
    ROLES.into_iter().for_each(|places| with_primes_at(places, &check));
}
