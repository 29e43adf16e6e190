//! Reaches someone who started the program from a launcher or a key, and so sees none of its output.

use std::io::{self, IsTerminal};

const TITLE: &str = "Tintwell";

fn has_terminal() -> bool {
    io::stdin().is_terminal() || io::stdout().is_terminal() || io::stderr().is_terminal()
}

/// Shows a notification, unless there is a terminal.
pub fn confirm(text: &str) {
    if !has_terminal()
        && let Err(error) = platform::notify(text)
    {
        log::info!("no notification could be shown: {error}");
    }
}

/// Shows a fatal error, unless there is a terminal. A message box waits for a person, so no script gets one.
///
/// `printed` is how writing it to standard error went. That fails for a window that has outlived its terminal.
pub fn report_error(text: &str, printed: io::Result<()>) {
    let prefers_notification = cfg!(all(unix, not(target_os = "macos")));
    let is_read = printed.is_ok() && platform::is_stderr_read();
    if has_terminal() || (prefers_notification && platform::notify(text).is_ok()) || is_read {
        return;
    }
    rfd::MessageDialog::new().set_level(rfd::MessageLevel::Error).set_title(TITLE).set_description(text).show();
}

#[cfg(unix)]
mod platform {
    use std::os::unix::fs::FileTypeExt;

    pub fn is_stderr_read() -> bool {
        std::fs::metadata("/dev/stderr").is_ok_and(|stderr| stderr.file_type().is_fifo())
    }

    /// See the Desktop Notifications Specification.
    #[cfg(not(target_os = "macos"))]
    pub fn notify(text: &str) -> zbus::Result<()> {
        const SERVICE: &str = "org.freedesktop.Notifications";
        let bus = zbus::blocking::connection::Builder::session()?.method_timeout(std::time::Duration::from_secs(2));
        // A body may hold markup.
        let body = quick_xml::escape::partial_escape(text);
        let hints = std::collections::HashMap::<&str, zbus::zvariant::Value<'_>>::new();
        let arguments = (super::TITLE, 0_u32, "tintwell", super::TITLE, &*body, Vec::<&str>::new(), hints, -1_i32);
        bus.build()?.call_method(
            Some(SERVICE),
            "/org/freedesktop/Notifications",
            Some(SERVICE),
            "Notify",
            &arguments,
        )?;
        Ok(())
    }

    /// The system's own call needs a signed bundle. The text goes as an argument, so it is never read as script.
    #[cfg(target_os = "macos")]
    pub fn notify(text: &str) -> std::io::Result<()> {
        let script = "on run argv\ndisplay notification (item 2 of argv) with title (item 1 of argv)\nend run";
        std::process::Command::new("osascript").args(["-e", script, super::TITLE, text]).output().map(drop)
    }
}

#[cfg(windows)]
mod platform {
    use std::io;
    use std::os::windows::io::AsRawHandle;
    use std::ptr::{null, null_mut};
    use windows_sys::Win32::UI::Shell::{NIF_ICON, NIF_INFO, NIM_ADD, NIM_DELETE, NOTIFYICONDATAW, Shell_NotifyIconW};
    use windows_sys::Win32::UI::WindowsAndMessaging::{
        CreateWindowExW, DestroyWindow, HWND_MESSAGE, IDI_INFORMATION, LoadIconW,
    };

    /// A balloon goes when its icon does.
    const SHOWN_FOR: std::time::Duration = std::time::Duration::from_secs(4);

    /// A program that is started from a shortcut has no streams.
    pub fn is_stderr_read() -> bool {
        !io::stderr().as_raw_handle().is_null()
    }

    /// Leaves room for the closing zero.
    fn fill(buffer: &mut [u16], text: &str) {
        let room = buffer.len() - 1;
        buffer[..room].iter_mut().zip(text.encode_utf16()).for_each(|(slot, unit)| *slot = unit);
    }

    pub fn notify(text: &str) -> io::Result<()> {
        // A script reads the output, and should not wait for the balloon.
        if is_stderr_read() {
            return Ok(());
        }
        let size = size_of::<NOTIFYICONDATAW>() as u32;
        let mut data = NOTIFYICONDATAW { cbSize: size, uFlags: NIF_ICON | NIF_INFO, ..Default::default() };
        fill(&mut data.szInfoTitle, super::TITLE);
        fill(&mut data.szInfo, text);
        // SAFETY: the class name is a static string, the other pointers may be null, and `data` outlives the calls.
        unsafe {
            let class = windows_sys::w!("STATIC");
            data.hWnd = CreateWindowExW(0, class, null(), 0, 0, 0, 0, 0, HWND_MESSAGE, null_mut(), null_mut(), null());
            data.hIcon = LoadIconW(null_mut(), IDI_INFORMATION);
            let result = if Shell_NotifyIconW(NIM_ADD, &data) == 0 { Err(io::Error::last_os_error()) } else { Ok(()) };
            if result.is_ok() {
                std::thread::sleep(SHOWN_FOR);
                Shell_NotifyIconW(NIM_DELETE, &data);
            }
            DestroyWindow(data.hWnd);
            result
        }
    }
}
