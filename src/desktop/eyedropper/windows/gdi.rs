//! Moves pixels to and from the screen with GDI, which converts no colors.

use super::super::canvas::{Canvas, Pixel};
use super::checked;
use crate::desktop::monitors::{Area, Position};
use std::io;
use std::ptr::null_mut;
use windows_sys::Win32::Foundation::HWND;
use windows_sys::Win32::Graphics::Gdi::{
    BI_RGB, BITMAPINFO, BITMAPINFOHEADER, BitBlt, CAPTUREBLT, CreateCompatibleBitmap, CreateCompatibleDC,
    DIB_RGB_COLORS, DeleteDC, DeleteObject, ExcludeClipRect, GetDC, GetDIBits, ReleaseDC, SRCCOPY, SelectObject,
    SetDIBitsToDevice,
};

/// Describes the pixels of a canvas. A negative height means that rows run from the top.
fn bitmap_info([width, height]: [i32; 2]) -> BITMAPINFO {
    let header = BITMAPINFOHEADER {
        biSize: size_of::<BITMAPINFOHEADER>() as u32,
        biWidth: width,
        biHeight: -height,
        biPlanes: 1,
        biBitCount: 32,
        biCompression: BI_RGB,
        ..Default::default()
    };
    BITMAPINFO { bmiHeader: header, ..Default::default() }
}

pub fn capture(area: Area) -> io::Result<Canvas> {
    let Area { corner: [x, y], size: [width, height] } = area;
    let (mut canvas, mut info) = (Canvas::filled(area, Pixel::default()), bitmap_info(area.size));
    // SAFETY: the canvas has the size that `info` describes, the bitmap is deselected before it is read, as
    // GetDIBits demands, and every handle is released. A null handle makes the later calls fail, not crash.
    let result = unsafe {
        let screen = GetDC(null_mut());
        let (memory, bitmap) = (CreateCompatibleDC(screen), CreateCompatibleBitmap(screen, width, height));
        let earlier = SelectObject(memory, bitmap);
        // CAPTUREBLT includes layered windows, such as menus and tooltips.
        let is_copied = BitBlt(memory, 0, 0, width, height, screen, x, y, SRCCOPY | CAPTUREBLT) != 0;
        SelectObject(memory, earlier);
        let pixels = canvas.pixels.as_mut_ptr().cast();
        let rows = GetDIBits(memory, bitmap, 0, height as u32, pixels, &mut info, DIB_RGB_COLORS);
        let result = checked(is_copied && rows == height);
        DeleteObject(bitmap);
        DeleteDC(memory);
        ReleaseDC(null_mut(), screen);
        result
    };
    result.map(|()| canvas)
}

/// Paints a canvas in a window whose corner is at `origin`, but not within `spared`.
pub fn paint(window: HWND, origin: Position, canvas: &Canvas, spared: Option<Area>) {
    let ([x, y], [width, height]) = (canvas.area.relative_to(origin).corner, canvas.area.size.map(|v| v as u32));
    let (pixels, info) = (canvas.pixels.as_ptr().cast(), bitmap_info(canvas.area.size));
    // SAFETY: the canvas has the size that `info` describes, and the context is released.
    unsafe {
        let context = GetDC(window);
        if let Some(spared) = spared.map(|area| area.relative_to(origin)) {
            ExcludeClipRect(context, spared.corner[0], spared.corner[1], spared.end()[0], spared.end()[1]);
        }
        SetDIBitsToDevice(context, x, y, width, height, 0, 0, 0, height, pixels, &info, DIB_RGB_COLORS);
        ReleaseDC(window, context);
    }
}
