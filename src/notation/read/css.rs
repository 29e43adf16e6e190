//! CSS colors, and the functions of the other spaces, which follow the same grammar.

use super::calc::{self, Quantity, Units};
use super::cursor::Cursor;
use super::error::{Cause, Note, Parsed};
use super::hex;
use super::lexer::Kind;
use crate::color::mix::{Blend, HueWay, Partial};
use crate::color::space::{DashedUnits, Extent, Family, Syntax, rgb};
use crate::color::{ALPHA, Color, Role, Space, Unit};
use crate::notation::names;

/// CSS leaves the range of numbers to the implementation. Within this one every conversion is finite.
const LARGEST: f64 = 1e6;
const LINEAR_P3: &str = "display-p3-linear";

/// How a function's channels are scaled and clamped.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Form {
    /// `rgb(…)`, `hsl(…)` and the like.
    Function,
    /// `color(space …)`.
    Predefined,
    /// `device-cmyk(…)`, whose plain numbers run from 0 to 1.
    Device,
    /// `color(--okhsl …)` and the like, whose percentages run from 0 to 1 and whose hue is always in degrees.
    Fractions,
}

/// One argument. `None` is CSS's `none`.
#[derive(Clone, Copy)]
pub struct Argument {
    pub quantity: Option<Quantity>,
    pub offset: usize,
    pub is_literal: bool,
}

/// The space of a function such as `oklch`, `rgba` or `hsb`.
pub fn function_space(name: &str) -> Option<Space> {
    Space::named(name).or_else(|| Space::named(name.strip_suffix('a')?))
}

/// Whether a call is for this module rather than a constructor from code.
pub fn is_call(cursor: &Cursor<'_, '_>) -> bool {
    match cursor.peek_call() {
        Some("color") => match cursor.rest() {
            [_, _, first, next, ..] => first.word().is_some() && !next.is_any(":=."),
            _ => false,
        },
        Some(name) => {
            matches!(name, "color-mix" | "device-cmyk" | "var" | "light-dark") || function_space(name).is_some()
        }
        None => false,
    }
}

pub fn color(cursor: &mut Cursor<'_, '_>) -> Parsed<Partial> {
    let offset = cursor.offset();
    if let Some(name) = cursor.peek_call() {
        cursor.skip(2);
        return match name {
            "color-mix" => mix(cursor),
            "color" => function(cursor, None, Form::Predefined),
            "device-cmyk" => function(cursor, Some(Space::Cmyk), Form::Device),
            "rgb" | "rgba" if starts_with_color(cursor) => with_alpha(cursor),
            "var" | "light-dark" => Err(Cause::NeedsStylesheet(format!("{name}()")).at(offset)),
            _ => {
                let space = function_space(name).ok_or_else(|| Cause::UnknownFunction(name.to_owned()).at(offset))?;
                function(cursor, Some(space), Form::Function)
            }
        };
    }
    let color = match cursor.peek().map(|token| &token.kind) {
        Some(Kind::Hash(digits)) => hex::hash(digits, offset + 1)?.color,
        Some(Kind::Word(word)) => named(word, word, offset)?,
        _ => return Err(cursor.expected("a color")),
    };
    cursor.skip(1);
    Ok(color.into())
}

fn starts_with_color(cursor: &Cursor<'_, '_>) -> bool {
    let is_hex = cursor.peek().is_some_and(|token| matches!(token.kind, Kind::Hash(_)));
    let is_name =
        cursor.peek_word().and_then(names::color).is_some() && cursor.rest().get(1).is_some_and(|next| next.is(','));
    is_hex || is_name || is_call(cursor)
}

/// Sass's `rgba(#336699, 0.5)`.
fn with_alpha(cursor: &mut Cursor<'_, '_>) -> Parsed<Partial> {
    let base = color(cursor)?.color;
    if !cursor.eat(',') && !cursor.eat('/') {
        return Err(cursor.expected("`,` and an alpha"));
    }
    let alpha = argument(cursor, None)?;
    cursor.close()?;
    Ok(base.with_alpha(alpha_value(alpha, &mut cursor.note)?).into())
}

