//! The textbook's constructions on ideals, with their parts in sight. The methods of [`Ideal`] take quicker ways.
//!
//! Each works over a field, and reads integer coefficients as rational ones.

use super::{ColumnSpan, Ideal};
use crate::compact::TryVec;
use crate::field::Domain;
use crate::poly::{Matrix, MonomialOrder, Polynomial, Renumbering, Ring};
use crate::{Result, Watch, factor};

/// An ideal of a Lex ring whose first variables are to go, which leaves an ideal of another ring, the target.
///
/// ```
/// use gbs_kernel::{Watch, field::Domain, ideal::textbook::Elimination, poly::{MonomialOrder, Ring}};
///
/// let (ring, watch) = (Ring::new(Domain::Rationals, MonomialOrder::grevlex(2)), Watch::default());
/// let [x, y] = [0, 1].map(|index| ring.variable(index));
/// let product = ring.mul(&x, &y, &watch)?;
/// assert_eq!(Elimination::intersection(&ring, &[x], &[y], &watch)?.remaining(&watch)?, [product]);
/// # Ok::<(), gbs_kernel::Error>(())
/// ```
pub struct Elimination {
    ideal: Ideal,
    count: usize,
    target: Ring,
    /// Where each variable of the Lex ring is in the target.
    places: Vec<Option<usize>>,
}

fn ring_like(other: &Ring, order: MonomialOrder) -> Ring {
    Ring::new(if other.domain().is_field() { other.domain().clone() } else { Domain::Rationals }, order)
}

/// A polynomial in `count` variables, with these becoming the ring's from `first` on.
fn embed(ring: &Ring, f: &Polynomial, first: usize, count: usize) -> Polynomial {
    ring.rename(f, &Vec::from_iter((first..first + count).map(Some)))
}

/// 1 − t·f, which makes the variable t the inverse of f.
fn inverting(ring: &Ring, t: usize, f: &Polynomial, watch: &Watch) -> Result<Polynomial> {
    Ok(ring.sub(&ring.one(), &ring.mul(&ring.variable(t), f, watch)?))
}

impl Elimination {
    /// In Lex order on all the ideal's variables in this sequence, of which the first `count` go.
    pub fn of_variables(ideal: &Ideal, sequence: &[usize], count: usize) -> Self {
        let lex = ring_like(ideal.ring(), MonomialOrder::lex(sequence.len()));
        let Renumbering { inward, outward } = Renumbering::new(ideal.ring(), sequence);
        let generators = ideal.generators().iter().map(|f| lex.rename(f, &inward)).collect();
        Self { ideal: Ideal::new(&lex, generators), count, target: ideal.ring().clone(), places: outward }
    }

    /// With the variables that are `gone` first, and both kinds in the ring's order; and that sequence.
    pub fn of_chosen(ideal: &Ideal, gone: &[usize]) -> (Self, Vec<usize>) {
        let (first, kept): (Vec<_>, Vec<_>) = (0..ideal.ring().variables()).partition(|index| gone.contains(index));
        let sequence = [&first[..], &kept].concat();
        (Self::of_variables(ideal, &sequence, first.len()), sequence)
    }

    /// With `count` new variables in front of the target's.
    fn adjoining(target: &Ring, count: usize, make: impl FnOnce(&Ring) -> Result<Vec<Polynomial>>) -> Result<Self> {
        let lex = ring_like(target, MonomialOrder::lex(count + target.variables()));
        let places = (0..lex.variables()).map(|variable| variable.checked_sub(count)).collect();
        Ok(Self { ideal: Ideal::new(&lex, make(&lex)?), count, target: target.clone(), places })
    }

    /// I ∩ J = (tI + (1 − t)J) ∩ k[x], for the ideals of these generators.
    pub fn intersection(ring: &Ring, first: &[Polynomial], second: &[Polynomial], watch: &Watch) -> Result<Self> {
        Self::adjoining(ring, 1, |lex| {
            let (t, rest) = (lex.variable(0), lex.sub(&lex.one(), &lex.variable(0)));
            let products = first.iter().map(|f| (&t, f)).chain(second.iter().map(|f| (&rest, f)));
            products.map(|(factor, f)| lex.mul(factor, &embed(lex, f, 1, ring.variables()), watch)).try_vec()
        })
    }

    /// I : f^∞ = (I + (1 − tf)) ∩ k[x].
    pub fn saturation(ideal: &Ideal, f: &Polynomial, watch: &Watch) -> Result<Self> {
        Self::adjoining(ideal.ring(), 1, |lex| {
            let moved = |f: &Polynomial| embed(lex, f, 1, ideal.ring().variables());
            Ok(ideal.generators().iter().map(moved).chain([inverting(lex, 0, &moved(f), watch)?]).collect())
        })
    }

    /// The graph of the map xᵢ = pᵢ/qᵢ from the zeros of `source` into `space`. The variables that go are an inverse
    /// of the denominators, unless all of those are constant, and then the parameters.
    pub fn implicitization(
        space: &Ring,
        source: &Ideal,
        fractions: &[(Polynomial, Polynomial)],
        watch: &Watch,
    ) -> Result<Self> {
        let inverses = usize::from(fractions.iter().any(|(_, denominator)| !denominator.is_constant()));
        let count = inverses + source.ring().variables();
        Self::adjoining(space, count, |lex| {
            let moved = |f: &Polynomial| embed(lex, f, inverses, source.ring().variables());
            let (mut graph, mut poles) = (Vec::new(), Vec::new());
            for (index, (numerator, denominator)) in fractions.iter().enumerate() {
                let denominator = moved(denominator);
                graph.push(lex.sub(&lex.mul(&denominator, &lex.variable(count + index), watch)?, &moved(numerator)));
                if !denominator.is_constant() && !poles.contains(&denominator) {
                    poles.push(denominator);
                }
            }
            graph.extend(source.generators().iter().map(moved));
            if inverses > 0 {
                graph.push(inverting(lex, 0, &lex.product(&poles, watch)?, watch)?);
            }
            Ok(graph)
        })
    }

