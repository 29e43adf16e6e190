// The steps of a picture's adjustment, on stored, straight-alpha values. Hue is in turns.

// `range` is the centre, how far from it the weight is 1, and the length of its fall.
fn hue_weight(rgb: vec3f, range: vec3f) -> f32 {
    let hcv = rgb2hcv(rgb);
    let away = abs(hcv.x - range.x);
    return (1.0 - smoothstep(range.y, range.y + range.z, min(away, 1.0 - away))) * smoothstep(0.0, GREY_CHROMA, hcv.y);
}

// `range` is the lowest and the highest level whose weight is 1, and the length of its fall beyond them.
fn level_weight(level: f32, range: vec3f) -> f32 {
    return 1.0 - smoothstep(0.0, range.z, max(range.x - level, level - range.y));
}

// `change` is the hue shift and the factors of saturation and value. Only hue wraps.
fn shift_hsv(rgb: vec3f, change: vec3f, weight: f32) -> vec3f {
    let hsv = rgb2hsv(rgb);
    return hsv2rgb(vec3f(hsv.x + weight * change.x, min(hsv.yz * mix(vec2f(1.0), change.yz, weight), vec2f(1.0))));
}

// Turns grey whatever has less saturation than `least`.
fn keep_vivid(rgb: vec3f, least: f32) -> vec3f {
    let hsv = rgb2hsv(rgb);
    return mix(vec3f(hsv.z), rgb, smoothstep(least, least + VIVID_RAMP, hsv.y));
}

// `tint` is an HCY hue and chroma.
fn colorize(rgb: vec3f, tint: vec2f) -> vec3f {
    return hcy2rgb(vec3f(tint, dot(LUMA, rgb)));
}

// `front` applies on the positive side of the plane with this normal, and `back` on the other.
fn simulate_vision(rgb: vec3f, front: mat3x3f, back: mat3x3f, normal: vec3f) -> vec3f {
    let linear_rgb = rgb2linear(rgb);
    return linear2rgb(saturate(select(back * linear_rgb, front * linear_rgb, dot(normal, linear_rgb) >= 0.0)));
}
