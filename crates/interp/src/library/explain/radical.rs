//! The working of membership in a radical, and of the radical of finitely many points.

use super::membership::in_one_ring;
use super::*;

/// How far to look for the power that lies in the ideal.
const HIGHEST_POWER: usize = 64;

fn explain_radical_membership(working: &mut Working, f: &Element, ideal: &Ideal) -> Result<()> {
    let ((f, ideal), watch) = (in_one_ring(f, ideal)?, &working.watch.clone());
    let (ring, new) = (ideal.ring(), fresh_variable(&taken_names(ideal.ring()), "ytwsu"));
    let larger = auxiliary_ring(ring, [ring.variables(), from_ref(&new)].concat(), MonomialOrder::grevlex)?;
    working.mention_relations(ring);
    working.say(words!(
        "By the Nullstellensatz, a power of {0} lies in the ideal just when it vanishes at all the ideal's \
         zeros, that is, when no zero extends to a solution of ${1}*{2} = 1$. So add a variable {1}, and \
         ask whether 1 lies in the ideal of",
        working.polynomial(ring, &f),
        new.markup(),
        working.factor(ring, &f)
    ));
    let extended = with_inverse(ideal.kernel(), &f, watch)?;
    working.displayed(&larger, extended.generators());
    let basis = extended.basis(watch)?;
    working.say(words!("In {}, {} is", working.order(&larger), reduced_basis_in_words(basis)));
    working.displayed(&larger, basis);
    if !extended.is_unit(watch)? {
        return working.end("That is not 1, so the polynomial is not in the radical.");
    }
    let witness = least_power(ideal.kernel(), &f, HIGHEST_POWER, watch)?.map(|exponent| {
        let base = working.polynomial(ring, &f).bracketed_if(!ring.markup_of(&f).is_word(char::is_alphanumeric));
        words!(" The first of its powers that lies in the ideal is {}.", base.power(Markup::number(exponent)))
    });
    working.end(words!("So the polynomial lies in the radical.{}", witness.unwrap_or_default()))
}

explanations! {
    fn "explain radicalContainment"(_, working, f: Element, I: &Ideal) { explain_radical_membership(working, &f, I)? }
    fn "explain radical" | "explain isRadical"(cx, working, I: &Ideal) {
        let (ring, watch) = (I.ring(), cx.watch());
        let (mut rows, mut parts) = (Vec::new(), Vec::new());
        if I.kernel().dimension(watch)? != Some(0) {
            return working.end(
                "The working of a radical is shown for ideals of dimension zero, and this one has another dimension.",
            );
        }
        for (variable, name) in names(ring).iter().enumerate() {
            let Some([eliminant, repeated, part]) = split_eliminant(I.kernel(), variable, watch)? else {
                return working.end(words!(
                    "The polynomial in {} is inseparable, so the textbook's method for radicals does not apply.",
                    name
                ));
            };
            let cells = [&eliminant, &repeated, &part].map(|f| working.polynomial(ring, f));
            rows.push([name.clone()].into_iter().chain(cells).collect());
            parts.extend((!repeated.is_constant()).then_some(part));
        }
        working.mention_relations(ring);
        working.say(
            "The ideal has finitely many zeros, so for each variable it holds a polynomial in that one alone, \
             which elimination finds. Divide out its repeated factors, which in characteristic 0 are its gcd \
             with its derivative.",
        );
        working.table(["variable", "eliminant", "repeated factors", "squarefree part"], rows);
        working.say(match parts.len() {
            0 => "Every eliminant is squarefree already, so by Seidenberg's lemma the ideal is its own radical.",
            _ => "A squarefree part vanishes at the same points, but one of lower degree is not in the ideal, which \
                 is therefore not radical. By Seidenberg's lemma, adding them all makes it so.",
        });
        working.conclude("the radical", I.kernel().with(parts).basis(watch)?);
    }
}
