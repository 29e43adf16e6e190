//! Shader assembly, pipelines and paint callbacks: the only user of wgpu.
//!
//! `card`, `diagram`, `field`, `image`, `solid` and `wheel` each declare a shader's inputs and add its rectangles to a [`Batch`].
//! Below them, `painter` keeps the pipelines, `program` assembles their source, and `monitor` supplies the profile.

pub mod adapter;
pub mod agreement;
mod background;
mod batch;
mod card;
mod diagram;
pub mod export;
mod field;
mod gradient;
mod image;
mod inputs;
pub mod loss;
mod monitor;
mod offscreen;
mod painter;
mod program;
mod resources;
mod solid;
pub mod source;
mod textured;
mod wheel;

pub use self::image::{Preview, Showing};
pub use batch::Batch;
pub use diagram::DiagramView;
pub use field::{Field, HUE_SHARE};
pub use gradient::gradient_shader;
pub use offscreen::{GpuError, Offscreen, Target};
pub use painter::{build_tracks_in_background, install, prepare_tracks, set_profile};
pub use solid::{Scene, SolidView};

#[cfg(test)]
mod profile_tests;
#[cfg(test)]
mod tests;
