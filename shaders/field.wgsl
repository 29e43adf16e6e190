// Colors of one space laid over a rectangle: tracks, planes, blends and hue circles.
// a: the channels at the bottom left. b, c: how they change across and up. d: 1 on the hue channel.
// e: the backdrop, and the corner radius in points. f: alpha at the left and the right, steps, the space.

struct Shade {
    rgb: vec3f,
    alpha: f32,
}

fn shade(pixel: Pixel, across: f32, up: f32) -> Shade {
    let alpha = mix(pixel.f.x, pixel.f.y, across);
    // Premultiplied alpha shifts every channel but hue towards the more opaque end.
    let weighted = select(across, across * pixel.f.y / alpha, alpha > 0.0);
    let channels = pixel.a + pixel.b * mix(vec4f(weighted), vec4f(across), pixel.d) + pixel.c * up;
    return Shade(space_to_rgb(u32(pixel.f.w), channels), alpha);
}

// How many pixels away the nearest face of a box is; negative outside it.
fn pixels_inside(light: vec3f, low: f32, high: f32) -> f32 {
    let dx = dpdx(light);
    let dy = dpdy(light);
    // The upper bound keeps a pole, such as Luv has near black, from passing for an edge.
    return smallest(min(light - low, high - light) * inverseSqrt(clamp(dx * dx + dy * dy, vec3f(1e-20), vec3f(0.01))));
}

// The soft edge lies wholly outside sRGB, so that every pixel inside keeps its color.
fn dimmed(pixel: Pixel, rgb: vec3f, light: vec3f) -> vec3f {
    let inside = saturate(1.0 + pixels_inside(light, SRGB_LOW, SRGB_HIGH));
    return mix(pixel.e.rgb, saturate(rgb), mix(DIMMED, 1.0, inside));
}

fn framed(pixel: Pixel, rgb: vec3f) -> vec4f {
    return finish(rgb, rounded(pixel, pixel.e.w * pixel.scale));
}

fn stroke(pixel: Pixel, away: f32, points: f32) -> f32 {
    return coverage(0.5 * points * pixel.scale - abs(away));
}

// Light on a dark backdrop, and dark on a light one.
fn ink(pixel: Pixel) -> vec3f {
    return vec3f(step(pixel.e.g, 0.5));
}

@fragment
fn track(pixel: Pixel) -> @location(0) vec4f {
    let at = place(pixel);
    let color = shade(pixel, at.x, at.y);
    return framed(pixel, over_checker(pixel, dimmed(pixel, color.rgb, rgb2linear(color.rgb)), color.alpha));
}

@fragment
fn plane(pixel: Pixel) -> @location(0) vec4f {
    let at = place(pixel);
    let rgb = shade(pixel, at.x, at.y).rgb;
    let light = rgb2linear(rgb);
    let outside = saturate(-pixels_inside(light, SRGB_LOW, SRGB_HIGH));
    let p3 = stroke(pixel, pixels_inside(LINEAR_TO_P3_GAMUT * light, 0.0, 1.0), 1.0);
    let rec2020 = stroke(pixel, pixels_inside(LINEAR_TO_REC2020_GAMUT * light, 0.0, 1.0), 1.0);
    return framed(pixel, mix(dimmed(pixel, rgb, light), ink(pixel), outside * max(0.6 * p3, 0.3 * rec2020)));
}

// For spaces that cannot leave sRGB, where dimming and outlines would be work for nothing.
@fragment
fn filled_plane(pixel: Pixel) -> @location(0) vec4f {
    let at = place(pixel);
    return framed(pixel, shade(pixel, at.x, at.y).rgb);
}

fn clip_error(lab: vec3f) -> f32 {
    return distance(lab, linear2oklab(saturate(oklab2linear(lab))));
}

