//! Palettes in XML. The root element tells which kind a file is.

mod android;
pub mod events;
mod jetbrains;
mod plist;
mod svg;

use super::collector::Collector;
use super::error::{Cause, Fault};
use super::{Import, krita};
use crate::notation;
use events::Event;

/// `None` if the text is not XML of a known kind.
pub fn read(text: &str) -> Option<Result<Import, Fault>> {
    let root = events::root(text)?;
    let unsupported = |name| Err(Cause::Unsupported(name, "export it as GPL or ASE").into());
    Some(match root.name() {
        "resources" => android::read(text),
        // A few lines out of a resource file.
        "color" if root.get("name").is_some() && root.get("color").is_none() => android::read(text),
        "color-table" => read_libreoffice(text),
        "svg" => svg::read(text),
        "plist" => plist::read(text),
        "scheme" if text.contains("<option") => jetbrains::read(text),
        "colorset" => krita::read(text),
        "scribuscolors" => unsupported("a Scribus palette"),
        "colorbook" => unsupported("an Autodesk color book"),
        "swatchbook" => unsupported("a SwatchBooker palette"),
        "cxf" => unsupported("a CxF color exchange file"),
        "palette" if text.contains("tints=") => unsupported("a CorelDRAW palette"),
        _ => return None,
    })
}

/// A `.soc` file.
fn read_libreoffice(text: &str) -> Result<Import, Fault> {
    let mut found = Collector::default();
    events::walk(text, |event| {
        if let Event::Open(element) = event
            && element.name() == "color"
        {
            let name = element.get("name").unwrap_or_default();
            match notation::read(&element.get("color").unwrap_or_default()) {
                Ok(reading) => found.push_reading("", &name, reading)?,
                Err(error) => found.skip(&name, error),
            }
        }
        Ok(())
    })?;
    found.finish()
}
