//! Which adapter the window gets.

use eframe::egui_wgpu::{WgpuConfiguration, WgpuSetup};
use eframe::wgpu::{self, Adapter, AdapterInfo, Backends, DeviceType, PowerPreference, Surface};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread::JoinHandle;

/// What to tell someone whose machine gives no adapter.
const ADVICE: &str = if cfg!(windows) {
    "update the graphics driver; Direct3D 12, Vulkan or OpenGL 3.3 is needed"
} else if cfg!(target_os = "macos") {
    "a Mac with Metal is needed"
} else {
    "install a Vulkan or OpenGL driver (on Debian: mesa-vulkan-drivers and libvulkan1)"
};

#[derive(Debug, PartialEq, thiserror::Error)]
pub enum AdapterError {
    #[error("no graphics adapter was found{}; {ADVICE}", backend_limit())]
    NoneFound,
    /// Each adapter, and why it was given up.
    #[error("no graphics adapter works: {}", _0.join("; "))]
    NoneWorks(Vec<String>),
}

fn backend_limit() -> String {
    std::env::var("WGPU_BACKEND")
        .map(|backend| format!(" for WGPU_BACKEND={backend}, so first try without that variable"))
        .unwrap_or_default()
}

/// Goes through the adapters, the best first, until one works.
#[derive(Clone, Default)]
pub struct Search(Arc<Mutex<Progress>>);

#[derive(Default)]
struct Progress {
    /// Loading OpenGL beside Vulkan adds a fifth to start-up, so it waits until the others have been tried.
    includes_gl: bool,
    chosen: Option<String>,
    /// Each adapter that will not do, and why.
    failures: Vec<(String, String)>,
}

impl Search {
    /// For work that is in no hurry to start.
    pub fn of_all_backends() -> Self {
        Self(Arc::new(Mutex::new(Progress { includes_gl: true, ..Progress::default() })))
    }

    fn progress(&self) -> MutexGuard<'_, Progress> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// For the next try. `WGPU_BACKEND`, `WGPU_ADAPTER_NAME` and `WGPU_POWER_PREF` overrule it.
    pub fn configuration(&self) -> WgpuConfiguration {
        let mut configuration = WgpuConfiguration::default();
        if let WgpuSetup::CreateNew(setup) = &mut configuration.wgpu_setup {
            if !self.progress().includes_gl {
                setup.instance_descriptor.backends = Backends::from_env().unwrap_or(Backends::PRIMARY);
            }
            // Nothing is drawn indirectly, and the check for it compiles two shaders at start-up.
            setup.instance_descriptor.flags.remove(wgpu::InstanceFlags::VALIDATION_INDIRECT_CALL);
            let search = self.clone();
            setup.native_adapter_selector = Some(Arc::new(move |adapters, surface| search.choose(adapters, surface)));
            setup.device_descriptor = Arc::new(|adapter| wgpu::DeviceDescriptor {
                required_limits: wgpu::Limits::downlevel_webgl2_defaults().using_resolution(adapter.limits()),
                // By default memory is taken in blocks of 128 MB or more, and a block that is partly used is never freed.
                memory_hints: wgpu::MemoryHints::Manual { suballocated_device_memory_block_size: 4 << 20..4 << 20 },
                ..Default::default()
            });
        }
        configuration
    }

    /// Notes that the last try failed, and returns whether there is another to make.
    pub fn fall_back(&self, cause: String) -> bool {
        let mut progress = self.progress();
        log::info!("cannot draw with {}: {cause}", progress.chosen.as_deref().unwrap_or("these back ends"));
        match progress.chosen.take() {
            Some(adapter) => {
                progress.failures.push((adapter, cause));
                true
            }
            None => !std::mem::replace(&mut progress.includes_gl, true),
        }
    }

    /// Why the search has come to nothing.
    pub fn error(&self) -> AdapterError {
        let failures: Vec<_> =
            self.progress().failures.iter().map(|(adapter, cause)| format!("{adapter}: {cause}")).collect();
        if failures.is_empty() { AdapterError::NoneFound } else { AdapterError::NoneWorks(failures) }
    }

