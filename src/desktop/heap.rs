//! Hands freed memory back to the system. glibc would keep it, and compiling a shader or decoding a picture frees much.

/// Does so in a second, on another thread, unless that is already due. Other allocators need no asking.
pub fn trim_heap_soon() {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    {
        use std::sync::atomic::{AtomicBool, Ordering};

        // SAFETY: this is glibc's signature, and the call is safe from any thread with any argument.
        unsafe extern "C" {
            safe fn malloc_trim(pad: usize) -> std::ffi::c_int;
        }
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
