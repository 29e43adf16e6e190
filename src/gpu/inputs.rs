//! A shader's named inputs. One declaration gives the Rust struct, its packing, and the WGSL that unpacks it.

use std::fmt::Write;

/// The floats in the eight `packed` vectors of `quad.wgsl`.
pub const CAPACITY: usize = 32;
pub type Packed = [f32; CAPACITY];

/// A type that an input can have. Each travels as floats.
pub trait Input {
    const WGSL_TYPE: &str;
    const FLOATS: usize;

    fn float(&self, index: usize) -> f32;
}

impl Input for f64 {
    const WGSL_TYPE: &str = "f32";
    const FLOATS: usize = 1;

    fn float(&self, _: usize) -> f32 {
        *self as f32
    }
}

impl Input for u32 {
    const WGSL_TYPE: &str = "u32";
    const FLOATS: usize = 1;

    fn float(&self, _: usize) -> f32 {
        *self as f32
    }
}

impl Input for bool {
    const WGSL_TYPE: &str = "bool";
    const FLOATS: usize = 1;

    fn float(&self, _: usize) -> f32 {
        f32::from(*self)
    }
}

impl<const N: usize> Input for [f64; N] {
    const WGSL_TYPE: &str = ["vec2f", "vec3f", "vec4f"][N - 2];
    const FLOATS: usize = N;

    fn float(&self, index: usize) -> f32 {
        self[index] as f32
    }
}

/// One field of a struct of inputs.
pub struct Member {
    pub name: &'static str,
    pub wgsl_type: &'static str,
    pub floats: usize,
}

/// The WGSL struct `Inputs`, and the function `unpack`.
pub fn wgsl(members: &[Member]) -> String {
    let mut floats = (0..).map(|index| format!("pixel.packed{}[{}]", index / 4, index % 4));
    let (mut fields, mut values) = (String::new(), String::new());
    for Member { name, wgsl_type, floats: count } in members {
        let _ = writeln!(fields, "{name}: {wgsl_type},");
        let _ = writeln!(values, "{wgsl_type}({}),", floats.by_ref().take(*count).collect::<Vec<_>>().join(", "));
    }
    format!("struct Inputs {{\n{fields}}}\nfn unpack(pixel: Pixel) -> Inputs {{ return Inputs(\n{values}); }}\n")
}

/// Declares a struct of [`Input`]s, with `MEMBERS` for its shader and `pack` for a batch.
macro_rules! shader_inputs {
    (struct $name:ident { $($(#[$doc:meta])* $field:ident: $type:ty,)* }) => {
        #[derive(Clone, Copy)]
        struct $name { $($(#[$doc])* $field: $type,)* }

        const _: () = {
            use $crate::gpu::inputs::{CAPACITY, Input, Member, Packed};

            assert!(0 $(+ <$type>::FLOATS)* <= CAPACITY);

            impl $name {
                const MEMBERS: &[Member] = &[
                    $(Member { name: stringify!($field), wgsl_type: <$type>::WGSL_TYPE, floats: <$type>::FLOATS },)*
                ];

                fn pack(&self) -> Packed {
                    let mut packed = [0.0; CAPACITY];
                    let mut slots = packed.iter_mut();
                    $(for (index, slot) in (0..<$type>::FLOATS).zip(&mut slots) {
                        *slot = self.$field.float(index);
                    })*
                    packed
                }
            }
        };
    };
}

pub(super) use shader_inputs;

/// The red, green and blue of an opaque interface color.
pub fn rgb_of(color: egui::Color32) -> [f64; 3] {
    [color.r(), color.g(), color.b()].map(|byte| f64::from(byte) / 255.0)
}
