use crate::field::Domain;
use crate::ideal::{ColumnSpan, Ideal};
use crate::number::Integer;
use crate::poly::{Matrix, Polynomial, Sampler, monomial};
use crate::{Error, Result, Watch};

fn samplers(seeds: u64) -> impl Iterator<Item = Sampler> {
    Sampler::all(2, seeds)
        .zip(0..)
        .map(|(sampler, seed)| Sampler::new(sampler.ring.with_domain(Domain::Integers), seed))
}

fn lead(f: &Polynomial) -> Integer {
    f.leading_coefficient().as_integer().unwrap().clone()
}

#[test]
fn a_basis_is_strong_and_does_not_depend_on_the_generators() -> Result<()> {
    let watch = &Watch::default();
    for mut sampler in samplers(90) {
        let (generators, mix, ring) = (sampler.polynomials(3, 3, 2), sampler.matrix(3, 4, 2), &sampler.ring);
        let members = ring.matrix_product(&Matrix::from_row(generators.clone()), &mix, watch)?;
        let ideal = Ideal::new(ring, generators);
        let basis = ideal.basis(watch)?;
        for f in members.entries().iter().filter(|f| !f.is_zero()) {
            assert!(basis.iter().any(|g| monomial::divides(g.monomial(0), f.monomial(0)) && lead(g).divides(&lead(f))));
            assert_eq!(ideal.normal_form(&ring.add(f, &mix[(0, 0)]), watch)?, ideal.normal_form(&mix[(0, 0)], watch)?);
        }
        assert_eq!(Ideal::new(ring, [members.entries(), basis].concat()).basis(watch)?, basis);
    }
    Ok(())
}

#[test]
fn a_basis_gives_those_over_the_prime_fields() -> Result<()> {
    let watch = &Watch::default();
    for mut sampler in samplers(45) {
        let ideal = Ideal::new(&sampler.ring.clone(), sampler.polynomials(2, 3, 3));
        for domain in [Domain::Rationals, Domain::modulo(&2.into())?, Domain::modulo(&5.into())?] {
            let ring = sampler.ring.with_domain(domain);
            let image =
                |f: &Polynomial| f.map_coefficients(|_, c| ring.domain().integer(c.as_integer().unwrap().clone()));
            let [given, found] =
                [ideal.generators(), ideal.basis(watch)?].map(|all| Ideal::new(&ring, all.iter().map(image).collect()));
            assert_eq!(given.basis(watch)?, found.basis(watch)?);
        }
    }
    Ok(())
}

#[test]
fn syzygies_cofactors_and_quotients_agree() -> Result<()> {
    let watch = &Watch::default();
    for mut sampler in samplers(45) {
        let (count, degree) = (sampler.below(2), sampler.below(2));
        let (generators, f, mix) = (sampler.polynomials(2, 2, 2), sampler.form(2, degree), sampler.matrix(3, 2, 1));
        let (relations, ring) = (sampler.polynomials(count, 2, 2), &sampler.ring);
        let (relations, matrix) =
            (&Ideal::new(ring, relations), &Matrix::from_row([&generators[..], std::slice::from_ref(&f)].concat()));
        let span = ColumnSpan { matrix, relations };
        let syzygies = span.syzygies(watch)?;
        assert!(relations.contains_all(ring.matrix_product(matrix, &syzygies, watch)?.entries(), watch)?);
        let quotient = relations.with(generators).quotient_by(&f, watch)?;
        assert!(relations.with(syzygies.row(2).iter().cloned()).equals(&quotient, watch)?);

        let targets = ring.matrix_product(matrix, &mix, watch)?;
        let back = ring.matrix_product(matrix, &span.divide(&targets, watch)?.0, watch)?;
        assert_eq!(relations.normal_forms(back.entries(), watch)?, relations.normal_forms(targets.entries(), watch)?);
    }
    Ok(())
}

#[test]
fn a_number_is_no_unit_and_what_needs_a_field_says_so() -> Result<()> {
    let (watch, ring) = (&Watch::default(), samplers(1).next().unwrap().ring);
    let ideal = Ideal::new(&ring, vec![ring.integer(12), ring.variable(0)]);
    assert!(!ideal.is_unit(watch)? && ideal.radical_contains(&ring.integer(6), watch)?);
    assert_eq!(ideal.saturate_by(&ring.integer(2), watch)?.basis(watch)?, [ring.integer(3), ring.variable(0)]);
    let refusals = [
        ideal.dimension(watch).err(),
        ideal.degree(watch).err(),
        ideal.primary_decomposition(watch).err(),
        ideal.eliminant(0, watch).err(),
        ideal.standard_monomials(watch).err(),
        ideal.degeneration(1, watch).err(),
    ];
    assert!(refusals.iter().all(|error| *error == Some(Error::NotAField)));
    Ok(())
}

#[test]
fn the_radical_is_the_meet_of_the_minimal_primes_and_holds_only_nilpotents() -> Result<()> {
    let watch = &Watch::default();
    for mut sampler in samplers(40) {
        let ring = sampler.ring.clone();
        let mut product = |_| ring.product(&[sampler.polynomial(2, 1), sampler.polynomial(2, 1)], watch);
        let ideal = Ideal::new(&ring, vec![product(0)?, product(1)?]);
        let (radical, primes) = (ideal.radical(watch)?, ideal.minimal_primes(watch)?);
        assert!(ideal.is_subset(&radical, watch)? && ideal.radical_contains_all(radical.generators(), watch)?);
        let meet = primes.iter().try_fold(Ideal::unit(&ring), |meet, prime| meet.intersect(prime, watch))?;
        assert!(meet.equals(&radical, watch)? && radical.is_radical(watch)?);
        assert!(primes.iter().all(|prime| prime.is_prime(watch) == Ok(true)));
        assert_eq!(ideal.krull_dimension(watch)?, primes.first().map_or(Ok(None), |p| p.krull_dimension(watch))?);
    }
    Ok(())
}