/// Not yet clamped.
fn alpha_value(argument: Argument, note: &mut Option<Note>) -> Parsed<f64> {
    let alpha = match argument.quantity {
        None => 0.0,
        Some(Quantity { value, units: Units::NUMBER }) => value,
        Some(Quantity { value, units: Units::PERCENT }) => value / 100.0,
        Some(_) => return Err(Cause::AngleForNumber("Alpha").at(argument.offset)),
    };
    if !(0.0..=1.0).contains(&alpha) {
        *note = Some(Note::Clamped);
    }
    Ok(alpha)
}

/// `name` is in lower case without spaces; `written` is how the text has it.
pub fn named(name: &str, written: &str, offset: usize) -> Parsed<Color> {
    names::color(name).ok_or_else(|| match names::is_contextual(name) {
        true => Cause::NeedsStylesheet(written.to_owned()).at(offset),
        false => Cause::UnknownName(written.to_owned(), name.to_owned()).at(offset),
    })
}

fn space(cursor: &mut Cursor<'_, '_>) -> Parsed<Space> {
    let named = |name| Space::named(name).or_else(|| Some(Space::dashed(name)?.0));
    let space = cursor.peek_word().and_then(named).ok_or_else(|| cursor.expected("a color space, such as `srgb`"))?;
    cursor.skip(1);
    Ok(space)
}

fn function(cursor: &mut Cursor<'_, '_>, named: Option<Space>, form: Form) -> Parsed<Partial> {
    let from = if cursor.eat_word("from") { Some(color(cursor)?.color) } else { None };
    // CSS's one space that is not in the table. It is Display P3 without its curve.
    let is_linear_p3 = named.is_none() && cursor.eat_word(LINEAR_P3);
    let dashed = cursor.peek_word().and_then(Space::dashed).filter(|_| named.is_none()).map(|(_, units)| units);
    let form = if dashed == Some(DashedUnits::Fractions) { Form::Fractions } else { form };
    let space = named.or(is_linear_p3.then_some(Space::DisplayP3)).map_or_else(|| space(cursor), Ok)?;
    let curved = |color: Color, curve: fn(f64) -> f64| match is_linear_p3 {
        true => Color::from_coords(space, color.coords().map(curve)).with_alpha(color.alpha()),
        false => color,
    };
    // The keywords of a relative color stand for numbers as the function writes them.
    let origin = from.map(|from| {
        let from = curved(from.to(space), rgb::decode);
        let written =
            |slot: usize| from.coords()[slot] * space.channels().get(slot).map_or(1.0, |c| number_scale(c.unit, form));
        Color::from_coords(space, std::array::from_fn(written)).with_alpha(from.alpha())
    });

    let start = cursor.offset();
    let (mut channels, mut alpha, mut has_commas) = (Vec::with_capacity(5), None, false);
    if named.is_none() {
        cursor.eat(',');
    }
    while cursor.peek().is_some_and(|token| !token.is_any(")/")) {
        channels.push(argument(cursor, origin)?);
        has_commas |= cursor.eat(',') || cursor.eat(';');
    }
    if cursor.eat('/') {
        alpha = Some(argument(cursor, origin)?);
    } else if has_commas && channels.len() == space.channels().len() + 1 {
        alpha = channels.pop();
    }
    cursor.close()?;
    if channels.len() != space.channels().len() {
        return Err(Cause::ChannelCount(space, channels.len()).at(start));
    }

    let is_css = space.is_css() && !has_commas;
    let form = if form == Form::Function && !is_css && are_fractions(space, &channels) {
        cursor.note = Some(Note::Fractions);
        Form::Device
    } else if dashed == Some(DashedUnits::Either) && origin.is_none() && are_fractions(space, &channels) {
        cursor.note = Some(Note::Fractions);
        Form::Fractions
    } else {
        form
    };
    let mut partial = resolve(space, form, &channels, alpha, origin.is_some(), &mut cursor.note)?;
    if let (Some(origin), None) = (origin, alpha) {
        partial.color = partial.color.with_alpha(origin.alpha());
    }
    partial.color = curved(partial.color, rgb::encode);
    Ok(unbounded(partial, from.is_some()))
}

/// As in CSS, a derived color that leaves sRGB also leaves a space that sRGB bounds.
fn unbounded(partial: Partial, is_derived: bool) -> Partial {
    let escapes = is_derived && partial.color.space().def().extent == Extent::Bounded && !partial.color.in_srgb();
    if escapes { partial.to(Space::Srgb) } else { partial }
}

