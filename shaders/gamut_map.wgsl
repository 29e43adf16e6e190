// For exported gradients that leave sRGB. The window's own mapping, in `monitor.wgsl`, also serves monitor profiles.

// CSS gamut mapping: the most chroma at which clipping is not noticeable, clipped.
fn gamut_map(rgb: vec3f) -> vec3f {
    let lab = linear2oklab(rgb2linear(rgb));
    if lab.x <= 0.0 || lab.x >= 1.0 {
        return vec3f(saturate(lab.x));
    }
    // The share of the chroma that is known to be fine, and the next one to try.
    var fine = 0.0;
    var share = 1.0;
    for (var turn = 0; turn < 12 && fine < 1.0; turn++) {
        let reduced = vec3f(lab.x, lab.yz * share);
        if distance(reduced, linear2oklab(saturate(oklab2linear(reduced)))) < NOTICEABLE {
            fine = share;
        }
        share = fine + exp2(-1.0 - f32(turn));
    }
    return saturate(oklab2rgb(vec3f(lab.x, lab.yz * fine)));
}
