//! The routes through points must agree with exact Buchberger, however unlucky their first choices are.

use std::cell::RefCell;

use crate::factor::fields::{flatten, unflatten};
use crate::factor::{AlgebraicField, FractionField};
use crate::field::Domain;
use crate::groebner::lift::rigged::{in_every_role, with_primes_at};
use crate::groebner::{self, Strategy};
use crate::number::Integer;
use crate::poly::{MonomialOrder, Polynomial, Ring, Sampler};
use crate::{Error, Watch};

thread_local! {
    /// For each coming draw on this thread, from the last, whether it is to be all ones.
    static RIGGED: RefCell<Vec<bool>> = const { RefCell::new(Vec::new()) };
}

pub(super) fn rigged(units: Vec<u32>) -> Vec<u32> {
    if RIGGED.with_borrow_mut(Vec::pop) == Some(true) { vec![1; units.len()] } else { units }
}

type Written<'a> = &'a [(i64, &'a [u32])];

fn one_thread() -> Watch {
    let watch = Watch::default();
    watch.set_threads(1);
    watch
}

fn modulo(prime: u32) -> Domain {
    Domain::modulo(&prime.into()).unwrap()
}

fn parameters(below: Domain, count: usize, watch: &Watch) -> Domain {
    FractionField::domain(&Ring::new(below, MonomialOrder::grevlex(count)), watch)
}

fn number_field(relations: &[Written], watch: &Watch) -> Domain {
    let ring = Ring::new(Domain::Rationals, MonomialOrder::grevlex(relations.len()));
    AlgebraicField::domain(&ring, &Vec::from_iter(relations.iter().map(|f| ring.from_integer_terms(f))), watch).unwrap()
}

fn flat_ring(ring: &Ring) -> Ring {
    flatten(ring, &[]).unwrap().unwrap().0
}

/// Polynomials that are written with the field's generators as last variables.
fn read(ring: &Ring, flat: &[Polynomial]) -> Vec<Polynomial> {
    flat.iter().map(|f| unflatten(ring, f).unwrap()).collect()
}

fn exactly(ring: &Ring, generators: &[Polynomial], eliminated: usize) -> Vec<Polynomial> {
    let mut basis = groebner::basis(ring, generators, Strategy::Buchberger, &Watch::default()).unwrap();
    basis.retain(|f| f.monomial(0)[..eliminated].iter().all(|&exponent| exponent == 0));
    basis
}

/// Small systems in three variables, of every dimension and in every kind of order.
fn check_seeded(domain: &Domain, seeds: u64, watch: &Watch) {
    for seed in 0..seeds {
        let orders = [MonomialOrder::grevlex(3), MonomialOrder::lex(3), MonomialOrder::elimination(3, 1)];
        let ring = Ring::new(domain.clone(), orders[seed as usize % 3].clone());
        let (flat, mut sampler) = (flat_ring(&ring), Sampler::new(flat_ring(&ring), seed));
        let mut generator = |degree: usize| {
            let mut term = |degree: usize| {
                let mut monomial = vec![0; flat.variables()];
                (0..degree).for_each(|_| monomial[sampler.below(3)] += 1);
                monomial[3 + sampler.below(flat.variables() - 3)] += sampler.below(2) as u32;
                (monomial, flat.domain().integer([-3, -1, 1, 2, 50][sampler.below(5)]))
            };
            flat.from_terms([term(degree), term(degree), term(1), term(seed as usize % 2)])
        };
        let degrees = [&[2, 2, 1][..], &[2, 2], &[2, 1, 1, 1], &[1, 1, 2]][seed as usize % 4];
        let generators = read(&ring, &Vec::from_iter(degrees.iter().map(|&degree| generator(degree))));
        let eliminated = usize::from(seed % 3 == 2);
        let found = super::eliminants(&ring, &generators, eliminated, watch).unwrap();
        assert_eq!(found, Some(exactly(&ring, &generators, eliminated)), "seed {seed}");
    }
}

#[test]
fn interpolation_agrees_with_buchberger() {
    let watch = Watch::default();
    for (below, count) in [(Domain::Rationals, 1), (Domain::Integers, 2), (Domain::Rationals, 5), (modulo(32003), 3)] {
        check_seeded(&parameters(below, count, &watch), 12, &watch);
    }
}

#[test]
fn a_small_prime_has_its_unlucky_points_passed_over() {
    let watch = Watch::default();
    check_seeded(&parameters(modulo(1009), 2, &watch), 24, &watch);
}

#[test]
fn conjugates_agree_with_buchberger() {
    let watch = Watch::default();
    let fields: [&[Written]; 5] = [
        &[&[(1, &[1]), (-7, &[0])]],
        &[&[(1, &[2]), (1, &[0])]],
        &[&[(2, &[3]), (-3, &[1]), (7, &[0])]],
        &[&[(1, &[8]), (-1, &[1]), (-1, &[0])]],
        &[&[(1, &[0, 2]), (-3, &[0, 0])], &[(1, &[2, 0]), (-1, &[0, 1]), (-1, &[0, 0])]],
    ];
    fields.iter().for_each(|relations| check_seeded(&number_field(relations, &watch), 6, &watch));
}

/// Systems in x and y whose rank, leads or supports change where `c` vanishes. The field has two generators, a and b.
fn traps(ring: &Ring, c: &Polynomial) -> Vec<Vec<Polynomial>> {
    let flat = flat_ring(ring);
    let f = |terms: &[(i64, &[u32])], hidden: &[u32]| {
        flat.add(&flat.from_integer_terms(terms), &flat.mul_term(c, hidden, &flat.domain().integer(1)).unwrap())
    };
    let (x, y, one): (&[u32], &[u32], &[u32]) = (&[1, 0, 0, 0], &[0, 1, 0, 0], &[0; 4]);
    let line = flat.from_integer_terms(&[(1, x), (1, y), (1, &[0, 0, 1, 0])]);
    let conic = flat.from_integer_terms(&[(3, &[2, 0, 0, 1]), (1234567, &[0, 2, 0, 0]), (5, one)]);
    let systems = [
        vec![line.clone(), f(&[(1, x), (1, y), (2, one)], y)],
        vec![line.clone(), f(&[(1, x), (1, y), (1, &[0, 0, 1, 0])], one), conic.clone()],
        vec![line, f(&[(1, &[1, 1, 0, 0]), (1, &[0, 2, 0, 0]), (1, &[0, 0, 0, 1])], &[0, 2, 0, 0])],
        vec![f(&[(1, y), (1, one)], x), conic],
    ];
    systems.iter().map(|system| read(ring, system)).collect()
}

fn check_traps(domain: &Domain, c: &dyn Fn(&Ring) -> Polynomial, prepare: &dyn Fn(), watch: &Watch) {
    let ring = Ring::new(domain.clone(), MonomialOrder::lex(2));
    for generators in traps(&ring, &c(&flat_ring(&ring))) {
        prepare();
        assert_eq!(super::eliminants(&ring, &generators, 0, watch).unwrap(), Some(exactly(&ring, &generators, 0)));
    }
}

#[test]
fn unlucky_points_in_any_role_are_found_out() {
    let watch = one_thread();
    let difference = |flat: &Ring| flat.sub(&flat.variable(2), &flat.variable(3));
    for below in [Domain::Rationals, modulo(32003)] {
        let domain = parameters(below, 2, &watch);
        for (first, count) in (0..16).map(|first| (first, 1)).chain([(0, 2), (0, 3), (1, 2), (4, 3)]) {
            let rig = || RIGGED.set((0..first + count).rev().map(|draw| draw >= first).collect());
            check_traps(&domain, &difference, &rig, &watch);
        }
    }
}

#[test]
fn unlucky_primes_in_any_role_are_found_out() {
    let watch = one_thread();
    let roots = number_field(&[&[(1, &[0, 1]), (-3, &[0, 0])], &[(1, &[2, 0]), (-2, &[0, 0])]], &watch);
    for domain in [parameters(Domain::Rationals, 2, &watch), roots] {
        let check = |c: Integer| check_traps(&domain, &|flat| flat.integer(c.clone()), &|| (), &watch);
        in_every_role(check);
        (3..8).for_each(|place| with_primes_at(&[place], check));
    }
}

#[test]
fn a_ring_whose_points_disagree_is_left_to_another_route() {
    let watch = Watch::default();
    let ring = Ring::new(number_field(&[&[(1, &[2]), (-1, &[0])]], &watch), MonomialOrder::grevlex(2));
    let flat = flat_ring(&ring);
    let lines =
        [[(1, &[1, 0, 0][..]), (1, &[0, 1, 0]), (1, &[0; 3])], [(1, &[1, 0, 0]), (1, &[0, 1, 1]), (2, &[0; 3])]];
    let generators = read(&ring, &lines.map(|terms| flat.from_integer_terms(&terms)));
    assert_eq!(super::eliminants(&ring, &generators, 0, &watch), Ok(None));
}

#[test]
fn stopping_at_any_point_gives_no_wrong_basis() {
    let watch = one_thread();
    let roots = number_field(&[&[(1, &[0, 2]), (-3, &[0, 0])], &[(1, &[2, 0]), (-2, &[0, 0])]], &watch);
    for domain in [parameters(Domain::Rationals, 2, &watch), roots] {
        let ring = Ring::new(domain, MonomialOrder::lex(2));
        let generators = traps(&ring, &flat_ring(&ring).variable(2)).remove(3);
        let compute = || super::eliminants(&ring, &generators, 0, &watch);
        let (_, checks) = watch.counting_checks(compute);
        for point in (0..checks).step_by(checks as usize / 40) {
            assert_eq!(watch.stopping_after(point, compute), Err(Error::Interrupted), "at {point} of {checks}");
            watch.reset();
        }
    }
}
