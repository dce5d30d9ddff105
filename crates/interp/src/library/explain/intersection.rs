//! The working of intersections, and of what they give: quotients, least common multiples and greatest common divisors.

use gbs_kernel::Watch;

use super::Working;
use super::elimination::lex_ring;
use super::notation::{fresh_name, names, taken_names};
use crate::library::ideals::in_one_ring;
use crate::prelude::*;

/// A Lex ring with one new variable in front of those of another ring.
struct Adjoined<'a> {
    base: &'a Ring,
    ring: Ring,
    name: String,
}

impl Adjoined<'_> {
    fn new(base: &Ring) -> Result<Adjoined<'_>> {
        let name = fresh_name(&taken_names(base), "tsuw");
        Ok(Adjoined { base, ring: lex_ring(base, &[vec![name.clone()], names(base)].concat())?, name })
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
    fn intersect(
        &mut self,
        ring: &Ring,
        first: &[Polynomial],
        second: &[Polynomial],
        watch: &Watch,
    ) -> Result<Vec<Polynomial>> {
        let adjoined = Adjoined::new(ring)?;
        let (kernel, t) = (adjoined.ring.kernel(), &adjoined.name);
        self.say(format!(
            "The intersection of two ideals is what remains of ${t}$ times the first plus $1 - {t}$ times the \
             second when the new variable ${t}$ is eliminated. So start from"
        ));
        let rest = kernel.sub(&kernel.one(), &kernel.variable(0));
        let generators = [adjoined.times(&kernel.variable(0), first, watch)?, adjoined.times(&rest, second, watch)?];
        adjoined.eliminate(self, generators.concat(), watch)
    }

    /// Euclid's algorithm on integers, or on polynomials in one variable over a field.
    fn euclid(&mut self, cx: &mut Session, f: &Element, g: &Element) -> Result<Polynomial> {
        self.say("Euclid's algorithm: divide, and go on with the divisor and the remainder until that is 0.");
        let (ring, f, g) = f.beside(g)?;
        let (mut pair, mut rows) = ([f, g].map(|f| ring.element(f)), Vec::new());
        while !pair[1].is_zero() {
            let [f, g] = pair.clone().map(Value::from);
            let [quotient, remainder] =
                [Operator::Quotient, Operator::Remainder].map(|operator| cx.binary(operator, &f, &g));
            let step: Vec<_> = [f, g, quotient?, remainder?].iter().filter_map(Element::from_value).collect();
            rows.push(step.iter().map(|f| format!("${}$", self.polynomial(&ring, &f.polynomial))).collect());
            pair = [step[1].clone(), step[3].clone()];
        }
        self.table(&["dividend", "divisor", "quotient", "remainder"], rows);
        Ok(pair[0].polynomial.clone())
    }

    /// Ends with the polynomial that was found, and with the function's multiple of it if that is another.
    fn up_to_units(&mut self, cx: &Session, ring: &Ring, claim: &str, found: &Polynomial) {
        self.say(format!("So {claim}:"));
        self.displayed(ring, std::slice::from_ref(found));
        if let Some(result) = Element::from_value(cx.explained()).filter(|result| result.polynomial != *found) {
            self.say(format!(
                "It is fixed only up to a constant factor, and is given as ${}$.",
                self.polynomial(ring, &result.polynomial)
            ));
        }
    }
}

/// Shows the least common multiple of two nonzero polynomials as a generator of an intersection.
fn least_common_multiple(cx: &Session, f: &Element, g: &Element) -> Result<Option<(Working, Ring, [Polynomial; 3])>> {
    let ((ring, f, g), mut working) = (f.beside(g)?, Working::new(cx));
    if f.is_zero() || g.is_zero() || ring.variables().is_empty() {
        return Ok(None);
    }
    working.say(
        "The common multiples of two polynomials are the intersection of their ideals, which the least one generates.",
    );
    let mut found = working.intersect(&ring, std::slice::from_ref(&f), std::slice::from_ref(&g), cx.watch())?;
    Ok(found.pop().map(|multiple| (working, ring, [f, g, multiple])))
}

