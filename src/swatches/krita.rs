//! Krita's `.kpl`: zipped XML, as <https://docs.krita.org/en/untranslatable_pages/kpl_defintion.html> describes it.

use super::collector::{Collector, clip, quoted};
use super::error::{Cause, Fault};
use super::write::Export;
use super::xml::events::{self, Element, Event, escape};
use super::{Import, MAX_SWATCHES, archive, names};
use crate::color::{Color, Space};
use std::io::{self, Write};

pub const ENTRY: &str = "colorset.xml";
const COLUMNS: usize = 16;

#[derive(Default)]
struct Entry {
    name: String,
    color: Option<Color>,
    /// The row and column, which need not follow the file's order.
    position: [u32; 2],
}

pub fn read(text: &str) -> Result<Import, Fault> {
    let mut found = Collector::default();
    let (mut group, mut entries, mut entry) = (String::new(), Vec::new(), None::<Entry>);
    events::walk(text, |event| {
        match event {
            Event::Open(element) => {
                let name = || clip(&element.get("name").unwrap_or_default()).to_owned();
                match (element.name(), &mut entry) {
                    ("colorset", _) => found.name_palette(&name()),
                    ("group", _) => {
                        push_in_order(&mut found, &group, &mut entries)?;
                        group = name();
                    }
                    ("colorsetentry", _) => entry = Some(Entry { name: name(), ..Entry::default() }),
                    ("position", Some(entry)) => {
                        entry.position = ["row", "column"].map(|key| element.number(key).unwrap_or(0.0) as u32);
                    }
                    (_, Some(entry)) => match color(element, &mut found) {
                        Ok(color) => entry.color = Some(color),
                        Err(why) => found.skip(&entry.name, why),
                    },
                    _ => {}
                }
            }
            Event::Close("colorsetentry", _) if entries.len() == MAX_SWATCHES => return Err(Cause::TooMany),
            Event::Close("colorsetentry", _) => entries.extend(entry.take()),
            Event::Close("group" | "colorset", _) => {
                push_in_order(&mut found, &std::mem::take(&mut group), &mut entries)?
            }
            Event::Close(..) => {}
        }
        Ok(())
    })?;
    found.finish()
}

fn push_in_order(found: &mut Collector, group: &str, entries: &mut Vec<Entry>) -> Result<(), Cause> {
    entries.sort_by_key(|entry| entry.position);
    entries.drain(..).try_for_each(|entry| entry.color.map_or(Ok(()), |color| found.push(group, &entry.name, color)))
}

fn color(element: &Element<'_>, found: &mut Collector) -> Result<Color, String> {
    let number = |key: &str| element.number(key).ok_or_else(|| format!("its channel {key} is not a number"));
    let three = |[a, b, c]: [&str; 3]| Ok::<_, String>([number(a)?, number(b)?, number(c)?]);
    let profile = element.get("space").unwrap_or_default();
    let unknown = || format!("its profile {} is not supported", quoted(&profile));
    Ok(match element.name() {
        "srgb" => Color::from_vec3(Space::Srgb, three(["r", "g", "b"])?),
        "rgb" => in_profile(&profile, three(["r", "g", "b"])?).ok_or_else(unknown)?,
        "gray" => in_profile(&profile, [number("g")?; 3]).ok_or_else(unknown)?,
        "xyz" => Color::from_vec3(Space::XyzD50, three(["x", "y", "z"])?),
        "cmyk" => {
            found.note("its CMYK colors were converted without their ink profile");
            Color::from_coords(Space::Cmyk, [number("c")?, number("m")?, number("y")?, number("k")?].map(|v| v * 100.0))
        }
        "lab" => match three(["l", "a", "b"])? {
            [l, a, b] if [l, a, b].iter().all(|v| (0.0..=1.0).contains(v)) && a + b > 0.1 => {
                found.note("channels of Lab from 0 to 1 were read as older versions of Krita wrote them");
                Color::from_vec3(Space::Lab, [l * 100.0, (a - 0.5) * 255.0, (b - 0.5) * 255.0])
            }
            lab => Color::from_vec3(Space::Lab, lab),
        },
        other => return Err(format!("the color model {} is not supported", quoted(other))),
    })
}

