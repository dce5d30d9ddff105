//! The algorithms of a first course, exactly as its textbooks state them.

use gbs_kernel::groebner::textbook::{self, Buchberger, SPolynomial};

use crate::library::polynomials::terms::own_monomial;
use crate::prelude::*;

/// Polynomials of one ring in a given order: a list, a matrix of one row, an ideal's generators, or a basis.
pub(crate) struct Polynomials {
    pub ring: Ring,
    pub members: Vec<Polynomial>,
    /// The ring of a member that does not go with the others, for the error to name.
    stray: Option<Ring>,
}

parameter!(Polynomials, "List of RingElement", breadth = 5.0, |value| {
    let listed = value.as_object::<GroebnerBasis>().and_then(|basis| basis.listed(&Default::default()).ok());
    let (mut ring, elements) = match listed.or_else(|| Generated::accept(value).map(|given| given.0)) {
        Some(ideal) => (ideal.ring().without_fractions().clone(), ideal.ring().elements(ideal.generators())),
        None => (Ring::integers(), Vec::<Element>::accept(value)?),
    };
    // A fraction that is no polynomial stays, for the function to refuse.
    let elements: Vec<Element> = elements.into_iter().map(|f| f.lowered().unwrap_or(f)).collect();
    for element in &elements {
        let Ok(common) = Ring::common(&ring, &element.ring) else {
            return Some(Polynomials { ring, members: Vec::new(), stray: Some(element.ring.clone()) });
        };
        ring = common;
    }
    let members = ring.promote_all(&elements).ok()?;
    // Numbers alone are divided as rational numbers.
    Some(Polynomials { ring: if ring.is_numbers() { Ring::rationals() } else { ring }, members, stray: None })
});

impl From<&Element> for Polynomials {
    fn from(f: &Element) -> Self {
        Polynomials { ring: f.ring.clone(), members: vec![f.polynomial.clone()], stray: None }
    }
}

impl Polynomials {
    fn common_ring(&self) -> Result<Ring> {
        if self.ring.numerators().is_some() {
            watched(self.ring.elements(&self.members).iter().map(Element::lowered))?;
        }
        Ring::common(&self.ring, self.stray.as_ref().unwrap_or(&self.ring))
    }

    fn checked(&self) -> Result<&poly::Ring> {
        self.common_ring()?;
        require_polynomial_ring(&self.ring)
    }
}

fn require_polynomial_ring(ring: &Ring) -> Result<&poly::Ring> {
    ring.kernel().require_field()?;
    ring.require_terms()?;
    let is_free = ring.relations().is_none();
    ensure!(is_free, "the textbook algorithms work in a polynomial ring, not in {}", ring.described();
        hint: "`lift` the polynomials to the `ambient` ring, or use `gb` and `%`");
    Ok(ring.kernel())
}

fn is_coefficient(field: &Ring, ring: &Ring) -> bool {
    field.is_fractions() && !ring.is_fractions() && ring.contains(field)
}

/// A fraction is a coefficient of the other ring, or else must be a polynomial.
fn read_beside(f: &Element, other: &Ring) -> Result<Element> {
    if is_coefficient(&f.ring, other) { Ok(f.clone()) } else { f.lowered() }
}

/// A dividend and its divisors in their common ring.
pub(crate) fn with_divisors(f: &Element, divisors: &Polynomials) -> Result<(Ring, Polynomial, Vec<Polynomial>)> {
    let f = &read_beside(f, &divisors.ring)?;
    let own = if is_coefficient(&divisors.ring, &f.ring) { divisors.ring.clone() } else { divisors.common_ring()? };
    let own = if own.is_numbers() && !f.ring.domain().is_field() { &Ring::integers() } else { &own };
    let ring = Ring::common(&f.ring, own)?;
    let (f, divisors) = (ring.promote(f)?, ring.promote_from(own, &divisors.members)?);
    Ok((ring, f, divisors))
}

fn reduced_basis(cx: &Interpreter, ideal: &Ideal) -> Result<Vec<Element>> {
    ideal.ring().kernel().require_field()?;
    ideal.basis(cx.watch())?.iter().map(|f| Ok(ideal.ring().element(ideal.ring().kernel().monic(f)?))).collect()
}

