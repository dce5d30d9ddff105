//! Elimination, kernels and preimages of ring maps, and resultants.

use super::arithmetic::computed;
use crate::prelude::*;

/// The images of a ring's variables, as fractions over a ring with the same coefficients.
pub(crate) struct Parametrization {
    pub parameters: Ring,
    pub fractions: Vec<(Polynomial, Polynomial)>,
}

impl Parametrization {
    pub(crate) fn new(source: &Ring, coordinates: &[Element]) -> Result<Self> {
        let (count, (target, images)) = (source.variables().len(), unify(coordinates)?);
        let given = there_are(images.len(), "coordinate", "coordinates");
        ensure!(images.len() == count, "{} has {}, but {given}", source.described(), variables_counted(count));
        if target.is_numbers() {
            return Self::between(source, source.ground(), &source.ground().promote_all(coordinates)?);
        }
        Self::between(source, &target, &images)
    }

    pub(crate) fn of_map(map: &RingMap) -> Result<Self> {
        let (images, parameters) = map.images.split_at(map.source.variables().len());
        let natural = RingMap::new(&map.source, &map.target, images.to_vec())?.images.split_off(images.len());
        ensure!(parameters == natural, "this needs a map that leaves the coefficient field alone");
        Self::between(&map.source, &map.target, images)
    }

    fn between(source: &Ring, target: &Ring, images: &[Polynomial]) -> Result<Self> {
        let Some((parameters, fractions)) = Level::fractions_over(target, source.domain(), images) else {
            bail!("{} and {} have different coefficient fields", source.described(), target.described())
        };
        Ok(Self { parameters: parameters.clone(), fractions })
    }

    fn kernel(&self, cx: &Interpreter, source: &Ring) -> Result<Ideal> {
        let relations = self.parameters.relation_ideal();
        computed(cx, source, relations.preimage_under_fractions(source.kernel(), &self.fractions, cx.watch())?)
    }
}

/// All that a ring map sends into an ideal of its target.
fn preimage(cx: &Interpreter, map: &RingMap, ideal: &Ideal) -> Result<Ideal> {
    let source = &map.source;
    match Parametrization::of_map(map).ok() {
        Some(direct) if direct.parameters == map.target => computed(
            cx,
            source,
            ideal.kernel().preimage_under_fractions(source.kernel(), &direct.fractions, cx.watch())?,
        ),
        Some(direct) if ideal.kernel().is_zero() => direct.kernel(cx, source),
        Some(_) => Ok(Ideal::new(source, vec![source.kernel().one()])),
        _ => {
            map.require_images()?;
            ensure!(map.is_well_defined(cx.watch())?, "these images do not give a ring map";
                hint: "they must respect the characteristic and every relation, those of the coefficients too");
            computed(cx, source, ideal.kernel().preimage_of_generators(source.kernel(), &map.images, cx.watch())?)
        }
    }
}

fn kernel(cx: &Interpreter, map: &RingMap) -> Result<Ideal> {
    preimage(cx, map, &Ideal::zero(&map.target))
}

pub(super) fn eliminate(cx: &Interpreter, ideal: &Ideal, variables: &[usize]) -> Result<Ideal> {
    if variables.is_empty() {
        return Ok(ideal.clone());
    }
    computed(cx, ideal.ring(), ideal.kernel().eliminate(variables, cx.watch())?)
}

/// Two polynomials and a variable, all in one ring.
fn in_variable(f: Element, g: Element, x: &Element) -> Result<(Ring, Vec<Polynomial>, usize)> {
    let x = x.lowered()?;
    let (ring, polynomials) = unify(&[f.against(&x.ring)?, g.against(&x.ring)?, x.clone()])?;
    let variable = ring.index_of(&x)?;
    Ok((ring, polynomials, variable))
}

