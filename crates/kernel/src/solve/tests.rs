//! Planted points, known counts, and the laws of a field.

use super::dense::integer_polynomials;
use super::*;
use crate::field::Domain;
use crate::groebner::lift::rigged::in_every_role;
use crate::ideal::Ideal;
use crate::number::{Integer, Random, Rational};
use crate::poly::{MonomialOrder, Ring};
use crate::{Result, Watch};

fn integers(entries: &[i64]) -> Vec<Integer> {
    entries.iter().map(|&entry| entry.into()).collect()
}

fn whole(value: i64) -> Algebraic {
    Rational::from(value).into()
}

fn real_count(f: &[Integer]) -> Result<(usize, usize)> {
    let watch = Watch::default();
    let roots = Algebraic::roots_of(f, &watch)?;
    Ok((roots.len(), roots.iter().filter(|root| root.is_real(&watch) == Ok(true)).count()))
}

#[test]
fn planted_points_are_found_with_their_multiplicities() -> Result<()> {
    let (watch, mut random) = (Watch::default(), Random::new(1));
    let ring = Ring::new(Domain::Rationals, MonomialOrder::grevlex(2));
    for _ in 0..25 {
        // Few values, so that coordinates often coincide and small linear forms fail to separate.
        let mut draw = |bound: u64| random.below(bound) as i64;
        let (mut ideal, mut planted) = (Ideal::unit(&ring), Vec::new());
        for (shift, radicand) in [(0, 0), (1, 0), (0, 2), (1, -1), (1, -3)].into_iter().take(1 + draw(5) as usize) {
            let (slope, height, power) = (draw(3) - 1, draw(2), 1 + draw(2));
            let across =
                ring.from_integer_terms(&[(1, &[2, 0]), (-2 * shift, &[1, 0]), (shift * shift - radicand, &[0, 0])]);
            let line = ring.from_integer_terms(&[(1, &[0, 1]), (-slope, &[1, 0]), (-height, &[0, 0])]);
            ideal =
                ideal.intersect(&Ideal::new(&ring, vec![across, ring.pow(&line, power as u64, &watch)?]), &watch)?;
            for sign in if radicand == 0 { &[1][..] } else { &[1, -1] } {
                let x = whole(radicand).sqrt(&watch)?.scale(&(*sign).into()).add(&whole(shift), &watch)?;
                let y = x.scale(&slope.into()).add(&whole(height), &watch)?;
                planted.push(([x, y], power as usize * if radicand == 0 { 2 } else { 1 }));
            }
        }
        let found = solve(&ideal, Wanted::Complex, true, &watch)?;
        assert_eq!(found.len(), planted.len());
        for (point, multiplicity) in &planted {
            let is_it = |solution: &&Solution| {
                solution.coordinates.iter().zip(point).all(|(a, b)| a.equals(b, &watch) == Ok(true))
            };
            assert_eq!(found.iter().find(is_it).and_then(|solution| solution.multiplicity), Some(*multiplicity));
        }
        for pair in found.windows(2) {
            assert!(pair[0].coordinates[0].compare(&pair[1].coordinates[0], &watch)?.is_lt());
        }
    }
    Ok(())
}

/// No form ax + by with |a| and |b| below 6 separates the grid.
#[test]
fn forms_that_fail_to_separate_are_passed_over() -> Result<()> {
    let (ring, watch) = (Ring::new(Domain::Rationals, MonomialOrder::grevlex(2)), Watch::default());
    let lines = |variable| {
        ring.product(&Vec::from_iter((0..6).map(|k| ring.sub(&ring.variable(variable), &ring.integer(k)))), &watch)
    };
    let grid = Ideal::new(&ring, vec![lines(0)?, lines(1)?]);
    let found = solutions::sorted(solutions::by_representation(&grid, Wanted::Complex, false, &watch)?, &watch)?;
    let coordinates = found.iter().flat_map(|solution| &solution.coordinates).map(|c| c.as_rational().cloned());
    assert!(coordinates.eq((0..36).flat_map(|k| [k / 6, k % 6]).map(|k| Some(k.into()))));
    Ok(())
}

