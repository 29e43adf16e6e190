// CMYK by the plain formula, with no ink profile.

fn cmyk2rgb(cmyk: vec4f) -> vec3f {
    return (1.0 - cmyk.xyz) * (1.0 - cmyk.w);
}

fn rgb2cmyk(rgb: vec3f) -> vec4f {
    let most = largest(rgb);
    return vec4f((most - rgb) / max(most, 1e-10), 1.0 - most);
}
