//! Every route against exhaustive search, on seeded random programs.

use super::effort::unlimited;
use super::lattice::Vector;
use super::*;
use crate::field::Domain;
use crate::number::{Integer, Random};
use crate::poly::{MonomialOrder, Ring};
use crate::{Result, Watch};

const RELATIONS: [Relation; 3] = [Relation::Equal, Relation::AtMost, Relation::AtLeast];

fn integers(entries: &[i64]) -> Vector {
    entries.iter().map(|&entry| entry.into()).collect()
}

fn draw(random: &mut Random, count: usize, least: i64, most: i64) -> Vector {
    (0..count).map(|_| (least + random.below((most - least + 1) as u64) as i64).into()).collect()
}

/// Unless the unknowns are binary, a first row keeps each at most 6.
fn random_program(random: &mut Random, binary: bool) -> (IntegerProgram, Goal) {
    let (unknowns, height) = (1 + random.below(if binary { 5 } else { 4 }) as usize, 1 + random.below(2) as usize);
    let mut rows: Vec<Vector> = (0..height).map(|_| draw(random, unknowns, -3, 5)).collect();
    let mut relations: Vec<Relation> = (0..height).map(|_| RELATIONS[random.below(3) as usize]).collect();
    let mut right = draw(random, height, -2, 9);
    if !binary {
        rows.push(draw(random, unknowns, 1, 2));
        relations.push(RELATIONS[random.below(2) as usize]);
        right.extend(draw(random, 1, 3, 6));
    }
    let objective = draw(random, unknowns, -3, 3);
    let goals = [Goal::Feasible, Goal::Minimize(objective.clone()), Goal::Maximize(objective)];
    (IntegerProgram { unknowns, rows, relations, right, binary }, goals[random.below(3) as usize].clone())
}

fn search(program: &IntegerProgram) -> Vec<Vector> {
    let base: u32 = if program.binary { 2 } else { 7 };
    let digits = |code: u32| (0..program.unknowns as u32).rev().map(|i| (code / base.pow(i) % base).into()).collect();
    let holds = |point: &Vector| {
        program.rows.iter().zip(&program.relations).zip(&program.right).all(|((row, relation), right)| {
            let order = lattice::dot(row, point).cmp(right);
            order.is_eq() || *relation == if order.is_lt() { Relation::AtMost } else { Relation::AtLeast }
        })
    };
    (0..base.pow(program.unknowns as u32)).map(digits).filter(holds).collect()
}

#[test]
fn every_route_agrees_with_exhaustive_search() -> Result<()> {
    let (watch, mut random) = (Watch::default(), Random::new(1));
    let mut feasible = 0;
    for round in 0..120 {
        let (program, goal) = random_program(&mut random, round % 2 == 0);
        let points = search(&program);
        let cost = goal.cost(program.unknowns);
        let best = points.iter().min_by_key(|point| lattice::dot(&cost, point)).cloned();
        feasible += usize::from(best.is_some());
        assert_eq!(program.points(&watch)?, points, "{program:?}");
        assert_eq!(program.optimum(&goal, &watch)?, best, "{program:?} {goal:?}");
        if let Some(problem) = program.relax(&goal, &watch)? {
            let mut found = unlimited(&watch, |effort| branch::least_points(&problem, usize::MAX, effort))?;
            found.iter_mut().for_each(|point| point.truncate(program.unknowns));
            assert_eq!((found.len(), found.first()), (points.len(), best.as_ref()), "{program:?} {goal:?}");
        }
        if !program.binary {
            assert_eq!(program.conti_traverso(&goal, &watch)?.optimum, best, "{program:?} {goal:?}");
        }
    }
    assert!(feasible > 45);
    Ok(())
}

#[test]
fn lattice_and_elimination_agree_on_unbounded_regions() -> Result<()> {
    let (watch, mut random) = (Watch::default(), Random::new(2));
    for _ in 0..200 {
        let rows: Vec<Vector> = (0..2).map(|_| draw(&mut random, 4, -4, 4)).collect();
        let relations = (0..2).map(|_| RELATIONS[random.below(3) as usize]).collect();
        let program =
            IntegerProgram { unknowns: 4, rows, relations, right: draw(&mut random, 2, -20, 20), binary: false };
        let goal = Goal::Minimize(draw(&mut random, 4, -1, 5));
        let textbook = program.conti_traverso(&goal, &watch).map(|working| working.optimum);
        assert_eq!(program.optimum(&goal, &watch), textbook, "{program:?} {goal:?}");
    }
    Ok(())
}

#[test]
fn the_size_of_the_supplies_does_not_matter() -> Result<()> {
    let supply = (0..3).map(|i| (0..12).map(|j| u32::from(j / 4 == i).into()).collect());
    let demand = (0..4).map(|i| (0..12).map(|j| u32::from(j % 4 == i).into()).collect());
    let scale =
        |entries: &[i64]| -> Vector { integers(entries).iter().map(|n| n * Integer::from(10).pow(30)).collect() };
    let program = IntegerProgram {
        unknowns: 12,
        rows: supply.chain(demand).collect(),
        relations: vec![Relation::Equal; 7],
        right: scale(&[7, 9, 18, 5, 8, 7, 14]),
        binary: false,
    };
    let goal = Goal::Minimize(integers(&[19, 30, 50, 10, 70, 30, 40, 60, 40, 8, 70, 20]));
    assert_eq!(program.optimum(&goal, &Watch::default())?, Some(scale(&[5, 0, 0, 2, 0, 2, 7, 0, 0, 6, 0, 12])));
    Ok(())
}

#[test]
fn a_toric_ideal_is_more_than_its_lattice_basis() -> Result<()> {
    let ring = Ring::new(Domain::Rationals, MonomialOrder::grevlex(4));
    let ideal = toric_ideal(&[integers(&[3, 2, 1, 0]), integers(&[0, 1, 2, 3])], 4, &ring, &Watch::default())?;
    let minors = [
        ring.from_integer_terms(&[(1, &[0, 0, 2, 0]), (-1, &[0, 1, 0, 1])]),
        ring.from_integer_terms(&[(1, &[0, 1, 1, 0]), (-1, &[1, 0, 0, 1])]),
        ring.from_integer_terms(&[(1, &[0, 2, 0, 0]), (-1, &[1, 0, 1, 0])]),
    ];
    assert_eq!(ideal.generators(), minors);
    Ok(())
}
