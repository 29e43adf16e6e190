//! Each space's own text, with no more digits than the color needs.

use crate::color::space::{Extent, Syntax, rgb};
use crate::color::{ALPHA, Channel, Color, Coords, Role, Space, Unit, gamut, to_byte};
use std::fmt::Write;
use std::sync::LazyLock;

/// How near, in ΔEOK, text must come to a color outside sRGB.
pub const WIDE_TOLERANCE: f64 = 0.0005;
/// More decimals than this add nothing to an f64.
const MOST_DECIMALS: i32 = 15;
const POWERS_OF_TEN: [f64; 16] = [1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

/// Rounds to a number that `Display` prints with at most these decimals, and never as `-0`.
pub fn round(value: f64, decimals: i32) -> f64 {
    let scale = POWERS_OF_TEN[decimals.clamp(0, MOST_DECIMALS) as usize];
    (value * scale).round() / scale + 0.0
}

/// A number with exactly these decimals, and never `-0.0`.
pub fn fixed(value: f64, decimals: usize) -> String {
    format!("{:.decimals$}", round(value, decimals as i32))
}

/// Removes the error that scaling left on a typed number.
fn as_typed(value: f64) -> f64 {
    round(value, 14 - value.abs().max(1.0).log10() as i32)
}

/// Whether sRGB is written from 0 to 255 or from 0 to 1.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Scale {
    Written,
    Held,
}

impl Scale {
    fn of(self, channel: &Channel) -> f64 {
        if self == Self::Written { channel.text_scale() } else { 1.0 }
    }
}

/// The channels of `color`, rounded as far as they can be while they still mean the same color:
/// the same 8-bit one inside sRGB, or one within [`WIDE_TOLERANCE`] outside it.
pub fn shortest(color: Color, scale: Scale) -> Coords {
    shortest_for(color, color.to_vec3(Space::Srgb), scale)
}

/// The linear light at which each byte starts, and then where the last one ends.
static BYTE_STARTS: LazyLock<[f64; 257]> =
    LazyLock::new(|| std::array::from_fn(|byte| rgb::decode((byte as f64 - 0.5) / 255.0)));

fn has_bytes(candidate: Color, bytes: [u8; 3]) -> bool {
    /// More than the rounding error of the curve.
    const MARGIN: f64 = 1e-9;
    // Linear light decides all but the closest cases, without the costly curve.
    if candidate.space().def().extent == Extent::Wide {
        let inside = |(light, byte): (&f64, u8)| {
            (light - BYTE_STARTS[usize::from(byte)]).min(BYTE_STARTS[usize::from(byte) + 1] - light)
        };
        let linear = candidate.to_vec3(Space::SrgbLinear);
        let least_inside = linear.iter().zip(bytes).map(inside).fold(f64::INFINITY, f64::min);
        if least_inside.abs() > MARGIN {
            return least_inside > 0.0;
        }
    }
    let back = candidate.to_vec3(Space::Srgb);
    gamut::holds(back) && back.map(to_byte) == bytes
}

/// `rgb` is `color` in sRGB, which the caller has at hand.
fn shortest_for(color: Color, rgb: [f64; 3], scale: Scale) -> Coords {
    let (space, coords) = (color.space(), color.coords());
    let bytes = gamut::holds(rgb).then(|| rgb.map(to_byte));
    let mut written = [0.0; 4];
    for precision in -1..=MOST_DECIMALS {
        let mut held = [0.0; 4];
        for (slot, channel) in space.channels().iter().enumerate() {
            let factor = scale.of(channel);
            let is_small = channel.range[1] * factor < 10.0;
            written[slot] = match coords[slot] * factor {
                value if color.is_typed(slot) => as_typed(value),
                _ if factor > 1.0 && bytes.is_some() => f64::from(to_byte(coords[slot])),
                // Any chromaticity would give black, but its own is the white's.
                value if channel.is_fine && bytes == Some([0; 3]) => round(value, (precision + 2).max(4)),
                value => round(value, if is_small { precision + 2 } else { precision }),
            };
            if channel.role == Role::Hue && coords[slot] < 360.0 && written[slot] == 360.0 {
                written[slot] = 0.0;
            }
            held[slot] = if bytes.is_some() { channel.admit(written[slot] / factor) } else { written[slot] / factor };
        }
        let candidate = Color::from_coords(space, held);
        if bytes.map_or_else(|| candidate.delta_e_ok(color) <= WIDE_TOLERANCE, |bytes| has_bytes(candidate, bytes)) {
            break;
        }
    }
    written
}

