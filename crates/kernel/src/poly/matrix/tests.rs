use super::Matrix;
use crate::poly::Sampler;
use crate::{Result, Watch};

#[test]
fn determinants_multiply_and_all_methods_agree() -> Result<()> {
    let watch = &Watch::default();
    for mut sampler in Sampler::all(2, 36) {
        let (size, degree) = (sampler.below(5), sampler.below(2));
        let (a, b, ring) = (sampler.matrix(size, size, degree), sampler.matrix(size, size, degree), &sampler.ring);
        let (first, second) = (ring.determinant(&a, watch)?, ring.determinant(&b, watch)?);
        assert_eq!(ring.determinant(&ring.matrix_product(&a, &b, watch)?, watch)?, ring.mul(&first, &second, watch)?);
        let (rank, minor) = ring.bareiss(&a, &|entry| Ok(entry.is_zero()), watch)?;
        assert_eq!(first, if rank == size { minor } else { Default::default() });
        assert_eq!(ring.rank(&a, watch)?, rank);
    }
    Ok(())
}

#[test]
fn minors_obey_cauchy_binet_and_tell_the_rank() -> Result<()> {
    let watch = &Watch::default();
    for mut sampler in Sampler::all(2, 18) {
        let (inner, degree) = (1 + sampler.below(4), sampler.below(2));
        let (a, b, ring) = (sampler.matrix(4, inner, degree), sampler.matrix(inner, 3, degree), &sampler.ring);
        let product = ring.matrix_product(&a, &b, watch)?;
        for size in 0..4 {
            let [left, right, both] = [&a, &b, &product].map(|matrix| ring.exterior_power(matrix, size, watch));
            let both = both?;
            assert_eq!(ring.matrix_product(&left?, &right?, watch)?, both);
            assert_eq!(both.is_zero(), size > ring.rank(&product, watch)?);
        }
    }
    Ok(())
}

#[test]
fn the_echelon_form_expresses_each_column_by_the_pivot_columns() -> Result<()> {
    let watch = &Watch::default();
    for mut sampler in Sampler::all(1, 30) {
        let (rows, columns) = (sampler.below(6), sampler.below(6));
        let (matrix, ring) = (sampler.matrix(rows, columns, 0), &sampler.ring);
        let (reduced, pivots) = ring.reduced_row_echelon_form(&matrix, watch)?;
        let [rows, top, columns] = [rows, pivots.len(), columns].map(|count| (0..count).collect::<Vec<_>>());
        assert_eq!(reduced.submatrix(&top, &pivots), Matrix::scalar(top.len(), &ring.one()));
        let rebuilt =
            ring.matrix_product(&matrix.submatrix(&rows, &pivots), &reduced.submatrix(&top, &columns), watch)?;
        assert_eq!(rebuilt, matrix);
    }
    Ok(())
}

#[test]
fn the_resultant_is_the_sylvester_determinant() -> Result<()> {
    let watch = &Watch::default();
    for mut sampler in Sampler::all(2, 120) {
        let (m, n) = (sampler.below(7), sampler.below(7));
        let (f, g, ring) = (sampler.polynomial(4, m), sampler.polynomial(4, n), &sampler.ring);
        if !f.is_zero() && !g.is_zero() {
            let determinant = ring.determinant(&ring.sylvester_matrix(&f, &g, 0, watch)?, watch)?;
            assert_eq!(ring.resultant(&f, &g, 0, watch)?, determinant, "{f:?} and {g:?}");
        }
    }
    Ok(())
}

#[test]
fn sparse_rows_are_reduced_in_any_order() -> Result<()> {
    let watch = &Watch::default();
    for mut sampler in Sampler::all(1, 60) {
        let entry = |_, _| if sampler.below(3) == 0 { sampler.polynomial(2, 0) } else { Default::default() };
        let (matrix, ring) = (Matrix::from_fn(9, 9, entry), &sampler.ring);
        let (rank, minor) = ring.bareiss(&matrix, &|entry| Ok(entry.is_zero()), watch)?;
        assert_eq!((ring.rank(&matrix, watch)?, ring.exact_rank(&matrix, watch)?), (rank, rank));
        assert_eq!(ring.determinant(&matrix, watch)?, if rank == 9 { minor } else { Default::default() });
        let (reduced, _) = ring.reduced_row_echelon_form(&matrix.beside(&Matrix::scalar(9, &ring.one())), watch)?;
        let [left, right] =
            [0..9, 9..18].map(|columns| reduced.submatrix(&Vec::from_iter(0..9), &Vec::from_iter(columns)));
        assert_eq!(ring.matrix_product(&right, &matrix, watch)?, left);
    }
    Ok(())
}
