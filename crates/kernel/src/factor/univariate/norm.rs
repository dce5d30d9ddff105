//! Trager's algorithm over an algebraic extension in characteristic 0: once the norm of a shifted polynomial is
//! square-free, its factors over the base field are the norms of the factors. The norm comes from power sums.

use crate::factor::algebraic::{AlgebraicField, unsupported_field};
use crate::factor::dense::Univariate;
use crate::field::{Domain, Scalar};
use crate::number::Random;
use crate::poly::{MonomialOrder, Polynomial, Ring};
use crate::{Result, Watch};

/// Factors over the field below an extension. That may be any field, even a fraction field, so the caller supplies it.
pub type Factorize = fn(&Ring, &Polynomial, &Watch) -> Result<Vec<(Polynomial, u32)>>;

/// The monic irreducible factors of a square-free polynomial.
pub(super) fn factors(
    domain: &Domain,
    f: &[Scalar],
    factor_below: Factorize,
    watch: &Watch,
) -> Result<Vec<Vec<Scalar>>> {
    let field = domain.downcast::<AlgebraicField>().filter(|_| domain.characteristic().is_zero());
    let field = field.ok_or_else(unsupported_field)?;
    let base = Ring::new(field.ring().domain().clone(), MonomialOrder::lex(1));
    let (ring, below) = (Univariate::new(domain, watch), Univariate::new(base.domain(), watch));
    let (f, mut random) = (ring.monic(f)?, Random::new(0));
    let mut reach = 0;
    loop {
        reach += 1;
        let multiples = (0..field.ring().variables())
            .map(|index| field.ring().scale(&field.ring().variable(index), &domain.integer(1 + random.below(reach))));
        let offset = field.element(&field.ring().sum(multiples))?;
        let norm = norm(field, &shifted(ring, &f, &offset), ring, base.domain())?;
        let parts = factor_below(&base, &below.write(&norm, &base, 0), watch)?;
        if parts.iter().any(|(_, multiplicity)| *multiplicity > 1) {
            continue;
        }
        let (mut rest, mut factors) = (f, Vec::new());
        for (part, _) in &parts[..parts.len() - 1] {
            let part: Vec<Scalar> = below.read(part, 0)?.into_iter().map(|c| field.constant(c)).collect();
            let factor = ring.gcd(&shifted(ring, &part, &domain.neg(&offset)), &rest)?;
            rest = ring.div(&rest, &factor)?;
            factors.push(factor);
        }
        factors.push(rest);
        return Ok(factors);
    }
}

/// f(x + offset).
fn shifted(ring: Univariate<Domain>, f: &[Scalar], offset: &Scalar) -> Vec<Scalar> {
    let line = [offset.clone(), Scalar::ONE];
    f.chunks(1).rev().fold(Vec::new(), |value, coefficient| ring.add(&ring.mul(&value, &line), coefficient))
}

/// The product of the conjugates of a monic `f`, whose roots' power sums are the traces of those of `f`.
fn norm(field: &AlgebraicField, f: &[Scalar], ring: Univariate<Domain>, base: &Domain) -> Result<Vec<Scalar>> {
    let (domain, degree) = (ring.base, f.len() - 1);
    let (mut sums, mut traces, mut descending) = (Vec::new(), Vec::new(), vec![Scalar::ONE]);
    for power in 1..=degree * field.degree() {
        ring.watch.check()?;
        // Newton's identities, forwards for `f` and backwards for its norm.
        let mut sum =
            if power <= degree { domain.mul(&f[degree - power], &domain.integer(power)) } else { Scalar::ZERO };
        f[..degree].iter().rev().zip(sums.iter().rev()).for_each(|(c, earlier)| domain.add_mul(&mut sum, c, earlier));
        sums.push(domain.neg(&sum));
        traces.push(field.trace(&sums[power - 1])?);
        let mut next = Scalar::ZERO;
        descending.iter().zip(traces.iter().rev()).for_each(|(c, trace)| base.add_mul(&mut next, c, trace));
        descending.push(base.div(&next, &base.integer(-(power as i64)))?);
    }
    descending.reverse();
    Ok(descending)
}
