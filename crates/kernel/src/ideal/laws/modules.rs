use crate::ideal::{ColumnSpan, Ideal};
use crate::poly::{Matrix, Sampler};
use crate::{Result, Watch};

#[test]
fn division_by_a_matrix_multiplies_back() -> Result<()> {
    let watch = &Watch::default();
    for mut sampler in Sampler::all(3, 36) {
        let (rows, count) = (1 + sampler.below(2), sampler.below(2));
        let (matrix, mix, others) = (sampler.matrix(rows, 3, 2), sampler.matrix(3, 1, 2), sampler.matrix(rows, 1, 3));
        let (relations, ring) = (sampler.polynomials(count, 2, 2), &sampler.ring);
        let relations = Ideal::new(ring, relations);
        let targets = ring.matrix_product(&matrix, &mix, watch)?.beside(&others);
        let (quotients, remainders) = ColumnSpan { matrix: &matrix, relations: &relations }.divide(&targets, watch)?;
        assert!(remainders.column(0).iter().all(|entry| entry.is_zero()));
        let back = ring.matrix_product(&matrix, &quotients, watch)?;
        for ((target, product), remainder) in targets.entries().iter().zip(back.entries()).zip(remainders.entries()) {
            assert!(relations.contains(&ring.sub(target, &ring.add(product, remainder)), watch)?);
        }
    }
    Ok(())
}

#[test]
fn the_last_entries_of_the_syzygies_generate_the_ideal_quotient() -> Result<()> {
    let watch = &Watch::default();
    for mut sampler in Sampler::all(3, 54) {
        let (ideal, f, count) = (sampler.ideal(), sampler.form(2, 2), sampler.below(2));
        let (relations, ring) = (sampler.polynomials(count, 2, 2), &sampler.ring);
        let (relations, matrix) =
            (Ideal::new(ring, relations), Matrix::from_row(ideal.with([f.clone()]).generators().to_vec()));
        let syzygies = ColumnSpan { matrix: &matrix, relations: &relations }.syzygies(watch)?;
        assert!(relations.contains_all(ring.matrix_product(&matrix, &syzygies, watch)?.entries(), watch)?);
        let last = relations.with(syzygies.row(syzygies.rows() - 1).iter().cloned());
        assert!(last.equals(&ideal.sum(&relations).quotient_by(&f, watch)?, watch)?);
    }
    Ok(())
}

#[test]
fn minimal_generators_generate_and_none_can_go() -> Result<()> {
    let watch = &Watch::default();
    for mut sampler in Sampler::all(3, 36) {
        let forms: Vec<_> = (0..7).map(|index| sampler.form(2, 2 + index % 3)).collect();
        let (zero, row) = (Ideal::zero(&sampler.ring), Matrix::from_row(forms.clone()));
        let span = ColumnSpan { matrix: &row, relations: &zero };
        let generators = span.minimal_generators(watch)?;
        assert!(zero.with(generators.entries().iter().cloned()).equals(&zero.with(forms), watch)?);
        for matrix in [generators, span.syzygies(watch)?] {
            let rows: Vec<usize> = (0..matrix.rows()).collect();
            for column in 0..matrix.columns() {
                let others: Vec<usize> = (0..matrix.columns()).filter(|&other| other != column).collect();
                let rest = ColumnSpan { matrix: &matrix.submatrix(&rows, &others), relations: &zero };
                assert!(!rest.remainders(&matrix.submatrix(&rows, &[column]), watch)?.is_zero());
            }
        }
    }
    Ok(())
}
