use super::{code, gradient_shader};
use crate::color::Space;
use crate::color::gradient::{Gradient, Stop};
use crate::color::mix::HueWay;
use crate::color::space::WgslFile;
use crate::gpu::agreement::steps;
use crate::gpu::export::Language;
use crate::gpu::painter::QuadInputs;
use crate::gpu::program::{Program, Shader, SpaceSet};
use crate::gpu::{Batch, Offscreen, Target, card};
use crate::testing::color;
use egui::{Color32, Rect, pos2, vec2};

const WIDTH: u32 = 301;

fn gradient(stops: &[(&str, f64)]) -> Gradient {
    Gradient::new(stops.iter().map(|&(text, position)| Stop { color: color(text), position }).collect()).unwrap()
}

fn three_stops() -> Gradient {
    gradient(&[("#2f80d1", 0.0), ("#c2457e", 0.45), ("#f2c230", 1.0)])
}

/// With flat ends, alpha, a hard edge, a grey and a color outside sRGB.
fn awkward() -> Gradient {
    gradient(&[("#2f80d140", 0.1), ("oklch(0.7 0.3 150)", 0.4), ("white", 0.4), ("#c2457e", 0.9)])
}

fn row(index: usize) -> Rect {
    Rect::from_min_size(pos2(0.0, index as f32), vec2(WIDTH as f32, 1.0))
}

fn along(x: u32) -> f64 {
    (f64::from(x) + 0.5) / f64::from(WIDTH)
}

#[test]
#[ignore = "needs a graphics adapter; run scripts/test"]
fn each_strip_of_three_stops_is_within_one_step_of_the_cpu() {
    let (gpu, gradient) = (Offscreen::new(Target::Plain).unwrap(), three_stops());
    let looks = [(HueWay::Shorter, None), (HueWay::Longer, None), (HueWay::Shorter, Some(7))];
    let strips: Vec<_> = Space::ALL.iter().flat_map(|&space| looks.map(|(way, count)| (space, way, count))).collect();
    let mut batch = Batch::default();
    for (index, &(space, way, count)) in strips.iter().enumerate() {
        batch.gradient(row(index), 0.0, Color32::BLACK, &gradient, space, way, count, Space::ALL);
    }
    for (x, y, pixel) in gpu.render(batch.into_shape(), [WIDTH, strips.len() as u32], 1.0).unwrap().enumerate_pixels() {
        let (space, way, count) = strips[y as usize];
        let wanted = gradient.at(along(x), space, way, count).mapped();
        let is_near = steps(pixel, wanted.to_vec3(Space::Srgb)) <= 1 && pixel[3] == 255;
        assert!(is_near, "{space} {way:?} {count:?} at {x}: {pixel:?} for {wanted}");
    }
}

#[test]
#[ignore = "needs a graphics adapter; run scripts/test"]
fn stops_leave_no_seam_in_the_corners_or_the_checkerboard() {
    let gpu = Offscreen::new(Target::Plain).unwrap();
    let render = |positions: &[f64], scale| {
        let stops: Vec<_> = positions.iter().map(|&position| ("#2f80d180", position)).collect();
        let (mut batch, rect) = (Batch::default(), Rect::from_min_size(pos2(3.3, 2.0), vec2(90.5, 20.0)));
        batch.gradient(rect, 8.0, Color32::BLACK, &gradient(&stops), Space::Srgb, HueWay::Shorter, None, &[]);
        gpu.render(batch.into_shape(), [200, 50], scale).unwrap()
    };
    for scale in [1.0, 1.25, 1.5, 2.0] {
        let whole = render(&[0.0, 1.0], scale);
        assert!(whole == render(&[0.02, 0.3, 0.301, 0.5, 0.5, 0.77, 0.99], scale), "at {scale}");
        let coverage = |x: f32, y: f32| whole.get_pixel((x * scale) as u32, (y * scale) as u32)[3];
        assert_eq!(
            [coverage(4.0, 3.0), coverage(50.0, 3.0), coverage(5.0, 12.0), coverage(95.0, 12.0)],
            [0, 255, 255, 0]
        );
    }
}

#[test]
#[ignore = "needs a graphics adapter; run scripts/test"]
fn the_shader_function_gives_the_colors_of_the_strip() {
    let gpu = Offscreen::new(Target::Plain).unwrap();
    for (function, gradient, space, way, count) in [
        ("opaque", three_stops(), Space::Oklab, HueWay::Shorter, None),
        ("wide", awkward(), Space::Oklch, HueWay::Longer, None),
        ("bounded", awkward(), Space::Hsl, HueWay::Decreasing, None),
        ("inks", awkward(), Space::Cmyk, HueWay::Shorter, None),
        ("stepped", awkward(), Space::Lab, HueWay::Shorter, Some(7)),
    ] {
        // The top row shows the color, and the bottom row its alpha.
        let source = format!(
            "{}fn {function}(pixel: Pixel, inputs: Inputs) -> Painted {{
                let color = gradient(place(pixel).x);
                return Painted(unconverted(select(color.aaa, color.rgb, place(pixel).y > 0.5)), 1.0);
            }}",
            code::wgsl(&gradient, space, way, count)
        );
        let file: &WgslFile = Box::leak(Box::new(WgslFile { source: source.leak(), constants: &[] }));
        let shader = Box::leak(Box::new(Shader { files: vec![file].leak(), inputs: card::SHADER.inputs }));
        let mut batch = Batch::default();
        let program = Program { spaces: SpaceSet::of(&[space]), ..Program::new(shader, function) };
        batch.push(program, row(0).union(row(1)), QuadInputs::Packed(Default::default()));
        for (x, y, pixel) in gpu.render(batch.into_shape(), [WIDTH, 2], 1.0).unwrap().enumerate_pixels() {
            let wanted = gradient.at(along(x), space, way, count).mapped();
            let shown = if y == 0 { wanted.to_vec3(Space::Srgb) } else { [wanted.alpha(); 3] };
            assert!(steps(pixel, shown) <= 1, "{function} at {x}, {y}: {pixel:?} for {wanted}");
        }
    }
}

#[test]
fn the_shader_has_only_what_it_needs_in_every_language() {
    for (language, _) in Language::ALL {
        let code =
            |gradient, count| gradient_shader(language, &gradient, Space::Oklab, HueWay::Shorter, count).unwrap();
        let has = |code: String| {
            [" gradient(", "oklab2rgb(", "gamut_map(", "hsv2rgb("].map(|name| code.matches(name).count())
        };
        assert_eq!(has(code(three_stops(), None)), [2, 2, 0, 0], "{language:?}");
        assert_eq!(has(code(awkward(), None)), [2, 3, 2, 0], "{language:?}");
        assert_eq!(has(code(awkward(), Some(3))), [2, 0, 0, 0], "{language:?}");
    }
}

#[test]
#[ignore = "needs glslangValidator; run scripts/test"]
fn the_shader_compiles_for_every_space() {
    let folder = tempfile::tempdir().unwrap();
    let mut validator = std::process::Command::new("glslangValidator");
    for &space in Space::ALL {
        let code = gradient_shader(Language::Glsl, &awkward(), space, HueWay::Shorter, None).unwrap();
        let path = folder.path().join(format!("{space}.frag"));
        std::fs::write(&path, format!("#version 330 core\n{code}out vec4 o; void main() {{ o = gradient(0.5); }}"))
            .unwrap();
        validator.arg(path);
    }
    let output = validator.output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stdout));
}
