// The CIE 1976 spaces, with L from 0 to 100, and Alexei Boronine's HSLuv.

// XYZ as shares of the white's.
fn lab2shares(lab: vec3f) -> vec3f {
    let root = (lab.x + 16.0) / 116.0 + vec3f(lab.y / 500.0, 0.0, -lab.z / 200.0);
    return mix((root - 4.0 / 29.0) * (108.0 / 841.0), root * root * root, step(vec3f(6.0 / 29.0), root));
}

fn shares2lab(shares: vec3f) -> vec3f {
    let straight = shares * (841.0 / 108.0) + 4.0 / 29.0;
    let root = mix(straight, pow(abs(shares), vec3f(1.0 / 3.0)), step(vec3f(216.0 / 24389.0), shares));
    return vec3f(116.0 * root.y - 16.0, 500.0 * (root.x - root.y), 200.0 * (root.y - root.z));
}

fn lab2rgb(lab: vec3f) -> vec3f {
    return xyz_d50_to_rgb(lab2shares(lab) * D50_WHITE);
}

fn rgb2lab(rgb: vec3f) -> vec3f {
    return shares2lab(rgb_to_xyz_d50(rgb) / D50_WHITE);
}

fn lch2rgb(lch: vec3f) -> vec3f {
    return lab2rgb(vec3f(lch.x, lch.y * hue_direction(lch.z)));
}

fn rgb2lch(rgb: vec3f) -> vec3f {
    return to_polar(rgb2lab(rgb));
}

fn lab_d65_to_rgb(lab: vec3f) -> vec3f {
    return xyz_d65_to_rgb(lab2shares(lab) * D65_WHITE);
}

fn rgb_to_lab_d65(rgb: vec3f) -> vec3f {
    return shares2lab(rgb_to_xyz_d65(rgb) / D65_WHITE);
}

// The u'v' chromaticity.
fn xyz2uv(xyz: vec3f) -> vec2f {
    return vec2f(4.0, 9.0) * xyz.xy / max(dot(xyz, vec3f(1.0, 15.0, 3.0)), 1e-10);
}

// The u'v' chromaticity of D65.
fn luv_white() -> vec2f {
    return xyz2uv(D65_WHITE);
}

fn luv2xyz(luv: vec3f) -> vec3f {
    let luminance = lab2shares(vec3f(max(luv.x, 0.0), 0.0, 0.0)).y;
    let uv = luv_white() + luv.yz / (13.0 * max(luv.x, 1e-5));
    let shape = vec3f(9.0 * uv.x, 4.0 * uv.y, 12.0 - 3.0 * uv.x - 20.0 * uv.y);
    return select(shape * luminance / shape.y, vec3f(0.0), luv.x < 1e-5);
}

fn luv2rgb(luv: vec3f) -> vec3f {
    return xyz_d65_to_rgb(luv2xyz(luv));
}

fn rgb2luv(rgb: vec3f) -> vec3f {
    let xyz = rgb_to_xyz_d65(rgb);
    let lightness = shares2lab(vec3f(xyz.y)).x;
    return vec3f(lightness, 13.0 * lightness * (xyz2uv(xyz) - luv_white()));
}

fn lchuv2rgb(lch: vec3f) -> vec3f {
    return luv2rgb(vec3f(lch.x, lch.y * hue_direction(lch.z)));
}

fn rgb2lchuv(rgb: vec3f) -> vec3f {
    return to_polar(rgb2luv(rgb));
}

// The most chroma that sRGB holds at this lightness and hue.
fn hsluv_most_chroma(lightness: f32, direction: vec2f) -> f32 {
    let luminance = min(lab2shares(vec3f(lightness, 0.0, 0.0)).y, 1.0 - 1e-6);
    // How far from white, in u'v', each channel reaches 0 and 1. The nearest is the edge of sRGB.
    let rate = XYZ_TO_LINEAR * vec3f(9.0 * direction.x, 4.0 * direction.y, -3.0 * direction.x - 20.0 * direction.y);
    let inverse_reach = max(-rate, (luminance * rate - 4.0 * direction.y) / (1.0 - luminance));
    return 13.0 * lightness * 4.0 * luv_white().y / largest(inverse_reach);
}

fn hsluv2rgb(hsl: vec3f) -> vec3f {
    let lightness = 100.0 * hsl.z;
    let direction = hue_direction(hsl.x);
    return luv2rgb(vec3f(lightness, hsl.y * hsluv_most_chroma(lightness, direction) * direction));
}

fn rgb2hsluv(rgb: vec3f) -> vec3f {
    let lch = rgb2lchuv(rgb);
    return vec3f(lch.z, lch.y / max(hsluv_most_chroma(lch.x, hue_direction(lch.z)), 1e-10), lch.x / 100.0);
}
