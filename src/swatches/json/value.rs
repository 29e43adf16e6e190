//! Works out the color of a JSON value, through any references and modifiers.

use super::alpha::{self, HexOrder};
use super::entry::{self, Entry};
use super::reference::{self, References};
use super::stated::StatedSpaces;
use super::tree::Node;
use crate::color::{Color, Space};
use crate::notation::{self, ParseError};
use crate::swatches::MAX_SWATCHES;
use crate::swatches::channels::{self, Number, Scale, ScaleError};
use crate::swatches::collector::{Collector, LONGEST_CHAIN, quoted};
use crate::swatches::literal::{self, Shape};
use std::collections::HashMap;

#[derive(Debug, thiserror::Error)]
pub enum Problem {
    #[error("it is not a color")]
    NoColor,
    #[error("the reference {} leads to no color", quoted(_0))]
    Reference(String),
    #[error("its references form a circle, or a chain of more than {LONGEST_CHAIN}")]
    Chain,
    #[error("the color space {} is not supported", quoted(_0))]
    Space(String),
    #[error("it needs a number for each channel, and an alpha from 0 to 1")]
    Components,
    #[error("it is the system color {}", quoted(_0))]
    System(String),
    #[error(transparent)]
    Text(#[from] ParseError),
    #[error(transparent)]
    Scale(#[from] ScaleError),
}

/// Where a value is being worked out from.
#[derive(Clone, Copy)]
pub struct Origin<'a> {
    /// The set of the token that is being read.
    pub set: Option<Node<'a>>,
    /// How many references have been followed.
    pub depth: usize,
    /// Whether the value is known to be a color, so that even `fff` or `[0, 0, 0]` is one.
    pub is_color: bool,
}

pub struct Values<'a> {
    pub references: References<'a>,
    /// One for each space whose channels came as plain numbers. They are right once every value has been seen.
    pub scales: Vec<Scale>,
    /// The colors of the targets of references, by target and set.
    pub known: HashMap<(u32, Option<u32>), Color>,
    pub spaces: StatedSpaces<'a>,
    pub hex_order: HexOrder,
    /// What was guessed about the latest color, for the note that names it.
    pub guess: Option<&'static str>,
    pub found: Collector,
}

impl<'a> Values<'a> {
    /// The color of a token or record: that of its field `key`, with what the rest of it says about that color.
    pub fn holder(&mut self, node: Node<'a>, key: &str, value: Node<'a>, origin: Origin<'a>) -> Result<Color, Problem> {
        let color = self.color(value, key, origin)?;
        let is_alias =
            value.get("$ref").is_some() || value.text().is_some_and(|text| reference::alias(text.trim()).is_some());
        let mut color = self.with_alpha_beside(color, node, is_alias, origin);
        let modifier = node.get("$extensions").and_then(|extensions| extensions.get("studio.tokens")?.get("modify"));
        let kind = modifier.and_then(|modifier| modifier.text_of("type")).or_else(|| {
            node.get("mix").filter(|mix| mix.is_object() && node.get("original").is_none()).map(|_| "mix".into())
        });
        match (kind.as_deref(), modifier.and_then(|modifier| modifier.get("value"))) {
            (Some("alpha"), Some(amount)) => color = color.with_alpha(self.number(amount, origin)?.share(1.0)),
            (Some(kind), _) => {
                self.found.note(format!("colors with the modifier {} were read without it", quoted(kind)))
            }
            (None, _) => {}
        }
        Ok(color)
    }

    fn with_alpha_beside(&mut self, color: Color, node: Node<'a>, is_alias: bool, origin: Origin<'a>) -> Color {
        let share = |key: &str| self.number(node.get(key)?, origin).ok().map(alpha::share);
        let beside = share("alpha").or_else(|| share("opacity")).or_else(|| Some(1.0 - share("transparency")?));
        beside.map_or(Some(color), |beside| alpha::applied(color, beside, is_alias)).unwrap_or_else(|| {
            self.guess = Some("a color's own alpha was kept, and not the different one beside it");
            color
        })
    }

