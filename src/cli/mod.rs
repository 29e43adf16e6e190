//! The command line.

mod adjust;
mod contrast;
mod convert;
mod diff;
mod edit;
mod extract;
mod info;
mod manual;
mod mix;
mod name;
mod open;
mod output;
mod palette;
mod pick;
mod plane;
mod scale;
mod shader;
mod verify;

use crate::color::Color;
use crate::desktop::{alert, clipboard, console};
use crate::files::Existing;
use anyhow::Context;
use clap::{Parser, Subcommand};
use std::io::{self, Write};
use std::process::ExitCode;

/// A color picker that shows every pick in 35 color spaces.
///
/// With no command, it opens the window.
#[derive(Parser)]
#[command(name = "tintwell", version, args_conflicts_with_subcommands = true)]
struct Arguments {
    #[command(flatten)]
    open: open::Open,
    #[command(subcommand)]
    command: Option<Command>,
}

#[derive(Subcommand)]
#[command(defer = true)]
enum Command {
    /// Write colors in another space or format
    Convert(convert::Convert),
    /// Prove the round trips and the shaders on this machine
    Verify(verify::Verify),
    /// Pick a color from the screen and print it
    Pick(pick::Pick),
    /// Change a color in a small dialog, and print it in the same notation
    Edit(edit::Edit),
    /// Print the steps of a gradient through two or more colors
    Mix(mix::Mix),
    /// Print a scale from step 50 to 950 that holds a color
    Scale(scale::ScaleCommand),
    /// Describe a color in plain words, and print the nearest names
    Name(name::Name),
    /// Print how far apart two colors are
    Diff(diff::Diff),
    /// Print the WCAG 2.2 contrast of text on a background
    Contrast(contrast::Contrast),
    /// Save the same-hue plane through a color as a picture
    Plane(plane::PlaneCommand),
    /// Show, convert or extract palettes
    #[command(subcommand)]
    Palette(palette::PaletteCommand),
    /// Recolor a picture
    Adjust(adjust::Adjust),
    /// Print conversion functions, or an adjustment, as shader code
    Shader(shader::Shader),
    /// Print the version, the monitors and the graphics adapters, for a bug report
    Info,
    #[command(hide = true)]
    WriteManual(manual::Manual),
    #[command(name = clipboard::SERVE_COMMAND, hide = true)]
    ServeClipboard,
}

#[derive(clap::Args)]
struct Force {
    /// Replace the output file if it exists
    #[arg(long)]
    force: bool,
}

impl Force {
    fn existing(&self) -> Existing {
        if self.force { Existing::Replace } else { Existing::Keep }
    }
}

/// Reads a color argument. A bad one is bad input, not bad usage, so clap does not read it.
fn color(argument: &'static str, text: &str) -> anyhow::Result<Color> {
    text.parse().context(argument)
}

/// How a command ended that has already said all there is to say.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Status {
    Done,
    Failed,
}

/// Runs the program on the process's arguments.
pub fn run() -> ExitCode {
    let arguments = Arguments::parse();
    env_logger::Builder::from_env(env_logger::Env::default().default_filter_or("off")).init();
    let may_be_launched = matches!(arguments.command, None | Some(Command::Pick(_) | Command::Edit(_)));
    if may_be_launched {
        console::close_own_console();
    }
    // SAFETY: no other thread has started yet.
    unsafe { crate::desktop::session::silence_wayland_probe() };
    let outcome = match arguments.command {
        None => arguments.open.run(),
        Some(Command::Edit(command)) => command.run(),
        Some(Command::Info) => info::run(),
        Some(Command::Pick(command)) => command.run(),
        Some(Command::Mix(command)) => command.run(),
        Some(Command::Scale(command)) => command.run(),
        Some(Command::Name(command)) => command.run(),
        Some(Command::Diff(command)) => command.run(),
        Some(Command::Contrast(command)) => command.run(),
        Some(Command::Plane(command)) => command.run(),
        Some(Command::Palette(command)) => command.run(),
        Some(Command::Adjust(command)) => command.run(),
        Some(Command::Shader(command)) => command.run(),
        Some(Command::WriteManual(command)) => command.run(),
        Some(Command::ServeClipboard) => clipboard::serve().map(|()| Status::Done).map_err(Into::into),
        Some(Command::Convert(command)) => command.run(),
        Some(Command::Verify(command)) => command.run(),
    };
    match outcome {
        Ok(Status::Done) => ExitCode::SUCCESS,
        Ok(Status::Failed) => ExitCode::FAILURE,
        Err(error) if error.downcast_ref::<io::Error>().is_some_and(|e| e.kind() == io::ErrorKind::BrokenPipe) => {
            ExitCode::SUCCESS
        }
        Err(error) => {
            let printed = try_to_complain(format_args!("{error:#}"));
            if may_be_launched {
                alert::report_error(&format!("{error:#}"), printed);
            }
            ExitCode::FAILURE
        }
    }
}

/// One line on standard error. If that is closed, there is nowhere left to say so.
fn complain(message: impl std::fmt::Display) {
    _ = try_to_complain(message);
}

fn try_to_complain(message: impl std::fmt::Display) -> io::Result<()> {
    io::stderr().write_all(format!("tintwell: {message}\n").as_bytes())
}
