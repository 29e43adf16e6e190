//! A key with modifiers, and its text.

use serde::{Deserialize, Serialize};
use std::fmt;
use std::str::FromStr;

/// Written like `Ctrl+Alt+P`. Unless its key is a function key, it has a modifier, so that typing still works.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Shortcut {
    /// In order, each at most once.
    pub(super) modifiers: Vec<Modifier>,
    pub(super) key: Key,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Modifier {
    Ctrl,
    Alt,
    Shift,
    /// The Windows key, or Command.
    Super,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Key {
    /// An upper-case ASCII letter, a digit, or one of [`PUNCTUATION`].
    Character(char),
    Function(u8),
    Named(NamedKey),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum NamedKey {
    Space,
    Insert,
    Delete,
    Home,
    End,
    PageUp,
    PageDown,
    Left,
    Up,
    Right,
    Down,
}

const PUNCTUATION: &str = r"`-=[]\;',./";
const LAST_FUNCTION_KEY: u8 = 24;

#[derive(Debug, PartialEq, thiserror::Error)]
pub enum ShortcutError {
    #[error("a shortcut ends in a key, as in Ctrl+Alt+P")]
    NoKey,
    #[error("`{_0}` is not a modifier; use Ctrl, Alt, Shift or Super")]
    UnknownModifier(String),
    #[error("`{_0}` cannot be the key of a shortcut; use a letter, a digit, or a key such as F8, Space or Home")]
    UnknownKey(String),
    #[error("{_0} is needed for typing; add Ctrl, Alt or Super, or use a function key")]
    NeedsModifier(Shortcut),
}

impl Modifier {
    fn read(word: &str) -> Option<Self> {
        Some(match word.to_ascii_lowercase().as_str() {
            "ctrl" | "control" => Self::Ctrl,
            "alt" | "option" => Self::Alt,
            "shift" => Self::Shift,
            "super" | "win" | "meta" | "cmd" | "command" => Self::Super,
            _ => return None,
        })
    }
}

impl Key {
    fn all() -> impl Iterator<Item = Self> {
        use NamedKey::*;
        let characters = ('A'..='Z').chain('0'..='9').chain(PUNCTUATION.chars()).map(Self::Character);
        let named = [Space, Insert, Delete, Home, End, PageUp, PageDown, Left, Up, Right, Down].map(Self::Named);
        characters.chain((1..=LAST_FUNCTION_KEY).map(Self::Function)).chain(named)
    }

    fn read(word: &str) -> Option<Self> {
        Self::all().find(|key| key.to_string().eq_ignore_ascii_case(&word.replace(' ', "")))
    }
}

impl fmt::Display for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Character(character) => write!(f, "{character}"),
            Self::Function(number) => write!(f, "F{number}"),
            Self::Named(name) => write!(f, "{name:?}"),
        }
    }
}

impl FromStr for Shortcut {
    type Err = ShortcutError;

    fn from_str(text: &str) -> Result<Self, ShortcutError> {
        let mut words = text.split('+').map(str::trim);
        let last = words.next_back().filter(|word| !word.is_empty() && Modifier::read(word).is_none());
        let last = last.ok_or(ShortcutError::NoKey)?;
        let key = Key::read(last).ok_or_else(|| ShortcutError::UnknownKey(last.to_owned()))?;
        let mut modifiers = words
            .map(|word| Modifier::read(word).ok_or_else(|| ShortcutError::UnknownModifier(word.to_owned())))
            .collect::<Result<Vec<_>, _>>()?;
        modifiers.sort();
        modifiers.dedup();
        // Shift alone types capitals, and selects text.
        let is_typing = modifiers.iter().all(|&modifier| modifier == Modifier::Shift);
        let shortcut = Self { modifiers, key };
        if is_typing && !matches!(key, Key::Function(_)) {
            return Err(ShortcutError::NeedsModifier(shortcut));
        }
        Ok(shortcut)
    }
}

impl fmt::Display for Shortcut {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.modifiers.iter().try_for_each(|modifier| write!(f, "{modifier:?}+"))?;
        self.key.fmt(f)
    }
}

impl TryFrom<String> for Shortcut {
    type Error = ShortcutError;

    fn try_from(text: String) -> Result<Self, ShortcutError> {
        text.parse()
    }
}

impl From<Shortcut> for String {
    fn from(shortcut: Shortcut) -> Self {
        shortcut.to_string()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str) -> String {
        text.parse::<Shortcut>().map_or_else(|error| error.to_string(), String::from)
    }

    #[test]
    fn any_spelling_is_written_one_way_and_reads_back() {
        assert_eq!(read(" alt + CONTROL + p "), "Ctrl+Alt+P");
        assert_eq!(read("cmd+shift+page up"), "Shift+Super+PageUp");
        assert_eq!(read("f8"), "F8");
        for key in Key::all() {
            let shortcut = Shortcut { modifiers: vec![Modifier::Ctrl], key };
            let json = serde_json::to_value(&shortcut).unwrap();
            assert_eq!(json, format!("Ctrl+{key}"));
            assert_eq!(serde_json::from_value::<Shortcut>(json).unwrap(), shortcut);
        }
    }

    #[test]
    fn a_bad_shortcut_is_refused_with_its_cause() {
        for (text, cause) in [
            ("", "ends in a key"),
            ("Ctrl+", "ends in a key"),
            ("Ctrl+Alt", "ends in a key"),
            ("P", "needed for typing"),
            ("Shift+P", "needed for typing"),
            ("Ctlr+P", "`Ctlr` is not a modifier"),
            ("Ctrl+F25", "`F25` cannot be the key"),
            ("Ctrl+é", "`é` cannot be the key"),
        ] {
            assert!(read(text).contains(cause), "{text}: {}", read(text));
        }
    }
}
