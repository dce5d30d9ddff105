//! Rings as values. A tower such as `QQ[a,b][x,y]` is one kernel ring, with the newest variables first.

use std::cell::{Cell, OnceCell, RefCell};
use std::rc::{Rc, Weak};
use std::sync::LazyLock;

use gbs_kernel::field::Domain;
use gbs_kernel::module::{GradedRing, find_heft, tower_degrees};
use gbs_kernel::number::Integer;
use gbs_kernel::poly::{self, MonomialOrder, Polynomial};
use gbs_kernel::{Watch, ideal};

use super::{Monoid, Symbol, Value, Variable};
use crate::base::{Error, Result, bail};
use crate::host::abandonable;

#[derive(Clone)]
pub struct Ring(Rc<Definition>);

struct Definition {
    construction: Construction,
    kernel: poly::Ring,
    /// One for each variable of the kernel ring.
    variables: Vec<Variable>,
    degrees: Vec<Vec<i64>>,
    /// The ideal that has been divided out, with its basis known, and the watch under which to reduce by it.
    relations: Option<(ideal::Ideal, Watch)>,
    later: Later,
}

/// What a ring comes by after it is made.
#[derive(Default)]
struct Later {
    name: RefCell<Option<Symbol>>,
    graded: OnceCell<GradedRing>,
    has_asked_fractions: Cell<bool>,
    /// Its quotients and its field of fractions, so that making one again gives the same ring, with its name.
    derived: RefCell<Vec<Weak<Definition>>>,
}

/// How a ring was made.
pub(crate) enum Construction {
    Integers,
    Rationals,
    /// ZZ/p
    Residues,
    Polynomials {
        base: Ring,
        monoid: Monoid,
    },
    Quotient {
        base: Ring,
        generators: Vec<Polynomial>,
    },
    /// `frac R`. Its elements are the constants of a kernel ring over an extension domain.
    Fractions {
        base: Ring,
    },
    /// A quotient ring that is known to be a field, as by `toField` or `GF`. Its elements are constants too.
    Algebraic {
        base: Ring,
        is_galois: bool,
    },
}

fn constants(domain: Domain) -> poly::Ring {
    poly::Ring::new(domain, MonomialOrder::lex(0))
}

impl Ring {
    pub(super) fn of_constants(construction: Construction, domain: Domain) -> Ring {
        Ring::without_variables(construction, constants(domain))
    }

    fn without_variables(construction: Construction, kernel: poly::Ring) -> Ring {
        let (variables, degrees, later) = Default::default();
        Ring(Rc::new(Definition { construction, kernel, variables, degrees, relations: None, later }))
    }

    /// The ring made from this one that passes the test, or else a new one.
    pub(super) fn derive(&self, test: impl Fn(&Ring) -> bool, make: impl FnOnce() -> Result<Ring>) -> Result<Ring> {
        self.0.later.derived.borrow_mut().retain(|ring| ring.strong_count() > 0);
        if let Some(known) = self.0.later.derived.borrow().iter().filter_map(Weak::upgrade).map(Ring).find(test) {
            return Ok(known);
        }
        make().inspect(|ring| self.0.later.derived.borrow_mut().push(Rc::downgrade(&ring.0)))
    }

    pub(crate) fn integers() -> Ring {
        static KERNEL: LazyLock<poly::Ring> = LazyLock::new(|| constants(Domain::Integers));
        Ring::without_variables(Construction::Integers, KERNEL.clone())
    }

    pub(crate) fn rationals() -> Ring {
        static KERNEL: LazyLock<poly::Ring> = LazyLock::new(|| constants(Domain::Rationals));
        Ring::without_variables(Construction::Rationals, KERNEL.clone())
    }

    pub(crate) fn modulo(prime: &Integer) -> Result<Ring> {
        let work = prime.bits().saturating_pow(2) / 16;
        let domain = abandonable(work, [prime], |[prime]| Domain::modulo(prime))?.map_err(|error| {
            Error::from(error).hint("take a prime, as in ZZ/7 or ZZ/32003; the field with 4 elements is GF 4")
        })?;
        Ok(Ring::of_constants(Construction::Residues, domain))
    }

