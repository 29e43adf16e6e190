//! Profiles for tests, and littleCMS as the judge of them.

use crate::color::matrix::{Mat3, Vec3};
use crate::color::{Color, Space};
use moxcms::{
    ColorProfile, DataColorSpace, LutDataType, LutMultidimensionalType, LutStore, LutType, LutWarehouse, Matrix3d,
    ToneReprCurve, Xyzd,
};
use std::process::Command;

// From the Debian packages argyll-ref and colord-data.
pub const DISPLAY_P3: &str = "/usr/share/color/argyll/ref/DisplayP3.icm";
pub const ADOBE_RGB: &str = "/usr/share/color/icc/colord/AdobeRGB1998.icc";
pub const SWAPPED: &str = "/usr/share/color/icc/colord/SwappedRedAndGreen.icc";

/// The profiles that are made here, by name.
pub fn made() -> [(&'static str, Vec<u8>); 3] {
    [("narrow", narrow()), ("Lab table", lab_table()), ("XYZ table", xyz_table())]
        .map(|(name, profile)| (name, profile.encode().unwrap()))
}

/// Those and the installed ones.
pub fn all() -> Vec<(&'static str, Vec<u8>)> {
    let read = |path| (path, std::fs::read(path).unwrap_or_else(|error| panic!("{path}: {error}")));
    [DISPLAY_P3, ADOBE_RGB, SWAPPED].map(read).into_iter().chain(made()).collect()
}

/// A cheap laptop's screen, with primaries inside sRGB's.
fn narrow() -> ColorProfile {
    let mut profile = ColorProfile::new_srgb();
    let paler = Mat3([[0.9, 0.05, 0.05], [0.05, 0.9, 0.05], [0.05, 0.05, 0.9]]);
    let primaries = Mat3(profile.colorant_matrix().v).after(&paler).transpose().0;
    [profile.red_colorant, profile.green_colorant, profile.blue_colorant] = primaries.map(|[x, y, z]| Xyzd { x, y, z });
    profile.cicp = None;
    profile
}

fn words(values: impl IntoIterator<Item = f64>) -> LutStore {
    LutStore::Store16(values.into_iter().map(|value| (value * 65535.0).round() as u16).collect())
}

fn grid(side: u8, node: impl Fn(Vec3) -> Vec3) -> LutStore {
    let side = u32::from(side);
    let input = |index: u32| [index / side / side, index / side % side, index % side];
    words((0..side.pow(3)).flat_map(|index| node(input(index).map(|step| f64::from(step) / f64::from(side - 1)))))
}

/// The tables describe a wide gamut, and the matrix beside them sRGB, so that using the matrix would show.
fn with_tables(connection: DataColorSpace, from_device: LutWarehouse, to_device: LutWarehouse) -> ColorProfile {
    let mut profile = ColorProfile::new_srgb();
    (profile.pcs, profile.cicp) = (connection, None);
    (profile.lut_a_to_b_perceptual, profile.lut_b_to_a_perceptual) = (Some(from_device), Some(to_device));
    profile
}

/// The 16-bit tables of ICC version 2.
fn lab_table() -> ColorProfile {
    const SIDE: u8 = 33;
    const FULL: f64 = 65280.0 / 65535.0;
    let table = |clut_table, output_ends: [f64; 2]| {
        const SAMPLES: u16 = 256;
        let ramp = (0..SAMPLES).map(|index| f64::from(index) / f64::from(SAMPLES - 1));
        let output: Vec<_> = ramp.map(|t| output_ends[0] + (output_ends[1] - output_ends[0]) * t).collect();
        LutWarehouse::Lut(LutDataType {
            num_input_channels: 3,
            num_output_channels: 3,
            num_clut_grid_points: SIDE,
            matrix: Matrix3d::IDENTITY,
            num_input_table_entries: 2,
            num_output_table_entries: SAMPLES,
            input_table: words([0.0, 1.0].repeat(3)),
            clut_table,
            output_table: words(output.repeat(3)),
            lut_type: LutType::Lut16,
        })
    };
    let from_device = grid(SIDE, |rgb| {
        let [l, a, b] = Color::from_vec3(Space::DisplayP3, rgb).to_vec3(Space::Lab);
        [l / 100.0, (a + 128.0) / 255.0, (b + 128.0) / 255.0].map(|v| v * FULL)
    });
    // The grid runs from −1 to 2, and the output curves clip it.
    let to_device = grid(SIDE, |encoded| {
        let [l, a, b] = encoded.map(|v| v / FULL);
        let lab = Color::from_vec3(Space::Lab, [l * 100.0, a * 255.0 - 128.0, b * 255.0 - 128.0]);
        lab.to_vec3(Space::DisplayP3).map(|v| (v + 1.0) / 3.0)
    });
    with_tables(DataColorSpace::Lab, table(from_device, [0.0, 1.0]), table(to_device, [-1.0, 2.0]))
}

/// The tables of ICC version 4, with every kind of stage. The grid rotates the channels.
fn xyz_table() -> ColorProfile {
    const SIDE: u8 = 5;
    let curves = |gamma| vec![ToneReprCurve::Parametric(vec![gamma]); 3];
    let table = |matrix: Mat3, gamma, clut| {
        LutWarehouse::Multidimensional(LutMultidimensionalType {
            num_input_channels: 3,
            num_output_channels: 3,
            grid_points: std::array::from_fn(|axis| if axis < 3 { SIDE } else { 0 }),
            clut: Some(clut),
            a_curves: curves(1.0),
            b_curves: curves(1.0),
            m_curves: curves(gamma),
            matrix: Matrix3d { v: matrix.0 },
            bias: Default::default(),
        })
    };
    let to_xyz = Mat3::diagonal([32768.0 / 65535.0; 3]).after(&Mat3(ColorProfile::new_adobe_rgb().colorant_matrix().v));
    let from_device = table(to_xyz, 2.0, grid(SIDE, |[r, g, b]| [g, b, r]));
    with_tables(DataColorSpace::Xyz, from_device, table(to_xyz.inverse(), 0.5, grid(SIDE, |[r, g, b]| [b, r, g])))
}

/// Runs `transicc` with the relative colorimetric intent. `input` and `output` are profiles, where `monitor.icc` is `icc`.
fn transicc(icc: &[u8], [input, output]: [&str; 2], rows: impl Iterator<Item = Vec3>) -> Vec<Vec3> {
    let folder = tempfile::tempdir().unwrap();
    let rows: Vec<_> = rows.map(|[a, b, c]| format!("{a:.6} {b:.6} {c:.6}\n")).collect();
    std::fs::write(folder.path().join("monitor.icc"), icc).unwrap();
    std::fs::write(folder.path().join("rows"), rows.concat()).unwrap();
    let mut command = Command::new("transicc");
    command.args(["-n", "-t1", "-i", input, "-o", output]).current_dir(&folder);
    let ran = command.stdin(std::fs::File::open(folder.path().join("rows")).unwrap()).output().expect("transicc runs");
    let numbers: Vec<f64> =
        String::from_utf8_lossy(&ran.stdout).split_whitespace().map(|word| word.parse().unwrap()).collect();
    assert_eq!(numbers.len(), 3 * rows.len(), "{}", String::from_utf8_lossy(&ran.stderr));
    numbers.as_chunks().0.to_vec()
}

/// The device values, from 0 to 1, of colors inside sRGB.
pub fn littlecms_to_device(icc: &[u8], colors: &[Color]) -> Vec<Vec3> {
    let rows = colors.iter().map(|color| color.to_vec3(Space::Srgb).map(|v| v * 255.0));
    let levels = transicc(icc, ["*sRGB", "monitor.icc"], rows);
    levels.into_iter().map(|levels| levels.map(|level| (level / 255.0).clamp(0.0, 1.0))).collect()
}

/// The colors that device bytes show.
pub fn littlecms_from_device(icc: &[u8], bytes: &[[u8; 3]]) -> Vec<Color> {
    let labs = transicc(icc, ["monitor.icc", "*Lab"], bytes.iter().map(|bytes| bytes.map(f64::from)));
    labs.into_iter().map(|lab| Color::from_vec3(Space::Lab, lab)).collect()
}
