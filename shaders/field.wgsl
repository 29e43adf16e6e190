// Colors of one space laid over a rectangle: tracks, planes, blends and hue circles.
// `gpu/field/shader.rs` declares the inputs.

// What the rectangle holds at one place.
struct Sample {
    channels: vec4f,
    // Unclamped sRGB.
    rgb: vec3f,
    alpha: f32,
}

fn color_at(inputs: Inputs, at: vec2f) -> Sample {
    let alpha = mix(inputs.alphas.x, inputs.alphas.y, at.x);
    // Premultiplied alpha shifts every channel but hue towards the more opaque end.
    let weighted = select(at.x, at.x * inputs.alphas.y / alpha, alpha > 0.0);
    let is_hue = vec4u(0u, 1u, 2u, 3u) == vec4u(inputs.hue_slot);
    let across = mix(vec4f(weighted), vec4f(at.x), vec4f(is_hue & vec4(inputs.has_hue)));
    let channels = inputs.origin + inputs.across * across + inputs.up * at.y;
    return Sample(channels, space_to_rgb(inputs.space, channels), alpha);
}

// How many pixels away the nearest face of an RGB cube is; negative outside it.
fn pixels_inside(amounts: vec3f, low: f32, high: f32) -> f32 {
    let dx = dpdx(amounts);
    let dy = dpdy(amounts);
    // The upper bound keeps a pole, such as Luv has near black, from passing for an edge.
    let slope_squared = clamp(dx * dx + dy * dy, vec3f(1e-20), vec3f(0.01));
    return smallest(min(amounts - low, high - amounts) * inverseSqrt(slope_squared));
}

// How a pixel shows where its color lies.
struct GamutMarks {
    // 1 inside sRGB or the monitor's gamut, and 0 where the color is dimmed.
    undimmed: f32,
    // The coverage of a line along the edge of sRGB, where no dimming starts to mark it.
    srgb_edge: f32,
}

// The soft edge and the line lie wholly outside sRGB, so that every pixel inside keeps its color.
fn gamut_marks(pixel: Pixel, linear_rgb: vec3f) -> GamutMarks {
    let inside_srgb = pixels_inside(linear_rgb, GAMUT_LOW, GAMUT_HIGH);
    if HAS_PROFILE {
        let on_monitor = saturate(1.0 + pixels_inside(LINEAR_TO_MONITOR * linear_rgb, GAMUT_LOW, GAMUT_HIGH));
        let edge = stroke(pixel, inside_srgb + 0.5 + 0.5 * pixel.scale, 1.0);
        return GamutMarks(max(saturate(1.0 + inside_srgb), on_monitor), on_monitor * edge);
    }
    return GamutMarks(saturate(1.0 + inside_srgb), 0.0);
}

// The color with the same Oklab hue and lightness, and about as much chroma as sRGB holds there. Clipping would change
// the hue, as far as from blue to green, and gamut mapping needs a search.
fn fit_to_srgb(linear_rgb: vec3f) -> vec3f {
    let lab = linear2oklab(linear_rgb);
    let lightness = saturate(lab.x);
    let chroma = length(lab.yz);
    let direction = select(vec2f(1.0, 0.0), lab.yz / chroma, chroma > 1e-6);
    let cusp = ok_cusp(direction);
    let most = cusp.y * min(lightness / cusp.x, (1.0 - lightness) / (1.0 - cusp.x));
    return saturate(oklab2linear(vec3f(lightness, min(chroma, most) * direction)));
}

// A color of sRGB to dim in place of one outside it, with the same hue in its own space.
fn same_hue_in_srgb(inputs: Inputs, channels: vec4f, linear_rgb: vec3f) -> vec3f {
    // Far outside every real color, Oklab's hue parts from that of Lab and Luv. So those first give up chroma themselves.
    let axes = select(channels.yz, channels.y * hue_direction(channels.z), inputs.has_hue);
    let moderate = vec3f(channels.x, axes * saturate(min(channels.x, 60.0) / max(length(axes), 1e-6)));
    let from_lab = XYZ_D50_TO_LINEAR * (lab2shares(moderate) * D50_WHITE);
    let from_cie = select(from_lab, XYZ_TO_LINEAR * luv2xyz(moderate), inputs.hue_model == u32(LUV_HUE));
    return fit_to_srgb(select(from_cie, linear_rgb, inputs.hue_model == u32(OKLAB_HUE)));
}

// `rgb` and `linear_rgb` are the color that `channels` give.
fn show_marked(inputs: Inputs, channels: vec4f, rgb: vec3f, linear_rgb: vec3f, marks: GamutMarks) -> Device {
    let is_dimmed = marks.undimmed <= 0.0;
    let fitted = same_hue_in_srgb(inputs, channels, linear_rgb);
    var color = unconverted(select(saturate(rgb), linear2rgb(fitted), is_dimmed));
    if HAS_PROFILE {
        let shown = show_srgb_or_showable(select(linear_rgb, fitted, is_dimmed));
        let line_color = unconverted(vec3f(step(dot(LUMINANCE, linear_rgb), 0.25)));
        color = over(shown, line_color, 0.7 * marks.srgb_edge);
    }
    return over(unconverted(inputs.backdrop), color, mix(DIMMED, 1.0, marks.undimmed));
}