builtin! {
    /// The leading term, as `leadTerm` gives it.
    ///
    /// > R = QQ[x,y, Lex]; LT(2*x + 3*y^2)
    fn LT(cx, f: &Value) -> Value {
        let lowered = Element::from_value(f).map(|f| f.lowered()).transpose()?;
        cx.call_named("leadTerm", &[lowered.map_or(f.clone(), Value::from)])?
    }

    /// The leading monomial, as `leadMonomial` gives it.
    ///
    /// > R = QQ[x,y, Lex]; LM(2*x + 3*y^2)
    fn LM(cx, f: Element) -> Value { cx.call_named("leadMonomial", &[f.lowered()?.into()])? }

    /// The leading coefficient, as `leadCoefficient` gives it.
    ///
    /// > R = QQ[x,y, Lex]; LC(2*x + 3*y^2)
    fn LC(_, f: Element) -> Element { f.lowered()?.leading_coefficient() }

    /// The exponents of the leading monomial.
    ///
    /// > R = QQ[x,y, Lex]; multideg(x^2*y + y^5)
    fn multideg(_, f: Element) -> List<u32> { own_monomial(&f.lowered()?)?.to_vec().into() }

    /// A polynomial divided by its leading coefficient. Zero stays zero.
    ///
    /// > R = QQ[x]; monic(2*x + 3)
    fn monic(cx, f: Element) -> Element {
        let f = f.lowered()?;
        if f.is_zero() { f } else { f.divide(&f.leading_coefficient(), cx.watch())? }
    }

    /// The quotients and the remainder of the division algorithm. Each step uses the first polynomial of the list
    /// whose leading term divides, so the result can depend on their order. `explain` shows the steps.
    ///
    /// > R = QQ[x,y, Lex]; divisionAlgo(x^2*y + x*y^2 + y^2, {x*y - 1, y^2 - 1})
    fn divisionAlgo(cx, f: Element, L: Polynomials) -> (Vec<Element>, Element) {
        let (ring, f, divisors) = with_divisors(&f, &L)?;
        let (quotients, remainder) = require_polynomial_ring(&ring)?.divide(&f, &divisors, cx.watch())?;
        (ring.elements(&quotients), ring.element(remainder))
    }

    /// The combination of two polynomials in which their leading terms, brought to their least common multiple, cancel.
    ///
    /// > R = QQ[x,y, GLex]; sPolynomial(x^3 - 2*x*y, x^2*y - 2*y^2 + x)
    fn sPolynomial(cx, f: Element, g: Element) -> Element {
        let (ring, f, g) = read_beside(&f, &g.ring)?.beside(&read_beside(&g, &f.ring)?)?;
        ring.element(SPolynomial::new(require_polynomial_ring(&ring)?, &f, &g, cx.watch())?.value)
    }

    /// Whether a list is a Gröbner basis of the ideal that it generates. `explain` names a pair that fails.
    ///
    /// > R = QQ[x,y, Lex]; isGroebner {x^2, x*y - y^2}
    fn isGroebner(cx, L: Polynomials) -> bool { textbook::is_groebner(L.checked()?, &L.members, cx.watch())? }

    /// The list with the remainders that Buchberger's algorithm adds to it. Pairs go in the order (1,2), (1,3), (2,3),
    /// (1,4) and so on, and each is divided by the list as it then stands. For speed use `gb`.
    ///
    /// > R = QQ[x,y, GLex]; buchberger {x^2*y - 1, x*y^2 - x}
    fn buchberger(cx, L: Polynomials) -> List<Element> {
        let mut algorithm = Buchberger::plain(L.checked()?, &L.members)?;
        while algorithm.step(cx.watch())?.is_some() {}
        L.ring.elements(algorithm.basis()).into()
    }

    /// A Gröbner basis without the elements whose leading monomial another's divides, made monic.
    /// Of two with the same leading monomial, the earlier stays.
    ///
    /// > R = QQ[x,y, GLex]; minimalBasis buchberger {x^2*y - 1, x*y^2 - x}
    fn minimalBasis(cx, L: Polynomials) -> List<Element> {
        let is_basis = textbook::is_groebner(L.checked()?, &L.members, cx.watch())?;
        ensure!(is_basis, "this is not a Gröbner basis, so dropping elements could change its ideal";
            hint: "`minimalBasis buchberger L` completes it first, and `mingens` drops generators of any ideal");
        L.ring.elements(&textbook::minimal_basis(L.checked()?, &L.members)?).into()
    }

    /// The reduced Gröbner basis of an ideal or a list, monic and in ascending order.
    ///
    /// > R = QQ[x,y]; reducedBasis {2*x^2 - y, 3*x*y - 1}
    fn reducedBasis(cx, I: Generated) -> List<Element> {
        reduced_basis(cx, &I.0.against_elements(I.0.ring().without_fractions())?)?.into()
    }
    fn reducedBasis(cx, L: Polynomials) -> List<Element> {
        reduced_basis(cx, &Ideal::new(&L.common_ring()?, L.members))?.into()
    }
}
