//! Real curves and their common points, for polynomials in two of a ring's variables.

use super::curve::{Window, real_points, trace_curve};
use super::window::{place_in, window_around};
use crate::field::Domain;
use crate::ideal::Ideal;
use crate::number::Rational;
use crate::poly::{MonomialOrder, Polynomial, Ring};
use crate::{Result, Watch};

/// QQ[x, y], for two variables of a ring over ZZ or QQ. Its methods take polynomials of that ring in those two alone.
pub struct Plane {
    ring: Ring,
    /// Which axis each variable of the other ring is.
    places: Vec<Option<usize>>,
}

impl Plane {
    /// The variables that occur, ascending, and made up to two with the ring's last ones as far as it has such.
    pub fn axes(ring: &Ring, polynomials: &[Polynomial]) -> Vec<usize> {
        let mut axes = ring.joint_support(polynomials);
        let unused = Vec::from_iter((0..ring.variables()).rev().filter(|variable| !axes.contains(variable)));
        axes.extend(unused.into_iter().take(2_usize.saturating_sub(axes.len())));
        axes.sort_unstable();
        axes
    }

    /// The plane of two variables of `ring`.
    pub fn new(ring: &Ring, axes: [usize; 2]) -> Self {
        let places = (0..ring.variables()).map(|variable| axes.iter().position(|&axis| axis == variable)).collect();
        Self { ring: Ring::new(Domain::Rationals, MonomialOrder::grevlex(2)), places }
    }

    fn read(&self, polynomials: &[Polynomial]) -> Vec<Polynomial> {
        polynomials.iter().map(|f| self.ring.rename(f, &self.places)).collect()
    }

    /// The real solutions of each of the systems that has finitely many complex ones.
    pub fn solutions(&self, systems: &[Vec<Polynomial>], watch: &Watch) -> Result<Vec<[Rational; 2]>> {
        let mut points = Vec::new();
        for system in systems.iter().map(|system| Ideal::new(&self.ring, self.read(system))) {
            if system.dimension(watch)? == Some(0) {
                points.extend(real_points(&system, watch)?);
            }
        }
        Ok(points)
    }

    /// A round window that shows these curves and points well.
    pub fn window(&self, curves: &[Polynomial], points: &[[Rational; 2]], watch: &Watch) -> Result<Window> {
        window_around(&self.ring, &self.read(curves), points, watch)
    }

    /// The lines of all these curves, with the window as the unit square.
    pub fn trace(&self, curves: &[Polynomial], window: &Window, watch: &Watch) -> Result<Vec<Vec<[f64; 2]>>> {
        let mut lines = Vec::new();
        for f in self.read(curves) {
            lines.extend(trace_curve(&self.ring, &f, window, watch)?);
        }
        Ok(lines)
    }

    /// Where the points are, with the window as the unit square.
    pub fn place(points: &[[Rational; 2]], window: &Window) -> Result<Vec<[f64; 2]>> {
        points.iter().map(|[x, y]| Ok([place_in(&window[0], x)?, place_in(&window[1], y)?])).collect()
    }
}
