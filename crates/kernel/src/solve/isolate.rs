//! Certified isolation of all complex roots, by Aberth's iteration on a secular equation (Bini and Robol).
//!
//! For nodes bᵢ let wᵢ = f(bᵢ) / (lead·∏(bᵢ − bⱼ)). The roots of f are those of 1 + Σ wᵢ/(x − bᵢ), which machine floats
//! evaluate well once the nodes are near them; so long numbers are needed only to move the nodes and find f there.
//! By Gerschgorin's theorem, if the discs of radius n·|wᵢ| about the nodes are disjoint, each holds exactly one root.

use std::f64::consts::TAU;

use super::ball::{Ball, shifted};
use super::float::Float;
use crate::number::{Integer, Random};
use crate::{Result, Watch};

/// Floats that agree to more than this are subtracted exactly, so that each difference has 40 good bits.
const CANCELLATION: f64 = 1.0 / 4096.0;
/// Below this fraction of its terms, the secular function is rounding noise.
const NOISE: f64 = 1e-13;
/// The good bits that a value needs: most of a float's, and more than a difference has.
const VALUE_BITS: u64 = 44;
/// The least working precision, which is twice that and a little more.
const LEAST_SPAN: i64 = 96;
/// Aberth's iteration is cut short after so many sweeps, since moving the nodes then helps more.
const SWEEPS: usize = 30;
/// The bits by which a disc must be smaller than isolation alone needs, so that Newton's method converges at once.
const NEWTON_MARGIN: f64 = 8.0;
/// A disc is never smaller than its territory by more bits than this, lest its centre be needlessly long.
const MOST_MARGIN: i64 = 64;
/// Sides of the Newton polygon whose slopes differ by less share a circle, so that no two circles nearly coincide.
const SAME_SLOPE: f64 = 0.01;
/// The circles start off the real axis, and each is turned by about the golden angle, so that no points line up.
const FIRST_TURN: f64 = 0.7;
const GOLDEN_ANGLE: f64 = 2.4;
/// A value with fewer good bits does not tell how many were lost.
const TELLING_BITS: u64 = 3;
/// The next node will be nearer the root and will cancel more, so the precision aims at this many good bits.
const AIMED_BITS: i64 = 2 * VALUE_BITS as i64 + 16;
/// Good bits beyond this are not counted, so that the precision falls only slowly.
const COUNTED_BITS: i64 = 128;

/// A disc that holds a root, inside a far larger one that holds no other. A real root has a real centre.
pub(super) struct Isolated {
    pub enclosure: Ball,
    pub territory: Ball,
}

struct Node {
    point: Ball,
    rounded: Float,
    /// f(point) / lead, once known.
    value: Option<Float>,
    /// The working precision that the last value needed.
    span: i64,
    weight: Float,
    nearest: Float,
}

/// For a square-free polynomial of degree at least 2 that does not vanish at 0.
pub(super) fn isolate(f: &[Integer], watch: &Watch) -> Result<Vec<Isolated>> {
    let degree = f.len() - 1;
    let node = |start: Float| {
        let point = start.to_ball();
        Node {
            rounded: Float::center_of(&point),
            point,
            value: None,
            span: LEAST_SPAN,
            weight: Float::ZERO,
            nearest: Float::ZERO,
        }
    };
    let mut nodes: Vec<Node> = starting_points(f).into_iter().map(node).collect();
    let mut random = Random::new(0);
    // Twice Gerschgorin's radius covers the errors of the floats.
    let log_radius = |node: &Node| node.weight.log2() + (2.0 * degree as f64).log2();
    let is_isolated =
        |node: &Node| log_radius(node) + (degree as f64 + 1.0).log2() + NEWTON_MARGIN < node.nearest.log2();
    loop {
        for index in 0..degree {
            weigh(&mut nodes, index, f, watch)?;
        }
        let moving: Vec<usize> = (0..degree).filter(|&index| !is_isolated(&nodes[index])).collect();
        if moving.is_empty() {
            return Ok(nodes.iter().map(|node| certify(node, log_radius(node))).collect());
        }
        watch.report(format!("{} of {degree} roots isolated", degree - moving.len()));
        let offsets = aberth(&nodes, moving.clone(), watch)?;
        for index in moving {
            // A slight shake keeps the nodes distinct, and off any line of symmetry that the roots are not on.
            let (node, offset) = (&mut nodes[index], offsets[index]);
            let scale = if offset.is_zero() { node.rounded.log2() } else { offset.log2() };
            let back = Float::polar(scale - VALUE_BITS as f64, random.below(1 << 20) as f64) - offset;
            let back = back.to_ball();
            node.point = node.point.sub(&back).at(back.precision).center();
            (node.rounded, node.value) = (Float::center_of(&node.point), None);
        }
    }
}

