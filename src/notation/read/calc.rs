//! Numeric values: literals, a relative color's channels, and the math functions of CSS Values 4.

use super::cursor::Cursor;
use super::error::{Cause, Parsed};
use super::lexer::{Kind, Number};
use crate::color::Color;
use std::f64::consts::{E, PI};

/// A number with the powers of its units. Angles are in degrees.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Quantity {
    pub value: f64,
    pub units: Units,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Units {
    percent: i32,
    angle: i32,
}

impl Units {
    pub const NUMBER: Self = Self { percent: 0, angle: 0 };
    pub const PERCENT: Self = Self { percent: 1, angle: 0 };
    pub const ANGLE: Self = Self { percent: 0, angle: 1 };

    pub fn of(self, value: f64) -> Quantity {
        Quantity { value, units: self }
    }

    fn times(self, other: Self, power: i32) -> Self {
        Self { percent: self.percent + power * other.percent, angle: self.angle + power * other.angle }
    }
}

pub fn literal(number: Number<'_>, offset: usize) -> Parsed<Quantity> {
    const UNITS: [(&str, Units, f64); 6] = [
        ("", Units::NUMBER, 1.0),
        ("%", Units::PERCENT, 1.0),
        ("deg", Units::ANGLE, 1.0),
        ("grad", Units::ANGLE, 0.9),
        ("rad", Units::ANGLE, 180.0 / PI),
        ("turn", Units::ANGLE, 360.0),
    ];
    let known = UNITS.iter().find(|(name, ..)| name.eq_ignore_ascii_case(number.unit));
    let (_, units, factor) = known.ok_or_else(|| Cause::Unit(number.unit.to_owned()).at(offset))?;
    Ok(units.of(number.value * factor))
}

/// A literal, a function, or a channel of `origin`, the color after `from`.
pub fn value(cursor: &mut Cursor<'_, '_>, origin: Option<Color>) -> Parsed<Quantity> {
    let offset = cursor.offset();
    if let Some(name) = cursor.peek_call() {
        cursor.skip(2);
        return function(name, offset, cursor, origin);
    }
    let quantity = match cursor.peek().map(|token| &token.kind) {
        Some(Kind::Number(number)) => Some(literal(*number, offset)?),
        Some(Kind::Word(_)) => {
            origin.and_then(|origin| keyword(cursor.peek_channel()?, origin)).map(|value| Units::NUMBER.of(value))
        }
        _ => None,
    };
    let quantity =
        quantity.ok_or_else(|| cursor.expected(if origin.is_some() { "a number or a channel" } else { "a number" }))?;
    cursor.skip(1);
    Ok(quantity)
}

fn keyword(word: &str, origin: Color) -> Option<f64> {
    if word == "alpha" {
        return Some(origin.alpha());
    }
    origin.space().channel_named(word).map(|slot| origin.coords()[slot])
}

fn sum(cursor: &mut Cursor<'_, '_>, origin: Option<Color>) -> Parsed<Quantity> {
    let mut total = product(cursor, origin)?;
    loop {
        let offset = cursor.offset();
        let is_signed_number = |kind: &Kind<'_>| matches!(kind, Kind::Number(number) if number.is_signed);
        // `1 -2` lacks the space that CSS demands, but can only mean a subtraction.
        let sign = if cursor.eat('-') {
            -1.0
        } else if cursor.eat('+') || cursor.peek().is_some_and(|token| is_signed_number(&token.kind)) {
            1.0
        } else {
            return Ok(total);
        };
        let term = product(cursor, origin)?;
        if term.units != total.units {
            return Err(Cause::MixedUnits.at(offset));
        }
        total.value += sign * term.value;
    }
}

fn product(cursor: &mut Cursor<'_, '_>, origin: Option<Color>) -> Parsed<Quantity> {
    let mut total = factor(cursor, origin)?;
    loop {
        total = if cursor.eat('*') {
            let next = factor(cursor, origin)?;
            total.units.times(next.units, 1).of(total.value * next.value)
        } else if cursor.eat('/') {
            let next = factor(cursor, origin)?;
            total.units.times(next.units, -1).of(total.value / next.value)
        } else {
            return Ok(total);
        };
    }
}

