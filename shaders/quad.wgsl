// A rectangle on screen, and what every shader of the window needs to paint one of its pixels.
//
// A shader is a function `(Pixel, Inputs) -> Painted`. Rust declares `Inputs`, unpacks it from the `packed` vectors,
// and writes the entry point, which ends in `finish`.

struct Quad {
    // Left, top, width and height, in pixels.
    @location(0) rect: vec4f,
    // The target's width and height in pixels, and pixels per point.
    @location(1) screen: vec4f,
    @location(2) packed0: vec4f,
    @location(3) packed1: vec4f,
    @location(4) packed2: vec4f,
    @location(5) packed3: vec4f,
    @location(6) packed4: vec4f,
    @location(7) packed5: vec4f,
    @location(8) packed6: vec4f,
    @location(9) packed7: vec4f,
}

struct Pixel {
    @builtin(position) position: vec4f,
    @location(0) @interpolate(flat, either) rect: vec4f,
    // Pixels per point.
    @location(1) @interpolate(flat, either) scale: f32,
    @location(2) @interpolate(flat, either) packed0: vec4f,
    @location(3) @interpolate(flat, either) packed1: vec4f,
    @location(4) @interpolate(flat, either) packed2: vec4f,
    @location(5) @interpolate(flat, either) packed3: vec4f,
    @location(6) @interpolate(flat, either) packed4: vec4f,
    @location(7) @interpolate(flat, either) packed5: vec4f,
    @location(8) @interpolate(flat, either) packed6: vec4f,
    @location(9) @interpolate(flat, either) packed7: vec4f,
}

// The monitor's own values, from 0 to 1. Get them from the functions of `monitor.wgsl`.
struct Device {
    rgb: vec3f,
}

struct Painted {
    color: Device,
    // The share of the pixel that the shape covers.
    coverage: f32,
}

@vertex
fn corner(@builtin(vertex_index) index: u32, quad: Quad) -> Pixel {
    let at = (quad.rect.xy + quad.rect.zw * vec2f(f32(index & 1u), f32(index >> 1u))) / quad.screen.xy;
    let position = vec4f(2.0 * at.x - 1.0, 1.0 - 2.0 * at.y, 0.0, 1.0);
    return Pixel(
        position, quad.rect, quad.screen.z,
        quad.packed0, quad.packed1, quad.packed2, quad.packed3, quad.packed4, quad.packed5, quad.packed6, quad.packed7,
    );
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

// The coverage of a line that is `points` wide and `away` pixels from this pixel's centre.
fn stroke(pixel: Pixel, away: f32, points: f32) -> f32 {
    return coverage(0.5 * points * pixel.scale - abs(away));
}

// Fills the rectangle, with corners of this radius in points.
fn rounded(pixel: Pixel, color: Device, radius_points: f32) -> Painted {
    let radius = radius_points * pixel.scale;
    let middle = 0.5 * pixel.rect.zw;
    let beyond = abs(pixel.position.xy - pixel.rect.xy - middle) - middle + radius;
    return Painted(color, coverage(radius - length(max(beyond, vec2f(0.0))) - min(max(beyond.x, beyond.y), 0.0)));
}

fn over(under: Device, top: Device, alpha: f32) -> Device {
    return Device(mix(under.rgb, top.rgb, alpha));
}

fn over_checkerboard(pixel: Pixel, color: Device, alpha: f32) -> Device {
    let cell = floor((pixel.position.xy - pixel.rect.xy) / round(5.0 * pixel.scale));
    return over(unconverted(vec3f(mix(0.45, 0.72, 2.0 * fract(0.5 * (cell.x + cell.y))))), color, alpha);
}

// Premultiplies, and decodes if the target will encode.
fn finish(painted: Painted) -> vec4f {
    if TARGET_ENCODES {
        return vec4f(rgb2linear(saturate(painted.color.rgb)), 1.0) * painted.coverage;
    }
    return vec4f(saturate(painted.color.rgb), 1.0) * painted.coverage;
}
