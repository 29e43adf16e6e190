//! Turns the tags of an ICC profile into transforms.
//!
//! `moxcms` parses the file. Its own transforms are not used, because they clip to a second profile's gamut and cannot
//! run in a shader. The stages are those of ICC.1, chosen and ordered as littleCMS does in `cmsio1.c`.

use super::transform::{Curve, Grid, Interpolation, Stage, Transform, locate};
use crate::color::matrix::{Mat3, Vec3};
use crate::color::space::rgb::SRGB_TO_XYZ;
use crate::color::space::xyz::{WHITE_D65, adaptation};
use moxcms::{
    ColorProfile, DataColorSpace, LutStore, LutType, LutWarehouse, ParametricCurve, ProfileText, ToneReprCurve,
};
use std::io::{self, Read};
use std::path::Path;

/// Why a profile cannot be used. Each message can follow "the profile cannot be used: ".
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum ProfileError {
    #[error("{_0}")]
    Unreadable(String),
    #[error("it is not an ICC profile")]
    NotIcc,
    #[error("it is cut short, with {found} of its {expected} bytes")]
    Truncated { found: usize, expected: usize },
    #[error("it is a {_0} profile, and a monitor needs an RGB one")]
    NotRgb(String),
    #[error("it is damaged ({_0})")]
    Damaged(String),
    #[error("it has neither primaries and curves nor tables for both directions")]
    Incomplete,
    #[error("its primaries, curves or tables do not describe a monitor")]
    Implausible,
    #[error("its table has more than {MAX_GRID_NODES} entries")]
    TooLarge,
}

/// A table must fit a texture on any adapter. This allows 101 nodes a side.
const MAX_GRID_NODES: usize = 1 << 20;
/// ICC's D50, which differs from CSS's in the fourth digit.
const WHITE: Vec3 = [0.9642, 1.0, 0.8249];
const LINEAR_TO_XYZ: Mat3 = adaptation(WHITE_D65, WHITE).after(&SRGB_TO_XYZ);

/// No monitor's profile is nearly this large, so reading stops there.
pub const MAX_PROFILE_BYTES: u32 = 32 << 20;

/// The bytes of an ICC file.
pub fn read_file(path: &Path) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    std::fs::File::open(path)?.take(u64::from(MAX_PROFILE_BYTES) + 1).read_to_end(&mut bytes)?;
    if bytes.len() > MAX_PROFILE_BYTES as usize {
        return Err(io::Error::other(format!("it is larger than {} MiB", MAX_PROFILE_BYTES >> 20)));
    }
    Ok(bytes)
}

pub fn parse(bytes: &[u8]) -> Result<ColorProfile, ProfileError> {
    // The header has the size at byte 0, the device's space at 16, and a signature at 36.
    let Some(&[a, b, c, d]) = bytes.first_chunk().filter(|_| bytes.get(36..40) == Some(b"acsp")) else {
        return Err(ProfileError::NotIcc);
    };
    let expected = u32::from_be_bytes([a, b, c, d]) as usize;
    if bytes.len() < expected {
        return Err(ProfileError::Truncated { found: bytes.len(), expected });
    }
    match &bytes[16..20] {
        b"RGB " => ColorProfile::new_from_slice(bytes).map_err(|error| ProfileError::Damaged(error.to_string())),
        b"GRAY" => Err(ProfileError::NotRgb("greyscale".to_owned())),
        other => Err(ProfileError::NotRgb(other.trim_ascii().escape_ascii().to_string())),
    }
}

