//! The working of intersections, quotients and saturations, each by eliminating a new variable.

use gbs_kernel::ideal::textbook::Elimination;

use super::notation::{auxiliary_ring, fresh_variable, taken_names};
use super::{Working, membership};
use crate::library::ideals::arithmetic::in_one_ring;
use crate::prelude::*;

/// A Lex ring with one new variable in front of those of another ring, and the name of that variable.
fn adjoined(base: &Ring) -> Result<(Ring, Markup)> {
    let new = fresh_variable(&taken_names(base), "tsuw");
    let (name, variables) = (new.markup(), [&[new], base.variables()].concat());
    Ok((auxiliary_ring(base, variables, MonomialOrder::lex)?, name))
}

impl Working {
    pub(super) fn intersect(&mut self, ring: &Ring, ideals: [&[Polynomial]; 2]) -> Result<Vec<Polynomial>> {
        let (lex, t) = adjoined(ring)?;
        self.say(words!(
            "The intersection of two ideals is what remains of {0} times the first plus $1 - {0}$ times the \
             second when the new variable {0} is eliminated. So start from",
            t
        ));
        let elimination = Elimination::intersection(ring.kernel(), ideals[0], ideals[1], &self.watch)?;
        self.displayed(&lex, elimination.ideal().generators());
        self.eliminate(&lex, &elimination)
    }
}

fn explain_quotient(cx: &Interpreter, ideal: &Ideal, divisor: &Ideal) -> Result<Option<Working>> {
    let ((ideal, divisor), watch, mut working) = (ideal.beside(divisor)?, cx.watch(), Working::new(cx));
    let (ring, mut found) = (ideal.ring(), None::<Vec<Polynomial>>);
    working.mention_relations(ring);
    for f in divisor.generators().iter().filter(|f| !f.is_zero()) {
        let text = working.polynomial(ring, f);
        working.say(words!(
            "For the quotient by {0}, intersect the ideal with the multiples of {0}, and then divide by it.",
            text
        ));
        let multiples = working.intersect(ring, [ideal.kernel().generators(), from_ref(f)])?;
        let divided =
            multiples.iter().map(|multiple| Ok(ring.kernel().exact_div(multiple, f, watch)?.unwrap_or_default()));
        let divided: Vec<_> = divided.collect::<Result<_>>()?;
        working.say(words!("Dividing by {} gives {}.", text, working.list(ring, &divided)));
        found = Some(match found {
            None => divided,
            Some(earlier) => {
                working.say("The quotient by an ideal is the intersection of the quotients by its generators.");
                working.intersect(ring, [&earlier, &divided])?
            }
        });
    }
    Ok(found.map(|found| {
        working.conclude(cx, "the quotient", &found);
        working
    }))
}

builtin! {
    fn "explain intersect"(cx, ideals: Vec<&Ideal>) -> Option<Working> {
        let (ideals, mut working) = (in_one_ring(&ideals)?, Working::new(cx));
        let [first, second, rest @ ..] = &ideals[..] else { return Ok(Value::Null) };
        let ring = first.ring();
        working.mention_relations(ring);
        let mut found = working.intersect(ring, [first.kernel().generators(), second.kernel().generators()])?;
        let mut rows = Vec::new();
        for next in rest {
            let mut aside = Working::new(cx);
            found = aside.intersect(ring, [&found, next.kernel().generators()])?;
            if working.is_verbose() {
                working.say(aside.markup());
            }
            rows.push(vec![working.list(ring, next.generators()), working.list(ring, &found)]);
        }
        if !rows.is_empty() {
            working.say("In the same way, intersect with each further ideal in turn.");
            working.table(["next ideal", "intersection so far"], rows);
        }
        working.conclude(cx, "the intersection", &found);
        Some(working)
    }
    fn "explain quotient" | "explain :"(cx, I: &Ideal, J: &Ideal) -> Option<Working> { explain_quotient(cx, I, J)? }
    fn "explain quotient"(cx, I: &Ideal, f: Element) -> Option<Working> {
        explain_quotient(cx, I, &Ideal::principal(f))?
    }
    fn "explain saturate"(cx, I: &Ideal, f: &Element) -> Working {
        let ((f, ideal), mut working) = (membership::in_one_ring(f, I)?, Working::new(cx));
        let (ring, (lex, t)) = (ideal.ring(), adjoined(ideal.ring())?);
        working.mention_relations(ring);
        working.say(words!(
            "A new variable {0} that inverts {1} removes the zeros at which that vanishes. So eliminate {0} from",
            t,
            working.polynomial(ring, &f)
        ));
        let elimination = Elimination::saturation(ideal.kernel(), &f, cx.watch())?;
        working.displayed(&lex, elimination.ideal().generators());
        let found = working.eliminate(&lex, &elimination)?;
        working.conclude(cx, "the saturation", &found);
        working
    }
}
