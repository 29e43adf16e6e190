//! Breaks long lines of code and of comment.

pub const WIDTH: usize = 120;
const INDENT: &str = "    ";
/// Where code may break, from the best to the worst. A comma ends its line, and an operator starts the next.
const BREAKS: [&[&str]; 5] = [&[", "], &[" ? ", " : "], &[" || ", " && "], &[" + ", " - "], &[" * ", " / "]];

pub fn wrapped(code: &str) -> String {
    let mut out = String::new();
    for line in code.lines() {
        let mut rest = line.trim_start();
        let indent = &line[..line.len() - rest.len()];
        let is_comment = rest.starts_with("//");
        let continuation = format!("{indent}{}", if is_comment { "// " } else { INDENT });
        let mut start = indent;
        while start.len() + rest.len() > WIDTH {
            let fitting = &rest[..rest.floor_char_boundary(WIDTH - start.len() + 1)];
            let Some(space) = (if is_comment { fitting.rfind(' ') } else { best_break(fitting) }) else { break };
            out.extend([start, &rest[..space], "\n"]);
            (start, rest) = (&continuation, &rest[space + 1..]);
        }
        out.extend([start, rest, "\n"]);
    }
    out
}

/// The last space of the best kind, among those inside the fewest brackets.
fn best_break(code: &str) -> Option<usize> {
    let mut depth = 0;
    let candidates = code.char_indices().filter_map(|(at, c)| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        let kind = BREAKS.iter().position(|signs| signs.iter().any(|sign| code[at..].starts_with(sign)))?;
        Some((depth, kind, std::cmp::Reverse(at + usize::from(c == ','))))
    });
    candidates.min().map(|(_, _, space)| space.0)
}
