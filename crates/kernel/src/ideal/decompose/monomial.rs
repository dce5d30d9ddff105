//! Decomposing monomial ideals: each generator in turn splits the irreducible components that lack it.

use rustc_hash::FxHashMap;

use super::component::Component;
use crate::compact::{Reorder, TryVec};
use crate::ideal::Ideal;
use crate::poly::{Ring, Staircase, monomial};
use crate::{Result, Watch, bytes};

/// The exponent of a variable that has no power in an irreducible ideal.
const ABSENT: u32 = u32::MAX;

/// Each irreducible component as the exponents of its generators.
pub(super) fn irreducible(staircase: &Staircase, watch: &Watch) -> Result<Vec<Vec<u32>>> {
    let mut parts = vec![vec![ABSENT; staircase.variables()]];
    for generator in staircase.corners() {
        let holds = |part: &Vec<u32>| part.iter().zip(generator).any(|(least, exponent)| least <= exponent);
        let (mut kept, lacking): (Vec<_>, Vec<_>) = parts.into_iter().partition(holds);
        let holding = kept.len();
        for (variable, &exponent) in generator.iter().enumerate().filter(|(_, exponent)| **exponent > 0) {
            let mut refined = lacking.clone();
            refined.iter_mut().for_each(|part| part[variable] = exponent);
            // A new part can only contain one that has the same power of this variable.
            let rivals: Vec<Vec<u32>> =
                kept[..holding].iter().filter(|part| part[variable] == exponent).cloned().collect();
            for (index, part) in refined.iter().enumerate() {
                watch.check()?;
                let others = refined[..index].iter().chain(&refined[index + 1..]);
                if !rivals.iter().chain(others).any(|other| monomial::divides(part, other)) {
                    kept.push(part.clone());
                }
            }
        }
        watch.afford(kept.len() as f64 * bytes::POLYNOMIAL * generator.len() as f64, "the list of components")?;
        parts = kept;
    }
    Ok(parts)
}

fn staircase(part: &[u32], watch: &Watch) -> Result<Staircase> {
    let power = |variable: usize| (0..part.len()).map(|i| if i == variable { part[i] } else { 0 }).collect();
    Staircase::new(part.len(), (0..part.len()).filter(|&variable| part[variable] != ABSENT).map(power).collect(), watch)
}

pub(super) fn ideal(ring: &Ring, part: &[u32], watch: &Watch) -> Result<Ideal> {
    Ok(Ideal::from_staircase(ring, &staircase(part, watch)?))
}

/// The irreducible components, intersected where they have the same radical.
pub(super) fn components(ring: &Ring, whole: &Staircase, watch: &Watch) -> Result<Vec<Component>> {
    let mut by_prime: FxHashMap<Vec<u32>, Staircase> = FxHashMap::default();
    for part in irreducible(whole, watch)? {
        let prime: Vec<u32> = part.iter().map(|&exponent| if exponent == ABSENT { ABSENT } else { 1 }).collect();
        let part = staircase(&part, watch)?;
        let meet = by_prime.get(&prime).map(|known| known.intersect(&part, watch)).transpose()?;
        by_prime.insert(prime, meet.unwrap_or(part));
    }
    let mut by_prime = Vec::from_iter(by_prime);
    by_prime.order_by(|a, b| a.0.cmp(&b.0));
    let component = |(prime, primary): &(Vec<u32>, Staircase)| {
        Ok(Component { primary: Ideal::from_staircase(ring, primary), prime: ideal(ring, prime, watch)? })
    };
    by_prime.iter().map(component).try_vec()
}
