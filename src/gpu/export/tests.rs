use super::runner::{GODOT_CONSTANTS, Runner, glslang};
use super::{Language, conversions, functions, items, with_callees, wrap};
use crate::color::gradient::{Gradient, Stop};
use crate::color::mix::HueWay;
use crate::color::vision::Vision;
use crate::color::{Color, Space};
use crate::gpu::{agreement, gradient_shader};
use crate::picture::Adjustment;
use crate::picture::selection::Selection;
use crate::testing::color;

/// MSL needs Apple's compiler.
const RUNNABLE: [Language; 4] = [Language::Wgsl, Language::Glsl, Language::Hlsl, Language::Godot];
/// One 8-bit level, as for the window's shaders. In f32, the PQ curve of ICtCp and Jzazbz takes most of it.
const TOLERANCE: f64 = 1.0 / 255.0;

fn every_step() -> Adjustment {
    Adjustment {
        selection: Some(Selection::EVERYTHING.centred_on([0.9, 0.5, 0.1])),
        hue: 170.0,
        saturation: 1.1,
        value: 0.9,
        key: Some(Selection::EVERYTHING.centred_on([0.1, 0.8, 0.2])),
        keep_vivid: Some(0.3),
        colorize: Some(color("teal")),
        vision: Some(Vision::Tritan),
    }
}

/// With alpha, and a color outside sRGB.
fn wide_gradient() -> Gradient {
    let stops = [("#2f80d140", 0.1), ("oklch(0.7 0.3 150)", 0.4), ("#c2457e", 0.9)];
    Gradient::new(stops.map(|(text, position)| Stop { color: color(text), position }).to_vec()).unwrap()
}

/// Between them they have every function that can be exported.
fn exports(language: Language) -> [String; 3] {
    let gradient = |steps| gradient_shader(language, &wide_gradient(), Space::Oklch, HueWay::Longer, steps).unwrap();
    [functions(language, Space::ALL, Some(&every_step())).unwrap(), gradient(None), gradient(Some(3))]
}

/// A grid over the sRGB cube, with black, white and the greys.
fn cube() -> impl Iterator<Item = [f64; 3]> {
    const LEVELS: [f64; 6] = [0.0, 0.07, 0.31, 0.53, 0.83, 1.0];
    (0..216).map(|index| [1, 6, 36].map(|place| LEVELS[index / place % 6]))
}

fn is_near(got: &[f32], wanted: &[f64], tolerance: f64) -> bool {
    got.iter().zip(wanted).all(|(&got, wanted)| (f64::from(got) - wanted).abs() <= tolerance)
}

#[test]
fn an_export_has_the_functions_asked_for_and_no_others() {
    for (language, _) in Language::ALL {
        let code = functions(language, &[Space::Hsv], None).unwrap();
        assert!([" hsv2rgb(", " rgb2hsv(", "S 0 to 1"].iter().all(|name| code.contains(name)), "{code}");
        assert!(["#version", "main", "hsl", "oklab", "TAU"].iter().all(|word| !code.contains(word)), "{code}");
        let all = functions(language, Space::ALL, None).unwrap();
        for name in Space::ALL.iter().flat_map(|&space| conversions(space)) {
            assert!(all.contains(&format!(" {name}(")), "{language:?} lacks {name}");
        }
    }
}