/// Modulo the divisors of c, the points with x² = y and y² = 2c² merge, and those with c²y² = 2 go to infinity.
#[test]
fn primes_at_which_points_merge_or_escape_are_passed_over() {
    let (ring, watch) = (Ring::new(Domain::Rationals, MonomialOrder::grevlex(2)), &Watch::default());
    in_every_role(|c| {
        for (a, b) in [(Integer::ONE, c.pow(2) * Integer::from(-2)), (c.pow(2), Integer::from(-2))] {
            let parabola = ring.from_integer_terms(&[(1, &[2, 0]), (-1, &[0, 1])]);
            let heights = ring.from_terms([([0, 2], a.clone().into()), ([0, 0], b.clone().into())]);
            let found = solve(&Ideal::new(&ring, vec![parabola, heights]), Wanted::Complex, true, watch).unwrap();
            assert_eq!(found.iter().map(|solution| solution.multiplicity).collect::<Vec<_>>(), [Some(1); 4]);
            let height = &found[0].coordinates[1];
            assert_eq!(height.minimal_polynomial(watch).unwrap(), [b, Integer::ZERO, a]);
            assert!(height.div(height, watch).unwrap().equals(&whole(1), watch).unwrap());
        }
    });
}

#[test]
fn close_roots_are_neither_merged_nor_made_real() -> Result<()> {
    // Mignotte's x^20 ∓ 2(ax − 1)² has two roots within a^−11 of each other: real for one sign, and not for the other.
    let a = Integer::from(10).pow(20);
    for (sign, real) in [(-2, 4), (2, 0)] {
        let mut f = [Integer::ONE, -&a - &a, &a * &a].map(|c| c * Integer::from(sign)).to_vec();
        f.resize(20, Integer::ZERO);
        f.push(Integer::ONE);
        assert_eq!(real_count(&f)?, (20, real));
    }
    Ok(())
}

#[test]
fn a_perturbed_wilkinson_polynomial_keeps_its_real_roots() -> Result<()> {
    let watch = Watch::default();
    let mut f = integer_polynomials(&watch).with_roots(&integers(&Vec::from_iter(1..=60)));
    f[0] += Integer::ONE;
    assert_eq!(real_count(&f)?, (60, 60));
    Ok(())
}

#[test]
fn arithmetic_obeys_the_laws_of_a_field() -> Result<()> {
    let (watch, mut random) = (&Watch::default(), Random::new(2));
    let mut draw = |degree: usize| {
        let f: Vec<Integer> =
            (0..=degree).map(|_| Integer::from([-3, -2, -1, 1, 2, 3][random.below(6) as usize])).collect();
        Algebraic::roots_of(&f, watch).map(|roots| roots[random.below(roots.len() as u64) as usize].clone())
    };
    for _ in 0..12 {
        let (a, b) = (draw(3)?, draw(2)?);
        assert!(a.add(&b, watch)?.sub(&b, watch)?.equals(&a, watch)?);
        assert!(a.mul(&b, watch)?.div(&a, watch)?.equals(&b, watch)?);
        assert!(a.add(&whole(1), watch)?.mul(&b, watch)?.equals(&a.mul(&b, watch)?.add(&b, watch)?, watch)?);
        assert!(a.sqrt(watch)?.pow(2, watch)?.equals(&a, watch)?);
        assert!(!a.add(&Rational::from(10).pow(-80)?.into(), watch)?.equals(&a, watch)?);
    }
    Ok(())
}

