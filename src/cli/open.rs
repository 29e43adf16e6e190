//! `tintwell [COLOR | FILE]`.

use super::Status;
use crate::notation;
use crate::ui::{Opening, window};
use anyhow::Context;
use std::ffi::OsStr;
use std::path::Path;

pub fn run(argument: Option<&OsStr>) -> anyhow::Result<Status> {
    window::open(argument.map(opening).transpose()?)?;
    Ok(Status::Done)
}

fn opening(argument: &OsStr) -> anyhow::Result<Opening> {
    let (path, text) = (Path::new(argument), argument.to_string_lossy());
    if path.is_file() {
        return Ok(Opening::File(path.to_owned()));
    }
    let looks_like_file =
        text.contains(['/', '\\', '.']) && !text.contains(['(', ',']) && text.contains(char::is_alphabetic);
    let neither = || format!("{text:?} is neither a command, a file nor a color");
    match notation::read(&text) {
        Err(_) if looks_like_file => anyhow::bail!("{}: there is no such file", path.display()),
        reading => reading.map(Opening::Color).with_context(neither),
    }
}
