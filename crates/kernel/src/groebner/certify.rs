//! Proofs, in exact arithmetic, that a basis lifted to QQ is the right one.

use super::dehomogenize::dehomogenize;
use super::f4::Problem;
use super::goal::Goal;
use super::homogeneous::homogenize_all;
use super::lift::lift;
use super::normal_form::NormalForms;
use super::pairs::{Pair, Pairs, Source};
use super::reduce::{Division, Divisors, PackedPolynomial, UNLIMITED};
use super::sugar::{Degrees, sugar_degrees};
use crate::field::Integers;
use crate::poly::{Polynomial, Ring, Staircase, with_packing};
use crate::{Result, Watch};

/// Enough pairs to keep the threads busy, between one report and the next.
const BATCH: usize = 64;

/// The reduced basis by Arnold's criterion; `None` if the proof fails.
///
/// Let H be lifted from the homogenised generators F. If H is a Gröbner basis and reduces F to zero, then (F) ⊆ (H).
/// In each degree (F) is at least as large as its image modulo p, which has the leads of H. So (F) = (H).
pub(super) fn proved_basis(ring: &Ring, generators: &[Polynomial], watch: &Watch) -> Result<Option<Vec<Polynomial>>> {
    let (homogeneous, forms) = homogenize_all(ring, &sugar_degrees(ring), generators)?;
    let lifted = lift(&Problem::basis(&homogeneous, &forms), watch)?;
    if !(all_reduce_to_zero(&homogeneous, &lifted, &forms, watch)? && is_groebner(&homogeneous, &lifted, watch)?) {
        return Ok(None);
    }
    dehomogenize(ring, &lifted, watch).map(Some)
}

/// Whether `candidate` is a Gröbner basis in `target` of the ideal that has the proved `basis` in `source`.
pub(super) fn is_same_ideal(
    source: &Ring,
    basis: &[Polynomial],
    target: &Ring,
    candidate: &[Polynomial],
    watch: &Watch,
) -> Result<bool> {
    let moved =
        |ring: &Ring, polynomials: &[Polynomial]| polynomials.iter().map(|f| ring.reorder(f)).collect::<Vec<_>>();
    if !all_reduce_to_zero(source, basis, &moved(source, candidate), watch)? {
        return Ok(false);
    }
    // In dimension zero it is enough that both leave equally many standard monomials.
    let (old, new) = (Staircase::of_leads(source, basis, watch)?, Staircase::of_leads(target, candidate, watch)?);
    if old.is_finite() && new.is_finite() {
        return Ok(old.degree(watch)? == new.degree(watch)?);
    }
    Ok(all_reduce_to_zero(target, candidate, &moved(target, basis), watch)? && is_groebner(target, candidate, watch)?)
}

fn all_reduce_to_zero(ring: &Ring, basis: &[Polynomial], polynomials: &[Polynomial], watch: &Watch) -> Result<bool> {
    let normal_forms = NormalForms::default();
    let verdicts =
        watch.threads().map(polynomials.iter().collect(), |f| Ok(normal_forms.one(ring, basis, f, watch)?.is_zero()));
    verdicts.into_iter().try_fold(true, |all, verdict| Ok(all & verdict?))
}

/// Buchberger's criterion, for primitive polynomials none of whose leads divides another.
fn is_groebner(ring: &Ring, basis: &[Polynomial], watch: &Watch) -> Result<bool> {
    let degrees = Degrees::of(ring);
    with_packing(ring, |packing| {
        let (mut divisors, mut pairs) = (Divisors::new(Integers), Pairs::new(packing, &degrees, Goal::Basis, &[])?);
        for g in basis {
            let packed = PackedPolynomial::import(&Integers, packing, g)?;
            pairs.update(&divisors.leads, &packed.monomials[..packing.words()], 0)?;
            divisors.push(packing, packed);
        }
        let vanishes = |pair: &Pair| {
            let Source::Elements(f, g) = pair.source else { return Ok(true) };
            let mut division = Division::new(packing, UNLIMITED, watch);
            division.load_pair(&Integers, &divisors.elements[f as usize], &divisors.elements[g as usize], &pair.lcm)?;
            Ok(division
                .finish(&divisors, PackedPolynomial::default(), None)?
                .is_some_and(|packed| packed.coefficients.is_empty()))
        };
        let waiting: Vec<&Pair> = pairs.waiting().collect();
        for (index, batch) in waiting.chunks(BATCH).enumerate() {
            watch.report(format!("certifying, {} pairs left", waiting.len() - BATCH * index));
            if !watch
                .threads()
                .map(batch.to_vec(), vanishes)
                .into_iter()
                .try_fold(true, |all, verdict| Ok(all & verdict?))?
            {
                return Ok(false);
            }
        }
        Ok(true)
    })
}
