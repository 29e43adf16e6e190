use super::*;

/// Each case is an ending, a file, its swatches, and a part of its notes. With no part, there may be no note.
pub fn check(cases: &[(&str, &str, &str, &str)]) {
    let mut misses = Vec::new();
    for &(ending, text, want, note) in cases {
        let (got, notes) =
            (summary(text.as_bytes(), ending).join(" "), imported(text.as_bytes(), ending).notes.join("; "));
        if got != want || !notes.contains(note) || notes.is_empty() != note.is_empty() {
            misses.push(format!("{text}\n  gave {got} ({notes})"));
        }
    }
    assert!(misses.is_empty(), "{}", misses.join("\n"));
}

#[test]
#[rustfmt::skip]
fn a_table_is_read_by_its_columns() {
    check(&[
        ("csv", "Name,B,G,R,Alpha\nMoss,30,140,20,51\nTar,1,0,0,255", "Moss=#148c1e33 Tar=#000001", ""),
        ("csv", "Autumn;;;\n\nname;red;green;blue\nMoss;0,2;1;0\n;;;\nFire;1;0;0", "Moss=#33ff00 Fire=#ff0000", "0–1"),
        ("", "name\thue\tsaturation\tlightness\nLeaf\t120\t100\t25", "Leaf=#008000", ""),
        ("csv", "name,c,m,y,k\nSun,0,0,100,0", "Sun=#ffff00", ""),
        ("csv", "name,L*,a*,b*\nPaper,100,0,0", "Paper=#ffffff", "D50"),
        ("csv", "name,L,a,b,R,G,B\nInk,50,1,2,1,2,3", "Ink=#010203", "several notations"),
        ("csv", "Teal,102030\nfacade,aabbcc", "Teal=#102030 facade=#aabbcc", ""),
        ("csv", "id,color,hex\n100200,Red,#123\n100201,Blue,#456", "Red=#112233 Blue=#445566", ""),
        ("csv", "use,day,night\nbg,#fff,#000\nfg,#111,#eee", "day/bg=#ffffff day/fg=#111111 night/bg=#000000 night/fg=#eeeeee", ""),
        ("csv", "name,50,100,200\nsky,#111,#222,#333", "50/sky=#111111 100/sky=#222222 200/sky=#333333", ""),
        ("csv", "name,color\nInk,rgb(1,2,3)\nSea,teal\nBad,#12", "Ink=#010203 Sea=#008080", "line 4 was left out"),
        ("csv", "name,hex\nInk,aabbcc\nSea,8080", "Ink=#aabbcc", "leading zeros"),
        ("csv", "50,240,249,255\n100,224,242,254", "50=#f0f9ff 100=#e0f2fe", "counts up"),
        ("txt", "255 250 250\t\tsnow\n  0   0   1\t\tgray 1", "snow=#fffafa gray 1=#000001", "no header"),
        ("", "| Name | Hex |\n|---|---|\n| Ink | `#123` |", "Ink=#112233", ""),
    ]);
}

#[test]
#[rustfmt::skip]
fn a_stylesheet_resolves_each_variable_in_its_scope() {
    check(&[
        ("css", ":root{--a:#fff;--b:var(--a)}.night{--a:#000}.night .card{--c:var(--b)}", ":root/a=#ffffff :root/b=#ffffff .night/a=#000000 .night .card/c=#000000", ""),
        ("css", ":root{--a:red}@media print{:root{--a:blue}p{--b:var(--a)}}p{--b:var(--a)}", ":root/a=#ff0000 @media print › :root/a=#0000ff @media print › :is(p)/b=#0000ff :is(p)/b=#ff0000", "only their default color: \"b\""),
        ("css", ":root{--gap:4px;--w:700;/* --x:red; */--ease:0,0,1,1;--a:#123;--b:rgb(from var(--a) b g r);--c:var(--no,red)}", "a=#112233 b=#332211 c=#ff0000", ""),
        ("css", ":root{--a:100% 0 0;--b:0% 0 0}", "a=#ffffff b=#000000", "oklch()"),
        ("css", ":root{--a:0 100% 0%}p{color:hwb(var(--a))}", "a=#ffffff", "hwb()"),
        ("css", ":root{--k:0 0 0;--w:255, 255, 255;--flex:1 1 0}", "k=#000000 w=#ffffff", "rgb()"),
        ("css", ":root{--a:red;--b:hls(0 0% 0%);--c:var(--c)}", "a=#ff0000", "\"b\" was left out"),
        ("css", ":root{--a:red;--b:var(--other)}", "a=#ff0000", "\"b\" depends on another file"),
        ("css", "@theme{--color-sky-500:light-dark(#fff,#000)}", "@theme/sky-500=#ffffff @media (prefers-color-scheme: dark) › @theme/sky-500=#000000", ""),
        ("css", "@property --a{syntax:'<color>';initial-value:red}", "a=#ff0000", ""),
        ("scss", "// don't {\n$a: #f00;\n$a: #00f !default;\n$b: darken($a, 25%);\n$m: (x: rgba($a, .2));\n$c: map-get($m, x);", "a=#ff0000 b=#800000 m/x=#ff000033 c=#ff000033", ""),
        ("scss", "$a: red;\n$b: scale-color($a, $lightness: 5%);", "a=#ff0000", "scale-color"),
        ("less", "@b: mix(@a, #000, 20%);\n@a: #fff;", "b=#333333 a=#ffffff", ""),
        ("css", "p { color: #123456 }", "color=#123456", "scanned"),
    ]);
}