#[test]
fn digits_are_cut_and_never_rounded() -> Result<()> {
    let watch = &Watch::default();
    let cube_root = Algebraic::roots_of(&integers(&[-2, 0, 0, 1]), watch)?
        .into_iter()
        .find(|root| root.is_real(watch) == Ok(true))
        .unwrap();
    let digits = Part::Truncated { digits: (Integer::from(10).pow(300) * Integer::from(2)).root(3), exponent: -100 };
    assert_eq!(cube_root.decimals(101, watch)?, [digits.clone(), Part::Exact(Rational::ZERO)]);
    let raised = cube_root.add(&Algebraic::imaginary_unit(watch)?, watch)?;
    assert_eq!(raised.decimals(101, watch)?, [digits, Part::Exact(Rational::ONE)]);
    let nearly_one = whole(1).sub(&cube_root.scale(&Rational::from(10).pow(-200)?), watch)?;
    assert_eq!(nearly_one.decimals(3, watch)?[0], Part::Truncated { digits: 999.into(), exponent: -3 });
    Ok(())
}

#[test]
fn curves_keep_cusps_isolated_points_and_repeated_factors() -> Result<()> {
    let (watch, ring) = (Watch::default(), Ring::new(Domain::Rationals, MonomialOrder::grevlex(2)));
    let window = [(); 2].map(|()| [Rational::from(-2), Rational::from(3)]);
    let at_origin = |point: &&[f64; 2]| (point[0] - 0.4).hypot(point[1] - 0.4) < 1e-6;
    let cusp = ring.from_integer_terms(&[(1, &[0, 2]), (-1, &[7, 0])]);
    let lines = trace_curve(&ring, &ring.pow(&cusp, 2, &watch)?, &window, &watch)?;
    assert_eq!(lines.iter().filter_map(|line| line.first().filter(at_origin)).count(), 2);
    let acnode = ring.from_integer_terms(&[(1, &[0, 2]), (-1, &[3, 0]), (1, &[2, 0])]);
    let lines = trace_curve(&ring, &acnode, &window, &watch)?;
    assert_eq!(lines.iter().filter(|line| line.len() == 1 && at_origin(&&line[0])).count(), 1);
    Ok(())
}

#[test]
fn a_system_that_splits_has_the_solutions_of_one_representation() -> Result<()> {
    let (ring, watch) = (Ring::new(Domain::Rationals, MonomialOrder::grevlex(2)), &Watch::default());
    let mut random = Random::new(0);
    for case in 0..8 {
        let mut equation = |[a, b]: [i64; 2], slope: i64| {
            let form = |c: i64| ring.from_integer_terms(&[(a, &[1, 0]), (b + slope * c, &[0, 1]), (-c, &[0, 0])]);
            let lines = Vec::from_iter((0..3).map(|_| form(random.below(4) as i64)));
            let conic = ring.add(&ring.pow(&form(0), 2, watch)?, &ring.integer([-2, 1][case % 2]));
            ring.product(lines.iter().chain([&conic]), watch)
        };
        // A grid, a sheared one, lines that may cross, and fibres that only an eliminant shows.
        let (shear, slope) = [(0, 0), (1, 0), (0, 1), (0, 0)][case / 2];
        let (f, g) = (equation([1, shear], slope)?, equation([-shear, 1], 0)?);
        let curve = ring.from_integer_terms(&[(1, &[4, 0]), (-1, &[1, 1]), (-2, &[0, 0])]);
        let ideal = Ideal::new(&ring, if case < 6 { vec![f, g] } else { vec![ring.add(&g, &curve), curve] });
        assert!(slope != 0 || split::split(&ideal, watch)?.is_some(), "{case}");
        let whole = solutions::sorted(solutions::by_representation(&ideal, Wanted::Complex, true, watch)?, watch)?;
        let found = solve(&ideal, Wanted::Complex, true, watch)?;
        assert_eq!(found.len(), whole.len());
        for (ours, theirs) in found.iter().zip(&whole) {
            assert_eq!(ours.multiplicity, theirs.multiplicity);
            assert!(ours.coordinates.iter().zip(&theirs.coordinates).all(|(a, b)| a.equals(b, watch) == Ok(true)));
        }
    }
    Ok(())
}
