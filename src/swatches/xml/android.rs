//! Android's resource files, whose hex has alpha first.

use super::events::{self, Event};
use crate::color::Color;
use crate::swatches::collector::{Collector, LONGEST_CHAIN, quoted};
use crate::swatches::error::{Cause, Fault};
use crate::swatches::{Import, MAX_SWATCHES, literal};
use std::collections::HashMap;

/// The platform's colors that are the same on every device.
const PLATFORM: [(&str, [u8; 4]); 3] = [("white", [255; 4]), ("black", [0, 0, 0, 255]), ("transparent", [0; 4])];

pub fn read(text: &str) -> Result<Import, Fault> {
    let (mut entries, mut open) = (Vec::new(), None);
    events::walk(text, |event| {
        match event {
            Event::Open(element) => {
                let is_declared = element.name() == "color" || element.get("type").is_some_and(|kind| kind == "color");
                let may_be_color = is_declared || matches!(element.name(), "item" | "drawable");
                open = may_be_color.then(|| (element.get("name").unwrap_or_default().into_owned(), is_declared));
            }
            Event::Close(_, value) => match open.take() {
                Some(_) if entries.len() == MAX_SWATCHES => return Err(Cause::TooMany),
                Some((name, is_declared)) if is_declared || value.starts_with('#') => {
                    entries.push((name, value.to_owned()))
                }
                _ => {}
            },
        }
        Ok(())
    })?;

    let mut values: HashMap<&str, &str> = entries.iter().map(|(name, value)| (&**name, &**value)).collect();
    let mut found = Collector::default();
    for (name, written) in &entries {
        let target = |value: &&str| values.get(value.strip_prefix("@color/").filter(|name| name.len() < 256)?).copied();
        let value = std::iter::successors(Some(written.as_str()), target).take(LONGEST_CHAIN).last().unwrap_or(written);
        // Later aliases of this one then take a single step.
        values.insert(name, value);
        let platform =
            value.strip_prefix("@android:color/").and_then(|name| PLATFORM.iter().find(|known| known.0 == name));
        if let Some(&(_, bytes)) = platform {
            found.push("", name, Color::from_rgba8(bytes))?;
        } else if value.starts_with(['@', '?']) {
            found.skip(name, format_args!("the reference {} leads to no color in this file", quoted(value)));
        } else {
            match literal::read_alpha_first(value) {
                Ok(reading) => found.push("", name, reading.color)?,
                Err(error) => found.skip(name, error),
            }
        }
    }
    found.finish()
}
