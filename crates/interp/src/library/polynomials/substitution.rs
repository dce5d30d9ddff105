//! `sub`, the evaluation of polynomials, and ring maps.

use super::gathering::check_values;
use super::warnings::announced;
use crate::prelude::*;

/// What a ring map can be applied to.
enum Subject<'a> {
    Element(Element),
    Ideal(&'a Ideal),
    Matrix(&'a Matrix),
}

parameter!(Subject<'a>, "RingElement or Ideal or Matrix", breadth = 5.0, |value| {
    let element = Element::from_value(value).map(Subject::Element);
    element.or(value.as_object().map(Subject::Ideal)).or(value.as_object().map(Subject::Matrix))
});

impl Subject<'_> {
    fn contents(&self) -> (&Ring, &[Polynomial]) {
        match self {
            Subject::Element(f) => (&f.ring, from_ref(&f.polynomial)),
            Subject::Ideal(ideal) => (ideal.ring(), ideal.generators()),
            Subject::Matrix(matrix) => (matrix.ring(), matrix.entries()),
        }
    }

    fn ring(&self) -> &Ring {
        self.contents().0
    }

    fn image(&self, cx: &Interpreter, map: &RingMap) -> Result<Value> {
        let (ring, polynomials) = self.contents();
        let mut images = map.apply_all(&map.source.promote_from(ring, polynomials)?, cx.watch())?;
        Ok(match self {
            Subject::Element(_) => map.target.element(images.swap_remove(0)).into(),
            Subject::Ideal(_) => announced(cx, Ideal::new(&map.target, images)).into(),
            // Coefficients mean nothing without the generators that they multiply.
            Subject::Matrix(matrix) if !matrix.has_free_target() && !matrix.target().is_whole() => {
                Map::from((*matrix).clone()).changed(&|part| map.image_of_matrix(part, cx.watch()), cx.watch())?.into()
            }
            Subject::Matrix(matrix) => matrix.with_entries(&map.target, images).into(),
        })
    }
}

/// The place of a variable, or of a generator of the coefficient field.
fn generator_index(generators: &[(Variable, Element)], x: Element) -> Result<usize> {
    let index = x.variable_index().or_else(|| generators.iter().position(|(_, generator)| *generator == x));
    index.ok_or_else(|| error!("only a variable can be replaced, and {} is not one", x.brief()))
}

/// The map that sends some generators to the given values, and the others to themselves.
/// Its target is the least ring of the tower that holds all the images.
fn replacing(source: &Ring, replacements: &[(Element, Element)]) -> Result<RingMap> {
    let generators = source.all_generators();
    let mut images: Vec<Option<&Element>> = vec![None; generators.len()];
    for (x, value) in replacements {
        let index = generator_index(&generators, x.promote(source)?)?;
        ensure!(images[index].replace(value).is_none(), "{} is given two values", generators[index].0.name());
    }
    let kept = generators.iter().zip(&images).filter(|(_, image)| image.is_none());
    let kept = Vec::from_iter(kept.map(|((_, x), _)| &x.polynomial));
    let least = Level::least_layer(source, &kept);
    let values = || replacements.iter().map(|(_, value)| value);
    let target = match least.holding(values()) {
        Err(_) if kept.is_empty() => Ring::integers().holding(values())?,
        target => target?,
    };
    let image = |((_, x), image): (&(Variable, Element), Option<&Element>)| match image {
        Some(value) => target.promote(value),
        None => target.promote(&x.lift(least).unwrap_or_else(|| x.clone())),
    };
    RingMap::new(source, &target, generators.iter().zip(images).map(image).collect::<Result<_>>()?)
}

fn replace(cx: &Interpreter, subject: &Subject, replacements: &[(Element, Element)]) -> Result<Value> {
    let source = subject.ring().holding(replacements.iter().map(|(x, _)| x))?;
    subject.image(cx, &replacing(&source, replacements)?)
}

/// `f(a, b)`: the first variables get the values.
fn evaluate(cx: &Interpreter, subject: &Subject, values: Vec<Element>) -> Result<Value> {
    let (ring, generators) = (subject.ring(), subject.ring().all_generators());
    check_values(ring, values.len(), generators.len())?;
    replace(cx, subject, &generators.into_iter().map(|(_, x)| x).zip(values).collect::<Vec<_>>())
}

fn map_of(target: &Ring, source: &Ring, images: Vec<Polynomial>) -> Result<RingMap> {
    let needed = source.generators().len();
    let given = there_are(images.len(), "image", "images");
    ensure!(images.len() >= needed, "{} has {}, but {given}", source.described(), variables_counted(needed));
    RingMap::new(source, target, images)
}

fn map_of_row(target: &Ring, source: &Ring, images: &Matrix) -> Result<RingMap> {
    ensure!(images.rows() == 1, "the images must be a matrix of one row");
    map_of(target, source, target.promote_from(images.ring(), images.entries())?)
}

fn own_images(map: &RingMap) -> Matrix {
    Matrix::row(&map.target, map.images.clone())
}

/// `x => value`
struct Replacement((Element, Element));

parameter!(Replacement, "Option", breadth = 1.0, |value| {
    value.as_option().and_then(|_| Parameter::accept(value)).map(Replacement)
});

