//! Why a text is refused.

use std::fmt;

/// The most characters that a message repeats in one place.
const QUOTED: usize = 28;

/// Why a text was refused, and where.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseError {
    cause: String,
    position: Option<Position>,
    /// Whole texts that would be read, and may have been meant.
    offers: Vec<String>,
    /// The first offer is a guess, which the cause does not show.
    is_guessed: bool,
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
        Self { cause: cause.to_string(), position: None, offers: Vec::new(), is_guessed: false }
    }

    pub(super) fn at(self, position: Option<Position>) -> Self {
        Self { position, ..self }
    }

    pub(super) fn offering(self, offers: Vec<String>) -> Self {
        Self { offers, ..self }
    }

    pub(super) fn guessing(self, guess: Option<String>) -> Self {
        Self { is_guessed: guess.is_some(), offers: guess.into_iter().collect(), ..self }
    }

    pub(crate) fn offers(&self) -> &[String] {
        &self.offers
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
        }?;
        match self.offers.first().filter(|_| self.is_guessed) {
            Some(guess) => write!(f, ". Did you mean “{guess}”?"),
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

/// The start of a text in quotation marks, safe to show on one line.
pub(crate) fn quoted(text: &str) -> String {
    let mut shown = String::new();
    for c in text.chars().take(QUOTED) {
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
    format!("“{shown}{}”", if text.chars().nth(QUOTED).is_some() { "…" } else { "" })
}
