//! From text to values. A form is understood or refused, never guessed.
//!
//! A text loses its `frame`, gets one `spelling`, loses its `prompt` and its `wrapping`, and then goes
//! through one grammar: that of an `expression`, a `matrix` or a `definition`. Each character is a part
//! of the value, or the cause of a note or a refusal, or it cannot matter. Only these cannot:
//!
//! - spaces, invisible characters, fonts, rules, boxes, emphasis, and a sentence's last stop;
//! - a comment with no number and no instruction;
//! - a prompt, the label of an answer, a printed size or type, and `∈ ℤ²`;
//! - a name, with its subscript and a keyword before it, but with nothing raised.
//!
//! A form with two readings is in the table of `doubt`, and a refusal may end in an `offer`.

mod brackets;
mod call;
mod cells;
mod characters;
pub(crate) mod condition;
mod congruence;
mod definition;
mod doubt;
mod error;
mod expression;
mod frame;
mod from_str;
mod heading;
pub(crate) mod input;
mod instructions;
pub(crate) mod lattice;
mod layout;
mod linear;
mod matrix;
pub(crate) mod measure;
mod number;
mod offer;
mod prompt;
mod reading;
mod rows;
mod slope;
mod source;
mod spelling;
mod sum;
mod table;
mod terms;
mod vocabulary;
mod words;
mod wrapping;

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
