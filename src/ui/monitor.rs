//! Keeps the window's colors going through the profile of the monitor that it is on.

use super::shell::Shell;
use crate::desktop::profiles::{MonitorProfile, ProfileChoice, Watcher};
use crate::gpu;
use crate::monitor::Profile;
use eframe::egui_wgpu::RenderState;
use egui::{Context, Id};
use std::sync::Arc;

fn id() -> Id {
    Id::unique("monitor profile")
}

/// The profile that this frame is painted through. `None` stands for sRGB.
pub fn profile(ctx: &Context) -> Option<Arc<Profile>> {
    ctx.data(|data| data.get_temp(id())).flatten()
}

pub struct MonitorFollower {
    render_state: Option<RenderState>,
    watching: Option<(ProfileChoice, Watcher)>,
    current: MonitorProfile,
}

impl MonitorFollower {
    pub fn new(cc: &eframe::CreationContext<'_>) -> Self {
        Self { render_state: cc.wgpu_render_state.clone(), watching: None, current: MonitorProfile::Srgb }
    }

    /// Call it before anything is painted.
    pub fn update(&mut self, shell: &mut Shell) {
        let (ctx, choice) = (shell.ctx.clone(), shell.profile_choice());
        if self.watching.as_ref().is_some_and(|(watched, _)| *watched != choice) {
            self.watching = None;
        }
        let (_, watcher) = self.watching.get_or_insert_with(|| {
            let ctx = ctx.clone();
            (choice.clone(), Watcher::start(choice, move || ctx.request_repaint()))
        });
        let center = ctx.input(|input| input.viewport().inner_rect).map_or(egui::Pos2::ZERO, |rect| rect.center());
        let snapshot = watcher.snapshot();
        let found = snapshot.profile_at([center.x, center.y].map(|v| (v * ctx.pixels_per_point()) as i32));
        if *found == self.current {
            return;
        }
        if let Some(problem) = self.current.problem() {
            shell.notices.withdraw(&super::widgets::sentence(&problem));
        }
        self.current = found.clone();
        log::info!("painting for {}", found.profile().map_or("sRGB", |profile| profile.name()));
        if let Some(problem) = found.problem() {
            shell.notices.warn(super::widgets::sentence(&problem));
        }
        ctx.data_mut(|data| data.insert_temp(id(), found.profile().cloned()));
        self.render_state.iter().for_each(|state| gpu::set_profile(state, found.profile().cloned()));
    }
}
