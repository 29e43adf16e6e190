//! Windows: GDI captures the desktop, and paints the picture in one plain window over all of it.

mod gdi;

use super::Error;
use super::canvas::Canvas;
use super::frozen::{Input, Overlay, REPAINT_TIME};
use crate::desktop::monitors::{self, Area, Monitor, Position};
use std::io;
use std::ptr::{null, null_mut};
use windows_sys::Win32::Foundation::{HWND, LPARAM, LRESULT, POINT, WPARAM};
use windows_sys::Win32::Graphics::Gdi::ValidateRect;
use windows_sys::Win32::System::LibraryLoader::GetModuleHandleW;
use windows_sys::Win32::System::Threading::{AttachThreadInput, GetCurrentThreadId};
use windows_sys::Win32::UI::Input::KeyboardAndMouse::{
    GetKeyState, SetFocus, VK_ADD, VK_DOWN, VK_ESCAPE, VK_LEFT, VK_OEM_MINUS, VK_OEM_PLUS, VK_RETURN, VK_RIGHT,
    VK_SHIFT, VK_SPACE, VK_SUBTRACT, VK_TAB, VK_UP,
};
use windows_sys::Win32::UI::WindowsAndMessaging::*;
use windows_sys::w;

// Windows sends some messages straight to the window procedure, which posts these for the loop to find.
const POSTED_CANCEL: u32 = WM_APP;
const POSTED_REPAINT: u32 = WM_APP + 1;

/// Destroying the window gives the pointer and the keyboard back. Windows does so if the program is killed.
pub struct WindowsOverlay {
    window: HWND,
    monitors: Vec<Monitor>,
    /// The bounding box of all monitors.
    picture: Canvas,
    loupe: Option<Area>,
    /// Only a button that went down during the pick counts.
    pressed: Option<u32>,
    /// Input that is known before any message.
    first_input: Option<Input>,
}

fn checked(succeeded: bool) -> io::Result<()> {
    if succeeded { Ok(()) } else { Err(io::Error::last_os_error()) }
}

unsafe extern "system" fn window_procedure(window: HWND, message: u32, wparam: WPARAM, lparam: LPARAM) -> LRESULT {
    let is_deactivated = message == WM_ACTIVATE && u32::from(wparam as u16) == WA_INACTIVE;
    // SAFETY: Windows passes a live window, and the parameters that go with the message.
    unsafe {
        if is_deactivated || matches!(message, WM_CLOSE | WM_DISPLAYCHANGE) {
            PostMessageW(window, POSTED_CANCEL, 0, 0);
        } else if message == WM_PAINT {
            ValidateRect(window, null());
            PostMessageW(window, POSTED_REPAINT, 0, 0);
        } else {
            return DefWindowProcW(window, message, wparam, lparam);
        }
    }
    0
}

fn create_window(Area { corner: [x, y], size: [width, height] }: Area) -> io::Result<HWND> {
    // SAFETY: the strings are static and end in NUL, and the class outlives the call that copies it.
    // Registering again on a later pick fails harmlessly.
    let window = unsafe {
        let (instance, class, title) = (GetModuleHandleW(null()), w!("TintwellPick"), w!("Tintwell loupe"));
        RegisterClassW(&WNDCLASSW {
            lpfnWndProc: Some(window_procedure),
            hInstance: instance,
            hCursor: LoadCursorW(null_mut(), IDC_CROSS),
            lpszClassName: class,
            ..Default::default()
        });
        let (style, parent, menu) = (WS_EX_TOPMOST | WS_EX_TOOLWINDOW, null_mut(), null_mut());
        CreateWindowExW(style, class, title, WS_POPUP, x, y, width, height, parent, menu, instance, null())
    };
    checked(!window.is_null()).map(|()| window)
}

impl WindowsOverlay {
    pub fn open() -> Result<Self, Error> {
        let monitors = monitors::list();
        if monitors.is_empty() {
            return Err(Error::failed("Windows reports no monitor"));
        }
        let mut pointer = POINT::default();
        // SAFETY: the only pointer is to a live local.
        let [x, y, width, height] = unsafe {
            GetCursorPos(&mut pointer);
            [SM_XVIRTUALSCREEN, SM_YVIRTUALSCREEN, SM_CXVIRTUALSCREEN, SM_CYVIRTUALSCREEN]
                .map(|metric| GetSystemMetrics(metric))
        };
        let picture = gdi::capture(Area::new([x, y], [width, height]))?;
        let (window, first_input) = (create_window(picture.area)?, Some(Input::Moved([pointer.x, pointer.y])));
        let overlay = Self { window, monitors, picture, loupe: None, pressed: None, first_input };
        overlay.show();
        Ok(overlay)
    }

