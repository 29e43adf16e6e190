//! Joins WGSL files, and declares the constants that they take from Rust.

use crate::color::Space;
use crate::color::matrix::Mat3;
use crate::color::space::rgb::Curve;
use crate::color::space::{Constant, Conversion, Wgsl, WgslFile};
use crate::color::vision::{Model, Vision};

pub fn vector(values: [f64; 3]) -> String {
    // A derived matrix has rounding errors where it should have zeros.
    let [x, y, z] = values.map(|value| if value.abs() < 1e-14 { 0.0 } else { value as f32 });
    format!("vec3f({x:?}, {y:?}, {z:?})")
}

pub fn matrix(rows: &Mat3) -> String {
    // WGSL lists columns.
    format!("mat3x3f(\n    {},\n)", rows.transpose().0.map(vector).join(",\n    "))
}

/// The line that declares a constant.
pub fn declaration(name: &str, constant: &Constant) -> String {
    match constant {
        Constant::Scalar(value) => format!("const {name}: f32 = {:?};\n", *value as f32),
        Constant::Vector(values) => format!("const {name} = {};\n", vector(*values)),
        Constant::Matrix(rows) => format!("const {name} = {};\n", matrix(rows)),
    }
}

/// The expression for `rgb` as seen with this vision.
pub fn vision_call(vision: Vision) -> String {
    let Model { halves: [front, back], normal } = vision.model();
    format!("simulate_vision(rgb, {}, {}, {})", matrix(&front), matrix(&back), vector(normal))
}

impl WgslFile {
    pub fn assemble(&self) -> String {
        self.constants.iter().map(|(name, constant)| declaration(name, constant)).collect::<String>() + self.source
    }
}

/// The conversion functions of every space.
pub fn library() -> String {
    library_for(Space::ALL)
}

/// The files that hold these spaces. Whatever else those files call must be among them.
pub fn library_for(spaces: &[Space]) -> String {
    let wanted = || Space::ALL.iter().copied().filter(|space| spaces.contains(space));
    let mut files: Vec<&WgslFile> = Vec::new();
    for file in wanted().map(|space| space.def().wgsl.file) {
        if !files.iter().any(|seen| std::ptr::eq(*seen, file)) {
            files.push(file);
        }
    }
    files.into_iter().map(WgslFile::assemble).chain(wanted().filter_map(rgb_functions)).collect()
}

/// Both functions of a space that is defined by primaries, a white and a curve.
fn rgb_functions(space: Space) -> Option<String> {
    let Conversion::Rgb(model) = space.def().conversion else { return None };
    let Wgsl { to_rgb, from_rgb, .. } = space.def().wgsl;
    let name = space.id().to_uppercase().replace('-', "_");
    let Curve { gamma, offset, knee, slope } = model.curve;
    let curve = [("GAMMA", gamma), ("OFFSET", offset), ("KNEE", knee), ("SLOPE", slope)]
        .map(|(part, number)| (format!("{name}_{part}"), Constant::Scalar(number)));
    let constants: String = curve.iter().map(|(name, number)| declaration(name, number)).collect();
    let arguments = curve.map(|(name, _)| name).join(", ");
    let [decoded, encoded] =
        [("decode", "color".to_owned()), ("encode", format!("LINEAR_TO_{name} * rgb2linear(rgb)"))].map(
            |(way, value)| match model.curve {
                Curve::LINEAR => value,
                Curve::SRGB if way == "decode" => format!("rgb2linear({value})"),
                Curve::SRGB => format!("linear2rgb({value})"),
                _ => format!("{way}_curve({value}, {arguments})"),
            },
        );
    let [to_linear, from_linear] = [model.to_linear_srgb(), model.to_linear_srgb().inverse()].map(|rows| matrix(&rows));
    Some(format!(
        "
{constants}const {name}_TO_LINEAR = {to_linear};
const LINEAR_TO_{name} = {from_linear};

fn {to_rgb}(color: vec3f) -> vec3f {{
    return linear2rgb({name}_TO_LINEAR * {decoded});
}}

fn {from_rgb}(rgb: vec3f) -> vec3f {{
    return {encoded};
}}
"
    ))
}

/// `space_to_rgb` and `rgb_to_space`, which choose among `spaces` by their number in the table.
pub fn dispatch(spaces: &[Space]) -> String {
    let switch = |call: fn(Space) -> String, otherwise: &str| {
        if let [only] = spaces {
            return format!("return {};", call(*only));
        }
        let cases: String =
            spaces.iter().map(|&space| format!("case {}u: {{ return {}; }}\n", space as u32, call(space))).collect();
        format!("switch space {{\n{cases}default: {{ return {otherwise}; }}\n}}")
    };
    let to_rgb = |space: Space| format!("{}(channels.{})", space.def().wgsl.to_rgb, &"xyzw"[..space.channels().len()]);
    let from_rgb = |space: Space| {
        format!("vec4f({}(rgb){})", space.def().wgsl.from_rgb, ", 0.0".repeat(4 - space.channels().len()))
    };
    format!(
        "fn space_to_rgb(space: u32, channels: vec4f) -> vec3f {{\n{}\n}}\n\
         fn rgb_to_space(space: u32, rgb: vec3f) -> vec4f {{\n{}\n}}\n",
        switch(to_rgb, "vec3f(0.0)"),
        switch(from_rgb, "vec4f(0.0)"),
    )
}
