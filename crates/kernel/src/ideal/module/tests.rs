//! F4 against Buchberger's algorithm, for every goal.

use super::vectors::{Position, Shifts, Vectors};
use super::{ColumnSpan, Ideal};
use crate::groebner::{Goal, Strategy, reach};
use crate::poly::{Matrix, Polynomial, Ring, Rows, Sampler};
use crate::{Result, Watch};

const POSITIONS: [Position; 3] = [Position::LAST, Position::FIRST, Position { is_down: true, ..Position::LAST }];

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
    let vectors = Vectors::new(ring, &crate::poly::MonomialOrder::grevlex(3), rows, Position::LAST);
    let columns = (0..matrix.columns()).map(|j| vectors.column(matrix, j, Some(j)));
    let marked = (0..members.columns()).map(|j| vectors.column(members, j, Some(vectors.rows().body.end + j)));
    let inputs = columns.chain(marked).collect();
    (vectors, inputs)
}

#[test]
fn both_algorithms_give_one_basis_in_every_order_of_rows() -> Result<()> {
    for (mut sampler, position) in Sampler::all(3, 54).zip(POSITIONS.iter().flat_map(|&position| [position; 2]).cycle())
    {
        let matrix = if sampler.below(2) == 0 { graded_matrix(&mut sampler) } else { sampler.matrix(2, 3, 2) };
        let ring = &sampler.ring;
        let vectors = Vectors::new(ring, ring.order(), Shifts::of(ring, &matrix).body(position), position);
        let columns = vectors.columns(&matrix);
        assert_eq!(vectors.body(&columns), matrix);
        let [fast, exact] = both(&vectors, &columns, Goal::Basis)?;
        assert_eq!(fast, exact);
    }
    Ok(())
}

#[test]
fn both_algorithms_give_the_same_minimal_generators_and_syzygies() -> Result<()> {
    for mut sampler in Sampler::all(3, 54) {
        let (matrix, count) = (graded_matrix(&mut sampler), sampler.below(2));
        let relations: Vec<_> = (0..count).map(|_| sampler.form(3, 3)).collect();
        let (vectors, columns) = recorded(&sampler.ring, &matrix, &Matrix::from_sparse(matrix.rows(), Vec::new()));
        let ambient = vectors.in_every_row(&relations);
        let goal = Goal::Syzygies { relations: ambient.len() };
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

        let [fast, exact] = both(&vectors, &inputs[..3], Goal::Syzygies { relations: 0 })?;
        let [fast, exact] = [fast, exact].map(|found| vectors.ledger(&found, &[]));
        assert!(ring.matrix_product(&matrix, &fast, watch)?.is_zero());
        assert!(ColumnSpan { matrix: &fast, relations }.remainders(&exact, watch)?.is_zero());

        for marked in both(&vectors, &inputs, Goal::Cofactors { relations: 0 })?.concat() {
            let member = members.column(Rows::of(marked.monomial(0)) - vectors.rows().body.end);
            let scale = ring.domain().neg(&ring.domain().inverse(&marked.coefficient(0))?);
            assert_eq!(ring.matrix_product(&matrix, &vectors.ledger(&[marked], &[scale]), watch)?.column(0), member);
        }
    }
    Ok(())
}
