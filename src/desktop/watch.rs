//! Tells when a file is renamed into a folder, which is how every save ends. It does not poll.

use std::path::Path;

/// Watches until it is dropped.
pub struct FolderWatch {
    _watch: platform::Watch,
}

impl FolderWatch {
    /// `None` where the folder cannot be watched. `on_change` is called on another thread.
    pub fn start(folder: &Path, on_change: impl Fn() + Send + 'static) -> Option<Self> {
        let watch = platform::Watch::start(folder, on_change);
        Some(Self { _watch: watch.inspect_err(|error| log::info!("not watching {}: {error}", folder.display())).ok()? })
    }
}

#[cfg(target_os = "linux")]
mod platform {
    use rustix::fs::inotify::{self, CreateFlags, ReadFlags, WatchFlags};
    use std::mem::MaybeUninit;
    use std::os::fd::OwnedFd;
    use std::sync::Arc;

    pub struct Watch {
        inotify: Arc<OwnedFd>,
        descriptor: i32,
    }

    impl Watch {
        pub fn start(folder: &std::path::Path, on_change: impl Fn() + Send + 'static) -> std::io::Result<Self> {
            let inotify = Arc::new(inotify::init(CreateFlags::CLOEXEC)?);
            let descriptor = inotify::add_watch(&inotify, folder, WatchFlags::MOVED_TO)?;
            let source = inotify.clone();
            std::thread::Builder::new().spawn(move || {
                let mut buffer = [MaybeUninit::uninit(); 1024];
                let mut events = inotify::Reader::new(source, &mut buffer);
                loop {
                    match events.next() {
                        // The kernel sends `IGNORED` when the watch or the folder is removed.
                        Ok(event) if !event.events().contains(ReadFlags::IGNORED) => on_change(),
                        Err(rustix::io::Errno::INTR) => {}
                        _ => return,
                    }
                }
            })?;
            Ok(Self { inotify, descriptor })
        }
    }

    impl Drop for Watch {
        fn drop(&mut self) {
            _ = inotify::remove_watch(&self.inotify, self.descriptor);
        }
    }
}

#[cfg(windows)]
mod platform {
    use std::os::windows::ffi::OsStrExt;
    use std::sync::Arc;
    use std::sync::atomic::{AtomicBool, Ordering};
    use windows_sys::Win32::Foundation::{HANDLE, INVALID_HANDLE_VALUE, WAIT_OBJECT_0};
    use windows_sys::Win32::Storage::FileSystem::{
        FILE_NOTIFY_CHANGE_FILE_NAME, FindCloseChangeNotification, FindFirstChangeNotificationW,
        FindNextChangeNotification,
    };
    use windows_sys::Win32::System::Threading::{INFINITE, WaitForSingleObject};

    /// The thread ends at the first change after this is dropped.
    pub struct Watch(Arc<AtomicBool>);

    impl Watch {
        pub fn start(folder: &std::path::Path, on_change: impl Fn() + Send + 'static) -> std::io::Result<Self> {
            let path: Vec<u16> = std::path::absolute(folder)?.as_os_str().encode_wide().chain([0]).collect();
            // SAFETY: the path ends in NUL and outlives the call.
            let handle = unsafe { FindFirstChangeNotificationW(path.as_ptr(), 0, FILE_NOTIFY_CHANGE_FILE_NAME) };
            if handle == INVALID_HANDLE_VALUE {
                return Err(std::io::Error::last_os_error());
            }
            let (handle, is_dropped) = (handle as usize, Arc::new(AtomicBool::new(false)));
            let watch = Self(is_dropped.clone());
            // SAFETY: only this thread uses the handle, and it closes it last.
            std::thread::Builder::new().spawn(move || unsafe {
                let handle = handle as HANDLE;
                while WaitForSingleObject(handle, INFINITE) == WAIT_OBJECT_0
                    && !is_dropped.load(Ordering::Relaxed)
                    && FindNextChangeNotification(handle) != 0
                {
                    on_change();
                }
                FindCloseChangeNotification(handle);
            })?;
            Ok(watch)
        }
    }

    impl Drop for Watch {
        fn drop(&mut self) {
            self.0.store(true, Ordering::Relaxed);
        }
    }
}

/// Elsewhere the window looks for changes when it gets the focus.
#[cfg(not(any(target_os = "linux", windows)))]
mod platform {
    pub struct Watch;

    impl Watch {
        pub fn start(_: &std::path::Path, _: impl Fn() + Send + 'static) -> std::io::Result<Self> {
            Err(std::io::ErrorKind::Unsupported.into())
        }
    }
}
