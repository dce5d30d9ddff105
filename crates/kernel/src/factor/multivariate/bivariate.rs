//! Dense polynomials in x and y, held as one *layer* in x for each power of y, and Hensel's lemma in y.

use crate::compact::TryVec;
use crate::factor::dense::{Dense, Univariate, trimmed};
use crate::field::{Arithmetic, Field};
use crate::{Result, bytes};

pub(super) type Bivariate<F> = Vec<Dense<F>>;

impl<F: Field> Univariate<'_, F> {
    /// Exchanges x and y.
    pub(super) fn transposed(&self, f: &[Dense<F>]) -> Bivariate<F> {
        (0..f.iter().map(Vec::len).max().unwrap_or(0)).map(|power| self.column(f, power)).collect()
    }

    /// The coefficient of a power of x, as a polynomial in y.
    pub(super) fn column(&self, f: &[Dense<F>], power: usize) -> Dense<F> {
        trimmed(f.iter().map(|layer| layer.get(power).cloned().unwrap_or_default()).collect())
    }

    /// f(x, y + offset).
    pub(super) fn shifted(&self, f: &[Dense<F>], offset: &F::Element) -> Result<Bivariate<F>> {
        // Layer k is Σ binomial(m, k)·offset^(m − k)·f_m over m ≥ k, and Pascal's rule gives each set of weights.
        let mut weights = self.powers(offset, f.len());
        let layer = |k: usize| {
            self.watch.check()?;
            let layer = self.combine(&weights, &f[k..]);
            weights.pop();
            (1..weights.len())
                .for_each(|m| weights[m] = self.base.add(&weights[m], &self.base.mul(&weights[m - 1], offset)));
            Ok(layer)
        };
        (0..f.len()).map(layer).collect()
    }

    /// The product modulo y^`precision`, through one product in x if that is quicker than term by term.
    pub(super) fn mul_series(&self, f: &[Dense<F>], g: &[Dense<F>], precision: usize) -> Result<Bivariate<F>> {
        self.watch.check()?;
        if self.base.newton_threshold() == usize::MAX {
            let pairs = |k: usize| (0..f.len().min(k + 1)).filter_map(move |m| Some((&f[m][..], &g.get(k - m)?[..])));
            let layers = (0..precision).map(|k| self.watch.check().map(|()| self.sum_of_products(pairs(k))));
            return Ok(trimmed(layers.try_vec()?));
        }
        let width = |f: &[Dense<F>]| f.iter().map(Vec::len).max().unwrap_or(0).max(1);
        let stride = width(f) + width(g) - 1;
        let flat = |f: &[Dense<F>]| {
            let mut flat = vec![F::Element::default(); f.len() * stride];
            flat.chunks_mut(stride).zip(f).for_each(|(slot, layer)| slot[..layer.len()].clone_from_slice(layer));
            trimmed(flat)
        };
        let product = self.mul_truncated(&flat(f), &flat(g), precision * stride);
        Ok(product.chunks(stride).map(|layer| trimmed(layer.to_vec())).collect())
    }

    /// Factors `f` modulo y^`precision`, one power of y at a time. Each factor starts from its seed at y = 0 and has
    /// the given leading coefficient in x; those multiply to the one of `f`. With `stop_early`, the work ends once
    /// the degrees in y add up, which is right if the factors are polynomials. `None` if the seeds are not coprime.
    pub(super) fn hensel_factors(
        &self,
        f: &[Dense<F>],
        seeds: &[Dense<F>],
        leads: &[Dense<F>],
        precision: usize,
        stop_early: bool,
    ) -> Result<Option<Vec<Bivariate<F>>>> {
        self.watch
            .afford(bytes::NUMBER * (precision * seeds.len()) as f64 * f[0].len() as f64, "factoring in this degree")?;
        let mut weights = Vec::new();
        for seed in seeds {
            let Some(weight) = self.inverse_mod(&self.div(&f[0], seed)?, seed)? else { return Ok(None) };
            weights.push(weight);
        }
        let mut factors: Vec<Bivariate<F>> = seeds.iter().map(|seed| vec![seed.clone()]).collect();
        let mut degrees: Vec<usize> = leads.iter().map(|lead| lead.len() - 1).collect();
        // `prefixes[i]` is the product of the factors up to and including the i-th.
        let mut prefixes = vec![vec![seeds[0].clone()]];
        (1..seeds.len()).for_each(|i| prefixes.push(vec![self.mul(&prefixes[i - 1][0], &seeds[i])]));
        for k in 1..precision {
            if stop_early && degrees.iter().sum::<usize>() + 1 >= f.len() && degrees.iter().all(|&degree| degree < k) {
                break;
            }
            self.watch.check()?;
            let middle =
                |i: usize| self.sum_of_products((1..k).map(|m| (&prefixes[i - 1][m][..], &factors[i][k - m][..])));
            let middles: Vec<Dense<F>> = (1..seeds.len()).map(middle).collect();
            let new_layers = |layers: &[Dense<F>]| {
                let mut products = vec![layers[0].clone()];
                for i in 1..seeds.len() {
                    let ends = [(&products[i - 1][..], &seeds[i][..]), (&prefixes[i - 1][0][..], &layers[i][..])];
                    products.push(self.add(&middles[i - 1], &self.sum_of_products(ends)));
                }
                products
            };
            let mut layers: Vec<Dense<F>> =
                seeds.iter().zip(leads).map(|(seed, lead)| top::<F>(seed, lead.get(k))).collect();
            let error = self.sub(f.get(k).map_or(&[], Vec::as_slice), &new_layers(&layers)[seeds.len() - 1]);
            for ((layer, seed), weight) in layers.iter_mut().zip(seeds).zip(&weights) {
                *layer = self.add(layer, &self.rem(&self.mul(&self.rem(&error, seed)?, weight), seed)?);
            }
            new_layers(&layers).into_iter().zip(&mut prefixes).for_each(|(layer, prefix)| prefix.push(layer));
            for ((layer, factor), degree) in layers.into_iter().zip(&mut factors).zip(&mut degrees) {
                *degree = if layer.is_empty() { *degree } else { k.max(*degree) };
                factor.push(layer);
            }
        }
        Ok(Some(factors.into_iter().map(trimmed).collect()))
    }
}

/// The term with this coefficient in the degree of `seed`.
fn top<R: Arithmetic>(seed: &[R::Element], coefficient: Option<&R::Element>) -> Dense<R> {
    let mut layer = vec![R::Element::default(); seed.len() - 1];
    layer.extend(coefficient.cloned());
    trimmed(layer)
}
