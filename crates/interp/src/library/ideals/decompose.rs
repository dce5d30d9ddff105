//! Radicals, minimal primes and primary decomposition.

use super::arithmetic::trimmed_if;
use crate::prelude::*;

/// A part of `whole`, which is a monomial ideal if that is.
fn part_of(whole: &Ideal, part: ideal::Ideal) -> Ideal {
    if whole.is_monomial { whole.with_kernel(part).into_monomial() } else { whole.with_kernel(part) }
}

/// The kernel's ideal, if its coefficients are in a field or it is one of ZZ itself.
fn decomposable(ideal: &Ideal) -> Result<&ideal::Ideal> {
    let is_possible = ideal.ring().domain().is_field() || ideal.ring().variables().is_empty();
    ensure!(is_possible, "primary components are found only over a field";
        hint: "make the ring over QQ in place of ZZ; `minimalPrimes` and `radical` take ZZ too");
    Ok(ideal.kernel())
}

fn listed(cx: &Interpreter, whole: &Ideal, parts: Vec<ideal::Ideal>, trims: Option<bool>) -> Result<List<Ideal>> {
    parts.into_iter().map(|part| trimmed_if(cx, trims, part_of(whole, part))).collect()
}

builtin! {
    /// The ideal of everything that has a power in `I`: all the polynomials that vanish on its variety.
    ///
    /// > R = QQ[x,y]; radical ideal(x^3, x*y^2, (y^2 - y)^2)
    #[ignores(Strategy, Unmixed, CompleteIntersection)]
    fn radical(cx, I: &Ideal) -> Ideal { part_of(I, I.kernel().radical(cx.watch())?) }

    /// Whether an ideal equals its radical.
    ///
    /// > R = QQ[x,y]; isRadical ideal(x^2 - 1, y^2)
    fn isRadical(cx, I: &Ideal) -> bool { I.kernel().is_radical(cx.watch())? }

    /// The smallest prime ideals that contain `I`, one for each irreducible component of its variety.
    /// The largest components come first, and each is given by its reduced Gröbner basis.
    ///
    /// > R = QQ[x,y,z]; decompose ideal(x*z - y^2, x^3 - y*z)
    #[ignores(Strategy, Verbosity)]
    fn decompose | minimalPrimes | minprimes(
        cx, I: &Ideal; CodimensionLimit: Limit = Limit::NONE, MinimalGenerators: Option<bool> = None
    ) -> List<Ideal> {
        let (primes, whole) = (I.kernel().minimal_primes(cx.watch())?, I.ring().relation_ideal());
        listed(cx, I, whole.within_codimension(primes, CodimensionLimit.most, cx.watch())?, MinimalGenerators)?
    }

    #[ignores(Strategy)]
    fn isPrime(cx, I: &Ideal) -> bool { I.kernel().is_prime(cx.watch())? }

    /// Primary ideals with distinct radicals, none of them superfluous, whose intersection is `I`.
    /// They come in the order of `associatedPrimes`.
    ///
    /// > R = QQ[x,y]; primaryDecomposition ideal(x^2, x*y)
    #[ignores(Strategy)]
    fn primaryDecomposition(cx, I: &Ideal; MinimalGenerators: Option<bool> = None) -> List<Ideal> {
        let components = decomposable(I)?.primary_decomposition(cx.watch())?;
        listed(cx, I, components.into_iter().map(|it| it.primary).collect(), MinimalGenerators)?
    }

    /// The radicals of the primary components: the minimal primes, and the embedded ones.
    ///
    /// > R = QQ[x,y]; associatedPrimes ideal(x^2, x*y)
    #[ignores(Strategy)]
    fn associatedPrimes | ass(
        cx, I: Cyclic; CodimensionLimit: Limit = Limit::NONE, MinimalGenerators: Option<bool> = None
    ) -> List<Ideal> {
        let components = decomposable(&I.0)?.primary_decomposition(cx.watch())?;
        let (primes, whole) = (components.into_iter().map(|it| it.prime).collect(), I.0.ring().relation_ideal());
        listed(cx, &I.0, whole.within_codimension(primes, CodimensionLimit.most, cx.watch())?, MinimalGenerators)?
    }

    /// Whether an ideal is primary: if it holds `f*g` and not `f`, it holds a power of `g`. With `P`, whether
    /// it is primary with that radical.
    ///
    /// > R = QQ[x,y]; (isPrimary ideal(x^2, y), isPrimary ideal(x^2, x*y))
    #[ignores(Strategy)]
    fn isPrimary(cx, Q: &Ideal) -> bool { decomposable(Q)?.is_primary(cx.watch())? }
    #[ignores(Strategy)]
    fn isPrimary(cx, Q: &Ideal, P: &Ideal) -> bool {
        let ((Q, P), watch) = (Q.beside(P)?, cx.watch());
        Q.kernel().is_primary(watch)? && Q.kernel().radical(watch)?.equals(P.kernel(), watch)?
    }

    /// The intersection of the primary components of the largest dimension.
    ///
    /// > R = QQ[x,y]; topComponents ideal(x^2, x*y)
    fn topComponents | top(cx, I: &Ideal) -> Ideal { part_of(I, I.kernel().top_components(cx.watch())?) }

    /// The intersection of the primary components, but for those of the least dimension.
    ///
    /// > R = QQ[x,y,z]; removeLowestDimension ideal(x*y, x*z)
    fn removeLowestDimension(cx, I: &Ideal) -> Ideal { part_of(I, I.kernel().without_lowest_components(cx.watch())?) }

    /// The intersection of the primary components of `I` that lie in the prime `P`.
    ///
    /// > R = QQ[x,y]; localize(ideal(x^2, x*y), ideal x)
    #[ignores(Strategy)]
    fn localize(cx, I: &Ideal, P: &Ideal) -> Ideal {
        let ((I, P), watch) = (I.beside(P)?, cx.watch());
        ensure!(P.kernel().is_prime(watch)?, "the second ideal is not prime";
            hint: "`decompose` gives the primes over it");
        part_of(&I, I.kernel().components_where(|prime, _| prime.is_subset(P.kernel(), watch), watch)?)
    }

    /// A primary component of `I` whose radical is the associated prime `P`.
    ///
    /// > R = QQ[x,y]; primaryComponent(ideal(x^2, x*y), ideal(x, y))
    #[ignores(Strategy, Increment)]
    fn primaryComponent(cx, I: &Ideal, P: &Ideal) -> Ideal {
        let ((I, P), watch) = (I.beside(P)?, cx.watch());
        let component = I.kernel().components_where(|prime, _| prime.equals(P.kernel(), watch), watch)?;
        ensure!(!component.is_unit(watch)?, "the second ideal is not an associated prime of the first";
            hint: "`associatedPrimes` lists them");
        part_of(&I, component)
    }

    /// A monomial ideal as an irredundant intersection of ideals generated by powers of variables.
    ///
    /// > R = QQ[x,y]; irreducibleDecomposition ideal(x^2, x*y, y^2)
    fn irreducibleDecomposition(cx, I: &Ideal) -> List<Ideal> {
        let Some(parts) = I.kernel().irreducible_decomposition(cx.watch())? else {
            bail!("this needs a monomial ideal"; hint: "`primaryDecomposition` takes any ideal");
        };
        parts.into_iter().map(|part| part_of(I, part)).collect()
    }
}