    /// The polynomial ring over `base`. It binds no names.
    pub(crate) fn polynomials(base: &Ring, monoid: Monoid) -> Result<Ring> {
        let (own_length, base_length) = (monoid.degrees.first().map_or(1, Vec::len), base.degree_length());
        let base_length = if base.0.variables.is_empty() { 0 } else { base_length };
        let length = own_length + if monoid.joins_degrees { base_length } else { 0 };
        if length < base_length {
            bail!("with Join => false the degrees need {base_length} entries, as those of {} have", base.shown());
        }
        let degrees = tower_degrees(&monoid.degrees, base.degrees(), length);
        let order =
            if base.0.variables.is_empty() { monoid.order.clone() } else { monoid.order.then(base.kernel().order()) };
        let total_degrees = degrees.iter().map(|degree| degree.iter().sum()).collect();
        let kernel = poly::Ring::graded(base.kernel().domain().clone(), order, total_degrees);
        let relations = base.0.relations.as_ref().map(|(_, watch)| {
            let basis = base.relation_basis().iter().map(|f| kernel.include(f));
            (ideal::Ideal::from_reduced_basis(&kernel, basis.collect()), watch.clone())
        });
        let variables = [&monoid.variables[..], &base.0.variables].concat();
        let construction = Construction::Polynomials { base: base.clone(), monoid };
        Ok(Ring(Rc::new(Definition { construction, kernel, variables, degrees, relations, later: Later::default() })))
    }

    /// `R/I`, for a ring with variables. `relations` is the kernel's ideal of these and the earlier ones. It binds no names.
    pub(crate) fn quotient(
        base: &Ring,
        generators: &[Polynomial],
        relations: ideal::Ideal,
        watch: &Watch,
    ) -> Result<Ring> {
        relations.basis(watch)?;
        let is_same =
            |ring: &Ring| ring.relations().is_some_and(|ours| std::ptr::eq(ours.generators(), relations.generators()));
        base.derive(is_same, || {
            let construction = Construction::Quotient { base: base.clone(), generators: generators.to_vec() };
            let (kernel, variables, degrees) =
                (base.kernel().clone(), base.0.variables.clone(), base.0.degrees.clone());
            let (relations, later) = (Some((relations.clone(), watch.clone())), Default::default());
            Ok(Ring(Rc::new(Definition { construction, kernel, variables, degrees, relations, later })))
        })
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
        &self.0.kernel
    }

    pub(crate) fn domain(&self) -> &Domain {
        self.0.kernel.domain()
    }

    #[inline]
    pub(crate) fn construction(&self) -> &Construction {
        &self.0.construction
    }

    /// The ring that this one was made from; there is none for ZZ, QQ and ZZ/p.
    pub(crate) fn base(&self) -> Option<&Ring> {
        match self.construction() {
            Construction::Integers | Construction::Rationals | Construction::Residues => None,
            Construction::Polynomials { base, .. }
            | Construction::Quotient { base, .. }
            | Construction::Fractions { base }
            | Construction::Algebraic { base, .. } => Some(base),
        }
    }

    /// This ring, its base, and so on down.
    pub(crate) fn tower(&self) -> impl Iterator<Item = &Ring> {
        std::iter::successors(Some(self), |ring| ring.base())
    }

    /// The coefficients and variables of a polynomial ring, or of the one that this is a quotient of.
    pub(crate) fn presentation(&self) -> Option<(&Ring, &Monoid)> {
        match self.construction() {
            Construction::Polynomials { base, monoid } => Some((base, monoid)),
            Construction::Quotient { base, .. } => base.presentation(),
            _ => None,
        }
    }

    /// All the variables of a tower as one monoid.
    pub(crate) fn flat_monoid(&self) -> Monoid {
        let (variables, degrees) = (Variable::told_apart(self.variables()), self.degrees().to_vec());
        Monoid { degrees, heft: self.heft(), ..Monoid::new(variables, self.kernel().order().clone()) }
    }

    /// The ring whose elements are the kernel's scalars.
    pub(crate) fn ground(&self) -> &Ring {
        self.presentation().map_or(self, |(base, _)| base.ground())
    }

    /// How many of the kernel's variables are this ring's own, and not those of its coefficients.
    pub(crate) fn variable_count(&self) -> usize {
        self.presentation().map_or(0, |(_, monoid)| monoid.variables.len())
    }

    /// The names of all the kernel's variables.
    pub(crate) fn variables(&self) -> &[Variable] {
        &self.0.variables
    }

    /// The multidegree of each of the kernel's variables.
    pub(crate) fn degrees(&self) -> &[Vec<i64>] {
        &self.0.degrees
    }

