// Oklab, Okhsv and Okhsl. The formulas and the fitted coefficients are Björn Ottosson's:
// https://github.com/bottosson/bottosson.github.io/blob/master/misc/ok_color.h

fn oklab2linear(lab: vec3f) -> vec3f {
    let root = OKLAB_TO_LMS * lab;
    return LMS_TO_LINEAR * (root * root * root);
}

fn linear2oklab(linear_rgb: vec3f) -> vec3f {
    let lms = LINEAR_TO_LMS * linear_rgb;
    return LMS_TO_OKLAB * (sign(lms) * pow(abs(lms), vec3f(1.0 / 3.0)));
}

fn oklab2rgb(lab: vec3f) -> vec3f {
    return linear2rgb(oklab2linear(lab));
}

fn rgb2oklab(rgb: vec3f) -> vec3f {
    return linear2oklab(rgb2linear(rgb));
}

// Lightness, chroma and hue from lightness and two opponent axes. A grey's rounding error gives no chroma or hue.
fn to_polar(lab: vec3f) -> vec3f {
    let chroma = length(lab.yz);
    let is_grey = chroma < 1e-5 * max(lab.x, 1.0);
    return select(vec3f(lab.x, chroma, fract(atan2(lab.z, lab.y) / TAU)), vec3f(lab.x, 0.0, 0.0), is_grey);
}

fn hue_direction(hue: f32) -> vec2f {
    return vec2f(cos(TAU * hue), sin(TAU * hue));
}

fn oklch2rgb(lch: vec3f) -> vec3f {
    return oklab2rgb(vec3f(lch.x, lch.y * hue_direction(lch.z)));
}

fn rgb2oklch(rgb: vec3f) -> vec3f {
    return to_polar(rgb2oklab(rgb));
}

// From Oklab's lightness to that of Okhsv and Okhsl.
fn ok_toe(lightness: f32) -> f32 {
    let scaled = 1.206 / 1.03 * lightness;
    return 0.5 * (scaled - 0.206 + sqrt((scaled - 0.206) * (scaled - 0.206) + 0.12 * scaled));
}

// From the lightness of Okhsv and Okhsl, which follows CIE L*, to Oklab's.
fn ok_untoe(lightness: f32) -> f32 {
    return lightness * (lightness + 0.206) / (1.206 / 1.03 * (lightness + 0.03));
}

// For each linear channel, Halley's step in chroma towards `goal`, and the step's factor.
fn ok_halley(lightness: f32, chroma: f32, direction: vec2f, goal: f32) -> mat2x3f {
    let rate = OKLAB_TO_LMS * vec3f(0.0, direction);
    let root = lightness + chroma * rate;
    let miss = LMS_TO_LINEAR * (root * root * root) - goal;
    let slope = LMS_TO_LINEAR * (3.0 * rate * root * root);
    let bend = LMS_TO_LINEAR * (6.0 * rate * rate * root);
    let factor = slope / (slope * slope - 0.5 * miss * bend);
    return mat2x3f(-miss * factor, factor);
}

// The lightness and chroma of the most vivid sRGB color of a hue.
fn ok_cusp(direction: vec2f) -> vec2f {
    let terms = vec4f(direction, direction.x * direction);
    let guesses = vec3f(
        1.19086277 + dot(terms, vec4f(1.76576728, 0.59662641, 0.75515197, 0.56771245)),
        0.73956515 + dot(terms, vec4f(-0.45954404, 0.08285427, 0.12541070, 0.14503204)),
        1.35733652 + dot(terms, vec4f(-0.00915799, -1.15130210, -0.50559606, 0.00692167)),
    );
    // Which channel reaches zero first.
    let is_red = dot(direction, vec2f(-1.88170328, -0.80936493)) > 1.0;
    let is_green = dot(direction, vec2f(1.81444104, -1.19445276)) > 1.0;
    let guess = select(select(guesses.b, guesses.g, is_green), guesses.r, is_red);
    let steps = ok_halley(1.0, guess, direction, 0.0)[0];
    let saturation = guess + select(select(steps.b, steps.g, is_green), steps.r, is_red);
    let lightness = pow(largest(oklab2linear(vec3f(1.0, saturation * direction))), -1.0 / 3.0);
    return vec2f(lightness, lightness * saturation);
}

fn okhsv2rgb(hsv: vec3f) -> vec3f {
    let direction = hue_direction(hsv.x);
    let cusp = ok_cusp(direction);
    let top_slope = cusp.y / (1.0 - cusp.x);
    let share = 0.5 * hsv.y / (0.5 + top_slope - top_slope * (1.0 - 0.5 * cusp.x / cusp.y) * hsv.y);
    // Value moves along a ray from black, which is scaled to end on the gamut's curved top.
    let ray = oklab2linear(vec3f(1.0, share * top_slope / (1.0 - share) * direction));
    let along = ok_untoe(hsv.z * (1.0 - share)) / ok_untoe(1.0 - share);
    return linear2rgb(ray * (along * along * along) / largest(ray));
}

