"""Prints some colors in every space, in Tintwell's units. Run it through scripts/reference-rows."""

import colorsys
import math
import warnings

from coloraide.everything import ColorAll
from coloraide.spaces.rec2020_oetf import Rec2020OETF

with warnings.catch_warnings():
    # It warns of optional packages that are not needed here.
    warnings.simplefilter("ignore")
    import colour

ColorAll.register(Rec2020OETF(), overwrite=True)

# Every sixth of the hue circle, the straight part of each curve, and greys.
INSIDE = "336699 db0b84 f2c230 28c878 7b3fe4 9acd32 ff0000 00ffff 030201 fefdf0 000000 777777 ffffff".split()
# In sRGB, for the spaces that reach beyond it.
OUTSIDE = [(1.09, -0.22, -0.15), (-0.5, 1.01, -0.3), (-0.4, 0.6, 1.1)]

SAME = (1, 1, 1)
PERCENT = (1, 100, 100)


def from_coloraide(name, scales):
    def convert(rgb):
        # A hue that means nothing is NaN.
        return [value * scale for value, scale in zip(ColorAll("srgb", rgb).convert(name).coords(), scales)]

    return "coloraide", convert


def hue_and_chroma(rgb):
    chroma = max(rgb) - min(rgb)
    return 360 * colorsys.rgb_to_hsv(*rgb)[0] if chroma else math.nan, chroma


# No library has HCV or HCY. These follow Ian Taylor's definitions, with the hue from Python's colorsys.
def hcv(rgb):
    hue, chroma = hue_and_chroma(rgb)
    return [hue, 100 * chroma, 100 * max(rgb)]


def hcy(rgb):
    def luma(rgb):
        return 0.299 * rgb[0] + 0.587 * rgb[1] + 0.114 * rgb[2]

    hue, chroma = hue_and_chroma(rgb)
    own = luma(rgb)
    if chroma:
        pure = luma(colorsys.hsv_to_rgb(hue / 360, 1, 1))
        chroma *= pure / own if own < pure else (1 - pure) / (1 - own)
    return [hue, 100 * chroma, 100 * own]


def hcl(rgb):
    """Taylor's scaling makes the chroma of a primary 1, and the lightness of white 1."""
    hue, chroma, lightness = colour.RGB_to_HCL(rgb)
    white = colour.RGB_to_HCL([1, 1, 1])[2]
    return [math.degrees(hue) % 360 if chroma else math.nan, 150 * chroma, 100 * lightness / white]


def ycbcr(standard):
    def convert(rgb):
        return colour.RGB_to_YCbCr(rgb, K=colour.WEIGHTS_YCBCR[standard], out_legal=False, clamp_int=False)

    return "colour-science", convert


def lms(rgb):
    return colour.adaptation.CAT_VON_KRIES @ ColorAll("srgb", rgb).convert("xyz-d65").coords()


def hct(rgb):
    """Its greys do have a hue, which coloraide may hide."""
    color = ColorAll("srgb", rgb).convert("hct", norm=False).coords()
    return color if any(rgb) else [math.nan, 0, 0]


WIDE = "srgb srgb-linear display-p3 a98-rgb prophoto-rgb oklab oklch lab lch lab-d65 luv lchuv xyz-d65 xyz-d50".split()
WIDE_SPACES = {name: from_coloraide(name, SAME) for name in WIDE} | {"rec2020": from_coloraide("rec2020-oetf", SAME)}
WIDE_SPACES |= {name: from_coloraide(name, SAME) for name in "acescg xyy hunter-lab ictcp jzazbz".split()} | {
    "hct": ("coloraide", hct),
    "lms": ("colour-science", lms),
    "ycbcr-601": ycbcr("ITU-R BT.601"),
    "ycbcr-709": ycbcr("ITU-R BT.709"),
}
SRGB_SPACES = {name: from_coloraide(name, PERCENT) for name in "hsv hsl hwb hsi okhsv okhsl".split()} | {
    "hsluv": from_coloraide("hsluv", SAME),
    "cmyk": from_coloraide("cmyk", [100] * 4),
    "hcl": ("colour-science", hcl),
    "hcv": ("formula", hcv),
    "hcy": ("formula", hcy),
}


def text(values):
    return " ".join("*" if math.isnan(value) else f"{round(value, 9) + 0:.12g}" for value in values)


print("# Written by scripts/reference-rows. `*` is a hue that means nothing.")
print("# space\tsource\tsRGB from 0 to 1\tchannels")
inside = [[byte / 255 for byte in bytes.fromhex(digits)] for digits in INSIDE]
for spaces, colors in [(WIDE_SPACES, inside + OUTSIDE), (SRGB_SPACES, inside)]:
    for name, (source, convert) in spaces.items():
        for rgb in colors:
            rgb = [round(value, 9) for value in rgb]
            print(name, source, text(rgb), text(convert(rgb)), sep="\t")