    /// Weights on the entries of a degree under which every variable is positive, if there are such.
    pub(crate) fn heft(&self) -> Option<Vec<i64>> {
        let Some((base, monoid)) = self.presentation() else { return Some(Vec::new()) };
        if !monoid.joins_degrees {
            return find_heft(self.degrees(), monoid.heft.clone());
        }
        let inner = if base.variables().is_empty() { Vec::new() } else { base.heft()? };
        Some([monoid.heft.clone()?, inner].concat())
    }

    pub(crate) fn degree_length(&self) -> usize {
        self.0.degrees.first().map_or(usize::from(self.presentation().is_some()), Vec::len)
    }

    #[inline]
    pub(crate) fn relations(&self) -> Option<&ideal::Ideal> {
        self.0.relations.as_ref().map(|(relations, _)| relations)
    }

    /// The reduced basis of the relations, which is empty if there are none.
    pub(crate) fn relation_basis(&self) -> &[Polynomial] {
        self.relations().and_then(ideal::Ideal::known_basis).unwrap_or_default()
    }

    /// The relations, with the watch under which they were made, for code that is handed none.
    #[inline]
    pub(crate) fn watched_relations(&self) -> Option<&(ideal::Ideal, Watch)> {
        self.0.relations.as_ref()
    }

    /// The ideal that a quotient ring has been divided by; for any other ring, zero.
    pub(crate) fn relation_ideal(&self) -> ideal::Ideal {
        self.relations().cloned().unwrap_or_else(|| ideal::Ideal::zero(self.kernel()))
    }

    /// The ring as the kernel's matrices and modules know it.
    pub(crate) fn graded(&self) -> &GradedRing {
        self.0.later.graded.get_or_init(|| {
            let ring = GradedRing::new(self.relation_ideal(), self.degrees().to_vec(), self.degree_length());
            ring.with_heft(self.heft()).with_parameters(self.variables().len() - self.variable_count())
        })
    }

    /// Whether the user has asked for this ring's field of fractions with `frac`, and not only met it through `/`.
    pub(crate) fn has_asked_fractions(&self) -> &Cell<bool> {
        &self.0.later.has_asked_fractions
    }

    pub(crate) fn characteristic(&self) -> Integer {
        self.relations().map_or_else(|| self.domain().characteristic(), ideal::Ideal::characteristic)
    }

    /// Whether this is ZZ or QQ.
    #[inline]
    pub(crate) fn is_numbers(&self) -> bool {
        matches!(self.construction(), Construction::Integers | Construction::Rationals)
    }

    pub(crate) fn is_field(&self) -> bool {
        self.variables().is_empty() && self.domain().is_field()
    }

    /// The name of the global variable that first held this ring, for as long as it still does.
    pub(crate) fn name(&self) -> Option<&'static str> {
        let holds_this = |symbol: &&Symbol| matches!(symbol.value(), Value::Ring(ring) if Rc::ptr_eq(&ring.0, &self.0));
        self.0.later.name.borrow().as_ref().filter(holds_this).map(Symbol::name)
    }

    pub(crate) fn suggest_name(&self, symbol: &Symbol) {
        if self.name().is_none() && !self.is_numbers() {
            self.0.later.name.replace(Some(symbol.clone()));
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
            Construction::Integers | Construction::Rationals => "Ring",
            Construction::Fractions { .. } => "FractionField",
            Construction::Residues | Construction::Quotient { .. } => "QuotientRing",
            Construction::Algebraic { is_galois: true, .. } => "GaloisField",
            Construction::Polynomials { .. } | Construction::Algebraic { .. } => "PolynomialRing",
        }
    }
}

/// Rings are equal when they are the same ring: each `QQ[x]` is a new one, but each `ZZ/7` or `frac R` is not.
impl PartialEq for Ring {
    #[inline]
    fn eq(&self, other: &Ring) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
            || match (self.construction(), other.construction()) {
                (Construction::Integers, Construction::Integers)
                | (Construction::Rationals, Construction::Rationals) => true,
                (Construction::Residues, Construction::Residues) => self.domain() == other.domain(),
                (Construction::Fractions { base }, Construction::Fractions { base: other }) => base == other,
                (
                    Construction::Quotient { base, generators },
                    Construction::Quotient { base: other, generators: others },
                ) => base == other && generators == others,
                _ => false,
            }
    }
}
