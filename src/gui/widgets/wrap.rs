//! Line breaks for text with formulas and long numbers, which egui would break anywhere.

use crate::{
    notation::{
        glossary::mentions,
        text::{THIN, elided},
    },
    scene::Font,
};

/// A formula stays on one line if it can, so no line breaks beside one of these.
const SIGNS: &str = "=≈≅<>≤≥+−×·";

/// Where a line may break, from the most natural place to the least.
#[derive(Clone, Copy, PartialEq)]
enum Break {
    BetweenFormulas,
    OutsideBrackets,
    AtSpace,
    AtSign,
    InNumber,
    Anywhere,
}

impl Break {
    const fn next(self) -> Option<Self> {
        Some(match self {
            Self::BetweenFormulas => Self::OutsideBrackets,
            Self::OutsideBrackets => Self::AtSpace,
            Self::AtSpace => Self::AtSign,
            Self::AtSign => Self::InNumber,
            Self::InNumber => Self::Anywhere,
            Self::Anywhere => return None,
        })
    }

    fn cut(self, text: &str) -> Vec<&str> {
        let (mut pieces, mut start, mut depth, mut previous) = (Vec::new(), 0, 0_usize, ' ');
        let terms = if self == Self::BetweenFormulas { mentions(text) } else { Vec::new() };
        for (at, c) in text.char_indices() {
            depth = (depth + usize::from("([".contains(c)))
                .saturating_sub(usize::from(")]".contains(c)));
            let end = at + c.len_utf8();
            let is_allowed = match self {
                Self::BetweenFormulas => {
                    c == ' '
                        && depth == 0
                        && !terms.iter().any(|term| term.bytes.contains(&at))
                        && !SIGNS.contains(previous)
                        && !text[end..].starts_with(|c| SIGNS.contains(c))
                }
                Self::OutsideBrackets => c == ' ' && depth == 0,
                Self::AtSpace => c == ' ',
                Self::AtSign => "·/\\".contains(c),
                Self::InNumber => c == THIN,
                Self::Anywhere => true,
            };
            if is_allowed {
                pieces.push(&text[start..end]);
                start = end;
            }
            previous = c;
        }
        pieces.extend((start < text.len()).then(|| &text[start..]));
        pieces
    }
}

pub struct Wrapped {
    pub text: String,
    /// Whether a matrix lost digits, to stay on one line.
    pub is_shortened: bool,
}

struct Lines {
    font: Font,
    width: f64,
    used: f64,
    done: Wrapped,
}

impl Lines {
    fn fits(&self, piece: &str) -> bool {
        self.font.width(piece.trim_end()) <= self.width
    }

    /// A piece that is longer than a line is cut further.
    fn put(&mut self, text: &str, level: Break) {
        for piece in level.cut(text) {
            match level.next() {
                Some(finer) if !self.fits(piece) => match self.shortened_matrix(piece, level) {
                    Some(short) => {
                        self.done.is_shortened = true;
                        self.place(&short);
                    }
                    None => self.put(piece, finer),
                },
                _ => self.place(piece),
            }
        }
    }

    fn shortened_matrix(&self, piece: &str, level: Break) -> Option<String> {
        let is_matrix =
            level == Break::OutsideBrackets && piece.starts_with('[') && piece.contains(';');
        let mut wordings = [13, 9, 7, 5, 3].into_iter().map(|most| elided(piece, most));
        wordings.find(|short| is_matrix && self.fits(short))
    }

    fn place(&mut self, piece: &str) {
        if self.used > 0.0 && self.used + self.font.width(piece.trim_end()) > self.width {
            self.done.text.push('\n');
            self.used = 0.0;
        }
        self.done.text += piece;
        self.used += self.font.width(piece);
    }
}

pub fn wrapped(text: &str, font: Font, width: f64) -> Wrapped {
    let mut lines = Lines {
        font,
        width,
        used: 0.0,
        done: Wrapped { text: String::new(), is_shortened: false },
    };
    lines.put(text, Break::BetweenFormulas);
    lines.done
}

#[cfg(test)]
mod tests {
    use super::wrapped;
    use crate::scene::Font;

    #[test]
    fn a_matrix_never_breaks() {
        for text in [
            "row 1 − row 2 → [15 12; 11 13] · [1 0; 0 1]",
            "M = [1000000000000000000, 0; 381966011250105151, 1]",
        ] {
            for width in 170..500 {
                let shown = wrapped(text, Font::regular(14.0), width.into()).text;
                assert!(
                    shown
                        .lines()
                        .all(|line| line.matches('[').count() == line.matches(']').count()),
                    "{shown}"
                );
            }
        }
    }
}