/// Krita ships Elle Stone's profiles, whose names give the primaries and the curve: `Rec2020-elle-V4-g10.icc`.
fn in_profile(profile: &str, values: [f64; 3]) -> Option<Color> {
    const PRIMARIES: [(&str, Space); 9] = [
        ("rec2020", Space::Rec2020),
        ("clayrgb", Space::A98Rgb),
        ("adobe", Space::A98Rgb),
        ("largergb", Space::ProphotoRgb),
        ("prophoto", Space::ProphotoRgb),
        ("display p3", Space::DisplayP3),
        ("srgb", Space::Srgb),
        ("scrgb", Space::Srgb),
        ("gray", Space::Srgb),
    ];
    let name = if profile.is_empty() { "srgb".to_owned() } else { profile.to_lowercase() };
    let &(_, space) = PRIMARIES.iter().find(|(start, _)| name.starts_with(start))?;
    let powers = [("g10", 1.0), ("linear", 1.0), ("g18", 1.8), ("g22", 2.2)];
    let linear = match powers.into_iter().find(|(mark, _)| name.contains(mark)) {
        Some((_, power)) => values.map(|value| value.abs().powf(power).copysign(value)),
        None if ["labl", "rec709", "pq", "g24"].iter().any(|curve| name.contains(curve)) => return None,
        None if name.contains("srgbtrc") && space != Space::Srgb => {
            Color::from_vec3(Space::Srgb, values).to_vec3(Space::SrgbLinear)
        }
        None => return Some(Color::from_vec3(space, values)),
    };
    if space == Space::Srgb {
        return Some(Color::from_vec3(Space::SrgbLinear, linear));
    }
    // Linear light adds up, so the color is a sum of the space's primaries.
    let primaries = [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]]
        .map(|primary| Color::from_vec3(space, primary).to_vec3(Space::SrgbLinear));
    let sum = [0, 1, 2].map(|channel| (0..3).map(|slot| linear[slot] * primaries[slot][channel]).sum());
    Some(Color::from_vec3(Space::SrgbLinear, sum).to(space))
}

pub fn write(export: &Export<'_>, out: &mut dyn Write) -> io::Result<()> {
    // Krita has one run of loose swatches, which comes first, and knows each group by its name.
    let mut groups = export.merged_groups();
    groups.sort_by_key(|(name, _)| !name.is_empty());
    let loose = groups.first().filter(|(name, _)| name.is_empty()).map_or(0, |(_, swatches)| swatches.len());
    let mut xml = Vec::new();
    let (title, rows) = (escape(&export.title()), loose.div_ceil(COLUMNS));
    writeln!(xml, r#"<ColorSet version="2.0" name="{title}" comment="" columns="{COLUMNS}" rows="{rows}">"#)?;
    for (group, swatches) in groups {
        if !group.is_empty() {
            let rows = swatches.len().div_ceil(COLUMNS);
            writeln!(xml, r#" <Group name="{}" rows="{rows}">"#, escape(&names::single_line(group)))?;
        }
        for (index, (name, color)) in swatches.into_iter().enumerate() {
            // Linear sRGB in floats is built into Krita, and has no bounds.
            let (depth, tag, [r, g, b]) = if color.in_srgb() {
                ("U8", "sRGB", color.mapped().to_vec3(Space::Srgb))
            } else {
                ("F32", r#"RGB space="sRGB-elle-V2-g10.icc""#, color.to_vec3(Space::SrgbLinear))
            };
            writeln!(xml, r#"  <ColorSetEntry name="{}" id="" spot="false" bitdepth="{depth}">"#, escape(name))?;
            writeln!(xml, r#"   <{tag} r="{r}" g="{g}" b="{b}"/>"#)?;
            writeln!(xml, r#"   <Position row="{}" column="{}"/>"#, index / COLUMNS, index % COLUMNS)?;
            writeln!(xml, "  </ColorSetEntry>")?;
        }
        if !group.is_empty() {
            writeln!(xml, " </Group>")?;
        }
    }
    writeln!(xml, "</ColorSet>")?;
    archive::write(
        &[("mimetype", b"application/x-krita-palette"), (ENTRY, &xml), ("profiles.xml", b"<Profiles/>\n")],
        out,
    )
}
