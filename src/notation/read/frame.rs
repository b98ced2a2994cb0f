//! What stands around a pasted matrix, and does not belong to it.

/// The same text, character for character, with full-width forms made ordinary.
pub(super) fn with_plain_characters(text: &str) -> String {
    let plain = |c: char| match c {
        '！'..='～' => char::from_u32(u32::from(c) - 0xFEE0).unwrap_or(c),
        '\u{3000}' => ' ',
        _ => c,
    };
    text.chars().map(plain).collect()
}
