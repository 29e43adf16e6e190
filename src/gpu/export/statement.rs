//! Rewrites WGSL's declarations and statements in the syntax of C, keeping the layout and comments between tokens.
//!
//! Each method returns its text without the layout before its first token. Its caller takes that with `layout`.

use super::ExportError;
use super::items::Item;
use super::language::{Language, Type};
use super::tokens::Token;
use std::collections::HashMap;

pub struct Translator<'a> {
    pub language: Language,
    /// The types of the constants so far, and the result types of the functions.
    pub globals: HashMap<&'a str, Type>,
    pub locals: HashMap<&'a str, Type>,
    /// The item in hand, and what is left of it.
    name: &'a str,
    rest: &'a [Token<'a>],
}

impl<'a> Translator<'a> {
    pub fn new(language: Language) -> Self {
        Self { language, globals: HashMap::new(), locals: HashMap::new(), name: "", rest: &[] }
    }

    /// Whatever it uses must have come before it.
    pub fn item(&mut self, item: &'a Item<'a>) -> Result<String, ExportError> {
        (self.name, self.rest) = (item.name, &item.tokens);
        self.locals.clear();
        if !item.is_constant() {
            return self.function();
        }
        self.expect("const")?;
        let declaration = self.declaration()?;
        self.globals.extend(self.locals.drain());
        Ok(format!("{} {declaration}{}", self.language.constant_keyword(), self.expect(";")?))
    }

    /// The layout before the next token.
    pub fn layout(&self) -> &'a str {
        self.rest.first().map_or("", |token| token.before)
    }

    pub fn peek(&self) -> &'a str {
        self.rest.first().map_or("", |token| token.text)
    }

    pub fn take(&mut self) -> &'a str {
        self.rest.split_off_first().map_or("", |token| token.text)
    }

    pub fn takes(&mut self, text: &str) -> bool {
        let is_next = self.peek() == text;
        if is_next {
            self.take();
        }
        is_next
    }

    pub fn expect(&mut self, text: &str) -> Result<&'a str, ExportError> {
        if self.peek() == text { Ok(self.take()) } else { Err(self.unsupported(self.peek())) }
    }

    pub fn unsupported(&self, what: &str) -> ExportError {
        ExportError(format!("`{what}` in `{}` is not supported", self.name))
    }

    fn written_type(&mut self) -> Result<Type, ExportError> {
        let name = self.take();
        Type::from_wgsl(name).ok_or_else(|| self.unsupported(name))
    }

    fn function(&mut self) -> Result<String, ExportError> {
        self.expect("fn")?;
        let name = self.take();
        self.expect("(")?;
        let mut parameters = Vec::new();
        while !self.takes(")") {
            let parameter = self.take();
            self.expect(":")?;
            let ty = self.written_type()?;
            self.locals.insert(parameter, ty);
            parameters.push(format!("{} {parameter}", self.language.type_name(ty)));
            self.takes(",");
        }
        self.expect("->")?;
        let result = self.written_type()?;
        self.globals.insert(name, result);
        Ok(format!("{} {name}({}) {}", self.language.type_name(result), parameters.join(", "), self.block()?))
    }

    fn block(&mut self) -> Result<String, ExportError> {
        let (mut text, outer) = (self.expect("{")?.to_owned(), self.locals.clone());
        loop {
            text += self.layout();
            if self.takes("}") {
                self.locals = outer;
                return Ok(text + "}");
            }
            text += &self.statement()?;
        }
    }

    fn statement(&mut self) -> Result<String, ExportError> {
        Ok(match self.peek() {
            "if" | "while" => {
                let text = format!("{} ({}) {}", self.take(), self.expression()?.text, self.block()?);
                if !self.takes("else") {
                    return Ok(text);
                }
                format!("{text} else {}", if self.peek() == "if" { self.statement()? } else { self.block()? })
            }
            "for" => {
                self.take();
                self.expect("(")?;
                let (start, condition) = (self.statement()?, self.expression()?.text);
                self.expect(";")?;
                let step = self.assignment()?;
                self.expect(")")?;
                format!("for ({start} {condition}; {step}) {}", self.block()?)
            }
            "return" => format!("{} {}{}", self.take(), self.expression()?.text, self.expect(";")?),
            "break" | "continue" => format!("{}{}", self.take(), self.expect(";")?),
            "const" => format!("{} {}{}", self.take(), self.declaration()?, self.expect(";")?),
            "let" | "var" => {
                self.take();
                self.declaration()? + self.expect(";")?
            }
            _ => self.assignment()? + self.expect(";")?,
        })
    }

    /// What follows `let`, `var` or `const`.
    fn declaration(&mut self) -> Result<String, ExportError> {
        let name = self.take();
        let written = if self.takes(":") { Some(self.written_type()?) } else { None };
        self.expect("=")?;
        let (layout, value) = (self.layout(), self.expression()?);
        let ty = written.unwrap_or(value.ty);
        self.locals.insert(name, ty);
        Ok(format!("{} {name} ={layout}{}", self.language.type_name(ty), value.text))
    }

    fn assignment(&mut self) -> Result<String, ExportError> {
        let target = self.expression()?.text;
        match self.take() {
            step @ ("++" | "--") => Ok(target + step),
            operator @ ("=" | "+=" | "-=" | "*=" | "/=") => {
                Ok(format!("{target} {operator}{}{}", self.layout(), self.expression()?.text))
            }
            other => Err(self.unsupported(other)),
        }
    }
}
