//! Free modules, identities, and the maps onto some generators.

use crate::prelude::*;

/// What `id` is; `id_F` is the identity matrix of F.
pub(crate) struct Identity;

impl Object for Identity {
    const CLASS: &'static str = "ScriptedFunctor";

    fn show(&self, _: Style) -> Markup {
        Markup::keyword("id")
    }
}

/// The map from a free module onto some of the generators.
fn inclusion(cx: &Interpreter, module: &Module, generators: &Selection) -> Result<Matrix> {
    Ok(module.with(module.inclusion(generators.among(module.degrees().len())?, cx.watch())?))
}

builtin! {
    fn "^"(_, R: &Ring, n: usize) -> Module { Module::of_rank(R, n)? }
    fn "^"(_, R: &Ring, twists: &[Value]) -> Module {
        let twists: Option<Vec<_>> = spliced(twists, true)?.iter().map(Multidegree::accept).collect();
        let Some(twists) = twists else { bail!("the twists of a free module are integers") };
        Module::free(R, twists.iter().map(|twist| R.fitted(&-twist)).collect::<Result<_>>()?)
    }
    fn "_"(cx, _id: &Identity, M: &Module) -> Map { Map::identity(M, cx.watch())? }
    fn "_"(_, _id: &Identity, R: &Ring) -> RingMap { RingMap::new(R, R, Vec::new())? }
    fn "_"(cx, M: &Module, generators: Except<Selection, Bracketed>) -> Matrix { inclusion(cx, M, &generators)? }
    fn "_"(cx, I: &Ideal, generators: Except<Selection, Bracketed>) -> Matrix {
        inclusion(cx, &Module::of_ideal(I), &generators)?
    }

    /// Whether a value is a free module.
    ///
    /// > isFreeModule(QQ^2)
    fn isFreeModule(_, M: &Value) -> bool { M.as_object::<Module>().is_some_and(|M| M.is_free()) }

    /// Whether a value is a module.
    ///
    /// > R = QQ[x]; (isModule R, isModule R^1)
    fn isModule(_, M: &Value) -> bool { M.as_object::<Module>().is_some() }

    /// Whether a value is a module that was given as a submodule of a free one, such as an image.
    ///
    /// > R = QQ[x]; (isSubmodule image vars R, isSubmodule coker vars R)
    fn isSubmodule(_, M: &Value) -> bool { M.as_object::<Module>().is_some_and(|M| !M.has_relations()) }

    /// Whether a value is a module that was given as a quotient of a free one, such as a cokernel.
    ///
    /// > R = QQ[x]; (isQuotientModule image vars R, isQuotientModule coker vars R)
    fn isQuotientModule(_, M: &Value) -> bool { M.as_object::<Module>().is_some_and(|M| M.is_whole()) }
}
