use crate::script::Scripted;
use egui::{Event, Key, Modifiers};
use egui_kittest::Harness;
use egui_kittest::kittest::Queryable;
use std::cell::Cell;
use std::rc::Rc;
use std::sync::Arc;
use tintwell::internal::{Answer, EditDialog, Restater, Settings};

/// The answer after `act`, on a dialog that starts from red.
fn answer_to(act: impl FnOnce(&mut Harness<'_, EditDialog>)) -> Answer {
    answer_from(Restater::new("rgb(255,0,0)").unwrap(), act)
}

fn answer_from(text: Restater, act: impl FnOnce(&mut Harness<'_, EditDialog>)) -> Answer {
    let answer = Rc::new(Cell::new(Answer::Cancelled));
    let desktop = Arc::new(Scripted(Arc::default()));
    let builder = Harness::builder().with_size([340.0, 520.0]).allow_missing_glyphs();
    let mut harness =
        builder.build_eframe(|cc| EditDialog::new(cc, text, Settings::default(), desktop, answer.clone()));
    act(&mut harness);
    harness.run_steps(3);
    answer.get()
}

fn accepted(color: &str) -> Answer {
    Answer::Accepted(color.parse().unwrap())
}

fn type_and_press(text: &'static str, key: Key) -> impl FnOnce(&mut Harness<'_, EditDialog>) {
    move |dialog| {
        dialog.key_press_modifiers(Modifiers::COMMAND, Key::L);
        dialog.run_steps(3);
        dialog.event(Event::Text(text.to_owned()));
        dialog.key_press(key);
    }
}

#[test]
fn enter_accepts_what_shows_and_escape_cancels() {
    assert_eq!(answer_to(|dialog| dialog.key_press(Key::Enter)), accepted("red"));
    assert_eq!(answer_to(|dialog| dialog.get_by_label("OK").click()), accepted("red"));
    assert_eq!(answer_to(type_and_press("teal", Key::Enter)), accepted("teal"));
    assert_eq!(answer_to(type_and_press("teal", Key::Escape)), Answer::Cancelled);
    assert_eq!(answer_to(type_and_press("tael", Key::Enter)), Answer::Cancelled);
}

#[test]
fn enter_accepts_after_a_click_on_any_control() {
    for control in ["Color wheel", "Alpha"] {
        let answer = answer_to(|dialog| {
            dialog.get_by_label(control).click();
            dialog.run_steps(3);
            dialog.key_press(Key::Enter);
        });
        assert!(answer != Answer::Cancelled && answer != accepted("red"), "{control}: {answer:?}");
    }
}

#[test]
fn a_color_that_would_be_mapped_is_accepted_only_once_that_has_been_shown() {
    const WIDE: &str = "color(display-p3 0 1 0)";
    let to_hex = Restater::new("oklch(0.5 0.1 20)").unwrap().in_format("hex".parse().ok());
    for model in [Restater::new("#f00").unwrap(), to_hex] {
        assert_eq!(answer_from(model.clone(), type_and_press(WIDE, Key::Enter)), Answer::Cancelled);
        let answer = answer_from(model, |dialog| {
            type_and_press(WIDE, Key::Enter)(dialog);
            dialog.run_steps(5);
            dialog.get_by_label_contains("mapped into it");
            dialog.key_press(Key::Enter);
        });
        assert_eq!(answer, accepted(WIDE));
    }
}
