//! `staircase` and `plot`.

use std::io::Write;
use std::path::Path;

use gbs_kernel::solve::{Plane, Window};

use super::curves::{Curve, Plot};
use super::graph::{Highlight, draw_graph};
use super::staircase::draw_staircase;
use crate::eval::file_error;
use crate::library::discrete::graphs::Graph;
use crate::library::solving::algebraic::Operand;
use crate::markup::picture::Picture;
use crate::prelude::*;

const MOST_VERTICES: usize = 500;
const MOST_CORNERS: usize = 100;

impl Object for Picture {
    const CLASS: &'static str = "Picture";

    fn show(&self, _: Style) -> Markup {
        Markup::picture(self.clone())
    }

    fn same(&self, other: &Picture) -> bool {
        self.drawing == other.drawing
    }
}

fn saved(cx: &mut Interpreter, picture: Picture, file: Option<&str>) -> Result<Picture> {
    if let Some(path) = file.map(Path::new) {
        let is_svg = path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("svg"));
        ensure!(is_svg, "pictures are written as SVG"; hint: "give a name that ends in .svg");
        let svg = Markup::picture(picture.clone()).svg().unwrap_or_default();
        cx.create_file(path, false)?.write_all(svg.as_bytes()).map_err(|error| file_error("write", path, &error))?;
    }
    Ok(picture)
}

/// The two variables that occur, made up to two with the ring's last ones; and their names.
fn axes(ring: &Ring, polynomials: &[Polynomial]) -> Result<([usize; 2], [String; 2])> {
    let (axes, name) = (Plane::axes(ring.kernel(), polynomials), |variable| ring.variable(variable).brief());
    ensure!(axes.len() >= 2, "a picture needs a ring with two variables";
        hint: "for the graph of f, plot y - f in QQ[x,y]");
    let [x, y] = axes[..] else {
        bail!("a picture has two variables, but here are {}", Vec::from_iter(axes.into_iter().map(name)).join(", ");
            hint: "use `sub` to give the others values, or `eliminate` to project")
    };
    Ok(([x, y], [x, y].map(name)))
}

fn staircase(ideal: &Ideal, watch: &Watch) -> Result<Picture> {
    let (ring, kernel) = (ideal.ring(), ideal.kernel());
    let ((axes, names), leads) = (axes(ring, kernel.generators())?, kernel.staircase(watch)?);
    let count = leads.corners().len();
    ensure!(count <= MOST_CORNERS, "the staircase has {count} corners, and at most {MOST_CORNERS} can be drawn");
    let corner = |monomial: &Vec<u32>| {
        let lead = Element { ring: ring.clone(), polynomial: ring.monomial(monomial) };
        (axes.map(|variable| monomial[variable]), Value::from(lead).text())
    };
    draw_staircase(leads.corners().iter().map(corner).collect(), &names, watch)
}

/// Polynomials in groups of one colour, and the systems among them whose solutions are to be marked.
struct Scene {
    groups: Vec<Vec<Element>>,
    systems: Vec<Vec<Element>>,
}

parameter!(Scene, "RingElement, Ideal or List of them", breadth = 10.0, |value| {
    let items = value.as_list();
    let mut scene = Scene { groups: Vec::new(), systems: Vec::from_iter(Vec::<Element>::accept(value)) };
    for item in items {
        if let Some(ideal) = item.as_object::<Ideal>() {
            let generators = ideal.ring().elements(ideal.generators().iter().filter(|f| !f.is_zero()));
            scene.groups.extend(generators.iter().map(|f| vec![f.clone()]));
            scene.systems.push(generators);
        } else {
            scene.groups.push(Element::accept(item).map(|f| vec![f]).or_else(|| Vec::accept(item))?);
        }
    }
    Some(scene)
});

/// A pair of numbers, or a solution.
fn point(given: &Value, axes: [usize; 2], watch: &Watch) -> Result<[Rational; 2]> {
    let rules = Vec::<(&Element, Operand)>::accept(given).unwrap_or_default();
    let value = |axis| rules.iter().find(|(x, _)| x.variable_index() == Some(axis)).map(|(_, a)| a.value.clone());
    let pair = <(Operand, Operand)>::accept(given).map(|(x, y)| (x.value, y.value));
    match value(axes[0]).zip(value(axes[1])).or(pair) {
        Some((x, y)) if x.is_real(watch)? && y.is_real(watch)? => Ok(solve::plane_point(&[x, y], watch)?),
        _ => {
            bail!("{} is not a real point", given.brief(); hint: "Points lists pairs, or solutions from realSolutions")
        }
    }
}

/// A range along each axis, as the user gave them.
type Ranges = Vec<(Rational, Rational)>;

fn window(ranges: Ranges) -> Result<Window> {
    match <[_; 2]>::try_from(ranges) {
        Ok(ranges) if ranges.iter().all(|(low, high)| low < high) => Ok(ranges.map(Into::into)),
        _ => bail!("Window needs two ranges, each from low to high"; hint: "as in Window => {{{{-2,2}}, {{0,3}}}}"),
    }
}

