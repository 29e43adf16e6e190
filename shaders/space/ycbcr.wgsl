// Full-range YCbCr of encoded sRGB: Y from 0 to 1, Cb and Cr from -0.5 to 0.5.

fn ycbcr_601_to_rgb(ycbcr: vec3f) -> vec3f {
    return YCBCR_601_TO_RGB * ycbcr;
}

fn rgb_to_ycbcr_601(rgb: vec3f) -> vec3f {
    return RGB_TO_YCBCR_601 * rgb;
}

fn ycbcr_709_to_rgb(ycbcr: vec3f) -> vec3f {
    return YCBCR_709_TO_RGB * ycbcr;
}

fn rgb_to_ycbcr_709(rgb: vec3f) -> vec3f {
    return RGB_TO_YCBCR_709 * rgb;
}
