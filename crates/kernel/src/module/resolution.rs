//! Free resolutions: by Schreyer's method where that applies, and otherwise by taking the fewest generators of the
//! syzygies again and again.

use super::{BettiTable, GradedMatrix, GradedRing, Multidegree};
use crate::groebner::{Grading, is_modular};
use crate::ideal::Ideal;
use crate::number::Integer;
use crate::poly::{Block, MonomialOrder, Polynomial, Ring};
use crate::{Error, Result, Watch};

impl GradedMatrix {
    /// The maps d₁, d₂, … of a free resolution of the cokernel, or only the first `length` of them. None has a source
    /// of rank 0. The target is free, and is that of d₁ too. So the resolution is minimal if the matrix is homogeneous,
    /// over a field, and has no constant entry but 0.
    ///
    /// Over a ring with relations a resolution may have no end, and then it is an error to give no length.
    pub fn resolution_maps(&self, length: Option<usize>, watch: &Watch) -> Result<Vec<Self>> {
        if self.ring.relations().is_zero() && !self.is_positively_graded() {
            return self.resolve_homogenized(length, watch);
        }
        self.resolve_graded(length, watch)
    }

    fn resolve_graded(&self, length: Option<usize>, watch: &Watch) -> Result<Vec<Self>> {
        let has_units = self.plain().nonzero().any(Polynomial::is_constant);
        let Some(grading) = self.frame_grading(watch)?.filter(|_| !has_units) else {
            return self.iterated_syzygies(length, None, watch);
        };
        let Some((matrices, betti)) = self.span().minimal_maps(&grading, length.unwrap_or(usize::MAX), watch)? else {
            return self.iterated_syzygies(length, Some(&self.resolution_degrees(length, watch)?), watch);
        };
        let mut maps: Vec<Self> = Vec::new();
        for (matrix, numbers) in matrices.into_iter().zip(&betti[1..]) {
            let source = numbers.iter().flat_map(|(degree, &count)| vec![unweighed(degree); count]).collect();
            let target = maps.last().map_or(self.target_degrees(), Self::source_degrees).to_vec();
            maps.push(self.with(matrix).between(target, source));
        }
        Ok(maps)
    }

    /// The degrees of the [`resolution_maps`](Self::resolution_maps), for a matrix that makes them minimal.
    pub fn resolution_degrees(&self, length: Option<usize>, watch: &Watch) -> Result<BettiTable> {
        if let Some(grading) = self.frame_grading(watch)? {
            let mut table = BettiTable::default();
            for (place, numbers) in
                (0..).zip(self.span().betti_numbers(&grading, length.unwrap_or(usize::MAX), watch)?)
            {
                for (degree, count) in numbers {
                    table.add(place, unweighed(&degree), count);
                }
            }
            return Ok(table);
        }
        let maps = self.resolution_maps(length, watch)?;
        let degrees = std::iter::once(self.target_degrees()).chain(maps.iter().map(Self::source_degrees));
        Ok(BettiTable::of_degrees((0..).zip(degrees)))
    }

    /// The degrees for Schreyer's resolution; `None` where that does not apply, or would be no proof.
    fn frame_grading(&self, watch: &Watch) -> Result<Option<Grading>> {
        let applies = is_modular(self.ring.polynomials(), watch)
            && self.ring.relations().is_zero()
            && !self.plain().is_zero()
            && self.is_positively_graded();
        let Some(heft) = self.ring.heft().filter(|_| applies && !self.ring.degrees().is_empty()) else {
            return Ok(None);
        };
        self.ring.polynomials().require_well_order()?;
        let weighed = |degree: &Multidegree| {
            [degree.weight(heft)].iter().chain(degree.entries()).map(|entry| entry.to_i64().map(i128::from)).collect()
        };
        let variable = |degree: &Vec<i64>| weighed(&Multidegree(degree.iter().map(|&entry| entry.into()).collect()));
        let variables: Option<_> = self.ring.degrees().iter().map(variable).collect();
        let rows: Option<_> = self.target_degrees().iter().map(weighed).collect();
        Ok(variables.zip(rows).map(|(variables, rows)| Grading { variables, rows }))
    }

