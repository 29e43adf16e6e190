// A chromaticity diagram, with each color as bright as it can be shown. `gpu/diagram.rs` declares the inputs.

// For each direction from white, the line on which real colors end: its outward normal, and its distance from white.
@group(0) @binding(0) var edges: texture_2d<f32>;

// How many pixels away the nearest side of an RGB triangle is; negative outside it.
fn pixels_in_triangle(amounts: vec3f) -> f32 {
    let dx = dpdx(amounts);
    let dy = dpdy(amounts);
    return smallest(amounts * inverseSqrt(dx * dx + dy * dy + 1e-20));
}

fn diagram(pixel: Pixel, inputs: Inputs) -> Painted {
    let at = place(pixel);
    let linear_rgb = inputs.origin + inputs.across * at.x + inputs.up * at.y;
    let amounts = LINEAR_TO_MONITOR * linear_rgb;
    let undimmed = saturate(1.0 + max(pixels_in_triangle(linear_rgb), pixels_in_triangle(amounts)));

    // White is added to what the monitor cannot show, which keeps its dominant wavelength.
    let showable = amounts - min(smallest(amounts), 0.0);
    let color = Device(to_device(MONITOR_TO_LINEAR * (showable / max(largest(showable), 1e-10))));

    let from_white = at - inputs.white;
    let count = textureDimensions(edges).x;
    let direction = u32(fract(atan2(from_white.y, from_white.x + 1e-10) / TAU) * f32(count));
    let edge = textureLoad(edges, vec2u(min(direction, count - 1u), 0u), 0);
    let inside = (edge.z - dot(edge.xy, from_white)) * pixel.rect.z;
    let opacity = inputs.opacity * mix(DIAGRAM_DIMMED, 1.0, undimmed);
    return Painted(over(unconverted(inputs.backdrop), color, opacity), coverage(inside));
}
