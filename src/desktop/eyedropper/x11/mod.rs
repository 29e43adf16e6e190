//! X11: the picture is a pixmap in the server, and the background of a window over the whole screen.
//!
//! The server repaints that window by itself, and only the pixels near the pointer ever cross the connection.

mod input;
mod pixels;

use super::Error;
use super::canvas::Canvas;
use super::frozen::{Input, Overlay, REPAINT_TIME};
use crate::desktop::monitors::{self, Area, Monitor, Position};
use input::Grab;
use pixels::PixelFormat;
use x11rb::connection::Connection;
use x11rb::protocol::Event;
use x11rb::protocol::xproto::{
    AtomEnum, ChangeWindowAttributesAux, ConfigureWindowAux, ConnectionExt as _, CreateGCAux, CreateWindowAux,
    Gcontext, Pixmap, PropMode, StackMode, SubwindowMode, Window, WindowClass,
};
use x11rb::rust_connection::RustConnection;
use x11rb::wrapper::ConnectionExt as _;
use x11rb::{COPY_DEPTH_FROM_PARENT, COPY_FROM_PARENT, NONE};

/// More pixels than a compositor's shadow reaches from a window.
const SHADOW_REACH: i32 = 256;

/// Closing the connection releases the grabs and removes the windows, however the program ends.
pub struct X11Overlay {
    connection: RustConnection,
    root: Window,
    size: [u16; 2],
    format: PixelFormat,
    monitors: Vec<Monitor>,
    context: Gcontext,
    picture: Pixmap,
    window: Window,
    /// A child of `window`.
    loupe: Window,
    grab: Grab,
    /// Input that is known before any event.
    first_input: Option<Input>,
    /// Where the pointer was moved to, of which the server has not yet told us.
    warps: Vec<Position>,
}

impl X11Overlay {
    pub fn open() -> Result<Self, Error> {
        let (connection, screen) = x11rb::connect(None).map_err(|error| {
            Error::Unavailable(format!(
                "there is no screen to pick from ({error}); run this inside an X11 or a Wayland session"
            ))
        })?;
        let screen = &connection.setup().roots[screen];
        let (root, size) = (screen.root, [screen.width_in_pixels, screen.height_in_pixels]);
        let format = PixelFormat::of(screen)?;

        let (context, picture) = (connection.generate_id()?, connection.generate_id()?);
        let settings = CreateGCAux::new().subwindow_mode(SubwindowMode::INCLUDE_INFERIORS).graphics_exposures(0);
        connection.create_gc(context, root, &settings)?;
        connection.create_pixmap(format.depth, picture, root, size[0], size[1])?.check()?;
        // The capture comes before the grab, which ends the hover state of whatever is under the pointer.
        connection.copy_area(root, picture, context, 0, 0, 0, 0, size[0], size[1])?.check()?;
        let grab = Grab::take(&connection, root)?;

        let window = create_window(&connection, root, size, "Tintwell overlay")?;
        let loupe = create_window(&connection, window, [1, 1], "Tintwell loupe")?;
        let monitors = monitors::x11::list(&connection, root)?;
        let pointer = connection.query_pointer(root)?.reply()?;
        let first_input = Some(Input::Moved([pointer.root_x, pointer.root_y].map(i32::from)));
        let overlay = Self {
            connection,
            root,
            size,
            format,
            monitors,
            context,
            picture,
            window,
            loupe,
            grab,
            first_input,
            warps: Vec::new(),
        };
        overlay.show()?;
        Ok(overlay)
    }

    fn show(&self) -> Result<(), Error> {
        let background = ChangeWindowAttributesAux::new().background_pixmap(self.picture);
        self.connection.change_window_attributes(self.window, &background)?;
        self.connection.configure_window(self.window, &ConfigureWindowAux::new().y(0).stack_mode(StackMode::ABOVE))?;
        self.connection.map_window(self.window)?;
        Ok(self.connection.flush()?)
    }

    /// Compositors fade out a window that is unmapped, which would tint the next capture. One that moves goes at once.
    fn move_off_screen(&self) -> Result<(), Error> {
        let below = ConfigureWindowAux::new().y(i32::from(self.size[1]) + SHADOW_REACH);
        Ok(self.connection.configure_window(self.window, &below)?.check()?)
    }

    fn raise(&self) -> Result<(), Error> {
        self.connection.configure_window(self.window, &ConfigureWindowAux::new().stack_mode(StackMode::ABOVE))?;
        Ok(self.connection.flush()?)
    }
}