fn argument(cursor: &mut Cursor<'_, '_>, origin: Option<Color>) -> Parsed<Argument> {
    let offset = cursor.offset();
    let is_literal = cursor.peek().is_some_and(|token| matches!(token.kind, Kind::Number(_)));
    let quantity = if cursor.eat_word("none") { None } else { Some(calc::value(cursor, origin)?) };
    Ok(Argument { quantity, offset, is_literal })
}

/// The plain numbers among the arguments for channels of this unit, if all are plain and from 0 to 1.
fn all_within_one(space: Space, unit: Unit, arguments: &[Argument]) -> bool {
    let of_unit = arguments.iter().zip(space.channels()).filter(|(_, channel)| channel.unit == unit);
    let values: Option<Vec<f64>> = of_unit
        .map(|(argument, _)| argument.quantity.filter(|q| q.units == Units::NUMBER && (0.0..=1.0).contains(&q.value)))
        .map(|quantity| Some(quantity?.value))
        .collect();
    values.is_some_and(|values| values.iter().any(|&value| value > 0.0 && (unit == Unit::Percent || value < 1.0)))
}

/// Whether percentages were written as code has them, as in `hsv(210, 0.67, 0.6)`.
pub fn are_fractions(space: Space, arguments: &[Argument]) -> bool {
    all_within_one(space, Unit::Percent, arguments)
}

/// Whether these are the integers of a video signal, which do not tell their depth, nor whether their range is full.
fn are_code_values(arguments: &[Argument]) -> bool {
    let whole = |argument: &Argument| {
        let quantity = argument.quantity.filter(|quantity| quantity.units == Units::NUMBER)?;
        Some(quantity.value).filter(|value| (0.0..65_536.0).contains(value) && value.fract() == 0.0)
    };
    let values: Option<Vec<f64>> = arguments.iter().map(whole).collect();
    values.is_some_and(|values| values.iter().any(|&value| value >= 16.0))
}

/// What a plain number is divided by to give the held value.
fn number_scale(unit: Unit, form: Form) -> f64 {
    match (unit, form) {
        (Unit::Byte, Form::Function) => 255.0,
        (Unit::Percent, Form::Device | Form::Fractions) => 0.01,
        _ => 1.0,
    }
}

/// Makes a color of as many arguments as the space has channels.
pub fn resolve(
    space: Space,
    form: Form,
    arguments: &[Argument],
    alpha: Option<Argument>,
    is_relative: bool,
    note: &mut Option<Note>,
) -> Parsed<Partial> {
    if form == Form::Function && !is_relative && all_within_one(space, Unit::Byte, arguments) {
        *note = Some(Note::CssBytes);
    }
    if space.def().family == Family::Video && !is_relative && are_code_values(arguments) {
        return Err(Cause::CodeValues(space).at(arguments[0].offset));
    }
    let mut partial = Partial::from(Color::from_coords(space, [0.0; 4]));
    for (slot, (argument, channel)) in arguments.iter().zip(space.channels()).enumerate() {
        let Some(Quantity { value, units }) = argument.quantity else {
            partial.missing[slot] = true;
            continue;
        };
        let is_hue = channel.role == Role::Hue;
        let value = match units {
            // Beside other fractions, a hue below 1 is in turns.
            Units::NUMBER if is_hue && form == Form::Device && (0.0..1.0).contains(&value) => value * 360.0,
            Units::NUMBER => value / number_scale(channel.unit, form),
            Units::ANGLE if is_hue => value,
            Units::ANGLE => return Err(Cause::AngleForNumber(channel.name).at(argument.offset)),
            Units::PERCENT if is_hue => return Err(Cause::PercentForHue.at(argument.offset)),
            Units::PERCENT if channel.full == 100.0 => value,
            Units::PERCENT => value * channel.full / 100.0,
            _ => return Err(Cause::MixedUnits.at(argument.offset)),
        };
        let is_legacy = matches!(space.def().syntax, Syntax::CssFunction(_)) && space.def().extent != Extent::Wide;
        let admitted = match channel.unit {
            _ if value.is_nan() => 0.0,
            Unit::Byte if form == Form::Function && !is_relative => value.clamp(0.0, 1.0),
            Unit::Percent if form == Form::Device => value.clamp(0.0, 100.0),
            _ if is_relative && is_legacy && !is_hue => value,
            _ => channel.admit(value),
        };
        let admitted = admitted.clamp(-LARGEST, LARGEST);
        if admitted != value && !is_hue {
            *note = Some(Note::Clamped);
        }
        partial.color = partial.color.with_channel(slot, admitted);
        // A percentage of a byte, or an angle in radians, has no digits that the space's text could keep.
        let keeps_digits = if is_hue {
            (value * 1e10).fract() == 0.0 || units == Units::NUMBER
        } else {
            channel.unit != Unit::Byte || units == Units::NUMBER
        };
        if argument.is_literal && keeps_digits {
            partial.color = partial.color.typed(slot);
        }
    }
    if let Some(argument) = alpha {
        let alpha = alpha_value(argument, note)?;
        partial.missing[ALPHA] = argument.quantity.is_none();
        partial.color = partial.color.with_alpha(alpha);
        if argument.is_literal {
            partial.color = partial.color.typed(ALPHA);
        }
    }
    Ok(partial)
}

