//! The formats that a color can be copied in.

use super::template::{Template, TemplateError};
use super::write;
use crate::color::space::known_ids;
use crate::color::{Color, Space, to_byte};
use serde::{Deserialize, Serialize};
use std::str::FromStr;
use std::sync::Arc;

/// A heading of the format menu.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Group {
    Hex,
    Css,
    Numbers,
    Shaders,
    Apps,
}

/// A format that ships with the program: a template for opaque colors, and one for the rest.
#[derive(Debug)]
pub struct BuiltIn {
    pub id: &'static str,
    pub label: &'static str,
    pub group: Group,
    opaque: &'static str,
    translucent: &'static str,
}

const fn entry(id: &'static str, label: &'static str, group: Group, template: &'static str) -> BuiltIn {
    BuiltIn { id, label, group, opaque: template, translucent: template }
}

#[rustfmt::skip]
pub static BUILT_IN: &[BuiltIn] = &[
    entry("hex", "Hex", Group::Hex, "{hex}"),
    entry("hex-upper", "Hex, upper case", Group::Hex, "#{srgb.r:X}{srgb.g:X}{srgb.b:X}")
        .or_translucent("#{srgb.r:X}{srgb.g:X}{srgb.b:X}{alpha:X}"),
    entry("hex-bare", "Hex without #", Group::Hex, "{srgb.r:x}{srgb.g:x}{srgb.b:x}")
        .or_translucent("{srgb.r:x}{srgb.g:x}{srgb.b:x}{alpha:x}"),
    entry("hex-bare-upper", "Hex without #, upper case", Group::Hex, "{srgb.r:X}{srgb.g:X}{srgb.b:X}")
        .or_translucent("{srgb.r:X}{srgb.g:X}{srgb.b:X}{alpha:X}"),
    entry("hex-rgba", "Hex RGBA", Group::Hex, "#{srgb.r:x}{srgb.g:x}{srgb.b:x}{alpha:x}"),
    entry("hex-argb", "Hex ARGB (Android, XAML)", Group::Hex, "#{alpha:X}{srgb.r:X}{srgb.g:X}{srgb.b:X}"),
    entry("0x-argb", "0x ARGB", Group::Hex, "0x{alpha:X}{srgb.r:X}{srgb.g:X}{srgb.b:X}"),
    entry("rgb-comma", "rgb() with commas", Group::Css, "rgb({srgb.r:255}, {srgb.g:255}, {srgb.b:255})")
        .or_translucent("rgba({srgb.r:255}, {srgb.g:255}, {srgb.b:255}, {alpha})"),
    entry("hsl-comma", "hsl() with commas", Group::Css, "hsl({hsl.h}, {hsl.s}%, {hsl.l}%)")
        .or_translucent("hsla({hsl.h}, {hsl.s}%, {hsl.l}%, {alpha})"),
    entry("name", "CSS name, or else hex", Group::Css, "{name}"),
    entry("nearest-name", "Nearest CSS name", Group::Css, "{nearest-name}"),
    entry("bytes", "0–255", Group::Numbers, "{srgb.r:255}, {srgb.g:255}, {srgb.b:255}")
        .or_translucent("{srgb.r:255}, {srgb.g:255}, {srgb.b:255}, {alpha:255}"),
    entry("floats", "0–1", Group::Numbers, "{srgb.r:f}, {srgb.g:f}, {srgb.b:f}")
        .or_translucent("{srgb.r:f}, {srgb.g:f}, {srgb.b:f}, {alpha:f}"),
    entry("int", "Integer, RGB", Group::Numbers, "{int}"),
    entry("int-bgr", "Integer, BGR", Group::Numbers, "{int-bgr}"),
    entry("glsl", "GLSL, encoded sRGB", Group::Shaders, "vec3({srgb.r:f}, {srgb.g:f}, {srgb.b:f})")
        .or_translucent("vec4({srgb.r:f}, {srgb.g:f}, {srgb.b:f}, {alpha:f})"),
    entry("glsl-linear", "GLSL, linear", Group::Shaders, "vec3({srgb-linear.r:f}, {srgb-linear.g:f}, {srgb-linear.b:f})")
        .or_translucent("vec4({srgb-linear.r:f}, {srgb-linear.g:f}, {srgb-linear.b:f}, {alpha:f})"),
    entry("hlsl", "HLSL, encoded sRGB", Group::Shaders, "float3({srgb.r:f}, {srgb.g:f}, {srgb.b:f})")
        .or_translucent("float4({srgb.r:f}, {srgb.g:f}, {srgb.b:f}, {alpha:f})"),
    entry("hlsl-linear", "HLSL, linear", Group::Shaders, "float3({srgb-linear.r:f}, {srgb-linear.g:f}, {srgb-linear.b:f})")
        .or_translucent("float4({srgb-linear.r:f}, {srgb-linear.g:f}, {srgb-linear.b:f}, {alpha:f})"),
    entry("wgsl", "WGSL, encoded sRGB", Group::Shaders, "vec3f({srgb.r:f}, {srgb.g:f}, {srgb.b:f})")
        .or_translucent("vec4f({srgb.r:f}, {srgb.g:f}, {srgb.b:f}, {alpha:f})"),
    entry("wgsl-linear", "WGSL, linear", Group::Shaders, "vec3f({srgb-linear.r:f}, {srgb-linear.g:f}, {srgb-linear.b:f})")
        .or_translucent("vec4f({srgb-linear.r:f}, {srgb-linear.g:f}, {srgb-linear.b:f}, {alpha:f})"),
    entry("unity", "Unity", Group::Apps, "new Color({srgb.r:f}f, {srgb.g:f}f, {srgb.b:f}f)")
        .or_translucent("new Color({srgb.r:f}f, {srgb.g:f}f, {srgb.b:f}f, {alpha:f}f)"),
    entry("godot", "Godot", Group::Apps, "Color({srgb.r:f}, {srgb.g:f}, {srgb.b:f})")
        .or_translucent("Color({srgb.r:f}, {srgb.g:f}, {srgb.b:f}, {alpha:f})"),
    entry("swiftui", "SwiftUI", Group::Apps, "Color(red: {srgb.r:f}, green: {srgb.g:f}, blue: {srgb.b:f})")
        .or_translucent("Color(red: {srgb.r:f}, green: {srgb.g:f}, blue: {srgb.b:f}, opacity: {alpha:f})"),
    entry("uikit", "UIKit", Group::Apps, "UIColor(red: {srgb.r:f}, green: {srgb.g:f}, blue: {srgb.b:f}, alpha: {alpha:f})"),
    entry("compose", "Compose", Group::Apps, "Color(0x{alpha:X}{srgb.r:X}{srgb.g:X}{srgb.b:X})"),
    entry("flutter", "Flutter", Group::Apps, "const Color(0x{alpha:X}{srgb.r:X}{srgb.g:X}{srgb.b:X})"),
    entry("egui", "egui", Group::Apps, "Color32::from_rgb({srgb.r:255}, {srgb.g:255}, {srgb.b:255})")
        .or_translucent("Color32::from_rgba_unmultiplied({srgb.r:255}, {srgb.g:255}, {srgb.b:255}, {alpha:255})"),
];

