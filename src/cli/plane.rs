//! `tintwell plane`.

use super::{Force, Status, color};
use crate::color::Space;
use crate::color::plane::{Cut, Plane};
use crate::picture;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct PlaneCommand {
    /// The color that the plane passes through
    color: String,
    #[arg(value_name = "OUT.png", help = "The picture to write")]
    out: PathBuf,
    /// The space of the plane
    #[arg(long)]
    space: Space,
    /// The side of the picture, in pixels
    #[arg(long, value_name = "N", default_value_t = 512, value_parser = clap::value_parser!(u32).range(1..=8192))]
    size: u32,
    #[command(flatten)]
    force: Force,
}

impl PlaneCommand {
    pub fn run(self) -> anyhow::Result<Status> {
        let (space, existing) = (self.space, self.force.existing());
        let plane = Plane {
            space,
            through: color("COLOR", &self.color)?.shown_in(space).coords(),
            axes: Cut::SameHue.axes(space),
        };
        picture::plane::save(&plane, self.size, &self.out, existing)?;
        Ok(Status::Done)
    }
}