// CSS gamut mapping: the most chroma at which clipping is not noticeable, clipped.
fn mapped(rgb: vec3f) -> vec3f {
    var lab = vec3f(0.0);
    var bounds = vec2f(0.0, 1.0);
    // Written as one loop that colors inside sRGB never enter, since software adapters run both sides of an `if`.
    let is_outside = any(abs(rgb - 0.5) > vec3f(0.5 + HALF_STEP));
    for (var turn = 0; is_outside && turn < 12 && bounds.x < 1.0; turn++) {
        lab = select(lab, linear2oklab(rgb2linear(rgb)), turn == 0);
        let share = select(0.5 * (bounds.x + bounds.y), 1.0, turn == 0);
        let is_near = clip_error(vec3f(lab.x, lab.yz * share)) < JND;
        bounds = select(vec2f(bounds.x, share), vec2f(share, bounds.y), is_near);
    }
    let reduced = select(oklab2rgb(vec3f(lab.x, lab.yz * bounds.x)), vec3f(lab.x), lab.x >= 1.0 || lab.x <= 0.0);
    return saturate(select(rgb, reduced, is_outside));
}

@fragment
fn blend(pixel: Pixel) -> @location(0) vec4f {
    let across = place(pixel).x;
    let steps = pixel.f.z;
    let color = shade(pixel, select(across, floor(across * steps) / max(steps - 1.0, 1.0), steps > 0.0), 0.0);
    return framed(pixel, over_checker(pixel, mapped(color.rgb), color.alpha));
}

// From the top: the hues, the same in grey, and their CIE lightness as a curve.
@fragment
fn hue_circle(pixel: Pixel) -> @location(0) vec4f {
    let at = place(pixel);
    let rgb = shade(pixel, at.x, 0.0).rgb;
    let light = rgb2linear(rgb);
    let luminance = saturate(dot(LUMINANCE, light));
    let lightness = select(9.033 * luminance, 1.16 * pow(luminance, 1.0 / 3.0) - 0.16, luminance > 0.008856);

    let margin = 2.0 * pixel.scale;
    let above = at.y * pixel.rect.w - mix(margin, CURVE_SHARE * pixel.rect.w - margin, lightness);
    let away = above / length(vec2f(dpdx(above), 1.0));
    let chart = mix(pixel.e.rgb, ink(pixel), max(0.9 * stroke(pixel, away, 1.5), 0.12 * coverage(-away)));

    let grey = linear2rgb(vec3f(luminance));
    let hues = dimmed(pixel, rgb, light);
    return framed(pixel, select(select(chart, grey, at.y > CURVE_SHARE), hues, at.y > 1.0 - HUE_SHARE));
}

// Shows a space's three channels of sRGB colors as red, green and blue, so that they can be checked.
@fragment
fn channels(pixel: Pixel) -> @location(0) vec4f {
    let at = place(pixel);
    return finish(rgb_to_space(u32(pixel.f.w), (pixel.a + pixel.b * at.x + pixel.c * at.y).rgb), 1.0);
}

fn wcag_level(rgb: vec3f) -> f32 {
    return dot(WCAG_WEIGHTS, rgb2linear(rgb)) + 0.05;
}

// A plane with lines where its contrast with a partner is 3, 4.5 and 7.
// d: the partner, with its alpha. f: the plane's alpha, and 1 if the plane is the text.
@fragment
fn contrast(pixel: Pixel) -> @location(0) vec4f {
    let at = place(pixel);
    let own = vec4f(saturate(space_to_rgb(u32(pixel.f.w), pixel.a + pixel.b * at.x + pixel.c * at.y)), pixel.f.x);
    let text = select(pixel.d, own, pixel.f.y > 0.5);
    let background = select(own, pixel.d, pixel.f.y > 0.5);
    let behind = mix(vec3f(1.0), background.rgb, background.a);
    let log_ratio = abs(log(wcag_level(mix(behind, text.rgb, text.a)) / wcag_level(behind)));
    let away = abs(log_ratio - log(WCAG_RATIOS)) / max(length(vec2f(dpdx(log_ratio), dpdy(log_ratio))), 1e-6);
    let line_color = vec3f(step(wcag_level(own.rgb), 0.3));
    return framed(pixel, mix(own.rgb, line_color, 0.85 * stroke(pixel, smallest(away), 1.25)));
}
