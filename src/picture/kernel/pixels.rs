//! Carries each layout of pixels into vectors of floats and back.

use super::Floats;
use super::shade::Shade;
use fearless_simd::prelude::*;

/// Pixels staged at a time. A multiple of every vector's length, and well within the first-level cache.
const BLOCK: usize = 512;
/// Adding this to a float from 0 to 2^22 leaves the nearest integer in its low bits.
const ROUNDER: f32 = 12_582_912.0;

#[inline(always)]
fn byte<S: Simd>(packed: S::u32s, shift: u32) -> Floats<S> {
    ((packed >> shift) & 0xff).bitcast::<S::i32s>().to_float()
}

/// A vector of RGBA bytes.
#[inline(always)]
fn packed<S: Simd>(simd: S, bytes: S::u8s, shade: &impl Shade) -> S::u8s {
    let pixels: S::u32s = bytes.bitcast();
    let [r, g, b, a] = shade.shade(
        simd,
        [byte::<S>(pixels, 0), byte::<S>(pixels, 8), byte::<S>(pixels, 16), byte::<S>(pixels, 24)],
        255.0,
    );
    // The shifts drop the rounder's own bits.
    let (r, g, b, a) =
        ((r + ROUNDER).to_bits(), (g + ROUNDER).to_bits(), (b + ROUNDER).to_bits(), (a + ROUNDER).to_bits());
    ((r & 0xff) | ((g & 0xff) << 8) | ((b & 0xff) << 16) | (a << 24)).bitcast()
}

#[inline(always)]
pub fn rgba8<S: Simd>(simd: S, pixels: &mut [[u8; 4]], shade: &impl Shade) {
    let mut vectors = pixels.as_flattened_mut().chunks_exact_mut(S::u8s::LEN);
    for vector in &mut vectors {
        packed(simd, S::u8s::from_slice(simd, vector), shade).store_slice(vector);
    }
    planar(simd, vectors.into_remainder().as_chunks_mut::<4>().0, shade);
}

/// Spreads three bytes to four and back, with shuffles that stay within 16 bytes, as every level's do cheaply.
#[inline(always)]
pub fn rgb8<S: Simd>(simd: S, pixels: &mut [[u8; 3]], shade: &impl Shade) {
    let spread = S::u8s::from_fn(simd, |at| (at % 16 / 4 * 3 + at % 4) as u8);
    let gather = S::u8s::from_fn(simd, |at| ((at % 16 / 3 * 4 + at % 16 % 3) % 16) as u8);
    // Four pixels in each, and the four bytes that follow them.
    let mut groups = [[0; 16]; BLOCK / 4];
    let mut rest = pixels.as_flattened_mut();
    while let Some(block) = rest.first_chunk_mut::<{ 3 * BLOCK + 4 }>() {
        let after = [block[3 * BLOCK], block[3 * BLOCK + 1], block[3 * BLOCK + 2], block[3 * BLOCK + 3]];
        for (at, group) in groups.iter_mut().enumerate() {
            group.copy_from_slice(&block[12 * at..][..16]);
        }
        for vector in groups.as_flattened_mut().chunks_exact_mut(S::u8s::LEN) {
            let bytes = S::u8s::from_slice(simd, vector).swizzle_dyn_within_blocks(spread);
            packed(simd, bytes, shade).swizzle_dyn_within_blocks(gather).store_slice(vector);
        }
        // Each group's spare bytes are overwritten by the next, and the last one's are put back.
        for (at, group) in groups.iter().enumerate() {
            block[12 * at..][..16].copy_from_slice(group);
        }
        block[3 * BLOCK..].copy_from_slice(&after);
        rest = &mut rest[3 * BLOCK..];
    }
    planar(simd, rest.as_chunks_mut::<3>().0, shade);
}

pub trait Sample: Copy + Into<f32> {
    const FULL: f32;

    fn from_low_bits(bits: u32) -> Self;
}

impl Sample for u8 {
    const FULL: f32 = 255.0;

    fn from_low_bits(bits: u32) -> Self {
        bits as u8
    }
}

impl Sample for u16 {
    const FULL: f32 = 65535.0;

    fn from_low_bits(bits: u32) -> Self {
        bits as u16
    }
}

/// Any layout, by way of a plane of floats for each channel.
#[inline(always)]
pub fn planar<S: Simd, T: Sample, const N: usize>(simd: S, pixels: &mut [[T; N]], shade: &impl Shade) {
    // The slot of a pixel that each plane reads. Without alpha, that plane's content is never used.
    let slots = if N < 3 { [0, 0, 0, N - 1] } else { [0, 1, 2, N - 1] };
    let (mut planes, length) = ([[0.0_f32; BLOCK]; 4], Floats::<S>::LEN);
    for block in pixels.chunks_mut(BLOCK) {
        for (at, pixel) in block.iter().enumerate().take(BLOCK) {
            for plane in 0..4 {
                planes[plane][at] = pixel[slots[plane]].into();
            }
        }
        for start in (0..block.len()).step_by(length) {
            let mut vectors = [Floats::<S>::splat(simd, 0.0); 4];
            for plane in 0..4 {
                vectors[plane] = Floats::<S>::from_slice(simd, &planes[plane][start..start + length]);
            }
            vectors = shade.shade(simd, vectors, T::FULL);
            for plane in 0..4 {
                (vectors[plane] + ROUNDER).store_slice(&mut planes[plane][start..start + length]);
            }
        }
        for (at, pixel) in block.iter_mut().enumerate().take(BLOCK) {
            for (slot, sample) in pixel.iter_mut().enumerate() {
                let is_alpha = N.is_multiple_of(2) && slot == N - 1;
                *sample = T::from_low_bits(planes[if is_alpha { 3 } else { slot }][at].to_bits());
            }
        }
    }
}
