//! Chooses the algorithm for vectors, as `route` does for polynomials.

use super::buchberger::reach_within;
use super::dehomogenize::dehomogenize;
use super::f4::Problem;
use super::goal::Goal;
use super::reduce::UNLIMITED;
use super::route::{Request, SPARSE_DEGREE, Strategy};
use super::sugar::Degrees;
use crate::compact::TryVec;
use crate::poly::{Block, MonomialOrder, Polynomial, Ring, Rows, monomial};
use crate::{Result, Watch};

/// What the goal keeps of a run on these vectors, over a field. Each is [`Ring::primitive`].
pub(crate) fn reach(
    ring: &Ring,
    vectors: &[Polynomial],
    goal: Goal,
    strategy: Strategy,
    watch: &Watch,
) -> Result<Vec<Polynomial>> {
    ring.require_well_order()?;
    let request = Request { ring, eliminated: 0, watch };
    let is_exact = !is_modular(ring, watch) || strategy == Strategy::Buchberger;
    let degrees = Degrees::of(ring);
    let may_swell = goal == Goal::Basis
        && ring.order().grading().is_none()
        && !degrees.rows.is_some_and(Rows::has_parts)
        && !degrees.variables.is_empty()
        && !vectors.iter().all(|f| degrees.is_homogeneous(f));
    if is_exact || strategy == Strategy::Automatic {
        let is_final = is_exact && !may_swell || suits_buchberger(ring, vectors);
        let budget = if is_final { UNLIMITED } else { request.budget(vectors) };
        if let Some(results) = reach_within(ring, vectors, goal, budget, watch)? {
            return Ok(results);
        }
    }
    if may_swell {
        return through_forms(ring, &degrees, vectors, strategy, watch);
    }
    let vectors = vectors.iter().map(|f| ring.primitive(f)).try_vec()?;
    request.over_any_field(&Problem { goal, ..Problem::basis(ring, &vectors) })
}

/// Whether F4 may answer for vectors. A proof over QQ is left to exact arithmetic.
pub(crate) fn is_modular(ring: &Ring, watch: &Watch) -> bool {
    let request = Request { ring, eliminated: 0, watch };
    request.has_engine() && !request.needs_proof()
}

/// In an order that is not graded a direct run swells, so a GRevLex basis is homogenised first.
fn through_forms(
    ring: &Ring,
    degrees: &Degrees,
    vectors: &[Polynomial],
    strategy: Strategy,
    watch: &Watch,
) -> Result<Vec<Polynomial>> {
    let weights: Vec<i64> = degrees.variables.iter().map(|&degree| degree as i64).collect();
    let (count, rows) = (weights.len(), degrees.rows.expect("these are vectors").clone());
    let grevlex = MonomialOrder::new(count, vec![Block::GRevLex(weights.clone())])?;
    let source = ring.with_order(grevlex.on_vectors(rows, usize::MAX));
    let moved: Vec<Polynomial> = vectors.iter().map(|f| source.reorder(f)).collect();

    let wider = Ring::graded(ring.domain().clone(), ring.order().with_last_variable(), [weights, vec![1, 0]].concat());
    let form = |f: &Polynomial| {
        let top = f.monomials().map(|term| degrees.term(term)).max().unwrap_or(0);
        let padded = |(term, c): (&[u32], _)| {
            Ok(([&term[..count], &[monomial::exponent(top - degrees.term(term))?], &term[count..]].concat(), c))
        };
        Ok(wider.from_terms(f.terms().map(padded).try_vec()?))
    };
    let forms = reach(&source, &moved, Goal::Basis, strategy, watch)?.iter().map(form).try_vec()?;
    dehomogenize(ring, &reach(&wider, &forms, Goal::Basis, strategy, watch)?, watch)
}

/// Binomials and high degrees make matrices that are nearly empty.
fn suits_buchberger(ring: &Ring, vectors: &[Polynomial]) -> bool {
    vectors.iter().all(|f| f.len() <= 2)
        || vectors.iter().flat_map(Polynomial::monomials).any(|m| ring.plain_degree(m) > SPARSE_DEGREE)
}
