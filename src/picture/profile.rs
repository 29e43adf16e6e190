//! Embedded ICC profiles.

use crate::color::{Color, Space};
use moxcms::{ColorProfile, DataColorSpace, Layout, RenderingIntent, TransformF32Executor, TransformOptions};
use std::sync::{Arc, OnceLock};

/// Nodes along each side of the table that the preview interpolates.
pub const TABLE_SIDE: usize = 52;

#[derive(Debug, thiserror::Error)]
pub enum ProfileError {
    #[error("its color profile cannot be read, so sRGB is assumed")]
    Unreadable,
    #[error("its color profile is for inks, and was not applied")]
    NotRgb,
}

pub struct Profile {
    /// To ProPhoto's primaries, which hold any real color, with a plain power of 1.8.
    transform: Arc<TransformF32Executor>,
    is_grey: bool,
    table: OnceLock<Vec<[f32; 4]>>,
}

fn grid(side: usize) -> Vec<[f64; 3]> {
    (0..side.pow(3))
        .map(|at| [at % side, at / side % side, at / side / side].map(|step| step as f64 / (side - 1) as f64))
        .collect()
}

/// Whether ICC data describes greys. The header names the space at byte 16.
pub fn is_for_grey(icc: &[u8]) -> bool {
    icc.get(16..20) == Some(b"GRAY")
}

impl Profile {
    /// `None` if it is one of the many profiles of sRGB, whose rounding would only blur exact values.
    pub fn new(icc: &[u8]) -> Result<Option<Self>, ProfileError> {
        let source = ColorProfile::new_from_slice(icc).map_err(|_| ProfileError::Unreadable)?;
        let layout = match source.color_space {
            DataColorSpace::Rgb => Layout::Rgb,
            DataColorSpace::Gray => Layout::Gray,
            _ => return Err(ProfileError::NotRgb),
        };
        let transform = |rendering_intent| {
            let options = TransformOptions { rendering_intent, prefer_fixed_point: false, ..Default::default() };
            source.create_transform_f32(layout, &ColorProfile::new_pro_photo_rgb(), Layout::Rgb, options)
        };
        let transform =
            transform(RenderingIntent::RelativeColorimetric).or_else(|_| transform(RenderingIntent::Perceptual));
        let profile = Self {
            transform: transform.map_err(|_| ProfileError::Unreadable)?,
            is_grey: layout == Layout::Gray,
            table: OnceLock::new(),
        };
        let probes = grid(9);
        let is_srgb = profile
            .colors(&probes)
            .iter()
            .zip(probes)
            .all(|(color, rgb)| color.delta_e_ok(Color::from_vec3(Space::Srgb, rgb)) < 0.002);
        Ok((!is_srgb).then_some(profile))
    }

    /// The colors of stored values from 0 to 1: in sRGB where they fit it, and otherwise in Oklch.
    pub fn colors(&self, stored: &[[f64; 3]]) -> Vec<Color> {
        let input: Vec<f32> = stored.as_flattened().iter().map(|&value| value as f32).collect();
        // A grey profile is one curve, which serves for each channel.
        let copies = if self.is_grey { 3 } else { 1 };
        let mut output = vec![0.0; input.len() * copies];
        self.transform.transform(&input, &mut output).expect("the buffers hold the same number of pixels");
        let color = |values: &[f32]| {
            let light = [0, 1, 2].map(|slot| f64::from(values[slot * copies]).max(0.0).powf(1.8));
            let color = match self.is_grey {
                true => Color::from_vec3(Space::SrgbLinear, light),
                false => Color::from_vec3(Space::ProphotoRgb, light.map(crate::color::space::rgb::prophoto_encode)),
            };
            if color.in_srgb() { color.mapped() } else { color.to(Space::Oklch) }
        };
        output.chunks_exact(3 * copies).map(color).collect()
    }

    /// Unclamped linear sRGB at each node, with red running fastest.
    pub fn table(&self) -> &[[f32; 4]] {
        self.table.get_or_init(|| {
            self.colors(&grid(TABLE_SIDE))
                .iter()
                .map(|color| color.to(Space::SrgbLinear).coords().map(|v| v as f32))
                .collect()
        })
    }
}
