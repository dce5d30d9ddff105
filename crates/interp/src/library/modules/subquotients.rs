//! Images, cokernels and subquotients, and their arithmetic.

use crate::algebra::{Vector, of_ideal};
use crate::argument::Divisor;
use crate::declare::Parameter;
use crate::prelude::*;

/// A module, or the one that an ideal is or that a vector generates.
struct Submodule(Module);

impl Parameter<'_> for Submodule {
    const BREADTH: f32 = 3.0;

    fn describe() -> String {
        Module::CLASS.to_owned()
    }

    fn accept(value: &Value) -> Option<Self> {
        let of_vector = || value.as_object().map(|Vector(column)| column.target().generated_by(column.clone()));
        value.as_object().cloned().or_else(|| value.as_object().map(of_ideal)).or_else(of_vector).map(Submodule)
    }
}

fn image(cx: &Interpreter, matrix: &Matrix) -> Result<Module> {
    let target = matrix.target();
    Ok(target.generated_by(target.combinations(matrix, cx.watch())?))
}

fn cokernel(cx: &Interpreter, matrix: &Matrix) -> Result<Module> {
    let target = matrix.target();
    target.modulo(&target.combinations(matrix, cx.watch())?)
}

/// The relations among the columns in the target, which need not be free.
pub(super) fn kernel(cx: &Interpreter, matrix: &Matrix) -> Result<Module> {
    if matrix.kernel().is_zero() {
        return Ok(matrix.source());
    }
    Ok(matrix.source().generated_by(image(cx, matrix)?.presentation(cx.watch())?))
}

/// A module and an ideal over their common ring.
fn with_ideal(module: &Module, ideal: &Ideal) -> Result<(Module, Ideal)> {
    let ring = Ring::common(module.ring(), ideal.ring())?;
    Ok((module.promote(&ring)?, ideal.promote(&ring)?))
}

fn multiple(cx: &Interpreter, ideal: &Ideal, module: &Module) -> Result<Module> {
    let (module, ideal) = with_ideal(module, ideal)?;
    Ok(module.generated_by(ideal.row().tensor(&module.generators()?, cx.watch())?))
}

fn modulo_ideal(cx: &Interpreter, module: &Module, ideal: &Ideal) -> Result<Module> {
    let multiple = multiple(cx, ideal, module)?;
    module.promote(multiple.ring())?.modulo(&multiple.generators()?)
}

/// The quotient by a submodule, or by the columns of the ambient module that one stands for.
fn modulo(module: &Module, part: &Module) -> Result<Module> {
    let (module, part) = module.beside(part)?;
    module.modulo(&part.generators()?)
}

fn direct_sum(summands: &[&Module], ring: &Ring) -> Result<Module> {
    match summands {
        [] => Module::of_rank(ring, 0),
        [only] => Ok((*only).clone()),
        _ => {
            let (left, right) = summands.split_at(summands.len() / 2);
            direct_sum(left, ring)?.direct_sum(&direct_sum(right, ring)?)
        }
    }
}

fn equal(cx: &Interpreter, first: &Module, second: &Module) -> Result<bool> {
    let ((a, b), watch) = (first.beside(second)?, cx.watch());
    if a.is_free() && b.is_free() {
        return Ok(first.same(second));
    }
    Ok(a.is_alongside(&b, watch)? && a.contains(&b, watch)? && b.contains(&a, watch)?)
}

fn colon(cx: &Interpreter, module: &Module, ideal: &Ideal) -> Result<Module> {
    let (module, ideal) = with_ideal(module, ideal)?;
    module.quotient(&ideal, cx.watch())
}

fn conductor(cx: &Interpreter, module: &Module, other: &Module) -> Result<Ideal> {
    let (module, other) = module.alongside(other, cx.watch())?;
    other.with_relations(module.columns()?).annihilator(cx.watch())
}

