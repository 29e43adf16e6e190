//! macOS: the system's own loupe, which needs no permission to record the screen.

use super::Error;
use crate::color::{Color, Space};
use crate::monitor::Profile;
use block2::RcBlock;
use dispatch2::DispatchQueue;
use objc2::MainThreadMarker;
use objc2_app_kit::{
    NSApplication, NSApplicationActivationPolicy, NSColor, NSColorSampler, NSColorSpace, NSColorType, NSEventMask,
};
use objc2_foundation::{NSDate, NSDefaultRunLoopMode};
use std::sync::mpsc::{self, Sender, TryRecvError};

/// A color, or none for a cancel.
type Answer = Result<Option<Color>, Error>;

pub fn pick() -> Answer {
    let (sender, receiver) = mpsc::channel();
    let no_answer = || Err(Error::failed("the system's color sampler gave no answer"));
    let Some(main_thread) = MainThreadMarker::new() else {
        // The window's event loop is running on the main thread.
        DispatchQueue::main().exec_async(move || show(sender));
        return receiver.recv().unwrap_or_else(|_| no_answer());
    };

    // The command has no event loop, so it runs one until the answer comes.
    let application = NSApplication::sharedApplication(main_thread);
    application.setActivationPolicy(NSApplicationActivationPolicy::Accessory);
    application.finishLaunching();
    show(sender);
    loop {
        match receiver.try_recv() {
            Ok(answer) => return answer,
            Err(TryRecvError::Disconnected) => return no_answer(),
            Err(TryRecvError::Empty) => {}
        }
        let until = NSDate::dateWithTimeIntervalSinceNow(0.05);
        // SAFETY: Foundation sets this constant before `main`, and never changes it.
        let mode = unsafe { NSDefaultRunLoopMode };
        if let Some(event) =
            application.nextEventMatchingMask_untilDate_inMode_dequeue(NSEventMask::Any, Some(&until), mode, true)
        {
            application.sendEvent(&event);
        }
    }
}

/// Call on the main thread. The sampler keeps itself alive until it has answered.
fn show(sender: Sender<Answer>) {
    let handler = RcBlock::new(move |color: *mut NSColor| {
        // SAFETY: AppKit passes nil for a cancel, or a color that lives through this call.
        _ = sender.send(unsafe { color.as_ref() }.map(in_srgb).transpose());
    });
    // SAFETY: the block has the documented signature, and AppKit calls it on this same thread.
    unsafe { NSColorSampler::new().showSamplerWithSelectionHandler(&handler) };
}

/// The color comes in the display's own space. Extended sRGB keeps what lies outside sRGB.
fn in_srgb(color: &NSColor) -> Result<Color, Error> {
    let rgb = color
        .colorUsingColorSpace(&NSColorSpace::extendedSRGBColorSpace())
        .ok_or_else(|| Error::failed("the picked color cannot be converted to sRGB"))?;
    let picked = Color::from_vec3(Space::Srgb, [rgb.redComponent(), rgb.greenComponent(), rgb.blueComponent()]);
    // The display's bytes were rounded, which pushes even pure red just outside sRGB.
    Ok(display_profile(color).unwrap_or_else(Profile::display_p3).snap(picked))
}

/// `None` if the color has already left the display's space for a form of sRGB.
fn display_profile(color: &NSColor) -> Option<Profile> {
    let icc = color.colorUsingType(NSColorType::ComponentBased)?.colorSpace().ICCProfileData()?;
    Profile::from_icc(&icc.to_vec()).ok().filter(|profile| !profile.is_srgb())
}