    /// `key` is the one that the value stands under, which may name its space.
    pub fn color(&mut self, node: Node<'a>, key: &str, origin: Origin<'a>) -> Result<Color, Problem> {
        if let Some(text) = node.text() {
            return self.text(node, text.trim(), key, origin);
        }
        if let Some(pointer) = node.text_of("$ref") {
            return self.target(self.references.follow_pointer(&pointer), &pointer, origin);
        }
        if entry::has_components(node) {
            return if node.get("colorSpace").is_some() { self.token_color(node, origin) } else { xcode_color(node) };
        }
        if let Some(name) = node.text_of("reference") {
            return Err(Problem::System(name.into_owned()));
        }
        if let Some((labelled, numbers)) = entry::labelled_channels(node) {
            let stated = ["mode", "space", "colorSpace", "Color Space"].iter().find_map(|key| node.text_of(key));
            let around = self.stated_space(node, key);
            let stated =
                stated.and_then(|name| channels::space_in(&name)).filter(|&space| space != Space::Srgb).or(around);
            let color = self.scaled(channels::refined(labelled, stated), &numbers)?;
            let has_transparency = node.get("transparency").is_some();
            return Ok(if has_transparency { self.with_alpha_beside(color, node, false, origin) } else { color });
        }
        let numbers = entry::number_array(node).filter(|_| origin.is_color).ok_or(Problem::NoColor)?;
        let space = self.stated_space(node, key).unwrap_or(Space::Srgb);
        self.scaled(space, &numbers)
    }

    /// The space that a value's key names, or else an object around it. A key of `rgb` leaves open which RGB.
    fn stated_space(&mut self, node: Node<'a>, key: &str) -> Option<Space> {
        let around = self.spaces.of(node, &mut self.found);
        match channels::space_named(key) {
            Some(named) if literal::is_among(key, "rgb rgba") => Some(channels::refined(named, around)),
            named => named.or(around),
        }
    }

    fn text(&mut self, node: Node<'a>, text: &str, key: &str, origin: Origin<'a>) -> Result<Color, Problem> {
        if let Some(path) = reference::alias(text) {
            return self.target(self.references.follow_alias(path, origin.set), path, origin);
        }
        if let Some(numbers) = Number::parse_list(text).filter(|_| origin.is_color) {
            let space = self.stated_space(node, key).unwrap_or(channels::unlabelled_space(&numbers));
            return self.scaled(space, &numbers);
        }
        // A gradient or a shadow has colors in it, but is not one.
        let is_color = match literal::shape(text) {
            Shape::Marked | Shape::BareHex | Shape::Named => true,
            Shape::Digits => origin.is_color,
            Shape::Other => origin.is_color && !text.contains("gradient("),
        };
        if !is_color {
            return Err(Problem::NoColor);
        }
        let reading = notation::read(&self.substituted(text, origin)?)?;
        // In JSON, as on the web, `#` settles the order.
        if !text.starts_with('#') {
            self.found.note_reading(reading);
        }
        self.hex_order.observe(text);
        let stated = self.spaces.of(node, &mut self.found).filter(|_| !key.eq_ignore_ascii_case("srgb"));
        Ok(channels::in_stated_space(reading.color, text, stated))
    }

    /// With the aliases inside a function replaced, as in `rgba({ink}, {opacity.half})`.
    fn substituted(&mut self, mut rest: &str, origin: Origin<'a>) -> Result<String, Problem> {
        let mut text = String::new();
        while let Some((before, (path, after))) = rest.split_once('{').and_then(|(a, b)| Some((a, b.split_once('}')?)))
        {
            let target = self.references.follow_alias(path, origin.set);
            let value = match target.map(|target| self.number(target, origin)) {
                Some(Ok(number)) => format!("{}{}", number.value, if number.is_percent { "%" } else { "" }),
                _ => self.target(target, path, origin)?.to_string(),
            };
            text.extend([before, &value]);
            rest = after;
        }
        Ok(text + rest)
    }

    fn target(&mut self, target: Option<Node<'a>>, path: &str, origin: Origin<'a>) -> Result<Color, Problem> {
        let target = target.ok_or_else(|| Problem::Reference(path.to_owned()))?;
        let target = target.get("$root").unwrap_or(target);
        let key = (target.id, origin.set.map(|set| set.id));
        if let Some(&color) = self.known.get(&key) {
            return Ok(color);
        }
        if !self.references.budget.allows_depth(origin.depth) || !self.references.budget.spend(2) {
            return Err(Problem::Chain);
        }
        // A weight of `700` does not become a color because a color token names it.
        let is_typed = entry::declared_type(target).is_some_and(|kind| kind.trim().eq_ignore_ascii_case("color"));
        let origin = Origin { depth: origin.depth + 1, is_color: is_typed, ..origin };
        let color = match entry::classify(target, false) {
            Entry::Holder(field, value) => self.holder(target, &field, value, origin),
            Entry::Color | Entry::Group => self.color(target, "", origin),
        }?;
        if self.known.len() < 2 * MAX_SWATCHES {
            self.known.insert(key, color);
        }
        Ok(color)
    }

