//! Elimination: in an order where the unwanted variables come first, a basis of I contains one of I ∩ k[the rest].

use super::Ideal;
use crate::factor::fields;
use crate::field::Domain;
use crate::poly::{Block, MonomialOrder, Polynomial, Renumbering, Ring};
use crate::{Result, Watch};

/// GRevLex with the given degrees where they are fit for it, so that homogeneous input stays homogeneous.
pub(super) fn graded_order(degrees: &[i64]) -> MonomialOrder {
    MonomialOrder::new(degrees.len(), vec![Block::GRevLex(degrees.to_vec())])
        .unwrap_or_else(|_| MonomialOrder::grevlex(degrees.len()))
}

/// A ring with new variables in front of those of a base ring, in an order that eliminates them.
pub(super) struct Adjoined {
    pub ring: Ring,
    base: Ring,
    count: usize,
}

impl Adjoined {
    /// One new variable for each degree.
    pub fn new(base: &Ring, degrees: &[i64]) -> Self {
        let kept = if base.order().grading().is_some() { base.order().clone() } else { graded_order(base.degrees()) };
        let ring =
            Ring::graded(base.domain().clone(), graded_order(degrees).then(&kept), [degrees, base.degrees()].concat());
        Self { ring, base: base.clone(), count: degrees.len() }
    }

    pub fn embed(&self, f: &Polynomial) -> Polynomial {
        self.ring.rename(f, &(self.count..self.ring.variables()).map(Some).collect::<Vec<_>>())
    }

    /// 1 − t·f for the first new variable t, which makes t the inverse of f.
    pub fn inverse_relation(&self, f: &Polynomial, watch: &Watch) -> Result<Polynomial> {
        Ok(self.ring.sub(&self.ring.one(), &self.ring.mul(&self.ring.variable(0), f, watch)?))
    }

    /// The elements of the base ring in the ideal of these generators.
    pub fn contract(&self, generators: Vec<Polynomial>, watch: &Watch) -> Result<Ideal> {
        let places: Vec<_> = (0..self.ring.variables()).map(|variable| variable.checked_sub(self.count)).collect();
        let free = fields::eliminants(&self.ring, &generators, self.count, watch)?;
        let free = free.iter().map(|f| self.base.rename(f, &places)).collect();
        let is_same_order = self.base.order().grading().is_some();
        Ok(if is_same_order { Ideal::from_reduced_basis(&self.base, free) } else { Ideal::new(&self.base, free) })
    }
}

impl Ideal {
    /// The elements in which none of these variables occurs, as an ideal of the same ring.
    pub fn eliminate(&self, variables: &[usize], watch: &Watch) -> Result<Self> {
        let ring = self.ring();
        ring.require_well_order()?;
        let is_free = |f: &Polynomial| variables.iter().all(|&variable| f.degree_in(variable) == 0);
        if self.generators().iter().all(is_free) {
            return Ok(if self.is_zero() { Self::zero(ring) } else { self.clone() });
        }
        // A basis in any order will do if the variables occur in the leading term wherever they occur.
        let leads_tell = |f: &Polynomial| is_free(f) || variables.iter().any(|&variable| f.monomial(0)[variable] > 0);
        if let Some(basis) = self.known_basis().filter(|basis| basis.iter().all(leads_tell)) {
            return Ok(Self::from_reduced_basis(ring, basis.iter().filter(|f| is_free(f)).cloned().collect()));
        }
        let (gone, kept): (Vec<usize>, Vec<usize>) = (0..ring.variables()).partition(|v| variables.contains(v));
        let degrees = |variables: &[usize]| variables.iter().map(|&v| ring.degrees()[v]).collect::<Vec<_>>();
        let subring = Ring::graded(ring.domain().clone(), graded_order(&degrees(&kept)), degrees(&kept));
        let whole = Adjoined::new(&subring, &degrees(&gone));
        let places = Renumbering::new(ring, &[&gone[..], &kept].concat()).inward;
        let generators = self.generators().iter().map(|f| whole.ring.rename(f, &places));
        let eliminated = whole.contract(generators.collect(), watch)?;
        let back: Vec<_> = kept.into_iter().map(Some).collect();
        let basis = eliminated.generators().iter().map(|f| ring.rename(f, &back)).collect();
        let is_same_order =
            *ring.order() == graded_order(ring.degrees()) && ring.order().grading() == Some(ring.degrees());
        Ok(if is_same_order { Self::from_reduced_basis(ring, basis) } else { Self::new(ring, basis) })
    }

