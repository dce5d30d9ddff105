//! The points with coordinates in the coefficient field, whichever that is, by elimination and substitution.

use super::solutions::{has_points, length_along};
use crate::compact::Reorder;
use crate::factor::{compare, factor};
use crate::field::{Domain, Scalar};
use crate::ideal::Ideal;
use crate::poly::{Polynomial, Ring};
use crate::{Result, Watch};

/// The roots in the coefficient field of a nonzero polynomial in one variable, in order.
pub fn roots_in_field(ring: &Ring, f: &Polynomial, watch: &Watch) -> Result<Vec<Scalar>> {
    let mut roots = Vec::new();
    for (linear, _) in factor(ring, f, watch)?.factors.iter().filter(|(g, _)| g.total_degree() == 1) {
        let constant = linear.coefficients().nth(1).unwrap_or(Scalar::ZERO);
        roots.push(ring.domain().div(&ring.domain().neg(&constant), &linear.leading_coefficient())?);
    }
    let signed = |root: &Scalar| ring.add(&ring.variable(0), &ring.constant(root.clone()));
    roots.order_by(|a, b| match (ring.domain(), a.to_rational(), b.to_rational()) {
        (Domain::Rationals, Some(a), Some(b)) => a.cmp(&b),
        _ => compare(ring, &signed(a), &signed(b)),
    });
    Ok(roots)
}

/// The points with coordinates in the coefficient field, in order, each with its multiplicity if that is asked for.
pub fn points_in_field(
    ideal: &Ideal,
    multiplicities: bool,
    watch: &Watch,
) -> Result<Vec<(Vec<Scalar>, Option<usize>)>> {
    let ideal = ideal.in_quickest_order();
    let ring = ideal.ring();
    let equation =
        |(variable, value): (usize, &Scalar)| ring.sub(&ring.variable(variable), &ring.constant(value.clone()));
    let mut partial = if has_points(ideal, watch)? { vec![(Vec::new(), ideal.clone())] } else { Vec::new() };
    for variable in 0..ring.variables() {
        for (point, fibre) in std::mem::take(&mut partial) {
            for root in roots_in_field(ring, &fibre.eliminant(variable, watch)?, watch)? {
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
