// The peers of our own rgb2hsv and hsv2rgb, which are joined on in front.

fn textbook_rgb2hsv(rgb: vec3f) -> vec3f {
    let value = max(rgb.r, max(rgb.g, rgb.b));
    let chroma = value - min(rgb.r, min(rgb.g, rgb.b));
    if chroma == 0.0 {
        return vec3f(0.0, 0.0, value);
    }
    var sixths: f32;
    if value == rgb.r {
        sixths = (rgb.g - rgb.b) / chroma;
    } else if value == rgb.g {
        sixths = 2.0 + (rgb.b - rgb.r) / chroma;
    } else {
        sixths = 4.0 + (rgb.r - rgb.g) / chroma;
    }
    return vec3f(fract(sixths / 6.0), chroma / value, value);
}

fn textbook_hsv2rgb(hsv: vec3f) -> vec3f {
    let f = fract(6.0 * hsv.x);
    let v = hsv.z;
    let p = v * (1.0 - hsv.y);
    let q = v * (1.0 - hsv.y * f);
    let t = v * (1.0 - hsv.y * (1.0 - f));
    switch u32(6.0 * hsv.x) {
        case 0u: { return vec3f(v, t, p); }
        case 1u: { return vec3f(q, v, p); }
        case 2u: { return vec3f(p, v, t); }
        case 3u: { return vec3f(p, q, v); }
        case 4u: { return vec3f(t, p, v); }
        default: { return vec3f(v, p, q); }
    }
}

fn hocevar(hsv: vec3f) -> vec3f {
    let pure_hue = saturate(abs(6.0 * fract(hsv.x + vec3f(1.0, 2.0 / 3.0, 1.0 / 3.0)) - 3.0) - 1.0);
    return hsv.z * (1.0 + hsv.y * (pure_hue - 1.0));
}

fn turned(hsv: vec3f) -> vec3f {
    return vec3f(fract(hsv.x + 0.2), hsv.yz);
}

@vertex
fn cover(@builtin(vertex_index) index: u32) -> @builtin(position) vec4f {
    return vec4f(f32(index & 1u) * 4.0 - 1.0, f32(index >> 1u) * 4.0 - 1.0, 0.0, 1.0);
}

@fragment
fn shade(@builtin(position) position: vec4f) -> @location(0) vec4f {
    var rgb = fract(position.x * position.y * vec3f(0.1031, 0.2137, 0.3719));
    // The round trips go here.
    return vec4f(rgb, 1.0);
}
