//! ICC profiles for CMYK.

use crate::color::space::rgb::{decode, encode};
use moxcms::{ColorProfile, DataColorSpace, Layout, RenderingIntent, TransformF32Executor, TransformOptions};
use std::sync::Arc;

pub struct Press {
    transform: Arc<TransformF32Executor>,
    /// The darkest that it prints, in linear light.
    black: f64,
}

impl Press {
    /// `None` unless the data is a usable profile for CMYK.
    pub fn new(icc: &[u8]) -> Option<Self> {
        let source =
            ColorProfile::new_from_slice(icc).ok().filter(|source| source.color_space == DataColorSpace::Cmyk)?;
        let options = TransformOptions { rendering_intent: RenderingIntent::Perceptual, ..Default::default() };
        // The library calls any layout of four channels RGBA.
        let transform =
            source.create_transform_f32(Layout::Rgba, &ColorProfile::new_srgb(), Layout::Rgb, options).ok()?;
        let mut darkest = [0.0; 3];
        transform.transform(&[1.0; 4], &mut darkest).ok()?;
        // Green stands for luminance. A black lighter than mid-grey is a fault of the profile.
        Some(Self { transform, black: decode(darkest[1].into()).clamp(0.0, 0.18) })
    }

    /// With black point compensation, as viewers show CMYK: the darkest ink becomes the screen's black.
    pub fn to_srgb(&self, inks: &[[f32; 4]]) -> Vec<[f32; 3]> {
        let mut rgb = vec![[0.0; 3]; inks.len()];
        self.transform.transform(inks.as_flattened(), rgb.as_flattened_mut()).expect("the buffers match");
        for value in rgb.as_flattened_mut() {
            *value = encode((decode((*value).into()) - self.black) / (1.0 - self.black)) as f32;
        }
        rgb
    }
}
