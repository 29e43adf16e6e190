//! A gradient as a shader function.

use crate::color::gamut::JND;
use crate::color::gradient::{Gradient, Span};
use crate::color::mix::HueWay;
use crate::color::space::{Constant, WgslFile};
use crate::color::{Color, Coords, Space};
use crate::gpu::export::{self, ExportError, Language};
use crate::notation::write::round;

static GAMUT_MAP: WgslFile = WgslFile {
    source: include_str!("../../../shaders/gamut_map.wgsl"),
    constants: &[("NOTICEABLE", Constant::Scalar(JND))],
};

/// The function `gradient(t)`, with the conversions that it calls.
pub fn gradient_shader(
    language: Language,
    gradient: &Gradient,
    space: Space,
    way: HueWay,
    steps: Option<usize>,
) -> Result<String, ExportError> {
    export::with_callees(language, &wgsl(gradient, space, way, steps), &["gradient"])
}

pub(super) fn wgsl(gradient: &Gradient, space: Space, way: HueWay, steps: Option<usize>) -> String {
    let body = match steps {
        Some(count) => stepped(&gradient.colors(count.max(1), space, way)),
        None => smooth(&gradient.spans(space, way), space),
    };
    let body: String = body.lines().map(|line| format!("    {line}\n")).collect();
    let comment =
        "// gradient(t) takes t from 0 to 1, and returns encoded sRGB with straight alpha, all within 0 to 1.";
    format!("{}{comment}\nfn gradient(t: f32) -> vec4f {{\n{body}}}\n", GAMUT_MAP.assemble())
}

/// Six decimals are far finer than an 8-bit level, and easier to read than all of an f32's.
fn number(value: f64) -> String {
    format!("{:?}", round(value, 6) as f32)
}

fn vector(values: &[f64]) -> String {
    format!("vec{}f({})", values.len(), values.iter().copied().map(number).collect::<Vec<_>>().join(", "))
}

/// The variables that describe a gradient from `start` on, each with its WGSL value.
struct Piece {
    start: f64,
    /// Its colors, as the user knows them.
    comment: String,
    values: Vec<(&'static str, String)>,
}

/// Declares the variables with the values of the first piece. Each later piece replaces them from where it starts.
fn piecewise(pieces: impl Iterator<Item = Piece>) -> String {
    let code = |(index, Piece { start, comment, values })| {
        let (indent, keyword) = if index == 0 { ("", "var ") } else { ("    ", "") };
        let mut lines = format!("{indent}// {comment}\n");
        lines.extend(values.iter().map(|(name, value)| format!("{indent}{keyword}{name} = {value};\n")));
        if index == 0 { lines } else { format!("if t >= {} {{\n{lines}}}\n", number(start)) }
    };
    pieces.enumerate().map(code).collect()
}

fn stepped(colors: &[Color]) -> String {
    let piece = |(step, color): (usize, &Color)| {
        let [r, g, b] = color.mapped().to_vec3(Space::Srgb);
        Piece {
            start: step as f64 / colors.len() as f64,
            comment: color.hex().to_string(),
            values: vec![("color", vector(&[r, g, b, color.alpha()]))],
        }
    };
    piecewise(colors.iter().enumerate().map(piece)) + "return color;"
}

fn smooth(spans: &[Span], space: Space) -> String {
    let is_opaque = spans.iter().all(|span| span.blend.alphas == [1.0; 2]);
    let channels = |coords: Coords| {
        let scaled = space.channels().iter().zip(coords).map(|(channel, value)| value * channel.shader_scale());
        vector(&scaled.collect::<Vec<_>>())
    };
    let piece = |&Span { start, end, blend }: &Span| {
        // Rounding must not leave a width of zero to divide by.
        let width = number((end - start).max(1e-6));
        let offset = if start == 0.0 { "t".to_owned() } else { format!("(t - {})", number(start)) };
        let along = if end - start == 1.0 { offset } else { format!("{offset} / {width}") };
        let mut values = vec![
            ("along", format!("saturate({along})")),
            ("first", channels(blend.from)),
            ("last", channels(blend.to)),
        ];
        values.extend((!is_opaque).then(|| ("alphas", vector(&blend.alphas))));
        let ends: Vec<_> = blend.steps(2).map(|color| color.hex().to_string()).collect();
        Piece { start, comment: format!("From {}, in {}.", ends.join(" to "), space.label()), values }
    };
    let (mixing, alpha) = if is_opaque {
        ("let channels = mix(first, last, along);".to_owned(), "1.0")
    } else {
        (premultiplied(space), "alpha")
    };
    let fit = if spans.iter().any(needs_mapping) { "gamut_map" } else { "saturate" };
    let to_rgb = space.def().wgsl.to_rgb;
    format!(
        "{}{mixing}\nlet rgb = {to_rgb}(channels);\nreturn vec4f({fit}(rgb), {alpha});",
        piecewise(spans.iter().map(piece))
    )
}

/// As in `Blend::at`: every channel but hue is shifted towards the more opaque end.
fn premultiplied(space: Space) -> String {
    let share = |slot| if space.hue_index() == Some(slot) { "along" } else { "weighted" };
    let shares: Vec<_> = (0..space.channels().len()).map(share).collect();
    format!(
        "let alpha = mix(alphas.x, alphas.y, along);\n\
         // As in CSS, every channel but hue leans towards the more opaque end.\n\
         let weighted = select(along, along * alphas.y / alpha, alpha > 0.0);\n\
         let channels = mix(first, last, vec{}f({}));",
        shares.len(),
        shares.join(", ")
    )
}

/// Whether clipping would give other colors than the strip shows. Most gradients can do without the search.
fn needs_mapping(span: &Span) -> bool {
    span.blend.steps(256).any(|color| {
        let (rgb, mapped) = (color.to_vec3(Space::Srgb), color.mapped().to_vec3(Space::Srgb));
        rgb.iter().zip(mapped).any(|(value, mapped)| (value.clamp(0.0, 1.0) - mapped).abs() > 1e-4)
    })
}
