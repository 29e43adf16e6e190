// A picture, one texel to a pixel, before and after its adjustment. `gpu/image.rs` declares the inputs.

@group(0) @binding(0) var texels: texture_2d<u32>;
// Stored RGB to linear sRGB, for a picture with a color profile.
@group(0) @binding(1) var embedded_profile: texture_3d<f32>;

fn stored(pixel: Pixel) -> vec4f {
    return vec4f(textureLoad(texels, vec2u(pixel.position.xy - pixel.rect.xy), 0)) / 65535.0;
}

// `levels` holds the ends of saturation, and then those of value.
fn levels_weight(rgb: vec3f, levels: vec4f, softness: f32) -> f32 {
    let hsv = rgb2hsv(rgb);
    return level_weight(hsv.y, vec3f(levels.xy, softness)) * level_weight(hsv.z, vec3f(levels.zw, softness));
}

fn selection_weight(inputs: Inputs, rgb: vec3f) -> f32 {
    let by_hue = select(1.0, hue_weight(rgb, inputs.selection_hues), inputs.selects_by_hue);
    return by_hue * levels_weight(rgb, inputs.selection_levels, inputs.selection_softness);
}

fn key_weight(inputs: Inputs, rgb: vec3f) -> f32 {
    let by_hue = select(1.0, hue_weight(rgb, inputs.key_hues), inputs.keys_by_hue);
    return f32(inputs.is_keyed) * by_hue * levels_weight(rgb, inputs.key_levels, inputs.key_softness);
}

// The stored color to the left of the divider, and the adjusted one to its right.
fn adjusted(pixel: Pixel, inputs: Inputs) -> vec4f {
    let color = stored(pixel);
    let weight = selection_weight(inputs, color.rgb);
    var rgb = shift_hsv(color.rgb, inputs.hsv_change, weight);
    rgb = select(rgb, keep_vivid(rgb, inputs.least_vivid), inputs.keeps_vivid);
    rgb = select(rgb, colorize(rgb, inputs.tint), inputs.has_tint);
    let alpha = color.a * (1.0 - key_weight(inputs, color.rgb));
    return select(vec4f(with_vision(rgb), alpha), color, place(pixel).x < inputs.divider);
}

fn embedded_profile_row(node: vec3u, along: f32) -> vec3f {
    let next = node + vec3u(1u, 0u, 0u);
    return mix(textureLoad(embedded_profile, node, 0).rgb, textureLoad(embedded_profile, next, 0).rgb, along);
}

fn stored_to_linear(rgb: vec3f) -> vec3f {
    let at = saturate(rgb) * (PROFILE_SIDE - 1.0);
    let node = vec3u(min(at, vec3f(PROFILE_SIDE - 2.0)));
    let t = at - vec3f(node);
    let near = mix(embedded_profile_row(node, t.x), embedded_profile_row(node + vec3u(0u, 1u, 0u), t.x), t.y);
    let back = node + vec3u(0u, 0u, 1u);
    let far = mix(embedded_profile_row(back, t.x), embedded_profile_row(back + vec3u(0u, 1u, 0u), t.x), t.y);
    return mix(near, far, t.z);
}

fn srgb_picture(pixel: Pixel, inputs: Inputs) -> Painted {
    let color = adjusted(pixel, inputs);
    return Painted(over_checkerboard(pixel, show_srgb(color.rgb), color.a), 1.0);
}

fn profiled_picture(pixel: Pixel, inputs: Inputs) -> Painted {
    let color = adjusted(pixel, inputs);
    return Painted(over_checkerboard(pixel, show_linear(stored_to_linear(color.rgb)), color.a), 1.0);
}

// The greys of these views stand for numbers, not for colors.

fn picture_mask(pixel: Pixel, inputs: Inputs) -> Painted {
    return Painted(unconverted(vec3f(selection_weight(inputs, stored(pixel).rgb))), 1.0);
}

fn picture_key_mask(pixel: Pixel, inputs: Inputs) -> Painted {
    return Painted(unconverted(vec3f(key_weight(inputs, stored(pixel).rgb))), 1.0);
}

fn picture_channel(pixel: Pixel, inputs: Inputs) -> Painted {
    let color = adjusted(pixel, inputs);
    let level = rgb_to_space(inputs.channel_space, color.rgb)[inputs.channel_slot];
    return Painted(over_checkerboard(pixel, unconverted(vec3f(level)), color.a), 1.0);
}
