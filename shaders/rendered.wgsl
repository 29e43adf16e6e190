// Shows a premultiplied texture of the rectangle's own size.

@group(0) @binding(0) var picture: texture_2d<f32>;

@fragment
fn rendered(pixel: Pixel) -> @location(0) vec4f {
    let texel = textureLoad(picture, vec2u(pixel.position.xy - pixel.rect.xy), 0);
    return finish(texel.rgb / max(texel.a, 1e-6), texel.a);
}
