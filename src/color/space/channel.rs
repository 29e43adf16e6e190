//! What one channel of a space means.

/// One channel of a space.
#[derive(Clone, Copy, Debug)]
pub struct Channel {
    pub symbol: &'static str,
    pub name: &'static str,
    pub role: Role,
    pub unit: Unit,
    /// The span of its track.
    pub range: [f64; 2],
    /// The value that 100% stands for.
    pub full: f64,
    /// What CSS clamps the written value to.
    pub limits: [f64; 2],
    /// Whether its colors lie so close together that a number beside its track needs one more decimal.
    pub is_fine: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// Also X. Y and Z likewise go with green and blue, as in CSS.
    Red,
    Green,
    Blue,
    Hue,
    Lightness,
    /// Absolute colorfulness.
    Chroma,
    /// Colorfulness relative to the most that the lightness allows.
    Saturation(Taper),
    OpponentA,
    OpponentB,
    ChromaticityX,
    ChromaticityY,
    Whiteness,
    Blackness,
    /// An ink, or anything else with no analogue in other spaces.
    Other,
}

/// Where a space's solid narrows to a point, so that saturation means nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Taper {
    Black,
    BlackAndWhite,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    Number,
    Percent,
    Degrees,
    /// Held as 0–1, shown as 0–255.
    Byte,
}

impl Role {
    pub fn is_colorfulness(self) -> bool {
        matches!(self, Self::Chroma | Self::Saturation(_))
    }

    /// Whether CSS carries a missing component from one to the other.
    pub fn is_analogous(self, other: Self) -> bool {
        (self == other && self != Self::Other) || (self.is_colorfulness() && other.is_colorfulness())
    }
}

impl Channel {
    pub const HUE: Self = Self::number("H", "Hue", Role::Hue, [0.0, 360.0]).in_unit(Unit::Degrees);

    pub const fn number(symbol: &'static str, name: &'static str, role: Role, range: [f64; 2]) -> Self {
        let limits = [f64::NEG_INFINITY, f64::INFINITY];
        Self { symbol, name, role, unit: Unit::Number, range, full: range[1], limits, is_fine: false }
    }

    pub const fn percent(symbol: &'static str, name: &'static str, role: Role) -> Self {
        Self::number(symbol, name, role, [0.0, 100.0]).in_unit(Unit::Percent)
    }

    pub const fn in_unit(self, unit: Unit) -> Self {
        Self { unit, ..self }
    }

    /// For a channel of which real colors use only a part: its track spans that part, and 100% stays what it was.
    pub const fn zoomed_to(self, range: [f64; 2]) -> Self {
        Self { range, is_fine: true, ..self }
    }

    pub const fn clamped(self) -> Self {
        Self { limits: self.range, ..self }
    }

    pub const fn not_negative(self) -> Self {
        Self { limits: [0.0, f64::INFINITY], ..self }
    }

    /// The factor from the held value to the written one.
    pub fn text_scale(&self) -> f64 {
        if self.unit == Unit::Byte { 255.0 } else { 1.0 }
    }

    /// The factor from the held value to the one that shaders take.
    pub fn shader_scale(&self) -> f64 {
        match self.unit {
            Unit::Degrees | Unit::Percent => 1.0 / self.full,
            Unit::Number | Unit::Byte => 1.0,
        }
    }

    /// Whether the written values are of the order of 1 rather than 100.
    pub fn is_small(&self) -> bool {
        self.range[1] * self.text_scale() < 10.0
    }

    /// The decimals that a number beside a track shows.
    pub fn decimals(&self) -> usize {
        match self.unit {
            Unit::Byte => 0,
            _ if self.is_fine => 4,
            _ if self.is_small() => 3,
            _ => 1,
        }
    }

    /// Where `value` lies along the track: 0 and 1 at its ends.
    pub fn fraction(&self, value: f64) -> f64 {
        (value - self.range[0]) / (self.range[1] - self.range[0])
    }

    pub fn at_fraction(&self, fraction: f64) -> f64 {
        self.range[0] + (self.range[1] - self.range[0]) * fraction
    }

    /// Brings a written value within its limits. Wraps a hue, leaving 360 where it is, and clamps anything else.
    pub fn admit(&self, value: f64) -> f64 {
        if self.role != Role::Hue {
            value.clamp(self.limits[0], self.limits[1])
        } else if (0.0..=360.0).contains(&value) {
            value
        } else if value.is_finite() {
            value.rem_euclid(360.0)
        } else {
            0.0
        }
    }
}
