//! The CSS color names.

use crate::color::{Color, Rgba8, Space};
use std::sync::LazyLock;

/// CSS's system colors, which depend on the browser and the desktop. The second half is deprecated.
const SYSTEM: &str = "accentcolor accentcolortext activetext buttonborder buttonface buttontext canvas canvastext \
    field fieldtext graytext highlight highlighttext linktext mark marktext selecteditem selecteditemtext visitedtext \
    activeborder activecaption appworkspace background buttonhighlight buttonshadow captiontext inactiveborder \
    inactivecaption inactivecaptiontext infobackground infotext menu menutext scrollbar threeddarkshadow threedface \
    threedhighlight threedlightshadow threedshadow window windowframe windowtext";

/// In alphabetical order, so that `aqua` always wins over `cyan`. Held in Lab, where they are compared.
static NAMED: LazyLock<Vec<(&str, Color)>> = LazyLock::new(|| {
    let lab = |rgb: palette::Srgb<u8>| Color::from_rgb8(rgb.into()).to(Space::Lab);
    let mut named: Vec<_> = palette::named::entries().map(|(name, rgb)| (name, lab(rgb))).collect();
    named.sort_by_key(|&(name, _)| name);
    named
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

/// The CSS color closest to another.
#[derive(Clone, Copy, Debug)]
pub struct Nearest {
    pub name: &'static str,
    pub delta_e_2000: f64,
    /// Whether it has the same 8-bit red, green and blue.
    pub is_exact: bool,
}

pub fn nearest(color: Color) -> Nearest {
    if let Some(name) = exact(Rgba8::opaque(color.hex().rgb())).filter(|_| color.in_srgb()) {
        return Nearest { name, delta_e_2000: 0.0, is_exact: true };
    }
    let lab = color.to(Space::Lab);
    let all =
        NAMED.iter().map(|&(name, named)| Nearest { name, delta_e_2000: lab.delta_e_2000(named), is_exact: false });
    all.min_by(|a, b| a.delta_e_2000.total_cmp(&b.delta_e_2000)).expect("CSS names some colors")
}