pub fn name(profile: &ColorProfile) -> String {
    let text = match &profile.description {
        Some(ProfileText::PlainString(text)) => text,
        Some(ProfileText::Description(text)) => &text.ascii_string,
        Some(ProfileText::Localizable(texts)) => {
            texts.iter().find(|text| text.language == "en").or(texts.first()).map_or("", |text| &text.value)
        }
        None => "",
    };
    let words: Vec<_> = text.split(|c: char| c.is_control() || c == ' ').filter(|word| !word.is_empty()).collect();
    if words.is_empty() { "Unnamed profile".to_owned() } else { words.join(" ") }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Direction {
    ToDevice,
    FromDevice,
}

/// From linear sRGB to device values.
pub fn to_device(profile: &ColorProfile) -> Result<Transform, ProfileError> {
    let mut stages = vec![Stage::matrix(LINEAR_TO_XYZ)];
    if let Some(table) = profile.lut_b_to_a_colorimetric.as_ref().or(profile.lut_b_to_a_perceptual.as_ref()) {
        stages.extend(table_encoding(profile, table)?);
        stages.extend(table_stages(profile, table, Direction::ToDevice)?);
    } else {
        stages.push(Stage::matrix(Mat3(profile.colorant_matrix().v).inverse()));
        stages.push(Stage::Curves(device_curves(profile)?.map(Curve::inverse_of)));
    }
    Ok(Transform::new(stages))
}

/// From device values to linear sRGB.
pub fn from_device(profile: &ColorProfile) -> Result<Transform, ProfileError> {
    let mut stages = Vec::new();
    if let Some(table) = profile.lut_a_to_b_colorimetric.as_ref().or(profile.lut_a_to_b_perceptual.as_ref()) {
        stages.extend(table_stages(profile, table, Direction::FromDevice)?);
        stages.extend(table_encoding(profile, table)?.into_iter().rev().map(|stage| match stage {
            Stage::Affine(matrix, offset) => {
                Stage::Affine(matrix.inverse(), matrix.inverse().apply(offset).map(|v| -v))
            }
            _ => Stage::LabCube,
        }));
    } else {
        stages.push(Stage::Curves(device_curves(profile)?.map(Curve::new)));
        stages.push(Stage::matrix(Mat3(profile.colorant_matrix().v)));
    }
    stages.push(Stage::matrix(LINEAR_TO_XYZ.inverse()));
    Ok(Transform::new(stages))
}

/// From XYZ to the values from 0 to 1 that a table holds for it. The only stage that is not affine is `LabRoot`.
fn table_encoding(profile: &ColorProfile, table: &LutWarehouse) -> Result<Vec<Stage>, ProfileError> {
    match profile.pcs {
        DataColorSpace::Xyz => Ok(vec![Stage::matrix(Mat3::diagonal([32768.0 / 65535.0; 3]))]),
        DataColorSpace::Lab => {
            // The older 16-bit tables put L = 100 at 0xff00.
            let is_legacy = matches!(table, LutWarehouse::Lut(table) if table.lut_type == LutType::Lut16);
            let full = if is_legacy { 65280.0 / 65535.0 } else { 1.0 };
            Ok(vec![
                Stage::matrix(Mat3::diagonal(WHITE).inverse()),
                Stage::LabRoot,
                Stage::Affine(
                    Mat3([[0.0, 116.0, 0.0], [500.0, -500.0, 0.0], [0.0, 200.0, -200.0]]),
                    [-16.0, 128.0, 128.0],
                ),
                Stage::matrix(Mat3::diagonal([full / 100.0, full / 255.0, full / 255.0])),
            ])
        }
        _ => Err(damaged("its tables lead to neither XYZ nor Lab")),
    }
}

fn table_stages(
    profile: &ColorProfile,
    table: &LutWarehouse,
    direction: Direction,
) -> Result<Vec<Stage>, ProfileError> {
    let takes_lab = direction == Direction::ToDevice && profile.pcs == DataColorSpace::Lab;
    let interpolation = if takes_lab { Interpolation::Trilinear } else { Interpolation::Tetrahedral };
    match table {
        LutWarehouse::Lut(table) if [table.num_input_channels, table.num_output_channels] == [3, 3] => Ok(vec![
            Stage::matrix(Mat3(table.matrix.v)),
            sampled_curves(&table.input_table)?,
            grid([table.num_clut_grid_points; 3], &table.clut_table, interpolation)?,
            sampled_curves(&table.output_table)?,
        ]),
        LutWarehouse::Multidimensional(table) if [table.num_input_channels, table.num_output_channels] == [3, 3] => {
            let [a, b, c, ..] = table.grid_points;
            let stages = [
                optional_curves(&table.a_curves)?,
                table.clut.as_ref().map(|nodes| grid([a, b, c], nodes, interpolation)).transpose()?,
                optional_curves(&table.m_curves)?,
                Some(Stage::Affine(Mat3(table.matrix.v), table.bias.v)),
                optional_curves(&table.b_curves)?,
            ];
            let stages = stages.into_iter().flatten();
            Ok(if direction == Direction::ToDevice { stages.rev().collect() } else { stages.collect() })
        }
        _ => Err(damaged("a table does not have three channels")),
    }
}

fn damaged(cause: &str) -> ProfileError {
    ProfileError::Damaged(cause.to_owned())
}

fn fractions(store: &LutStore) -> Vec<f32> {
    match store {
        LutStore::Store8(values) => values.iter().map(|&value| f32::from(value) / 255.0).collect(),
        LutStore::Store16(values) => values.iter().map(|&value| f32::from(value) / 65535.0).collect(),
    }
}

fn grid(sides: [u8; 3], store: &LutStore, interpolation: Interpolation) -> Result<Stage, ProfileError> {
    let (sides, nodes) = (sides.map(usize::from), fractions(store).as_chunks().0.to_vec());
    if sides.iter().any(|&side| side < 2) || nodes.len() != sides.iter().product::<usize>() {
        return Err(damaged("a table has the wrong size"));
    }
    if nodes.len() > MAX_GRID_NODES {
        return Err(ProfileError::TooLarge);
    }
    Ok(Stage::Grid(Grid { sides, nodes, interpolation }))
}

/// Three curves of equal length, one after another.
fn sampled_curves(store: &LutStore) -> Result<Stage, ProfileError> {
    let samples = fractions(store);
    let length = samples.len() / 3;
    if length < 2 {
        return Err(damaged("a table's curves are too short"));
    }
    Ok(Stage::Curves([0, 1, 2].map(|slot| Curve::new(interpolated(samples[slot * length..][..length].to_vec())))))
}

fn optional_curves(curves: &[ToneReprCurve]) -> Result<Option<Stage>, ProfileError> {
    match curves {
        [] => Ok(None),
        [a, b, c] => Ok(Some(Stage::Curves([function(a)?, function(b)?, function(c)?].map(Curve::new)))),
        _ => Err(damaged("a table does not have three curves")),
    }
}

type Function = Box<dyn Fn(f64) -> f64>;

fn device_curves(profile: &ColorProfile) -> Result<[Function; 3], ProfileError> {
    match (&profile.red_trc, &profile.green_trc, &profile.blue_trc) {
        (Some(red), Some(green), Some(blue)) => Ok([function(red)?, function(green)?, function(blue)?]),
        _ => Err(ProfileError::Incomplete),
    }
}

fn function(curve: &ToneReprCurve) -> Result<Function, ProfileError> {
    match curve {
        ToneReprCurve::Lut(samples) => Ok(match samples[..] {
            [] => Box::new(|x| x),
            [gamma] => Box::new(move |x| x.powf(f64::from(gamma) / 256.0)),
            _ => interpolated(samples.iter().map(|&sample| f32::from(sample) / 65535.0).collect()),
        }),
        ToneReprCurve::Parametric(parameters) => {
            let curve = ParametricCurve::new(parameters).ok_or_else(|| damaged("a curve is of an unknown kind"))?;
            Ok(Box::new(move |x| curve.eval(x as f32).into()))
        }
    }
}

/// Straight lines between at least two evenly spaced samples.
fn interpolated(samples: Vec<f32>) -> Function {
    Box::new(move |x| {
        let (index, share) = locate(x, samples.len());
        f64::from(samples[index]) * (1.0 - share) + f64::from(samples[index + 1]) * share
    })
}
