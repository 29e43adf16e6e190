//! The symbols on the keys, from the compositor's key map, by way of libxkbcommon.

use std::fs::File;
use std::os::fd::OwnedFd;
use std::os::unix::fs::FileExt;
use std::ptr::NonNull;
use xkbcommon_dl::{
    XKB_MOD_NAME_SHIFT, XkbCommon, xkb_context_flags, xkb_keymap_compile_flags, xkb_keymap_format, xkb_state,
    xkb_state_component, xkbcommon_option,
};

/// XKB numbers keys from 8, where the kernel numbers them from 0.
const KEYCODE_OFFSET: u32 = 8;

pub struct Keymap {
    library: &'static XkbCommon,
    state: NonNull<xkb_state>,
}

impl Keymap {
    /// `None` without the library, or if the map cannot be read.
    pub fn read(file: OwnedFd, size: u32) -> Option<Self> {
        let library = xkbcommon_option()?;
        let mut text = vec![0; size as usize];
        // Other programs may share the file's position.
        File::from(file).read_exact_at(&mut text, 0).ok()?;
        let length = text.iter().position(|&byte| byte == 0).unwrap_or(text.len());
        // SAFETY: `text` has at least `length` bytes, and every pointer is checked before it is used.
        // A state holds its own reference to its map, and a map to its context.
        let state = unsafe {
            let context = NonNull::new((library.xkb_context_new)(xkb_context_flags::XKB_CONTEXT_NO_DEFAULT_INCLUDES))?;
            let map = (library.xkb_keymap_new_from_buffer)(
                context.as_ptr(),
                text.as_ptr().cast(),
                length,
                xkb_keymap_format::XKB_KEYMAP_FORMAT_TEXT_V1,
                xkb_keymap_compile_flags::XKB_KEYMAP_COMPILE_NO_FLAGS,
            );
            (library.xkb_context_unref)(context.as_ptr());
            let state = (library.xkb_state_new)(NonNull::new(map)?.as_ptr());
            (library.xkb_keymap_unref)(map);
            NonNull::new(state)?
        };
        Some(Self { library, state })
    }

    pub fn set_modifiers(&mut self, [depressed, latched, locked]: [u32; 3], layout: u32) {
        // SAFETY: the state lives as long as `self`.
        unsafe { (self.library.xkb_state_update_mask)(self.state.as_ptr(), depressed, latched, locked, 0, 0, layout) };
    }

    pub fn symbol(&self, key: u32) -> u32 {
        // SAFETY: the state lives as long as `self`, and an unknown key gives no symbol.
        unsafe { (self.library.xkb_state_key_get_one_sym)(self.state.as_ptr(), key.saturating_add(KEYCODE_OFFSET)) }
    }

    pub fn is_shift_held(&self) -> bool {
        let (name, kind) = (XKB_MOD_NAME_SHIFT.as_ptr().cast(), xkb_state_component::XKB_STATE_MODS_EFFECTIVE);
        // SAFETY: the state lives as long as `self`, and the name ends in NUL.
        unsafe { (self.library.xkb_state_mod_name_is_active)(self.state.as_ptr(), name, kind) > 0 }
    }
}

impl Drop for Keymap {
    fn drop(&mut self) {
        // SAFETY: this is the only reference to the state.
        unsafe { (self.library.xkb_state_unref)(self.state.as_ptr()) };
    }
}
