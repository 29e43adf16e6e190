// A plane with lines where its contrast with a partner is 3, 4.5 and 7. `gpu/field/shader.rs` declares its inputs.

// One side of WCAG's ratio.
fn wcag_level(rgb: vec3f) -> f32 {
    return dot(WCAG_WEIGHTS, rgb2linear(rgb)) + 0.05;
}

fn contrast(pixel: Pixel, inputs: Inputs) -> Painted {
    let at = place(pixel);
    let channels = inputs.origin + inputs.across * at.x + inputs.up * at.y;
    let own = vec4f(saturate(space_to_rgb(inputs.space, channels)), inputs.alpha);
    let text = select(inputs.partner, own, inputs.is_text);
    let background = select(own, inputs.partner, inputs.is_text);
    let behind = mix(vec3f(1.0), background.rgb, background.a);
    let log_ratio = abs(log(wcag_level(mix(behind, text.rgb, text.a)) / wcag_level(behind)));
    // Pixels to each of the three lines.
    let away = abs(log_ratio - log(WCAG_RATIOS)) / max(length(vec2f(dpdx(log_ratio), dpdy(log_ratio))), 1e-6);
    let line_color = unconverted(vec3f(step(wcag_level(own.rgb), WHITE_LINE_BELOW)));
    let color = over(show_srgb(own.rgb), line_color, LINE_OPACITY * stroke(pixel, smallest(away), 1.25));
    return rounded(pixel, color, inputs.radius);
}
