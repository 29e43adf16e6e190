//! Opens the native window, and says why if it cannot.

use super::edit_dialog::{Answer, EditDialog};
use super::recovery::{self, Closes, DeviceWatch, Guarded};
use super::viewport::{self, SMALLEST};
use super::{App, Opening, edit_dialog};
use crate::desktop::profiles::ProfileChoice;
use crate::desktop::{Desktop, Native, monitors, session};
use crate::gpu;
use crate::gpu::adapter::{self, AdapterError, Search};
use crate::notation::Restater;
use crate::panics::{self, Panicked};
use crate::state::{Store, Tab};
use egui::{ViewportBuilder, WindowLevel};
use std::cell::{Cell, RefCell};
use std::ffi::OsString;
use std::rc::Rc;
use std::sync::Arc;

/// Also the name of the desktop entry and of the icon.
const APP_ID: &str = "tintwell";
const STILL_WORKS: &str = "`tintwell convert` still works";

#[derive(Debug, thiserror::Error)]
pub enum WindowError {
    #[error(
        "there is no display to open a window on; run inside an X11 or a Wayland session (without a monitor, install xvfb and use xvfb-run). {STILL_WORKS}"
    )]
    NoDisplay,
    #[error(
        "a window library is missing ({_0}); install it (on Debian: libxkbcommon-x11-0 libxcursor1 libxi6 libx11-xcb1). {STILL_WORKS}"
    )]
    NoLibrary(String),
    #[error("{_0}. {STILL_WORKS}")]
    Adapter(AdapterError),
    #[error("cannot open the window{}: {_0}. {STILL_WORKS}", display_named())]
    Other(String),
    #[error("the graphics device was lost again ({_0}). Your colors and palettes are saved")]
    DeviceLost(String),
    #[error("{_0}. Please report this, with the output of `tintwell info`")]
    Panicked(Panicked),
    #[error("{}", _0.join("; "))]
    Unsaved(Vec<String>),
}

/// The variable that says where a window goes, if one is set.
fn display_variable() -> Option<(&'static str, String)> {
    let set = |name| Some((name, std::env::var(name).ok().filter(|value| !value.is_empty())?));
    ["WAYLAND_DISPLAY", "WAYLAND_SOCKET", "DISPLAY"].into_iter().find_map(set)
}

fn display_named() -> String {
    display_variable().map(|(name, value)| format!(" on {name}={value}")).unwrap_or_default()
}

fn is_missing_library(message: &str) -> bool {
    ["could not be loaded", "cannot open shared object", "shared libraries"].iter().any(|sign| message.contains(sign))
}

/// Opens the picker. `profile` overrules the setting for this run.
pub fn open(opening: Option<Opening>, profile: Option<ProfileChoice>) -> Result<(), WindowError> {
    let drivers = adapter::preload();
    let mut store = Store::of_user();
    let saved = store.load();
    let settings = &saved.session.settings;
    let viewport = ViewportBuilder::default()
        .with_inner_size(viewport::size_of(settings))
        .with_window_level(viewport::level_of(settings));
    let position = settings.window_position.filter(|&corner| can_be_reached(corner));
    let arguments = profile.iter().flat_map(|choice| ["--profile".into(), choice.to_argument()]).collect();
    let result = run("Tintwell", viewport, arguments, |cc, desktop| {
        if let (Some(window), Some([x, y])) = (cc.winit_window(), position) {
            window.set_outer_position(winit::dpi::PhysicalPosition::new(x, y));
        }
        let mut app = App::new(cc, store, saved, desktop);
        if let Some(state) = &cc.wgpu_render_state {
            gpu::build_tracks_in_background(state, &cc.egui_ctx);
            if app.settings().tab == Tab::Spaces || app.settings().compact {
                gpu::prepare_tracks(state);
            }
        }
        app.shell.profile_flag = profile;
        if recovery::has_restarted() {
            app.shell
                .notices
                .tell("The graphics device was reset, so the window was opened again. Your work is saved.");
        }
        opening.into_iter().for_each(|opening| app.open(opening));
        app
    });
    // A process must not end in the middle of loading a library.
    _ = drivers.join();
    result
}

