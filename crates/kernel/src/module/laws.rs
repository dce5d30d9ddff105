//! Seeded laws of matrices and modules.

use super::{GradedMatrix, GradedRing, HilbertPolynomial, HilbertSeries, LeadingTerms, Multidegree};
use crate::field::Domain;
use crate::ideal::Ideal;
use crate::number::{Integer, Rational};
use crate::poly::{Matrix, MonomialOrder, Ring, Sampler};
use crate::{Error, Result, Watch};

/// The sampler's ring in the standard grading, modulo no quadric or one.
fn graded_ring(sampler: &mut Sampler) -> GradedRing {
    let relations = (0..sampler.below(2)).map(|_| sampler.form(2, 2)).collect();
    GradedRing::new(Ideal::new(&sampler.ring, relations), vec![vec![1]; sampler.ring.variables()], 1)
}

/// A homogeneous matrix whose columns are linear and quadratic in turn.
fn forms(sampler: &mut Sampler, ring: &GradedRing, shape: (usize, usize), watch: &Watch) -> Result<GradedMatrix> {
    GradedMatrix::from_fn(ring, shape, watch, |_, column| Ok(sampler.form(2, 1 + column % 2)))
}

fn degree(degree: i64) -> Multidegree {
    vec![degree.into()].into()
}

#[test]
fn kernel_image_and_cokernel_add_up() -> Result<()> {
    let watch = &Watch::default();
    for mut sampler in Sampler::all(3, 27) {
        let ring = graded_ring(&mut sampler);
        let map = forms(&mut sampler, &ring, (2, 3), watch)?;
        let (kernel, image, cokernel) = (map.kernel(watch)?, map.image(watch)?, map.cokernel(watch)?);
        assert!(kernel.is_homogeneous() && map.times(&kernel.generators(watch)?, watch)?.plain().is_zero());
        for [part, rest, whole] in [[&kernel, &image, &map.source()], [&image, &cokernel, &map.target()]] {
            assert_eq!(part.rank(watch)? + rest.rank(watch)?, whole.rank(watch)?);
            let count = |module| LeadingTerms::of_module(module, watch)?.hilbert_function(&degree(4), watch);
            assert_eq!(count(part)? + count(rest)?, count(whole)?);
        }
    }
    Ok(())
}

#[test]
fn bases_series_and_polynomials_count_what_the_hilbert_function_does() -> Result<()> {
    let watch = &Watch::default();
    for mut sampler in Sampler::all(3, 27) {
        let ring = graded_ring(&mut sampler);
        let module = forms(&mut sampler, &ring, (2, 2), watch)?.cokernel(watch)?;
        let leading = LeadingTerms::of_module(&module, watch)?;
        let series = HilbertSeries::of(&leading, watch)?.reduced(watch)?.laurent_expansion(5, watch)?;
        let series = series.as_polynomial().unwrap();
        for d in 0..5 {
            let count = leading.hilbert_function(&degree(d), watch)?;
            let (basis, _) = module.monomial_basis([Some(degree(d)), Some(degree(d))], &[0, 1, 2], watch)?;
            assert_eq!(Integer::from(basis.columns()), count);
            assert_eq!(series.filter(|power| i64::from(power[0]) == d).leading_coefficient(), count.into());
        }
        let polynomial = HilbertPolynomial::of(&leading, watch)?;
        assert_eq!(polynomial.at(&20.into(), watch)?, leading.hilbert_function(&degree(20), watch)?);
    }
    Ok(())
}

