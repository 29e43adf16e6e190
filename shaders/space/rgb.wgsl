// The RGB spaces. Here and in the files beside this one, `rgb` means encoded sRGB, unclamped.
// A choice for each channel is a mix by a step, since HLSL 2021 refuses what a select on a vector becomes.

// The sRGB curve, mirrored below zero.
fn linear2rgb(linear_rgb: vec3f) -> vec3f {
    let x = abs(linear_rgb);
    return sign(linear_rgb) * mix(12.92 * x, 1.055 * pow(x, vec3f(1.0 / 2.4)) - 0.055, step(vec3f(0.0031308), x));
}

fn rgb2linear(rgb: vec3f) -> vec3f {
    let x = abs(rgb);
    return sign(rgb) * mix(x / 12.92, pow((x + 0.055) / 1.055, vec3f(2.4)), step(vec3f(0.04045), x));
}

fn srgb2rgb(rgb: vec3f) -> vec3f {
    return rgb;
}

fn rgb2srgb(rgb: vec3f) -> vec3f {
    return rgb;
}

// An RGB space's curve: a straight line up to the encoded value `knee`, and then a power.
fn decode_curve(color: vec3f, gamma: f32, offset: f32, knee: f32, slope: f32) -> vec3f {
    let x = abs(color);
    return sign(color) * mix(x / slope, pow((x + offset) / (1.0 + offset), vec3f(gamma)), step(vec3f(knee), x));
}

fn encode_curve(color: vec3f, gamma: f32, offset: f32, knee: f32, slope: f32) -> vec3f {
    let x = abs(color);
    let curved = (1.0 + offset) * pow(x, vec3f(1.0 / gamma)) - offset;
    return sign(color) * mix(x * slope, curved, step(vec3f(knee), x * slope));
}

fn largest(v: vec3f) -> f32 {
    return max(v.x, max(v.y, v.z));
}

fn smallest(v: vec3f) -> f32 {
    return min(v.x, min(v.y, v.z));
}