fn factor(cursor: &mut Cursor<'_, '_>, origin: Option<Color>) -> Parsed<Quantity> {
    const CONSTANTS: [(&str, f64); 5] =
        [("e", E), ("pi", PI), ("infinity", f64::INFINITY), ("-infinity", f64::NEG_INFINITY), ("nan", f64::NAN)];
    if cursor.eat('(') {
        let inner = sum(cursor, origin)?;
        return cursor.close().map(|()| inner);
    }
    match CONSTANTS.iter().find(|(name, _)| cursor.eat_word(name)) {
        Some(&(_, constant)) => Ok(Units::NUMBER.of(constant)),
        None => value(cursor, origin),
    }
}

fn function(name: &str, offset: usize, cursor: &mut Cursor<'_, '_>, origin: Option<Color>) -> Parsed<Quantity> {
    if matches!(name, "var" | "env" | "attr") {
        return Err(Cause::NeedsStylesheet(format!("{name}()")).at(offset));
    }
    type Rounding = (&'static str, fn(f64) -> f64);
    const ROUNDINGS: [Rounding; 4] =
        [("nearest", |v| (v + 0.5).floor()), ("up", f64::ceil), ("down", f64::floor), ("to-zero", f64::trunc)];
    let chosen = ROUNDINGS.iter().find(|(word, _)| name == "round" && cursor.eat_word(word) && cursor.eat(','));
    let round = chosen.unwrap_or(&ROUNDINGS[0]).1;

    let first = sum(cursor, origin)?;
    let (units, mut values) = (first.units, vec![first.value]);
    while cursor.eat(',') {
        let offset = cursor.offset();
        match sum(cursor, origin)? {
            next if next.units == units => values.push(next.value),
            _ => return Err(Cause::MixedUnits.at(offset)),
        }
    }
    cursor.close()?;

    let radians = if units == Units::ANGLE { first.value.to_radians() } else { first.value };
    let (number, angle) = (|v| Units::NUMBER.of(v), |v: f64| Units::ANGLE.of(v.to_degrees()));
    Ok(match (name, &values[..], units) {
        ("calc", &[v], _) => units.of(v),
        ("min", _, _) => units.of(values.iter().copied().fold(f64::INFINITY, f64::min)),
        ("max", _, _) => units.of(values.iter().copied().fold(f64::NEG_INFINITY, f64::max)),
        ("hypot", _, _) => units.of(values.iter().copied().fold(0.0, f64::hypot)),
        ("clamp", &[low, v, high], _) => units.of(v.min(high).max(low)),
        ("abs", &[v], _) => units.of(v.abs()),
        ("sign", &[v], _) => number(if v == 0.0 { 0.0 } else { v.signum() }),
        ("round", &[v], Units::NUMBER) => number(round(v)),
        ("round", &[v, step], _) => units.of(round(v / step.abs()) * step.abs()),
        ("mod", &[v, by], _) => units.of(v - by * (v / by).floor()),
        ("rem", &[v, by], _) => units.of(v % by),
        ("sin", &[_], Units::NUMBER | Units::ANGLE) => number(radians.sin()),
        ("cos", &[_], Units::NUMBER | Units::ANGLE) => number(radians.cos()),
        ("tan", &[_], Units::NUMBER | Units::ANGLE) => number(radians.tan()),
        ("asin", &[v], Units::NUMBER) => angle(v.asin()),
        ("acos", &[v], Units::NUMBER) => angle(v.acos()),
        ("atan", &[v], Units::NUMBER) => angle(v.atan()),
        ("atan2", &[y, x], _) => angle(y.atan2(x)),
        ("pow", &[v, power], Units::NUMBER) => number(v.powf(power)),
        ("sqrt", &[v], Units::NUMBER) => number(v.sqrt()),
        ("exp", &[v], Units::NUMBER) => number(v.exp()),
        ("log", &[v], Units::NUMBER) => number(v.ln()),
        ("log", &[v, base], Units::NUMBER) => number(v.log(base)),
        _ => return Err(Cause::Expected("a CSS math function with fitting arguments", format!("{name}()")).at(offset)),
    })
}
