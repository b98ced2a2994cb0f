//! What the grammars of a matrix find.

use super::error::ParseError;
use crate::math::real::Real;

/// The cells of a matrix, not yet read as numbers.
pub(super) struct Layout<'a> {
    pub rows: Vec<Vec<&'a str>>,
    /// A plain list, whose shape the text leaves open.
    pub is_flat: bool,
    pub is_transposed: bool,
    /// Each row was written as a column vector.
    pub is_upright: bool,
    pub factor: Real,
}

pub(super) type Found<'a> = Result<Layout<'a>, ParseError>;

impl<'a> Layout<'a> {
    pub fn of(rows: Vec<Vec<&'a str>>) -> Self {
        Self {
            rows,
            is_flat: false,
            is_transposed: false,
            is_upright: false,
            factor: Real::integer(1),
        }
    }

    pub fn flipped(self, flip: bool) -> Self {
        Self {
            is_transposed: self.is_transposed != flip,
            is_upright: self.is_upright && !flip,
            ..self
        }
    }
}
