//! The mathematics of gbs.
