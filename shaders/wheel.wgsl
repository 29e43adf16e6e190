// The hue ring, and the triangle or square inside it.
// a: hue in turns, whether it is the square. b: the pure and the white corner. c: the black corner.

@fragment
fn wheel(pixel: Pixel) -> @location(0) vec4f {
    let radius = 0.5 * pixel.rect.z;
    let at = 2.0 * place(pixel) - 1.0;
    let out = length(at);
    let ring = coverage(min(1.0 - out, out - RING_INSIDE) * radius);

    let reach = length(pixel.c.xy);
    let weights = (1.0 + 2.0 * (at * mat3x2f(pixel.b.xy, pixel.b.zw, pixel.c.xy)) / (reach * reach)) / 3.0;
    let inside = max(weights, vec3f(0.0));
    let lit = inside.x + inside.y;
    // Saturation, value, and the distance inside the edge. A weight of 1 is the triangle's height.
    let triangle = vec3f(inside.x / max(lit, 1e-6), lit / (lit + inside.z), smallest(weights) * 1.5 * reach);
    let square = vec3f(saturate(0.5 + 0.5 * at / SQUARE_HALF_SIDE), SQUARE_HALF_SIDE - max(abs(at.x), abs(at.y)));
    let shape = select(triangle, square, pixel.a.y > 0.5);

    let is_ring = ring > 0.0;
    let hsv = select(vec3f(pixel.a.x, shape.xy), vec3f(atan2(at.y, at.x) / TAU, 1.0, 1.0), is_ring);
    return finish(hsv2rgb(hsv), max(ring, coverage(shape.z * radius)));
}
