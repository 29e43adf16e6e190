//! Which monitors Windows drives in HDR.

use std::ptr::null_mut;
use windows_sys::Win32::Devices::Display::*;

// Bits of DISPLAYCONFIG_GET_ADVANCED_COLOR_INFO. With both set, Windows manages color but the monitor is not in HDR.
const ADVANCED_COLOR_ENABLED: u32 = 1 << 1;
const WIDE_COLOR_ENFORCED: u32 = 1 << 2;

/// GDI's names of those monitors, such as `\\.\DISPLAY1`, padded with NUL.
pub fn device_names() -> Vec<[u16; 32]> {
    active_paths().iter().filter(|path| is_hdr(path)).filter_map(device_name).collect()
}

fn active_paths() -> Vec<DISPLAYCONFIG_PATH_INFO> {
    let (mut path_count, mut mode_count) = (0, 0);
    // SAFETY: the pointers are to live locals.
    if unsafe { GetDisplayConfigBufferSizes(QDC_ONLY_ACTIVE_PATHS, &mut path_count, &mut mode_count) } != 0 {
        return Vec::new();
    }
    let mut paths = vec![DISPLAYCONFIG_PATH_INFO::default(); path_count as usize];
    let mut modes = vec![DISPLAYCONFIG_MODE_INFO::default(); mode_count as usize];
    let (to_paths, to_modes) = (paths.as_mut_ptr(), modes.as_mut_ptr());
    // SAFETY: each array has as many items as its count says.
    let status = unsafe {
        QueryDisplayConfig(QDC_ONLY_ACTIVE_PATHS, &mut path_count, to_paths, &mut mode_count, to_modes, null_mut())
    };
    paths.truncate(if status == 0 { path_count as usize } else { 0 });
    paths
}

fn is_hdr(path: &DISPLAYCONFIG_PATH_INFO) -> bool {
    let header = DISPLAYCONFIG_DEVICE_INFO_HEADER {
        r#type: DISPLAYCONFIG_DEVICE_INFO_GET_ADVANCED_COLOR_INFO,
        size: size_of::<DISPLAYCONFIG_GET_ADVANCED_COLOR_INFO>() as u32,
        adapterId: path.targetInfo.adapterId,
        id: path.targetInfo.id,
    };
    let mut info = DISPLAYCONFIG_GET_ADVANCED_COLOR_INFO { header, ..Default::default() };
    // SAFETY: the header starts the structure, and tells its kind and size. Both forms of the union are one integer.
    unsafe {
        DisplayConfigGetDeviceInfo((&raw mut info).cast()) == 0
            && info.Anonymous.value & (ADVANCED_COLOR_ENABLED | WIDE_COLOR_ENFORCED) == ADVANCED_COLOR_ENABLED
    }
}

fn device_name(path: &DISPLAYCONFIG_PATH_INFO) -> Option<[u16; 32]> {
    let header = DISPLAYCONFIG_DEVICE_INFO_HEADER {
        r#type: DISPLAYCONFIG_DEVICE_INFO_GET_SOURCE_NAME,
        size: size_of::<DISPLAYCONFIG_SOURCE_DEVICE_NAME>() as u32,
        adapterId: path.sourceInfo.adapterId,
        id: path.sourceInfo.id,
    };
    let mut name = DISPLAYCONFIG_SOURCE_DEVICE_NAME { header, ..Default::default() };
    // SAFETY: the header starts the structure, and tells its kind and size.
    (unsafe { DisplayConfigGetDeviceInfo((&raw mut name).cast()) } == 0).then_some(name.viewGdiDeviceName)
}
