//! The CSS color names, and the search for the nearest named color.

use super::write::WIDE_TOLERANCE;
use crate::color::difference::lightness_difference;
use crate::color::{Color, Rgba8, Space};
use std::sync::LazyLock;

/// CSS's system colors, which depend on the browser and the desktop. The second half is deprecated.
const SYSTEM: &str = "accentcolor accentcolortext activetext buttonborder buttonface buttontext canvas canvastext \
    field fieldtext graytext highlight highlighttext linktext mark marktext selecteditem selecteditemtext visitedtext \
    activeborder activecaption appworkspace background buttonhighlight buttonshadow captiontext inactiveborder \
    inactivecaption inactivecaptiontext infobackground infotext menu menutext scrollbar threeddarkshadow threedface \
    threedhighlight threedlightshadow threedshadow window windowframe windowtext";

/// In alphabetical order, so that `aqua` always wins over `cyan`.
static CSS: LazyLock<NamedColors> = LazyLock::new(|| {
    let mut named: Vec<_> = palette::named::entries().map(|(name, rgb)| (name, Color::from_rgb8(rgb.into()))).collect();
    named.sort_by_key(|&(name, _)| name);
    NamedColors::new(named)
});

/// The color of a lower-case name.
pub fn color(name: &str) -> Option<Color> {
    match name {
        "transparent" => Some(Color::from_rgba8([0; 4])),
        _ => palette::named::from_str(name).map(|rgb| Color::from_rgb8(rgb.into())),
    }
}

/// Whether a lower-case keyword stands for a color that only a page can supply.
pub fn is_contextual(name: &str) -> bool {
    matches!(name, "currentcolor" | "inherit") || SYSTEM.split(' ').any(|system| system == name)
}

/// The name that a misspelt one most likely means.
pub fn suggestion(name: &str) -> Option<&'static str> {
    let distances = palette::named::names().map(|known| (strsim::damerau_levenshtein(name, known), known));
    distances.min().filter(|&(distance, _)| distance <= (name.len() / 3).min(3)).map(|(_, known)| known)
}

/// The name of exactly this 8-bit color and alpha.
pub fn exact(color: Rgba8) -> Option<&'static str> {
    if color == Rgba8([0; 4]) {
        return Some("transparent");
    }
    let entries = palette::named::entries().filter(|&(_, rgb)| Rgba8::opaque(rgb.into()) == color);
    entries.map(|(name, _)| name).min()
}

/// The named color closest to another.
#[derive(Clone, Copy, Debug)]
pub struct Nearest {
    pub name: &'static str,
    pub color: Color,
    /// It is 0 if the two are the same, alpha aside: as 8-bit colors inside sRGB, and to the digits of text outside it.
    pub delta_e_2000: f64,
}

/// The nearest CSS color.
pub fn nearest(color: Color) -> Nearest {
    CSS.nearest(color)
}

/// A list of named colors, prepared so that it can be searched on every frame.
pub(super) struct NamedColors(Vec<NamedColor>);

struct NamedColor {
    name: &'static str,
    color: Color,
    lab: Color,
    bytes: [u8; 3],
    in_srgb: bool,
}

impl NamedColor {
    /// A color outside sRGB also goes by its hex, on which tools differ by a level as they map or clip it.
    fn has_bytes(&self, bytes: [u8; 3]) -> bool {
        self.bytes.iter().zip(bytes).all(|(own, other)| own.abs_diff(other) <= u8::from(!self.in_srgb))
    }
}

impl NamedColors {
    /// Takes at least one color. Of two equal ones, the first is found.
    pub fn new(colors: impl IntoIterator<Item = (&'static str, Color)>) -> Self {
        let prepare = |(name, color): (_, Color)| NamedColor {
            name,
            color,
            lab: color.to(Space::Lab),
            bytes: color.hex().rgb(),
            in_srgb: color.in_srgb(),
        };
        Self(colors.into_iter().map(prepare).collect())
    }

    /// ΔE2000 is slow, so a first guess and a cheap lower bound rule out most colors.
    fn nearest_to_lab(&self, lab: Color) -> &NamedColor {
        let squared_distance = |named: &NamedColor| -> f64 {
            named.lab.coords().iter().zip(lab.coords()).map(|(a, b)| (a - b).powi(2)).sum()
        };
        let by_distance = |a: &(_, f64), b: &(_, f64)| a.1.total_cmp(&b.1);
        let guesses = self.0.iter().map(|named| (named, squared_distance(named)));
        let (guess, _) = guesses.min_by(by_distance).expect("the list is not empty");
        let most = lab.delta_e_2000(guess.lab) + 1e-9;
        let rivals = self.0.iter().filter(|named| lightness_difference(lab.coords()[0], named.lab.coords()[0]) <= most);
        rivals.map(|named| (named, lab.delta_e_2000(named.lab))).min_by(by_distance).map_or(guess, |(named, _)| named)
    }

    pub fn nearest(&self, color: Color) -> Nearest {
        let lab = color.to(Space::Lab);
        let bytes = color.in_srgb().then(|| color.hex().rgb());
        let same_hex = bytes.and_then(|bytes| self.0.iter().find(|named| named.has_bytes(bytes)));
        let named = same_hex.unwrap_or_else(|| self.nearest_to_lab(lab));
        let is_exact = if named.in_srgb { same_hex.is_some() } else { named.color.delta_e_ok(color) <= WIDE_TOLERANCE };
        let delta_e_2000 = if is_exact { 0.0 } else { lab.delta_e_2000(named.lab) };
        Nearest { name: named.name, color: named.color, delta_e_2000 }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_shortcut_finds_what_a_full_search_would() {
        for code in (0..1_u32 << 24).step_by(30_011) {
            let [_, r, g, b] = code.to_be_bytes();
            let lab = Color::from_rgb8([r, g, b]).to(Space::Lab);
            let least = CSS.0.iter().map(|named| lab.delta_e_2000(named.lab)).fold(f64::INFINITY, f64::min);
            assert_eq!(lab.delta_e_2000(CSS.nearest_to_lab(lab).lab), least, "{code:06x}");
        }
    }
}
