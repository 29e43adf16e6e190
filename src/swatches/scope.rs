//! Groups that stand for a stylesheet's scope. Such a group is named by its selector, after any at-rules around it.

/// Stands between the levels of a scope, as in `@media (prefers-color-scheme: dark) › :root`.
pub const NESTING: &str = " › ";
const AT_RULES: [&str; 5] = ["@media", "@supports", "@container", "@scope", "@theme"];

/// The levels of a scope, outermost first, or `None` if the name is not a scope's.
///
/// Anyone can name a group, and levels are written into CSS as they are, so none may be able to end its rule.
pub fn levels(group: &str) -> Option<Vec<&str>> {
    let levels: Vec<_> = group.split(NESTING).collect();
    let is_at_rule = |level: &str| at_keyword(level).is_some_and(|keyword| AT_RULES.contains(&keyword));
    let is_level = |level: &&str| (is_at_rule(level) || is_marked_selector(level)) && is_closed(level);
    (levels.len() <= 16 && levels.iter().all(is_level)).then_some(levels)
}

pub fn is_scope(group: &str) -> bool {
    levels(group).is_some()
}

pub fn at_keyword(prelude: &str) -> Option<&str> {
    prelude.starts_with('@').then(|| prelude.split([' ', '(', '\n']).next().unwrap_or(prelude))
}

pub fn is_tailwind_level(level: &str) -> bool {
    at_keyword(level) == Some("@theme")
}

/// Whether it can only be a selector. `button` could as well be a group of tokens.
pub fn is_marked_selector(level: &str) -> bool {
    let is_name_start = |c: char| c.is_alphabetic() || "-_:\\".contains(c);
    let after_element = level.strip_prefix("html").or(level.strip_prefix("body"));
    after_element.is_some_and(|rest| rest.starts_with(['.', '[', ':']))
        || level.starts_with(['*', '&'])
        || level.strip_prefix(['.', '#', ':', '[']).is_some_and(|rest| rest.starts_with(is_name_start))
}

/// Whether every bracket and string is closed, and nothing starts a block, a comment or a tag.
fn is_closed(level: &str) -> bool {
    let is_unsafe = |c: char| c.is_control() || "{};".contains(c);
    let lower = level.to_lowercase();
    if level.contains(is_unsafe) || ["/*", "//", "</", "<!", "url("].iter().any(|mark| lower.contains(mark)) {
        return false;
    }
    let (mut open, mut chars) = (Vec::new(), level.chars());
    while let Some(c) = chars.next() {
        match c {
            '\\' if chars.next().is_none() => return false,
            _ if open.last() == Some(&c) => _ = open.pop(),
            _ if matches!(open.last(), Some('"' | '\'')) => {}
            '(' => open.push(')'),
            '[' => open.push(']'),
            '"' | '\'' => open.push(c),
            ')' | ']' => return false,
            _ => {}
        }
    }
    open.is_empty()
}