#[test]
fn intersections_and_quotients_lie_where_they_should() -> Result<()> {
    let watch = &Watch::default();
    for mut sampler in Sampler::all(2, 18) {
        let ring = graded_ring(&mut sampler);
        let first = forms(&mut sampler, &ring, (2, 2), watch)?.image(watch)?;
        let second = forms(&mut sampler, &ring, (2, 1), watch)?.image(watch)?;
        let (meet, sum) = (first.intersect(&second, watch)?, first.sum(&second, watch)?);
        assert!(first.contains(&meet, watch)? && second.contains(&meet, watch)? && sum.contains(&first, watch)?);
        assert!(sum.trimmed(watch)?.equals(&sum, watch)?);
        assert!(first.quotient(&first.conductor(&second, watch)?, watch)?.contains(&second, watch)?);
    }
    Ok(())
}

#[test]
fn in_a_tower_no_remainder_has_a_leading_term_of_the_basis() -> Result<()> {
    let watch = &Watch::default();
    for seed in 0..20 {
        let mut sampler = Sampler::new(Ring::new(Domain::Rationals, MonomialOrder::elimination(3, 1)), seed);
        let ring = GradedRing::new(Ideal::zero(&sampler.ring), vec![vec![1]; 3], 1).with_parameters(2);
        let basis = forms(&mut sampler, &ring, (2, 2), watch)?.basis(watch)?;
        let rest = basis.remainders(&forms(&mut sampler, &ring, (2, 4), watch)?, watch)?;
        for (column, row) in (0..basis.columns()).filter_map(|column| Some((column, basis.leading_row(column)?))) {
            let lead = basis.plain()[(row, column)].monomial(0);
            let mut monomials = rest.plain().row(row).iter().flat_map(|f| f.monomials());
            assert!(!monomials.any(|monomial| crate::poly::monomial::divides(lead, monomial)));
        }
    }
    Ok(())
}

#[test]
fn a_product_of_triangular_matrices_has_an_inverse_in_every_ring() -> Result<()> {
    let watch = &Watch::default();
    for (seed, modulus) in (0..24).zip([0, 4, 6, 26].into_iter().cycle()) {
        let mut sampler = Sampler::new(Ring::new(Domain::Integers, MonomialOrder::grevlex(2)), seed);
        let plain = sampler.ring.clone();
        let ring = GradedRing::new(Ideal::new(&plain, vec![plain.integer(modulus)]), vec![vec![1]; 2], 1);
        let mut triangular = || {
            let entries = Matrix::new(2, 2, vec![plain.one(), sampler.polynomial(2, 1), plain.integer(0), plain.one()]);
            GradedMatrix::from_fn(&ring, (2, 2), watch, |row, column| Ok::<_, Error>(entries[(row, column)].clone()))
        };
        let matrix = triangular()?.times(&triangular()?.transpose(), watch)?;
        let inverse = matrix.inverse(watch)?.expect("the determinant is 1");
        assert_eq!(*matrix.times(&inverse, watch)?.plain(), Matrix::scalar(2, &plain.one()));
        assert!(matrix.scaled(&plain.integer(2), watch)?.inverse(watch)?.is_none());
    }
    Ok(())
}

#[test]
fn a_module_on_one_of_two_lines_has_half_a_rank() -> Result<()> {
    let (plane, watch) = (Ring::new(Domain::Rationals, MonomialOrder::lex(2)), &Watch::default());
    let ring =
        GradedRing::new(Ideal::new(&plane, vec![plane.from_integer_terms(&[(1, &[1, 1])])]), vec![vec![1]; 2], 1);
    let x = GradedMatrix::scalar(&ring, &plane.variable(0), 1, watch)?;
    assert_eq!(x.rank(watch)?, Rational::new(1.into(), 2.into())?);
    Ok(())
}

#[test]
fn making_entries_stops_with_the_watch() {
    let (mut sampler, watch) = (Sampler::all(1, 1).next().expect("one sampler"), &Watch::default());
    let (ring, mut made) = (graded_ring(&mut sampler), 0);
    let stopped = GradedMatrix::from_fn(&ring, (100, 100), watch, |_, _| {
        made += 1;
        watch.stop();
        Ok(Default::default())
    });
    assert_eq!((stopped.err(), made), (Some(Error::Interrupted), 1));
}
