//! The working of normal forms and of membership in an ideal.

use super::*;

/// Cofactors in the generators cost far more than a basis, so beyond this many terms they wait to be asked for.
const MOST_TERMS_FOR_COFACTORS: usize = 500;

pub(super) fn in_one_ring(f: &Element, ideal: &Ideal) -> Result<(Polynomial, Ideal)> {
    let (f, ideal) = Ideal::principal(f.clone()).beside(ideal)?;
    Ok((f.generators()[0].clone(), ideal))
}

fn explain_membership(working: &mut Working, f: &Element, ideal: &Ideal) -> Result<()> {
    let ((f, ideal), watch) = (in_one_ring(f, ideal)?, &working.watch.clone());
    let (ring, generators) = (ideal.ring(), ideal.kernel().generators());
    if ideal.kernel().is_zero() {
        return working.end("The ideal is zero. Only 0 lies in it, and every polynomial is its own remainder.");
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
    let text = if remainder.is_zero() { "0".into() } else { working.polynomial(ring, &remainder) };
    let verdict = if remainder.is_zero() { "lies" } else { "is not" };
    working.say(words!("The remainder is {}, so the polynomial {} in the ideal.", text, verdict));
    if basis == generators || remainder == f {
        return Ok(());
    }
    if !working.is_verbose && basis.iter().map(Polynomial::len).sum::<usize>() > MOST_TERMS_FOR_COFACTORS {
        return working
            .end("The cofactors of the given generators are left out; explain(..., Verbose => true) shows them.");
    }
    working.say("Tracing the basis back to the given generators");
    let labels = working.labelled(ring, 'f', generators);
    let combination = working.combination(ring, &cofactors(ideal.kernel(), &f, watch)?, &labels, &remainder);
    working.say("gives their cofactors:");
    working.formulas([words!("${} = {}$", working.polynomial(ring, &f), combination)]);
    Ok(())
}

explanations! {
    fn "explain %"(_, working, f: Element, I: Generated) { explain_membership(working, &f, &I.0)? }
    fn "explain //"(_, working, f: Element, I: Generated) { explain_membership(working, &f, &I.0)? }
    fn "explain isMember"(_, working, f: Element, I: &Ideal) { explain_membership(working, &f, I)? }
    fn "explain isSubset"(cx, working, I: &Ideal, J: &Ideal) {
        let (I, J) = I.beside(J)?;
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
    }
}