fn explain_quotient(cx: &Session, ideal: &Ideal, divisor: &Ideal) -> Result<Option<Working>> {
    let ((ideal, divisor), watch, mut working) = (ideal.beside(divisor)?, cx.watch(), Working::new(cx));
    let (ring, mut found) = (ideal.ring(), None::<Vec<Polynomial>>);
    if !ring.domain().is_field() {
        return Ok(None);
    }
    working.mention_relations(ring);
    for f in divisor.generators().iter().filter(|f| !f.is_zero()) {
        let text = working.polynomial(ring, f);
        working.say(format!(
            "For the quotient by ${text}$, intersect the ideal with the multiples of ${text}$, and then divide by it."
        ));
        let multiples = working.intersect(ring, ideal.kernel().generators(), std::slice::from_ref(f), watch)?;
        let divided =
            multiples.iter().map(|multiple| Ok(ring.kernel().exact_div(multiple, f, watch)?.unwrap_or_default()));
        let divided: Vec<_> = divided.collect::<Result<_>>()?;
        working.say(format!("Dividing by ${text}$ gives {}.", working.list(ring, &divided)));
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

fn principal(f: Element) -> Ideal {
    Ideal::new(&f.ring, vec![f.polynomial])
}

builtin! {
    fn "explain intersect"(cx, ideals: Vec<&Ideal>) -> Option<Working> {
        let (ideals, mut working) = (in_one_ring(&ideals)?, Working::new(cx));
        let [first, second, rest @ ..] = &ideals[..] else { return Ok(Value::Null) };
        let ring = first.ring();
        if !ring.domain().is_field() {
            return Ok(Value::Null);
        }
        working.mention_relations(ring);
        let mut found = working.intersect(ring, first.kernel().generators(), second.kernel().generators(), cx.watch())?;
        let mut rows = Vec::new();
        for next in rest {
            let mut aside = Working::new(cx);
            let sheet = if working.is_verbose() { &mut working } else { &mut aside };
            found = sheet.intersect(ring, &found, next.kernel().generators(), cx.watch())?;
            rows.push(vec![working.list(ring, next.generators()), working.list(ring, &found)]);
        }
        if !rows.is_empty() {
            working.say("In the same way, intersect with each further ideal in turn.");
            working.table(&["next ideal", "intersection so far"], rows);
        }
        working.conclude(cx, "the intersection", &found);
        Some(working)
    }
    fn "explain lcm"(cx, a: &Integer, b: &Integer) -> Working {
        let (ring, mut working) = (Ring::integers(), Working::new(cx));
        let [f, g] = [a, b].map(|n| ring.constant(n.abs().into()));
        let divisor = working.euclid(cx, &f, &g)?;
        let product = ring.kernel().integer((a * b).abs());
        let multiple = ring.kernel().exact_div(&product, &divisor, cx.watch())?.unwrap_or_default();
        working.say("The last divisor is the greatest common divisor.");
        working.up_to_units(
            cx,
            &ring,
            "the product of the two numbers over it is their least common multiple",
            &multiple,
        );
        working
    }
    fn "explain lcm"(cx, pair: (Element, Element)) -> Option<Working> {
        least_common_multiple(cx, &pair.0, &pair.1)?.map(|(mut working, ring, [_, _, multiple])| {
            working.up_to_units(cx, &ring, "this is the least common multiple", &multiple);
            working
        })
    }
    fn "explain gcd"(cx, pair: (Element, Element)) -> Option<Working> {
        let (ring, f, g) = pair.0.beside(&pair.1)?;
        let is_univariate = ring
            .kernel()
            .support(&f)
            .into_iter()
            .chain(ring.kernel().support(&g))
            .collect::<std::collections::BTreeSet<_>>()
            .len()
            == 1;
        if ring == Ring::integers() || is_univariate && ring.domain().is_field() {
            let mut working = Working::new(cx);
            let divisor = working.euclid(cx, &pair.0, &pair.1)?;
            working.up_to_units(cx, &ring, "the last divisor is the greatest common divisor", &divisor);
            return Ok(working.into());
        }
        let Some((mut working, ring, [f, g, multiple])) = least_common_multiple(cx, &pair.0, &pair.1)? else {
            return Ok(Value::Null);
        };
        let product = ring.kernel().mul(&f, &g, cx.watch())?;
        working.say("That is the least common multiple. Times the greatest common divisor, it gives the product of the \
             two polynomials,");
        working.displayed(&ring, std::slice::from_ref(&product));
        let divisor = ring.kernel().exact_div(&product, &multiple, cx.watch())?.unwrap_or_default();
        working.up_to_units(
            cx,
            &ring,
            "the product over the least common multiple is the greatest common divisor",
            &divisor,
        );
        Some(working)
    }
    fn "explain quotient" | "explain :"(cx, I: &Ideal, J: &Ideal) -> Option<Working> { explain_quotient(cx, I, J)? }
    fn "explain quotient"(cx, I: &Ideal, f: Element) -> Option<Working> { explain_quotient(cx, I, &principal(f))? }
    fn "explain saturate"(cx, I: &Ideal, f: &Element) -> Working {
        let (ring, mut working) = (&Ring::common(I.ring(), &f.ring)?, Working::new(cx));
        let (ideal, f, adjoined) = (I.promote(ring)?, ring.promote(f)?, Adjoined::new(ring)?);
        let (kernel, t) = (adjoined.ring.kernel(), &adjoined.name);
        working.mention_relations(ring);
        working.say(format!(
            "A new variable ${t}$ that inverts ${}$ removes the zeros at which that vanishes. So eliminate ${t}$ from",
            working.polynomial(ring, &f)
        ));
        let mut generators = adjoined.times(&kernel.one(), ideal.kernel().generators(), cx.watch())?;
        generators.extend(
            adjoined
                .times(&kernel.variable(0), &[f], cx.watch())?
                .iter()
                .map(|product| kernel.sub(&kernel.one(), product)),
        );
        let found = adjoined.eliminate(&mut working, generators, cx.watch())?;
        working.conclude(cx, "the saturation", &found);
        working
    }
}
