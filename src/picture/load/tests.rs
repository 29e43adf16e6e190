use crate::color::{Color, Space};
use crate::picture::metadata::ifd::tag;
use crate::picture::tests::{display_p3, noise, open, saved, tiff};
use crate::picture::{Picture, save};
use image::{DynamicImage, ImageFormat, Rgb, RgbImage};
use jpeg_encoder::{ColorType, Encoder, SamplingFactor};
use std::io::Cursor;

fn hex_at(picture: &Picture, place: [u32; 2]) -> String {
    picture.color_at(place).hex().to_string()
}

fn refusal(name: &str, bytes: &[u8]) -> String {
    let message = open(name, bytes).err().unwrap_or_else(|| panic!("{name} opened"));
    assert!(message.contains(name), "{message}");
    message
}

fn encoded(image: impl Into<DynamicImage>, format: ImageFormat) -> Vec<u8> {
    let mut bytes = Cursor::new(Vec::new());
    image.into().write_to(&mut bytes, format).unwrap();
    bytes.into_inner()
}

#[test]
fn a_cut_or_huge_file_is_refused() {
    let folder = tempfile::tempdir().unwrap();
    for extension in save::EXTENSIONS {
        let whole = folder.path().join("whole").with_extension(extension);
        saved(&noise().swap_remove(1).into(), &whole);
        let bytes = std::fs::read(whole).unwrap();
        let error = refusal(&format!("cut.{extension}"), &bytes[..bytes.len() * 3 / 4]);
        assert!(error.contains("cut short"), "{error}");
    }
    let huge = b"\0\0\x02\0\0\0\0\0\0\0\0\0\xff\xff\xff\xff\x18\0";
    assert!(refusal("huge.tga", huge).contains("limit of 256 megapixels"));
    assert!(refusal("text.png", b"BM is how this text starts").contains("not a PNG, JPEG"));
    assert!(refusal("nothing.png", b"").contains("empty"));
}

#[test]
fn what_cannot_be_read_is_named_with_a_way_out() {
    let kind_of_tiff = |tag, value| tiff(&[0; 3], &[(tag::WIDTH, &[1]), (tag::HEIGHT, &[1]), (tag, &[value])]);
    for (name, bytes) in [
        ("HEIC", &b"\0\0\0\x18ftypheic\0\0\0\0mif1heic"[..]),
        ("AVIF", b"\0\0\0\x18ftypmif1\0\0\0\0mif1avif"),
        ("JPEG XL", b"\xff\x0a\xfa\x7f"),
        ("JPEG XL", b"\0\0\0\x0cJXL \r\n\x87\n"),
        ("PSD", b"8BPS\0\x01\0\0"),
        ("EXR", b"v/1\x01\x02\0\0\0"),
        ("arithmetic", b"\xff\xd8\xff\xc9\0\x02"),
        ("Zstandard", &kind_of_tiff(tag::COMPRESSION, 50000)),
        ("Lab", &kind_of_tiff(tag::PHOTOMETRIC, 8)),
        ("signed", &kind_of_tiff(tag::SAMPLE_FORMAT, 2)),
        ("camera raw", &kind_of_tiff(tag::DNG_VERSION, 1)),
    ] {
        let message = refusal("misnamed.jpg", bytes);
        assert!(message.contains(name) && message.ends_with("export the picture as PNG or JPEG"), "{message}");
    }
}

#[test]
fn a_webp_is_turned_upright_with_or_without_jpegs_exif_prefix() {
    for prefix in [&b""[..], b"Exif\0\0"] {
        let mut file = Vec::new();
        let mut encoder = image_webp::WebPEncoder::new(&mut file);
        // Orientation 6 is a quarter turn clockwise, which brings the left side to the top.
        encoder.set_exif_metadata([prefix, &tiff(&[], &[(tag::ORIENTATION, &[6])])].concat());
        let pixels = RgbImage::from_fn(40, 20, |x, _| Rgb([if x < 20 { 255 } else { 0 }, 0, 0]));
        encoder.encode(&pixels, 40, 20, image_webp::ColorType::Rgb8).unwrap();
        let picture = open("turned.webp", &file).unwrap();
        assert_eq!((picture.size(), hex_at(&picture, [19, 0])), ([20, 40], "#ff0000".to_owned()));
    }
}

/// One pixel, with a color chunk.
fn tagged_png(rgb: [u8; 3], chunk: png::chunk::ChunkType, body: &[u8]) -> Picture {
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, 1, 1);
    encoder.set_color(png::ColorType::Rgb);
    let mut writer = encoder.write_header().unwrap();
    writer.write_chunk(chunk, body).and_then(|()| writer.write_image_data(&rgb)).unwrap();
    writer.finish().unwrap();
    open("tagged.png", &file).unwrap()
}

