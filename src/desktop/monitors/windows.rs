//! The monitors of a Windows desktop.

use super::{Area, Monitor};
use std::ptr::{null, null_mut};
use windows_sys::Win32::Foundation::{LPARAM, RECT};
use windows_sys::Win32::Graphics::Gdi::{EnumDisplayMonitors, GetMonitorInfoW, HDC, HMONITOR, MONITORINFOEXW};
use windows_sys::Win32::UI::HiDpi::{
    DPI_AWARENESS_CONTEXT_PER_MONITOR_AWARE_V2, GetDpiForMonitor, MDT_EFFECTIVE_DPI, SetThreadDpiAwarenessContext,
};
use windows_sys::core::BOOL;

/// The dots per inch of scale 1.
const BASE_DPI: u32 = 96;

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
    handles.into_iter().filter_map(describe).collect()
}

fn describe(handle: HMONITOR) -> Option<Monitor> {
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
    Some(Monitor::new(Area::new([left, top], [right - left, bottom - top]), dpi as f32 / BASE_DPI as f32))
}
