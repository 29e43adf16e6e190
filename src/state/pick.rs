//! The one color that is the truth, and the hues and saturations that greys cannot hold.

use crate::color::space::{Extent, Taper};
use crate::color::{ALPHA, Color, Coords, Role, Space, Unit};

/// A change to the current color.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Edit {
    /// Another color altogether, with its alpha.
    Replace(Color),
    /// New channels from a drag on the wheel or a plane. Alpha stays.
    Move(Color),
    Channel {
        space: Space,
        slot: usize,
        value: f64,
        is_typed: bool,
    },
    Alpha {
        value: f64,
        is_typed: bool,
    },
}

/// The last values of a space that meant something.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct Remembered {
    hue: f64,
    saturation: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pick {
    color: Color,
    remembered: [Remembered; Space::ALL.len()],
}

/// The slot of a saturation that this color leaves without meaning.
fn idle_saturation(color: Color, space: Space) -> Option<usize> {
    let is_all = |level: f64| color.mapped().channels().iter().all(|v| (v - level).abs() < 1e-6);
    space.find_channel(|role| match role {
        Role::Saturation(taper) => is_all(0.0) || (taper == Taper::BlackAndWhite && is_all(1.0)),
        _ => false,
    })
}

impl Pick {
    pub fn new(color: Color) -> Self {
        let mut pick = Self { color, remembered: Default::default() };
        pick.apply(Edit::Replace(color));
        pick
    }

    pub fn color(&self) -> Color {
        self.color
    }

    /// The color as `space` shows it: its own numbers there, else converted, with the last
    /// meaningful hue and saturation where it has none.
    pub fn view(&self, space: Space) -> Color {
        let mut view = self.color.shown_in(space);
        let Some(hue) = space.hue_index().filter(|_| space != self.color.space() && view.is_grey()) else {
            return view;
        };
        let remembered = self.remembered[space as usize];
        if let Some(slot) = idle_saturation(view, space) {
            view = view.with_channel(slot, remembered.saturation);
        }
        view.with_channel(hue, remembered.hue)
    }

    pub fn coords(&self, space: Space) -> Coords {
        self.view(space).coords()
    }

    pub fn apply(&mut self, edit: Edit) {
        let typed = |color: Color, slot, is_typed| if is_typed { color.typed(slot) } else { color };
        let color = match edit {
            Edit::Alpha { value, is_typed } => {
                self.color = typed(self.color.with_alpha(value), ALPHA, is_typed);
                return;
            }
            Edit::Replace(color) => {
                // White that is entered whole is plain white, not the end of a slider.
                self.remembered.iter_mut().for_each(|remembered| remembered.saturation = 0.0);
                color
            }
            Edit::Move(color) => color.with_alpha(self.color.alpha()),
            Edit::Channel { space, slot, value, is_typed } => {
                let channel = &space.channels()[slot];
                let is_bounded = space.def().extent == Extent::Bounded || channel.unit == Unit::Byte;
                let [low, high] = if is_bounded { channel.range } else { [-1e6, 1e6] };
                typed(self.view(space).with_channel(slot, channel.admit(value).clamp(low, high)), slot, is_typed)
            }
        };
        self.remember(color);
        self.color = color;
    }

    fn remember(&mut self, color: Color) {
        let own = color.space();
        // A hue that is set on a grey stands for the same hue in every other space.
        let turned = own
            .hue_index()
            .map(|slot| (slot, color.coords()[slot]))
            .filter(|&(_, hue)| hue != self.remembered[own as usize].hue);
        let stand_in = turned.map(|(slot, hue)| Color::from_rgb8([160, 110, 110]).to(own).with_channel(slot, hue));
        for &space in Space::ALL {
            let Some(hue) = space.hue_index() else { continue };
            let (view, remembered) = (color.shown_in(space), &mut self.remembered[space as usize]);
            let is_grey = space != own && view.is_grey();
            if let Some(source) = if is_grey { stand_in.map(|color| color.to(space)) } else { Some(view) } {
                remembered.hue = source.coords()[hue];
            }
            let saturation = space.find_channel(|role| matches!(role, Role::Saturation(_)));
            if let Some(slot) = saturation.filter(|_| !is_grey || idle_saturation(view, space).is_none()) {
                remembered.saturation = view.coords()[slot];
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn set(pick: &mut Pick, space: Space, slot: usize, value: f64) {
        pick.apply(Edit::Channel { space, slot, value, is_typed: true });
    }

    fn pick(text: &str) -> Pick {
        Pick::new(text.parse().unwrap())
    }

    #[test]
    fn typing_from_black_keeps_every_channel() {
        let mut pick = pick("black");
        for (slot, value) in [200.0, 20.0, 20.0].into_iter().enumerate() {
            set(&mut pick, Space::Hsv, slot, value);
        }
        assert_eq!(pick.view(Space::Hsv).channels(), [200.0, 20.0, 20.0]);
        assert_eq!(pick.color().hex().to_string(), "#293033");
    }

    #[test]
    fn hue_and_saturation_survive_another_spaces_slider() {
        let start = pick("hsv(200 80% 80%)");
        for (space, slot, end) in [
            (Space::Hsv, 1, 0.0),
            (Space::Hsv, 2, 0.0),
            (Space::Hsl, 2, 100.0),
            (Space::Oklch, 1, 0.0),
            (Space::Cmyk, 3, 100.0),
        ] {
            let mut pick = start;
            set(&mut pick, space, slot, end);
            for &other in Space::ALL {
                let hue = |pick: &Pick| other.hue_index().map(|hue| pick.coords(other)[hue]);
                assert_eq!(hue(&pick), hue(&start), "{other} after {space}");
            }
            set(&mut pick, space, slot, start.coords(space)[slot]);
            assert_eq!(pick.color().hex(), start.color().hex());
        }
        let mut pick = start;
        set(&mut pick, Space::Hsl, 2, 0.0);
        assert_eq!(pick.view(Space::Hsv).channels(), [200.0, 80.0, 0.0]);
    }

    #[test]
    fn a_hue_set_on_grey_reaches_the_other_spaces() {
        let mut pick = pick("gray");
        set(&mut pick, Space::Hsv, 0, 200.0);
        assert!((pick.coords(Space::Hsl)[0] - 200.0).abs() < 1e-9);
    }

    #[test]
    fn hue_360_is_red_and_stays_360() {
        let mut pick = pick("lime");
        set(&mut pick, Space::Hsv, 0, 360.0);
        assert_eq!((pick.coords(Space::Hsv)[0], pick.color().hex().to_string().as_str()), (360.0, "#ff0000"));
    }

    #[test]
    fn alpha_leaves_the_channels_alone() {
        let mut pick = pick("#d6a9db");
        let start = pick;
        for value in [0.0, 1.0] {
            pick.apply(Edit::Alpha { value, is_typed: false });
        }
        assert_eq!(pick, start);
    }

    #[test]
    fn entered_white_and_grey_have_no_chroma_anywhere() {
        for text in ["white", "#808080", "oklch(1 0 0)", "lab(50 0 0)", "color(rec2020 1 1 1)"] {
            let mut pick = pick("dodgerblue");
            pick.apply(Edit::Replace(text.parse().unwrap()));
            for &space in Space::ALL {
                let colorfulness = space.find_channel(Role::is_colorfulness).map(|slot| pick.coords(space)[slot]);
                assert_eq!(colorfulness.unwrap_or(0.0), 0.0, "{text} in {space}");
            }
        }
    }
}