#[test]
fn display_p3_red_is_exact_from_cicp_or_icc_and_after_saving() {
    let folder = tempfile::tempdir().unwrap();
    let by_cicp = tagged_png([255, 0, 0], png::chunk::cICP, &[12, 13, 0, 1]);
    let by_icc = Picture { icc: Some(display_p3()), ..by_cicp.pixels.clone().into() };
    let red = Color::from_vec3(Space::DisplayP3, [1.0, 0.0, 0.0]);
    assert_eq!(by_cicp.color_at([0, 0]), red);
    for (picture, name) in [(&by_cicp, "a.png"), (&by_cicp, "b.webp"), (&by_icc, "c.png")] {
        assert_eq!(saved(picture, &folder.path().join(name)).0.color_at([0, 0]), red, "{name}");
    }
}

#[test]
fn a_profile_with_a_plain_power_is_right_where_a_channel_is_zero() {
    use moxcms::{ColorProfile, ToneReprCurve};
    let folder = tempfile::tempdir().unwrap();
    let through = |profile: ColorProfile| {
        let pixels = DynamicImage::from(RgbImage::from_pixel(1, 1, Rgb([0, 128, 255])));
        saved(&Picture { icc: profile.encode().ok(), ..pixels.into() }, &folder.path().join("a.png")).0
    };
    let azure = Color::from_vec3(Space::A98Rgb, [0.0, 128.0 / 255.0, 1.0]);
    assert_eq!(through(ColorProfile::new_adobe_rgb()).color_at([0, 0]), azure);
    // (128 / 255)² is 0.252, which sRGB encodes as 137.5.
    for curve in [ToneReprCurve::Lut(vec![2 << 8]), ToneReprCurve::Parametric(vec![2.0])] {
        let mut profile = ColorProfile::new_srgb();
        (profile.red_trc, profile.green_trc, profile.blue_trc) =
            (Some(curve.clone()), Some(curve.clone()), Some(curve));
        assert!(matches!(through(profile).color_at([0, 0]).hex().rgb(), [0, 137 | 138, 255]));
    }
}

#[test]
fn a_pngs_curves_are_applied() {
    use png::chunk::{cICP, gAMA};
    for (stored, chunk, body, hex, notes) in [
        (128, cICP, [1, 13, 0, 1], "#808080", 0),
        (128, cICP, [1, 8, 0, 1], "#bcbcbc", 0),
        (235, cICP, [1, 13, 0, 0], "#ffffff", 0),
        // In PQ, 0.5 is 92 cd/m², and 128/255 is 94.
        (128, cICP, [9, 16, 0, 1], "#b5b5b5", 1),
        (128, cICP, [1, 200, 0, 1], "#808080", 1),
        (128, gAMA, 45_455_u32.to_be_bytes(), "#808080", 0),
        (128, gAMA, 100_000_u32.to_be_bytes(), "#bcbcbc", 1),
    ] {
        let picture = tagged_png([stored; 3], chunk, &body);
        assert_eq!((hex_at(&picture, [0, 0]).as_str(), picture.notes.len()), (hex, notes), "{body:?}");
    }
}

