//! `staircase` and `plot`.

use std::io::Write;
use std::path::Path;

use gbs_kernel::solve::Window;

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
        if !path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("svg")) {
            bail!("pictures are written as SVG"; hint: "give a name that ends in .svg");
        }
        let svg = Markup::picture(picture.clone()).svg().unwrap_or_default();
        cx.create_file(path, false)?.write_all(svg.as_bytes()).map_err(|error| file_error("write", path, &error))?;
    }
    Ok(picture)
}

/// The two variables that occur, made up to two with the ring's last ones.
fn plane(ring: &Ring, polynomials: &[Polynomial]) -> Result<[usize; 2]> {
    let (mut used, unused): (Vec<usize>, Vec<usize>) =
        (0..ring.kernel().variables()).partition(|&variable| polynomials.iter().any(|f| f.degree_in(variable) > 0));
    used.extend(unused.iter().rev().take(2_usize.saturating_sub(used.len())));
    used.sort_unstable();
    match used[..] {
        [x, y] => Ok([x, y]),
        [] | [_] => {
            Err(error!("a picture needs a ring with two variables"; hint: "for the graph of f, plot y - f in QQ[x,y]"))
        }
        _ => {
            let names: Vec<String> =
                used.iter().map(|&variable| Value::from(ring.variable(variable)).brief()).collect();
            Err(error!("a picture has two variables, but here are {}", names.join(", ");
                hint: "use `sub` to give the others values, or `eliminate` to project"))
        }
    }
}

fn axis_names(ring: &Ring, axes: [usize; 2]) -> [String; 2] {
    axes.map(|variable| Value::from(ring.variable(variable)).brief())
}

