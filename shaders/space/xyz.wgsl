// CIE XYZ, with Y = 1 for white, and its other forms.

fn xyz_d65_to_rgb(xyz: vec3f) -> vec3f {
    return linear2rgb(XYZ_TO_LINEAR * xyz);
}

fn rgb_to_xyz_d65(rgb: vec3f) -> vec3f {
    return LINEAR_TO_XYZ * rgb2linear(rgb);
}

fn xyz_d50_to_rgb(xyz: vec3f) -> vec3f {
    return linear2rgb(XYZ_D50_TO_LINEAR * xyz);
}

fn rgb_to_xyz_d50(rgb: vec3f) -> vec3f {
    return LINEAR_TO_XYZ_D50 * rgb2linear(rgb);
}

// No light has a y of zero, so by convention that is black.
fn xyy2rgb(xyy: vec3f) -> vec3f {
    let sum = select(xyy.z / xyy.y, 0.0, abs(xyy.y) < 1e-10);
    return xyz_d65_to_rgb(sum * vec3f(xyy.x, xyy.y, 1.0 - xyy.x - xyy.y));
}

// Black takes the chromaticity of white.
fn rgb2xyy(rgb: vec3f) -> vec3f {
    let xyz = rgb_to_xyz_d65(rgb);
    let light = select(xyz, D65_WHITE, abs(xyz.x + xyz.y + xyz.z) < 1e-10);
    return vec3f(light.xy / (light.x + light.y + light.z), xyz.y);
}

// Hunt-Pointer-Estevez cone responses.
fn lms2rgb(lms: vec3f) -> vec3f {
    return linear2rgb(CONES_TO_LINEAR * lms);
}

fn rgb2lms(rgb: vec3f) -> vec3f {
    return LINEAR_TO_CONES * rgb2linear(rgb);
}
