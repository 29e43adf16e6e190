//! `tintwellw.exe`, for shortcuts and double clicks on Windows: it runs the `tintwell.exe` beside it with no console.

#![windows_subsystem = "windows"]

use std::io;
use std::process::{Command, ExitStatus, exit};

fn run() -> io::Result<ExitStatus> {
    let program = std::env::current_exe()?.with_file_name(format!("tintwell{}", std::env::consts::EXE_SUFFIX));
    let mut command = Command::new(program);
    #[cfg(windows)]
    std::os::windows::process::CommandExt::creation_flags(
        &mut command,
        windows_sys::Win32::System::Threading::DETACHED_PROCESS,
    );
    command.args(std::env::args_os().skip(1)).status()
}

fn main() {
    match run() {
        Ok(status) => exit(status.code().unwrap_or(1)),
        Err(error) => {
            let text = format!("Cannot start tintwell.exe: {error}. Extract the whole zip file into one folder.");
            let dialog = rfd::MessageDialog::new().set_level(rfd::MessageLevel::Error);
            dialog.set_title("Tintwell").set_description(text).show();
            exit(1)
        }
    }
}
