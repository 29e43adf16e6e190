//! Follows the desktop's choice of light or dark through the Settings portal, since winit does not on Linux.

/// Elsewhere the toolkit follows it.
#[cfg(not(all(unix, not(target_os = "macos"))))]
pub fn follow(_: Box<dyn Fn(bool) + Send>) {}

/// Without a portal, `on_change` is never called.
#[cfg(all(unix, not(target_os = "macos")))]
pub fn follow(on_change: Box<dyn Fn(bool) + Send>) {
    std::thread::spawn(move || {
        if let Err(error) = listen(&on_change) {
            log::info!("the desktop does not tell its color scheme: {error}");
        }
    });
}

#[cfg(all(unix, not(target_os = "macos")))]
fn listen(on_change: &dyn Fn(bool)) -> zbus::Result<()> {
    use zbus::blocking::{Connection, Proxy};
    use zbus::zvariant::OwnedValue;
    const SETTING: (&str, &str) = ("org.freedesktop.appearance", "color-scheme");
    /// GNOME's light style is 0, "no preference", and that of others is 2.
    const DARK: u32 = 1;

    let (name, path) = ("org.freedesktop.portal.Desktop", "/org/freedesktop/portal/desktop");
    let portal = Proxy::new(&Connection::session()?, name, path, "org.freedesktop.portal.Settings")?;
    let report = |value: OwnedValue| value.downcast_ref::<u32>().map(|scheme| on_change(scheme == DARK));
    let changes = portal.receive_signal_with_args("SettingChanged", &[(0, SETTING.0), (1, SETTING.1)])?;
    report(portal.call("Read", &SETTING)?)?;
    for change in changes {
        let (_, _, value): (String, String, OwnedValue) = change.body().deserialize()?;
        report(value)?;
    }
    Ok(())
}
