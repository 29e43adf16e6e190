//! How long a window that was told to hide may still be on the screen.

use std::time::Duration;

/// A capture of a window that is fading out gives wrong colors. picom's fade, the slowest known, takes 330 ms.
const WITH_FADE: Duration = Duration::from_millis(450);
/// For the programs under the window to repaint.
const WITHOUT_FADE: Duration = Duration::from_millis(150);

pub fn time_to_hide() -> Duration {
    if may_fade() { WITH_FADE } else { WITHOUT_FADE }
}

/// A compositing manager owns this selection, by the Extended Window Manager Hints.
#[cfg(all(unix, not(target_os = "macos")))]
fn may_fade() -> bool {
    use x11rb::protocol::xproto::ConnectionExt;
    let owner = || {
        let (connection, screen) = x11rb::connect(None).ok()?;
        let selection = connection.intern_atom(false, format!("_NET_WM_CM_S{screen}").as_bytes()).ok()?.reply().ok()?;
        Some(connection.get_selection_owner(selection.atom).ok()?.reply().ok()?.owner)
    };
    owner() != Some(x11rb::NONE)
}

/// The loupe of macOS shows the live screen.
#[cfg(not(all(unix, not(target_os = "macos"))))]
fn may_fade() -> bool {
    cfg!(windows)
}
