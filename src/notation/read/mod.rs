//! From text to values. A form is understood or refused, never guessed.

mod brackets;
mod call;
mod expression;
mod frame;
mod from_str;
pub(crate) mod input;
pub(crate) mod lattice;
mod layout;
mod matrix;
pub(crate) mod measure;
mod number;
mod prompt;
mod slope;
mod typeset;

pub use input::{ParseError, Position};
pub use lattice::parse_lattice;
pub use matrix::{parse_larger_matrix, parse_matrix};
pub(crate) use number::parse_count;
pub use number::{parse_gaussian, parse_index, parse_range};
pub use slope::parse_slope;