fn rgb2okhsv(rgb: vec3f) -> vec3f {
    let lch = rgb2oklch(rgb);
    let cusp = ok_cusp(hue_direction(lch.z));
    let top_slope = cusp.y / (1.0 - cusp.x);
    // How far below white the ray from black through this color meets the gamut's top.
    let share = lch.y / max(lch.y + lch.x * top_slope, 1e-10);
    let saturation = (0.5 + top_slope) * share / (0.5 + top_slope * (1.0 - 0.5 * cusp.x / cusp.y) * share);
    let along = pow(max(largest(rgb2linear(rgb)), 0.0), 1.0 / 3.0);
    return vec3f(lch.z, saturation, ok_toe(along * ok_untoe(1.0 - share)) / (1.0 - share));
}

// The most chroma that sRGB holds at this lightness, given that of the triangle through the cusp.
fn ok_most_chroma(lightness: f32, direction: vec2f, cusp: vec2f, straight: f32) -> f32 {
    let halley = ok_halley(lightness, straight, direction, 1.0);
    let steps = mix(vec3f(1.0), clamp(halley[0], vec3f(-1.0), vec3f(1.0)), step(vec3f(0.0), halley[1]));
    return select(straight + smallest(steps), straight, lightness <= cusp.x);
}

// The three chromas that shape Okhsl's saturation: its slope at grey, its value at 0.8, and the most that sRGB holds.
fn okhsl_chromas(lightness: f32, direction: vec2f) -> vec3f {
    let a = direction.x;
    let b = direction.y;
    let ends = vec2f(lightness, 1.0 - lightness);
    let cusp = ok_cusp(direction);
    let straight = cusp.y * min(ends.x / cusp.x, ends.y / (1.0 - cusp.x));
    let most = ok_most_chroma(lightness, direction, cusp, straight);

    let smooth_slopes = vec2f(0.11516993, 0.11239642) + 1.0 / vec2f(
        7.44778970 + 4.15901240 * b + a * (-2.19557347 + 1.75198401 * b
            + a * (-2.13704948 - 10.02301043 * b + a * (-4.24894561 + 5.38770819 * b + 4.69891013 * a))),
        1.61320320 - 0.68124379 * b + a * (0.40370612 + 0.90148123 * b
            + a * (-0.27087943 + 0.61223990 * b + a * (0.00299215 - 0.45399568 * b - 0.14661872 * a))),
    );
    let sides = ends * smooth_slopes;
    let middle = 0.9 * most / straight * inverseSqrt(length(1.0 / (sides * sides)));
    let start = 1.0 / length(1.0 / (ends * vec2f(0.4, 0.8)));
    return vec3f(start, middle, most);
}

// Saturation has two rational pieces: 0 to 0.8 reaches the middle chroma, and the rest reaches the most.
// This gives a piece's first chroma, its rate there, and its span.
fn okhsl_piece(chromas: vec3f, is_low: bool) -> vec3f {
    let high_piece = vec3f(chromas.y, 0.3125 * chromas.y * chromas.y / chromas.x, chromas.z - chromas.y);
    return select(high_piece, vec3f(0.0, 0.8 * chromas.x, chromas.y), is_low);
}

fn okhsl2rgb(hsl: vec3f) -> vec3f {
    let direction = hue_direction(hsl.x);
    // Black and white themselves would divide by zero.
    let lightness = clamp(ok_untoe(hsl.z), 1e-4, 1.0 - 1e-4);
    let is_low = hsl.y < 0.8;
    let piece = okhsl_piece(okhsl_chromas(lightness, direction), is_low);
    let along = select(5.0 * (hsl.y - 0.8), 1.25 * hsl.y, is_low);
    let chroma = piece.x + along * piece.y / (1.0 - along + along * piece.y / piece.z);
    return oklab2rgb(vec3f(lightness, chroma * direction));
}

fn rgb2okhsl(rgb: vec3f) -> vec3f {
    let lch = rgb2oklch(rgb);
    let chromas = okhsl_chromas(clamp(lch.x, 1e-4, 1.0 - 1e-4), hue_direction(lch.z));
    let is_low = lch.y < chromas.y;
    let piece = okhsl_piece(chromas, is_low);
    let rise = lch.y - piece.x;
    let along = rise / (piece.y + rise * (1.0 - piece.y / piece.z));
    return vec3f(lch.z, select(0.8 + 0.2 * along, 0.8 * along, is_low), ok_toe(lch.x));
}
