//! Seeded laws of maps, complexes and resolutions.

use std::collections::BTreeMap;

use super::{BettiTally, Complex, ComplexMap, SchreyerStep};
use crate::field::Domain;
use crate::ideal::Ideal;
use crate::module::{GradedMatrix, GradedRing, LeadingTerms, ModuleMap, Multidegree, Subquotient};
use crate::number::Integer;
use crate::poly::{Matrix, MonomialOrder, Ring, Sampler};
use crate::{Error, Result, Watch};

/// The sampler's ring in the standard grading, modulo so many quadrics.
fn graded_ring(sampler: &mut Sampler, quadrics: usize) -> GradedRing {
    let relations = (0..quadrics).map(|_| sampler.form(2, 2)).collect();
    GradedRing::new(Ideal::new(&sampler.ring, relations), vec![vec![1]; sampler.ring.variables()], 1)
}

/// A homogeneous matrix whose columns are linear and quadratic in turn.
fn forms(sampler: &mut Sampler, ring: &GradedRing, shape: (usize, usize)) -> Result<GradedMatrix> {
    GradedMatrix::from_fn(ring, shape, &Watch::default(), |_, column| Ok(sampler.form(2, 1 + column % 2)))
}

/// A homogeneous cokernel, image or subquotient.
fn module(sampler: &mut Sampler, ring: &GradedRing, watch: &Watch) -> Result<Subquotient> {
    let rows = 1 + sampler.below(2);
    let (generators, relations) = (forms(sampler, ring, (rows, 3))?, forms(sampler, ring, (rows, 2))?);
    match sampler.below(3) {
        0 => generators.cokernel(watch),
        1 => generators.image(watch),
        _ => generators.image(watch)?.modulo(&relations, watch),
    }
}

fn degree(degree: i64) -> Multidegree {
    vec![degree.into()].into()
}

fn dimensions(module: &Subquotient, watch: &Watch) -> Result<Vec<Integer>> {
    let leading = LeadingTerms::of_module(module, watch)?;
    (-4..6).map(|d| leading.hilbert_function(&degree(d), watch)).collect()
}

fn variables(ring: &GradedRing) -> GradedMatrix {
    let plain = ring.polynomials();
    GradedMatrix::new(ring, Matrix::from_row((0..plain.variables()).map(|i| plain.variable(i)).collect()))
}

fn assert_resolves(module: &Subquotient, length: Option<usize>, watch: &Watch) -> Result<Complex> {
    let (resolution, onto) = (module.resolution(length, watch)?, module.augmentation(watch)?);
    assert!(resolution.is_free() && resolution.is_well_defined(watch)? && onto.is_surjective(watch)?);
    assert!(onto.kernel(watch)?.equals(&resolution.map(1, watch)?.image(watch)?, watch)?);
    for place in 1..length.map_or(resolution.places().end() + 1, |length| length as i64) {
        assert!(resolution.homology(place, watch)?.is_zero(watch)?);
    }
    Ok(resolution)
}

#[test]
fn betti_numbers_give_the_hilbert_function_and_the_ranks_of_tor() -> Result<()> {
    let watch = &Watch::default();
    for mut sampler in Sampler::all(3, 18) {
        let ring = graded_ring(&mut sampler, 0);
        let module = module(&mut sampler, &ring, watch)?;
        let resolution = assert_resolves(&module, None, watch)?;
        let betti = resolution.betti();
        assert!(resolution.is_homogeneous() && betti == module.minimal_betti(None, watch)?);

        let mut alternating = vec![Integer::ZERO; 10];
        for place in resolution.places() {
            for (sum, count) in alternating.iter_mut().zip(dimensions(&resolution.module(place), watch)?) {
                *sum += &if place % 2 == 0 { count } else { -count };
            }
        }
        assert_eq!(alternating, dimensions(&module, watch)?);

        // The Koszul complex resolves the field, so this Tor owes nothing to the resolution.
        let koszul = Complex::koszul(&variables(&ring), watch)?.tensor(&Complex::of_module(&module, 0)?, watch)?;
        for place in 0..=3 {
            let mut found = BTreeMap::new();
            let tor = koszul.homology(place, watch)?.minimal_presentation(watch)?;
            tor.degrees().iter().for_each(|degree| *found.entry(degree).or_insert(0) += 1);
            let expected = betti.entries().filter(|entry| entry.0 == place).map(|entry| (entry.1, entry.2));
            assert_eq!(found, expected.collect());
        }
    }
    Ok(())
}

