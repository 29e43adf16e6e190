//! Notices when the graphics device is lost, as it can be after sleep or a driver's update.

use eframe::egui_wgpu::RenderState;
use eframe::wgpu;

/// Calls back with the driver's words.
pub fn watch(state: &RenderState, on_loss: impl Fn(String) + Send + 'static) {
    state.device.set_device_lost_callback(move |reason, message| {
        let is_closing = reason == wgpu::DeviceLostReason::Destroyed && !can_be_simulated();
        if !is_closing {
            log::warn!("the graphics device was lost: {message}");
            on_loss(format!("{reason:?}: {message}"));
        }
    });
}

/// No driver loses a device on request, so for the tests a debug build can drop its own.
fn can_be_simulated() -> bool {
    cfg!(debug_assertions) && std::env::var_os("TINTWELL_F12_LOSES_DEVICE").is_some()
}

/// Does nothing, except in the tests.
pub fn simulate(state: &RenderState) {
    if can_be_simulated() {
        state.device.destroy();
        _ = state.device.poll(wgpu::PollType::wait_indefinitely());
    }
}
