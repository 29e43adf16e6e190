//! `tintwell [COLOR | FILE]`.

use super::Status;
use crate::notation;
use crate::ui::{Opening, window};
use std::ffi::OsStr;

pub fn run(argument: Option<&OsStr>) -> anyhow::Result<Status> {
    window::open(argument.map(opening).transpose()?)?;
    Ok(Status::Done)
}

fn opening(argument: &OsStr) -> anyhow::Result<Opening> {
    Ok(Opening::Color(notation::read(&argument.to_string_lossy())?))
}
