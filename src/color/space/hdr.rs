//! ICtCp (ITU-R BT.2100) and Jzazbz (Safdar, Cui, Kim and Luo 2017).
//!
//! Each takes cone responses through the PQ curve of SMPTE ST 2084, and then to opponent axes. The numbers agree with
//! coloraide's: <https://github.com/facelessuser/coloraide/tree/main/coloraide/spaces>.

use super::rgb::{REC2020_MODEL, SRGB_TO_XYZ};
use super::{
    Channel, Constant, Conversion, Cube, DashedUnits, Extent, Family, Greys, Role, Space, SpaceDef, Syntax, Wgsl,
    WgslFile, polar, to_coords, to_vec3,
};
use crate::color::matrix::{Mat3, Vec3};

/// White is at 203 cd/m² (ITU-R BT.2408), and PQ reaches 10,000.
const WHITE_SHARE: Mat3 = Mat3::diagonal([203.0 / 10_000.0; 3]);
const PQ_M1: f64 = 2610.0 / 16384.0;
const PQ_M2: f64 = 2523.0 / 32.0;
const PQ_C1: f64 = 3424.0 / 4096.0;
const PQ_C2: f64 = 2413.0 / 128.0;
const PQ_C3: f64 = 2392.0 / 128.0;
/// The curve's large exponent magnifies the rounding of f64.
const TOLERANCE: f64 = 1e-9;

/// From linear sRGB to a lightness and two opponent axes.
struct PqModel {
    to_cones: Mat3,
    from_cones: Mat3,
    /// The curve's outer exponent.
    exponent: f64,
    to_opponent: Mat3,
    from_opponent: Mat3,
}

impl PqModel {
    const fn new(to_cones: Mat3, exponent: f64, to_opponent: Mat3) -> Self {
        let to_cones = WHITE_SHARE.after(&to_cones);
        Self { to_cones, from_cones: to_cones.inverse(), exponent, to_opponent, from_opponent: to_opponent.inverse() }
    }

    /// The curve is mirrored about its value at black, so that colors with a negative cone response come back.
    fn encode(&self, light: f64) -> f64 {
        if light < 0.0 {
            return 2.0 * self.encode(0.0) - self.encode(-light);
        }
        let power = light.powf(PQ_M1);
        ((PQ_C1 + PQ_C2 * power) / (1.0 + PQ_C3 * power)).powf(self.exponent)
    }

    fn decode(&self, signal: f64) -> f64 {
        let black = PQ_C1.powf(self.exponent);
        let root = (black + (signal - black).abs()).powf(1.0 / self.exponent);
        // Far above 1, the signal stands for infinite light.
        let power = (root - PQ_C1).max(0.0) / (PQ_C2 - PQ_C3 * root).max(1e-3);
        power.powf(1.0 / PQ_M1).copysign(signal - black)
    }

    fn opponent_of(&self, linear_rgb: Vec3) -> Vec3 {
        self.to_opponent.apply(self.to_cones.apply(linear_rgb).map(|light| self.encode(light)))
    }

    fn linear_rgb_of(&self, opponent: Vec3) -> Vec3 {
        self.from_cones.apply(self.from_opponent.apply(opponent).map(|signal| self.decode(signal)))
    }
}

/// BT.2100 gives its matrices in 4096ths.
const fn in_4096ths(rows: [Vec3; 3]) -> Mat3 {
    Mat3::diagonal([1.0 / 4096.0; 3]).after(&Mat3(rows))
}

const ICTCP_MODEL: PqModel = PqModel::new(
    in_4096ths([[1688.0, 2146.0, 262.0], [683.0, 2951.0, 462.0], [99.0, 309.0, 3688.0]])
        .after(&REC2020_MODEL.to_linear_srgb().inverse()),
    PQ_M2,
    in_4096ths([[2048.0, 2048.0, 0.0], [6610.0, -13613.0, 7003.0], [17933.0, -17390.0, -543.0]]),
);

/// The paper's b = 1.15 and g = 0.66, which straighten the hues of blue.
const JZ_SKEW: Mat3 = Mat3([[1.15, 0.0, -0.15], [0.34, 0.66, 0.0], [0.0, 0.0, 1.0]]);
const JZ_MODEL: PqModel = PqModel::new(
    Mat3([
        [0.414_789_72, 0.579_999, 0.014_648],
        [-0.201_51, 1.120_649, 0.053_100_8],
        [-0.016_600_8, 0.2648, 0.668_479_9],
    ])
    .after(&JZ_SKEW)
    .after(&SRGB_TO_XYZ),
    1.7 * PQ_M2,
    Mat3([[0.5, 0.5, 0.0], [3.524, -4.066_708, 0.542_708], [0.199_076, 1.096_799, -1.295_875]]),
);
/// The paper's d, which bends Iz into Jz, and d₀, which puts black at zero.
const JZ_BEND: f64 = -0.56;
const JZ_BLACK: f64 = 1.629_549_953_282_156_6e-11;

