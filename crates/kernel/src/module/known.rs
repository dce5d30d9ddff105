//! What a module remembers: the results that have been computed for it, and how it was made.

use std::sync::Mutex;

use super::prune::Pruned;
use super::{BettiTable, GradedMatrix, Subquotient};
use crate::once::Once;

/// The first maps of a free resolution.
#[derive(Clone, Debug)]
pub(crate) struct Resolved {
    pub maps: Vec<GradedMatrix>,
    pub is_complete: bool,
    pub is_proved: bool,
}

/// Shared by the clones of a module. Nothing here holds the module itself, which would then never be freed.
#[derive(Debug, Default)]
pub(crate) struct Known {
    /// Kept for the sake of the basis that this matrix keeps.
    pub(super) columns: Once<GradedMatrix>,
    pub(super) presentation: Once<GradedMatrix>,
    pub(super) pruned: Once<Pruned>,
    pub(super) without_units: Once<Pruned>,
    pub betti: Once<BettiTable>,
    pub resolved: Mutex<Option<Resolved>>,
}

/// How a module was made, where some maps depend on that.
#[derive(Debug)]
pub(super) enum Origin {
    Sum(Vec<Subquotient>),
    /// By pruning this module, in which these are the generators.
    Pruned(Subquotient, GradedMatrix),
    /// Its elements are maps from the first module to the second.
    Hom(Subquotient, Subquotient),
    /// A free module in Schreyer's order: a term is compared as if times the monomial of its generator.
    Schreyer(Vec<Vec<u32>>),
}

/// A loop that makes each module from the last would otherwise keep them all, and drop them by a deep recursion.
const DEEPEST_ORIGIN: usize = 32;

impl Origin {
    /// The same without too long a past, and its depth.
    pub fn shortened(mut self) -> (Self, usize) {
        let modules = match &mut self {
            Self::Sum(summands) => summands.iter_mut().collect(),
            Self::Pruned(module, _) => vec![module],
            Self::Hom(source, target) => vec![source, target],
            Self::Schreyer(_) => Vec::new(),
        };
        let mut deepest = 0;
        for module in modules {
            if module.depth_of_origin() >= DEEPEST_ORIGIN {
                *module = module.without_origin();
            }
            deepest = deepest.max(module.depth_of_origin());
        }
        (self, deepest + 1)
    }
}
