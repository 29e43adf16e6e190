//! Holds what each record says to what its maths does.

use super::*;
use crate::color::Color;
use crate::color::mix::{Blend, HueWay};

/// Every combination of these many even levels, from 0 to 1, for four channels or for three.
fn grid(levels: u32, channels: usize) -> impl Iterator<Item = Coords> {
    let level =
        move |index: u32, slot: usize| f64::from(index / levels.pow(slot as u32) % levels) / f64::from(levels - 1);
    (0..levels.pow(channels as u32)).map(move |index| std::array::from_fn(|slot| level(index, slot)))
}

#[test]
fn a_cube_lies_where_its_record_says() {
    for &space in Space::ALL {
        let channels = space.channels();
        let is_inside = grid(5, channels.len()).all(|fractions| {
            let values: Vec<_> = channels.iter().zip(fractions).map(|(channel, at)| channel.at_fraction(at)).collect();
            // The edge that Okhsv and Okhsl follow is a fit, which strays a little.
            Color::new(space, &values, 1.0)
                .unwrap()
                .to_vec3(Space::SrgbLinear)
                .iter()
                .all(|v| (-0.01..1.01).contains(v))
        });
        assert_eq!(is_inside, space.def().cube == Cube::InsideSrgb, "{space}");
    }
}

#[test]
fn srgb_lies_on_every_track_and_comes_back_within_the_tolerance() {
    for &space in Space::ALL {
        for rgb in grid(6, 3) {
            let color = Color::from_coords(Space::Srgb, rgb).to(space);
            for (channel, &value) in space.channels().iter().zip(color.channels()) {
                assert!((-0.02..1.02).contains(&channel.fraction(value)), "{color:?}");
            }
            let back = color.to_vec3(Space::Srgb);
            assert!(
                back.iter().zip(rgb).all(|(back, start)| (back - start).abs() <= space.def().tolerance),
                "{color:?}"
            );
        }
    }
}

#[test]
fn a_grey_has_a_hue_only_where_its_record_says() {
    for &space in Space::ALL {
        let Some(hue) = space.hue_index() else { continue };
        let grey = Color::from_rgb8([128; 3]).to(space);
        let is_hueless = space.def().greys == Greys::Hueless;
        assert_eq!([grey.with_channel(hue, 20.0).is_grey(), grey.lacks_hue_in(space)], [is_hueless; 2], "{space}");
        assert!(Color::from_rgb8([0; 3]).lacks_hue_in(space), "{space}");
    }
}

#[test]
fn a_blend_from_white_starts_at_white() {
    for &space in Space::ALL {
        let blend = Blend::between(Color::from_rgb8([255; 3]), Color::from_rgb8([200, 0, 0]), space, HueWay::Shorter);
        assert_eq!(blend.at(0.0).to_rgba8(), [255; 4], "{space}");
    }
}

#[test]
fn every_channel_is_found_by_its_own_symbol() {
    for &space in Space::ALL {
        for (slot, channel) in space.channels().iter().enumerate() {
            assert_eq!(space.channel_named(channel.symbol), Some(slot), "{space}");
        }
    }
}

#[test]
fn wide_colors_come_back_from_every_space_that_srgb_does_not_bound() {
    for &space in Space::ALL.iter().filter(|space| space.def().extent != Extent::Bounded) {
        for rgb in grid(6, 3) {
            let start = Color::from_coords(Space::Rec2020, rgb);
            assert!(start.to(space).delta_e_ok(start) < 1e-4, "{start:?} in {space}");
        }
    }
}
