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
        self.displayed(ring, from_ref(found));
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
fn least_common_multiple(working: &mut Working, ring: &Ring, pair: [&Polynomial; 2]) -> Result<Option<Polynomial>> {
    if pair.iter().any(|f| f.is_zero()) || ring.variables().is_empty() {
        return Ok(None);
    }
    working.say(
        "The common multiples of two polynomials are the intersection of their ideals, which the least one generates.",
    );
    Ok(working.intersect(ring, pair.map(from_ref))?.pop())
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
        let ((ring, f, g), mut working) = (pair.0.beside(&pair.1)?, Working::new(cx));
        let Some(multiple) = least_common_multiple(&mut working, &ring, [&f, &g])? else { return Ok(Value::Null) };
        working.up_to_units(cx, &ring, "this is the least common multiple", &multiple);
        Some(working)
    }
    fn "explain gcd"(cx, pair: (Element, Element)) -> Option<Working> {
        let ((ring, f, g), mut working) = (pair.0.beside(&pair.1)?, Working::new(cx));
        let used: BTreeSet<usize> = [&f, &g].into_iter().flat_map(|f| ring.kernel().support(f)).collect();
        if ring == Ring::integers() || used.len() == 1 {
            let divisor = working.euclid(cx, &pair.0, &pair.1)?;
            working.up_to_units(cx, &ring, "the last divisor is the greatest common divisor", &divisor);
            return Ok(working.into());
        }
        let Some(multiple) = least_common_multiple(&mut working, &ring, [&f, &g])? else { return Ok(Value::Null) };
        let product = ring.kernel().mul(&f, &g, cx.watch())?;
        working.say("That is the least common multiple. Times the greatest common divisor, it gives the product of the \
             two polynomials,");
        working.displayed(&ring, from_ref(&product));
        let divisor = ring.kernel().exact_div(&product, &multiple, cx.watch())?.unwrap_or_default();
        let claim = "the product over the least common multiple is the greatest common divisor";
        working.up_to_units(cx, &ring, claim, &divisor);
        Some(working)
    }
}
