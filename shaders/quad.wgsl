// A rectangle on screen with six vectors of data, and what every fragment shader needs to finish a pixel.

struct Quad {
    // Left, top, width and height, in pixels.
    @location(0) rect: vec4f,
    // The target's width and height in pixels, and pixels per point.
    @location(1) screen: vec4f,
    @location(2) a: vec4f,
    @location(3) b: vec4f,
    @location(4) c: vec4f,
    @location(5) d: vec4f,
    @location(6) e: vec4f,
    @location(7) f: vec4f,
}

struct Pixel {
    @builtin(position) position: vec4f,
    @location(0) @interpolate(flat, either) rect: vec4f,
    @location(1) @interpolate(flat, either) scale: f32,
    @location(2) @interpolate(flat, either) a: vec4f,
    @location(3) @interpolate(flat, either) b: vec4f,
    @location(4) @interpolate(flat, either) c: vec4f,
    @location(5) @interpolate(flat, either) d: vec4f,
    @location(6) @interpolate(flat, either) e: vec4f,
    @location(7) @interpolate(flat, either) f: vec4f,
}

@vertex
fn corner(@builtin(vertex_index) index: u32, quad: Quad) -> Pixel {
    let at = (quad.rect.xy + quad.rect.zw * vec2f(f32(index & 1u), f32(index >> 1u))) / quad.screen.xy;
    let position = vec4f(2.0 * at.x - 1.0, 1.0 - 2.0 * at.y, 0.0, 1.0);
    return Pixel(position, quad.rect, quad.screen.z, quad.a, quad.b, quad.c, quad.d, quad.e, quad.f);
}

// From (0, 0) at the bottom left to (1, 1) at the top right.
fn place(pixel: Pixel) -> vec2f {
    let down = (pixel.position.xy - pixel.rect.xy) / pixel.rect.zw;
    return vec2f(down.x, 1.0 - down.y);
}

// The share of a pixel that lies inside an edge, from its centre's distance in pixels.
fn coverage(inside: f32) -> f32 {
    return saturate(inside + 0.5);
}

fn rounded(pixel: Pixel, radius: f32) -> f32 {
    let middle = 0.5 * pixel.rect.zw;
    let beyond = abs(pixel.position.xy - pixel.rect.xy - middle) - middle + radius;
    return coverage(radius - length(max(beyond, vec2f(0.0))) - min(max(beyond.x, beyond.y), 0.0));
}

fn over_checker(pixel: Pixel, rgb: vec3f, alpha: f32) -> vec3f {
    let cell = floor((pixel.position.xy - pixel.rect.xy) / round(5.0 * pixel.scale));
    return mix(vec3f(mix(0.45, 0.72, 2.0 * fract(0.5 * (cell.x + cell.y)))), rgb, alpha);
}

// Premultiplies, and decodes if the target will encode.
fn finish(rgb: vec3f, alpha: f32) -> vec4f {
    if TARGET_ENCODES {
        return vec4f(rgb2linear(saturate(rgb)), 1.0) * alpha;
    }
    return vec4f(saturate(rgb), 1.0) * alpha;
}