#[test]
fn resolutions_are_exact_over_quotients_over_the_integers_and_without_a_grading() -> Result<()> {
    let watch = &Watch::default();
    let integral =
        (0..12).map(|seed| Sampler::new(Ring::new(Domain::Integers, MonomialOrder::grevlex(seed % 3)), seed as u64));
    for mut sampler in Sampler::all(2, 18).chain(integral) {
        let (ring, top) = (graded_ring(&mut sampler, 0), sampler.ring.variables().min(1));
        let rows = 1 + sampler.below(2);
        assert_resolves(&GradedMatrix::new(&ring, sampler.matrix(rows, 3, top)).cokernel(watch)?, None, watch)?;
        if top > 0 {
            assert_resolves(&forms(&mut sampler, &ring, (rows, 3))?.cokernel(watch)?, None, watch)?;
            let quotient = graded_ring(&mut sampler, 1);
            assert_resolves(&forms(&mut sampler, &quotient, (1, 2))?.cokernel(watch)?, Some(3), watch)?;
        }
    }
    Ok(())
}

#[test]
fn pruning_keeps_the_module_and_hom_holds_its_maps() -> Result<()> {
    let watch = &Watch::default();
    for (mut sampler, quadrics) in Sampler::all(2, 27).zip([0, 1].into_iter().cycle()) {
        let ring = graded_ring(&mut sampler, quadrics);
        let (source, target) = (module(&mut sampler, &ring, watch)?, module(&mut sampler, &ring, watch)?);
        let back = source.minimal_presentation(watch)?.pruning_map(watch)?.expect("it was pruned");
        assert!(back.is_well_defined(watch)? && back.is_homogeneous() && back.inverse(watch)?.is_some());
        assert_eq!(back.source().degrees().len(), source.trimmed(watch)?.degrees().len());

        let maps = source.hom(&target, watch)?;
        assert_eq!(dimensions(&maps, watch)?, dimensions(&back.source().hom(&target, watch)?, watch)?);
        assert!(back.hom(&ModuleMap::identity(&target, watch)?, watch)?.inverse(watch)?.is_some());
        for index in 0..maps.degrees().len() {
            let element = maps.inclusion(vec![index], watch)?;
            let map = ModuleMap::from_element(&element, watch)?;
            assert!(map.is_well_defined(watch)? && map.is_homogeneous() && !map.is_zero());
            assert_eq!(map.as_element_of(&maps, watch)?.plain(), element.plain());
            let (kernel, coimage) = (map.kernel(watch)?, map.coimage(watch)?);
            assert!(map.after(&ModuleMap::natural(&source, &kernel, watch)?, watch)?.is_zero());
            assert!(map.induced(&map.image(watch)?, &coimage, watch)?.inverse(watch)?.is_some());
            assert!(map.resolution(Some(2), watch)?.commutes(watch)?);
        }
    }
    Ok(())
}

#[test]
fn tor_is_symmetric_and_ext_finds_the_depth() -> Result<()> {
    let watch = &Watch::default();
    for mut sampler in Sampler::all(2, 18) {
        let ring = graded_ring(&mut sampler, 0);
        let (first, second) = (module(&mut sampler, &ring, watch)?, module(&mut sampler, &ring, watch)?);
        for index in 0..4 {
            let [one, other] = [first.tor(index, &second, watch)?, second.tor(index, &first, watch)?];
            assert_eq!(dimensions(&one, watch)?, dimensions(&other, watch)?);
            let [f, g] = [ModuleMap::identity(&first, watch)?, ModuleMap::identity(&second, watch)?];
            assert!(
                f.ext(index, &g, watch)?.inverse(watch)?.is_some()
                    && f.tor(index, &g, watch)?.inverse(watch)?.is_some()
            );
        }
        assert_eq!(first.depth(watch)?, first.depth_along(&variables(&ring).cokernel(watch)?, watch)?);
    }
    Ok(())
}

