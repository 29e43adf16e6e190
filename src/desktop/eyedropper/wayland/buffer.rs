//! Pixels in memory that is shared with the compositor.

use super::super::Error;
use super::super::canvas::Pixel;
use super::client::{Handle, State};
use smithay_client_toolkit::shm::Shm;
use smithay_client_toolkit::shm::raw::RawPool;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use wayland_client::protocol::wl_buffer::{self, WlBuffer};
use wayland_client::protocol::wl_shm::Format;
use wayland_client::protocol::wl_surface::WlSurface;
use wayland_client::{Connection, Dispatch};

pub struct Buffer {
    pub object: WlBuffer,
    pool: RawPool,
    /// From when it is attached until the compositor releases it.
    is_in_use: Arc<AtomicBool>,
}

impl Buffer {
    /// All zeros. `stride` is the bytes of a row.
    pub fn new(shm: &Shm, handle: &Handle, format: Format, size: [i32; 2], stride: i32) -> Result<Self, Error> {
        let length = stride.checked_mul(size[1]).ok_or_else(|| Error::failed("a monitor is too large to capture"))?;
        let (mut pool, is_in_use) = (RawPool::new(length as usize, shm)?, Arc::new(AtomicBool::new(false)));
        let object = pool.create_buffer(0, size[0], size[1], stride, format, is_in_use.clone(), handle);
        Ok(Self { object, pool, is_in_use })
    }

    /// For pixels like those of a canvas. With `Argb8888`, their last byte is alpha.
    pub fn for_pixels(shm: &Shm, handle: &Handle, format: Format, size: [i32; 2]) -> Result<Self, Error> {
        Self::new(shm, handle, format, size, size[0] * size_of::<Pixel>() as i32)
    }

    pub fn bytes(&mut self) -> &mut [u8] {
        self.pool.mmap()
    }

    pub fn pixels(&mut self) -> &mut [Pixel] {
        self.bytes().as_chunks_mut().0
    }

    pub fn attach_to(&self, surface: &WlSurface) {
        self.is_in_use.store(true, Ordering::Relaxed);
        surface.attach(Some(&self.object), 0, 0);
    }

    pub fn is_in_use(&self) -> bool {
        self.is_in_use.load(Ordering::Relaxed)
    }
}

impl Drop for Buffer {
    fn drop(&mut self) {
        self.object.destroy();
    }
}

impl Dispatch<WlBuffer, Arc<AtomicBool>> for State {
    fn event(
        _: &mut Self,
        _: &WlBuffer,
        event: wl_buffer::Event,
        is_in_use: &Arc<AtomicBool>,
        _: &Connection,
        _: &Handle,
    ) {
        if let wl_buffer::Event::Release = event {
            is_in_use.store(false, Ordering::Relaxed);
        }
    }
}
