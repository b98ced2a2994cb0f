//! Cutting text at its brackets. The cuts are right only where [`check`] has passed.

use super::{error::ParseError, input::Input};

/// The deepest nesting that is read.
pub(super) const MAX_DEPTH: usize = 32;

pub(super) const OPEN: [char; 6] = ['(', '[', '{', '<', '⟨', '⟦'];
pub(super) const CLOSE: [char; 6] = [')', ']', '}', '>', '⟩', '⟧'];

pub(super) fn too_deep(input: &Input, at: &str) -> ParseError {
    input.error(at, format!("the nesting is past the limit of {MAX_DEPTH} levels"))
}

/// Refuses brackets that do not match or nest too deep.
pub(super) fn check(input: &Input, text: &str) -> Result<(), ParseError> {
    let mut open: Vec<(usize, usize)> = Vec::new();
    for (at, c) in text.char_indices() {
        if let Some(kind) = OPEN.iter().position(|&bracket| bracket == c) {
            open.push((at, kind));
            if open.len() > MAX_DEPTH {
                return Err(too_deep(input, &text[at..]));
            }
        } else if CLOSE.contains(&c) && open.pop().is_none_or(|(_, kind)| CLOSE[kind] != c) {
            return Err(input.refusal(&text[at..at + c.len_utf8()], "closes no matching bracket"));
        }
    }
    match open.pop() {
        Some((at, kind)) => {
            Err(input.refusal(&text[at..at + OPEN[kind].len_utf8()], "is never closed"))
        }
        None => Ok(()),
    }
}

/// A bracket, what it encloses, and what follows it.
#[derive(Clone, Copy)]
pub(super) struct Group<'a> {
    pub open: char,
    pub inner: &'a str,
    pub after: &'a str,
}

/// The bracket that `text` begins with.
pub(super) fn leading(text: &str) -> Option<Group<'_>> {
    let open = text.chars().next().filter(|c| OPEN.contains(c))?;
    let mut depth = 0_usize;
    let (at, close) = text.char_indices().find(|(_, c)| {
        depth = depth + usize::from(OPEN.contains(c)) - usize::from(CLOSE.contains(c));
        depth == 0
    })?;
    Some(Group {
        open,
        inner: text[open.len_utf8()..at].trim(),
        after: &text[at + close.len_utf8()..],
    })
}

/// Splits outside brackets and quotation marks, wherever `cuts` accepts the character and the
/// text after it. The pieces are trimmed.
pub(super) fn split_where(text: &str, cuts: impl Fn(char, &str) -> bool) -> Vec<&str> {
    let mut pieces = Vec::new();
    let mut start = 0;
    let mut depth = 0_usize;
    let mut in_quotes = false;
    for (at, c) in text.char_indices() {
        let next = at + c.len_utf8();
        depth = (depth + usize::from(OPEN.contains(&c)))
            .saturating_sub(usize::from(CLOSE.contains(&c)));
        in_quotes ^= c == '"';
        if depth == 0 && !in_quotes && cuts(c, &text[next..]) {
            pieces.push(text[start..at].trim());
            start = next;
        }
    }
    pieces.push(text[start..].trim());
    pieces
}

/// Splits at any of `separators`.
pub(super) fn split<'a>(text: &'a str, separators: &[char]) -> Vec<&'a str> {
    split_where(text, |c, _| separators.contains(&c))
}
