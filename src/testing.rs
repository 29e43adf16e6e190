//! What the unit tests share.

use crate::color::Color;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

pub fn color(text: &str) -> Color {
    text.parse().unwrap_or_else(|error| panic!("{text}: {error}"))
}

pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() }
}

/// Any 8-bit color and alpha, often with channels at or beside their ends.
pub fn any_color8() -> impl Strategy<Value = Color> {
    let byte = || prop_oneof![3 => any::<u8>(), 1 => proptest::sample::select(&[0, 1, 254, 255][..])];
    [byte().boxed(), byte().boxed(), byte().boxed(), prop_oneof![Just(255), byte()].boxed()].prop_map(Color::from_rgba8)
}
