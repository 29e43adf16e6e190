//! What every view of the window shares: the editor, the settings, and the way out to the desktop.

use super::commands::Command;
use super::copier::Copier;
use super::file_dialog::{FileDialog, Purpose};
use super::notices::Notices;
use super::widgets::focus;
use super::widgets::pointer::Input;
use crate::color::Color;
use crate::color::gradient::MAX_STOPS;
use crate::desktop::profiles::ProfileChoice;
use crate::desktop::{Abilities, Desktop, FileDialogRequest};
use crate::notation::Format;
use crate::state::{
    ColorEdit, Edit, Editor, Entry, GradientEdit, LibraryEdit, PaletteEdit, SavedPalette, Settings, Tab,
};
use crate::swatches::{Group, MAX_SWATCHES, Swatch};
use egui::Context;
use std::sync::Arc;

/// What Ctrl+C copies in place of the current color, because it has the focus.
pub enum FocusedText {
    /// The current color in some format.
    OfColor(String),
    Other(String),
}

pub struct Shell {
    pub ctx: Context,
    pub editor: Editor,
    pub settings: Settings,
    pub notices: Notices,
    /// Commands that buttons gave, to be run at the end of the frame.
    pub commands: Vec<Command>,
    pub desktop: Arc<dyn Desktop>,
    pub abilities: Abilities,
    /// From `--profile`. It overrules the setting until the user changes that.
    pub profile_flag: Option<ProfileChoice>,
    /// Why the global shortcut of the settings does not work.
    pub shortcut_problem: Option<String>,
    pub file_dialog: FileDialog,
    pub copier: Copier,
    /// Set by the focused widget, in a frame in which Ctrl+C was pressed.
    pub focused_text: Option<FocusedText>,
}

impl Shell {
    pub fn new(ctx: Context, editor: Editor, settings: Settings, desktop: Arc<dyn Desktop>) -> Self {
        Self {
            editor,
            settings,
            notices: Notices::default(),
            commands: Vec::new(),
            abilities: desktop.abilities(),
            profile_flag: None,
            shortcut_problem: None,
            file_dialog: FileDialog::default(),
            copier: Copier::new(ctx.clone(), desktop.clone()),
            focused_text: None,
            ctx,
            desktop,
        }
    }

    pub fn color(&self) -> Color {
        self.editor.color()
    }

    pub fn profile_choice(&self) -> ProfileChoice {
        self.settings.profile_choice(self.profile_flag.as_ref(), self.abilities.converts_colors)
    }

    pub fn choose_profile(&mut self, choice: ProfileChoice) {
        (self.settings.profile, self.profile_flag) = (choice, None);
    }

    pub fn move_color(&mut self, edit: ColorEdit, input: Input) {
        match input {
            Input::Pointer => self.editor.apply_pick(edit),
            Input::Keys => self.editor.apply(edit),
        }
    }

    /// Copies a text that stands for the current color.
    pub fn copy_color(&mut self, text: String) {
        self.editor.note_copy();
        self.copier.copy(text);
    }

    pub fn copy_color_as(&mut self, format: &Format) {
        self.copy_color(format.write(self.color()));
    }

    pub fn is_copy_pressed(&self) -> bool {
        self.ctx.input(|input| input.events.iter().any(|event| Command::of_event(event) == Some(Command::Copy)))
    }

    /// If the widget shows that it has the focus, Ctrl+C copies this text.
    pub fn offer_text(&mut self, response: &egui::Response, text: impl FnOnce() -> FocusedText) {
        if response.has_focus() && focus::is_by_keyboard(&self.ctx) && self.is_copy_pressed() {
            self.focused_text = Some(text());
        }
    }

    /// Returns whether the gradient had room for it.
    pub fn add_stop(&mut self, edit: GradientEdit) -> bool {
        let has_room = self.editor.document().gradient.stops().len() < MAX_STOPS;
        if !has_room {
            self.notices.warn(format!("Nothing was added: the limit for a gradient is {MAX_STOPS} stops."));
            return false;
        }
        self.editor.apply(Edit::Gradient(edit));
        if self.settings.tab != Tab::Compare {
            self.notices.done("Added a stop to the gradient in the Compare tab");
        }
        true
    }

    pub fn ask_for_file(&mut self, purpose: Purpose, request: FileDialogRequest) {
        if self.file_dialog.is_open() {
            return self.notices.tell("A file dialog is already open. Finish with it first.");
        }
        self.file_dialog.open(&self.ctx, self.desktop.clone(), purpose, request);
    }

    /// The palette that the Palette tab shows.
    pub fn palette(&self) -> Option<&Entry<SavedPalette>> {
        self.editor.library().palette_or_newest(self.settings.palette)
    }

    pub fn add_palette(&mut self, palette: Entry<SavedPalette>) {
        self.settings.palette = Some(palette.id);
        self.editor.apply(LibraryEdit::AddPalette(palette));
    }

    /// Edits the open palette. If there is none, one is made in the same undo step.
    pub fn edit_palette(&mut self, edit: PaletteEdit) {
        match self.palette() {
            Some(palette) => self.editor.apply(Edit::palette(palette.id, edit)),
            None => {
                let palette = Entry::new(SavedPalette::named("My palette"));
                self.settings.palette = Some(palette.id);
                let edit = Edit::palette(palette.id, edit);
                self.editor.apply(Edit::All(vec![LibraryEdit::AddPalette(palette).into(), edit]));
            }
        }
    }

    /// `stem`, with a number if the open palette has a group of that name.
    pub fn unused_group_name(&self, stem: &str) -> String {
        unused_name(stem, |name| {
            self.palette().is_some_and(|palette| palette.groups.iter().any(|group| group.name == name))
        })
    }

    /// Whether `palette` can take this many more swatches. If not, the user is told.
    pub fn has_room(&mut self, palette: Option<&SavedPalette>, count: usize) -> bool {
        let has_room = palette.map_or(0, |palette| palette.swatches.len()) + count <= MAX_SWATCHES;
        if !has_room {
            self.notices.warn(format!("Nothing was added: the limit for a palette is {MAX_SWATCHES} swatches."));
        }
        has_room
    }

    /// Adds to the open palette, and says so, with any notes on how the colors were read.
    pub fn add_groups(&mut self, groups: Vec<Group>, notes: &[String]) {
        let colors: Vec<_> = groups.iter().flat_map(|group| &group.swatches).map(|swatch| swatch.color).collect();
        if !self.has_room(self.palette().cloned().as_deref(), colors.len()) {
            return;
        }
        self.edit_palette(PaletteEdit::Extend(groups));
        let what = match colors[..] {
            [only] => only.hex().to_string(),
            _ => format!("{} colors", colors.len()),
        };
        let name = self.palette().map(|palette| palette.name.clone()).unwrap_or_default();
        self.notices.done_with_notes(format!("Added {what} to {name}"), notes);
    }

    /// Adds unnamed, loose swatches to the open palette.
    pub fn add_colors(&mut self, colors: impl IntoIterator<Item = Color>) {
        let swatches = colors.into_iter().map(|color| Swatch { name: String::new(), color }).collect();
        self.add_groups(vec![Group { name: String::new(), swatches }], &[]);
    }
}

/// `stem`, or else the first of `stem-2`, `stem-3` and so on that is free.
pub fn unused_name(stem: &str, is_taken: impl Fn(&str) -> bool) -> String {
    let numbered = (2..).map(|number| format!("{stem}-{number}"));
    [stem.to_owned()].into_iter().chain(numbered).find(|name| !is_taken(name)).unwrap_or_default()
}
