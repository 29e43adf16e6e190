//! The Windows console. The program is a console program, so that shells wait for it and read its output.
//!
//! Other systems need none of this.

pub use platform::{close_own_console, detach, leave_terminal, shows_escapes};

#[cfg(not(windows))]
mod platform {
    pub fn close_own_console() {}

    pub fn detach(_: &mut std::process::Command) {}

    pub fn leave_terminal() -> std::io::Result<()> {
        Ok(())
    }

    pub fn shows_escapes() -> bool {
        std::env::var_os("TERM").is_none_or(|term| term != "dumb")
    }
}

#[cfg(windows)]
mod platform {
    use std::io::{self, Write};
    use std::os::windows::process::CommandExt;
    use std::process::{Command, Stdio};
    use windows_sys::Win32::System::Console::{
        CONSOLE_MODE, CONSOLE_SCREEN_BUFFER_INFO, ENABLE_PROCESSED_OUTPUT, ENABLE_VIRTUAL_TERMINAL_PROCESSING,
        FillConsoleOutputCharacterW, FreeConsole, GetConsoleMode, GetConsoleProcessList, GetConsoleScreenBufferInfo,
        GetStdHandle, STD_ERROR_HANDLE, STD_HANDLE, STD_INPUT_HANDLE, STD_OUTPUT_HANDLE, SetConsoleCursorPosition,
        SetConsoleMode, SetStdHandle,
    };
    use windows_sys::Win32::System::Threading::DETACHED_PROCESS;

    /// How many processes use this one's console. It is 0 without one.
    fn attached_processes() -> u32 {
        // SAFETY: the pointer is to one live id, as the count says. With too little room the call only counts.
        unsafe { GetConsoleProcessList(&mut 0, 1) }
    }

    /// `None` if the stream is no console.
    fn mode_of(stream: STD_HANDLE) -> Option<CONSOLE_MODE> {
        let mut mode = 0;
        // SAFETY: the pointer is to a live local. A missing handle makes the call fail.
        (unsafe { GetConsoleMode(GetStdHandle(stream), &mut mode) } != 0).then_some(mode)
    }

    /// Closes a console that Windows opened only for this process, at a double click. Redirected streams stay.
    pub fn close_own_console() {
        if attached_processes() != 1 {
            return;
        }
        // SAFETY: the calls take no pointers, and the standard library takes a null handle for a missing stream.
        unsafe {
            for stream in [STD_INPUT_HANDLE, STD_OUTPUT_HANDLE, STD_ERROR_HANDLE] {
                if mode_of(stream).is_some() {
                    SetStdHandle(stream, std::ptr::null_mut());
                }
            }
            FreeConsole();
        }
    }

    /// Has the command run with no console, neither ours nor a new one.
    pub fn detach(command: &mut Command) {
        command.creation_flags(DETACHED_PROCESS);
    }

    /// Closing a console ends every process in it. So in a terminal this runs the program again outside it, passes on
    /// its messages, and exits with its status. Elsewhere it returns at once.
    pub fn leave_terminal() -> io::Result<()> {
        if attached_processes() == 0 {
            return Ok(());
        }
        let (mut messages, writer) = io::pipe()?;
        // The command holds the pipe open, so it is dropped before the pipe is read.
        let mut window = {
            let mut command = Command::new(crate::desktop::own_program());
            detach(&mut command);
            command
                .args(std::env::args_os().skip(1))
                .stdin(Stdio::null())
                .stdout(Stdio::null())
                .stderr(writer)
                .spawn()?
        };
        _ = io::copy(&mut messages, &mut io::stderr());
        drop(messages);
        std::process::exit(window.wait()?.code().unwrap_or(1))
    }

    /// Whether the terminal on standard output takes color escapes. A console has to be asked to, and old ones refuse.
    pub fn shows_escapes() -> bool {
        let Some(mode) = mode_of(STD_OUTPUT_HANDLE) else {
            // The terminal of Git Bash or Cygwin.
            return std::env::var_os("TERM").is_some_and(|term| term != "dumb");
        };
        let mode = mode | ENABLE_PROCESSED_OUTPUT | ENABLE_VIRTUAL_TERMINAL_PROCESSING;
        // SAFETY: the calls take no pointers.
        unsafe { SetConsoleMode(GetStdHandle(STD_OUTPUT_HANDLE), mode) != 0 && obeys_escapes() }
    }

    /// A console may accept the mode and still print escapes as text, as Wine's does. Then one moves the cursor.
    fn obeys_escapes() -> bool {
        const RESET: &[u8] = b"\x1b[0m";
        // SAFETY: the pointers are to live locals.
        unsafe {
            let console = GetStdHandle(STD_OUTPUT_HANDLE);
            let cursor = || {
                let mut info = CONSOLE_SCREEN_BUFFER_INFO::default();
                GetConsoleScreenBufferInfo(console, &mut info);
                info.dwCursorPosition
            };
            let before = cursor();
            _ = io::stdout().write_all(RESET).and_then(|()| io::stdout().flush());
            let has_moved = cursor().X != before.X;
            if has_moved {
                FillConsoleOutputCharacterW(console, u16::from(b' '), RESET.len() as u32, before, &mut 0);
                SetConsoleCursorPosition(console, before);
            }
            !has_moved
        }
    }
}
