//! Hilbert polynomials, and the genus.

use gbs_kernel::module::HilbertPolynomial;

use super::shared::shared_ring;
use crate::prelude::*;

fn polynomial_of(cx: &Interpreter, graded: &Graded) -> Result<HilbertPolynomial> {
    let is_standard = graded.ring().degrees().iter().all(|degree| *degree == [1]);
    ensure!(is_standard, "a Hilbert polynomial needs every variable to have degree 1");
    match graded {
        Graded::Cyclic(ideal) if !ideal.kernel().in_quickest_order().is_positively_graded() => {
            Err(error!("the ideal is not homogeneous"; hint: "`affineHilbertPolynomial` takes any ideal"))
        }
        Graded::Module(module) if !module.is_homogeneous() => bail!("the matrix of this module is not homogeneous"),
        _ => Ok(HilbertPolynomial::of(&graded.leading_terms(cx.watch())?, cx.watch())?),
    }
}

/// As a polynomial of QQ[i].
fn expanded(cx: &mut Interpreter, polynomial: &HilbertPolynomial) -> Result<Element> {
    let monoid = Monoid::grevlex(vec![Variable::new(cx.symbol("i"))]);
    let ring = shared_ring(cx, "i", Ring::rationals(), monoid)?;
    Ok(ring.element(polynomial.expanded(ring.kernel(), cx.watch())?))
}

impl Object for HilbertPolynomial {
    const CLASS: &'static str = "ProjectiveHilbertPolynomial";

    fn show(&self, style: Style) -> Markup {
        let terms = self.coefficients().iter().enumerate().filter(|(_, coefficient)| !coefficient.is_zero());
        let terms = terms.map(|(k, coefficient)| [Markup::number(k), Markup::number(coefficient.clone())]);
        if style.is_spaced() {
            return Markup::sum(terms.map(|[k, c]| c.times(vec![Markup::name("P").subscript(k)], Shape::Sum)), true);
        }
        let pairs = Markup::list(terms.map(|pair| Markup::infix(" => ", pair)));
        Markup::new_from(Markup::keyword(Self::CLASS), pairs, false)
    }

    fn same(&self, other: &Self) -> bool {
        self == other
    }
}

builtin! {
    /// The polynomial that `hilbertFunction` of a homogeneous ideal becomes in high degrees. It is written in the
    /// polynomials P_k of projective spaces, or with `Projective => false` in a variable i. Apply it to evaluate it.
    ///
    /// > R = QQ[x,y,z]; hilbertPolynomial(ideal(x^3 + y^3 + z^3), Projective => false)
    fn hilbertPolynomial(cx, I: Graded; Projective: bool = true) -> Value {
        let polynomial = polynomial_of(cx, &I)?;
        if Projective { polynomial.into() } else { expanded(cx, &polynomial)?.into() }
    }

    /// The polynomial that `affineHilbertFunction` becomes in high degrees. Its degree is the variety's dimension.
    ///
    /// > R = QQ[x,y,z]; affineHilbertPolynomial ideal(y - x^2, z - x^3)
    fn affineHilbertPolynomial(cx, I: Cyclic) -> Element {
        expanded(cx, &HilbertPolynomial::affine(I.0.kernel(), cx.watch())?)?
    }

    /// The Hilbert polynomial P_n of projective n-space.
    ///
    /// > (projectiveHilbertPolynomial 2) 3
    fn projectiveHilbertPolynomial(_, n: usize) -> HilbertPolynomial {
        HilbertPolynomial::projective_space(check_length(n)?)
    }

    /// The arithmetic genus of the projective variety of a homogeneous ideal.
    ///
    /// > R = QQ[x,y,z]; genus ideal(x^4 + y^4 + z^4)
    fn genus(cx, I: Graded) -> Integer { polynomial_of(cx, &I)?.genus() }

    /// The arithmetic genera of a projective variety and of its successive hyperplane sections.
    ///
    /// > R = QQ[x,y,z]; genera ideal(x^4 + y^4 + z^4)
    fn genera(cx, I: Graded) -> List<Integer> { polynomial_of(cx, &I)?.genera().into() }

    fn " "(cx, P: &HilbertPolynomial, n: &Integer) -> Integer { P.at(n, cx.watch())? }
    fn "=="(_, P: &HilbertPolynomial, Q: &HilbertPolynomial) -> bool { P == Q }
    fn "=="(_, P: &HilbertPolynomial, n: &Integer) -> bool { P.is_constant(n) }
    fn "+"(_, P: &HilbertPolynomial, Q: &HilbertPolynomial) -> HilbertPolynomial { P.plus_multiple(&Integer::ONE, Q) }
    fn "-"(_, P: &HilbertPolynomial, Q: &HilbertPolynomial) -> HilbertPolynomial { P.plus_multiple(&-Integer::ONE, Q) }
    fn "*"(_, n: &Integer, P: &HilbertPolynomial) -> HilbertPolynomial { P.times(n) }
    fn dim(_, P: &HilbertPolynomial) -> i64 { P.coefficients().len() as i64 - 1 }
    fn degree(_, P: &HilbertPolynomial) -> Integer { P.coefficients().last().cloned().unwrap_or_default() }
    fn diff(_, P: &HilbertPolynomial) -> HilbertPolynomial { P.section(1) }
    fn diff(_, P: &HilbertPolynomial, times: usize) -> HilbertPolynomial { P.section(times) }
}
