//! Moves pixels to and from an X server, whatever its depth.

use super::super::Error;
use super::super::canvas::{self, Canvas};
use crate::desktop::monitors::Area;
use x11rb::connection::Connection;
use x11rb::image::{BitsPerPixel, Image, ImageOrder, PixelLayout};
use x11rb::protocol::xproto::{Drawable, Gcontext, Screen, VisualClass};
use x11rb::rust_connection::RustConnection;

pub struct PixelFormat {
    pub depth: u8,
    layout: PixelLayout,
    /// Whether the channels are 8 bits each, with blue lowest.
    is_rgb8: bool,
}

impl PixelFormat {
    pub fn of(screen: &Screen) -> Result<Self, Error> {
        let mut visuals = screen.allowed_depths.iter().flat_map(|depth| &depth.visuals);
        let visual = visuals
            .find(|visual| visual.visual_id == screen.root_visual)
            .filter(|visual| [VisualClass::TRUE_COLOR, VisualClass::DIRECT_COLOR].contains(&visual.class))
            .ok_or_else(|| Error::failed("the screen uses a color map; set it to 16 bits or more"))?;
        Ok(Self {
            depth: screen.root_depth,
            layout: PixelLayout::from_visual_type(*visual)?,
            is_rgb8: [visual.red_mask, visual.green_mask, visual.blue_mask] == [0xff_0000, 0xff00, 0xff],
        })
    }

    /// Whether the image's bytes are those of a canvas, as on nearly every screen.
    fn matches_canvas(&self, image: &Image) -> bool {
        self.is_rgb8 && image.bits_per_pixel() == BitsPerPixel::B32 && image.byte_order() == ImageOrder::LsbFirst
    }

    pub fn get(&self, connection: &RustConnection, source: Drawable, area: Area) -> Result<Canvas, Error> {
        let ([x, y], [width, height]) = (area.corner.map(|v| v as i16), area.size.map(|v| v as u16));
        let (image, _) = Image::get(connection, source, x, y, width, height)?;
        if self.matches_canvas(&image) {
            return Ok(Canvas { area, pixels: image.data().as_chunks().0.to_vec() });
        }
        let pixels = area.relative_to(area.corner).positions().map(|[x, y]| {
            let levels: [u16; 3] = self.layout.decode(image.get_pixel(x as u16, y as u16)).into();
            canvas::from_rgb(levels.map(|level| ((u32::from(level) + 128) / 257) as u8))
        });
        Ok(Canvas { area, pixels: pixels.collect() })
    }

    /// Draws the canvas at the target's origin.
    pub fn put(
        &self,
        connection: &RustConnection,
        target: Drawable,
        context: Gcontext,
        canvas: &Canvas,
    ) -> Result<(), Error> {
        let [width, height] = canvas.area.size.map(|v| v as u16);
        let mut image = Image::allocate_native(width, height, self.depth, connection.setup())?;
        if self.matches_canvas(&image) {
            image.data_mut().copy_from_slice(canvas.pixels.as_flattened());
        } else {
            for ([x, y], &pixel) in Area::new([0, 0], canvas.area.size).positions().zip(&canvas.pixels) {
                let levels = canvas::to_rgb(pixel).map(|level| u16::from(level) * 257);
                image.put_pixel(x as u16, y as u16, self.layout.encode(levels.into()));
            }
        }
        image.put(connection, target, context, 0, 0)?;
        Ok(())
    }
}
