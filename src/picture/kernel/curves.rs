//! The sRGB curve in SIMD, to the precision of f32.

use super::Floats;
use fearless_simd::prelude::*;
use std::f32::consts::{FRAC_1_SQRT_2, LN_2};

const MANTISSA_BITS: u32 = 23;

/// `base` to the power `exponent`, for a base from about 1e-3 to 1.
#[inline(always)]
fn power<S: Simd>(base: Floats<S>, exponent: f32) -> Floats<S> {
    // base = m · 2^e with m from √½ to √2. The bias of 127 keeps e from going negative.
    let shifted = base.to_bits() + (1.0_f32.to_bits() - FRAC_1_SQRT_2.to_bits());
    let biased: S::i32s = (shifted >> MANTISSA_BITS).bitcast();
    let m = Floats::<S>::from_bits((shifted & ((1 << MANTISSA_BITS) - 1)) + FRAC_1_SQRT_2.to_bits());
    // ln m = 2 atanh t, whose series is short for such a small t.
    let t = (m - 1.0) / (m + 1.0);
    let square = t * t;
    let series = square.mul_add(1.0 / 7.0, 1.0 / 5.0).mul_add(square, 1.0 / 3.0).mul_add(square, 1.0);
    let log2 = (t * series).mul_add(2.0 / LN_2, biased.to_float::<Floats<S>>() - 127.0) * exponent;

    // 2^whole from its bits, times e^x by Taylor's series.
    let biased: S::i32s = (log2 + 127.5).to_int();
    let x = (log2 - (biased.to_float::<Floats<S>>() - 127.0)) * LN_2;
    let mut sum = x.mul_add(1.0 / 720.0, 1.0 / 120.0);
    for coefficient in [1.0 / 24.0, 1.0 / 6.0, 0.5, 1.0, 1.0] {
        sum = sum.mul_add(x, coefficient);
    }
    sum * (biased << MANTISSA_BITS).bitcast::<Floats<S>>()
}

#[inline(always)]
pub fn decode<S: Simd>(v: Floats<S>) -> Floats<S> {
    v.simd_le(0.04045).select(v * (1.0 / 12.92), power::<S>((v + 0.055) * (1.0 / 1.055), 2.4))
}

#[inline(always)]
pub fn encode<S: Simd>(v: Floats<S>) -> Floats<S> {
    v.simd_le(0.003_130_8).select(v * 12.92, power::<S>(v.max(1e-3), 1.0 / 2.4).mul_add(1.055, -0.055))
}
