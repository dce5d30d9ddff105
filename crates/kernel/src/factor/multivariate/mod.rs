//! Gcds and factors in several variables. Both start from an image in one variable and bring the others in one at
//! a time, by Zippel's sparse interpolation of images in two.

mod bivariate;
mod gcd;
mod gcd_images;
mod leading;
mod outline;
mod remainders;
mod split;
mod squarefree;
mod workspace;
mod zippel;

pub(super) use workspace::Workspace;