#[test]
#[rustfmt::skip]
fn json_is_read_whatever_its_dialect() {
    check(&[
        ("json", r##"{"ink":{"$type":"color","a":{"$value":{"colorSpace":"hsl","components":["none",0,100],"alpha":0.2}},"b":{"$ref":"#/ink/a"}},"s":{"$type":"string","$value":"#123"}}"##, "ink/ink.a=#ffffff33 ink/ink.b=#ffffff33", ""),
        ("json", r##"{"day":{"bg":{"value":"#fff"},"c":{"value":"{bg}"}},"night":{"bg":{"value":"#000"},"c":{"value":"rgba({bg.value}, 0.2)"}}}"##, "day/day.bg=#ffffff day/day.c=#ffffff night/night.bg=#000000 night/night.c=#00000033", ""),
        ("json", r##"{"a":{"$value":"#123","$extensions":{"studio.tokens":{"modify":{"type":"darken","value":1}}}}}"##, "a=#112233", "darken"),
        ("json", r##"{"a":"#123","b":{"$type":"color","$value":"{gone}"}}"##, "a=#112233", "\"gone\""),
        ("json", r##"[{"name":"Tar","rgb":[0,0,1]},{"name":"Sun","rgb":{"r":255,"g":255,"b":0}},{"color":"red","hex":"123456","rgb":"1,2,3"}]"##, "Tar=#000001 Sun=#ffff00 red=#123456", ""),
        ("json", r##"{"name":"Tan","date":"20240101","colors":["123456","aabbcc"]}"##, "colors=#123456 colors=#aabbcc", ""),
        ("", "```json\n{a: {color: '#123', background: 'red',}, /* c */}\n```", "a/a.color=#112233 a/a.background=#ff0000", ""),
        ("json", r##"{"colors":[{"appearances":[{"value":"dark"}],"color":{"color-space":"srgb","components":{"red":"0x11","green":"34","blue":"0.2","alpha":"1"}}}]}"##, "dark=#112233", ""),
        ("json", r##"{"modes":{"1":"Day","2":"Night"},"variables":[{"id":"v","name":"bg","valuesByMode":{"1":{"r":1,"g":1,"b":1},"2":{"r":0,"g":0,"b":0}}},{"name":"card","valuesByMode":{"2":{"id":"v"}}}]}"##, "Day/bg=#ffffff Night/bg=#000000 Night/card=#000000", ""),
        ("json", r##"{"a":"#123","b":"#456","c":"c8643"}"##, "a=#112233 b=#445566", "\"c\" was left out"),
        ("json", r##"{"a":{"value":"#123","hover":"#456"},"b":{"aabbcc":"Fog"}}"##, "a/a.value=#112233 a/a.hover=#445566 b/Fog=#aabbcc", ""),
        ("", "[2, 3, 4]\n[0, 0, 1]", "=#020304 =#000001", "lists of numbers"),
    ]);
}

#[test]
#[rustfmt::skip]
fn xml_is_read_by_its_root() {
    check(&[
        ("xml", "<resources><color name='a'>@color/b</color><color name='b'>#8123</color><color name='c'>?attr/x</color></resources>", "a=#11223388 b=#11223388", "?attr/x"),
        ("soc", "<o:color-table><d:color d:name='A &amp; B' d:color='#112233'/></o:color-table>", "A & B=#112233", ""),
        ("svg", "<svg><style>.a{fill:red}</style><g fill='#f00' style='stroke:#00f;stroke-opacity:.2'/><use href='#abc' fill='url(#def)'/></svg>", "a=#ff0000 =#0000ff33", ""),
        ("itermcolors", "<plist><dict><key>Ansi 0</key><dict><key>Blue Component</key><real>1</real><key>Color Space</key><string>sRGB</string><key>Green Component</key><real>0.2</real><key>Red Component</key><real>0</real></dict></dict></plist>", "Ansi 0=#0033ff", ""),
        ("", "<ColorSet><ColorSetEntry name='b'><RGB space='sRGB-elle-V2-g10.icc' r='0.216' g='0' b='1'/><Position row='1'/></ColorSetEntry><ColorSetEntry name='a'><Lab L='100' a='0' b='0'/></ColorSetEntry><ColorSetEntry name='c'><RGB space='Odd' r='0' g='0' b='0'/></ColorSetEntry></ColorSet>", "a=#ffffff b=#8000ff", "Odd"),
    ]);
}

#[test]
#[rustfmt::skip]
fn lists_are_read_and_other_text_is_scanned() {
    check(&[
        ("", "GIMP Palette\nChannels: RGBA\n1 2 3 128 A b\n", "A b=#01020380", ""),
        ("", "#ff0000 Signal red\nSky blue, #0000ff\n0 128 0\tleaf\nwhite", "Signal red=#ff0000 Sky blue=#0000ff leaf=#008000 =#ffffff", ""),
        ("", "ff0000,00ff00\n#00f blue", "=#ff0000 =#00ff00 blue=#0000ff", ""),
        ("", "; mine\n336699ff\n112233ff", "=#336699 =#112233", "RRGGBBAA"),
        ("", "FF112233\nFF445566", "=#112233 =#445566", "AARRGGBB"),
        ("", "; paint.net\nFF112233\nFF11", "=#112233", "line 3"),
        ("", "#112233\n\n#11223", "=#112233", "line 3 was left out: hex takes"),
        ("js", "// #abcdef\nx = {\n  files: './**/*.js',\n  sky: {\n    50: '#123', 100: 'rgb(1, 2, 3)',\n  },\n}", "x.sky/50=#112233 x.sky/100=#010203", "scanned"),
        ("kt", "val Ink: Color = Color(0x80112233)\nval mask = x and 0xff", "Ink=#11223380", "AARRGGBB"),
        ("swift", "let a = UIColor(\n red: 1, green: 0,\n blue: 0, alpha: 1).withAlpha(0.5)", "a=#ff0000", "code may change"),
        ("yaml", "name: \"Tan\"\nbase00: \"181818\"\nbase01: ab4642 # #fff", "base00=#181818 base01=#ab4642", "scanned"),
        ("yaml", "- name: Deep sea\n  hex: '#012345'", "Deep sea=#012345", "scanned"),
        ("py", "COLORS = {\n  'ink': (2, 3, 4),\n}\nSIZE = (5, 6, 7)", "COLORS/ink=#020304", "were left out"),
        ("toml", "[colors.normal]\nred = '0xaa0000'\n#blue = '#0000aa'", "colors.normal/red=#aa0000", "scanned"),
        ("md", "# Brand\nSee issue #123.\n- **Deep sea**: `#012345`", "Brand/Deep sea=#012345", "scanned"),
        ("", "https://example.org/palette/112233aabbcc", "=#112233 =#aabbcc", "scanned"),
    ]);
}

#[test]
fn binary_tables_are_read() {
    let mut act = vec![0; 768];
    act[..6].copy_from_slice(&[0, 1, 2, 200, 4, 5]);
    assert_eq!(summary(&act, "act").len(), 256);
    act.extend([0, 2, 0, 1]);
    assert_eq!(summary(&act, "act"), ["=#000102", "=#c8040500"]);
    assert_eq!(summary(b"RIFF\0\0\0\0PAL data\0\0\0\0\0\x03\x01\0\x01\x02\x03\x04", "pal"), ["=#010203"]);
    let aco = [1, 3, 7, 10_000, 0, 0, 0, 8, 10_000, 0, 0, 0, 2, 0, 65535, 65535, 65535_u16].map(u16::to_be_bytes);
    assert_eq!(summary(aco.as_flattened(), ""), ["=#ffffff", "=#000000", "=#00ffff"]);
}

#[test]
fn a_strip_is_a_palette_and_a_picture_is_not() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.png");
    let save = |width, height, level: fn(u32, u32) -> u32| {
        image::GrayImage::from_fn(width, height, |x, y| [level(x, y) as u8].into()).save(&path).unwrap();
    };
    save(32, 8, |x, _| [9, 9, 1, 5][x as usize / 8]);
    assert!(is_palette_strip(&path));
    assert_eq!(summary(&std::fs::read(&path).unwrap(), "png"), ["=#090909", "=#090909", "=#010101", "=#050505"]);
    let pictures: [fn(u32, u32) -> u32; 3] = [|x, _| x, |x, y| x * y, |x, y| (x / 8 + y / 8) % 3];
    for level in pictures {
        save(128, 64, level);
        assert!(!is_palette_strip(&path) && open(&path).unwrap_err().to_string().contains("palette extract"));
    }
}
