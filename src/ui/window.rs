//! Opens the native window, and keeps its size, level and theme in step with the settings.

use super::{App, Opening};
use crate::desktop::Native;
use crate::gpu::adapter::{self, ADVICE, Attempt};
use crate::state::{Settings, Store, Theme, WINDOW_SIZE};
use egui::{Context, ThemePreference, Vec2, ViewportBuilder, ViewportCommand, WindowLevel, vec2};
use std::sync::Arc;

/// Also the name of the desktop entry and of the icon.
const APP_ID: &str = "tintwell";
const SMALLEST: Vec2 = vec2(300.0, 400.0);
/// Below this width there is no room for a tab, whatever the setting.
pub const NARROWEST_FULL: f32 = 720.0;

#[derive(Debug, thiserror::Error)]
pub enum WindowError {
    #[error(
        "there is no display to open a window on; run inside an X11 or a Wayland session (without a monitor, install xvfb and use xvfb-run). `tintwell convert` still works"
    )]
    NoDisplay,
    #[error(
        "a window library is missing; install it (on Debian: libxkbcommon-x11-0 libxcursor1 libxi6 libx11-xcb1). `tintwell convert` still works"
    )]
    NoLibrary,
    #[error("no graphics adapter was found; {ADVICE}. `tintwell convert` still works")]
    NoAdapter,
    #[error("cannot open the window: {_0}. `tintwell convert` still works")]
    Other(String),
}

fn is_missing_library(message: &str) -> bool {
    ["could not be loaded", "cannot open shared object", "shared libraries"].iter().any(|sign| message.contains(sign))
}

pub fn open(opening: Option<Opening>) -> Result<(), WindowError> {
    let drivers = adapter::preload();
    let mut store = Store::of_user();
    let (session, library) = store.load();
    let viewport = ViewportBuilder::default()
        .with_app_id(APP_ID)
        .with_inner_size(size_of(&session.settings))
        .with_min_inner_size(SMALLEST)
        .with_window_level(level_of(&session.settings))
        .with_icon(eframe::icon_data::from_png_bytes(include_bytes!("../../assets/tintwell.png")).unwrap_or_default());
    let mut start = Some((store, session, library, opening));
    let mut run = |attempt: Attempt| {
        let options = eframe::NativeOptions {
            viewport: viewport.clone(),
            wgpu_options: attempt.configuration(),
            // It would move a flat swatch off its value.
            dithering: false,
            // The theme adds them when a character first needs them.
            system_font_fallback: false,
            ..Default::default()
        };
        let create: eframe::AppCreator<'_> = Box::new(|cc| {
            let is_accepted = cc.wgpu_render_state.as_ref().is_some_and(|state| attempt.accepts(state));
            let (store, session, library, opening) = start.take_if(|_| is_accepted).ok_or(WindowError::NoAdapter)?;
            // eframe shows the window after its first frame, but X11 throws away what an unmapped window draws.
            if let Some(window) = cc.winit_window().filter(|_| cfg!(target_os = "linux")) {
                window.set_visible(true);
            }
            let mut app = App::new(cc, store, session, library, Arc::new(Native));
            opening.into_iter().for_each(|opening| app.open(opening));
            Ok(Box::new(app))
        });
        eframe::run_native("Tintwell", options, create)
    };
    let attempts = || match run(Attempt::WithoutGl) {
        Err(eframe::Error::Wgpu(_) | eframe::Error::AppCreation(_)) => run(Attempt::Everything),
        other => other,
    };

    // The keyboard library's loader panics where others return an error.
    let report = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| match panic.payload_as_str() {
        Some(message) if is_missing_library(message) => {}
        _ => report(panic),
    }));
    let outcome = std::panic::catch_unwind(std::panic::AssertUnwindSafe(attempts));
    // A process must not end in the middle of loading a library.
    _ = drivers.join();
    match outcome {
        Ok(Ok(())) => Ok(()),
        Ok(Err(eframe::Error::Wgpu(_))) => Err(WindowError::NoAdapter),
        Ok(Err(error)) if is_missing_library(&error.to_string()) => Err(WindowError::NoLibrary),
        Ok(Err(eframe::Error::WinitEventLoop(_))) => Err(WindowError::NoDisplay),
        Ok(Err(error)) => Err(WindowError::Other(error.to_string())),
        Err(panic) if panic.downcast_ref::<String>().is_some_and(|message| is_missing_library(message)) => {
            Err(WindowError::NoLibrary)
        }
        Err(panic) => std::panic::resume_unwind(panic),
    }
}

fn size_of(settings: &Settings) -> Vec2 {
    let size = Vec2::from(if settings.compact { settings.compact_size } else { settings.window_size });
    size.clamp(SMALLEST, Vec2::splat(8000.0))
}

fn level_of(settings: &Settings) -> WindowLevel {
    if settings.compact && settings.on_top { WindowLevel::AlwaysOnTop } else { WindowLevel::Normal }
}

fn set_theme(ctx: &Context, theme: Theme) {
    ctx.set_theme(match theme {
        Theme::System => ThemePreference::System,
        Theme::Dark => ThemePreference::Dark,
        Theme::Light => ThemePreference::Light,
    });
}

/// What the native window was last told.
pub struct Chrome {
    level: WindowLevel,
    theme: Theme,
    /// A resize that was asked for: the size that it started from.
    leaving: Option<Vec2>,
}

impl Chrome {
    pub fn new(ctx: &Context, settings: &Settings) -> Self {
        set_theme(ctx, settings.theme);
        // Some window managers ignore a level that is set before the window shows, so it is sent again.
        Self { level: WindowLevel::Normal, theme: settings.theme, leaving: None }
    }

    /// Switches between the full and the compact window.
    pub fn set_compact(&mut self, ctx: &Context, settings: &mut Settings, compact: bool) {
        settings.compact = compact;
        if settings.window_size[0] < NARROWEST_FULL {
            settings.window_size = WINDOW_SIZE;
        }
        self.leaving = Some(ctx.content_rect().size());
        ctx.send_viewport_cmd(ViewportCommand::Maximized(false));
        ctx.send_viewport_cmd(ViewportCommand::InnerSize(size_of(settings) / ctx.zoom_factor()));
    }

    pub fn update(&mut self, ctx: &Context, settings: &mut Settings) {
        if std::mem::replace(&mut self.theme, settings.theme) != settings.theme {
            set_theme(ctx, settings.theme);
        }
        if self.level != level_of(settings) {
            self.level = level_of(settings);
            ctx.send_viewport_cmd(ViewportCommand::WindowLevel(self.level));
        }
        let size = ctx.content_rect().size();
        self.leaving.take_if(|old| *old != size);
        let is_filling =
            ctx.input(|input| input.viewport().maximized == Some(true) || input.viewport().fullscreen == Some(true));
        if self.leaving.is_none() && !is_filling {
            *if settings.compact { &mut settings.compact_size } else { &mut settings.window_size } =
                (size * ctx.zoom_factor()).round().into();
        }
    }
}
