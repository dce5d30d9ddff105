//! Eight 64-bit lanes in the widest registers that the processor has. This is the kernel's only `unsafe` code.
//!
//! A [`Task`] is written once against [`Vector`], and [`dispatch`] runs the copy compiled for the chosen instructions.
//! Everything that a task calls on vectors must be `#[inline(always)]`, or it is compiled without the wide registers.

#[cfg(target_arch = "x86_64")]
use crate::instructions::Simd;
use crate::instructions::Supported;

pub(crate) const LANES: usize = 8;

/// One cache line.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C, align(64))]
pub(crate) struct Lanes(pub [i64; LANES]);

/// Arithmetic wraps. The low half of a lane is its low 32 bits, read as a signed number.
pub(crate) trait Vector: Copy {
    fn load(lanes: &Lanes) -> Self;
    fn store(self) -> Lanes;
    /// Sets the low half of each lane, and leaves anything in the high half.
    fn splat_low(value: i32) -> Self;
    fn widen(values: &[i32; LANES]) -> Self;
    fn add(self, other: Self) -> Self;
    fn sub(self, other: Self) -> Self;
    /// The full products of the low halves.
    fn mul(self, other: Self) -> Self;
    /// Moves each high half down, and leaves zero above it.
    fn high(self) -> Self;
    fn pick_by_sign(self, if_negative: Self, otherwise: Self) -> Self;
    fn is_zero(self) -> bool;
}

pub(crate) trait Task {
    type Output;
    fn run<V: Vector>(self) -> Self::Output;
}

pub(crate) fn dispatch<T: Task>(simd: Supported, task: T) -> T::Output {
    match simd.set() {
        // SAFETY: the processor has every `Supported` set.
        #[cfg(target_arch = "x86_64")]
        Simd::Avx2 => unsafe { x86::run_avx2(task) },
        // SAFETY: as above.
        #[cfg(target_arch = "x86_64")]
        Simd::Avx512 => unsafe { x86::run_avx512(task) },
        _ => task.run::<Lanes>(),
    }
}

impl Lanes {
    #[inline(always)]
    fn each(lane: impl Fn(usize) -> i64) -> Self {
        Self(std::array::from_fn(lane))
    }
}

impl Vector for Lanes {
    #[inline(always)]
    fn load(lanes: &Lanes) -> Self {
        *lanes
    }
    #[inline(always)]
    fn store(self) -> Lanes {
        self
    }
    #[inline(always)]
    fn splat_low(value: i32) -> Self {
        Self([value.into(); LANES])
    }
    #[inline(always)]
    fn widen(values: &[i32; LANES]) -> Self {
        Self::each(|i| values[i].into())
    }
    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self::each(|i| self.0[i].wrapping_add(other.0[i]))
    }
    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self::each(|i| self.0[i].wrapping_sub(other.0[i]))
    }
    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        Self::each(|i| i64::from(self.0[i] as i32) * i64::from(other.0[i] as i32))
    }
    #[inline(always)]
    fn high(self) -> Self {
        Self::each(|i| (self.0[i] as u64 >> 32) as i64)
    }
    #[inline(always)]
    fn pick_by_sign(self, if_negative: Self, otherwise: Self) -> Self {
        Self::each(|i| otherwise.0[i] ^ ((self.0[i] >> 63) & (if_negative.0[i] ^ otherwise.0[i])))
    }
    #[inline(always)]
    fn is_zero(self) -> bool {
        self.0.iter().fold(0, |any, lane| any | lane) == 0
    }
}

/// SAFETY: the vector types are private, so their methods run only under `run_avx2` and `run_avx512`, whose callers
/// have detected the instructions. Each transmutation is between plain integers of the same size.
#[cfg(target_arch = "x86_64")]
mod x86 {
    use std::arch::x86_64::*;
    use std::mem::transmute;

    use super::{LANES, Lanes, Task, Vector};

