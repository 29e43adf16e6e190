//! The window, driven through its accessibility tree, with no display and a desktop of the test's own.

mod access;
mod compare;
mod driver;
mod image;
mod palette;
mod picker;
mod script;
mod snapshots;
mod storm;
