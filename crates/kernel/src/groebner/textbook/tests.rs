use super::{Buchberger, Division, minimal_basis, reduce_tails};
use crate::groebner::{Strategy, basis};
use crate::poly::Sampler;
use crate::{Result, Watch};

#[test]
fn stepwise_division_agrees_with_the_quick_one() -> Result<()> {
    let watch = &Watch::default();
    for mut sampler in Sampler::all(3, 45) {
        let (f, divisors, ring) = (sampler.polynomial(6, 5), sampler.polynomials(3, 3, 2), &sampler.ring);
        let mut division = Division::new(ring, &f, &divisors)?;
        while division.step(watch)?.is_some() {}
        assert_eq!(division.result(), ring.divide(&f, &divisors, watch)?);
    }
    Ok(())
}

#[test]
fn both_textbook_runs_reach_the_engines_basis() -> Result<()> {
    let watch = &Watch::default();
    for mut sampler in Sampler::all(3, 45) {
        let (generators, ring) = (sampler.polynomials(3, 3, 2), &sampler.ring);
        let expected = basis(ring, &generators, Strategy::Automatic, watch)?;
        let expected = expected.iter().map(|f| ring.monic(f)).collect::<Result<Vec<_>>>()?;
        for mut run in [Buchberger::plain(ring, &generators)?, Buchberger::refined(ring, &generators)?] {
            while run.step(watch)?.is_some() {}
            let mut reduced = reduce_tails(ring, &minimal_basis(ring, run.basis())?, watch)?;
            reduced.sort_by(|f, g| ring.compare_leads(f, g));
            assert_eq!(reduced, expected);
        }
    }
    Ok(())
}
