//! Fields of fractions, algebraic extensions and finite fields.

use gbs_kernel::factor::AlgebraicField;

use super::monoids::monoid;
use super::quotients::quotient;
use crate::prelude::*;

fn galois_field(cx: &mut Interpreter, p: &Integer, degree: u32, name: Option<&Value>) -> Result<Ring> {
    let name = name.cloned().unwrap_or_else(|| cx.symbol("a").into());
    let ring = Ring::polynomials(&cx.prime_field(p)?, monoid(cx, &[vec![name].into()], None)?)?;
    ensure!(degree != 0 && ring.variable_count() == 1, "a finite field needs a positive degree and one generator");
    let modulus = match AlgebraicField::conway_polynomial(ring.kernel(), degree, cx.watch())? {
        Some(modulus) => modulus,
        None => {
            cx.warn(error!("gbs knows no Conway polynomial for this field, so its generator is a root of another";
                hint: "`ambient` of the field shows that one; other systems will choose differently"));
            AlgebraicField::irreducible_modulus(ring.kernel(), degree, cx.watch())?
        }
    };
    let field = Ring::algebraic(&quotient(cx, &ring, &Ideal::new(&ring, vec![modulus]))?, true, cx.watch())?;
    field.bind_variables();
    Ok(field)
}

fn as_field(cx: &Interpreter, ring: &Ring, is_galois: bool) -> Result<Ring> {
    if ring.is_field() { Ok(ring.clone()) } else { Ring::algebraic(ring, is_galois, cx.watch()) }
}

/// An element of a finite field.
struct Residue(Element);

parameter!(Residue, "element of a finite field", breadth = 0.5, |value| {
    Element::from_value(value).filter(|a| a.ring.is_field() && !a.ring.characteristic().is_zero()).map(Residue)
});

/// The greater root of x² − a.
fn square_root(cx: &Interpreter, a: &Element) -> Result<Element> {
    let root = a.ring.square_root(&a.polynomial, cx.watch())?;
    Ok(a.ring.element(root.ok_or_else(|| error!("{} is not a square in {}", a.brief(), a.ring.shown()))?))
}

builtin! {
    /// The field of fractions of a ring.
    ///
    /// > K = frac(QQ[t]); 1/t + 1/(t + 1)
    fn frac(cx, R: &Ring) -> Ring {
        R.has_asked_fractions().set(true);
        Ring::fractions(R, cx.watch())?
    }
    fn numerator(_, f: &Element) -> Element { f.as_fraction().map_or_else(|| f.clone(), |parts| parts.0) }
    fn denominator(_, f: &Element) -> Element { f.as_fraction().map_or_else(|| f.ring.one(), |parts| parts.1) }

    /// A quotient ring that is a field, marked as one so that it can be a ring of coefficients.
    ///
    /// > K = toField(QQ[w]/(w^2 + w + 1)); 1/(w + 1)
    fn toField(cx, R: &Ring) -> Ring { as_field(cx, R, false)? }

    /// The finite field with q = p^n elements. Its generator is `a`, unless `Variable` names another.
    /// It is a root of the Conway polynomial, or else a warning says that none is known.
    ///
    /// > K = GF 9; a^2
    fn GF(cx, q: &Integer; Variable: Option<&Value> = None) -> Ring {
        let no_field = || error!("{q} is not a power of a prime, so no field has that many elements");
        let (p, n) = q.as_prime_power(cx.watch())?.ok_or_else(no_field)?;
        galois_field(cx, &p, n, Variable)?
    }
    fn GF(cx, p: &Integer, n: u32; Variable: Option<&Value> = None) -> Ring { galois_field(cx, p, n, Variable)? }
    fn GF(cx, R: &Ring) -> Ring {
        ensure!(!R.characteristic().is_zero() && !R.tower().any(Ring::is_fractions), "{} is not finite", R.described();
            hint: "`toField` declares any field");
        as_field(cx, R, true)?
    }
    fn sqrt(cx, a: Residue) -> Element { square_root(cx, &a.0)? }
    fn sqrt(cx, a: Integer, p: &Integer) -> Option<Integer> {
        let field = cx.prime_field(p)?;
        let root = square_root(cx, &field.constant(field.domain().integer(a)))?;
        root.polynomial.leading_coefficient().as_integer().cloned()
    }
}
