fn xyz_d65_to_rgb(xyz: vec3f) -> vec3f {
    return linear2rgb(XYZ_TO_LINEAR * xyz);
}

fn xyz_d50_to_rgb(xyz: vec3f) -> vec3f {
    return linear2rgb(XYZ_D50_TO_LINEAR * xyz);
}
