//! Preimages under maps that change the coefficients. Both rings are seen as algebras over their prime field.

use super::Ideal;
use crate::compact::TryVec;
use crate::factor::fields::{flatten, unflatten};
use crate::factor::{FractionField, factor};
use crate::field::Domain;
use crate::poly::{MonomialOrder, Polynomial, Renumbering, Ring};
use crate::{Error, Result, Watch};

impl Ideal {
    /// As [`preimage`](Self::preimage), from a ring with any coefficients that map into ours. There is an image for
    /// each generator, as in a [`Homomorphism`](super::Homomorphism).
    pub fn preimage_of_generators(&self, source: &Ring, images: &[Polynomial], watch: &Watch) -> Result<Self> {
        let (from, to) = (source.domain(), self.ring().domain());
        if !to.is_field() || from.is_field() && from.characteristic() != to.characteristic() {
            return Err(Error::invalid("the coefficients of the source have no map to those of the target"));
        }
        let mut rings = vec![source.clone()];
        while let Some((flat, _)) = flatten(&rings[rings.len() - 1], &[])? {
            rings.push(flat);
        }
        let mut preimage =
            self.preimage(&Ring::new(to.clone(), MonomialOrder::grevlex(images.len())), images, watch)?;
        while let Some(below) = preimage.over_field_below(watch)? {
            preimage = below;
        }
        if *from == Domain::Integers {
            return preimage.over_integers(source, watch);
        }
        let extend = |f: &Polynomial| {
            rings.iter().rev().skip(1).try_fold(rings[rings.len() - 1].reorder(f), |f, ring| unflatten(ring, &f))
        };
        let extended = Self::new(source, preimage.generators().iter().map(extend).try_vec()?);
        Ok(Self::from_reduced_basis(source, extended.basis(watch)?.to_vec()))
    }

    /// If the coefficients were made from another field, the elements that have their coefficients in that.
    fn over_field_below(&self, watch: &Watch) -> Result<Option<Self>> {
        let (count, basis) = (self.ring().variables(), self.basis(watch)?);
        let Some((flat, generators)) = flatten(self.ring(), basis)? else { return Ok(None) };
        let (mut ideal, parameters) = (Self::new(&flat, generators.clone()), Vec::from_iter(count..flat.variables()));
        // Clearing denominators has added whatever lies where they vanish. They lead the elements of the basis.
        if self.ring().domain().downcast::<FractionField>().is_some() {
            let only_parameters = Vec::from_iter((0..flat.variables()).map(|place| (place >= count).then_some(place)));
            let mut poles = Vec::new();
            for f in &generators[..basis.len()] {
                let denominator = flat.rename(&flat.leading_term_in_first(f, count), &only_parameters);
                for (pole, _) in factor(&flat, &denominator, watch)?.factors {
                    if !poles.contains(&pole) {
                        ideal = ideal.saturate_by(&pole, watch)?;
                        poles.push(pole);
                    }
                }
            }
        }
        let below = self.ring().with_domain(flat.domain().clone());
        let own = Renumbering::new(&flat, &Vec::from_iter(0..count)).inward;
        let eliminated = ideal.eliminate(&parameters, watch)?;
        Ok(Some(Self::new(&below, eliminated.generators().iter().map(|f| below.rename(f, &own)).collect())))
    }
}
