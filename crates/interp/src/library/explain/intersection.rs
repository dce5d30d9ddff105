//! The working of intersections, quotients and saturations, each by eliminating a new variable.

use super::*;
use crate::library::ideals::arithmetic::in_one_ring;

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

fn explain_quotient(working: &mut Working, ideal: &Ideal, divisor: &Ideal) -> Result<()> {
    let (ideal, divisor) = ideal.beside(divisor)?;
    if divisor.is_zero() {
        return Ok(());
    }
    let (ring, mut found) = (ideal.ring(), None::<Vec<Polynomial>>);
    working.mention_relations(ring);
    for f in divisor.generators().iter().filter(|f| !f.is_zero()) {
        let text = working.polynomial(ring, f);
        working.say(words!(
            "For the quotient by {0}, intersect the ideal with the multiples of {0}, and then divide by it.",
            text
        ));
        let multiples = working.intersect(ring, [ideal.kernel().generators(), from_ref(f)])?;
        let divided = divided_by(ring.kernel(), &multiples, f, &working.watch)?;
        working.say(words!("Dividing by {} gives {}.", text, working.list(ring, &divided)));
        if let Some(earlier) = found.replace(divided.clone()) {
            working.say("The quotient by an ideal is the intersection of the quotients by its generators.");
            found = Some(working.intersect(ring, [&earlier, &divided])?);
        }
    }
    working.conclude("the quotient", &found.unwrap_or_default());
    Ok(())
}

explanations! {
    fn "explain intersect"(cx, working, ideals: Vec<&Ideal>) {
        let ideals = in_one_ring(&ideals)?;
        let [first, second, rest @ ..] = &ideals[..] else { return Ok(()) };
        let ring = first.ring();
        working.mention_relations(ring);
        let mut found = working.intersect(ring, [first.kernel().generators(), second.kernel().generators()])?;
        let mut rows = Vec::new();
        for next in rest {
            let mut aside = Working::new(cx);
            found = aside.intersect(ring, [&found, next.kernel().generators()])?;
            if working.is_verbose {
                working.say(steps(aside.steps));
            }
            rows.push(vec![working.list(ring, next.generators()), working.list(ring, &found)]);
        }
        if !rows.is_empty() {
            working.say("In the same way, intersect with each further ideal in turn.");
            working.table(["next ideal", "intersection so far"], rows);
        }
        working.conclude("the intersection", &found);
    }
    fn "explain quotient" | "explain :"(_, working, I: &Ideal, J: &Ideal) { explain_quotient(working, I, J)? }
    fn "explain quotient"(_, working, I: &Ideal, f: Element) { explain_quotient(working, I, &Ideal::principal(f))? }
    fn "explain saturate"(cx, working, I: &Ideal, f: &Element) {
        let (f, ideal) = membership::in_one_ring(f, I)?;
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
        working.conclude("the saturation", &found);
    }
}
