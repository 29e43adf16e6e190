// The hue family, without branches. Hue is in turns.
// hsv2rgb and HCY: Ian Taylor. rgb2hcv: Sam Hocevar and Emil Persson. HCL: Sarifuddin and Missaoui.

// Stands in for a test on zero.
const HUE_EPSILON: f32 = 1e-10;

fn hue2rgb(hue: f32) -> vec3f {
    let h = 6.0 * fract(hue);
    return saturate(vec3f(abs(h - 3.0) - 1.0, 2.0 - abs(h - 2.0), 2.0 - abs(h - 4.0)));
}

fn rgb2hcv(rgb: vec3f) -> vec3f {
    // The larger and the smaller of green and blue, then the hue offsets if red leads and if it does not.
    let pair = select(vec4f(rgb.b, rgb.g, -1.0, 2.0 / 3.0), vec4f(rgb.g, rgb.b, 0.0, -1.0 / 3.0), rgb.g >= rgb.b);
    // The largest channel, the one that it beat, and the offset.
    let lead = select(vec3f(pair.x, rgb.r, pair.w), vec3f(rgb.r, pair.x, pair.z), rgb.r >= pair.x);
    let chroma = lead.x - min(rgb.r, pair.y);
    return vec3f(abs(lead.z + (lead.y - pair.y) / (6.0 * chroma + HUE_EPSILON)), chroma, lead.x);
}

fn hcv2rgb(hcv: vec3f) -> vec3f {
    return (hue2rgb(hcv.x) - 1.0) * hcv.y + hcv.z;
}

fn rgb2hsv(rgb: vec3f) -> vec3f {
    let hcv = rgb2hcv(rgb);
    return vec3f(hcv.x, hcv.y / (hcv.z + HUE_EPSILON), hcv.z);
}

fn hsv2rgb(hsv: vec3f) -> vec3f {
    return hsv.z * (1.0 + hsv.y * (hue2rgb(hsv.x) - 1.0));
}

fn rgb2hsl(rgb: vec3f) -> vec3f {
    let hcv = rgb2hcv(rgb);
    let lightness = hcv.z - 0.5 * hcv.y;
    return vec3f(hcv.x, hcv.y / max(1.0 - abs(2.0 * lightness - 1.0), HUE_EPSILON), lightness);
}

fn hsl2rgb(hsl: vec3f) -> vec3f {
    return (hue2rgb(hsl.x) - 0.5) * hsl.y * (1.0 - abs(2.0 * hsl.z - 1.0)) + hsl.z;
}

fn rgb2hwb(rgb: vec3f) -> vec3f {
    let hcv = rgb2hcv(rgb);
    return vec3f(hcv.x, hcv.z - hcv.y, 1.0 - hcv.z);
}

fn hwb2rgb(hwb: vec3f) -> vec3f {
    let parts = hwb.yz / max(hwb.y + hwb.z, 1.0);
    return hue2rgb(hwb.x) * (1.0 - parts.x - parts.y) + parts.x;
}

fn rgb2hsi(rgb: vec3f) -> vec3f {
    let intensity = (rgb.r + rgb.g + rgb.b) / 3.0;
    return vec3f(rgb2hcv(rgb).x, (intensity - smallest(rgb)) / (intensity + HUE_EPSILON), intensity);
}

fn hsi2rgb(hsi: vec3f) -> vec3f {
    let pure_hue = hue2rgb(hsi.x);
    return hsi.z * (1.0 + hsi.y * (3.0 * pure_hue / (pure_hue.r + pure_hue.g + pure_hue.b) - 1.0));
}

// The most chroma that sRGB holds at this luma, for a hue whose pure color has `pure_luma`.
fn hcy_most_chroma(luma: f32, pure_luma: f32) -> f32 {
    return min(luma / pure_luma, (1.0 - luma) / (1.0 - pure_luma));
}

fn rgb2hcy(rgb: vec3f) -> vec3f {
    let hcv = rgb2hcv(rgb);
    let luma = dot(LUMA, rgb);
    return vec3f(hcv.x, hcv.y / max(hcy_most_chroma(luma, dot(LUMA, hue2rgb(hcv.x))), HUE_EPSILON), luma);
}

fn hcy2rgb(hcy: vec3f) -> vec3f {
    let pure_hue = hue2rgb(hcy.x);
    let pure_luma = dot(LUMA, pure_hue);
    return (pure_hue - pure_luma) * hcy.y * hcy_most_chroma(hcy.z, pure_luma) + hcy.z;
}

fn rgb2hcl(rgb: vec3f) -> vec3f {
    let most = largest(rgb);
    let least = smallest(rgb);
    let gain = exp(HCL_K * (least + HUE_EPSILON) / (most + HUE_EPSILON));
    // The epsilon keeps atan2 off (0, 0), where it is undefined.
    let redness = select(rgb.r - rgb.g, HUE_EPSILON, abs(rgb.r - rgb.g) < HUE_EPSILON);
    let half_turns = atan2(rgb.g - rgb.b, redness) * 2.0 / TAU;
    let hue = fract(0.5 * half_turns - min(fract(half_turns), fract(-half_turns)) / 6.0);
    return vec3f(hue, gain * (most - least), (gain * most + (gain - 1.0) * least) / (2.0 * HCL_MAX_L));
}

// The smallest channel and the plain chroma, improved from an estimate of both.
fn hcl_refine(estimate: vec2f, chroma: f32, sum: f32) -> vec2f {
    let least = max(estimate.x, 0.0);
    let gain = exp(HCL_K * least / (least + estimate.y + HUE_EPSILON));
    return vec2f((sum - chroma) / (2.0 * gain - 1.0), chroma / gain);
}

fn hcl2rgb(hcl: vec3f) -> vec3f {
    let sum = 2.0 * hcl.z * HCL_MAX_L;
    let first = hcl_refine(vec2f(sum - hcl.y, hcl.y), hcl.y, sum);
    let parts = hcl_refine(hcl_refine(first, hcl.y, sum), hcl.y, sum);
    let angle = TAU * (hcl.x + min(fract(2.0 * hcl.x) / 4.0, fract(-2.0 * hcl.x) / 8.0));
    let shape = vec3f(cos(angle) + sin(angle), sin(angle), 0.0);
    return parts.y * (shape - smallest(shape)) / (largest(shape) - smallest(shape)) + parts.x;
}
