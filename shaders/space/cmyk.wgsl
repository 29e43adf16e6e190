fn cmyk2rgb(cmyk: vec4f) -> vec3f {
    return (1.0 - cmyk.xyz) * (1.0 - cmyk.w);
}
