use super::*;
use crate::state::library::Winner;
use crate::testing::seeded;
use proptest::prelude::*;
use std::collections::HashSet;

/// A kind of edit, and the indices of two swatches.
type Step = (u8, usize, usize);

/// Every name that it gives begins with `side`, and is new.
fn work_on(base: &Arc<Library>, side: &str, steps: &[Step]) -> Arc<Library> {
    let mut library = base.clone();
    for (count, &(kind, first, second)) in steps.iter().enumerate() {
        let swatches = &library.palettes[0].swatches;
        let [target, before] = [first, second].map(|index| swatches.get(index).map(|swatch| swatch.id));
        let (name, place) = (format!("{side}{count}"), Place { group: None, before });
        let edit = match (kind, target) {
            (0, Some(id)) => PaletteEdit::DeleteSwatches([id].into()),
            (1, Some(id)) => PaletteEdit::RenameSwatch(id, name),
            (2, Some(id)) => PaletteEdit::RecolorSwatch(id, color(side)),
            (3, Some(id)) => PaletteEdit::MoveSwatches([id].into(), place),
            _ => PaletteEdit::AddSwatches(vec![swatch(&name)], place),
        };
        library = edited(&library, 0, edit);
    }
    library
}

fn steps() -> impl Strategy<Value = Vec<Step>> {
    prop::collection::vec((0..5_u8, 0..6_usize, 0..7_usize), 0..6)
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn a_merge_loses_no_work_and_invents_nothing(our_steps in steps(), their_steps in steps()) {
        let base = library([palette("A", &["a", "b", "c", "d", "e"])]);
        let (ours, theirs) = (work_on(&base, "red", &our_steps), work_on(&base, "blue", &their_steps));
        let merged = Library::merge(&base, &ours, &theirs, Winner::Ours);
        let ids = |library: &Library| library.palettes[0].swatches.iter().map(|it| it.id).collect::<Vec<_>>();
        prop_assert_eq!(ids(&merged).into_iter().collect::<HashSet<_>>().len(), ids(&merged).len());

        for id in [&*base, &ours, &theirs, &merged].into_iter().flat_map(ids) {
            let [base, ours, theirs, merged] =
                [&*base, &ours, &theirs, &merged].map(|library| library.palettes[0].swatch(id).map(|it| it.to_swatch()));
            let expected = match (base, ours, theirs) {
                (Some(base), Some(mut ours), Some(theirs)) => {
                    ours.name = if ours.name == base.name { theirs.name } else { ours.name };
                    ours.color = if ours.color == base.color { theirs.color } else { ours.color };
                    Some(ours)
                }
                (base, ours, theirs) => ours.or(theirs).filter(|left| Some(left) != base.as_ref()),
            };
            prop_assert_eq!(merged, expected);
        }
        prop_assert_eq!(&Library::merge(&base, &ours, &base, Winner::Ours), &*ours);
        prop_assert_eq!(&Library::merge(&base, &base, &theirs, Winner::Ours), &*theirs);
        prop_assert_eq!(&Library::merge(&base, &ours, &ours, Winner::Theirs), &*ours);
    }
}

#[test]
fn undo_erases_neither_the_rename_nor_the_palette_of_another_window() {
    let mut editor = editor_of(library([palette("A", &["a"])]));
    let id = editor.library().palettes[0].id;
    editor.apply(Edit::palette(id, PaletteEdit::Rename("Ours".to_owned())));
    editor.apply(Edit::palette(id, PaletteEdit::AddSwatches(vec![swatch("b")], Place::default())));
    let base = Shared { library: editor.library().clone(), ..Shared::default() };
    let renamed = edited(&base.library, 0, PaletteEdit::Rename("Theirs".to_owned()));
    editor.rebase(
        &base,
        &Shared { library: library([renamed.palettes[0].clone(), palette("New", &[])]), ..base.clone() },
    );
    for _ in 0..2 {
        editor.undo();
        assert_eq!(outline(editor.library()), "Theirs:a New:");
    }
}
