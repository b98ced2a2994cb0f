//! Kinds of character that several readers tell apart.

pub(super) const LINE_ENDS: [char; 2] = ['\n', '\r'];
pub(super) const THIN_SPACES: [char; 4] = ['\u{a0}', '\u{2007}', '\u{2009}', '\u{202f}'];

/// Whether `text` begins with exactly three digits.
pub(super) fn starts_with_group(text: &str) -> bool {
    text.bytes().take(4).take_while(u8::is_ascii_digit).count() == 3
}
