//! The gcd over one field of images: Euclid in x, dense interpolation in y, and Zippel's for the rest.

use super::bivariate::Bivariate;
use super::zippel::Zippel;
use crate::compact::TryVec;
use crate::factor::dense::{Dense, Univariate, trimmed};
use crate::field::Field;
use crate::poly::{Polynomial, Ring};
use crate::{Result, bytes};

pub(super) struct Plan {
    /// Has the Lex order, with the main variable x first.
    pub ring: Ring,
    /// The two polynomials, and the gcd of their leading coefficients in x, by which monic images are scaled.
    pub inputs: [Polynomial; 3],
    /// The degree of the gcd in x.
    pub degree: usize,
    /// The degrees of the result in the other variables, at most.
    pub bounds: Vec<usize>,
    /// Whether the result is the first polynomial over its monic gcd with the second.
    pub of_cofactor: bool,
}

impl Plan {
    fn image<F: Field>(&self, ring: Univariate<F>, inputs: &[Dense<F>]) -> Result<Option<Dense<F>>> {
        let common = ring.gcd(&inputs[0], &inputs[1])?;
        Ok(match inputs[2].first().filter(|_| common.len() == self.degree + 1) {
            Some(_) if self.of_cofactor => Some(ring.div(&inputs[0], &common)?),
            lead => lead.map(|lead| ring.scale(&common, lead)),
        })
    }
}

impl<F: Field> Zippel<'_, F> {
    /// For each variable, the degree of the gcd when the others take random values that keep a leading coefficient.
    pub(super) fn gcd_degrees(&mut self, pair: &[Polynomial; 2], degrees: &[Vec<u32>; 2]) -> Result<Option<Vec<u32>>> {
        let point = self.random_units(degrees[0].len());
        let [f, g] = pair.each_ref().map(|f| self.read(f));
        let values = [self.monomial_values(&f, 0, &point)?, self.monomial_values(&g, 0, &point)?];
        let bound = |variable: usize| {
            if degrees[0][variable] == 0 {
                return Ok(Some(0));
            }
            let images = [self.collect(&f, &values[0], variable), self.collect(&g, &values[1], variable)];
            let is_faithful =
                images.iter().zip(degrees).all(|(image, degrees)| image.len() > degrees[variable] as usize);
            is_faithful.then(|| Ok(self.ring.gcd(&images[0], &images[1])?.len() as u32 - 1)).transpose()
        };
        (0..point.len()).map(bound).collect()
    }

    /// What the plan asks for. With a `skeleton`, only the coefficients of its monomials are sought.
    pub(super) fn gcd_image(&mut self, plan: &Plan, skeleton: Option<&Polynomial>) -> Result<Option<Polynomial>> {
        let ring = self.ring;
        if let Some(skeleton) = skeleton {
            let inputs = plan.inputs.each_ref().map(|f| self.read(f));
            let found = self.extend(&inputs, &[self.read(skeleton)], &mut |inputs, _| {
                let inputs: Vec<Dense<F>> = inputs.iter().map(|f| f.first().cloned().unwrap_or_default()).collect();
                Ok(plan.image(ring, &inputs)?.map(|image| vec![vec![image]]))
            })?;
            return Ok(found.map(|found| self.write(&found[0], &plan.ring)));
        }
        let point = self.random_units(plan.ring.variables());
        let levels = self.specialisations(&plan.inputs, &point)?;
        let start = levels[0].iter().map(|f| self.dense(f)).try_vec()?;
        let Some(image) = plan.image(ring, &start)? else { return Ok(None) };
        let mut known = vec![self.sparse(&image)];
        for (inputs, &bound) in levels.iter().zip(&plan.bounds).skip(1) {
            let (nodes, basis) = self.interpolation_nodes(bound + 1)?;
            let mut powers: Vec<Dense<F>> = vec![Vec::new(); nodes.len()];
            let mut images = |inputs: &[Bivariate<F>], _: &[Dense<F>]| {
                let (height, mut values) = (inputs.iter().map(Vec::len).max().unwrap_or(0), Vec::new());
                for (node, powers) in nodes.iter().zip(&mut powers) {
                    if powers.len() < height {
                        *powers = ring.powers(node, height);
                    }
                    let at_node: Vec<Dense<F>> = inputs.iter().map(|f| ring.combine(powers, f)).collect();
                    let Some(image) = plan.image(ring, &at_node)? else { return Ok(None) };
                    values.push(image);
                }
                Ok(Some(vec![trimmed(basis.iter().map(|weights| ring.combine(weights, &values)).collect())]))
            };
            let Some(extended) = self.extend(inputs, &known, &mut images)? else { return Ok(None) };
            known = extended;
        }
        Ok(Some(self.write(&known[0], &plan.ring)))
    }

    /// Distinct random nodes, and for each power of y the weights that give its coefficient from the values there.
    pub(super) fn interpolation_nodes(&mut self, count: usize) -> Result<(Dense<F>, Bivariate<F>)> {
        self.ring.watch.afford(bytes::NUMBER * count as f64 * count as f64, "a dense polynomial of this degree")?;
        let mut nodes = Vec::new();
        while nodes.len() < count {
            let node = self.ring.base.random(self.random, self.bits);
            if !nodes.contains(&node) {
                nodes.push(node);
            }
        }
        let vanishing = self.ring.with_roots(&nodes);
        let basis =
            nodes.iter().map(|node| self.ring.watch.check().and_then(|()| self.ring.lagrange(&vanishing, node)));
        let weights = self.ring.transposed(&basis.try_vec()?);
        Ok((nodes, weights))
    }
}
