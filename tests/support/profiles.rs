//! Monitor profiles from Debian's packages, with littleCMS as the reference.

use std::io::Write;
use std::process::{Command, Stdio};

pub const DISPLAY_P3: &str = "/usr/share/color/argyll/ref/DisplayP3.icm";
pub const ADOBE_RGB: &str = "/usr/share/color/icc/colord/AdobeRGB1998.icc";
pub const SWAPPED: &str = "/usr/share/color/icc/colord/SwappedRedAndGreen.icc";

/// The bytes that a program which manages color paints for an sRGB color.
pub fn painted_by_browser(profile: &str, [red, green, blue]: [u8; 3]) -> [u8; 3] {
    let mut transicc = Command::new("transicc");
    transicc.args(["-n", "-t1", "-i*sRGB", "-o", profile]).stdin(Stdio::piped()).stdout(Stdio::piped());
    let child = transicc.stderr(Stdio::null()).spawn().unwrap();
    writeln!(child.stdin.as_ref().unwrap(), "{red} {green} {blue}").unwrap();
    let output = String::from_utf8(child.wait_with_output().unwrap().stdout).unwrap();
    let levels: Vec<_> = output.split_whitespace().map(|level| level.parse::<f64>().unwrap().round() as u8).collect();
    levels.try_into().unwrap()
}
