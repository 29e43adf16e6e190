//! Choices that come back after a restart, and that undo leaves alone.

use super::{Id, SavedPalette};
use crate::color::Space;
use crate::color::harmony::Harmony;
use crate::color::mix::HueWay;
use crate::color::plane::Cut;
use crate::color::wheel::Shape;
use crate::desktop::Average;
use crate::desktop::eyedropper::{Reading, Repeat, Request};
use crate::desktop::hotkey::Shortcut;
use crate::desktop::profiles::ProfileChoice;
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
    Gamuts,
    Solids,
}

/// The colors that the diagrams and the solids show as points.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum PointSource {
    #[default]
    None,
    Palette,
    Picture,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum SpaceFilter {
    #[default]
    All,
    Starred,
    Css,
    Hue,
    Perceptual,
    Science,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum ContrastLevel {
    AaLarge,
    #[default]
    Aa,
    Aaa,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Settings {
    pub theme: Theme,
    pub wheel: Shape,
    /// The format that Ctrl+C copies in. It is one of `formats`.
    pub format: Format,
    /// The formats of the left column, in order.
    pub formats: Vec<Format>,
    pub tab: Tab,
    pub starred: BTreeSet<Space>,
    pub hidden: BTreeSet<Space>,
    /// The rows of the Spaces tab that are opened into long tracks.
    pub expanded: BTreeSet<Space>,
    pub space_filter: SpaceFilter,
    pub compact: bool,
    /// Applies in compact mode.
    pub on_top: bool,
    /// In points.
    pub window_size: [f32; 2],
    pub compact_size: [f32; 2],
    /// Of the window's frame, in pixels of the desktop.
    pub window_position: Option<[i32; 2]>,
    pub zoom: f32,
    pub copy_after_pick: bool,
    pub hide_while_picking: bool,
    /// Picks and copies, whichever program has the focus.
    pub global_shortcut: Option<Shortcut>,
    pub average: Average,
    pub profile: ProfileChoice,
    pub reading: Reading,
    pub compare: CompareSettings,
    pub palette: Option<Id<SavedPalette>>,
    /// The one that is marked on the ring.
    pub harmony: Harmony,
    pub harmony_space: Space,
    /// What a pair must reach to pass in the grid of pairs.
    pub contrast_level: ContrastLevel,
    pub only_passes: bool,
}

pub const WINDOW_SIZE: [f32; 2] = [1280.0, 800.0];

impl Default for Settings {
    fn default() -> Self {
        Self {
            theme: Theme::default(),
            wheel: Shape::default(),
            format: Format::default(),
            formats: vec![Format::default(), Space::Srgb.into(), Space::Hsl.into(), Space::Oklch.into()],
            tab: Tab::default(),
            starred: [Space::Srgb, Space::Hsl, Space::Oklch].into(),
            hidden: BTreeSet::new(),
            expanded: BTreeSet::new(),
            space_filter: SpaceFilter::default(),
            compact: false,
            on_top: false,
            window_size: WINDOW_SIZE,
            compact_size: [340.0, 620.0],
            window_position: None,
            zoom: 1.0,
            copy_after_pick: false,
            hide_while_picking: true,
            global_shortcut: None,
            average: Average::default(),
            profile: ProfileChoice::default(),
            reading: Reading::default(),
            compare: CompareSettings::default(),
            palette: None,
            harmony: Harmony::default(),
            harmony_space: Space::Oklch,
            contrast_level: ContrastLevel::default(),
            only_passes: false,
        }
    }
}

impl Settings {
    /// `flag`, from `--profile`, overrules the setting, which has no say where the system converts.
    pub fn profile_choice(&self, flag: Option<&ProfileChoice>, system_converts: bool) -> ProfileChoice {
        flag.or((!system_converts).then_some(&self.profile)).cloned().unwrap_or_default()
    }

    pub fn pick_request(&self, flag: Option<&ProfileChoice>, system_converts: bool) -> Request {
        Request {
            average: self.average,
            format: self.format.clone(),
            repeat: Repeat::WithShift,
            profile: self.profile_choice(flag, system_converts),
            reading: flag.map_or(self.reading, ProfileChoice::reading),
        }
    }

    /// Puts the format of Ctrl+C at the head of the list, if it is not on it.
    pub fn list_chosen_format(&mut self) {
        if !self.formats.contains(&self.format) {
            self.formats.insert(0, self.format.clone());
        }
    }

    /// The last format stays, so that there is always one to copy in.
    pub fn remove_format(&mut self, format: &Format) {
        self.formats.retain(|listed| listed != format);
        if self.format == *format {
            self.format = self.formats.first().cloned().unwrap_or_default();
        }
        self.list_chosen_format();
    }

    pub fn replace_format(&mut self, old: &Format, new: &Format) {
        for format in self.formats.iter_mut().chain([&mut self.format]).filter(|format| *format == old) {
            *format = new.clone();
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
    /// The RGB spaces whose triangles the diagrams show.
    pub gamuts: Vec<Space>,
    pub monitor_gamut: bool,
    pub points: PointSource,
    pub solids: [Space; 2],
    pub blends: Vec<Space>,
    pub hue_way: HueWay,
    /// `None` is a smooth gradient.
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
            gamuts: vec![Srgb, Space::DisplayP3, Space::Rec2020],
            monitor_gamut: true,
            points: PointSource::default(),
            solids: [Hsv, Oklab],
            blends: vec![Srgb, SrgbLinear, Hsv, Lab, Oklab, Oklch],
            hue_way: HueWay::default(),
            steps: None,
        }
    }
}
