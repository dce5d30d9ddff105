//! The arithmetic of ideals: sums, products, intersections, quotients, membership and minimal generators.

use super::leading::monomial_ideal;
use crate::prelude::*;

pub(crate) fn in_one_ring(ideals: &[&Ideal]) -> Result<Vec<Ideal>> {
    let polynomial = ideals.iter().map(|ideal| ideal.ring()).find(|ring| !ring.variables().is_empty());
    let ideals = watched(ideals.iter().map(|ideal| ideal.against(polynomial.unwrap_or(ideal.ring()))))?;
    let ring = ideals.iter().try_fold(Ring::integers(), |ring, ideal| Ring::common(&ring, ideal.ring()))?;
    ideals.iter().map(|ideal| ideal.promote(&ring)).collect()
}

fn trim(cx: &Interpreter, ideal: &Ideal) -> Result<Ideal> {
    if *ideal.ring() == Ring::integers() {
        return Ok(ideal.with_generators(ideal.basis(cx.watch())?));
    }
    Ok(ideal.with_generators(ideal.row().fewest_columns(cx.watch())?.plain().entries().to_vec()))
}

/// What `MinimalGenerators => true` asks for. Without it a large result keeps the generators that were found.
pub(super) fn trimmed_if(cx: &Interpreter, is_asked: Option<bool>, ideal: Ideal) -> Result<Ideal> {
    if is_asked == Some(true) && !ideal.is_monomial { trim(cx, &ideal) } else { Ok(ideal) }
}

/// A result of the kernel as a value, with few generators where they are cheap to find.
pub(super) fn computed(cx: &Interpreter, ring: &Ring, result: ideal::Ideal) -> Result<Ideal> {
    let is_worth_trimming = result.is_worth_trimming();
    let result = Ideal::from_kernel(ring, result);
    if is_worth_trimming { trim(cx, &result) } else { Ok(result) }
}

/// The result of an operation, which is a monomial ideal if all the operands were.
fn like(cx: &Interpreter, operands: &[&Ideal], result: Ideal) -> Result<Ideal> {
    let is_monomial = operands.iter().all(|ideal| ideal.is_monomial);
    if is_monomial { monomial_ideal(cx, result.ring(), result.generators()) } else { Ok(result) }
}

/// The given generators alone, without the relations of a quotient ring.
fn bare(ideal: &Ideal) -> ideal::Ideal {
    ideal::Ideal::new(ideal.ring().kernel(), ideal.generators().to_vec())
}

fn sum(cx: &Interpreter, first: &Ideal, second: &Ideal) -> Result<Ideal> {
    let (a, b) = first.beside(second)?;
    like(cx, &[first, second], Ideal::new(a.ring(), [a.generators(), b.generators()].concat()))
}

fn product(cx: &Interpreter, first: &Ideal, second: &Ideal) -> Result<Ideal> {
    let (a, b) = first.beside(second)?;
    like(cx, &[first, second], Ideal::new(a.ring(), bare(&a).product(&bare(&b), cx.watch())?.generators().to_vec()))
}

fn intersect(cx: &Interpreter, operands: &[&Ideal]) -> Result<Ideal> {
    let ideals = in_one_ring(operands)?;
    let Some((first, rest)) = ideals.split_first() else { bail!("an intersection needs at least one ideal") };
    let all = rest.iter().try_fold(first.kernel().clone(), |all, next| all.intersect(next.kernel(), cx.watch()))?;
    like(cx, operands, computed(cx, first.ring(), all)?)
}

/// `I : J`, or with `repeatedly` the saturation.
fn divide(cx: &Interpreter, dividend: &Ideal, divisor: &Ideal, repeatedly: bool) -> Result<Ideal> {
    let (a, b) = dividend.beside(divisor)?;
    let operation = if repeatedly { ideal::Ideal::saturate } else { ideal::Ideal::quotient };
    let result = computed(cx, a.ring(), operation(a.kernel(), &bare(&b), cx.watch())?)?;
    if b.generators().iter().all(|f| f.len() <= 1) { like(cx, &[dividend], result) } else { Ok(result) }
}

fn is_subset(cx: &Interpreter, part: &Ideal, whole: &Ideal) -> Result<bool> {
    let (part, whole) = part.beside(whole)?;
    Ok(whole.kernel().contains_all(part.generators(), cx.watch())?)
}

