//! The chrome: neutral greys named by role, the fonts, and egui's style made from them.

use egui::epaint::text::{FallbackRequest, FontData, FontDefinitions, FontProvider, FontTweak, VariationCoords};
use egui::{Color32, Context, FontFamily, FontId, Margin, Shadow, Stroke, Style, TextStyle, Theme, vec2};
use egui_system_font_provider::SystemFontProvider;
use std::sync::{Arc, LazyLock};

pub struct Tokens {
    /// Behind the tabs.
    pub ground: Color32,
    /// Behind the left column, menus and cards.
    pub panel: Color32,
    /// Inside text fields.
    pub well: Color32,
    pub control: Color32,
    pub hovered: Color32,
    pub selected: Color32,
    /// Behind the row under the pointer.
    pub highlight: Color32,
    pub divider: Color32,
    /// Around fields and boxes, which have to be found by their edge.
    pub outline: Color32,
    pub text: Color32,
    pub weak_text: Color32,
    pub error_text: Color32,
}

const fn grey(level: u8) -> Color32 {
    Color32::from_gray(level)
}

pub const DARK: Tokens = Tokens {
    ground: grey(0x1b),
    panel: grey(0x23),
    well: grey(0x15),
    control: grey(0x30),
    hovered: grey(0x3a),
    selected: grey(0x48),
    highlight: grey(0x2a),
    divider: grey(0x34),
    outline: grey(0x76),
    text: grey(0xec),
    weak_text: grey(0xa6),
    error_text: Color32::from_rgb(0xff, 0x9d, 0x92),
};

pub const LIGHT: Tokens = Tokens {
    ground: grey(0xfb),
    panel: grey(0xf1),
    well: grey(0xff),
    control: grey(0xe3),
    hovered: grey(0xd8),
    selected: grey(0xff),
    highlight: grey(0xec),
    divider: grey(0xd9),
    outline: grey(0x85),
    text: grey(0x1a),
    weak_text: grey(0x5a),
    error_text: Color32::from_rgb(0xa8, 0x1c, 0x14),
};

// Sizes, in points.
pub const GAP_SMALL: f32 = 4.0;
pub const GAP: f32 = 8.0;
pub const GAP_LARGE: f32 = 16.0;
/// Between swatches that touch as a strip.
pub const SWATCH_GAP: f32 = 3.0;
pub const RADIUS_SMALL: f32 = 4.0;
pub const RADIUS: f32 = 6.0;
pub const RADIUS_CARD: f32 = 8.0;
/// An icon that can be clicked, without its margin.
pub const ICON: f32 = 18.0;
/// A line of a menu or a list.
pub const LINE_HEIGHT: f32 = 24.0;
pub const CONTROL_HEIGHT: f32 = 28.0;
pub const MENU_WIDTH: f32 = 220.0;
/// A text field that holds a hex color.
pub const COLOR_FIELD_WIDTH: f32 = 110.0;
/// Between the edge of a panel and what it holds.
pub const MARGIN: i8 = 18;

pub fn of(ctx: &Context) -> &'static Tokens {
    if ctx.theme() == Theme::Dark { &DARK } else { &LIGHT }
}

pub const fn body() -> FontId {
    FontId::proportional(12.5)
}

/// No text is smaller than this.
pub const fn small() -> FontId {
    FontId::proportional(11.0)
}

pub const fn numbers() -> FontId {
    FontId::monospace(11.0)
}

pub const fn code() -> FontId {
    FontId::monospace(12.0)
}

pub fn title() -> FontId {
    strong(12.5)
}

pub fn heading() -> FontId {
    strong(14.0)
}

pub fn strong(size: f32) -> FontId {
    FontId::new(size, FontFamily::Name("strong".into()))
}

pub fn icons(size: f32) -> FontId {
    FontId::new(size, FontFamily::Name("icons".into()))
}

fn fonts() -> FontDefinitions {
    let inter = || FontData::from_static(damascene_fonts_inter::INTER_VARIABLE);
    let semibold = inter().tweak(FontTweak { coords: VariationCoords::new([(b"wght", 600.0)]), ..Default::default() });
    // It has no ligatures, which would misdraw code, and cost time on every number that changes.
    let mono = FontData::from_static(epaint_default_fonts::HACK_REGULAR);
    let faces = [
        ("inter", inter()),
        ("semibold", semibold),
        ("mono", mono),
        ("lucide", FontData::from_static(lucide_icons::LUCIDE_FONT_BYTES)),
    ];
    let families = [
        (FontFamily::Proportional, ["inter", "mono"]),
        (FontFamily::Monospace, ["mono", "inter"]),
        (strong(0.0).family, ["semibold", "mono"]),
        (icons(0.0).family, ["lucide", "inter"]),
    ];
    FontDefinitions {
        font_data: faces.map(|(name, data)| (name.to_owned(), Arc::new(data))).into(),
        families: families.map(|(family, names)| (family, names.map(str::to_owned).to_vec())).into(),
    }
}