    /// The ideal in the Lex ring.
    pub fn ideal(&self) -> &Ideal {
        &self.ideal
    }

    /// How many variables go.
    pub fn count(&self) -> usize {
        self.count
    }

    /// The elements of the basis without those variables, which are its first, as polynomials of the target.
    pub fn remaining(&self, watch: &Watch) -> Result<Vec<Polynomial>> {
        let is_free = |f: &&Polynomial| f.monomial(0)[..self.count].iter().all(|&exponent| exponent == 0);
        let free = self.ideal.basis(watch)?.iter().take_while(is_free);
        Ok(free.map(|f| self.target.rename(f, &self.places)).collect())
    }
}

/// I + (1 − yf) in GRevLex order, with a new last variable y. It holds 1 just when f is in the radical of I.
pub fn with_inverse(ideal: &Ideal, f: &Polynomial, watch: &Watch) -> Result<Ideal> {
    let count = ideal.ring().variables();
    let ring = ring_like(ideal.ring(), MonomialOrder::grevlex(count + 1));
    let inverse = inverting(&ring, count, &embed(&ring, f, 0, count), watch)?;
    Ok(Ideal::new(&ring, ideal.generators().iter().map(|g| embed(&ring, g, 0, count)).chain([inverse]).collect()))
}

/// The least exponent from 1 to `most` for which the power of `f` lies in the ideal.
pub fn least_power(ideal: &Ideal, f: &Polynomial, most: usize, watch: &Watch) -> Result<Option<usize>> {
    let mut power = ideal.ring().one();
    for exponent in 1..=most {
        power = ideal.normal_form(&ideal.ring().mul(&power, f, watch)?, watch)?;
        if power.is_zero() {
            return Ok(Some(exponent));
        }
    }
    Ok(None)
}

/// A variable's eliminant, its repeated factors, and its squarefree part; `None` if that part is inseparable.
/// The ideal has dimension zero.
pub fn split_eliminant(ideal: &Ideal, variable: usize, watch: &Watch) -> Result<Option<[Polynomial; 3]>> {
    let (ring, eliminant) = (ideal.ring(), ideal.eliminant(variable, watch)?);
    let part = factor::squarefree_part(ring, &eliminant, watch)?;
    if !factor::gcd(ring, &part, &ring.derivative(&part, variable), watch)?.is_constant() {
        return Ok(None);
    }
    let repeated = ring.exact_div(&eliminant, &part, watch)?.unwrap_or_default();
    Ok(Some([eliminant, repeated, part]))
}

/// The multiples of the ideal's own generators that make up `f`, but for its normal form.
pub fn cofactors(ideal: &Ideal, f: &Polynomial, watch: &Watch) -> Result<Vec<Polynomial>> {
    let (matrix, relations) = (&Matrix::from_row(ideal.generators().to_vec()), &Ideal::zero(ideal.ring()));
    let (quotients, _) = ColumnSpan { matrix, relations }.divide(&Matrix::from_row(vec![f.clone()]), watch)?;
    Ok(quotients.entries().to_vec())
}

/// Euclid's algorithm: the dividend, divisor, quotient and remainder of each step, and the last divisor, which is a
/// gcd. The two are integers, or polynomials in one variable over a field, and are taken modulo `relations`.
pub fn euclid(relations: &Ideal, pair: [&Polynomial; 2], watch: &Watch) -> Result<(Vec<[Polynomial; 4]>, Polynomial)> {
    let (ring, [mut f, mut g], mut steps) = (relations.ring(), pair.map(Polynomial::clone), Vec::new());
    let integer = |f: &Polynomial| f.as_constant().filter(|_| !ring.domain().is_field())?.as_integer().cloned();
    while !g.is_zero() {
        watch.check()?;
        let [quotient, remainder] = match integer(&f).zip(integer(&g)) {
            Some((a, b)) => <[_; 2]>::from(a.div_rem_euclid(&b)).map(|n| ring.integer(n)),
            None => relations.div_rem(&f, &g, watch)?,
        };
        if !remainder.is_zero() {
            ring.require_well_order()?;
        }
        steps.push([f, g.clone(), quotient, remainder.clone()]);
        (f, g) = (g, remainder);
    }
    Ok((steps, f))
}

/// Each of some multiples of `f`, divided by it.
pub fn divided_by(ring: &Ring, multiples: &[Polynomial], f: &Polynomial, watch: &Watch) -> Result<Vec<Polynomial>> {
    multiples.iter().map(|multiple| Ok(ring.exact_div(multiple, f, watch)?.unwrap_or_default())).try_vec()
}

/// Each element of the GRevLex basis, and what it is when homogenised by a variable. Those generate the ideal of the
/// projective closure, if every variable has degree 1.
pub fn homogenized_basis(ideal: &Ideal, variable: usize, watch: &Watch) -> Result<Vec<[Polynomial; 2]>> {
    let ring = ideal.ring();
    let pair = |f: Polynomial| Ok([f.clone(), ring.homogenize(&f, variable, ring.degrees())?]);
    ideal.in_grevlex().basis(watch)?.iter().map(|f| pair(ring.reorder(f))).try_vec()
}
