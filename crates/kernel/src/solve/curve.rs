//! The real points of a plane curve as polygonal lines, by a cylindrical sweep.
//!
//! Between neighbouring roots of the discriminant the curve is a stack of graphs that never meet, so the k-th root
//! on one vertical line joins the k-th on the next. No sign change is needed, and nothing thin can be missed: cusps,
//! nodes, repeated factors and isolated points all survive.

use super::algebraic::Algebraic;
use super::ball::{Axis, GUARD_BITS};
use super::roots::Roots;
use super::solutions::{Wanted, solve};
use crate::compact::Reorder;
use crate::factor::dense::{Univariate, trimmed};
use crate::factor::{factor, squarefree_part};
use crate::ideal::Ideal;
use crate::number::{Integer, Rational, clear_denominators};
use crate::poly::{Polynomial, Ring};
use crate::{Result, Watch};

/// The sweep comes within 2^−APPROACH of each critical line.
const APPROACH: usize = 120;
/// As fractions of the window: the longest segment, and how far the curve may stray from it.
const LONGEST: f64 = 1.0 / 24.0;
const STRAY: f64 = 1.0 / 3000.0;
/// The accuracy of a height, which is finer than any screen.
const HEIGHT_BITS: usize = 24;
/// A branch is followed this far outside the window, so that it is drawn right up to the edge.
const MARGIN: f64 = 0.1;

/// The ranges of the two variables.
pub type Window = [[Rational; 2]; 2];

/// A point in units of the window, from its lower left corner.
type Point = [f64; 2];

/// For a nonzero polynomial over QQ in two variables. Lines may leave the window; a line of one point is isolated.
pub fn trace_curve(ring: &Ring, f: &Polynomial, window: &Window, watch: &Watch) -> Result<Vec<Vec<Point>>> {
    let stretch = |(variable, [low, high]): (usize, &[Rational; 2])| {
        ring.add(&ring.scale(&ring.variable(variable), &(high - low).into()), &ring.constant(low.clone().into()))
    };
    let images: Vec<Polynomial> = window.iter().enumerate().map(stretch).collect();
    let mut lines = Vec::new();
    for (component, _) in factor(ring, f, watch)?.factors {
        let curve = ring.primitive(&ring.substitute(&component, &images, watch)?)?;
        lines.extend(Sweep { ring, curve: &curve, watch }.lines()?);
    }
    Ok(lines)
}

/// Where the curve is singular, turns back or meets an axis: what a picture of it should show.
pub fn landmarks(ring: &Ring, f: &Polynomial, watch: &Watch) -> Result<Vec<[Rational; 2]>> {
    let mut points = Vec::new();
    for (component, _) in factor(ring, f, watch)?.factors {
        let cuts = (0..2).flat_map(|variable| [ring.derivative(&component, variable), ring.variable(variable)]);
        for cut in cuts.filter(|cut| !cut.is_zero() && *cut != component) {
            points.extend(real_points(&Ideal::new(ring, vec![component.clone(), cut]), watch)?);
        }
    }
    Ok(points)
}

/// The real solutions of a system in two variables that has finitely many, as by [`plane_point`].
pub fn real_points(ideal: &Ideal, watch: &Watch) -> Result<Vec<[Rational; 2]>> {
    solve(ideal, Wanted::Real, false, watch)?.iter().map(|solution| plane_point(&solution.coordinates, watch)).collect()
}

/// Two real numbers, nearly enough for any picture.
pub fn plane_point(coordinates: &[Algebraic], watch: &Watch) -> Result<[Rational; 2]> {
    let near = |number: &Algebraic| match number.as_rational() {
        Some(rational) => Ok(rational.clone()),
        None => number.enclosure(APPROACH as i64, watch).map(|ball| ball.range(Axis::Real)[0].clone()),
    };
    Ok([near(&coordinates[0])?, near(&coordinates[1])?])
}

/// An irreducible curve, seen in the unit square.
struct Sweep<'a> {
    ring: &'a Ring,
    curve: &'a Polynomial,
    watch: &'a Watch,
}

/// A vertical line, and the heights at which the curve meets it.
#[derive(Clone)]
struct Column {
    x: Rational,
    heights: Vec<f64>,
}

