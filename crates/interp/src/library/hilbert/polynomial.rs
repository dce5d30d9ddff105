//! Hilbert polynomials, and the genus.

use gbs_kernel::poly::MonomialOrder;

use crate::argument::{Cyclic, Graded};
use crate::host::polled;
use crate::markup::Shape;
use crate::prelude::*;
use crate::value::Monoid;

/// The coefficient of each P_k = binomial(i + k, k), the Hilbert polynomial of projective k-space.
/// The last is not zero.
#[derive(Clone, PartialEq)]
struct HilbertPolynomial(Vec<Integer>);

impl HilbertPolynomial {
    fn of(cx: &Interpreter, graded: &Graded) -> Result<Self> {
        let degrees = graded.ring().degrees();
        if degrees.iter().any(|degree| *degree != [1]) {
            bail!("a Hilbert polynomial needs every variable to have degree 1");
        }
        if let Graded::Cyclic(ideal) = graded
            && !ideal.kernel().in_quickest_order().is_positively_graded()
        {
            return Err(Error::new("the ideal is not homogeneous").hint("`affineHilbertPolynomial` takes any ideal"));
        }
        Ok(Self(graded.leading_terms(cx.watch())?.numerator(cx.watch(), &[1])?.hilbert_polynomial(degrees.len())))
    }

    fn at(&self, point: &Integer) -> Integer {
        let (mut sum, mut projective) = (Integer::ZERO, Integer::ONE);
        for (k, coefficient) in polled(&self.0).enumerate() {
            sum.add_mul(coefficient, &projective);
            projective = (projective * (point + Integer::from(k + 1))).div_exact(&(k + 1).into());
        }
        sum
    }

    fn plus_multiple(&self, factor: &Integer, other: &Self) -> Self {
        let mut sum = self.0.clone();
        sum.resize(sum.len().max(other.0.len()), Integer::ZERO);
        sum.iter_mut().zip(&other.0).for_each(|(total, coefficient)| total.add_mul(factor, coefficient));
        while sum.pop_if(|last| last.is_zero()).is_some() {}
        Self(sum)
    }

    /// The polynomial of so many general hyperplane sections.
    fn section(&self, count: usize) -> Self {
        Self(self.0.iter().skip(count).cloned().collect())
    }

    fn genus(&self) -> Integer {
        let excess = self.at(&Integer::ZERO) - Integer::ONE;
        if self.0.len().is_multiple_of(2) { -excess } else { excess }
    }

    /// As a polynomial of QQ[i].
    fn expanded(&self, cx: &mut Interpreter) -> Result<Element> {
        let monoid = Monoid::new(vec![Variable::new(cx.symbol("i"))], MonomialOrder::grevlex(1));
        let ring = cx.shared_ring("i", Ring::rationals(), monoid)?;
        let (kernel, mut sum) = (ring.kernel(), Polynomial::ZERO);
        // Horner's rule, since P_k = P_(k−1)·(i + k)/k.
        for (k, coefficient) in self.0.iter().enumerate().rev() {
            let step = kernel.scale(&kernel.variable(0), &Rational::new(Integer::ONE, (k + 1).into())?.into());
            sum = kernel.add(
                &kernel.mul(&sum, &kernel.add(&step, &kernel.one()), cx.watch())?,
                &kernel.integer(coefficient.clone()),
            );
        }
        Ok(ring.element(sum))
    }
}

impl Object for HilbertPolynomial {
    const CLASS: &'static str = "ProjectiveHilbertPolynomial";

    fn show(&self, style: Style) -> Markup {
        let terms = self.0.iter().enumerate().filter(|(_, coefficient)| !coefficient.is_zero());
        let terms = terms.map(|(k, coefficient)| [Markup::number(k), Markup::number(coefficient.clone())]);
        if style.is_spaced() {
            return Markup::sum(terms.map(|[k, c]| c.times(vec![Markup::name("P").subscript(k)], Shape::Sum)), true);
        }
        Markup::new_from(
            Markup::keyword(Self::CLASS),
            Markup::list(terms.map(|pair| Markup::infix(" => ", pair))),
            false,
        )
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
        let polynomial = HilbertPolynomial::of(cx, &I)?;
        if Projective { polynomial.into() } else { polynomial.expanded(cx)?.into() }
    }

    /// The polynomial that `affineHilbertFunction` becomes in high degrees. Its degree is the variety's dimension.
    ///
    /// > R = QQ[x,y,z]; affineHilbertPolynomial ideal(y - x^2, z - x^3)
    fn affineHilbertPolynomial(cx, I: Cyclic) -> Element {
        let numerator = I.0.kernel().affine_hilbert_numerator(cx.watch())?;
        HilbertPolynomial(numerator.hilbert_polynomial(I.0.ring().variables().len() + 1)).expanded(cx)?
    }

    /// The Hilbert polynomial P_n of projective n-space.
    ///
    /// > (projectiveHilbertPolynomial 2) 3
    fn projectiveHilbertPolynomial(_, n: usize) -> HilbertPolynomial {
        HilbertPolynomial((0..=check_length(n)?).map(|k| u32::from(k == n).into()).collect())
    }

    /// The arithmetic genus of the projective variety of a homogeneous ideal.
    ///
    /// > R = QQ[x,y,z]; genus ideal(x^4 + y^4 + z^4)
    fn genus(cx, I: Graded) -> Integer { HilbertPolynomial::of(cx, &I)?.genus() }

    /// The arithmetic genera of a projective variety and of its successive hyperplane sections.
    ///
    /// > R = QQ[x,y,z]; genera ideal(x^4 + y^4 + z^4)
    fn genera(cx, I: Graded) -> List<Integer> {
        let polynomial = HilbertPolynomial::of(cx, &I)?;
        (0..polynomial.0.len()).map(|count| polynomial.section(count).genus()).collect()
    }

    fn " "(_, P: &HilbertPolynomial, n: &Integer) -> Integer { P.at(n) }
    fn "=="(_, P: &HilbertPolynomial, Q: &HilbertPolynomial) -> bool { P == Q }
    fn "=="(_, P: &HilbertPolynomial, n: Integer) -> bool { P.0.len() <= 1 && P.at(&Integer::ZERO) == n }
    fn "+"(_, P: &HilbertPolynomial, Q: &HilbertPolynomial) -> HilbertPolynomial { P.plus_multiple(&Integer::ONE, Q) }
    fn "-"(_, P: &HilbertPolynomial, Q: &HilbertPolynomial) -> HilbertPolynomial { P.plus_multiple(&-Integer::ONE, Q) }
    fn "*"(_, n: &Integer, P: &HilbertPolynomial) -> HilbertPolynomial {
        HilbertPolynomial(Vec::new()).plus_multiple(n, P)
    }
    fn dim(_, P: &HilbertPolynomial) -> i64 { P.0.len() as i64 - 1 }
    fn degree(_, P: &HilbertPolynomial) -> Integer { P.0.last().cloned().unwrap_or_default() }
    fn diff(_, P: &HilbertPolynomial) -> HilbertPolynomial { P.section(1) }
    fn diff(_, P: &HilbertPolynomial, times: usize) -> HilbertPolynomial { P.section(times) }
}
