//! The working of intersections, quotients and saturations, each by eliminating a new variable.

use gbs_kernel::Watch;
use gbs_kernel::poly::MonomialOrder;

use super::Working;

use super::notation::{auxiliary_ring, fresh_variable, taken_names};
use crate::library::ideals::arithmetic::in_one_ring;
use crate::prelude::*;

/// A Lex ring with one new variable in front of those of another ring.
struct Adjoined<'a> {
    base: &'a Ring,
    ring: Ring,
    name: Markup,
}

impl Adjoined<'_> {
    fn new(base: &Ring) -> Result<Adjoined<'_>> {
        let new = fresh_variable(&taken_names(base), "tsuw");
        let (name, variables) = (new.markup(), [&[new], base.variables()].concat());
        Ok(Adjoined { base, ring: auxiliary_ring(base, variables, MonomialOrder::lex)?, name })
    }

    fn times(&self, factor: &Polynomial, polynomials: &[Polynomial], watch: &Watch) -> Result<Vec<Polynomial>> {
        let (kernel, places) = (self.ring.kernel(), (1..=self.base.variables().len()).map(Some).collect::<Vec<_>>());
        polynomials.iter().map(|f| Ok(kernel.mul(factor, &kernel.rename(f, &places), watch)?)).collect()
    }

    fn eliminate(&self, working: &mut Working, generators: Vec<Polynomial>, watch: &Watch) -> Result<Vec<Polynomial>> {
        working.displayed(&self.ring, &generators);
        let back: Vec<_> = (0..=self.base.variables().len()).map(|variable| variable.checked_sub(1)).collect();
        Ok(working
            .eliminate(&self.ring, generators, 1, watch)?
            .iter()
            .map(|f| self.base.kernel().rename(f, &back))
            .collect())
    }
}

impl Working {
    pub(super) fn intersect(
        &mut self,
        ring: &Ring,
        first: &[Polynomial],
        second: &[Polynomial],
        watch: &Watch,
    ) -> Result<Vec<Polynomial>> {
        let adjoined = Adjoined::new(ring)?;
        let (kernel, t) = (adjoined.ring.kernel(), &adjoined.name);
        self.say(words!(
            "The intersection of two ideals is what remains of {0} times the first plus $1 - {0}$ times the \
             second when the new variable {0} is eliminated. So start from",
            t
        ));
        let rest = kernel.sub(&kernel.one(), &kernel.variable(0));
        let generators = [adjoined.times(&kernel.variable(0), first, watch)?, adjoined.times(&rest, second, watch)?];
        adjoined.eliminate(self, generators.concat(), watch)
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
        let multiples = working.intersect(ring, ideal.kernel().generators(), std::slice::from_ref(f), watch)?;
        let divided =
            multiples.iter().map(|multiple| Ok(ring.kernel().exact_div(multiple, f, watch)?.unwrap_or_default()));
        let divided: Vec<_> = divided.collect::<Result<_>>()?;
        working.say(words!("Dividing by {} gives {}.", text, working.list(ring, &divided)));
        found = Some(match found {
            None => divided,
            Some(earlier) => {
                working.say("The quotient by an ideal is the intersection of the quotients by its generators.");
                working.intersect(ring, &earlier, &divided, watch)?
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
        let mut found = working.intersect(ring, first.kernel().generators(), second.kernel().generators(), cx.watch())?;
        let mut rows = Vec::new();
        for next in rest {
            let mut aside = Working::new(cx);
            found = aside.intersect(ring, &found, next.kernel().generators(), cx.watch())?;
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
        let ((f, ideal), mut working) = (super::membership::in_one_ring(f, I)?, Working::new(cx));
        let (ring, adjoined) = (ideal.ring(), Adjoined::new(ideal.ring())?);
        let (kernel, t) = (adjoined.ring.kernel(), &adjoined.name);
        working.mention_relations(ring);
        working.say(words!(
            "A new variable {0} that inverts {1} removes the zeros at which that vanishes. So eliminate {0} from",
            t,
            working.polynomial(ring, &f)
        ));
        let mut generators = adjoined.times(&kernel.one(), ideal.kernel().generators(), cx.watch())?;
        generators.push(kernel.sub(&kernel.one(), &adjoined.times(&kernel.variable(0), &[f], cx.watch())?[0]));
        let found = adjoined.eliminate(&mut working, generators, cx.watch())?;
        working.conclude(cx, "the saturation", &found);
        working
    }
}
