//! The color space that an object states for everything in it, as in `{"colorSpace": "display-p3", "colors": […]}`.

use super::entry;
use super::tree::Node;
use crate::color::Space;
use crate::swatches::channels::{self, CALIBRATED_NOTE};
use crate::swatches::collector::{Collector, quoted};
use crate::swatches::literal::is_among;

const KEYS: &str = "colorspace colourspace color-space color_space colorprofile color_profile documentcolorprofile";

#[derive(Clone, Copy)]
enum Statement<'a> {
    None,
    Known(Space),
    /// The value that names the space.
    Unknown(Node<'a>),
}

/// The id of each node at which the statement in force changes, in order.
pub struct StatedSpaces<'a>(Vec<(u32, Statement<'a>)>);

fn own_statement(node: Node<'_>) -> Option<Statement<'_>> {
    let is_key = |key: &str| key.len() > 9 && (is_among(key, KEYS) || key.eq_ignore_ascii_case("color space"));
    let (_, value) = node.members().find(|(key, _)| is_key(key))?;
    // Beside components, the space is theirs alone, and any hex is a fallback in sRGB.
    let name = value.text().filter(|_| !entry::has_components(node))?;
    Some(channels::space_in(&name).map_or(Statement::Unknown(value), Statement::Known))
}

impl<'a> StatedSpaces<'a> {
    /// `default` is the space that the file's format prescribes.
    pub fn survey(root: Node<'a>, default: Option<Space>) -> Self {
        let outermost = default.map_or(Statement::None, Statement::Known);
        let mut spaces = Self(vec![(0, outermost)]);
        spaces.visit(root, outermost);
        spaces
    }

    fn visit(&mut self, node: Node<'a>, outer: Statement<'a>) {
        let own = own_statement(node);
        self.0.extend(own.map(|own| (node.id, own)));
        for child in node.items().chain(node.members().map(|(_, value)| value)).filter(|child| child.is_container()) {
            self.visit(child, own.unwrap_or(outer));
        }
        self.0.extend(own.map(|_| (node.after(), outer)));
    }

    /// The space that is stated for a value. One that is not known gets a note.
    pub fn of(&self, node: Node<'_>, found: &mut Collector) -> Option<Space> {
        match self.0[..self.0.partition_point(|&(id, _)| id <= node.id)].last()?.1 {
            Statement::None => {}
            Statement::Known(space) => return Some(space),
            Statement::Unknown(name) => match &*name.text()? {
                "Calibrated" => found.note(CALIBRATED_NOTE),
                name => found.note(format!("colors in the unknown space {} were read as sRGB", quoted(name))),
            },
        }
        None
    }
}
