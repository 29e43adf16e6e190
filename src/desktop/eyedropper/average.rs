//! How many pixels a pick averages.

use serde::{Deserialize, Serialize};

/// The side of the square of pixels that a pick averages.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "u32", into = "u32")]
pub struct Average(u32);

#[derive(Debug, thiserror::Error)]
#[error("a pick averages over 1, 3, 5 or 9 pixels square")]
pub struct BadAverage;

impl Average {
    pub const ALL: [Self; 4] = [Self(1), Self(3), Self(5), Self(9)];

    pub fn side(self) -> u32 {
        self.0
    }
}

impl Default for Average {
    fn default() -> Self {
        Self(1)
    }
}

impl TryFrom<u32> for Average {
    type Error = BadAverage;

    fn try_from(side: u32) -> Result<Self, BadAverage> {
        Self::ALL.into_iter().find(|average| average.0 == side).ok_or(BadAverage)
    }
}

impl std::str::FromStr for Average {
    type Err = BadAverage;

    fn from_str(text: &str) -> Result<Self, BadAverage> {
        text.parse::<u32>().map_err(|_| BadAverage)?.try_into()
    }
}

impl From<Average> for u32 {
    fn from(average: Average) -> Self {
        average.0
    }
}
