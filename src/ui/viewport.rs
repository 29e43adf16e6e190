//! Keeps the native window's size, place, zoom, level and theme in step with the settings.

use super::layout::NARROWEST_SPLIT;
use super::shell::Shell;
use crate::state::{Settings, Theme, WINDOW_SIZE};
use egui::{Context, ThemePreference, Vec2, ViewportCommand, WindowLevel, vec2};

pub const SMALLEST: Vec2 = vec2(300.0, 400.0);
const LARGEST_SIDE: f32 = 8000.0;
/// At the largest zoom, the window is still this large in points, which every view can work in.
const SMALLEST_ZOOMED: Vec2 = vec2(280.0, 180.0);
const LEAST_ZOOM: f32 = 0.5;

pub fn size_of(settings: &Settings) -> Vec2 {
    let size = Vec2::from(if settings.compact { settings.compact_size } else { settings.window_size });
    size.clamp(SMALLEST, Vec2::splat(LARGEST_SIDE))
}

pub fn level_of(settings: &Settings) -> WindowLevel {
    if settings.compact && settings.on_top { WindowLevel::AlwaysOnTop } else { WindowLevel::Normal }
}

/// Applies the theme of the settings, and has "System" follow the desktop.
pub fn start_theme(shell: &Shell) {
    let Shell { ctx, settings, .. } = shell;
    set_theme(ctx, settings.theme);
    let follower = ctx.clone();
    shell.desktop.follow_color_scheme(Box::new(move |is_dark| {
        follower.options_mut(|options| options.fallback_theme = egui::Theme::from_dark_mode(is_dark));
        follower.request_repaint();
    }));
}

fn set_theme(ctx: &Context, theme: Theme) {
    ctx.set_theme(match theme {
        Theme::System => ThemePreference::System,
        Theme::Dark => ThemePreference::Dark,
        Theme::Light => ThemePreference::Light,
    });
}

/// What the native window was last told.
pub struct Viewport {
    level: WindowLevel,
    theme: Theme,
    /// While a resize that was asked for has not yet happened, the size that it starts from.
    size_before_resize: Option<Vec2>,
    /// A new zoom takes a frame to apply.
    is_zoom_restored: bool,
}

impl Viewport {
    pub fn new(shell: &Shell) -> Self {
        start_theme(shell);
        let settings = &shell.settings;
        // Some window managers ignore a level that is set before the window shows, so it is sent again.
        Self { level: WindowLevel::Normal, theme: settings.theme, size_before_resize: None, is_zoom_restored: false }
    }

    pub fn toggle_compact(&mut self, ctx: &Context, settings: &mut Settings) {
        settings.compact = !settings.compact;
        if settings.window_size[0] < NARROWEST_SPLIT {
            settings.window_size = WINDOW_SIZE;
        }
        self.size_before_resize = Some(ctx.content_rect().size());
        ctx.send_viewport_cmd(ViewportCommand::Maximized(false));
        ctx.send_viewport_cmd(ViewportCommand::InnerSize(size_of(settings) / ctx.zoom_factor()));
    }

    pub fn update(&mut self, shell: &mut Shell) {
        let Shell { ctx, settings, .. } = shell;
        if self.theme != settings.theme {
            self.theme = settings.theme;
            set_theme(ctx, settings.theme);
        }
        if self.level != level_of(settings) {
            self.level = level_of(settings);
            ctx.send_viewport_cmd(ViewportCommand::WindowLevel(self.level));
        }
        self.update_zoom(ctx, settings);

        let size = ctx.content_rect().size();
        if self.size_before_resize != Some(size) {
            self.size_before_resize = None;
        }
        let viewport = ctx.input(|input| input.viewport().clone());
        if self.size_before_resize.is_some() || viewport.maximized == Some(true) || viewport.fullscreen == Some(true) {
            return;
        }
        let unzoomed = (size * ctx.zoom_factor()).round().into();
        if settings.compact {
            settings.compact_size = unzoomed;
        } else {
            settings.window_size = unzoomed;
        }
        if let Some(frame) = viewport.outer_rect {
            settings.window_position =
                Some([frame.left(), frame.top()].map(|v| (v * ctx.pixels_per_point()).round() as i32));
        }
    }

    fn update_zoom(&mut self, ctx: &Context, settings: &mut Settings) {
        if std::mem::replace(&mut self.is_zoom_restored, true) {
            settings.zoom = ctx.zoom_factor();
        }
        let most = (ctx.content_rect().size() * ctx.zoom_factor() / SMALLEST_ZOOMED).min_elem();
        settings.zoom = settings.zoom.min(((most * 10.0).floor() / 10.0).max(1.0)).max(LEAST_ZOOM);
        ctx.set_zoom_factor(settings.zoom);
    }
}
