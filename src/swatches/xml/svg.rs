//! The paints of an SVG drawing, each once, in the order of their first use.

use super::events::{self, Event};
use crate::notation;
use crate::swatches::Import;
use crate::swatches::channels::Number;
use crate::swatches::collector::Collector;
use crate::swatches::error::{Cause, Fault};
use crate::swatches::literal::{self, Shape};
use std::collections::HashSet;

/// The properties that hold a color, each with the one that holds its opacity.
const PAINTS: [(&str, &str); 7] = [
    ("fill", "fill-opacity"),
    ("stroke", "stroke-opacity"),
    ("stop-color", "stop-opacity"),
    ("flood-color", "flood-opacity"),
    ("solid-color", "solid-opacity"),
    ("lighting-color", ""),
    ("color", ""),
];

#[derive(Default)]
struct Paints {
    found: Collector,
    seen: HashSet<String>,
}

/// The value of the last declaration of a property.
fn declared(style: &str, property: &str) -> Option<String> {
    let mut declarations = style.rsplit(';').filter_map(|declaration| declaration.split_once(':'));
    let is_wanted = |name: &str| name.rsplit("*/").next().unwrap_or(name).trim().eq_ignore_ascii_case(property);
    let (_, value) = declarations.find(|(name, _)| is_wanted(name))?;
    Some(value.trim().trim_end_matches("!important").trim().to_owned())
}

impl Paints {
    /// Takes the paints of one element or rule.
    fn add(&mut self, name: &str, get: impl Fn(&str) -> Option<String>) -> Result<(), Cause> {
        let share = |property| get(property).and_then(|text| Number::parse(&text)).map(|number| number.share(1.0));
        if share("opacity").is_some_and(|opacity| opacity < 1.0) {
            self.found.note("the opacity of whole shapes and groups was not applied");
        }
        for (paint, opacity) in PAINTS {
            let Some(value) = get(paint) else { continue };
            if value.starts_with("var(") {
                self.found.skip_external(&value);
            } else if matches!(literal::shape(&value), Shape::Marked | Shape::Named) && value != "transparent" {
                match notation::read(&value) {
                    Ok(reading) => {
                        let color = reading.color.with_alpha(reading.color.alpha() * share(opacity).unwrap_or(1.0));
                        if self.seen.insert(if color.in_srgb() { color.hex().to_string() } else { color.to_string() }) {
                            self.found.push("", name, color)?;
                        }
                    }
                    Err(error) => self.found.skip(&value, error),
                }
            }
        }
        Ok(())
    }
}

pub fn read(text: &str) -> Result<Import, Fault> {
    let mut paints = Paints::default();
    events::walk(text, |event| match event {
        Event::Open(element) => {
            let style = element.get("style").unwrap_or_default();
            let get =
                |property: &str| declared(&style, property).or_else(|| Some(element.get(property)?.trim().to_owned()));
            paints.add(&element.get("id").unwrap_or_default(), get)
        }
        Event::Close("style", sheet) => {
            for (selector, style) in sheet.split('}').filter_map(|rule| rule.rsplit_once('{')) {
                let name = selector.rsplit('{').next().unwrap_or(selector).trim().trim_start_matches(['.', '#']);
                paints.add(name, |property| declared(style, property))?;
            }
            Ok(())
        }
        Event::Close(..) => Ok(()),
    })?;
    paints.found.finish()
}
