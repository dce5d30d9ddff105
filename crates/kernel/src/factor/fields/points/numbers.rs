//! Bases over a number field (Boku, Decker, Fieker and Steenpass). Modulo a prime at which the field splits, it has as
//! many points as its degree, and the values of a coefficient at them determine its coordinates.
//!
//! One prime in the order of the Galois group splits. Where the search for those would cost more than it saves, any
//! prime is taken, and the trace is replayed with a root adjoined.

use super::adjoined::Adjoined;
use super::family::{Family, Point, Witness, assemble, push_term, value_at};
use super::roots::{linear_part, roots};
use super::{ATTEMPTS, WITNESSES, persist};
use crate::compact::TryVec;
use crate::factor::algebraic::AlgebraicField;
use crate::factor::dense::{Univariate, residues};
use crate::field::{Arithmetic, Domain, Integers, PrimeField, Signed, Span};
use crate::groebner::lift::{Direct, lift_once, random_primes};
use crate::groebner::{self, ChainTrace, Strategy};
use crate::number::Integer;
use crate::poly::{MonomialOrder, Polynomial, Ring, Terms};
use crate::{Result, Watch};

/// To try one more prime costs as much as so many products with a root adjoined.
const PRODUCTS_PER_TRIAL: u64 = 100;
/// So many linear forms are tried as a primitive element.
const FORMS: i64 = 4;

/// The field as QQ[T]/(f).
struct Primitive {
    minimal: Vec<Integer>,
    /// Each generator as a numerator in T, and a denominator.
    generators: Vec<(Vec<Integer>, Integer)>,
}

struct Conjugates<'a> {
    family: &'a Family,
    primitive: &'a Primitive,
    /// The field's basis over QQ.
    monomials: &'a [Vec<u32>],
    trace: ChainTrace,
    witnesses: Vec<Witness>,
}

pub(super) fn basis(family: &Family, field: &AlgebraicField, watch: &Watch) -> Result<Option<Vec<Polynomial>>> {
    let Some(primitive) = Primitive::new(field, watch)? else { return Ok(None) };
    let primes = &mut random_primes(&family.flat);
    for _ in 0..ATTEMPTS {
        let Some(problem) = persist(|| Conjugates::new(family, &primitive, field.monomials(), primes, watch))? else {
            break;
        };
        let patience = (problem.trace.effort.products / PRODUCTS_PER_TRIAL) as usize + 2 * field.degree();
        let mut credit = 2 * patience;
        // The test fails only by an interruption, which the next image reports.
        let splits = |prime| linear_part(&primitive.minimal, prime, true, watch).map_or(true, |part| part.len() > 1);
        let mut chosen = primes.filter(|&prime| {
            let is_taken = credit == 0 || splits(prime);
            if credit > 0 {
                credit = if is_taken { credit + patience } else { credit - 1 };
            }
            is_taken
        });
        if let Some(bundles) = lift_once(&problem, &mut chosen, watch)? {
            let (ring, rationals) = (field.ring(), Domain::Rationals);
            let quotient = |numerator: Polynomial, denominator: &Polynomial| {
                field.element(&ring.scale(&numerator, &rationals.inverse(&denominator.leading_coefficient())?))
            };
            return assemble(&problem.trace.shape, &bundles, ring, &quotient).map(Some);
        }
    }
    Ok(None)
}

impl Primitive {
    /// `None` if no form that is tried generates the field, which suggests that it is not one.
    fn new(field: &AlgebraicField, watch: &Watch) -> Result<Option<Self>> {
        let (count, line) = (field.ring().variables(), Univariate::new(&Integers, watch));
        if let ([relation], 1) = (field.relations(), count) {
            let minimal = line.read(&field.ring().primitive(relation)?, 0)?;
            return Ok(Some(Self { minimal, generators: vec![(line.variable(), Integer::ONE)] }));
        }
        let ring = Ring::new(Domain::Rationals, MonomialOrder::lex(count + 1));
        let places: Vec<_> = (0..count).map(Some).collect();
        for base in 1..=FORMS {
            let weighted = |k: usize| ring.scale(&ring.variable(k), &Integer::from(base).pow(k as u32).into());
            let mut relations = vec![ring.sub(&ring.variable(count), &ring.sum((0..count).map(weighted)))];
            relations.extend(field.relations().iter().map(|f| ring.rename(f, &places)));
            let basis = groebner::basis(&ring, &relations, Strategy::Automatic, watch)?;
            if basis[0].degree_in(count) as usize == field.degree() {
                let generator = |f: &Polynomial| {
                    let tail = ring.neg(&f.filter(|monomial| monomial != f.monomial(0)));
                    Ok((line.read(&tail, count)?, Integers.element(&f.leading_coefficient())))
                };
                let generators = basis[1..].iter().rev().map(generator).try_vec()?;
                return Ok(Some(Self { minimal: line.read(&basis[0], count)?, generators }));
            }
        }
        Ok(None)
    }

    /// The generators modulo a prime, as polynomials in T; `None` if it divides a denominator.
    fn generators(&self, line: Univariate<PrimeField>) -> Option<Vec<Vec<u32>>> {
        let generator = |(numerator, denominator): &(Vec<Integer>, Integer)| {
            let inverse = Arithmetic::inverse(line.base, &line.base.residue(denominator)).ok()?;
            Some(line.scale(&residues(numerator, line.base), &inverse))
        };
        self.generators.iter().map(generator).collect()
    }

