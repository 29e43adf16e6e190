//! `tintwell scale`.

use super::output::{FORMAT_HELP, Output};
use super::{Status, color, complain};
use crate::color::Color;
use crate::color::contrast::Ratio;
use crate::color::scale::{STEP_NAMES, Scale, ScaleGamut, Spacing, Step};
use crate::notation::Format;
use crate::swatches::{FileFormat, Group, Palette, Swatch};
use anyhow::{bail, ensure};
use clap::builder::{NonEmptyStringValueParser, PossibleValuesParser};
use std::io::{self, IsTerminal, Write};

#[derive(clap::Args)]
pub struct ScaleCommand {
    /// The seed, which becomes one of the steps
    color: String,
    /// What the steps are called, as in brand-500
    #[arg(long, default_value = "brand", value_parser = NonEmptyStringValueParser::new())]
    name: String,
    /// The step of the seed [default: the nearest in lightness]
    #[arg(long, value_name = "STEP", value_parser = PossibleValuesParser::new(STEP_NAMES))]
    at: Option<String>,
    /// For dark themes: step 50 is the darkest
    #[arg(long)]
    dark: bool,
    /// The gamut that the steps stay inside
    #[arg(long, default_value = "srgb", ignore_case = true)]
    gamut: ScaleGamut,
    /// Print one color for each WCAG ratio, such as 3,4.5,7
    #[arg(long, value_name = "RATIO", value_delimiter = ',', value_parser = ratio)]
    #[arg(requires = "on", conflicts_with_all = ["at", "dark", "gamut"])]
    contrast: Vec<f64>,
    /// The background for --contrast
    #[arg(long, value_name = "BACKGROUND", requires = "contrast")]
    on: Option<String>,
    #[arg(long, value_name = "FORMAT", help = format!("{FORMAT_HELP} [default: hex]"))]
    to: Option<Format>,
    /// Print one JSON object a line, with its name
    #[arg(long)]
    json: bool,
    /// Print a palette file of this format; --to sets the notation of a stylesheet or a table
    #[arg(long, value_name = "FILE-FORMAT", conflicts_with = "json")]
    format: Option<FileFormat>,
}

fn ratio(text: &str) -> Result<f64, &'static str> {
    Spacing::read_ratio(text.trim()).ok_or("a contrast ratio is a number from 1 to 21")
}

impl ScaleCommand {
    pub fn run(self) -> anyhow::Result<Status> {
        let seed = color("COLOR", &self.color)?;
        let scale = match &self.on {
            Some(background) => self.by_contrast(seed, color("BACKGROUND", background)?)?,
            None => self.by_lightness(seed)?,
        };
        self.print(scale.steps())?;
        Ok(Status::Done)
    }

    fn by_lightness(&self, seed: Color) -> anyhow::Result<Scale> {
        let seed_step = STEP_NAMES.iter().position(|&name| Some(name) == self.at.as_deref());
        let scale = Scale { seed_step, gamut: self.gamut, is_dark: self.dark, ..Scale::new(seed) };
        if let (Some(wanted), Some(possible)) = (seed_step, scale.seed_index())
            && wanted != possible
        {
            let side = if (possible < wanted) == self.dark { "darker" } else { "lighter" };
            let (wanted, possible) = (STEP_NAMES[wanted], STEP_NAMES[possible]);
            bail!("at step {wanted} this color leaves no room for the {side} steps; try --at {possible}");
        }
        if !self.gamut.holds(seed) {
            complain(format_args!("the seed lies outside {}, which holds the other steps", self.gamut.space().label()));
        }
        Ok(scale)
    }

    fn by_contrast(&self, seed: Color, background: Color) -> anyhow::Result<Scale> {
        let scale =
            Scale { spacing: Spacing::Contrast { ratios: self.contrast.clone(), background }, ..Scale::new(seed) };
        let unmet: Vec<_> = scale.unmet_ratios().iter().map(|ratio| format!("{ratio}:1")).collect();
        let highest = Ratio(Spacing::highest_ratio(background));
        ensure!(
            unmet.is_empty(),
            "no color reaches {} on {}; the most is {highest}:1",
            unmet.join(" or "),
            background.hex()
        );
        if seed.alpha() < 1.0 {
            complain("the alpha of the seed was dropped, since steps by contrast are opaque");
        }
        Ok(scale)
    }

    fn print(self, steps: Vec<Step>) -> anyhow::Result<()> {
        let mut output = Output::new();
        if let Some(format) = self.format {
            let is_safe = format.is_text() || !io::stdout().is_terminal();
            ensure!(is_safe, "{} is not text; redirect it to a file or a pipe", format.label());
            let swatches = steps.into_iter().map(|Step { name, color }| Swatch { name, color }).collect();
            let palette = Palette { name: self.name.clone(), groups: vec![Group { name: self.name, swatches }] };
            format.write_in(&palette, self.to.as_ref(), &mut output.out)?.into_iter().for_each(complain);
        } else if self.json {
            for step in steps {
                output.json_color(step.color, self.to.as_ref(), Some(&format!("{}-{}", self.name, step.name)))?;
            }
        } else {
            if self.to.is_none() && steps.iter().any(|step| !step.color.in_srgb()) {
                complain("hex maps the steps outside sRGB into it; add --to oklch to keep them");
            }
            return Ok(output.all(steps.iter().map(|step| step.color), &self.to.unwrap_or_default())?);
        }
        Ok(output.out.flush()?)
    }
}
