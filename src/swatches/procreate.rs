//! Procreate's `.swatches`: zipped JSON with hue, saturation and brightness from 0 to 1, and `null` for a gap.

use super::collector::{Collector, quoted};
use super::error::Fault;
use super::json::tree::{Node, Tree};
use super::write::Export;
use super::{Import, archive};
use crate::color::{Color, Space};
use serde_json::json;
use std::io::{self, Write};

pub const ENTRY: &str = "Swatches.json";
/// How many swatches a palette in Procreate has room for.
pub const CAPACITY: usize = 30;

pub fn read(text: &str) -> Result<Import, Fault> {
    let tree = Tree::parse(text)?;
    let root = tree.root();
    let has_several = root.items().nth(1).is_some();
    let mut found = Collector::default();
    for palette in root.items().chain([root]).filter(|node| node.is_object()) {
        let name = palette.text_of("name").unwrap_or_default();
        let group = if has_several { &name } else { "" };
        found.name_palette(if has_several { "" } else { &name });
        let swatches = palette.get("swatches").into_iter().flat_map(Node::items);
        for (position, swatch) in (1..).zip(swatches).filter(|(_, swatch)| swatch.is_object()) {
            match color(swatch, rgb_space(swatch, palette, &mut found)) {
                Some(color) => found.push(group, &swatch.text_of("name").unwrap_or_default(), color)?,
                None => found.skip(&format!("swatch {position}"), "it needs hue, saturation and brightness in 0–1"),
            }
        }
    }
    found.finish()
}

/// Newer files name a profile by its hash. Older ones only number the space.
fn rgb_space(swatch: Node<'_>, palette: Node<'_>, found: &mut Collector) -> Space {
    let profile = swatch.text_of("colorProfile").and_then(|hash| {
        let mut profiles = palette.get("colorProfiles")?.items().take(16);
        profiles.find(|profile| profile.text_of("hash").as_ref() == Some(&hash))?.text_of("iccName")
    });
    match profile {
        Some(name) if name.contains("P3") => Space::DisplayP3,
        Some(name) if !name.contains("sRGB") => {
            found.note(format!("the profile {} was not applied", quoted(&name)));
            Space::Srgb
        }
        None if swatch.number_of("colorSpace").is_some_and(|number| number != 0.0) => {
            found.note("swatches that are marked as not sRGB were read as Display P3");
            Space::DisplayP3
        }
        _ => Space::Srgb,
    }
}

fn color(swatch: Node<'_>, space: Space) -> Option<Color> {
    let share = |key| swatch.number_of(key).filter(|value| (-0.001..=1.001).contains(value));
    let hsv = [share("hue")? * 360.0, share("saturation")? * 100.0, share("brightness")? * 100.0];
    let rgb = Color::from_vec3(Space::Hsv, hsv).to_vec3(Space::Srgb);
    Some(Color::from_vec3(space, rgb).with_alpha(share("alpha").unwrap_or(1.0)))
}

pub fn write(export: &Export<'_>, out: &mut dyn Write) -> io::Result<()> {
    let swatch = |(name, color): (&str, Color)| {
        let [hue, saturation, value] = color.mapped().to_vec3(Space::Hsv);
        let (hue, saturation, value) = (hue / 360.0, saturation / 100.0, value / 100.0);
        let mut swatch =
            json!({ "hue": hue, "saturation": saturation, "brightness": value, "alpha": 1, "colorSpace": 0 });
        if !name.is_empty() {
            swatch["name"] = name.into();
        }
        swatch.to_string()
    };
    let swatches = export.swatches().map(swatch).collect::<Vec<_>>().join(",");
    let text = format!(r#"[{{"name":{},"swatches":[{swatches}]}}]"#, json!(export.title()));
    archive::write(&[(ENTRY, text.as_bytes())], out)
}
