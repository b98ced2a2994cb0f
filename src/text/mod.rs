//! Text that knows what it is: a row of typed runs, built where the meaning is known.
//!
//! [`text!`] writes it as `format!` would; see [`markup`]. The screen, each format, the clipboard and
//! the screen reader only render it. A plain string is always prose, so a user's text stays text.

pub mod latex;
pub mod markup;
mod plain;
mod role;
mod shorten;
mod term;

use std::{fmt::Display, sync::Arc};

use serde::{Deserialize, Serialize};

pub(crate) use self::markup::text;
pub use self::{role::Role, shorten::READABLE_DIGITS, term::Term};

/// Parts groups of digits. It never breaks a line.
pub const THIN: char = '\u{202f}';

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Kind {
    Prose,
    Variable,
    /// Digits, with no sign.
    Number,
    /// The signs, brackets and spaces of a formula.
    Operator,
    /// The sign of a root of this degree. The runs under its bar follow, each with one root more.
    Root(u8),
    /// Set in two rows. The letters of its run are its one-line form.
    Matrix(Arc<[[Text; 2]; 2]>),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Level {
    #[default]
    Baseline,
    Raised,
    Lowered,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Style {
    pub level: Level,
    /// `None` for the colour of the whole.
    pub role: Option<Role>,
    pub term: Option<Term>,
    pub is_bold: bool,
    /// How many roots it stands under.
    pub roots: u8,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Run {
    pub kind: Kind,
    pub letters: String,
    pub style: Style,
}

/// It displays as plain text.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Text(Vec<Run>);

/// What can stand in a text.
pub trait ToText {
    fn to_text(&self) -> Text;
}

impl<T: ToText + ?Sized> ToText for &T {
    fn to_text(&self) -> Text {
        T::to_text(self)
    }
}

impl ToText for Text {
    fn to_text(&self) -> Text {
        self.clone()
    }
}

impl ToText for Run {
    fn to_text(&self) -> Text {
        Text(vec![self.clone()])
    }
}

impl ToText for str {
    fn to_text(&self) -> Text {
        Text::of(Kind::Prose, self)
    }
}

impl ToText for String {
    fn to_text(&self) -> Text {
        self.as_str().to_text()
    }
}

/// Nothing, or the text.
impl<T: ToText> ToText for Option<T> {
    fn to_text(&self) -> Text {
        self.as_ref().map(T::to_text).unwrap_or_default()
    }
}

impl<T: ToText> std::ops::Add<T> for Text {
    type Output = Self;

    fn add(mut self, other: T) -> Self {
        self.append(other.to_text());
        self
    }
}

impl Text {
    pub fn of(kind: Kind, letters: &str) -> Self {
        let run = Run { kind, letters: letters.to_owned(), style: Style::default() };
        Self(if letters.is_empty() { Vec::new() } else { vec![run] })
    }

    /// An integer with a true minus sign, in groups of three from five digits on.
    pub fn number(value: impl Display) -> Self {
        let plain = value.to_string();
        let digits = plain.trim_start_matches('-');
        let mut grouped = String::new();
        for (i, digit) in digits.chars().enumerate() {
            if digits.len() > 4 && i > 0 && (digits.len() - i).is_multiple_of(3) {
                grouped.push(THIN);
            }
            grouped.push(digit);
        }
        let mut text = Self::of(Kind::Operator, if digits.len() < plain.len() { "−" } else { "" });
        text.push(&Kind::Number, &grouped, Style::default());
        text
    }

    pub fn matrix(entries: [[Self; 2]; 2]) -> Self {
        let letters = plain::matrix(&entries);
        Self::of(Kind::Matrix(Arc::new(entries)), &letters)
    }

    /// The square root or, with a degree of 3, the cube root of a text that needs no brackets.
    pub fn root(degree: u8, radicand: Self) -> Self {
        Self::of(Kind::Root(degree), if degree == 3 { "∛" } else { "√" })
            + radicand.styled(|style| style.roots += 1)
    }

    pub fn join(parts: impl IntoIterator<Item: ToText>, between: impl ToText) -> Self {
        let mut text = Self::default();
        let between = between.to_text();
        for (k, part) in parts.into_iter().enumerate() {
            if k > 0 {
                text.append(between.clone());
            }
            text.append(part.to_text());
        }
        text
    }

    pub fn runs(&self) -> &[Run] {
        &self.0
    }

    pub const fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn has_matrix(&self) -> bool {
        self.0.iter().any(|run| matches!(run.kind, Kind::Matrix(_)))
    }

    /// Adds letters, to the last run if that is of their kind and style.
    pub fn push(&mut self, kind: &Kind, letters: &str, style: Style) {
        match self.0.last_mut() {
            _ if letters.is_empty() => {}
            Some(last) if last.takes(kind, style) => last.letters += letters,
            _ => self.0.push(Run { kind: kind.clone(), letters: letters.to_owned(), style }),
        }
    }

    pub fn append(&mut self, other: Self) {
        for run in other.0 {
            match self.0.last_mut() {
                Some(last) if last.takes(&run.kind, run.style) => last.letters += &run.letters,
                _ => self.0.push(run),
            }
        }
    }

    pub fn styled(mut self, change: impl Fn(&mut Style)) -> Self {
        self.0.iter_mut().for_each(|run| change(&mut run.style));
        self
    }

    pub fn raised(self) -> Self {
        self.styled(|style| style.level = Level::Raised)
    }

    pub fn lowered(self) -> Self {
        self.styled(|style| style.level = Level::Lowered)
    }

    pub fn bold(self) -> Self {
        self.styled(|style| style.is_bold = true)
    }

    pub fn in_role(self, role: Role) -> Self {
        self.styled(|style| style.role = Some(role))
    }

    pub fn terms(&self) -> impl Iterator<Item = Term> {
        self.0.iter().filter_map(|run| run.style.term)
    }
}

impl Run {
    fn takes(&self, kind: &Kind, style: Style) -> bool {
        !matches!(kind, Kind::Matrix(_) | Kind::Root(_))
            && self.kind == *kind
            && self.style == style
    }
}

#[cfg(test)]
mod tests;