builtin! {
    /// The polynomials of an ideal in which the given variables do not occur, as an ideal of the same ring.
    /// The ring may have any order. The arguments may come in either order.
    ///
    /// > R = QQ[t,x,y]; eliminate(t, ideal(x - t^2, y - t^3))
    fn eliminate(cx, x: Variables, I: &Ideal) -> Ideal { eliminate(cx, I, &x.indices(I.ring())?)? }
    fn eliminate(cx, I: &Ideal, x: Variables) -> Ideal { eliminate(cx, I, &x.indices(I.ring())?)? }

    /// The k-th elimination ideal: what is left when the first `k` variables are eliminated.
    ///
    /// > R = QQ[x,y,z]; eliminationIdeal(1, ideal(x*y - 1, x*z - 1))
    fn eliminationIdeal(cx, k: usize, I: &Ideal) -> Ideal {
        let count = I.ring().variable_count();
        ensure!(k <= count, "{} has only {} to eliminate", I.ring().described(), variables_counted(count));
        eliminate(cx, I, &Vec::from_iter(0..k))?
    }

    /// The ideal of all that a ring map sends to zero, or the module of all vectors that a matrix does.
    /// `SubringLimit => n` keeps only the first n generators of the ideal.
    /// Here and in `preimage`, `coimage` and `isInjective`, it is taken on trust that the map `isWellDefined`.
    ///
    /// > T = QQ[t]; R = QQ[x,y]; ker map(T, R, {t^2, t^3})
    fn kernel | ker(cx, phi: &RingMap; SubringLimit: Limit = Limit::NONE) -> Ideal {
        let kernel = kernel(cx, phi)?;
        let first = kernel.generators().get(..SubringLimit.most);
        first.map_or(kernel.clone(), |first| Ideal::new(&phi.source, first.to_vec()))
    }

    /// The source of a ring map modulo its kernel.
    ///
    /// > T = QQ[t]; R = QQ[x,y]; coimage map(T, R, {t^2, t^3})
    fn coimage(cx, phi: &RingMap) -> Value {
        let kernel = kernel(cx, phi)?;
        cx.binary(Operator::Divide, &phi.source.clone().into(), &kernel.into())?
    }

    /// Whether a ring map or a matrix sends only zero to zero.
    ///
    /// > T = QQ[t]; R = QQ[x,y]; isInjective map(T, R, {t^2, t^3})
    fn isInjective(cx, phi: &RingMap) -> bool { kernel(cx, phi)?.is_zero() }

    /// The ideal of all that a ring map sends into an ideal.
    ///
    /// > T = QQ[t]; R = QQ[x,y]; preimage(map(T, R, {t^2, t^3}), ideal(t - 1))
    fn preimage(cx, phi: &RingMap, J: &Ideal) -> Ideal {
        preimage(cx, phi, &J.against(&phi.target)?.promote(&phi.target)?)?
    }

    /// The ideal in `S` of the smallest variety that holds a parametrised set.
    /// There is one coordinate for each variable of `S`: a polynomial or a rational function of the parameters.
    /// The parameters range over the algebraic closure of the field.
    ///
    /// > S = QQ[x,y]; T = QQ[t]; implicitize(S, {(1 - t^2)/(1 + t^2), 2*t/(1 + t^2)})
    fn implicitize(cx, S: &Ring, coordinates: Vec<Element>) -> Ideal {
        Parametrization::new(S, &coordinates)?.kernel(cx, S)?
    }

    /// The ideal of the projective curve (1 : t^a : t^b : ...), in the first variables of the ring.
    ///
    /// > R = QQ[a..d]; monomialCurveIdeal(R, {1, 2, 3})
    fn monomialCurveIdeal(cx, R: &Ring, exponents: Vec<u32>) -> Ideal {
        let (needed, count) = (exponents.len() + 1, R.variable_count());
        ensure!(needed <= count, "this curve needs {}, and {} has {count}", variables_counted(needed), R.described());
        ensure!(!exponents.contains(&0), "the exponents of a monomial curve must be positive");
        computed(cx, R, ideal::Ideal::of_monomial_curve(R.kernel(), &exponents, cx.watch())?)?
    }

    /// The resultant of two polynomials with respect to a variable: the determinant of their Sylvester matrix.
    /// In a quotient ring it is that of their normal forms.
    ///
    /// > R = QQ[t,x,y]; resultant(t^2 - x, t^3 - y, t)
    fn resultant(cx, f: Element, g: Element, x: &Element) -> Element {
        let (ring, pair, variable) = in_variable(f, g, x)?;
        ring.element(ring.kernel().resultant(&pair[0], &pair[1], variable, cx.watch())?)
    }

    /// The resultant of a polynomial and its derivative. As in Macaulay2, it is not divided by the leading coefficient.
    ///
    /// > R = QQ[x,p,q]; discriminant(x^3 + p*x + q, x)
    fn discriminant(cx, f: Element, x: &Element) -> Element {
        let (ring, pair, variable) = in_variable(f.clone(), f, x)?;
        ring.element(ring.kernel().discriminant(&pair[0], variable, cx.watch())?)
    }

    /// The matrix whose rows are the shifted coefficients of two polynomials in a variable.
    ///
    /// > R = QQ[t,x,y]; sylvesterMatrix(t^2 - x, t - y, t)
    fn sylvesterMatrix(cx, f: Element, g: Element, x: &Element) -> Matrix {
        let (ring, pair, variable) = in_variable(f, g, x)?;
        Matrix::new(&ring, ring.kernel().sylvester_matrix(&pair[0], &pair[1], variable, cx.watch())?)
    }
}
