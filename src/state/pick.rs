//! The current color, and the hues and saturations that greys cannot hold.

use crate::color::space::{Extent, Taper};
use crate::color::{ALPHA, Color, Coords, Role, Space, Unit};

/// A change to the current color.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ColorEdit {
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
    /// `color` as the sliders of its own space show it, with any remembered hue and saturation.
    shown: Color,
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
        let mut pick = Self { color, shown: color, remembered: [Remembered::default(); Space::ALL.len()] };
        pick.apply(ColorEdit::Replace(color));
        pick
    }

    pub fn color(&self) -> Color {
        self.color
    }

    /// The color as the ring and the sliders of `space` show it. Where it has no hue or saturation of its own, they are
    /// the last ones that meant something. Text is never written from this, but from [`Self::color`].
    pub fn view(&self, space: Space) -> Color {
        if space == self.color.space() {
            return self.shown;
        }
        let mut view = self.color.shown_in(space);
        let Some(hue) = space.hue_index().filter(|_| view.lacks_hue_in(space)) else {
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

    pub(super) fn apply(&mut self, edit: ColorEdit) {
        let typed = |color: Color, slot, is_typed| if is_typed { color.typed(slot) } else { color };
        let color = match edit {
            ColorEdit::Alpha { value, is_typed } => {
                [self.color, self.shown] =
                    [self.color, self.shown].map(|color| typed(color.with_alpha(value), ALPHA, is_typed));
                return;
            }
            ColorEdit::Replace(color) => {
                // White that is entered whole is plain white, not the end of a slider.
                self.remembered.iter_mut().for_each(|remembered| remembered.saturation = 0.0);
                color
            }
            ColorEdit::Move(color) => color.with_alpha(self.color.alpha()),
            ColorEdit::Channel { space, slot, value, is_typed } => {
                let channel = &space.channels()[slot];
                let is_bounded = space.def().extent == Extent::Bounded || channel.unit == Unit::Byte;
                let [low, high] = if is_bounded { channel.range } else { [-1e6, 1e6] };
                typed(self.view(space).with_channel(slot, channel.admit(value).clamp(low, high)), slot, is_typed)
            }
        };
        self.color = if matches!(edit, ColorEdit::Replace(_)) { color } else { self.without_memory(color) };
        self.shown = color;
        self.remember(color);
    }

    /// An edited grey, without the hue and saturation that it only took over from the sliders' memory.
    fn without_memory(&self, edited: Color) -> Color {
        let space = edited.space();
        let (shown, plain) = (self.view(space).coords(), self.color.shown_in(space).coords());
        let slots = [space.hue_index(), idle_saturation(edited, space)].into_iter().flatten();
        let from_memory = slots.filter(|&slot| {
            edited.lacks_hue_in(space)
                && !edited.is_typed(slot)
                && edited.coords()[slot] == shown[slot]
                && shown[slot] != plain[slot]
        });
        from_memory.fold(edited, |color, slot| color.with_channel(slot, plain[slot]))
    }

    /// Updates each space's memory from a new color.
    ///
    /// A space remembers the color's hue whenever it has one, and its saturation unless the color is at a tip of that
    /// space. A grey leaves the hues alone, with one exception: if its hue was turned in its own space, every other
    /// space takes the matching hue, so that all the hue sliders move together.
    fn remember(&mut self, color: Color) {
        let own = color.space();
        let turned = own
            .hue_index()
            .map(|slot| (slot, color.coords()[slot]))
            .filter(|&(_, hue)| hue != self.remembered[own as usize].hue);
        let stand_in = turned.map(|(slot, hue)| Color::from_rgb8([160, 110, 110]).to(own).with_channel(slot, hue));
        for &space in Space::ALL {
            let Some(hue) = space.hue_index() else { continue };
            let (view, remembered) = (color.shown_in(space), &mut self.remembered[space as usize]);
            let is_grey = space != own && view.lacks_hue_in(space);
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

    fn spaces_with_hueless_greys() -> impl Iterator<Item = Space> {
        Space::ALL.iter().copied().filter(|space| space.def().greys == crate::color::space::Greys::Hueless)
    }

    #[test]
    fn a_tinted_grey_keeps_its_own_hue() {
        let mut pick = pick("red");
        pick.apply(ColorEdit::Replace("white".parse().unwrap()));
        assert_eq!(pick.view(Space::Hct).hex().to_string(), "#ffffff");
        set(&mut pick, Space::Hct, 2, 99.0);
        assert_eq!(pick.color().hex().to_string(), "#fcfcfc");
    }

    fn set(pick: &mut Pick, space: Space, slot: usize, value: f64) {
        pick.apply(ColorEdit::Channel { space, slot, value, is_typed: true });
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
            for other in spaces_with_hueless_greys() {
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
    fn the_memory_never_reaches_the_color() {
        let mut pick = pick("red");
        pick.apply(ColorEdit::Replace("#d9d9d9".parse().unwrap()));
        for lightness in [0.5, 0.6] {
            set(&mut pick, Space::Oklch, 0, lightness);
            assert_eq!(pick.color().channels(), [lightness, 0.0, 0.0]);
        }
        set(&mut pick, Space::Oklch, 1, 0.1);
        assert_eq!(pick.color().channels()[2].round(), 29.0, "the hue is red's again once it means something");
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
            pick.apply(ColorEdit::Alpha { value, is_typed: false });
        }
        assert_eq!(pick, start);
    }

    #[test]
    fn entered_white_and_grey_have_no_chroma_anywhere() {
        for text in ["white", "#808080", "oklch(1 0 0)", "lab(50 0 0)", "color(rec2020 1 1 1)"] {
            let mut pick = pick("dodgerblue");
            pick.apply(ColorEdit::Replace(text.parse().unwrap()));
            for space in spaces_with_hueless_greys() {
                let colorfulness = space.find_channel(Role::is_colorfulness).map(|slot| pick.coords(space)[slot]);
                assert_eq!(colorfulness.unwrap_or(0.0), 0.0, "{text} in {space}");
            }
        }
    }
}
