//! Hom, duals, tensor products, and exterior and symmetric powers, of modules and of maps.

use gbs_kernel::module::Subquotient;

use crate::prelude::*;

/// Homological algebra depends on the ring, so no argument is moved to another.
pub(crate) fn one_ring<'a>(first: &'a Ring, second: &Ring) -> Result<&'a Ring> {
    ensure!(first == second, "these are over different rings, {} and {}", first.described(), second.described();
        hint: "`R/I` is a new ring, and the module over R is `R^1/I`; `M ** S` carries M over to a ring S");
    Ok(first)
}

fn hom(cx: &Interpreter, source: &Module, target: &Module) -> Result<Module> {
    one_ring(source.ring(), target.ring())?;
    Ok(source.with(source.hom(target, cx.watch())?))
}

fn hom_of_maps(cx: &Interpreter, f: &Map, g: &Map) -> Result<Map> {
    one_ring(f.ring(), g.ring())?;
    Ok(f.with(f.hom(g, cx.watch())?))
}

fn tensor(cx: &Interpreter, first: &Module, second: &Module) -> Result<Module> {
    let ring = Ring::common(first.ring(), second.ring())?;
    Ok(ring.naming(extended(cx, first, &ring)?.tensor(&*extended(cx, second, &ring)?, cx.watch())?))
}

fn tensor_of_maps(cx: &Interpreter, f: &Map, g: &Map) -> Result<Map> {
    let ring = Ring::common(f.ring(), g.ring())?;
    extended_map(cx, f, &ring)?.by(ModuleMap::tensor, &extended_map(cx, g, &ring)?, cx.watch())
}

/// The same generators and relations, over a larger ring.
fn extended(cx: &Interpreter, module: &Module, ring: &Ring) -> Result<Module> {
    if module.ring() == ring {
        return Ok(module.clone());
    }
    Ok(ring.naming(module.with(module.presentation(cx.watch())?).promote(ring)?.cokernel(cx.watch())?))
}

fn extended_map(cx: &Interpreter, f: &Map, ring: &Ring) -> Result<Map> {
    if f.ring() == ring {
        return Ok(f.clone());
    }
    let [target, source] = f.ends();
    Map::new(&extended(cx, &target, ring)?, &extended(cx, &source, ring)?, &f.entries()?, cx.watch())
}

type Power<T> = fn(&T, usize, &Watch) -> gbs_kernel::Result<T>;

/// A negative power is zero.
fn power(cx: &Interpreter, size: i64, module: &Module, power: Power<Subquotient>) -> Result<Module> {
    let Ok(size) = usize::try_from(size) else { return Module::of_rank(module.ring(), 0) };
    Ok(module.with(power(module, size, cx.watch())?))
}