fn linear_to_jzazbz(linear_rgb: Vec3) -> Vec3 {
    let [iz, az, bz] = JZ_MODEL.opponent_of(linear_rgb);
    [(1.0 + JZ_BEND) * iz / (1.0 + JZ_BEND * iz) - JZ_BLACK, az, bz]
}

fn jzazbz_to_linear([jz, az, bz]: Vec3) -> Vec3 {
    let jz = jz + JZ_BLACK;
    JZ_MODEL.linear_rgb_of([jz / (1.0 + JZ_BEND - JZ_BEND * jz), az, bz])
}

static FILE: WgslFile = WgslFile {
    source: include_str!("../../../shaders/space/hdr.wgsl"),
    constants: &[
        ("PQ_M1", Constant::Scalar(PQ_M1)),
        ("PQ_C1", Constant::Scalar(PQ_C1)),
        ("PQ_C2", Constant::Scalar(PQ_C2)),
        ("PQ_C3", Constant::Scalar(PQ_C3)),
        ("JZ_BEND", Constant::Scalar(JZ_BEND)),
        ("ICTCP_EXPONENT", Constant::Scalar(ICTCP_MODEL.exponent)),
        ("LINEAR_TO_ICTCP_CONES", Constant::Matrix(ICTCP_MODEL.to_cones)),
        ("ICTCP_CONES_TO_LINEAR", Constant::Matrix(ICTCP_MODEL.from_cones)),
        ("PQ_TO_ICTCP", Constant::Matrix(ICTCP_MODEL.to_opponent)),
        ("ICTCP_TO_PQ", Constant::Matrix(ICTCP_MODEL.from_opponent)),
        ("JZ_EXPONENT", Constant::Scalar(JZ_MODEL.exponent)),
        ("LINEAR_TO_JZ_CONES", Constant::Matrix(JZ_MODEL.to_cones)),
        ("JZ_CONES_TO_LINEAR", Constant::Matrix(JZ_MODEL.from_cones)),
        ("PQ_TO_JZ", Constant::Matrix(JZ_MODEL.to_opponent)),
        ("JZ_TO_PQ", Constant::Matrix(JZ_MODEL.from_opponent)),
    ],
};

pub static ICTCP: SpaceDef = SpaceDef {
    id: "ictcp",
    label: "ICtCp",
    about: "The space of HDR video, in which brightness and hue stay apart.",
    family: Family::Video,
    channels: &[
        Channel::number("I", "Intensity", Role::Lightness, [0.0, 1.0]).zoomed_to([0.0, 0.6]),
        Channel::number("Ct", "Yellow to blue", Role::OpponentA, [-0.5, 0.5]).zoomed_to([-0.35, 0.35]),
        Channel::number("Cp", "Green to red", Role::OpponentB, [-0.5, 0.5]).zoomed_to([-0.35, 0.35]),
    ],
    syntax: Syntax::Own(DashedUnits::Same),
    extent: Extent::Wide,
    cube: Cube::PartlyOutside,
    greys: Greys::Hueless,
    tolerance: TOLERANCE,
    base: Space::SrgbLinear,
    conversion: Conversion::Functions {
        to_base: |c| to_coords(ICTCP_MODEL.linear_rgb_of(to_vec3(c))),
        from_base: |c| polar::denoise(to_coords(ICTCP_MODEL.opponent_of(to_vec3(c)))),
    },
    wgsl: Wgsl::new(&FILE, "ictcp2rgb", "rgb2ictcp"),
};

pub static JZAZBZ: SpaceDef = SpaceDef {
    id: "jzazbz",
    label: "Jzazbz",
    about: "Even distances over the whole range of HDR, for measuring differences there.",
    family: Family::Video,
    channels: &[
        Channel::number("Jz", "Lightness", Role::Lightness, [0.0, 1.0]).zoomed_to([0.0, 0.23]),
        Channel::number("az", "Green to red", Role::OpponentA, [-0.21, 0.21]).zoomed_to([-0.2, 0.2]),
        Channel::number("bz", "Blue to yellow", Role::OpponentB, [-0.21, 0.21]).zoomed_to([-0.2, 0.2]),
    ],
    syntax: Syntax::Own(DashedUnits::Same),
    extent: Extent::Wide,
    cube: Cube::PartlyOutside,
    greys: Greys::Hueless,
    tolerance: TOLERANCE,
    base: Space::SrgbLinear,
    conversion: Conversion::Functions {
        to_base: |c| to_coords(jzazbz_to_linear(to_vec3(c))),
        from_base: |c| polar::denoise(to_coords(linear_to_jzazbz(to_vec3(c)))),
    },
    wgsl: Wgsl::new(&FILE, "jzazbz2rgb", "rgb2jzazbz"),
};
