//! The textbook's branching HSV round trip beside Taylor's and Hocevar's forms.

use crate::frames::Stage;
use crate::{TINTWELL, noise, race, report};
use eframe::wgpu;
use std::hint::black_box;

type Triple = [f32; 3];

fn textbook_rgb2hsv([r, g, b]: Triple) -> Triple {
    let (value, least) = (r.max(g).max(b), r.min(g).min(b));
    let chroma = value - least;
    if chroma == 0.0 {
        return [0.0, 0.0, value];
    }
    let sixths = if value == r {
        (g - b) / chroma
    } else if value == g {
        2.0 + (b - r) / chroma
    } else {
        4.0 + (r - g) / chroma
    };
    [if sixths < 0.0 { sixths / 6.0 + 1.0 } else { sixths / 6.0 }, chroma / value, value]
}

fn textbook_hsv2rgb([h, s, v]: Triple) -> Triple {
    let (sector, f) = ((6.0 * h) as u32, fract(6.0 * h));
    let (p, q, t) = (v * (1.0 - s), v * (1.0 - s * f), v * (1.0 - s * (1.0 - f)));
    match sector {
        0 => [v, t, p],
        1 => [q, v, p],
        2 => [p, v, t],
        3 => [p, q, v],
        4 => [t, p, v],
        _ => [v, p, q],
    }
}

/// For values from 0 to 2^22. Baseline x86 has no instruction for `floor`, and a call would swamp the rest.
fn fract(v: f32) -> f32 {
    let nearest = v + 12_582_912.0 - 12_582_912.0;
    v - nearest + f32::from(nearest > v)
}

fn selecting_rgb2hsv([r, g, b]: Triple) -> Triple {
    use std::hint::select_unpredictable as select;
    let (high, low) = (select(g >= b, g, b), select(g >= b, b, g));
    let offset = select(r >= high, select(g >= b, 0.0, -1.0), select(g >= b, -1.0 / 3.0, 2.0 / 3.0));
    let (value, middle) = (select(r >= high, r, high), select(r >= high, high, r));
    let chroma = value - select(r < low, r, low);
    [(offset + (middle - low) / (6.0 * chroma + 1e-10)).abs(), chroma / (value + 1e-10), value]
}

fn taylor([h, s, v]: Triple) -> Triple {
    [(6.0 * h - 3.0).abs() - 1.0, 2.0 - (6.0 * h - 2.0).abs(), 2.0 - (6.0 * h - 4.0).abs()]
        .map(|p| v * (1.0 + s * (p.clamp(0.0, 1.0) - 1.0)))
}

fn hocevar([h, s, v]: Triple) -> Triple {
    [1.0, 2.0 / 3.0, 1.0 / 3.0]
        .map(|k| v * (1.0 + s * (((6.0 * fract(h + k) - 3.0).abs() - 1.0).clamp(0.0, 1.0) - 1.0)))
}

fn shift(pixels: &mut [Triple], to_hsv: impl Fn(Triple) -> Triple, to_rgb: impl Fn(Triple) -> Triple) {
    for pixel in black_box(pixels) {
        let [h, s, v] = to_hsv(*pixel);
        *pixel = to_rgb([fract(h + 0.2), s, v]);
    }
}

fn report_forms(what: &str, megapixels: f64, times: [f64; 3]) {
    let [textbook, taylor, hocevar] = times.map(|time| 1e3 * megapixels / time);
    report(&format!("Taylor's form, {what}"), taylor, "Mpx/s", "the textbook", textbook);
    report(&format!("Hocevar's form, {what}"), hocevar, "Mpx/s", "the textbook", textbook);
}

pub fn on_cpu() {
    let random: Vec<Triple> = noise().pixels().map(|pixel| pixel.0.map(|byte| f32::from(byte) / 255.0)).collect();
    let smooth = (0..random.len()).map(|at| taylor([(at % 4000) as f32 / 4000.0, 0.7, 0.8])).collect();
    for (what, pixels) in [("noise", random), ("a gradient", smooth)] {
        let [mut a, mut b, mut c] = [pixels.clone(), pixels.clone(), pixels];
        let times = race(
            5,
            [
                &mut || shift(&mut a, textbook_rgb2hsv, textbook_hsv2rgb),
                &mut || shift(&mut b, selecting_rgb2hsv, taylor),
                &mut || shift(&mut c, selecting_rgb2hsv, hocevar),
            ],
        );
        assert!(
            [b, c].iter().all(|other| a
                .as_flattened()
                .iter()
                .zip(other.as_flattened())
                .all(|(a, b)| (a - b).abs() < 1e-4)),
            "the forms differ"
        );
        report_forms(what, 12.0, times);
    }
}

pub fn as_shaders() {
    /// Round trips in each pixel, so that they outweigh the cost of the pixel itself.
    const TRIPS: u32 = 16;
    let ours = std::process::Command::new(TINTWELL).args(["shader", "--lang", "wgsl", "hsv"]).output().unwrap().stdout;
    let stage = Stage::new();
    let device = &stage.gpu.device;
    let pipelines = [("textbook_rgb2hsv", "textbook_hsv2rgb"), ("rgb2hsv", "hsv2rgb"), ("rgb2hsv", "hocevar")].map(
        |(to_hsv, to_rgb)| {
            let trips = format!("rgb = {to_rgb}(turned({to_hsv}(rgb)));").repeat(TRIPS as usize);
            let source = String::from_utf8_lossy(&ours).into_owned()
                + &include_str!("forms.wgsl").replace("// The round trips go here.", &trips);
            let module = device.create_shader_module(wgpu::ShaderModuleDescriptor {
                label: None,
                source: wgpu::ShaderSource::Wgsl(source.into()),
            });
            device.create_render_pipeline(&wgpu::RenderPipelineDescriptor {
                label: None,
                layout: None,
                vertex: wgpu::VertexState {
                    module: &module,
                    entry_point: None,
                    compilation_options: Default::default(),
                    buffers: &[],
                },
                primitive: Default::default(),
                depth_stencil: None,
                multisample: Default::default(),
                fragment: Some(wgpu::FragmentState {
                    module: &module,
                    entry_point: None,
                    compilation_options: Default::default(),
                    targets: &[Some(stage.gpu.target_format.into())],
                }),
                multiview_mask: None,
                cache: None,
            })
        },
    );
    let draw = |index: usize| {
        let mut encoder = device.create_command_encoder(&Default::default());
        let mut pass = stage.pass(&mut encoder);
        pass.set_pipeline(&pipelines[index]);
        pass.draw(0..3, 0..1);
        drop(pass);
        stage.rasterise([encoder.finish()]);
    };
    println!("  on {}", stage.gpu.adapter.get_info().name);
    report_forms("noise", 1.024 * f64::from(TRIPS), race(11, [&mut || draw(0), &mut || draw(1), &mut || draw(2)]));
}
