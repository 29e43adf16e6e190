//! Rewrites WGSL's expressions, and works out their types, which the other languages must write down.

use super::ExportError;
use super::language::{Language, Type};
use super::statement::Translator;

/// The binary operators, from the loosest to the tightest. `%` is left out, since GLSL's differs below zero.
const OPERATORS: [&[&str]; 5] = [&["||"], &["&&"], &["<", ">", "<=", ">=", "==", "!="], &["+", "-"], &["*", "/"]];

/// How tightly an expression's text holds together.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Choice,
    Binary,
    Prefix,
    Whole,
}

pub struct Expression {
    pub text: String,
    pub ty: Type,
    binding: Binding,
}

impl Expression {
    fn whole(text: String, ty: Type) -> Self {
        Self { text, ty, binding: Binding::Whole }
    }

    /// In brackets, if it binds less tightly than this.
    fn bound(&self, least: Binding) -> String {
        if self.binding < least { format!("({})", self.text) } else { self.text.clone() }
    }
}

/// The arguments of a call.
struct Arguments {
    values: Vec<Expression>,
    /// All of them, with their commas and layout.
    text: String,
    /// The layout before the closing bracket.
    end: String,
}

impl Translator<'_> {
    pub fn expression(&mut self) -> Result<Expression, ExportError> {
        self.binary(0)
    }

    fn binary(&mut self, level: usize) -> Result<Expression, ExportError> {
        let Some(operators) = OPERATORS.get(level) else { return self.unary() };
        let mut left = self.binary(level + 1)?;
        while operators.contains(&self.peek()) {
            let (before, operator, after) = (self.layout(), self.take(), self.layout());
            let right = self.binary(level + 1)?;
            let is_arithmetic = "+-*/".contains(operator);
            let ty = match (left.ty, right.ty) {
                // HLSL 2021 has no choice by a vector that earlier versions take too.
                (Type::Vector(_), _) if !is_arithmetic => return Err(self.unsupported("a comparison of vectors")),
                _ if !is_arithmetic => Type::Bool,
                (Type::Matrix { rows, .. }, Type::Vector(_)) => Type::Vector(rows),
                (Type::Vector(_), Type::Matrix { columns, .. }) => Type::Vector(columns),
                (left, right) => left.max(right),
            };
            let is_matrix_product = operator == "*" && matches!(left.ty.min(right.ty), Type::Matrix { .. });
            left = if is_matrix_product && self.language == Language::Hlsl {
                Expression::whole(format!("mul({}, {})", without_brackets(&right), without_brackets(&left)), ty)
            } else {
                let [first, second] = [left, right].map(|operand| operand.bound(Binding::Binary));
                Expression { text: format!("{first}{before}{operator}{after}{second}"), ty, binding: Binding::Binary }
            };
        }
        Ok(left)
    }

    fn unary(&mut self) -> Result<Expression, ExportError> {
        if !matches!(self.peek(), "-" | "!") {
            return self.member();
        }
        let (sign, operand) = (self.take(), self.unary()?);
        Ok(Expression {
            text: format!("{sign}{}", operand.bound(Binding::Prefix)),
            ty: operand.ty,
            binding: Binding::Prefix,
        })
    }

    /// A value, with any swizzles and indices after it.
    fn member(&mut self) -> Result<Expression, ExportError> {
        let mut value = self.primary()?;
        loop {
            let owner = value.bound(Binding::Whole);
            value = if self.takes(".") {
                let letters = self.take();
                let ty = if letters.len() == 1 { Type::Float } else { Type::Vector(letters.len()) };
                Expression::whole(format!("{owner}.{letters}"), ty)
            } else if self.takes("[") {
                let ty = if let Type::Matrix { rows, .. } = value.ty { Type::Vector(rows) } else { Type::Float };
                Expression::whole(format!("{owner}[{}{}", self.expression()?.text, self.expect("]")?), ty)
            } else {
                return Ok(value);
            };
        }
    }

    fn primary(&mut self) -> Result<Expression, ExportError> {
        let word = self.take();
        if word == "(" {
            let (start, inner) = (self.layout(), self.expression()?);
            return Ok(Expression::whole(
                format!("({start}{}{}{}", inner.text, self.layout(), self.expect(")")?),
                inner.ty,
            ));
        }
        if self.takes("(") {
            let arguments = self.arguments()?;
            return self.call(word, arguments);
        }
        let ty = match word {
            "true" | "false" => Some(Type::Bool),
            _ if word.parse::<i32>().is_ok() => Some(Type::Int),
            _ if word.strip_suffix('u').is_some_and(|digits| digits.parse::<u32>().is_ok()) => Some(Type::Uint),
            _ if word.starts_with(|c: char| c.is_ascii_digit()) => word.parse::<f32>().ok().map(|_| Type::Float),
            _ => self.locals.get(word).or(self.globals.get(word)).copied(),
        };
        Ok(Expression::whole(word.to_owned(), ty.ok_or_else(|| self.unsupported(word))?))
    }

    /// Only WGSL allows a comma after the last one.
    fn arguments(&mut self) -> Result<Arguments, ExportError> {
        let (mut values, mut texts) = (Vec::new(), Vec::new());
        loop {
            let layout = self.layout();
            if self.takes(")") {
                return Ok(Arguments { values, text: texts.join(","), end: layout.to_owned() });
            }
            let value = self.expression()?;
            texts.push(format!("{layout}{}", value.text));
            values.push(value);
            if self.peek() != ")" {
                self.expect(",")?;
            }
        }
    }

    fn call(&self, name: &str, Arguments { values, text, end }: Arguments) -> Result<Expression, ExportError> {
        let call = |name: &str, more: &str, ty| Ok(Expression::whole(format!("{name}({text}{more}{end})"), ty));
        if let Some(&result) = self.globals.get(name) {
            return call(name, "", result);
        }
        let widest = values.iter().map(|value| value.ty).max().ok_or_else(|| self.unsupported(&format!("{name}()")))?;
        if let Some(ty) = Type::from_wgsl(name) {
            let name = self.language.type_name(ty);
            return match (ty, &values[..], self.language) {
                // HLSL fills a vector from one number only by a cast.
                (Type::Vector(_), [only], Language::Hlsl) => {
                    let text = format!("({name}){}", only.bound(Binding::Prefix));
                    Ok(Expression { text, ty, binding: Binding::Prefix })
                }
                (Type::Matrix { columns, rows }, _, Language::Godot) => {
                    call(&name, &format!(", vec{rows}(0.0)").repeat(rows.saturating_sub(columns)), ty)
                }
                _ => call(&name, "", ty),
            };
        }
        if let ("select", [if_not, if_so, condition]) = (name, &values[..]) {
            let [condition, if_so, if_not] = [condition, if_so, if_not].map(|part| part.bound(Binding::Binary));
            return Ok(Expression {
                text: format!("{condition} ? {if_so} : {if_not}"),
                ty: widest,
                binding: Binding::Choice,
            });
        }
        let built_in = self.language.built_in(name).ok_or_else(|| self.unsupported(name))?;
        match (name, built_in) {
            ("dot" | "length" | "distance", _) => call(built_in, "", Type::Float),
            ("saturate", "clamp") => call(built_in, ", 0.0, 1.0", widest),
            _ => call(built_in, "", widest),
        }
    }
}

/// As an argument, which needs none of its own.
fn without_brackets(value: &Expression) -> &str {
    let inner = value.text.strip_prefix('(').and_then(|text| text.strip_suffix(')'));
    // In `(a) * (b)` the first and the last bracket are no pair.
    inner.filter(|_| value.binding == Binding::Whole).unwrap_or(&value.text)
}
