//! A text as plain characters: for a terminal, the clipboard and a screen reader.

use std::fmt::{Display, Formatter, Result};

use super::{Kind, Level, Run, THIN, Text};

/// The characters that Unicode has raised or lowered, each after its plain form.
const RAISED: [[char; 2]; 14] = [
    ['0', '⁰'],
    ['1', '¹'],
    ['2', '²'],
    ['3', '³'],
    ['4', '⁴'],
    ['5', '⁵'],
    ['6', '⁶'],
    ['7', '⁷'],
    ['8', '⁸'],
    ['9', '⁹'],
    ['−', '⁻'],
    ['d', 'ᵈ'],
    ['e', 'ᵉ'],
    ['…', '…'],
];
const LOWERED: [[char; 2]; 10] = [
    ['0', '₀'],
    ['1', '₁'],
    ['2', '₂'],
    ['3', '₃'],
    ['4', '₄'],
    ['5', '₅'],
    ['6', '₆'],
    ['7', '₇'],
    ['8', '₈'],
    ['9', '₉'],
];

impl Level {
    const fn characters(self) -> &'static [[char; 2]] {
        match self {
            Self::Baseline => &[],
            Self::Raised => &RAISED,
            Self::Lowered => &LOWERED,
        }
    }
}

/// The level at which a character stands, and its plain form.
pub(super) fn level_of(character: char) -> (Level, char) {
    let find = |level: Level| {
        let pair =
            level.characters().iter().find(|pair| pair[1] == character && pair[0] != character)?;
        Some((level, pair[0]))
    };
    let levels: &[Level] =
        if character.is_ascii() { &[] } else { &[Level::Raised, Level::Lowered] };
    levels.iter().copied().find_map(find).unwrap_or((Level::Baseline, character))
}

/// `[5 2; 1 3]`, with commas when the numbers have spaces of their own.
pub(super) fn matrix(entries: &[[Text; 2]; 2]) -> String {
    let rows = entries.each_ref().map(|row| row.each_ref().map(Text::to_string));
    let is_long = |entry: &String| entry.contains([THIN, '…']);
    let gap = if rows.as_flattened().iter().any(is_long) { ", " } else { " " };
    format!("[{}; {}]", rows[0].join(gap), rows[1].join(gap))
}

impl Run {
    /// Some runs of one level in Unicode's raised or lowered characters, if it has them all.
    pub fn in_unicode(runs: &[Self]) -> Option<String> {
        let pairs = runs.first()?.style.level.characters();
        let letters = runs.iter().flat_map(|run| run.letters.chars()).filter(|&c| c != THIN);
        letters.map(|c| Some(pairs.iter().find(|pair| pair[0] == c)?[1])).collect()
    }
}

impl Text {
    /// Its runs, cut wherever the level changes.
    pub fn levels(&self) -> impl Iterator<Item = &[Run]> {
        self.0.chunk_by(|one, other| one.style.level == other.style.level)
    }

    /// For a terminal, where groups of digits would get in the way of copying.
    pub fn ungrouped(&self) -> String {
        self.to_string().replace(THIN, "")
    }

    /// With each matrix on one line, as it is typed.
    pub fn on_one_line(&self) -> Self {
        let mut text = Self::default();
        for run in &self.0 {
            let Kind::Matrix(rows) = &run.kind else {
                text.push(&run.kind, &run.letters, run.style);
                continue;
            };
            let sign = |letters: &str| Self::of(Kind::Operator, letters);
            let gap = sign(if run.letters.contains(',') { ", " } else { " " });
            let rows = Self::join(rows.iter().map(|row| Self::join(row, &gap)), sign("; "));
            text.append(sign("[") + rows + sign("]"));
        }
        text
    }
}

impl Display for Text {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        for runs in self.levels() {
            let letters: String = runs.iter().map(|run| run.letters.as_str()).collect();
            match (runs[0].style.level, Run::in_unicode(runs)) {
                (Level::Baseline, _) => f.write_str(&letters)?,
                (_, Some(script)) => f.write_str(&script)?,
                (Level::Raised, None) => write!(f, "^({letters})")?,
                (Level::Lowered, None) => write!(f, "_({letters})")?,
            }
        }
        Ok(())
    }
}
