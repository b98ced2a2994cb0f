//! What the grammars of a matrix find.

use super::error::ParseError;
use crate::math::real::Real;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Written {
    Plainly,
    /// Each row was written as a column vector.
    Upright,
    /// The matrix was put together from its columns.
    ByColumns,
}

/// The cells of a matrix, not yet read as numbers.
pub(super) struct Layout<'a> {
    pub rows: Vec<Vec<&'a str>>,
    /// A plain list, whose shape the text leaves open.
    pub is_flat: bool,
    pub is_transposed: bool,
    pub written: Written,
    pub factor: Real,
}

pub(super) type Found<'a> = Result<Layout<'a>, ParseError>;

impl<'a> Layout<'a> {
    pub fn of(rows: Vec<Vec<&'a str>>) -> Self {
        Self {
            rows,
            is_flat: false,
            is_transposed: false,
            written: Written::Plainly,
            factor: Real::integer(1),
        }
    }

    /// The same, where its rows were written as columns.
    pub fn of_columns(self, are_columns: bool) -> Self {
        if are_columns { Self { written: Written::ByColumns, ..self.flipped(true) } } else { self }
    }

    pub fn flipped(self, flip: bool) -> Self {
        Self {
            is_transposed: self.is_transposed != flip,
            written: if flip { Written::Plainly } else { self.written },
            ..self
        }
    }
}
