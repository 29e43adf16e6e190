//! What the tab's buttons, menus and keys do.

use super::selection::Selection;
use super::{Named, PaletteTab, Renaming};
use crate::color::Color;
use crate::color::scale::{STEP_NAMES, Scale};
use crate::state::{Edit, Entry, Id, Link, PaletteEdit, Place, SavedGroup, SavedPalette, SavedSwatch, Tab};
use crate::ui::commands::Command;
use crate::ui::shell::{Shell, unused_name};
use crate::ui::widgets::{self, Exit, focus};
use egui::{Rect, TextEdit, Ui};
use std::collections::HashSet;

pub fn focus_id(target: Named) -> egui::Id {
    match target {
        Named::Palette => egui::Id::unique("palette name"),
        Named::Group(id) => egui::Id::unique(("group", id)),
        Named::Swatch(id) => egui::Id::unique(("swatch", id)),
    }
}

pub fn tell_deleted(shell: &mut Shell, what: &str) {
    let keys = Command::Undo.keys(&shell.ctx);
    shell.notices.tell(format!("Deleted {what}. {keys} undoes that."));
}

impl PaletteTab {
    /// Where new colors go: the group that is selected, or that the selected swatch is in, unless that is a scale.
    pub fn group_to_add_to(&mut self, shell: &Shell) -> Option<Entry<SavedGroup>> {
        self.follow_palette(shell);
        shell.palette().filter(|_| shell.settings.tab == Tab::Palette).and_then(|palette| {
            let group = self.selection.group.or_else(|| palette.swatch(self.selection.leading_swatch()?)?.group)?;
            palette.group(group).filter(|group| group.scale.is_none()).cloned()
        })
    }

    pub fn add_current_color(&mut self, shell: &mut Shell) {
        let group = self.group_to_add_to(shell).map(|group| group.id);
        self.add_color(shell, shell.color(), Place { group, before: None });
    }

    pub(super) fn add_color(&mut self, shell: &mut Shell, color: Color, place: Place) {
        if !shell.has_room(shell.palette().cloned().as_deref(), 1) {
            return;
        }
        let swatch = Entry::new(SavedSwatch::unnamed(color));
        let id = swatch.id;
        shell.editor.end_link();
        shell.edit_palette(PaletteEdit::AddSwatches(vec![swatch], place));
        self.follow_palette(shell);
        (self.selection, self.reveal) = (Selection::of_swatch(id), Some(Named::Swatch(id)));
        let name = shell.palette().map(|palette| palette.name.clone()).unwrap_or_default();
        shell.notices.done(format!("Added {} to {name}", color.hex()));
    }

    pub(super) fn add_palette(&mut self, shell: &mut Shell, palette: Entry<SavedPalette>) {
        shell.add_palette(palette);
        self.follow_palette(shell);
        self.rename(shell, Named::Palette);
    }

    pub(super) fn add_group(&mut self, shell: &mut Shell, seed: Option<Color>) {
        let scale = seed.map(Scale::new);
        if !shell.has_room(shell.palette().cloned().as_deref(), scale.as_ref().map_or(0, |scale| scale.steps().len())) {
            return;
        }
        let group = Entry::new(SavedGroup {
            name: shell.unused_group_name(if seed.is_some() { "brand" } else { "group" }),
            scale,
        });
        let id = group.id;
        shell.editor.end_link();
        shell.edit_palette(PaletteEdit::AddGroup(group));
        self.follow_palette(shell);
        self.selection = Selection::of_group(id);
        self.open_scale = seed.map(|_| id).or(self.open_scale);
        self.rename(shell, Named::Group(id));
    }

    /// Each selected swatch gives its name to a scale and lives on as its seed. A step of a scale also stays where it is.
    pub(super) fn turn_into_scales(&mut self, shell: &mut Shell, palette: &Entry<SavedPalette>) {
        let in_order = palette.sections().into_iter().flat_map(|section| section.swatches);
        let seeds: Vec<_> = in_order.filter(|swatch| self.selection.swatches.contains(&swatch.id)).collect();
        if !shell.has_room(Some(palette), seeds.len() * STEP_NAMES.len()) {
            return;
        }
        let is_step = |swatch: &SavedSwatch| swatch.group.is_some_and(|group| palette.scale(group).is_some());
        let replaced = seeds.iter().filter(|swatch| !is_step(swatch)).map(|swatch| swatch.id).collect();
        let mut edits = vec![PaletteEdit::DeleteSwatches(replaced)];
        let mut taken: HashSet<_> = palette.groups.iter().map(|group| group.name.clone()).collect();
        for seed in &seeds {
            let stem = if seed.name.is_empty() || is_step(seed) { "brand" } else { &seed.name };
            let name = unused_name(stem, |name| taken.contains(name));
            taken.insert(name.clone());
            edits.push(PaletteEdit::AddGroup(Entry::new(SavedGroup { name, scale: Some(Scale::new(seed.color)) })));
        }
        shell.editor.end_link();
        shell.editor.apply(Edit::All(edits.into_iter().map(|edit| Edit::palette(palette.id, edit)).collect()));
        self.selection = Selection::default();
    }

    pub(super) fn rename(&mut self, shell: &Shell, target: Named) {
        (self.renaming, self.reveal) = (Some(Renaming { target, is_new: true }), Some(target));
        // The field is drawn in the next frame at the latest, and takes the focus then.
        focus::promise(&shell.ctx);
    }

