//! Every space against values from other libraries. `scripts/reference-rows` writes the table.

use tintwell::{Color, Space};

struct Row {
    space: Space,
    srgb: Vec<f64>,
    /// `None` for a hue that means nothing.
    channels: Vec<Option<f64>>,
}

fn rows() -> Vec<Row> {
    let lines = include_str!("reference/spaces.tsv").lines().filter(|line| !line.starts_with('#'));
    let row = |line: &str| {
        let [space, _source, srgb, channels] = line.split('\t').collect::<Vec<_>>()[..] else { panic!("{line}") };
        Row {
            space: space.parse().unwrap(),
            srgb: srgb.split(' ').map(|word| word.parse().unwrap()).collect(),
            channels: channels.split(' ').map(|word| (word != "*").then(|| word.parse().unwrap())).collect(),
        }
    };
    lines.map(row).collect()
}

/// Relative to 1, or to the value if that is larger.
fn tolerance(space: Space) -> f64 {
    match space {
        // Libraries round the constants of these spaces' gamut edges differently.
        Space::Okhsl | Space::Hsluv => 1e-4,
        // Ottosson's fit of that edge gives red a saturation of 99.95, where coloraide's gives 100.
        Space::Okhsv => 3e-3,
        _ => 1e-6,
    }
}

fn is_near(got: f64, want: f64, space: Space) -> bool {
    (got - want).abs() <= tolerance(space) * want.abs().max(1.0)
}

#[test]
fn every_space_has_rows() {
    let rows = rows();
    for &space in Space::ALL {
        let count = rows.iter().filter(|row| row.space == space).count();
        assert!(count >= 10, "{space} has {count} rows: add it to scripts/reference_rows.py");
    }
}

#[test]
fn srgb_converts_to_the_reference_values() {
    let mut misses = Vec::new();
    for Row { space, srgb, channels } in rows() {
        let got = Color::new(Space::Srgb, &srgb, 1.0).unwrap().to(space);
        assert_eq!(got.channels().len(), channels.len());
        if !got.channels().iter().zip(&channels).all(|(&got, want)| want.is_none_or(|want| is_near(got, want, space))) {
            misses.push(format!("{srgb:?} in {space} is {:?}, not {channels:?}", got.channels()));
        }
    }
    assert!(misses.is_empty(), "{}", misses.join("\n"));
}

#[test]
fn the_reference_values_convert_back_to_srgb() {
    let mut misses = Vec::new();
    for Row { space, srgb, channels } in rows() {
        let channels: Vec<_> = channels.iter().map(|value| value.unwrap_or(0.0)).collect();
        let got = Color::new(space, &channels, 1.0).unwrap().to(Space::Srgb);
        if !got.channels().iter().zip(&srgb).all(|(&got, &want)| is_near(got, want, space)) {
            misses.push(format!("{channels:?} in {space} is {:?}, not {srgb:?}", got.channels()));
        }
    }
    assert!(misses.is_empty(), "{}", misses.join("\n"));
}
