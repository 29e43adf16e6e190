//! Whole commands, beside pastel and ImageMagick.

use crate::{TINTWELL, noise, race, random_bytes, report};
use image::{Rgb, RgbImage};
use std::fs::{self, File};
use std::path::Path;
use std::process::{Command, Stdio};
use tintwell::internal::Picture;

fn run(folder: &Path, program: &str, words: &str, input: Option<&str>) {
    let input = input.map_or(Stdio::null(), |name| File::open(folder.join(name)).unwrap().into());
    let status =
        Command::new(program).args(words.split(' ')).current_dir(folder).stdin(input).stdout(Stdio::null()).status();
    assert!(status.unwrap_or_else(|error| panic!("{program}: {error}")).success(), "{program} {words}");
}

/// Tintwell's peak resident memory, in MB.
fn peak(folder: &Path, words: &str, input: Option<&str>) -> f64 {
    run(folder, "time", &format!("-f %M -o peak {TINTWELL} {words}"), input);
    fs::read_to_string(folder.join("peak")).unwrap().trim().parse::<f64>().unwrap() * 1024.0 / 1e6
}

pub fn convert() {
    let temporary = tempfile::tempdir().unwrap();
    let (folder, mut next) = (temporary.path(), random_bytes());
    let lines: String = (0..100_000).map(|_| next()).map(|[r, g, b]| format!("#{r:02x}{g:02x}{b:02x}\n")).collect();
    for (name, text) in [("many", &lines), ("million", &lines.repeat(10))] {
        fs::write(folder.join(name), text).unwrap();
    }
    let [ours, theirs] = race(
        7,
        [&mut || run(folder, TINTWELL, "convert --to oklch", Some("many")), &mut || {
            run(folder, "pastel", "format oklch", Some("many"))
        }],
    );
    report("100,000 lines to oklch", 100.0 / ours, "M/s", "pastel", 100.0 / theirs);
    let [ours, theirs] = race(
        201,
        [&mut || run(folder, TINTWELL, "convert --to oklch teal", None), &mut || {
            run(folder, "pastel", "format oklch teal", None)
        }],
    );
    report("one color", ours, "ms", "pastel", theirs);
    let [many, million] = ["many", "million"].map(|name| peak(folder, "convert --to oklch", Some(name)));
    report("peak memory for a million lines", million, "MB", "100,000 lines", many);
}

/// The sample picture at twelve megapixels, with a camera's grain, stacked `copies` times.
fn photograph(copies: u32) -> RgbImage {
    let (smooth, grain) = (
        image::imageops::resize(&Picture::sample().pixels.into_rgb8(), 4000, 3000, image::imageops::Triangle),
        noise(),
    );
    RgbImage::from_fn(4000, 3000 * copies, |x, y| {
        let (Rgb(pixel), Rgb(grain)) = (smooth[(x, y % 3000)], grain[(x, y % 3000)]);
        Rgb([0, 1, 2].map(|i| pixel[i].saturating_add_signed((grain[0] % 7 + grain[i].rotate_left(4) % 3) as i8 - 4)))
    })
}

pub fn adjust() {
    let temporary = tempfile::tempdir().unwrap();
    let folder = temporary.path();
    photograph(1).save(folder.join("12.bmp")).unwrap();
    photograph(10).save(folder.join("120.bmp")).unwrap();
    let megabytes = |name: String| fs::metadata(folder.join(name)).unwrap().len() as f64 / 1e6;
    for kind in ["jpg", "png"] {
        run(folder, "convert", &format!("12.bmp 12.{kind}"), None);
        run(folder, TINTWELL, &format!("adjust 120.bmp 120.{kind}"), None);
        let [small, large] =
            [12, 120].map(|size| format!("adjust {size}.{kind} ours{size}.{kind} --hue 90 --saturation 1.2 --force"));
        // Its hue runs from 0 to 200, with 100 for no change.
        let magick = format!("12.{kind} -define modulate:colorspace=HSB -modulate 100,120,150 theirs.{kind}");
        let [ours, theirs, tenfold] = race(
            3,
            [&mut || run(folder, TINTWELL, &small, None), &mut || run(folder, "convert", &magick, None), &mut || {
                run(folder, TINTWELL, &large, None)
            }],
        );
        report(&format!("{kind}, 12 megapixels"), 12e3 / ours, "Mpx/s", "ImageMagick", 12e3 / theirs);
        report(
            "  file size",
            megabytes(format!("ours12.{kind}")),
            "MB",
            "ImageMagick",
            megabytes(format!("theirs.{kind}")),
        );
        let small_peak = peak(folder, &small, None);
        report("  peak memory", small_peak, "MB", "the decoded picture", 36.0);
        report("  time at 120 megapixels", tenfold, "ms", "12 megapixels", ours);
        report("  peak memory at 120 megapixels", peak(folder, &large, None), "MB", "12 megapixels", small_peak);
    }
}
