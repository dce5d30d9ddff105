//! Free resolutions, and the numbers that are read from them.

use gbs_kernel::homology::{BettiTally, ComplexMap};
use gbs_kernel::module::Subquotient;

use super::betti::{regularity_value, table, weighed};
use super::values::{ChainMap, Complex, Own, keeping, kept, one_ring};
use crate::argument::{AsModule, Degree};
use crate::prelude::*;

/// A module, or an ideal that stands for the ring modulo it.
pub(crate) struct Resolved<'a>(&'a Value);

parameter!(Resolved<'a>, "Ideal or Module", breadth = 2.0, |value| {
    (value.as_object::<Module>().is_some() || value.as_object::<Ideal>().is_some()).then_some(Resolved(value))
});

impl Resolved<'_> {
    pub(crate) fn module(&self, cx: &Interpreter) -> Result<Module> {
        match self.0.as_object() {
            Some(ideal) => Module::of_quotient(ideal, cx.watch()),
            None => cx.read_as::<&Module>("a module", self.0).cloned(),
        }
    }
}

pub(crate) fn length(limit: &Limit) -> Option<usize> {
    (limit.most != Limit::NONE.most).then_some(limit.most)
}

/// Refuses a module that has no one minimal resolution, in which `what` would be read.
fn graded<'a>(module: &'a Module, what: &str) -> Result<&'a Module> {
    let instead = "`betti res M` is the table of some resolution, which need not be minimal";
    ensure!(module.ring().domain().is_field(), "{what} needs coefficients in a field"; hint: "{instead}");
    ensure!(module.is_homogeneous(), "{what} needs a homogeneous ideal or module"; hint: "{instead}");
    ensure!(module.has_minimal_resolution(), "{what} needs a positive degree for each variable"; hint: "{instead}");
    Ok(module)
}

fn regularity(cx: &Interpreter, module: &Module, weights: Option<Vec<i64>>) -> Result<Option<Integer>> {
    let regularity = graded(module, "regularity")?.regularity(cx.watch())?;
    let Some(weights) = weights else { return Ok(regularity) };
    Ok(BettiTally::new(&module.minimal_betti(None, cx.watch())?, &weights).regularity())
}

fn or_infinity(number: Option<usize>) -> Value {
    number.map_or(Infinity::Positive.into(), Value::from)
}

fn depth_along(cx: &Interpreter, ideal: &Ideal, module: &Module) -> Result<Value> {
    one_ring(ideal.ring(), module.ring())?;
    Ok(or_infinity(module.depth_along(&*Module::of_quotient(ideal, cx.watch())?, cx.watch())?))
}

fn needs_module(function: &str) -> Error {
    error!("{function} needs a module or a ring, and an ideal could stand for two";
        hint: "write `{function}(R^1/I)` for the quotient, or `{function} module I` for the ideal itself")
}