    #[target_feature(enable = "avx2")]
    pub fn run_avx2<T: Task>(task: T) -> T::Output {
        task.run::<Avx2>()
    }

    #[target_feature(enable = "avx512f")]
    pub fn run_avx512<T: Task>(task: T) -> T::Output {
        task.run::<Avx512>()
    }

    macro_rules! methods {
        ($(fn $name:ident($($parameters:tt)*) -> $output:ty $body:block)*) => {$(
            #[inline(always)]
            fn $name($($parameters)*) -> $output {
                unsafe { $body }
            }
        )*};
    }

    #[derive(Clone, Copy)]
    #[repr(C)]
    struct Avx2(__m256i, __m256i);

    impl Vector for Avx2 {
        methods! {
            fn load(lanes: &Lanes) -> Self { transmute::<Lanes, Self>(*lanes) }
            fn store(self) -> Lanes { transmute::<Self, Lanes>(self) }
            fn splat_low(value: i32) -> Self { Self(_mm256_set1_epi32(value), _mm256_set1_epi32(value)) }
            fn widen(values: &[i32; LANES]) -> Self {
                let [low, high] = transmute::<[i32; LANES], [__m128i; 2]>(*values);
                Self(_mm256_cvtepi32_epi64(low), _mm256_cvtepi32_epi64(high))
            }
            fn add(self, b: Self) -> Self { Self(_mm256_add_epi64(self.0, b.0), _mm256_add_epi64(self.1, b.1)) }
            fn sub(self, b: Self) -> Self { Self(_mm256_sub_epi64(self.0, b.0), _mm256_sub_epi64(self.1, b.1)) }
            fn mul(self, b: Self) -> Self { Self(_mm256_mul_epi32(self.0, b.0), _mm256_mul_epi32(self.1, b.1)) }
            fn high(self) -> Self { Self(_mm256_srli_epi64::<32>(self.0), _mm256_srli_epi64::<32>(self.1)) }
            fn pick_by_sign(self, a: Self, b: Self) -> Self {
                let [sign, a, b] = transmute::<[Self; 3], [[__m256d; 2]; 3]>([self, a, b]);
                transmute::<[__m256d; 2], Self>([_mm256_blendv_pd(b[0], a[0], sign[0]), _mm256_blendv_pd(b[1], a[1], sign[1])])
            }
            fn is_zero(self) -> bool {
                let any = _mm256_or_si256(self.0, self.1);
                _mm256_testz_si256(any, any) == 1
            }
        }
    }

    #[derive(Clone, Copy)]
    struct Avx512(__m512i);

    impl Vector for Avx512 {
        methods! {
            fn load(lanes: &Lanes) -> Self { Self(transmute::<Lanes, __m512i>(*lanes)) }
            fn store(self) -> Lanes { transmute::<__m512i, Lanes>(self.0) }
            fn splat_low(value: i32) -> Self { Self(_mm512_set1_epi32(value)) }
            fn widen(values: &[i32; LANES]) -> Self {
                Self(_mm512_cvtepi32_epi64(transmute::<[i32; LANES], __m256i>(*values)))
            }
            fn add(self, b: Self) -> Self { Self(_mm512_add_epi64(self.0, b.0)) }
            fn sub(self, b: Self) -> Self { Self(_mm512_sub_epi64(self.0, b.0)) }
            fn mul(self, b: Self) -> Self { Self(_mm512_mul_epi32(self.0, b.0)) }
            fn high(self) -> Self { Self(_mm512_srli_epi64::<32>(self.0)) }
            fn pick_by_sign(self, if_negative: Self, otherwise: Self) -> Self {
                let negative = _mm512_cmplt_epi64_mask(self.0, _mm512_setzero_si512());
                Self(_mm512_mask_blend_epi64(negative, otherwise.0, if_negative.0))
            }
            fn is_zero(self) -> bool { _mm512_test_epi64_mask(self.0, self.0) == 0 }
        }
    }
}