/// Circles whose radii are read from the Newton polygon.
fn starting_points(f: &[Integer]) -> Vec<Float> {
    let slope = |a: (usize, f64), b: (usize, f64)| (b.1 - a.1) / (b.0 - a.0) as f64;
    let mut hull: Vec<(usize, f64)> = Vec::new();
    for corner in f.iter().enumerate().filter(|(_, a)| !a.is_zero()).map(|(k, a)| (k, a.log2())) {
        while matches!(hull[..], [.., a, b] if slope(a, b) <= slope(b, corner) + SAME_SLOPE) {
            hull.pop();
        }
        hull.push(corner);
    }
    let circle = |side: &[(usize, f64)]| {
        let (count, log_radius) = (side[1].0 - side[0].0, -slope(side[0], side[1]));
        let turn = FIRST_TURN + GOLDEN_ANGLE * side[0].0 as f64;
        (0..count).map(move |k| Float::polar(log_radius, turn + TAU * k as f64 / count as f64))
    };
    hull.windows(2).flat_map(circle).collect()
}

#[inline(always)]
fn difference(a: &Node, b: &Node) -> Float {
    let rough = a.rounded - b.rounded;
    if rough.is_below(CANCELLATION, a.rounded) { Float::center_of(&a.point.sub(&b.point)) } else { rough }
}

fn weigh(nodes: &mut [Node], index: usize, f: &[Integer], watch: &Watch) -> Result<()> {
    watch.check()?;
    let (mut product, mut nearest) = (Float::ONE, None);
    for (_, other) in nodes.iter().enumerate().filter(|(j, _)| *j != index) {
        let gap = difference(&nodes[index], other);
        product = product * gap;
        if nearest.is_none_or(|nearest| gap.is_below(1.0, nearest)) {
            nearest = Some(gap);
        }
    }
    let node = &mut nodes[index];
    let value = loop {
        if let Some(value) = node.value {
            break value;
        }
        watch.check()?;
        let value = node.point.evaluate(f, node.span);
        let good_bits = value.reach().bits() - value.radius.bits();
        if value.radius.is_zero() || good_bits >= VALUE_BITS {
            let lead = Float::center_of(&Ball::integer(f[f.len() - 1].clone()));
            node.value = Some(Float::center_of(&value) * lead.inverse());
        }
        let change =
            if good_bits < TELLING_BITS { node.span / 2 } else { AIMED_BITS - (good_bits as i64).min(COUNTED_BITS) };
        node.span = (node.span + change).max(LEAST_SPAN);
    };
    (node.weight, node.nearest) = (value * product.inverse(), nearest.unwrap_or(Float::ZERO));
    Ok(())
}

/// How far each root seems to lie from its node.
fn aberth(nodes: &[Node], mut moving: Vec<usize>, watch: &Watch) -> Result<Vec<Float>> {
    let mut offsets = vec![Float::ZERO; nodes.len()];
    for _ in 0..SWEEPS {
        for index in std::mem::take(&mut moving) {
            watch.check()?;
            if let Some(correction) = correction(nodes, &offsets, index) {
                offsets[index] = offsets[index] - correction;
                moving.push(index);
            }
        }
    }
    Ok(offsets)
}

/// `None` once floats can do no better.
fn correction(nodes: &[Node], offsets: &[Float], index: usize) -> Option<Float> {
    let (node, offset) = (&nodes[index], offsets[index]);
    let (mut sum, mut sizes, mut slope, mut repulsion) = (Float::ONE, Float::ONE, Float::ZERO, Float::ZERO);
    for (j, other) in nodes.iter().enumerate().filter(|(j, _)| *j != index) {
        let gap = difference(node, other) + offset;
        let inverse = gap.inverse();
        let term = other.weight * inverse;
        (sum, sizes, slope) = (sum + term, sizes + term.size(), slope + term * inverse);
        if !offsets[j].is_zero() {
            repulsion = repulsion + (inverse - (gap - offsets[j]).inverse());
        }
    }
    let value = offset * sum + node.weight;
    let is_noise = value.is_below(NOISE, offset.size() * sizes + node.weight.size());
    let correction = value * (sum - offset * slope + value * repulsion).inverse();
    (!is_noise && !correction.is_below(NOISE, offset)).then_some(correction)
}

/// A disc that meets the real axis has its mirror image in its own territory, so its root is real.
fn certify(node: &Node, log_radius: f64) -> Isolated {
    let log_territory = node.nearest.log2().floor() as i64 - 2;
    let log_radius = (log_radius.ceil() as i64).max(log_territory - MOST_MARGIN);
    let point = node.point.at(node.point.precision.max(-log_radius));
    let disc =
        |center: &Ball, log: i64| Ball { radius: shifted(&Integer::ONE, log + center.precision), ..center.clone() };
    let mut enclosure = disc(&point, log_radius);
    if enclosure.im.abs() <= enclosure.radius {
        enclosure.im = Integer::ZERO;
    }
    Isolated { territory: disc(&enclosure, log_territory), enclosure }
}