    fn show(&self) {
        // SAFETY: the window is alive, and the threads are parted again.
        unsafe {
            // Windows lets a program take the foreground only from a thread whose input it shares.
            let (ours, theirs) = (GetCurrentThreadId(), GetWindowThreadProcessId(GetForegroundWindow(), null_mut()));
            let is_attached = theirs != ours && AttachThreadInput(ours, theirs, 1) != 0;
            SetWindowPos(self.window, HWND_TOPMOST, 0, 0, 0, 0, SWP_NOMOVE | SWP_NOSIZE | SWP_SHOWWINDOW);
            self.paint_picture();
            SetForegroundWindow(self.window);
            SetFocus(self.window);
            if is_attached {
                AttachThreadInput(ours, theirs, 0);
            }
            // Hiding and showing the window moved the focus, which was not the user's doing.
            while PeekMessageW(&mut MSG::default(), self.window, POSTED_CANCEL, POSTED_CANCEL, PM_REMOVE) != 0 {}
        }
    }

    fn paint_picture(&self) {
        gdi::paint(self.window, self.picture.area.corner, &self.picture, None);
    }

    fn translate(&mut self, message: &MSG, to: &mut Vec<Input>) {
        let moved = Input::Moved([message.pt.x, message.pt.y]);
        // SAFETY: the call takes no pointers.
        let shift = unsafe { GetKeyState(i32::from(VK_SHIFT)) } < 0;
        match message.message {
            WM_MOUSEMOVE => to.push(moved),
            WM_LBUTTONDOWN | WM_RBUTTONDOWN => self.pressed = Some(message.message),
            WM_LBUTTONUP if self.pressed == Some(WM_LBUTTONDOWN) => to.extend([moved, Input::Click { shift }]),
            WM_RBUTTONUP if self.pressed == Some(WM_RBUTTONDOWN) => to.push(Input::Cancel),
            // The high word is the signed distance.
            WM_MOUSEWHEEL => to.push(Input::Zoom(f32::from((message.wParam >> 16) as i16) / WHEEL_DELTA as f32)),
            WM_KEYDOWN => to.extend(key_input(message.wParam as u16, shift)),
            // Alt may still be held from a shortcut. Its release would start a menu loop.
            WM_SYSKEYUP => {}
            POSTED_CANCEL => to.push(Input::Cancel),
            POSTED_REPAINT => {
                self.paint_picture();
                to.push(moved);
            }
            // SAFETY: the message came from this thread's queue.
            _ => _ = unsafe { DispatchMessageW(message) },
        }
    }
}

fn key_input(key: u16, shift: bool) -> Option<Input> {
    Some(match key {
        VK_ESCAPE => Input::Cancel,
        VK_RETURN => Input::Enter { shift },
        VK_SPACE => Input::CaptureAgain,
        VK_TAB => Input::SwitchReading,
        VK_LEFT => Input::Nudge([-1, 0]),
        VK_UP => Input::Nudge([0, -1]),
        VK_RIGHT => Input::Nudge([1, 0]),
        VK_DOWN => Input::Nudge([0, 1]),
        VK_OEM_PLUS | VK_ADD => Input::Zoom(1.0),
        VK_OEM_MINUS | VK_SUBTRACT => Input::Zoom(-1.0),
        _ => return None,
    })
}

impl Overlay for WindowsOverlay {
    fn monitors(&self) -> &[Monitor] {
        &self.monitors
    }

    fn read(&self, _: usize, area: Area) -> Result<Canvas, Error> {
        Ok(self.picture.cropped(area))
    }

    fn show_loupe(&mut self, _: usize, loupe: &Canvas) -> Result<(), Error> {
        let origin = self.picture.area.corner;
        gdi::paint(self.window, origin, loupe, None);
        if let Some(earlier) = self.loupe.replace(loupe.area) {
            gdi::paint(self.window, origin, &self.picture.cropped(earlier), Some(loupe.area));
        }
        Ok(())
    }

    fn capture_again(&mut self) -> Result<(), Error> {
        // SAFETY: the window is alive.
        unsafe { ShowWindow(self.window, SW_HIDE) };
        std::thread::sleep(REPAINT_TIME);
        self.picture = gdi::capture(self.picture.area)?;
        self.show();
        Ok(())
    }

    fn move_pointer(&mut self, [x, y]: Position) -> Result<(), Error> {
        // SAFETY: the call takes no pointers.
        Ok(checked(unsafe { SetCursorPos(x, y) } != 0)?)
    }

    fn wait_for_input(&mut self) -> Result<Vec<Input>, Error> {
        let (mut inputs, mut message) = (Vec::from_iter(self.first_input.take()), MSG::default());
        loop {
            // SAFETY: the pointer is to a live local.
            let status = unsafe {
                if inputs.is_empty() {
                    GetMessageW(&mut message, null_mut(), 0, 0)
                } else {
                    PeekMessageW(&mut message, null_mut(), 0, 0, PM_REMOVE)
                }
            };
            checked(status >= 0)?;
            match status {
                // The thread was told to quit.
                0 if inputs.is_empty() => return Ok(vec![Input::Cancel]),
                0 => return Ok(inputs),
                _ => self.translate(&message, &mut inputs),
            }
        }
    }
}

impl Drop for WindowsOverlay {
    fn drop(&mut self) {
        // SAFETY: this thread made the window, and nothing else destroys it.
        unsafe { DestroyWindow(self.window) };
    }
}
