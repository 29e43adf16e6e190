//! An adjustment as the WGSL function `adjust`, with its settings as named constants.

use crate::color::space::Constant;
use crate::color::vision::Model;
use crate::gpu::{image, source};
use crate::picture::Adjustment;
use crate::picture::selection::Selection;

const SUMMARY: &str = "\
// Takes and returns encoded sRGB with straight alpha, all from 0 to 1. Clamp brighter colors first.
// Hue wraps, and saturation and value clamp at 1.
";

/// The parts of the code, as they are gathered.
#[derive(Default)]
struct Code {
    settings: String,
    functions: String,
}

impl Code {
    fn set(&mut self, comment: &str, constants: &[(&str, Constant)]) {
        self.settings += &format!("// {comment}\n");
        self.settings.extend(constants.iter().map(|(name, value)| source::declaration(name, value)));
    }

    /// Adds the function `NAME_weight`, with its settings, and returns a call of it.
    fn weight(&mut self, name: &str, comment: &str, selection: Selection) -> String {
        let prefix = name.to_uppercase();
        let mut factors = Vec::new();
        if let Some(hues) = selection.hues {
            let [centre, reach, fall] = hues.ramp();
            let [hue, width, feather] = ["HUE", "WIDTH", "FEATHER"].map(|word| format!("{prefix}_{word}"));
            self.set(
                &format!(
                    "The {name}'s hues, in degrees: those within the width count in full, and fade over the feather."
                ),
                &[
                    (&hue, Constant::Scalar(centre)),
                    (&width, Constant::Scalar(2.0 * reach)),
                    (&feather, Constant::Scalar(fall)),
                ],
            );
            factors.push(format!("hue_weight(rgb, vec3f({hue}, 0.5 * {width}, {feather}) / 360.0)"));
        }
        let softness = format!("{prefix}_SOFTNESS");
        for (channel, letter, levels) in [("saturation", 'y', selection.saturation), ("value", 'z', selection.value)] {
            let Some([low, high, _]) = levels.map(|levels| levels.ramp(selection.softness)) else { continue };
            let [min, max] = ["MIN", "MAX"].map(|end| format!("{prefix}_{end}_{}", channel.to_uppercase()));
            self.set(
                &format!("The {name}'s range of {channel}."),
                &[(&min, Constant::Scalar(low)), (&max, Constant::Scalar(high))],
            );
            factors.push(format!("level_weight(hsv.{letter}, vec3f({min}, {max}, {softness}))"));
        }
        let mut body = String::new();
        if selection.has_levels() {
            let [[_, _, fall], _] = selection.level_ramps();
            self.set("How far beyond a range the weight reaches 0.", &[(&softness, Constant::Scalar(fall))]);
            body += "    let hsv = rgb2hsv(rgb);\n";
        }
        let product = if factors.is_empty() { "1.0".to_owned() } else { factors.join("\n        * ") };
        self.functions +=
            &format!("// {comment}\nfn {name}_weight(rgb: vec3f) -> f32 {{\n{body}    return {product};\n}}\n");
        format!("{name}_weight(color.rgb)")
    }
}

/// It calls only the steps that change something. If none does, it has the shift of hue, ready to be set.
pub fn wgsl(adjustment: &Adjustment) -> String {
    let (mut code, mut steps) = (Code::default(), Vec::new());
    let Adjustment { selection, hue, saturation, value, key, keep_vivid, colorize, vision } = *adjustment;
    let has_other_step = key.is_some() || keep_vivid.is_some() || colorize.is_some() || vision.is_some();
    let is_shifted = [adjustment.turns(), saturation, value] != [0.0, 1.0, 1.0] || !has_other_step;
    let mut weight = None;
    if is_shifted {
        // Whole turns matter only where a weight scales them.
        let hue = if selection.is_some() { hue } else { hue % 360.0 };
        code.set(
            "The shift of hue, in degrees, and the factors of saturation and value.",
            &[
                ("HUE_SHIFT", Constant::Scalar(hue)),
                ("SATURATION_FACTOR", Constant::Scalar(saturation)),
                ("VALUE_FACTOR", Constant::Scalar(value)),
            ],
        );
        weight =
            selection.map(|selection| code.weight("selection", "How much of the change a color takes.", selection));
        let amount = if weight.is_some() { "weight" } else { "1.0" };
        steps.push(format!("shift_hsv(rgb, vec3f(HUE_SHIFT / 360.0, SATURATION_FACTOR, VALUE_FACTOR), {amount})"));
    }
    let alpha = match key {
        None => "color.a".to_owned(),
        Some(_) if key == selection && is_shifted => "color.a * (1.0 - weight)".to_owned(),
        Some(key) => format!("color.a * (1.0 - {})", code.weight("key", "How transparent a color becomes.", key)),
    };
    if let Some(least) = keep_vivid {
        code.set("Whatever has less saturation turns grey.", &[("LEAST_VIVID", Constant::Scalar(least))]);
        steps.push("keep_vivid(rgb, LEAST_VIVID)".to_owned());
    }
    if let Some([hue, chroma]) = adjustment.tint() {
        code.set(
            "The tint's HCY hue, in degrees, and its chroma.",
            &[("TINT_HUE", Constant::Scalar(360.0 * hue)), ("TINT_CHROMA", Constant::Scalar(chroma))],
        );
        steps.push("colorize(rgb, vec2f(TINT_HUE / 360.0, TINT_CHROMA))".to_owned());
    }
    if let Some(vision) = vision {
        let Model { halves: [front, back], normal } = vision.model();
        code.set(
            &format!("{vision:?} vision, in linear sRGB."),
            &[
                ("VISION_FRONT", Constant::Matrix(front)),
                ("VISION_BACK", Constant::Matrix(back)),
                ("VISION_NORMAL", Constant::Vector(normal)),
            ],
        );
        steps.push("simulate_vision(rgb, VISION_FRONT, VISION_BACK, VISION_NORMAL)".to_owned());
    }

    let mut body: Vec<_> = weight.iter().map(|call| format!("let weight = {call};")).collect();
    body.push("var rgb = color.rgb;".to_owned());
    body.extend(steps.iter().map(|step| format!("rgb = {step};")));
    body.push(format!("return vec4f(rgb, {alpha});"));
    let adjust = format!("{SUMMARY}fn adjust(color: vec4f) -> vec4f {{\n    {}\n}}\n", body.join("\n    "));
    [image::STEPS.assemble(), code.settings, code.functions, adjust].concat()
}
