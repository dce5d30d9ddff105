//! Random numbers, forms and shuffles. They are the same in every run until the seed is set.

use gbs_kernel::field::Scalar;
use gbs_kernel::number::Random;

use crate::declare::Listed;
use crate::prelude::*;

const DEFAULT_HEIGHT: u32 = 10;

/// An element of a ring's ground field, or of ZZ.
pub(super) fn scalar(cx: &mut Session, ring: &Ring, height: u32) -> Result<Scalar> {
    let (ground, height) = (ring.ground(), u64::from(height.max(1)));
    let characteristic = ring.domain().characteristic();
    if let Some(base) = ground.base() {
        let degree = base.relations().map_or(2, |relations| relations.generators()[0].total_degree());
        let mut parts = Vec::new();
        for degree in 0..degree {
            parts.push(form(cx, base, &[degree as i64], height as u32)?.polynomial);
        }
        return Ok(ground.embed(&base.element(base.kernel().sum(parts)).polynomial).polynomial.leading_coefficient());
    }
    Ok(match ring.domain().is_field() {
        _ if !characteristic.is_zero() => cx.random.integer_below(&characteristic).into(),
        true => Rational::new((1 + cx.random.below(height)).into(), (1 + cx.random.below(height)).into())?.into(),
        false => Integer::from(cx.random.below(height)).into(),
    })
}

/// The exponent vectors of a given weight.
fn exponents(weights: &[i64], total: i64, prefix: &mut Vec<u32>, found: &mut Vec<Vec<u32>>) -> Result<()> {
    let Some(&weight) = weights.get(prefix.len()) else {
        found.extend((total == 0).then(|| prefix.clone()));
        return check_length(found.len() * (prefix.len() + 4) / 4).map(drop);
    };
    let is_last = prefix.len() + 1 == weights.len();
    for exponent in if is_last { total / weight } else { 0 }..=total / weight {
        prefix.push(gbs_kernel::poly::monomial::exponent(exponent as u64)?);
        exponents(weights, total - exponent * weight, prefix, found)?;
        prefix.pop();
    }
    Ok(())
}

/// A homogeneous polynomial with a random coefficient on every monomial.
pub(super) fn form(cx: &mut Session, ring: &Ring, degree: &[i64], height: u32) -> Result<Element> {
    let weights = ring.kernel().degrees();
    if weights.iter().any(|&weight| weight <= 0) {
        bail!("a random form needs variables of positive degree");
    }
    let (mut monomials, total) = (Vec::new(), degree.iter().fold(0, |sum, &d| d.saturating_add(sum)));
    if total >= 0 {
        exponents(weights, total, &mut Vec::new(), &mut monomials)?;
    }
    let wanted = || degree.iter().map(|&d| i128::from(d)).chain(std::iter::repeat(0));
    monomials.retain(|monomial| ring.multidegree(monomial).into_iter().zip(wanted()).all(|(a, b)| a == b));
    let terms =
        monomials.into_iter().map(|monomial| Ok((monomial, scalar(cx, ring, height)?))).collect::<Result<Vec<_>>>()?;
    Ok(ring.element(ring.kernel().from_terms(terms)))
}

fn between(cx: &mut Session, low: &Integer, high: &Integer) -> Result<Integer> {
    if high < low {
        bail!("there is no integer from {low} to {high}");
    }
    Ok(low + cx.random.integer_below(&(high - low + Integer::ONE)))
}

fn shuffled(cx: &mut Session, items: &[Value]) -> Vec<Value> {
    let mut items = items.to_vec();
    for last in (1..items.len()).rev() {
        items.swap(last, cx.random.below(last as u64 + 1) as usize);
    }
    items
}

builtin! {
    /// A random integer below n or between two bounds, an element of a field, a form of degree d, or a matrix.
    ///
    /// > R = ZZ/101[x,y]; size random(3, R) <= 4
    fn random(cx, n: &Integer) -> Integer { between(cx, &Integer::ZERO, &(n - Integer::ONE))? }
    fn random(cx, low: &Integer, high: &Integer) -> Integer { between(cx, low, high)? }
    fn random(cx, R: &Ring; Height: u32 = DEFAULT_HEIGHT) -> Element { R.constant(scalar(cx, R, Height)?) }
    fn random(cx, d: i64, R: &Ring; Height: u32 = DEFAULT_HEIGHT) -> Element { form(cx, R, &[d], Height)? }
    fn random(cx, d: Vec<i64>, R: &Ring; Height: u32 = DEFAULT_HEIGHT) -> Element { form(cx, R, &d, Height)? }
    fn random(cx, d: i64, I: &Ideal) -> Element {
        let (ring, mut multiples) = (I.ring(), Vec::new());
        for f in I.generators() {
            let rest = i128::from(d) - ring.kernel().degree(f).unwrap_or(0);
            let factor = form(cx, ring, &[rest.try_into().unwrap_or(-1)], DEFAULT_HEIGHT)?;
            multiples.push(ring.kernel().mul(f, &factor.polynomial, cx.watch())?);
        }
        ring.element(ring.kernel().sum(multiples))
    }
    fn random(_, _q: &Rational) -> () {
        return Err(
            Error::new("gbs has no random real numbers").hint("`random(10^6)/10^6` is a random fraction from 0 to 1")
        );
    }

    fn random(cx, L: Listed) -> Vec<Value> { shuffled(cx, L.0) }

    /// A list in random order, or n of its entries.
    ///
    /// > sort shuffle {1, 2, 3}
    fn shuffle(cx, L: &[Value], n: usize) -> Value { shuffled(cx, L).into_iter().take(n).collect() }
    fn shuffle(cx, L: &[Value]) -> Vec<Value> { shuffled(cx, L) }

    /// A random entry of a list.
    ///
    /// > randomElement {7, 7}
    fn randomElement(cx, L: &[Value]) -> Value {
        L[super::lists::position(cx.random.below(L.len() as u64) as i64, L.len())?].clone()
    }

    /// A random choice of n entries of a list, in their order.
    ///
    /// > #randomSubset({1, 2, 3}, 2)
    fn randomSubset(cx, L: &[Value], n: usize) -> Value {
        if n > L.len() {
            bail!("the list has only {} entries", L.len());
        }
        let mut wanted = n as u64;
        let mut take = |(i, _): &(usize, &Value)| {
            let taken = cx.random.below((L.len() - i) as u64) < wanted;
            wanted -= u64::from(taken);
            taken
        };
        L.iter().enumerate().filter(|entry| take(entry)).map(|(_, item)| item.clone()).collect()
    }

    /// Starts the random numbers afresh from an integer or a string.
    ///
    /// > setRandomSeed 7; a = random 1000; setRandomSeed 7; a == random 1000
    fn setRandomSeed(cx, seed: &Value) -> () {
        cx.random = Random::new(
            seed.text().bytes().fold(0, |hash: u64, byte| hash.wrapping_mul(257).wrapping_add(byte.into())),
        );
    }
    fn setRandomSeed(cx) -> () { cx.random = Random::new(0) }
}
