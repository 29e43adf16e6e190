//! Android's `colors.xml`.

use super::Export;
use std::io::{self, Write};

pub fn write(export: &Export<'_>, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "<?xml version=\"1.0\" encoding=\"utf-8\"?>\n<resources>")?;
    for (key, color) in export.swatches() {
        let [r, g, b, a] = color.to_rgba8();
        writeln!(out, "    <color name=\"{key}\">#{:08X}</color>", u32::from_be_bytes([a, r, g, b]))?;
    }
    writeln!(out, "</resources>")
}