/// People's shaders call these, the helpers too.
#[test]
fn released_functions_keep_their_names_and_types() {
    let code = functions(Language::Glsl, Space::ALL, Some(&every_step())).unwrap();
    let without_names = |line: &str| {
        let (head, parameters) = line.strip_suffix(") {")?.split_once('(')?;
        let types: Vec<_> = parameters.split(", ").filter_map(|parameter| parameter.split(' ').next()).collect();
        Some(format!("{head}({})", types.join(" ")))
    };
    let signatures: Vec<_> = code.lines().filter_map(without_names).collect();
    let conversions = "linear2rgb rgb2linear srgb2rgb display_p3_to_rgb a98_to_rgb prophoto2rgb rec2020_to_rgb rgb2hcv \
        hcv2rgb rgb2hsv hsv2rgb rgb2hsl hsl2rgb rgb2hwb hwb2rgb rgb2hcy hcy2rgb rgb2hcl hcl2rgb oklab2linear oklab2rgb \
        oklch2rgb okhsv2rgb okhsl2rgb lab2shares xyz_d50_to_rgb lab2rgb lch2rgb xyz_d65_to_rgb lab_d65_to_rgb luv2rgb \
        lchuv2rgb hsluv2rgb";
    let others = "float largest(vec3), float smallest(vec3), vec3 hue2rgb(float), float hcy_most_chroma(float float), \
        vec2 hcl_refine(vec2 float float), vec2 hue_direction(float), float ok_untoe(float), vec2 ok_cusp(vec2), \
        mat2x3 ok_halley(float float vec2 float), float ok_most_chroma(float vec2 vec2 float), vec2 luv_white(), \
        vec3 cmyk2rgb(vec4), float hue_weight(vec3 vec3), vec3 shift_hsv(vec3 vec3 float), vec4 adjust(vec4), \
        vec3 keep_vivid(vec3 float), vec3 colorize(vec3 vec2), vec3 simulate_vision(vec3 mat3 mat3 vec3)";
    let released = conversions.split(' ').map(|name| format!("vec3 {name}(vec3)"));
    for signature in released.chain(others.split(", ").map(str::to_owned)) {
        assert!(signatures.contains(&signature), "{signature}");
    }
}

#[test]
fn every_language_has_the_names_and_comments_of_the_wgsl_in_short_lines() {
    let words = |code: &str| {
        let is_gap = |c: char| !c.is_alphanumeric() && c != '_';
        code.split(is_gap).map(str::to_owned).collect::<std::collections::HashSet<_>>()
    };
    for (language, _) in Language::ALL {
        for (code, wgsl) in exports(language).iter().zip(exports(Language::Wgsl)) {
            for line in code.lines() {
                assert!(line.is_ascii() && line.len() <= wrap::WIDTH, "{language:?}: {line}");
                assert!([".wgsl", ".rs`", "Rust"].iter().all(|ours| !line.contains(ours)), "{language:?}: {line}");
            }
            let present = words(code);
            for item in items::split(&wgsl).iter().filter(|item| !language.predeclares(item.name)) {
                let source = item.source();
                let comments = item.comment.lines().chain(source.lines().filter(|line| line.contains("//")));
                comments.for_each(|line| assert!(code.contains(line), "{language:?} lacks {line}"));
                for pair in item.tokens.windows(2) {
                    let declared = match (pair[0].text, pair[1].text) {
                        ("fn" | "const" | "let" | "var", name) | (name, ":") => name,
                        _ => continue,
                    };
                    assert!(present.contains(declared), "{language:?} lacks {declared} of {}", item.name);
                }
            }
        }
    }
}

#[test]
fn a_function_reads_as_each_language_is_written() {
    let own = "\
// Halves.
const HALF = vec3f(0.5);
fn f(m: mat3x3f, x: vec3f) -> vec3f {
    // Turned.
    var y = m * (x + HALF);
    for (var i = 0; i < 2; i++) {
        if y.x > 1.0 { y = fract(y); } else { y *= 2.0; }
    }
    return saturate(2.0 * select(x, mat2x3f(x, y)[1], y.z < 0.0));
}
";
    for (language, wanted) in [
        (Language::Glsl, ["// Halves.\nconst vec3 HALF = vec3(0.5);\n", "vec3 f(mat3 m, vec3 x) {\n    // Turned.\n"]),
        (Language::Glsl, ["(int i = 0; i < 2; i++)", "clamp(2.0 * (y.z < 0.0 ? mat2x3(x, y)[1] : x), 0.0, 1.0);"]),
        (Language::Godot, ["if (y.x > 1.0) { y = fract(y); } else { y *= 2.0; }", "mat3(x, y, vec3(0.0))[1]"]),
        (Language::Hlsl, ["static const float3 HALF = (float3)0.5;", "float3 y = mul(x + HALF, m);"]),
        (Language::Msl, ["constant float3 HALF = float3(0.5);", "float3 y = m * (x + HALF);"]),
        (Language::Msl, ["float3 f(float3x3 m, float3 x) {", "saturate(2.0 * (y.z < 0.0 ? float2x3(x, y)[1] : x));"]),
    ] {
        let code = with_callees(language, own, &["f"]).unwrap();
        assert!(wanted.iter().all(|part| code.contains(part)), "{code}");
    }
}

