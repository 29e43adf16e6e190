//! Choices that come back after a restart, and that undo leaves alone.

use super::Id;
use crate::color::Space;
use crate::color::harmony::Harmony;
use crate::color::mix::HueWay;
use crate::color::plane::Cut;
use crate::color::wheel::Shape;
use crate::desktop::Average;
use crate::notation::Format;
use serde::{Deserialize, Serialize};
use std::collections::{BTreeMap, BTreeSet};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Theme {
    #[default]
    System,
    Dark,
    Light,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Tab {
    #[default]
    Spaces,
    Compare,
    Palette,
    Contrast,
    Image,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum CompareView {
    #[default]
    SameHue,
    SameLightness,
    HueCircles,
    Solids,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Settings {
    pub theme: Theme,
    pub wheel: Shape,
    pub format: Format,
    pub tab: Tab,
    pub starred: BTreeSet<Space>,
    pub hidden: BTreeSet<Space>,
    pub compact: bool,
    /// Applies in compact mode.
    pub on_top: bool,
    /// In points.
    pub window_size: [f32; 2],
    pub compact_size: [f32; 2],
    pub copy_after_pick: bool,
    pub average: Average,
    pub compare: CompareSettings,
    pub palette: Option<Id>,
    /// The one that is marked on the ring.
    pub harmony: Harmony,
    pub harmony_space: Space,
}

pub const WINDOW_SIZE: [f32; 2] = [1280.0, 800.0];

impl Default for Settings {
    fn default() -> Self {
        Self {
            theme: Theme::default(),
            wheel: Shape::default(),
            format: Format::default(),
            tab: Tab::default(),
            starred: [Space::Srgb, Space::Hsl, Space::Oklch].into(),
            hidden: BTreeSet::new(),
            compact: false,
            on_top: false,
            window_size: WINDOW_SIZE,
            compact_size: [340.0, 620.0],
            copy_after_pick: false,
            average: Average::default(),
            compare: CompareSettings::default(),
            palette: None,
            harmony: Harmony::default(),
            harmony_space: Space::Oklch,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct CompareSettings {
    pub view: CompareView,
    pub planes: Vec<Space>,
    /// The channels chosen for the planes of spaces without a hue.
    pub axes: BTreeMap<Cut, BTreeMap<Space, [usize; 2]>>,
    pub circles: Vec<Space>,
    pub solids: [Space; 2],
    pub blends: Vec<Space>,
    pub hue_way: HueWay,
    /// None is a smooth blend.
    pub steps: Option<usize>,
}

impl Default for CompareSettings {
    fn default() -> Self {
        use Space::{Hcy, Hsl, Hsluv, Hsv, Lab, Lch, Okhsl, Okhsv, Oklab, Oklch, Srgb, SrgbLinear};
        Self {
            view: CompareView::default(),
            planes: vec![Hsv, Hsl, Hcy, Hsluv, Okhsv, Okhsl, Oklch, Lch],
            axes: BTreeMap::new(),
            circles: vec![Hsv, Hsl, Hcy, Hsluv, Okhsl, Oklch],
            solids: [Hsv, Oklab],
            blends: vec![Srgb, SrgbLinear, Hsv, Lab, Oklab, Oklch],
            hue_way: HueWay::default(),
            steps: None,
        }
    }
}