/// An unmapped window that no window manager moves or decorates.
fn create_window(connection: &RustConnection, parent: Window, size: [u16; 2], name: &str) -> Result<Window, Error> {
    let (window, [width, height]) = (connection.generate_id()?, size);
    let (depth, class, visual) = (COPY_DEPTH_FROM_PARENT, WindowClass::INPUT_OUTPUT, COPY_FROM_PARENT);
    let attributes = CreateWindowAux::new().override_redirect(1);
    connection.create_window(depth, window, parent, 0, 0, width, height, 0, class, visual, &attributes)?;
    connection.change_property8(PropMode::REPLACE, window, AtomEnum::WM_NAME, AtomEnum::STRING, name.as_bytes())?;
    Ok(window)
}

impl Overlay for X11Overlay {
    fn monitors(&self) -> &[Monitor] {
        &self.monitors
    }

    fn read(&self, _: usize, area: Area) -> Result<Canvas, Error> {
        self.format.get(&self.connection, self.picture, area)
    }

    fn show_loupe(&mut self, _: usize, loupe: &Canvas) -> Result<(), Error> {
        let (connection, [x, y]) = (&self.connection, loupe.area.corner);
        let [width, height] = loupe.area.size.map(|length| length as u16);
        let background = connection.generate_id()?;
        connection.create_pixmap(self.format.depth, background, self.root, width, height)?;
        self.format.put(connection, background, self.context, loupe)?;
        let attributes = ChangeWindowAttributesAux::new().background_pixmap(background);
        connection.change_window_attributes(self.loupe, &attributes)?;
        connection.free_pixmap(background)?;
        let place = ConfigureWindowAux::new().x(x).y(y).width(u32::from(width)).height(u32::from(height));
        connection.configure_window(self.loupe, &place)?;
        connection.map_window(self.loupe)?;
        connection.clear_area(false, self.loupe, 0, 0, 0, 0)?;
        Ok(connection.flush()?)
    }

    fn capture_again(&mut self) -> Result<(), Error> {
        self.move_off_screen()?;
        std::thread::sleep(REPAINT_TIME);
        self.connection.copy_area(self.root, self.picture, self.context, 0, 0, 0, 0, self.size[0], self.size[1])?;
        self.show()
    }

    fn move_pointer(&mut self, [x, y]: Position) -> Result<(), Error> {
        let warp = self.connection.warp_pointer(NONE, self.root, 0, 0, 0, 0, x as i16, y as i16)?;
        self.warps.push([x, y]);
        Ok(warp.check()?)
    }

    fn wait_for_input(&mut self) -> Result<Vec<Input>, Error> {
        let mut inputs = Vec::from_iter(self.first_input.take());
        loop {
            let event = if inputs.is_empty() {
                Some(self.connection.wait_for_event()?)
            } else {
                self.connection.poll_for_event()?
            };
            match event {
                None => return Ok(inputs),
                // A window above the picture would show colors that a click does not pick.
                Some(Event::MapNotify(event)) if event.window != self.window => self.raise()?,
                Some(Event::MotionNotify(event))
                    if is_echo(&mut self.warps, [event.root_x, event.root_y].map(i32::from)) => {}
                Some(Event::Error(error)) => {
                    let request = error.request_name.unwrap_or("a request");
                    return Err(Error::Failed(format!("the X server refused {request} ({:?})", error.error_kind)));
                }
                Some(event) => self.grab.translate(&self.connection, &event, &mut inputs)?,
            }
        }
    }
}

impl Drop for X11Overlay {
    /// Waits for the server, so that the screen is free by the time the pick returns.
    fn drop(&mut self) {
        _ = self.move_off_screen();
        _ = self.connection.destroy_window(self.window);
        self.grab.release(&self.connection);
        _ = self.connection.sync();
    }
}

/// Whether a motion only reports one of our own moves. It may come after the next arrow key, and must not undo that.
fn is_echo(warps: &mut Vec<Position>, at: Position) -> bool {
    let found = warps.iter().position(|&warp| warp == at);
    warps.drain(..found.map_or(warps.len(), |index| index + 1));
    found.is_some()
}

#[cfg(test)]
mod tests {
    #[test]
    fn only_the_reports_of_our_own_moves_are_echoes() {
        let mut warps = vec![[1, 0], [2, 0], [3, 0], [4, 0]];
        let answers = [[1, 0], [3, 0], [2, 0], [4, 0]].map(|at| super::is_echo(&mut warps, at));
        assert_eq!(answers, [true, true, false, false]);
    }
}
