use crate::ideal::Ideal;
use crate::poly::{MonomialOrder, Polynomial, Sampler};
use crate::{Result, Watch};

/// Fails if a basis that was cached without being computed is not the true one.
fn check_cache(ideal: &Ideal, watch: &Watch) -> Result<()> {
    assert_eq!(ideal.basis(watch)?, ideal.with([]).basis(watch)?);
    Ok(())
}

#[test]
fn an_intersection_lies_between_the_product_and_each_ideal_and_has_the_right_size() -> Result<()> {
    let watch = &Watch::default();
    for mut sampler in Sampler::all(3, 90) {
        let (first, second) = (sampler.ideal(), sampler.ideal());
        let both = first.intersect(&second, watch)?;
        check_cache(&both, watch)?;
        assert!(first.product(&second, watch)?.is_subset(&both, watch)?);
        assert!(both.is_subset(&first, watch)? && both.is_subset(&second, watch)?);
        assert!(both.equals(&second.intersect(&first, watch)?, watch)?);
        if first.is_positively_graded() && second.is_positively_graded() {
            let mut balance = both.hilbert_numerator(watch)?;
            for (ideal, sign) in [(first.sum(&second), 1), (first, -1), (second, -1)] {
                balance.add_multiple(&ideal.hilbert_numerator(watch)?, 0, &sign.into());
            }
            assert!(balance.is_zero());
        }
    }
    Ok(())
}

#[test]
fn adding_points_one_at_a_time_counts_them() -> Result<()> {
    let watch = &Watch::default();
    for mut sampler in Sampler::all(3, 9) {
        let ring = sampler.ring.clone();
        let (mut ideal, mut points) = (Ideal::unit(&ring), Vec::new());
        for _ in 0..12 {
            let point: Vec<_> = (0..3).map(|v| ring.sub(&ring.variable(v), &ring.integer(sampler.below(3)))).collect();
            ideal = ideal.intersect(&Ideal::new(&ring, point.clone()), watch)?;
            points.extend((!points.contains(&point)).then_some(point));
            assert_eq!(ideal.degree(watch)?, points.len().into());
        }
        check_cache(&ideal, watch)?;
    }
    Ok(())
}

#[test]
fn quotients_multiply_back_and_settle_at_the_saturation() -> Result<()> {
    let watch = &Watch::default();
    for mut sampler in Sampler::all(3, 72) {
        let (ideal, terms) = (sampler.ideal(), 1 + sampler.below(2));
        let (f, ring) = (sampler.form(terms, 2), &sampler.ring);
        let principal = Ideal::new(ring, vec![f.clone()]);
        let mut quotient = ideal.quotient_by(&f, watch)?;
        check_cache(&quotient, watch)?;
        assert!(quotient.product(&principal, watch)?.equals(&ideal.intersect(&principal, watch)?, watch)?);
        while !quotient.quotient_by(&f, watch)?.equals(&quotient, watch)? {
            quotient = quotient.quotient_by(&f, watch)?;
        }
        assert!(quotient.equals(&ideal.saturate_by(&f, watch)?, watch)?);
        assert_eq!(ideal.radical_contains(&f, watch)?, quotient.is_unit(watch)?);
    }
    Ok(())
}

#[test]
fn dividing_by_a_product_is_dividing_twice() -> Result<()> {
    let watch = &Watch::default();
    for mut sampler in Sampler::all(3, 27) {
        let [first, second, third] = [(); 3].map(|()| sampler.ideal());
        let ideal = first.product(&second, watch)?;
        let twice = ideal.quotient(&second, watch)?.quotient(&third, watch)?;
        assert!(first.is_subset(&twice, watch)?);
        assert!(twice.equals(&ideal.quotient(&second.product(&third, watch)?, watch)?, watch)?);
        let saturation = ideal.saturate(&second, watch)?;
        assert!(saturation.quotient(&second, watch)?.equals(&saturation, watch)?);
        assert!(saturation.equals(&first.saturate(&second, watch)?, watch)?);
    }
    Ok(())
}

#[test]
fn elimination_agrees_with_a_lex_basis() -> Result<()> {
    let watch = &Watch::default();
    for mut sampler in Sampler::all(4, 45) {
        let (ideal, count, ring) = (sampler.ideal(), sampler.below(5), &sampler.ring);
        let gone: Vec<usize> = (0..count).collect();
        let lex = ideal.reordered(&ring.with_order(MonomialOrder::lex(4))).with([]);
        let free = lex.basis(watch)?.iter().filter(|f| gone.iter().all(|&variable| f.degree_in(variable) == 0));
        let expected = Ideal::new(ring, free.map(|f| ring.reorder(f)).collect());
        for _before_and_after_the_basis_is_known in 0..2 {
            let eliminated = ideal.eliminate(&gone, watch)?;
            check_cache(&eliminated, watch)?;
            assert!(eliminated.equals(&expected, watch)?);
            ideal.basis(watch)?;
        }
    }
    Ok(())
}

#[test]
fn a_preimage_maps_into_the_ideal_and_holds_what_was_put_there() -> Result<()> {
    let watch = &Watch::default();
    for mut sampler in Sampler::all(3, 27) {
        let images: Vec<Polynomial> = (0..3).map(|_| sampler.form(2, 2)).collect();
        let (f, ring) = (sampler.polynomial(2, 1), &sampler.ring);
        let target = Ideal::new(ring, vec![ring.substitute(&f, &images, watch)?]);
        let preimage = target.preimage(ring, &images, watch)?;
        check_cache(&preimage, watch)?;
        assert!(preimage.contains(&f, watch)?);
        for g in preimage.generators() {
            assert!(target.contains(&ring.substitute(g, &images, watch)?, watch)?);
        }
    }
    Ok(())
}

#[test]
fn a_degeneration_is_flat_and_joins_the_ideal_to_its_leading_ideal() -> Result<()> {
    let watch = &Watch::default();
    for mut sampler in Sampler::all(4, 36) {
        let (generators, ring) = (sampler.polynomials(2, 3, 3), &sampler.ring);
        let fibre = |generators: &[Polynomial], value: i64| -> Result<Ideal> {
            let images = [ring.variable(0), ring.variable(1), ring.variable(2), ring.integer(value)];
            Ok(Ideal::new(ring, generators.iter().map(|f| ring.substitute(f, &images, watch)).collect::<Result<_>>()?))
        };
        let ideal = fibre(&generators, 1)?;
        let family = ideal.degeneration(3, watch)?;
        assert!(fibre(family.generators(), 1)?.equals(&ideal, watch)?);
        assert_eq!(fibre(family.generators(), 0)?.basis(watch)?, ideal.staircase(watch)?.generators(ring));
        let closure = ideal.projective_closure(3, watch)?;
        assert!(closure.is_positively_graded() && fibre(closure.generators(), 1)?.equals(&ideal, watch)?);
        assert!(closure.saturate_by(&ring.variable(3), watch)?.equals(&closure, watch)?);
    }
    Ok(())
}

#[test]
fn a_basis_up_to_a_degree_is_the_start_of_the_whole() -> Result<()> {
    let watch = &Watch::default();
    for mut sampler in Sampler::all(4, 36) {
        let (forms, degree) = ((0..3).map(|index| sampler.form(3, 2 + index / 2)).collect(), sampler.below(6));
        let ideal = Ideal::new(&sampler.ring, forms);
        let start = ideal.basis_up_to(degree as i64, watch)?;
        assert!(start.iter().eq(ideal.basis(watch)?.iter().filter(|f| f.total_degree() <= degree as u64)));
    }
    Ok(())
}
