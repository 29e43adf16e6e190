// Richard Hunter's Lab under D65, with L from 0 to 100.

fn hunter_lab_to_rgb(lab: vec3f) -> vec3f {
    let root = abs(lab.x) / 100.0;
    let shares = root * (lab.x / 100.0 + vec3f(lab.y / HUNTER_KA, 0.0, -lab.z / HUNTER_KB));
    return xyz_d65_to_rgb(shares * D65_WHITE);
}

fn rgb_to_hunter_lab(rgb: vec3f) -> vec3f {
    let shares = rgb_to_xyz_d65(rgb) / D65_WHITE;
    let root = max(sqrt(abs(shares.y)), 1e-10);
    return vec3f(100.0 * shares.y, HUNTER_KA * (shares.x - shares.y), HUNTER_KB * (shares.y - shares.z)) / root;
}
