//! The working of normal forms and of membership in an ideal.

use gbs_kernel::ideal::textbook::cofactors;

use super::Working;
use crate::prelude::*;

/// Cofactors in the generators cost far more than a basis, so beyond this many terms they wait to be asked for.
const MOST_TERMS_FOR_COFACTORS: usize = 500;

pub(super) fn in_one_ring(f: &Element, ideal: &Ideal) -> Result<(Polynomial, Ideal)> {
    let (f, ideal) = Ideal::principal(f.clone()).beside(ideal)?;
    Ok((f.generators()[0].clone(), ideal))
}

fn explain_membership(cx: &Interpreter, f: &Element, ideal: &Ideal) -> Result<Working> {
    let ((f, ideal), watch, mut working) = (in_one_ring(f, ideal)?, cx.watch(), Working::new(cx));
    let (ring, generators) = (ideal.ring(), ideal.kernel().generators());
    if ideal.kernel().is_zero() {
        working.say("The ideal is zero. Only 0 lies in it, and every polynomial is its own remainder.");
        return Ok(working);
    }
    working.mention_relations(ring);
    let basis = ideal.kernel().basis(watch)?;
    working.say(words!(
        "Division by a Gröbner basis leaves a unique remainder, which is 0 just for the members of the ideal. \
         In {}, a basis is",
        working.order(ring)
    ));
    let labels = working.labelled(ring, 'g', basis);
    let remainder = working.division(ring, &f, basis, &labels)?;
    working.say(match remainder.is_zero() {
        true => "The remainder is 0, so the polynomial lies in the ideal.".into(),
        false => {
            words!("The remainder is {}, so the polynomial is not in the ideal.", working.polynomial(ring, &remainder))
        }
    });
    if basis == generators || remainder == f {
        return Ok(working);
    }
    if !working.is_verbose() && basis.iter().map(Polynomial::len).sum::<usize>() > MOST_TERMS_FOR_COFACTORS {
        working.say("The cofactors of the given generators are left out; explain(..., Verbose => true) shows them.");
        return Ok(working);
    }
    working.say("Tracing the basis back to the given generators");
    let labels = working.labelled(ring, 'f', generators);
    let combination = working.combination(ring, &cofactors(ideal.kernel(), &f, watch)?, &labels, &remainder);
    working.say("gives their cofactors:");
    working.formulas([words!("${} = {}$", working.polynomial(ring, &f), combination)]);
    Ok(working)
}

builtin! {
    fn "explain %"(cx, f: Element, I: Generated) -> Working { explain_membership(cx, &f, &I.0)? }
    fn "explain //"(cx, f: Element, I: Generated) -> Working { explain_membership(cx, &f, &I.0)? }
    fn "explain isMember"(cx, f: Element, I: &Ideal) -> Working { explain_membership(cx, &f, I)? }
    fn "explain isSubset"(cx, I: &Ideal, J: &Ideal) -> Working {
        let ((I, J), mut working) = (I.beside(J)?, Working::new(cx));
        let ring = I.ring();
        working.mention_relations(ring);
        working.say(words!(
            "Divide each generator of the first ideal by a Gröbner basis of the second. In {}, that is{}",
            working.order(ring),
            if J.kernel().is_zero() { " the empty list." } else { "" }
        ));
        working.labelled(ring, 'g', J.kernel().basis(cx.watch())?);
        let remainders = J.kernel().normal_forms(I.generators(), cx.watch())?;
        let rows = I.generators().iter().zip(&remainders).map(|(f, remainder)| [f, remainder]);
        working.tabulate(ring, ["generator", "remainder"], rows);
        working.say(match remainders.iter().all(Polynomial::is_zero) {
            true => "Every remainder is 0, so the first ideal lies in the second.",
            false => "A remainder is not 0, so the first ideal does not lie in the second.",
        });
        working
    }
}
