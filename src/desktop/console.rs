//! Lets a program that opens no console of its own print to the one that started it.

/// Does nothing except on Windows. Redirected streams stay as they are.
pub fn attach_console() {
    #[cfg(windows)]
    // SAFETY: the call takes no pointers. It fails, harmlessly, when the parent has no console.
    unsafe {
        use windows_sys::Win32::System::Console::{ATTACH_PARENT_PROCESS, AttachConsole};
        AttachConsole(ATTACH_PARENT_PROCESS);
    }
}
