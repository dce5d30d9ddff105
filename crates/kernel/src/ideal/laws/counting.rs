use crate::number::Integer;
use crate::poly::{Sampler, Staircase, binomial};
use crate::{Result, Watch};

fn staircase(sampler: &mut Sampler, watch: &Watch) -> Result<Staircase> {
    let degrees: Vec<_> = (0..sampler.below(9)).map(|_| 1 + sampler.below(5)).collect();
    let monomials = degrees.into_iter().map(|degree| sampler.monomial(degree)).collect();
    Staircase::new(sampler.ring.variables(), monomials, watch)
}

#[test]
fn the_hilbert_series_counts_the_monomials_outside() -> Result<()> {
    let watch = &Watch::default();
    for mut sampler in Sampler::all(4, 60) {
        let (staircase, spread) = (staircase(&mut sampler, watch)?, 1 + sampler.below(3));
        let degrees: Vec<i64> = (0..4).map(|_| 1 + sampler.below(spread) as i64).collect();
        let graded: Vec<_> = degrees.iter().copied().enumerate().collect();
        let numerator = staircase.hilbert_numerator(&degrees, watch)?;
        for (degree, expected) in numerator.series(&degrees, 9, watch)?.into_iter().enumerate() {
            let monomials =
                staircase.monomials_outside(&graded, (Some(degree as i128), Some(degree as i128)), watch)?;
            assert_eq!(Integer::from(monomials.len()), expected);
            assert_eq!(numerator.hilbert_function(&degrees, &degree.into(), watch)?, expected);
        }
    }
    Ok(())
}

#[test]
fn the_hilbert_polynomial_has_the_dimension_and_the_degree() -> Result<()> {
    let watch = &Watch::default();
    for mut sampler in Sampler::all(6, 60) {
        let staircase = staircase(&mut sampler, watch)?;
        let numerator = staircase.hilbert_numerator(&[1; 6], watch)?;
        let polynomial = numerator.hilbert_polynomial(6);
        assert_eq!(staircase.dimension(watch)?, Some(polynomial.len()));
        assert!(polynomial.last().is_none_or(|top| *top == numerator.multiplicity()));
        let value: Integer = polynomial.iter().enumerate().map(|(k, c)| c * binomial(&(100 + k).into(), k)).sum();
        assert_eq!(numerator.hilbert_function(&[1; 6], &100.into(), watch)?, value);
    }
    Ok(())
}

#[test]
fn independent_sets_agree_with_exhaustive_search() -> Result<()> {
    let watch = &Watch::default();
    for mut sampler in Sampler::all(7, 60) {
        let staircase = staircase(&mut sampler, watch)?;
        let is_free = |set: &u32| !staircase.contains(&(0..7).map(|v| 9 * (set >> v & 1)).collect::<Vec<_>>());
        let free: Vec<Vec<usize>> =
            (0..128).filter(is_free).map(|set| (0..7).filter(|v| set >> v & 1 == 1).collect()).collect();
        let most = free.iter().map(Vec::len).max();
        let mut largest: Vec<_> = free.into_iter().filter(|set| Some(set.len()) == most).collect();
        largest.sort();
        assert_eq!(staircase.independent_sets(usize::MAX, watch)?, largest);
    }
    Ok(())
}
