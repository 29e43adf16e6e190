//! The comment that opens an export: units, what clamps, and credits.

use super::items::Item;
use super::{Language, conversions};
use crate::color::space::Extent;
use crate::color::{Channel, Role, Space};

/// A part of a function's name, and whose formula it is.
const CREDITS: [(&str, &str); 8] = [
    ("hue2rgb", "Ian Taylor"),
    ("rgb2hcv", "Sam Hocevar and Emil Persson"),
    ("hcl", "Sarifuddin and Missaoui"),
    ("oklab", "Björn Ottosson"),
    ("hsluv", "Alexei Boronine"),
    ("hunter", "Richard Hunter"),
    ("hct", "Material Design"),
    ("jzazbz", "Safdar, Cui, Kim and Luo"),
];

pub fn header(language: Language, items: &[&Item<'_>]) -> String {
    let mut lines = vec![format!("From Tintwell, {}. `rgb` is encoded sRGB, from 0 to 1.", requirement(language))];
    let spaces: Vec<_> = Space::ALL.iter().filter_map(|&space| units(space, items)).collect();
    if !spaces.is_empty() {
        lines.push(
            "Any hue wraps. The conversions do not clamp `rgb`: outside sRGB it goes below 0 or above 1.".to_owned(),
        );
        lines.extend(spaces);
    }
    let is_used = |part: &str| items.iter().any(|item| item.name.contains(part));
    let authors: Vec<_> = CREDITS.iter().filter(|(part, _)| is_used(part)).map(|(_, who)| *who).collect();
    if !authors.is_empty() {
        lines.push(format!("Formulas by {}.", authors.join("; ")));
    }
    let preamble = if language == Language::Msl { "\n#include <metal_stdlib>\nusing namespace metal;\n" } else { "" };
    lines.iter().flat_map(|line| ["// ", line, "\n"]).chain([preamble]).collect()
}

fn requirement(language: Language) -> &'static str {
    match language {
        Language::Wgsl => "in WGSL",
        Language::Glsl => "for GLSL 3.30, or ES 3.00 with highp floats",
        Language::Hlsl => "in HLSL",
        Language::Msl => "for Metal",
        Language::Godot => "for Godot 4, below the line `shader_type`",
    }
}

/// The line for a space, if any of its functions is among the items.
fn units(space: Space, items: &[&Item<'_>]) -> Option<String> {
    let mut names = conversions(space).to_vec();
    names.retain(|&name| items.iter().any(|item| item.name == name));
    let channels: Vec<_> = space.channels().iter().map(range).collect();
    let limit = if space.def().extent == Extent::Bounded { " Only for sRGB: clamp `rgb` first." } else { "" };
    (!names.is_empty()).then(|| format!("{} ({}): {}.{limit}", space.label(), names.join(", "), channels.join(", ")))
}

fn range(channel: &Channel) -> String {
    if channel.role == Role::Hue {
        return format!("{} in turns", channel.symbol);
    }
    let [low, high] = channel.range.map(|end| (end * channel.shader_scale()) as f32);
    format!("{} {low} to {high}", channel.symbol)
}
