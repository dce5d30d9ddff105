//! The working of greatest common divisors and least common multiples: by Euclid's algorithm, or by an intersection.

use super::*;

impl Working {
    /// Euclid's algorithm on integers, or on polynomials in one variable over a field.
    fn euclid(&mut self, ring: &Ring, pair: [&Polynomial; 2]) -> Result<Polynomial> {
        self.say("Euclid's algorithm: divide, and go on with the divisor and the remainder until that is 0.");
        let (steps, divisor) = euclid(&ring.relation_ideal(), pair, &self.watch)?;
        self.tabulate(ring, ["dividend", "divisor", "quotient", "remainder"], steps);
        Ok(divisor)
    }

    /// Ends with the polynomial that was found, and with the function's multiple of it if that is another.
    fn up_to_units(&mut self, ring: &Ring, claim: &str, found: &Polynomial) {
        self.say(format!("So {claim}:"));
        self.displayed(ring, from_ref(found));
        if let Some(result) = Element::from_value(&self.result).filter(|result| result.polynomial != *found) {
            let unit = if ring.domain().is_field() { "a constant factor" } else { "its sign" };
            let given = self.polynomial(ring, &result.polynomial);
            self.say(words!("It is fixed only up to {}, and is given as {}.", unit, given));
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

explanations! {
    fn "explain lcm"(_, working, a: &Integer, b: &Integer) {
        let ring = Ring::integers();
        if a.is_zero() || b.is_zero() {
            return working.end("The only multiple of 0 is 0.");
        }
        let [f, g] = [a, b].map(|n| ring.kernel().integer(n.abs()));
        working.euclid(&ring, [&f, &g])?;
        working.say("The last divisor is the greatest common divisor.");
        let claim = "the product of the two numbers over it is their least common multiple";
        working.up_to_units(&ring, claim, &ring.kernel().integer(a.lcm(b)));
    }
    fn "explain lcm"(_, working, pair: (Element, Element)) {
        let (ring, f, g) = pair.0.beside(&pair.1)?;
        let Some(multiple) = least_common_multiple(working, &ring, [&f, &g])? else { return Ok(()) };
        working.up_to_units(&ring, "this is the least common multiple", &multiple);
    }
    fn "explain gcd"(cx, working, pair: (Element, Element)) {
        let (ring, f, g) = pair.0.beside(&pair.1)?;
        if ring == Ring::integers() || ring.kernel().joint_support(&[f.clone(), g.clone()]).len() == 1 {
            let divisor = working.euclid(&ring, [&f, &g])?;
            working.up_to_units(&ring, "the last divisor is the greatest common divisor", &divisor);
            return Ok(());
        }
        let Some(multiple) = least_common_multiple(working, &ring, [&f, &g])? else { return Ok(()) };
        let product = ring.kernel().mul(&f, &g, cx.watch())?;
        working.say("That is the least common multiple. Times the greatest common divisor, it gives the product of the \
             two polynomials,");
        working.displayed(&ring, from_ref(&product));
        let divisor = ring.kernel().exact_div(&product, &multiple, cx.watch())?.unwrap_or_default();
        let claim = "the product over the least common multiple is the greatest common divisor";
        working.up_to_units(&ring, claim, &divisor);
    }
}
