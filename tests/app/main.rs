//! The window, driven through its accessibility tree, with no display and a desktop of the test's own.

mod access;
mod compare;
mod contrast;
mod copying;
mod driver;
mod edit_dialog;
mod files;
mod gamuts;
mod gradient;
mod habits;
mod image;
mod numbers;
mod palette;
mod picker;
mod scales;
mod screen;
mod script;
mod snapshots;
mod spaces;
mod storm;
