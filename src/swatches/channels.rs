//! Colors given as labelled numbers, in the columns of a table or the fields of a JSON object.
//!
//! One row cannot tell bytes from fractions, so a [`Scale`] sees every row before it makes a color of any.

use super::literal;
use crate::color::{Color, Role, Space, Unit};
use crate::notation;

/// A space, and the labels that each of its channels goes by.
pub struct Model {
    pub space: Space,
    pub labels: &'static [&'static str],
}

const HUE: &str = "h hue";
const SATURATION: &str = "s sat saturation";
const LIGHTNESS: &str = "l lightness lum luminance";
pub const ALPHA_LABELS: &str = "a alpha opacity";
/// These count the other way: 0 is opaque.
pub const TRANSPARENCY_LABELS: &str = "transparency transparenz transparence transparencia";
pub const CALIBRATED_NOTE: &str = "colors in Apple's calibrated RGB, or with no space, were read as sRGB";

/// Where an entry has several of these, the first is the most faithful to a screen.
pub static MODELS: [Model; 7] = [
    Model {
        space: Space::Srgb, labels: &["r red rot rouge rojo", "g green grün vert verde", "b blue blau bleu azul"]
    },
    Model { space: Space::Hsl, labels: &[HUE, SATURATION, LIGHTNESS] },
    Model { space: Space::Hsv, labels: &[HUE, SATURATION, "v value val b brightness"] },
    Model { space: Space::Hwb, labels: &[HUE, "w whiteness", "b blackness"] },
    Model { space: Space::Lab, labels: &[LIGHTNESS, "a", "b"] },
    Model { space: Space::Lch, labels: &[LIGHTNESS, "c chroma", HUE] },
    Model { space: Space::Cmyk, labels: &["c cyan", "m magenta", "y yellow", "k key black"] },
];

/// The space that a word such as `rgba`, `oklch` or `linear` names.
pub fn space_named(word: &str) -> Option<Space> {
    match Some(word).filter(|word| (2..16).contains(&word.len()))?.to_ascii_lowercase().as_str() {
        "linear" => Some(Space::SrgbLinear),
        "cielab" => Some(Space::Lab),
        "adobe" => Some(Space::A98Rgb),
        word => Space::named(word).or_else(|| Space::named(word.strip_suffix('a')?)),
    }
}

/// The space that a phrase such as `Display P3 hex` names. In `linear sRGB` and `Adobe RGB`, the other word counts.
pub fn space_in(phrase: &str) -> Option<Space> {
    let by_word =
        || literal::words(phrase).iter().filter_map(|word| space_named(word)).max_by_key(|&space| space != Space::Srgb);
    space_named(phrase).or_else(by_word)
}

pub fn is_rgb(space: Space) -> bool {
    space.channels()[0].role == Role::Red
}

/// Hex, `rgb()` and bare channels name no RGB space, so the one that their file states holds. `text` is the color's.
pub fn in_stated_space(color: Color, text: &str, stated: Option<Space>) -> Color {
    let is_open = |&space: &Space| {
        is_rgb(space)
            && color.space() == Space::Srgb
            && literal::shape(text) != literal::Shape::Named
            && !text.to_ascii_lowercase().contains("srgb")
    };
    stated.filter(is_open).map_or(color, |space| Color::from_coords(space, color.coords()).with_alpha(color.alpha()))
}

