//! The color schemes of JetBrains' editors (`.icls`). Their hex has no `#`, and drops its leading zeros.

use super::events::{self, Event};
use crate::notation;
use crate::swatches::collector::{Collector, clip};
use crate::swatches::error::Fault;
use crate::swatches::{Import, literal};

pub fn read(text: &str) -> Result<Import, Fault> {
    let mut found = Collector::default();
    // The option that holds the present ones, such as `DEFAULT_KEYWORD` around `FOREGROUND`.
    let (mut group, mut is_in_colors) = (String::new(), false);
    events::walk(text, |event| {
        match event {
            Event::Open(element) if element.name() == "colors" => is_in_colors = true,
            Event::Close("colors", _) => is_in_colors = false,
            Event::Close("value", _) => group.clear(),
            Event::Open(element) if element.name() == "option" => {
                let name = element.get("name").unwrap_or_default();
                match element.get("value") {
                    None if !is_in_colors => clip(&name).clone_into(&mut group),
                    Some(value) if !value.is_empty() && (is_in_colors || literal::is_color_key(&name)) => {
                        match notation::read(&format!("#{:0>6}", value.trim_start_matches('#'))) {
                            Ok(reading) => found.push_reading(&group, &name, reading)?,
                            Err(error) => found.skip(&name, error),
                        }
                    }
                    _ => {}
                }
            }
            _ => {}
        }
        Ok(())
    })?;
    found.finish()
}