builtin! {
    fn "+"(cx, I: &Ideal, J: Divisor) -> Ideal { sum(cx, I, &J.0)? }
    fn "+"(cx, f: Except<Divisor, &Ideal>, J: &Ideal) -> Ideal { sum(cx, &f.0, J)? }
    fn "*"(cx, I: &Ideal, J: Divisor) -> Ideal { product(cx, I, &J.0)? }
    fn "*"(cx, f: Except<Divisor, &Ideal>, J: &Ideal) -> Ideal { product(cx, &f.0, J)? }
    fn "^"(cx, I: &Ideal, n: &Integer) -> Ideal {
        let Some(power) = u32::accept(&n.clone().into()) else { bail!("an ideal cannot be raised to the power {n}") };
        like(cx, &[I], Ideal::new(I.ring(), bare(I).power(power, cx.watch())?.generators().to_vec()))?
    }
    fn ":"(cx, I: &Ideal, J: Divisor) -> Ideal { divide(cx, I, &J.0, false)? }
    fn isMember(cx, f: Element, I: Generated) -> bool { is_subset(cx, &Ideal::principal(f), &I.0)? }
    fn isSubset(cx, I: &Ideal, J: &Ideal) -> bool { is_subset(cx, I, J)? }
    fn isHomogeneous(_, I: &Ideal) -> bool { I.ring().are_homogeneous(I.kernel().generators()) }
    fn isHomogeneous(_, R: &Ring) -> bool { R.is_graded() }

    /// The intersection of any number of ideals, or of two sets.
    ///
    /// > R = QQ[x,y]; intersect(ideal(x, y), ideal(x - 1, y - 2))
    #[ignores(Strategy)]
    fn intersect | intersection(cx, ideals: Vec<&Ideal>; MinimalGenerators: Option<bool> = None) -> Ideal {
        trimmed_if(cx, MinimalGenerators, intersect(cx, &ideals)?)?
    }
    fn intersect(_, I: &Ideal) -> Ideal { I.clone() }

    /// The ideal `I : J` of everything that multiplies `J` into `I`.
    ///
    /// > R = QQ[x,y]; quotient(ideal(x^2*y, y^2), ideal y)
    #[ignores(Strategy)]
    fn quotient(cx, I: &Ideal, J: Divisor; MinimalGenerators: Option<bool> = None) -> Ideal {
        trimmed_if(cx, MinimalGenerators, divide(cx, I, &J.0, false)?)?
    }

    /// The ideal of everything that some power of `J` multiplies into `I`. Its variety is the closure of what is left
    /// of that of `I` when that of `J` is taken away. Without `J`, the ideal of the variables is meant.
    ///
    /// > R = QQ[x,y]; saturate(ideal(x^2*y), x)
    #[ignores(Strategy)]
    fn saturate(cx, I: &Ideal, J: Divisor; MinimalGenerators: Option<bool> = None) -> Ideal {
        trimmed_if(cx, MinimalGenerators, divide(cx, I, &J.0, true)?)?
    }
    fn saturate(cx, I: &Ideal, L: Vec<Divisor>) -> Ideal {
        L.iter().try_fold(I.clone(), |I, J| divide(cx, &I, &J.0, true))?
    }
    #[ignores(Strategy)]
    fn saturate(cx, I: &Ideal; MinimalGenerators: Option<bool> = None) -> Ideal {
        trimmed_if(cx, MinimalGenerators, divide(cx, I, &Ideal::of_variables(I.ring()), true)?)?
    }

    /// Whether some power of a polynomial, or of an ideal, lies in `I`: whether it vanishes wherever `I` does.
    ///
    /// > R = QQ[x,y]; radicalContainment(x + y, ideal(x^2, y^3))
    #[ignores(Strategy)]
    fn radicalContainment(cx, f: Divisor, I: &Ideal) -> bool {
        let (part, whole) = f.0.beside(I)?;
        whole.kernel().radical_contains_all(part.generators(), cx.watch())?
    }

    /// The same ideal with fewer generators: as few as possible if it is homogeneous, in positive degrees over a field.
    ///
    /// > R = QQ[x,y]; trim ideal(x^2, x*y, x^2 + x*y, x^3)
    #[ignores(Strategy)]
    fn trim(cx, I: &Ideal) -> Ideal { trimmed_if(cx, Some(true), I.clone())? }
    fn trim(cx, R: &Ring) -> Value {
        let Construction::Quotient { base, generators } = R.construction() else { return Ok(R.clone().into()) };
        let relations = trim(cx, &Ideal::new(base, generators.clone()))?;
        cx.binary(Operator::Divide, &base.clone().into(), &relations.into())?
    }

    /// The generators of `trim I`, as a matrix.
    ///
    /// > R = QQ[x,y]; mingens ideal(x^2, x*y, x^2 + x*y, x^3)
    fn mingens(cx, I: Generated) -> Matrix { Matrix::row(I.0.ring(), trim(cx, &I.0)?.generators().to_vec()) }

    /// Whether a value is an ideal.
    ///
    /// > R = QQ[x]; isIdeal ideal x
    fn isIdeal(_, I: &Value) -> bool {
        I.as_object::<Ideal>().is_some() || I.as_object::<Module>().is_some_and(|module| module.is_ideal())
    }
}
