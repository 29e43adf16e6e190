//! What a file says around a color: its mode, space, alpha and byte order.

use super::reading::check;
use super::*;

#[test]
#[rustfmt::skip]
fn an_alias_keeps_its_mode_across_collections() {
    let file = |second: &str| format!(r#"{{"c":[{{"defaultModeId":"b","modes":{{"a":"Day","b":"Night"}}}},{{"modes":{{"c":"{second}"}}}}],"v":[
        {{"id":"1","name":"bg","valuesByMode":{{"a":{{"r":1,"g":1,"b":1}},"b":{{"r":0,"g":0,"b":0}}}}}},{{"name":"card","valuesByMode":{{"c":{{"id":"1"}}}}}}]}}"#);
    check(&[
        ("json", &file("day"), "Day/bg=#ffffff Night/bg=#000000 day/card=#ffffff", ""),
        ("json", &file("Wide"), "Day/bg=#ffffff Night/bg=#000000 Wide/card=#000000", "default mode: \"card\""),
    ]);
}

#[test]
#[rustfmt::skip]
fn a_variable_follows_the_cascade_or_is_named() {
    check(&[
        ("css", ":root{--a:red}[m = 'x']{--a:blue}[m=x]>p{--b:var(--a)}", ":root/a=#ff0000 [m = 'x']/a=#0000ff [m=x]>p/b=#0000ff", ""),
        ("css", ":root{--a:red}@media (a:b){:root{--a:blue}}@media (a: b){.p{--b:var(--a)}}", ":root/a=#ff0000 @media (a:b) › :root/a=#0000ff @media (a: b) › .p/b=#0000ff", ""),
        ("css", ":root{--a:red ! IMPORTANT;--a:blue;--b:var(--a)}", "a=#ff0000 b=#ff0000", ""),
        ("css", "html{--a:red!important}:root{--a:blue;--b:var(--a)}", "a=#ff0000 a=#0000ff b=#ff0000", ""),
        ("scss", "$a: red;\n@if $x { $a: blue; $b: $a; }\n$c: $a;", "a=#ff0000 a=#0000ff b=#0000ff", "\"c\" was left out: an @if"),
        ("scss", "$a_b: red;\n$c: $a-b;\n$gap: 2px * 2;\n$shadow: 0 $gap * 2 $c;", "a_b=#ff0000 c=#ff0000", ""),
        ("less", "@a: red;\n@b: (@a);\n@c: (@a - #111);", "a=#ff0000 b=#ff0000", "\"c\" was left out: arithmetic"),
        ("scss", "$a: red;\n$b: if($night, white, $a);", "a=#ff0000", "\"b\" depends"),
        ("scss", "$a: red;\n$b: pick(2, $a);", "a=#ff0000", "\"b\" was left out"),
    ]);
}

