//! Line breaks for text with long numbers, which egui would break between groups of digits.

use crate::{notation::text::THIN, scene::Font};

/// Cuts a text into the pieces that should stay on one line: a point, a row of a matrix, a word.
fn units(text: &str) -> Vec<&str> {
    let (mut units, mut start, mut depth, mut previous) = (Vec::new(), 0, 0_usize, ' ');
    for (at, c) in text.char_indices() {
        depth =
            (depth + usize::from("([".contains(c))).saturating_sub(usize::from(")]".contains(c)));
        if c == ' ' && (depth == 0 || previous == ';') {
            units.push(&text[start..=at]);
            start = at + 1;
        }
        previous = c;
    }
    units.push(&text[start..]);
    units
}

struct Lines {
    font: Font,
    width: f64,
    text: String,
    used: f64,
}

impl Lines {
    /// A piece that is longer than a line is cut at ever less natural places.
    fn put(&mut self, piece: &str, level: usize) {
        let width = self.font.width(piece.trim_end());
        if width > self.width && level < 4 {
            let cuts = |c: char| [c == ' ', "·/\\".contains(c), c == THIN, true][level];
            return piece.split_inclusive(cuts).for_each(|part| self.put(part, level + 1));
        }
        if self.used > 0.0 && self.used + width > self.width {
            self.text.push('\n');
            self.used = 0.0;
        }
        self.text += piece;
        self.used += self.font.width(piece);
    }
}

pub fn wrapped(text: &str, font: Font, width: f64) -> String {
    let mut lines = Lines { font, width, text: String::new(), used: 0.0 };
    for unit in units(text) {
        lines.put(unit, 0);
    }
    lines.text
}