    fn choose(&self, adapters: &[Adapter], surface: Option<&Surface<'_>>) -> Result<Adapter, String> {
        let mut progress = self.progress();
        let wanted = std::env::var("WGPU_ADAPTER_NAME").unwrap_or_default().to_lowercase();
        // Software will not do while there is a GPU that OpenGL might drive.
        let takes_software = progress.includes_gl || !std::path::Path::new("/dev/dri").exists();
        let (preference, displays) = (PowerPreference::from_env(), display_devices());
        let mut ranked: Vec<_> = adapters.iter().map(|adapter| (adapter, adapter.get_info())).collect();
        ranked.sort_by_key(|(_, info)| {
            rank(info.device_type, displays.contains(&[info.vendor, info.device]), preference)
        });
        for (adapter, info) in ranked {
            let name = describe(&info);
            let has_failed = progress.failures.iter().any(|(failed, _)| *failed == name);
            if has_failed || (info.device_type == DeviceType::Cpu && !takes_software) {
                continue;
            }
            if !info.name.to_lowercase().contains(&wanted) {
                progress.failures.push((name, "WGPU_ADAPTER_NAME names another".to_owned()));
            } else if surface.is_some_and(|surface| !adapter.is_surface_supported(surface)) {
                progress.failures.push((name, "it cannot present to this window".to_owned()));
            } else {
                log::info!("drawing with {name}");
                progress.chosen = Some(name);
                return Ok(adapter.clone());
            }
        }
        Err("no adapter is left".to_owned())
    }
}

/// The lowest comes first. A picker that stays open all day should not keep a laptop's second GPU awake.
fn rank(kind: DeviceType, drives_display: bool, preference: Option<PowerPreference>) -> (bool, u8) {
    let by_kind = match kind {
        DeviceType::DiscreteGpu if preference == Some(PowerPreference::HighPerformance) => 0,
        DeviceType::IntegratedGpu => 1,
        DeviceType::DiscreteGpu => 2,
        DeviceType::Other | DeviceType::VirtualGpu => 3,
        DeviceType::Cpu => 4,
    };
    (preference.is_none() && !drives_display, by_kind)
}

/// The PCI vendor and device of each GPU that has a monitor. Only Linux tells.
fn display_devices() -> Vec<[u32; 2]> {
    let ids_of = |connector: std::path::PathBuf| {
        let read = |name| std::fs::read_to_string(connector.join(name)).ok();
        let id = |name| u32::from_str_radix(read(name)?.trim().trim_start_matches("0x"), 16).ok();
        read("enabled").filter(|state| state.trim() == "enabled")?;
        Some([id("device/device/vendor")?, id("device/device/device")?])
    };
    std::fs::read_dir("/sys/class/drm")
        .into_iter()
        .flatten()
        .flatten()
        .filter_map(|entry| ids_of(entry.path()))
        .collect()
}

/// Its name, back end, kind and driver.
pub fn describe(info: &AdapterInfo) -> String {
    let driver = format!("{} {}", info.driver, info.driver_info);
    format!("{} on {:?} ({:?}, driver {})", info.name, info.backend, info.device_type, driver.trim())
}

/// Every adapter of every back end.
pub fn list() -> Vec<String> {
    let instance = pollster::block_on(Search::of_all_backends().configuration().wgpu_setup.new_instance());
    let adapters = pollster::block_on(instance.enumerate_adapters(Backends::all()));
    adapters.iter().map(|adapter| describe(&adapter.get_info())).collect()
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

#[cfg(test)]
mod tests {
    use super::*;
    use DeviceType::{Cpu, DiscreteGpu, IntegratedGpu};

    #[test]
    fn the_gpu_that_drives_a_monitor_comes_first_unless_the_user_chooses() {
        assert!(rank(DiscreteGpu, true, None) < rank(IntegratedGpu, false, None));
        assert!(rank(IntegratedGpu, true, None) < rank(DiscreteGpu, true, None));
        assert!(rank(DiscreteGpu, false, None) < rank(Cpu, false, None));
        let fastest = Some(PowerPreference::HighPerformance);
        assert!(rank(DiscreteGpu, false, fastest) < rank(IntegratedGpu, true, fastest));
    }

    #[test]
    #[ignore = "needs a graphics adapter; run scripts/test"]
    fn an_adapter_that_fails_is_not_tried_again_and_its_cause_is_kept() {
        let search = Search::of_all_backends();
        let instance = pollster::block_on(search.configuration().wgpu_setup.new_instance());
        let adapters = pollster::block_on(instance.enumerate_adapters(Backends::all()));
        let mut tried = Vec::new();
        while let Ok(adapter) = search.choose(&adapters, None) {
            tried.push(format!("{}: out of memory", describe(&adapter.get_info())));
            assert!(search.fall_back("out of memory".to_owned()));
        }
        assert!(!search.fall_back("no adapter is left".to_owned()));
        assert!(!tried.is_empty());
        assert_eq!(search.error(), AdapterError::NoneWorks(tried));
    }
}
