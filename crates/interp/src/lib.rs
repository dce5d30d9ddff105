//! The interpreter of gbs.
