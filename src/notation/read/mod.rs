//! From text to values. A form is understood or refused, never guessed.
//!
//! A text loses its `frame`, gets one `spelling`, and then goes through one grammar: that of an
//! `expression`, within the `layout` of a matrix. Whatever else stands beside a value goes only if
//! `words` finds that it cannot matter, and the [`Reading`] then says so.

mod brackets;
mod call;
mod cells;
mod characters;
pub(crate) mod condition;
mod error;
mod expression;
mod frame;
mod from_str;
mod heading;
pub(crate) mod input;
mod instructions;
pub(crate) mod lattice;
mod layout;
mod matrix;
pub(crate) mod measure;
mod number;
mod prompt;
mod reading;
mod rows;
mod slope;
mod spelling;
mod table;
mod terms;
mod vocabulary;
mod words;

pub(crate) use error::quoted;
pub use error::{ParseError, Position};
pub use lattice::parse_lattice;
pub use matrix::{parse_larger_matrix, parse_matrix};
pub(crate) use matrix::{read_larger_matrix, read_matrix};
pub use number::{parse_gaussian, parse_index, parse_range};
pub(crate) use number::{read_count, read_denominator, read_gaussian, read_index, read_range};
pub(crate) use reading::Reading;
pub use slope::parse_slope;
pub(crate) use slope::read_slope;

#[cfg(test)]
mod tests;