#[test]
fn what_the_translator_does_not_know_is_refused_by_name() {
    for (body, cause) in [("return x % 2.0;", "`%`"), ("return dpdx(x);", "`dpdx`"), ("loop { }", "`loop`"), ("", "``")]
    {
        let own = format!("fn f(x: f32) -> f32 {{ {body}{}", if body.is_empty() { "" } else { " }" });
        let error = with_callees(Language::Glsl, &own, &["f"]).unwrap_err().to_string();
        assert!(error.contains(&format!("{cause} in `f`")), "{error}");
    }
}

#[test]
fn a_long_line_breaks_at_its_outermost_joint() {
    let (left, right) = ("a".repeat(60), "b".repeat(50));
    let broken = wrap::wrapped(&format!("    x = f({left}, 1.0) + g(2.0, {right});"));
    assert_eq!(broken, format!("    x = f({left}, 1.0)\n        + g(2.0, {right});\n"));
    assert_eq!(wrap::wrapped(&format!("// {left} {left}")), format!("// {left}\n// {left}\n"));
}

#[test]
fn an_adjustments_settings_have_names() {
    let code = functions(Language::Glsl, &[], Some(&every_step())).unwrap();
    for setting in ["HUE_SHIFT = 170.0;", "SELECTION_HUE = 30.0;", "KEY_WIDTH = 60.0;", "KEY_MAX_VALUE = 1.0;"] {
        assert!(code.contains(&format!("const float {setting}")), "{setting}: {code}");
    }
    assert!(functions(Language::Glsl, &[], Some(&Adjustment::default())).unwrap().contains("HUE_SHIFT = 0.0;"));
}

#[test]
#[ignore = "needs glslangValidator; run scripts/test"]
fn glsl_330_glsl_es_300_and_hlsl_compile() {
    for code in exports(Language::Glsl) {
        for opening in ["#version 330 core\n", "#version 300 es\nprecision highp float;\n"] {
            glslang(&format!("{opening}{code}void main() {{}}"), "frag", &[]);
        }
    }
    for code in exports(Language::Hlsl) {
        glslang(&format!("{code}float4 main() : SV_Target {{ return 1.0; }}"), "frag", &["-D", "-V", "-e", "main"]);
    }
}

/// Debian has only Godot 3, whose language is the stricter but for the constants. This runs its parser on a file.
#[test]
#[ignore = "needs godot3-server; run scripts/test"]
fn godot_parses_its_code() {
    let home = tempfile::tempdir().unwrap();
    let error_in = |code: &str| {
        let path = home.path().join("test.shader");
        std::fs::write(&path, format!("shader_type spatial;\n{GODOT_CONSTANTS}{code}")).unwrap();
        let mut godot = std::process::Command::new("godot3-server");
        // It writes logs where it runs.
        godot.current_dir(&home).env("HOME", home.path());
        let output = godot.args(["--test", "shaderlang"]).arg(path).output().unwrap();
        String::from_utf8_lossy(&output.stdout).lines().find(|line| line.starts_with("Error at")).map(str::to_owned)
    };
    assert!(error_in("vec3 f(mat3x3 m) { return m[0]; }").is_some());
    for code in exports(Language::Godot) {
        assert_eq!(error_in(&code), None, "{code}");
    }
}

