//! Modules as values.

use gbs_kernel::module::{Multidegree, Subquotient};

use super::{Ideal, Matrix, Named};
use crate::base::Result;
use crate::host::check_length;
use crate::value::Ring;

pub(crate) type Module = Named<Subquotient>;

impl Module {
    pub(crate) fn free(ring: &Ring, degrees: Vec<Multidegree>) -> Module {
        ring.naming(Subquotient::free(ring.graded(), degrees))
    }

    pub(crate) fn of_rank(ring: &Ring, rank: usize) -> Result<Module> {
        check_length(rank.saturating_mul(ring.degree_length() + 1))?;
        Ok(Module::free(ring, vec![ring.graded().zero_degree(); rank]))
    }

    pub(crate) fn of_ideal(ideal: &Ideal) -> Module {
        let row = ideal.row();
        row.with(row.target().generated_by(&row))
    }

    /// The module with a change, such as that of ring, made to its generators and relations.
    pub(crate) fn map(&self, mut change: impl FnMut(&Matrix) -> Result<Matrix>) -> Result<Module> {
        let mut ring = self.ring.clone();
        let value = self.value.map(|matrix| {
            let changed = change(&self.with(matrix.clone()))?;
            ring = changed.ring;
            Ok::<_, crate::base::Error>(changed.value)
        })?;
        Ok(ring.naming(value))
    }

    pub(crate) fn promote(&self, ring: &Ring) -> Result<Module> {
        if self.ring == *ring { Ok(self.clone()) } else { self.map(|matrix| matrix.promote(ring)) }
    }

    /// The two modules over their common ring.
    pub(crate) fn beside(&self, other: &Module) -> Result<(Module, Module)> {
        let ring = Ring::common(&self.ring, &other.ring)?;
        Ok((self.promote(&ring)?, other.promote(&ring)?))
    }
}

/// The matrix as a map of degree 0 between free modules of the right ranks.
pub(crate) fn between(matrix: Matrix, target: &Module, source: &Module) -> Result<Matrix> {
    let ring = Ring::common(matrix.ring(), target.ring())?;
    let (matrix, target) = (matrix.promote(&ring)?, target.promote(&ring)?);
    Ok(ring.naming(match source.promote(&ring) {
        Ok(source) => matrix.between(target.degrees().to_vec(), source.degrees().to_vec()),
        // A source over another ring gives only its rank.
        Err(_) => matrix.onto(target.degrees()),
    }))
}
