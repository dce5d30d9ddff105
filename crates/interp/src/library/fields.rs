//! Fields of fractions, algebraic extensions and finite fields.

use gbs_kernel::factor::AlgebraicField;

use super::monoids::monoid;
use super::rings::quotient;
use crate::algebra::Construction;
use crate::prelude::*;

fn galois_field(cx: &mut Session, p: &Integer, degree: u32, name: Option<&Value>) -> Result<Ring> {
    let name = name.cloned().unwrap_or_else(|| cx.symbol("a").into());
    let ring = Ring::polynomials(&Ring::modulo(p)?, monoid(cx, &[name], None)?)?;
    if degree == 0 || ring.variable_count() != 1 {
        bail!("a finite field needs a positive degree and one generator");
    }
    let modulus = AlgebraicField::galois_modulus(ring.kernel(), degree, cx.watch())?;
    let field = Ring::algebraic(&quotient(cx, &ring, &Ideal::new(&ring, vec![modulus]))?, true, cx.watch())?;
    field.bind_variables();
    Ok(field)
}

fn fraction_parts(f: &Element) -> Result<(Element, Element)> {
    match f.ring.construction() {
        Construction::Fractions { .. } => f.ring.split(&f.polynomial.leading_coefficient()),
        _ => Some((f.clone(), f.ring.one())),
    }
    .ok_or_else(|| Error::new("this is not a fraction"))
}

builtin! {
    /// The field of fractions of a ring.
    ///
    /// > K = frac(QQ[t]); 1/t + 1/(t + 1)
    fn frac(cx, R: &Ring) -> Ring { Ring::fractions(R, cx.watch())? }
    fn numerator(_, f: &Element) -> Element { fraction_parts(f)?.0 }
    fn denominator(_, f: &Element) -> Element { fraction_parts(f)?.1 }

    /// A quotient ring that is a field, marked as one so that it can be a ring of coefficients.
    ///
    /// > K = toField(QQ[w]/(w^2 + w + 1)); 1/(w + 1)
    fn toField(cx, R: &Ring) -> Ring { if R.is_field() { R.clone() } else { Ring::algebraic(R, false, cx.watch())? } }

    /// The finite field with q = p^n elements. Its generator is `a`, unless `Variable` names another.
    ///
    /// > K = GF 9; a^2
    fn GF(cx, q: &Integer; Variable: Option<&Value> = None) -> Ring {
        let power = |n: u32| Some((q.root(n), n)).filter(|(p, n)| p.pow(*n) == *q && p.is_prime());
        let Some((p, n)) = (1..q.bits() as u32).filter(|_| !q.is_negative()).find_map(power) else {
            bail!("{q} is not a power of a prime, so no field has that many elements");
        };
        galois_field(cx, &p, n, Variable)?
    }
    fn GF(cx, p: &Integer, n: u32; Variable: Option<&Value> = None) -> Ring { galois_field(cx, p, n, Variable)? }
    fn GF(cx, R: &Ring) -> Ring { if R.is_field() { R.clone() } else { Ring::algebraic(R, true, cx.watch())? } }
}
