//! Exterior and symmetric powers, Fitting ideals, and the maps of the Koszul complex.

use rustc_hash::FxHashMap;

use super::degree::tensor_degrees;
use super::matrix::afford;
use super::{GradedMatrix, GradedRing, ModuleMap, Multidegree, Subquotient};
use crate::poly::{Matrix, Polynomial, binomial, subsets};
use crate::{Error, Result, Watch, bytes};

/// The basis of an exterior or a symmetric power of a free module: products of generators, each as a list of their
/// numbers, descending.
struct Products {
    lists: Vec<Vec<usize>>,
    alternate: bool,
}

impl Products {
    fn exterior(count: usize, size: usize, watch: &Watch) -> Result<Self> {
        Ok(Self { lists: subsets(count, size, watch)?, alternate: true })
    }

    /// In the order of Lex, descending.
    fn symmetric(count: usize, size: usize, watch: &Watch) -> Result<Self> {
        let bars = count.saturating_sub(1);
        let number = binomial(&bars.saturating_add(size).into(), size.min(bars)).to_f64();
        watch.afford(number * (bytes::LIST + bytes::WORD * size as f64), "the symmetric power")?;
        let (mut lists, mut list) = (Vec::new(), vec![0; size]);
        if count == 0 && size > 0 {
            return Ok(Self { lists, alternate: false });
        }
        loop {
            watch.check()?;
            lists.push(list.clone());
            let Some(raised) = list.iter().position(|&factor| factor + 1 < count) else { break };
            let next = list[raised] + 1;
            list[..=raised].fill(next);
        }
        Ok(Self { lists, alternate: false })
    }

    fn degrees(&self, ring: &GradedRing, all: &[Multidegree]) -> Vec<Multidegree> {
        let sum = |list: &Vec<usize>| list.iter().fold(ring.zero_degree(), |sum, &index| &sum + &all[index]);
        self.lists.iter().map(sum).collect()
    }

    /// Each column of a matrix times each of the `shorter` products, in this basis.
    fn multiples(&self, columns: &GradedMatrix, shorter: &Self, watch: &Watch) -> Result<GradedMatrix> {
        let (ring, width) = (&columns.ring, shorter.lists.len());
        afford(self.lists.len(), columns.columns().saturating_mul(width), watch)?;
        let places: FxHashMap<&Vec<usize>, usize> = self.lists.iter().zip(0..).collect();
        let mut entries = Matrix::from_fn(self.lists.len(), columns.columns() * width, |_, _| Polynomial::ZERO);
        for (offset, list) in shorter.lists.iter().enumerate() {
            watch.check()?;
            for factor in 0..columns.rows() {
                let greater = list.partition_point(|&other| other > factor);
                let product = [&list[..greater], &[factor], &list[greater..]].concat();
                let Some(&row) = places.get(&product) else { continue };
                let is_negative = self.alternate && (list.len() - greater) % 2 == 1;
                for (column, entry) in columns.plain().row(factor).iter().enumerate() {
                    let entry = if is_negative { ring.polynomials().neg(entry) } else { entry.clone() };
                    entries[(row, column * width + offset)] = entry;
                }
            }
        }
        let source = tensor_degrees(columns.source_degrees(), &shorter.degrees(ring, columns.target_degrees()));
        Ok(columns.reduced(&entries, watch)?.between(self.degrees(ring, columns.target_degrees()), source))
    }
}

/// The degrees of an exterior power of a free module.
pub(super) fn exterior_degrees(
    ring: &GradedRing,
    all: &[Multidegree],
    size: usize,
    watch: &Watch,
) -> Result<Vec<Multidegree>> {
    Ok(Products::exterior(all.len(), size, watch)?.degrees(ring, all))
}

type Basis = fn(usize, usize, &Watch) -> Result<Products>;

impl Subquotient {
    /// An exterior power, whose generators are the products of distinct generators.
    pub fn exterior_power(&self, size: usize, watch: &Watch) -> Result<Self> {
        self.power(Products::exterior, size, watch)
    }

