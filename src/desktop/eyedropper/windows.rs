//! Windows: an invisible window over the whole desktop takes the input, and GDI reads the screen.

use super::sampler::{self, Failure, Input, Position, Screen};
use super::{Area, Outcome, Request};
use crate::color::Color;
use image::{Rgb, RgbImage};
use std::io;
use std::ptr::{null, null_mut};
use windows_sys::Win32::Foundation::{HWND, POINT};
use windows_sys::Win32::Graphics::Gdi::{
    BI_RGB, BITMAPINFO, BITMAPINFOHEADER, BitBlt, CAPTUREBLT, CreateCompatibleBitmap, CreateCompatibleDC,
    DIB_RGB_COLORS, DeleteDC, DeleteObject, GetDC, GetDIBits, ReleaseDC, SRCCOPY, SelectObject, SetDIBitsToDevice,
};
use windows_sys::Win32::System::LibraryLoader::GetModuleHandleW;
use windows_sys::Win32::UI::HiDpi::{DPI_AWARENESS_CONTEXT_PER_MONITOR_AWARE_V2, SetThreadDpiAwarenessContext};
use windows_sys::Win32::UI::Input::KeyboardAndMouse::{
    VK_ADD, VK_DOWN, VK_ESCAPE, VK_LEFT, VK_OEM_MINUS, VK_OEM_PLUS, VK_RETURN, VK_RIGHT, VK_SUBTRACT, VK_UP,
};
use windows_sys::Win32::UI::WindowsAndMessaging::*;
use windows_sys::w;

/// Destroyed when dropped, which gives the pointer and the keyboard back.
struct Window(HWND);

impl Window {
    fn new(extended_style: WINDOW_EX_STYLE, Area { corner: [x, y], size: [width, height] }: Area) -> io::Result<Self> {
        // SAFETY: the strings are static and end in NUL, and the class outlives the call that copies it.
        // Registering again on a later pick fails harmlessly.
        let window = unsafe {
            let (instance, name) = (GetModuleHandleW(null()), w!("TintwellPick"));
            let cursor = LoadCursorW(null_mut(), IDC_CROSS);
            RegisterClassW(&WNDCLASSW {
                lpfnWndProc: Some(DefWindowProcW),
                hInstance: instance,
                hCursor: cursor,
                lpszClassName: name,
                ..Default::default()
            });
            let style = extended_style | WS_EX_TOPMOST | WS_EX_TOOLWINDOW;
            CreateWindowExW(
                style,
                name,
                w!("Tintwell loupe"),
                WS_POPUP,
                x,
                y,
                width,
                height,
                null_mut(),
                null_mut(),
                instance,
                null(),
            )
        };
        checked(!window.is_null()).map(|()| Self(window))
    }
}

impl Drop for Window {
    fn drop(&mut self) {
        // SAFETY: this thread made the window, and nothing else destroys it.
        unsafe { DestroyWindow(self.0) };
    }
}

struct Desktop {
    /// In Windows' coordinates, where monitors left of or above the main one are negative.
    bounds: Area,
    _cover: Window,
    loupe: Window,
}

fn checked(succeeded: bool) -> io::Result<()> {
    if succeeded { Ok(()) } else { Err(io::Error::last_os_error()) }
}

/// Rows from the top, of blue, green, red and a spare byte.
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

/// Waits until the user has picked or cancelled.
pub fn pick(request: Request, preview: &dyn Fn(Color)) -> Outcome {
    match Desktop::cover() {
        Ok(desktop) => sampler::run(desktop, request, preview),
        Err(error) => Outcome::Failed(error.to_string()),
    }
}

impl Desktop {
    fn cover() -> io::Result<Self> {
        // SAFETY: these calls take no pointers. Without the first, Windows scales coordinates and captures.
        let [x, y, width, height] = unsafe {
            SetThreadDpiAwarenessContext(DPI_AWARENESS_CONTEXT_PER_MONITOR_AWARE_V2);
            [SM_XVIRTUALSCREEN, SM_YVIRTUALSCREEN, SM_CXVIRTUALSCREEN, SM_CYVIRTUALSCREEN]
                .map(|metric| GetSystemMetrics(metric))
        };
        let bounds = Area { corner: [x, y], size: [width, height] };
        // With no redirection bitmap the window has no pixels at all, so it tints nothing.
        let cover = Window::new(WS_EX_NOREDIRECTIONBITMAP, bounds)?;
        // SAFETY: the window is alive.
        unsafe {
            ShowWindow(cover.0, SW_SHOW);
            SetForegroundWindow(cover.0);
        }
        Ok(Self { bounds, _cover: cover, loupe: Window::new(WS_EX_NOACTIVATE, Area { size: [1, 1], ..bounds })? })
    }

    fn position(&self, point: POINT) -> Position {
        [point.x - self.bounds.corner[0], point.y - self.bounds.corner[1]]
    }

    fn native(&self, position: Position) -> [i32; 2] {
        [0, 1].map(|i| position[i] + self.bounds.corner[i])
    }
}