builtin! {
    /// A free resolution of a module, or of the ring modulo an ideal. It is minimal if that is homogeneous. `C_i` is
    /// its module at a place, and `C.dd_i` the map from there. Over a quotient ring, give a `LengthLimit`.
    /// `DegreeLimit` keeps the rows of the Betti table up to that one. For a map, it is the map between two
    /// resolutions.
    ///
    /// > R = QQ[x,y,z]; res ideal(x*y, y*z, x*z)
    #[ignores(Strategy, SortStrategy, ParallelizeByDegree, FastNonminimal)]
    fn res | resolution | freeResolution(
        cx, M: Resolved; LengthLimit: Limit = Limit::NONE, DegreeLimit: Degree = Degree(None)
    ) -> Value {
        let M = M.module(cx)?;
        let mut resolution = M.resolution(length(&LengthLimit), cx.watch())?;
        if let Some(last) = DegreeLimit.single()? {
            graded(&M, "DegreeLimit")?;
            resolution = resolution.rows_through(last, cx.watch())?;
        }
        keeping(cx, M.with(resolution), "Module", M)
    }
    #[ignores(Strategy, SortStrategy, ParallelizeByDegree)]
    fn res(cx, f: Map; LengthLimit: Limit = Limit::NONE) -> ChainMap {
        ensure!(f.is_well_defined(cx.watch())?, "this map is not well defined, and so has no resolution");
        f.with(f.resolution(length(&LengthLimit), cx.watch())?)
    }

    /// The map from a resolution onto the module that it resolves.
    ///
    /// > R = QQ[x,y]; isQuasiIsomorphism augmentationMap res ideal(x, y)
    fn augmentationMap(cx, C: Own<&Complex>) -> ChainMap {
        let module = kept(cx, C.value, "Module").and_then(|module| module.as_object::<Module>().cloned());
        let (Some(M), watch) = (module, cx.watch()) else { bail!("this needs a complex that `res` made") };
        let onto = ComplexMap::of_modules(&M.augmentation(watch)?)?;
        M.with(ComplexMap::extending(onto.target(), &C, &onto.map(0, watch)?, watch)?)
    }

    /// The same as `betti res M` for a homogeneous module or ideal, but faster, since it does not find the maps.
    ///
    /// > R = ZZ/101[a..h]; minimalBetti minors(2, genericMatrix(R, 2, 4))
    #[ignores(ParallelizeByDegree)]
    fn minimalBetti(
        cx, M: Resolved;
        LengthLimit: Limit = Limit::NONE, DegreeLimit: Degree = Degree(None), Weights: Option<Vec<i64>> = None
    ) -> Table {
        let M = M.module(cx)?;
        let betti = graded(&M, "minimalBetti")?.minimal_betti(length(&LengthLimit), cx.watch())?;
        let last = DegreeLimit.single()?;
        let is_wanted = |key: &(Integer, _, Integer)| last.is_none_or(|last| &key.2 - &key.0 <= last.into());
        let tally = BettiTally::new(&betti, &M.ring().heft().unwrap_or_default());
        table(&weighed(tally.moved(&|key| Some(key).filter(is_wanted)), Weights))
    }

    /// The Castelnuovo-Mumford regularity of a homogeneous module: the last row of its Betti table. An ideal counts as
    /// a module, so that `regularity I` is one more than `regularity(R^1/I)`.
    ///
    /// > R = QQ[x,y]; regularity ideal(x^2, y^3)
    fn regularity(cx, M: &Module; Weights: Option<Vec<i64>> = None) -> Value {
        regularity_value(regularity(cx, M, Weights)?)
    }
    fn regularity(cx, I: &Ideal; Weights: Option<Vec<i64>> = None) -> Value {
        // The quotient has the same table, but for its first column, and needs no presentation.
        let quotient = Module::of_quotient(I, cx.watch())?;
        if regularity(cx, &quotient, None)?.is_none() {
            return Ok(regularity_value(regularity(cx, &Module::of_rank(I.ring(), 1)?, Weights)?));
        }
        let weights = Weights.or(I.ring().heft()).unwrap_or_default();
        let tally = BettiTally::new(&quotient.minimal_betti(None, cx.watch())?, &weights);
        regularity_value(tally.moved(&|(i, d, w)| (!i.is_zero()).then(|| (i - Integer::ONE, d, w))).regularity())
    }

    /// The projective dimension of a module: the length of a shortest resolution, which over a quotient ring may be
    /// `infinity`.
    ///
    /// > R = QQ[x,y,z]; pdim(R^1/(x*y, x*z))
    fn pdim(cx, M: &Module) -> Value { or_infinity(M.projective_dimension(cx.watch())?) }
    fn pdim(_, _I: &Ideal) -> () { return Err(needs_module("pdim")) }

    /// The length of a longest regular sequence on a module or a ring, within `I` or else within the ideal of all
    /// variables.
    ///
    /// > R = QQ[x,y,z]; depth(R/(x*y, x*z))
    fn depth(cx, M: Except<AsModule, &Ideal>) -> Value {
        if M.0.has_minimal_resolution() {
            return Ok(or_infinity(Subquotient::depth(&M.0, cx.watch())?));
        }
        cx.warn(error!("with no positive grading over a field, this is the depth along the ideal of all variables";
            hint: "`depth(I, M)` is the depth along any ideal"));
        depth_along(cx, &Ideal::of_variables(M.0.ring()), &M.0)?
    }
    fn depth(cx, I: &Ideal, M: AsModule) -> Value { depth_along(cx, I, &M.0)? }
    fn depth(_, _I: &Ideal) -> () { return Err(needs_module("depth")) }

    /// Whether a ring or a module is Cohen-Macaulay: not zero, and with depth equal to dimension at every point.
    ///
    /// > R = QQ[a..d]; isCM(R/monomialCurveIdeal(R, {1, 3, 4}))
    fn isCM(cx, M: Except<AsModule, &Ideal>) -> bool { M.0.is_cohen_macaulay(cx.watch())? }
    fn isCM(_, _I: &Ideal) -> () { return Err(needs_module("isCM")) }
}
