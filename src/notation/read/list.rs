//! Lists of numbers: bare, bracketed, labelled, or the arguments of a constructor.

use super::Reading;
use super::calc::{self, Units};
use super::css::{self, Argument, Form};
use super::cursor::Cursor;
use super::error::{Cause, Note, Parsed};
use super::lexer::{Kind, Number, Token};
use crate::color::{Color, Space};

/// One number of a list.
#[derive(Clone, Copy, Debug)]
pub struct Item<'t> {
    pub label: Option<&'t str>,
    pub number: Number<'t>,
    pub offset: usize,
}

/// What the numbers of an RGB list run up to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scale {
    One,
    Byte,
    /// Bytes, with alpha from 0 to 1.
    ByteAndOne,
    /// A decimal point or nothing above 1 means fractions, as in Unity and Godot.
    Either,
    /// Only a decimal point means fractions.
    Bare,
}

/// Reads numbers up to a closing bracket or the end.
pub fn items<'t>(cursor: &mut Cursor<'t, 't>) -> Parsed<Vec<Item<'t>>> {
    let has_decimal_commas = has_decimal_commas(cursor.rest());
    // Without commas, slashes are what parts the numbers.
    let has_fractions = cursor.rest().iter().any(|token| token.is(','));
    let mut items = Vec::with_capacity(4);
    while cursor.peek().is_some_and(|token| !token.is_any(")]}")) {
        let offset = cursor.offset();
        if let Some((label, number)) = cursor.peek_word().and_then(glued) {
            cursor.skip(1);
            items.push(Item { label: Some(label), number, offset });
        } else {
            cursor.eat('"');
            let label = cursor.peek_channel();
            if label.is_some() {
                cursor.skip(1);
                while cursor.eat_if(|token| token.is_any("\"*:=")) {}
            }
            let offset = cursor.offset();
            items.push(Item { label, number: number(cursor, has_decimal_commas, has_fractions)?, offset });
        }
        cursor.eat('"');
        cursor.eat_if(|token| token.is_any(",;/|"));
    }
    Ok(items)
}

/// `R51`.
fn glued(word: &str) -> Option<(&str, Number<'static>)> {
    let (label, digits) = word.split_at_checked(1)?;
    let value = f64::from(digits.parse::<u16>().ok()?);
    Some((label, Number { value, is_float: false, is_signed: false, unit: "" }))
}

