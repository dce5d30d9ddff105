//! Bases over a number field (Boku, Decker, Fieker and Steenpass). Modulo a prime at which the field splits, it has as
//! many points as its degree, and the values of a coefficient at them determine its coordinates.
//!
//! One prime in the order of the Galois group splits. If that is too few, the route gives up.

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

/// For each prime that splits, so many may be tried, and one more for each coordinate of the basis.
const PATIENCE: usize = 500;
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
        let patience = PATIENCE + field.degree() * problem.witnesses[0].values.len();
        let (mut credit, mut are_rare) = (patience, false);
        // The search cannot fail but by an interruption, which the next check reports.
        let splits = |prime| linear_part(&primitive.minimal, prime, true, watch).is_ok_and(|part| part.len() > 1);
        let mut splitting = std::iter::from_fn(|| {
            let found = primes.take(credit).take_while(|_| watch.check().is_ok()).enumerate().find(|(_, p)| splits(*p));
            are_rare |= found.is_none();
            found.map(|(tried, prime)| {
                credit += patience - tried;
                prime
            })
        });
        if let Some(bundles) = lift_once(&problem, &mut splitting, watch)? {
            let (ring, rationals) = (field.ring(), Domain::Rationals);
            let quotient = |numerator: Polynomial, denominator: &Polynomial| {
                field.element(&ring.scale(&numerator, &rationals.inverse(&denominator.leading_coefficient())?))
            };
            return assemble(&problem.trace.shape, &bundles, ring, &quotient).map(Some);
        }
        if are_rare {
            break;
        }
    }
    watch.check().map(|()| None)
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

    /// The points modulo a prime; none if it divides a denominator.
    fn points(&self, field: PrimeField, watch: &Watch) -> Result<Vec<Point>> {
        let line = Univariate::new(&field, watch);
        let coordinate = |(numerator, denominator): &(Vec<Integer>, Integer), root: u32| {
            let inverse = Some(field.inverse(field.residue(denominator))).filter(|&inverse| inverse != 0)?;
            Some(field.mul(line.evaluate(&residues(numerator, &field), &root), inverse))
        };
        let point = |root| {
            let coordinates =
                self.generators.iter().map(|generator| coordinate(generator, root)).collect::<Option<_>>()?;
            Some(Point { field, coordinates })
        };
        Ok(roots(linear_part(&self.minimal, field, false, watch)?, field, watch)?
            .into_iter()
            .filter_map(point)
            .collect())
    }
}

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
            watch.check()?;
            if let Some(point) = primitive.points(primes.next().expect("the primes do not end"), watch)?.pop() {
                return Ok(point);
            }
        };
        let Some(trace) = family.learn(&point()?, watch)? else { return Ok(None) };
        let points = (0..WITNESSES).map(|_| point()).try_vec()?;
        let witnesses = watch.threads().map(points, |point| family.witness(&trace, point, watch));
        let witnesses = witnesses.into_iter().try_vec()?.into_iter().collect::<Option<_>>();
        Ok(witnesses.map(|witnesses| Self { family, primitive, monomials, trace, witnesses }))
    }

    /// The rows that give the coordinates of an element from its values at the points, if these determine them.
    fn interpolation(&self, points: &[Point], signed: &Signed) -> Result<Option<Vec<Vec<i32>>>> {
        let (field, degree) = (signed.field, self.monomials.len());
        let mut span = Span::new(signed, degree);
        for point in points {
            let values = self.monomials.iter().map(|m| field.signed(value_at(field, m, &point.coordinates)));
            if span.express_or_keep(&Vec::from_iter(values))?.is_some() {
                return Ok(None);
            }
        }
        let unit = |place: usize| Vec::from_iter((0..degree).map(|other| i32::from(other == place)));
        (0..degree).map(|place| span.express_or_keep(&unit(place))).collect()
    }
}

impl Direct for Conjugates<'_> {
    fn inputs(&self) -> &[Polynomial] {
        &self.family.flat
    }

    /// One bundle for each element of the basis.
    fn modulo(&self, field: PrimeField, watch: &Watch) -> Result<Vec<Polynomial>> {
        let (family, signed) = (self.family.modulo(field), Signed::new(field, watch));
        let points = self.primitive.points(field, watch)?;
        let values = points.iter().map(|point| family.values(&self.trace, &point.coordinates, watch)).try_vec()?;
        let values = values.into_iter().collect::<Option<Vec<_>>>();
        let (Some(values), Some(rows)) = (values, self.interpolation(&points, &signed)?) else { return Ok(Vec::new()) };

        let (one, mut numbers, mut conjugates) = (&self.monomials[0], 0.., Vec::new());
        let bundle = |f: &Polynomial| {
            let mut bundle = Terms::with_capacity(1 + one.len(), f.len() * rows.len());
            push_term(&mut bundle, 0, one, 1);
            for j in numbers.by_ref().take(f.len() - 1) {
                conjugates.clear();
                conjugates.extend(values.iter().map(|values| field.signed(values[j])));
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
