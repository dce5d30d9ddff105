//! What a run of Buchberger's algorithm or of F4 is for. One loop serves every goal, and differs only in the order of
//! its work, in what it keeps, and in when it stops.
//!
//! To find syzygies, each column fᵢ of a matrix enters as the vector (fᵢ, eᵢ), with eᵢ in the [ledger](Part::Ledger).
//! Every vector of the run then carries the combination of the columns that it is, and one that leads in the ledger is
//! a syzygy. By Schreyer's theorem, all have appeared once no pair is left in the body.
//!
//! To divide t by the columns, the vector (−t, 0) enters under a [marker](Part::Marker) of its own. When its body has
//! been reduced away, its ledger holds the cofactors.
//!
//! Each degree is worked in [stages](Stage). What survives reduction in one stage is no combination of all that came
//! before, so for homogeneous input the generators and syzygies that are kept are minimal.

use super::sugar::Degrees;
use crate::poly::{Part, Polynomial};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Goal {
    /// The reduced basis.
    #[default]
    Basis,
    /// Few vectors that generate the module together with the first so many inputs, the relations of a quotient ring.
    Generators { relations: usize },
    /// Few generators of the vectors whose body is zero, if there are known to be at most so many.
    Syzygies { relations: usize, most: usize },
    /// The marked inputs, reduced.
    Cofactors { relations: usize },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Stage {
    /// Pairs and relations that lead in the ledger.
    Ledger,
    /// The other pairs and relations.
    Pairs,
    Columns,
    Dividends,
}

/// What becomes of a new element.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Fate {
    Dropped,
    Reducer,
    /// A reducer, and part of the answer.
    Result,
}

impl Goal {
    /// The stage of a pair, or of the input with this number, that leads in this part.
    pub(super) fn stage(self, input: Option<usize>, part: Part) -> Stage {
        let (Self::Generators { relations } | Self::Syzygies { relations, .. } | Self::Cofactors { relations }) = self
        else {
            return Stage::Pairs;
        };
        match part {
            Part::Marker => Stage::Dividends,
            _ if input.is_some_and(|input| input >= relations) => Stage::Columns,
            Part::Body => Stage::Pairs,
            Part::Ledger => Stage::Ledger,
        }
    }

    /// Whether so many results are all that there can be.
    pub(super) fn is_met_by(self, results: usize) -> bool {
        matches!(self, Self::Syzygies { most, .. } if results >= most)
    }

    /// Whether the run must go on while work of this stage waits.
    pub(super) fn waits_for(self, stage: Stage) -> bool {
        match self {
            Self::Basis => true,
            Self::Generators { .. } => stage == Stage::Columns,
            Self::Syzygies { .. } => stage != Stage::Ledger,
            Self::Cofactors { .. } => stage == Stage::Dividends,
        }
    }

    /// Whether the tails of the results are reduced in the end. Generators that are not homogeneous might then
    /// generate less.
    pub(super) fn reduces_tails(self, degrees: &Degrees, inputs: &[Polynomial]) -> bool {
        self == Self::Basis || inputs.iter().all(|f| degrees.is_homogeneous(f))
    }

    /// The fate of an element that arose in this stage, and leads in this part.
    pub(super) fn fate(self, stage: Stage, part: Part) -> Fate {
        let is_syzygy = part == Part::Ledger && stage != Stage::Ledger;
        match self {
            Self::Generators { .. } if stage == Stage::Columns => Fate::Result,
            Self::Syzygies { .. } if is_syzygy => Fate::Result,
            Self::Cofactors { .. } if is_syzygy => Fate::Dropped,
            Self::Cofactors { .. } if stage == Stage::Dividends => Fate::Result,
            _ => Fate::Reducer,
        }
    }
}
