use super::*;

#[test]
fn a_bad_file_is_refused_with_its_cause() {
    let too_many = "#123\n".repeat(MAX_SWATCHES + 1);
    let zipped = |name, content: &[u8]| {
        let mut bytes = Vec::new();
        archive::write(&[(name, content)], &mut bytes).unwrap();
        bytes
    };
    let too_large = vec![b' '; MAX_BYTES + 1];
    for (bytes, message) in [
        (&b"GIMP Palette\n1 2 3\n1 2"[..], "line 3: expected three numbers"),
        (b"GIMP Palette\n1 2 256 x", "line 2: expected three numbers"),
        (b"JASC-PAL\n0100\n4000000000\n1 2 3", "line 3: the header promises 4000000000 colors, but there are 1"),
        (b":root {\n--a: #12;\n}", "\"a\" was left out: hex takes"),
        (b":root {\n--a: #123;\n--b: #456", "line 3: the file is cut short"),
        (b"{\"a\": \"#123\"\n\"b\": 1}", "line 2: this is not valid JSON"),
        (br#"{"a": {"$type": "color", "$value": "{a}"}}"#, "form a circle"),
        (b"<resources><color name='a'>#123</color>", "cut short"),
        (b"Ink 0 10 20 90\nSun 0 0 100 0", "could be CMYK"),
        (b"name,p,q,s\nInk,1,2,3", "no known header"),
        (b"ASEF\0\x01\0\0\xff\xff\xff\xff\0\x01\xff\xff\xff\xff", "offset 18: the file is cut short"),
        (b"\0\x02\xff\xff\0\0\0\0\0\0\0\0\0\0\xff\xff\xff\xff", "offset 18: the file is cut short"),
        (b"8BCB\0\x01", "Adobe color book"),
        (b"<SCRIBUSCOLORS><COLOR CMYK='#00ff00ff'/></SCRIBUSCOLORS>", "Scribus"),
        (&zipped("xl/workbook.xml", b""), "save the sheet as CSV"),
        (&zipped("colorset.xml", &too_large), "unpacks to more than the limit of 32 MiB"),
        (&[&b"[{\"a\":"[..], &[b'['; 999]].concat(), "levels of nesting"),
        (b"", "no colors"),
        (too_many.as_bytes(), "limit of 100000"),
        (&too_large, "limit of 32 MiB"),
    ] {
        let fault = parse(bytes, "").unwrap_err().to_string();
        assert!(fault.contains(message), "{message}: {fault}");
    }
}

#[test]
fn a_binary_file_that_is_cut_anywhere_never_loses_a_color_silently() {
    for format in [FileFormat::Ase, FileFormat::Aco, FileFormat::Krita, FileFormat::Procreate] {
        let (bytes, _) = written(format, &palette([group("", &[("a", "red"), ("b", "lab(50 1 2)")])]));
        for length in 0..bytes.len() {
            // An ACO that ends after its first section is a whole version 1 file.
            let count = parse(&bytes[..length], "").map_or(2, |import| import.palette.swatches().count());
            assert_eq!(count, 2, "{format:?} cut to {length}");
        }
    }
}

#[test]
fn a_record_of_millions_of_cells_is_not_parsed_as_a_table() {
    let cells = |count| format!("a,#123,{}", format!("{}\"\n\",", ",".repeat(10_000)).repeat(count));
    assert_eq!([1, 220].map(|count| table::read(&cells(count), true).is_some()), [true, false]);
}

#[test]
fn long_chains_are_followed_and_doubling_ones_end() {
    let lines = |line: fn(usize) -> String| (1..500).map(line).collect::<String>();
    let css = format!("a{{--v0:red;{}}}", lines(|n| format!("--v{n}:var(--v{});", n - 1)));
    let json = format!("{{v0:'#f00',{}}}", lines(|n| format!("v{n}:{{$value:'{{v{}}}'}},", n - 1)));
    assert_eq!([css, json].map(|text| summary(text.as_bytes(), "").len()), [500, 500]);
    let doubling = format!("a{{--v0:red;{}}}", lines(|n| format!("--v{n}:color-mix(var(--v{0}),var(--v{0}));", n - 1)));
    let import = imported(doubling.as_bytes(), "");
    assert!(import.palette.swatches().count() < 16 && import.notes.len() < 8, "{:?}", import.notes);
}