// White on a dark backdrop, and black on a light one.
fn ink(inputs: Inputs) -> Device {
    return unconverted(vec3f(step(inputs.backdrop.g, 0.5)));
}

fn track(pixel: Pixel, inputs: Inputs) -> Painted {
    let color = color_at(inputs, place(pixel));
    let linear_rgb = rgb2linear(color.rgb);
    let shown = show_marked(inputs, color.channels, color.rgb, linear_rgb, gamut_marks(pixel, linear_rgb));
    return rounded(pixel, shown, inputs.radius);
}

// One color that is already in the monitor's values, over a checkerboard.
fn one_color(pixel: Pixel, inputs: Inputs) -> Painted {
    let alpha = mix(inputs.alphas.x, inputs.alphas.y, place(pixel).x);
    return rounded(pixel, over_checkerboard(pixel, unconverted(inputs.origin.rgb), alpha), inputs.radius);
}

// More than the error of f32, so that a plane that lies in a face of a cube is not all outline.
const ROUNDING: f32 = 2e-5;

// With the outlines of Display P3 and Rec. 2020.
fn plane(pixel: Pixel, inputs: Inputs) -> Painted {
    let color = color_at(inputs, place(pixel));
    let linear_rgb = rgb2linear(color.rgb);
    let outside_srgb = saturate(-pixels_inside(linear_rgb, GAMUT_LOW, GAMUT_HIGH));
    let p3 = stroke(pixel, pixels_inside(LINEAR_TO_DISPLAY_P3 * linear_rgb, -ROUNDING, 1.0 + ROUNDING), 1.0);
    let rec2020 = stroke(pixel, pixels_inside(LINEAR_TO_REC2020 * linear_rgb, -ROUNDING, 1.0 + ROUNDING), 1.0);
    let shown = show_marked(inputs, color.channels, color.rgb, linear_rgb, gamut_marks(pixel, linear_rgb));
    return rounded(pixel, over(shown, ink(inputs), outside_srgb * max(0.6 * p3, 0.3 * rec2020)), inputs.radius);
}

// For spaces that cannot leave sRGB, and so need no dimming or outlines.
fn filled_plane(pixel: Pixel, inputs: Inputs) -> Painted {
    return rounded(pixel, show_srgb(color_at(inputs, place(pixel)).rgb), inputs.radius);
}

// One span of a strip. Its rectangle overlaps its neighbors', and each pixel is painted by the span that holds its centre.
fn blend(own: Pixel, inputs: Inputs) -> Painted {
    var pixel = own;
    let strip = floor(inputs.up.xy * pixel.scale + 0.5);
    pixel.rect = vec4f(strip.x, own.rect.y, strip.y, own.rect.w);
    let along = place(pixel).x;
    let span = inputs.up.zw;
    let across = saturate((along - span.x) / max(span.y - span.x, 1e-9));
    let stepped = floor(across * inputs.steps) / max(inputs.steps - 1.0, 1.0);
    let color = color_at(inputs, vec2f(select(across, stepped, inputs.steps > 0.0), 0.0));
    let painted = rounded(pixel, over_checkerboard(pixel, show_mapped(color.rgb), color.alpha), inputs.radius);
    return Painted(painted.color, select(0.0, painted.coverage, span.x <= along && along < span.y));
}

// From the top: the hues, the same in grey, and their CIE lightness as a curve.
fn hue_circle(pixel: Pixel, inputs: Inputs) -> Painted {
    let at = place(pixel);
    let color = color_at(inputs, vec2f(at.x, 0.0));
    let linear_rgb = rgb2linear(color.rgb);
    let luminance = saturate(dot(LUMINANCE, linear_rgb));
    let lightness = select(9.033 * luminance, 1.16 * pow(luminance, 1.0 / 3.0) - 0.16, luminance > 0.008856);

    let margin = CURVE_MARGIN * pixel.scale;
    let above_curve = at.y * pixel.rect.w - mix(margin, CURVE_SHARE * pixel.rect.w - margin, lightness);
    let away = above_curve / length(vec2f(dpdx(above_curve), 1.0));
    let opacity = max(CURVE_OPACITY * stroke(pixel, away, 1.5), AREA_OPACITY * coverage(-away));
    let chart = over(unconverted(inputs.backdrop), ink(inputs), opacity);

    // The hues and the greys share one conversion for the monitor.
    let is_grey = at.y <= 1.0 - HUE_SHARE;
    let marks = gamut_marks(pixel, linear_rgb);
    let strips = show_marked(
        inputs,
        color.channels,
        select(color.rgb, linear2rgb(vec3f(luminance)), is_grey),
        select(linear_rgb, vec3f(luminance), is_grey),
        GamutMarks(select(marks.undimmed, 1.0, is_grey), select(marks.srgb_edge, 0.0, is_grey)),
    );
    return rounded(pixel, Device(select(chart.rgb, strips.rgb, at.y > CURVE_SHARE)), inputs.radius);
}
