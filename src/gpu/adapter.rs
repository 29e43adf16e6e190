//! Which adapter the window gets.

use eframe::egui_wgpu::{RenderState, WgpuConfiguration, WgpuSetup};
use eframe::wgpu::{self, Backends};
use std::thread::JoinHandle;

/// What to tell someone whose machine gives no adapter.
pub const ADVICE: &str = "install a Vulkan or OpenGL driver (on Debian: mesa-vulkan-drivers and libvulkan1)";

/// Loading OpenGL beside Vulkan adds a fifth to start-up, so it waits until the others have been tried.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Attempt {
    WithoutGl,
    Everything,
}

impl Attempt {
    /// `WGPU_BACKEND` and `WGPU_POWER_PREF` overrule it.
    pub fn configuration(self) -> WgpuConfiguration {
        let mut configuration = WgpuConfiguration::default();
        if let WgpuSetup::CreateNew(setup) = &mut configuration.wgpu_setup {
            if self == Self::WithoutGl {
                setup.instance_descriptor.backends = Backends::from_env().unwrap_or(Backends::PRIMARY);
            }
            // Nothing is drawn indirectly, and the check for it compiles two shaders at start-up.
            setup.instance_descriptor.flags.remove(wgpu::InstanceFlags::VALIDATION_INDIRECT_CALL);
            // A picker that stays open all day should not keep a laptop's second GPU awake.
            setup.power_preference = wgpu::PowerPreference::from_env().unwrap_or(wgpu::PowerPreference::LowPower);
        }
        configuration
    }

    /// Software Vulkan will not do while there is a GPU that OpenGL might drive.
    pub fn accepts(self, state: &RenderState) -> bool {
        let is_software = state.adapter.get_info().device_type == wgpu::DeviceType::Cpu;
        self == Self::Everything || !is_software || !std::path::Path::new("/dev/dri").exists()
    }
}

/// Loads the Vulkan drivers on another core while the window system starts. They stay loaded while the handle lives.
pub fn preload() -> JoinHandle<Option<wgpu::Instance>> {
    let backends = Backends::from_env().unwrap_or(Backends::PRIMARY) & Backends::VULKAN;
    let descriptor = move || wgpu::InstanceDescriptor {
        backends,
        ..wgpu::InstanceDescriptor::new_without_display_handle_from_env()
    };
    std::thread::spawn(move || cfg!(target_os = "linux").then(|| wgpu::Instance::new(descriptor())))
}