#[test]
fn a_stated_space_holds_for_hex_and_channels() {
    let (p3, srgb) = (Space::DisplayP3, Space::Srgb);
    for (ending, text, want) in [
        ("csv", "name,Hex (P3),Adobe\nInk,#102030,#405060", &[p3, srgb][..]),
        ("csv", "name,hex,color space\nInk,#102030,Display P3\nSea,#405060,sRGB", &[p3, srgb]),
        (
            "json",
            r##"{"a":{"colorSpace":"display-p3","ink":"#123","bg":[1,2,3]},"b":"#123","c":"{a.ink}"}"##,
            &[p3, p3, srgb, p3],
        ),
        (
            "json",
            r##"{"color_space":"P3","a":{"r":9,"g":2,"b":3},"b":{"colorSpace":"srgb","components":[0,0,0]}}"##,
            &[p3, srgb],
        ),
        ("color-palette", r#"{"colors":[{"name":"Ink","components":[0.1,0.2,0.3]}]}"#, &[Space::SrgbLinear]),
    ] {
        let palette = imported(text.as_bytes(), ending).palette;
        assert_eq!(palette.swatches().map(|swatch| swatch.color.space()).collect::<Vec<_>>(), want, "{text}");
    }
    check(&[
        ("json", r##"{"colorSpace":"Odd","a":"#123"}"##, "a=#112233", "\"Odd\""),
        ("json", r#"{"a":{"r":9,"g":2,"b":3,"Color Space":"Calibrated"}}"#, "a=#090203", "calibrated"),
        (
            "json",
            r#"{"a":{"h":120,"s":100,"l":25},"b":{"h":240,"s":1,"l":0.5}}"#,
            "a=#008000 b=#0000ff",
            "higher: \"b\"",
        ),
    ]);
}

#[test]
#[rustfmt::skip]
fn an_opacity_beside_a_color_is_applied_or_named() {
    let long_path = format!("<vector><path d='{}' a:fillAlpha='0.2' a:fillColor='#123'/></vector>", "M0 0 ".repeat(2000));
    let long_code = |end: &str| format!("{}ink = '#123'\nalpha = '0.2'\n{end}", "step = 1\n".repeat(2000));
    check(&[
        ("csv", "name,r,g,b,transparency\nInk,1,2,3,80\nSea,4,5,6,\nSky,7,8,9,0", "Ink=#01020333 Sea=#040506 Sky=#070809", "transparency"),
        ("csv", "#112233,20%\n#445566,100%", "=#11223333 =#445566", "opacity"),
        ("json", r##"{"a":{"value":"#12345680"},"b":{"value":"{a}","alpha":0.2}}"##, "a=#12345680 b=#12345633", ""),
        ("json", r##"{"a":{"value":"#12345680","alpha":0.2}}"##, "a=#12345680", "beside it: \"a\""),
        ("xml", "<vector><path a:strokeAlpha='0.2' a:fillColor='#123'\n a:strokeColor='#456'/></vector>", "fillColor=#112233 strokeColor=#44556633", "scanned"),
        ("xml", &long_path, "fillColor=#11223333", "scanned"),
        ("py", &long_code(""), "ink=#112233", "scanned"),
        ("js", &long_code("next = x => x"), "ink=#112233", "scanned"),
        ("xml", "<selector><item a:color='#123' a:alpha='?attr/dim'/></selector>", "color=#112233", "not applied: \"color\""),
        ("txt", "Ink: #112233 @ 20%\nSea: #445566 (40% opacity)", "Ink=#11223333 Sea=#44556666", "its opacity: \"Ink\""),
        ("js", "a = `linear-gradient(\n#112233 20%\n)`", "=#112233", "scanned"),
        ("", "#define ink #112233\n*.background: ink\n*.a: [20]#445566\n*.b: rgba:ff/00/00/33", "ink=#112233 background=#112233 a=#44556633 b=#ff000033", "scanned"),
    ]);
}

#[test]
#[rustfmt::skip]
fn each_platform_has_its_byte_order() {
    check(&[
        ("cs", "using UnityEngine;\nvar ink = \"#11223380\";", "ink=#11223380", "RRGGBBAA"),
        ("h", "COLORREF ink = 0x00332211;\nint sea = 0xff445566;", "ink=#112233 sea=#445566", "AARRGGBB"),
        ("h", "int ink = 0x00332211;", "ink=#33221100", "BGR: \"ink\""),
        ("reg", "\"ColorTable03\"=dword:00332211\n\"FontSize\"=dword:000e0000\n\"AccentColor\"=dword:ff332211", "ColorTable03=#112233", "\"AccentColor\" was left out"),
        ("conf", "inactive_colors=#80112233", "inactive_colors=#11223380", "AARRGGBB"),
        ("ini", "[bar/top]\nline = #80112233", "bar/top/line=#11223380", "AARRGGBB"),
        ("json", r##"{"a":"#FF112233"}"##, "a=#ff112233", "alpha first"),
        ("json", r##"{"a":"#ffffff80","b":"#11223380"}"##, "a=#ffffff80 b=#11223380", ""),
    ]);
}

#[test]
#[rustfmt::skip]
fn the_dialects_of_other_programs_are_read() {
    check(&[
        ("mplstyle", "#Old = '#abcdef'\naxes.facecolor: 102030 # dark\ngrid.color: 0.2\naxes.prop_cycle: cycler(color=['AA0000', 'k'])", "axes.facecolor=#102030 grid.color=#333333 axes.prop_cycle=#aa0000 axes.prop_cycle=#000000", "scanned"),
        ("py", "ink = '#123'\ncolor = COLORS['red']", "ink=#112233", "scanned"),
        ("conf", "$ink = rgb(112233)\n$sea = rgba(44556680)\nborder = $ink", "ink=#112233 sea=#44556680 border=#112233", "scanned"),
        ("ini", "[A]\nColor=9,8,7\n[B]\nColor=1,0,1", "A/Color=#090807 B/Color=#010001", "scanned"),
        ("js", "ink: 'rgb(1 2 3 / <alpha-value>)'", "ink=#010203", "scanned"),
        ("tex", "\\definecolor{ink}{RGB}{1,2,3}\n% \\definecolor{old}{gray}{0}\n\\definecolor{sun}{cmyk}{0,0,1,0}\n\\definecolor{odd}{wave}{500}", "ink=#010203 sun=#ffff00", "\"odd\" was left out"),
        ("txt", "Deep sea R:1 G:2 B:3\nSun C:0 M:0 Y:100 K:0", "Deep sea=#010203 Sun=#ffff00", "CMYK"),
        ("icls", "<scheme><colors><option name='GUTTER' value='ff'/></colors><option name='TEXT'><value><option name='FOREGROUND' value='102030'/><option name='FONT_TYPE' value='1'/></value></option></scheme>", "GUTTER=#0000ff TEXT/FOREGROUND=#102030", ""),
        ("xccolortheme", "<plist><dict><key>DVTInk</key><string>0 0.2 1 1</string></dict></plist>", "DVTInk=#0033ff", "calibrated"),
    ]);
}

#[test]
fn one_line_of_xml_is_pasted_as_its_file_is_read() {
    let text = r##"<vector xmlns:a="http://schemas.android.com/apk/res/android"><path a:fillColor="#80112233" a:fillAlpha="0.4"/></vector>"##;
    let color = pasted(text).map_or_else(|| color(text), |import| import.unwrap().palette.groups[0].swatches[0].color);
    assert_eq!(color.to_rgba8(), [0x11, 0x22, 0x33, 0x33]);
}

#[test]
fn a_theme_on_the_root_element_is_seen_by_rules_that_name_only_its_class() {
    for (theme, user) in
        [("html.dark", ".dark .card"), (".dark", "body.dark .card"), (":root[data-dark]", "[data-dark] a")]
    {
        let css = format!(":root {{ --fg: #000 }} {theme} {{ --fg: #eee }} {user} {{ --text: var(--fg) }}");
        let import = crate::swatches::parse(css.as_bytes(), "css").unwrap();
        assert_eq!(import.palette.swatches().last().unwrap().color.hex().to_string(), "#eeeeee", "{css}");
    }
}

#[test]
#[rustfmt::skip]
fn a_theme_implies_the_colors_that_it_changes_through_var() {
    let root = ":root{--a:red;--b:var(--a);--c:var(--b);--d:teal;--e:var(--d)}";
    for (text, want) in [
        (format!("{root}.dark{{--a:blue}}"), ".dark/b=#0000ff .dark/c=#0000ff"),
        (format!("{root}[data-theme = 'x y']{{--b:lime}}"), "[data-theme = 'x y']/c=#00ff00"),
        (format!("{root}html.sepia{{--d:blue}}"), "html.sepia/e=#0000ff"),
        (format!("{root}@media print{{:root{{--a:blue;--b:lime}}}}"), "@media print › :root/c=#00ff00"),
        (format!("{root}.card{{--a:blue}}body.dark{{--a:blue}}.dark .card{{--a:blue}}.dark{{--a:red}}"), ""),
        (":root{--l:100%;--a:hsl(0 0% var(--l))}.dark{--l:0%}".into(), ".dark/a=#000000"),
        (":root{--a:0 0% 100%;--b:var(--a)}.dark{--a:0 0% 0%}p{color:hsl(var(--b))}".into(), ".dark/b=#000000"),
        (":root,[data-theme=light]{--a:red;--b:var(--a)}[data-theme=dark]{--a:blue}".into(), "[data-theme=dark]/b=#0000ff"),
        (".light,html{--a:red;--b:var(--a)}.dark{--a:blue}".into(), ".dark/b=#0000ff"),
        ("body{--a:red;--b:var(--a)}body.dark{--a:blue}".into(), "body.dark/b=#0000ff"),
        (":root{--a:red}body{--b:var(--a)}@media print{body{--a:blue}}".into(), "@media print › :is(body)/b=#0000ff"),
        (".light{--a:red;--b:var(--a)}.dark{--a:blue}".into(), ""),
        ("@theme inline{--color-a:var(--a);--color-b:var(--a)}:root{--a:red}.dark{--a:blue}".into(), ".dark/b=#0000ff"),
    ] {
        let import = imported(text.as_bytes(), "css");
        assert_eq!(listed(import.implied.clone()).join(" "), want, "{text}");
        for import in [import.clone().with_implied(), import.without_implied()] {
            assert_eq!(import.notes.iter().any(|note| note.contains("through var()")), !want.is_empty(), "{text}");
        }
    }
}

#[test]
#[rustfmt::skip]
fn variables_of_a_component_that_follow_a_theme_are_named() {
    let root = ":root{--a:red;--b:var(--a);--c:teal;--gap:1px}";
    for (rest, want) in [
        (".dark{--a:blue}.btn{--x:var(--a);--y:var(--x);--z:var(--c)}", Some(r#""x", "y""#)),
        (".dark{--a:blue}.btn{--x:color-mix(in srgb, VAR( --b ), white)}", Some(r#""x""#)),
        ("body.dark{--a:blue}.btn{--x:var(--a);--y:var(--b)}", Some(r#""x""#)),
        (".dark{--a:blue}:where(.app-themes){--x:var(--a)}", Some(r#""x""#)),
        (".dark{--a:blue;--x:var(--a);--y:var(--b)}", None),
        (".dark{--a:blue}.btn{--a:lime;--x:var(--a)}", None),
        (".dark{--a:blue}.dark .btn{--x:var(--a);--y:var(--b)}", None),
        (".dark{--gap:2px}.btn{--x:var(--gap);--y:var(--a)}", None),
    ] {
        let notes = imported(format!("{root}{rest}").as_bytes(), "css").notes;
        assert_eq!(notes.iter().find_map(|note| Some(note.split_once("only their default color: ")?.1)), want, "{rest}");
    }
}

#[test]
fn a_rule_that_chooses_the_scheme_of_light_dark_itself_is_told_of() {
    for (rest, is_told) in [
        (".night{color-scheme:dark}", true),
        ("html { Color-Scheme : only light; }", true),
        (":root{color-scheme:light dark}@media (prefers-color-scheme: dark){p{color:red}}", false),
    ] {
        let notes = imported(format!(":root{{--a:light-dark(#222,#eee)}}{rest}").as_bytes(), "css").notes;
        assert_eq!(notes.iter().any(|note| note.contains("set color-scheme")), is_told, "{rest}");
    }
}
