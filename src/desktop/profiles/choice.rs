//! Which profile the user wants for the monitors.

use crate::desktop::eyedropper::Reading;
use serde::{Deserialize, Serialize};
use std::path::PathBuf;
use std::str::FromStr;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum ProfileChoice {
    /// Each monitor's own, as the system has it.
    #[default]
    Auto,
    /// Every monitor counts as sRGB.
    None,
    /// An ICC file, for every monitor.
    File(PathBuf),
}

impl ProfileChoice {
    /// The reading that `--profile` asks for with this choice.
    pub fn reading(&self) -> Reading {
        if *self == Self::None { Reading::Raw } else { Reading::Converted }
    }

    /// What `--profile` takes for it.
    pub fn to_argument(&self) -> std::ffi::OsString {
        match self {
            Self::Auto => "auto".into(),
            Self::None => "none".into(),
            Self::File(path) => path.into(),
        }
    }
}

#[derive(Debug, PartialEq, thiserror::Error)]
#[error("a profile is auto, none, or the path of an ICC file")]
pub struct EmptyProfile;

impl FromStr for ProfileChoice {
    type Err = EmptyProfile;

    fn from_str(text: &str) -> Result<Self, EmptyProfile> {
        match text.to_ascii_lowercase().as_str() {
            "" => Err(EmptyProfile),
            "auto" => Ok(Self::Auto),
            "none" => Ok(Self::None),
            _ => Ok(Self::File(text.into())),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn words_are_choices_and_anything_else_is_a_file() {
        for (text, json) in [("Auto", r#""auto""#), ("none", r#""none""#), ("./Auto", r#"{"file":"./Auto"}"#)] {
            let choice: ProfileChoice = text.parse().unwrap();
            assert_eq!(serde_json::to_string(&choice).unwrap(), json);
            assert_eq!(serde_json::from_str::<ProfileChoice>(json).unwrap(), choice);
        }
        assert_eq!("".parse::<ProfileChoice>(), Err(EmptyProfile));
    }
}