    pub(super) fn is_renaming(&self, target: Named) -> bool {
        self.renaming.is_some_and(|renaming| renaming.target == target)
    }

    /// The field that takes the place of a name. The name follows each key, and Escape puts the old one back.
    pub(super) fn name_field(&mut self, ui: &mut Ui, shell: &mut Shell, rect: Rect, name: &str) {
        let Some(Renaming { target, is_new }) = self.renaming else { return };
        let (id, mut text) = (focus_id(target).with("name"), name.to_owned());
        if is_new {
            widgets::start_typing(ui, id, &text);
            self.renaming = Some(Renaming { target, is_new: false });
        }
        let label = match target {
            Named::Palette => "Palette name",
            Named::Group(_) => "Group name",
            Named::Swatch(_) => "Swatch name",
        };
        let edit = TextEdit::singleline(&mut text).frame(widgets::field_frame(ui)).hint_text("Name");
        let field = widgets::field_at(ui, rect, id, label, edit);
        if text != name {
            shell.edit_palette(match target {
                Named::Palette => PaletteEdit::Rename(text),
                Named::Group(id) => PaletteEdit::RenameGroup(id, text),
                Named::Swatch(id) => PaletteEdit::RenameSwatch(id, text),
            });
        }
        if field.exit == Some(Exit::Escape) && shell.editor.is_typing() {
            shell.editor.cancel();
        }
        if let Some(exit) = field.exit {
            self.renaming = None;
            ui.request_repaint();
            if exit != Exit::Other {
                focus::give_next_frame(ui, focus_id(target));
            }
        }
    }

    /// The seed of a scale is edited as the seed, so that the other steps follow.
    pub(super) fn edit_with_wheel(&mut self, shell: &mut Shell, id: Id<SavedSwatch>) {
        let Some(palette) = shell.palette() else { return };
        let seeded = palette.swatch(id).and_then(|swatch| palette.seeded_by(swatch));
        let link = seeded.map_or(Link::Swatch(palette.id, id), |group| Link::Seed(palette.id, group));
        self.selection = Selection::of_swatch(id);
        if shell.editor.link() == Some(link) {
            shell.editor.end_link();
        } else {
            shell.editor.start_link(link);
        }
    }

    pub(super) fn delete_group(&mut self, shell: &mut Shell, id: Id<SavedGroup>) {
        if let Some(name) = shell.palette().and_then(|palette| Some(palette.group(id)?.name.clone())) {
            shell.edit_palette(PaletteEdit::DeleteGroup(id));
            tell_deleted(shell, &format!("the group {name}"));
        }
    }

    /// After one swatch is deleted, the next is selected, so that Delete can be pressed again.
    pub(super) fn delete_selection(&mut self, shell: &mut Shell) {
        if let Some(group) = self.selection.group {
            return self.delete_group(shell, group);
        }
        let (Some(rows), Some(leading)) = (self.rows.clone(), self.selection.leading_swatch()) else { return };
        let ids = std::mem::take(&mut self.selection).swatches;
        let stays = |id: &Id<SavedSwatch>| !ids.contains(id);
        let next = rows.ids().skip_while(|&id| id != leading).find(stays).or_else(|| rows.ids().filter(stays).last());
        if let Some(next) = next {
            self.selection = Selection::of_swatch(next);
            focus::give_next_frame(&shell.ctx, focus_id(Named::Swatch(next)));
        }
        let what = if ids.len() == 1 { "a swatch".to_owned() } else { format!("{} swatches", ids.len()) };
        shell.edit_palette(PaletteEdit::DeleteSwatches(ids));
        tell_deleted(shell, &what);
    }

    /// Moves or copies swatches of the open palette to a place in any palette.
    pub(super) fn transfer(&mut self, shell: &mut Shell, ids: HashSet<Id<SavedSwatch>>, to: Destination) {
        let (Some(source), Some(target)) =
            (shell.palette().cloned(), shell.editor.library().palette(to.palette).cloned())
        else {
            return;
        };
        if source.id == target.id && !to.is_copy {
            return shell.edit_palette(PaletteEdit::MoveSwatches(ids, to.place));
        }
        let swatches = source.sections().into_iter().flat_map(|section| section.swatches);
        let copies: Vec<_> =
            swatches.filter(|swatch| ids.contains(&swatch.id)).map(|swatch| swatch.copy(&source, to.place)).collect();
        if copies.is_empty() || !shell.has_room(Some(&target), copies.len()) {
            return;
        }
        if source.id == target.id {
            self.selection = Selection::of_swatches(copies.iter().map(|copy| copy.id));
        } else {
            shell.notices.done(format!(
                "{} {} to {}",
                if to.is_copy { "Copied" } else { "Moved" },
                copies.len(),
                target.name
            ));
        }
        let mut edits = vec![Edit::palette(target.id, PaletteEdit::AddSwatches(copies, to.place))];
        edits.extend((!to.is_copy).then(|| Edit::palette(source.id, PaletteEdit::DeleteSwatches(ids))));
        shell.editor.apply(Edit::All(edits));
    }
}

#[derive(Clone, Copy)]
pub struct Destination {
    pub palette: Id<SavedPalette>,
    pub place: Place,
    pub is_copy: bool,
}
