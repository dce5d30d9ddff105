//! F4 against Buchberger's algorithm, for every goal.

use std::collections::BTreeSet;

use super::vectors::{Position, Shifts, Vectors};
use super::{ColumnSpan, Ideal, Known, Span};
use crate::field::Domain;
use crate::groebner::lift::rigged::in_every_role;
use crate::groebner::{Goal, Grading, Strategy, reach};
use crate::number::Integer;
use crate::poly::{Matrix, MonomialOrder, Polynomial, Ring, Rows, Sampler, Staircase, monomial};
use crate::{Result, Watch};

const POSITIONS: [Position<'static>; 3] =
    [Position::LAST, Position::FIRST, Position { is_down: true, ..Position::LAST }];

/// Homogeneous, with rows and columns of several degrees.
fn graded_matrix(sampler: &mut Sampler) -> Matrix {
    let (rows, columns) = (1 + sampler.below(3), 3 + sampler.below(3));
    Matrix::from_fn(rows, columns, |row, column| sampler.form(2, 1 + row % 2 + column % 2))
}

fn both(vectors: &Vectors, inputs: &[Polynomial], goal: Goal) -> Result<[Vec<Polynomial>; 2]> {
    let by = |strategy| reach(&vectors.ring, inputs, goal, strategy, &Watch::default());
    Ok([vectors.sort(by(Strategy::F4)?), vectors.sort(by(Strategy::Buchberger)?)])
}

fn recorded(ring: &Ring, matrix: &Matrix, members: &Matrix) -> (Vectors, Vec<Polynomial>) {
    let rows = Shifts::of(ring, &matrix.beside(members)).with_ledger(matrix.columns());
    let vectors = Vectors::new(ring, &MonomialOrder::grevlex(3), rows, Position::LAST);
    let columns = (0..matrix.columns()).map(|j| vectors.column(matrix, j, Some(j)));
    let marked = (0..members.columns()).map(|j| vectors.column(members, j, Some(vectors.rows().body.end + j)));
    let inputs = columns.chain(marked).collect();
    (vectors, inputs)
}

fn assert_cofactors(vectors: &Vectors, inputs: &[Polynomial], matrix: &Matrix, members: &Matrix) -> Result<()> {
    let (ring, domain) = (&vectors.home, vectors.ring.domain());
    for marked in both(vectors, inputs, Goal::Cofactors { relations: 0 })?.concat() {
        let member = members.column(Rows::of(marked.monomial(0)) - vectors.rows().body.end);
        let scale = domain.neg(&domain.inverse(&marked.coefficient(0))?);
        let product = ring.matrix_product(matrix, &vectors.ledger(&[marked], &[scale]), &Watch::default())?;
        assert_eq!(product.column(0), member);
    }
    Ok(())
}

#[test]
fn both_algorithms_give_one_basis_in_every_order_of_rows() -> Result<()> {
    for (mut sampler, position) in Sampler::all(3, 54).zip(POSITIONS.iter().flat_map(|&position| [position; 2]).cycle())
    {
        let matrix = if sampler.below(2) == 0 { graded_matrix(&mut sampler) } else { sampler.matrix(2, 3, 2) };
        let ring = &sampler.ring;
        let vectors = Vectors::new(ring, ring.order(), Shifts::of(ring, &matrix).body(ring, position), position);
        let columns = vectors.columns(&matrix);
        assert_eq!(vectors.body(&columns), matrix);
        let [fast, exact] = both(&vectors, &columns, Goal::Basis)?;
        assert_eq!(fast, exact);
    }
    Ok(())
}

#[test]
fn in_schreyers_order_the_syzygies_of_a_basis_lead_as_its_pairs_do() -> Result<()> {
    let watch = &Watch::default();
    for mut sampler in Sampler::all(3, 27) {
        let ideal = Ideal::zero(&sampler.ring).with(sampler.polynomials(3, 2, 2));
        let (basis, relations) = (ideal.basis(watch)?, &Ideal::zero(&sampler.ring));
        let totals: Vec<Vec<u32>> = basis.iter().map(|f| f.monomial(0).to_vec()).collect();
        let matrix = &ColumnSpan { matrix: &Matrix::from_row(basis.to_vec()), relations }.syzygies(watch)?;
        let position = Position { totals: &totals, ..Position::LAST };
        let span = Span { matrix, relations, position, known: &Known::default() };
        for (row, leads) in span.staircases(watch)?.iter().enumerate() {
            let pairs = totals[..row].iter().map(|earlier| monomial::quotient(earlier, &totals[row]));
            let expected = Staircase::new(3, pairs.collect(), watch)?;
            assert_eq!(BTreeSet::from_iter(leads.corners()), BTreeSet::from_iter(expected.corners()));
        }
        assert!(span.remainders(&span.basis(watch)?, watch)?.is_zero());
    }
    Ok(())
}

/// Modulo the divisors of `c`, the second column is a multiple of the first, and the third has another lead.
fn check_traps(c: Integer) -> Result<()> {
    let (ring, watch) = (&Ring::new(Domain::Rationals, MonomialOrder::grevlex(3)), &Watch::default());
    let [x, y, z] = [0, 1, 2].map(|variable| ring.variable(variable));
    let plus_hidden = |f: &Polynomial, g: &Polynomial| ring.add(f, &ring.scale(g, &c.clone().into()));
    let row = vec![x.clone(), plus_hidden(&x, &y), plus_hidden(&z, &x), y.clone()];
    let matrix = &Matrix::new(2, 4, [row, vec![y.clone(), y.clone(), z.clone(), x.clone()]].concat());
    let members = ring.matrix_product(matrix, &Matrix::new(4, 1, vec![z.clone(), x, y, z]), watch)?;
    let (vectors, inputs) = recorded(ring, matrix, &members);
    let relations = 0;
    for goal in [Goal::Basis, Goal::Generators { relations }, Goal::Syzygies { relations, most: usize::MAX }] {
        let [fast, exact] = both(&vectors, &inputs[..4], goal)?;
        assert_eq!(fast, exact, "{goal:?} with {c}");
    }
    assert_cofactors(&vectors, &inputs, matrix, &members)?;

    let two_rows = Span { matrix, relations: &Ideal::zero(ring), position: Position::LAST, known: &Known::default() };
    let grading = Grading { variables: vec![vec![1]; 3], rows: vec![vec![0]; 2] };
    let totals = two_rows.betti_numbers(&grading, 3, watch)?.into_iter().map(|level| level.values().sum::<usize>());
    let proved = ColumnSpan { matrix, relations: two_rows.relations }.syzygies(&watch.certifying())?;
    assert_eq!(totals.take(3).collect::<Vec<_>>(), [2, 4, proved.columns()]);
    Ok(())
}

#[test]
fn unlucky_primes_in_any_role_are_found_out() {
    in_every_role(|c| check_traps(c).unwrap());
}

#[test]
fn both_algorithms_give_the_same_minimal_generators_and_syzygies() -> Result<()> {
    for mut sampler in Sampler::all(3, 54) {
        let (matrix, count) = (graded_matrix(&mut sampler), sampler.below(2));
        let relations: Vec<_> = (0..count).map(|_| sampler.form(3, 3)).collect();
        let (vectors, columns) = recorded(&sampler.ring, &matrix, &Matrix::from_sparse(matrix.rows(), Vec::new()));
        let ambient = vectors.in_every_row(&relations);
        let goal = Goal::Syzygies { relations: ambient.len(), most: usize::MAX };
        let [fast, exact] = both(&vectors, &[ambient, columns].concat(), goal)?;
        assert_eq!(fast, exact);

        let multiples = fast.iter().map(|f| vectors.ring.mul_term(f, &[1, 0, 0, 0], &f.coefficient(0)));
        let many = [multiples.collect::<Result<_>>()?, fast.clone(), fast.clone()].concat();
        let [fast, again] = both(&vectors, &many, Goal::Generators { relations: 0 })?;
        assert_eq!((fast.len(), &fast), (exact.len(), &again));
    }
    Ok(())
}

#[test]
fn without_a_grading_f4_gives_all_syzygies_and_true_cofactors() -> Result<()> {
    let watch = &Watch::default();
    for mut sampler in Sampler::all(3, 54) {
        let rows = 1 + sampler.below(2);
        let (matrix, mix) = (sampler.matrix(rows, 3, 2), sampler.matrix(3, 2, 2));
        let (ring, relations) = (&sampler.ring, &Ideal::zero(&sampler.ring));
        let members = ring.matrix_product(&matrix, &mix, watch)?;
        let (vectors, inputs) = recorded(ring, &matrix, &members);

        let [fast, exact] = both(&vectors, &inputs[..3], Goal::Syzygies { relations: 0, most: usize::MAX })?;
        let [fast, exact] = [fast, exact].map(|found| vectors.ledger(&found, &[]));
        assert!(ring.matrix_product(&matrix, &fast, watch)?.is_zero());
        assert!(ColumnSpan { matrix: &fast, relations }.remainders(&exact, watch)?.is_zero());
        assert_cofactors(&vectors, &inputs, &matrix, &members)?;
    }
    Ok(())
}
