//! The working of greatest common divisors and least common multiples: by Euclid's algorithm, or by an intersection.

use std::collections::BTreeSet;

use super::Working;
use crate::prelude::*;

impl Working {
    /// Euclid's algorithm on integers, or on polynomials in one variable over a field.
    fn euclid(&mut self, cx: &mut Interpreter, f: &Element, g: &Element) -> Result<Polynomial> {
        self.say("Euclid's algorithm: divide, and go on with the divisor and the remainder until that is 0.");
        let (ring, f, g) = f.beside(g)?;
        let (mut pair, mut rows) = ([f, g].map(|f| ring.element(f)), Vec::new());
        while !pair[1].is_zero() {
            let [f, g] = pair.clone().map(Value::from);
            let [quotient, remainder] =
                [Operator::Quotient, Operator::Remainder].map(|operator| cx.binary(operator, &f, &g));
            let step: Vec<_> = [f, g, quotient?, remainder?].iter().filter_map(Element::from_value).collect();
            rows.push(step.iter().map(|f| self.polynomial(&ring, &f.polynomial)).collect());
            pair = [step[1].clone(), step[3].clone()];
        }
        self.table(["dividend", "divisor", "quotient", "remainder"], rows);
        Ok(pair[0].polynomial.clone())
    }

    /// Ends with the polynomial that was found, and with the function's multiple of it if that is another.
    fn up_to_units(&mut self, cx: &Interpreter, ring: &Ring, claim: &str, found: &Polynomial) {
        self.say(format!("So {claim}:"));
        self.displayed(ring, std::slice::from_ref(found));
        if let Some(result) = Element::from_value(cx.explained()).filter(|result| result.polynomial != *found) {
            self.say(words!(
                "It is fixed only up to {}, and is given as {}.",
                if ring.domain().is_field() { "a constant factor" } else { "its sign" },
                self.polynomial(ring, &result.polynomial)
            ));
        }
    }
}

/// Shows the least common multiple of two nonzero polynomials as a generator of an intersection.
fn least_common_multiple(
    cx: &Interpreter,
    f: &Element,
    g: &Element,
) -> Result<Option<(Working, Ring, [Polynomial; 3])>> {
    let ((ring, f, g), mut working) = (f.beside(g)?, Working::new(cx));
    if f.is_zero() || g.is_zero() || ring.variables().is_empty() {
        return Ok(None);
    }
    working.say(
        "The common multiples of two polynomials are the intersection of their ideals, which the least one generates.",
    );
    let mut found = working.intersect(&ring, [&f, &g].map(std::slice::from_ref))?;
    Ok(found.pop().map(|multiple| (working, ring, [f, g, multiple])))
}

builtin! {
    fn "explain lcm"(cx, a: &Integer, b: &Integer) -> Working {
        let (ring, mut working) = (Ring::integers(), Working::new(cx));
        if a.is_zero() || b.is_zero() {
            working.say("The only multiple of 0 is 0.");
            return Ok(working.into());
        }
        let [f, g] = [a, b].map(|n| ring.constant(n.abs().into()));
        let divisor = working.euclid(cx, &f, &g)?;
        let product = ring.kernel().integer((a * b).abs());
        let multiple = ring.kernel().exact_div(&product, &divisor, cx.watch())?.unwrap_or_default();
        working.say("The last divisor is the greatest common divisor.");
        let claim = "the product of the two numbers over it is their least common multiple";
        working.up_to_units(cx, &ring, claim, &multiple);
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
        let used: BTreeSet<usize> = [&f, &g].into_iter().flat_map(|f| ring.kernel().support(f)).collect();
        if ring == Ring::integers() || used.len() == 1 {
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
        let claim = "the product over the least common multiple is the greatest common divisor";
        working.up_to_units(cx, &ring, claim, &divisor);
        Some(working)
    }
}