#[test]
fn every_kind_of_tiff_gives_its_true_color() {
    use tag::{BITS_PER_SAMPLE as BITS, EXTRA_SAMPLES as EXTRA, PHOTOMETRIC, SAMPLES_PER_PIXEL as SAMPLES};
    type Tags<'a> = &'a [(u16, &'a [u16])];
    let palette = [0, 0x3333, 0, 0x6666, 0, 0x9999];
    let kinds: [(&[u8], Tags, &str); 12] = [
        (&[0x80], &[(BITS, &[1]), (PHOTOMETRIC, &[3]), (tag::COLOR_MAP, &palette)], "#336699"),
        (&[0x30], &[(BITS, &[4]), (PHOTOMETRIC, &[0])], "#cccccc"),
        (&[0x78], &[(tag::FILL_ORDER, &[2])], "#1e1e1e"),
        (&[0x33, 0x36, 0x66, 0x99, 0x90], &[(BITS, &[12]), (SAMPLES, &[3])], "#336699"),
        (&[0x38, 0], &[(BITS, &[16]), (tag::SAMPLE_FORMAT, &[3])], "#808080"),
        (&[17, 34, 51, 85], &[(SAMPLES, &[4]), (EXTRA, &[1])], "#33669955"),
        (&[0x33, 0x66, 0x99, 7], &[(SAMPLES, &[4]), (EXTRA, &[0])], "#336699"),
        (&[0x33, 0x55], &[(SAMPLES, &[2]), (PHOTOMETRIC, &[0]), (EXTRA, &[2])], "#cccccc55"),
        (&[255, 0, 0, 51], &[(SAMPLES, &[4]), (PHOTOMETRIC, &[5])], "#00cccc"),
        (&[124, 86, 182], &[(SAMPLES, &[3]), (PHOTOMETRIC, &[6]), (tag::YCBCR_SUBSAMPLING, &[1, 1])], "#c86432"),
        (&[0xff, 0x33, 0, 0x99], &[(SAMPLES, &[3]), (tag::COMPRESSION, &[32773])], "#333399"),
        (&[1, 2, 3], &[(SAMPLES, &[3]), (tag::PLANAR, &[2]), (tag::STRIP_OFFSETS, &[10, 9, 8])], "#030201"),
    ];
    // Of two entries with the same tag, the first counts.
    let usual: Tags = &[(tag::WIDTH, &[1]), (tag::HEIGHT, &[1]), (BITS, &[8]), (tag::STRIP_OFFSETS, &[8])];
    for (data, tags, hex) in kinds {
        assert_eq!(hex_at(&open("a.tif", &tiff(data, &[tags, usual].concat())).unwrap(), [0, 0]), hex, "{tags:?}");
    }
}

#[test]
fn a_tiff_in_tiled_planes_is_put_together() {
    // Three planes of two by two tiles, each filled with its own number.
    let data: Vec<u8> = (0..12).flat_map(|tile| [tile; 256]).collect();
    let offsets: Vec<u16> = (0..12).map(|tile| 8 + 256 * tile).collect();
    let tags: [(u16, &[u16]); 8] = [
        (tag::WIDTH, &[20]),
        (tag::HEIGHT, &[20]),
        (tag::BITS_PER_SAMPLE, &[8; 3]),
        (tag::SAMPLES_PER_PIXEL, &[3]),
        (tag::PLANAR, &[2]),
        (tag::TILE_WIDTH, &[16]),
        (tag::TILE_HEIGHT, &[16]),
        (tag::TILE_OFFSETS, &offsets),
    ];
    let picture = open("tiled.tif", &tiff(&data, &tags)).unwrap();
    let corners = [[15, 15], [16, 0], [0, 16], [19, 19]].map(|place| hex_at(&picture, place));
    assert_eq!(corners, ["#000408", "#010509", "#02060a", "#03070b"]);
}

/// 48 pixels square: `top` above, and `bottom` below.
fn jpeg(top: &[u8], bottom: &[u8], color: ColorType, set_up: impl Fn(&mut Encoder<&mut Vec<u8>>)) -> Vec<u8> {
    let mut file = Vec::new();
    let mut encoder = Encoder::new(&mut file, 100);
    encoder.set_sampling_factor(SamplingFactor::F_2_2);
    set_up(&mut encoder);
    encoder.encode(&[top.repeat(48 * 24), bottom.repeat(48 * 24)].concat(), 48, 48, color).unwrap();
    file
}

fn without_huffman_tables(mut file: Vec<u8>) -> Vec<u8> {
    let [tables, scan] = [0xc4, 0xda].map(|marker| file.windows(2).position(|pair| pair == [0xff, marker]).unwrap());
    file.drain(tables..scan);
    file
}

fn assert_red_above_blue(picture: &Picture, kind: &str) {
    for (place, wanted) in [([40, 4], [255, 0, 0]), ([40, 44], [0, 0, 255])] {
        let got = picture.color_at(place).hex().rgb();
        assert!(got.iter().zip(wanted).all(|(got, wanted)| got.abs_diff(wanted) <= 3), "{kind}: {got:?}");
    }
}

#[test]
fn every_kind_of_jpeg_is_read_even_without_its_end_marker_but_not_when_data_is_missing() {
    let rgb = |set_up: fn(&mut Encoder<&mut Vec<u8>>)| jpeg(&[255, 0, 0], &[0, 0, 255], ColorType::Rgb, set_up);
    let inks = |color| jpeg(&[0, 255, 255, 0], &[255, 255, 0, 0], color, |_| {});
    for (kind, file) in [
        ("baseline", rgb(|_| {})),
        ("three scans", rgb(|encoder| encoder.set_optimized_huffman_tables(true))),
        ("progressive", rgb(|encoder| encoder.set_progressive(true))),
        ("no Huffman tables", without_huffman_tables(rgb(|_| {}))),
        ("CMYK", inks(ColorType::Cmyk)),
        ("YCCK", inks(ColorType::CmykAsYcck)),
    ] {
        for whole in [&file[..], &file[..file.len() - 2]] {
            let picture = open("a.jpg", whole).unwrap();
            assert_red_above_blue(&picture, kind);
            assert_eq!(picture.notes.iter().any(|note| note.contains("CMYK")), kind.ends_with('K'), "{kind}");
        }
        let last_scan = file.windows(2).rposition(|marker| marker == [0xff, 0xda]).unwrap();
        let within_it = last_scan + 2 + usize::from(file[last_scan + 3]) + 1;
        let ends_early = open("a.jpg", &[&file[..within_it], &[0xff, 0xd9]].concat()).unwrap();
        assert!(ends_early.notes.iter().any(|note| note.contains("ends early")), "{kind}");
        for cut in [last_scan, within_it] {
            assert!(refusal("a.jpg", &file[..cut]).contains("cut short"), "{kind}");
        }
    }
}

#[test]
fn a_tiff_of_ycbcr_jpeg_is_converted() {
    let data = jpeg(&[255, 0, 0], &[0, 0, 255], ColorType::Rgb, |_| {});
    let tags: [(u16, &[u16]); 7] = [
        (tag::WIDTH, &[48]),
        (tag::HEIGHT, &[48]),
        (tag::BITS_PER_SAMPLE, &[8; 3]),
        (tag::COMPRESSION, &[7]),
        (tag::PHOTOMETRIC, &[6]),
        (tag::STRIP_OFFSETS, &[8]),
        (tag::SAMPLES_PER_PIXEL, &[3]),
    ];
    assert_red_above_blue(&open("a.tif", &tiff(&data, &tags)).unwrap(), "TIFF");
}

#[test]
fn an_icon_gives_its_largest_picture() {
    let [small, large] =
        [2, 4].map(|side| encoded(RgbImage::from_pixel(side, side, Rgb([side as u8; 3])), ImageFormat::Png));
    let entry = |side: u8, length: usize, offset: usize| {
        [[side, side, 0, 0], [1, 0, 32, 0], (length as u32).to_le_bytes(), (offset as u32).to_le_bytes()].concat()
    };
    let entries = [entry(4, large.len(), 38), entry(2, small.len(), 38 + large.len())].concat();
    let picture = open("a.ico", &[vec![0, 0, 1, 0, 2, 0], entries, large, small].concat()).unwrap();
    assert_eq!((picture.size(), hex_at(&picture, [0, 0])), ([4, 4], "#040404".to_owned()));
    assert_eq!(picture.notes, ["only the largest of its 2 icons was read"]);
}

#[test]
fn an_icons_mask_counts_only_if_it_has_no_alpha() {
    for (alpha, mask, hex) in [(0x40, 0x80, "#33669940"), (0, 0, "#336699"), (0, 0x80, "#33669900")] {
        let header = [40, 1, 2, 32 << 16 | 1, 0, 0, 0, 0, 0, 0].map(u32::to_le_bytes);
        let directory = [0, 0, 1, 0, 1, 0, 1, 1, 0, 0, 1, 0, 32, 0, 48, 0, 0, 0, 22, 0, 0, 0];
        let icon = [&directory, header.as_flattened(), &[0x99, 0x66, 0x33, alpha, mask, 0, 0, 0]].concat();
        assert_eq!(hex_at(&open("a.ico", &icon).unwrap(), [0, 0]), hex);
    }
}

#[test]
fn a_tgas_unused_fourth_byte_is_not_alpha() {
    for (alpha_bits, alpha, hex) in [(0, 0, "#336699"), (0, 0x80, "#33669980"), (8, 0, "#33669900")] {
        let file = [0, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 1, 0, 32, alpha_bits, 0x99, 0x66, 0x33, alpha];
        assert_eq!(hex_at(&open("a.tga", &file).unwrap(), [0, 0]), hex);
    }
}

#[test]
fn a_dds_is_read_whether_compressed_or_not() {
    // Two by one pixels. The pixel format is its flags, a code, the bits in a pixel, and four masks.
    let dds = |format: [u32; 7], data: &[u8]| {
        let mut header = [0; 32];
        header[..5].copy_from_slice(&[u32::from_le_bytes(*b"DDS "), 124, 0, 1, 2]);
        header[20..27].copy_from_slice(&format);
        let picture = open("a.dds", &[header.map(u32::to_le_bytes).as_flattened(), data].concat()).unwrap();
        [0, 1].map(|x| hex_at(&picture, [x, 0]))
    };
    let bgra = [0x41, 0, 32, 0xff << 16, 0xff << 8, 0xff, 0xff << 24];
    assert_eq!(dds(bgra, &[0x99, 0x66, 0x33, 0xff, 1, 2, 3, 4]), ["#336699", "#03020104"]);
    // Blue and red in rising order, so that index 3 is transparent. The two pixels have indices 1 and 3.
    let dxt1 = [4, u32::from_le_bytes(*b"DXT1"), 0, 0, 0, 0, 0];
    assert_eq!(dds(dxt1, &[0x1f, 0, 0, 0xf8, 0b1101, 0, 0, 0]), ["#ff0000", "#00000000"]);
}
