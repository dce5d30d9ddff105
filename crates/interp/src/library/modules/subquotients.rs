//! Images, cokernels and subquotients, and their arithmetic.

use gbs_kernel::module::Subquotient;

use super::syzygies::ModuleBasis;
use crate::library::matrices::{equality::differ_in_degrees, linear_algebra::rank_value};
use crate::prelude::*;

/// A module, or the one that an ideal is or that a vector or a Gröbner basis generates.
struct Submodule(Module);

parameter!(Submodule, Module::CLASS, breadth = 3.0, |value| {
    let vector = value.as_object::<Vector>().map(|vector| &vector.column);
    let columns = vector.or(value.as_object::<ModuleBasis>().map(|basis| &basis.elements));
    let span = columns.map(|columns| columns.with(columns.target().generated_by(columns)));
    span.or_else(|| value.as_object().cloned()).or_else(|| value.as_object().map(Module::of_ideal)).map(Submodule)
});

type Operation<T> = fn(&Subquotient, &T, &Watch) -> gbs_kernel::Result<Subquotient>;

/// An operation of the kernel on two modules over one ring.
fn combined(cx: &Interpreter, (a, b): (Module, Module), operation: Operation<Subquotient>) -> Result<Module> {
    Ok(a.with(operation(&a, &b, cx.watch())?))
}

/// A module and an ideal over their common ring.
fn with_ideal(module: &Module, ideal: &Ideal) -> Result<(Module, Ideal)> {
    let ideal = ideal.against(module.ring())?;
    let ring = Ring::common(module.ring(), ideal.ring())?;
    Ok((module.promote(&ring)?, ideal.promote(&ring)?))
}

fn multiple(cx: &Interpreter, ideal: &Ideal, module: &Module) -> Result<Module> {
    let (module, ideal) = with_ideal(module, ideal)?;
    Ok(module.with(module.generated_by(&ideal.row().tensor(&module.generators(cx.watch())?, cx.watch())?)))
}

/// The quotient by a submodule, or by the columns of the ambient module that one stands for.
fn modulo(cx: &Interpreter, module: &Module, part: &Module) -> Result<Module> {
    let (module, part) = module.alongside(part)?;
    Ok(module.with(module.modulo(&part.generators(cx.watch())?, cx.watch())?))
}

fn equal(cx: &Interpreter, first: &Module, second: &Module) -> Result<bool> {
    if first.is_free() && second.is_free() {
        return Ring::common(first.ring(), second.ring()).map(|_| first == second);
    }
    let (a, b) = first.alongside(second)?;
    Ok(a.equals(&b, cx.watch())? && have_one_ambient(cx, &a, &b))
}

fn have_one_ambient(cx: &Interpreter, a: &Module, b: &Module) -> bool {
    a.ambient() == b.ambient() || differ_in_degrees(cx, "modules")
}

fn divide(cx: &Interpreter, module: &Module, ideal: &Ideal, operation: Operation<[Polynomial]>) -> Result<Module> {
    let (module, ideal) = with_ideal(module, ideal)?;
    Ok(module.with(operation(&module, ideal.generators(), cx.watch())?))
}

fn conductor(cx: &Interpreter, module: &Module, other: &Module) -> Result<Ideal> {
    let (module, other) = module.alongside(other)?;
    Ok(Ideal::new(module.ring(), module.conductor(&other, cx.watch())?))
}

fn random(cx: &mut Interpreter, module: &Module, degree: Multidegree) -> Result<Vector> {
    let ends = [module.with(module.cover()), Module::free(module.ring(), vec![degree])].map(Value::from);
    let column = cx.call_named("random", &ends)?;
    Vector::of_column(&module.with(cx.read_as::<&Matrix>("a matrix", &column)?.in_module(module)), cx.watch())
}