fn apply_tokens(style: &mut Style, tokens: &Tokens) {
    style.text_styles = [
        (TextStyle::Small, small()),
        (TextStyle::Body, body()),
        (TextStyle::Button, body()),
        (TextStyle::Heading, heading()),
        (TextStyle::Monospace, code()),
    ]
    .into();
    // Nothing moves by itself, so an untouched window has no reason to draw.
    style.animation_time = 0.0;
    style.scroll_animation = egui::style::ScrollAnimation::none();
    style.interaction.selectable_labels = false;
    style.interaction.tooltip_delay = 0.35;

    let spacing = &mut style.spacing;
    spacing.item_spacing = vec2(GAP, GAP);
    spacing.button_padding = vec2(12.0, 4.0);
    spacing.interact_size = vec2(CONTROL_HEIGHT, CONTROL_HEIGHT);
    spacing.menu_margin = Margin::same(8);
    spacing.window_margin = Margin::same(MARGIN);
    spacing.icon_spacing = 7.0;
    spacing.tooltip_width = 320.0;
    spacing.scroll = egui::style::ScrollStyle {
        bar_width: 6.0,
        floating_width: 4.0,
        dormant_handle_opacity: 0.6,
        ..egui::style::ScrollStyle::floating()
    };

    let visuals = &mut style.visuals;
    // Hinting joins the dot of an i to its stem at these sizes.
    visuals.text_options.font_hinting = false;
    visuals.text_cursor.blink = false;
    visuals.text_cursor.stroke = Stroke::new(1.5, tokens.text);
    visuals.weak_text_color = Some(tokens.weak_text);
    (visuals.error_fg_color, visuals.warn_fg_color) = (tokens.error_text, tokens.error_text);
    (visuals.panel_fill, visuals.window_fill, visuals.extreme_bg_color) = (tokens.ground, tokens.panel, tokens.well);
    visuals.window_stroke = Stroke::new(1.0, tokens.divider.lerp_to_gamma(tokens.outline, 0.3));
    (visuals.window_corner_radius, visuals.menu_corner_radius) = (RADIUS_CARD.into(), RADIUS_CARD.into());
    let shadow = Color32::from_black_alpha(if visuals.dark_mode { 110 } else { 36 });
    visuals.popup_shadow = Shadow { offset: [0, 4], blur: 16, spread: 0, color: shadow };
    visuals.window_shadow = visuals.popup_shadow;
    visuals.selection.bg_fill = tokens.control.lerp_to_gamma(tokens.outline, 0.4);
    visuals.selection.stroke = Stroke::new(1.0, tokens.text);
    let widgets = &mut visuals.widgets;
    for (widget, fill) in [
        (&mut widgets.noninteractive, tokens.panel),
        (&mut widgets.inactive, tokens.control),
        (&mut widgets.hovered, tokens.hovered),
        (&mut widgets.active, tokens.hovered),
        (&mut widgets.open, tokens.hovered),
    ] {
        (widget.bg_fill, widget.weak_bg_fill, widget.expansion) = (fill, fill, 0.0);
        (widget.bg_stroke, widget.fg_stroke) = (Stroke::NONE, Stroke::new(1.5, tokens.text));
        widget.corner_radius = RADIUS.into();
    }
    widgets.noninteractive.bg_stroke = Stroke::new(1.0, tokens.divider);
}

pub fn install(ctx: &Context) {
    ctx.set_fonts(fonts());
    // A field is then left, and its text applied, before the click that follows the press acts on the color.
    ctx.options_mut(|options| options.input_options.surrender_focus_on = egui::SurrenderFocusOn::Presses);
    // Listing the system's fonts is slow, and only a name in another script needs them.
    let system = LazyLock::new(SystemFontProvider::new);
    ctx.add_font_provider(Arc::new(move |request: &FallbackRequest<'_>| system.font_for(request)));
    ctx.style_mut_of(Theme::Dark, |style| apply_tokens(style, &DARK));
    ctx.style_mut_of(Theme::Light, |style| apply_tokens(style, &LIGHT));
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::color::Color;
    use crate::color::contrast::{AA, AA_LARGE, Pair};

    #[test]
    fn the_chrome_meets_wcag_aa_in_both_themes() {
        for (tokens, theme) in [(DARK, Theme::Dark), (LIGHT, Theme::Light)] {
            let mut style = theme.default_style();
            apply_tokens(&mut style, &tokens);
            let Tokens { ground, panel, well, control, hovered, selected, highlight, .. } = tokens;
            let grounds = [ground, panel, well, highlight];
            for (ink, backgrounds, least) in [
                (
                    tokens.text,
                    [&grounds[..], &[control, hovered, selected, style.visuals.selection.bg_fill]].concat(),
                    AA,
                ),
                (tokens.weak_text, [&grounds[..], &[control, hovered]].concat(), AA),
                (tokens.error_text, grounds.into(), AA),
                (tokens.outline, grounds.into(), AA_LARGE),
            ] {
                for background in backgrounds {
                    let [text, background] = [ink, background].map(|color| Color::from_rgba8(color.to_array()));
                    let ratio = Pair { text, background }.ratio();
                    assert!(ratio.0 >= least, "{} on {} is {ratio}", text.hex(), background.hex());
                }
            }
        }
    }
}
