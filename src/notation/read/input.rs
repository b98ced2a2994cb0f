//! Text as it arrives: its encoding, its limits, and errors that point into it.

use std::fmt;

/// The most text that is read, in bytes.
pub(crate) const MAX_TEXT: usize = 64 * 1024;
/// The deepest nesting that is read.
pub(super) const MAX_DEPTH: usize = 32;

/// Why a text was refused, and where.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseError {
    cause: String,
    position: Option<Position>,
}

/// Where in a text an error lies.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Position {
    /// The line, from 1. `None` in a text of one line.
    pub line: Option<usize>,
    /// The character in that line, from 1.
    pub character: usize,
}

impl ParseError {
    /// An error about a whole text.
    pub(crate) fn new(cause: impl fmt::Display) -> Self {
        Self { cause: cause.to_string(), position: None }
    }

    /// What is wrong, without the position.
    pub fn cause(&self) -> &str {
        &self.cause
    }

    /// Where it is wrong. `None` for an error about the whole text.
    pub const fn position(&self) -> Option<Position> {
        self.position
    }
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.cause)?;
        match self.position {
            Some(Position { line: Some(line), character }) => {
                write!(f, " (line {line}, character {character})")
            }
            Some(Position { line: None, character }) => write!(f, " (at character {character})"),
            None => Ok(()),
        }
    }
}

impl std::error::Error for ParseError {}

impl From<crate::math::Error> for ParseError {
    fn from(error: crate::math::Error) -> Self {
        Self::new(error)
    }
}

/// A whole input. The parsers pass slices of it around, and ask it where they lie.
#[derive(Clone, Copy)]
pub(super) struct Input<'a>(&'a str);

impl<'a> Input<'a> {
    pub fn new(text: &'a str) -> Result<Self, ParseError> {
        if text.len() > MAX_TEXT {
            return Err(too_long());
        }
        Ok(Self(text.trim_start_matches('\u{feff}')))
    }

    /// The text without surrounding space.
    pub fn text(self) -> &'a str {
        self.0.trim()
    }

    /// An error at the start of `part`, which is a slice of this input.
    pub fn error(self, part: &str, cause: impl fmt::Display) -> ParseError {
        let offset = part.as_ptr().addr().wrapping_sub(self.0.as_ptr().addr());
        let position = self.0.get(..offset).map(|before| {
            let before = before.replace("\r\n", "\n");
            let mut lines = before.split(['\n', '\r']);
            Position {
                line: self.text().contains(['\n', '\r']).then(|| lines.clone().count()),
                character: lines.next_back().map_or(0, |line| line.chars().count()) + 1,
            }
        });
        ParseError { cause: cause.to_string(), position }
    }
}

fn too_long() -> ParseError {
    ParseError::new("the text is past the limit of 64 KiB")
}

/// The start of a text in quotation marks, safe to show on one line.
pub(crate) fn quoted(text: &str) -> String {
    let mut shown = String::new();
    for c in text.chars().take(24) {
        match c {
            _ if c.is_whitespace() => shown.push(' '),
            // These cannot be seen, or would reorder the line.
            '\0'..='\u{1f}'
            | '\u{7f}'..='\u{9f}'
            | '\u{ad}'
            | '\u{200b}'..='\u{200f}'
            | '\u{202a}'..='\u{202e}'
            | '\u{2060}'..='\u{206f}'
            | '\u{feff}' => shown.extend(c.escape_unicode()),
            _ => shown.push(c),
        }
    }
    format!("“{shown}{}”", if text.chars().nth(24).is_some() { "…" } else { "" })
}

/// Decodes UTF-8, or UTF-16 that begins with its byte-order mark.
pub(crate) fn decode(bytes: &[u8]) -> Result<String, ParseError> {
    let utf16 = |body: &[u8], unit: fn([u8; 2]) -> u16| {
        let (pairs, rest) = body.as_chunks();
        let units: Vec<u16> = pairs.iter().copied().map(unit).collect();
        String::from_utf16(&units).ok().filter(|_| rest.is_empty())
    };
    let text = match bytes {
        _ if bytes.len() > 2 * MAX_TEXT + 2 => return Err(too_long()),
        [0xFF, 0xFE, body @ ..] => utf16(body, u16::from_le_bytes),
        [0xFE, 0xFF, body @ ..] => utf16(body, u16::from_be_bytes),
        _ => String::from_utf8(bytes.to_vec()).ok(),
    };
    text.filter(|text| !text.contains('\0')).ok_or_else(|| {
        ParseError::new(
            "the input is neither UTF-8 nor UTF-16 with a byte-order mark; save it as UTF-8",
        )
    })
}
