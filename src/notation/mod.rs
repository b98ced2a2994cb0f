//! Text in and out: the parsers that every field and argument share, and the ways to write results.

mod brackets;
pub(crate) mod counts;
pub(crate) mod dialect;
mod digits;
mod expression;
pub(crate) mod facts;
mod from_str;
mod layout;
pub(crate) mod lists;
mod matrix;
mod number;
mod prompt;
pub(crate) mod source;
pub(crate) mod stream;
pub(crate) mod table;
pub(crate) mod text;

pub use matrix::{parse_larger_matrix, parse_matrix};
pub(crate) use number::parse_count;
pub use number::{parse_gaussian, parse_index, parse_range, parse_slope};
pub use source::{ParseError, Position};