builtin! {
    fn " "(cx, f: &Element, a: Element) -> Value { evaluate(cx, &Subject::Element(f.clone()), vec![a])? }
    fn " "(cx, f: &Element, values: Vec<Element>) -> Value { evaluate(cx, &Subject::Element(f.clone()), values)? }
    fn " "(cx, phi: &RingMap, x: Subject) -> Value { x.image(cx, phi)? }
    fn " "(cx, phi: &RingMap, M: &Module) -> Module { M.map(|matrix| phi.image_of_matrix(matrix, cx.watch()))? }
    fn "/"(cx, L: Vec<Subject>, phi: &RingMap) -> Value { L.iter().map(|x| x.image(cx, phi)).collect::<Result<_>>()? }
    fn "\\"(cx, phi: &RingMap, L: Vec<Subject>) -> Value { L.iter().map(|x| x.image(cx, phi)).collect::<Result<_>>()? }
    fn "*"(cx, phi: &RingMap, psi: &RingMap) -> RingMap { phi.after(psi, cx.watch())? }
    fn "#"(_, phi: &RingMap, key: &Symbol) -> Value {
        match key.name() {
            "matrix" => own_images(phi).into(),
            "source" => phi.source.clone().into(),
            "target" => phi.target.clone().into(),
            other => bail!("a ring map has a matrix, a source and a target, but no {other}"),
        }
    }
    fn "=="(_, phi: &RingMap, psi: &RingMap) -> bool { phi.same(psi) }

    /// Substitutes values for variables, or moves to another ring, where each variable goes to its namesake or to 0.
    /// A Galois field goes into a larger one by the embedding that their Conway polynomials give. In a quotient ring,
    /// it is taken on trust that the values satisfy the relations.
    ///
    /// > R = QQ[x,y]; sub(x^2 + y, {x => y + 1, y => 2})
    fn sub | substitute(cx, f: Subject, R: &Ring) -> Value { f.image(cx, &RingMap::new(f.ring(), R, Vec::new())?)? }
    fn sub(cx, f: Subject, replacements: Vec<(Element, Element)>) -> Value { replace(cx, &f, &replacements)? }
    fn sub(cx, f: Subject, replacement: Replacement) -> Value { replace(cx, &f, &[replacement.0])? }
    fn sub(cx, M: &Module, R: &Ring) -> Module {
        let map = RingMap::new(M.ring(), R, Vec::new())?;
        M.map(|matrix| map.image_of_matrix(matrix, cx.watch()))?
    }
    fn sub(cx, f: Subject, images: &Matrix) -> Value {
        let mut coefficients = f.contents().1.iter().flat_map(Polynomial::coefficients);
        let needs_fractions = *images.ring() == Ring::integers() && coefficients.any(|c| c.as_integer().is_none());
        let target = if needs_fractions { f.ring().ground() } else { images.ring() };
        f.image(cx, &map_of_row(target, f.ring(), images)?)?
    }

    /// The ring map to a target from a source, with the images of the variables. Without them, names are matched.
    /// It is taken on trust that they respect the relations, which `isWellDefined` checks.
    ///
    /// > R = QQ[x,y]; S = QQ[t]; phi = map(S, R, {t^2, t^3}); use R; phi(x^3 - y^2)
    fn map(_, target: &Ring, source: &Ring, images: Vec<Element>) -> RingMap {
        map_of(target, source, target.promote_all(&images)?)?
    }
    fn map(_, target: &Ring, source: &Ring, images: &Matrix) -> RingMap { map_of_row(target, source, images)? }
    fn map(_, source: &Ring, images: &Matrix) -> RingMap { map_of_row(images.ring(), source, images)? }
    fn map(_, target: &Ring, source: &Ring) -> RingMap {
        let map = RingMap::new(source, target, Vec::new())?;
        if [source, target].iter().all(|ring| ring.class_name() == "GaloisField") {
            map.require_images()?;
        }
        map
    }
    fn map(_, target: &Ring, source: &Ring, replacements: Vec<Replacement>) -> RingMap {
        let (mut map, generators) = (RingMap::new(source, target, Vec::new())?, source.all_generators());
        for Replacement((x, value)) in replacements {
            map.set(generator_index(&generators, x.promote(source)?)?, target.promote(&value)?);
        }
        map
    }
    fn matrix(_, phi: &RingMap) -> Matrix { own_images(phi) }

    /// Where a ring map or a matrix maps from.
    ///
    /// > R = QQ[x]; S = QQ[t]; source map(S, R, {t^2})
    fn source(_, phi: &RingMap) -> Ring { phi.source.clone() }

    /// Where a ring map or a matrix maps to.
    ///
    /// > R = QQ[x]; S = QQ[t]; target map(S, R, {t^2})
    fn target(_, phi: &RingMap) -> Ring { phi.target.clone() }

    /// Whether the images of the variables give a ring map: they must respect the characteristic and the relations,
    /// those of the coefficient field too, and send every denominator to a unit.
    ///
    /// > R = QQ[x]/x^2; S = QQ[t]; isWellDefined map(S, R, {t})
    fn isWellDefined(cx, phi: &RingMap) -> bool { phi.is_well_defined(cx.watch())? }
}
