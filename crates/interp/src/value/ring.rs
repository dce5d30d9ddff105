//! Rings as values: the levels of the kernel's towers, with names.

use std::cell::{Cell, RefCell};
use std::ops::Deref;
use std::rc::{Rc, Weak};

use gbs_kernel::field::Domain;
use gbs_kernel::number::Integer;
use gbs_kernel::poly::{self, Polynomial};
use gbs_kernel::tower::{self, Level};
use gbs_kernel::{Watch, ideal};

use super::{Monoid, Symbol, Value, Variable};
use crate::base::{Error, Result, bail};
use crate::host::abandonable;

pub(crate) type Construction = tower::Construction<Ring>;

#[derive(Clone)]
pub struct Ring(Rc<Definition>);

struct Definition {
    level: Level<Ring>,
    /// That of a polynomial ring.
    monoid: Option<Monoid>,
    /// One for each variable of the kernel ring.
    variables: Vec<Variable>,
    name: RefCell<Option<Symbol>>,
    has_asked_fractions: Cell<bool>,
    /// Its quotients and its field of fractions, so that making one again gives the same ring, with its name.
    derived: RefCell<Vec<Weak<Definition>>>,
}

impl Deref for Ring {
    type Target = Level<Ring>;

    #[inline]
    fn deref(&self) -> &Level<Ring> {
        &self.0.level
    }
}

impl PartialEq for Ring {
    #[inline]
    fn eq(&self, other: &Ring) -> bool {
        self.0.level == other.0.level
    }
}

impl Ring {
    fn new(level: Level<Ring>, monoid: Option<Monoid>) -> Ring {
        let own = monoid.as_ref().map_or(&[][..], |monoid| &monoid.variables);
        let lower = level.base().filter(|_| !level.degrees().is_empty()).map_or(&[][..], Ring::variables);
        let (variables, (name, has_asked_fractions, derived)) = ([own, lower].concat(), Default::default());
        Ring(Rc::new(Definition { level, monoid, variables, name, has_asked_fractions, derived }))
    }

    /// The ring made from this one that passes the test, or else a new one.
    fn derive(&self, test: impl Fn(&Ring) -> bool, make: impl FnOnce() -> Result<Level<Ring>>) -> Result<Ring> {
        self.0.derived.borrow_mut().retain(|ring| ring.strong_count() > 0);
        if let Some(known) = self.0.derived.borrow().iter().filter_map(Weak::upgrade).map(Ring).find(test) {
            return Ok(known);
        }
        let ring = Ring::new(make()?, None);
        self.0.derived.borrow_mut().push(Rc::downgrade(&ring.0));
        Ok(ring)
    }

    pub(crate) fn integers() -> Ring {
        Ring::new(Level::integers(), None)
    }

    pub(crate) fn rationals() -> Ring {
        Ring::new(Level::rationals(), None)
    }

    pub(crate) fn modulo(prime: &Integer) -> Result<Ring> {
        let work = prime.bits().saturating_pow(2) / 16;
        let domain = abandonable(work, [prime], |[prime]| Domain::modulo(prime))?.map_err(|error| {
            Error::from(error).hint("take a prime, as in ZZ/7 or ZZ/32003; the field with 4 elements is GF 4")
        })?;
        Ok(Ring::new(Level::residues(domain), None))
    }

    /// The polynomial ring over `base`. It binds no names.
    pub(crate) fn polynomials(base: &Ring, monoid: Monoid) -> Result<Ring> {
        let Monoid { order, degrees, heft, joins_degrees, .. } = &monoid;
        let Some(level) = Level::polynomials(base, order, degrees, heft.clone(), *joins_degrees) else {
            let (length, base) = (base.degree_length(), base.shown());
            bail!("with Join => false the degrees need {length} entries, as those of {base} have");
        };
        Ok(Ring::new(level.with_position(monoid.position), Some(monoid)))
    }

    /// `R/I`, for a ring with variables. `ideal` is the kernel's, with the earlier relations. It binds no names.
    pub(crate) fn quotient(base: &Ring, generators: &[Polynomial], ideal: ideal::Ideal, watch: &Watch) -> Result<Ring> {
        let is_same =
            |ring: &Ring| ring.relations().is_some_and(|it| std::ptr::eq(it.generators(), ideal.generators()));
        base.derive(is_same, || Ok(Level::quotient(base, generators, &ideal, watch)?))
    }

