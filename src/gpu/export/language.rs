//! The shading languages, and their words for WGSL's types and built-in functions.

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum Language {
    Wgsl,
    #[default]
    Glsl,
    Hlsl,
    Msl,
    Godot,
}

/// The types that can be translated. Vectors and matrices hold floats.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Type {
    // In this order, the result of arithmetic is the greater of its operands' types.
    Bool,
    Int,
    Uint,
    Float,
    Matrix { columns: usize, rows: usize },
    Vector(usize),
}

impl Type {
    pub fn from_wgsl(name: &str) -> Option<Self> {
        let size = |digit: u8| usize::from(digit - b'0');
        Some(match *name.as_bytes() {
            [b'v', b'e', b'c', length @ b'2'..=b'4', b'f'] => Self::Vector(size(length)),
            [b'm', b'a', b't', columns @ b'2'..=b'4', b'x', rows @ b'2'..=b'4', b'f'] => {
                Self::Matrix { columns: size(columns), rows: size(rows) }
            }
            _ => match name {
                "bool" => Self::Bool,
                "i32" => Self::Int,
                "u32" => Self::Uint,
                "f32" => Self::Float,
                _ => return None,
            },
        })
    }
}

/// Built-in functions with the same name and meaning in every language.
const COMMON: [&str; 27] = [
    "abs",
    "acos",
    "asin",
    "atan",
    "ceil",
    "clamp",
    "cos",
    "cross",
    "distance",
    "dot",
    "exp",
    "exp2",
    "floor",
    "length",
    "log",
    "log2",
    "max",
    "min",
    "normalize",
    "pow",
    "sign",
    "sin",
    "smoothstep",
    "sqrt",
    "step",
    "tan",
    "trunc",
];

/// The others, in WGSL, GLSL, HLSL and MSL.
const RENAMED: [[&str; 4]; 6] = [
    ["atan2", "atan", "atan2", "atan2"],
    ["fract", "fract", "frac", "fract"],
    ["inverseSqrt", "inversesqrt", "rsqrt", "rsqrt"],
    ["mix", "mix", "lerp", "mix"],
    ["round", "roundEven", "round", "rint"],
    ["saturate", "clamp", "saturate", "saturate"],
];

impl Language {
    pub const ALL: [(Self, &str); 5] =
        [(Self::Wgsl, "WGSL"), (Self::Glsl, "GLSL"), (Self::Hlsl, "HLSL"), (Self::Msl, "MSL"), (Self::Godot, "Godot")];

    /// Whether it has this constant of ours already, and refuses a second.
    pub(super) fn predeclares(self, name: &str) -> bool {
        self == Self::Godot && matches!(name, "PI" | "TAU")
    }

    /// What declares a constant outside any function.
    pub(super) fn constant_keyword(self) -> &'static str {
        match self {
            Self::Wgsl | Self::Glsl | Self::Godot => "const",
            Self::Hlsl => "static const",
            Self::Msl => "constant",
        }
    }

    pub(super) fn built_in(self, wgsl_name: &str) -> Option<&'static str> {
        let column = match self {
            Self::Wgsl => 0,
            Self::Glsl | Self::Godot => 1,
            Self::Hlsl => 2,
            Self::Msl => 3,
        };
        let renamed = RENAMED.into_iter().find(|names| names[0] == wgsl_name).map(|names| names[column]);
        renamed.or(COMMON.into_iter().find(|&name| name == wgsl_name))
    }

    /// For any language but WGSL, which is never rewritten.
    pub(super) fn type_name(self, ty: Type) -> String {
        match (ty, self) {
            (Type::Bool, _) => "bool".to_owned(),
            (Type::Int, _) => "int".to_owned(),
            (Type::Uint, _) => "uint".to_owned(),
            (Type::Float, _) => "float".to_owned(),
            (Type::Vector(length), Self::Hlsl | Self::Msl) => format!("float{length}"),
            (Type::Vector(length), _) => format!("vec{length}"),
            // HLSL counts rows first, so each of our columns is a row there, and products are turned round.
            (Type::Matrix { columns, rows }, Self::Hlsl | Self::Msl) => format!("float{columns}x{rows}"),
            // Godot has only square matrices, so a narrow one gains columns of zeros.
            (Type::Matrix { columns, rows }, _) if columns == rows || self == Self::Godot => format!("mat{rows}"),
            (Type::Matrix { columns, rows }, _) => format!("mat{columns}x{rows}"),
        }
    }
}
