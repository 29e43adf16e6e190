//! The names of Tailwind 4's default palette.

use super::names::{NamedColors, Nearest};
use crate::color::Color;
use std::sync::LazyLock;

static PALETTE: LazyLock<NamedColors> = LazyLock::new(|| NamedColors::new(colors()));

/// Black and white, then each family from step 50 to 950, with names like `sky-600`. Many lie outside sRGB.
pub fn colors() -> impl Iterator<Item = (&'static str, Color)> {
    include_str!("tailwind.txt").lines().filter(|line| !line.starts_with("//")).map(|line| {
        let (name, color) = line.split_once(' ').expect("each line is a name and a color");
        (name, color.parse().expect("each color is valid CSS"))
    })
}

pub fn nearest(color: Color) -> Nearest {
    PALETTE.nearest(color)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::color;

    #[test]
    fn each_color_finds_itself_and_so_does_its_hex() {
        assert_eq!(colors().count(), 2 + 26 * 11);
        for (name, own) in colors() {
            let found = nearest(own);
            // Some greys are shared between families.
            assert!(found.delta_e_2000 == 0.0 && found.color.hex() == own.hex(), "{name}: {found:?}");
            assert_eq!(nearest(Color::from_rgba8(own.to_rgba8())).color.hex(), own.hex(), "{name}");
        }
    }

    #[test]
    fn a_color_between_steps_is_not_exact() {
        let found = nearest(color("#635bff"));
        assert_eq!((found.name, found.delta_e_2000 == 0.0), ("indigo-500", false));
        assert_eq!(found.delta_e_2000, found.color.delta_e_2000(color("#635bff")));
    }
}
