//! Copies text so that it outlives the program, and proves it by reading it back.

use arboard::Clipboard;
use image::RgbaImage;
use std::path::PathBuf;
use std::time::{Duration, Instant};

/// The hidden subcommand that runs [`serve`].
pub const SERVE_COMMAND: &str = "serve-clipboard";
const PATIENCE: Duration = Duration::from_secs(3);

#[derive(Debug, thiserror::Error)]
pub enum CopyError {
    /// Only a window of the toolkit can reach the clipboard, if anything can.
    #[error("the clipboard cannot be reached ({_0})")]
    Unreachable(String),
    #[error("the clipboard did not take the text")]
    NotTaken,
}

fn unreachable(error: impl ToString) -> CopyError {
    CopyError::Unreachable(error.to_string())
}

pub fn copy(text: &str) -> Result<(), CopyError> {
    let mut clipboard = Clipboard::new().map_err(unreachable)?;
    platform::offer(&mut clipboard, text).map_err(unreachable)?;
    let start = Instant::now();
    while !clipboard.get_text().is_ok_and(|held| held == text) {
        if start.elapsed() > PATIENCE {
            return Err(CopyError::NotTaken);
        }
        std::thread::sleep(Duration::from_millis(10));
    }
    Ok(())
}

/// What the clipboard holds, beyond the text that the toolkit reads.
#[derive(Clone, Debug, Default)]
pub enum Contents {
    Files(Vec<PathBuf>),
    /// Not premultiplied.
    Picture(RgbaImage),
    #[default]
    Other,
}

pub fn contents() -> Contents {
    let Ok(mut clipboard) = Clipboard::new() else { return Contents::Other };
    if let Some(paths) = clipboard.get().file_list().ok().filter(|paths| !paths.is_empty()) {
        return Contents::Files(paths);
    }
    let picture = clipboard.get_image().ok();
    let picture = picture.and_then(|it| RgbaImage::from_raw(it.width as u32, it.height as u32, it.bytes.into_owned()));
    picture.map_or(Contents::Other, Contents::Picture)
}

/// Holds standard input on the clipboard until something else is copied.
pub fn serve() -> Result<(), CopyError> {
    let text = std::io::read_to_string(std::io::stdin()).map_err(unreachable)?;
    let mut clipboard = Clipboard::new().map_err(unreachable)?;
    platform::hold(&mut clipboard, &text).map_err(unreachable)
}

/// On X11 and Wayland the copying process answers every paste, so a detached one does the copying.
#[cfg(all(unix, not(target_os = "macos")))]
mod platform {
    use arboard::{Clipboard, SetExtLinux};
    use std::io::{self, Write};
    use std::os::unix::process::CommandExt;
    use std::process::{Command, Stdio};

    pub fn offer(_: &mut Clipboard, text: &str) -> io::Result<()> {
        let mut server = Command::new(crate::desktop::own_program())
            .arg(super::SERVE_COMMAND)
            .stdin(Stdio::piped())
            .stdout(Stdio::null())
            .stderr(Stdio::null())
            .current_dir("/")
            .process_group(0)
            .spawn()?;
        let sent = server.stdin.take().map_or(Ok(()), |mut input| input.write_all(text.as_bytes()));
        std::thread::spawn(move || server.wait());
        sent
    }

    pub fn hold(clipboard: &mut Clipboard, text: &str) -> Result<(), arboard::Error> {
        // arboard would wait for ever once the X server has gone.
        if let Some(Ok((server, _))) = (!crate::desktop::session::is_wayland()).then(|| x11rb::connect(None)) {
            std::thread::spawn(move || {
                while x11rb::connection::Connection::wait_for_event(&server).is_ok() {}
                std::process::exit(0)
            });
        }
        clipboard.set().wait().text(text)
    }
}

/// Elsewhere the system keeps the text.
#[cfg(not(all(unix, not(target_os = "macos"))))]
mod platform {
    pub use offer as hold;

    pub fn offer(clipboard: &mut arboard::Clipboard, text: &str) -> Result<(), arboard::Error> {
        clipboard.set_text(text)
    }
}
