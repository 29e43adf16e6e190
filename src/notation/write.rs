//! Each space's own text, with no more digits than the color needs.

use crate::color::space::Syntax;
use crate::color::{ALPHA, Channel, Color, Coords, Role, Space, Unit, gamut, to_byte};
use std::fmt::Write;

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
    let (space, coords) = (color.space(), color.coords());
    let rgb = color.three(Space::Srgb);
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
                value => round(value, if is_small { precision + 2 } else { precision }),
            };
            if channel.role == Role::Hue && coords[slot] < 360.0 && written[slot] == 360.0 {
                written[slot] = 0.0;
            }
            held[slot] = written[slot] / factor;
            if bytes.is_some() {
                held[slot] = channel.admit(held[slot]);
            }
        }
        let candidate = Color::from_coords(space, held);
        let is_same = match bytes {
            Some(bytes) => {
                let back = candidate.three(Space::Srgb);
                gamut::holds(back) && back.map(to_byte) == bytes
            }
            None => candidate.delta_e_ok(color) <= WIDE_TOLERANCE,
        };
        if is_same {
            break;
        }
    }
    written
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
    let color = color.shown_in(space);
    let scale = if space.channels()[0].unit == Unit::Byte { srgb_scale(color) } else { Scale::Written };
    let mut out = String::with_capacity(48);
    out.extend(match (space.def().syntax, scale) {
        (Syntax::CssColor, _) | (_, Scale::Held) => ["color(", space.id(), " "],
        (Syntax::CssFunction(name), _) => [name, "(", ""],
        (Syntax::Own, _) => [space.id(), "(", ""],
    });
    for (slot, (value, channel)) in shortest(color, scale).iter().zip(space.channels()).enumerate() {
        let gap = if slot == 0 { "" } else { " " };
        let unit = if channel.unit == Unit::Percent { "%" } else { "" };
        // Writing to a string cannot fail.
        let _ = write!(out, "{gap}{value}{unit}");
    }
    match shortest_alpha(color) {
        1.0 => out.push(')'),
        alpha => _ = write!(out, " / {alpha})"),
    }
    out
}
