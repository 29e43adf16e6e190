// The stages of a profile, as `monitor/transform.rs` runs them on the CPU.

// A row for each curve.
@group(1) @binding(0) var curve_samples: texture_2d<f32>;
// The nodes of the grid, wrapped into rows.
@group(1) @binding(1) var grid_nodes: texture_2d<f32>;

fn curve_positions(values: vec3f) -> vec3f {
    return sqrt(saturate(values)) * (TABLE_WIDTH - 1.0);
}

fn load_curves(columns: vec3u, row: u32) -> vec3f {
    return vec3f(
        textureLoad(curve_samples, vec2u(columns.x, row), 0).x,
        textureLoad(curve_samples, vec2u(columns.y, row + 1u), 0).x,
        textureLoad(curve_samples, vec2u(columns.z, row + 2u), 0).x,
    );
}

fn curves_interpolated(values: vec3f, row: u32) -> vec3f {
    let at = curve_positions(values);
    let before = min(floor(at), vec3f(TABLE_WIDTH - 2.0));
    return mix(load_curves(vec3u(before), row), load_curves(vec3u(before) + 1u, row), at - before);
}

fn curves_nearest(values: vec3f, row: u32) -> vec3f {
    return load_curves(vec3u(curve_positions(values) + 0.5), row);
}

fn profile_lab_root(values: vec3f) -> vec3f {
    let straight = values / (3.0 * LAB_KNEE * LAB_KNEE) + 4.0 / 29.0;
    return select(straight, pow(abs(values), vec3f(1.0 / 3.0)), values > vec3f(LAB_KNEE * LAB_KNEE * LAB_KNEE));
}

fn profile_lab_cube(values: vec3f) -> vec3f {
    return select((values - 4.0 / 29.0) * 3.0 * LAB_KNEE * LAB_KNEE, values * values * values, values > vec3f(LAB_KNEE));
}

// The cell of a grid that holds some values.
struct GridCell {
    // The number of the node at its first corner.
    first: u32,
    // The step in that number from one node to the next along each axis.
    strides: vec3u,
    // How far the values lie along each axis of the cell, from 0 to 1.
    shares: vec3f,
}

fn grid_cell(values: vec3f, sides: vec3u) -> GridCell {
    let at = saturate(values) * vec3f(sides - 1u);
    let index = min(vec3u(at), sides - 2u);
    let strides = vec3u(sides.y * sides.z, sides.z, 1u);
    return GridCell(dot(index, strides), strides, at - vec3f(index));
}

fn grid_node(cell: GridCell, offset: vec3u) -> vec3f {
    let texel = cell.first + dot(offset, cell.strides);
    return textureLoad(grid_nodes, vec2u(texel % u32(TABLE_WIDTH), texel / u32(TABLE_WIDTH)), 0).rgb;
}

fn grid_edge(cell: GridCell, x: u32, y: u32) -> vec3f {
    return mix(grid_node(cell, vec3u(x, y, 0u)), grid_node(cell, vec3u(x, y, 1u)), cell.shares.z);
}

fn grid_trilinear(cell: GridCell) -> vec3f {
    let low = mix(grid_edge(cell, 0u, 0u), grid_edge(cell, 0u, 1u), cell.shares.y);
    let high = mix(grid_edge(cell, 1u, 0u), grid_edge(cell, 1u, 1u), cell.shares.y);
    return mix(low, high, cell.shares.x);
}

// Walks to the opposite corner, along the axis with the largest share first. Where shares tie, the node between them
// has no weight.
fn grid_tetrahedral(cell: GridCell) -> vec3f {
    let most = largest(cell.shares);
    let least = smallest(cell.shares);
    let middle = cell.shares.x + cell.shares.y + cell.shares.z - most - least;
    return grid_node(cell, vec3u(0u)) * (1.0 - most)
        + grid_node(cell, vec3u(cell.shares >= vec3f(most))) * (most - middle)
        + grid_node(cell, vec3u(cell.shares > vec3f(least))) * (middle - least)
        + grid_node(cell, vec3u(1u)) * least;
}
