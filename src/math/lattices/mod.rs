//! The sublattices of one index, their sails and their counts.

pub(crate) mod counts;
pub(crate) mod diagonal;
pub(crate) mod examples;
pub(crate) mod generated;
pub(crate) mod guess;
pub(crate) mod lattice;
pub(crate) mod proof;
pub(crate) mod sail;
pub(crate) mod shape;
pub(crate) mod similar;
pub(crate) mod sublattices;