fn staircase(ideal: &Ideal, watch: &Watch) -> Result<Picture> {
    let (ring, kernel) = (ideal.ring(), ideal.kernel());
    let axes = plane(ring, kernel.generators())?;
    let leads = kernel.staircase(watch)?;
    if leads.corners().len() > MOST_CORNERS {
        bail!("the staircase has {} corners, and at most {MOST_CORNERS} can be drawn", leads.corners().len());
    }
    let corner = |monomial: &[u32]| {
        let lead = Element { ring: ring.clone(), polynomial: ring.kernel().term(monomial, Scalar::ONE) };
        (axes.map(|variable| monomial[variable]), Value::from(lead).text())
    };
    draw_staircase(leads.corners().iter().map(|monomial| corner(monomial)).collect(), &axis_names(ring, axes), watch)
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

/// QQ[x, y] for two variables of the user's ring.
struct Plane {
    ring: Ring,
    axes: [usize; 2],
    kernel: poly::Ring,
}

impl Plane {
    fn holding(elements: &[Element]) -> Result<Plane> {
        let (ring, polynomials) = unify(elements)?;
        if !matches!(ring.domain(), Domain::Integers | Domain::Rationals) {
            bail!("a real curve needs coefficients in QQ, not in {}", Value::Ring(ring.ground().clone()).brief());
        }
        ensure!(!polynomials.iter().any(Polynomial::is_zero), "0 vanishes on the whole plane, so it has no curve");
        Ok(Plane {
            axes: plane(&ring, &polynomials)?,
            ring,
            kernel: poly::Ring::new(Domain::Rationals, MonomialOrder::grevlex(2)),
        })
    }

    fn read(&self, elements: &[Element]) -> Result<Vec<Polynomial>> {
        let places: Vec<_> =
            (0..self.ring.kernel().variables()).map(|v| self.axes.iter().position(|&axis| axis == v)).collect();
        Ok(self.ring.promote_all(elements)?.iter().map(|f| self.kernel.rename(f, &places)).collect())
    }

    /// A pair of numbers, or a solution.
    fn point(&self, given: &Value, watch: &Watch) -> Result<[Rational; 2]> {
        let rules = Vec::<(&Element, Operand)>::accept(given).unwrap_or_default();
        let value =
            |axis: usize| rules.iter().find(|(x, _)| x.variable_index() == Some(axis)).map(|(_, a)| a.value.clone());
        let pair = <(Operand, Operand)>::accept(given).map(|(x, y)| (x.value, y.value));
        match value(self.axes[0]).zip(value(self.axes[1])).or(pair) {
            Some((x, y)) if x.is_real(watch)? && y.is_real(watch)? => Ok(solve::plane_point(&[x, y], watch)?),
            _ => Err(error!("{} is not a real point", given.brief();
                hint: "Points lists pairs, or solutions from realSolutions")),
        }
    }

    /// The real solutions, unless they are infinite in number.
    fn solutions(&self, system: &[Element], watch: &Watch) -> Result<Vec<[Rational; 2]>> {
        let system = ideal::Ideal::new(&self.kernel, self.read(system)?);
        Ok(if system.dimension(watch)? == Some(0) { solve::real_points(&system, watch)? } else { Vec::new() })
    }
}

fn plot(
    scene: &Scene,
    window: Option<Vec<(Rational, Rational)>>,
    points: Option<&[Value]>,
    watch: &Watch,
) -> Result<Picture> {
    let plane = Plane::holding(&scene.groups.concat())?;
    let marks: Vec<[Rational; 2]> = match points {
        Some(points) => points.iter().map(|point| plane.point(point, watch)).collect::<Result<_>>()?,
        None => scene.systems.iter().map(|system| plane.solutions(system, watch)).collect::<Result<Vec<_>>>()?.concat(),
    };
    let window: Window = match window.as_deref() {
        Some([(left, right), (bottom, top)]) if left < right && bottom < top => {
            [[left.clone(), right.clone()], [bottom.clone(), top.clone()]]
        }
        Some(_) => {
            bail!("Window needs two ranges, each from low to high"; hint: "as in Window => {{{{-2,2}}, {{0,3}}}}");
        }
        None => solve::window_around(&plane.kernel, &plane.read(&scene.groups.concat())?, &marks, watch)?,
    };
    let mut curves = Vec::new();
    for group in &scene.groups {
        let mut lines = Vec::new();
        for f in plane.read(group)? {
            lines.extend(solve::trace_curve(&plane.kernel, &f, &window, watch)?);
        }
        let name = match &group[..] {
            [f] => format!("{} = 0", Value::from(f.clone()).styled(Style::Display)),
            family => format!("a family of {} curves", family.len()),
        };
        curves.push(Curve { name, lines, is_family: group.len() > 1 });
    }
    let marks_name = match (marks.len(), if points.is_some() { "point" } else { "real solution" }) {
        (0, _) => String::new(),
        (1, noun) => format!("1 {noun}"),
        (count, noun) => format!("{count} {noun}s"),
    };
    let placed = |[x, y]: &[Rational; 2]| Ok([solve::place_in(&window[0], x)?, solve::place_in(&window[1], y)?]);
    let marks = marks.iter().map(placed).collect::<Result<_>>()?;
    Plot { window, axes: axis_names(&plane.ring, plane.axes), curves, marks, marks_name }.draw()
}

fn plot_graph(graph: &Graph, coloring: Option<&[Value]>, cover: Option<&[Value]>, watch: &Watch) -> Result<Picture> {
    let count = graph.vertices.len();
    ensure!(count <= MOST_VERTICES, "the graph has {count} vertices, and at most {MOST_VERTICES} can be drawn");
    let highlight = match (coloring, cover) {
        (None, None) => Highlight::Nothing,
        (Some(colors), None) => match colors.iter().map(u32::accept).collect::<Option<Vec<_>>>() {
            Some(colors) if colors.len() == count && !colors.contains(&0) => {
                Highlight::Coloring(colors.iter().map(|&c| c as usize).collect())
            }
            _ => bail!("a colouring lists a number from 1 upwards for each of the {count} vertices"),
        },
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
        cx, curves: Scene;
        Window: Option<Vec<(Rational, Rational)>> = None, Points: Option<&[Value]> = None, File: Option<&str> = None
    ) -> Picture {
        plot(&curves, Window, Points, cx.watch()).and_then(|picture| saved(cx, picture, File))?
    }
}
