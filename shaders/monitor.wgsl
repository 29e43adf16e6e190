// The ways from a color to the monitor's own values. With no profile, the monitor is sRGB.
//
// Rust supplies `to_device`, which clips, and the constants. A branch on a constant costs nothing at run time.

// For values that do not stand for a color, such as backdrops and lines, or that the CPU has already converted.
fn unconverted(rgb: vec3f) -> Device {
    return Device(rgb);
}

// For a color inside sRGB.
fn show_srgb(rgb: vec3f) -> Device {
    if HAS_PROFILE {
        return show_srgb_or_showable(rgb2linear(saturate(rgb)));
    }
    return Device(rgb);
}

// For a color inside sRGB or inside the monitor's gamut. Most monitors need no mapping for those.
fn show_srgb_or_showable(linear_rgb: vec3f) -> Device {
    if MONITOR_COVERS_SRGB {
        return Device(to_device(linear_rgb));
    }
    return show_linear(linear_rgb);
}

// For any color. It is gamut mapped to a profile, and only clipped to sRGB if there is none.
fn show_linear(linear_rgb: vec3f) -> Device {
    if HAS_PROFILE {
        let amounts = LINEAR_TO_MONITOR * linear_rgb;
        let is_outside = smallest(amounts) < GAMUT_LOW || largest(amounts) > GAMUT_HIGH;
        return Device(to_device(select(linear_rgb, reduce_chroma(linear_rgb, is_outside), is_outside)));
    }
    return Device(to_device(linear_rgb));
}

// For any color, always gamut mapped.
fn show_mapped(rgb: vec3f) -> Device {
    if HAS_PROFILE {
        return show_linear(rgb2linear(rgb));
    }
    let is_outside = any(abs(rgb - 0.5) > vec3f(0.5 + HALF_STEP));
    return Device(saturate(select(rgb, linear2rgb(reduce_chroma(rgb2linear(rgb), is_outside)), is_outside)));
}

// The ΔEOK by which clipping to the monitor's gamut moves an Oklab color.
fn clip_error(lab: vec3f) -> f32 {
    var clipped = saturate(oklab2linear(lab));
    if HAS_PROFILE {
        clipped = MONITOR_TO_LINEAR * saturate(LINEAR_TO_MONITOR * oklab2linear(lab));
    }
    return distance(lab, linear2oklab(clipped));
}

// CSS gamut mapping: the most chroma at which clipping is not noticeable. The result is linear, and not yet clipped.
// The search is one loop that only colors outside the gamut enter, since software adapters run both sides of an `if`.
fn reduce_chroma(linear_rgb: vec3f, is_outside: bool) -> vec3f {
    var lab = vec3f(0.0);
    // The shares of the chroma that are known to be fine, and known to be too much.
    var bounds = vec2f(0.0, 1.0);
    for (var turn = 0; is_outside && turn < 12 && bounds.x < 1.0; turn++) {
        lab = select(lab, linear2oklab(linear_rgb), turn == 0);
        let share = select(0.5 * (bounds.x + bounds.y), 1.0, turn == 0);
        let is_near = clip_error(vec3f(lab.x, lab.yz * share)) < JND;
        bounds = select(vec2f(bounds.x, share), vec2f(share, bounds.y), is_near);
    }
    return select(oklab2linear(vec3f(lab.x, lab.yz * bounds.x)), vec3f(saturate(lab.x)), lab.x >= 1.0 || lab.x <= 0.0);
}
