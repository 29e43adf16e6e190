use super::*;
use crate::color::Space;
use crate::color::scale::Scale;

fn drag(editor: &mut Editor, colors: &[&str]) {
    colors.iter().for_each(|text| editor.apply_pick(ColorEdit::Move(color(text))));
    editor.finish();
}

#[test]
fn a_drag_is_one_step_and_a_cancelled_one_is_none() {
    let mut editor = Snapshot::default().editor();
    let start = editor.document().clone();
    drag(&mut editor, &["red", "lime", "blue"]);
    assert_eq!(editor.recents()[..], [color("blue")]);
    editor.apply(ColorEdit::Move(color("gold")));
    editor.cancel();
    editor.undo();
    assert!(*editor.document() == start && !editor.can_undo());
    editor.redo();
    assert_eq!(editor.color(), color("blue"));
}

#[test]
fn typing_a_name_and_then_dragging_are_two_steps() {
    let mut editor = editor_of(library([palette("A", &[])]));
    let (id, start) = (editor.library().palettes[0].id, editor.color());
    ["B", "Br"].into_iter().for_each(|name| editor.apply(Edit::palette(id, PaletteEdit::Rename(name.to_owned()))));
    drag(&mut editor, &["red"]);
    editor.undo();
    assert_eq!((outline(editor.library()).as_str(), editor.color()), ("Br:", start));
    editor.undo();
    assert_eq!(outline(editor.library()), "A:");
}

#[test]
fn a_pick_is_retracted_only_while_nothing_else_has_happened() {
    let mut editor = Snapshot::default().editor();
    let start = editor.color();
    drag(&mut editor, &["red"]);
    editor.retract_pick();
    assert!(editor.color() == start && editor.recents().is_empty() && !editor.can_undo() && !editor.can_redo());

    drag(&mut editor, &["red"]);
    editor.apply(LibraryEdit::AddPalette(palette("A", &["a"])));
    editor.retract_pick();
    assert_eq!((outline(editor.library()).as_str(), editor.color()), ("A:a", color("red")));
}

#[test]
fn the_color_to_compare_with_lasts_through_nudges() {
    let mut editor = Snapshot::default().editor();
    editor.apply(ColorEdit::Replace(color("teal")));
    drag(&mut editor, &["red"]);
    editor.apply(ColorEdit::Channel { space: Space::Hsl, slot: 0, value: 120.0, is_typed: true });
    assert_eq!(editor.document().previous, color("teal"));
    editor.note_copy();
    drag(&mut editor, &["blue"]);
    assert_eq!(editor.document().previous, color("hsl(120 100% 50%)"));
    editor.apply(ColorEdit::Replace(color("gold")));
    assert_eq!(editor.document().previous, color("blue"));
}

#[test]
fn an_edit_of_a_swatch_that_has_gone_does_nothing() {
    let start = library([palette("A", &["a", "b", "c"])]);
    let gone = start.palettes[0].swatches[1].id;
    let deleted = edited(&start, 0, PaletteEdit::DeleteSwatches([gone].into()));
    for edit in [
        PaletteEdit::MoveSwatches([gone].into(), Place::default()),
        PaletteEdit::RenameSwatch(gone, "x".to_owned()),
        PaletteEdit::RecolorSwatch(gone, color("red")),
    ] {
        assert_eq!(edited(&deleted, 0, edit), deleted);
    }
}

#[test]
fn a_scale_follows_its_seed_and_keeps_an_edited_step() {
    let group = Entry::new(SavedGroup { name: "brand".to_owned(), scale: Some(Scale::new(color("#635bff"))) });
    let mut editor = editor_of(edited(&library([palette("A", &[])]), 0, PaletteEdit::AddGroup(group.clone())));
    let (id, first) = (editor.library().palettes[0].id, editor.library().palettes[0].swatches[0].id);
    let colors = |editor: &Editor| editor.library().palettes[0].swatches.iter().map(|it| it.color).collect::<Vec<_>>();

    editor.start_link(Link::Swatch(id, first));
    drag(&mut editor, &["pink"]);
    editor.start_link(Link::Seed(id, group.id));
    drag(&mut editor, &["teal"]);
    let mut expected: Vec<_> = Scale::new(color("teal")).steps().iter().map(|step| step.color).collect();
    let unedited = std::mem::replace(&mut expected[0], color("pink"));
    assert_eq!(colors(&editor), expected);

    editor.apply(Edit::palette(id, PaletteEdit::ResetSteps(group.id)));
    assert_eq!(colors(&editor)[0], unedited);
}

#[test]
fn removing_recent_colors_is_undone() {
    let mut editor = Snapshot::default().editor();
    ["red", "lime", "blue"].into_iter().for_each(|text| drag(&mut editor, &[text]));
    let all = editor.recents().clone();
    editor.apply(Edit::RemoveRecents(vec![color("lime")]));
    assert_eq!(editor.recents()[..], [color("blue"), color("red")]);
    editor.undo();
    assert_eq!(*editor.recents(), all);
}
