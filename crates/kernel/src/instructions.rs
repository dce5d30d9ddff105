//! The choice among the processor's sets of vector instructions. `field/simd.rs` holds the code for each.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use crate::{Error, Result};

/// A set of vector instructions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Simd {
    Portable,
    Avx2,
    Avx512,
}

const NARROWEST_FIRST: [Simd; 3] = [Simd::Portable, Simd::Avx2, Simd::Avx512];

/// For the watches that chose nothing.
static DEFAULT: Choice = Choice::none();

impl Simd {
    /// The sets that this processor has, narrowest first.
    pub fn supported() -> impl Iterator<Item = Self> {
        NARROWEST_FIRST.into_iter().filter(|simd| match simd {
            Self::Portable => true,
            #[cfg(target_arch = "x86_64")]
            Self::Avx2 => is_x86_feature_detected!("avx2"),
            #[cfg(target_arch = "x86_64")]
            Self::Avx512 => is_x86_feature_detected!("avx512f"),
            #[cfg(not(target_arch = "x86_64"))]
            _ => false,
        })
    }

    /// Makes later work use this set rather than the widest, unless its watch [chose one](crate::Watch::set_simd).
    pub fn force(self) -> Result<()> {
        DEFAULT.set(self)
    }
}

/// A set that this processor has. Only a [`Choice`] makes one.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Supported(Simd);

impl Supported {
    pub fn set(self) -> Simd {
        self.0
    }
}

/// The place of a supported set in [`NARROWEST_FIRST`], or none.
#[derive(Debug)]
pub(crate) struct Choice(AtomicUsize);

impl Choice {
    pub const fn none() -> Self {
        Self(AtomicUsize::new(usize::MAX))
    }

    pub fn set(&self, simd: Simd) -> Result<()> {
        if !Simd::supported().any(|supported| supported == simd) {
            return Err(Error::invalid(format!("this processor has no {}", format!("{simd:?}").to_uppercase())));
        }
        self.0.store(simd as usize, Relaxed);
        Ok(())
    }

    /// The set chosen here, or else the default, or else the widest.
    pub fn get(&self) -> Supported {
        let chosen = [self, &DEFAULT].into_iter().find_map(|choice| NARROWEST_FIRST.get(choice.0.load(Relaxed)));
        Supported(chosen.copied().or_else(|| Simd::supported().last()).unwrap_or(Simd::Portable))
    }
}
