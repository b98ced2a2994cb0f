//! `str::parse` for the values of `math`, by the same parsers as the program's.

use std::str::FromStr;

use super::{
    ParseError, matrix::parse_vector, parse_index, parse_larger_matrix, parse_matrix, parse_range,
    parse_slope, read_count,
};
use crate::math::{
    Dimension, Index, IndexRange, LargerMatrix, Lattice, Matrix, ReducedMatrix, Slope, Vector,
};

impl FromStr for Index {
    type Err = ParseError;
    fn from_str(text: &str) -> Result<Self, ParseError> {
        parse_index(text)
    }
}

impl FromStr for IndexRange {
    type Err = ParseError;
    fn from_str(text: &str) -> Result<Self, ParseError> {
        parse_range(text)
    }
}

impl FromStr for Dimension {
    type Err = ParseError;
    fn from_str(text: &str) -> Result<Self, ParseError> {
        Ok(Self::new(read_count(text, "the dimension", 1, Self::MAX)?.value)?)
    }
}

impl FromStr for Vector {
    type Err = ParseError;
    fn from_str(text: &str) -> Result<Self, ParseError> {
        parse_vector(text)
    }
}

impl FromStr for Matrix {
    type Err = ParseError;
    fn from_str(text: &str) -> Result<Self, ParseError> {
        parse_matrix(text)
    }
}

impl FromStr for ReducedMatrix {
    type Err = ParseError;
    fn from_str(text: &str) -> Result<Self, ParseError> {
        Ok(Self::new(parse_matrix(text)?)?)
    }
}

impl FromStr for LargerMatrix {
    type Err = ParseError;
    fn from_str(text: &str) -> Result<Self, ParseError> {
        parse_larger_matrix(text)
    }
}

/// Any form that [`parse_lattice`](super::parse_lattice) reads.
impl FromStr for Lattice {
    type Err = ParseError;
    fn from_str(text: &str) -> Result<Self, ParseError> {
        super::parse_lattice(text)
    }
}

impl FromStr for Slope {
    type Err = ParseError;
    fn from_str(text: &str) -> Result<Self, ParseError> {
        parse_slope(text)
    }
}
