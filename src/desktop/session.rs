//! Which kind of desktop session the program runs in.

/// Under Wayland, X11 still answers, but its captures are black and its grabs reach only X11 programs.
/// So the session decides, not `DISPLAY`.
pub fn is_wayland() -> bool {
    let has_display = std::env::var_os("WAYLAND_DISPLAY").is_some_and(|value| !value.is_empty());
    let is_declared = std::env::var_os("XDG_SESSION_TYPE").is_some_and(|kind| kind == "wayland");
    cfg!(all(unix, not(target_os = "macos"))) && (has_display || is_declared)
}

/// Mesa looks for a Wayland display while it lists adapters, and libwayland prints an error if `XDG_RUNTIME_DIR` is not
/// set, as in a container. Given a path with no display in it, it fails quietly.
///
/// # Safety
///
/// It may set a variable of the environment, so no other thread may be running.
pub unsafe fn silence_wayland_probe() {
    if cfg!(target_os = "linux") && std::env::var_os("XDG_RUNTIME_DIR").is_none() {
        // SAFETY: the caller's promise.
        unsafe { std::env::set_var("XDG_RUNTIME_DIR", "/dev/null") };
    }
}
