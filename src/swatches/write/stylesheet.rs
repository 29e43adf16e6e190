//! CSS custom properties, Tailwind's `@theme` block, and SCSS variables.

use super::Export;
use crate::swatches::scope;
use std::io::{self, Write};

/// A scope keeps its own rule. All other groups share the rule that `default` opens.
fn rules(export: &Export<'_>, default: &str, prefix: &str, out: &mut dyn Write) -> io::Result<()> {
    let mut rules: Vec<(Vec<&str>, Vec<_>)> = Vec::new();
    for (group, swatches) in export.groups() {
        let mut levels = scope::levels(group).filter(|levels| levels != &[":root"]).unwrap_or_else(|| vec![default]);
        // With `inline`, Tailwind would copy each color into its classes, where no theme could change it.
        let is_inline = |level: &str| scope::is_tailwind_level(level) && level.split(' ').any(|word| word == "inline");
        levels.iter_mut().filter(|level| is_inline(level)).for_each(|level| *level = "@theme");
        if levels.iter().all(|level| level.starts_with('@') && !scope::is_tailwind_level(level)) {
            levels.push(":root");
        }
        match rules.last_mut() {
            Some((last, all)) if *last == levels => all.extend(swatches),
            _ => rules.push((levels, swatches.collect())),
        }
    }
    if rules.is_empty() {
        rules.push((vec![default], Vec::new()));
    }
    let indent = |depth: usize| "  ".repeat(depth);
    for (index, (levels, swatches)) in rules.iter().enumerate() {
        if index > 0 {
            writeln!(out)?;
        }
        for (depth, level) in levels.iter().enumerate() {
            writeln!(out, "{}{level} {{", indent(depth))?;
        }
        for &(key, color) in swatches {
            writeln!(out, "{}--{prefix}{key}: {};", indent(levels.len()), export.text(color))?;
        }
        (0..levels.len()).rev().try_for_each(|depth| writeln!(out, "{}}}", indent(depth)))?;
    }
    Ok(())
}

pub fn write_css(export: &Export<'_>, out: &mut dyn Write) -> io::Result<()> {
    rules(export, ":root", "", out)
}

pub fn write_theme(export: &Export<'_>, out: &mut dyn Write) -> io::Result<()> {
    rules(export, "@theme", "color-", out)
}

pub fn write_scss(export: &Export<'_>, out: &mut dyn Write) -> io::Result<()> {
    for (index, (_, mut swatches)) in export.groups().enumerate() {
        if index > 0 {
            writeln!(out)?;
        }
        swatches.try_for_each(|(key, color)| writeln!(out, "${key}: {};", export.text(color)))?;
    }
    Ok(())
}
