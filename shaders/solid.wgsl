// The gamut solid and its axes, drawn off screen with depth. The CPU has converted their colors for the monitor.

struct Point {
    @builtin(position) position: vec4f,
    @location(0) rgb: vec3f,
}

// `right`, `up` and `away` are the rows of the view.
@vertex
fn project(
    @location(0) at: vec3f,
    @location(1) rgb: vec3f,
    @location(2) right: vec4f,
    @location(3) up: vec4f,
    @location(4) away: vec4f,
) -> Point {
    let whole = vec4f(at, 1.0);
    return Point(vec4f(dot(right, whole), dot(up, whole), 0.5 + 0.25 * dot(away, whole), 1.0), rgb);
}

@fragment
fn paint(point: Point) -> @location(0) vec4f {
    return vec4f(point.rgb, 1.0);
}
