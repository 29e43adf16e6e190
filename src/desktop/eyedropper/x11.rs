//! X11: grabs the pointer and the keyboard, and reads the root window.

use super::sampler::{self, Failure, Input, Position, Screen};
use super::{Area, Outcome, Request};
use crate::color::Color;
use image::{Rgb, RgbImage};
use std::time::{Duration, Instant};
use x11rb::connection::Connection;
use x11rb::image::{Image, PixelLayout};
use x11rb::protocol::Event;
use x11rb::protocol::xproto::{
    AtomEnum, ConfigureWindowAux, ConnectionExt as _, CreateGCAux, CreateWindowAux, EventMask, Gcontext,
    GetKeyboardMappingReply, GrabMode, GrabStatus, PropMode, StackMode, Window, WindowClass,
};
use x11rb::rust_connection::RustConnection;
use x11rb::wrapper::ConnectionExt as _;
use x11rb::{COPY_DEPTH_FROM_PARENT, COPY_FROM_PARENT, CURRENT_TIME, NONE};

/// A desktop shortcut's own grab lasts until its keys are released.
const GRAB_PATIENCE: Duration = Duration::from_secs(2);
/// In the standard cursor font.
const CROSSHAIR: u16 = 34;

/// Closing the connection releases the grabs and removes the loupe, however the pick ends.
struct X11 {
    connection: RustConnection,
    root: Window,
    size: [i32; 2],
    depth: u8,
    layout: PixelLayout,
    loupe: Window,
    context: Gcontext,
    keys: GetKeyboardMappingReply,
    /// Only a button that went down during the pick ends it.
    pressed: Option<u8>,
}

pub fn pick(request: Request, preview: &dyn Fn(Color)) -> Outcome {
    match x11rb::connect(None) {
        Ok((connection, screen)) => match X11::grab(connection, screen) {
            Ok(screen) => sampler::run(screen, request, preview),
            Err(failure) => Outcome::Failed(failure.to_string()),
        },
        Err(error) => Outcome::Unavailable(format!(
            "there is no screen to pick from ({error}); run this inside an X11 or a Wayland session"
        )),
    }
}

impl X11 {
    fn grab(connection: RustConnection, screen: usize) -> Result<Self, Failure> {
        let setup = connection.setup();
        let screen = &setup.roots[screen];
        let (root, depth) = (screen.root, screen.root_depth);
        let size = [screen.width_in_pixels, screen.height_in_pixels].map(i32::from);
        let visual = screen
            .allowed_depths
            .iter()
            .flat_map(|depth| &depth.visuals)
            .find(|visual| visual.visual_id == screen.root_visual);
        let layout = visual
            .and_then(|visual| PixelLayout::from_visual_type(*visual).ok())
            .ok_or("the screen uses a color map; set it to 16 bits or more")?;
        let keys =
            connection.get_keyboard_mapping(setup.min_keycode, setup.max_keycode - setup.min_keycode + 1)?.reply()?;

        let [loupe, context, font, cursor] = [(); 4].map(|()| connection.generate_id());
        let (loupe, context, font, cursor) = (loupe?, context?, font?, cursor?);
        let attributes = CreateWindowAux::new().override_redirect(1).save_under(1);
        connection.create_window(
            COPY_DEPTH_FROM_PARENT,
            loupe,
            root,
            0,
            0,
            1,
            1,
            0,
            WindowClass::INPUT_OUTPUT,
            COPY_FROM_PARENT,
            &attributes,
        )?;
        connection.change_property8(
            PropMode::REPLACE,
            loupe,
            AtomEnum::WM_NAME,
            AtomEnum::STRING,
            b"Tintwell loupe",
        )?;
        connection.create_gc(context, loupe, &CreateGCAux::new())?;
        connection.open_font(font, b"cursor")?;
        let made = connection.create_glyph_cursor(
            cursor,
            font,
            font,
            CROSSHAIR,
            CROSSHAIR + 1,
            0,
            0,
            0,
            u16::MAX,
            u16::MAX,
            u16::MAX,
        )?;
        let cursor = made.check().map_or(NONE, |()| cursor);

        let events = EventMask::BUTTON_PRESS | EventMask::BUTTON_RELEASE | EventMask::POINTER_MOTION;
        let start = Instant::now();
        loop {
            let pointer = connection
                .grab_pointer(false, root, events, GrabMode::ASYNC, GrabMode::ASYNC, root, cursor, CURRENT_TIME)?
                .reply()?;
            let keyboard =
                connection.grab_keyboard(false, root, CURRENT_TIME, GrabMode::ASYNC, GrabMode::ASYNC)?.reply()?;
            if pointer.status == GrabStatus::SUCCESS && keyboard.status == GrabStatus::SUCCESS {
                return Ok(Self { connection, root, size, depth, layout, loupe, context, keys, pressed: None });
            }
            if start.elapsed() > GRAB_PATIENCE {
                return Err(
                    "another program is holding the pointer or the keyboard; close its menu and try again".into()
                );
            }
            std::thread::sleep(Duration::from_millis(20));
        }
    }