#[test]
fn products_and_cones_are_complexes() -> Result<()> {
    let watch = &Watch::default();
    for mut sampler in Sampler::all(2, 9) {
        let ring = graded_ring(&mut sampler, 1);
        let koszul = Complex::koszul(&forms(&mut sampler, &ring, (1, 3))?, watch)?;
        let onto = module(&mut sampler, &ring, watch)?.augmentation(watch)?;
        let other = Complex::new(&[onto], -1, watch)?;
        let sum = Complex::sum_of(&ring, &[koszul.shifted(1, watch)?, other.dual(watch)?], watch)?;
        for complex in [koszul.tensor(&other, watch)?, koszul.hom(&other, watch)?, other.hom(&koszul, watch)?, sum] {
            assert!(complex.is_well_defined(watch)? && complex.is_homogeneous());
        }
        let (identity, another) = (ComplexMap::identity(&koszul, watch)?, ComplexMap::identity(&other, watch)?);
        assert!(identity.tensor(&another, watch)?.commutes(watch)? && another.hom(&identity, watch)?.commutes(watch)?);
        let cone = another.cone(watch)?;
        for place in cone.places() {
            assert!(cone.homology(place, watch)?.is_zero(watch)?);
        }
    }
    Ok(())
}

#[test]
fn powers_and_truncations_have_the_right_sizes() -> Result<()> {
    let watch = &Watch::default();
    for mut sampler in Sampler::all(2, 18) {
        let ring = graded_ring(&mut sampler, 0);
        let module = module(&mut sampler, &ring, watch)?;
        let (all, late) = (dimensions(&module, watch)?, dimensions(&module.truncated(&degree(3), watch)?, watch)?);
        assert!(late[..7].iter().all(Integer::is_zero) && late[7..] == all[7..]);
        let back = module.minimal_presentation(watch)?.pruning_map(watch)?.expect("it was pruned");
        let (exterior, symmetric) = (back.exterior_power(2, watch)?, back.symmetric_power(2, watch)?);
        assert!(exterior.inverse(watch)?.is_some() && symmetric.inverse(watch)?.is_some());
        if sampler.ring.domain().characteristic() != 2.into() {
            let both = exterior.target().direct_sum(&symmetric.target(), watch)?;
            assert_eq!(dimensions(&both, watch)?, dimensions(&module.tensor(&module, watch)?, watch)?);
        }
    }
    Ok(())
}

#[test]
fn the_entries_of_a_smith_form_give_the_fitting_ideals() -> Result<()> {
    let watch = &Watch::default();
    let integral = (0..18).map(|seed| Sampler::new(Ring::new(Domain::Integers, MonomialOrder::grevlex(0)), seed));
    for mut sampler in Sampler::all(1, 18).chain(integral) {
        let (ring, plain) = (graded_ring(&mut sampler, 0), sampler.ring.clone());
        let mut entry = |_, _| Ok::<_, Error>(plain.sum(sampler.polynomials(2, 2, plain.variables())));
        let matrix = GradedMatrix::from_fn(&ring, (3, 3), watch, &mut entry)?;
        let matrix = matrix.times(&GradedMatrix::from_fn(&ring, (3, 4), watch, &mut entry)?, watch)?;
        let [diagonal, left, right] = matrix.smith_form(watch)?;
        assert_eq!(left.times(&matrix, watch)?.times(&right, watch)?.plain(), diagonal.plain());
        assert!(plain.is_unit(&left.determinant(watch)?) && plain.is_unit(&right.determinant(watch)?));
        let (cokernel, mut product) = (matrix.cokernel(watch)?, plain.one());
        for size in 1..=3 {
            product = plain.mul(&product, &diagonal.plain()[(size - 1, size - 1)], watch)?;
            for minors in [matrix.minors(size, watch)?, cokernel.fitting_ideal(3 - size, watch)?] {
                assert!(Ideal::new(&plain, minors).equals(&Ideal::new(&plain, vec![product.clone()]), watch)?);
            }
        }
        let back = cokernel.minimal_presentation(watch)?.pruning_map(watch)?.expect("it was pruned");
        assert!(back.is_well_defined(watch)? && back.inverse(watch)?.is_some());
    }
    Ok(())
}

#[test]
fn primary_components_meet_in_zero() -> Result<()> {
    let watch = &Watch::default();
    for (mut sampler, quadrics) in Sampler::all(3, 12).zip([0, 0, 0, 1].into_iter().cycle()) {
        let ring = graded_ring(&mut sampler, quadrics);
        let entry = |_, column: usize| Ok::<_, Error>(sampler.form(1, 1 + column % 2));
        let module = GradedMatrix::from_fn(&ring, (2, 3), watch, entry)?.cokernel(watch)?;
        let (primes, components) = (module.associated_primes(watch)?, module.primary_decomposition(watch)?);
        let mut meet = module.clone();
        for (prime, component) in primes.iter().zip(&components) {
            let own = module.modulo(&component.generators(watch)?, watch)?.associated_primes(watch)?;
            assert!(own.len() == 1 && own[0].equals(prime, watch)?);
            meet = meet.intersect(component, watch)?;
        }
        assert!(meet.is_zero(watch)?);
    }
    Ok(())
}

