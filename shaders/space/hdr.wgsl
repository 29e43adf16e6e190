// ICtCp (ITU-R BT.2100) and Jzazbz (Safdar, Cui, Kim and Luo 2017), with white at 203 nits.

// The PQ curve of SMPTE ST 2084, mirrored below zero. A light of 1 is 10,000 nits.
fn pq_encode(light: vec3f, exponent: f32) -> vec3f {
    let power = pow(abs(light), vec3f(PQ_M1));
    return sign(light) * pow((PQ_C1 + PQ_C2 * power) / (1.0 + PQ_C3 * power), vec3f(exponent));
}

fn pq_decode(signal: vec3f, exponent: f32) -> vec3f {
    // The signal's root is so near to 1 that a float loses its digits. A series gives its gap below 1 instead.
    let x = -log(max(abs(signal), vec3f(1e-12))) / exponent;
    let gap = x * (1.0 - x / 2.0 * (1.0 - x / 3.0 * (1.0 - x / 4.0)));
    let power = max(1.0 - PQ_C1 - gap, vec3f(0.0)) / max(PQ_C2 - PQ_C3 + PQ_C3 * gap, vec3f(1e-3));
    return sign(signal) * pow(power, vec3f(1.0 / PQ_M1));
}

fn ictcp2rgb(ictcp: vec3f) -> vec3f {
    return linear2rgb(ICTCP_CONES_TO_LINEAR * pq_decode(ICTCP_TO_PQ * ictcp, ICTCP_EXPONENT));
}

fn rgb2ictcp(rgb: vec3f) -> vec3f {
    return PQ_TO_ICTCP * pq_encode(LINEAR_TO_ICTCP_CONES * rgb2linear(rgb), ICTCP_EXPONENT);
}

fn jzazbz2rgb(jab: vec3f) -> vec3f {
    let iz = jab.x / (1.0 + JZ_BEND - JZ_BEND * jab.x);
    return linear2rgb(JZ_CONES_TO_LINEAR * pq_decode(JZ_TO_PQ * vec3f(iz, jab.yz), JZ_EXPONENT));
}

fn rgb2jzazbz(rgb: vec3f) -> vec3f {
    let iab = PQ_TO_JZ * pq_encode(LINEAR_TO_JZ_CONES * rgb2linear(rgb), JZ_EXPONENT);
    return vec3f((1.0 + JZ_BEND) * iab.x / (1.0 + JZ_BEND * iab.x), iab.yz);
}
