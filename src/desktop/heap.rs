//! Hands freed memory back to the system. glibc would keep it, and compiling a shader or decoding a picture frees much.
//!
//! Other allocators need no asking.

#[cfg(all(target_os = "linux", target_env = "gnu"))]
// SAFETY: these are glibc's signatures, and the calls are safe from any thread with any argument.
unsafe extern "C" {
    safe fn malloc_trim(pad: usize) -> std::ffi::c_int;
    safe fn mallopt(parameter: std::ffi::c_int, value: std::ffi::c_int) -> std::ffi::c_int;
}

/// Has all later threads share one heap, since trimming leaves the free end of every other.
pub fn share_one_heap() {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    {
        const M_ARENA_MAX: std::ffi::c_int = -8;
        mallopt(M_ARENA_MAX, 1);
    }
}

/// Does so in a second, on another thread, unless that is already due.
pub fn trim_heap_soon() {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    {
        use std::sync::atomic::{AtomicBool, Ordering};

        static IS_DUE: AtomicBool = AtomicBool::new(false);

        if !IS_DUE.swap(true, Ordering::Relaxed) {
            _ = std::thread::Builder::new().spawn(|| {
                std::thread::sleep(std::time::Duration::from_secs(1));
                IS_DUE.store(false, Ordering::Relaxed);
                malloc_trim(0);
            });
        }
    }
}