    /// A symmetric power, whose generators are the monomials in the generators.
    pub fn symmetric_power(&self, size: usize, watch: &Watch) -> Result<Self> {
        self.power(Products::symmetric, size, watch)
    }

    fn power(&self, basis: Basis, size: usize, watch: &Watch) -> Result<Self> {
        if size == 1 {
            return Ok(self.clone());
        }
        let count = self.degrees().len();
        let products = basis(count, size, watch)?;
        if size == 0 || self.is_free() || products.lists.is_empty() {
            return Ok(Self::free(&self.ring, products.degrees(&self.ring, self.degrees())));
        }
        products.multiples(&self.presentation(watch)?, &basis(count, size - 1, watch)?, watch)?.cokernel(watch)
    }

    /// Generators of the ideal of the primes at which the module needs more than `index` generators.
    pub fn fitting_ideal(&self, index: usize, watch: &Watch) -> Result<Vec<Polynomial>> {
        let relations = &self.pruned(watch)?.relations;
        let minors = relations.minors(relations.rows().saturating_sub(index), watch)?;
        Ok(relations.with(Matrix::from_row(minors)).fewest_columns(watch)?.plain().entries().to_vec())
    }
}

impl ModuleMap {
    /// The map between the exterior powers.
    pub fn exterior_power(&self, size: usize, watch: &Watch) -> Result<Self> {
        let (target, source) = (self.target().exterior_power(size, watch)?, self.source().exterior_power(size, watch)?);
        Self::new(&target, &source, &self.cover().exterior_power(size, watch)?, watch)
    }

    /// The map between the symmetric powers.
    pub fn symmetric_power(&self, size: usize, watch: &Watch) -> Result<Self> {
        let (target, source) =
            (self.target().symmetric_power(size, watch)?, self.source().symmetric_power(size, watch)?);
        let (cover, ring) = (self.cover(), &target.ring);
        let (rows, columns) = (cover.rows(), cover.columns());
        let mut power = GradedMatrix::identity(ring, &[ring.zero_degree()], watch)?;
        for done in 0..size {
            // The image of a product is that of its greatest factor times that of the rest.
            let (shorter, longer) =
                (Products::symmetric(rows, done, watch)?, Products::symmetric(rows, done + 1, watch)?);
            let multiply =
                |factor| longer.multiples(&cover.with_columns([factor], watch)?, &shorter, watch)?.times(&power, watch);
            let multiples = (0..columns).map(multiply).collect::<Result<Vec<_>>>()?;
            let (rests, products) =
                (Products::symmetric(columns, done, watch)?, Products::symmetric(columns, done + 1, watch)?);
            let places: FxHashMap<&[usize], usize> = rests.lists.iter().map(Vec::as_slice).zip(0..).collect();
            let entries = cover.build((longer.lists.len(), products.lists.len()), watch, |row, column| {
                let product = &products.lists[column];
                Ok(multiples[product[0]].plain()[(row, places[&product[1..]])].clone())
            })?;
            power = entries.with_degree(power.degree() + self.degree());
        }
        Self::new(&target, &source, &power, watch)
    }
}

impl GradedMatrix {
    /// For a matrix of one row, the map of its Koszul complex from one exterior power of its source to the one before.
    pub fn koszul_map(&self, size: usize, watch: &Watch) -> Result<Self> {
        if self.rows() != 1 {
            return Err(Error::invalid(format!(
                "a Koszul complex needs a matrix of one row, and this one is {}",
                self.shape()
            )));
        }
        let products = Products::exterior(self.columns(), size, watch)?;
        let shorter = match size.checked_sub(1) {
            Some(fewer) => Products::exterior(self.columns(), fewer, watch)?,
            None => Products { lists: Vec::new(), alternate: true },
        };
        // Contraction is the transpose of multiplication.
        let row = self.twisted_to(self.ring.zero_degree());
        let degrees = Vec::from_iter(row.source_degrees().iter().map(|degree| degree - &row.target_degrees()[0]));
        let row = row.between(vec![self.ring.zero_degree()], degrees);
        Ok(products.multiples(&row.transpose(), &shorter, watch)?.transpose())
    }
}