/// Writes what `Display` would, several times faster for the short numbers that colors have.
fn push_number(out: &mut String, value: f64) {
    const DECIMALS: usize = 6;
    let scaled = (value.abs() * POWERS_OF_TEN[DECIMALS] + 0.5) as u32;
    if f64::from(scaled) / POWERS_OF_TEN[DECIMALS] != value.abs() {
        // Writing to a string cannot fail.
        _ = write!(out, "{value}");
        return;
    }
    let (mut digits, mut rest) = ([0; 10], scaled);
    for digit in digits.iter_mut().rev() {
        (*digit, rest) = ((rest % 10) as u8, rest / 10);
    }
    let point = digits.len() - DECIMALS;
    let first = digits.iter().position(|&digit| digit > 0).unwrap_or(point).min(point - 1);
    let last = digits.iter().rposition(|&digit| digit > 0).unwrap_or(0).max(point - 1);
    out.extend((value < 0.0).then_some('-'));
    for (at, digit) in digits.into_iter().enumerate().take(last + 1).skip(first) {
        out.extend((at == point).then_some('.'));
        out.push(char::from(b'0' + digit));
    }
}

/// The shortest alpha that keeps the same 8-bit one.
pub fn shortest_alpha(color: Color) -> f64 {
    let alpha = color.alpha();
    if color.is_typed(ALPHA) {
        return as_typed(alpha);
    }
    (0..MOST_DECIMALS).map(|decimals| round(alpha, decimals)).find(|&a| to_byte(a) == to_byte(alpha)).unwrap_or(alpha)
}

/// `rgb()` clamps, and would scale the digits of a typed `color(srgb …)` into longer ones.
fn srgb_scale(color: Color) -> Scale {
    let typed = || (0..3).filter(|&slot| color.is_typed(slot)).map(|slot| color.coords()[slot]);
    let digits =
        |factor: f64| typed().map(|v| as_typed(v * factor).to_string().trim_start_matches("0.").len()).sum::<usize>();
    let is_whole = typed().all(|v| as_typed(v * 255.0).fract() == 0.0);
    if !color.in_srgb() || (!is_whole && digits(1.0) < digits(255.0)) { Scale::Held } else { Scale::Written }
}

/// The text of `color` in `space`.
pub fn text(color: Color, space: Space) -> String {
    let (source, color) = (color, color.shown_in(space));
    // Only a bounded space may have mapped it.
    let rgb = if space.def().extent == Extent::Bounded { color } else { source }.to_vec3(Space::Srgb);
    let scale = if space.channels()[0].unit == Unit::Byte { srgb_scale(color) } else { Scale::Written };
    let mut out = String::with_capacity(48);
    out.extend(match (space.def().syntax, scale) {
        (Syntax::CssColor, _) | (_, Scale::Held) => ["color(", space.id(), " "],
        (Syntax::CssFunction(name), _) => [name, "(", ""],
        (Syntax::Own(_), _) => [space.id(), "(", ""],
    });
    for (slot, (value, channel)) in shortest_for(color, rgb, scale).iter().zip(space.channels()).enumerate() {
        out.extend((slot > 0).then_some(' '));
        push_number(&mut out, *value);
        out.extend((channel.unit == Unit::Percent).then_some('%'));
    }
    match shortest_alpha(color) {
        1.0 => out.push(')'),
        alpha => _ = write!(out, " / {alpha})"),
    }
    out
}