    /// The plain value at the end of any references.
    fn plain(&self, mut node: Node<'a>, origin: Origin<'a>) -> Result<Node<'a>, Problem> {
        for _ in 0..LONGEST_CHAIN {
            let missing = |path: &str| Problem::Reference(path.to_owned());
            node = if let Some(pointer) = node.text_of("$ref") {
                self.references.follow_pointer(&pointer).ok_or_else(|| missing(&pointer))?
            } else if let Some(path) = node.text().as_deref().and_then(reference::alias) {
                self.references.follow_alias(path, origin.set).ok_or_else(|| missing(path))?
            } else if let Some(value) = node.get("$value").or(node.get("value")) {
                value
            } else {
                return Ok(node);
            };
        }
        Err(Problem::Chain)
    }

    fn number(&self, node: Node<'a>, origin: Origin<'a>) -> Result<Number, Problem> {
        let node = self.plain(node, origin)?;
        let is_none = node.text().is_some_and(|text| text == "none");
        entry::number(node).or(is_none.then(Number::default)).ok_or(Problem::Components)
    }

    /// A color of the W3C format, whose units are those of [`Color`].
    fn token_color(&self, node: Node<'a>, origin: Origin<'a>) -> Result<Color, Problem> {
        let field = |key| self.plain(node.get(key).ok_or(Problem::Components)?, origin);
        let id = field("colorSpace")?.text().unwrap_or_default();
        let space = Space::named(id.trim()).ok_or_else(|| Problem::Space(id.to_string()))?;
        let value = |node| self.number(node, origin).map(|number| number.value);
        let components: Vec<_> = field("components")?.items().take(5).map(value).collect::<Result<_, _>>()?;
        if let Some(&byte) = components.iter().find(|&&component| space == Space::Srgb && component > 4.0) {
            return Err(ScaleError::Range(byte, 1.0).into());
        }
        Color::new(space, &components, node.get("alpha").map_or(Ok(1.0), value)?).map_err(|_| Problem::Components)
    }

    fn scaled(&mut self, space: Space, numbers: &[Number]) -> Result<Color, Problem> {
        let place = self.scales.iter().position(|scale| scale.space == space).unwrap_or_else(|| {
            self.scales.push(Scale::new(space));
            self.scales.len() - 1
        });
        self.scales[place].observe(numbers);
        let own = self.scales[place].for_stray_fractions(numbers);
        if own.is_some() {
            self.guess = Some("channels were read as 0–1, though those of other colors run higher");
        }
        Ok(own.as_ref().unwrap_or(&self.scales[place]).color(numbers)?)
    }
}

/// Xcode writes each component as `0x33`, as `51`, or as `0.200`.
fn xcode_color(node: Node<'_>) -> Result<Color, Problem> {
    let id = node.text_of("color-space").unwrap_or_default();
    let space = match &*id {
        "srgb" | "extended-srgb" | "gray-gamma-22" | "extended-gray" => Space::Srgb,
        "extended-linear-srgb" => Space::SrgbLinear,
        "display-p3" => Space::DisplayP3,
        _ => return Err(Problem::Space(id.into_owned())),
    };
    let component = |key: &str| {
        let value = node.get("components")?.get(key)?;
        let Some(text) = value.text() else { return value.number() };
        match text.trim().strip_prefix("0x") {
            Some(digits) => Some(f64::from(u8::from_str_radix(digits, 16).ok()?) / 255.0),
            None if text.contains(['.', ',']) || key == "alpha" => notation::read_number(&text),
            None => Some(f64::from(text.trim().parse::<u8>().ok()?) / 255.0),
        }
    };
    let rgb = || Some([component("red")?, component("green")?, component("blue")?]);
    let channels = rgb().or_else(|| Some([component("white")?; 3])).ok_or(Problem::Components)?;
    Color::new(space, &channels, component("alpha").unwrap_or(1.0)).map_err(|_| Problem::Components)
}
