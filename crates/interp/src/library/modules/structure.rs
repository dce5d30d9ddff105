//! What a module is made of: a small presentation, Fitting ideals, the Smith form, truncations, and primes.

use crate::library::rings::quotients::defining_ideal;
use crate::prelude::*;

fn truncated(cx: &Interpreter, degree: &Multidegree, module: &Module) -> Result<Module> {
    Ok(module.with(module.truncated(&module.ring().fitted(degree)?, cx.watch())?))
}

fn decomposable(module: &Module) -> Result<&Module> {
    ensure!(module.ring().domain().is_field(), "modules are decomposed only over a field";
        hint: "make the ring over QQ in place of ZZ; `prune` splits a module over ZZ into cyclic ones");
    Ok(module)
}

fn components(cx: &Interpreter, module: &Module) -> Result<List<Module>> {
    Ok(decomposable(module)?.primary_decomposition(cx.watch())?.into_iter().map(|part| module.with(part)).collect())
}

builtin! {
    fn length(cx, M: &Module) -> Value {
        ensure!(M.has_minimal_resolution(), "a length needs a homogeneous module, over a field";
            hint: "`numcols basis M` is the dimension as a vector space");
        if M.dimension(cx.watch())? > Some(0) {
            return Ok(Infinity::Positive.into());
        }
        let variables = Vec::from_iter(0..M.ring().variables().len());
        M.monomial_basis([None, None], &variables, cx.watch())?.0.columns().into()
    }
    #[ignores(Strategy)]
    fn associatedPrimes(cx, M: Except<&Module, Cyclic>; CodimensionLimit: Limit = Limit::NONE) -> List<Ideal> {
        let (primes, whole) = (decomposable(&M)?.associated_primes(cx.watch())?, M.ring().relation_ideal());
        let primes = whole.within_codimension(primes, CodimensionLimit.most, cx.watch())?;
        primes.into_iter().map(|prime| Ideal::from_kernel(M.ring(), prime)).collect()
    }
    #[ignores(Strategy)]
    fn primaryDecomposition(cx, M: &Module) -> List<Module> { components(cx, M)? }
    #[ignores(Strategy)]
    fn primaryDecomposition(cx, R: &Ring) -> List<Module> {
        components(cx, &Module::of_quotient(&defining_ideal(R), cx.watch())?)?
    }
    #[ignores(Strategy)]
    fn isPrimary(cx, M: &Module, Q: &Module) -> bool {
        let ((M, Q), watch) = (decomposable(M)?.alongside(Q)?, cx.watch());
        ensure!(M.contains(&Q, watch)?, "the second module is not a submodule of the first");
        M.modulo(&Q.generators(watch)?, watch)?.associated_primes(watch)?.len() == 1
    }

    /// An isomorphic cokernel with fewer generators and relations: the fewest if the module is homogeneous, and a sum
    /// of cyclic modules over ZZ or `k[t]`. For `N = prune M`, the isomorphism to `M` is `N.cache.pruningMap`.
    ///
    /// > R = QQ[x,y]; prune coker matrix {{1, x}, {0, y}}
    fn prune | minimalPresentation(cx, M: &Module) -> Module { M.with(M.minimal_presentation(cx.watch())?) }
    fn prune(_, _R: Except<AsModule, &Module>) -> () {
        bail!("gbs prunes modules, but does not remove superfluous variables from a ring or an ideal";
            hint: "`trim I` has fewer generators, `eliminate` removes variables, and `prune module I` is a module")
    }
    fn prune(cx, f: Map) -> Map { f.with(f.minimal_presentation(cx.watch())?) }

    /// The ideal of the points near which a module needs more than `i` generators. It is given by the minors of size
    /// n - i of a presentation with n rows.
    ///
    /// > R = QQ[x,y]; fittingIdeal(1, module ideal(x, y))
    fn fittingIdeal(cx, i: i64, M: &Module) -> Ideal {
        let generators = usize::try_from(i).map_or(Ok(Vec::new()), |index| M.fitting_ideal(index, cx.watch()))?;
        Ideal::new(M.ring(), generators)
    }

    /// `(D, P, Q)` with `D == P*M*Q`, where `P` and `Q` are invertible and each entry on the diagonal of `D` divides
    /// the next. The ring is ZZ, a field or `k[t]`. `ChangeMatrix` says which of `P` and `Q` are wanted.
    ///
    /// > first smithNormalForm matrix {{2, 4}, {6, 8}}
    fn smithNormalForm(cx, M: &Matrix; ChangeMatrix: (bool, bool) = (true, true), KeepZeroes: bool = true) -> Value {
        let [mut D, mut P, mut Q] = M.require_free_target()?.smith_form(cx.watch())?;
        if !KeepZeroes {
            let kept = Vec::from_iter(0..D.nonzero_entries().count());
            D = D.submatrix(&kept, &kept, cx.watch())?;
            P = P.submatrix(&kept, &Vec::from_iter(0..M.rows()), cx.watch())?;
            Q = Q.with_columns(kept, cx.watch())?;
        }
        let wanted = [Some(D), ChangeMatrix.0.then_some(P), ChangeMatrix.1.then_some(Q)];
        Value::from_arguments(&Vec::from_iter(wanted.into_iter().flatten().map(|part| M.with(part).into())))
    }

    /// The part of degree `d` and above of a homogeneous module, ideal, ring or map. With several gradings, that is
    /// where each entry of the degree is at least that of `d`. A number is rounded toward 0.
    ///
    /// > R = QQ[x,y]; truncate(2, ideal(x, y^3))
    #[ignores(MinimalGenerators)]
    fn truncate(cx, d: Multidegree, M: &Module) -> Module { truncated(cx, &d, M)? }
    #[ignores(MinimalGenerators)]
    fn truncate(cx, d: Multidegree, I: Except<AsModule, &Module>) -> Ideal {
        Ideal::new(I.0.ring(), truncated(cx, &d, &I.0)?.generators(cx.watch())?.plain().entries().to_vec())
    }
    #[ignores(MinimalGenerators)]
    fn truncate(cx, d: Multidegree, f: Map) -> Map { f.with(f.truncated(&f.ring().fitted(&d)?, cx.watch())?) }
    fn truncate(_, q: Rational) -> Integer {
        q.numerator().abs().div_rem_euclid(q.denominator()).0 * Integer::from(q.numerator().signum())
    }
}
