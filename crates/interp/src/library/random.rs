//! Random numbers, forms and shuffles. They are the same in every run until the seed is set.

use gbs_kernel::field::Scalar;
use gbs_kernel::number::Random;
use gbs_kernel::poly::Staircase;

use super::combinatorics::ground_set;
use super::graded_bases::monomials_of_degree;
use crate::declare::Listed;
use crate::prelude::*;
use crate::value::MutableList;

const DEFAULT_HEIGHT: u32 = 10;

/// An element of a ring's ground field, or of ZZ.
fn scalar(cx: &mut Session, ring: &Ring, height: u32) -> Result<Scalar> {
    let (ground, height) = (ring.ground(), u64::from(height.max(1)));
    let characteristic = ring.domain().characteristic();
    if let Some(base) = ground.base() {
        let degree = base.relations().map_or(2, |relations| relations.generators()[0].total_degree());
        let mut parts = Vec::new();
        for degree in 0..degree {
            parts.push(form(cx, base, &Multidegree(vec![degree.into()]), height as u32)?.polynomial);
        }
        return Ok(ground.embed(&base.element(base.kernel().sum(parts)).polynomial).polynomial.leading_coefficient());
    }
    Ok(match ring.domain().is_field() {
        _ if !characteristic.is_zero() => cx.random.integer_below(&characteristic).into(),
        true => Rational::new((1 + cx.random.below(height)).into(), (1 + cx.random.below(height)).into())?.into(),
        false => Integer::from(cx.random.below(height)).into(),
    })
}

/// A homogeneous polynomial with a random coefficient on every monomial.
fn form(cx: &mut Session, ring: &Ring, degree: &Multidegree, height: u32) -> Result<Element> {
    if ring.variables().is_empty() {
        return Ok(ring.constant(if degree.is_zero() { scalar(cx, ring, height)? } else { Scalar::ZERO }));
    }
    if ring.heft().is_none() {
        bail!("a random form needs variables of positive degree");
    }
    let nothing = Staircase::of_leads(ring.kernel(), &[], cx.watch())?;
    let mut monomials = monomials_of_degree(cx, ring, &nothing, &degree.clone().fitted(ring)?)?;
    // The order decides which coefficient a seed gives to each monomial.
    monomials.sort_unstable();
    let terms = monomials.into_iter().map(|monomial| Ok((monomial, scalar(cx, ring, height)?)));
    Ok(ring.element(ring.kernel().from_terms(terms.collect::<Result<Vec<_>>>()?)))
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
    fn random(cx, d: Multidegree, R: &Ring; Height: u32 = DEFAULT_HEIGHT) -> Element { form(cx, R, &d, Height)? }
    fn random(cx, d: Multidegree, I: &Ideal) -> Element {
        let (ring, mut multiples) = (I.ring(), Vec::new());
        for (f, degree) in I.generators().iter().zip(&I.row().grading().source) {
            let factor = form(cx, ring, &(&d.clone().fitted(ring)? - degree), DEFAULT_HEIGHT)?;
            multiples.push(ring.kernel().mul(f, &factor.polynomial, cx.watch())?);
        }
        ring.element(ring.kernel().sum(multiples))
    }
    fn random(cx, target: &Module, source: &Module; Height: u32 = DEFAULT_HEIGHT) -> Matrix {
        let (target, source) = target.beside(source)?;
        let (ring, rows, columns) = (target.ring(), target.free_degrees()?, source.free_degrees()?);
        let mut matrix = Matrix::zero(ring, rows.len(), columns.len())?;
        for (row, low) in rows.iter().enumerate() {
            for (column, high) in columns.iter().enumerate() {
                cx.watch().check()?;
                matrix.set((row, column), form(cx, ring, &(high - low), Height)?.polynomial);
            }
        }
        super::free_modules::between(matrix, &target, &source)?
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
    fn shuffle(cx, L: &MutableList) -> () {
        let items = shuffled(cx, &L.0.borrow());
        L.0.replace(items);
    }
    fn shuffle(cx, L: &[Value], n: usize) -> Value { shuffled(cx, L).into_iter().take(n).collect() }
    fn shuffle(cx, L: &[Value]) -> Vec<Value> { shuffled(cx, L) }

    /// A random entry of a list.
    ///
    /// > randomElement {7, 7}
    fn randomElement(cx, L: &[Value]) -> Value {
        L[super::lists::position(cx.random.below(L.len() as u64) as i64, L.len())?].clone()
    }

    /// A random choice of n entries of a list or of 0, ..., L-1, or of any number, in their order.
    ///
    /// > #randomSubset({1, 2, 3}, 2)
    fn randomSubset(cx, L: &Value) -> Value {
        ground_set(L)?.into_iter().filter(|_| cx.random.below(2) == 1).collect()
    }
    fn randomSubset(cx, L: &Value, n: usize) -> Value {
        let L = ground_set(L)?;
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
