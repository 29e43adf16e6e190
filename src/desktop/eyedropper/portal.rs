//! `PickColor` of the desktop portal, for Wayland desktops that allow no overlay, such as GNOME and KDE.

use super::Error;
use crate::color::{Color, Space};
use ashpd::PortalError;
use ashpd::desktop::ResponseError;
use ashpd::zbus::Connection;
use std::time::{Duration, Instant};

/// The portal's codes do not tell a cancel from a failure, but no person cancels this soon.
const QUICKEST_CANCEL: Duration = Duration::from_millis(300);

/// A color, or none for a cancel.
pub fn pick() -> Result<Option<Color>, Error> {
    let mut asked_at = Instant::now();
    let answer = pollster::block_on(async {
        // A connection of its own, so that a bus or a portal that has restarted is found again.
        let connection = Connection::session().await?;
        // The first call starts the portal, which must not count as the user's time. The next call reports any error.
        let (service, path) = ("org.freedesktop.portal.Desktop", "/org/freedesktop/portal/desktop");
        _ = connection.call_method(Some(service), path, Some("org.freedesktop.DBus.Peer"), "Ping", &()).await;
        asked_at = Instant::now();
        ashpd::desktop::Color::pick().connection(Some(connection)).send().await?.response()
    });
    let advice = advice(&std::env::var("XDG_CURRENT_DESKTOP").unwrap_or_default());
    match answer {
        Ok(color) => {
            let rgb = [color.red(), color.green(), color.blue()];
            if rgb.iter().all(|channel| (0.0..=1.0).contains(channel)) {
                Ok(Some(Color::from_vec3(Space::Srgb, rgb)))
            } else {
                Err(Error::Failed(format!("the desktop portal answered {rgb:?}, which is not an sRGB color")))
            }
        }
        Err(
            ashpd::Error::Response(ResponseError::Cancelled | ResponseError::Other)
            | ashpd::Error::Portal(PortalError::Cancelled(_)),
        ) => {
            if asked_at.elapsed() < QUICKEST_CANCEL {
                Err(Error::Failed(format!("the desktop portal gave up at once, without showing its picker; {advice}")))
            } else {
                Ok(None)
            }
        }
        Err(ashpd::Error::PortalNotFound(_) | ashpd::Error::Zbus(_) | ashpd::Error::Portal(PortalError::ZBus(_))) => {
            Err(Error::Unavailable(format!("no desktop portal offers color picking; {advice}")))
        }
        Err(error) => Err(Error::Failed(format!("{error}; {advice}"))),
    }
}

/// What makes picking work. `desktops` is a list such as `ubuntu:GNOME`.
///
/// Compositors that allow our overlay come here only if they withhold its protocols, as they do in a sandbox.
fn advice(desktops: &str) -> &'static str {
    let known = desktops.split(':').find_map(|desktop| {
        Some(match desktop.to_ascii_lowercase().as_str() {
            "gnome" | "niri" => "install xdg-desktop-portal and xdg-desktop-portal-gnome, then log in again",
            "kde" => "install xdg-desktop-portal and xdg-desktop-portal-kde, then log in again",
            "hyprland" => "install xdg-desktop-portal-hyprland and hyprpicker",
            "cosmic" => "COSMIC's portal cannot pick colors, so update COSMIC and run Tintwell outside any sandbox",
            "sway" | "wlroots" | "labwc" | "river" | "wayfire" => {
                "run Tintwell outside any sandbox, so that it can use its own loupe, \
                 or install xdg-desktop-portal-wlr, xdg-desktop-portal-gtk, grim and slurp"
            }
            _ => return None,
        })
    });
    known.unwrap_or(
        "install xdg-desktop-portal and your desktop's back end for it, \
         such as xdg-desktop-portal-gnome or xdg-desktop-portal-kde",
    )
}
