// A picture in the middle of a rounded rectangle. `gpu/card.rs` declares its inputs.

// Premultiplied, and already in the monitor's values.
@group(0) @binding(0) var picture: texture_2d<f32>;

fn card_with_picture(pixel: Pixel, inputs: Inputs) -> Painted {
    let size = vec2f(textureDimensions(picture));
    let at = pixel.position.xy - pixel.rect.xy - floor(0.5 * (pixel.rect.zw - size));
    let inside = clamp(at, vec2f(0.5), size - 0.5);
    let texel = textureLoad(picture, vec2u(inside), 0) * f32(all(at == inside));
    return rounded(pixel, unconverted(texel.rgb + inputs.color * (1.0 - texel.a)), inputs.radius);
}
