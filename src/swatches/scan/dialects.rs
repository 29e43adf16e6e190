//! Colors that only LaTeX or Matplotlib would know for one.

use crate::color::{Color, Space};
use crate::swatches::channels::Number;

/// The name and the color, if it can be read, of a line such as `\definecolor{ink}{RGB}{51,102,153}`.
pub fn latex(line: &str) -> Option<(&str, Option<Color>)> {
    let code = line.split('%').next()?;
    let (_, rest) = code.split_once("\\definecolor{").or_else(|| code.split_once("\\providecolor{"))?;
    let mut arguments = rest.split('}').map(|argument| argument.trim().trim_start_matches('{').trim());
    let (name, model, value) = (arguments.next()?, arguments.next()?, arguments.next()?);
    Some((name, xcolor(model, value)))
}

/// The models are those of the `xcolor` package, in which the letter case sets the range.
fn xcolor(model: &str, value: &str) -> Option<Color> {
    let shares = |full: f64| {
        let numbers = value.split([',', ' ']).filter(|part| !part.is_empty()).take(5);
        numbers
            .map(|part| Some(Number::parse(part)?.value / full).filter(|share| (0.0..=1.0).contains(share)))
            .collect::<Option<Vec<_>>>()
    };
    let (space, channels) = match (model, shares(if model == "RGB" { 255.0 } else { 1.0 }).as_deref()) {
        ("HTML", _) if value.len() == 6 => return format!("#{value}").parse().ok(),
        ("RGB" | "rgb", Some(rgb)) => (Space::Srgb, rgb.to_vec()),
        ("gray", Some(&[level])) => (Space::Srgb, vec![level; 3]),
        ("cmy", Some(inks)) => (Space::Srgb, inks.iter().map(|ink| 1.0 - ink).collect()),
        ("cmyk", Some(inks)) => (Space::Cmyk, inks.iter().map(|ink| ink * 100.0).collect()),
        ("hsb", Some(&[h, s, b])) => (Space::Hsv, vec![h * 360.0, s * 100.0, b * 100.0]),
        _ => return None,
    };
    Color::new(space, &channels, 1.0).ok()
}

/// Matplotlib's colors of one letter, and its greys from 0 to 1.
pub fn matplotlib(value: &str) -> Option<Color> {
    let rgb = match value {
        "b" => [0.0, 0.0, 1.0],
        "g" => [0.0, 0.5, 0.0],
        "r" => [1.0, 0.0, 0.0],
        "c" => [0.0, 0.75, 0.75],
        "m" => [0.75, 0.0, 0.75],
        "y" => [0.75, 0.75, 0.0],
        "k" => [0.0; 3],
        "w" => [1.0; 3],
        _ => [value.parse().ok().filter(|level| value.len() != 6 && (0.0..=1.0).contains(level))?; 3],
    };
    Some(Color::from_vec3(Space::Srgb, rgb))
}
