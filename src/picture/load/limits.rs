//! Keeps a header's claims, and a decoder's faults, from ending the program.

use super::Cause;
use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

pub const MAX_PIXELS: u64 = 256_000_000;

/// Refuses a size that is past the limit, or that would need more memory than can be had.
///
/// `bytes_per_pixel` counts the decoder's own buffers too. A failed allocation inside a decoder would abort the
/// process, so the whole amount is asked for here first. It is never touched, which makes the test free.
pub fn check_size(width: impl Into<u64>, height: impl Into<u64>, bytes_per_pixel: usize) -> Result<(), Cause> {
    let (width, height) = (width.into(), height.into());
    let pixels = match width.saturating_mul(height) {
        0 => return Err(Cause::NoPixels),
        pixels @ 1..=MAX_PIXELS => pixels as usize,
        _ => return Err(Cause::TooLarge(width, height)),
    };
    let mut trial = Vec::<u8>::new();
    trial.try_reserve_exact(pixels.saturating_mul(bytes_per_pixel)).map_err(|_| Cause::OutOfMemory(width, height))?;
    std::hint::black_box(&trial);
    Ok(())
}

thread_local! {
    static IS_DECODING: Cell<bool> = const { Cell::new(false) };
}

/// Turns a panic in `decode` into an error, and keeps it from being reported as a crash.
pub fn catch_panic<T>(decode: impl FnOnce() -> Result<T, Cause>) -> Result<T, Cause> {
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let previous = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            if IS_DECODING.get() {
                log::debug!("a decoder {info}");
            } else {
                previous(info);
            }
        }));
    });
    let was_decoding = IS_DECODING.replace(true);
    let outcome = panic::catch_unwind(AssertUnwindSafe(decode));
    IS_DECODING.set(was_decoding);
    outcome.unwrap_or_else(|_| Err(Cause::undecodable("the decoder failed on it")))
}

#[test]
fn a_panic_becomes_an_error() {
    let outcome = catch_panic::<()>(|| panic!("index out of bounds"));
    assert!(outcome.unwrap_err().to_string().contains("could not be decoded"));
}