/// The stated space if its channels have these labels too, as Oklch's have CIE LCh's.
pub fn refined(labelled: Space, stated: Option<Space>) -> Space {
    let is_alike = |space: &Space| space.channels().iter().zip(labelled.channels()).all(|(a, b)| a.symbol == b.symbol);
    stated.filter(is_alike).unwrap_or(labelled)
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Number {
    pub value: f64,
    pub is_percent: bool,
}

impl Number {
    /// With a decimal point or comma.
    pub fn parse(text: &str) -> Option<Self> {
        let text = text.trim();
        if text.len() > 40 || !text.starts_with(|c: char| c.is_ascii_digit() || "+-−.,".contains(c)) {
            return None;
        }
        let value = text.parse().ok().or_else(|| notation::read_number(text.trim_end_matches("deg")))?;
        f64::is_finite(value).then_some(Self { value, is_percent: text.ends_with('%') })
    }

    /// Three to five numbers in one piece of text, such as `51, 102, 153` or `(0.2 0.4 0.6 / 1)`.
    pub fn parse_list(text: &str) -> Option<Vec<Self>> {
        let text =
            Some(text).filter(|text| (5..200).contains(&text.len()))?.trim_matches(['(', ')', '[', ']', '{', '}', ' ']);
        let has_decimal_commas = text.contains(';');
        let is_separator = |c: char| c.is_whitespace() || "/;|".contains(c) || (c == ',' && !has_decimal_commas);
        let numbers: Vec<_> =
            literal::split_outside(text, is_separator).take(6).map(Self::parse).collect::<Option<_>>()?;
        (3..=5).contains(&numbers.len()).then_some(numbers)
    }

    /// A share from 0 to 1, where a plain number runs up to `full`.
    pub fn share(self, full: f64) -> f64 {
        self.value / if self.is_percent { 100.0 } else { full }
    }
}

/// The space of numbers that have no labels. Tailwind keeps HSL as `210 50% 40%`.
pub fn unlabelled_space(numbers: &[Number]) -> Space {
    if !numbers[0].is_percent && numbers[1].is_percent && numbers[2].is_percent { Space::Hsl } else { Space::Srgb }
}

#[derive(Debug, thiserror::Error)]
pub enum ScaleError {
    #[error("{_0} is outside 0–{_1}")]
    Range(f64, f64),
    #[error("{} takes {} channels, not {_1}", _0.label(), _0.channels().len())]
    Count(Space, usize),
}

/// The range of alpha, judged from all its values.
#[derive(Clone, Copy, Debug, Default)]
pub struct AlphaScale {
    largest: f64,
}

impl AlphaScale {
    pub fn observe(&mut self, alpha: Number) {
        if !alpha.is_percent && alpha.value <= 255.0 {
            self.largest = self.largest.max(alpha.value);
        }
    }

    fn full(self) -> f64 {
        [1.0, 100.0].into_iter().find(|&full| self.largest <= full).unwrap_or(255.0)
    }

    pub fn alpha(self, alpha: Number) -> Result<f64, ScaleError> {
        within(alpha, self.full())
    }

    pub fn note(self) -> Option<String> {
        (self.full() == 100.0).then(|| "alpha was read as 0–100".to_owned())
    }
}

fn within(number: Number, full: f64) -> Result<f64, ScaleError> {
    // Programs that round as they convert do overshoot a little.
    let share = Some(number.share(full)).filter(|share| (-0.001..=1.001).contains(share));
    share.map(|share| share.clamp(0.0, 1.0)).ok_or(ScaleError::Range(number.value, full))
}

/// The range of each channel of one space, judged from all its values.
#[derive(Clone, Debug)]
pub struct Scale {
    pub space: Space,
    largest: [f64; 4],
    /// Whether some value lies strictly between 0 and 1.
    has_fraction: bool,
    alpha: AlphaScale,
}

impl Scale {
    pub fn new(space: Space) -> Self {
        Self { space, largest: [0.0; 4], has_fraction: false, alpha: AlphaScale::default() }
    }

    /// Takes the channels, and then perhaps alpha.
    pub fn observe(&mut self, numbers: &[Number]) {
        let count = self.space.channels().len();
        for (largest, number) in self.largest.iter_mut().zip(numbers).take(count) {
            if !number.is_percent {
                *largest = largest.max(number.value.abs());
                self.has_fraction |= number.value > 0.0 && number.value < 1.0;
            }
        }
        if let Some(&alpha) = numbers.get(count) {
            self.alpha.observe(alpha);
        }
    }

    fn is_rgb(&self) -> bool {
        is_rgb(self.space)
    }

    /// A scale for one color alone, if its channels look like fractions where the others' run to 100 or 255.
    pub fn for_stray_fractions(&self, numbers: &[Number]) -> Option<Self> {
        let mut own = Self::new(self.space);
        own.observe(numbers);
        own.alpha = self.alpha;
        let channels = self.space.channels().iter().zip(numbers);
        let scaled = channels.filter(|(channel, _)| self.is_rgb() || channel.unit == Unit::Percent);
        let shares = || scaled.clone().map(|(_, number)| number);
        let is_stray = shares().count() > 1
            && shares().all(|number| !number.is_percent && number.value <= 1.0)
            && shares().any(|number| number.value.fract() != 0.0);
        (is_stray && !self.are_fractions()).then_some(own)
    }

    /// Whether the channels that could run to 100 or 255 run to 1.
    fn are_fractions(&self) -> bool {
        let channels = self.space.channels().iter().zip(self.largest);
        let scaled = channels.filter(|(channel, _)| self.is_rgb() || channel.unit == Unit::Percent);
        let largest = scaled.map(|(_, largest)| largest).fold(0.0, f64::max);
        largest > 0.0 && largest < if self.is_rgb() && self.has_fraction { 2.0 } else { 1.001 }
    }

    /// `L`, `a` and `b` this small are Oklab's: in CIE Lab they would all be black.
    fn actual_space(&self) -> Space {
        let is_small = self.largest[0] <= 1.0 && self.largest[1] <= 0.5 && self.has_fraction;
        match self.space {
            Space::Lab if is_small => Space::Oklab,
            Space::Lch if is_small => Space::Oklch,
            space => space,
        }
    }

    pub fn color(&self, numbers: &[Number]) -> Result<Color, ScaleError> {
        let (space, are_fractions) = (self.actual_space(), self.are_fractions());
        let count = space.channels().len();
        if numbers.len() != count && numbers.len() != count + 1 {
            return Err(ScaleError::Count(space, numbers.len()));
        }
        let is_xyz = matches!(space, Space::XyzD65 | Space::XyzD50);
        let mut coords = [0.0; 4];
        for (slot, (channel, &number)) in space.channels().iter().zip(numbers).enumerate() {
            coords[slot] = match (channel.role, channel.unit) {
                (Role::Hue, _) if are_fractions && self.largest[slot] <= 1.0 => number.value * 360.0,
                (Role::Hue, _) => channel.admit(number.value),
                _ if is_xyz => number.share(if are_fractions { 1.0 } else { 100.0 }),
                _ if self.is_rgb() && are_fractions => number.share(1.0),
                _ if self.is_rgb() => within(number, 255.0)?,
                (_, Unit::Percent) => within(number, if are_fractions { 1.0 } else { 100.0 })? * 100.0,
                (Role::Lightness, _) if self.largest[slot] > 1.001 => within(number, 100.0)? * channel.full,
                _ if number.is_percent => number.value * channel.full / 100.0,
                _ => number.value,
            };
        }
        let alpha = numbers.get(count).map_or(Ok(1.0), |&alpha| self.alpha.alpha(alpha))?;
        Ok(Color::from_coords(space, coords).with_alpha(alpha))
    }

    /// What had to be assumed.
    pub fn notes(&self) -> impl Iterator<Item = String> + use<> {
        let label = self.actual_space().label();
        let channels = match self.actual_space() {
            space if space != self.space => Some(format!("channels this small were read as {label}")),
            Space::Lab | Space::Lch => Some(format!("the white of {label} was taken to be D50, as in CSS")),
            Space::XyzD65 => Some("the white of XYZ was taken to be D65".to_owned()),
            _ if self.are_fractions() => Some(format!("the channels of {label} were read as 0–1")),
            _ if self.is_rgb() && self.has_fraction => Some(format!("the channels of {label} were read as 0–255")),
            _ => None,
        };
        channels.into_iter().chain(self.alpha.note())
    }
}
