//! Finding the polynomials in what a user gives: nested lists, ideals, matrices, or a string in short form.

use crate::prelude::*;

/// Gathers the polynomials in nested lists, ideals and matrices.
fn gather(cx: &Interpreter, value: &Value, ring: &mut Ring, found: &mut Vec<Element>) -> Result<()> {
    if let Some(items) = value.as_items() {
        cx.watch().check()?;
        return items.iter().try_for_each(|item| gather(cx, item, ring, found));
    }
    let (own_ring, polynomials, weight) = match (value.as_object::<Ideal>(), value.as_object::<Matrix>()) {
        (Some(ideal), _) => (ideal.ring().clone(), ideal.generators().to_vec(), 1),
        (_, Some(matrix)) => (matrix.ring().clone(), matrix.plain().transpose().entries().to_vec(), 1),
        _ => cx.read_as("a polynomial", value).map(|f: Element| (f.ring, vec![f.polynomial], 4))?,
    };
    *ring = Ring::common(ring, &own_ring)?;
    found.extend(polynomials.into_iter().map(|polynomial| Element { ring: own_ring.clone(), polynomial }));
    check_length(weight * found.len()).map(drop)
}

/// The polynomials in nested lists, ideals and matrices, in their common ring.
pub(crate) fn generators(cx: &Interpreter, value: &Value) -> Result<(Ring, Vec<Polynomial>)> {
    let (mut ring, mut found) = (Ring::integers(), Vec::new());
    gather(cx, value, &mut ring, &mut found)?;
    let polynomials = ring.promote_all(&found)?;
    Ok((ring, polynomials))
}

/// Refuses `f(a, b, ...)` with more values than there are variables.
pub(crate) fn check_values(ring: &Ring, given: usize, most: usize) -> Result<()> {
    let values = there_are(given, "value", "values");
    if given <= most { Ok(()) } else { bail!("{values} for the {} of {}", variables_counted(most), ring.described()) }
}

/// Polynomials in the short form `x2y-3z`, where each variable is one letter and `x[1,2]` is `x_(1,2)`.
pub(crate) fn classic(cx: &mut Interpreter, text: &str) -> Result<Value> {
    let (mut code, mut after_factor, mut in_subscript) = (String::from("{{"), false, false);
    let mut characters = text.chars().filter(|c| !c.is_whitespace()).peekable();
    while let Some(character) = characters.next() {
        match character {
            '[' => code.push_str("_("),
            ']' => code.push(')'),
            '0'..='9' => {
                code.extend((after_factor && !in_subscript).then_some('^').into_iter().chain([character]));
                code.extend(std::iter::from_fn(|| characters.next_if(char::is_ascii_digit)));
            }
            ';' => code.push_str("},{"),
            '+' | '-' | ',' | '/' | ')' | '*' | '^' => code.push(character),
            _ if character == '(' || character.is_alphabetic() => {
                code.extend(after_factor.then_some('*').into_iter().chain([character]))
            }
            _ => bail!("{character:?} has no meaning in a polynomial written as a string"),
        }
        in_subscript = (in_subscript || character == '[') && character != ']';
        after_factor = character.is_alphanumeric() || matches!(character, ')' | ']');
    }
    cx.run(&Source::new("string", code + "}}"))
}
