//! Kinds of character that several readers tell apart.

pub(super) const LINE_ENDS: [char; 2] = ['\n', '\r'];
pub(super) const THIN_SPACES: [char; 4] = ['\u{a0}', '\u{2007}', '\u{2009}', '\u{202f}'];

/// Whether `text` begins with exactly three digits.
pub(super) fn starts_with_group(text: &str) -> bool {
    text.bytes().take(4).take_while(u8::is_ascii_digit).count() == 3
}

/// A raised digit, sign or letter.
pub(super) const fn is_raised(c: char) -> bool {
    matches!(c, '²' | '³' | '¹' | 'ª' | 'º' | 'ʰ'..='˿' | 'ᴬ'..='ᵡ' | 'ᵸ' | 'ᶛ'..='ᶿ' | '⁰'..='ⁿ')
}

/// It has no width, and does not reorder what is seen.
pub(super) const fn is_invisible(c: char) -> bool {
    matches!(
        c,
        '\u{ad}' | '\u{200b}'
            ..='\u{200f}'
                | '\u{202a}'
                | '\u{202c}'
                | '\u{2060}'
                | '\u{2061}'
                | '\u{2066}'
                | '\u{2069}'
                | '\u{fe0e}'
                | '\u{fe0f}'
                | '\u{feff}'
    )
}
