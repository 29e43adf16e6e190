// A rounded rectangle of one color.
// a: the color, and the corner radius in points.

fn as_card(pixel: Pixel, rgb: vec3f) -> vec4f {
    return finish(rgb, rounded(pixel, pixel.a.w * pixel.scale));
}

@fragment
fn card(pixel: Pixel) -> @location(0) vec4f {
    return as_card(pixel, pixel.a.rgb);
}

@group(0) @binding(0) var picture: texture_2d<f32>;

// With a premultiplied texture in its middle.
@fragment
fn rendered(pixel: Pixel) -> @location(0) vec4f {
    let size = vec2f(textureDimensions(picture));
    let at = pixel.position.xy - pixel.rect.xy - floor(0.5 * (pixel.rect.zw - size));
    let inside = clamp(at, vec2f(0.5), size - 0.5);
    let texel = textureLoad(picture, vec2u(inside), 0) * f32(all(at == inside));
    return as_card(pixel, texel.rgb + pixel.a.rgb * (1.0 - texel.a));
}
