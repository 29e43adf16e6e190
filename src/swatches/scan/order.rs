//! The order of the bytes in hex, which each platform has its own way.

use super::literals;
use crate::notation::{self, ParseError, Reading};
use crate::swatches::literal::{self, is_among};

/// Languages whose `#AARRGGBB` has alpha first.
const ALPHA_FIRST_ENDINGS: &str = "xaml axaml qml kt java cs";
/// What gives away Android, XAML, qt5ct and Polybar.
const ALPHA_FIRST_MARKS: [&str; 8] = [
    "schemas.android.com",
    "schemas.microsoft.com/winfx",
    "<SolidColorBrush",
    "<Color x:Key",
    "active_colors=",
    "[bar/",
    "[module/",
    "= ${colors.",
];
/// Unity, Godot, libGDX and JavaFX have alpha last, whatever their language.
const ALPHA_LAST_MARKS: [&str; 6] =
    ["UnityEngine", "TryParseHtmlString", "MonoBehaviour", "using Godot", "com.badlogic.gdx", "import javafx"];

pub fn is_alpha_first(text: &str, ending: &str) -> bool {
    let has = |mark: &&str| text.contains(mark);
    // Polybar's colors are often kept in a file of their own.
    let is_polybar = ["[colors]", "\nbackground = #", "\nforeground = #"].iter().all(has);
    ALPHA_FIRST_MARKS.iter().any(has)
        || is_polybar
        || (is_among(ending, ALPHA_FIRST_ENDINGS) && !ALPHA_LAST_MARKS.iter().any(has))
}

/// Whether the statement that goes on at byte `at` has Windows' type for a color, which is `0x00BBGGRR`.
pub fn is_colorref(text: &str, at: usize) -> bool {
    let before = literals::preceding(text, at);
    let statement = before.rsplit(';').next().unwrap_or(before);
    statement.rsplit("#define").next().unwrap_or(statement).contains("COLORREF")
}

pub fn read(source: &str, is_alpha_first: bool, is_colorref: bool) -> Result<Reading, ParseError> {
    match () {
        () if is_colorref => notation::read(&format!("COLORREF color = {source}")),
        () if is_alpha_first => literal::read_alpha_first(source),
        () => notation::read(source),
    }
}