    /// With the Betti numbers, each step ends as soon as it has all its syzygies.
    fn iterated_syzygies(&self, length: Option<usize>, betti: Option<&BettiTable>, watch: &Watch) -> Result<Vec<Self>> {
        let is_over_field = self.ring.polynomials().domain().is_field();
        // The bound of Hilbert's syzygy theorem, which by Auslander and Buchsbaum holds for any that ends at all.
        let longest = (self.ring.degrees().len() + usize::from(!is_over_field)).max(1);
        let (mut maps, mut next) = (Vec::new(), self.fewest_columns(watch)?);
        let is_minimal = is_over_field && self.is_positively_graded();
        while next.columns() > 0 && length != Some(maps.len()) {
            if length.is_none() && maps.len() > longest {
                return Err(Error::invalid(ENDLESS));
            }
            watch.report(format!("resolution: step {}, of rank {}", maps.len() + 1, next.columns()));
            if length == Some(maps.len() + 1) && is_minimal {
                maps.push(next);
                break;
            }
            let mut syzygies = match betti {
                Some(betti) => next.counted_syzygies(betti.total(maps.len() as i64 + 2), watch)?,
                None => next.syzygies(watch)?,
            };
            if !is_minimal {
                let pruned = syzygies.pruned(watch)?;
                (next, syzygies) = (next.times(&pruned.generators, watch)?, pruned.relations);
            }
            maps.push(std::mem::replace(&mut next, syzygies));
        }
        Ok(maps)
    }

    /// With one more variable the matrix is homogeneous, and setting that variable to 1 keeps a resolution exact.
    fn resolve_homogenized(&self, length: Option<usize>, watch: &Watch) -> Result<Vec<Self>> {
        let (ring, count) = (self.ring.polynomials(), self.ring.degrees().len());
        ring.require_well_order()?;
        let mut weights = self.ring.heft().map_or(Ok(vec![1; count]), |heft| self.ring.variable_weights(heft))?;
        weights.push(1);
        let order = MonomialOrder::new(count + 1, vec![Block::GRevLex(weights.clone())])?;
        let wider = Ring::graded(ring.domain().clone(), order, weights.clone());
        let graded = GradedRing::new(Ideal::zero(&wider), weights.iter().map(|&weight| vec![weight]).collect(), 1);
        let places: Vec<_> = (0..count).map(Some).collect();
        let weigh = |degree: &Multidegree| vec![degree.weight(self.ring.heft().unwrap_or_default())].into();
        let shifts: Vec<Multidegree> = self.target_degrees().iter().map(weigh).collect();
        let basis = Self::new(&graded, self.plain().map(|f| wider.rename(f, &places))).onto(&shifts);
        let homogeneous = basis.basis(watch)?.homogenized(count, watch)?;

        let mut maps: Vec<Self> = Vec::new();
        for map in homogeneous.resolve_graded(length, watch)? {
            let at_one = map.plain().map(|f| ring.from_terms(f.terms().map(|(powers, c)| (&powers[..count], c))));
            maps.push(self.with(at_one).onto(maps.last().map_or(self.target_degrees(), Self::source_degrees)));
        }
        Ok(maps)
    }

    /// Each term times the power of a variable of degree 1 that brings it up to the degree of its column.
    fn homogenized(&self, variable: usize, watch: &Watch) -> Result<Self> {
        let raised = self.build((self.rows(), self.columns()), watch, |row, column| {
            let wanted = &self.source_degrees()[column] - &self.target_degrees()[row];
            let raise = |(powers, coefficient): (&[u32], _)| {
                let missing: Integer = (&wanted - &self.ring.monomial_degree(powers)).weight(&[1]);
                let mut powers = powers.to_vec();
                let missing = missing.to_i64().and_then(|missing| i32::try_from(missing).ok());
                powers[variable] = missing.ok_or(Error::ExponentOverflow)? as u32;
                Ok((powers, coefficient))
            };
            let terms = self.plain()[(row, column)].terms().map(raise).collect::<Result<Vec<_>>>()?;
            Ok(self.ring.polynomials().from_terms(terms))
        })?;
        Ok(raised.graded_like(self))
    }
}

/// A degree of Schreyer's frame, without the weight that it begins with.
fn unweighed(degree: &[i128]) -> Multidegree {
    Multidegree(degree[1..].iter().map(|&entry| entry.into()).collect())
}

const ENDLESS: &str =
    "over this ring the resolution may never end: say how much of it you want, as in LengthLimit => 4";
