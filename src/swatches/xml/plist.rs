//! Apple's property lists: iTerm's color presets, and the themes of TextMate and Xcode.

use super::events::{self, Event};
use crate::color::{Color, Space};
use crate::notation;
use crate::swatches::Import;
use crate::swatches::channels::{CALIBRATED_NOTE, Number};
use crate::swatches::collector::{Collector, clip};
use crate::swatches::error::{Cause, Fault};
use crate::swatches::literal::{self, Shape};

const COMPONENTS: [&str; 4] = ["Red Component", "Green Component", "Blue Component", "Alpha Component"];

#[derive(Default)]
struct Dictionary {
    /// The latest key in it.
    key: String,
    /// The value of its `name`.
    name: String,
    components: [Option<f64>; 4],
    space: Option<Space>,
}

pub fn read(text: &str) -> Result<Import, Fault> {
    let (mut found, mut open) = (Collector::default(), Vec::<Dictionary>::new());
    let is_xcode_theme = text.contains("<key>DVT");
    events::walk(text, |event| {
        match (event, &mut open[..]) {
            (Event::Open(element), _) if element.name() == "dict" => open.push(Dictionary::default()),
            (Event::Close("dict", _), _) => {
                if let Some(closed) = open.pop() {
                    push_color(&closed, open.last().map_or("", |parent| &parent.key), &mut found)?;
                }
            }
            (Event::Close("key", key), [.., last]) => clip(key).clone_into(&mut last.key),
            (Event::Close("real" | "integer" | "string", value), [parents @ .., last]) => {
                if let Some(slot) = COMPONENTS.iter().position(|key| key.eq_ignore_ascii_case(&last.key)) {
                    last.components[slot] = notation::read_number(value);
                } else if last.key == "Color Space" {
                    last.space = Space::named(value);
                } else if last.key == "name" {
                    clip(value).clone_into(&mut last.name);
                } else if is_xcode_theme && let Some(numbers) = Number::parse_list(value) {
                    let components = std::array::from_fn(|slot| numbers.get(slot).map(|number| number.value));
                    push_color(&Dictionary { components, ..Dictionary::default() }, &last.key, &mut found)?;
                } else if literal::shape(value) == Shape::Marked {
                    let rule = parents.last().filter(|_| parents.len() > 1).map_or("", |parent| &parent.name);
                    match notation::read(value) {
                        Ok(reading) => found.push_reading(rule, &last.key, reading)?,
                        Err(error) => found.skip(&last.key, error),
                    }
                }
            }
            _ => {}
        }
        Ok(())
    })?;
    found.finish()
}

fn push_color(dictionary: &Dictionary, name: &str, found: &mut Collector) -> Result<(), Cause> {
    match dictionary.components {
        [None, None, None, _] => {}
        [Some(r), Some(g), Some(b), alpha] if [r, g, b].iter().all(|value| (-1.0..=2.0).contains(value)) => {
            if dictionary.space.is_none() {
                found.note(CALIBRATED_NOTE);
            }
            let color = Color::from_vec3(dictionary.space.unwrap_or(Space::Srgb), [r, g, b]);
            found.push("", name, color.with_alpha(alpha.unwrap_or(1.0)))?;
        }
        _ => found.skip(name, "it needs red, green and blue components from 0 to 1"),
    }
    Ok(())
}