/// Whether `tokens` start with digits, a comma and digits, with no space between.
fn is_tight_pair(tokens: &[Token<'_>]) -> bool {
    let is_whole = |token: &Token<'_>| matches!(token.kind, Kind::Number(number) if !number.is_float);
    matches!(tokens, [a, comma, b, ..] if is_whole(a) && comma.is(',') && is_whole(b) && a.end == comma.start && comma.end == b.start)
}

/// Commas are decimal where no number has one on both sides and joining leaves a whole color.
fn has_decimal_commas(tokens: &[Token<'_>]) -> bool {
    let pairs: Vec<usize> = (0..tokens.len()).filter(|&at| is_tight_pair(&tokens[at..])).collect();
    let numbers = tokens.iter().filter(|token| matches!(token.kind, Kind::Number(_))).count();
    let other_commas = tokens.iter().filter(|token| token.is(',')).count() - pairs.len();
    !pairs.is_empty()
        && pairs.windows(2).all(|pair| pair[1] > pair[0] + 2)
        && numbers - pairs.len() >= 3
        && (other_commas == 0 || numbers > 4)
}

fn number<'t>(cursor: &mut Cursor<'t, 't>, has_decimal_commas: bool, has_fractions: bool) -> Parsed<Number<'t>> {
    let tokens = cursor.rest();
    let mut number = match tokens.first().map(|token| &token.kind) {
        Some(Kind::Number(number)) => *number,
        Some(Kind::HexInteger(digits)) => {
            let byte = u8::from_str_radix(digits, 16).map_err(|_| cursor.expected("a byte"))?;
            Number { value: f64::from(byte), is_float: false, is_signed: false, unit: "u8" }
        }
        _ => return Err(cursor.expected("a number")),
    };
    cursor.skip(1);
    if let [_, between, next @ Token { kind: Kind::Number(second), .. }, ..] = tokens {
        if has_decimal_commas && is_tight_pair(tokens) {
            let digits = cursor.source(next).bytes().take_while(u8::is_ascii_digit).count();
            let fraction = second.value / 10_f64.powi(digits as i32);
            number = Number { value: number.value + fraction.copysign(number.value), is_float: true, ..*second };
            cursor.skip(2);
        } else if between.is('/') && second.value == 255.0 && has_fractions {
            number = Number { value: number.value / 255.0, is_float: true, ..number };
            cursor.skip(2);
        }
    }
    // The type suffixes of C, shading languages and Rust.
    match number.unit.trim_start_matches('_') {
        "f" | "F" | "h" | "d" | "f32" | "f64" => Ok(Number { is_float: true, unit: "", ..number }),
        "u" | "u8" => Ok(Number { unit: "", ..number }),
        _ => Ok(number),
    }
}

/// A list on its own, perhaps in brackets or after the name of a space.
pub fn read<'t>(cursor: &mut Cursor<'t, 't>) -> Parsed<Reading> {
    let start = cursor.offset();
    let named = cursor.peek_word().and_then(css::function_space);
    if named.is_some() {
        cursor.skip(1);
        cursor.eat_if(|token| token.is_any(":="));
    }
    let closer = [('(', ')'), ('[', ']'), ('{', '}')].into_iter().find(|&(opener, _)| cursor.eat(opener));
    let mut items = items(cursor)?;
    if closer.is_some_and(|(_, closer)| !cursor.eat(closer)) {
        return Err(cursor.expected("a closing bracket"));
    }
    cursor.finish()?;

    let is_percent = |at: usize| items.get(at).is_some_and(|item| item.number.unit == "%");
    // Tailwind and shadcn/ui keep HSL this way.
    let looks_like_hsl = !is_percent(0) && is_percent(1) && is_percent(2);
    let are_four_percentages = (0..4).all(is_percent);
    let labelled = arrange(&mut items, named)?;
    match labelled.or(named) {
        None if are_four_percentages => Err(Cause::InksOrAlpha.at(start)),
        None if looks_like_hsl => in_space(Space::Hsl, &items, start),
        // An alpha of at most 1 among labels, as in `{r: 1, g: 1, b: 1, a: 1}`, shows the scale of all four.
        Some(Space::Srgb) if labelled.is_some() && items.len() == 4 && items[3].number.value <= 1.0 => {
            rgb(&items, Scale::Either, start)
        }
        None | Some(Space::Srgb) => rgb(&items, Scale::Bare, start),
        Some(space) => in_space(space, &items, start),
    }
}

/// Sorts labelled items into the order of the space that their labels name, with alpha last.
pub fn arrange(items: &mut [Item<'_>], hint: Option<Space>) -> Parsed<Option<Space>> {
    let Some(first) = items.iter().find(|item| item.label.is_some()).map(|item| item.offset) else {
        return Ok(None);
    };
    let slot = |space: Space, item: &Item<'_>| {
        let label = item.label?;
        let is_alpha = matches!(label, "a" | "alpha" | "opacity");
        let is_brightness = space == Space::Hsv && matches!(label, "b" | "brightness");
        space.channel_named(label).or(is_brightness.then_some(2)).or(is_alpha.then_some(space.channels().len()))
    };
    let fits = |&space: &Space| {
        let mut slots: Vec<_> = items.iter().map(|item| slot(space, item)).collect();
        slots.sort_unstable();
        slots.len() >= space.channels().len() && slots.iter().enumerate().all(|(at, &slot)| slot == Some(at))
    };
    // Design tools mean CIE Lab by `L a b`, so it goes before Oklab.
    let mut candidates = hint.into_iter().chain([Space::Lab, Space::Lch]).chain(Space::ALL.iter().copied());
    let space = candidates.find(fits).ok_or_else(|| Cause::Labels.at(first))?;
    items.sort_by_key(|item| slot(space, item));
    Ok(Some(space))
}

pub fn in_space(space: Space, items: &[Item<'_>], start: usize) -> Parsed<Reading> {
    let count = space.channels().len();
    if items.len() != count && items.len() != count + 1 {
        return Err(Cause::ChannelCount(space, items.len()).at(start));
    }
    let argument = |item: &Item<'_>| {
        Ok(Argument { quantity: Some(calc::literal(item.number, item.offset)?), offset: item.offset, is_literal: true })
    };
    let arguments = items.iter().map(argument).collect::<Parsed<Vec<_>>>()?;
    let (channels, alpha) = arguments.split_at(count);
    let (form, mut note) = match css::are_fractions(space, channels) {
        true => (Form::Device, Some(Note::Fractions)),
        false => (Form::Function, Some(Note::Space(space))),
    };
    let color = css::resolve(space, form, channels, alpha.first().copied(), false, &mut note)?.color;
    Ok(Reading::new(color, note))
}

/// Red, green, blue and perhaps alpha.
pub fn rgb(items: &[Item<'_>], scale: Scale, start: usize) -> Parsed<Reading> {
    if items.len() != 3 && items.len() != 4 {
        return Err(Cause::NumberCount(items.len()).at(start));
    }
    let plain = || items[..3].iter().map(|item| item.number).filter(|number| number.unit.is_empty());
    let has_point = plain().any(|number| number.is_float);
    let largest = plain().map(|number| number.value).fold(0.0, f64::max);
    let are_bytes = match scale {
        Scale::One => false,
        Scale::Byte | Scale::ByteAndOne => true,
        Scale::Bare if !has_point && largest == 1.0 => return Err(Cause::BytesOrFractions.at(start)),
        Scale::Bare | Scale::Either => !has_point && largest > 1.0,
    };
    let is_guess = matches!(scale, Scale::Bare | Scale::Either);
    let mut note = match are_bytes {
        true => is_guess.then_some(Note::Bytes),
        false => (is_guess && largest > 0.0).then_some(Note::Fractions),
    };

    let mut values = [1.0; 4];
    for (slot, item) in items.iter().enumerate() {
        let quantity = calc::literal(item.number, item.offset)?;
        let is_byte = match slot {
            3 if scale == Scale::ByteAndOne => false,
            // Black says nothing of the scale, so its alpha has to.
            3 if is_guess && !has_point => {
                !item.number.is_float && quantity.value > 1.0 && (are_bytes || largest == 0.0)
            }
            _ => are_bytes,
        };
        if is_guess && are_bytes && !is_byte {
            note = Some(Note::BytesWithUnitAlpha);
        }
        // Shaders do hold colors a little outside 0–1; far outside, they are bytes in the wrong place.
        let fractions = if scale == Scale::One && has_point && slot < 3 { -2.0..=4.0 } else { 0.0..=1.0 };
        values[slot] = match quantity.units {
            Units::PERCENT if fractions.contains(&(quantity.value / 100.0)) => quantity.value / 100.0,
            Units::PERCENT => return Err(Cause::NotAFraction(quantity.value / 100.0).at(item.offset)),
            Units::NUMBER if is_byte && (0.0..=255.0).contains(&quantity.value) => quantity.value / 255.0,
            Units::NUMBER if is_byte => return Err(Cause::NotAByte(quantity.value).at(item.offset)),
            Units::NUMBER if fractions.contains(&quantity.value) => quantity.value,
            Units::NUMBER => return Err(Cause::NotAFraction(quantity.value).at(item.offset)),
            _ => return Err(Cause::AngleForNumber("RGB").at(item.offset)),
        };
    }
    let [r, g, b, alpha] = values;
    Ok(Reading::new(Color::from_vec3(Space::Srgb, [r, g, b]).with_alpha(alpha), note))
}
