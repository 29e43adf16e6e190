//! `tintwell edit`, by itself and from Vim.

use crate::picking::{Ended, Picking, cancelled, picked};
use crate::{Screen, TINTWELL, until};
use std::process::Command;

const TYPE_BLUE: &str = "key ctrl+l sleep 0.5 key 3 6 9 Return";

/// Runs a command that opens the dialog on red, and does `actions` there.
fn answer(screen: &Screen, command: Command, actions: &str) -> Ended {
    let dialog = Picking::of(command);
    until("the dialog", || (300..400).any(|y| screen.pixel([150, y]) == [255, 0, 0]).then_some(()));
    screen.act(&format!(
        "search --name ^Edit.color$ windowfocus --sync sleep 0.3 {}",
        actions.replace("key ", "key --window 0 ")
    ));
    dialog.end()
}

#[test]
#[ignore = "needs Xvfb, xdotool and an adapter; run scripts/test"]
fn enter_prints_in_the_notation_that_was_given_and_escape_prints_nothing() {
    let screen = Screen::new([640, 600], 24);
    let edit = |actions| {
        let mut command = screen.command(TINTWELL);
        command.args(["edit", "RGB( 255,0,0 )"]);
        answer(&screen, command, actions)
    };
    assert_eq!(edit("key Return"), picked("RGB( 255,0,0 )"));
    assert_eq!(edit(TYPE_BLUE), picked("RGB( 51,102,153 )"));
    assert_eq!(edit("key Escape"), cancelled());
}

#[test]
#[ignore = "needs Xvfb, xdotool, Vim and an adapter; run scripts/test"]
fn the_binding_in_the_manual_works_in_vim() {
    let (screen, manual) = (Screen::new([640, 600], 24), include_str!("../../docs/command-line.md"));
    let binding = manual.split_once("```vim\n").unwrap().1.split_once("```").unwrap().0;
    let [vimrc, file] = ["vimrc", "a.css"].map(|name| screen.home.path().join(name));
    std::fs::write(&vimrc, binding.replace("tintwell edit", &format!("{TINTWELL} edit"))).unwrap();
    for (actions, expected) in [(TYPE_BLUE, "a { color: #336699; }\n"), ("key Escape", "a { color: #ff0000; }\n")] {
        std::fs::write(&file, "a { color: #ff0000; }\n").unwrap();
        let mut vim = screen.command("vim");
        vim.args(["-N", "-i", "NONE", "-es", "-c", r"normal f#vt;\c", "-c", "wq", "-u"]).args([&vimrc, &file]);
        answer(&screen, vim, actions);
        assert_eq!(std::fs::read_to_string(&file).unwrap(), expected);
    }
}