builtin! {
    fn "++"(_, M: &Module, N: &Module) -> Module { M.direct_sum(N)? }
    fn "^"(_, M: &Module, n: usize) -> Module {
        check_length(n.saturating_mul(2 * M.degrees().len() + 1))?;
        direct_sum(&vec![M; n], M.ring())?
    }
    fn directSum(_, summands: Vec<&Module>) -> Module { direct_sum(&summands, &Ring::integers())? }
    fn "**"(cx, M: &Module, N: &Module) -> Module { M.tensor(N, cx.watch())? }
    fn "**"(cx, M: &Module, R: &Ring) -> Module {
        if M.ring() == R { M.clone() } else { cokernel(cx, &M.presentation(cx.watch())?.promote(R)?)? }
    }
    fn "+"(cx, M: &Module, N: &Module) -> Module {
        let (M, N) = M.alongside(N, cx.watch())?;
        if M.is_whole() || N.is_whole() { M.whole() } else { M.generated_by(M.generators()?.join(&N.generators()?)?) }
    }
    fn "*"(cx, I: Divisor, M: Except<Submodule, &Ideal>) -> Module { multiple(cx, &I.0, &M.0)? }
    fn "*"(_, R: &Ring, M: Submodule) -> Module { M.0.promote(R)? }
    fn "/"(cx, M: &Module, I: Divisor) -> Module { modulo_ideal(cx, M, &I.0)? }
    fn "/"(cx, M: &Module, generators: Vec<Element>) -> Module {
        modulo_ideal(cx, M, &Ideal::new(M.ring(), M.ring().promote_all(&generators)?))?
    }
    fn "/"(_, M: &Module, parts: Vec<Submodule>) -> Module {
        parts.iter().rev().try_fold(M.clone(), |quotient, part| modulo(&quotient, &part.0))?
    }
    fn "/"(_, M: &Module, N: Except<Submodule, &Ideal>) -> Module { modulo(M, &N.0)? }
    fn "/"(_, I: &Ideal, J: &Ideal) -> Module { modulo(&of_ideal(I), &of_ideal(J))? }
    fn ":"(cx, M: &Module, I: Divisor) -> Module { colon(cx, M, &I.0)? }
    fn ":"(cx, M: &Module, N: &Module) -> Ideal { conductor(cx, M, N)? }
    fn "=="(cx, M: &Module, N: Submodule) -> bool { equal(cx, M, &N.0)? }
    fn "=="(cx, M: &Module, n: &Integer) -> bool {
        if n.is_zero() { M.is_zero(cx.watch())? } else { bail!("the only number that a module can equal is 0") }
    }
    fn isSubset(cx, M: Submodule, N: Submodule) -> bool {
        let (M, N) = M.0.beside(&N.0)?;
        M.is_alongside(&N, cx.watch())? && N.contains(&M, cx.watch())?
    }
    fn intersect(cx, modules: Vec<&Module>) -> Module {
        let Some((first, rest)) = modules.split_first() else { bail!("an intersection needs at least one module") };
        rest.iter().try_fold((*first).clone(), |all, next| {
            all.alongside(next, cx.watch()).and_then(|(all, next)| all.intersect(&next, cx.watch()))
        })?
    }
    fn quotient(cx, M: &Module, I: Divisor) -> Module { colon(cx, M, &I.0)? }
    fn quotient(cx, M: &Module, N: &Module) -> Ideal { conductor(cx, M, N)? }
    fn saturate(cx, M: &Module, I: Divisor) -> Module {
        let (M, I) = with_ideal(M, &I.0)?;
        M.saturate(&I, cx.watch())?
    }
    fn saturate(cx, M: &Module) -> Module { M.saturate(&Ideal::of_variables(M.ring()), cx.watch())? }
    fn ring(_, M: &Module) -> Ring { M.ring().clone() }
    fn ambient(_, M: &Module) -> Module { M.ambient() }
    fn gens(_, M: &Module) -> Matrix { M.generators()? }
    fn numgens(_, M: &Module) -> usize { M.degrees().len() }
    fn degrees(_, M: &Module) -> List<Multidegree> { M.degrees().into() }
    fn isHomogeneous(_, M: &Module) -> bool { M.columns()?.is_homogeneous() }
    fn ideal(_, M: &Module) -> Ideal {
        let generators = M.generators()?;
        if generators.rows() != 1 || M.has_relations() {
            bail!("only a submodule of R^1 is an ideal");
        }
        Ideal::new(M.ring(), generators.entries().to_vec())
    }
    fn presentation(cx, M: &Module) -> Matrix { M.presentation(cx.watch())? }
    fn rank(cx, M: &Module) -> usize {
        let rank = |matrix: Matrix| matrix.on_span(|span| span.rank(cx.watch()));
        let spanned = if M.is_whole() { M.degrees().len() } else { rank(M.columns()?)? };
        spanned.saturating_sub(if M.has_relations() { rank(M.relations()?)? } else { 0 })
    }
    fn mingens(cx, M: &Module) -> Matrix { M.with_fewest_generators(cx.watch())?.generators()? }
    fn trim(cx, M: &Module) -> Module {
        let relations = if M.has_relations() { M.relations()?.fewest_columns(cx.watch())? } else { M.relations()? };
        M.with_relations(relations).with_fewest_generators(cx.watch())?
    }
    fn kernel(cx, M: &Matrix) -> Module { kernel(cx, M)? }
    fn coimage(cx, M: &Matrix) -> Module { M.source().modulo(&kernel(cx, M)?.generators()?)? }
    fn isInjective(cx, M: &Matrix) -> bool { kernel(cx, M)?.is_zero(cx.watch())? }

    /// The module that the columns of a matrix generate.
    ///
    /// > R = QQ[x,y]; mingens image matrix {{x, y, x + y}}
    fn image(cx, M: &Matrix) -> Module { image(cx, M)? }

    /// The target of a matrix modulo its image.
    ///
    /// > R = QQ[x,y]; degree coker matrix {{x^2, y^3}}
    fn cokernel | coker(cx, M: &Matrix) -> Module { cokernel(cx, M)? }

    /// The span of the columns of `G` modulo that of the columns of `N`.
    ///
    /// > R = QQ[x,y]; hilbertFunction(2, subquotient(matrix {{x}}, matrix {{y}}))
    fn subquotient(cx, G: &Matrix, N: &Matrix) -> Module { modulo(&image(cx, G)?, &image(cx, N)?)? }

    /// The columns that a module is taken modulo.
    ///
    /// > R = QQ[x,y]; relations(R^2/x)
    fn relations(_, M: &Module) -> Matrix { M.relations()? }

    /// The ideal of all that multiplies a module, an ideal or a polynomial to zero.
    ///
    /// > R = QQ[x,y]; annihilator coker matrix {{x, y}, {y, x}}
    fn annihilator | ann(cx, I: Divisor) -> Value {
        cx.call_named("quotient", &[Ideal::new(I.0.ring(), Vec::new()).into(), I.0.into()])?
    }
    fn annihilator(cx, M: &Module) -> Ideal { M.annihilator(cx.watch())? }

    /// An ideal as a module, or a ring as the free module of rank 1.
    ///
    /// > R = QQ[x,y]; hilbertFunction(3, module ideal(x^2))
    fn module(_, I: &Ideal) -> Module { of_ideal(I) }
    fn module(_, R: &Ring) -> Module { Module::of_rank(R, 1)? }

    /// The ring modulo an ideal, as a module: the same as `R^1/I`.
    ///
    /// > R = QQ[x,y]; hilbertFunction(2, comodule ideal(x^2))
    fn comodule(cx, I: &Ideal) -> Module { cokernel(cx, &I.row())? }

    /// The polynomials that the columns of `basis(d, I)` stand for, or the module of which one is a submodule.
    ///
    /// > R = QQ[x,y]; super basis(3, ideal(x^2))
    fn "super"(cx, M: &Matrix) -> Matrix {
        let target = M.target();
        target.normal_forms(target.combinations(M, cx.watch())?, cx.watch())?
    }
    fn "super"(_, M: &Module) -> Module { M.whole() }
}
