//! Chooses the algorithm for vectors, as `route` does for polynomials.

use super::buchberger::reach_within;
use super::f4::Problem;
use super::goal::Goal;
use super::reduce::UNLIMITED;
use super::route::{Request, SPARSE_DEGREE, Strategy};
use crate::compact::TryVec;
use crate::poly::{Polynomial, Ring};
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
    let budget = match strategy {
        _ if !request.has_engine() || request.needs_proof() => UNLIMITED,
        Strategy::Buchberger => UNLIMITED,
        Strategy::Automatic if suits_buchberger(ring, vectors) => UNLIMITED,
        Strategy::Automatic => request.budget(vectors),
        _ => 0,
    };
    if budget > 0
        && let Some(results) = reach_within(ring, vectors, goal, budget, watch)?
    {
        return Ok(results);
    }
    let vectors = vectors.iter().map(|f| ring.primitive(f)).try_vec()?;
    request.over_any_field(&Problem { goal, ..Problem::basis(ring, &vectors) })
}

/// Binomials and high degrees make matrices that are nearly empty.
fn suits_buchberger(ring: &Ring, vectors: &[Polynomial]) -> bool {
    vectors.iter().all(|f| f.len() <= 2)
        || vectors.iter().flat_map(Polynomial::monomials).any(|m| ring.plain_degree(m) > SPARSE_DEGREE)
}
