//! Runs the `console` examples of the README and the manual, and compares what they print.

#![cfg(unix)]

use std::fs;
use std::path::Path;
use std::process::Command;

fn pages() -> Vec<(String, String)> {
    let manual = fs::read_dir("docs")
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .filter(|path| path.extension().is_some_and(|ending| ending == "md"));
    manual
        .chain(["README.md".into()])
        .map(|path| (path.display().to_string(), fs::read_to_string(path).unwrap()))
        .collect()
}

#[test]
fn the_examples_print_what_the_docs_say() {
    let path = format!("{}:/usr/bin:/bin", Path::new(crate::TINTWELL).parent().unwrap().display());
    let mut count = 0;
    for (page, text) in pages() {
        // A page's examples share a folder, so a later one may use an earlier one's files.
        let folder = tempfile::tempdir().unwrap();
        for block in text.split("```console").skip(1).filter_map(|rest| rest.split("```").next()) {
            for (command, want) in
                block.split("\n$ ").skip(1).map(|example| example.split_once('\n').unwrap_or((example, "")))
            {
                let output = Command::new("sh")
                    .args(["-c", &format!("({command}) 2>&1")])
                    .env("PATH", &path)
                    .current_dir(&folder)
                    .output()
                    .unwrap();
                assert_eq!(String::from_utf8_lossy(&output.stdout).trim_end(), want.trim_end(), "{page}: {command}");
                count += 1;
            }
        }
    }
    assert!(count >= 15, "only {count} examples were found");
}

#[test]
fn every_space_and_format_is_documented() {
    let text: String = pages().into_iter().map(|(_, text)| text).collect();
    let message = crate::run(&["convert", "--to", "?"], b"").err;
    let ids: Vec<_> = message.split('(').skip(1).flat_map(|list| list.split(')').next().unwrap().split(", ")).collect();
    assert!(ids.len() > 50, "{message}");
    for id in ids {
        assert!(text.contains(&format!("`{id}`")), "{id}");
    }
}