    /// The generator of the polynomials in one variable that the ideal holds; zero if there are none.
    pub fn eliminant(&self, variable: usize, watch: &Watch) -> Result<Polynomial> {
        self.ring().require_field()?;
        let others: Vec<usize> = (0..self.ring().variables()).filter(|&other| other != variable).collect();
        Ok(self.eliminate(&others, watch)?.basis(watch)?.first().cloned().unwrap_or_default())
    }

    /// The polynomials of `source` that land in this ideal when their variables are replaced by the images.
    pub fn preimage(&self, source: &Ring, images: &[Polynomial], watch: &Watch) -> Result<Self> {
        let fractions: Vec<_> = images.iter().map(|f| (f.clone(), self.ring().one())).collect();
        self.preimage_under_fractions(source, &fractions, watch)
    }

    /// The same for images given as numerator and denominator, away from the zeros of the denominators:
    /// the graph of the map is cut out by qᵢ·xᵢ − pᵢ and 1 − y·∏qᵢ.
    pub fn preimage_under_fractions(
        &self,
        source: &Ring,
        images: &[(Polynomial, Polynomial)],
        watch: &Watch,
    ) -> Result<Self> {
        let target = self.ring();
        source.require_well_order().and(target.require_well_order())?;
        let mut poles: Vec<&Polynomial> = Vec::new();
        for (_, denominator) in images {
            if !denominator.is_zero() && !target.is_unit(denominator) && !poles.contains(&denominator) {
                poles.push(denominator);
            }
        }
        let is_integral = [source, target].iter().all(|ring| *ring.domain() == Domain::Integers);
        if is_integral && self.is_zero() && images.iter().all(|(_, denominator)| denominator.is_one()) {
            // By Gauss's lemma, a principal kernel over QQ has the same primitive generator over ZZ.
            let [from, to] = [source, target].map(|ring| ring.with_domain(Domain::Rationals));
            if let basis @ ([] | [_]) = Self::zero(&to).preimage_under_fractions(&from, images, watch)?.basis(watch)? {
                return Ok(Self::from_reduced_basis(source, basis.to_vec()));
            }
        }
        let inverses = usize::from(!poles.is_empty());
        // With the degrees of their images, the source's variables make the graph of a graded map homogeneous.
        let is_graded = poles.is_empty()
            && self.is_positively_graded()
            && images.iter().all(|(f, _)| target.is_homogeneous(f) && !f.is_constant());
        let degrees = images.iter().map(|(f, _)| i64::try_from(target.degree(f)?).ok()).collect::<Option<Vec<_>>>();
        let regraded = match degrees.filter(|_| is_graded) {
            Some(degrees) => Ring::graded(source.domain().clone(), graded_order(&degrees), degrees),
            None => source.clone(),
        };
        let whole = Adjoined::new(&regraded, &[&vec![1; inverses], target.degrees()].concat());
        let (ring, places) = (&whole.ring, (inverses..inverses + target.variables()).map(Some).collect::<Vec<_>>());
        let mut graph: Vec<_> = self.generators().iter().map(|f| ring.rename(f, &places)).collect();
        for (variable, (numerator, denominator)) in images.iter().enumerate() {
            let scaled =
                ring.mul(&whole.embed(&regraded.variable(variable)), &ring.rename(denominator, &places), watch)?;
            graph.push(ring.sub(&scaled, &ring.rename(numerator, &places)));
        }
        if !poles.is_empty() {
            graph.push(whole.inverse_relation(&ring.rename(&target.product(poles, watch)?, &places), watch)?);
        }
        Ok(whole.contract(graph, watch)?.reordered(source))
    }

    /// The same ideal in a ring that differs only in order or grading.
    pub fn reordered(&self, ring: &Ring) -> Self {
        match ring {
            _ if ring == self.ring() => self.clone(),
            _ => Self::new(ring, self.generators().iter().map(|f| ring.reorder(f)).collect()),
        }
    }
}
