//! The man pages and shell completions that a package installs.

use super::{Arguments, Status};
use clap::CommandFactory;
use clap_complete::Shell;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Manual {
    /// Gets `man/` and `completions/`
    folder: PathBuf,
}

impl Manual {
    pub fn run(self) -> anyhow::Result<Status> {
        let [man, completions] = ["man", "completions"].map(|name| self.folder.join(name));
        [&man, &completions].into_iter().try_for_each(std::fs::create_dir_all)?;
        clap_mangen::generate_to(Arguments::command(), man)?;
        // Completions would offer the hidden commands too.
        let whole = Arguments::command();
        let visible = whole.get_subcommands().filter(|command| !command.is_hide_set()).cloned();
        let mut command = clap::Command::new("tintwell")
            .version(env!("CARGO_PKG_VERSION"))
            .args(whole.get_arguments())
            .subcommands(visible);
        for shell in [Shell::Bash, Shell::Zsh, Shell::Fish] {
            clap_complete::generate_to(shell, &mut command, "tintwell", &completions)?;
        }
        Ok(Status::Done)
    }
}