    /// The coordinates of the points modulo a prime.
    fn points(&self, field: PrimeField, must_split: bool, watch: &Watch) -> Result<Vec<Vec<u32>>> {
        let line = Univariate::new(&field, watch);
        let Some(generators) = self.generators(line) else { return Ok(Vec::new()) };
        let point = |root| generators.iter().map(|generator| line.evaluate(generator, &root)).collect();
        Ok(roots(linear_part(&self.minimal, field, must_split, watch)?, field, watch)?.into_iter().map(point).collect())
    }
}

/// Linear forms on the field modulo a prime. For each, its values on the field's basis, and on the coefficients.
type Forms = Vec<[Vec<u32>; 2]>;

impl<'a> Conjugates<'a> {
    /// Learns at one point and has it witnessed at others. Any prime with a root will do, and those are common.
    fn new(
        family: &'a Family,
        primitive: &'a Primitive,
        monomials: &'a [Vec<u32>],
        primes: &mut dyn Iterator<Item = PrimeField>,
        watch: &Watch,
    ) -> Result<Option<Self>> {
        let mut point = || loop {
            let field = primes.next().expect("the primes do not end");
            if let Some(coordinates) = primitive.points(field, false, watch)?.pop() {
                return Ok(Point { field, coordinates });
            }
        };
        let Some(trace) = family.learn(&point()?, watch)? else { return Ok(None) };
        let points = (0..WITNESSES).map(|_| point()).try_vec()?;
        let witnesses = watch.threads().map(points, |point| family.witness(&trace, point, watch));
        let witnesses = witnesses.into_iter().try_vec()?.into_iter().collect::<Option<_>>();
        Ok(witnesses.map(|witnesses| Self { family, primitive, monomials, trace, witnesses }))
    }

    /// Evaluation at each point. `None` if one of them does not follow the trace.
    fn at_points(&self, field: PrimeField, points: &[Vec<u32>], watch: &Watch) -> Result<Option<Forms>> {
        let on_basis = |point| self.monomials.iter().map(|monomial| value_at(&field, monomial, point)).collect();
        let values = self.family.modulo(field).all_values(&self.trace, points, watch)?;
        Ok(points.iter().zip(values).map(|(point, values)| Some([on_basis(point), values?])).collect())
    }

    /// The coefficient of each power of T. `None` at an unlucky prime.
    fn with_root(&self, field: PrimeField, watch: &Watch) -> Result<Option<Forms>> {
        let (line, degree) = (Univariate::new(&field, watch), self.monomials.len());
        let modulus = line.monic(&residues(&self.primitive.minimal, &field))?;
        let Some(point) = self.primitive.generators(line).filter(|_| modulus.len() > degree) else { return Ok(None) };
        let ring = Adjoined::new(&field, &modulus, watch)?;
        let point = point.iter().map(|generator| line.rem(generator, &modulus)).try_vec()?;
        let Some(values) = self.family.modulo(field).values_in(&ring, &self.trace, &point, watch)? else {
            return Ok(None);
        };
        let on_basis = Vec::from_iter(self.monomials.iter().map(|monomial| value_at(&ring, monomial, &point)));
        let coefficients = |elements: &Vec<Vec<u32>>, power: usize| {
            elements.iter().map(|f| f.get(power).copied().unwrap_or(0)).collect()
        };
        Ok(Some((0..degree).map(|power| [&on_basis, &values].map(|elements| coefficients(elements, power))).collect()))
    }
}

/// The rows that give the coordinates of an element from the values of the forms, if these determine them.
fn interpolation(forms: &Forms, signed: &Signed) -> Result<Option<Vec<Vec<i32>>>> {
    let mut span = Span::new(signed, forms.len());
    for [on_basis, _] in forms {
        if span.express_or_keep(&Vec::from_iter(on_basis.iter().map(|&value| signed.field.signed(value))))?.is_some() {
            return Ok(None);
        }
    }
    let unit = |place: usize| Vec::from_iter((0..forms.len()).map(|other| i32::from(other == place)));
    (0..forms.len()).map(|place| span.express_or_keep(&unit(place))).collect()
}

impl Direct for Conjugates<'_> {
    fn inputs(&self) -> &[Polynomial] {
        &self.family.flat
    }

    /// One bundle for each element of the basis.
    fn modulo(&self, field: PrimeField, watch: &Watch) -> Result<Vec<Polynomial>> {
        let (points, signed) = (self.primitive.points(field, true, watch)?, Signed::new(field, watch));
        let splits = points.len() == self.monomials.len();
        let forms = if splits { self.at_points(field, &points, watch)? } else { self.with_root(field, watch)? };
        let Some(forms) = forms else { return Ok(Vec::new()) };
        let Some(rows) = interpolation(&forms, &signed)? else { return Ok(Vec::new()) };

        let (one, mut numbers, mut conjugates) = (&self.monomials[0], 0.., Vec::new());
        let bundle = |f: &Polynomial| {
            let mut bundle = Terms::with_capacity(1 + one.len(), f.len() * rows.len());
            push_term(&mut bundle, 0, one, 1);
            for j in numbers.by_ref().take(f.len() - 1) {
                conjugates.clear();
                conjugates.extend(forms.iter().map(|[_, values]| field.signed(values[j])));
                for (monomial, row) in self.monomials.iter().zip(&rows) {
                    push_term(&mut bundle, j + 1, monomial, field.unsigned(signed.dot(row, &conjugates)));
                }
            }
            bundle.finish()
        };
        Ok(self.trace.shape.iter().map(bundle).collect())
    }

    fn accepts(&self, lifted: &[Polynomial], _: &Watch) -> Result<bool> {
        Ok(self.witnesses.iter().all(|witness| witness.bears_out(lifted)))
    }
}
