//! Interpolation by the rules of CSS Color 4: missing components, premultiplied alpha, hue arcs.

use super::{ALPHA, Color, Coords, Role, Space, clamp_unit};
use serde::{Deserialize, Serialize};

/// Which way round the hue circle a mix goes: CSS's hue interpolation method.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "app", derive(clap::ValueEnum))]
#[serde(rename_all = "kebab-case")]
pub enum HueWay {
    /// The arc of at most 180°.
    #[default]
    Shorter,
    /// The arc of at least 180°.
    Longer,
    /// The arc along which the hue rises.
    Increasing,
    /// The arc along which the hue falls.
    Decreasing,
}

impl Color {
    /// The color that lies `amount` of the way from this one to `other`, in `space`.
    ///
    /// `amount` is clamped to 0–1. As in CSS's `color-mix()`, alpha is premultiplied and hue takes the shorter arc.
    /// A grey takes the other color's hue. Spaces that only cover sRGB, such as HSL, mix the gamut-mapped colors.
    ///
    /// ```
    /// # use tintwell::{Color, Space};
    /// let (red, blue): (Color, Color) = ("red".parse()?, "blue".parse()?);
    /// assert_eq!(red.mix(blue, 0.5, Space::Hsl).to_string(), "hsl(300 100% 50%)");
    /// # Ok::<(), tintwell::ParseError>(())
    /// ```
    #[must_use]
    pub fn mix(self, other: Self, amount: f64, space: Space) -> Self {
        self.mix_with(other, amount, space, HueWay::Shorter)
    }

    /// As [`Color::mix`], with a choice of the way round the hue circle. Spaces without a hue ignore `way`.
    #[must_use]
    pub fn mix_with(self, other: Self, amount: f64, space: Space, way: HueWay) -> Self {
        Blend::between(self, other, space, way).at(clamp_unit(amount))
    }
}

impl HueWay {
    pub(crate) const ALL: [Self; 4] = [Self::Shorter, Self::Longer, Self::Increasing, Self::Decreasing];

    pub(crate) fn keyword(self) -> &'static str {
        match self {
            Self::Shorter => "shorter",
            Self::Longer => "longer",
            Self::Increasing => "increasing",
            Self::Decreasing => "decreasing",
        }
    }

    /// The signed arc between two hues, in degrees.
    pub(crate) fn arc(self, from: f64, to: f64) -> f64 {
        let direct = to.rem_euclid(360.0) - from.rem_euclid(360.0);
        // Conversion error must not decide the way when the hues are equal or opposite.
        let snapped = (direct / 180.0).round() * 180.0;
        let direct = if (direct - snapped).abs() < 1e-9 { snapped } else { direct };
        match self {
            Self::Shorter if direct.abs() > 180.0 => direct - 360f64.copysign(direct),
            Self::Longer if 0.0 < direct && direct < 180.0 => direct - 360.0,
            Self::Longer if -180.0 < direct && direct <= 0.0 => direct + 360.0,
            Self::Increasing if direct < 0.0 => direct + 360.0,
            Self::Decreasing if direct > 0.0 => direct - 360.0,
            _ => direct,
        }
    }
}

/// A color some of whose components are CSS's `none`. They hold zero.
#[derive(Clone, Copy, Debug)]
pub struct Partial {
    pub color: Color,
    pub missing: [bool; ALPHA + 1],
}

impl From<Color> for Partial {
    fn from(color: Color) -> Self {
        Self { color, missing: [false; ALPHA + 1] }
    }
}

impl Partial {
    /// Converts, carrying each missing component over to its analogue. A grey loses its hue.
    pub fn to(self, space: Space) -> Self {
        if space == self.color.space() {
            return self;
        }
        let mut missing = [false; ALPHA + 1];
        missing[ALPHA] = self.missing[ALPHA];
        for (slot, channel) in space.channels().iter().enumerate() {
            let mut sources = self.color.space().channels().iter().zip(self.missing);
            missing[slot] = sources.any(|(source, is_missing)| is_missing && source.role.is_analogous(channel.role))
                || (channel.role == Role::Hue && self.color.lacks_hue_in(space));
        }
        Self { color: self.color.to(space), missing }
    }
}

/// A blend between two colors, prepared so that every channel is a straight line.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Blend {
    pub space: Space,
    pub from: Coords,
    /// Its hue is unwrapped, so it may lie outside 0–360.
    pub to: Coords,
    pub alphas: [f64; 2],
    /// Components that both ends lack.
    pub missing: [bool; ALPHA + 1],
}

impl Blend {
    /// The blend that `color-mix()` computes.
    pub fn css(a: Partial, b: Partial, space: Space, way: HueWay) -> Self {
        let (a, b) = (a.to(space), b.to(space));
        let value = |end: &Partial, slot| match slot {
            ALPHA => end.color.alpha(),
            _ => end.color.coords()[slot],
        };
        let fill =
            |own: &Partial, other: &Partial, slot: usize| value(if own.missing[slot] { other } else { own }, slot);
        let from: Coords = std::array::from_fn(|slot| fill(&a, &b, slot));
        let mut to: Coords = std::array::from_fn(|slot| fill(&b, &a, slot));
        if let Some(hue) = space.hue_index() {
            to[hue] = from[hue] + way.arc(from[hue], to[hue]);
        }
        let missing = std::array::from_fn(|slot| a.missing[slot] && b.missing[slot]);
        Self { space, from, to, alphas: [fill(&a, &b, ALPHA), fill(&b, &a, ALPHA)], missing }
    }

    /// The blend between two picked colors. A grey end has no hue whichever space it was
    /// picked in, and spaces that sRGB bounds start from the mapped colors.
    pub fn between(a: impl Into<Partial>, b: impl Into<Partial>, space: Space, way: HueWay) -> Self {
        let end = |given: Partial| {
            let mut end = Partial { color: given.color.shown_in(space), ..given.to(space) };
            if let Some(hue) = space.hue_index() {
                // A grey that only lacks its chroma takes the other end's, and so needs its hue.
                let lacks_chroma = space.find_channel(Role::is_colorfulness).is_some_and(|slot| end.missing[slot]);
                end.missing[hue] |= end.color.lacks_hue_in(space) && !lacks_chroma;
            }
            end
        };
        Self::css(end(a.into()), end(b.into()), space, way)
    }

    /// The color at `t`, from 0 to 1.
    pub fn at(&self, t: f64) -> Color {
        let [first, last] = self.alphas;
        let alpha = first + (last - first) * t;
        // Premultiplying and dividing back is the same as shifting t towards the more opaque end.
        let weighted = if alpha > 0.0 { t * last / alpha } else { t };
        let hue = self.space.hue_index();
        let coords = std::array::from_fn(|slot| {
            let lerp = |t: f64| self.from[slot] * (1.0 - t) + self.to[slot] * t;
            if hue == Some(slot) { lerp(t).rem_euclid(360.0) } else { lerp(weighted) }
        });
        Color::from_coords(self.space, coords).with_alpha(alpha)
    }

    /// The color at `along`, from 0 to 1, on a strip that is smooth or has this many flat steps.
    pub fn under(&self, along: f64, steps: Option<usize>) -> Color {
        self.at(steps.map_or(along, |count| ((along * count as f64).floor() / (count - 1) as f64).min(1.0)))
    }

    /// `count` evenly spaced colors, both ends included.
    pub fn steps(&self, count: usize) -> impl Iterator<Item = Color> {
        (0..count).map(move |step| self.at(step as f64 / (count - 1).max(1) as f64))
    }
}
