//! The points with coordinates in the coefficient field, whichever that is, by elimination and substitution.

use rustc_hash::FxHashSet;

use super::solutions::{has_points, length_along};
use crate::compact::Reorder;
use crate::factor::{compare, factor};
use crate::field::{Domain, Scalar};
use crate::ideal::Ideal;
use crate::number::{Integer, Random};
use crate::poly::{MonomialOrder, Polynomial, Ring};
use crate::{Error, Result, Watch};

/// Each value of a free variable costs a small basis, so this many take a minute or so.
const MOST_TRIED: i64 = 1 << 20;
/// Field equations of higher degree can cost more than they save.
const LARGEST_TINY_FIELD: i64 = 3;

/// The roots in the coefficient field of a nonzero polynomial in one variable, in order.
pub fn roots_in_field(ring: &Ring, f: &Polynomial, watch: &Watch) -> Result<Vec<Scalar>> {
    let mut roots = Vec::new();
    for (linear, _) in factor(ring, f, watch)?.factors.iter().filter(|(g, _)| g.total_degree() == 1) {
        let constant = linear.coefficients().nth(1).unwrap_or(Scalar::ZERO);
        roots.push(ring.domain().div(&ring.domain().neg(&constant), &linear.leading_coefficient())?);
    }
    Ok(in_order(ring, roots))
}

impl Domain {
    /// Whether it is a finite field.
    pub fn is_finite(&self) -> bool {
        field_size(self).is_some()
    }

    /// The square roots of `a` in a field.
    pub fn square_roots(&self, a: Scalar, watch: &Watch) -> Result<Vec<Scalar>> {
        let line = Ring::new(self.clone(), MonomialOrder::lex(1));
        roots_in_field(&line, &line.sub(&line.term(&[2], Scalar::ONE), &line.constant(a)), watch)
    }
}

fn in_order(ring: &Ring, mut scalars: Vec<Scalar>) -> Vec<Scalar> {
    let signed = |root: &Scalar| ring.add(&ring.variable(0), &ring.constant(root.clone()));
    scalars.order_by(|a, b| match (ring.domain(), a.to_rational(), b.to_rational()) {
        (Domain::Rationals, Some(a), Some(b)) => a.cmp(&b),
        _ => compare(ring, &signed(a), &signed(b)),
    });
    scalars
}

/// The number of elements of a finite field.
fn field_size(domain: &Domain) -> Option<Integer> {
    match domain {
        Domain::Extension(field) => field.order(),
        _ => Some(domain.characteristic()).filter(|size| !size.is_zero()),
    }
}

/// Every element of the coefficient field, in order, for a variable that no equation constrains.
fn every_element(ring: &Ring, watch: &Watch) -> Result<Vec<Scalar>> {
    let size = field_size(ring.domain()).ok_or_else(|| Error::invalid("the system has positive dimension"))?;
    let Some(size @ ..=MOST_TRIED) = size.to_i64() else {
        return Err(Error::invalid(format!("a variable is free, and its {size} values are too many to try")));
    };
    let Domain::Extension(field) = ring.domain() else {
        return Ok(in_order(ring, (0..size).map(|n| ring.domain().integer(n)).collect()));
    };
    // Drawing until all have been seen needs no knowledge of how the field is built.
    let (mut seen, mut random) = (FxHashSet::default(), Random::new(0));
    while (seen.len() as i64) < size {
        watch.check()?;
        seen.insert(field.random(&mut random));
    }
    Ok(in_order(ring, seen.into_iter().collect()))
}

/// Over a tiny field, x^q = x for each variable keeps the degrees low and loses no point.
fn with_field_equations(ideal: &Ideal, watch: &Watch) -> Result<Ideal> {
    let ring = ideal.ring();
    let Some(size @ ..=LARGEST_TINY_FIELD) = field_size(ring.domain()).and_then(|size| size.to_i64()) else {
        return Ok(ideal.clone());
    };
    let equation = |x: Polynomial| Ok(ring.sub(&ring.pow(&x, size as u64, watch)?, &x));
    Ok(ideal.with((0..ring.variables()).map(|index| equation(ring.variable(index))).collect::<Result<Vec<_>>>()?))
}

/// The points with coordinates in the coefficient field, in order, each with its multiplicity if that is asked for.
/// The ideal has dimension zero, or else the field is finite and no multiplicities are asked for.
pub fn points_in_field(
    ideal: &Ideal,
    multiplicities: bool,
    watch: &Watch,
) -> Result<Vec<(Vec<Scalar>, Option<usize>)>> {
    let ideal = if multiplicities { ideal.clone() } else { with_field_equations(ideal, watch)? };
    let ideal = ideal.in_quickest_order();
    let ring = ideal.ring();
    let equation =
        |(variable, value): (usize, &Scalar)| ring.sub(&ring.variable(variable), &ring.constant(value.clone()));
    let is_finite_anyway = !multiplicities && field_size(ring.domain()).is_some();
    let is_solvable = if is_finite_anyway { !ideal.is_unit(watch)? } else { has_points(ideal, watch)? };
    let mut partial = if is_solvable { vec![(Vec::new(), ideal.clone())] } else { Vec::new() };
    let mut field = None;
    for variable in 0..ring.variables() {
        for (point, fibre) in std::mem::take(&mut partial) {
            let eliminant = fibre.eliminant(variable, watch)?;
            if eliminant.is_zero() && field.is_none() {
                field = Some(every_element(ring, watch)?);
            }
            let roots = match &field {
                Some(elements) if eliminant.is_zero() => elements.clone(),
                _ => roots_in_field(ring, &eliminant, watch)?,
            };
            for root in roots {
                watch.check()?;
                let narrower = fibre.with([equation((variable, &root))]);
                partial.push(([&point[..], &[root]].concat(), narrower));
            }
        }
    }
    let measured = |(point, _): (Vec<Scalar>, Ideal)| {
        let length = || length_along(ideal, point.iter().enumerate().map(equation).collect(), watch);
        let multiplicity = multiplicities.then(length).transpose()?;
        Ok((point, multiplicity))
    };
    partial.into_iter().map(measured).collect()
}

/// Those of the [`points_in_field`] at which none of the `poles` vanishes.
pub fn points_off(
    ideal: &Ideal,
    poles: &[Polynomial],
    multiplicities: bool,
    watch: &Watch,
) -> Result<Vec<(Vec<Scalar>, Option<usize>)>> {
    let (ring, mut kept) = (ideal.ring(), Vec::new());
    for found in points_in_field(ideal, multiplicities, watch)? {
        let point = Vec::from_iter(found.0.iter().map(|c| ring.constant(c.clone())));
        let values = poles.iter().map(|g| ring.substitute(g, &point, watch)).collect::<Result<Vec<_>>>()?;
        kept.extend((!values.iter().any(Polynomial::is_zero)).then_some(found));
    }
    Ok(kept)
}
