//! The symbols on the keys of an X11 keyboard.

use x11rb::connection::Connection;
use x11rb::errors::ReplyError;
use x11rb::protocol::xproto::{ConnectionExt, Keycode, Keysym};
use x11rb::rust_connection::RustConnection;

pub struct KeyMap {
    first_code: Keycode,
    /// For each key: unshifted, shifted, and then the same in further layouts.
    symbols: Vec<Vec<Keysym>>,
}

impl KeyMap {
    pub fn read(connection: &RustConnection) -> Result<Self, ReplyError> {
        let (first_code, last_code) = (connection.setup().min_keycode, connection.setup().max_keycode);
        let reply = connection.get_keyboard_mapping(first_code, last_code - first_code + 1)?.reply()?;
        let per_key = usize::from(reply.keysyms_per_keycode).max(1);
        Ok(Self { first_code, symbols: reply.keysyms.chunks(per_key).map(<[_]>::to_vec).collect() })
    }

    pub fn symbols(&self, code: Keycode) -> &[Keysym] {
        let symbols = code.checked_sub(self.first_code).and_then(|index| self.symbols.get(usize::from(index)));
        symbols.map_or(&[], Vec::as_slice)
    }

    /// The key that has `symbol` on it, in the earliest layout.
    pub fn code(&self, symbol: Keysym) -> Option<Keycode> {
        let place = |code| Some((self.symbols(code).iter().position(|&other| other == symbol)?, code));
        (self.first_code..=Keycode::MAX).filter_map(place).min().map(|(_, code)| code)
    }
}
