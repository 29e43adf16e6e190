//! Feeds `image.wgsl`.

use super::inputs::shader_inputs;
use super::program::{Program, Shader, SpaceSet};
use super::resources::{TextureKind, cached, texture_descriptor, upload_texture};
use super::textured::{self, TextureRequest, TextureSource};
use crate::color::Space;
use crate::color::space::{Constant, WgslFile};
use crate::picture::adjustment::{Adjustment, VIVID_RAMP};
use crate::picture::profile::TABLE_SIDE;
use crate::picture::selection::{GREY_CHROMA, Hues, Selection};
use crate::picture::view::{Pyramid, Window};
use eframe::wgpu::{self, TextureFormat, TextureUsages};
use egui::{Rect, Shape};
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

shader_inputs! {
    struct Inputs {
        /// The hue shift in turns, and the factors of saturation and value.
        hsv_change: [f64; 3],
        selects_by_hue: bool,
        /// In turns: the centre, how far from it the weight is 1, and the length of its fall.
        selection_hues: [f64; 3],
        /// The low and high ends of saturation, and those of value.
        selection_levels: [f64; 4],
        selection_softness: f64,
        /// Whether the next four, which are as the last four, make anything transparent.
        is_keyed: bool,
        keys_by_hue: bool,
        key_hues: [f64; 3],
        key_levels: [f64; 4],
        key_softness: f64,
        keeps_vivid: bool,
        /// The saturation below which colors go grey.
        least_vivid: f64,
        has_tint: bool,
        /// An HCY hue and chroma.
        tint: [f64; 2],
        /// From 0 at the left to 1 at the right.
        divider: f64,
        /// For the channel view: the space's number in the table, and the channel.
        channel_space: u32,
        channel_slot: u32,
    }
}

pub static STEPS: WgslFile = WgslFile {
    source: include_str!("../../shaders/adjust.wgsl"),
    constants: &[("GREY_CHROMA", Constant::Scalar(GREY_CHROMA)), ("VIVID_RAMP", Constant::Scalar(VIVID_RAMP))],
};

static FILE: WgslFile = WgslFile {
    source: include_str!("../../shaders/image.wgsl"),
    constants: &[("PROFILE_SIDE", Constant::Scalar(TABLE_SIDE as f64))],
};

pub static SHADER: Shader = Shader { files: &[&STEPS, &FILE], inputs: Inputs::MEMBERS };

/// What is shown of a picture.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Showing {
    #[default]
    Result,
    /// The weight of the selection, as grey.
    Mask,
    /// The weight of the key, as grey.
    KeyMask,
    /// A channel of a space of the hue family, by its slot, as grey.
    Channel(Space, usize),
}

/// A picture that can be drawn. It holds the textures of the last frame.
#[derive(Clone)]
pub struct Preview {
    pub pyramid: Arc<Pyramid>,
    cache: Arc<Cache>,
}

type Texels = ((Window, [u32; 2]), wgpu::TextureView);

#[derive(Default)]
struct Cache {
    texels: Mutex<Option<Texels>>,
    profile: OnceLock<wgpu::TextureView>,
}

struct Frame {
    preview: Preview,
    window: Window,
    uses_profile: bool,
}

impl Preview {
    pub fn new(pyramid: Pyramid) -> Self {
        Self { pyramid: Arc::new(pyramid), cache: Arc::default() }
    }

    /// Fills `rect` with the part in `window`. The adjustment shows to the right of `divider`, from 0 to 1.
    pub fn shape(&self, rect: Rect, window: Window, adjustment: &Adjustment, showing: Showing, divider: f64) -> Shape {
        let uses_profile = showing == Showing::Result && self.pyramid.picture.profile.is_some();
        // Each view has a shader of its own, since a software adapter would run every branch of a shared one.
        let function = match showing {
            Showing::Result if uses_profile => "profiled_picture",
            Showing::Result => "srgb_picture",
            Showing::Mask => "picture_mask",
            Showing::KeyMask => "picture_key_mask",
            Showing::Channel(..) => "picture_channel",
        };
        let (space, slot) = if let Showing::Channel(space, slot) = showing { (space, slot) } else { (Space::Hsv, 0) };
        let program = Program {
            textures: if uses_profile { &[TextureKind::Uint2d, TextureKind::Float3d] } else { &[TextureKind::Uint2d] },
            spaces: SpaceSet::of(&[space]),
            vision: adjustment.vision,
            ..Program::new(&SHADER, function)
        };
        let [selection, key] = [adjustment.selection, adjustment.key].map(|it| it.unwrap_or(Selection::EVERYTHING));
        let [(selection_levels, selection_softness), (key_levels, key_softness)] = [selection, key].map(|it| {
            let [saturation, value] = it.level_ramps();
            ([saturation[0], saturation[1], value[0], value[1]], value[2])
        });
        let inputs = Inputs {
            hsv_change: [adjustment.turns(), adjustment.saturation, adjustment.value],
            selects_by_hue: selection.hues.is_some(),
            selection_hues: selection.hues.map(Hues::turns).unwrap_or_default(),
            selection_levels,
            selection_softness,
            is_keyed: adjustment.is_keyed(),
            keys_by_hue: key.hues.is_some(),
            key_hues: key.hues.map(Hues::turns).unwrap_or_default(),
            key_levels,
            key_softness,
            keeps_vivid: adjustment.keep_vivid.is_some(),
            least_vivid: adjustment.keep_vivid.unwrap_or_default(),
            has_tint: adjustment.colorize.is_some(),
            tint: adjustment.tint().unwrap_or_default(),
            divider,
            channel_space: space as u32,
            channel_slot: slot as u32,
        };
        textured::shape(program, rect, inputs.pack(), Frame { preview: self.clone(), window, uses_profile })
    }
}

impl TextureSource for Frame {
    fn textures(&self, TextureRequest { device, queue, size, .. }: TextureRequest<'_>) -> Vec<wgpu::TextureView> {
        let Preview { pyramid, cache } = &self.preview;
        let resample = || {
            let descriptor = texture_descriptor(size, TextureFormat::Rgba16Uint, TextureUsages::TEXTURE_BINDING);
            upload_texture(device, queue, &descriptor, bytemuck::cast_slice(&pyramid.resample(self.window, size)))
        };
        let mut texels = cache.texels.lock().unwrap_or_else(PoisonError::into_inner);
        let mut views = vec![cached(&mut texels, (self.window, size), resample).clone()];
        if let Some(profile) = pyramid.picture.profile.as_ref().filter(|_| self.uses_profile) {
            let upload_table = || {
                let side = TABLE_SIDE as u32;
                let descriptor = wgpu::TextureDescriptor {
                    size: wgpu::Extent3d { width: side, height: side, depth_or_array_layers: side },
                    dimension: wgpu::TextureDimension::D3,
                    ..texture_descriptor([side; 2], TextureFormat::Rgba32Float, TextureUsages::TEXTURE_BINDING)
                };
                upload_texture(device, queue, &descriptor, bytemuck::cast_slice(profile.table()))
            };
            views.push(cache.profile.get_or_init(upload_table).clone());
        }
        views
    }
}
