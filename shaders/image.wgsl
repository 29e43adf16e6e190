// A picture, one texel to a pixel, before and after its adjustment. `see` is joined on for the chosen vision.
// a: hue shift, saturation, value, and the least vivid saturation (or below -1). b: the selection, and 1 if it is keyed.
// c: the tint, 1 if there is one, and 1 if there is a selection.
// d: the divider from 0 to 1, and the space and the slot of a channel view.

@group(0) @binding(0) var texels: texture_2d<u32>;
// Stored RGB to linear sRGB, for a picture with a color profile.
@group(0) @binding(1) var profile: texture_3d<f32>;

fn stored(pixel: Pixel) -> vec4f {
    return vec4f(textureLoad(texels, vec2u(pixel.position.xy - pixel.rect.xy), 0)) / 65535.0;
}

fn selected(pixel: Pixel, rgb: vec3f) -> f32 {
    return mix(1.0, hue_weight(rgb, pixel.b.xyz), pixel.c.w);
}

fn is_before(pixel: Pixel) -> bool {
    return place(pixel).x < pixel.d.x;
}

fn adjusted(pixel: Pixel, color: vec4f) -> vec4f {
    let weight = selected(pixel, color.rgb);
    let shifted = keep_vivid(shift_hsv(color.rgb, pixel.a.xyz, weight), pixel.a.w);
    let tinted = select(shifted, colorize(shifted, pixel.c.xy), pixel.c.z > 0.5);
    return select(vec4f(see(tinted), color.a * (1.0 - weight * pixel.b.w)), color, is_before(pixel));
}

fn profile_row(corner: vec3u, along: f32) -> vec3f {
    return mix(textureLoad(profile, corner, 0).rgb, textureLoad(profile, corner + vec3u(1u, 0u, 0u), 0).rgb, along);
}

fn through_profile(rgb: vec3f) -> vec3f {
    let at = saturate(rgb) * (PROFILE_SIDE - 1.0);
    let corner = vec3u(min(at, vec3f(PROFILE_SIDE - 2.0)));
    let t = at - vec3f(corner);
    let near = mix(profile_row(corner, t.x), profile_row(corner + vec3u(0u, 1u, 0u), t.x), t.y);
    let far = mix(profile_row(corner + vec3u(0u, 0u, 1u), t.x), profile_row(corner + vec3u(0u, 1u, 1u), t.x), t.y);
    return linear2rgb(saturate(mix(near, far, t.z)));
}

@fragment
fn result(pixel: Pixel) -> @location(0) vec4f {
    let color = adjusted(pixel, stored(pixel));
    return finish(over_checker(pixel, color.rgb, color.a), 1.0);
}

@fragment
fn profiled_result(pixel: Pixel) -> @location(0) vec4f {
    let color = adjusted(pixel, stored(pixel));
    return finish(over_checker(pixel, through_profile(color.rgb), color.a), 1.0);
}

@fragment
fn mask(pixel: Pixel) -> @location(0) vec4f {
    return finish(vec3f(selected(pixel, stored(pixel).rgb)), 1.0);
}

@fragment
fn channel(pixel: Pixel) -> @location(0) vec4f {
    let color = adjusted(pixel, stored(pixel));
    let level = rgb_to_space(u32(pixel.d.y), color.rgb)[u32(pixel.d.z)];
    return finish(over_checker(pixel, vec3f(level), color.a), 1.0);
}