/// `color-mix()`, of two or more colors.
fn mix(cursor: &mut Cursor<'_, '_>) -> Parsed<Partial> {
    let (mut space, mut way) = (Space::Oklab, HueWay::Shorter);
    if cursor.eat_word("in") {
        // All linear spaces mix alike.
        space = if cursor.eat_word(LINEAR_P3) { Space::SrgbLinear } else { self::space(cursor)? };
        let offset = cursor.offset();
        if let Some(chosen) = HueWay::ALL.into_iter().find(|way| cursor.eat_word(way.keyword())) {
            space.hue_index().ok_or_else(|| Cause::NoHue(space).at(offset))?;
            cursor.eat_word("hue").then_some(()).ok_or_else(|| cursor.expected("`hue`"))?;
            way = chosen;
        }
        cursor.eat(',').then_some(()).ok_or_else(|| cursor.expected("`,`"))?;
    }
    let mut items = vec![mix_item(cursor)?];
    while cursor.eat(',') {
        items.push(mix_item(cursor)?);
    }
    if items.len() < 2 {
        return Err(cursor.expected("`,` and a second color"));
    }
    cursor.close()?;

    let stated: f64 = items.iter().filter_map(|&(_, share)| share).sum();
    let unstated = items.iter().filter(|(_, share)| share.is_none()).count();
    let each = (1.0 - stated).max(0.0) / unstated as f64;
    let shares = items.iter().map(|&(color, share)| (color, share.unwrap_or(each)));
    let (mut mixed, total) = shares
        .reduce(|(first, total), (next, share)| {
            let blend = Blend::css(first, next, space, way);
            let t = if total + share > 0.0 { share / (total + share) } else { 0.5 };
            (Partial { color: blend.at(t), missing: blend.missing }, total + share)
        })
        .unwrap_or((items[0].0, 1.0));
    if mixed.color.alpha() == 0.0 && !mixed.missing[ALPHA] {
        // Premultiplying by zero leaves nothing to divide back, except the hue.
        let slots = (0..space.channels().len()).filter(|&slot| Some(slot) != space.hue_index());
        mixed.color = slots.fold(mixed.color, |color, slot| color.with_channel(slot, 0.0));
    }
    mixed.color = mixed.color.with_alpha(mixed.color.alpha() * total.min(1.0));
    Ok(unbounded(mixed, true))
}

/// A color, with its share from 0 to 1 if one is stated before or after it.
fn mix_item(cursor: &mut Cursor<'_, '_>) -> Parsed<(Partial, Option<f64>)> {
    let before = mix_share(cursor)?;
    let color = color(cursor)?;
    Ok((color, if before.is_some() { before } else { mix_share(cursor)? }))
}

fn mix_share(cursor: &mut Cursor<'_, '_>) -> Parsed<Option<f64>> {
    let is_literal = cursor.peek().is_some_and(|token| matches!(token.kind, Kind::Number(_)));
    if !is_literal && !matches!(cursor.peek_call(), Some("calc" | "min" | "max" | "clamp" | "round")) {
        return Ok(None);
    }
    let offset = cursor.offset();
    let Quantity { value, units } = calc::value(cursor, None)?;
    if units != Units::PERCENT || value.is_nan() || (is_literal && !(0.0..=100.0).contains(&value)) {
        return Err(Cause::MixShare.at(offset));
    }
    Ok(Some(value.clamp(0.0, 100.0) / 100.0))
}