builtin! {
    fn "+"(cx, M: &Module, N: &Module) -> Module { combined(cx, M.alongside(N)?, Subquotient::sum)? }
    fn "*"(cx, I: Divisor, M: Except<Submodule, &Ideal>) -> Module { multiple(cx, &I.0, &M.0)? }
    fn "*"(_, R: &Ring, f: &Element) -> Ideal { Ideal::new(R, vec![R.promote(f)?]) }
    fn "*"(_, R: &Ring, M: Submodule) -> Module { M.0.promote(R)? }
    fn "/"(cx, M: &Module, I: Divisor) -> Module { modulo(cx, M, &multiple(cx, &I.0, M)?)? }
    fn "/"(cx, M: &Module, generators: Vec<Element>) -> Module {
        modulo(cx, M, &multiple(cx, &Ideal::of_elements(M.ring(), &generators)?, M)?)?
    }
    fn "/"(cx, M: &Module, parts: Vec<Submodule>) -> Module {
        parts.iter().rev().try_fold(M.clone(), |quotient, part| modulo(cx, &quotient, &part.0))?
    }
    fn "/"(cx, M: &Module, N: Except<Submodule, &Ideal>) -> Module { modulo(cx, M, &N.0)? }
    fn "/"(cx, I: &Ideal, J: &Ideal) -> Module { modulo(cx, &Module::of_ideal(I), &Module::of_ideal(J))? }
    fn ":"(cx, M: &Module, I: Divisor) -> Module { divide(cx, M, &I.0, Subquotient::quotient)? }
    fn ":"(cx, M: &Module, N: &Module) -> Ideal { conductor(cx, M, N)? }
    fn "=="(cx, M: &Module, N: Submodule) -> bool { equal(cx, M, &N.0)? }
    fn "=="(cx, M: &Module, n: &Integer) -> bool {
        if n.is_zero() { M.is_zero(cx.watch())? } else { bail!("the only number that a module can equal is 0") }
    }
    fn isSubset(cx, M: Submodule, N: Submodule) -> bool {
        let (M, N) = M.0.alongside(&N.0)?;
        N.contains(&M, cx.watch())? && have_one_ambient(cx, &M, &N)
    }
    fn intersect(cx, modules: Vec<&Module>) -> Module {
        let Some((first, rest)) = modules.split_first() else { bail!("an intersection needs at least one module") };
        rest.iter().try_fold((*first).clone(), |all, next| combined(cx, all.alongside(next)?, Subquotient::intersect))?
    }
    fn quotient(cx, M: &Module, I: Divisor) -> Module { divide(cx, M, &I.0, Subquotient::quotient)? }
    fn quotient(cx, M: &Module, N: &Module) -> Ideal { conductor(cx, M, N)? }
    fn saturate(cx, M: &Module, I: Divisor) -> Module { divide(cx, M, &I.0, Subquotient::saturate)? }
    fn saturate(cx, M: Except<Submodule, Generated>) -> Module {
        divide(cx, &M.0, &Ideal::of_variables(M.0.ring()), Subquotient::saturate)?
    }
    fn random(cx, d: Multidegree, M: &Module) -> Vector { random(cx, M, M.ring().fitted(&d)?)? }
    fn random(cx, M: &Module) -> Vector { random(cx, M, M.ring().graded().zero_degree())? }
    fn ring(_, M: &Module) -> Ring { M.ring().clone() }
    fn ambient(_, M: &Module) -> Module { M.with(M.ambient()) }
    fn gens(cx, M: &Module) -> Matrix { M.with(M.generators(cx.watch())?) }
    fn numgens(_, M: &Module) -> usize { M.degrees().len() }
    fn degrees(_, M: &Module) -> List<Multidegree> { M.degrees().to_vec().into() }
    fn isHomogeneous(_, M: &Module) -> bool { M.is_homogeneous() }
    fn ideal(cx, M: &Module) -> Ideal {
        ensure!(M.is_ideal(), "only a submodule of R^1 is an ideal");
        Ideal::new(M.ring(), M.generators(cx.watch())?.plain().entries().to_vec())
    }
    fn presentation(cx, M: &Module) -> Matrix { M.with(M.presentation(cx.watch())?) }
    fn rank(cx, M: &Module) -> Value { rank_value(M.rank(cx.watch())?) }
    fn mingens(cx, M: &Module) -> Matrix { M.with(M.with_fewest_generators(cx.watch())?.generators(cx.watch())?) }
    fn trim(cx, M: &Module) -> Module { M.with(M.trimmed(cx.watch())?) }

    /// The span of the columns of `G` modulo that of the columns of `N`.
    ///
    /// > R = QQ[x,y]; hilbertFunction(2, subquotient(matrix {{x}}, matrix {{y}}))
    fn subquotient(cx, G: &Matrix, N: &Matrix) -> Module {
        modulo(cx, &G.with(G.image(cx.watch())?), &N.with(N.image(cx.watch())?))?
    }

    /// Whether `M` is a quotient of a submodule of `N`, within one free module.
    ///
    /// > R = QQ[x]; isSubquotient((x*R^1)/x^3, R^1/x^5)
    fn isSubquotient(cx, M: &Module, N: &Module) -> bool {
        let ((M, N), watch) = (M.alongside(N)?, cx.watch());
        let [own, theirs] = [&M, &N].map(|module| module.ambient().generated_by(&module.relations()));
        let span = |module: &Module, relations| own.generated_by(&module.generators(watch)?).sum(relations, watch);
        M.ambient() == N.ambient()
            && own.contains(&theirs, watch)?
            && span(&N, &theirs)?.contains(&span(&M, &own)?, watch)?
    }

    /// The columns that a module is taken modulo.
    ///
    /// > R = QQ[x,y]; relations(R^2/x)
    fn relations(_, M: &Module) -> Matrix { M.with(M.relations()) }

    /// The ideal of all that multiplies a module, an ideal or a polynomial to zero.
    ///
    /// > R = QQ[x,y]; annihilator coker matrix {{x, y}, {y, x}}
    fn annihilator | ann(cx, I: Divisor) -> Value {
        cx.call_named("quotient", &[Ideal::zero(I.0.ring()).into(), I.0.into()])?
    }
    #[ignores(Strategy)]
    fn annihilator(cx, M: &Module) -> Ideal { Ideal::new(M.ring(), M.annihilator(cx.watch())?) }

    /// An ideal as a module, or a ring as the free module of rank 1.
    ///
    /// > R = QQ[x,y]; hilbertFunction(3, module ideal(x^2))
    fn module(_, I: &Ideal) -> Module { Module::of_ideal(I) }
    fn module(_, v: &Vector) -> Module { v.module() }
    fn module(_, M: &Module) -> Module { M.clone() }
    fn module(_, R: &Ring) -> Module { Module::of_rank(R, 1)? }

    /// The ring modulo an ideal, as a module: the same as `R^1/I`.
    ///
    /// > R = QQ[x,y]; hilbertFunction(2, comodule ideal(x^2))
    fn comodule(cx, I: &Ideal) -> Module { Module::of_quotient(I, cx.watch())? }

    /// Generators of all combinations of the columns of `A` that lie in the span of the columns of `B`.
    ///
    /// > R = QQ[x,y]; modulo(matrix {{x}}, matrix {{x*y^2}})
    fn modulo(cx, A: &Matrix, B: Option<&Matrix>) -> Matrix {
        let image = |matrix: &Matrix| Ok::<_, Error>(matrix.with(matrix.require_free_target()?.image(cx.watch())?));
        let quotient = B.map_or_else(|| image(A), |B| modulo(cx, &image(A)?, &image(B)?))?;
        quotient.with(quotient.presentation(cx.watch())?)
    }
}