impl Screen for Desktop {
    fn size(&self) -> [i32; 2] {
        self.bounds.size
    }

    fn origin(&self) -> [i32; 2] {
        self.bounds.corner
    }

    fn pointer(&self) -> Result<Position, Failure> {
        let mut point = POINT::default();
        // SAFETY: the pointer is to a live local.
        checked(unsafe { GetCursorPos(&mut point) } != 0)?;
        Ok(self.position(point))
    }

    fn move_pointer(&self, to: Position) -> Result<(), Failure> {
        let [x, y] = self.native(to);
        // SAFETY: the call takes no pointers.
        Ok(checked(unsafe { SetCursorPos(x, y) } != 0)?)
    }

    fn capture(&self, area: Area) -> Result<RgbImage, Failure> {
        let ([x, y], [width, height]) = (self.native(area.corner), area.size);
        let mut pixels = vec![[0_u8; 4]; width as usize * height as usize];
        let mut info = bitmap_info(area.size);
        // SAFETY: `pixels` has the size that `info` describes, the bitmap is deselected before it is read, as
        // GetDIBits demands, and every handle is released. A null handle makes the later calls fail, not crash.
        unsafe {
            let screen = GetDC(null_mut());
            let (memory, bitmap) = (CreateCompatibleDC(screen), CreateCompatibleBitmap(screen, width, height));
            let earlier = SelectObject(memory, bitmap);
            let copied = BitBlt(memory, 0, 0, width, height, screen, x, y, SRCCOPY | CAPTUREBLT) != 0;
            SelectObject(memory, earlier);
            let read = checked(
                copied
                    && GetDIBits(
                        memory,
                        bitmap,
                        0,
                        height as u32,
                        pixels.as_mut_ptr().cast(),
                        &mut info,
                        DIB_RGB_COLORS,
                    ) == height,
            );
            DeleteObject(bitmap);
            DeleteDC(memory);
            ReleaseDC(null_mut(), screen);
            read?;
        }
        Ok(RgbImage::from_fn(width as u32, height as u32, |x, y| {
            let [blue, green, red, _] = pixels[y as usize * width as usize + x as usize];
            Rgb([red, green, blue])
        }))
    }

    fn show_loupe(&mut self, corner: Position, picture: &RgbImage) -> Result<(), Failure> {
        let ([x, y], (width, height)) = (self.native(corner), picture.dimensions());
        let pixels: Vec<[u8; 4]> = picture.pixels().map(|&Rgb([red, green, blue])| [blue, green, red, 0]).collect();
        let info = bitmap_info([width as i32, height as i32]);
        // SAFETY: the window is alive, `pixels` has the size that `info` describes, and the context is released.
        unsafe {
            checked(
                SetWindowPos(
                    self.loupe.0,
                    HWND_TOPMOST,
                    x,
                    y,
                    width as i32,
                    height as i32,
                    SWP_NOACTIVATE | SWP_SHOWWINDOW,
                ) != 0,
            )?;
            let context = GetDC(self.loupe.0);
            SetDIBitsToDevice(
                context,
                0,
                0,
                width,
                height,
                0,
                0,
                0,
                height,
                pixels.as_ptr().cast(),
                &info,
                DIB_RGB_COLORS,
            );
            ReleaseDC(self.loupe.0, context);
        }
        Ok(())
    }

    fn input(&mut self) -> Result<Option<Input>, Failure> {
        let mut message = MSG::default();
        // SAFETY: the pointer is to a live local.
        while unsafe { PeekMessageW(&mut message, null_mut(), 0, 0, PM_REMOVE) } != 0 {
            let input = match (message.message, message.wParam as u16) {
                (WM_MOUSEMOVE | WM_LBUTTONDOWN, _) => Input::Moved(self.position(message.pt)),
                (WM_LBUTTONUP, _) | (WM_KEYDOWN, VK_RETURN) => Input::Pick,
                // System keys would close the windows or switch away from them.
                (WM_RBUTTONUP | WM_SYSKEYDOWN | WM_CLOSE, _) | (WM_KEYDOWN, VK_ESCAPE) => Input::Cancel,
                // The high word is the signed distance.
                (WM_MOUSEWHEEL, _) => Input::Zoom(i32::from((message.wParam >> 16) as i16).signum()),
                (WM_KEYDOWN, VK_LEFT) => Input::Nudge([-1, 0]),
                (WM_KEYDOWN, VK_UP) => Input::Nudge([0, -1]),
                (WM_KEYDOWN, VK_RIGHT) => Input::Nudge([1, 0]),
                (WM_KEYDOWN, VK_DOWN) => Input::Nudge([0, 1]),
                (WM_KEYDOWN, VK_OEM_PLUS | VK_ADD) => Input::Zoom(1),
                (WM_KEYDOWN, VK_OEM_MINUS | VK_SUBTRACT) => Input::Zoom(-1),
                _ => {
                    // SAFETY: the message came from this thread's queue.
                    unsafe { DispatchMessageW(&message) };
                    continue;
                }
            };
            return Ok(Some(input));
        }
        Ok(None)
    }
}
