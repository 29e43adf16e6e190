//! Wayland: `PickColor` of the desktop portal.

use super::Outcome;
use crate::color::{Color, Space};
use ashpd::desktop::ResponseError;
use ashpd::zbus::Connection;
use ashpd::{Error, PortalError};

const ADVICE: &str = "install xdg-desktop-portal and your desktop's back end for it \
    (xdg-desktop-portal-gnome, -kde, or -wlr with grim and slurp)";

pub fn pick() -> Outcome {
    let answer = pollster::block_on(async {
        // A connection of its own, so that a bus or a portal that has restarted is found again.
        let connection = Connection::session().await?;
        ashpd::desktop::Color::pick().connection(Some(connection)).send().await?.response()
    });
    match answer {
        Ok(color) => {
            let rgb = [color.red(), color.green(), color.blue()];
            if rgb.iter().all(|channel| (0.0..=1.0).contains(channel)) {
                Outcome::Picked(Color::from_vec3(Space::Srgb, rgb))
            } else {
                Outcome::Failed(format!("the desktop portal answered {rgb:?}, which is no sRGB color"))
            }
        }
        // Desktops disagree on which code is a cancel and which a failure.
        Err(
            Error::Response(ResponseError::Cancelled | ResponseError::Other) | Error::Portal(PortalError::Cancelled(_)),
        ) => Outcome::Cancelled,
        Err(Error::PortalNotFound(_) | Error::Zbus(_) | Error::Portal(PortalError::ZBus(_))) => {
            Outcome::Unavailable(format!("no desktop portal offers color picking; {ADVICE}"))
        }
        Err(error) => Outcome::Failed(error.to_string()),
    }
}
