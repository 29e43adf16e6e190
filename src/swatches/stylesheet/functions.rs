//! The color functions of Sass and Less that have one plain meaning.

use crate::color::{Color, Space};
use crate::notation::{self, ParseError};
use crate::swatches::channels::Number;
use crate::swatches::collector::quoted;
use crate::swatches::literal::{self, Shape};

const DEEPEST: usize = 32;

#[derive(Debug, thiserror::Error)]
pub enum Problem {
    #[error("it is not a color")]
    NoColor,
    #[error("the function {} is not worked out; compile the stylesheet to CSS first", quoted(_0))]
    Function(String),
    #[error(transparent)]
    Text(#[from] ParseError),
}

/// The color of a value that has no variables left in it.
pub fn evaluate(value: &str) -> Result<Color, Problem> {
    nested(value, 0)
}

fn nested(value: &str, depth: usize) -> Result<Color, Problem> {
    let Some((name, arguments)) = literal::call(value) else {
        let is_color =
            matches!(literal::shape(value), Shape::Marked | Shape::Named) || value.eq_ignore_ascii_case("currentcolor");
        return if is_color { Ok(notation::read(value)?.color) } else { Err(Problem::NoColor) };
    };
    let name = name.to_ascii_lowercase();
    if name.ends_with("gradient") || depth == DEEPEST {
        return Err(Problem::NoColor);
    }
    let arguments: Vec<_> = literal::split_outside(arguments, |c| c == ',').take(64).collect();
    if let Some(item) = looked_up(&name, &arguments) {
        return nested(item, depth + 1);
    }
    // A function that derives a color takes one first, which `calc()` and `blur()` do not.
    match arguments.first().map_or(Err(Problem::NoColor), |first| nested(first, depth + 1)) {
        Ok(first) if !literal::is_among(&name, "color-mix light-dark") => {
            derived(name.trim_start_matches("color."), first, &arguments[1..], depth).ok_or(Problem::Function(name))
        }
        Err(problem @ Problem::Function(_)) => Err(problem),
        _ if literal::is_color_call(&name) => Ok(notation::read(value)?.color),
        _ if literal::is_among(&name, "map-get map.get if") && value.contains('#') => Err(Problem::Function(name)),
        _ if arguments.iter().skip(1).any(|later| nested(later, depth + 1).is_ok()) => Err(Problem::Function(name)),
        _ => Err(Problem::NoColor),
    }
}

/// The operands, if the value is a sum, a difference, a product or a quotient.
pub fn operands(value: &str) -> Option<impl Iterator<Item = &str>> {
    let terms = || literal::split_outside(value, |c| c.is_whitespace() || "+*/".contains(c));
    let has_operator =
        literal::split_outside(value, |c| "+*/".contains(c)).nth(1).is_some() || terms().any(|term| term == "-");
    // A shadow such as `0 $gap * 2 $ink` has terms with no operator between them.
    let operators = value.matches(['+', '*', '/']).count() + value.matches(" - ").count();
    (has_operator && terms().filter(|&term| term != "-").count() <= operators + 1).then(terms)
}

/// The item that Sass's `map.get()` or Less's `extract()` takes out of a map or a list.
fn looked_up<'a>(name: &str, arguments: &[&'a str]) -> Option<&'a str> {
    let unquoted = |key: &'a str| key.trim().trim_matches(['"', '\'']);
    match (name, arguments) {
        ("map-get" | "map.get", &[map, wanted]) => {
            let entries = literal::split_outside(map.strip_prefix('(')?.strip_suffix(')')?, |c| c == ',');
            let (_, value) =
                entries.filter_map(|entry| entry.split_once(':')).find(|(key, _)| unquoted(key) == unquoted(wanted))?;
            Some(value.trim())
        }
        ("extract" | "nth" | "list.nth", [items @ .., position]) => {
            let index = position.parse::<usize>().ok()?.checked_sub(1)?;
            items.iter().flat_map(|items| literal::split_outside(items, char::is_whitespace)).nth(index)
        }
        _ => None,
    }
}

fn derived(name: &str, color: Color, rest: &[&str], depth: usize) -> Option<Color> {
    if name == "mix" {
        let weight = rest.get(1).map_or(Some(0.5), |text| Some(Number::parse(text)?.share(100.0)))?;
        return mix(color, nested(rest.first()?, depth + 1).ok()?, weight).filter(|_| rest.len() <= 2);
    }
    let &[amount] = rest else { return None };
    let amount = Number::parse(amount.trim_start_matches("alpha:"))?;
    let shifted = |slot: usize, by: f64| {
        let hsl = color.to(Space::Hsl);
        hsl.with_channel(slot, Space::Hsl.channels()[slot].admit(hsl.coords()[slot] + by)).to(Space::Srgb)
    };
    Some(match name {
        "rgb" | "rgba" => color.with_alpha(amount.share(1.0)),
        "fade" => color.with_alpha(amount.share(100.0)),
        "transparentize" | "fade-out" => color.with_alpha(color.alpha() - amount.share(1.0)),
        "opacify" | "fade-in" => color.with_alpha(color.alpha() + amount.share(1.0)),
        "fadeout" => color.with_alpha(color.alpha() - amount.share(100.0)),
        "fadein" => color.with_alpha(color.alpha() + amount.share(100.0)),
        "adjust-hue" | "spin" => shifted(0, amount.value),
        "saturate" => shifted(1, amount.value),
        "desaturate" => shifted(1, -amount.value),
        "lighten" => shifted(2, amount.value),
        "darken" => shifted(2, -amount.value),
        // Less has these built in, and Bootstrap defines them for Sass, with one that does either.
        "tint" | "tint-color" => mix(Color::from_rgb8([255; 3]), color, amount.share(100.0))?,
        "shade" | "shade-color" => mix(Color::from_rgb8([0; 3]), color, amount.share(100.0))?,
        "shift-color" => {
            mix(Color::from_rgb8([if amount.value > 0.0 { 0 } else { 255 }; 3]), color, amount.share(100.0).abs())?
        }
        _ => return None,
    })
}

/// Sass's mix, in which the more opaque color counts for more. `weight` is the share of `a`.
fn mix(a: Color, b: Color, weight: f64) -> Option<Color> {
    let (bias, opacity_gap) = (2.0 * weight - 1.0, a.alpha() - b.alpha());
    let combined = if bias * opacity_gap == -1.0 { bias } else { (bias + opacity_gap) / (1.0 + bias * opacity_gap) };
    let (share, from, to) = (combined.midpoint(1.0), a.to_vec3(Space::Srgb), b.to_vec3(Space::Srgb));
    let rgb = [0, 1, 2].map(|slot| from[slot] * share + to[slot] * (1.0 - share));
    let alpha = b.alpha() + opacity_gap * weight;
    (0.0..=1.0).contains(&weight).then(|| Color::from_vec3(Space::Srgb, rgb).with_alpha(alpha))
}
