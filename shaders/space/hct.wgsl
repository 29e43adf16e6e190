// Material's HCT: CAM16 hue and chroma in Material's default viewing conditions, and CIE L* from 0 to 100 as the tone.

// How strongly a hue counts towards chroma.
fn cam16_hue_gain(hue: f32) -> f32 {
    return CAM16_INDUCTION * (cos(TAU * hue + 2.0) + 3.8) / 4.0;
}

fn rgb2hct(rgb: vec3f) -> vec3f {
    let linear_rgb = rgb2linear(rgb);
    let cones = LINEAR_TO_CAM16_CONES * linear_rgb;
    let power = pow(abs(cones), vec3f(0.42));
    // The achromatic response, and the axes a and b.
    let opponent = CAM16_TO_OPPONENT * (sign(cones) * 400.0 * power / (power + 27.13));
    let polar = to_polar(opponent);
    let root = pow(max(opponent.x, 0.0) / CAM16_WHITE_RESPONSE, CAM16_LIGHTNESS_EXPONENT);
    let strength = cam16_hue_gain(polar.z) * polar.y / (dot(CAM16_TOTAL, opponent) + 0.305);
    let tone = shares2lab(vec3f(dot(LUMINANCE, linear_rgb))).x;
    return vec3f(polar.z, CAM16_CHROMA_FACTOR * pow(max(strength, 0.0), 0.9) * root, tone);
}

// `root` is the square root of CAM16's lightness J, from 0 to 1.
fn cam16_to_linear(direction: vec2f, gain: f32, chroma: f32, root: f32) -> vec3f {
    let achromatic = CAM16_WHITE_RESPONSE * pow(root, 1.0 / CAM16_LIGHTNESS_EXPONENT);
    let strength = pow(chroma / (CAM16_CHROMA_FACTOR * root), 1.0 / 0.9);
    let radius = strength * (achromatic + 0.305) / max(gain - strength * dot(CAM16_TOTAL.yz, direction), 1.0);
    let responses = CAM16_FROM_OPPONENT * vec3f(achromatic, radius * direction);
    let size = min(abs(responses), vec3f(399.0));
    return CAM16_CONES_TO_LINEAR * (sign(responses) * pow(27.13 * size / (400.0 - size), vec3f(1.0 / 0.42)));
}

// Searches for the lightness that gives the tone, by secant steps that are kept within bounds.
fn hct2rgb(hct: vec3f) -> vec3f {
    let direction = hue_direction(hct.x);
    let gain = cam16_hue_gain(hct.x);
    let chroma = max(hct.y, 0.0);
    let luminance = max(lab2shares(vec3f(hct.z, 0.0, 0.0)).y, 1e-10);
    var root = pow(luminance, 1.0 / CAM16_GREY_POWER);
    var bounds = vec2f(0.0, 2.0 * root + chroma / 100.0);
    // The last root and its miss. The first is made up, to give the first step the slope of a grey.
    var last = vec2f(root - root / CAM16_GREY_POWER, -1.0);
    var found = vec3f(1.0);
    for (var turn = 0; turn < 20 && hct.z > 0.0 && abs(last.y) > 1e-5; turn++) {
        let linear_rgb = cam16_to_linear(direction, gain, chroma, root);
        let miss = dot(LUMINANCE, linear_rgb) / luminance - 1.0;
        found = select(found, linear_rgb, miss > -0.01);
        bounds = select(vec2f(bounds.x, root), vec2f(root, bounds.y), miss < 0.0);
        let next = root - miss * (root - last.x) / (miss - last.y);
        last = vec2f(root, miss);
        root = select(0.5 * (bounds.x + bounds.y), next, bounds.x <= next && next <= bounds.y);
    }
    // No light has a very high chroma at a low tone. There the nearest try is scaled and bounded, so the tone holds.
    let tint = (found / dot(LUMINANCE, found) - 1.0) * luminance;
    let size = max(max(abs(tint.x), abs(tint.y)), max(abs(tint.z), 1e-10));
    return linear2rgb(luminance + tint * min((1.5 + 20.0 * luminance) / size, 1.0));
}
