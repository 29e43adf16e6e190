//! One spelling for selectors and at-rules that differ only in their quotes and spacing.

use std::borrow::Cow;

/// `[a = "b"]  > p` becomes `[a=b]>p`, and `@media (a: b)` becomes `@media(a:b)`.
///
/// `html.dark` becomes `.dark`, since a theme is switched on once for the whole page.
pub fn normalized(prelude: &str) -> Cow<'_, str> {
    let is_at_rule = prelude.starts_with('@');
    // No space counts after the first of these, or before the second.
    let (openers, closers) = if is_at_rule { ("(:,<>=", "():,<>=") } else { ("(,>", "),>") };
    let mut text = String::with_capacity(prelude.len());
    let (mut is_in_brackets, mut follows_space) = (false, false);
    for c in prelude.chars() {
        if c.is_whitespace() {
            follows_space = !is_in_brackets;
        } else if !(is_in_brackets && matches!(c, '"' | '\'')) {
            if std::mem::take(&mut follows_space)
                && !closers.contains(c)
                && !text.ends_with(|last| openers.contains(last))
            {
                text.push(' ');
            }
            if matches!(c, '.' | '[') {
                let mut rests = ["html", "body", ":root"].iter().filter_map(|page| text.strip_suffix(page));
                let kept = rests.find(|rest| rest.is_empty() || rest.ends_with(',')).map_or(text.len(), str::len);
                text.truncate(kept);
            }
            is_in_brackets = c == '[' || (is_in_brackets && c != ']');
            text.push(c);
        }
    }
    if text == prelude { prelude.into() } else { text.into() }
}
