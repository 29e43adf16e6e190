// The RGB spaces. Here and in the files beside this one, `rgb` means encoded sRGB, unclamped.
// A choice for each channel is a mix by a step, since HLSL 2021 refuses what a select on a vector becomes.

fn linear2rgb(light: vec3f) -> vec3f {
    let x = abs(light);
    return sign(light) * mix(12.92 * x, 1.055 * pow(x, vec3f(1.0 / 2.4)) - 0.055, step(vec3f(0.0031308), x));
}

fn rgb2linear(rgb: vec3f) -> vec3f {
    let x = abs(rgb);
    return sign(rgb) * mix(x / 12.92, pow((x + 0.055) / 1.055, vec3f(2.4)), step(vec3f(0.04045), x));
}

fn srgb2rgb(rgb: vec3f) -> vec3f {
    return rgb;
}

fn display_p3_to_rgb(color: vec3f) -> vec3f {
    return linear2rgb(P3_TO_LINEAR * rgb2linear(color));
}

fn a98_to_rgb(color: vec3f) -> vec3f {
    return linear2rgb(A98_TO_LINEAR * (sign(color) * pow(abs(color), vec3f(A98_GAMMA))));
}

fn prophoto2rgb(color: vec3f) -> vec3f {
    let x = abs(color);
    let light = mix(x / 16.0, pow(x, vec3f(1.8)), step(vec3f(16.0 / 512.0), x));
    return linear2rgb(PROPHOTO_TO_LINEAR * (sign(color) * light));
}

fn rec2020_to_rgb(color: vec3f) -> vec3f {
    let x = abs(color);
    let curved = pow((x + BT2020_ALPHA - 1.0) / BT2020_ALPHA, vec3f(1.0 / 0.45));
    let light = mix(x / 4.5, curved, step(vec3f(4.5 * BT2020_BETA), x));
    return linear2rgb(REC2020_TO_LINEAR * (sign(color) * light));
}

fn largest(v: vec3f) -> f32 {
    return max(v.x, max(v.y, v.z));
}

fn smallest(v: vec3f) -> f32 {
    return min(v.x, min(v.y, v.z));
}