#[test]
fn schreyers_steps_agree_with_the_engine() -> Result<()> {
    let (watch, mut cancelled) = (&Watch::default(), 0);
    for mut sampler in Sampler::all(3, 12) {
        let (ring, rows) = (graded_ring(&mut sampler, 0), 1 + sampler.below(2));
        let columns = forms(&mut sampler, &ring, (rows, 3))?;
        let step = SchreyerStep::of(&columns, u64::MAX, watch)?.unwrap();
        assert!(step.syzygies.image(watch)?.equals(&step.basis.kernel(watch)?, watch)?);
        assert!(step.syzygies_of_columns(watch)?.image(watch)?.equals(&columns.kernel(watch)?, watch)?);

        let (_, complex) = SchreyerStep::resolve(&columns, u64::MAX, watch)?.unwrap();
        let ((minimal, units), module) = (complex.minimized(watch)?, columns.cokernel(watch)?);
        for resolution in [&complex, &minimal] {
            assert!(resolution.is_well_defined(watch)? && resolution.is_exact(1..=i64::MAX, watch)?);
            assert!(resolution.is_homogeneous() && resolution.homology(0, watch)?.equals(&module, watch)?);
        }
        assert_eq!(minimal.betti(), module.minimal_betti(None, watch)?);
        cancelled += units.len();
    }
    assert!(cancelled > 0);
    Ok(())
}

#[test]
fn a_betti_table_tells_the_codimension_the_degree_and_the_depth() -> Result<()> {
    let watch = &Watch::default();
    for mut sampler in Sampler::all(3, 12) {
        let ring = graded_ring(&mut sampler, 0);
        let module = module(&mut sampler, &ring, watch)?;
        let (tally, dimension) = (BettiTally::new(&module.minimal_betti(None, watch)?, &[1]), module.dimension(watch)?);
        let degree = LeadingTerms::of_module(&module, watch)?.multiplicity(watch)?;
        assert_eq!(tally.codimension_and_degree(watch)?, dimension.map(|dimension| (3 - dimension, degree.into())));
        assert_eq!(module.depth(watch)?, module.depth_along(&variables(&ring).cokernel(watch)?, watch)?);
    }
    Ok(())
}

#[test]
fn every_route_gives_a_minimal_resolution_with_the_same_betti_numbers() -> Result<()> {
    let watch = &Watch::default();
    let large = Domain::modulo(&((&Integer::ONE << 61) - Integer::ONE))?;
    for (domain, seed) in [Domain::Rationals, Domain::modulo(&3.into())?, large].iter().cycle().zip(0..9) {
        let mut sampler = Sampler::new(Ring::new(domain.clone(), MonomialOrder::grevlex(4)), seed);
        let ring = graded_ring(&mut sampler, 0);
        // Over QQ the last has a tall basis, which takes iterated syzygies.
        let (scale, plain) = (sampler.ring.integer(if seed == 6 { 1i64 << 40 } else { 1 }), sampler.ring.clone());
        let mut entry = |_, column: usize| {
            let degree = 2 + column / 4;
            Ok::<_, Error>(plain.add(&sampler.form(2, degree), &plain.mul(&scale, &sampler.form(1, degree), watch)?))
        };
        let matrix = GradedMatrix::from_fn(&ring, (1, 5), watch, &mut entry)?;
        let resolution = assert_resolves(&matrix.cokernel(watch)?, None, watch)?;
        assert!(resolution.is_homogeneous());
        assert_eq!(resolution.betti(), matrix.cokernel(watch)?.minimal_betti(None, watch)?);

        let mut map = matrix.fewest_columns(watch)?;
        for place in 1..=5 {
            assert_eq!(resolution.betti().total(place), map.columns());
            assert_eq!(
                matrix.cokernel(watch)?.resolution(Some(place as usize), watch)?.betti().total(place),
                map.columns()
            );
            map = map.syzygies(watch)?;
        }
    }
    Ok(())
}
