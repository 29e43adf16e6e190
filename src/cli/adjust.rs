//! `tintwell adjust`, and the flags that describe an adjustment.

use super::{Force, Status, color, complain};
use crate::color::vision::Vision;
use crate::picture::adjustment::Selection;
use crate::picture::save::Target;
use crate::picture::{Adjustment, Picture};
use std::ops::RangeInclusive;
use std::path::PathBuf;

pub const PICTURE_HELP: &str = "A PNG, JPEG, WebP, GIF, BMP, TIFF, TGA, ICO, QOI or DDS file";

fn within(text: &str, range: RangeInclusive<f64>) -> Result<f64, String> {
    match text.parse::<f64>() {
        Ok(value) if range.contains(&value) => Ok(value),
        Ok(value) if value.is_finite() => Err(format!("it must be from {} to {}", range.start(), range.end())),
        _ => Err("it must be a finite number".to_owned()),
    }
}

fn degrees(text: &str) -> Result<f64, String> {
    within(text, -1e6..=1e6)
}

fn span(text: &str) -> Result<f64, String> {
    within(text, 0.0..=360.0)
}

fn factor(text: &str) -> Result<f64, String> {
    within(text, 0.0..=1e6)
}

fn fraction(text: &str) -> Result<f64, String> {
    within(text, 0.0..=1.0)
}

#[derive(clap::Args)]
#[command(allow_negative_numbers = true)]
pub struct Flags {
    /// Shift every hue
    #[arg(long, value_name = "DEG", value_parser = degrees)]
    hue: Option<f64>,
    /// Multiply saturation
    #[arg(long, value_name = "X", value_parser = factor)]
    saturation: Option<f64>,
    /// Multiply value
    #[arg(long, value_name = "X", value_parser = factor)]
    value: Option<f64>,
    /// Limit the three above to hues around this one
    #[arg(long, value_name = "DEG", value_parser = degrees)]
    only_hue: Option<f64>,
    /// The span of hues that count in full
    #[arg(long, value_name = "DEG", value_parser = span, requires = "only_hue", default_value_t = Selection::USUAL_WIDTH)]
    width: f64,
    /// The span on each side over which they fade
    #[arg(long, value_name = "DEG", value_parser = span, requires = "only_hue", default_value_t = Selection::USUAL_FEATHER)]
    feather: f64,
    /// Make those hues transparent
    #[arg(long, requires = "only_hue")]
    key: bool,
    /// Turn grey whatever has less saturation than this, from 0 to 1
    #[arg(long, value_name = "T", value_parser = fraction)]
    keep_vivid: Option<f64>,
    /// Give every pixel this color's hue and chroma, keeping its luma
    #[arg(long, value_name = "COLOR")]
    colorize: Option<String>,
    /// Simulate a kind of color vision
    #[arg(long, value_name = "KIND")]
    vision: Option<Vision>,
}

impl Flags {
    pub fn adjustment(&self) -> anyhow::Result<Adjustment> {
        Ok(Adjustment {
            selection: self.only_hue.map(|centre| Selection {
                centre,
                width: self.width,
                feather: self.feather,
                is_keyed: self.key,
            }),
            hue: self.hue.unwrap_or(0.0),
            saturation: self.saturation.unwrap_or(1.0),
            value: self.value.unwrap_or(1.0),
            keep_vivid: self.keep_vivid,
            colorize: self.colorize.as_deref().map(|text| color("--colorize", text)).transpose()?,
            vision: self.vision,
        })
    }
}

#[derive(clap::Args)]
pub struct Adjust {
    #[arg(value_name = "IN", help = PICTURE_HELP)]
    input: PathBuf,
    /// Its extension chooses the format: any of those but ICO and DDS
    out: PathBuf,
    #[command(flatten)]
    flags: Flags,
    /// JPEG quality [default: that of a JPEG input, or else 92]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u8).range(1..=100))]
    quality: Option<u8>,
    #[command(flatten)]
    force: Force,
}

impl Adjust {
    pub fn run(self) -> anyhow::Result<Status> {
        let (adjustment, target) = (self.flags.adjustment()?, Target::new(&self.out, self.force.existing())?);
        for loss in target.write(open(&self.input)?.adjusted(&adjustment), self.quality)? {
            complain(format_args!("{}: {loss}", self.out.display()));
        }
        Ok(Status::Done)
    }
}

/// Opens a picture, and prints its notes.
pub fn open(path: &std::path::Path) -> anyhow::Result<Picture> {
    let picture = Picture::open(path, &|_| {})?;
    picture.notes.iter().for_each(|note| complain(format_args!("{}: {note}", path.display())));
    Ok(picture)
}
