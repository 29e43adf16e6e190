// The hue ring, and the triangle or square inside it. `gpu/wheel.rs` declares its inputs.

fn wheel(pixel: Pixel, inputs: Inputs) -> Painted {
    let radius = 0.5 * pixel.rect.z;
    let at = 2.0 * place(pixel) - 1.0;
    let from_centre = length(at);
    let ring = coverage(min(1.0 - from_centre, from_centre - RING_INSIDE) * radius);

    let corner_radius = length(inputs.black_corner);
    let corners = mat3x2f(inputs.pure_corner, inputs.white_corner, inputs.black_corner);
    let weights = (1.0 + 2.0 * (at * corners) / (corner_radius * corner_radius)) / 3.0;
    let inside = max(weights, vec3f(0.0));
    let not_black = inside.x + inside.y;
    // A weight of 1 is the triangle's height.
    let inside_triangle = smallest(weights) * 1.5 * corner_radius;

    // Saturation, value, and the distance inside the edge.
    let triangle = vec3f(inside.x / max(not_black, 1e-6), not_black / (not_black + inside.z), inside_triangle);
    let square = vec3f(saturate(0.5 + 0.5 * at / SQUARE_HALF_SIDE), SQUARE_HALF_SIDE - max(abs(at.x), abs(at.y)));
    let shape = select(triangle, square, inputs.is_square);

    let is_ring = ring > 0.0;
    let hsv = select(vec3f(inputs.hue, shape.xy), vec3f(atan2(at.y, at.x) / TAU, 1.0, 1.0), is_ring);
    return Painted(show_srgb(hsv2rgb(hsv)), max(ring, coverage(shape.z * radius)));
}
