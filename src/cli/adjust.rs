//! `tintwell adjust`, and the flags that describe an adjustment.

use super::{Force, Status, color, complain};
use crate::color::vision::Vision;
use crate::picture::save::Target;
use crate::picture::selection::{Hues, Levels, Selection};
use crate::picture::{Adjustment, Picture};
use clap::ArgGroup;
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

/// `LOW..HIGH`, where an end that is left out is 0 or 1.
fn levels(text: &str) -> Result<Levels, String> {
    // With three dots, either end could own the third.
    let ends = text.split_once("..").filter(|_| !text.contains("..."));
    let (low, high) = ends.ok_or("it must be a range LOW..HIGH, such as 0.6..1")?;
    let end = |text: &str, open| if text.is_empty() { Ok(open) } else { fraction(text) };
    let (low, high) = (end(low, 0.0)?, end(high, 1.0)?);
    if low <= high { Ok(Levels { low, high }) } else { Err("its low end must come first".to_owned()) }
}

#[derive(clap::Args)]
#[command(allow_negative_numbers = true)]
#[command(group = ArgGroup::new("only").args(["only_hue", "only_saturation", "only_value"]).multiple(true))]
#[command(group = ArgGroup::new("only_levels").args(["only_saturation", "only_value"]).multiple(true))]
#[command(group = ArgGroup::new("key_levels").args(["key_saturation", "key_value"]).multiple(true))]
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
    #[arg(long, value_name = "DEG", value_parser = span, requires = "only_hue", default_value_t = Hues::USUAL_WIDTH)]
    width: f64,
    /// The span on each side over which they fade
    #[arg(long, value_name = "DEG", value_parser = span, requires = "only_hue", default_value_t = Hues::USUAL_FEATHER)]
    feather: f64,
    /// Limit the change to this range of saturation, such as 0.6..1
    #[arg(long, value_name = "LOW..HIGH", value_parser = levels)]
    only_saturation: Option<Levels>,
    /// Limit the change to this range of value
    #[arg(long, value_name = "LOW..HIGH", value_parser = levels)]
    only_value: Option<Levels>,
    /// How far beyond those two ranges it fades
    #[arg(long, value_name = "T", value_parser = fraction, requires = "only_levels")]
    #[arg(default_value_t = Selection::USUAL_SOFTNESS)]
    softness: f64,
    /// Make what the --only flags select transparent
    #[arg(long, requires = "only", conflicts_with_all = ["key_hue", "key_width", "key_feather", "key_levels", "key_softness"])]
    key: bool,
    /// Make the hues around this one transparent, whatever the --only flags select
    #[arg(long, value_name = "DEG", value_parser = degrees)]
    key_hue: Option<f64>,
    /// As --width, for the key
    #[arg(long, value_name = "DEG", value_parser = span, requires = "key_hue", default_value_t = Hues::USUAL_WIDTH)]
    key_width: f64,
    /// As --feather, for the key
    #[arg(long, value_name = "DEG", value_parser = span, requires = "key_hue", default_value_t = Hues::USUAL_FEATHER)]
    key_feather: f64,
    /// Make only this range of saturation transparent
    #[arg(long, value_name = "LOW..HIGH", value_parser = levels)]
    key_saturation: Option<Levels>,
    /// Make only this range of value transparent
    #[arg(long, value_name = "LOW..HIGH", value_parser = levels)]
    key_value: Option<Levels>,
    /// As --softness, for the key
    #[arg(long, value_name = "T", value_parser = fraction, requires = "key_levels")]
    #[arg(default_value_t = Selection::USUAL_SOFTNESS)]
    key_softness: f64,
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

fn if_limited(selection: Selection) -> Option<Selection> {
    (selection.hues.is_some() || selection.has_levels()).then_some(selection)
}

impl Flags {
    /// Whether any was given, even one that changes nothing. The rest require one of these.
    pub fn is_any_given(&self) -> bool {
        [self.hue, self.saturation, self.value, self.keep_vivid].iter().any(Option::is_some)
            || self.selection().or(self.own_key()).is_some()
            || self.colorize.is_some()
            || self.vision.is_some()
    }

    fn selection(&self) -> Option<Selection> {
        let hues = self.only_hue.map(|centre| Hues { centre, width: self.width, feather: self.feather });
        if_limited(Selection {
            hues,
            saturation: self.only_saturation,
            value: self.only_value,
            softness: self.softness,
        })
    }

    fn own_key(&self) -> Option<Selection> {
        let hues = self.key_hue.map(|centre| Hues { centre, width: self.key_width, feather: self.key_feather });
        if_limited(Selection {
            hues,
            saturation: self.key_saturation,
            value: self.key_value,
            softness: self.key_softness,
        })
    }

    pub fn adjustment(&self) -> anyhow::Result<Adjustment> {
        Ok(Adjustment {
            selection: self.selection(),
            hue: self.hue.unwrap_or(0.0),
            saturation: self.saturation.unwrap_or(1.0),
            value: self.value.unwrap_or(1.0),
            key: if self.key { self.selection() } else { self.own_key() },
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