    /// The field of fractions.
    pub(crate) fn fractions(base: &Ring, watch: &Watch) -> Result<Ring> {
        let refusal = || {
            Error::new("this ring has zero divisors, so it has no field of fractions")
                .hint("`//` divides with remainder, and `decompose` gives the primes over its ideal")
        };
        match base {
            _ if base.is_field() => Ok(base.clone()),
            _ if base.is_numbers() => Ok(Ring::rationals()),
            _ => base.derive(Ring::is_fractions, || Level::fractions(base, watch)?.ok_or_else(refusal)),
        }
    }

    /// A quotient ring as the field that it is.
    pub(crate) fn algebraic(base: &Ring, is_galois: bool, watch: &Watch) -> Result<Ring> {
        if base.relations().is_none() {
            bail!("{} is not a quotient ring, so it is not an algebraic extension", base.described());
        }
        let Some(level) = Level::algebraic(base, is_galois, watch)? else {
            bail!("this ring is not a field: its ideal is not prime";
                hint: "`decompose` gives the maximal ideals that contain it");
        };
        Ok(Ring::new(level, None))
    }

    /// The ring of a number or polynomial.
    pub(crate) fn of(value: &Value) -> Option<Ring> {
        match value {
            Value::Integer(_) => Some(Ring::integers()),
            Value::Rational(_) => Some(Ring::rationals()),
            Value::Element(element) => Some(element.ring.clone()),
            _ => None,
        }
    }

    #[inline]
    pub(crate) fn kernel(&self) -> &poly::Ring {
        self.flat()
    }

    /// This ring, its base, and so on down.
    pub(crate) fn tower(&self) -> impl Iterator<Item = &Ring> {
        std::iter::successors(Some(self), |ring| ring.base())
    }

    /// The coefficients and variables of a polynomial ring, or of the one that this is a quotient of.
    pub(crate) fn presentation(&self) -> Option<(&Ring, &Monoid)> {
        match self.construction() {
            Construction::Quotient { base, .. } => base.presentation(),
            _ => self.base().zip(self.0.monoid.as_ref()),
        }
    }

    /// All the variables of a tower as one monoid.
    pub(crate) fn flat_monoid(&self) -> Monoid {
        let (variables, degrees) = (Variable::told_apart(self.variables()), self.degrees().to_vec());
        let position = self.presentation().and_then(|(_, monoid)| monoid.position);
        Monoid { degrees, heft: self.heft(), position, ..Monoid::new(variables, self.kernel().order().clone()) }
    }

    /// The ring whose elements are the kernel's scalars.
    pub(crate) fn ground(&self) -> &Ring {
        self.presentation().map_or(self, |(base, _)| base.ground())
    }

    /// The names of all the kernel's variables.
    pub(crate) fn variables(&self) -> &[Variable] {
        &self.0.variables
    }

    /// Those, and after them the names of the parameters of the ground field.
    pub(crate) fn generator_names(&self) -> impl Iterator<Item = &Variable> {
        std::iter::successors(Some(self), |ring| ring.ground().base()).flat_map(Ring::variables)
    }

    pub(crate) fn is_fractions(&self) -> bool {
        self.numerators().is_some()
    }

    /// Whether the user has asked for this ring's field of fractions with `frac`, and not only met it through `/`.
    pub(crate) fn has_asked_fractions(&self) -> &Cell<bool> {
        &self.0.has_asked_fractions
    }

    /// The name of the global variable that first held this ring, for as long as it still does.
    pub(crate) fn name(&self) -> Option<&'static str> {
        let holds_this = |symbol: &&Symbol| matches!(symbol.value(), Value::Ring(ring) if Rc::ptr_eq(&ring.0, &self.0));
        self.0.name.borrow().as_ref().filter(holds_this).map(Symbol::name)
    }

    pub(crate) fn suggest_name(&self, symbol: &Symbol) {
        if self.name().is_none() && !self.is_numbers() {
            self.0.name.replace(Some(symbol.clone()));
        }
    }

    /// Gives the names of the variables their values, as `use` does.
    pub(crate) fn bind_variables(&self) {
        if let Some(coefficients) = self.coefficient_ring() {
            coefficients.bind_variables();
        }
        self.generators().into_iter().for_each(|(variable, element)| variable.set(element.into()));
    }

    pub(crate) fn class_name(&self) -> &'static str {
        match self.construction() {
            Construction::Fractions { .. } => "FractionField",
            Construction::Residues | Construction::Quotient { .. } => "QuotientRing",
            Construction::Algebraic { is_galois: true, .. } => "GaloisField",
            Construction::Polynomials { .. } | Construction::Algebraic { .. } => "PolynomialRing",
            _ => "Ring",
        }
    }
}
