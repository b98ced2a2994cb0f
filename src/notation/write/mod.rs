//! From values to text: numbers, sentences, and tables that are streamed.

pub(crate) mod counts;
pub(crate) mod dialect;
mod digits;
pub(crate) mod family;
pub(crate) mod formula;
mod glossary;
pub(crate) mod lattices;
pub(crate) mod lists;
pub(crate) mod machine;
pub(crate) mod phrases;
pub(crate) mod real;
pub(crate) mod sentences;
pub(crate) mod stream;
pub(crate) mod table;
