//! Large palette files: peak memory beside the file's size, and time beside a file a tenth as large.

use crate::{TINTWELL, race, report};
use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};

const LARGE: usize = 30_000_000;

/// What a file is, its ending, its start, its nth entry, and its end.
type Shape = (&'static str, &'static str, &'static str, fn(usize) -> String, &'static str);

/// Entries of about 300 bytes keep the large file within the limit of swatches.
fn padding() -> String {
    "lorem ipsum ".repeat(25)
}

#[rustfmt::skip]
const SHAPES: [Shape; 9] = [
    ("design tokens", "json", "{", |n| format!(r##""t{n}":{{"$type":"color","$value":"#{n:06x}","$description":"{}"}},"##, padding()), "}"),
    ("a chain of aliases", "json", r#"{"t0":"red","#, |n| format!(r#""t{n}":{{"$value":"{{t{}}}","$description":"{}"}},"#, n - 1, padding()), "}"),
    ("JSON of tiny values", "json", r##"["#123","##, |_| "0,".to_owned(), "]"),
    ("JSON of tiny objects", "json", r##"["#123","##, |_| r#"{"a":1},"#.to_owned(), "]"),
    ("a chain of var()", "css", ":root{--v0:red;", |n| format!("--v{n}:var(--v{});/*{}*/\n", n - 1, padding()), "}"),
    ("CSS of tiny variables", "css", ":root{--a:red;--b:var(--a);", |_| "--c:0;".to_owned(), "}"),
    ("a table", "csv", "name,r,g,b,use\n", |n| format!("c{n},{},2,3,{}\n", n % 256, padding()), ""),
    ("Android XML", "xml", "<resources>", |n| format!("<color name='c{n}'>#{n:06x}</color><!--{}-->\n", padding()), "</resources>"),
    ("source code", "js", "", |n| format!("let c{n} = '#{n:06x}'; {}\n", padding()), ""),
];

fn file((_, _, start, entry, end): Shape, size: usize) -> String {
    let mut text = start.to_owned();
    for n in 1.. {
        if text.len() >= size {
            break;
        }
        text += &entry(n);
    }
    text + end
}

/// Reads a palette, and returns the peak resident memory in MB.
fn show(path: &Path) -> f64 {
    let peak = path.with_extension("peak");
    let mut command = Command::new("time");
    command.args(["-f", "%M", "-o"]).arg(&peak).args([TINTWELL, "palette", "show"]).arg(path);
    assert!(command.stdout(Stdio::null()).stderr(Stdio::null()).status().unwrap().success(), "{}", path.display());
    fs::read_to_string(peak).unwrap().trim().parse::<f64>().unwrap() * 1024.0 / 1e6
}

pub fn run() {
    let folder = tempfile::tempdir().unwrap();
    for shape @ (what, ending, ..) in SHAPES {
        let [small, large] = [LARGE / 10, LARGE].map(|size| {
            let path = folder.path().join(format!("{size}.{ending}"));
            fs::write(&path, file(shape, size)).unwrap();
            path
        });
        let mut peak = 0.0;
        let [tenth, whole] = race(3, [&mut || _ = show(&small), &mut || peak = show(&large)]);
        report(&format!("{what}, peak memory"), peak, "MB", "the file", LARGE as f64 / 1e6);
        report("  time", whole, "ms", "a tenth of the file", tenth);
    }
}