fn plot(scene: &Scene, ranges: Option<Ranges>, points: Option<&[Value]>, watch: &Watch) -> Result<Picture> {
    let (ring, all) = unify(&scene.groups.concat())?;
    let is_real = matches!(ring.domain(), Domain::Integers | Domain::Rationals);
    ensure!(is_real, "a real curve needs coefficients in QQ, not in {}", Value::Ring(ring.ground().clone()).brief());
    ensure!(!all.iter().any(Polynomial::is_zero), "0 vanishes on the whole plane, so it has no curve");
    let (axes, names) = axes(&ring, &all)?;
    let plane = Plane::new(ring.kernel(), axes);
    let marks = match points {
        Some(points) => watched(points.iter().map(|given| point(given, axes, watch)))?,
        None => plane.solutions(&watched(scene.systems.iter().map(|system| ring.promote_all(system)))?, watch)?,
    };
    let window = ranges.map_or_else(|| Ok(plane.window(&all, &marks, watch)?), window)?;
    let mut curves = Vec::new();
    for group in &scene.groups {
        let lines = plane.trace(&ring.promote_all(group)?, &window, watch)?;
        let name = match &group[..] {
            [f] => format!("{} = 0", Value::from(f.clone()).styled(Style::Display)),
            family => format!("a family of {} curves", family.len()),
        };
        curves.push(Curve { name, lines, is_family: group.len() > 1 });
    }
    let noun = if points.is_some() { "point" } else { "real solution" };
    Plot { marks: Plane::place(&marks, &window)?, window, axes: names, curves, noun }.draw()
}

fn plot_graph(graph: &Graph, coloring: Option<&[Value]>, cover: Option<&[Value]>, watch: &Watch) -> Result<Picture> {
    let count = graph.vertices.len();
    ensure!(count <= MOST_VERTICES, "the graph has {count} vertices, and at most {MOST_VERTICES} can be drawn");
    let highlight = match (coloring, cover) {
        (None, None) => Highlight::Nothing,
        (Some(colors), None) => {
            let colors = Vec::from_iter(colors.iter().map(|color| u32::accept(color).unwrap_or(0) as usize));
            let is_fit = colors.len() == count && !colors.contains(&0);
            ensure!(is_fit, "a colouring lists a number from 1 upwards for each of the {count} vertices");
            Highlight::Coloring(colors)
        }
        (None, Some(members)) => {
            let places = members.iter().map(|member| graph.place(member)).collect::<Result<Vec<_>>>()?;
            Highlight::Cover((0..count).map(|vertex| places.contains(&vertex)).collect())
        }
        _ => bail!("give either Coloring or Cover, not both"),
    };
    draw_graph(&graph.kernel, &graph.vertices.iter().map(Value::text).collect::<Vec<_>>(), &highlight, watch)
}

builtin! {
    /// Draws the leading ideal and the standard monomials of an ideal in two variables.
    /// `File => "name.svg"` also writes the picture as SVG.
    ///
    /// > R = QQ[x,y]; staircase ideal(x*y^3 - x^2, x^3*y^2 - y)
    fn staircase(cx, I: &Ideal; File: Option<&str> = None) -> Picture {
        staircase(I, cx.watch()).and_then(|picture| saved(cx, picture, File))?
    }

    /// Draws real plane curves: a polynomial, an ideal, or a list of them, in which an inner list is a family in one
    /// colour. The real solutions of an ideal or a list are marked, or else the pairs or solutions in `Points`.
    /// `Window => {{left, right}, {bottom, top}}` sets the view, and `File => "name.svg"` also writes SVG.
    /// A graph is drawn with `Coloring => colours` or `Cover => vertices`. As a plain second argument, a list with an
    /// entry for every vertex is a colouring, and a shorter one a cover.
    ///
    /// > R = QQ[x,y]; plot {y^2 - x^3 - x^2, x^2 + y^2 - 1}
    fn plot(
        cx, G: &Graph; Coloring: Option<&[Value]> = None, Cover: Option<&[Value]> = None, File: Option<&str> = None
    ) -> Picture {
        plot_graph(G, Coloring, Cover, cx.watch()).and_then(|picture| saved(cx, picture, File))?
    }
    fn plot(cx, G: &Graph, list: &[Value]; File: Option<&str> = None) -> Picture {
        let (coloring, cover) = if list.len() == G.vertices.len() { (Some(list), None) } else { (None, Some(list)) };
        plot_graph(G, coloring, cover, cx.watch()).and_then(|picture| saved(cx, picture, File))?
    }
    fn plot(
        cx, curves: Scene; Window: Option<Ranges> = None, Points: Option<&[Value]> = None, File: Option<&str> = None
    ) -> Picture {
        plot(&curves, Window, Points, cx.watch()).and_then(|picture| saved(cx, picture, File))?
    }
}
