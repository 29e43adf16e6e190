// Shows three channels of a space as red, green and blue, so that they can be checked.
// `gpu/agreement/from_rgb.rs` declares the inputs.

fn channels_as_rgb(pixel: Pixel, inputs: Inputs) -> Painted {
    let at = place(pixel);
    let channels = rgb_to_space(inputs.space, inputs.origin + inputs.across * at.x + inputs.up * at.y);
    let fractions = (channels - inputs.low) / (inputs.high - inputs.low);
    return Painted(unconverted(select(fractions.xyz, fractions.yzw, inputs.skips_first)), 1.0);
}
