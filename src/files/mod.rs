//! Reading text as people save it, and writing files so that none is ever half there.

mod atomic;
mod text;

pub use atomic::{Existing, TEMPORARY_PREFIX, WriteError, write_atomically};
pub use text::{Lines, decode, is_legacy, line_at, lines, with_line_feeds};
