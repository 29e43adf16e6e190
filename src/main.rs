//! The `tintwell` program.

fn main() -> std::process::ExitCode {
    tintwell::cli::run()
}