impl Sweep<'_> {
    fn lines(&self) -> Result<Vec<Vec<Point>>> {
        let Self { ring, curve, watch } = *self;
        if curve.degree_in(1) == 0 {
            return Ok(self.visible_roots(curve)?.iter().map(|x| vec![[x.to_f64(), 0.0], [x.to_f64(), 1.0]]).collect());
        }
        let slopes = [0, 1].map(|variable| ring.derivative(curve, variable));
        // With walls at the level tangents too, each branch only rises or only falls, and hides no narrow spike.
        let (level, critical) = (self.where_zero(&slopes[0])?, self.where_zero(&slopes[1])?);
        let mut walls = [&[Rational::ZERO, Rational::ONE], &level[..], &critical].concat();
        walls.order_by(Ord::cmp);
        let margin = Rational::new(Integer::ONE, &Integer::ONE << APPROACH)?;
        let mut lines = Vec::new();
        for wall in walls.windows(2).filter(|wall| &wall[0] + &margin < &wall[1] - &margin) {
            let columns = self.strip(&wall[0] + &margin, &wall[1] - &margin)?;
            let branch = |k: usize| columns.iter().map(|column| [column.x.to_f64(), column.heights[k]]).collect();
            lines.extend((0..columns[0].heights.len()).map(branch));
        }
        if !critical.is_empty() {
            let singular = Ideal::new(ring, [&slopes[..], std::slice::from_ref(curve)].concat());
            for [x, y] in real_points(&singular, watch)?.iter().map(|point| point.each_ref().map(Rational::to_f64)) {
                let is_near = |point: &Point| (point[0] - x).hypot(point[1] - y) < STRAY;
                if !lines.iter().any(|line: &Vec<Point>| line.iter().any(is_near)) {
                    lines.push(vec![[x, y]]);
                }
            }
        }
        Ok(lines)
    }

    /// The visible values of x at which the curve meets another, at infinity too.
    fn where_zero(&self, other: &Polynomial) -> Result<Vec<Rational>> {
        match other.degree_in(1) {
            0 if other.is_zero() => Ok(Vec::new()),
            0 => self.visible_roots(other),
            _ => self.visible_roots(&self.ring.resultant(self.curve, other, 1, self.watch)?),
        }
    }

    /// The roots between 0 and 1 of a polynomial in the first variable, in order.
    fn visible_roots(&self, f: &Polynomial) -> Result<Vec<Rational>> {
        let dense =
            Univariate::new(self.ring.domain(), self.watch).read(&squarefree_part(self.ring, f, self.watch)?, 0)?;
        let mut roots = real_roots(
            &dense.iter().filter_map(|c| c.to_rational()).collect::<Vec<_>>(),
            APPROACH + GUARD_BITS as usize,
            self.watch,
        )?;
        roots.retain(|root| (Rational::ZERO..=Rational::ONE).contains(root));
        Ok(roots)
    }

    /// Halves the steps until every branch is nearly straight across each.
    fn strip(&self, left: Rational, right: Rational) -> Result<Vec<Column>> {
        let half = Rational::from(2).inverse()?;
        let (mut done, mut ahead) = (vec![self.column(left)?], vec![self.column(right)?]);
        while let (Some(start), Some(end)) = (done.last(), ahead.last()) {
            let middle = self.column((&start.x + &end.x) * &half)?;
            let width = (&end.x - &start.x).to_f64();
            let is_straight = |k: usize| {
                let [a, m, b] = [start, &middle, end].map(|column| column.heights[k]);
                let length = width.hypot(b - a);
                length < LONGEST && (m - (a + b) / 2.0).abs() * width <= STRAY * length && (m - a).abs() < LONGEST
            };
            if (0..start.heights.len()).all(is_straight) || width.log2() < -(APPROACH as f64) {
                done.push(middle);
                done.extend(ahead.pop());
            } else {
                ahead.push(middle);
            }
        }
        Ok(done)
    }

    fn column(&self, x: Rational) -> Result<Column> {
        let mut coefficients = vec![Rational::ZERO; self.curve.degree_in(1) as usize + 1];
        for (monomial, coefficient) in self.curve.terms() {
            coefficients[monomial[1] as usize] +=
                x.pow(monomial[0].into())? * coefficient.to_rational().unwrap_or(Rational::ZERO);
        }
        let heights = real_roots(&coefficients, HEIGHT_BITS, self.watch)?
            .iter()
            .map(|y| y.to_f64().clamp(-MARGIN, 1.0 + MARGIN))
            .collect();
        Ok(Column { x, heights })
    }
}

/// The real roots of a square-free polynomial, in order, to within 2^−accuracy.
fn real_roots(f: &[Rational], accuracy: usize, watch: &Watch) -> Result<Vec<Rational>> {
    watch.check()?;
    let (mut f, mut found) = (trimmed(clear_denominators(f).0), Vec::new());
    if f[0].is_zero() {
        f.remove(0);
        found.push(Rational::ZERO);
    }
    match f.len() {
        1 => {}
        2 => found.push(Rational::new(-&f[0], f[1].clone())?),
        _ => {
            let roots = Roots::new(f, watch)?;
            for root in (0..roots.count()).filter(|&root| roots.is_real(root)) {
                let [low, _] = roots.enclosure(root, accuracy as i64, watch)?.range(Axis::Real);
                found.push(low);
            }
        }
    }
    found.order_by(Ord::cmp);
    Ok(found)
}
