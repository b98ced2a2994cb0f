//! Matrices and sails written for other programs.

use std::fmt::Display;

use serde::{Deserialize, Serialize};

use crate::math::{Matrix, Sail};

/// A language that "Copy as…" writes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Dialect {
    Plain,
    Latex,
    Pari,
    Sage,
    Mathematica,
}

impl Dialect {
    pub const ALL: [Self; 5] =
        [Self::Plain, Self::Latex, Self::Pari, Self::Sage, Self::Mathematica];

    pub const fn name(self) -> &'static str {
        match self {
            Self::Plain => "Plain text",
            Self::Latex => "LaTeX",
            Self::Pari => "PARI/GP",
            Self::Sage => "Sage",
            Self::Mathematica => "Mathematica",
        }
    }

    /// A matrix of any size.
    pub fn rows<T: Display>(self, rows: &[impl AsRef<[T]>]) -> String {
        let [open, cell_gap, row_gap, close] = match self {
            Self::Plain => ["[", " ", "; ", "]"],
            Self::Latex => ["\\begin{pmatrix} ", " & ", " \\\\ ", " \\end{pmatrix}"],
            Self::Pari if rows.len() == 1 => ["Mat([", ", ", "; ", "])"],
            Self::Pari => ["[", ", ", "; ", "]"],
            Self::Sage => ["matrix(ZZ, [[", ", ", "], [", "]])"],
            Self::Mathematica => ["{{", ", ", "}, {", "}}"],
        };
        let row = |row: &[T]| row.iter().map(T::to_string).collect::<Vec<_>>().join(cell_gap);
        let rows: Vec<String> = rows.iter().map(|cells| row(cells.as_ref())).collect();
        format!("{open}{}{close}", rows.join(row_gap))
    }

    pub fn matrix(self, matrix: Matrix) -> String {
        self.rows(&matrix.entries())
    }

    /// The corners of a sail, as a list of points.
    pub fn sail(self, sail: &Sail) -> String {
        let [open, left, right, gap, close] = match self {
            Self::Plain => ["", "(", ")", ", ", ""],
            Self::Latex => ["", "(", ")", ",\\ ", ""],
            Self::Pari => ["[", "[", "]", ", ", "]"],
            Self::Sage => ["[", "(", ")", ", ", "]"],
            Self::Mathematica => ["{", "{", "}", ", ", "}"],
        };
        let corners: Vec<_> =
            sail.corners().map(|p| format!("{left}{}, {}{right}", p.x, p.y)).collect();
        format!("{open}{}{close}", corners.join(gap))
    }
}
