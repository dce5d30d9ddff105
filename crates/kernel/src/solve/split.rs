//! Systems that fall apart. One representation of all their points would be as long as their product, and would first
//! need a linear form with large coefficients to tell them apart.

use super::univariate_representation::image;
use crate::factor::factor;
use crate::groebner::lift::random_primes;
use crate::ideal::Ideal;
use crate::poly::{MonomialOrder, Polynomial, Renumbering, Ring};
use crate::{Result, Watch};

/// Systems with at most so many solutions are solved whole.
const FEW_SOLUTIONS: f64 = 16.0;

/// Past so many, an eliminant with half as many roots is worth factoring. Before, it must be as short as that of a grid.
const MANY_SOLUTIONS: f64 = 256.0;

pub(super) enum Split {
    /// Each system is in some of the variables, and any choice of their solutions is one. Multiplicities multiply.
    Product(Vec<(Vec<usize>, Ideal)>),
    /// The systems share no solution, and each keeps its multiplicity.
    Union([Ideal; 2]),
}

/// For a proper ideal over QQ of dimension zero.
pub(super) fn split(given: &Ideal, watch: &Watch) -> Result<Option<Split>> {
    let ideal = given.in_grevlex();
    let degree = ideal.degree(watch)?.to_f64();
    if degree <= FEW_SOLUTIONS || ideal.ring().variables() == 1 {
        return Ok(None);
    }
    if let Some(product) = separate_variables(ideal, watch)? {
        return Ok(Some(product));
    }
    for (index, f) in ideal.generators().iter().enumerate() {
        let others = [&ideal.generators()[..index], &ideal.generators()[index + 1..]].concat();
        if let Some(systems) = along_factors(&Ideal::new(ideal.ring(), others), f, watch)? {
            return Ok(Some(Split::Union(systems)));
        }
    }
    // An eliminant is cheap if it is short, which one prime shows. A long one means that little is to be gained.
    let mut images = random_primes(ideal.generators()).filter_map(|prime| image(ideal, prime, watch).transpose());
    let modular = images.next().expect("the primes do not end")?;
    let longest = if degree > MANY_SOLUTIONS { degree / 2.0 } else { 2.0 * degree.sqrt() };
    for variable in (0..ideal.ring().variables()).rev() {
        if modular.eliminant(variable, watch)?.total_degree() as f64 > longest {
            break;
        }
        if let Some(systems) = along_factors(ideal, &ideal.eliminant(variable, watch)?, watch)? {
            return Ok(Some(Split::Union(systems)));
        }
    }
    Ok(None)
}

/// The systems in the groups of variables that the basis ties together, if several have more than one solution.
fn separate_variables(ideal: &Ideal, watch: &Watch) -> Result<Option<Split>> {
    let mut groups: Vec<(Vec<usize>, Vec<Polynomial>)> = Vec::new();
    for f in ideal.basis(watch)? {
        let (mut variables, mut equations) = (ideal.ring().support(f), vec![f.clone()]);
        for (more, others) in
            Vec::from_iter(groups.extract_if(.., |(known, _)| known.iter().any(|v| variables.contains(v))))
        {
            variables.extend(more);
            equations.extend(others);
        }
        variables.sort_unstable();
        variables.dedup();
        groups.push((variables, equations));
    }
    if groups.iter().filter(|(_, equations)| equations.iter().any(|f| f.total_degree() > 1)).count() < 2 {
        return Ok(None);
    }
    let system = |(variables, mut equations): (Vec<usize>, Vec<Polynomial>)| {
        let ring = Ring::new(ideal.ring().domain().clone(), MonomialOrder::grevlex(variables.len()));
        let places = Renumbering::new(ideal.ring(), &variables).inward;
        equations.sort_by(|f, g| ideal.ring().compare_leads(f, g));
        (variables, Ideal::from_reduced_basis(&ring, equations.iter().map(|f| ring.rename(f, &places)).collect()))
    };
    Ok(Some(Split::Product(groups.into_iter().map(system).collect())))
}

/// The other equations with either half of the factors of `f`, if no solution is common to the two.
fn along_factors(others: &Ideal, f: &Polynomial, watch: &Watch) -> Result<Option<[Ideal; 2]>> {
    let ring = others.ring();
    let factors = factor(ring, f, watch)?.factors;
    if factors.len() < 2 {
        return Ok(None);
    }
    let half = |factors: &[(Polynomial, u32)]| {
        factors.iter().try_fold(ring.one(), |product, (g, power)| {
            ring.mul(&product, &ring.pow(g, (*power).into(), watch)?, watch)
        })
    };
    let (left, right) = factors.split_at(factors.len() / 2);
    let halves = [half(left)?, half(right)?];
    let are_apart = ring.support(f).len() == 1 || others.with(halves.clone()).is_unit(watch)?;
    Ok(are_apart.then(|| halves.map(|half| others.with([half]))))
}
