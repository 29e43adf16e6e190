//! XML as a stream of elements, so that memory does not grow with the file.

use crate::swatches::collector::quoted;
use crate::swatches::error::{Cause, Fault};
use crate::{files, notation};
use quick_xml::events::{BytesStart, Event as Raw};
use quick_xml::{Reader, XmlVersion};
use std::borrow::Cow;

const DEEPEST: usize = 256;

/// Names are in lower case, without their namespace.
pub enum Event<'a> {
    Open(&'a Element<'a>),
    /// The name, and the text since the last tag.
    Close(&'a str, &'a str),
}

pub struct Element<'a> {
    name: String,
    tag: BytesStart<'a>,
}

fn lower_case(name: &[u8]) -> String {
    String::from_utf8_lossy(name).to_ascii_lowercase()
}

impl<'a> Element<'a> {
    fn new(tag: BytesStart<'a>) -> Self {
        Self { name: lower_case(tag.local_name().as_ref()), tag }
    }

    pub fn name(&self) -> &str {
        &self.name
    }

    /// An attribute, by its name in any letter case and namespace.
    pub fn get(&self, name: &str) -> Option<Cow<'_, str>> {
        let mut attributes = self.tag.attributes();
        // The check for repeated attributes is slow where there are very many.
        let mut sound = attributes.with_checks(false).map_while(Result::ok);
        let found =
            sound.find(|attribute| attribute.key.local_name().as_ref().eq_ignore_ascii_case(name.as_bytes()))?;
        let value = found.normalized_value(XmlVersion::Implicit1_0);
        Some(value.unwrap_or_else(|_| String::from_utf8_lossy(&found.value).into_owned().into()))
    }

    pub fn number(&self, name: &str) -> Option<f64> {
        notation::read_number(&self.get(name)?)
    }
}

/// The first element, if the text starts as XML does.
pub fn root(text: &str) -> Option<Element<'_>> {
    let mut reader = Reader::from_str(Some(text.trim_start()).filter(|text| text.starts_with('<'))?);
    loop {
        match reader.read_event().ok()? {
            Raw::Start(tag) | Raw::Empty(tag) => return Some(Element::new(tag)),
            Raw::Eof => return None,
            _ => {}
        }
    }
}

/// Entities that a file defines are not expanded, so none can multiply.
pub fn walk(text: &str, mut each: impl FnMut(Event<'_>) -> Result<(), Cause>) -> Result<(), Fault> {
    let mut reader = Reader::from_str(text);
    reader.config_mut().expand_empty_elements = true;
    reader.config_mut().allow_dangling_amp = true;
    let (mut content, mut depth) = (String::new(), 0_usize);
    loop {
        let outcome = match reader.read_event() {
            Ok(Raw::Start(_)) if depth == DEEPEST => Err(Cause::Limit("levels of nesting", DEEPEST)),
            Ok(Raw::Start(tag)) => {
                depth += 1;
                content.clear();
                each(Event::Open(&Element::new(tag)))
            }
            Ok(Raw::End(tag)) => {
                depth = depth.saturating_sub(1);
                each(Event::Close(&lower_case(tag.local_name().as_ref()), std::mem::take(&mut content).trim()))
            }
            Ok(Raw::Eof) if depth == 0 => return Ok(()),
            Ok(Raw::Eof) => Err(Cause::Cut),
            Ok(other) => {
                content += &text_of(&other).unwrap_or_default();
                Ok(())
            }
            Err(error) => Err(Cause::Syntax("XML", quoted(&error.to_string()))),
        };
        outcome.map_err(|cause| cause.on_line(files::line_at(text, reader.buffer_position() as usize)))?;
    }
}

fn text_of<'a>(event: &Raw<'a>) -> Option<Cow<'a, str>> {
    match event {
        Raw::Text(text) => text.decode().ok(),
        Raw::CData(text) => text.decode().ok(),
        Raw::GeneralRef(name) => {
            Some(quick_xml::escape::unescape(&format!("&{};", name.decode().ok()?)).ok()?.into_owned().into())
        }
        _ => None,
    }
}

/// Text for an attribute. XML has no way to write the two characters that are dropped.
pub fn escape(text: &str) -> String {
    quick_xml::escape::escape(text).replace(['\u{fffe}', '\u{ffff}'], "")
}
