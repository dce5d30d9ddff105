//! The rational univariate representation (Rouillier): a linear form T that takes a different value at each solution,
//! the polynomial f of those values, and each coordinate as a polynomial in T over f′(T).
//!
//! Modulo a prime this is a Lex basis in shape position, found by FGLM; only the short numerators are lifted.
//! T separates the solutions, and the ideal is radical, exactly if f is square-free of the degree of the ideal.

use super::dense::{dense, integer_polynomials};
use super::modular::{beheaded, headed, lift_dense, written};
use crate::compact::TryVec;
use crate::factor::dense::{Modulus, Univariate};
use crate::field::{Domain, PrimeField, Scalar};
use crate::groebner::fglm::Fglm;
use crate::groebner::lift::{Direct, random_primes};
use crate::ideal::Ideal;
use crate::number::{Integer, Random};
use crate::poly::{MonomialOrder, Polynomial, Ring};
use crate::{Result, Watch, bytes};

pub(super) struct Representation {
    /// The coefficients of T.
    form: Vec<i64>,
    pub eliminant: Vec<Integer>,
    /// Each coordinate is numerator(T) / (denominator·f′(T)).
    pub coordinates: Vec<(Vec<Integer>, Integer)>,
    /// Whether the given ideal was radical.
    pub is_radical: bool,
}

impl Representation {
    /// For a proper ideal over QQ of dimension zero, in at least one variable.
    pub fn new(given: &Ideal, watch: &Watch) -> Result<Self> {
        let (mut ideal, mut is_radical) = (given.in_grevlex().clone(), true);
        let count = ideal.ring().variables();
        // The last variable needs no new basis. After it, small coefficients keep the numbers short.
        let mut form: Vec<i64> = (0..count).map(|variable| i64::from(variable + 1 == count)).collect();
        let (mut random, mut size, mut primes) = (Random::new(0), 2, random_primes(ideal.generators()));
        loop {
            let degree = ideal.degree(watch)?.to_f64();
            let room = watch.afford(bytes::WORKING_NUMBER * degree * degree, "the solutions of this system");
            if room.is_err() && is_radical {
                (ideal, is_radical) = (ideal.radical(watch)?, false);
                continue;
            }
            room?;
            let prime = primes.next().expect("the primes do not end");
            let Some(reduced) = image(&ideal, prime, watch)? else { continue };
            let line = Univariate::new(&prime, watch);
            let probe = with_form(&reduced, &form);
            let last = probe.ring().variables() - 1;
            let values = line.read(&probe.eliminant(last, watch)?, last)?;
            if !line.is_separable(&values)? && is_radical {
                (ideal, is_radical) = (ideal.radical(watch)?, false);
            } else if values.len() == degree as usize + 1 && line.is_separable(&values)? {
                let (eliminant, mut coordinates) = parametrize(&with_form(&ideal, &form), watch)?;
                coordinates.truncate(count);
                return Ok(Self { form, eliminant, coordinates, is_radical });
            } else {
                form.fill_with(|| random.below(2 * size + 1) as i64 - size as i64);
                size += size.div_ceil(2);
            }
        }
    }

    pub fn form_in(&self, ring: &Ring) -> Polynomial {
        linear_form(ring, &self.form)
    }
}

fn linear_form(ring: &Ring, form: &[i64]) -> Polynomial {
    ring.sum(
        form.iter().enumerate().map(|(variable, &c)| ring.scale(&ring.variable(variable), &ring.domain().integer(c))),
    )
}

/// The same points in GRevLex, with the form as last variable.
fn with_form(ideal: &Ideal, form: &[i64]) -> Ideal {
    if matches!(form, [others @ .., 1] if others.iter().all(|&c| c == 0)) {
        return ideal.clone();
    }
    let ring = Ring::new(ideal.ring().domain().clone(), MonomialOrder::grevlex(form.len() + 1));
    let places: Vec<Option<usize>> = (0..form.len()).map(Some).collect();
    let definition = ring.sub(&linear_form(&ring, form), &ring.variable(form.len()));
    Ideal::new(&ring, ideal.generators().iter().map(|f| ring.rename(f, &places)).chain([definition]).collect())
}

/// The ideal that the basis generates modulo a prime, unless that divides a leading coefficient.
pub(super) fn image(ideal: &Ideal, prime: PrimeField, watch: &Watch) -> Result<Option<Ideal>> {
    let ring = ideal.ring().with_domain(Domain::Prime(prime));
    let residue = |c: Scalar| ring.domain().integer(c.as_integer().cloned().unwrap_or_default());
    let basis = ideal.basis(watch)?;
    if basis.iter().any(|f| residue(f.leading_coefficient()).is_zero()) {
        return Ok(None);
    }
    let reduced = basis.iter().map(|f| ring.monic(&f.map_coefficients(|_, c| residue(c)))).try_vec()?;
    Ok(Some(Ideal::from_reduced_basis(&ring, reduced)))
}

