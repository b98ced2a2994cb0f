//! What other programs print before a value.

/// Drops prompts and assignments: `sage:`, `%1 =`, `Out[8]=`, `M :=` and the like.
pub(super) fn without_prompt(mut text: &str) -> &str {
    loop {
        let prompts = ["sage:", ">>>", ">>", "gp >", "gap>", "octave>", "julia>", "?", ">", "="];
        let rest = prompts.iter().find_map(|prompt| text.strip_prefix(prompt));
        match rest.or_else(|| without_assignment(text)) {
            Some(rest) => text = rest.trim_start(),
            None => return text,
        }
    }
}

/// The text after `name =`.
pub(super) fn without_assignment(text: &str) -> Option<&str> {
    let name = text.strip_prefix(|c: char| c.is_alphabetic() || c == '%')?;
    let mut rest =
        name.trim_start_matches(|c: char| c.is_alphanumeric() || c == '_').trim_start_matches(' ');
    if let Some((_, after)) = name.strip_prefix("_{").and_then(|index| index.split_once('}')) {
        rest = after.trim_start_matches(' ');
    }
    let numbered =
        rest.strip_prefix('[').map(|inner| inner.trim_start_matches(|c: char| c.is_ascii_digit()));
    if let Some(after) = numbered.and_then(|inner| inner.strip_prefix(']')) {
        rest = after
            .strip_prefix("//")
            .map_or(after, |form| form.trim_start_matches(char::is_alphabetic));
    }
    [":=", "=", ":", "<-"].iter().find_map(|sign| rest.strip_prefix(sign))
}