builtin! {
    fn "**"(cx, M: &Module, N: &Module) -> Module { tensor(cx, M, N)? }
    fn "**"(cx, M: &Module, R: &Ring) -> Module { extended(cx, M, R)? }
    fn "**"(cx, R: &Ring, M: &Module) -> Module { extended(cx, M, R)? }
    fn "**"(cx, A: Map, R: &Ring) -> Map { extended_map(cx, &A, R)? }
    fn "**"(cx, R: &Ring, A: Map) -> Map { extended_map(cx, &A, R)? }
    fn "**"(cx, A: Map, F: &Module) -> Map { tensor_of_maps(cx, &A, &Map::identity(F, cx.watch())?)? }
    fn "**"(cx, f: Map, g: Map) -> Map { tensor_of_maps(cx, &f, &g)? }
    fn "**"(cx, F: &Module, A: Map) -> Map { tensor_of_maps(cx, &Map::identity(F, cx.watch())?, &A)? }
    fn "**"(cx, v: &Vector, w: &Vector) -> Vector {
        let product = v.matrix(cx.watch())?.by(GradedMatrix::tensor, &w.matrix(cx.watch())?, cx.watch())?;
        Vector::of_column(&product, cx.watch())?
    }
    fn "^**"(cx, M: &Module, n: u32) -> Module {
        let mut product = if n == 0 { Module::of_rank(M.ring(), 1)? } else { M.clone() };
        for _ in 1..n {
            product = tensor(cx, &product, M)?;
        }
        product
    }
    fn dual(cx, M: &Module) -> Module { M.with(if M.is_free() { M.dual()? } else { M.hom_to_ring(cx.watch())? }) }
    fn dual(cx, A: Map) -> Map {
        let are_free = A.ends().iter().all(|module| module.is_free());
        A.with(if are_free { A.matrix().transpose().into() } else { A.dual(cx.watch())? })
    }
    #[ignores(Strategy)]
    fn exteriorPower(cx, size: i64, M: &Module) -> Module { power(cx, size, M, Subquotient::exterior_power)? }

    /// The tensor product of modules, matrices or rings, as `**` gives for two.
    ///
    /// > tensor(ZZ^2, ZZ^3, ZZ^4)
    fn tensor(cx, factors: &[Value]) -> Value {
        let Some((first, rest)) = factors.split_first() else { bail!("a tensor product needs at least one factor") };
        rest.iter().try_fold(first.clone(), |product, next| cx.binary(Operator::StarStar, &product, next))?
    }

    /// The module of all maps from `M` to `N`, where an ideal or a ring counts as a module. `homomorphism` turns its
    /// elements into maps. With a matrix in either place, it is the map that composes with that.
    ///
    /// > R = QQ[x,y]; Hom(R^1/(x, y), R^1/(x^2, y^2))
    #[ignores(Strategy, MinimalGenerators)]
    fn Hom(cx, M: AsModule, N: AsModule) -> Module { hom(cx, &M.0, &N.0)? }
    #[ignores(Strategy, MinimalGenerators)]
    fn Hom(cx, f: Map, N: AsModule) -> Map { hom_of_maps(cx, &f, &Map::identity(&N.0, cx.watch())?)? }
    #[ignores(Strategy, MinimalGenerators)]
    fn Hom(cx, M: AsModule, g: Map) -> Map { hom_of_maps(cx, &Map::identity(&M.0, cx.watch())?, &g)? }
    #[ignores(Strategy, MinimalGenerators)]
    fn Hom(cx, f: Map, g: Map) -> Map { hom_of_maps(cx, &f, &g)? }

    /// The maps from a module to itself: `Hom(M, M)`.
    ///
    /// > R = QQ[x,y]/(y^2 - x^3); End module ideal(x, y)
    fn End(cx, M: AsModule) -> Module { hom(cx, &M.0, &M.0)? }

    /// The map that an element of `H = Hom(M, N)` stands for, such as `H_0` or `H_{0}`.
    ///
    /// > R = QQ[x,y]; H = Hom(R^1/(x, y), R^1/(x^2, y^2)); homomorphism H_0
    fn homomorphism(cx, v: &Vector) -> Map { v.column.with(ModuleMap::from_element(&v.column, cx.watch())?) }
    fn homomorphism(cx, column: &Matrix) -> Map { column.with(ModuleMap::from_element(column, cx.watch())?) }

    /// The element of `Hom` that a map is, as a matrix of one column. `homomorphism` undoes it.
    ///
    /// > R = QQ[x,y]; homomorphism' matrix {{x, y}}
    fn "homomorphism'"(cx, f: Map) -> Matrix {
        f.with(f.as_element_of(&f.source().hom(&f.target(), cx.watch())?, cx.watch())?)
    }

    /// A symmetric power of a module or a map. For a matrix of one row, it holds all products of so many entries.
    ///
    /// > R = QQ[x,y]; symmetricPower(2, vars R)
    fn symmetricPower(cx, size: i64, M: &Module) -> Module { power(cx, size, M, Subquotient::symmetric_power)? }
    fn symmetricPower(cx, size: usize, f: Map) -> Map { f.with(f.symmetric_power(size, cx.watch())?) }
}
