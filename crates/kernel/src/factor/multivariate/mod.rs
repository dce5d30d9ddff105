//! Gcds and factors in several variables. Both start from an image in one variable and bring the others in one at
//! a time, by Zippel's sparse interpolation of images in two.

mod bivariate;
mod gcd;
mod gcd_images;
mod leading;
mod lifting;
mod remainders;
mod shape;
mod split;
mod squarefree;
mod zippel;

use crate::Watch;
use crate::poly::Ring;

/// A ring over ZZ or over a field other than a fraction field. Results are found only up to a constant.
#[derive(Clone, Copy)]
pub(super) struct Workspace<'a> {
    pub ring: &'a Ring,
    pub watch: &'a Watch,
}
