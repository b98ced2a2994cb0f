//! Cutting text at its brackets. Everything here assumes that [`check`] has passed.

use super::input::{Input, MAX_DEPTH, ParseError};

const OPEN: [char; 5] = ['(', '[', '{', '<', '⟨'];
const CLOSE: [char; 5] = [')', ']', '}', '>', '⟩'];

/// Refuses brackets that do not match or nest too deep.
pub(super) fn check(input: Input, text: &str) -> Result<(), ParseError> {
    let mut open: Vec<(usize, usize)> = Vec::new();
    for (at, c) in text.char_indices() {
        if let Some(kind) = OPEN.iter().position(|&bracket| bracket == c) {
            open.push((at, kind));
            if open.len() > MAX_DEPTH {
                return Err(input.error(&text[at..], "the nesting is past the limit of 32 levels"));
            }
        } else if CLOSE.contains(&c) && open.pop().is_none_or(|(_, kind)| CLOSE[kind] != c) {
            return Err(input.error(&text[at..], format!("“{c}” closes no matching bracket")));
        }
    }
    match open.pop() {
        Some((at, kind)) => {
            Err(input.error(&text[at..], format!("“{}” is never closed", OPEN[kind])))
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
    let (mut pieces, mut start, mut depth, mut in_quotes) = (Vec::new(), 0, 0_usize, false);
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

/// The slice of `whole` from the start of `first` to the end of `last`.
pub(super) fn join<'a>(whole: &'a str, first: &str, last: &str) -> &'a str {
    let offset = |part: &str| part.as_ptr().addr() - whole.as_ptr().addr();
    &whole[offset(first)..offset(last) + last.len()]
}
