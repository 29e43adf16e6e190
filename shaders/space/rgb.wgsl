// The RGB spaces. Here and in the files beside this one, `rgb` means encoded sRGB, unclamped.

fn linear2rgb(light: vec3f) -> vec3f {
    let x = abs(light);
    return sign(light) * select(1.055 * pow(x, vec3f(1.0 / 2.4)) - 0.055, 12.92 * x, x <= vec3f(0.0031308));
}

fn rgb2linear(rgb: vec3f) -> vec3f {
    let x = abs(rgb);
    return sign(rgb) * select(pow((x + 0.055) / 1.055, vec3f(2.4)), x / 12.92, x <= vec3f(0.04045));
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
    let light = select(pow(x, vec3f(1.8)), x / 16.0, x <= vec3f(16.0 / 512.0));
    return linear2rgb(PROPHOTO_TO_LINEAR * (sign(color) * light));
}

fn rec2020_to_rgb(color: vec3f) -> vec3f {
    let x = abs(color);
    let curved = pow((x + BT2020_ALPHA - 1.0) / BT2020_ALPHA, vec3f(1.0 / 0.45));
    let light = select(curved, x / 4.5, x < vec3f(4.5 * BT2020_BETA));
    return linear2rgb(REC2020_TO_LINEAR * (sign(color) * light));
}

fn largest(v: vec3f) -> f32 {
    return max(v.x, max(v.y, v.z));
}

fn smallest(v: vec3f) -> f32 {
    return min(v.x, min(v.y, v.z));
}