type Parametrization = (Vec<Integer>, Vec<(Vec<Integer>, Integer)>);

/// For a radical ideal whose last variable separates the points.
fn parametrize(ideal: &Ideal, watch: &Watch) -> Result<Parametrization> {
    let (ring, basis) = (ideal.ring(), ideal.basis(watch)?);
    let (line, last) = (integer_polynomials(watch), ring.variables() - 1);
    let (eliminant, mut coordinates) = match in_shape(basis, last) {
        Some((eliminant, linear)) => {
            let eliminant = dense(eliminant, last, watch)?;
            let coordinate = |f: &Polynomial| {
                let lead = f.leading_coefficient().as_integer().cloned().unwrap_or_default();
                Ok((line.mul(&dense(&ring.neg(&tail(f, last)), last, watch)?, &line.derivative(&eliminant)), lead))
            };
            let coordinates = linear.into_iter().map(coordinate).try_vec()?;
            (eliminant, coordinates)
        }
        None => lift_shape(ideal, watch)?,
    };
    // T·f′ − n·f has the value of T·f′ at every root, and a lower degree.
    let degree = Integer::from(eliminant.len() - 1);
    coordinates.push((
        line.sub(&line.mul(&line.variable(), &line.derivative(&eliminant)), &line.scale(&eliminant, &degree)),
        Integer::ONE,
    ));
    Ok((eliminant, coordinates))
}

/// If a reduced basis gives every other variable as a polynomial in the last: the eliminant, and those in order.
fn in_shape(basis: &[Polynomial], last: usize) -> Option<(&Polynomial, Vec<&Polynomial>)> {
    let leading = |variable: usize| basis.iter().find(|f| f.monomial(0)[variable] > 0);
    let linear = (0..last).map(|variable| leading(variable).filter(|f| f.monomial(0).iter().sum::<u32>() == 1));
    Some((leading(last)?, linear.collect::<Option<_>>()?))
}

fn tail(f: &Polynomial, last: usize) -> Polynomial {
    f.filter(|monomial| monomial[..last].iter().all(|&exponent| exponent == 0))
}

/// The eliminant f of a basis in shape position, and each other coordinate times f′, to be lifted [`headed`].
struct Numerators {
    change: Fglm,
    last: usize,
}

impl Direct for Numerators {
    fn inputs(&self) -> &[Polynomial] {
        self.change.inputs()
    }

    fn modulo(&self, prime: PrimeField, watch: &Watch) -> Result<Vec<Polynomial>> {
        let (line, shape, last) = (Univariate::new(&prime, watch), self.change.modulo(prime, watch)?, self.last);
        let Some((eliminant, linear)) = in_shape(&shape, last) else { return Ok(Vec::new()) };
        let eliminant = line.read(eliminant, last)?;
        let (modulus, factor) = (Modulus::new(line, &eliminant)?, line.sub(&[], &line.derivative(&eliminant)));
        let numerator = |f| Ok(headed(modulus.mul(&line.read(&tail(f, last), last)?, &factor)?, eliminant.len() - 1));
        Ok(written([Ok(eliminant.clone())].into_iter().chain(linear.into_iter().map(numerator)).try_vec()?))
    }
}

fn lift_shape(ideal: &Ideal, watch: &Watch) -> Result<Parametrization> {
    let (ring, basis) = (ideal.ring(), ideal.basis(watch)?);
    let lex = ring.with_order(MonomialOrder::lex(ring.variables()));
    let standard = ideal.standard_monomials(watch)?.iter().map(|monomial| monomial.monomial(0).to_vec()).collect();
    let change = Fglm::new(ring, basis, standard, &lex, 0);
    let mut lifted = lift_dense(&Numerators { change, last: ring.variables() - 1 }, watch)?;
    let eliminant = lifted.remove(0);
    // The images were over the derivative of the monic eliminant.
    let rescale = |(numerator, denominator): (Vec<Integer>, Integer)| {
        let lead = &eliminant[eliminant.len() - 1];
        let common = lead.gcd(&denominator);
        (integer_polynomials(watch).scale(&numerator, &lead.div_exact(&common)), denominator.div_exact(&common))
    };
    let coordinates = lifted.into_iter().map(beheaded).map(rescale).collect();
    Ok((eliminant, coordinates))
}
