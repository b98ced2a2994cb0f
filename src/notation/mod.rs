//! Text in and out: the parsers that every field and argument share, and the ways to write results.

mod read;
mod write;

pub use read::{
    ParseError, Position, parse_gaussian, parse_index, parse_larger_matrix, parse_lattice,
    parse_matrix, parse_range, parse_slope,
};
pub(crate) use read::{
    Reading, condition, input, lattice, measure, quoted, read_count, read_denominator,
    read_gaussian, read_index, read_larger_matrix, read_matrix, read_range, read_slope,
};
pub(crate) use write::{
    counts, dialect, family, lattices, lists, machine, phrases, real, sentences, stream, table,
};

/// Raised digits, which are both read and written.
const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
