//! The monitors of a Windows desktop.

use super::{Area, Monitor, SystemProfile, windows_hdr};
use crate::monitor::icc;
use std::ffi::OsString;
use std::os::windows::ffi::OsStringExt;
use std::path::PathBuf;
use std::ptr::{null, null_mut};
use windows_sys::Win32::Foundation::{LPARAM, RECT};
use windows_sys::Win32::Graphics::Gdi::{
    CreateDCW, DeleteDC, EnumDisplayMonitors, GetMonitorInfoW, HDC, HMONITOR, MONITORINFOEXW,
};
use windows_sys::Win32::UI::ColorSystem::GetICMProfileW;
use windows_sys::Win32::UI::HiDpi::{
    DPI_AWARENESS_CONTEXT_PER_MONITOR_AWARE_V2, GetDpiForMonitor, MDT_EFFECTIVE_DPI, SetThreadDpiAwarenessContext,
};
use windows_sys::core::BOOL;

/// The dots per inch of scale 1.
const BASE_DPI: u32 = 96;
/// What Windows names for a monitor that has no profile.
const DEFAULT_PROFILE: &str = "sRGB Color Space Profile.icm";

/// From this call on, the thread sees physical pixels. Otherwise Windows scales its coordinates and captures.
pub fn list() -> Vec<Monitor> {
    unsafe extern "system" fn collect(handle: HMONITOR, _: HDC, _: *mut RECT, handles: LPARAM) -> BOOL {
        // SAFETY: `handles` is the address of the vector below, which outlives the enumeration.
        unsafe { &mut *(handles as *mut Vec<HMONITOR>) }.push(handle);
        1
    }

    let mut handles: Vec<HMONITOR> = Vec::new();
    // SAFETY: the callback has the documented signature, and runs only during the call.
    unsafe {
        SetThreadDpiAwarenessContext(DPI_AWARENESS_CONTEXT_PER_MONITOR_AWARE_V2);
        EnumDisplayMonitors(null_mut(), null(), Some(collect), &raw mut handles as LPARAM);
    }
    let in_hdr = windows_hdr::device_names();
    handles.into_iter().filter_map(|handle| describe(handle, &in_hdr)).collect()
}

fn describe(handle: HMONITOR, in_hdr: &[[u16; 32]]) -> Option<Monitor> {
    let mut info = MONITORINFOEXW::default();
    info.monitorInfo.cbSize = size_of::<MONITORINFOEXW>() as u32;
    let (mut dpi, mut vertical_dpi) = (BASE_DPI, BASE_DPI);
    // SAFETY: the pointers are to live locals, and `cbSize` tells the size of the first.
    unsafe {
        if GetMonitorInfoW(handle, (&raw mut info).cast()) == 0 {
            return None;
        }
        GetDpiForMonitor(handle, MDT_EFFECTIVE_DPI, &mut dpi, &mut vertical_dpi);
    }
    let RECT { left, top, right, bottom } = info.monitorInfo.rcMonitor;
    let (area, scale) = (Area::new([left, top], [right - left, bottom - top]), dpi as f32 / BASE_DPI as f32);
    let is_hdr = in_hdr.iter().any(|name| until_nul(name) == until_nul(&info.szDevice));
    Some(Monitor { icc: profile(&info.szDevice), is_hdr, ..Monitor::new(area, scale) })
}

fn until_nul(text: &[u16]) -> &[u16] {
    text.split(|&unit| unit == 0).next().unwrap_or_default()
}

/// `device` is GDI's name of a monitor.
fn profile(device: &[u16; 32]) -> SystemProfile {
    let mut path = [0; 1024];
    let mut capacity = path.len() as u32;
    // SAFETY: Windows ends the name with NUL, the buffer has the capacity given, and the context is deleted.
    // A null context makes the later calls fail, not crash.
    let is_found = unsafe {
        let context = CreateDCW(device.as_ptr(), device.as_ptr(), null(), null());
        let is_found = GetICMProfileW(context, &mut capacity, path.as_mut_ptr()) != 0;
        DeleteDC(context);
        is_found
    };
    let path = PathBuf::from(OsString::from_wide(until_nul(&path)));
    let is_default = path.file_name().is_some_and(|name| name.eq_ignore_ascii_case(DEFAULT_PROFILE));
    (is_found && !is_default).then(|| icc::read_file(&path).map_err(|error| format!("{}: {error}", path.display())))
}
