//! Joins WGSL files, and declares the constants that they take from Rust.

use crate::color::Space;
use crate::color::matrix::Mat3;
use crate::color::space::rgb::Curve;
use crate::color::space::{Constant, Conversion, WgslFile};
use crate::color::vision::{Model, Vision};

pub fn vector([x, y, z]: [f64; 3]) -> String {
    format!("vec3f({:?}, {:?}, {:?})", x as f32, y as f32, z as f32)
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
    let mut files: Vec<&WgslFile> = Vec::new();
    for file in Space::ALL.iter().map(|space| space.def().wgsl.file) {
        if !files.iter().any(|seen| std::ptr::eq(*seen, file)) {
            files.push(file);
        }
    }
    files
        .into_iter()
        .map(WgslFile::assemble)
        .chain(Space::ALL.iter().filter_map(|&space| rgb_function(space)))
        .collect()
}

/// The function of a space that is defined by primaries, a white and a curve.
fn rgb_function(space: Space) -> Option<String> {
    let Conversion::Rgb(model) = space.def().conversion else { return None };
    let Curve { gamma, offset, knee, slope } = model.curve;
    let curve = [gamma, offset, knee, slope].map(|value| format!("{:?}", value as f32)).join(", ");
    Some(format!(
        "fn {}(color: vec3f) -> vec3f {{ return linear2rgb({} * decode_curve(color, {curve})); }}\n",
        space.def().wgsl.to_rgb,
        matrix(&model.to_linear_srgb()),
    ))
}

/// `space_to_rgb` and `rgb_to_space`, which choose among `spaces` by their number in the table.
pub fn dispatch(spaces: &[Space]) -> String {
    let switch = |call: &dyn Fn(Space) -> Option<String>| {
        let calls: Vec<_> = spaces.iter().filter_map(|&space| Some((space as u32, call(space)?))).collect();
        if let [(_, only)] = &calls[..] {
            return format!("return {only};");
        }
        let cases: String =
            calls.iter().map(|(number, call)| format!("case {number}u: {{ return {call}; }}\n")).collect();
        format!("switch space {{\n{cases}default: {{ return vec3f(0.0); }}\n}}")
    };
    let to_rgb =
        switch(&|space| Some(format!("{}(channels.{})", space.def().wgsl.to_rgb, &"xyzw"[..space.channels().len()])));
    let from_rgb = switch(&|space| Some(format!("{}(rgb)", space.def().wgsl.from_rgb?)));
    format!(
        "fn space_to_rgb(space: u32, channels: vec4f) -> vec3f {{\n{to_rgb}\n}}\n\
         fn rgb_to_space(space: u32, rgb: vec3f) -> vec3f {{\n{from_rgb}\n}}\n"
    )
}