    fn key(&self, code: u8) -> Option<Input> {
        let index = usize::from(code.checked_sub(self.connection.setup().min_keycode)?)
            * usize::from(self.keys.keysyms_per_keycode);
        // From keysymdef.h, each with its twin on the keypad.
        Some(match self.keys.keysyms.get(index)? {
            0xff1b => Input::Cancel,
            0xff0d | 0xff8d => Input::Pick,
            0xff51 | 0xff96 => Input::Nudge([-1, 0]),
            0xff52 | 0xff97 => Input::Nudge([0, -1]),
            0xff53 | 0xff98 => Input::Nudge([1, 0]),
            0xff54 | 0xff99 => Input::Nudge([0, 1]),
            0x2b | 0x3d | 0xffab => Input::Zoom(1),
            0x2d | 0xffad => Input::Zoom(-1),
            _ => return None,
        })
    }
}

impl Screen for X11 {
    fn size(&self) -> [i32; 2] {
        self.size
    }

    fn pointer(&self) -> Result<Position, Failure> {
        let reply = self.connection.query_pointer(self.root)?.reply()?;
        Ok([reply.root_x, reply.root_y].map(i32::from))
    }

    fn move_pointer(&self, [x, y]: Position) -> Result<(), Failure> {
        Ok(self.connection.warp_pointer(NONE, self.root, 0, 0, 0, 0, x as i16, y as i16)?.check()?)
    }

    fn capture(&self, Area { corner: [x, y], size: [width, height] }: Area) -> Result<RgbImage, Failure> {
        let (image, _) = Image::get(&self.connection, self.root, x as i16, y as i16, width as u16, height as u16)?;
        Ok(RgbImage::from_fn(width as u32, height as u32, |x, y| {
            let levels: [u16; 3] = self.layout.decode(image.get_pixel(x as u16, y as u16)).into();
            Rgb(levels.map(|level| ((u32::from(level) + 128) / 257) as u8))
        }))
    }

    fn show_loupe(&mut self, [x, y]: Position, picture: &RgbImage) -> Result<(), Failure> {
        let (width, height) = picture.dimensions();
        let mut image = Image::allocate_native(width as u16, height as u16, self.depth, self.connection.setup())?;
        for (x, y, pixel) in picture.enumerate_pixels() {
            image.put_pixel(x as u16, y as u16, self.layout.encode(pixel.0.map(|level| u16::from(level) * 257).into()));
        }
        let place = ConfigureWindowAux::new().x(x).y(y).width(width).height(height).stack_mode(StackMode::ABOVE);
        self.connection.configure_window(self.loupe, &place)?;
        self.connection.map_window(self.loupe)?;
        image.put(&self.connection, self.loupe, self.context, 0, 0)?;
        Ok(self.connection.flush()?)
    }

    fn input(&mut self) -> Result<Option<Input>, Failure> {
        while let Some(event) = self.connection.poll_for_event()? {
            let input = match event {
                Event::MotionNotify(event) => Some(Input::Moved([event.root_x, event.root_y].map(i32::from))),
                Event::KeyPress(event) => self.key(event.detail),
                Event::ButtonPress(event) => match event.detail {
                    4 => Some(Input::Zoom(1)),
                    5 => Some(Input::Zoom(-1)),
                    button => {
                        self.pressed = Some(button);
                        Some(Input::Moved([event.root_x, event.root_y].map(i32::from)))
                    }
                },
                // Ending on the release keeps it from reaching the window underneath.
                Event::ButtonRelease(event) if self.pressed == Some(event.detail) => match event.detail {
                    1 => Some(Input::Pick),
                    3 => Some(Input::Cancel),
                    _ => None,
                },
                _ => None,
            };
            if input.is_some() {
                return Ok(input);
            }
        }
        Ok(None)
    }
}