#[test]
#[ignore = "needs glslangValidator and a Vulkan adapter; run scripts/test"]
fn exported_conversions_agree_with_the_cpu() {
    // Each is a space, a color, and whether the call converts it to RGB.
    let (mut calls, mut cases) = (Vec::new(), Vec::new());
    for &space in Space::ALL {
        let wgsl = &space.def().wgsl;
        let at_jump = |rgb: &[f64; 3]| {
            let hue = space.hue_index().map(|slot| Color::from_vec3(Space::Srgb, *rgb).to(space).coords()[slot]);
            hue.zip(wgsl.jump).is_some_and(|(hue, jump)| (hue - jump).abs() < 0.01)
        };
        let colors: Vec<_> = cube().filter(|rgb| !at_jump(rgb)).collect();
        let channels = |rgb: &[f64; 3]| {
            let (coords, mut scaled) = (Color::from_vec3(Space::Srgb, *rgb).to(space).coords(), [0.0; 4]);
            for (slot, channel) in space.channels().iter().enumerate() {
                scaled[slot] = (coords[slot] * channel.shader_scale()) as f32;
            }
            scaled
        };
        let (letters, padding) = if space.channels().len() == 4 { ("xyzw", "") } else { ("xyz", ", 0.0") };
        calls.push((format!("VEC4({}(v.{letters}), 0.0)", wgsl.to_rgb), colors.iter().map(channels).collect()));
        cases.extend(colors.iter().map(|&rgb| (space, rgb, true)));
        let inputs = colors.iter().map(|&[r, g, b]| [r, g, b, 0.0].map(|value| value as f32));
        calls.push((format!("VEC4({}(v.xyz){padding})", wgsl.from_rgb), inputs.collect()));
        cases.extend(colors.iter().map(|&rgb| (space, rgb, false)));
    }
    let (runner, mut misses) = (Runner::new(), Vec::new());
    for language in RUNNABLE {
        let results = runner.run(language, &functions(language, Space::ALL, None).unwrap(), &calls);
        for (&(space, rgb, is_to_rgb), result) in cases.iter().zip(results) {
            // The hue of a grey is arbitrary, so channels are judged by the color that the CPU makes of them.
            let mut coords = [0.0; 4];
            for (slot, channel) in space.channels().iter().enumerate() {
                coords[slot] = f64::from(result[slot]) / channel.shader_scale();
            }
            let [r, g, b, _] = result;
            let got = if is_to_rgb {
                [r, g, b]
            } else {
                Color::from_coords(space, coords).to_vec3(Space::Srgb).map(|v| v as f32)
            };
            if !result.iter().all(|value| value.is_finite()) || !is_near(&got, &rgb, TOLERANCE) {
                misses.push(format!("{language:?} {space} to RGB {is_to_rgb}: {result:?} is {got:?}, not {rgb:?}"));
            }
        }
    }
    assert!(misses.is_empty(), "{}", misses.join("\n"));
}

#[test]
#[ignore = "needs glslangValidator and a Vulkan adapter; run scripts/test"]
fn the_exported_adjustments_and_gradient_agree_with_the_cpu() {
    let runner = Runner::new();
    let pixels: Vec<_> = cube().map(|[r, g, b]| [r, g, b, 0.8]).collect();
    let adjust = [("adjust(v)".to_owned(), pixels.iter().map(|pixel| pixel.map(|value| value as f32)).collect())];
    let places: Vec<_> = (0..=64).map(|step| [step as f32 / 64.0; 4]).collect();
    for language in RUNNABLE {
        for adjustment in agreement::adjustments().into_iter().chain([every_step()]) {
            let results = runner.run(language, &functions(language, &[], Some(&adjustment)).unwrap(), &adjust);
            for (&pixel, got) in pixels.iter().zip(results) {
                assert!(
                    is_near(&got, &adjustment.apply(pixel), 1e-4),
                    "{language:?} {adjustment:?} {pixel:?}: {got:?}"
                );
            }
        }
        let [_, code, _] = exports(language);
        for (place, got) in places.iter().zip(runner.run(language, &code, &[("gradient(v.x)".into(), places.clone())]))
        {
            let wanted = wide_gradient().at(place[0].into(), Space::Oklch, HueWay::Longer, None).mapped();
            let [r, g, b] = wanted.to_vec3(Space::Srgb);
            assert!(is_near(&got, &[r, g, b, wanted.alpha()], TOLERANCE), "{language:?} {place:?}: {got:?}");
        }
    }
}
