//! Fitting a text into a width: on one line with smaller letters and fewer digits, or on several.

use super::Font;
use crate::text::{Kind, Run, THIN, Text};

/// A text on one line.
pub struct Fitted {
    pub text: Text,
    pub font: Font,
    /// Whether numbers lost digits.
    pub is_shortened: bool,
}

impl Font {
    /// A fifth smaller, but not below `least`.
    pub fn smaller(self, least: f64) -> Self {
        Self { size: (0.8 * self.size).max(least).min(self.size), ..self }
    }

    /// In a font down to `least`, and then with its numbers rounded. `None` if it is still too wide.
    pub fn fit(self, text: &Text, width: f64, least: Self) -> Option<Fitted> {
        let short = text.roundings().find(|text| least.measure(text).width <= width)?;
        // Few distinct sizes keep the screen's glyph cache small.
        let size = (2.0 * self.size * width / self.measure(&short).width.max(1.0)).floor() / 2.0;
        let font = Self { size: size.clamp(least.size, self.size), ..self };
        Some(Fitted { is_shortened: short != *text, text: short, font })
    }

    /// The same, but as a last resort it loses its end. For the screen, which can show the rest on hover.
    pub fn fit_or_cut(self, text: &Text, width: f64) -> Fitted {
        let least = Self {
            size: if text.has_matrix() { 12.0 } else { (0.8 * self.size).max(10.0) }.min(self.size),
            ..self
        };
        self.fit(text, width, least).unwrap_or_else(|| {
            let short = text.elided(5);
            let mut used = least.size;
            let atoms = atoms(&short, least);
            let start = atoms.iter().take_while(|atom| {
                used += atom.width;
                used <= width
            });
            Fitted {
                text: joined(&start.collect::<Vec<_>>()) + "…",
                font: least,
                is_shortened: true,
            }
        })
    }

    /// Lines of at most `width`. A formula is broken only if it is longer than a line.
    pub fn wrap(self, text: &Text, width: f64) -> Vec<Text> {
        if !text.runs().iter().any(|run| run.letters.contains('\n'))
            && self.measure(text).width <= width
        {
            return vec![text.clone()];
        }
        let atoms = atoms(text, self);
        let mut lines = Lines { width, used: 0.0, done: Vec::new() };
        for paragraph in atoms.split(|atom| atom.letters == "\n") {
            lines.start();
            lines.put(paragraph, Break::BetweenWords);
        }
        lines.done.iter().map(|line| joined(line)).collect()
    }
}

/// Where a line may break, from the most natural place to the least.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, strum::FromRepr)]
enum Break {
    BetweenWords,
    OutsideBrackets,
    AtSpace,
    AtSign,
    InNumber,
    Anywhere,
}

/// A character, or a whole matrix.
struct Atom<'a> {
    run: &'a Run,
    letters: &'a str,
    width: f64,
    after: Break,
}

fn atoms(text: &Text, font: Font) -> Vec<Atom<'_>> {
    let mut atoms = Vec::new();
    let mut depth = 0_usize;
    for (k, run) in text.runs().iter().enumerate() {
        let span = font.span(text, k);
        if span.matrix.is_some() {
            atoms.push(Atom {
                run,
                letters: &run.letters,
                width: span.width(),
                after: Break::AtSign,
            });
            continue;
        }
        for ((at, character), (_, glyph)) in run.letters.char_indices().zip(span.glyphs()) {
            let is_operator = run.kind == Kind::Operator;
            match character {
                '(' | '[' if is_operator => depth += 1,
                ')' | ']' if is_operator => depth = depth.saturating_sub(1),
                _ => {}
            }
            let after = match character {
                ' ' if depth > 0 => Break::AtSpace,
                ' ' if is_operator || run.style.term.is_some() => Break::OutsideBrackets,
                ' ' => Break::BetweenWords,
                '·' | '/' | '\\' => Break::AtSign,
                THIN => Break::InNumber,
                _ => Break::Anywhere,
            };
            let letters = &run.letters[at..at + character.len_utf8()];
            atoms.push(Atom { run, letters, width: glyph.width(span.font.size), after });
        }
    }
    atoms
}

/// Without the spaces at its end.
fn joined(line: &[&Atom]) -> Text {
    let end = line.iter().rposition(|atom| atom.letters != " ").map_or(0, |last| last + 1);
    let mut text = Text::default();
    for atom in &line[..end] {
        text.push(&atom.run.kind, atom.letters, atom.run.style);
    }
    text
}

struct Lines<'a> {
    width: f64,
    used: f64,
    done: Vec<Vec<&'a Atom<'a>>>,
}

impl<'a> Lines<'a> {
    fn start(&mut self) {
        self.done.push(Vec::new());
        self.used = 0.0;
    }

    /// A piece that is longer than a line is cut further.
    fn put(&mut self, atoms: &'a [Atom<'a>], level: Break) {
        for piece in atoms.split_inclusive(|atom| atom.after <= level) {
            let whole: f64 = piece.iter().map(|atom| atom.width).sum();
            let space =
                piece.last().filter(|atom| atom.letters == " ").map_or(0.0, |atom| atom.width);
            if let Some(finer) =
                Break::from_repr(level as usize + 1).filter(|_| whole - space > self.width)
            {
                self.put(piece, finer);
                continue;
            }
            if self.used > 0.0 && self.used + whole - space > self.width {
                self.start();
            }
            self.done.last_mut().into_iter().for_each(|line| line.extend(piece));
            self.used += whole;
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::{
        scene::Font,
        text::{Text, text},
    };

    #[test]
    fn lines_fit_lose_nothing_and_keep_a_formula_whole() {
        let matrix = Text::matrix([[15, 12], [11, 13]].map(|row| row.map(Text::number)));
        let long = Text::number(u64::MAX);
        let text =
            text!("For the [convex hull], add $e + 1 − n/e$ to {matrix} and {long}.", matrix, long);
        let font = Font::regular(14.0);
        for width in 70..500 {
            let lines = font.wrap(&text, width.into());
            assert!(lines.iter().all(|line| font.width(line) <= f64::from(width) + 1e-3));
            assert_eq!(
                Text::join(&lines, "").to_string().replace(' ', ""),
                text.to_string().replace(' ', "")
            );
            for whole in ["e + 1 − n/e", "convex hull"] {
                assert!(width < 90 || lines.iter().any(|line| line.to_string().contains(whole)));
            }
        }
    }
}
