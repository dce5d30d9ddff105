//! Random numbers. They are the same in every run until the seed is set.

use gbs_kernel::number::Random;

use crate::prelude::*;

fn between(cx: &mut Interpreter, low: &Integer, high: &Integer) -> Result<Integer> {
    ensure!(high >= low, "there is no integer from {low} to {high}");
    Ok(low + cx.random.integer_below(&(high - low + Integer::ONE)))
}

builtin! {
    /// A random integer below n or between two bounds, an element of a field, a form of degree d, or a matrix.
    ///
    /// > R = ZZ/101[x,y]; size random(3, R) <= 4
    fn random(cx, n: &Integer) -> Integer { between(cx, &Integer::ZERO, &(n - Integer::ONE))? }
    fn random(cx, low: &Integer, high: &Integer) -> Integer { between(cx, low, high)? }
    fn random(_, _q: &Rational) -> () {
        bail!("gbs has no random real numbers"; hint: "`random(10^6)/10^6` is a random fraction from 0 to 1");
    }

    /// Starts the random numbers afresh from an integer or a string.
    ///
    /// > setRandomSeed 7; a = random 1000; setRandomSeed 7; a == random 1000
    fn setRandomSeed(cx, seed: &Value) -> () {
        let mix = |hash: u64, byte: u8| hash.wrapping_mul(257).wrapping_add(byte.into());
        cx.random = Random::new(seed.text().bytes().fold(0, mix));
    }
    fn setRandomSeed(cx) -> () { cx.random = Random::new(0) }
}
