//! Our own WGSL functions in other shading languages, translated by naga so that they cannot drift.

use super::{image, source};
use crate::color::Space;
use crate::picture::Adjustment;
use naga::back::{glsl, hlsl, msl, wgsl};
use naga::compact::KeepUnused;
use naga::valid::{Capabilities, ValidationFlags, Validator};

/// The entry point that keeps the wanted functions alive. It is cut from the result.
const ENTRY: &str = "tintwell_entry";

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum Language {
    Wgsl,
    #[default]
    Glsl,
    Hlsl,
    Msl,
}

impl Language {
    pub const ALL: [(Self, &str); 4] =
        [(Self::Wgsl, "WGSL"), (Self::Glsl, "GLSL"), (Self::Hlsl, "HLSL"), (Self::Msl, "MSL")];
}

#[derive(Debug, thiserror::Error)]
#[error("the shader could not be translated: {_0}")]
pub struct ExportError(String);

/// The conversions of `spaces`, and `adjust` if there is an adjustment, with only what they call.
pub fn functions(language: Language, spaces: &[Space], adjustment: Option<&Adjustment>) -> Result<String, ExportError> {
    let mut calls = String::new();
    for space in spaces {
        let wgsl = &space.def().wgsl;
        calls += &format!("_ = {}(vec{}f());", wgsl.to_rgb, space.channels().len());
        calls += &format!("_ = {}(vec3f());", wgsl.from_rgb);
    }
    calls.extend(adjustment.map(|_| "_ = adjust(vec4f());"));
    with_callees(language, &adjustment.map(adjust_function).unwrap_or_default(), &calls)
}

/// The functions that the WGSL statements in `calls` reach, from `own` and from the library.
pub(super) fn with_callees(language: Language, own: &str, calls: &str) -> Result<String, ExportError> {
    let whole = format!("{}{}{own}@fragment fn {ENTRY}() {{ {calls} }}", source::library(), image::STEPS.assemble());
    let text = translate(&whole, language).map_err(|error| ExportError(error.to_string()))?;

    // Every back end writes the entry point last.
    let opening = match language {
        Language::Wgsl => "@fragment".to_owned(),
        Language::Glsl => "void main()".to_owned(),
        Language::Hlsl => format!("void {ENTRY}"),
        Language::Msl => format!("fragment void {ENTRY}"),
    };
    let functions =
        text.rfind(&opening).map(|end| &text[..end]).ok_or_else(|| ExportError("it has no entry point".to_owned()))?;
    let body: Vec<_> =
        functions.lines().filter(|line| !line.starts_with("#version") && !line.starts_with("//")).collect();
    let body = body.join("\n").trim().to_owned();
    let credits = [
        ("hue2rgb", "Ian Taylor"),
        ("rgb2hcv", "Sam Hocevar and Emil Persson"),
        ("oklab2", "Björn Ottosson"),
        ("hsluv", "Alexei Boronine"),
    ];
    let credits = credits
        .iter()
        .filter(|(name, _)| body.contains(name))
        .map(|(_, who)| who.replace('ö', "o"))
        .collect::<Vec<_>>()
        .join(", ");
    let credits = if credits.is_empty() { credits } else { format!("// Formulas by {credits}.\n") };
    Ok(format!(
        "// From Tintwell. rgb is encoded sRGB, hue is in turns, and percentages run from 0 to 1.\n{credits}\n{body}\n"
    ))
}

/// Calls only the steps that change something.
fn adjust_function(adjustment: &Adjustment) -> String {
    let mut body = match adjustment.selection {
        Some(selection) => format!("let weight = hue_weight(color.rgb, {});", source::vector(selection.turns())),
        None => "const weight = 1.0;".to_owned(),
    };
    let change = [adjustment.turns(), adjustment.saturation, adjustment.value];
    let steps = [
        (change != [0.0, 1.0, 1.0]).then(|| format!("shift_hsv(rgb, {}, weight)", source::vector(change))),
        adjustment.keep_vivid.map(|least| format!("keep_vivid(rgb, {:?})", least as f32)),
        adjustment.tint().map(|[hue, chroma]| format!("colorize(rgb, vec2f({:?}, {:?}))", hue as f32, chroma as f32)),
        adjustment.vision.map(source::vision_call),
    ];
    body += "var rgb = color.rgb;";
    body.extend(steps.into_iter().flatten().map(|step| format!("rgb = {step};")));
    let alpha = if adjustment.is_keyed() { "color.a * (1.0 - weight)" } else { "color.a" };
    format!("fn adjust(color: vec4f) -> vec4f {{ {body} return vec4f(rgb, {alpha}); }}")
}

fn translate(source: &str, language: Language) -> Result<String, Box<dyn std::error::Error>> {
    let mut module = naga::front::wgsl::parse_str(source)?;
    let validate = |module: &naga::Module| {
        Validator::new(ValidationFlags::all(), Capabilities::empty()).validate(module).map_err(Box::new)
    };
    validate(&module)?;
    naga::compact::compact(&mut module, KeepUnused::No);
    // Unnamed constants are written in place, so none can clash with a TAU in the user's shader.
    module.constants.iter_mut().for_each(|(_, constant)| constant.name = None);
    let info = validate(&module)?;
    let mut text = String::new();
    match language {
        Language::Wgsl => text = wgsl::write_string(&module, &info, wgsl::WriterFlags::empty())?,
        Language::Glsl => {
            let options = glsl::Options { version: glsl::Version::Desktop(330), ..Default::default() };
            let entry = glsl::PipelineOptions {
                shader_stage: naga::ShaderStage::Fragment,
                entry_point: ENTRY.to_owned(),
                multiview: None,
            };
            glsl::Writer::new(&mut text, &module, &info, &options, &entry, Default::default())?.write()?;
        }
        Language::Hlsl => {
            _ = hlsl::Writer::new(&mut text, &Default::default(), &Default::default()).write(&module, &info, None)?
        }
        Language::Msl => text = msl::write_string(&module, &info, &Default::default(), &Default::default())?.0,
    }
    Ok(text)
}
