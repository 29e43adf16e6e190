//! Which kind of desktop session the program runs in.

/// Under Wayland, X11 still answers, but its captures are black and its grabs reach only X11 programs.
/// So the session decides, not `DISPLAY`.
pub fn is_wayland() -> bool {
    let has_display = std::env::var_os("WAYLAND_DISPLAY").is_some_and(|value| !value.is_empty());
    let is_declared = std::env::var_os("XDG_SESSION_TYPE").is_some_and(|kind| kind == "wayland");
    cfg!(all(unix, not(target_os = "macos"))) && (has_display || is_declared)
}