impl BuiltIn {
    const fn or_translucent(self, translucent: &'static str) -> Self {
        Self { translucent, ..self }
    }

    pub fn format(&self) -> Format {
        let parse = |source: &str| source.parse().expect("a test renders every built-in template");
        Format::templates(self.id, [parse(self.opaque), parse(self.translucent)])
    }
}

/// How to write a color: a space's text, a built-in format or a template.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Format {
    /// An id, or a template's source.
    name: Arc<str>,
    writer: Writer,
}

#[derive(Clone, Debug, PartialEq)]
enum Writer {
    Space(Space),
    /// For opaque colors, then for translucent ones.
    Templates(Arc<[Template; 2]>),
}

/// Why a text names no format.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum FormatError {
    #[error(
        "unknown format `{_0}`; use a space ({}), a format ({}) or a template such as `{{srgb.r:255}}`",
        known_ids(),
        BUILT_IN.iter().map(|entry| entry.id).collect::<Vec<_>>().join(", ")
    )]
    Unknown(String),
    #[error(transparent)]
    Template(#[from] TemplateError),
}

impl Format {
    fn templates(name: &str, templates: [Template; 2]) -> Self {
        Self { name: name.into(), writer: Writer::Templates(Arc::new(templates)) }
    }

    pub fn template(source: &str) -> Result<Self, TemplateError> {
        let template: Template = source.parse()?;
        Ok(Self::templates(source, [template.clone(), template]))
    }

    /// What `--to` takes for this format.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The name for people, except of a user's template.
    pub fn label(&self) -> Option<&'static str> {
        let built_in = || BUILT_IN.iter().find(|entry| entry.id == self.name()).map(|entry| entry.label);
        self.space().map(Space::label).or_else(built_in)
    }

    pub fn space(&self) -> Option<Space> {
        match self.writer {
            Writer::Space(space) => Some(space),
            Writer::Templates(_) => None,
        }
    }

    /// Whether the color lies outside sRGB, and this format writes it mapped into sRGB.
    pub fn maps(&self, color: Color) -> bool {
        !color.in_srgb() && self.write(color) == self.write(color.mapped())
    }

    pub fn write(&self, color: Color) -> String {
        match &self.writer {
            Writer::Space(space) => write::text(color, *space),
            Writer::Templates(templates) => templates[usize::from(to_byte(color.alpha()) < 255)].render(color),
        }
    }
}

/// Hex.
impl Default for Format {
    fn default() -> Self {
        BUILT_IN[0].format()
    }
}

impl From<Space> for Format {
    fn from(space: Space) -> Self {
        Self { name: space.id().into(), writer: Writer::Space(space) }
    }
}

impl FromStr for Format {
    type Err = FormatError;

    fn from_str(text: &str) -> Result<Self, FormatError> {
        if text.contains(['{', '}']) {
            return Ok(Self::template(text)?);
        }
        let built_in = || BUILT_IN.iter().find(|entry| entry.id.eq_ignore_ascii_case(text)).map(BuiltIn::format);
        Space::named(text).map(Self::from).or_else(built_in).ok_or_else(|| FormatError::Unknown(text.to_owned()))
    }
}

impl TryFrom<String> for Format {
    type Error = FormatError;

    fn try_from(text: String) -> Result<Self, FormatError> {
        text.parse()
    }
}

impl From<Format> for String {
    fn from(format: Format) -> Self {
        format.name().to_owned()
    }
}
