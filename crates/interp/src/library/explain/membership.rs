//! The working of normal forms, of membership in an ideal, and of membership in its radical.

use gbs_kernel::ideal::{self, ColumnSpan};
use gbs_kernel::poly::{self, MonomialOrder};

use super::notation::{fresh_name, names, taken_names};
use super::{Working, auxiliary_ring};
use crate::library::bases::Generated;
use crate::prelude::*;

/// Cofactors in the generators cost far more than a basis, so beyond this many terms they wait to be asked for.
const MOST_TERMS_FOR_COFACTORS: usize = 500;
/// How far to look for the power that lies in the ideal.
const HIGHEST_POWER: usize = 64;

fn in_one_ring(f: &Element, ideal: &Ideal) -> Result<(Polynomial, Ideal)> {
    let ring = Ring::common(&f.ring, ideal.ring())?;
    Ok((ring.promote(f)?, ideal.promote(&ring)?))
}

fn explain_membership(cx: &Session, f: &Element, ideal: &Ideal) -> Result<Option<Working>> {
    let ((f, ideal), watch, mut working) = (in_one_ring(f, ideal)?, cx.watch(), Working::new(cx));
    let (ring, generators) = (ideal.ring(), ideal.kernel().generators());
    if !ring.domain().is_field() {
        return Ok(None);
    }
    if ideal.kernel().is_zero() {
        working.say("The ideal is zero. Only 0 lies in it, and every polynomial is its own remainder.");
        return Ok(Some(working));
    }
    working.mention_relations(ring);
    let basis = ideal.kernel().basis(watch)?;
    working.say(format!(
        "Division by a Gröbner basis leaves a unique remainder, which is 0 just for the members of the ideal. \
         In {}, a basis is",
        working.order(ring)
    ));
    let labels = working.labelled(ring, 'g', basis);
    let remainder = working.division(ring, &f, (basis, &labels), watch)?;
    working.say(match remainder.is_zero() {
        true => "The remainder is 0, so the polynomial lies in the ideal.".to_owned(),
        false => format!(
            "The remainder is ${}$, so the polynomial is not in the ideal.",
            working.polynomial(ring, &remainder)
        ),
    });
    if basis == generators || remainder == f {
        return Ok(Some(working));
    }
    if !working.is_verbose() && basis.iter().map(Polynomial::len).sum::<usize>() > MOST_TERMS_FOR_COFACTORS {
        working.say("The cofactors of the given generators are left out; explain(..., Verbose => true) shows them.");
        return Ok(Some(working));
    }
    working.say("Tracing the basis back to the given generators");
    let labels = working.labelled(ring, 'f', generators);
    let (matrix, relations) = (&poly::Matrix::from_row(generators.to_vec()), &ideal::Ideal::zero(ring.kernel()));
    let (cofactors, _) = ColumnSpan { matrix, relations }.divide(&poly::Matrix::from_row(vec![f.clone()]), watch)?;
    let combination = working.combination(ring, cofactors.entries(), &labels, &remainder);
    working.say("gives their cofactors:");
    working.formulas([format!("${} = {combination}$", working.polynomial(ring, &f))]);
    Ok(Some(working))
}

fn explain_radical_membership(cx: &Session, f: &Element, ideal: &Ideal) -> Result<Working> {
    let ((f, ideal), watch, mut working) = (in_one_ring(f, ideal)?, cx.watch(), Working::new(cx));
    let (ring, new) = (ideal.ring(), fresh_name(&taken_names(ideal.ring()), "ytwsu"));
    let count = ring.variables().len();
    let larger = auxiliary_ring(ring, &[names(ring), vec![new.clone()]].concat(), MonomialOrder::grevlex(count + 1))?;
    let (kernel, places) = (larger.kernel(), (0..count).map(Some).collect::<Vec<_>>());
    let inverse = kernel.sub(&kernel.one(), &kernel.mul(&kernel.variable(count), &kernel.rename(&f, &places), watch)?);
    let generators: Vec<_> =
        ideal.kernel().generators().iter().map(|g| kernel.rename(g, &places)).chain([inverse]).collect();
    working.mention_relations(ring);
    working.say(format!(
        "By the Nullstellensatz, a power of ${}$ lies in the ideal just when it vanishes at all the ideal's \
         zeros, that is, when no zero extends to a solution of ${new}*{} = 1$. So add a variable ${new}$, and \
         ask whether 1 lies in the ideal of",
        working.polynomial(ring, &f),
        working.factor(ring, &f)
    ));
    working.displayed(&larger, &generators);
    let extended = ideal::Ideal::new(kernel, generators);
    working.say(format!("In {}, its reduced Gröbner basis is", working.order(&larger)));
    working.displayed(&larger, extended.basis(watch)?);
    if !extended.is_unit(watch)? {
        working.say("That is not 1, so the polynomial is not in the radical.");
        return Ok(working);
    }
    let (mut power, mut witness) = (ring.kernel().one(), String::new());
    for exponent in 1..=HIGHEST_POWER {
        power = ideal.kernel().normal_form(&ring.kernel().mul(&power, &f, watch)?, watch)?;
        if power.is_zero() {
            witness =
                format!(" The first of its powers that lies in the ideal is ${}^{exponent}$.", working.base(ring, &f));
            break;
        }
    }
    working.say(format!("So the polynomial lies in the radical.{witness}"));
    Ok(working)
}

impl Working {
    /// The polynomial as the base of a power.
    fn base(&self, ring: &Ring, f: &Polynomial) -> String {
        let text = self.polynomial(ring, f);
        if text.chars().all(char::is_alphanumeric) { text } else { format!("({text})") }
    }
}

builtin! {
    fn "explain %"(cx, f: Element, I: Generated) -> Option<Working> { explain_membership(cx, &f, &I.0)? }
    fn "explain //"(cx, f: Element, I: Generated) -> Option<Working> { explain_membership(cx, &f, &I.0)? }
    fn "explain isMember"(cx, f: Element, I: &Ideal) -> Option<Working> { explain_membership(cx, &f, I)? }
    fn "explain isSubset"(cx, I: &Ideal, J: &Ideal) -> Option<Working> {
        let ((I, J), mut working) = (I.beside(J)?, Working::new(cx));
        let ring = I.ring();
        if !ring.domain().is_field() {
            return Ok(Value::Null);
        }
        working.mention_relations(ring);
        working.say(format!(
            "Divide each generator of the first ideal by a Gröbner basis of the second. In {}, that is",
            working.order(ring)
        ));
        working.labelled(ring, 'g', J.kernel().basis(cx.watch())?);
        let remainders = J.kernel().normal_forms(I.generators(), cx.watch())?;
        let row = |(f, remainder)| [f, remainder].map(|f| format!("${}$", working.polynomial(ring, f))).to_vec();
        working.table(&["generator", "remainder"], I.generators().iter().zip(&remainders).map(row).collect());
        working.say(match remainders.iter().all(Polynomial::is_zero) {
            true => "Every remainder is 0, so the first ideal lies in the second.",
            false => "A remainder is not 0, so the first ideal does not lie in the second.",
        });
        Some(working)
    }
    fn "explain radicalContainment"(cx, f: Element, I: &Ideal) -> Working { explain_radical_membership(cx, &f, I)? }
}
