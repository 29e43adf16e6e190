//! Where the parts of a row go at each width.

use crate::color::Space;
use crate::ui::{layout, theme};
use egui::{Context, Rangef, Rect, vec2};

const STAR: f32 = 20.0;
const NAME: f32 = 86.0;
const HIDE: f32 = theme::ICON;
/// The round trip's swatch, and that with room for its words.
const ROUND_TRIP: Rangef = Rangef { min: 20.0, max: 104.0 };
const TEXT: Rangef = Rangef { min: 180.0, max: 380.0 };
const CHANNELS_AT_LEAST: f32 = 320.0;
/// A line of a row that takes several.
const LINE: f32 = 22.0;
const LONG_TRACK_LINE: f32 = 36.0;
/// From this width the round trip has room for words.
const WIDTH_FOR_WORDS: f32 = 900.0;
/// A row that is narrower has its channels on a line of their own, so that its text stays.
const NARROWEST_LINE: f32 = STAR + NAME + CHANNELS_AT_LEAST + TEXT.min + ROUND_TRIP.min + HIDE;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    OneLine,
    /// The name and the text, and then the channels.
    Stacked,
    /// As stacked, but without the star, the round trip and the way to hide it.
    Compact,
    /// The name and the text, and then a long track for each channel.
    Expanded,
}

pub struct Cells {
    pub name: Rect,
    /// In an expanded row, what the space is good for.
    pub about: Option<Rect>,
    pub channels: Rect,
    pub channel_lines: usize,
    pub text: Rect,
    pub star: Option<Rect>,
    pub round_trip: Option<Rect>,
    pub hide: Option<Rect>,
}

/// Three channels fit a line, and four need a wide one.
fn channel_lines(space: Space, width: f32) -> usize {
    if width / space.channels().len() as f32 >= 80.0 { 1 } else { 2 }
}

impl Form {
    pub fn of_table(width: f32) -> Self {
        if width >= NARROWEST_LINE { Self::OneLine } else { Self::Stacked }
    }

    /// `line` is the height of a row of one line.
    pub fn height(self, ctx: &Context, space: Space, width: f32, line: f32) -> f32 {
        match self {
            Self::OneLine => line,
            Self::Stacked | Self::Compact => {
                theme::LINE_HEIGHT + LINE * channel_lines(space, width - STAR) as f32 + theme::GAP_SMALL
            }
            Self::Expanded => line + layout::grown(ctx, LONG_TRACK_LINE) * space.channels().len() as f32 + theme::GAP,
        }
    }

    pub fn cells(self, space: Space, whole: Rect, line: f32) -> Cells {
        let head_height = if matches!(self, Self::Stacked | Self::Compact) { theme::LINE_HEIGHT } else { line };
        let (head, body) = whole.split_top_bottom_at_y(whole.top() + head_height);
        let round_trip = if whole.width() >= WIDTH_FOR_WORDS { ROUND_TRIP.max } else { ROUND_TRIP.min };
        let [star, round_trip, hide] = if self == Self::Compact { [0.0; 3] } else { [STAR, round_trip, HIDE] };
        let free = whole.width() - star - NAME - round_trip - hide;
        let has_middle = self != Self::Compact && Self::of_table(whole.width()) == Self::OneLine;
        let text = if has_middle { TEXT.clamp(0.39 * free).min(free - CHANNELS_AT_LEAST) } else { free };

        let mut left = whole.left();
        let [star, name, middle, text, round_trip, hide] =
            [star, NAME, free - text, text, round_trip, hide].map(|width| {
                left += width;
                Rect::from_x_y_ranges(left - width..=left, head.y_range())
            });
        let middle = middle.with_max_x(middle.right() - theme::GAP_SMALL);
        let below = body.with_min_x(name.left());
        let (channels, channel_lines) = match self {
            Self::OneLine => (middle, 1),
            Self::Stacked => (below.shrink2(vec2(0.0, 2.0)), channel_lines(space, whole.width() - STAR)),
            // The last number's column is mostly empty, so it reaches into the margin.
            Self::Compact => (below.with_max_x(below.right() + theme::GAP), channel_lines(space, whole.width() - STAR)),
            Self::Expanded => (below.with_max_y(below.bottom() - theme::GAP), space.channels().len()),
        };
        let [star, round_trip, hide] = [star, round_trip, hide].map(|cell| cell.is_positive().then_some(cell));
        let about = (self == Self::Expanded && has_middle).then_some(middle);
        Cells { name, about, channels, channel_lines, text, star, round_trip, hide }
    }
}