/// Lets the user change one color, and returns their answer.
pub fn edit(text: Restater, profile: Option<ProfileChoice>) -> Result<Answer, WindowError> {
    let settings = Store::of_user().peek_session().unwrap_or_default().settings;
    let viewport =
        ViewportBuilder::default().with_inner_size(edit_dialog::SIZE).with_window_level(WindowLevel::AlwaysOnTop);
    let answer = Rc::new(Cell::new(Answer::Cancelled));
    run("Edit color", viewport, std::env::args_os().skip(1).collect(), |cc, desktop| {
        let mut dialog = EditDialog::new(cc, text, settings, desktop, answer.clone());
        dialog.shell.profile_flag = profile;
        dialog
    })?;
    Ok(answer.get())
}

/// Whether a monitor shows enough of a title bar at this corner to take hold of it.
fn can_be_reached([x, y]: monitors::Position) -> bool {
    if session::is_wayland() {
        return false;
    }
    // macOS moves a window back onto a screen itself.
    let grip = [x.saturating_add(100), y.saturating_add(16)];
    cfg!(target_os = "macos") || monitors::list().iter().any(|monitor| monitor.area.contains(grip))
}

/// Runs a window until it closes. If the device is lost, the program starts again with `restart_arguments`.
fn run<A: Closes + 'static>(
    title: &str,
    viewport: ViewportBuilder,
    restart_arguments: Vec<OsString>,
    create: impl FnOnce(&eframe::CreationContext<'_>, Arc<dyn Desktop>) -> A,
) -> Result<(), WindowError> {
    let icon = eframe::icon_data::from_png_bytes(include_bytes!("../../assets/tintwell.png")).unwrap_or_default();
    let viewport = viewport.with_app_id(APP_ID).with_min_inner_size(SMALLEST).with_icon(icon);
    // The keyboard library's loader panics where others return an error.
    let report = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| match panic.payload_as_str() {
        Some(message) if is_missing_library(message) => {}
        _ => report(panic),
    }));

    let (search, device, unsaved) = (Search::default(), DeviceWatch::new(), Rc::new(RefCell::new(Vec::new())));
    let mut create = Some(create);
    let outcome = loop {
        let options = eframe::NativeOptions {
            viewport: viewport.clone(),
            wgpu_options: search.configuration(),
            // It would move a flat swatch off its value.
            dithering: false,
            // The theme adds them when a character first needs them.
            system_font_fallback: false,
            ..Default::default()
        };
        let creator: eframe::AppCreator<'_> = Box::new(|cc| {
            let create = create.take().ok_or("the window was already made")?;
            let app = create(cc, Arc::new(Native::of_window(cc)));
            // eframe shows the window after its first frame, but X11 throws away what an unmapped window draws.
            if let Some(window) = cc.winit_window().filter(|_| cfg!(target_os = "linux")) {
                window.set_visible(true);
            }
            Ok(Box::new(Guarded::new(cc, app, device.clone(), unsaved.clone())))
        });
        let outcome = panics::catch(|| eframe::run_native(title, options, creator));
        let cause = match &outcome {
            Ok(Err(eframe::Error::Wgpu(error))) => error.to_string(),
            // wgpu panics when it cannot set up a surface.
            Err(Panicked(message)) if create.is_some() && !is_missing_library(message) => message.clone(),
            _ => break outcome,
        };
        if !search.fall_back(cause) {
            break outcome;
        }
    };

    if !unsaved.borrow().is_empty() {
        return Err(WindowError::Unsaved(unsaved.take()));
    }
    if let Some(cause) = device.loss() {
        return Err(WindowError::DeviceLost(device.restart(&restart_arguments, cause)));
    }
    Err(match outcome {
        Ok(Ok(())) => return Ok(()),
        Ok(Err(eframe::Error::Wgpu(_))) => WindowError::Adapter(search.error()),
        Ok(Err(error)) if is_missing_library(&error.to_string()) => WindowError::NoLibrary(cause_of(&error)),
        Ok(Err(eframe::Error::WinitEventLoop(_))) if cfg!(target_os = "linux") && display_variable().is_none() => {
            WindowError::NoDisplay
        }
        Ok(Err(error)) => WindowError::Other(cause_of(&error)),
        Err(Panicked(message)) if is_missing_library(&message) => WindowError::NoLibrary(message),
        Err(panic) => WindowError::Panicked(panic),
    })
}

/// Without the place in winit's source that its errors begin with.
fn cause_of(error: &eframe::Error) -> String {
    let text = error.to_string();
    log::error!("{text}");
    text.split_once(".rs:").and_then(|(_, rest)| rest.split_once(": ")).map_or(&*text, |(_, cause)| cause).to_owned()
}
